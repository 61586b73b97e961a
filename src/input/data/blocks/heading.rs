//! The heads of a table, whatever its layout.

use super::context::Context;
use crate::input::data::Given;
use crate::input::data::cells::Row;
use crate::input::data::heads::{Head, Uncertainty};

pub(super) struct Heading {
    pub line: u32,
    pub columns: Vec<HeadedColumn>,
    /// The lines of words above the heads.
    pub titles: Vec<String>,
    /// Whether the table is read turned, so that its columns are rows of the sheet.
    pub is_turned: bool,
}

#[derive(Clone)]
pub(super) struct HeadedColumn {
    pub index: u32,
    pub text: String,
    pub head: Head,
    /// What the row under each row holds in this column.
    pub under: Option<Uncertainty>,
    pub fraction: Option<Fraction>,
}

/// What a column adds to the argument of its row: tenths across.
#[derive(Clone, Copy)]
pub(super) struct Fraction {
    pub given: Given,
    /// Whether it is added even to a negative row; otherwise it continues that row's digits.
    pub is_added: bool,
}

impl HeadedColumn {
    pub(super) fn new(index: u32, text: &str, context: &Context<'_>) -> Self {
        Self {
            index,
            text: one_line(text),
            head: context.head(text),
            under: None,
            fraction: None,
        }
    }
}

pub(super) fn title_lines(rows: &[Row]) -> Vec<String> {
    rows.iter().map(words_of).collect()
}

/// All that a row shows, as one line.
pub(super) fn words_of(row: &Row) -> String {
    let cells = row.cells.iter().map(|cell| one_line(&cell.shown()));
    cells.collect::<Vec<_>>().join(" ")
}

pub(super) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
