//! Compares published or users' values with computed ones. Its results are more tables; it knows no file format.

pub(crate) mod attest;
mod bound;
pub(crate) mod budget;
pub(crate) mod check;
pub(crate) mod control;
mod digits;
mod identity;
pub(crate) mod protocol;

use crate::document::{Cell, Column, Figure, Labels, Rich};
pub(crate) use bound::{Bound, Bounds};
#[cfg(feature = "cli")]
pub(crate) use identity::PROGRAM_FILE;
pub use identity::{Checksum, Identity};

/// Lets a tie round either way.
const TIE: f64 = 1.0 + 1e-9;

/// The head of a column, from a label that may be a verdict in capitals.
fn head(labels: &Labels, key: &str) -> Column {
    Column::new(Rich::from(labels.get(key).text().to_lowercase()).capitalised())
}

fn count(count: usize) -> Cell {
    Figure::whole(count as f64, 0).into()
}

/// A count within a sentence.
fn number(count: usize) -> Rich {
    count.to_string().into()
}

/// A verdict, which is bold if it is against.
fn verdict(labels: &Labels, key: &str, is_failure: bool) -> Cell {
    let words = labels.get(key);
    if is_failure { words.bold() } else { words }.into()
}
