//! Numbers that stand in no table of properties: in the head of a form, or in a list of instruments.

use super::context::Context;
use crate::input::data::Reason;
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads::{self, Meaning};

/// `head_of` gives the head over a column, if there is one.
pub(super) fn leave_out<'h>(
    row: &Row,
    head_of: impl Fn(u32) -> &'h str,
    context: &mut Context<'_>,
) {
    let is_value = |(_, text): (u32, &str)| matches!(context.head(text).meaning, Meaning::Value(_));
    let names_property = row.texts().any(is_value);
    let is_data = row.numbers().count() > row.texts().count().max(1);
    let is_constant = row.texts().any(|(_, text)| heads::is_constant(text));
    let mut label = "";
    for (place, cell) in row.cells.iter().enumerate() {
        // What stands before a unit is still the label.
        label = cell
            .text()
            .filter(|text| !heads::is_unit(text))
            .unwrap_or(label);
        if cell.numeral().is_none() {
            continue;
        }
        let head = head_of(cell.column);
        // «Проба 3» labels a value, and «Проба» a sample's number.
        let has_harmless_label = is_harmless(label, context) && !label.contains(char::is_numeric);
        let is_explained = is_constant || has_harmless_label || speaks_for_itself(row, place, head);
        let (name, reason) = if [label, head]
            .iter()
            .any(|text| context.is_ignored(cell.column, text))
        {
            ("", Reason::Ignored)
        } else if is_harmless(head, context) || is_explained && !is_data {
            ("", Reason::BesideTable)
        } else if is_data || names_property && head.is_empty() {
            ("", Reason::NoTable)
        } else {
            (
                if label.is_empty() { head } else { label },
                Reason::Unexplained,
            )
        };
        context.leave_out(cell, name, reason);
    }
}

/// Whether the number has a unit that is no property's, or is whole and alone, as a page's number is.
fn speaks_for_itself(row: &Row, place: usize, head: &str) -> bool {
    let next = row.cells.get(place + 1).and_then(Cell::text);
    row.cells[place].numeral().is_some_and(|own| {
        let is_alone = row.cells.len() == 1 && head.is_empty() && own.unit.is_none();
        is_alone && own.number.decimals == 0
            || own.is_percent
            || next.is_some_and(heads::is_other_unit)
    })
}

fn is_harmless(text: &str, context: &Context<'_>) -> bool {
    match context.head(text).meaning {
        Meaning::LeftOut(reason) => !reason.is_gap(),
        meaning => matches!(
            meaning,
            Meaning::Uncertainty(_) | Meaning::Limit(_) | Meaning::Share
        ),
    }
}
