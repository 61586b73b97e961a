//! Checking a user's table against a fluid's equations.
//!
//! ```
//! use thermotab::Fluid;
//! use thermotab::check::{Check, Options};
//!
//! let ethanol = Fluid::built_in("ethanol")?;
//! let table = "T, K;p, MPa;rho, kg/m3\n300;0.1;783.54\n300;5;797.94\n";
//! let check = Check::from_bytes(&ethanol, "measured.csv", table, &Options::default())?;
//! assert_eq!((check.ledger().judged, check.disagreeing()), (2, 1));
//! assert_eq!(check.disagreements()[0].cell.to_string(), "C3");
//! # Ok::<(), thermotab::Error>(())
//! ```

mod mapping;
mod options;

use std::io::{self, Write};
use std::path::Path;

use time::Date;

use crate::api::grid::{Format, Template, Warning, write_document};
use crate::compare::check::{CheckRecord, Findings};
use crate::compare::protocol::{Conclusion, Field};
use crate::error::Error;
use crate::fluid::Fluid;
use crate::fluid::Propagation;
pub use crate::input::data::{Address, Ledger, LeftOut, Reason};
#[doc(hidden)]
pub use crate::input::data::{ColumnView, SheetView};
use crate::input::{File, Folder, Host, data};
use crate::message::{Language, Message};
use crate::progress::Progress;
use crate::quantity::Property;
use crate::render::{html, text};
use crate::spec::{self, ChosenOrigin};
use crate::table::Presenter;
pub use options::Options;

/// The result of comparing a table with the computed values.
pub struct Check<'f> {
    fluid: &'f Fluid,
    origin: Option<ChosenOrigin>,
    propagation: Propagation,
    options: Options,
    fields: Vec<Field>,
    pub(super) findings: Findings,
}

/// A value that disagrees. Its numbers are in the unit of its column.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    /// None for a text file.
    pub sheet: Option<String>,
    /// Where it stands.
    pub cell: Address,
    /// What it is.
    pub property: Property,
    /// The value in the table.
    pub given: f64,
    /// The value by the equations.
    pub computed: f64,
    /// The deviation that would have agreed.
    pub allowed: f64,
}

/// The first `rows` of each sheet of a file, with no meaning given to them: for a table that is refused.
#[doc(hidden)]
pub fn cells(
    path: impl AsRef<Path>,
    host: &dyn Host,
    rows: usize,
) -> Result<Vec<SheetView>, Error> {
    data::view(&data::open(Folder::current(host), path.as_ref())?, rows)
}

impl<'f> Check<'f> {
    /// Checks the text file or workbook at this path.
    pub fn open(
        fluid: &'f Fluid,
        path: impl AsRef<Path>,
        host: &dyn Host,
        options: &Options,
    ) -> Result<Self, Error> {
        Self::open_with_progress(fluid, path.as_ref(), host, options, &())
    }

    /// `progress` hears no steps, and may cancel.
    #[doc(hidden)]
    pub fn open_with_progress(
        fluid: &'f Fluid,
        path: &Path,
        host: &dyn Host,
        options: &Options,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let file = data::open(Folder::current(host), path)?;
        Self::of(fluid, &file, options, progress)
    }

    /// Checks a file of this name and these bytes.
    pub fn from_bytes(
        fluid: &'f Fluid,
        name: &str,
        bytes: impl Into<Vec<u8>>,
        options: &Options,
    ) -> Result<Self, Error> {
        Self::of(fluid, &data::from_bytes(name, bytes.into())?, options, &())
    }

    fn of(
        fluid: &'f Fluid,
        file: &File,
        options: &Options,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let (origin, propagation) = (options.origin(fluid)?, options.propagation()?);
        let fields = Field::parse_all(&options.fields)?;
        let template = spec::Template::standard(Language::English);
        let presenter = Presenter {
            origin,
            propagation,
            ..Presenter::new(fluid, &template)
        };
        let findings = Findings::of(
            presenter,
            file,
            &options.request(fluid)?,
            options.criterion(fluid)?,
            options.keeping(),
            progress,
        )?;
        Ok(Self {
            fluid,
            origin,
            propagation,
            options: options.clone(),
            fields,
            findings,
        })
    }

    /// What became of every number in the file.
    pub fn ledger(&self) -> &Ledger {
        &self.findings.file_summary.ledger
    }

