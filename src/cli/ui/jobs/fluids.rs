//! What the page's lists offer.

use std::sync::LazyLock;

use rayon::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};

use super::failure::described;
use super::{Job, Outcome, Reply};
use crate::cli::ui::form;
use crate::{BuiltInFile, BuiltInKind, Fluid, Grid, Language};

static BUILT_IN: LazyLock<Vec<(&str, Fluid)>> = LazyLock::new(|| {
    let names: Vec<&str> = BuiltInFile::fluids().map(BuiltInFile::name).collect();
    let load = |name| Some((name, Fluid::built_in(name).ok()?));
    names.into_par_iter().filter_map(load).collect()
});

pub(super) fn vocabulary(job: &Job) -> Outcome {
    let language = job.language;
    let mut vocabulary = Grid::vocabulary(language);
    let fluids = || BUILT_IN.iter();
    vocabulary["fluids"] = fluids()
        .map(|(name, fluid)| json!([name, fluid.name(language)]))
        .collect();
    vocabulary["facts"] = fluids()
        .map(|(name, fluid)| (*name, description(fluid, language)))
        .collect();
    vocabulary["grids"] = grids()
        .map(|file| json!([file.name(), file.summary(language)]))
        .collect();
    vocabulary["standard_titles"] = grids().flat_map(titles).collect();
    Ok(Reply::Json(vocabulary))
}

fn grids() -> impl Iterator<Item = BuiltInFile> {
    BuiltInFile::all().filter(|file| file.kind() == BuiltInKind::Grid)
}

/// Of the document and of its tables.
fn titles(file: BuiltInFile) -> Vec<Value> {
    let grid = file
        .text()
        .ok()
        .and_then(|text| form::read(&text).ok())
        .unwrap_or_default();
    let tables = grid["table"].as_array().into_iter().flatten();
    let in_each_language = |title: &Value| match title.as_object() {
        Some(languages) => languages.values().cloned().collect(),
        None => vec![title.clone()],
    };
    tables
        .chain([&grid])
        .filter_map(|section| section.get("title"))
        .flat_map(in_each_language)
        .collect()
}

#[derive(Deserialize)]
struct Chosen {
    fluid: String,
}

pub(super) fn describe(job: &Job) -> Outcome {
    let fluid = job.fluid(&job.submission.fields::<Chosen>()?.fluid)?;
    Ok(Reply::Json(description(&fluid, job.language)))
}

fn description(fluid: &Fluid, language: Language) -> Value {
    let mut description = fluid.facts();
    description["name"] = fluid.name(language).into();
    description["summary"] = fluid.summary().text(language).into();
    description["warnings"] = fluid
        .warnings()
        .iter()
        .map(|warning| described(warning, None, language))
        .collect();
    description
}
