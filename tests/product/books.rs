//! Reference books, and what any printed table leaves out or rounds.

use crate::folder::{Folder, assert_holds, grid};
use crate::outputs::{Csv, assert_close, assert_pdf_holds, pdf_pages, workbook_text};

/// The text of its PDF, with no spaces.
fn printed(fluid: &str, top: &str, table: &str) -> String {
    let folder = Folder::with_grid(&grid(fluid, top, table));
    folder.run("build my.toml --format pdf").exits(0);
    pdf_pages(&folder.bytes("out/my.pdf"))
        .concat()
        .replace(char::is_whitespace, "")
}

#[test]
fn the_book_of_water_has_its_fixed_points_and_the_temperatures_of_a_laboratory() {
    let folder = Folder::new();
    folder.run("build water --format csv,pdf").exits(0);
    let line = Csv::parse(&folder.text("out/water-2.csv"));
    let last = line.rows.len() - 1;
    // IAPWS R6-95.
    line.assert_rounds_to("T", 0, "273.16");
    line.assert_rounds_to("T", last, "647.096");
    line.assert_rounds_to("rho", last, "322.00");
    assert_eq!(line.column("cp")[last], "");
    let boiling = line
        .column("T")
        .iter()
        .position(|t| *t == "373.1243")
        .unwrap();
    assert_close(line.number("p", boiling), 0.101_325, 1e-6);

    let isobars = Csv::parse(&folder.text("out/water-3.csv"));
    let at_one_atmosphere = isobars
        .rows
        .iter()
        .filter(|row| row[1] == "0.101325" && row[2] == "liquid");
    let temperatures: Vec<&str> = at_one_atmosphere.map(|row| row[0].as_str()).collect();
    assert!(temperatures.len() > 12 && temperatures.contains(&"293.15"));

    folder
        .run("check out/water-2.csv --fluid water --digits --strict")
        .exits(0);

    let words = [
        "Тройная точка",
        "Критическая точка",
        "чистому веществу",
        "МТШ-90",
        "12,345",
    ];
    assert_pdf_holds(&folder.bytes("out/water.pdf"), &words);
}

#[test]
fn no_isobar_of_a_book_begins_in_the_solid() {
    let folder = Folder::new();
    folder.run("build helium --format csv").exits(0);
    assert!(!folder.text("out/helium-3.csv").contains("solid"));
}

#[test]
fn only_the_standards_own_look_has_its_powers_of_ten_and_trailing_zeros() {
    let table = "kind = 'saturation'; temperatures = 600; properties = ['rho']";
    let usual = printed("water", "", table);
    assert!(usual.contains("12,345") && !usual.contains("·10") && !usual.contains("0,1000"));
    assert!(printed("water", "compact = false", table).contains("0,12345·102"));
}

#[test]
fn a_column_of_dashes_is_left_out_of_print_and_kept_in_csv() {
    let table = "kind = 'isobars'; pressures = 1; temperatures = [300, 400]";
    let text = printed("carbon-monoxide", "", table);
    assert!(text.contains("ниодногозначения:μ,λ") && !text.contains("мкПа"));
    let csv = Folder::with_grid(&grid("carbon-monoxide", "", table)).csv();
    assert_eq!(csv.column("mu"), ["", ""]);
    // One value keeps a column.
    let partly = "kind = 'isobars'; pressures = 1; temperatures = [600, 650]";
    assert!(printed("ethanol", "", partly).contains("мкПа"));
}

#[test]
fn a_converted_argument_prints_with_sensible_digits() {
    let (units, table) = (
        "units.pressure = 'mmHg'",
        "kind = 'isobars'; pressures = '1 atm'; temperatures = 300",
    );
    let text = printed("ethanol", units, table);
    assert!(text.contains("=760") && !text.contains("759,9"));
    let csv = Folder::with_grid(&grid("ethanol", units, table)).csv();
    assert_close(csv.number("p", 0), 101_325.0 / 133.322_387_415, 1e-12);

    let close =
        "kind = 'isotherms'; pressures = ['101325.1 Pa', '101325.2 Pa']; temperatures = 300";
    let text = printed("ethanol", units, close);
    assert!(text.contains("760,00064") && text.contains("760,00139"));
}

#[test]
fn russian_output_has_a_decimal_comma_and_no_codes() {
    let folder = Folder::with_grid(&grid(
        "undecane",
        "template = 'plain'",
        "kind = 'isobars'; pressures = 0.1; temperatures = 300",
    ));
    let built = folder.run("build my.toml --format xlsx --lang ru").exits(0);
    let workbook = workbook_text(&folder.bytes("out/my.xlsx"));
    assert_holds(&workbook, &["оценка; замена уравнений"]);
    let state = folder
        .run("point undecane -T 300 -p 0.1 --lang ru")
        .exits(0)
        .prints(&["735,07"]);
    for text in [&workbook, &built.messages, &state.output] {
        assert!(
            !text.contains("estimated") && !text.contains("lambda"),
            "{text}"
        );
    }
}

/// A pure fluid boils at one temperature, so an isobar below the critical one has a level stretch.
#[test]
fn the_lowest_isobar_of_a_diagram_crosses_the_dome() {
    for fluid in ["ethane", "undecane", "water"] {
        let folder = Folder::with_grid(&crate::folder::grid(
            fluid,
            "",
            "kind = 'diagram'; axes = 'T-s'",
        ));
        let rows = folder.csv().rows;
        let first = rows
            .iter()
            .position(|row| row[0].starts_with("p "))
            .unwrap();
        let number = |row: usize, column: usize| rows[first + row][column].parse::<f64>().unwrap();
        let is_level = |row: usize| {
            number(row, 3) == number(row + 1, 3) && number(row + 1, 2) > number(row, 2) + 0.5
        };
        assert!((0..3).any(is_level), "{fluid}");
    }
}
