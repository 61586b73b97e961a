//! The words that clap puts in help by itself, in the user's language.

use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, Command};

use super::messages;
use crate::cli::language::{self, words};
use crate::message::{Argument, Wording};

crate::message::words! {
    /// The names of values in usage lines.
    const VALUE_NAMES;
    "ANSWER" { en: "ANSWER", ru: "ОТВЕТ" }
    "BOUND" { en: "BOUND", ru: "ГРАНИЦА" }
    "COLUMN" { en: "COLUMN", ru: "ГРАФА" }
    "COMMAND" { en: "COMMAND", ru: "КОМАНДА" }
    "DATA" { en: "DATA", ru: "ДАННЫЕ" }
    "DATE" { en: "DATE", ru: "ДАТА" }
    "DIR" { en: "DIR", ru: "ПАПКА" }
    "FILE" { en: "FILE", ru: "ФАЙЛ" }
    "FLUID" { en: "FLUID", ru: "ВЕЩЕСТВО" }
    "FORMAT" { en: "FORMAT", ru: "ФОРМАТ" }
    "GRID" { en: "GRID", ru: "ЗАДАНИЕ" }
    "LANG" { en: "LANG", ru: "ЯЗЫК" }
    "NAME" { en: "NAME", ru: "ИМЯ" }
    "OPTIONS" { en: "OPTIONS", ru: "ПАРАМЕТРЫ" }
    "PERCENT" { en: "PERCENT", ru: "ПРОЦЕНТЫ" }
    "PHASE" { en: "PHASE", ru: "ФАЗА" }
    "PROPERTIES" { en: "PROPERTIES", ru: "СВОЙСТВА" }
    "PROPERTY" { en: "PROPERTY", ru: "СВОЙСТВО" }
    "REFERENCE" { en: "REFERENCE", ru: "НАЧАЛО" }
    "SET" { en: "SET", ru: "НАБОР" }
    "SHEET" { en: "SHEET", ru: "ЛИСТ" }
    "SHELL" { en: "SHELL", ru: "ОБОЛОЧКА" }
    "START" { en: "START", ru: "ИСХОДНОЕ" }
    "TEMPLATE" { en: "TEMPLATE", ru: "ШАБЛОН" }
    "TEXT" { en: "TEXT", ru: "ТЕКСТ" }
    "UNIT" { en: "UNIT", ru: "ЕДИНИЦА" }
    "VALUE" { en: "VALUE", ru: "ЗНАЧЕНИЕ" }
}

/// Replaces clap's headings, its own flags and its notes on values, in every command.
pub(super) fn word(program: Command) -> Command {
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .global(true)
        .action(ArgAction::Help)
        .help(words(messages::help_flag()));
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .action(ArgAction::Version)
        .help(words(messages::version_flag()));
    let program = program
        .disable_help_flag(true)
        .disable_version_flag(true)
        .args([help, version]);
    word_command(program).mut_subcommands(word_command)
}

fn word_command(command: Command) -> Command {
    let usage = words(messages::usage_heading());
    command
        .help_template(format!(
            "{{about-with-newline}}\n{usage}: {{usage}}\n\n{{all-args}}{{after-help}}"
        ))
        .subcommand_help_heading(words(messages::commands_heading()))
        .mut_args(word_argument)
}

fn word_argument(argument: Arg) -> Arg {
    let heading = if argument.is_positional() {
        messages::arguments_heading()
    } else {
        messages::options_heading()
    };
    let argument = argument.help_heading(words(heading));
    if !argument.get_action().takes_values() {
        return argument;
    }
    let (help, value_name) = (help_with_values(&argument), value_name(&argument));
    argument
        .help(help)
        .value_name(value_name)
        .hide_default_value(true)
        .hide_possible_values(true)
}

fn help_with_values(argument: &Arg) -> String {
    let mut parts = Vec::from_iter(argument.get_help().map(ToString::to_string));
    let choices = argument.get_possible_values();
    if !choices.is_empty() {
        let names = Argument::list(choices.iter().map(PossibleValue::get_name));
        parts.push(words(messages::possible_values(names)));
    }
    if let [default] = argument.get_default_values() {
        let default = default.to_string_lossy();
        parts.push(words(messages::default_value(default.as_ref())));
    }
    parts.join(" ")
}

/// A name such as `[PROPERTY=]BOUND`, word by word in the current language.
fn value_name(argument: &Arg) -> String {
    let name = match argument.get_value_names() {
        Some([name]) => name.to_string(),
        _ => argument.get_id().as_str().to_uppercase(),
    };
    let is_separator = |c: char| !c.is_ascii_alphabetic();
    let pieces = name.split_inclusive(is_separator).map(|piece| {
        let (word, separator) = piece.split_at(piece.find(is_separator).unwrap_or(piece.len()));
        format!("{}{separator}", translate(word))
    });
    pieces.collect()
}

fn translate(word: &str) -> &str {
    Wording::find(VALUE_NAMES, word, language::current()).unwrap_or(word)
}

/// Words the parts of rendered help for which clap has no setting.
pub(super) fn in_own_words(help: &str) -> String {
    const HELP_COMMAND: &str = "Print this message or the help of the given subcommand(s)";
    help.replace("[OPTIONS]", &format!("[{}]", translate("OPTIONS")))
        .replace("[COMMAND]", &format!("<{}>", translate("COMMAND")))
        .replace(HELP_COMMAND, &words(messages::help_about()))
}

#[test]
fn names_of_values_are_translated() {
    crate::message::catalogue::assert_translated(VALUE_NAMES);
}
