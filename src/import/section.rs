//! A formula section as it is put together.

use crate::fluid_file::Text;
use crate::fluid_file::write::{Term, Writer, digits, term};
use crate::quantity::decimal::tidy;

pub(super) struct Section {
    source: Text,
    steps: String,
    constants: Writer,
}

impl Section {
    pub(super) fn new(source: Text) -> Self {
        Self {
            source,
            steps: String::new(),
            constants: Writer::default(),
        }
    }

    /// Adds lines. Each `{}` in them takes the next of `numbers`.
    pub(super) fn step(&mut self, lines: &str, numbers: &[f64]) {
        let mut numbers = numbers.iter();
        for piece in lines.trim_end().split("{}") {
            self.steps += piece;
            self.steps
                .extend(numbers.next().map(|number| digits(tidy(*number))));
        }
        self.steps.push('\n');
    }

    pub(super) fn constant(&mut self, name: &str, number: f64) {
        self.constants.number(name, tidy(number));
    }

    /// A list for `sum`. The first number of each row is multiplied by `scale`, which changes its unit.
    pub(super) fn terms<const N: usize>(
        &mut self,
        name: &str,
        keys: [&'static str; N],
        rows: &[[f64; N]],
        scale: f64,
    ) {
        let scaled = |row: &[f64; N]| {
            let mut row = *row;
            row[0] = tidy(row[0] * scale);
            term(keys, row)
        };
        let terms: Vec<Term> = rows
            .iter()
            .filter(|row| row[0] != 0.0)
            .map(scaled)
            .collect();
        if terms.is_empty() {
            self.constants.line(&format!("{name} = []"));
        }
        self.constants.terms(name, terms);
    }

    pub(super) fn write(&self, section: &str, file: &mut Writer) {
        file.section(section);
        file.text("source", &self.source);
        file.line(&format!("formula = \"\"\"\n{}\"\"\"", self.steps));
        if !self.constants.0.is_empty() {
            file.section(&format!("{section}.constants"));
            file.0 += &self.constants.0;
        }
    }
}
