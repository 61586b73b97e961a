//! A grid file that has been read, and not yet judged.

use std::path::Path;

use super::{Grid, Template};
use crate::error::Error;
use crate::fluid::{FLUIDS, misnamed_solution};
use crate::input::{FileKind, Folder, Host, InMemory, Source};
use crate::spec::{GRIDS, GridSpec};

/// The text of a grid, from which [`load`](Self::load) makes a [`Grid`].
#[derive(Clone, Debug)]
pub struct GridFile(Source);

impl GridFile {
    /// A built-in grid, or else the file at this path. A fluid, built in or not, stands for its reference book.
    pub fn open(name_or_path: impl AsRef<Path>, host: &dyn Host) -> Result<Self, Error> {
        let (path, folder) = (name_or_path.as_ref(), Folder::current(host));
        let source = match path.to_str() {
            Some(name) => match FLUIDS.find(name).filter(|_| !host.has(path)) {
                Some(fluid) => fluid.source(),
                None if !host.has(path)
                    && let Some(problem) = misnamed_solution(name) =>
                {
                    return Err(problem.into());
                }
                None => GRIDS.open(name, folder)?,
            },
            None => folder.source(path)?,
        };
        Ok(Self(source))
    }

    /// What [`open`](Self::open) gives for a file of this name and these bytes.
    pub fn from_bytes(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Self, Error> {
        let host = InMemory::default().with_file(name, bytes);
        Ok(Self(Folder::current(&host).source(name)?))
    }

    /// Whether [`open`](Self::open) takes this name without looking for a file.
    pub fn is_built_in(name: &str) -> bool {
        GRIDS.find(name).or(FLUIDS.find(name)).is_some()
    }

    /// How messages call it: its path, or its built-in name.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// What the file holds.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Whether it is meant as a grid, sound or not. A template or a fluid file is not.
    pub fn is_grid(&self) -> bool {
        GridSpec::is_meant(&self.0)
    }

    pub(crate) fn is_fluid(&self) -> bool {
        matches!(GridSpec::kind_meant(&self.0), Some(FileKind::Fluid))
    }

    /// Validates it. `host` has the files that it names. With a `template`, the grid's own is never opened.
    pub fn load(&self, template: Option<&Template>, host: &dyn Host) -> Result<Grid, Error> {
        GridSpec::load(&self.0, template.map(|template| &template.0), host).map(Grid)
    }
}
