//! Replacing a file on Windows, where a plain renaming loses its access rights.

use std::os::windows::ffi::OsStrExt;
use std::path::Path;
use std::ptr;

use windows_sys::Win32::Storage::FileSystem::{REPLACEFILE_IGNORE_MERGE_ERRORS, ReplaceFileW};

/// Puts a file in another's place with that one's access rights. False if it could not.
pub(super) fn replace_file(replacement: &Path, replaced: &Path) -> bool {
    let [replacement, replaced] = [replacement, replaced].map(wide);
    // SAFETY: both names end with a zero and outlive the call; the rest may be null.
    let status = unsafe {
        ReplaceFileW(
            replaced.as_ptr(),
            replacement.as_ptr(),
            ptr::null(),
            REPLACEFILE_IGNORE_MERGE_ERRORS,
            ptr::null(),
            ptr::null(),
        )
    };
    status != 0
}

fn wide(path: &Path) -> Vec<u16> {
    path.as_os_str().encode_wide().chain([0]).collect()
}
