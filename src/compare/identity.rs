//! What this program is, and the checksums by which a record names a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

use serde_json::{Value, json};

use crate::error::Error;
use crate::fluid::FLUIDS;
use crate::input::{file_name, sha256_of_stream, unreadable};

/// The file that holds this code, if that is not the running executable. Under Python, that is the interpreter.
pub(crate) static PROGRAM_FILE: OnceLock<PathBuf> = OnceLock::new();

static EXECUTABLE: LazyLock<Option<String>> = LazyLock::new(|| {
    let path = PROGRAM_FILE.get().cloned();
    let path = path.or_else(|| std::env::current_exe().ok())?;
    sha256_of_stream(File::open(path).ok()?).ok()
});

/// A file, by its name and its SHA-256.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checksum {
    /// Without its folder.
    pub name: String,
    /// In small hexadecimal digits.
    pub sha256: String,
}

impl Checksum {
    /// Reads the file at this path, which may be of any size.
    pub fn of_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let open = || -> io::Result<Box<dyn Read>> {
            // A pipe or a device may never end.
            if !path.metadata()?.is_file() {
                return Err(io::ErrorKind::InvalidInput.into());
            }
            Ok(Box::new(File::open(path)?))
        };
        let sha256 = open().and_then(sha256_of_stream);
        Ok(Self {
            name: file_name(path),
            sha256: sha256.map_err(|error| unreadable(path, &error))?,
        })
    }

    pub(crate) fn json(&self) -> Value {
        json!({ "name": self.name, "sha256": self.sha256 })
    }
}

/// The name, the version and the checksums of the program that is running.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Identity {
    /// Always `thermotab`.
    pub name: &'static str,
    /// Such as `0.1.1`.
    pub version: &'static str,
    /// The SHA-256 of the running executable, which for the library is the program that holds it. None if
    /// the system does not let it be read.
    pub executable: Option<String>,
    /// The files of the built-in fluids, by their built-in names.
    pub fluids: Vec<Checksum>,
}

impl Identity {
    /// Reads the executable, the first time that it is asked for.
    pub fn current() -> Self {
        let checksum = |source: crate::input::Source| Checksum {
            name: source.name,
            sha256: source.sha256,
        };
        Self {
            name: env!("CARGO_PKG_NAME"),
            version: env!("CARGO_PKG_VERSION"),
            executable: EXECUTABLE.clone(),
            fluids: FLUIDS
                .files
                .iter()
                .map(|file| checksum(file.source()))
                .collect(),
        }
    }

    /// For programs.
    pub fn json(&self) -> String {
        let mut all = self.brief_json();
        all["fluids"] = self.fluids.iter().map(Checksum::json).collect();
        format!("{all:#}\n")
    }

    /// Without the fluids.
    pub(crate) fn brief_json(&self) -> Value {
        json!({ "name": self.name, "version": self.version, "sha256": self.executable })
    }
}
