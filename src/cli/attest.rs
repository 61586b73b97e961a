//! `thermotab attest`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::language::{self, words};
use super::reading::{self, Reading};
use super::report::{Filing, Particulars, Record, ResultFlags, write_record};
use super::{Status, console};
use crate::attest::{Answer, Attestation, Options, Set};
use crate::front::staging;
use crate::message::{messages, problems};
use crate::{Checksum, Disk, Error, Format, Problem, Template, check};

messages! {
    in attest_command;
    about() {
        en: "Attest a program: write a blank of control states, and judge the program's answers",
        ru: "Аттестовать программу: выдать бланк с контрольными состояниями и оценить ее ответы",
    }
    examples() {
        en: "Write the blank, let the program fill it, and give it back. Every value must be there.

Examples:
  thermotab attest ethanol --blank blank.csv
  thermotab attest ethanol answer.csv --program \"MyProps 2.1\" --report record.pdf
  thermotab attest my.toml answer.csv --tolerance 0.01 --junit results.xml",
        ru: "Запишите бланк, заполните его значениями программы и передайте обратно. Нужны все значения.

Примеры:
  thermotab attest этанол --blank blank.xlsx
  thermotab attest этанол answer.csv --program \"Расчет 2.1\" --report record.pdf
  thermotab attest my.toml answer.csv --tolerance 0.01 --junit results.xml",
    }
    set() {
        en: "A fluid, for its published control values; or a grid",
        ru: "Вещество (его опубликованные контрольные значения) или задание",
    }
    answers() {
        en: "Workbooks or text files with the program's values; - for standard input",
        ru: "Книги или текстовые файлы со значениями программы; «-» — стандартный ввод",
    }
    blank() { en: "Write the form to fill, as .csv or .xlsx", ru: "Записать бланк для заполнения: .csv или .xlsx" }
    tolerance() {
        en: "Your own allowance, in % or with a unit, in place of half a unit of the last digit; may be repeated",
        ru: "Собственный допуск, в % или с единицей, вместо половины единицы последнего разряда; можно повторять",
    }
    uncertainties() { en: "Ask for the uncertainties too", ru: "Требовать и неопределенности" }
    program() { en: "The name and version of the tested program", ru: "Наименование и версия аттестуемой программы" }
    program_file() { en: "Its file, whose checksum the record gives", ru: "Ее файл, контрольная сумма которого войдет в протокол" }
}

problems! {
    in attest_command;
    no_answer() {
        en: "there is no answer to judge" => "name the filled file; to get a form to fill, add --blank blank.xlsx",
        ru: "не указан файл с ответом программы" => "укажите заполненный файл; чтобы получить бланк, добавьте --blank blank.xlsx",
    }
    blank_and_more() {
        en: "--blank only writes the form, and judges nothing" => "first write the blank; then give the filled file and the other flags, without --blank",
        ru: "--blank только записывает бланк и ничего не оценивает" => "сначала запишите бланк, а затем укажите заполненный файл и остальные параметры без --blank",
    }
    unknown_blank_format(path) {
        en: "the blank {path} has no known format" => "end its name with .csv or .xlsx",
        ru: "формат бланка {path} неизвестен" => "имя файла должно оканчиваться на .csv или .xlsx",
    }
    not_a_blank(path) {
        en: "{path} exists, and is not an empty blank" => "give --blank another name; to judge that file, leave --blank out",
        ru: "файл {path} уже существует, и это не пустой бланк" => "укажите после --blank другое имя; чтобы оценить этот файл, уберите --blank",
    }
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(examples()))]
pub(super) struct Attest {
    #[arg(help = words(set()))]
    set: String,
    #[arg(value_name = "ANSWER", help = words(answers()))]
    answers: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = words(blank()))]
    blank: Option<PathBuf>,
    #[arg(long, value_name = "[PROPERTY=]BOUND", help = words(tolerance()))]
    tolerance: Vec<String>,
    #[arg(long, help = words(uncertainties()))]
    uncertainties: bool,
    #[arg(long, value_name = "TEXT", help = words(program()))]
    program: Option<String>,
    #[arg(long, value_name = "FILE", help = words(program_file()))]
    program_file: Option<PathBuf>,
    #[command(flatten)]
    results: ResultFlags,
    #[command(flatten)]
    record: Record,
    #[command(flatten)]
    filing: Filing,
    #[command(flatten)]
    particulars: Particulars,
    #[command(flatten)]
    reading: Reading,
}

