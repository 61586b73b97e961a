//! Any file format as rows of cells: what a person sees in each, and with which digits.

mod archive;
mod binary;
mod cell;
mod dialect;
mod kind;
mod lettering;
mod number_format;
mod ods;
mod text;
mod xlsx;
mod xml;

use std::fmt;

use super::messages;
use crate::error::{Problem, Result};
use crate::input::{encoding, suggest};
use crate::limits;
use crate::quantity::fold;
pub(super) use cell::{Cell, Content, Numeral};
use kind::Kind;

/// Rows that may stand above the data, besides the limit on those.
const TITLE_ROWS: usize = 100;

/// The place of a cell. `Display` shows it as spreadsheets do: `C4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Address {
    /// Counted from 1. In a text file it is the line.
    pub row: u32,
    /// Counted from 1.
    pub column: u32,
}

impl Address {
    /// The letters of a column that is counted from 0.
    pub(crate) fn letters(index: u32) -> String {
        let last = char::from(b'A' + (index % 26) as u8);
        match index / 26 {
            0 => last.to_string(),
            higher => format!("{}{last}", Self::letters(higher - 1)),
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", Self::letters(self.column - 1), self.row)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    /// Counted from 1.
    pub line: u32,
    pub is_comment: bool,
    /// Those that hold something, from left to right.
    pub cells: Vec<Cell>,
}

impl Row {
    pub(super) fn at(&self, column: u32) -> Option<&Cell> {
        let index = self.cells.binary_search_by_key(&column, |cell| cell.column);
        index.ok().map(|index| &self.cells[index])
    }

    pub(super) fn numeral_at(&self, column: u32) -> Option<&Numeral> {
        self.at(column)?.numeral()
    }

    pub(super) fn numbers(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| cell.numeral().is_some())
    }

    pub(super) fn has_numbers(&self) -> bool {
        self.numbers().next().is_some()
    }

    pub(super) fn texts(&self) -> impl DoubleEndedIterator<Item = (u32, &str)> + Clone {
        self.cells
            .iter()
            .filter_map(|cell| Some((cell.column, cell.text()?)))
    }
}

/// Takes the rows of a file, sheet by sheet.
pub(super) trait RowSink {
    /// `name` is none for a text file.
    fn begin_sheet(&mut self, name: Option<&str>, is_hidden: bool) -> Result<()>;

    /// No row is empty.
    fn row(&mut self, row: Row) -> Result<()>;
}

/// The worksheets to read. By default they are all.
#[derive(Clone, Default)]
pub(crate) struct Sheets {
    /// The one to read, even if it is hidden.
    pub only: Option<String>,
    pub skipped: Vec<String>,
}

pub(super) fn read(bytes: &[u8], sheets: &Sheets, sink: &mut dyn RowSink) -> Result<()> {
    match kind::of(bytes)? {
        Kind::Text => {
            let text = encoding::decode(bytes)?;
            kind::refuse_markup(&text)?;
            text::read(&text, sink)
        }
        Kind::Xlsx => xlsx::read(bytes, sheets, sink),
        Kind::Ods => ods::read(bytes, sheets, sink),
        kind @ (Kind::Xls | Kind::Xlsb) => binary::read(bytes, kind, sheets, sink),
    }
}

fn check_row_count(rows: usize) -> Result<(), Problem> {
    if rows > limits::DATA_ROWS + TITLE_ROWS {
        return Err(messages::too_many_rows(limits::DATA_ROWS));
    }
    Ok(())
}

/// A worksheet's name, whether it is hidden, and what else its format needs to find it.
struct SheetEntry<T> {
    name: String,
    is_hidden: bool,
    key: T,
}

impl Sheets {
    pub(super) fn skips(&self, name: &str) -> bool {
        self.skipped.iter().any(|own| fold(own) == fold(name))
    }

    /// Those to read, or to count if they are skipped. A name that no sheet has is refused.
    fn choose<T>(&self, mut all: Vec<SheetEntry<T>>) -> Result<Vec<SheetEntry<T>>, Problem> {
        let place = |wanted: &String| {
            let found = all
                .iter()
                .position(|sheet| fold(&sheet.name) == fold(wanted));
            let names = all.iter().map(|sheet| sheet.name.as_str());
            found.ok_or_else(|| messages::no_such_sheet(wanted, suggest(wanted, names)))
        };
        for name in &self.skipped {
            place(name)?;
        }
        Ok(match self.only.as_ref().map(place).transpose()? {
            Some(index) => vec![SheetEntry {
                is_hidden: false,
                ..all.swap_remove(index)
            }],
            None => all,
        })
    }
}
