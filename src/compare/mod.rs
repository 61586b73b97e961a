//! Compares published or users' values with computed ones. Its results are more tables; it knows no file format.

pub(crate) mod check;
pub(crate) mod control;

use crate::document::{Cell, Column, Digits, Figure, Labels, Rich};
use crate::quantity::decimal;

/// The head of a column, from a label that may be a verdict in capitals.
fn head(labels: &Labels, key: &str) -> Column {
    Column::new(Rich::from(labels.get(key).text().to_lowercase()).capitalised())
}

fn count(count: usize) -> Cell {
    Figure::whole(count as f64, 0).into()
}

/// A computed number beside one given to `decimals` places: two places more, of those that mean anything.
fn beside(value: f64, given: f64, decimals: i32) -> Cell {
    let decimals = (decimals + 2).min(11 - decimal::order(given)).max(0);
    value
        .is_finite()
        .then(|| Figure::new(decimal::round(value, decimals), Digits::Decimals(decimals)))
        .into()
}

fn record_title(labels: &Labels, label: &str, number: Option<&str>) -> Rich {
    let title = labels.get(label);
    match number {
        Some(number) => labels.fill(
            "numbered_record",
            &[("title", title), ("number", number.into())],
        ),
        None => title,
    }
}
