//! All that the library asks of the machine: files by name, and the date.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use time::Date;

use super::date;
use crate::error::Error;

/// Where the files that a grid or a template names come from, and the date of a document that states none.
///
/// [`Disk`] is the file system. [`InMemory`] allows no access to it.
pub trait Host: Sync {
    /// The bytes of a file. One longer than `limit` fails with [`ErrorKind::FileTooLarge`].
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>>;

    /// Whether [`read`](Self::read) would find a file.
    fn has(&self, path: &Path) -> bool;

    /// The date of a document that states none.
    fn date(&self) -> Result<Option<Date>, Error> {
        Ok(None)
    }
}

/// The file system, and the date of `SOURCE_DATE_EPOCH`. The clock is never read.
#[derive(Clone, Copy, Debug)]
pub struct Disk;

impl Host for Disk {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let metadata = path.metadata()?;
        // A pipe or a device may never end.
        if !metadata.is_file() {
            return Err(ErrorKind::InvalidInput.into());
        }
        within(limit, metadata.len())?;
        let mut bytes = Vec::with_capacity(metadata.len() as usize);
        // The file may have grown since it was measured.
        File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
        within(limit, bytes.len() as u64)?;
        Ok(bytes)
    }

    fn has(&self, path: &Path) -> bool {
        path.is_file()
    }

    fn date(&self) -> Result<Option<Date>, Error> {
        match std::env::var("SOURCE_DATE_EPOCH") {
            Ok(seconds) if !seconds.is_empty() => Ok(Some(date::from_epoch(&seconds)?)),
            _ => Ok(None),
        }
    }
}

/// Files held in memory. A path finds the file of its last part, whatever folder it names.
#[derive(Clone, Debug, Default)]
pub struct InMemory(BTreeMap<String, Vec<u8>>);

impl InMemory {
    /// Adds a file, in place of any other of this name.
    pub fn with_file(mut self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(last_part(name).to_owned(), bytes.into());
        self
    }

    fn find(&self, path: &Path) -> Option<&Vec<u8>> {
        self.0.get(last_part(path.to_str()?))
    }
}

impl Host for InMemory {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let bytes = self.find(path).ok_or(ErrorKind::NotFound)?;
        within(limit, bytes.len() as u64)?;
        Ok(bytes.clone())
    }

    fn has(&self, path: &Path) -> bool {
        self.find(path).is_some()
    }
}

pub(crate) fn last_part(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

pub(crate) fn within(limit: u64, length: u64) -> io::Result<()> {
    if length > limit {
        Err(ErrorKind::FileTooLarge.into())
    } else {
        Ok(())
    }
}
