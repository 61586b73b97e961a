//! The result of `check --strict` in a few words, for tests that have many tables.

use serde_json::Value;

use crate::folder::{Folder, Run};

pub struct Table(pub Folder);

impl Table {
    pub fn new(bytes: impl AsRef<[u8]>) -> Self {
        let folder = Folder::new();
        folder.write("data", bytes);
        Self(folder)
    }

    /// Its lines are divided by ` | `.
    pub fn typed(lines: &str) -> Self {
        Self::new(lines.replace(" | ", "\n") + "\n")
    }

    /// As ethanol, unless the flags name a fluid.
    pub fn check(&self, flags: &str) -> Run {
        let fluid = if flags.contains("--fluid") {
            ""
        } else {
            "--fluid ethanol"
        };
        self.0.run(&format!("check data --strict {fluid} {flags}"))
    }

    /// `passes 3`, with the count of values; `disagrees C3 D3`; `incomplete`; or `refused`.
    #[track_caller]
    pub fn answer(&self, flags: &str) -> String {
        let run = self.check(&format!("{flags} --json"));
        let Ok(json) = serde_json::from_str::<Value>(&run.output) else {
            run.refuses(&[]);
            return "refused".into();
        };
        let ledger = &json["ledger"];
        let left_out = ledger["left_out"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| &entry["count"]);
        let counts = left_out.chain(["judged", "inputs", "uncertainties"].map(|key| &ledger[key]));
        assert_eq!(
            counts.map(|count| count.as_u64().unwrap()).sum::<u64>(),
            ledger["numbers"]
        );

        let failures = json["disagreements"].as_array().unwrap().iter();
        let cells: Vec<&str> = failures.map(|one| one["cell"].as_str().unwrap()).collect();
        let passes = cells.is_empty() && json["complete"] == true;
        assert_eq!(run.status == Some(0), passes, "{}", run.output);
        match cells[..] {
            [] if passes => format!("passes {}", json["judged"]),
            [] => "incomplete".into(),
            _ => format!("disagrees {}", cells.join(" ")),
        }
    }
}

/// `lines` are as [`Table::typed`] takes them.
#[track_caller]
pub fn assert_answer(lines: &str, flags: &str, expected: &str) {
    let table = Table::typed(lines);
    assert_eq!(
        table.answer(flags),
        expected,
        "{lines}\n{}",
        table.check(flags).output
    );
}
