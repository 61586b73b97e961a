//! `thermotab calculator`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::console;
use super::language::words;
use crate::front::staging;
use crate::message::{messages, problems};
use crate::{Calculator, Disk, Error, Fluid, Template};

messages! {
    in calculator_command;
    about() {
        en: "Write a workbook that gives the properties at any T and p, by ordinary cell formulas",
        ru: "Создать книгу, которая обычными формулами вычисляет свойства при любых T и p",
    }
    examples() {
        en: "Examples:\n  thermotab calculator ethanol -o ethanol.xlsx\n  thermotab calculator water -o water.xlsx --rows 500 --template gost-en",
        ru: "Примеры:\n  thermotab calculator этанол -o этанол.xlsx\n  thermotab calculator вода -o вода.xlsx --rows 500",
    }
    output() { en: "The XLSX file to write", ru: "Создаваемый файл XLSX" }
    rows() { en: "The rows of its journal", ru: "Число строк в журнале расчетов" }
    template() { en: "Its language, paper and digits", ru: "Шаблон: язык, бумага и число знаков" }
}

problems! {
    in calculator_command;
    not_xlsx(path) {
        en: "{path} is not the name of a workbook" => "a calculator is an XLSX file: end its name with .xlsx",
        ru: "{path} — не имя книги" => "калькулятор — это файл XLSX: имя должно оканчиваться на .xlsx",
    }
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(examples()))]
pub(super) struct Arguments {
    #[arg(help = words(super::messages::fluid_argument()))]
    fluid: String,
    #[arg(short, long, value_name = "FILE", help = words(output()))]
    output: PathBuf,
    #[arg(long, value_name = "N", default_value_t = Calculator::USUAL_ROWS, help = words(rows()))]
    rows: usize,
    #[arg(long, default_value = "gost-ru", help = words(template()))]
    template: String,
}

pub(super) fn run(arguments: &Arguments, output: &mut dyn Write) -> Result<(), Error> {
    let path = &arguments.output;
    if !path
        .extension()
        .is_some_and(|own| own.eq_ignore_ascii_case("xlsx"))
    {
        return Err(not_xlsx(path.as_path()).into());
    }
    let fluid = Fluid::open(&arguments.fluid, &Disk)?;
    fluid.warnings().iter().for_each(console::warn);
    let template = Template::open(&arguments.template, &Disk)?;
    let calculator = Calculator::new(&fluid).with_rows(arguments.rows)?;
    staging::check_destinations([path], template.inputs().chain(fluid.path()))?;
    staging::write_file(path, |writer| calculator.write(&template, writer))?;
    Ok(writeln!(output, "{}", words(console::wrote(path)))?)
}
