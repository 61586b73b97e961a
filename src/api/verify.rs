//! Computing published values afresh, and auditing the equations.
//!
//! ```
//! use thermotab::Fluid;
//! use thermotab::verify::Verification;
//!
//! let fluids = [Fluid::built_in("ethanol")?];
//! let verification = Verification::new(&fluids)?;
//! assert_eq!(verification.failures(), 0);
//! assert_eq!(verification.results().map(|result| result.published).sum::<usize>(), 610);
//! # Ok::<(), thermotab::Error>(())
//! ```

use std::io::Write;

use time::Date;

use crate::api::grid::{Format, Template, Warning, write_document};
use crate::compare::control::{VerificationRecord, VerifiedFluid, data};
use crate::error::Error;
use crate::fluid::Fluid;
pub use crate::fluid::{Condition, Finding};
use crate::message::{Language, problems};
use crate::progress::Progress;
use crate::render::{html, junit, text};
use crate::spec;

problems! {
    in verify;
    no_fluids() {
        en: "there is no fluid to verify" => "name at least one",
        ru: "не указано ни одного вещества" => "укажите хотя бы одно",
    }
    no_control_values() {
        en: "this fluid file has no control values to verify"
            => "add a [[control]] section with published `states`; `thermotab init water` shows one",
        ru: "в файле вещества нет контрольных значений"
            => "добавьте раздел [[control]] с опубликованными `states`; пример дает `thermotab init water`",
    }
}

/// The published figures of some fluids against the computed ones.
pub struct Verification<'f> {
    findings: Vec<VerifiedFluid<'f>>,
    number: Option<String>,
}

/// What was found of one fluid.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct FluidResult<'v> {
    /// Which it is.
    pub fluid: &'v Fluid,
    /// How many published figures its file has. With none, nothing has been verified.
    pub published: usize,
    /// How many of them differ by more than the file declares.
    pub differences: usize,
    /// The conditions of section 3.1 of GOST R 8.947.
    pub audit: &'v [Finding],
}

impl<'f> Verification<'f> {
    /// Computes every figure, on the current rayon pool.
    pub fn new(fluids: &'f [Fluid]) -> Result<Self, Error> {
        Self::with_progress(fluids, &())
    }

    /// A step of `progress` is one fluid.
    #[doc(hidden)]
    pub fn with_progress(fluids: &'f [Fluid], progress: &dyn Progress) -> Result<Self, Error> {
        if fluids.is_empty() {
            return Err(no_fluids().into());
        }
        Ok(Self {
            findings: VerifiedFluid::of_each(fluids, progress)?,
            number: None,
        })
    }

    /// Gives its record a number.
    pub fn with_number(mut self, number: Option<&str>) -> Self {
        self.number = number.map(str::to_owned);
        self
    }

    /// In the order of the fluids.
    pub fn results(&self) -> impl Iterator<Item = FluidResult<'_>> {
        self.findings.iter().map(|verified| FluidResult {
            fluid: verified.fluid,
            published: verified.count(),
            differences: verified.differences(),
            audit: &verified.audit,
        })
    }

    /// How many figures differ beyond what is declared, and conditions are failed.
    pub fn failures(&self) -> usize {
        self.findings
            .iter()
            .map(|verified| verified.differences() + verified.faults())
            .sum()
    }

    /// Refuses a fluid that has no published figures, of which nothing has been verified.
    #[doc(hidden)]
    pub fn require_control_values(&self) -> Result<(), Error> {
        match self.results().find(|result| result.published == 0) {
            Some(result) => Err(no_control_values()
                .in_file(&result.fluid.sources().toml.name, None)
                .into()),
            None => Ok(()),
        }
    }

    /// The figures that are not equal, or all; then the audit, the summary and the result.
    pub fn write_text(
        &self,
        shows_all: bool,
        language: Language,
        writer: &mut dyn Write,
    ) -> Result<(), Error> {
        let template = spec::Template::standard(language);
        let report = self.report(&template);
        let mut tables = report.details(shows_all);
        tables.extend(report.audit_figures(shows_all));
        tables.extend([report.audit(), report.summary()]);
        text::tables(&template.style, &tables, writer)?;
        Ok(writeln!(writer, "\n{}", text::plain(&report.headline()))?)
    }

    /// The result, the summary, the audit and the figures that are not equal, as a fragment of HTML.
    #[doc(hidden)]
    pub fn html(&self, language: Language) -> Result<String, Error> {
        let template = spec::Template::standard(language);
        let report = self.report(&template);
        let mut tables = vec![report.summary(), report.audit()];
        tables.extend(report.audit_figures(false));
        tables.extend(report.details(false));
        Ok(html::headline(&report.headline()) + &html::tables(&template.style, &tables)?)
    }

    /// The findings for programs, the same in every language.
    pub fn json(&self) -> String {
        format!("{:#}\n", data::json(&self.findings))
    }

    /// Writes a test for each figure and each condition, as JUnit XML.
    pub fn write_junit(&self, writer: &mut dyn Write) -> Result<(), Error> {
        junit::write("thermotab verify", &data::suites(&self.findings), writer)
    }

    /// Writes the record of every figure.
    pub fn write_report(
        &self,
        format: Format,
        template: &Template,
        date: Option<Date>,
        mut writer: impl Write + Send,
    ) -> Result<Vec<Warning>, Error> {
        let template = template.0.for_record();
        let report = self.report(&template);
        let record = report.record(date, self.number.as_deref());
        write_document(&record.finish(), format, &mut writer, &())
    }

    fn report<'a>(&'a self, template: &'a spec::Template) -> VerificationRecord<'a> {
        VerificationRecord {
            findings: &self.findings,
            template,
        }
    }
}
