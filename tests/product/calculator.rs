//! `thermotab calculator`, and what its workbook shows in a viewer that does not calculate.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};

use crate::folder::{Folder, assert_holds};

fn open(folder: &Folder, name: &str) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(folder.bytes(name))).unwrap()
}

fn shown(workbook: &mut Xlsx<Cursor<Vec<u8>>>, sheet: &str) -> String {
    let cells = workbook.worksheet_range(sheet).unwrap();
    let texts: Vec<String> = cells
        .used_cells()
        .map(|(.., own)| own.to_string())
        .collect();
    texts.join(" | ")
}

#[test]
fn ethanol_s_calculator_is_small_and_has_its_results_and_its_names() {
    let folder = Folder::new();
    folder.run("calculator этанол -o one.xlsx").exits(0);
    assert!(folder.bytes("one.xlsx").len() < 2_000_000);
    let mut workbook = open(&folder, "one.xlsx");
    assert_eq!(workbook.sheet_names()[..2], ["Расчет", "Журнал расчетов"]);
    let front = shown(&mut workbook, "Расчет");
    assert_holds(
        &front,
        &[
            "Самопроверка пройдена",
            "301 из 305",
            "Фаза: жидкость",
            "789.42",
            "SHA-256",
        ],
    );
    assert_holds(
        &shown(&mut workbook, "Свойства"),
        &["ГОСТ Р 8.991—2020", "a0 (17)", "cp (10)"],
    );
    for (name, cells) in workbook.worksheets() {
        assert!(
            !cells
                .used_cells()
                .any(|(.., own)| matches!(own, Data::Error(_))),
            "{name}"
        );
    }
    for (name, column) in [
        ("in_T", 'B'),
        ("in_p", 'C'),
        ("out_phase", 'F'),
        ("out_rho", 'G'),
        ("out_u_rho", 'H'),
    ] {
        let cells = format!("'Журнал расчетов'!${column}$7:${column}$206");
        assert!(
            workbook.defined_names().contains(&(name.to_owned(), cells)),
            "{name}"
        );
    }
}

#[test]
fn only_the_input_cells_are_unlocked_and_no_sheet_has_a_password() {
    let folder = Folder::new();
    folder
        .run("calculator ethanol -o one.xlsx --rows 3")
        .exits(0);
    let mut archive = zip::ZipArchive::new(Cursor::new(folder.bytes("one.xlsx"))).unwrap();
    let mut part = |name: &str| std::io::read_to_string(archive.by_name(name).unwrap()).unwrap();
    let styles = part("xl/styles.xml");
    let formats = styles
        .split("<cellXfs")
        .nth(1)
        .unwrap()
        .split("<xf ")
        .skip(1);
    let unlocked: Vec<usize> = formats
        .enumerate()
        .filter(|(_, own)| own.contains(r#"locked="0""#))
        .map(|(index, _)| index)
        .collect();
    assert_eq!(unlocked.len(), 1);
    let counts: Vec<usize> = (1..=15)
        .map(|sheet| {
            let xml = part(&format!("xl/worksheets/sheet{sheet}.xml"));
            assert!(
                xml.contains("<sheetProtection") && !xml.contains("password"),
                "{sheet}"
            );
            xml.matches(&format!(r#" s="{}""#, unlocked[0])).count()
        })
        .collect();
    // Five inputs and ten units; three rows of three, and two units.
    assert_eq!(counts[..2], [15, 11]);
    assert_eq!(counts[2..], [0; 13]);
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let folder = Folder::new();
    for name in ["one", "two"] {
        folder
            .run(&format!("calculator water -o {name}.xlsx --rows 2"))
            .exits(0);
    }
    assert!(folder.bytes("one.xlsx") == folder.bytes("two.xlsx"));
}

#[test]
fn a_user_s_file_and_words_are_shown_as_theirs() {
    let folder = Folder::new();
    let text = include_str!("../../fluids/ethanol.toml");
    folder.write(
        "own.toml",
        text.replace(r#"en = "ethanol""#, r#"en = '=1+1 "x"'"#),
    );
    folder.write(
        "lab.toml",
        "extends = 'gost-en'\nheading = ['=2+2']\nsignatures = ['@Checked']",
    );
    folder
        .run("calculator own.toml -o one.xlsx --rows 1 --template lab.toml")
        .exits(0);
    let mut workbook = open(&folder, "one.xlsx");
    let front = shown(&mut workbook, "State");
    assert_holds(
        &front,
        &[
            "=2+2",
            r#"=1+1 "x": a calculator"#,
            "not by a standard",
            "@Checked",
        ],
    );
    assert!(!shown(&mut workbook, "Properties").contains("GOST"));
}

#[test]
fn what_cannot_be_written_is_refused_and_the_old_file_stays() {
    let folder = Folder::new();
    folder.write("one.xlsx", "good");
    for (arguments, said) in [
        ("ethanol -o one.xlsx --rows 0", "from 1 to 5000"),
        ("ethanol -o one.xlsx --rows 5001", "from 1 to 5000"),
        ("ethanol -o one.xlsx --rows many", "many"),
        ("water -o one.xlsx --rows 5000", "take at most"),
        ("ethanl -o one.xlsx", "ethanol"),
        ("ethanol -o one.pdf", ".xlsx"),
        ("ethanol", "--output"),
    ] {
        folder
            .run(&format!("calculator {arguments}"))
            .refuses(&[said]);
    }
    assert_eq!(
        (folder.text("one.xlsx"), folder.names(".").len()),
        ("good".to_owned(), 1)
    );
}

#[test]
fn the_number_of_a_step_that_does_not_exist_is_warned_of() {
    let folder = Folder::new();
    let text = include_str!("../../fluids/ethanol.toml");
    folder.write("own.toml", text.replace("Omega0 = ", "Omega9 = "));
    let run = folder.run("calculator own.toml -o one.xlsx --rows 1");
    let warnings = run.exits(0).messages;
    assert_holds(&warnings, &["`conductivity` have no step `Omega9`"]);
    assert_eq!(warnings.matches("no step").count(), 1);
}

#[test]
fn undecane_s_passed_self_test_says_what_it_does_not_prove() {
    let folder = Folder::new();
    folder
        .run("calculator undecane -o one.xlsx --rows 1 --template gost-en")
        .exits(0);
    let mut workbook = open(&folder, "one.xlsx");
    for sheet in ["State", "Journal", "Self-test"] {
        let said = ["is passed", "does not prove agreement with GSSSD"];
        assert_holds(&shown(&mut workbook, sheet), &said);
    }
}
