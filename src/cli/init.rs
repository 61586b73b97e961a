//! `thermotab init`.

use std::fs::{self, OpenOptions};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use clap::Args;

use super::language::{self, words};
use super::messages;
use crate::front::staging::write_failure;
use crate::{BuiltInFile, BuiltInKind, Error, Grid, Problem};

pub(super) const STARTER_NAME: &str = "grid.toml";

#[derive(Args)]
#[command(about = words(messages::init_about()), after_help = words(messages::init_examples()))]
pub(super) struct Init {
    #[arg(help = words(messages::init_name()))]
    name: Option<String>,
}

pub(super) fn run(arguments: &Init, output: &mut dyn Write) -> Result<(), Error> {
    let name = arguments.name.as_deref().unwrap_or(STARTER_NAME);
    let stem = name.strip_suffix(".toml").unwrap_or(name);
    let (stem, kind, text) = match (BuiltInFile::find(stem), BuiltInFile::nearest(name)) {
        (Some(file), _) => (file.name(), file.kind(), file.text()?),
        // With its extension, a name is the user's own, however like a built-in one.
        (None, Some(nearest)) if stem == name => {
            return Err(messages::no_such_built_in(name, nearest.name()).into());
        }
        (None, _) => {
            let starter = Grid::starter(language::current());
            (stem, BuiltInKind::Grid, starter.to_owned())
        }
    };
    let path = PathBuf::from(format!("{stem}.toml"));
    create(&path, &text)?;
    let done = match kind {
        BuiltInKind::Grid => messages::wrote_grid(&path),
        BuiltInKind::Fluid => messages::wrote_named_file(&path, "fluid"),
        BuiltInKind::Template => messages::wrote_named_file(&path, "template"),
    };
    Ok(writeln!(output, "{}", words(done))?)
}

/// Never replaces a file, and leaves none if it fails.
fn create(path: &Path, text: &str) -> Result<(), Problem> {
    let opened = OpenOptions::new().write(true).create_new(true).open(path);
    let mut file = opened.map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => messages::already_exists(path),
        _ => write_failure(path, &error),
    })?;
    let written = file.write_all(text.as_bytes());
    drop(file);
    written.map_err(|error| {
        _ = fs::remove_file(path);
        write_failure(path, &error)
    })
}
