//! The files that a job writes: their names, their formats, and whether they may be written.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use time::OffsetDateTime;

use super::messages;
use super::staging::{self, Staging};
use crate::error::{Problem, Result};
use crate::input::parse_date;
use crate::{Date, Disk, Format, Grid, Host, Language, Progress, Remark, Template, Written};

/// A format, as the user names it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
#[expect(missing_docs, reason = "they would become the help of `--format`")]
pub enum FileKind {
    Xlsx,
    Pdf,
    Docx,
    Csv,
    Json,
}

impl FileKind {
    /// The kind of this name, in any letter case.
    pub fn named(name: &str) -> Result<Self, Problem> {
        Self::from_str(name.trim(), true).map_err(|_| messages::unknown_format(name))
    }

    fn formats(self, grid: &Grid) -> Vec<Format> {
        match self {
            Self::Xlsx => vec![Format::Xlsx],
            Self::Pdf => vec![Format::Pdf],
            Self::Docx => vec![Format::Docx],
            Self::Json => vec![Format::Json],
            // With no table, writing the first says so.
            Self::Csv => (0..grid.table_count().max(1))
                .map(|table| Format::Csv { table })
                .collect(),
        }
    }
}

/// A grid and the files to make of it.
pub struct GridFiles {
    /// What they are made of.
    pub grid: Grid,
    /// In the order of their kinds.
    pub files: Vec<(Format, PathBuf)>,
}

impl GridFiles {
    /// Refuses a format that cannot hold the grid.
    pub fn plan(grid: Grid, kinds: &[FileKind], folder: &Path) -> Result<Self> {
        let mut files = Vec::new();
        for kind in BTreeSet::from_iter(kinds) {
            for format in kind.formats(&grid) {
                grid.check_size(format)?;
                files.push((format, folder.join(grid.file_name(format))));
            }
        }
        Ok(Self { grid, files })
    }

    /// Refuses files that cannot be written, or that one of the grids reads.
    pub fn check_destinations(all: &[Self]) -> Result<()> {
        let files = all.iter().flat_map(|own| &own.files);
        let inputs = all.iter().flat_map(|own| own.grid.inputs());
        staging::check_destinations(files.map(|(_, path)| path), inputs)
    }

    /// Writes every file or none, telling `on_start` of each. Returns what arose with each file of each grid.
    pub fn write_all(
        all: &[Self],
        progress: &dyn Progress,
        on_start: impl Fn(&Path),
    ) -> Result<Vec<Vec<Written>>> {
        let (staging, mut written) = (Staging::default(), Vec::new());
        for Self { grid, files } in all {
            let write = |(format, path): &(Format, PathBuf)| {
                on_start(path);
                staging.write(path, |writer| {
                    grid.write_with_progress(*format, writer, progress)
                })
            };
            written.push(files.iter().map(write).collect::<Result<_>>()?);
        }
        staging.commit()?;
        Ok(written)
    }

    /// How the grid was read, and what the notes mean that arose as its files were `written`.
    pub fn remarks(&self, written: &[Written], language: Language) -> Vec<Remark> {
        let notes: Vec<_> = written.iter().flat_map(|file| file.notes.clone()).collect();
        self.grid.remarks(&notes, language)
    }
}

/// The file of a record that is asked for, and known to be writable.
pub struct ReportFile<'a> {
    /// Where it goes.
    pub path: &'a Path,
    /// What its name asks for.
    pub format: Format,
    /// How it looks.
    pub template: Template,
}

impl<'a> ReportFile<'a> {
    /// `inputs` are the files that the job reads, which the record may not replace.
    pub fn plan(
        path: Option<&'a Path>,
        template: &str,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Option<Self>> {
        let Some(path) = path else {
            return Ok(None);
        };
        let format = format_of(path)?;
        let template = Template::open(template, &Disk)?;
        staging::check_destinations([path], inputs)?;
        staging::check_destinations([path], template.inputs())?;
        Ok(Some(Self {
            path,
            format,
            template,
        }))
    }
}

fn format_of(path: &Path) -> Result<Format, Problem> {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    match extension.to_lowercase().as_str() {
        "pdf" => Ok(Format::Pdf),
        "xlsx" => Ok(Format::Xlsx),
        "docx" => Ok(Format::Docx),
        _ => Err(messages::unknown_report_format(path)),
    }
}

/// Refuses a file of JUnit results that cannot be written, or is one of the `inputs`.
pub fn plan_junit(
    path: Option<&Path>,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<()> {
    // The flag takes a value, so `--junit answer.csv` may be a slip that would cost the answer.
    let is_xml = |path: &Path| {
        path.extension()
            .is_some_and(|own| own.eq_ignore_ascii_case("xml"))
    };
    if let Some(path) = path.filter(|path| !is_xml(path)) {
        return Err(messages::not_xml(path).into());
    }
    staging::check_destinations(path, inputs)
}

/// The date that the user has typed, or else that of `SOURCE_DATE_EPOCH`.
pub fn date_of_record(typed: Option<&str>) -> Result<Option<Date>> {
    match typed {
        Some(text) => Ok(Some(parse_date(text)?)),
        None => Disk.date(),
    }
}

/// Today's local date, for a record whose date is not given.
pub fn today() -> Date {
    let now = OffsetDateTime::now_local().unwrap_or_else(|_| OffsetDateTime::now_utc());
    now.date()
}
