//! `thermotab build`.

mod messages;
mod plan;

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::bar::{Bar, Part};
use super::console;
use super::language::{self, words};
use crate::front::{FileKind, GridFiles};
use crate::message::printable;
use crate::{Error, Progress, Written};

/// Evaluations that take long enough to show a bar.
const LONG_WORK: u64 = 100_000;

#[derive(Args)]
#[command(about = words(messages::about()), after_help = words(messages::examples()))]
pub(super) struct Build {
    #[arg(value_name = "GRID", help = words(messages::grids()))]
    grids: Vec<PathBuf>,
    #[arg(short, long, value_name = "DIR", default_value = "out")]
    #[arg(help = words(messages::output()))]
    output: PathBuf,
    #[arg(long, value_delimiter = ',', default_value = "xlsx,pdf")]
    #[arg(ignore_case = true, help = words(messages::format()))]
    format: Vec<FileKind>,
    #[arg(long, help = words(messages::template()))]
    template: Option<String>,
    #[command(flatten)]
    threads: Threads,
    #[arg(short, long, help = words(messages::quiet()))]
    quiet: bool,
}

#[derive(Args)]
pub(super) struct Threads {
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    #[arg(help = words(messages::threads()))]
    threads: Option<u16>,
}

impl Threads {
    pub(super) fn pool(&self) -> Result<rayon::ThreadPool, Error> {
        let builder = rayon::ThreadPoolBuilder::new().num_threads(self.threads.unwrap_or(0).into());
        Ok(builder.build().map_err(|_| messages::no_threads())?)
    }
}

pub(super) fn run(arguments: &Build, output: &mut dyn Write) -> Result<(), Error> {
    let jobs = plan::jobs(arguments)?;
    let pool = arguments.threads.pool()?;
    let written = pool.install(|| write_all(&jobs, arguments.quiet))?;

    let paths = jobs.iter().flat_map(|job| &job.files).map(|(_, path)| path);
    for (path, written) in paths.zip(written.iter().flatten()) {
        for warning in &written.warnings {
            console::warn_on(path, warning.message());
        }
        if !arguments.quiet {
            writeln!(output, "{}", words(console::wrote(path)))?;
        }
    }
    output.flush()?;
    if !arguments.quiet {
        for (job, written) in jobs.iter().zip(&written) {
            show_remarks(job, written);
        }
    }
    Ok(())
}

/// Writes every file or none. Returns what arose with each file of each job.
fn write_all(jobs: &[GridFiles], is_quiet: bool) -> Result<Vec<Vec<Written>>, Error> {
    let steps = jobs.iter().map(steps).sum();
    let bar = if is_quiet || steps < LONG_WORK {
        Bar::hidden()
    } else {
        Bar::growing()
    };
    bar.expect(steps);
    let show_name = |path: &Path| bar.set_label(printable(&path.display().to_string()));
    GridFiles::write_all(jobs, &Part(&bar), show_name)
}

fn steps(job: &GridFiles) -> u64 {
    let formats = job.files.iter().map(|(format, _)| *format);
    formats.map(|format| job.grid.steps(format)).sum()
}

fn show_remarks(job: &GridFiles, written: &[Written]) {
    for remark in job.remarks(written, language::current()) {
        console::note_on(remark.subject, remark.text);
    }
}
