//! The working sheets: a column for each step, headed by its name, its formula and the number of its equation.

use std::ops::Range;
use std::rc::Rc;

use super::budget;
use super::inputs::{FIRST_JOURNAL_ROW, FRONT_ROW, InputCells, Rows};
use super::pen::Pen;
use crate::calculation::{Calculation, Column, Source};
use crate::document::Rich;
use crate::table::Presenter;
use crate::workbook::{Address, Expr, Role, SheetId, Workbook};

const LABEL_WIDTH: f64 = 150.0;
const WIDTH: f64 = 128.0;
/// The rows of the head, under the title.
const TOPIC_ROW: u32 = 1;
const NAME_ROW: u32 = 2;
const STEP_ROW: u32 = 3;
/// A longer step is cut in the head, which must leave room on the screen. Its cells have all of it.
const LONGEST_STEP: usize = 110;

pub(super) fn write(
    book: &mut Workbook,
    presenter: Presenter<'_>,
    calculation: &Calculation,
    rows: &Rows,
    inputs: &InputCells,
) {
    let mut sheets: Vec<SheetId> = calculation
        .columns
        .iter()
        .map(|own| own.address.sheet)
        .collect();
    sheets.sort_unstable();
    sheets.dedup();
    for sheet in sheets {
        let own: Vec<&Column> = calculation
            .columns
            .iter()
            .filter(|own| own.address.sheet == sheet)
            .collect();
        write_head(book, presenter, sheet, &own);
        for row in rows_of(sheet, rows) {
            book.words(
                Address::new(sheet, row, 0),
                row_title(presenter, rows, row),
                Role::Plain.look(),
            );
        }
    }
    for column in &calculation.columns {
        let formula = match &column.source {
            Source::Input => {
                write_inputs(
                    book,
                    column.address,
                    inputs.get(&column.address).map_or(&[], Vec::as_slice),
                );
                continue;
            }
            Source::Copy(original) => Rc::new(Expr::from(*original)),
            Source::Step(formula, _) => Rc::new(formula.clone()),
        };
        for row in rows_of(column.address.sheet, rows) {
            book.formula(
                column.address.in_row(row),
                Rc::clone(&formula),
                Role::Plain.look(),
            );
        }
    }
}

fn rows_of(sheet: SheetId, rows: &Rows) -> Range<u32> {
    match sheet {
        budget::SHEET => FRONT_ROW..FRONT_ROW + 1,
        budget::MOVES_SHEET => FRONT_ROW + 1..FIRST_JOURNAL_ROW,
        _ => rows.all(),
    }
}

fn write_inputs(book: &mut Workbook, column: Address, cells: &[(u32, Expr)]) {
    for (row, value) in cells {
        match value {
            Expr::Number(number) => book.number(column.in_row(*row), *number, Role::Plain.look()),
            formula => book.formula(column.in_row(*row), formula.clone(), Role::Plain.look()),
        }
    }
}

fn row_title(presenter: Presenter<'_>, rows: &Rows, row: u32) -> Rich {
    let labels = presenter.labels();
    let numbered = |label: &str, first: u32| {
        labels.fill(label, &[("number", (row - first + 1).to_string().into())])
    };
    match row {
        FRONT_ROW => labels.get("calc_sheet_front"),
        _ if row < rows.journal.start => rows.neighbours[(row - FRONT_ROW - 1) as usize].clone(),
        _ if rows.journal.contains(&row) => numbered("calc_journal_row", rows.journal.start),
        _ => numbered("calc_control_row", rows.journal.end),
    }
}

fn with_number(presenter: Presenter<'_>, text: Rich, key: &str) -> Rich {
    match presenter.fluid.sources().numbering.of(key) {
        Some(number) => text + " " + number,
        None => text,
    }
}

pub(super) fn topic_title(presenter: Presenter<'_>, topic: &str) -> Rich {
    with_number(
        presenter,
        presenter.labels().get(&format!("calc_topic_{topic}")),
        topic,
    )
}

fn write_head(book: &mut Workbook, presenter: Presenter<'_>, sheet: SheetId, columns: &[&Column]) {
    let labels = presenter.labels();
    let widths: Vec<f64> = [LABEL_WIDTH]
        .into_iter()
        .chain(columns.iter().map(|_| WIDTH))
        .collect();
    let mut pen = Pen::new(book, sheet, &widths);
    pen.width = pen.width.min(9);
    let mut title = labels.get(&format!("calc_about_{sheet}"));
    if let Some(standard) = presenter.fluid.sources().standard() {
        title = title
            + ". "
            + labels.fill(
                "calc_numbers_of",
                &[("standard", presenter.words(standard))],
            );
    }
    pen.paragraph(book, title, Role::Heading);
    let own = book.sheet(sheet);
    (own.frozen, own.printing.is_landscape) = ((FRONT_ROW, 1), true);
    own.printing.head = Some(TOPIC_ROW..=STEP_ROW);
    for (row, label) in [
        (TOPIC_ROW, "calc_stage"),
        (NAME_ROW, "quantity"),
        (STEP_ROW, "calc_formula"),
    ] {
        book.words(
            Address::new(sheet, row, 0),
            labels.get(label),
            Role::Head.look(),
        );
    }

    for run in columns.chunk_by(|a, b| (a.topic, a.round) == (b.topic, b.round)) {
        let (first, mut title) = (
            run[0].address.in_row(TOPIC_ROW),
            topic_title(presenter, run[0].topic),
        );
        if let Some(round) = run[0].round {
            title = title + labels.fill("calc_round", &[("number", round.to_string().into())]);
        }
        book.sheet(sheet).span(first, run.len());
        book.words(first, title, Role::LeftHead.look());
    }
    for column in columns {
        let name = with_number(presenter, column.name.as_str().into(), &column.key);
        book.words(column.address.in_row(NAME_ROW), name, Role::Head.look());
        book.words(
            column.address.in_row(STEP_ROW),
            step_text(presenter, column),
            Role::SmallHead.look(),
        );
    }
}

fn step_text(presenter: Presenter<'_>, column: &Column) -> Rich {
    let labels = presenter.labels();
    match &column.source {
        Source::Input => Rich::default(),
        Source::Copy(original) => labels.fill(
            "calc_copied",
            &[(
                "sheet",
                labels.get(&format!("calc_sheet_{}", original.sheet)),
            )],
        ),
        Source::Step(_, written) => match written.split_once('.') {
            Some(("ideal" | "residual", step)) if !step.contains(' ') => {
                format!("Σ {written}").into()
            }
            _ if written.chars().count() <= LONGEST_STEP => written.as_str().into(),
            _ => (written.chars().take(LONGEST_STEP).collect::<String>() + "…").into(),
        },
    }
}
