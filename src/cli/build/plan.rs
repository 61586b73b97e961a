//! Which grids to build, and into which files.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::{Build, messages};
use crate::cli::console;
use crate::cli::init::STARTER_NAME;
use crate::front::GridFiles;
use crate::{Disk, Error, GridFile, Template};

/// Reads every grid and checks every destination, so that bad input stops the build before
/// anything is written.
pub(super) fn jobs(arguments: &Build) -> Result<Vec<GridFiles>, Error> {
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
    GridFiles::check_destinations(&jobs)?;
    Ok(jobs)
}

/// An earlier grid whose files have the same names, as Windows compares them.
fn namesake<'a>(job: &GridFiles, earlier: &'a [GridFiles]) -> Option<&'a str> {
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

fn job(
    file: &GridFile,
    template: Option<&Template>,
    arguments: &Build,
) -> Result<GridFiles, Error> {
    let grid = file.load(template, &Disk)?;
    for doubt in grid.doubts() {
        console::warn_on(grid.source_name(), doubt);
    }
    GridFiles::plan(grid, &arguments.format, &arguments.output)
}
