//! Writing a grid in a format, and what there is to say afterwards.

use std::io::{BufWriter, Write};

use super::{Grid, messages};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::message::{Language, Message};
use crate::progress::Progress;
use crate::publication;
use crate::render::{self, text::plain};
use crate::spec;
use crate::state::Note;
use crate::table::{self, Monitor, Presenter};

/// What to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A workbook with a sheet for each table.
    Xlsx,
    /// A document with its fonts embedded.
    Pdf,
    /// Every table, and the provenance.
    Json,
    /// One table.
    Csv {
        /// Its place in the grid, counted from 0.
        table: usize,
    },
    /// A Word document, with its charts as pictures.
    Docx,
}

impl Format {
    /// What the names of its files end with.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Xlsx => "xlsx",
            Self::Pdf => "pdf",
            Self::Json => "json",
            Self::Csv { .. } => "csv",
            Self::Docx => "docx",
        }
    }

    /// None for the formats of programs.
    fn kind(self) -> Option<render::Kind> {
        match self {
            Self::Xlsx => Some(render::Kind::Xlsx),
            Self::Pdf => Some(render::Kind::Pdf),
            Self::Docx => Some(render::Kind::Docx),
            Self::Json | Self::Csv { .. } => None,
        }
    }
}

/// Something about a written document that its author should look at. `Display` words it in English.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The PDF's font lacks this character, and shows `?` for it.
    #[error("{}", self.message())]
    MissingCharacter(char),
}

impl Warning {
    /// The warning, to be worded in any language.
    pub fn message(&self) -> Message {
        let Self::MissingCharacter(character) = *self;
        let code = format!("{:04X}", u32::from(character));
        messages::missing_character(character.escape_debug().to_string(), code)
    }
}

/// What arose while a file was written.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Written {
    /// About the file itself.
    pub warnings: Vec<Warning>,
    /// About its states; [`Grid::remarks`] words them.
    pub notes: Vec<Note>,
}

/// Something that the author of a grid should know.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// The name of the grid or of the data file that it concerns.
    pub subject: String,
    /// The remark, in words.
    pub text: String,
}

impl Grid {
    /// Evaluates the grid on the current rayon pool, and writes it. After an error, the writer may hold a part.
    pub fn write(&self, format: Format, writer: impl Write + Send) -> Result<Vec<Warning>, Error> {
        Ok(self.write_with_progress(format, writer, &())?.warnings)
    }

    /// As [`write`](Self::write). `progress` is told to expect [`steps`](Self::steps), and may cancel.
    pub fn write_with_progress(
        &self,
        format: Format,
        writer: impl Write + Send,
        progress: &dyn Progress,
    ) -> Result<Written, Error> {
        progress.expect(self.steps(format));
        let (mut writer, monitor) = (BufWriter::new(writer), Monitor::following(progress));
        let warnings = self
            .write_observed(format, &mut writer, &monitor)
            .map_err(|error| error.in_file(self.source_name()))?;
        writer.flush()?;
        let notes = monitor.notes().collect();
        Ok(Written { warnings, notes })
    }

    /// About how many steps of [`Progress`] the writing takes. A step is one state.
    pub fn steps(&self, format: Format) -> u64 {
        let mut states = self.0.tables.iter().map(|table| table.kind.states() as u64);
        match format {
            Format::Csv { table } => states.nth(table).unwrap_or(0),

            // One pass finds the widths of the columns, and another writes them.
            Format::Xlsx => table::evaluations_in_two_passes(&self.0) as u64,
            _ => states.sum(),
        }
    }

    /// Refuses, without evaluating the grid, a format that cannot hold it.
    pub fn check_size(&self, format: Format) -> Result<(), Error> {
        let (Some(kind), monitor) = (format.kind(), Monitor::default()) else {
            return Ok(());
        };
        let tables = table::outline(&self.0, &monitor);
        render::check_size(&self.0.template.style, tables.iter(), kind)
            .and_then(|()| render::check_charts(table::count_charts(&self.0)))
            .map_err(|error| error.in_file(self.source_name()))
    }

    /// Its tables and charts as a fragment of HTML. Only the first `rows` of a long table are evaluated.
    #[doc(hidden)]
    pub fn html(&self, rows: usize) -> Result<String, Error> {
        self.html_with_progress(rows, &())
    }

    pub(crate) fn html_with_progress(
        &self,
        rows: usize,
        progress: &dyn Progress,
    ) -> Result<String, Error> {
        let monitor = Monitor::following(progress);
        render::html::document(&publication::document(&self.0, &monitor)?, rows)
    }

    /// What is valid in the grid or in its fluid file, but looks like a slip.
    pub fn doubts(&self) -> Vec<Message> {
        let of_fluid = self.0.fluid.warnings().iter().map(|problem| {
            messages::of_fluid(
                &self.0.fluid.sources().toml.name,
                problem.fault().clone(),
                problem.remedy().clone(),
            )
        });
        of_fluid.chain(self.0.doubts.iter().cloned()).collect()
    }

    /// How the grid was read, and what these `notes` mean. A note may be given more than once.
    pub fn remarks(&self, notes: &[Note], language: Language) -> Vec<Remark> {
        let template = spec::Template::standard(language);
        let presenter = Presenter {
            template: &template,
            ..Presenter::of(&self.0)
        };
        let mut remarks = Vec::new();
        for file in self.0.data_files() {
            remarks.extend(file.remarks.iter().map(|remark| Remark {
                subject: file.name.clone(),
                text: remark.text(language),
            }));
        }
        let mut texts = Vec::from_iter(presenter.file_notice().map(|notice| plain(&notice)));
        for note in std::collections::BTreeSet::from_iter(notes.iter().copied()) {
            texts.push(plain(&presenter.note_line(note)));
        }
        remarks.extend(texts.into_iter().map(|text| Remark {
            subject: self.name(),
            text,
        }));
        remarks
    }

    fn write_observed(
        &self,
        format: Format,
        writer: &mut (dyn Write + Send),
        monitor: &Monitor<'_>,
    ) -> Result<Vec<Warning>> {
        match format {
            Format::Json => render::json::write(&table::dataset(&self.0, monitor), writer)?,
            Format::Csv { .. } if self.table_count() == 0 => {
                return Err(messages::no_table_for_csv().into());
            }
            Format::Csv { table } => {
                let dataset = table::dataset(&self.0, monitor);
                let Some(records) = dataset.tables.get(table) else {
                    return Err(messages::no_such_table(table, self.table_count()).into());
                };
                render::csv::write(records, writer)?;
            }
            _ => {
                let document = publication::document(&self.0, monitor)?;
                return write_document(&document, format, writer, monitor.progress());
            }
        }
        Ok(Vec::new())
    }
}

pub(crate) fn write_document(
    document: &Document<'_>,
    format: Format,
    writer: &mut (dyn Write + Send),
    progress: &dyn Progress,
) -> Result<Vec<Warning>> {
    let kind = format
        .kind()
        .ok_or_else(|| messages::not_for_documents(format.extension()))?;
    Ok(render::write(document, kind, writer, progress)?
        .into_iter()
        .map(Warning::MissingCharacter)
        .collect())
}
