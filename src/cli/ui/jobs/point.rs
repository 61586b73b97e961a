//! One state, and the record of its budget.

use serde::Deserialize;
use serde_json::json;

use super::failure::Place;
use super::record::Record;
use super::{Failure, Job, Outcome, Reply, filled};
use crate::cli::ui::request::malformed;
use crate::point::{Answer, Query};
use crate::{Error, Fluid, Problem, Property};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    fluid: String,
    /// Each input's name, and its value with the unit.
    inputs: Vec<(String, String)>,
    properties: Vec<String>,
    u_temperature: String,
    u_pressure: String,
    /// As `inputs`, for what fixes the state of a solution.
    u_measures: Vec<(String, String)>,
    reference: String,
    /// The name of a property, and the unit of all that are measured as it is.
    units: Vec<(String, String)>,
}

fn query(job: &Job) -> Result<(Fluid, Query), Failure> {
    let fields: Fields = job.submission.fields()?;
    let query = Query {
        inputs: by_property(fields.inputs)?,
        properties: fields.properties,
        temperature_uncertainty: filled(&fields.u_temperature),
        pressure_uncertainty: filled(&fields.u_pressure),
        measure_uncertainties: by_property(fields.u_measures)?,
        reference: filled(&fields.reference),
        propagates: true,
        fields: Vec::new(),
        units: by_property(fields.units)?,
    };
    Ok((job.fluid(&fields.fluid)?, query))
}

fn solve<'f>(fluid: &'f Fluid, query: &Query) -> Result<Answer<'f>, Failure> {
    Answer::new(fluid, query)
        .map_err(|error| Failure::placed(&error, |problem| place(problem, fluid, query)))
}

pub(super) fn answer(job: &Job) -> Outcome {
    let (fluid, query) = query(job)?;
    let html = solve(&fluid, &query)?.html(job.language)?;
    Ok(Reply::Json(json!({ "html": html })))
}

pub(super) fn report(job: &Job) -> Outcome {
    let ((fluid, query), record) = (query(job)?, job.submission.fields::<Record>()?);
    let (template, date) = (record.template(job)?, record.date_or_today(job)?);
    let (answer, number) = (solve(&fluid, &query)?, record.number());
    job.download(|writer| {
        answer.write_report(record.format(), &template, date, number.as_deref(), writer)
    })
}

fn by_property(texts: Vec<(String, String)>) -> Result<Vec<(Property, String)>, Error> {
    let named = |(name, text): (String, String)| {
        let property = Property::from_name(&name).ok_or_else(|| malformed(name))?;
        Ok((property, text))
    };
    texts.into_iter().map(named).collect()
}

/// Finds the field at fault, by changing each in turn until the problem goes away.
fn place(problem: &Problem, fluid: &Fluid, query: &Query) -> Option<Place> {
    let is_gone_after = |change: &dyn Fn(&mut Query)| {
        let mut changed = query.clone();
        change(&mut changed);
        let error = Answer::new(fluid, &changed).err();
        !error.is_some_and(|error| error.problems().contains(problem))
    };
    // Inputs that do not fit each other are laid at the second.
    let mut inputs = (0..query.inputs.len()).rev();
    let field = if let Some(index) =
        inputs.find(|index| is_gone_after(&|query| query.inputs[*index].1.clear()))
    {
        format!("input.{index}")
    } else if is_gone_after(&|query| query.reference = None) {
        "reference".to_owned()
    } else if is_gone_after(&|query| query.temperature_uncertainty = None) {
        "u_temperature".to_owned()
    } else if is_gone_after(&|query| query.pressure_uncertainty = None) {
        "u_pressure".to_owned()
    } else if is_gone_after(&|query| query.measure_uncertainties.clear()) {
        "u_measure".to_owned()
    } else {
        return None;
    };
    Some(Place::Field(field))
}
