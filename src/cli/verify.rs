//! `thermotab verify`.

use std::io::Write;

use clap::Args;

use super::language::{self, words};
use super::report::{Record, ReportFile};
use super::{Status, console};
use crate::input::parse_date;
use crate::message::{messages, problems};
use crate::verify::Verification;
use crate::{BuiltInFile, Disk, Error, Fluid, Host};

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
        en: "Built-in fluids or fluid files [default: all built-in ones]",
        ru: "Встроенные вещества или файлы веществ [по умолчанию: все встроенные]",
    }
    date() { en: "The date of the record", ru: "Дата протокола" }
    number() { en: "The number of the record", ru: "Номер протокола" }
    all() {
        en: "Show every figure, not only those that differ",
        ru: "Показать все значения, а не только несовпавшие",
    }
}

problems! {
    in verify_command;
    no_control_values() {
        en: "this fluid file has no control values to verify"
            => "add a [[control]] section with published `states`; `thermotab init water` shows one",
        ru: "в файле вещества нет контрольных значений"
            => "добавьте раздел [[control]] с опубликованными `states`; пример дает `thermotab init water`",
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
    record: Record,
    #[arg(long, help = words(date()))]
    date: Option<String>,
    #[arg(long, value_name = "TEXT", help = words(number()))]
    number: Option<String>,
}

pub(super) fn run(arguments: &Verify, output: &mut dyn Write) -> Result<Status, Error> {
    let mut names: Vec<&str> = arguments.fluids.iter().map(String::as_str).collect();
    if names.is_empty() {
        names = BuiltInFile::fluids().map(BuiltInFile::name).collect();
    }
    let fluids = names
        .iter()
        .map(|name| Fluid::open(name, &Disk))
        .collect::<Result<Vec<_>, _>>()?;
    fluids
        .iter()
        .flat_map(Fluid::warnings)
        .for_each(console::warn);
    let report = ReportFile::plan(&arguments.record, fluids.iter().filter_map(Fluid::path))?;
    let date = match &arguments.date {
        Some(text) => Some(parse_date(text)?),
        None => Disk.date()?,
    };

    let verification = Verification::new(&fluids)?.with_number(arguments.number.as_deref());
    verification.write_text(arguments.all, language::current(), output)?;
    output.flush()?;
    if let Some(index) = verification
        .results()
        .position(|result| result.published == 0)
    {
        return Err(no_control_values().in_file(names[index], None).into());
    }
    if let Some(report) = report {
        report.write(|writer| {
            verification.write_report(report.format, &report.template, date, writer)
        })?;
    }
    Ok(if verification.failures() > 0 {
        Status::Differences
    } else {
        Status::Done
    })
}
