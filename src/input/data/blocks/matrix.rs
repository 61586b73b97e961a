//! Numbers as heads: one argument down and the other across, or whole degrees down and tenths across.

use super::context::Context;
use super::heading::{Fraction, HeadedColumn, Heading, one_line, title_lines};
use super::stack;
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads::{Head, Meaning, Quantity, Uncertainty};
use crate::input::data::{Given, Reason};

/// The head of an argument that has its unit.
fn argument(text: &str, context: &Context<'_>) -> Option<Quantity> {
    context
        .head(text)
        .quantity()
        .filter(|quantity| quantity.property.is_argument())
}

/// A corner such as `p, MPa \ T, K` names what runs down, and then what runs across.
fn corner(text: &str) -> (&str, Option<&str>) {
    match text.split_once('\\').or_else(|| text.split_once(" / ")) {
        Some((down, across)) => (down, Some(across)),
        None => (text, None),
    }
}

/// Whether the first row holds numbers that are heads, with an argument running down to their left.
pub(super) fn is_head_row(rows: &[Row], above: &[Row], context: &Context<'_>) -> bool {
    let row = &rows[0];
    let Some(first) = row.numbers().next().map(|cell| cell.column) else {
        return false;
    };
    let is_down = |(column, text): &(u32, &str)| {
        *column < first && context.head(corner(text).0).is_argument()
    };
    let has_numbers_below = |(column, _): (u32, &str)| {
        rows[1..]
            .iter()
            .take(2)
            .any(|row| row.numeral_at(column).is_some())
    };
    // `T =` before a number makes a band.
    if row
        .texts()
        .any(|(column, text)| column > first || text.ends_with('='))
    {
        return false;
    }
    // Under heads of their own columns, the numbers are data whose first cell is blank.
    let from_above = above.last().filter(|heads| {
        row.cells[0].column == first && heads.cells.iter().all(|cell| cell.column <= first)
    });
    row.texts()
        .chain(from_above.into_iter().flat_map(Row::texts))
        .filter(is_down)
        .any(has_numbers_below)
}

/// None unless the last row holds numbers as heads.
pub(super) fn heading(above: &[Row], context: &mut Context<'_>) -> Option<Heading> {
    let (row, upper) = above.split_last()?;
    let first = row.numbers().next()?.column;
    let last_upper = upper.last().filter(|_| row.cells[0].column == first);
    if last_upper.is_some_and(|heads| heads.cells.iter().any(|cell| cell.column > first))
        || stack::numbers_repeats(row, upper, context)
    {
        context.leave_out_row(row, Reason::ColumnNumber);
        return None;
    }
    let keys: Vec<(u32, &str)> = last_upper
        .unwrap_or(row)
        .texts()
        .filter(|(column, _)| *column < first)
        .collect();
    let mut columns: Vec<HeadedColumn> = keys
        .iter()
        .map(|(index, text)| HeadedColumn::new(*index, corner(text).0, context))
        .collect();
    let down = columns
        .iter()
        .filter_map(|column| column.head.quantity())
        .rfind(|quantity| quantity.property.is_argument());

    let phrases = phrases_around(upper, &keys);
    let across = phrases.iter().find_map(|phrase| {
        argument(phrase, context).filter(|across| {
            !across.has_default_unit && down.is_none_or(|down| down.property != across.property)
        })
    });
    let (text, head, under) = subject(&phrases, context);
    let is_added = phrases.iter().any(|phrase| phrase.contains('+'));
    let fractions = down.filter(|_| across.is_none() && are_fractions(row));

    for cell in row.numbers() {
        let mut column = HeadedColumn {
            index: cell.column,
            text: text.clone(),
            head: head.clone(),
            under,
            fraction: None,
        };
        match (
            given(cell, across, context),
            fractions.and_then(|down| given(cell, Some(down), context)),
        ) {
            (Some(condition), _) => column.head.conditions.push(condition),
            (_, Some(given)) => column.fraction = Some(Fraction { given, is_added }),
            _ => column.head = Head::meaning(Meaning::LeftOut(Reason::NoAxis)),
        }
        context.file_summary.ledger.inputs += 1;
        columns.push(column);
    }
    Some(Heading {
        line: row.line,
        columns,
        titles: title_lines(upper),
        is_turned: false,
    })
}

/// All that the corner and the rows above say, the nearest first, apart from what runs down.
fn phrases_around(upper: &[Row], keys: &[(u32, &str)]) -> Vec<String> {
    let above = upper
        .iter()
        .flat_map(Row::texts)
        .filter(|cell| !keys.contains(cell))
        .map(|(_, text)| text);
    let in_corners = keys.iter().filter_map(|(_, text)| corner(text).1);
    above.chain(in_corners).rev().flat_map(phrases).collect()
}

/// The parts of a text such as "ρ, kg/m³; δρ, %, at T, K". In "Density at room humidity, kg/m³" the
/// name and the unit stand apart, so the whole text comes last.
fn phrases(text: &str) -> Vec<String> {
    let whole = one_line(text);
    let divided = whole.replace(" at ", ";").replace(" при ", ";");
    let parts = divided
        .split([';', '—'])
        .chain((divided != whole).then_some(whole.as_str()));
    parts
        .map(|part| part.trim_matches([' ', ',', '*']).to_owned())
        .collect()
}

/// The text and the head of what the cells hold, and the uncertainty that stands under each.
fn subject(phrases: &[String], context: &Context<'_>) -> (String, Head, Option<Uncertainty>) {
    let heads = || {
        phrases
            .iter()
            .map(|phrase| (phrase.clone(), context.head(phrase)))
    };
    let uncertainty = heads().find(|(_, head)| {
        matches!(head.meaning, Meaning::Uncertainty(_)) && head.unit_text.is_some()
    });
    let has_unit = |head: &Head| {
        head.quantity()
            .is_some_and(|quantity| !quantity.has_default_unit)
    };
    let value = heads().find(|(_, head)| has_unit(head) && !head.is_argument());
    match (value, uncertainty) {
        (
            Some((text, head)),
            Some((
                _,
                Head {
                    meaning: Meaning::Uncertainty(under),
                    ..
                },
            )),
        ) => (text, head, Some(under)),
        (Some((text, head)), _) | (None, Some((text, head))) => (text, head, None),
        (None, None) => {
            let with_unit = heads().find(|(_, head)| head.unit.is_some() && !head.is_argument());
            let (text, head) =
                with_unit.unwrap_or((String::new(), Head::meaning(Meaning::Unnamed)));
            (
                text,
                Head {
                    meaning: Meaning::LeftOut(Reason::NoProperty),
                    ..head
                },
                None,
            )
        }
    }
}

/// The argument that a number in the heads is: by its own unit, or else by `axis`.
fn given(cell: &Cell, axis: Option<Quantity>, context: &Context<'_>) -> Option<Given> {
    let numeral = cell.numeral()?;
    if numeral.unit.is_some() {
        return context.head(&cell.shown()).conditions.first().copied();
    }
    axis.map(|axis| Given {
        property: axis.property,
        number: numeral.number,
        unit: axis.unit,
    })
}

/// Whether the heads rise from zero and stay below one, or are the units 0 to 9.
fn are_fractions(row: &Row) -> bool {
    let values: Vec<f64> = row
        .numbers()
        .filter_map(|cell| Some(cell.numeral()?.number.value))
        .collect();
    let is_units = values.len() >= 5
        && values
            .iter()
            .all(|value| *value < 10.0 && value.fract() == 0.0);
    values.first() == Some(&0.0)
        && values.is_sorted_by(|a, b| a < b)
        && (is_units || values.iter().all(|value| *value < 1.0))
}
