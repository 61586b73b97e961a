//! XLSX: a sheet about the document, a sheet for each table, then the charts. Rows go to disk as they come.

mod about;
mod amend;
mod calculator;
mod cells;
mod charts;
mod columns;
mod form;
mod formats;
mod head;
mod looks;
mod names;
mod points;
mod print;
mod sheet;
mod table;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use rust_xlsxwriter::{Chart, DocProperties, ExcelDateTime, Workbook, XlsxError};

use super::extent::Extent;
use crate::document::{Block, Document, Rich, Table};
use crate::error::{Error, Result};
use crate::limits;
use crate::progress::Progress;
use crate::workbook;
use amend::Amendments;
use charts::Charts;
use columns::Columns;
pub(crate) use form::write_form;
use names::SheetNames;
use points::PointSheets;
use sheet::Finished;

/// Excel loads no more: MS-OI29500, 2.1.713.
const MOST_NUMBER_FORMATS: usize = 206;
/// For a longer workbook the wait matters more than the size.
const MOST_LINES_PACKED_WELL: usize = 50_000;
const FASTEST_COMPRESSION: u8 = 1;

impl From<XlsxError> for Error {
    fn from(error: XlsxError) -> Self {
        Self::Write(if let XlsxError::IoError(error) = error {
            error
        } else {
            io::Error::other(error)
        })
    }
}

pub(super) fn check_size<'a>(tables: impl Iterator<Item = &'a Table<'a>>) -> Result<()> {
    let rows: usize = tables.map(|table| table.least_lines).sum();
    if rows > limits::XLSX_ROWS {
        Err(super::too_many_rows(rows, limits::XLSX_ROWS).into())
    } else {
        Ok(())
    }
}

pub(super) fn write(document: &Document<'_>, writer: &mut (dyn Write + Send)) -> Result<()> {
    with_temporary_files(|| write_sheets(document, limits::SHEET_ROWS, writer))
}

/// `method` has the title and the sources, whose sheet stands after the first `before_method`.
pub(crate) fn write_calculator(
    book: &workbook::Workbook,
    method: &Document<'_>,
    before_method: usize,
    writer: &mut (dyn Write + Send),
    progress: &dyn Progress,
) -> Result<()> {
    with_temporary_files(|| calculator::write(book, method, before_method, writer, progress))
}

fn with_temporary_files(write: impl FnOnce() -> Result<()>) -> Result<()> {
    catch_unwind(AssertUnwindSafe(write)).unwrap_or_else(|panic| {
        // rust_xlsxwriter unwraps the system's errors on its temporary files. Any other panic is a fault.
        if !panic
            .downcast_ref::<String>()
            .is_some_and(|words| words.contains("Os {"))
        {
            resume_unwind(panic);
        }
        Err(super::no_temporary_files(&std::env::temp_dir()).into())
    })
}

/// A table that has been measured.
struct Plan<'a> {
    table: &'a Table<'a>,
    extent: Extent,
    columns: Columns,
}

/// One for each numbered table, in order.
fn plans<'a>(document: &'a Document<'a>) -> Result<Vec<Plan<'a>>> {
    let mut plans = Vec::new();
    for table in document.tables().filter(|table| table.is_numbered()) {
        let extent = Extent::of(table, |_| Ok(()))?;
        plans.push(Plan {
            table,
            columns: Columns::of(document.style, table, &extent),
            extent,
        });
    }
    // The padding that aligns numbers by place multiplies their formats, so it goes first.
    if count_number_formats(&plans) > MOST_NUMBER_FORMATS {
        plans
            .iter_mut()
            .for_each(|plan| plan.columns.tails.fill(0.0));
    }
    match count_number_formats(&plans) {
        count if count > MOST_NUMBER_FORMATS => {
            Err(super::too_many_number_formats(count, MOST_NUMBER_FORMATS).into())
        }
        _ => Ok(plans),
    }
}

fn count_number_formats(plans: &[Plan<'_>]) -> usize {
    plans
        .iter()
        .flat_map(cells::number_formats)
        .collect::<HashSet<String>>()
        .len()
}

/// The sheets of a workbook as they are written, with the lines of its contents.
struct Book<'a> {
    workbook: Workbook,
    document: &'a Document<'a>,
    names: SheetNames,
    sheets: Vec<(String, Finished)>,
    links: Vec<(String, Rich)>,
}

