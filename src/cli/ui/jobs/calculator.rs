//! The workbook that calculates.

use serde::Deserialize;

use super::failure::AtField;
use super::record::Record;
use super::{Job, Outcome, filled};
use crate::Calculator;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    fluid: String,
    /// Blank for the usual number.
    rows: String,
}

pub(super) fn download(job: &Job) -> Outcome {
    let (fields, record): (Fields, Record) = (job.submission.fields()?, job.submission.fields()?);
    let (fluid, template) = (job.fluid(&fields.fluid)?, record.template(job)?);
    let mut calculator = Calculator::new(&fluid);
    if let Some(rows) = filled(&fields.rows) {
        // What is no whole number is refused in the same words as zero.
        calculator = calculator.with_rows(rows.parse().unwrap_or(0)).at("rows")?;
    }
    let _turn = job.turn(true)?;
    job.download(|writer| {
        calculator.write_with_progress(&template, writer, &*job.progress)?;
        Ok(Vec::new())
    })
}
