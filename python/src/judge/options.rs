//! The options of a check, an attestation and a record, as the package has put them into the words of the flags.

use std::io::Write;
use std::path::{Path, PathBuf};

use pyo3::prelude::*;
use thermotab::front::{self, ReportFile};
use thermotab::{Date, Disk, Error, Format, Template, Warning, check};

use crate::wording::language;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Options {
    temperature: Option<String>,
    pressure: Option<String>,
    composition: Option<String>,
    sheet: Option<String>,
    skip_sheets: Vec<String>,
    phase: Option<String>,
    disregard: Vec<String>,
    ignore: Vec<String>,
    columns: Vec<String>,
    property: Option<String>,
    filters: Vec<String>,
    reference: Option<String>,
    mapping: Option<PathBuf>,
    #[pyo3(default)]
    digits: bool,
    tolerances: Vec<String>,
    #[pyo3(default)]
    limits: Vec<String>,
    fields: Vec<String>,
    #[pyo3(default)]
    temperature_uncertainty: Option<String>,
    #[pyo3(default)]
    pressure_uncertainty: Option<String>,
}

impl Options {
    /// With those of the mapping.
    pub fn of_library(&self) -> Result<check::Options, Error> {
        let mut options = check::Options::default();
        options.temperature.clone_from(&self.temperature);
        options.pressure.clone_from(&self.pressure);
        options.composition.clone_from(&self.composition);
        options.sheet.clone_from(&self.sheet);
        options.skipped_sheets.clone_from(&self.skip_sheets);
        options.phase.clone_from(&self.phase);
        options.disregarded.clone_from(&self.disregard);
        options.ignored.clone_from(&self.ignore);
        options.columns.clone_from(&self.columns);
        options.property.clone_from(&self.property);
        options.filters.clone_from(&self.filters);
        options.reference.clone_from(&self.reference);
        options.is_to_last_digit = self.digits;
        options.tolerances.clone_from(&self.tolerances);
        options.limits.clone_from(&self.limits);
        options.fields.clone_from(&self.fields);
        options
            .temperature_uncertainty
            .clone_from(&self.temperature_uncertainty);
        options
            .pressure_uncertainty
            .clone_from(&self.pressure_uncertainty);
        match &self.mapping {
            Some(path) => options.with_mapping(path, &Disk),
            None => Ok(options),
        }
    }

    pub fn mapping(&self) -> Option<&Path> {
        self.mapping.as_deref()
    }
}

/// The files that are asked for beside the result.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Filing {
    report: Option<PathBuf>,
    template: String,
    date: Option<String>,
    pub number: Option<String>,
    junit: Option<PathBuf>,
}

/// The same, once they are known to be writable.
pub struct Planned<'a> {
    report: Option<ReportFile<'a>>,
    junit: Option<&'a Path>,
    pub date: Option<Date>,
}

impl Filing {
    /// Refuses a file that cannot be written, or is one of the `inputs`, before the work is done.
    pub fn plan<'i>(
        &self,
        inputs: impl IntoIterator<Item = &'i Path>,
    ) -> Result<Planned<'_>, Error> {
        let (inputs, junit) = (Vec::from_iter(inputs), self.junit.as_deref());
        front::plan_junit(junit, &inputs)?;
        Ok(Planned {
            report: ReportFile::plan(self.report.as_deref(), &self.template, &inputs)?,
            junit,
            date: front::date_of_record(self.date.as_deref())?,
        })
    }
}

impl Planned<'_> {
    pub fn has_report(&self) -> bool {
        self.report.is_some()
    }

    pub fn date_or_today(&self) -> Option<Date> {
        self.date.or_else(|| Some(front::today()))
    }

    pub fn write_junit(
        &self,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.junit
            .map_or(Ok(()), |path| front::write_file(path, write))
    }

    /// Returns the warnings about the record.
    pub fn write_report(
        &self,
        write: impl FnOnce(Format, &Template, &mut (dyn Write + Send)) -> Result<Vec<Warning>, Error>,
    ) -> Result<Vec<String>, Error> {
        let Some(report) = &self.report else {
            return Ok(Vec::new());
        };
        let warnings = front::write_file(report.path, |writer| {
            write(report.format, &report.template, writer)
        })?;
        Ok(warnings
            .iter()
            .map(|own| own.message().text(language()))
            .collect())
    }
}
