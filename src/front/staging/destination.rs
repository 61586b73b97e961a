//! Whether a file may be written, and if not, why.

use std::fs::OpenOptions;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

use super::messages;
use crate::{Error, Problem};

/// The error of Windows for a file that another program has open.
const SHARING_VIOLATION: i32 = 32;

pub(crate) fn write_failure(path: &Path, error: &io::Error) -> Problem {
    match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            messages::no_space(path, error)
        }
        _ if cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION) => {
            messages::held_open(path)
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            messages::not_allowed(path, error)
        }
        _ => messages::unwritable(path, error),
    }
}

/// Refuses destinations that are inputs, or that cannot be replaced.
pub(crate) fn check_destinations(
    destinations: impl IntoIterator<Item = impl AsRef<Path>>,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<(), Error> {
    let inputs: Vec<PathBuf> = inputs
        .into_iter()
        .filter_map(|path| path.as_ref().canonicalize().ok())
        .collect();
    let problems: Vec<Problem> = destinations
        .into_iter()
        .filter_map(|path| check_destination(path.as_ref(), &inputs).err())
        .collect();
    if problems.is_empty() {
        Ok(())
    } else {
        Err(Error::Input(problems))
    }
}

fn check_destination(path: &Path, inputs: &[PathBuf]) -> Result<(), Problem> {
    let Ok(existing) = resolve(path).canonicalize() else {
        return Ok(());
    };
    if inputs.contains(&existing) {
        return Err(messages::replaces_input(path));
    }
    let metadata = existing.metadata();
    let metadata = metadata.map_err(|error| write_failure(path, &error))?;
    if !metadata.is_file() {
        return Err(messages::not_a_file(path));
    }
    if metadata.permissions().readonly() {
        return Err(messages::read_only(path));
    }
    // On Windows this fails while Excel has the file open.
    match OpenOptions::new().write(true).open(existing) {
        Ok(_) => Ok(()),
        Err(error) => Err(write_failure(path, &error)),
    }
}

/// Where a path will lead once its folders are made: `new/../x` is `x`.
fn resolve(path: &Path) -> PathBuf {
    let mut resolved = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir && !resolved.join(part).exists() {
            resolved.pop();
        } else {
            resolved.push(part);
        }
    }
    resolved
}
