//! Heads that stand above their columns, in one row or in several.

use std::collections::BTreeMap;

use super::context::Context;
use super::heading::{HeadedColumn, Heading, one_line, title_lines};
use crate::input::data::cells::{Cell, Content, Row};
use crate::input::data::heads::{self, Meaning};
use crate::quantity::decimal;

/// Rows that the heads of one table may take.
const MOST_ROWS: usize = 5;
/// Cells of one row that are tried as heads.
const TRIED_CELLS: usize = 200;

fn names_something(text: &str, context: &Context<'_>) -> bool {
    let head = context.head(text);
    head.property().is_some()
        || head.unit.is_some()
        || matches!(head.meaning, Meaning::Uncertainty(_) | Meaning::Limit(_))
}

/// Whether most of the row is words, and two or more of its cells are heads of quantities.
pub(super) fn is_row_of_heads(row: &Row, context: &Context<'_>) -> bool {
    let named = row.texts().take(TRIED_CELLS).filter(|(_, text)| {
        names_something(text, context) || heads::is_unit(text) && !heads::is_no_value(text)
    });
    let lacks_constant = row.cells.last().is_some_and(Cell::is_no_value)
        && row.cells[0].text().is_some_and(heads::is_constant);
    !lacks_constant && named.count() >= 2 && row.numbers().all(|cell| cell.shown() == "1")
}

/// In a row of units, `10⁻⁶ Pa·s` is a unit with a factor, and not a number with a unit.
pub(super) fn restore_units(row: &mut Row) {
    let as_unit = |cell: &Cell| {
        let numeral = cell.numeral()?;
        let (unit, power) = (numeral.unit?, decimal::order(numeral.number.value));
        let is_factor = power != 0 && numeral.number.value == decimal::power_of_ten(power);
        is_factor.then(|| format!("10^{power} {}", unit.symbol()))
    };
    let is_unit = |(_, text): (u32, &str)| heads::is_unit(text) && !heads::is_no_value(text);
    if row.numbers().all(|cell| as_unit(cell).is_some()) && row.texts().any(is_unit) {
        for cell in &mut row.cells {
            if let Some(text) = as_unit(cell) {
                cell.content = Content::Text(text);
            }
        }
    }
}

/// Whether the numbers are 1, 2, 3 and so on.
fn counts_up(row: &Row) -> bool {
    let numerals = row.numbers().filter_map(|cell| cell.numeral());
    numerals
        .zip(1..)
        .all(|(numeral, count)| numeral.number.value == f64::from(count) && numeral.unit.is_none())
}

/// Whether the row numbers the columns, as forms do under their heads and on each new page.
pub(super) fn numbers_columns(row: &Row, above: &[Row]) -> bool {
    let starts_with_heads = above
        .last()
        .is_some_and(|heads| heads.cells.len() == row.cells.len());
    let least = if starts_with_heads { 2 } else { 3 };
    let is_whole_row = above
        .iter()
        .all(|heads| heads.cells.len() < 2 || heads.cells[0].column >= row.cells[0].column);
    row.cells.len() >= least && row.texts().next().is_none() && is_whole_row && counts_up(row)
}

/// Whether the row numbers repeats under one head, away from T and p.
pub(super) fn numbers_repeats(row: &Row, above: &[Row], context: &Context<'_>) -> bool {
    let Some(heads) = above.last().filter(|heads| is_row_of_heads(heads, context)) else {
        return false;
    };
    let is_argument = |column: u32| {
        heads
            .at(column)
            .and_then(|cell| cell.text())
            .is_some_and(|text| context.head(text).is_argument())
    };
    let restarts = |pair: &[f64]| pair[1] == pair[0] + 1.0 || pair[1] == 1.0;
    let values: Vec<f64> = row
        .numbers()
        .filter_map(|cell| Some(cell.numeral()?.number.value))
        .collect();
    values.starts_with(&[1.0, 2.0])
        && values.windows(2).all(restarts)
        && !row.numbers().any(|cell| is_argument(cell.column))
}

