//! Files as Python gives them: by a path, or as bytes under a name.

use std::io;
use std::path::Path;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use thermotab::{Date, Disk, Error, Host, InMemory};

/// A built-in name or a path; or, with bytes, what messages and records call them.
#[derive(FromPyObject)]
pub struct Source {
    pub name: String,
    pub content: Option<PyBackedBytes>,
}

/// The sources that have bytes, in front of the disk.
pub struct Overlay(InMemory);

impl Overlay {
    pub fn of<'a>(sources: impl IntoIterator<Item = &'a Source>) -> Self {
        let add = |files: InMemory, source: &Source| match &source.content {
            Some(content) => files.with_file(&source.name, content.to_vec()),
            None => files,
        };
        Self(sources.into_iter().fold(InMemory::default(), add))
    }
}

impl Host for Overlay {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        if self.0.has(path) {
            self.0.read(path, limit)
        } else {
            Disk.read(path, limit)
        }
    }

    fn has(&self, path: &Path) -> bool {
        self.0.has(path) || Disk.has(path)
    }

    fn date(&self) -> Result<Option<Date>, Error> {
        Disk.date()
    }
}
