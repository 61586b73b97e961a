//! The flags of a record and of results for programs, and the writing of their files.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::console::{self, say};
use super::language::words;
use super::messages;
use super::staging::{self};
use crate::error::{Problem, Result};
use crate::input::parse_date;
use crate::{Date, Disk, Format, Host, Warning};

#[derive(Args)]
pub(super) struct Record {
    #[arg(long, value_name = "FILE", help = words(messages::report_flag()))]
    pub report: Option<PathBuf>,
    #[arg(long, default_value = "gost-ru", help = words(messages::report_template_flag()))]
    pub template: String,
}

#[derive(Args)]
pub(super) struct Filing {
    #[arg(long, help = words(messages::date_flag()))]
    date: Option<String>,
    #[arg(long, value_name = "TEXT", help = words(messages::number_flag()))]
    pub number: Option<String>,
}

impl Filing {
    /// That of the flag, or else of `SOURCE_DATE_EPOCH`.
    pub(super) fn date(&self) -> Result<Option<Date>> {
        match &self.date {
            Some(text) => Ok(Some(parse_date(text)?)),
            None => Disk.date(),
        }
    }

    /// The record of a day's work needs that day's date, so here alone the clock is read.
    pub(super) fn date_or_today(&self) -> Result<Date> {
        Ok(self.date()?.unwrap_or_else(super::today))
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
        // The flag takes a value, so `--junit answer.csv` may be a slip that would cost the answer.
        let is_xml = |path: &Path| {
            path.extension()
                .is_some_and(|own| own.eq_ignore_ascii_case("xml"))
        };
        if let Some(path) = self.junit.as_deref().filter(|path| !is_xml(path)) {
            return Err(messages::not_xml(path).into());
        }
        staging::check_destinations(&self.junit, inputs)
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

/// The file of a record that is asked for, and known to be writable.
pub(super) struct ReportFile<'a> {
    path: &'a Path,
    pub format: Format,
    pub template: crate::Template,
}

impl<'a> ReportFile<'a> {
    /// `inputs` are the files that the command reads, which the record may not replace.
    pub(super) fn plan(
        record: &'a Record,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Option<Self>> {
        let Some(path) = &record.report else {
            return Ok(None);
        };
        let format = format_of(path)?;
        let template = crate::Template::open(&record.template, &Disk)?;
        staging::check_destinations([path], inputs)?;
        staging::check_destinations([path], template.inputs())?;
        Ok(Some(Self {
            path,
            format,
            template,
        }))
    }

    /// Puts in place what `write` writes, and says so.
    pub(super) fn write(
        &self,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<Vec<Warning>>,
    ) -> Result<()> {
        for warning in staging::write_file(self.path, write)? {
            console::warn_on(self.path, warning.message());
        }
        say(words(console::wrote(self.path)));
        Ok(())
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
