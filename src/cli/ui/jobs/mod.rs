//! What the page can ask for. A job words and places what the library returns, and computes nothing.

mod attest;
mod calculator;
mod check;
mod failure;
mod files;
mod fluids;
mod point;
mod record;
mod sheets;
mod tables;
mod verify;

use std::io::Write;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;

use super::request::Submission;
use super::transfer::{Download, Spool};
use super::wording;
use super::work::{Turn, Work};
use crate::{Date, Error, Fluid, Format, Language, Message, Progress, Warning};
use failure::AtField;
pub(super) use failure::Failure;

/// A job with more bytes of files than this may take much memory.
const LARGE_FILES: usize = 1 << 20;

pub(super) struct Job {
    pub submission: Submission,
    pub language: Language,
    pub today: Date,
    pub progress: Arc<Work>,
}

pub(super) enum Reply {
    Json(Value),
    File(Download),
}

type Outcome = Result<Reply, Failure>;

pub(super) fn find(name: &str) -> Option<fn(&Job) -> Outcome> {
    Some(match name {
        "vocabulary" => fluids::vocabulary,
        "fluid" => fluids::describe,
        "identify" => files::identify,
        "open" => files::open,
        "save" => tables::save,
        "preview" => tables::preview,
        "build" => tables::build,
        "point" => point::answer,
        "point-report" => point::report,
        "calculator" => calculator::download,
        "attest" => attest::show,
        "attest-blank" => attest::blank,
        "attest-report" => attest::report,
        "check" => check::show,
        "check-report" => check::report,
        "verify" => verify::show,
        "verify-report" => verify::report,
        _ => return None,
    })
}

impl Job {
    fn fluid(&self, name: &str) -> Result<Fluid, Failure> {
        Fluid::open(name, &self.submission.files).at("fluid")
    }

    /// Large downloads take turns, which bounds the memory that they take together.
    fn turn(&self, is_large: bool) -> Result<Option<Turn>, Error> {
        let is_large = is_large || self.submission.files.total_length() > LARGE_FILES;
        is_large.then(|| self.progress.take_turn()).transpose()
    }

    fn download(
        &self,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<Vec<Warning>, Error>,
    ) -> Outcome {
        let mut spool = Spool::new(&*self.progress);
        let warnings = write(&mut spool)?;
        let warnings: Vec<String> = warnings
            .iter()
            .map(|warning| self.word(&warning.message()))
            .collect();
        Ok(Reply::File(spool.finish(&warnings).map_err(Error::from)?))
    }

    fn is_abandoned(&self) -> bool {
        self.progress.is_cancelled()
    }

    fn word(&self, message: &Message) -> String {
        wording::word(message, self.language)
    }
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum FormatName {
    Xlsx,
    #[default]
    Pdf,
    Docx,
    Csv,
}

impl FormatName {
    /// `table` is the one that a CSV file holds.
    fn format(self, table: usize) -> Format {
        match self {
            Self::Xlsx => Format::Xlsx,
            Self::Pdf => Format::Pdf,
            Self::Docx => Format::Docx,
            Self::Csv => Format::Csv { table },
        }
    }
}

/// A field that is left blank gives nothing.
fn filled(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

/// The items of a field that are divided by semicolons.
fn listed(text: &str) -> Vec<String> {
    text.split(';').filter_map(filled).collect()
}