pub(super) fn heading(above: &[Row], context: &Context<'_>) -> Heading {
    let (titles, rows) = above.split_at(first_row_of_heads(above, context));
    let (rows, under) = match rows {
        [upper @ .., last] if !upper.is_empty() && is_row_of_uncertainties(last, context) => {
            (upper, Some(last))
        }
        _ => (rows, None),
    };
    let column = |(index, text): (u32, String)| HeadedColumn {
        under: under.and_then(|row| uncertainty_at(row, index, context)),
        ..HeadedColumn::new(index, &text, context)
    };
    let mut texts = joined(rows);
    // A column that the user names needs no head.
    for index in context.numbered_columns(texts.keys().last().map_or(0, |last| *last)) {
        texts.entry(index).or_default();
    }
    Heading {
        line: rows.first().map_or(0, |row| row.line),
        columns: texts.into_iter().map(column).collect(),
        titles: title_lines(titles),
        is_turned: false,
    }
}

fn uncertainty_at(row: &Row, column: u32, context: &Context<'_>) -> Option<heads::Uncertainty> {
    match context.head(row.at(column)?.text()?).meaning {
        Meaning::Uncertainty(uncertainty) => Some(uncertainty),
        _ => None,
    }
}

/// The highest of the last rows that has a head of a quantity, and is not a title over the whole table.
fn first_row_of_heads(above: &[Row], context: &Context<'_>) -> usize {
    let Some(lowest) = above.iter().rposition(|row| row.cells.len() >= 2) else {
        return above.len().saturating_sub(1);
    };
    let left = above[lowest].cells[0].column;
    let mut first = lowest;
    for index in (lowest.saturating_sub(MOST_ROWS - 1)..lowest).rev() {
        let (row, next) = (&above[index], &above[index + 1]);
        let is_title = row.cells.len() == 1 && row.cells[0].column <= left;
        let is_repeated = row.texts().eq(next.texts());
        let is_complete = is_row_of_heads(next, context)
            && !is_row_of_uncertainties(next, context)
            && next.cells[0].column <= row.cells[0].column
            && next.texts().all(|(_, text)| !heads::is_unit(text));
        if is_title
            || is_repeated
            || is_prose(row, context) && begins_heads(next, row, context)
            || is_complete
                && row.cells[0]
                    .text()
                    .is_some_and(|text| context.head(text).is_argument())
        {
            break;
        }
        if row.texts().take(TRIED_CELLS).any(|(_, text)| {
            names_something(text, context) || heads::phase_named(text, false).is_some()
        }) {
            first = index;
        }
    }
    first
}

/// Whether spaces have divided a sentence into cells: most of them name nothing.
fn is_prose(row: &Row, context: &Context<'_>) -> bool {
    let is_plain_word =
        |(_, text): &(u32, &str)| matches!(context.head(text).meaning, Meaning::Unnamed);
    let plain = row.texts().take(TRIED_CELLS).filter(is_plain_word).count();
    plain > 1 && 2 * plain >= row.cells.len()
}

/// Whether the row names an argument, and reaches as far left as the one above it.
fn begins_heads(row: &Row, upper: &Row, context: &Context<'_>) -> bool {
    row.cells[0].column <= upper.cells[0].column
        && row
            .texts()
            .take(TRIED_CELLS)
            .any(|(_, text)| context.head(text).is_argument())
}

/// Whether each cell heads the uncertainty of a named quantity, as under the values' heads in Table В.1.
fn is_row_of_uncertainties(row: &Row, context: &Context<'_>) -> bool {
    let is_one = |text: &str| {
        matches!(
            context.head(text).meaning,
            Meaning::Uncertainty(heads::Uncertainty { of: Some(_), .. })
        )
    };
    row.texts().all(|(_, text)| is_one(text)) && !row.has_numbers()
}

/// The texts over each column, from the top down. A head spreads over the subheads to its right.
fn joined(rows: &[Row]) -> BTreeMap<u32, String> {
    let mut columns: BTreeMap<u32, String> = BTreeMap::new();
    for (depth, row) in rows.iter().enumerate().rev() {
        let is_taken = |column: u32| {
            rows[..=depth]
                .iter()
                .any(|upper| upper.at(column).is_some())
        };
        for cell in &row.cells {
            let text = one_line(&cell.shown());
            let is_divided = columns.contains_key(&cell.column);
            let spread = (cell.column + 1..).take_while(|column| {
                is_divided && columns.contains_key(column) && !is_taken(*column)
            });
            for column in spread.chain([cell.column]).collect::<Vec<_>>() {
                let lower = columns.entry(column).or_default();
                *lower = if lower.is_empty() {
                    text.clone()
                } else {
                    format!("{}, {lower}", text.trim_end_matches(','))
                };
            }
        }
    }
    columns
}
