//! Fitting an equation of state to measurements, as section 3.1 of GOST R 8.947 describes.

use std::io::Write;
use std::path::Path;

use time::Date;

use crate::api::grid::{Format, Template, Warning, write_document};
use crate::error::Error;
use crate::fitting::{self, FitRecord, Fitted};
pub use crate::fitting::{Options, Weights};
use crate::fluid::Fluid;
use crate::input::{Folder, Host, data};
use crate::message::{Language, Message};
use crate::progress::Progress;
use crate::render::text;
use crate::spec;
use crate::table::Presenter;

/// An equation that has been fitted, and has passed the audit.
pub struct Fit(Fitted);

impl Fit {
    /// `start` gives the form, the ideal gas and the first coefficients. The data files are read as `check`
    /// reads them. The result is the same on any rayon pool.
    pub fn new(
        start: &Fluid,
        paths: &[impl AsRef<Path>],
        host: &dyn Host,
        options: &Options,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let files = paths
            .iter()
            .map(|path| data::open(Folder::current(host), path.as_ref()));
        let files = files.collect::<Result<Vec<_>, _>>()?;
        fitting::fit(start, &files, options, progress).map(Self)
    }

    /// The fitted fluid.
    pub fn fluid(&self) -> &Fluid {
        &self.0.fluid
    }

    /// The text of its file.
    pub fn text(&self) -> &str {
        &self.0.fluid.sources().toml.text
    }

    /// Which columns and units were taken, each with the file that it is about.
    pub fn remarks(&self) -> &[(String, Message)] {
        &self.0.data.remarks
    }

    /// The deviations and the audit, for a terminal.
    pub fn write_text(&self, language: Language, writer: &mut dyn Write) -> Result<(), Error> {
        let template = spec::Template::standard(language);
        let report = self.report(&template);
        let tables = [report.deviations(), report.audit()];
        text::tables(&template.style, &tables, writer)
    }

    /// Writes the same with charts, as a document.
    pub fn write_report(
        &self,
        format: Format,
        template: &Template,
        date: Option<Date>,
        mut writer: impl Write + Send,
    ) -> Result<Vec<Warning>, Error> {
        let record = self.report(&template.0).record(date);
        write_document(&record.finish(), format, &mut writer, &())
    }

    fn report<'a>(&'a self, template: &'a spec::Template) -> FitRecord<'a> {
        FitRecord {
            presenter: Presenter::new(&self.0.fluid, template),
            fitted: &self.0,
        }
    }
}
