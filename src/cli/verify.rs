//! `thermotab verify`.

use std::io::Write;

use clap::Args;

use super::language::{self, words};
use super::report::{Filing, Record, ResultFlags, write_record};
use super::{Status, console, reading};
use crate::message::messages;
use crate::verify::Verification;
use crate::{BuiltInFile, Disk, Error, Fluid, InMemory};

messages! {
    in verify_command;
    about() {
        en: "Compute the published values afresh, and audit the equations",
        ru: "Пересчитать опубликованные значения и проверить уравнения",
    }
    examples() {
        en: "Examples:\n  thermotab verify\n  thermotab verify ethanol --report record.pdf",
        ru: "Примеры:\n  thermotab verify\n  thermotab verify этанол --report record.pdf",
    }
    fluids() {
        en: "Built-in fluids or fluid files; - for one on standard input [default: all built-in ones]",
        ru: "Встроенные вещества или файлы веществ; «-» — файл со стандартного ввода [по умолчанию: все встроенные]",
    }
    all() {
        en: "Show every figure, not only those that differ",
        ru: "Показать все значения, а не только несовпавшие",
    }
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(examples()))]
pub(super) struct Verify {
    #[arg(value_name = "FLUID", help = words(fluids()))]
    fluids: Vec<String>,
    #[arg(long, help = words(all()))]
    all: bool,
    #[command(flatten)]
    results: ResultFlags,
    #[command(flatten)]
    record: Record,
    #[command(flatten)]
    filing: Filing,
}

fn open(name: &str) -> Result<Fluid, Error> {
    if !reading::is_stdin(name) {
        return Fluid::open(name, &Disk);
    }
    let host = InMemory::default().with_file(reading::STDIN, reading::read_stdin()?);
    Fluid::open(reading::STDIN, &host)
}

pub(super) fn run(arguments: &Verify, output: &mut dyn Write) -> Result<Status, Error> {
    let mut names: Vec<&str> = arguments.fluids.iter().map(String::as_str).collect();
    if names.is_empty() {
        names = BuiltInFile::fluids().map(BuiltInFile::name).collect();
    }
    let fluids = names
        .iter()
        .map(|name| open(name))
        .collect::<Result<Vec<_>, _>>()?;
    fluids
        .iter()
        .flat_map(Fluid::warnings)
        .for_each(console::warn);
    let report = arguments
        .record
        .plan(fluids.iter().filter_map(Fluid::path))?;
    arguments
        .results
        .plan(fluids.iter().filter_map(Fluid::path))?;
    let date = arguments.filing.date()?;

    let verification = Verification::new(&fluids)?.with_number(arguments.filing.number.as_deref());
    if arguments.results.json {
        output.write_all(verification.json().as_bytes())?;
    } else {
        verification.write_text(arguments.all, language::current(), output)?;
    }
    output.flush()?;
    arguments
        .results
        .write_junit(|writer| verification.write_junit(writer))?;
    verification.require_control_values()?;
    if let Some(report) = report {
        write_record(&report, |writer| {
            verification.write_report(report.format, &report.template, date, writer)
        })?;
    }
    Ok(if verification.failures() > 0 {
        Status::Differences
    } else {
        Status::Done
    })
}
