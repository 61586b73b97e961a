//! The parts of a zipped workbook, within the limit on their size.

use std::io::{self, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::messages;
use crate::error::Problem;
use crate::limits;

pub(super) fn unreadable(cause: impl std::fmt::Display) -> Problem {
    messages::unreadable_workbook(cause.to_string())
}

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
        if archive
            .decompressed_size()
            .is_some_and(|size| size > u128::from(limits::DATA_BYTES))
        {
            return Err(too_large());
        }
        Ok(Self(archive))
    }

    /// Writers differ in case and in slashes.
    fn find(&self, name: &str) -> Option<usize> {
        let is_it = |own: &str| own.replace('\\', "/").eq_ignore_ascii_case(name);
        (0..self.0.len()).find(|index| self.0.name_for_index(*index).is_some_and(is_it))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(super) fn has_folder(&self, name: &str) -> bool {
        let is_in = |path: &str| {
            path.split(['/', '\\'])
                .next()
                .is_some_and(|own| own.eq_ignore_ascii_case(name))
        };
        self.0.file_names().any(is_in)
    }

    pub(super) fn begins_with(&mut self, name: &str, text: &str) -> bool {
        let mut start = vec![0; text.len()];
        let part = self.part(name).ok().flatten();
        part.is_some_and(|mut part| part.read_exact(&mut start).is_ok() && start == text.as_bytes())
    }

    pub(super) fn part(&mut self, name: &str) -> Result<Option<impl io::BufRead>, Problem> {
        let Some(index) = self.find(name) else {
            return Ok(None);
        };
        let part = self.0.by_index(index).map_err(unreadable)?;
        Ok(Some(BufReader::new(part)))
    }

    /// Unpacks everything once, since the stated sizes may be false. Returns the count of `row_ends`.
    pub(super) fn measure(&mut self, row_ends: &[&[u8]]) -> Result<usize, Problem> {
        let (mut bytes_left, mut rows) = (limits::DATA_BYTES, 0);
        for index in 0..self.0.len() {
            let part = self.0.by_index(index).map_err(unreadable)?;
            let own = count(part, row_ends, &mut bytes_left)?;
            if own > limits::SHEET_ROWS as usize {
                return Err(messages::sheet_too_long(limits::SHEET_ROWS));
            }
            rows += own;
        }
        Ok(rows)
    }
}

fn count(mut part: impl Read, tags: &[&[u8]], bytes_left: &mut u64) -> Result<usize, Problem> {
    const CHUNK_BYTES: u64 = 1 << 16;
    let longest = tags.iter().map(|tag| tag.len()).max().unwrap_or(0);
    let (mut chunk, mut found) = (Vec::new(), 0);
    loop {
        // The end of the last chunk is kept, since a tag may lie across two.
        chunk.drain(..chunk.len().saturating_sub(longest));
        let kept = chunk.len();
        let size = part
            .by_ref()
            .take(CHUNK_BYTES)
            .read_to_end(&mut chunk)
            .map_err(unreadable)?;
        if size == 0 {
            return Ok(found);
        }
        *bytes_left = bytes_left.checked_sub(size as u64).ok_or_else(too_large)?;
        for tag in tags {
            found += memchr::memmem::find_iter(&chunk, tag)
                .filter(|at| at + tag.len() > kept)
                .count();
        }
    }
}

fn too_large() -> Problem {
    messages::unpacked_too_large(limits::DATA_BYTES >> 20)
}
