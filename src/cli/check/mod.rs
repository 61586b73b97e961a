//! `thermotab check`.

mod messages;

use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::NonEmptyStringValueParser;

use super::language::{self, words};
use super::point::ArgumentUncertainties;
use super::report::{Record, ReportFile};
use super::{Status, console, staging};
use crate::check::{self, Options};
use crate::input::parse_date;
use crate::{Date, Disk, Error, Fluid, Host, limits};

#[derive(Args)]
#[command(about = words(messages::about()), after_help = words(messages::examples()))]
pub(super) struct Check {
    #[arg(help = words(messages::file()))]
    file: PathBuf,
    #[arg(long, help = words(super::messages::fluid_argument()))]
    fluid: String,
    #[arg(short = 'T', long, value_name = "T", allow_hyphen_values = true)]
    #[arg(help = words(messages::temperature()))]
    temperature: Option<String>,
    #[arg(short, long, value_name = "P", help = words(messages::pressure()))]
    pressure: Option<String>,
    #[arg(long, help = words(messages::sheet()))]
    sheet: Option<String>,
    #[arg(long, value_name = "NAME", help = words(messages::skip_sheet()))]
    skip_sheet: Vec<String>,
    #[arg(long, help = words(messages::phase()))]
    phase: Option<String>,
    #[arg(long, value_name = "COLUMN", value_parser = NonEmptyStringValueParser::new())]
    #[arg(help = words(messages::ignore()))]
    ignore: Vec<String>,
    #[arg(long, value_name = "[SHEET!]N=NAME[:UNIT]", help = words(messages::column()))]
    column: Vec<String>,
    #[arg(long, value_name = "NAME[:UNIT]", help = words(messages::property()))]
    property: Option<String>,
    #[arg(long = "where", value_name = "COLUMN=TEXT", help = words(messages::filter()))]
    filter: Vec<String>,
    #[arg(long, value_name = "TEXT", value_parser = NonEmptyStringValueParser::new())]
    #[arg(help = words(messages::disregard()))]
    disregard: Vec<String>,
    #[arg(long, value_name = "FILE", help = words(messages::save_mapping()))]
    save_mapping: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = words(messages::mapping()))]
    mapping: Option<PathBuf>,
    #[arg(long, help = words(messages::strict()))]
    strict: bool,
    #[arg(long, help = words(messages::digits()))]
    digits: bool,
    #[arg(long, value_name = "[PROPERTY=]PERCENT", help = words(messages::tolerance()))]
    tolerance: Vec<String>,
    #[command(flatten)]
    uncertainties: ArgumentUncertainties,
    #[arg(long, allow_hyphen_values = true)]
    #[arg(help = words(messages::reference()))]
    reference: Option<String>,
    #[arg(long, help = words(messages::json()))]
    json: bool,
    #[command(flatten)]
    record: Record,
    #[arg(long, help = words(messages::date()))]
    date: Option<String>,
    #[arg(long, value_name = "TEXT", help = words(messages::number()))]
    number: Option<String>,
}

impl Check {
    fn options(&self) -> Result<Options, Error> {
        let options = Options {
            temperature: self.temperature.clone(),
            pressure: self.pressure.clone(),
            sheet: self.sheet.clone(),
            skipped_sheets: self.skip_sheet.clone(),
            phase: self.phase.clone(),
            disregarded: self.disregard.clone(),
            ignored: self.ignore.clone(),
            columns: self.column.clone(),
            property: self.property.clone(),
            filters: self.filter.clone(),
            is_to_last_digit: self.digits,
            tolerances: self.tolerance.clone(),
            reference: self.reference.clone(),
            temperature_uncertainty: self.uncertainties.u_temperature.clone(),
            pressure_uncertainty: self.uncertainties.u_pressure.clone(),
            is_brief: self.record.report.is_none(),
            ..Options::default()
        };
        match &self.mapping {
            Some(path) => options.with_mapping(path, &Disk),
            None => Ok(options),
        }
    }

    fn check<'f>(&self, fluid: &'f Fluid) -> Result<check::Check<'f>, Error> {
        let options = self.options()?;
        if self.file.as_os_str() != "-" {
            return check::Check::open(fluid, &self.file, &Disk, &options);
        }
        // One byte past the limit is enough for the refusal.
        let mut bytes = Vec::new();
        let read = std::io::stdin()
            .take(limits::DATA_BYTES + 1)
            .read_to_end(&mut bytes);
        read.map_err(|error| messages::unreadable_input(&error))?;
        check::Check::from_bytes(fluid, "stdin", bytes, &options)
    }

    /// A record that someone signs needs a date, so here alone the clock is read.
    fn date(&self) -> Result<Date, Error> {
        match &self.date {
            Some(text) => Ok(parse_date(text)?),
            None => Ok(Disk.date()?.unwrap_or_else(super::today)),
        }
    }
}

/// A mapping replaces only another mapping, never a journal or a grid whose name was typed by a slip.
fn require_room_for_mapping(path: &Path) -> Result<(), Error> {
    if path.exists() && Options::default().with_mapping(path, &Disk).is_err() {
        return Err(messages::not_a_mapping(path).into());
    }
    Ok(())
}

pub(super) fn run(arguments: &Check, output: &mut dyn Write) -> Result<Status, Error> {
    let fluid = Fluid::open(&arguments.fluid, &Disk)?;
    fluid.warnings().iter().for_each(console::warn);
    let inputs = fluid.path().into_iter().chain([arguments.file.as_path()]);
    let mappings = [&arguments.mapping, &arguments.save_mapping].map(Option::as_deref);
    let report = ReportFile::plan(
        &arguments.record,
        inputs.clone().chain(mappings.into_iter().flatten()),
    )?;
    if let Some(path) = &arguments.save_mapping {
        require_room_for_mapping(path)?;
        staging::check_destinations([path], inputs)?;
    }
    let date = arguments.date()?;
    let check = arguments.check(&fluid)?;
    for (place, remark) in check.remarks() {
        console::note_on(place, remark.clone());
    }
    if arguments.json {
        output.write_all(check.json().as_bytes())?;
    } else {
        check.write_text(language::current(), output)?;
    }
    output.flush()?;
    if let Some(report) = report {
        let number = arguments.number.as_deref();
        report.write(|writer| {
            check.write_report(report.format, &report.template, Some(date), number, writer)
        })?;
    }
    if check.ledger().judged == 0 {
        return Err(messages::nothing_judged(&arguments.file).into());
    }
    if let Some(path) = &arguments.save_mapping {
        staging::write_file(path, |writer| {
            Ok(writer.write_all(check.mapping().as_bytes())?)
        })?;
        console::say(words(console::wrote(path)));
    }
    let fails = check.disagreeing() > 0 || arguments.strict && !check.is_complete();
    Ok(if fails {
        Status::Differences
    } else {
        Status::Done
    })
}