fn write_sheets(
    document: &Document<'_>,
    sheet_rows: u32,
    writer: &mut (dyn Write + Send),
) -> Result<()> {
    let labels = &document.style.labels;
    let mut book = Book::new(document)?;
    let [about_name, charts_name, method_name] = ["sheet_about", "sheet_charts", "sheet_method"]
        .map(|key| book.names.allot(&labels.get(key)));

    let plans = plans(document)?;
    let mut charts = Charts::new(document);
    let mut next_plans = plans.iter();
    for (block, figure) in document.walk() {
        let own_chart = charts.add(&mut book, block, figure)?;
        if block.table().is_some_and(Table::is_numbered)
            && let Some(plan) = next_plans.next()
        {
            book.add_table(plan, own_chart, sheet_rows)?;
        }
    }
    let (gallery, points) = charts.finish(document)?;
    if let Some(gallery) = gallery {
        book.add(charts_name, labels.get("sheet_charts"), gallery);
    }
    book.add_prose(about_name, method_name)?;

    // A workbook with one table opens at that table.
    book.save(usize::from(plans.len() == 1), points, writer)
}

impl<'a> Book<'a> {
    fn new(document: &'a Document<'a>) -> Result<Self> {
        Ok(Self {
            workbook: empty_workbook(document, compression(document))?,
            document,
            names: SheetNames::default(),
            sheets: Vec::new(),
            links: Vec::new(),
        })
    }

    fn add(&mut self, name: String, link: Rich, sheet: Finished) {
        self.links.push((name.clone(), link));
        self.sheets.push((name, sheet));
    }

    fn add_table(&mut self, plan: &Plan<'_>, chart: Option<Chart>, sheet_rows: u32) -> Result<()> {
        let labels = &self.document.style.labels;
        let sheets = table::write(&mut self.workbook, self.document, plan, chart, sheet_rows)?;
        for (index, sheet) in sheets.into_iter().enumerate() {
            let name = self.names.allot(&plan.table.label(labels, "sheet_table"));
            let link = match index {
                0 => plan.table.caption(labels, "sheet_table"),
                _ => plan.table.label(labels, "table_continued"),
            };
            self.add(name, link, sheet);
        }
        Ok(())
    }

    /// The first sheet. Signatures belong at the end of what is printed, and the method with them.
    fn add_prose(&mut self, about_name: String, method_name: String) -> Result<()> {
        let Document { blocks, style, .. } = self.document;
        let method = blocks
            .iter()
            .rposition(|block| matches!(block, Block::Heading(_)));
        let end = method
            .filter(|_| !style.signatures.is_empty())
            .unwrap_or(blocks.len());
        let (opening, closing) = blocks.split_at(end);
        if !closing.is_empty() {
            let sheet = about::write(&mut self.workbook, self.document, closing, &[])?;
            self.add(method_name, style.labels.get("method"), sheet);
        }
        let sheet = about::write(&mut self.workbook, self.document, opening, &self.links)?;
        self.sheets.insert(0, (about_name, sheet));
        Ok(())
    }

    fn save(
        mut self,
        active: usize,
        points: PointSheets,
        writer: &mut (dyn Write + Send),
    ) -> Result<()> {
        let mut first_pages = Vec::new();
        for (index, (name, mut sheet)) in self.sheets.into_iter().enumerate() {
            sheet.worksheet.set_name(name)?.set_active(index == active);
            first_pages.extend(sheet.first_page.map(|page| (index, page)));
            self.workbook.push_worksheet(sheet.worksheet);
        }
        let amendments = Amendments {
            first_pages,
            has_charts: !points.sheets.is_empty(),
            has_blank_caches: points.is_on_disk,
        };
        for sheet in points.sheets {
            self.workbook.push_worksheet(sheet);
        }
        amend::save(self.workbook, &amendments, writer)
    }
}

fn compression(document: &Document<'_>) -> u8 {
    let lines: usize = document.tables().map(|table| table.least_lines).sum();
    if lines > MOST_LINES_PACKED_WELL {
        FASTEST_COMPRESSION
    } else {
        amend::COMPRESSION
    }
}

fn empty_workbook(document: &Document<'_>, compression: u8) -> Result<Workbook> {
    let mut workbook = Workbook::new();
    workbook.set_default_format(&formats::font(10.0), 17, 64)?;
    workbook.set_zip_compression_level(compression);
    workbook.set_properties(&properties(
        &document.title,
        &document.running_head,
        document.date,
    )?);
    Ok(workbook)
}

fn properties(title: &Rich, subject: &Rich, date: Option<time::Date>) -> Result<DocProperties> {
    // The library would read the clock.
    let (year, month, day) = date.map_or((1980, 1, 1), |date| {
        (date.year() as u16, date.month().into(), date.day())
    });
    let properties = DocProperties::new()
        .set_title(title.text())
        .set_subject(subject.text());
    Ok(properties.set_creation_datetime(&ExcelDateTime::from_ymd(year, month, day)?))
}
