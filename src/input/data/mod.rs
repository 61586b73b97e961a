//! The one reader of users' tables.
//!
//! ```text
//! file ─► cells ─► blocks ─► readings
//!                     │
//!                  ledger: what became of every cell that holds a number
//! ```
//!
//! Rows flow through in bounded windows, so little but the file itself stays in memory. An XLS workbook is parsed whole.

mod blocks;
mod cells;
mod heads;
mod ledger;
mod messages;
mod readings;
mod request;
mod view;

use crate::error::Result;
use crate::input::{File, Folder};
use crate::limits;
use crate::message::Message;
use crate::quantity::Property;
pub use cells::Address;
pub(crate) use cells::Sheets;
pub(crate) use heads::{
    Statistic, basis_in, is_air, is_coded, is_no_value, is_phase_head, may_be_standard_uncertainty,
    mentions_limit, names_reference, phase_named,
};
pub(crate) use ledger::Fate;
pub use ledger::{Ledger, LeftOut, Reason};
pub(crate) use readings::{
    Aside, Entry, Field, Given, Held, Outline, OwnLimit, OwnUncertainty, Reading, Role, Series,
    Sink, Stated, WrittenInputs,
};
pub(crate) use request::{Misfit, Naming, Request, Wanted, column_flag};
pub use view::{ColumnView, SheetView};
pub(crate) use view::{each_row, view};

/// All that is known of a file once its readings have gone to the sink.
#[derive(Clone, Debug, Default)]
pub(crate) struct FileSummary {
    pub ledger: Ledger,
    /// Which columns and units were taken, each with the file and sheet that it is about.
    pub remarks: Vec<(String, Message)>,
    /// The first line of words above the first table.
    pub title: Option<String>,
    pub sheets: Vec<SheetView>,
    /// The heads of each table, column by column, with its sheet. Those that repeat stand once.
    pub heads: Vec<(Option<String>, Vec<String>)>,
    /// The flags for T or p without which some table had no states.
    pub needed_flags: Vec<Property>,
    /// Those that took the place of what a title states.
    pub overruling_flags: Vec<Property>,
}

impl FileSummary {
    /// Marks in the views what was not judged, once every number has met its fate.
    pub(crate) fn close(&mut self) {
        for sheet in &mut self.sheets {
            sheet.mark_gaps(&self.ledger);
        }
        self.ledger.close();
    }
}

pub(crate) fn open(folder: Folder<'_>, path: &std::path::Path) -> Result<File> {
    Ok(folder.read(path, limits::DATA_BYTES, messages::split_the_table())?)
}

pub(crate) fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<File> {
    if bytes.len() as u64 > limits::DATA_BYTES {
        return Err(super::messages::too_large(
            name,
            limits::DATA_BYTES >> 20,
            messages::split_the_table(),
        )
        .into());
    }
    Ok(File {
        path: name.into(),
        bytes,
    })
}

pub(crate) fn read(file: &File, request: &Request, sink: &mut dyn Sink) -> Result<FileSummary> {
    let name = file.path.display().to_string();
    let mut scanner = blocks::Scanner::new(&name, request, sink);
    cells::read(&file.bytes, &request.sheets, &mut scanner)
        .map_err(|error| error.in_file(&name))?;
    scanner.finish()
}

/// The file and sheet, for messages.
pub(crate) fn place(file: &str, sheet: Option<&str>) -> String {
    match sheet {
        Some(sheet) => format!("{file} [{}]", crate::message::printable(sheet)),
        None => file.to_owned(),
    }
}
