//! Checking a table: the verdicts, what would settle them, and the record.

use serde::Deserialize;
use serde_json::{Value, json};

use super::failure::{AtField, Place};
use super::record::Record;
use super::{Failure, Job, Outcome, Reply, filled, listed, sheets};
use crate::api::page::{Advice, Setting};
use crate::check::{self, Check, Options};
use crate::{Fluid, Language, Problem};

const VIEWED_ROWS: usize = 200;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    fluid: String,
    file: String,
    temperature: String,
    pressure: String,
    /// As `strength=96`.
    composition: String,
    phase: String,
    property: String,
    tolerance: String,
    limit: String,
    u_temperature: String,
    u_pressure: String,
    /// Of the record, each as `NAME=TEXT`.
    particulars: Vec<String>,
    reference: String,
    columns: Vec<String>,
    ignored: Vec<String>,
    skipped_sheets: Vec<String>,
    disregarded: Vec<String>,
    /// The heads of the table for which these settings were made. Any other is refused.
    heads: Option<Vec<Vec<String>>>,
}

impl Fields {
    /// Each field is tried as it is added, so that a fault is laid at its own.
    fn options(&self, fluid: &Fluid) -> Result<Options, Failure> {
        let mut options = Options::default();
        let mut add = |field: &str, set: &dyn Fn(&mut Options)| {
            set(&mut options);
            options.validate(fluid).at(field)
        };
        add("temperature", &|options| {
            options.temperature = filled(&self.temperature)
        })?;
        add("composition", &|options| {
            options.composition = filled(&self.composition)
        })?;
        add("pressure", &|options| {
            options.pressure = filled(&self.pressure)
        })?;
        add("phase", &|options| options.phase = filled(&self.phase))?;
        add("property", &|options| {
            options.property = filled(&self.property)
        })?;
        add("reference", &|options| {
            options.reference = filled(&self.reference)
        })?;
        add("tolerance", &|options| {
            options.tolerances = listed(&self.tolerance)
        })?;
        add("limit", &|options| options.limits = listed(&self.limit))?;
        add("u_temperature", &|options| {
            options.temperature_uncertainty = filled(&self.u_temperature)
        })?;
        add("u_pressure", &|options| {
            options.pressure_uncertainty = filled(&self.u_pressure)
        })?;
        add("particulars", &|options| {
            options.fields = self.particulars.clone()
        })?;
        Ok(Options {
            columns: self.columns.clone(),
            ignored: self.ignored.clone(),
            skipped_sheets: self.skipped_sheets.clone(),
            disregarded: self.disregarded.clone(),
            expected_heads: self.heads.clone(),
            is_for_record: true,
            ..options
        })
    }

    fn check<'f>(
        &self,
        fluid: &'f Fluid,
        options: &Options,
        job: &Job,
    ) -> Result<Check<'f>, Failure> {
        let files = &job.submission.files;
        Check::open_with_progress(fluid, self.file.as_ref(), files, options, &*job.progress)
            .map_err(|error| Failure::placed(&error, place))
    }
}

/// What a table lacks, or has twice, is laid at the field that would supply it.
fn place(problem: &Problem) -> Option<Place> {
    let name = || Some(problem.fault().argument("name")?.text(Language::English));
    let field = match problem.fault().id() {
        "data.no_temperature" => "temperature",
        "data.no_pressure" => "pressure",
        "data.no_composition" => "composition",
        "check.idle_limit" => "limit",
        "data.flag_and_column" if name()? == "T" => "temperature",
        "data.flag_and_column" => "pressure",
        _ => return None,
    };
    Some(Place::Field(field.to_owned()))
}

pub(super) fn show(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let fluid = job.fluid(&fields.fluid)?;
    let brief = |options| Options {
        is_brief: true,
        viewed_rows: VIEWED_ROWS,
        ..options
    };
    let outcome = fields
        .options(&fluid)
        .and_then(|options| fields.check(&fluid, &brief(options), job));
    let check = match outcome {
        Ok(check) => check,
        Err(failure) => return Ok(refusal(&failure, &fields, job)),
    };
    Ok(Reply::Json(json!({
        "html": check.html(job.language)?,
        "verdict": verdict(&check),
        "sheets": sheets::described(check.sheets(), &check.disagreements(), job),
        "remarks": check.remarks().iter().map(|(_, remark)| job.word(remark)).collect::<Value>(),
        "advice": check.advice().iter().map(|advice| described(advice, job)).collect::<Value>(),
        "heads": check.heads(),
        "is_calibration": check.is_calibration(),
    })))
}

fn verdict(check: &Check<'_>) -> &'static str {
    if check.passes() {
        "passes"
    } else if check.disagreeing() > 0 {
        "fails"
    } else {
        "incomplete"
    }
}

/// The cells are shown beside the refusal, so that their columns can be named.
fn refusal(failure: &Failure, fields: &Fields, job: &Job) -> Reply {
    let mut reply = failure.json(job.language);
    if !job.is_abandoned() {
        let views = check::cells(&fields.file, &job.submission.files, VIEWED_ROWS);
        reply["sheets"] = sheets::described(&views.unwrap_or_default(), &[], job);
    }
    Reply::Json(reply)
}

fn described(advice: &Advice, job: &Job) -> Value {
    let setting = |setting: &Setting| match setting {
        Setting::Column(_, column, naming) => {
            json!({ "kind": "column", "column": column, "value": naming })
        }
        Setting::Phase(phase) => json!({ "kind": "phase", "value": phase.name() }),
        Setting::Reference(origin) => json!({ "kind": "reference", "value": origin }),
        Setting::Fluid(fluid) => json!({ "kind": "fluid", "value": fluid }),
        Setting::Disregard(words) => json!({ "kind": "disregard", "value": words }),
        Setting::Ignore(label) => json!({ "kind": "ignore", "value": label }),
    };
    json!({
        "text": job.word(&advice.message),
        "sheet": advice.sheet,
        "settings": advice.settings.iter().map(setting).collect::<Value>(),
    })
}

pub(super) fn report(job: &Job) -> Outcome {
    let (fields, record): (Fields, Record) = (job.submission.fields()?, job.submission.fields()?);
    let fluid = job.fluid(&fields.fluid)?;
    let (template, date) = (record.template(job)?, record.date_or_today(job)?);
    // A small workbook may unpack to a long table.
    let _turn = job.turn(true)?;
    let check = fields.check(&fluid, &fields.options(&fluid)?, job)?;
    let number = record.number();
    let form = (&template, date, number.as_deref());
    job.download(|writer| {
        check.write_report_with_progress(record.format(), form, writer, &*job.progress)
    })
}
