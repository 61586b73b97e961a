//! The public face of a grid: from its file to documents.

mod built_in;
mod file;
mod messages;
mod template;
mod write;

use std::fmt;
use std::path::{Path, PathBuf};

use crate::error::Error;
use crate::input::{Disk, Folder, Host, Source};
use crate::message::Language;
use crate::spec::{self, GRIDS, GridSpec};
pub use built_in::{BuiltInFile, BuiltInKind};
pub use file::GridFile;
pub use template::Template;
pub(crate) use write::write_document;
pub use write::{Format, Remark, Warning, Written};

/// A validated grid, with its fluid and template.
///
/// ```
/// use thermotab::{Format, Grid};
///
/// let grid = Grid::from_toml(
///     r#"
///     fluid = "ethanol"
///     [[table]]
///     kind = "isobars"
///     pressures = "1 atm"
///     temperatures = ["15 °C", "25 °C"]
///     "#,
/// )?;
/// let mut csv = Vec::new();
/// grid.write(Format::Csv { table: 0 }, &mut csv)?;
/// assert!(csv.starts_with(b"T [K],p [MPa],phase,rho [kg/m3],u_rho [%]"));
/// # Ok::<(), thermotab::Error>(())
/// ```
pub struct Grid(pub(crate) GridSpec);

impl Grid {
    /// A built-in grid, or else the file at this path. [`GridFile`] does the same in two steps.
    pub fn open(name_or_path: impl AsRef<Path>, host: &dyn Host) -> Result<Self, Error> {
        GridFile::open(name_or_path, host)?.load(None, host)
    }

    /// What [`open`](Self::open) gives for a file of this name and these bytes.
    pub fn from_bytes(
        name: &str,
        bytes: impl Into<Vec<u8>>,
        host: &dyn Host,
    ) -> Result<Self, Error> {
        GridFile::from_bytes(name, bytes)?.load(None, host)
    }

    /// A built-in grid, such as `"ethanol-control"`.
    pub fn built_in(name: &str) -> Result<Self, Error> {
        if !GridFile::is_built_in(name) {
            return Err(GRIDS.unknown(name).into());
        }
        Self::open(name, &Disk)
    }

    /// A grid from its TOML file.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        GridSpec::load(&Folder::current(&Disk).source(path)?, None, &Disk).map(Self)
    }

    /// A grid from the text of a grid file. Paths in it start at the current folder.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        GridSpec::load(&Source::from_text("<text>", text), None, &Disk).map(Self)
    }

    /// The text of a small grid to start from, with comments in this language.
    pub fn starter(language: Language) -> &'static str {
        match language {
            Language::Russian => include_str!("../../../grids/starter/ru.toml"),
            Language::English => include_str!("../../../grids/starter/en.toml"),
        }
    }

    /// The JSON Schema of a grid file, for editors.
    pub fn json_schema() -> String {
        spec::json_schema()
    }

    /// The kinds, properties and units that a form for grids may offer, named in this language.
    #[doc(hidden)]
    pub fn vocabulary(language: Language) -> serde_json::Value {
        spec::vocabulary(language)
    }

    /// Replaces the grid's template with a built-in one, or with the file at this path.
    pub fn with_template(mut self, template: &str) -> Result<Self, Error> {
        self.set_template(&Template::open(template, &Disk)?);
        Ok(self)
    }

    /// Replaces the grid's template.
    pub fn set_template(&mut self, template: &Template) {
        self.0.template = self.0.letterhead.over(template.0.clone());
    }

    /// What its outputs are called: the file's name without its folder and extension, or the built-in name.
    pub fn name(&self) -> String {
        match self.0.source.path.as_deref().and_then(Path::file_stem) {
            Some(stem) => stem.to_string_lossy().into_owned(),
            None => self.source_name().to_owned(),
        }
    }

    /// How messages call it: its path, or its built-in name.
    pub fn source_name(&self) -> &str {
        &self.0.source.name
    }

    /// Every file that was read: the grid, its fluid, its templates and its data.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.0.inputs().map(PathBuf::as_path)
    }

    /// What the file of this format is called.
    pub fn file_name(&self, format: Format) -> String {
        match format {
            Format::Csv { table } => format!("{}-{}.csv", self.name(), table + 1),
            _ => format!("{}.{}", self.name(), format.extension()),
        }
    }

    /// How many tables of values and diagrams the grid has. The other parts of a publication are not counted.
    pub fn table_count(&self) -> usize {
        self.0.tables.len()
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Grid").field(&self.0.source.name).finish()
    }
}
