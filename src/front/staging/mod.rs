//! Writing files so that nothing is lost: all under temporary names first, then each renamed.

mod destination;
mod messages;
#[cfg(windows)]
mod windows;

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, OnceLock, PoisonError};
use std::time::Duration;

use crate::error::{Error, Result};
pub(crate) use destination::{check_destinations, write_failure};

const BUFFER_BYTES: usize = 1 << 16;

/// The temporary files that exist, for Ctrl-C to remove. Renaming holds the lock, and so is never
/// cut short.
static TEMPORARY: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Called once, before the first temporary file is made. The command line then takes over Ctrl-C, which a
/// library must leave to its host.
pub(crate) static BEFORE_FIRST_FILE: OnceLock<fn()> = OnceLock::new();

fn temporary() -> MutexGuard<'static, Vec<PathBuf>> {
    TEMPORARY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes the temporary files, for a program that is about to end. While the guard lives, none is made or renamed.
pub(crate) fn remove_temporary_files() -> impl Sized {
    remove_all(temporary())
}

/// The same for a thread that may itself hold the list of those files. It waits a second at most.
pub(crate) fn remove_temporary_files_if_free() -> Option<impl Sized> {
    for _ in 0..100 {
        if let Ok(paths) = TEMPORARY.try_lock() {
            return Some(remove_all(paths));
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    None
}

fn remove_all(paths: MutexGuard<'static, Vec<PathBuf>>) -> impl Sized {
    for path in paths.iter() {
        _ = fs::remove_file(path);
    }
    paths
}

/// Writes one file, whole or not at all.
pub fn write_file<T>(
    destination: &Path,
    write: impl FnOnce(&mut (dyn Write + Send)) -> Result<T>,
) -> Result<T> {
    let staging = Staging::default();
    let result = staging.write(destination, write)?;
    staging.commit()?;
    Ok(result)
}

/// Files that are written but not yet in place. Dropping it removes them.
#[derive(Default)]
pub(crate) struct Staging(Mutex<Vec<Staged>>);

struct Staged {
    temporary: PathBuf,
    destination: PathBuf,
}

impl Staging {
    pub(crate) fn write<T>(
        &self,
        destination: &Path,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<T>,
    ) -> Result<T> {
        match self.write_temporary(destination, write) {
            Err(Error::Write(error)) => Err(write_failure(destination, &error).into()),
            other => other,
        }
    }

    fn write_temporary<T>(
        &self,
        destination: &Path,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<T>,
    ) -> Result<T> {
        let file = self.create(destination)?;
        let replaced = destination.metadata().ok();
        if let Some(replaced) = &replaced {
            // Before any data, which a private file must never show to others.
            inherit_access(&file, replaced);
        }
        let mut writer = BufWriter::with_capacity(BUFFER_BYTES, &file);
        let result = write(&mut writer)?;
        writer.flush()?;
        if replaced.is_some() {
            // The data must be on the disk before the name that replaces a good file is.
            file.sync_data()?;
        }
        Ok(result)
    }

    fn create(&self, destination: &Path) -> io::Result<File> {
        static FIRST: Once = Once::new();
        if let Some(prepare) = BEFORE_FIRST_FILE.get() {
            FIRST.call_once(prepare);
        }
        let folder = destination
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let mut paths = temporary();
        let (file, path) = tempfile::Builder::new()
            .prefix(".thermotab-")
            .suffix(".tmp")
            .disable_cleanup(true)
            .make_in(folder, create_with_usual_permissions)?
            .into_parts();
        paths.push(path.to_path_buf());
        self.files().push(Staged {
            temporary: path.to_path_buf(),
            destination: destination.to_owned(),
        });
        Ok(file)
    }

    pub(crate) fn commit(self) -> Result<()> {
        let _uninterrupted = temporary();
        for file in self.files().iter() {
            file.put_in_place()
                .map_err(|error| write_failure(&file.destination, &error))?;
        }
        Ok(())
    }

    fn files(&self) -> MutexGuard<'_, Vec<Staged>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Staged {
    fn put_in_place(&self) -> io::Result<()> {
        #[cfg(windows)]
        if windows::replace_file(&self.temporary, &self.destination) {
            return Ok(());
        }
        fs::rename(&self.temporary, &self.destination)
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        let files = std::mem::take(&mut *self.files());
        for file in files {
            _ = fs::remove_file(&file.temporary);
            temporary().retain(|other| *other != file.temporary);
        }
    }
}

fn create_with_usual_permissions(path: &Path) -> io::Result<File> {
    OpenOptions::new().write(true).create_new(true).open(path)
}

/// As far as the file system and the user's rights allow: a flash drive has no owners.
fn inherit_access(file: &File, replaced: &fs::Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        _ = fchown(file, None, Some(replaced.gid()));
        _ = fchown(file, Some(replaced.uid()), None);
    }
    _ = file.set_permissions(replaced.permissions());
}
