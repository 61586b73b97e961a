//! Attesting a program: its answers against published control values, or against a grid.
//!
//! ```
//! use thermotab::Disk;
//! use thermotab::attest::{Answer, Attestation, Options, Outcome, Set};
//!
//! let set = Set::open("ethanol", &Disk)?;
//! let answer = Answer::from_bytes("answer.csv", "T [K],p [MPa],rho [kg/m3]\n300,0.1,783.5393\n");
//! let attestation = Attestation::new(&set, [answer], &Options::default())?;
//! assert!(!attestation.passes());
//! assert_eq!((attestation.count(Outcome::Conforms), attestation.count(Outcome::Missing)), (1, 304));
//! # Ok::<(), thermotab::Error>(())
//! ```

use std::io::Write;
use std::path::{Path, PathBuf};

use time::Date;

use super::check;
use super::grid::{Format, Grid, GridFile, Template, Warning, write_document};
use crate::compare::Checksum;
pub use crate::compare::attest::Outcome;
use crate::compare::attest::{AttestationRecord, Blank, Findings, QuestionSet, Terms};
#[cfg(feature = "cli")]
use crate::compare::attest::{Call, Reply};
use crate::compare::protocol::{self, Conclusion, Field};
use crate::error::Error;
use crate::fluid::Fluid;
use crate::input::{File, Folder, Host, data};
use crate::message::{Language, Message, problems};
use crate::progress::Progress;
use crate::render::{self, junit, text};
use crate::spec;

problems! {
    in attest_options;
    not_for_blanks(format) {
        en: "a blank cannot be written as {format}" => "choose CSV or XLSX",
        ru: "бланк нельзя записать в формате {format}" => "выберите CSV или XLSX",
    }
}

/// The states at which a program is tried, and the values that it must give there.
pub struct Set {
    questions: QuestionSet,
    inputs: Vec<PathBuf>,
}

impl Set {
    /// A fluid, built in or not, stands for its published control values. Any other name or path is a grid's.
    ///
    /// If a fluid's control values are only another program's, it stands for its reference book.
    pub fn open(name_or_path: &str, host: &dyn Host) -> Result<Self, Error> {
        Self::open_with_progress(name_or_path, host, &())
    }

    #[doc(hidden)]
    pub fn open_with_progress(
        name_or_path: &str,
        host: &dyn Host,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let file = GridFile::open(name_or_path, host)?;
        if file.is_fluid() {
            let fluid = Fluid::open(name_or_path, host)?;
            let control = &fluid.sources().control;
            if control.is_empty() || control.iter().any(|set| !set.peer) {
                return Self::published(&fluid);
            }
        }
        Self::of_grid_with_progress(&file.load(None, host)?, progress)
    }

    /// The values that the fluid's standard or papers print, each to its printed digits.
    pub fn published(fluid: &Fluid) -> Result<Self, Error> {
        Ok(Self {
            questions: QuestionSet::published(fluid)?,
            inputs: fluid.path().map(Path::to_owned).into_iter().collect(),
        })
    }

    /// The values of the grid's tables, each to the digits of its template.
    pub fn of_grid(grid: &Grid) -> Result<Self, Error> {
        Self::of_grid_with_progress(grid, &())
    }

    fn of_grid_with_progress(grid: &Grid, progress: &dyn Progress) -> Result<Self, Error> {
        Ok(Self {
            questions: QuestionSet::of_grid(&grid.0, progress)?,
            inputs: grid.inputs().map(Path::to_owned).collect(),
        })
    }

    /// What its values are of.
    pub fn fluid(&self) -> &Fluid {
        &self.questions.fluid
    }

    /// Every file that was read.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.inputs.iter().map(PathBuf::as_path)
    }

    /// The rows of the blank, as calls of a function in SI units.
    #[cfg(feature = "cli")]
    #[doc(hidden)]
    pub fn calls(&self, asks_uncertainties: bool) -> Vec<Call> {
        self.questions.calls(asks_uncertainties)
    }

    /// The answer of this name that the replies to [`calls`](Self::calls) make.
    #[cfg(feature = "cli")]
    #[doc(hidden)]
    pub fn answer_of(
        &self,
        name: &str,
        replies: &[Reply],
        asks_uncertainties: bool,
    ) -> Result<Answer, Error> {
        Answer::from_bytes(
            name,
            self.questions.filled_blank(replies, asks_uncertainties),
        )
    }

    /// Writes the form to fill: as CSV with the heads of a grid's CSV, or as a workbook in the template's language.
    pub fn write_blank(
        &self,
        format: Format,
        template: &Template,
        asks_uncertainties: bool,
        mut writer: impl Write + Send,
    ) -> Result<(), Error> {
        self.questions.require_questions(asks_uncertainties)?;
        let blank = Blank {
            set: &self.questions,
            presenter: self.questions.presenter(&template.0),
            asks_uncertainties,
        };
        match format {
            Format::Csv { .. } => render::csv::write(&blank.records(), &mut writer),
            Format::Xlsx => render::write_form(&blank.form(), &mut writer),
            _ => Err(not_for_blanks(format.extension()).into()),
        }
    }
}

