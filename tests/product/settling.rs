//! What the user can settle about a file, and keep for the next one.

use std::fs::File;

use rust_xlsxwriter::Workbook;

use crate::answer::{Table, assert_answer};
use crate::folder::Run;

/// Each sheet has a name, a title, and ethanol's density at 20 °C.
fn workbook(sheets: &[(&str, &str, f64)]) -> Table {
    let mut workbook = Workbook::new();
    for (name, title, density) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.write(0, 0, *title).unwrap();
        sheet.write_row(1, 0, ["t, °C", "ρ, кг/м³"]).unwrap();
        sheet.write_row(2, 0, [20.0, *density]).unwrap();
    }
    Table::new(workbook.save_to_buffer().unwrap())
}

#[test]
fn a_flag_serves_only_the_tables_that_lack_a_pressure() {
    let table = workbook(&[
        ("A", "", 789.42),
        ("B", "Плотность при 10 МПа", 797.75),
        ("p = 10 МПа", "", 797.75),
    ]);
    assert_eq!(table.answer("-p 1atm"), "passes 3");
    let beside_saturation =
        "t, °C;ρ, кг/м³ | 20;998,21 | t, °C;ρ′, кг/м³;ρ″, кг/м³ | 150;917,01;2,5481";
    assert_answer(beside_saturation, "--fluid water -p 1atm", "passes 3");
}

#[test]
fn the_name_of_a_sheet_must_agree_too() {
    let table = workbook(&[("Этанол", "", 789.42), ("Метанол", "", 789.42)]);
    assert_eq!(table.answer("-p 1atm"), "incomplete");
    assert_eq!(table.answer("-p 1atm --skip-sheet метанол"), "passes 1");
    table
        .check("-p 1atm --skip-sheet Метонол")
        .refuses(&["there is no sheet", "Метанол"]);
    table
        .check("-p 1atm --column Пропанол!2=rho")
        .refuses(&["no table has a column"]);
}

#[test]
fn a_phase_makes_one_argument_enough() {
    let table = "t, °C;ρ, кг/м³ | 50;988,00 | 100;958,35";
    assert_answer(table, "--fluid water", "refused");
    assert_answer(table, "--fluid water --phase жидкость", "passes 2");
    assert_answer(table, "--fluid water --phase gas", "disagrees B2 B3");
    assert_answer(table, "--fluid water --phase solid", "refused");
}

#[test]
fn a_dash_reads_standard_input() {
    let folder = Table::typed("t, °C;ρ, кг/м³ | 20;789,42 | 25;758,13").0;
    let mut command = folder.program("check - --fluid ethanol -p 1atm");
    Run::of(command.stdin(File::open(folder.path("data")).unwrap()))
        .exits(1)
        .prints(&["DISAGREES B3"]);
}

#[test]
fn a_mapping_reads_the_next_journal_and_refuses_another_form() {
    let journal = Table::typed("Журнал за март | t;Показание;Счетчик | 20;789,42;17,5");
    let choices = "-p 1atm --column 1=T:C --column 2=rho:kg/m3 --ignore 3";
    journal
        .check(&format!("{choices} --save-mapping form.toml"))
        .exits(0);
    let next = |text: &str| {
        journal.0.write("data", text);
        journal.check("--mapping form.toml")
    };
    next("Журнал за апрель\nt;Показание;Счетчик\n25;785,13;3,5\n30;780,82;4\n")
        .exits(0)
        .prints(&["agrees (2)"]);
    journal.check("--mapping form.toml -p 50MPa").exits(1);
    next("t;Показание;Счетчик\n25;758,13;3,5\n").exits(1);
    next("t;Счетчик;Показание\n25;785,13;3,5\n")
        .refuses(&["not saved for", "«t», «Счетчик», «Показание»"]);
    next("t;Показание\n25;785,13\n").refuses(&["not saved for"]);
}

#[test]
fn a_mapping_replaces_no_other_file_and_names_its_own_faults() {
    let journal = Table::typed("t, °C;ρ, кг/м³ | 20;789,42");
    journal.0.write("grid.toml", "fluid = 'ethanol'");
    for name in ["data", "grid.toml"] {
        let before = journal.0.bytes(name);
        journal
            .check(&format!("-p 1atm --save-mapping {name}"))
            .refuses(&["is no mapping"]);
        assert_eq!(journal.0.bytes(name), before);
    }
    journal.check("--save-mapping form.toml").exits(2);
    assert_eq!(journal.0.names(""), ["data", "grid.toml"]);
    journal
        .0
        .write("form.toml", "version = 1\nheads = []\npresure = '1atm'");
    journal
        .check("--mapping form.toml")
        .refuses(&["presure", "form.toml:3"]);
    journal.0.write("form.toml", "version = 9\nheads = []");
    journal.check("--mapping form.toml").refuses(&["version 9"]);
}
