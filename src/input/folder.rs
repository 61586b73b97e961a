//! Reading the files that a user names, through a [`Host`].

use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::{Host, Source, messages};
use crate::error::Problem;
use crate::limits;
use crate::message::Message;

/// Of tables of data, which are no TOML files.
const TABLE_EXTENSIONS: [&str; 6] = ["xlsx", "xlsm", "xlsb", "xls", "ods", "csv"];

/// Where relative paths start.
#[derive(Clone, Copy)]
pub(crate) struct Folder<'a> {
    pub host: &'a dyn Host,
    path: &'a Path,
}

/// A file that has been read.
pub(crate) struct File {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

impl<'a> Folder<'a> {
    pub(crate) fn current(host: &'a dyn Host) -> Self {
        Self {
            host,
            path: Path::new(""),
        }
    }

    /// The folder that holds this file.
    pub(crate) fn of(source: &'a Source, host: &'a dyn Host) -> Self {
        let parent = source.path.as_deref().and_then(Path::parent);
        Self {
            host,
            path: parent.unwrap_or(Path::new("")),
        }
    }

    /// The path of a name written with either kind of slash.
    pub(crate) fn path(&self, written: impl AsRef<Path>) -> PathBuf {
        let literal = self.path.join(&written);
        match written.as_ref().to_str() {
            Some(text) if !self.host.has(&literal) => self
                .path
                .join(text.replace('\\', std::path::MAIN_SEPARATOR_STR)),
            _ => literal,
        }
    }

    /// `remedy` is the help for a file of more than `limit` bytes.
    pub(crate) fn read(
        &self,
        written: impl AsRef<Path>,
        limit: u64,
        remedy: Message,
    ) -> Result<File, Problem> {
        let path = self.path(written);
        match self.host.read(&path, limit) {
            Ok(bytes) => Ok(File { path, bytes }),
            Err(error) => Err(match error.kind() {
                ErrorKind::FileTooLarge => messages::too_large(&path, limit >> 20, remedy),
                _ => unreadable(&path, &error),
            }),
        }
    }

    /// A grid, template or fluid file.
    pub(crate) fn source(&self, written: impl AsRef<Path>) -> Result<Source, Problem> {
        let written = written.as_ref();
        // By its name, since a workbook is often too large to be read at all.
        if has_extension(written, &TABLE_EXTENSIONS) {
            return Err(messages::table_for_toml(written));
        }
        match self.read(written, limits::TOML_BYTES, messages::shorten_toml()) {
            Ok(file) => Source::decode(file),
            Err(problem) => Err(self.misnamed(written).unwrap_or(problem)),
        }
    }

    /// Explains a missing TOML file by one of nearly its name. Windows hides extensions, and
    /// Notepad adds its own.
    pub(crate) fn misnamed(&self, written: &Path) -> Option<Problem> {
        if self.host.has(&self.path(written)) {
            return None;
        }
        let name = written.to_str()?;
        let with_toml = format!("{}.toml", name.strip_suffix(".toml").unwrap_or(name));
        let is_there = |name: &str| self.host.has(&self.path(name));
        if is_there(&with_toml) {
            return Some(messages::extension_left_out(name, with_toml));
        }
        let saved = [".txt", ".toml"].map(|added| format!("{with_toml}{added}"));
        let saved = saved.into_iter().find(|saved| is_there(saved))?;
        Some(messages::extension_added(name, saved, with_toml))
    }
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let own = path.extension().unwrap_or_default();
    extensions
        .iter()
        .any(|extension| own.eq_ignore_ascii_case(extension))
}

impl File {
    /// The name without its folder, so that documents do not depend on where they were built.
    pub(crate) fn name(&self) -> String {
        file_name(&self.path)
    }

    pub(crate) fn sha256(&self) -> String {
        sha256(&self.bytes)
    }
}

pub(crate) fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Problem {
    match error.kind() {
        ErrorKind::InvalidInput => messages::not_a_file(path),
        _ => messages::unreadable(path, error),
    }
}

pub(super) fn sha256(bytes: &[u8]) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

pub(crate) fn sha256_of_stream(stream: impl Read) -> io::Result<String> {
    const BLOCK_BYTES: usize = 1 << 16;
    let (mut stream, mut hasher) = (BufReader::with_capacity(BLOCK_BYTES, stream), Sha256::new());
    loop {
        let block = stream.fill_buf()?;
        if block.is_empty() {
            return Ok(hexadecimal(&hasher.finalize()));
        }
        hasher.update(block);
        let length = block.len();
        stream.consume(length);
    }
}

fn hexadecimal(digest: &[u8]) -> String {
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}
