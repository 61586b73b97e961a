//! Why a job failed, with the field of the form that each problem is about.

use serde_json::{Value, json};

use crate::cli::ui::form::KeyPath;
use crate::cli::ui::wording;
use crate::{Error, Language, Problem};

pub(in crate::cli::ui) struct Failure(Vec<(Problem, Option<Place>)>);

pub(super) enum Place {
    /// A field, whose value or whose file is at fault.
    Field(String),
    /// A key of the text that the form was turned into. The user has not seen its lines.
    Key(KeyPath),
}

impl Failure {
    pub(super) fn placed(error: &Error, place: impl Fn(&Problem) -> Option<Place>) -> Self {
        let with_place = |problem: Problem| {
            let place = place(&problem);
            (problem, place)
        };
        Self(error.problems().into_iter().map(with_place).collect())
    }

    pub(in crate::cli::ui) fn json(&self, language: Language) -> Value {
        let problems = self
            .0
            .iter()
            .map(|(problem, place)| described(problem, place.as_ref(), language));
        json!({ "problems": problems.collect::<Value>() })
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::placed(&error, |_| None)
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self(vec![(problem, None)])
    }
}

pub(super) trait AtField<T> {
    /// Lays every problem at this field.
    fn at(self, field: &str) -> Result<T, Failure>;
}

impl<T, E: Into<Error>> AtField<T> for Result<T, E> {
    fn at(self, field: &str) -> Result<T, Failure> {
        self.map_err(|error| {
            Failure::placed(&error.into(), |_| Some(Place::Field(field.to_owned())))
        })
    }
}

pub(super) fn described(problem: &Problem, place: Option<&Place>, language: Language) -> Value {
    // A problem in the user's own TOML file is mended in an editor, so it keeps the wording that names keys.
    let is_in_toml = problem.file().is_some_and(|file| file.ends_with(".toml"));
    let is_for_editor =
        is_in_toml && problem.line().is_some() && !matches!(place, Some(Place::Key(_)));
    let [fault, remedy] = [problem.fault(), problem.remedy()].map(|message| {
        if is_for_editor {
            message.text(language)
        } else {
            wording::word(message, language)
        }
    });
    let mut description = json!({
        "id": problem.fault().id(),
        "fault": fault,
        "remedy": remedy,
        "file": problem.file(),
        "line": problem.line(),
    });
    match place {
        Some(Place::Field(field)) => description["field"] = field.as_str().into(),
        Some(Place::Key(path)) => {
            description["key"] = path.outer.as_str().into();
            description["field"] = path.inner.as_str().into();
        }
        None => {}
    }
    description
}
