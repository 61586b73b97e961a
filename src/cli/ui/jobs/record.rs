//! What all records have alike: a template, a letterhead, a date and a number.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::failure::{AtField, Place};
use super::{Failure, FormatName, Job, filled};
use crate::cli::ui::form;
use crate::cli::ui::request::malformed;
use crate::input::parse_date;
use crate::{Date, Format, Problem, Template};

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Record {
    template: String,
    /// The keys `heading`, `signatures` and `logo`, as a template has them.
    letterhead: Map<String, Value>,
    /// Blank for today.
    date: Option<String>,
    number: String,
    format: FormatName,
}

impl Record {
    pub(super) fn template(&self, job: &Job) -> Result<Template, Failure> {
        let files = &job.submission.files;
        let template = Template::open(&self.template, files).at("template")?;
        if self.letterhead.is_empty() {
            return Ok(template);
        }
        let mut keys = self.letterhead.clone();
        keys.insert("extends".to_owned(), self.template.as_str().into());
        let text = form::write("", &keys, None).map_err(malformed)?;
        let place = |problem: &Problem| form::key_at(&text, problem.line()?, None).map(Place::Key);
        Template::from_toml(&text, files).map_err(|error| Failure::placed(&error, place))
    }

    /// None if the request has no such field.
    pub(super) fn date(&self, job: &Job) -> Result<Option<Date>, Failure> {
        match self.date.as_deref().map(filled) {
            Some(Some(text)) => parse_date(&text).map(Some).at("date"),
            Some(None) => Ok(Some(job.today)),
            None => Ok(None),
        }
    }

    pub(super) fn date_or_today(&self, job: &Job) -> Result<Option<Date>, Failure> {
        Ok(self.date(job)?.or(Some(job.today)))
    }

    pub(super) fn number(&self) -> Option<String> {
        filled(&self.number)
    }

    pub(super) fn format(&self) -> Format {
        self.format.format(0)
    }
}
