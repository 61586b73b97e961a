//! Tables: a grid is previewed, saved and built.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::failure::Place;
use super::{Failure, FormatName, Job, Outcome, Reply};
use crate::cli::ui::files::with_slashes;
use crate::cli::ui::request::malformed;
use crate::cli::ui::{form, messages};
use crate::{Error, Format, Grid, Language, Message, Problem};

const PREVIEWED_ROWS: usize = 120;
/// The browser holds a download in memory.
const MOST_STATES: usize = 1_000_000;
/// A download of more states, or of a longer grid, may take much memory.
const MANY_STATES: usize = 5_000;
const MANY_TABLES: usize = 10;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    /// Of the grid file, with its extension.
    name: String,
    /// The text that was opened.
    original: String,
    grid: Map<String, Value>,
    /// The place in `original` of each table of `grid`.
    origins: Option<Vec<Option<usize>>>,
    format: FormatName,
    table: usize,
}

impl Fields {
    fn text(&self) -> Result<String, Error> {
        form::write(&self.original, &self.grid, self.origins.as_deref()).map_err(malformed)
    }

    fn load(&self, text: &str, job: &Job) -> Result<Grid, Failure> {
        Grid::from_bytes(&self.name, text, &job.submission.files)
            .map_err(|error| Failure::placed(&error, |problem| self.place(problem, text)))
    }

    fn place(&self, problem: &Problem, text: &str) -> Option<Place> {
        let file = problem.file()?;
        if file == self.name {
            return form::key_at(text, problem.line()?, problem.column()).map(Place::Key);
        }
        Some(Place::Field(self.field_of_file(file)))
    }

    /// The field that names this file. Only a template names files of its own.
    fn field_of_file(&self, file: &str) -> String {
        let file = with_slashes(file);
        // A workbook's name is followed by that of its sheet.
        let is_named_by = |value: Option<&Value>| {
            let path = value.and_then(Value::as_str).map(with_slashes);
            path.is_some_and(|path| file == path || file.starts_with(&format!("{path} [")))
        };
        let mut tables = self
            .grid
            .get("table")
            .and_then(Value::as_array)
            .into_iter()
            .flatten();
        match tables.position(|table| is_named_by(table.get("file"))) {
            Some(index) => format!("table.{index}.file"),
            None if is_named_by(self.grid.get("fluid")) => "fluid".to_owned(),
            None => "template".to_owned(),
        }
    }
}

pub(super) fn save(job: &Job) -> Outcome {
    let text = job.submission.fields::<Fields>()?.text()?;
    job.download(|writer| {
        writer.write_all(text.as_bytes())?;
        Ok(Vec::new())
    })
}

/// The reply has the grid's text, so that the page can save it when the program has stopped.
pub(super) fn preview(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let text = fields.text()?;
    let show = |grid: Grid| -> Result<Value, Failure> {
        Ok(json!({
            "html": grid.html_with_progress(PREVIEWED_ROWS, &*job.progress)?,
            "doubts": grid.doubts().iter().map(|doubt| doubt.text(job.language)).collect::<Value>(),
            "warnings": warnings(&grid, &text, job),
        }))
    };
    let shown = fields.load(&text, job).and_then(show);
    let mut preview = shown.unwrap_or_else(|failure| failure.json(job.language));
    preview["text"] = text.into();
    Ok(Reply::Json(preview))
}

/// What looks like a slip, and each unit that a file of states leaves to the form.
fn warnings(grid: &Grid, text: &str, job: &Job) -> Vec<Value> {
    let mut warnings = Vec::new();
    for doubt in grid.own_doubts() {
        let path = line_of(doubt).and_then(|line| form::key_at(text, line, None));
        warnings.push(json!({ "fault": job.word(doubt), "field": path.map(|path| path.outer) }));
    }
    for (index, remark) in grid.file_remarks() {
        if remark.mentions("data.in_default_unit") {
            warnings
                .push(json!({ "fault": job.word(remark), "field": format!("table.{index}.file") }));
        }
    }
    warnings
}

fn line_of(doubt: &Message) -> Option<usize> {
    doubt.argument("line")?.text(Language::English).parse().ok()
}

pub(super) fn build(job: &Job) -> Outcome {
    let fields: Fields = job.submission.fields()?;
    let grid = fields.load(&fields.text()?, job)?;
    let states = grid.steps(Format::Json) as usize;
    if states > MOST_STATES {
        return Err(messages::too_many_states(states, MOST_STATES).into());
    }
    let format = fields.format.format(fields.table);
    grid.check_size(format)?;
    let _turn = job.turn(states > MANY_STATES || grid.table_count() > MANY_TABLES)?;
    job.download(|writer| {
        Ok(grid
            .write_with_progress(format, writer, &*job.progress)?
            .warnings)
    })
}
