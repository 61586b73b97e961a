//! `check`, `attest` and `verify`.

mod options;

use std::io::Write;
use std::path::{Path, PathBuf};

use pyo3::prelude::*;
use thermotab::attest::{self, Answer, Attestation};
use thermotab::check::Check;
use thermotab::front::Reply;
use thermotab::verify::Verification;
use thermotab::{Checksum, Disk, Error, Format, Message, Template};

use crate::fluid::{Fluid, warnings_of};
use crate::source::{Overlay, Source};
use crate::wording::language;
use crate::work;
use options::{Filing, Options};

/// What each job returns.
#[derive(IntoPyObject)]
pub struct Findings {
    passes: bool,
    json: String,
    text: String,
    remarks: Vec<String>,
    warnings: Vec<String>,
}

fn text_of(write: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Result<String, Error> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn remarks<'a>(all: impl IntoIterator<Item = &'a (String, Message)>) -> Vec<String> {
    let line =
        |(place, remark): &(String, Message)| format!("{place}: {}", remark.text(language()));
    all.into_iter().map(line).collect()
}

#[pyfunction]
pub fn check(
    py: Python<'_>,
    fluid: &Fluid,
    table: Source,
    options: Options,
    filing: Filing,
) -> PyResult<Findings> {
    let (fluid, path) = (&fluid.0, Path::new(&table.name));
    work::long(py, |progress| {
        let files = filing.plan(
            [Some(path), fluid.path(), options.mapping()]
                .into_iter()
                .flatten(),
        )?;
        let mut options = options.of_library()?;
        options.is_brief = !files.has_report();
        options.is_for_record = true;
        let check =
            Check::open_with_progress(fluid, path, &Overlay::of([&table]), &options, progress)?;
        let warnings = files.write_report(|format, template, writer| {
            let particulars = (template, files.date_or_today(), filing.number.as_deref());
            check.write_report_with_progress(format, particulars, writer, progress)
        })?;
        Ok(Findings {
            passes: check.passes(),
            json: check.json(),
            text: text_of(|writer| check.write_words(language(), false, writer))?,
            remarks: remarks(check.remarks()),
            warnings,
        })
    })
}

#[pyfunction]
pub fn verify(py: Python<'_>, fluids: Vec<PyRef<'_, Fluid>>, filing: Filing) -> PyResult<Findings> {
    let fluids: Vec<_> = fluids.iter().map(|fluid| fluid.0.clone()).collect();
    work::long(py, |progress| {
        let files = filing.plan(fluids.iter().filter_map(|fluid| fluid.path()))?;
        let verification =
            Verification::with_progress(&fluids, progress)?.with_number(filing.number.as_deref());
        files.write_junit(|writer| verification.write_junit(writer))?;
        verification.require_control_values()?;
        let warnings = files.write_report(|format, template, writer| {
            verification.write_report(format, template, files.date, writer)
        })?;
        Ok(Findings {
            passes: verification.failures() == 0,
            json: verification.json(),
            text: text_of(|writer| verification.write_text(false, language(), writer))?,
            remarks: Vec::new(),
            warnings,
        })
    })
}

/// The inputs of a call by their names; then the name of each thing asked for, with whether it is an uncertainty.
type Call = (Vec<(&'static str, f64)>, Vec<(&'static str, bool)>);

/// A table, or a function's name with the figures and the phase that it gave for each call.
#[derive(FromPyObject)]
enum Given {
    Table(Source),
    Replies(String, Vec<(Vec<Option<f64>>, Option<String>)>),
}

/// What an attestation says of the tested program, and asks of it.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Tested {
    uncertainties: bool,
    program: Option<String>,
    program_file: Option<PathBuf>,
}

#[pyclass(frozen, module = "thermotab._native")]
pub struct Set(attest::Set);

#[pymethods]
impl Set {
    #[new]
    fn new(py: Python<'_>, source: Source) -> PyResult<Self> {
        let host = Overlay::of([&source]);
        work::long(py, |progress| {
            attest::Set::open_with_progress(&source.name, &host, progress)
        })
        .map(Self)
    }

    fn warnings(&self) -> Vec<String> {
        warnings_of(self.0.fluid())
    }

    /// As CSV.
    fn blank(&self, py: Python<'_>, uncertainties: bool) -> PyResult<Vec<u8>> {
        work::long(py, |_| {
            let (mut bytes, template) = (Vec::new(), Template::open("gost-en", &Disk)?);
            self.0.write_blank(
                Format::Csv { table: 0 },
                &template,
                uncertainties,
                &mut bytes,
            )?;
            Ok(bytes)
        })
    }

    fn calls(&self, py: Python<'_>, uncertainties: bool) -> PyResult<Vec<Call>> {
        let named = |call: thermotab::front::Call| {
            let inputs = call.inputs.iter().map(|(own, value)| (own.name(), *value));
            let asked = call
                .asked
                .iter()
                .map(|(own, is_uncertainty)| (own.name(), *is_uncertainty));
            (inputs.collect(), asked.collect())
        };
        work::short(py, || {
            Ok(self.0.calls(uncertainties).into_iter().map(named).collect())
        })
    }

    fn attest(
        &self,
        py: Python<'_>,
        answers: Vec<Given>,
        tested: Tested,
        options: Options,
        filing: Filing,
    ) -> PyResult<Findings> {
        work::long(py, |progress| {
            let tables = answers.iter().filter_map(|given| match given {
                Given::Table(source) => Some(Path::new(&source.name)),
                Given::Replies(..) => None,
            });
            let others = tested
                .program_file
                .as_deref()
                .into_iter()
                .chain(options.mapping());
            let files = filing.plan(self.0.inputs().chain(tables).chain(others))?;
            let mut terms = attest::Options::default();
            terms.check = options.of_library()?;
            terms.asks_uncertainties = tested.uncertainties;
            terms.program = tested.program;
            terms.program_file = tested.program_file.map(Checksum::of_file).transpose()?;

            let answers = answers
                .into_iter()
                .map(|given| self.answer(given, tested.uncertainties));
            let attestation = Attestation::with_progress(&self.0, answers, &terms, progress)?;
            files.write_junit(|writer| attestation.write_junit(writer))?;
            let warnings = files.write_report(|format, template, writer| {
                let particulars = (template, files.date_or_today(), filing.number.as_deref());
                attestation.write_report_with_progress(format, particulars, writer, progress)
            })?;
            Ok(Findings {
                passes: attestation.passes(),
                json: attestation.json(),
                text: text_of(|writer| attestation.write_words(language(), false, writer))?,
                remarks: remarks(attestation.remarks()),
                warnings,
            })
        })
    }
}

impl Set {
    fn answer(&self, given: Given, uncertainties: bool) -> Result<Answer, Error> {
        match given {
            Given::Table(source) => Answer::open(&source.name, &Overlay::of([&source])),
            Given::Replies(name, replies) => {
                let reply = |(figures, phase)| Reply { figures, phase };
                let replies: Vec<Reply> = replies.into_iter().map(reply).collect();
                self.0.answer_of(&name, &replies, uncertainties)
            }
        }
    }
}
