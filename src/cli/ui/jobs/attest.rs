//! Attesting a program: the blank, the verdicts and the record.

use serde::Deserialize;
use serde_json::{Value, json};

use super::failure::{AtField, Place};
use super::record::Record;
use super::{Failure, Job, Outcome, Reply, filled, listed};
use crate::attest::{Answer, Attestation, Options, Set};
use crate::{Checksum, Problem, check};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    fluid: String,
    /// Empty for the fluid's published values.
    grid: String,
    answers: Vec<String>,
    tolerance: String,
    reference: String,
    uncertainties: bool,
    program: String,
    /// Its name and its SHA-256, which the browser has found: the file may be too large to send.
    program_file: Option<(String, String)>,
}

impl Fields {
    fn set(&self, job: &Job) -> Result<Set, Failure> {
        if self.grid.is_empty() {
            return Set::published(&job.fluid(&self.fluid)?).at("fluid");
        }
        Set::open_with_progress(&self.grid, &job.submission.files, &*job.progress).at("grid")
    }

    fn attestation<'s>(&self, set: &'s Set, job: &Job) -> Result<Attestation<'s>, Failure> {
        let mut check = check::Options {
            reference: filled(&self.reference),
            ..check::Options::default()
        };
        check.validate(set.fluid()).at("reference")?;
        check.tolerances = listed(&self.tolerance);
        check.validate(set.fluid()).at("tolerance")?;
        let options = Options {
            check,
            asks_uncertainties: self.uncertainties,
            program: filled(&self.program),
            program_file: self
                .program_file
                .clone()
                .map(|(name, sha256)| Checksum { name, sha256 }),
        };
        let answers = self
            .answers
            .iter()
            .map(|name| Answer::open(name, &job.submission.files));
        Attestation::with_progress(set, answers, &options, &*job.progress)
            .map_err(|error| Failure::placed(&error, place))
    }
}

fn place(problem: &Problem) -> Option<Place> {
    let field = match problem.fault().id() {
        "attest.idle_tolerance" => "tolerance",
        "attest.no_uncertainties" => "uncertainties",
        "attest.no_questions" => "grid",
        "protocol.long_fields" => "program",
        _ => return None,
    };
    Some(Place::Field(field.to_owned()))
}

pub(super) fn blank(job: &Job) -> Outcome {
    let (fields, record): (Fields, Record) = (job.submission.fields()?, job.submission.fields()?);
    let _turn = job.turn(!fields.grid.is_empty())?;
    let (set, template) = (fields.set(job)?, record.template(job)?);
    job.download(|writer| {
        set.write_blank(record.format(), &template, fields.uncertainties, writer)?;
        Ok(Vec::new())
    })
}

pub(super) fn show(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let set = fields.set(job)?;
    let attestation = fields.attestation(&set, job)?;
    Ok(Reply::Json(json!({
        "html": attestation.html(job.language)?,
        "verdict": if attestation.passes() { "passes" } else { "fails" },
        "remarks": attestation.remarks().map(|(_, remark)| job.word(remark)).collect::<Value>(),
    })))
}

pub(super) fn report(job: &Job) -> Outcome {
    let (fields, record): (Fields, Record) = (job.submission.fields()?, job.submission.fields()?);
    let (template, date) = (record.template(job)?, record.date_or_today(job)?);
    let _turn = job.turn(true)?;
    let set = fields.set(job)?;
    let attestation = fields.attestation(&set, job)?;
    let number = record.number();
    let form = (&template, date, number.as_deref());
    job.download(|writer| {
        attestation.write_report_with_progress(record.format(), form, writer, &*job.progress)
    })
}
