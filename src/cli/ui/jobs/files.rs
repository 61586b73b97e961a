//! Files that the user hands over: what each is for, and a grid as a form.

use serde::Deserialize;
use serde_json::json;

use super::{Job, Outcome, Reply};
use crate::api::page::{Purpose, check_logo};
use crate::cli::ui::request::malformed;
use crate::cli::ui::{form, messages};
use crate::{BuiltInFile, Error, GridFile};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    name: String,
    /// A grid to open in place of a file.
    built_in: Option<String>,
    /// Whether the file was chosen as a logo.
    is_logo: bool,
}

/// A logo is tried at once, so that a bad one never replaces a good one.
pub(super) fn identify(job: &Job) -> Outcome {
    let (fields, files) = (job.submission.fields::<Fields>()?, &job.submission.files);
    let purpose = Purpose::of(&fields.name, files);
    if purpose == Purpose::Logo || fields.is_logo && purpose == Purpose::Other {
        check_logo(&fields.name, files)?;
    }
    let kind = match purpose {
        Purpose::Grid => "grid",
        Purpose::Fluid => "fluid",
        Purpose::Template => "template",
        Purpose::Logo => "logo",
        Purpose::Other => "data",
    };
    Ok(Reply::Json(json!({ "kind": kind })))
}

/// A grid with faults opens too, so that they can be mended in the form.
pub(super) fn open(job: &Job) -> Outcome {
    let (fields, files) = (job.submission.fields::<Fields>()?, &job.submission.files);
    let file = match fields.built_in.as_deref().and_then(BuiltInFile::find) {
        Some(file) => GridFile::from_bytes(&fields.name, file.text()?)?,
        None => GridFile::open(&fields.name, files)?,
    };
    if !file.is_grid() {
        return Err(messages::not_a_grid(file.name()).into());
    }
    // For a file that no form can hold, such as broken TOML, loading it gives the best message.
    let refusal =
        |details: &str| -> Error { file.load(None, files).err().unwrap_or(malformed(details)) };
    let grid = form::read(file.text()).map_err(|error| refusal(error.message()))?;
    if form::has_twin_keys(&grid) {
        return Err(refusal(file.name()).into());
    }
    Ok(Reply::Json(json!({
        "original": file.text(),
        "usual": form::usual(&grid),
        "comments": form::comments(file.text()).map_err(malformed)?,
        "grid": grid,
    })))
}
