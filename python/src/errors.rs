//! The library's errors as the exceptions of `thermotab._errors`.

use pyo3::{PyErr, import_exception};
use thermotab::{Error, Problem};

use crate::wording::word;

import_exception!(thermotab._errors, InputError);
import_exception!(thermotab._errors, InternalError);
import_exception!(thermotab._errors, OutOfRangeError);

/// The fields of a `Problem` in Python: what is wrong, what to do, the file and the line.
type Fields = (String, String, Option<String>, Option<usize>);

/// The arguments of an exception: its text, and its problems.
fn arguments(problems: &[Problem]) -> (String, Vec<Fields>) {
    let (mut reports, mut fields) = (Vec::new(), Vec::new());
    for problem in problems {
        let (words, file) = (word(problem), problem.file().map(str::to_owned));
        reports.push(words.report);
        fields.push((words.fault, words.remedy, file, problem.line()));
    }
    (reports.join("\n\n"), fields)
}

pub fn exception(error: Error) -> PyErr {
    let problems = error.problems();
    let is_panic = problems
        .iter()
        .any(|problem| problem.fault().id() == "cli.internal_fault");
    if is_panic {
        InternalError::new_err(arguments(&problems))
    } else {
        InputError::new_err(arguments(&problems))
    }
}

pub fn out_of_range(problem: Problem) -> PyErr {
    OutOfRangeError::new_err(arguments(&[problem]))
}
