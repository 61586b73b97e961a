//! The beginning of each sheet as it was read, for a front to show.

use super::cells::{self, Address, Row, RowSink};
use super::{Ledger, Reason};
use crate::error::Result;
use crate::input::File;
use crate::message::Message;

/// Columns of a sheet that are kept to be shown.
pub(super) const VIEWED_COLUMNS: u32 = 60;

/// The first rows of a sheet, and what its columns were taken for.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[doc(hidden)]
pub struct SheetView {
    /// None for a text file.
    pub name: Option<String>,
    /// Each row's number, and the text of its cells.
    pub rows: Vec<(u32, Vec<String>)>,
    /// Those of the sheet's first table.
    pub columns: Vec<ColumnView>,
    /// The cells of these rows that may be values and were not judged.
    pub gaps: Vec<(Address, Reason)>,
}

/// What one column was taken for.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct ColumnView {
    /// Counted from 1.
    pub number: u32,
    /// The name and unit, as `--column` takes them; none for a column that was left out.
    pub naming: Option<(String, String)>,
    /// The same in words.
    pub meaning: Message,
    /// Why it was left out, if it was.
    pub reason: Option<Reason>,
}

impl SheetView {
    pub(super) fn mark_gaps(&mut self, ledger: &Ledger) {
        let Some((last_row, _)) = self.rows.last() else {
            return;
        };
        let is_in_view = |cell: &&Address| cell.row <= *last_row && cell.column <= VIEWED_COLUMNS;
        for entry in &ledger.left_out {
            if entry.sheet == self.name && entry.reason.is_gap() {
                let cells = entry.cells.iter().filter(is_in_view);
                self.gaps.extend(cells.map(|cell| (*cell, entry.reason)));
            }
        }
    }

    pub(super) fn add(&mut self, row: &Row) {
        self.rows.push((row.line, texts_of(row)));
    }
}

fn texts_of(row: &Row) -> Vec<String> {
    let mut texts = Vec::new();
    let cells = row.cells.iter();
    for cell in cells.take_while(|cell| cell.column < VIEWED_COLUMNS) {
        texts.resize(cell.column as usize, String::new());
        texts.push(cell.shown().into_owned());
    }
    texts
}

/// Keeps the first rows of each sheet, and gives them no meaning.
struct Viewer {
    most_rows: usize,
    sheets: Vec<SheetView>,
}

impl RowSink for Viewer {
    fn begin_sheet(&mut self, name: Option<&str>, _is_hidden: bool) -> Result<()> {
        self.sheets.push(SheetView {
            name: name.map(str::to_owned),
            ..SheetView::default()
        });
        Ok(())
    }

    fn row(&mut self, row: Row) -> Result<()> {
        if let Some(sheet) = self
            .sheets
            .last_mut()
            .filter(|sheet| sheet.rows.len() < self.most_rows)
        {
            sheet.add(&row);
        }
        Ok(())
    }
}

pub(crate) fn view(file: &File, most_rows: usize) -> Result<Vec<SheetView>> {
    let mut viewer = Viewer {
        most_rows,
        sheets: Vec::new(),
    };
    cells::read(&file.bytes, &Default::default(), &mut viewer)?;
    Ok(viewer.sheets)
}

struct Visitor<F>(F);

impl<F: FnMut(&[String])> RowSink for Visitor<F> {
    fn begin_sheet(&mut self, _name: Option<&str>, _is_hidden: bool) -> Result<()> {
        Ok(())
    }

    fn row(&mut self, row: Row) -> Result<()> {
        self.0(&texts_of(&row));
        Ok(())
    }
}

/// Shows `visit` the texts of each row of each sheet, and keeps none.
pub(crate) fn each_row(file: &File, visit: impl FnMut(&[String])) -> Result<()> {
    cells::read(&file.bytes, &Default::default(), &mut Visitor(visit))
}
