//! Rows from the binary workbooks, .xls and .xlsb. Of .xlsb, only the stored numbers are known.

mod styles;

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, Xlsb};

use super::archive::{Archive, unreadable};
use super::number_format::Style;
use super::{Cell, Content, Kind, Row, RowSink, SheetEntry, Sheets, check_row_count};
use crate::error::{Problem, Result};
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
        for row in guarded(|| rows(&mut workbook, &sheet.name, &styles))? {
            count += 1;
            check_row_count(count)?;
            sink.row(row)?;
        }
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

fn rows(
    workbook: &mut Workbook<'_>,
    name: &str,
    styles: &SheetStyles<'_>,
) -> Result<Vec<Row>, calamine::Error> {
    let range = workbook.worksheet_range(name)?;
    let (top, left) = range.start().unwrap_or_default();
    let mut rows: Vec<Row> = Vec::new();
    let plain = Style::default();
    for (down, across, data) in range.used_cells() {
        let (index, column) = (top + down as u32, left + across as u32);
        let Some(content) = content(data, styles.at(index, column).unwrap_or(&plain)) else {
            continue;
        };
        let line = index + 1;
        let cell = Cell::new(line, column, content);
        match rows.last_mut() {
            Some(row) if row.line == line => row.cells.push(cell),
            _ => rows.push(Row {
                line,
                is_comment: false,
                cells: vec![cell],
            }),
        }
    }
    Ok(rows)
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
