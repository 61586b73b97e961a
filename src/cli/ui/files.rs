//! The files of one request.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::Path;

use axum::body::Bytes;

use crate::Host;
use crate::input::{last_part, within};

/// A path finds the file that was sent under it, or else the only one of its last part.
#[derive(Default)]
pub(super) struct Files(BTreeMap<String, Bytes>);

impl Files {
    pub(super) fn add(&mut self, path: &str, bytes: Bytes) {
        self.0.insert(with_slashes(path), bytes);
    }

    pub(super) fn total_length(&self) -> usize {
        self.0.values().map(Bytes::len).sum()
    }

    fn find(&self, path: &Path) -> Option<&Bytes> {
        let path = with_slashes(path.to_str()?);
        self.0.get(&path).or_else(|| {
            let mut namesakes = self
                .0
                .iter()
                .filter(|(own, _)| last_part(own) == last_part(&path));
            let (_, bytes) = namesakes.next()?;
            namesakes.next().is_none().then_some(bytes)
        })
    }
}

impl Host for Files {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let bytes = self.find(path).ok_or(ErrorKind::NotFound)?;
        within(limit, bytes.len() as u64)?;
        Ok(bytes.to_vec())
    }

    fn has(&self, path: &Path) -> bool {
        self.find(path).is_some()
    }
}

pub(super) fn with_slashes(path: &str) -> String {
    path.replace('\\', "/")
}