/// A table of a program's values, in any form that a [`Check`](check::Check) reads.
pub struct Answer(File);

impl Answer {
    /// The text file or workbook at this path.
    pub fn open(path: impl AsRef<Path>, host: &dyn Host) -> Result<Self, Error> {
        data::open(Folder::current(host), path.as_ref()).map(Self)
    }

    /// A file of this name and these bytes.
    pub fn from_bytes(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Self, Error> {
        data::from_bytes(name, bytes.into()).map(Self)
    }

    /// Whether it is a blank in which nothing has been entered.
    pub fn is_unfilled(&self) -> bool {
        crate::compare::attest::is_unfilled(&self.0)
    }
}

/// How to read and judge the answers, and what the record says of the program. Start from `Options::default()`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// How the files are meant, their origin of h and s, the tolerances, and the particulars of the record.
    /// With no origin, it is that of the set. A check's other tests do not apply.
    pub check: check::Options,
    /// Whether the uncertainties are asked for too.
    pub asks_uncertainties: bool,
    /// The name and the version of the tested program.
    pub program: Option<String>,
    /// Its file.
    pub program_file: Option<Checksum>,
}

/// The result of comparing a program's answers with a set.
pub struct Attestation<'s> {
    set: &'s QuestionSet,
    findings: Findings<'s>,
    fields: Vec<Field>,
}

impl<'s> Attestation<'s> {
    /// Reads the answers one at a time. Together they must give every value of the set.
    pub fn new(
        set: &'s Set,
        answers: impl IntoIterator<Item = Result<Answer, Error>>,
        options: &Options,
    ) -> Result<Self, Error> {
        Self::with_progress(set, answers, options, &())
    }

    /// `progress` hears no steps, and may cancel.
    #[doc(hidden)]
    pub fn with_progress(
        set: &'s Set,
        answers: impl IntoIterator<Item = Result<Answer, Error>>,
        options: &Options,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let (set, reading) = (&set.questions, &options.check);
        let fields = Field::parse_all(&reading.fields)?;
        protocol::require_room(&[reading.fields.as_slice(), options.program.as_slice()].concat())?;
        let terms = Terms {
            tolerances: reading.unrivalled_tolerances()?,
            asks_uncertainties: options.asks_uncertainties,
            origin: match reading.reference {
                Some(_) => reading.origin(&set.fluid)?,
                None => set.origin,
            },
            program: options
                .program
                .clone()
                .filter(|name| !name.trim().is_empty()),
            program_file: options.program_file.clone(),
        };
        let files = answers.into_iter().map(|answer| Ok(answer?.0));
        let how_to_read = (&reading.request(&set.fluid)?, &reading.disregarding());
        let findings = Findings::of(set, files, how_to_read, terms, progress)?;
        Ok(Self {
            set,
            findings,
            fields,
        })
    }

    /// Whether every value conforms, no phase is wrong, and no file says that it is of something else.
    pub fn passes(&self) -> bool {
        self.findings.conclusion() == Conclusion::Conforms
    }

    /// How many of the values that were asked for have this outcome.
    pub fn count(&self, outcome: Outcome) -> usize {
        self.findings.count(outcome)
    }

    /// How many states were given a wrong phase.
    pub fn wrong_phases(&self) -> usize {
        self.findings.wrong_phases()
    }

    /// Which columns and units were taken, each with the file and sheet that it is about.
    pub fn remarks(&self) -> impl Iterator<Item = &(String, Message)> {
        self.findings
            .files
            .iter()
            .flat_map(|file| &file.summary.remarks)
    }

    /// The first failures of each quantity, the summary and the result, for a terminal.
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
        let report = self.report(&template, has_flags);
        let mut tables = report.first_failures();
        tables.push(report.summary());
        tables.extend(report.ledgers_with_gaps());
        text::tables(&template.style, &tables, writer)?;
        Ok(writeln!(writer, "\n{}", text::plain(&report.headline()))?)
    }

    /// The findings for programs, the same in every language.
    pub fn json(&self) -> String {
        format!("{:#}\n", self.findings.json())
    }

    /// Writes a test for each value, as JUnit XML.
    pub fn write_junit(&self, writer: &mut dyn Write) -> Result<(), Error> {
        junit::write("thermotab attest", &[self.findings.suite()], writer)
    }

    /// Writes the record to sign, with its own `date` and `number`.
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
        let template = template.0.for_record();
        let record = self
            .report(&template, false)
            .record(date, number, &self.fields, progress);
        write_document(&record.finish(), format, writer, progress)
    }

    pub(super) fn report<'a>(
        &'a self,
        template: &'a spec::Template,
        has_flags: bool,
    ) -> AttestationRecord<'a> {
        AttestationRecord {
            presenter: self.set.presenter(template),
            findings: &self.findings,
            has_flags,
        }
    }
}
