//! `thermotab fit`.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::bar::Bar;
use super::language::{self, words};
use super::report::{Record, write_record};
use super::{build, console};
use crate::fit::{Fit, Options, Weights};
use crate::front::staging::{self, Staging};
use crate::message::messages;
use crate::{Disk, Error, Fluid, Host};

messages! {
    in fit_command;
    about() {
        en: "Fit an equation of state to measurements",
        ru: "Подобрать уравнение состояния по результатам измерений",
    }
    example() {
        en: "Example:\n  thermotab fit start.toml densities.xlsx boiling.csv -o fitted.toml --report fit.pdf",
        ru: "Пример:\n  thermotab fit start.toml densities.xlsx boiling.csv -o fitted.toml --report fit.pdf",
    }
    start() {
        en: "The fluid that gives the form, the ideal gas and the first coefficients",
        ru: "Вещество, задающее форму уравнения, идеальный газ и начальные коэффициенты",
    }
    data() { en: "Tables of measurements, as `check` reads them", ru: "Таблицы измерений в том виде, как их читает `check`" }
    output() { en: "The fluid file to write", ru: "Создаваемый файл вещества" }
    seed() { en: "The seed of the random search", ru: "Начальное число случайного поиска" }
    rounds() {
        en: "Rounds of the search for the exponents; 0 fits the coefficients alone",
        ru: "Число шагов поиска показателей; при 0 подбираются только коэффициенты",
    }
    weights() {
        en: "The standard's weights, or those from the data's own uncertainties",
        ru: "Веса по стандарту или по собственным неопределенностям данных",
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum WeightSource {
    Standard,
    Uncertainties,
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(example()))]
pub(super) struct Arguments {
    #[arg(help = words(start()))]
    start: String,
    #[arg(required = true, help = words(data()))]
    data: Vec<PathBuf>,
    #[arg(short, long, value_name = "FILE", help = words(output()))]
    output: PathBuf,
    #[arg(long, value_name = "N", default_value_t = Options::default().seed, help = words(seed()))]
    seed: u64,
    #[arg(long, value_name = "N", default_value_t = Options::default().rounds, help = words(rounds()))]
    rounds: usize,
    #[arg(long, value_name = "NAME", default_value = "standard", help = words(weights()))]
    weights: WeightSource,
    #[command(flatten)]
    threads: build::Threads,
    #[command(flatten)]
    record: Record,
}

impl Arguments {
    fn options(&self) -> Options {
        Options {
            seed: self.seed,
            rounds: self.rounds,
            weights: match self.weights {
                WeightSource::Standard => Weights::Standard,
                WeightSource::Uncertainties => Weights::Uncertainties,
            },
            file_name: self
                .output
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
        }
    }
}

pub(super) fn run(arguments: &Arguments, output: &mut dyn Write) -> Result<(), Error> {
    let start = Fluid::open(&arguments.start, &Disk)?;
    let inputs = arguments
        .data
        .iter()
        .map(PathBuf::as_path)
        .chain(start.path());
    staging::check_destinations([&arguments.output], inputs.clone())?;
    let (report, date) = (arguments.record.plan(inputs)?, Disk.date()?);

    let fit = arguments.threads.pool()?.install(|| {
        Fit::new(
            &start,
            &arguments.data,
            &Disk,
            &arguments.options(),
            &Bar::growing(),
        )
    })?;
    for (place, remark) in fit.remarks() {
        console::note_on(place, remark.clone());
    }
    fit.write_text(language::current(), output)?;
    output.flush()?;
    // The file takes its place only once the report has.
    let staging = Staging::default();
    staging.write(&arguments.output, |writer| {
        Ok(writer.write_all(fit.text().as_bytes())?)
    })?;
    if let Some(report) = report {
        write_record(&report, |writer| {
            fit.write_report(report.format, &report.template, date, writer)
        })?;
    }
    staging.commit()?;
    Ok(writeln!(
        output,
        "{}",
        words(console::wrote(&arguments.output))
    )?)
}
