//! What the fronts share: the command line, the page and the Python package.
//!
//! It is public only because the package is a crate of its own, and is no part of the library's interface.

mod batch;
#[cfg(test)]
pub(crate) mod declarations;
mod fault;
mod files;
mod messages;
mod ranges;
pub(crate) mod staging;

use std::path::PathBuf;

pub use crate::compare::attest::{Call, Reply};
use crate::message::Voice;
use crate::{Language, Problem};
pub use batch::{Batch, BatchOptions, Branch, Column, Outputs, Row, notes, phases, property_named};
pub use fault::{contain, record_panics};
pub use files::{FileKind, GridFiles, ReportFile, date_of_record, plan_junit, today};
pub use ranges::{Ranges, gas_constant, properties, ranges, saturation_ranges};
pub use staging::write_file;

/// A problem in a front's own words.
pub struct Worded {
    /// What is wrong.
    pub fault: String,
    /// What to do about it.
    pub remedy: String,
    /// Both, with the place.
    pub report: String,
}

/// `own_words` gives the front's words for the message of an id, where it has any.
pub fn word(
    problem: &Problem,
    language: Language,
    own_words: &dyn Fn(&str) -> Option<&'static str>,
) -> Worded {
    let voice = Voice {
        own_words,
        ..Voice::terminal(language)
    };
    // A report begins with "error: ", for which a front has its own way.
    let report = problem.report_in(voice);
    let report = report.split_once(": ").map_or("", |(_, rest)| rest);
    Worded {
        fault: problem.fault().worded(voice),
        remedy: problem.remedy().worded(voice),
        report: report.to_owned(),
    }
}

/// Names the file that holds this code, where that is not the running executable. Records give its checksum.
pub fn set_program_file(path: PathBuf) {
    _ = crate::compare::PROGRAM_FILE.set(path);
}
