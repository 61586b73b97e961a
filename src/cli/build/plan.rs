//! Which grids to build, and into which files.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::{Build, FileKind, messages};
use crate::cli::init::STARTER_NAME;
use crate::cli::{console, staging};
use crate::{Disk, Error, Format, Grid, GridFile, Template};

/// A grid and the files to make of it.
pub(super) struct Job {
    pub grid: Grid,
    pub files: Vec<(Format, PathBuf)>,
}

/// Reads every grid and checks every destination, so that bad input stops the build before
/// anything is written.
pub(super) fn jobs(arguments: &Build) -> Result<Vec<Job>, Error> {
    let template = arguments.template.as_deref();
    let template = template
        .map(|name| Template::open(name, &Disk))
        .transpose()?;
    let (mut jobs, mut problems) = (Vec::new(), Vec::new());
    for file in grid_files(arguments) {
        match file.and_then(|file| job(&file, template.as_ref(), arguments)) {
            Ok(job) => {
                if let Some(other) = namesake(&job, &jobs) {
                    problems.push(messages::same_outputs(other, job.grid.source_name()));
                }
                jobs.push(job);
            }
            Err(error) => problems.extend(error.problems()),
        }
    }
    if !problems.is_empty() {
        return Err(Error::Input(problems));
    }
    let files = jobs.iter().flat_map(|job| &job.files);
    let inputs = jobs.iter().flat_map(|job| job.grid.inputs());
    staging::check_destinations(files.map(|(_, path)| path), inputs)?;
    Ok(jobs)
}

/// An earlier grid whose files have the same names, as Windows compares them.
fn namesake<'a>(job: &Job, earlier: &'a [Job]) -> Option<&'a str> {
    let name = job.grid.name().to_lowercase();
    let mut grids = earlier.iter().map(|other| &other.grid);
    let grid = grids.find(|grid| grid.name().to_lowercase() == name)?;
    Some(grid.source_name())
}

fn grid_files(arguments: &Build) -> Vec<Result<GridFile, Error>> {
    if arguments.grids.is_empty() {
        return vec![default_grid()];
    }
    let mut files = Vec::new();
    for path in &arguments.grids {
        if path.is_dir() && !path.to_str().is_some_and(GridFile::is_built_in) {
            files.extend(grids_in_folder(path, arguments.quiet));
        } else {
            files.push(GridFile::open(path, &Disk));
        }
    }
    files
}

fn default_grid() -> Result<GridFile, Error> {
    // Opening explains a name to which an editor has added an extension.
    let names = ["", ".txt", ".toml"].map(|added| format!("{STARTER_NAME}{added}"));
    if names.iter().any(|name| Path::new(name).exists()) {
        GridFile::open(STARTER_NAME, &Disk)
    } else {
        Err(messages::no_grid().into())
    }
}

fn grids_in_folder(folder: &Path, is_quiet: bool) -> Vec<Result<GridFile, Error>> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let paths: BTreeSet<PathBuf> = entries.map(|entry| entry.path()).collect();
    let mut grids = Vec::new();
    for path in paths.iter().filter(|path| path.is_file()) {
        let name = path.to_string_lossy().to_lowercase();
        if name.ends_with(".toml.txt") {
            console::note(messages::saved_as_text(path));
        } else if name.ends_with(".toml") {
            match GridFile::open(path, &Disk) {
                // Templates and fluid files may lie beside the grids that use them.
                Ok(file) if !file.is_grid() && is_quiet => {}
                Ok(file) if !file.is_grid() => console::note(messages::passed_over(path)),
                other => grids.push(other),
            }
        }
    }
    if grids.is_empty() {
        grids.push(Err(messages::empty_folder(folder).into()));
    }
    grids
}

fn job(file: &GridFile, template: Option<&Template>, arguments: &Build) -> Result<Job, Error> {
    let grid = file.load(template, &Disk)?;
    for doubt in grid.doubts() {
        console::warn_on(grid.source_name(), doubt);
    }
    let mut files = Vec::new();
    for kind in BTreeSet::from_iter(&arguments.format) {
        for format in formats(*kind, &grid) {
            grid.check_size(format)?;
            files.push((format, arguments.output.join(grid.file_name(format))));
        }
    }
    Ok(Job { grid, files })
}

fn formats(kind: FileKind, grid: &Grid) -> Vec<Format> {
    match kind {
        FileKind::Xlsx => vec![Format::Xlsx],
        FileKind::Pdf => vec![Format::Pdf],
        FileKind::Docx => vec![Format::Docx],
        FileKind::Json => vec![Format::Json],
        // With no table, writing the first says so.
        FileKind::Csv => (0..grid.table_count().max(1))
            .map(|table| Format::Csv { table })
            .collect(),
    }
}
