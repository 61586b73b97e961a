//! The flags of a record and of results for programs, and the writing of their files.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::console::{self, say};
use super::language::words;
use super::messages;
use crate::error::Result;
use crate::front::{self, ReportFile, staging};
use crate::{Date, Warning};

#[derive(Args)]
pub(super) struct Record {
    #[arg(long, value_name = "FILE", help = words(messages::report_flag()))]
    pub report: Option<PathBuf>,
    #[arg(long, default_value = "gost-ru", help = words(messages::report_template_flag()))]
    pub template: String,
}

impl Record {
    /// `inputs` are the files that the command reads, which the record may not replace.
    pub(super) fn plan(
        &self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Option<ReportFile<'_>>> {
        ReportFile::plan(self.report.as_deref(), &self.template, inputs)
    }
}

#[derive(Args)]
pub(super) struct Filing {
    #[arg(long, help = words(messages::date_flag()))]
    date: Option<String>,
    #[arg(long, value_name = "TEXT", help = words(messages::number_flag()))]
    pub number: Option<String>,
}

impl Filing {
    pub(super) fn date(&self) -> Result<Option<Date>> {
        front::date_of_record(self.date.as_deref())
    }

    pub(super) fn date_or_today(&self) -> Result<Date> {
        Ok(self.date()?.unwrap_or_else(front::today))
    }
}

#[derive(Args)]
pub(super) struct Particulars {
    #[arg(long, value_name = "NAME=TEXT", help = words(messages::field_flag()))]
    pub field: Vec<String>,
}

#[derive(Args)]
pub(super) struct ResultFlags {
    #[arg(long, help = words(messages::json_flag()))]
    pub json: bool,
    #[arg(long, value_name = "FILE", help = words(messages::junit_flag()))]
    junit: Option<PathBuf>,
}

impl ResultFlags {
    pub(super) fn are_asked(&self) -> bool {
        self.json || self.junit.is_some()
    }

    /// Refuses a file that cannot be written, or is one of the `inputs`.
    pub(super) fn plan(&self, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
        front::plan_junit(self.junit.as_deref(), inputs)
    }

    pub(super) fn write_junit(
        &self,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<()>,
    ) -> Result<()> {
        if let Some(path) = &self.junit {
            staging::write_file(path, write)?;
            say(words(console::wrote(path)));
        }
        Ok(())
    }
}

/// Puts in place what `write` writes, and says so.
pub(super) fn write_record(
    file: &ReportFile<'_>,
    write: impl FnOnce(&mut (dyn Write + Send)) -> Result<Vec<Warning>>,
) -> Result<()> {
    for warning in staging::write_file(file.path, write)? {
        console::warn_on(file.path, warning.message());
    }
    say(words(console::wrote(file.path)));
    Ok(())
}
