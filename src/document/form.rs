//! A form to fill: one table under one row of heads, and instructions apart from it.

use super::Rich;

pub(crate) struct Form {
    pub title: Rich,
    /// Of the table, and of the instructions.
    pub sheet_names: [Rich; 2],
    pub instructions: Vec<Rich>,
    pub heads: Vec<Rich>,
    pub rows: Vec<Vec<FormCell>>,
}

pub(crate) enum FormCell {
    /// With every digit.
    Given(f64),
    Words(Rich),
    /// It is empty, and marked as one to fill.
    Asked,
    /// It holds a dash.
    NotAsked,
}
