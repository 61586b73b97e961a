//! `thermotab check`.

mod messages;

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::language::{self, words};
use super::point::ArgumentUncertainties;
use super::reading::{self, Reading};
use super::report::{Filing, Particulars, Record, write_record};
use super::{Status, console};
use crate::check::{self, Options};
use crate::front::staging;
use crate::{Disk, Error, Fluid};

#[derive(Args)]
#[command(about = words(messages::about()), after_help = words(messages::examples()))]
pub(super) struct Check {
    #[arg(help = words(messages::file()))]
    file: PathBuf,
    #[arg(long, help = words(super::messages::fluid_argument()))]
    fluid: String,
    #[command(flatten)]
    reading: Reading,
    #[arg(long, value_name = "FILE", help = words(messages::save_mapping()))]
    save_mapping: Option<PathBuf>,
    #[arg(long, help = words(messages::strict()))]
    strict: bool,
    #[arg(long, help = words(messages::digits()))]
    digits: bool,
    #[arg(long, value_name = "[PROPERTY=]BOUND", help = words(messages::tolerance()))]
    tolerance: Vec<String>,
    #[arg(long, value_name = "[PROPERTY=]BOUND", help = words(messages::limit()))]
    limit: Vec<String>,
    #[command(flatten)]
    uncertainties: ArgumentUncertainties,
    #[arg(long, help = words(messages::json()))]
    json: bool,
    #[command(flatten)]
    record: Record,
    #[command(flatten)]
    filing: Filing,
    #[command(flatten)]
    particulars: Particulars,
}

impl Check {
    fn options(&self) -> Result<Options, Error> {
        self.reading.over(Options {
            is_to_last_digit: self.digits,
            tolerances: self.tolerance.clone(),
            limits: self.limit.clone(),
            fields: self.particulars.field.clone(),
            temperature_uncertainty: self.uncertainties.u_temperature.clone(),
            pressure_uncertainty: self.uncertainties.u_pressure.clone(),
            is_brief: self.record.report.is_none(),
            is_for_record: true,
            ..Options::default()
        })
    }

    fn check<'f>(&self, fluid: &'f Fluid) -> Result<check::Check<'f>, Error> {
        let options = self.options()?;
        if reading::is_stdin(&self.file) {
            return check::Check::from_bytes(
                fluid,
                reading::STDIN,
                reading::read_stdin()?,
                &options,
            );
        }
        check::Check::open(fluid, &self.file, &Disk, &options)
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
    let mappings = [&arguments.reading.mapping, &arguments.save_mapping].map(Option::as_deref);
    let report = arguments
        .record
        .plan(inputs.clone().chain(mappings.into_iter().flatten()))?;
    if let Some(path) = &arguments.save_mapping {
        require_room_for_mapping(path)?;
        staging::check_destinations([path], inputs)?;
    }
    let date = arguments.filing.date_or_today()?;
    let check = arguments.check(&fluid)?;
    for (place, remark) in check.remarks() {
        console::note_on(place, remark.clone());
    }
    if arguments.json {
        check.write_json(output)?;
    } else {
        check.write_text(language::current(), output)?;
    }
    output.flush()?;
    if let Some(report) = report {
        let number = arguments.filing.number.as_deref();
        write_record(&report, |writer| {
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
