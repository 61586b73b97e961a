//! Rows from the binary workbooks, .xls and .xlsb. Of .xlsb, only the stored numbers are known.

mod styles;

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, Xlsb};

use super::archive::{Archive, unreadable};
use super::number_format::Style;
use super::{Cell, Content, Kind, Row, RowSink, SheetEntry, Sheets, check_row_count};
use crate::error::{Problem, Result};
use crate::limits;
use styles::{SheetStyles, Styles};

type Workbook<'a> = calamine::Sheets<Cursor<&'a [u8]>>;

pub(super) fn read(
    bytes: &[u8],
    kind: Kind,
    wanted: &Sheets,
    sink: &mut dyn RowSink,
) -> Result<()> {
    if kind != Kind::Xls {
        Archive::open(bytes)?.measure(&[])?;
    }
    let mut workbook = guarded(|| open(bytes, kind))?;
    let styles = Styles::read(bytes).unwrap_or_default();
    let all = workbook.sheets_metadata().iter().enumerate();
    let worksheets = all.filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    let sheets = worksheets.map(|(index, sheet)| SheetEntry {
        name: sheet.name.clone(),
        is_hidden: sheet.visible != SheetVisible::Visible,
        key: index,
    });
    let mut count = 0;
    for sheet in wanted.choose(sheets.collect())? {
        sink.begin_sheet(Some(&sheet.name), sheet.is_hidden)?;
        let styles = styles.of_sheet(sheet.key);
        let mut rows = Rows {
            styles,
            row: Row::default(),
            count: &mut count,
            sink,
        };
        read_cells(&mut workbook, &sheet.name, &mut rows)?;
        rows.end_row()?;
    }
    Ok(())
}

/// calamine panics on some damaged files.
fn guarded<T>(work: impl FnOnce() -> Result<T, calamine::Error>) -> Result<T, Problem> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(unreadable),
        Err(_) => Err(unreadable("?")),
    }
}

fn open(bytes: &[u8], kind: Kind) -> Result<Workbook<'_>, calamine::Error> {
    let bytes = Cursor::new(bytes);
    Ok(match kind {
        Kind::Xlsb => Workbook::Xlsb(Xlsb::new(bytes)?),
        _ => Workbook::Xls(Xls::new(bytes)?),
    })
}

/// An XLSB sheet is read cell by cell: as a range, it would take memory for every empty cell too.
fn read_cells(workbook: &mut Workbook<'_>, name: &str, rows: &mut Rows<'_, '_>) -> Result<()> {
    if let Workbook::Xlsb(workbook) = workbook {
        let mut cells = guarded(|| Ok(workbook.worksheet_cells_reader(name)?))?;
        while let Some(cell) = guarded(|| Ok(cells.next_cell()?))? {
            rows.add(cell.get_position(), &cell.get_value().clone().into())?;
        }
        return Ok(());
    }
    let range = guarded(|| workbook.worksheet_range(name))?;
    let (top, left) = range.start().unwrap_or_default();
    for (down, across, data) in range.used_cells() {
        rows.add((top + down as u32, left + across as u32), data)?;
    }
    Ok(())
}

/// Gathers the cells of a sheet into rows, and hands each row on.
struct Rows<'a, 's> {
    styles: SheetStyles<'s>,
    row: Row,
    /// The rows of all the sheets so far.
    count: &'a mut usize,
    sink: &'a mut dyn RowSink,
}

impl Rows<'_, '_> {
    fn add(&mut self, (index, column): (u32, u32), data: &Data) -> Result<()> {
        let plain = Style::default();
        let Some(content) = content(data, self.styles.at(index, column).unwrap_or(&plain)) else {
            return Ok(());
        };
        let last = self
            .row
            .cells
            .last()
            .map(|cell| (self.row.line - 1, cell.column));
        let is_in_sheet = index < limits::SHEET_ROWS && (column as usize) < limits::DATA_COLUMNS;
        if !is_in_sheet || last >= Some((index, column)) {
            return Err(unreadable("?").into());
        }
        if self.row.line != index + 1 {
            self.end_row()?;
            self.row.line = index + 1;
        }
        self.row.cells.push(Cell::new(index + 1, column, content));
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        if self.row.cells.is_empty() {
            return Ok(());
        }
        *self.count += 1;
        check_row_count(*self.count)?;
        self.sink.row(std::mem::take(&mut self.row))
    }
}

fn content(data: &Data, style: &Style) -> Option<Content> {
    match data {
        Data::Int(whole) => style.format.show(*whole as f64),
        Data::Float(value) => style.format.show(*value),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Some(Content::Date),
        Data::String(text) => Content::of_text(&style.lettering.read(text)),
        other => Content::of_text(&other.to_string()),
    }
}