    /// Whether every number that may be a value was judged, and nothing that the file says of itself
    /// speaks against that.
    pub fn is_complete(&self) -> bool {
        self.findings.is_complete()
    }

    /// Whether values were judged, all of them agree, and the check is complete.
    pub fn passes(&self) -> bool {
        self.findings.conclusion() == Conclusion::Conforms
    }

    /// How many values disagree.
    pub fn disagreeing(&self) -> usize {
        self.findings.disagreeing()
    }

    /// The values that disagree, column by column.
    pub fn disagreements(&self) -> Vec<Disagreement> {
        let mut all = Vec::new();
        for tally in &self.findings.tallies {
            all.extend(tally.failures().map(|row| Disagreement {
                sheet: tally.series.sheet.clone(),
                cell: row.cell,
                property: tally.series.property,
                given: row.given.value,
                computed: row.computed,
                allowed: row.allowed,
            }));
        }
        all
    }

    /// Which columns and units were taken, each with the file and sheet that it is about.
    pub fn remarks(&self) -> &[(String, Message)] {
        &self.findings.file_summary.remarks
    }

    /// The first [`Options::viewed_rows`] of each sheet, as they were read.
    #[doc(hidden)]
    pub fn sheets(&self) -> &[SheetView] {
        &self.findings.file_summary.sheets
    }

    /// The points of a calibration or the first values that disagree, the summary, the ledger and the headline, for a terminal.
    pub fn write_text(&self, language: Language, writer: &mut dyn Write) -> Result<(), Error> {
        self.write_words(language, true, writer)
    }

    /// The same, with advice on flags only if the front `has_flags`.
    #[doc(hidden)]
    pub fn write_words(
        &self,
        language: Language,
        has_flags: bool,
        writer: &mut dyn Write,
    ) -> Result<(), Error> {
        let template = spec::Template::standard(language);
        let report = CheckRecord {
            has_flags,
            ..self.report(&template)
        };
        let mut tables = report.first_rows();
        tables.extend([report.summary(), report.ledger()]);
        text::tables(&template.style, &tables, writer)?;
        Ok(writeln!(writer, "\n{}", text::plain(&report.headline()))?)
    }

    /// The headline, the summary, the first values that disagree and the ledger, as a fragment of HTML.
    #[doc(hidden)]
    pub fn html(&self, language: Language) -> Result<String, Error> {
        let template = spec::Template::standard(language);
        let report = self.report(&template);
        let mut tables = vec![report.summary()];
        tables.extend(report.first_rows().into_iter().chain([report.ledger()]));
        Ok(html::headline(&report.headline()) + &html::tables(&template.style, &tables)?)
    }

    /// The findings for programs, the same in every language.
    pub fn json(&self) -> String {
        let text = serde_json::to_string_pretty(&self.findings);
        text.expect("the findings have only texts for keys") + "\n"
    }

    /// As [`json`](Self::json), without holding the whole text.
    #[doc(hidden)]
    pub fn write_json(&self, writer: &mut dyn Write) -> Result<(), Error> {
        serde_json::to_writer_pretty(&mut *writer, &self.findings).map_err(io::Error::from)?;
        Ok(writeln!(writer)?)
    }

    /// Writes the record of every comparison, with its own `date` and `number`.
    pub fn write_report(
        &self,
        format: Format,
        template: &Template,
        date: Option<Date>,
        number: Option<&str>,
        mut writer: impl Write + Send,
    ) -> Result<Vec<Warning>, Error> {
        self.write_report_with_progress(format, (template, date, number), &mut writer, &())
    }

    /// `progress` hears no steps, and may cancel.
    #[doc(hidden)]
    pub fn write_report_with_progress(
        &self,
        format: Format,
        (template, date, number): (&Template, Option<Date>, Option<&str>),
        writer: &mut (dyn Write + Send),
        progress: &dyn Progress,
    ) -> Result<Vec<Warning>, Error> {
        self.findings.require_room_in_record()?;
        let template = template.0.for_record();
        let record = self
            .report(&template)
            .record(date, number, &self.fields, progress);
        write_document(&record.finish(), format, writer, progress)
    }

    fn report<'a>(&'a self, template: &'a spec::Template) -> CheckRecord<'a> {
        let presenter = Presenter {
            origin: self.origin,
            propagation: self.propagation,
            ..Presenter::new(self.fluid, template)
        };
        CheckRecord {
            presenter,
            findings: &self.findings,
            has_flags: false,
        }
    }
}
