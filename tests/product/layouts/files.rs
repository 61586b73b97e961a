//! A sheet as the bytes of a file.

use rust_xlsxwriter::{Format, Workbook};

use super::{Cell, Sheet};

pub const FORMATS: usize = 4;

/// To five significant digits.
pub fn decimals(value: f64) -> usize {
    (4 - value.log10().floor() as i32).max(0) as usize
}

pub fn as_text(sheet: &Sheet, separator: &str, decimal_sign: &str) -> String {
    let show = |cell: &Cell| match cell {
        Cell::Text(text) if text.contains(separator) => format!("\"{text}\""),
        Cell::Text(text) => text.clone(),
        Cell::Argument(value) => value.to_string().replace('.', decimal_sign),
        Cell::Value(value) => format!("{value:.*}", decimals(*value)).replace('.', decimal_sign),
    };
    sheet
        .iter()
        .map(|row| row.iter().map(show).collect::<Vec<_>>().join(separator) + "\r\n")
        .collect()
}

fn as_workbook(sheet: &Sheet) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let page = workbook.add_worksheet();
    for (row, cells) in (0..).zip(sheet) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Text(text) => page.write(row, column, text),
                Cell::Argument(value) => page.write(row, column, *value),
                Cell::Value(value) => {
                    let digits = Format::new()
                        .set_num_format(format!("[Blue]0.{}", "0".repeat(decimals(*value).max(1))));
                    page.write_with_format(row, column, *value, &digits)
                }
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

pub fn file(sheet: &Sheet, format: usize) -> Vec<u8> {
    match format {
        0 => as_text(sheet, ",", ".").into_bytes(),
        1 => format!("\u{feff}{}", as_text(sheet, ";", ",")).into_bytes(),
        2 => format!("\u{feff}{}", as_text(sheet, "\t", ","))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        _ => as_workbook(sheet),
    }
}
