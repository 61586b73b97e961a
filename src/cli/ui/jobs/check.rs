//! Checking a table: the sheets as they were read, the verdicts, and the report.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{FormatName, Job, Outcome, Reply, failure, filled};
use crate::check::{self, Check, ColumnView, Disagreement, Options, SheetView};
use crate::{Error, Fluid, Template};

const VIEWED_ROWS: usize = 200;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    fluid: String,
    file: String,
    temperature: String,
    pressure: String,
    property: String,
    tolerance: String,
    reference: String,
    columns: Vec<String>,
    ignored: Vec<String>,
    number: String,
    template: String,
    format: FormatName,
}

impl Fields {
    fn check<'f>(&self, fluid: &'f Fluid, job: &Job, is_brief: bool) -> Result<Check<'f>, Error> {
        let options = Options {
            temperature: filled(&self.temperature),
            pressure: filled(&self.pressure),
            property: filled(&self.property),
            tolerances: self.tolerance.split(';').filter_map(filled).collect(),
            reference: filled(&self.reference),
            columns: self.columns.clone(),
            ignored: self.ignored.clone(),
            is_brief,
            viewed_rows: VIEWED_ROWS,
            ..Options::default()
        };
        Check::open(fluid, &self.file, &job.submission.files, &options)
    }
}

pub(super) fn show(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let fluid = job.fluid(&fields.fluid)?;
    let check = match fields.check(&fluid, job, true) {
        Ok(check) => check,
        Err(error) => return Ok(refusal(&error, &fields, job)),
    };
    let failures = check.disagreements();
    Ok(Reply::Json(json!({
        "html": check.html(job.language)?,
        "verdict": verdict(&check),
        "sheets": check.sheets().iter().map(|view| sheet(view, &failures, job)).collect::<Value>(),
        "remarks": job.words(check.remarks().iter().map(|(_, remark)| remark.clone())),
    })))
}

fn verdict(check: &Check<'_>) -> &'static str {
    if check.disagreeing() > 0 {
        "fails"
    } else if check.ledger().judged == 0 || !check.is_complete() {
        "incomplete"
    } else {
        "passes"
    }
}

/// The cells are shown beside the refusal, so that their columns can be named.
fn refusal(error: &Error, fields: &Fields, job: &Job) -> Reply {
    let views = check::cells(&fields.file, &job.submission.files, VIEWED_ROWS).unwrap_or_default();
    let mut reply = failure(error, job.language);
    reply["sheets"] = views.iter().map(|view| sheet(view, &[], job)).collect();
    Reply::Json(reply)
}

fn sheet(view: &SheetView, failures: &[Disagreement], job: &Job) -> Value {
    let column = |column: &ColumnView| {
        json!({
            "number": column.number,
            "naming": column.naming,
            "meaning": column.meaning.text(job.language),
        })
    };
    let own = failures.iter().filter(|failure| failure.sheet == view.name);
    let marks = own.map(|failure| json!([failure.cell.row, failure.cell.column, failure.computed]));
    json!({
        "name": view.name,
        "rows": view.rows,
        "columns": view.columns.iter().map(column).collect::<Value>(),
        "failures": marks.collect::<Value>(),
    })
}

pub(super) fn report(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let fluid = job.fluid(&fields.fluid)?;
    let template = Template::open(&fields.template, &job.submission.files)?;
    let (number, mut bytes) = (filled(&fields.number), Vec::new());
    let warnings = fields.check(&fluid, job, false)?.write_report(
        fields.format.format(0),
        &template,
        Some(job.today),
        number.as_deref(),
        &mut bytes,
    )?;
    Ok(job.file(bytes, &warnings))
}
