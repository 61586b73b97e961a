//! What a file that a user hands over is for.

use std::path::Path;

use crate::document::Logo;
use crate::error::Problem;
use crate::input::{FileKind, Folder, Host};
use crate::spec::{GridSpec, Letterhead};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Grid,
    Fluid,
    Template,
    Logo,
    /// A table of data, or what cannot be told.
    Other,
}

impl Purpose {
    /// By what the file holds, sound or not.
    pub(crate) fn of(path: &str, host: &dyn Host) -> Self {
        let bytes = host.read(Path::new(path), u64::MAX).unwrap_or_default();
        if Logo::is_meant(&bytes) {
            return Self::Logo;
        }
        let source = Folder::current(host).source(path).ok();
        match source.as_ref().and_then(GridSpec::kind_meant) {
            Some(FileKind::Grid) => Self::Grid,
            Some(FileKind::Fluid) => Self::Fluid,
            Some(FileKind::Template) => Self::Template,
            None => Self::Other,
        }
    }
}

/// Refuses a picture that some format could not show.
pub(crate) fn check_logo(path: &str, host: &dyn Host) -> Result<(), Problem> {
    Letterhead::open_logo(path, Folder::current(host)).map(drop)
}
