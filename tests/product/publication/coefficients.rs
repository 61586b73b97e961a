//! The coefficients, read back from Word's tables, are the fluid file's.

use thermotab::BuiltInFile;
use toml::{Table, Value};

use crate::folder::{Folder, grid};
use crate::outputs::{elements, word_body, word_text};

/// The text of each cell, by row.
type Rows = Vec<Vec<String>>;

fn printed_tables(fluid: &str) -> Vec<Rows> {
    let folder = Folder::with_grid(&grid(fluid, "", "kind = 'coefficients'"));
    folder.run("build my.toml --format docx").exits(0);
    let cells = |row| elements(row, "w:tc").into_iter().map(word_text).collect();
    let rows = |table| elements(table, "w:tr").into_iter().map(cells).collect();
    let body = word_body(&folder.bytes("out/my.docx"));
    elements(&body, "w:tbl").into_iter().map(rows).collect()
}

fn number(cell: &str) -> Option<f64> {
    let text = cell
        .trim_end_matches('*')
        .replace(',', ".")
        .replace('−', "-");
    text.replace("·10^", "e").parse().ok()
}

fn file_of(fluid: &str) -> Table {
    toml::from_str(&BuiltInFile::find(fluid).unwrap().text().unwrap()).unwrap()
}

/// Every number that it holds, at any depth.
fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Float(own) => vec![*own],
        Value::Integer(own) => vec![*own as f64],
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        Value::Table(keys) => {
            let own = keys.iter().filter(|(key, _)| *key != "range");
            own.flat_map(|(_, value)| numbers(value)).collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn ethanols_residual_terms_are_the_files_cell_by_cell() {
    const KEYS: [&str; 8] = ["n", "d", "t", "l", "eta", "beta", "epsilon", "gamma"];
    let (table, file) = (printed_tables("ethanol").remove(1), file_of("ethanol"));
    assert_eq!(
        table[0],
        ["j", "bj", "rj", "tj", "ℓj", "αj", "βj", "εj", "γj"]
    );
    let terms =
        ["power", "gaussian"].map(|form| file["residual"][form].as_array().unwrap().clone());
    let terms = terms.concat();
    assert_eq!(table.len(), 1 + terms.len() + 1);
    for (term, row) in terms.iter().zip(&table[1..]) {
        let stated = KEYS.map(|key| term.get(key).map(|value| numbers(value)[0]));
        let printed: Vec<_> = row[1..].iter().map(|cell| number(cell)).collect();
        assert_eq!(printed, stated);
    }
}

#[test]
fn the_three_corrected_coefficients_of_ethanol_are_marked() {
    let cells = printed_tables("ethanol").concat().concat();
    let marked: Vec<&String> = cells.iter().filter(|cell| cell.ends_with('*')).collect();
    assert_eq!(marked, ["−3,38264465*", "1,174*", "−1015,3226*"]);
    assert_eq!(
        cells
            .iter()
            .filter(|cell| cell.starts_with("* Исправлено"))
            .count(),
        3
    );
}

#[test]
fn every_coefficient_of_every_fluid_is_printed_with_all_its_digits() {
    const SECTIONS: &str = "molar_mass gas_constant molar_gas_constant critical reducing ideal_gas residual \
        viscosity conductivity surface_tension melting";
    // These stand in the equations themselves.
    const PLAIN: [f64; 4] = [-1.0, 0.0, 1.0, 1000.0];
    let mut lost = Vec::new();
    for fluid in BuiltInFile::fluids().map(BuiltInFile::name) {
        let cells = printed_tables(fluid).concat().concat();
        let printed: Vec<f64> = cells.iter().filter_map(|cell| number(cell)).collect();
        let file = file_of(fluid);
        for section in SECTIONS.split_whitespace() {
            let stated = file.get(section).map(numbers).unwrap_or_default();
            let is_lost = |own: &f64| !printed.contains(own) && !PLAIN.contains(own);
            lost.extend(
                stated
                    .into_iter()
                    .filter(is_lost)
                    .map(|own| format!("{fluid} {section} {own}")),
            );
        }
    }
    assert!(lost.is_empty(), "{lost:#?}");
}