impl Attest {
    fn options(&self) -> Result<Options, Error> {
        let check = check::Options {
            tolerances: self.tolerance.clone(),
            fields: self.particulars.field.clone(),
            ..check::Options::default()
        };
        Ok(Options {
            check: self.reading.over(check)?,
            asks_uncertainties: self.uncertainties,
            program: self.program.clone(),
            program_file: self
                .program_file
                .as_ref()
                .map(Checksum::of_file)
                .transpose()?,
        })
    }
}

pub(super) fn run(arguments: &Attest, output: &mut dyn Write) -> Result<Status, Error> {
    // A job that exits with 0 after writing a blank must not seem to have judged anything.
    let judges = !arguments.answers.is_empty()
        || arguments.record.report.is_some()
        || arguments.results.are_asked();
    match &arguments.blank {
        Some(_) if judges => return Err(blank_and_more().into()),
        None if arguments.answers.is_empty() => return Err(no_answer().into()),
        _ => {}
    }
    let set = Set::open(&arguments.set, &Disk)?;
    set.fluid().warnings().iter().for_each(console::warn);
    match &arguments.blank {
        Some(path) => write_blank(arguments, &set, path).map(|()| Status::Done),
        None => judge(arguments, &set, output),
    }
}

fn write_blank(arguments: &Attest, set: &Set, path: &Path) -> Result<(), Error> {
    let (format, template) = (
        blank_format(path)?,
        Template::open(&arguments.record.template, &Disk)?,
    );
    staging::check_destinations([path], set.inputs().chain(template.inputs()))?;
    // The filled form usually has the name of the blank, and is hours of someone's work.
    if path.exists() && !Answer::open(path, &Disk).is_ok_and(|file| file.is_unfilled()) {
        return Err(not_a_blank(path).into());
    }
    staging::write_file(path, |writer| {
        set.write_blank(format, &template, arguments.uncertainties, writer)
    })?;
    console::say(words(console::wrote(path)));
    Ok(())
}

fn blank_format(path: &Path) -> Result<Format, Problem> {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    match extension.to_lowercase().as_str() {
        "csv" => Ok(Format::Csv { table: 0 }),
        "xlsx" => Ok(Format::Xlsx),
        _ => Err(unknown_blank_format(path)),
    }
}

fn open_answer(path: &PathBuf) -> Result<Answer, Error> {
    if reading::is_stdin(path) {
        return Answer::from_bytes(reading::STDIN, reading::read_stdin()?);
    }
    Answer::open(path, &Disk)
}

fn judge(arguments: &Attest, set: &Set, output: &mut dyn Write) -> Result<Status, Error> {
    let named = arguments
        .answers
        .iter()
        .chain(&arguments.program_file)
        .chain(&arguments.reading.mapping);
    let inputs: Vec<&Path> = set.inputs().chain(named.map(PathBuf::as_path)).collect();
    let report = arguments.record.plan(&inputs)?;
    arguments.results.plan(&inputs)?;
    let date = arguments.filing.date_or_today()?;

    let attestation = Attestation::new(
        set,
        arguments.answers.iter().map(open_answer),
        &arguments.options()?,
    )?;
    for (place, remark) in attestation.remarks() {
        console::note_on(place, remark.clone());
    }
    if arguments.results.json {
        output.write_all(attestation.json().as_bytes())?;
    } else {
        attestation.write_text(language::current(), output)?;
    }
    output.flush()?;
    arguments
        .results
        .write_junit(|writer| attestation.write_junit(writer))?;
    if let Some(report) = report {
        let number = arguments.filing.number.as_deref();
        write_record(&report, |writer| {
            attestation.write_report(report.format, &report.template, Some(date), number, writer)
        })?;
    }
    Ok(if attestation.passes() {
        Status::Done
    } else {
        Status::Differences
    })
}
