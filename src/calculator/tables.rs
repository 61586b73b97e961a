//! The sheets of coefficients and of starting values.

use super::pen::Pen;
use crate::calculation::{Shape, Table};
use crate::document::Rich;
use crate::table::Presenter;
use crate::workbook::{Area, Role, Workbook};

pub(super) const COEFFICIENTS: &str = "coefficients";
pub(super) const STARTS: &str = "starts";
const WIDTH: f64 = 132.0;
/// The columns that a heading takes.
const PROSE_COLUMNS: usize = 7;

/// Defines the name of every entry. Returns the numbers of each table, with its title.
pub(super) fn write(
    book: &mut Workbook,
    presenter: Presenter<'_>,
    tables: &[Table],
) -> Vec<(Rich, Area)> {
    let mut written = Vec::new();
    for (sheet, is_start) in [(COEFFICIENTS, false), (STARTS, true)] {
        let own = || {
            tables
                .iter()
                .filter(|table| table.topic.is_start == is_start && !table.entries.is_empty())
        };
        let widest = own().map(columns).fold(PROSE_COLUMNS, usize::max);
        let mut pen = Pen::new(book, sheet, &vec![WIDTH; widest + 1]);
        pen.width = PROSE_COLUMNS;
        let printing = &mut book.sheet(sheet).printing;
        (printing.is_landscape, printing.fits_width) = (true, !is_start);
        pen.paragraph(
            book,
            presenter.labels().get(&format!("calc_about_{sheet}")),
            Role::Heading,
        );
        pen.paragraph(
            book,
            presenter.labels().get("calc_names_help"),
            Role::SmallText,
        );
        for table in own() {
            let title = super::working::topic_title(presenter, &table.topic.label);
            pen.heading(book, title.clone());
            if !table.topic.steps.is_empty() {
                let steps = table
                    .topic
                    .steps
                    .iter()
                    .map(|(name, value)| format!("{name} = {value}").into());
                pen.paragraph(book, Rich::join(steps, ";  "), Role::SmallText);
            }
            let numbers = write_table(book, &mut pen, table);
            written.push((title + format!(": {}…", table.entries[0].name), numbers));
        }
    }
    written
}

fn columns(table: &Table) -> usize {
    match table.shape {
        Shape::Constants => 2,
        Shape::Columns => table.entries.len(),
        Shape::Matrix(width) => width,
    }
}

fn write_table(book: &mut Workbook, pen: &mut Pen, table: &Table) -> Area {
    let entries = &table.entries;
    let places = |count: usize| (1..=count).map(|place| Rich::from(place.to_string()));
    let (labels, numbers): (Vec<Rich>, Area) = match table.shape {
        Shape::Constants => {
            let names = entries.iter().map(|entry| entry.name.as_str().into());
            for row in 0..entries.len() as u32 {
                book.sheet(pen.at(0).sheet)
                    .span(pen.at(0).in_row(pen.row + row), 2);
            }
            (names.collect(), pen.at(2).area(entries.len(), 1))
        }
        Shape::Columns => {
            let names = entries.iter().map(|entry| entry.name.as_str().into());
            pen.head(book, [Rich::default()].into_iter().chain(names));
            let count = entries[0].numbers.len();
            (
                places(count).collect(),
                pen.at(1).area(count, entries.len()),
            )
        }
        Shape::Matrix(width) => {
            pen.head(
                book,
                [entries[0].name.as_str().into()]
                    .into_iter()
                    .chain(places(width)),
            );
            let count = entries[0].numbers.len() / width;
            (places(count).collect(), pen.at(1).area(count, width))
        }
    };
    for label in labels {
        book.words(pen.at(0), label, Role::Label.look());
        pen.row += 1;
    }
    for (index, entry) in entries.iter().enumerate() {
        let area = match table.shape {
            Shape::Constants => numbers.cell(index as u32, 0).area(1, 1),
            Shape::Columns => numbers.cell(0, index as u16).area(numbers.rows as usize, 1),
            Shape::Matrix(_) => numbers,
        };
        for (cell, number) in area.cells().zip(&entry.numbers) {
            book.number(cell, *number, Role::Figure.look());
        }
        book.names.insert(entry.name.clone(), area);
    }
    numbers
}
