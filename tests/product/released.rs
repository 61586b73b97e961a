//! Files saved with earlier releases still load, and give the columns and the numbers that those gave.

use crate::folder::{Folder, project};
use crate::outputs::{Csv, assert_close, assert_pdf_holds};

#[track_caller]
fn assert_same(now: &Csv, then: &Csv, has_corrected_uncertainties: bool) {
    assert_eq!((&now.heads, now.rows.len()), (&then.heads, then.rows.len()));
    let is_compared =
        |head: &str| !has_corrected_uncertainties || !head.starts_with("u_") && head != "note";
    for (row, stored) in now.rows.iter().zip(&then.rows) {
        // Wet vapour has gained the values that it lacked.
        let is_wet = stored[2] == "two-phase";
        // Every fluid is now marked near its critical point, as propane is at 360 K.
        let has_gained =
            |now: &str, then: &str| then.is_empty() && (is_wet || now == "critical-region");
        for (head, (now, then)) in now.heads.iter().zip(row.iter().zip(stored)) {
            if is_compared(head) && now != then && !has_gained(now, then) {
                assert_close(now.parse().unwrap(), then.parse().unwrap(), 1e-9);
            }
        }
    }
}

/// Builds the grids that a release saved, and compares every table with what it wrote itself.
fn rebuilt(release: &str, grids: &[&str]) -> Folder {
    let (folder, stored) = (Folder::new(), project("tests/data/released").join(release));
    for name in grids {
        let grid = stored.join(format!("{name}.toml"));
        folder
            .run(&format!("build '{}' --format csv,xlsx,pdf", grid.display()))
            .exits(0);
    }
    let tables: Vec<_> = stored
        .join("out")
        .read_dir()
        .unwrap()
        .map(Result::unwrap)
        .collect();
    assert!(tables.len() > grids.len());
    for table in tables {
        let name = table.file_name().into_string().unwrap();
        let then = std::fs::read_to_string(table.path()).unwrap();
        // CHANGELOG.md lists what was wrong with water's uncertainties.
        let is_water = name.starts_with("daily-work");
        assert_same(
            &Csv::parse(&folder.text(&format!("out/{name}"))),
            &Csv::parse(&then),
            is_water,
        );
    }
    folder
}

#[test]
fn files_of_version_1_give_the_same_numbers() {
    let folder = rebuilt(
        "e929f29",
        &["every-kind", "own-ethanol", "own-undecane", "own-propane"],
    );
    assert_pdf_holds(&folder.bytes("out/own-ethanol.pdf"), &["783,54"]);
}

/// Among them are a template with every label, and fluids that were edited, imported and fitted.
#[test]
fn files_of_version_2_give_the_same_numbers() {
    let grids = [
        "grid",
        "daily-work",
        "one-table",
        "own-argon",
        "own-imported",
        "own-fitted",
    ];
    let folder = rebuilt("71eb45f", &grids);
    assert_pdf_holds(
        &folder.bytes("out/one-table.pdf"),
        &["Испытательная лаборатория"],
    );
    assert_pdf_holds(&folder.bytes("out/own-argon.pdf"), &["grade 4.8"]);
}

/// The file is as the release 71eb45f copied it out.
#[test]
fn a_stored_copy_is_corrected_and_an_edited_one_is_read_as_it_is() {
    let folder = Folder::new();
    let stored =
        std::fs::read_to_string(project("tests/data/released/71eb45f/hydrogen.toml")).unwrap();
    folder.write("copy.toml", &stored);
    folder
        .run("point copy.toml -T 15 -p 10 --json")
        .exits(0)
        .prints(&["\"solid\"", "unchanged copy from an earlier release"]);
    folder.write(
        "measured.csv",
        "T [K],p [MPa],rho [kg/m3]\n300,0.1,0.0808\n",
    );
    for command in [
        "point copy.toml -T 300 -p 0.1",
        "check measured.csv --fluid copy.toml",
        "verify copy.toml",
    ] {
        folder
            .run(command)
            .prints(&["unchanged copy from an earlier release"]);
    }

    folder.write("edited.toml", stored + "# Mine.\n");
    folder
        .run("point edited.toml -T 500 -p 1000")
        .exits(0)
        .prints(&["1.00 %"]);
    folder
        .run("verify edited.toml")
        .exits(0)
        .says(&["warning: ", "holds for 2 states"]);
}
