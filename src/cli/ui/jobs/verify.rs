//! Verification, and its record.

use serde::Deserialize;
use serde_json::json;

use super::record::Record;
use super::{Failure, Job, Outcome, Reply};
use crate::verify::Verification;
use crate::{BuiltInFile, Fluid};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    /// Empty for every built-in one.
    fluid: String,
}

fn fluids(job: &Job) -> Result<Vec<Fluid>, Failure> {
    let fields: Fields = job.submission.fields()?;
    if fields.fluid.is_empty() {
        return BuiltInFile::fluids()
            .map(|file| job.fluid(file.name()))
            .collect();
    }
    Ok(vec![job.fluid(&fields.fluid)?])
}

pub(super) fn show(job: &Job) -> Outcome {
    let fluids = fluids(job)?;
    let verification = Verification::with_progress(&fluids, &*job.progress)?;
    let verdict = if verification.failures() > 0 {
        "fails"
    } else if verification.results().any(|result| result.published == 0) {
        "incomplete"
    } else {
        "passes"
    };
    Ok(Reply::Json(
        json!({ "html": verification.html(job.language)?, "verdict": verdict }),
    ))
}

pub(super) fn report(job: &Job) -> Outcome {
    let (fluids, record) = (fluids(job)?, job.submission.fields::<Record>()?);
    let (template, date) = (record.template(job)?, record.date(job)?);
    let _turn = job.turn(fluids.len() > 1)?;
    let verification = Verification::with_progress(&fluids, &*job.progress)?
        .with_number(record.number().as_deref());
    job.download(|writer| verification.write_report(record.format(), &template, date, writer))
}
