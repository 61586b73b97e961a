//! The flags that say how a user's table is meant, which `check` and `attest` share, and standard input.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::NonEmptyStringValueParser;

use super::language::words;
use crate::check::Options;
use crate::message::{messages, problems};
use crate::{Disk, Error, limits};

/// What messages and records call standard input.
pub(super) const STDIN: &str = "stdin";

messages! {
    in reading_flags;
    temperature() { en: "The temperature, with its unit, for the tables that give none", ru: "Температура с единицей для таблиц, в которых ее нет" }
    pressure() { en: "The pressure, likewise", ru: "То же для давления" }
    sheet() { en: "One worksheet, instead of all", ru: "Один лист вместо всех" }
    skip_sheet() { en: "A worksheet to leave out; may be repeated", ru: "Исключить лист; можно повторять" }
    phase() {
        en: "The phase of rows that name none: liquid, gas, saturated-liquid or saturated-vapour",
        ru: "Фаза строк, в которых она не указана: жидкость, пар, \"насыщенная жидкость\" или \"насыщенный пар\"",
    }
    ignore() { en: "A column to leave out, by its number or a part of its head; may be repeated", ru: "Исключить столбец по номеру или части заголовка; можно повторять" }
    column() { en: "What a column is, as in 3=rho:kg/m3, or for one sheet Sheet2!3=rho:kg/m3; may be repeated", ru: "Что стоит в столбце, например 3=rho:kg/m3, а для одного листа — Лист2!3=rho:kg/m3; можно повторять" }
    property() { en: "The property of values whose heads name none", ru: "Свойство, если заголовки его не называют" }
    filter() { en: "Read only the rows with this text in this column", ru: "Читать только строки с этим текстом в этом столбце" }
    disregard() {
        en: "A title or a label with this text is not about the values; may be repeated",
        ru: "Заголовок или подпись с этим текстом не относится к значениям; можно повторять",
    }
    mapping() { en: "Read by saved choices, if the heads are still the same", ru: "Читать по сохраненным настройкам, если заголовки не изменились" }
    reference() {
        en: "The table's origin of h and s: standard, nbp, iir, ashrae, or \"T; h; s\" of the saturated liquid",
        ru: "Начало отсчета h и s в таблице: standard, nbp, iir, ashrae или \"T; h; s\" насыщенной жидкости",
    }
}

problems! {
    in check_command;
    unreadable_input(cause) {
        en: "standard input cannot be read: {cause}" => "give the name of a file instead of -",
        ru: "не удалось прочитать стандартный ввод: {cause}" => "укажите имя файла вместо «-»",
    }
}

#[derive(Args)]
pub(super) struct Reading {
    #[arg(short = 'T', long, value_name = "T", allow_hyphen_values = true)]
    #[arg(help = words(temperature()))]
    temperature: Option<String>,
    #[arg(short, long, value_name = "P", help = words(pressure()))]
    pressure: Option<String>,
    #[command(flatten)]
    composition: super::point::Composition,
    #[arg(long, help = words(sheet()))]
    sheet: Option<String>,
    #[arg(long, value_name = "NAME", help = words(skip_sheet()))]
    skip_sheet: Vec<String>,
    #[arg(long, help = words(phase()))]
    phase: Option<String>,
    #[arg(long, value_name = "COLUMN", value_parser = NonEmptyStringValueParser::new())]
    #[arg(help = words(ignore()))]
    ignore: Vec<String>,
    #[arg(long, value_name = "[SHEET!]N=NAME[:UNIT]", help = words(column()))]
    column: Vec<String>,
    #[arg(long, value_name = "NAME[:UNIT]", help = words(property()))]
    property: Option<String>,
    #[arg(long = "where", value_name = "COLUMN=TEXT", help = words(filter()))]
    filter: Vec<String>,
    #[arg(long, value_name = "TEXT", value_parser = NonEmptyStringValueParser::new())]
    #[arg(help = words(disregard()))]
    disregard: Vec<String>,
    #[arg(long, allow_hyphen_values = true, help = words(reference()))]
    reference: Option<String>,
    #[arg(long, value_name = "FILE", help = words(mapping()))]
    pub mapping: Option<PathBuf>,
}

impl Reading {
    /// `options` with these choices, and those of the mapping.
    pub(super) fn over(&self, options: Options) -> Result<Options, Error> {
        let options = Options {
            temperature: self.temperature.clone(),
            pressure: self.pressure.clone(),
            composition: (self.composition.given().first())
                .map(|(own, text)| format!("{}={text}", own.name())),
            sheet: self.sheet.clone(),
            skipped_sheets: self.skip_sheet.clone(),
            phase: self.phase.clone(),
            disregarded: self.disregard.clone(),
            ignored: self.ignore.clone(),
            columns: self.column.clone(),
            property: self.property.clone(),
            filters: self.filter.clone(),
            reference: self.reference.clone(),
            ..options
        };
        match &self.mapping {
            Some(path) => options.with_mapping(path, &Disk),
            None => Ok(options),
        }
    }
}

pub(super) fn is_stdin(path: impl AsRef<Path>) -> bool {
    path.as_ref().as_os_str() == "-"
}

/// Up to one byte past the limit of a data file, which is enough for the refusal.
pub(super) fn read_stdin() -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let read = std::io::stdin()
        .take(limits::DATA_BYTES + 1)
        .read_to_end(&mut bytes);
    read.map_err(|error| unreadable_input(&error))?;
    Ok(bytes)
}
