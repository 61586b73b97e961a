//! Saying once what a table would repeat: an uncertainty in its column's head, a mark on its band's heading.

use std::ops::Range;

use super::{Span, lookup, matrix, stacked};
use crate::document::{Cell, Content, Figure, Marks, Rich, Row, Table};
use crate::error::Result;

use crate::spec::{Kind, Layout, Show, TableSpec};
use crate::table::{Measure, Presenter};

/// Fewer values than this keep their uncertainties under them.
const LEAST_REPEATS: usize = 3;

/// What the second lines hold in some columns.
enum Under {
    Same(Figure),
    /// No value has an uncertainty.
    Nothing,
    Various,
}

pub(in crate::table) fn compact<'a>(
    mut table: Table<'a>,
    presenter: Presenter<'a>,
    spec: &TableSpec,
) -> Result<Table<'a>> {
    if presenter.template.layout == Layout::List || spec.kind.states() == 0 {
        return Ok(table);
    }
    let mut rows = Vec::new();
    table.rows.stream(&mut |block| {
        rows.extend(block);
        Ok(())
    })?;

    match spec.kind {
        _ if spec.show != Show::Both => {}
        Kind::Matrix(_) => hoist_into_span(&mut table, &mut rows, presenter, spec, matrix::span),
        Kind::Lookup(_) => hoist_into_span(&mut table, &mut rows, presenter, spec, lookup::span),
        _ => hoist_into_heads(&mut table, &mut rows, presenter, spec),
    }
    let width = table.columns.len();
    drop_empty_lines(&mut rows, width);
    let mut tidy = Vec::with_capacity(rows.len());
    for band in rows.chunk_by_mut(|_, next| !matches!(next, Row::Band(_))) {
        hoist_marks(
            band,
            if table.span.is_some() {
                1..width
            } else {
                table.keys - 1..table.keys
            },
        );
        let names_both = band
            .iter()
            .filter(|row| matches!(row, Row::Label(_)))
            .count()
            > 1;
        tidy.extend(
            band.iter()
                .filter(|row| names_both || !matches!(row, Row::Label(_)))
                .cloned(),
        );
    }
    Ok(Table {
        has_panels: table.span.is_none(),
        rows: Box::new(tidy),
        ..table
    })
}

fn entries(rows: &mut [Row]) -> impl Iterator<Item = &mut Vec<Cell>> {
    rows.iter_mut().filter_map(|row| {
        if let Row::Entry(cells) = row {
            Some(cells)
        } else {
            None
        }
    })
}

fn under(rows: &mut [Row], width: usize, columns: Range<usize>) -> Under {
    let mut seen: Vec<Option<Figure>> = Vec::new();
    for cells in entries(rows) {
        for column in columns
            .clone()
            .filter(|column| cells[*column].figure().is_some())
        {
            seen.push(cells[width + column].figure().map(|figure| Figure {
                value: figure.rounded(),
                ..figure
            }));
        }
    }
    match seen.first().copied().flatten() {
        None if seen.iter().all(Option::is_none) => Under::Nothing,
        Some(first)
            if seen.len() >= LEAST_REPEATS && seen.iter().all(|other| *other == Some(first)) =>
        {
            Under::Same(first)
        }
        _ => Under::Various,
    }
}

/// Empties the second lines of these columns if one statement can stand for them, and returns it.
fn take_under(
    rows: &mut [Row],
    width: usize,
    columns: Range<usize>,
    presenter: Presenter<'_>,
    rated: &Measure,
) -> Option<Rich> {
    let statement = match under(rows, width, columns.clone()) {
        Under::Same(figure) => {
            let head = rated.uncertainty_column();
            head.symbol + "\u{a0}= " + figure.rich(presenter.decimal_sign()) + "\u{a0}" + head.unit
        }
        // A note under the table says that there is none.
        Under::Nothing if !presenter.is_rated(rated) => Rich::default(),
        Under::Nothing | Under::Various => return None,
    };
    for cells in entries(rows) {
        cells[width + columns.start..width + columns.end].fill(Cell::default());
    }
    Some(statement)
}

fn hoist_into_heads(
    table: &mut Table<'_>,
    rows: &mut [Row],
    presenter: Presenter<'_>,
    spec: &TableSpec,
) {
    let width = table.columns.len();
    // The columns of values are the last ones.
    for (column, slot) in (0..width)
        .rev()
        .zip(stacked::slots(presenter, spec).iter().rev())
    {
        if let Some(statement) = take_under(rows, width, column..column + 1, presenter, &slot.rated)
        {
            table.columns[column].under = statement;
        }
    }
}

fn hoist_into_span(
    table: &mut Table<'_>,
    rows: &mut [Row],
    presenter: Presenter<'_>,
    spec: &TableSpec,
    span: Span,
) {
    let width = table.columns.len();
    let measure = presenter.measure(spec.properties[0], None);
    if let (Some(statement), Some((text, _)), Some(lines)) = (
        take_under(rows, width, 1..width, presenter, &measure),
        &mut table.span,
        spec.kind.lines(),
    ) {
        *text = span(
            presenter,
            lines,
            Rich::join([measure.column().head(), statement], "; "),
        );
        table
            .notes
            .retain(|note| *note != presenter.labels().get("stacked"));
    }
}

fn drop_empty_lines(rows: &mut [Row], width: usize) {
    for cells in entries(rows) {
        if cells[width..]
            .iter()
            .all(|cell| matches!(cell.content, Content::Empty))
        {
            cells.truncate(width);
        }
    }
}

/// Moves to the band's heading the marks that all its cells in these columns have.
fn hoist_marks(band: &mut [Row], columns: Range<usize>) {
    let [Row::Band(heading), rows @ ..] = band else {
        return;
    };
    let mut marked: Vec<&mut Cell> = entries(rows)
        .flat_map(|cells| &mut cells[columns.clone()])
        .filter(|cell| !matches!(cell.content, Content::Empty))
        .collect();
    if marked.len() > 1 {
        heading.marks = marked
            .iter()
            .fold(Marks::MAX, |common, cell| common & cell.marks);
        marked
            .iter_mut()
            .for_each(|cell| cell.marks &= !heading.marks);
    }
}
