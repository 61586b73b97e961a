//! The sheets of a checked file as they were read, with the cells to mark.

use serde_json::{Value, json};

use super::Job;
use crate::check::{ColumnView, Disagreement, SheetView};

pub(super) fn described(views: &[SheetView], failures: &[Disagreement], job: &Job) -> Value {
    views
        .iter()
        .map(|view| sheet(view, failures, job))
        .collect()
}

fn sheet(view: &SheetView, failures: &[Disagreement], job: &Job) -> Value {
    let own = failures.iter().filter(|failure| failure.sheet == view.name);
    let marks = own.map(|failure| json!([failure.cell.row, failure.cell.column, failure.computed]));
    let gaps = view
        .gaps
        .iter()
        .map(|(cell, reason)| json!([cell.row, cell.column, job.word(&reason.message())]));
    json!({
        "name": view.name,
        "rows": view.rows,
        "columns": view.columns.iter().map(|view| column(view, job)).collect::<Value>(),
        "failures": marks.collect::<Value>(),
        "gaps": gaps.collect::<Value>(),
    })
}

fn column(view: &ColumnView, job: &Job) -> Value {
    json!({
        "number": view.number,
        "naming": view.naming,
        "meaning": job.word(&view.meaning),
        "is_unknown": view.reason.is_some_and(|reason| reason.is_gap()),
    })
}
