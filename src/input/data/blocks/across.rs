//! States across: each row begins with a head, and each column is a state.

use std::collections::BTreeMap;

use super::context::Context;
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads;

/// The cells before the numbers: a name, a symbol, a unit.
const MOST_HEAD_CELLS: usize = 3;
/// Rows of one such table.
const MOST_ROWS: usize = 60;

/// The words that lead a row, if only numbers or dashes follow them.
fn leading_words(row: &Row) -> Option<String> {
    let count = row.cells.iter().take_while(|cell| !cell.is_datum()).count();
    let (head, rest) = row.cells.split_at(count);
    let is_phases = |cells: &[Cell]| {
        cells.iter().all(|cell| {
            cell.text()
                .is_some_and(|text| heads::phase_named(text, true).is_some())
        })
    };
    if row.cells[0].text().is_some_and(heads::is_phase_head) && is_phases(&row.cells[1..]) {
        return row.cells[0].text().map(str::to_owned);
    }
    let is_shaped = (1..=MOST_HEAD_CELLS).contains(&count)
        && !rest.is_empty()
        && rest.iter().all(Cell::is_datum);
    is_shaped.then(|| {
        head.iter()
            .filter_map(Cell::text)
            .collect::<Vec<_>>()
            .join(", ")
    })
}

/// How many of the first rows make such a table.
pub(super) fn recognise(rows: &[Row], context: &Context<'_>) -> Option<usize> {
    let (mut arguments, mut values, mut count) = (Vec::new(), 0, 0);
    for row in rows.iter().take(MOST_ROWS) {
        let Some(words) =
            leading_words(row).filter(|words| !row.is_comment && !words.ends_with('='))
        else {
            break;
        };
        if row.numbers().count() <= 1 && heads::is_constant(&words) {
            break;
        }
        let head = context.head(&words);
        match head.property() {
            // An argument that comes again begins the next table.
            Some(property) if arguments.contains(&property) && values > 0 => break,
            Some(property) if property.is_argument() => arguments.push(property),
            Some(_) => values += 1,
            None if count == 0 && !words.starts_with('№') => return None,
            None => {}
        }
        count += 1;
    }
    let has_states = rows[..count]
        .iter()
        .any(|row| row.numbers().nth(1).is_some());
    let is_enough = values > 0 || has_states && arguments.len() > 1;
    let has_numbers = rows[..count].first().is_some_and(Row::has_numbers) || has_states;
    (is_enough && has_numbers && !arguments.is_empty()).then_some(count)
}

/// The rows of heads and the rows of data, with the sheet's rows as their columns.
pub(super) fn turned(rows: &[Row]) -> (Vec<Row>, Vec<Row>) {
    let first = rows
        .iter()
        .filter_map(|row| row.cells.iter().find(|cell| cell.is_datum()))
        .map(|cell| cell.column)
        .min();
    let mut columns: BTreeMap<u32, Row> = BTreeMap::new();
    for row in rows {
        for cell in &row.cells {
            let turned = columns.entry(cell.column).or_insert(Row {
                line: rows[0].line,
                ..Row::default()
            });
            turned.cells.push(Cell {
                column: row.line - 1,
                last_row: 0,
                ..cell.clone()
            });
        }
    }
    let data = columns.split_off(&first.unwrap_or(0));
    (
        columns.into_values().collect(),
        data.into_values().collect(),
    )
}
