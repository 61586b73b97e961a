//! The commands and their flags.

mod errors;
mod help;
mod messages;

use std::ffi::{OsStr, OsString};

use clap::error::ErrorKind;
use clap::{Arg, FromArgMatches, Subcommand};
use clap_complete::Shell;

use super::language::words;
use super::{attest, build, calculator, check, fit, identify, import, init, point, ui, verify};
use crate::Problem;

const PROGRAM: &str = "thermotab";

#[derive(Subcommand)]
pub(super) enum Command {
    Ui(ui::Arguments),
    Build(build::Build),
    Point(Box<point::Point>),
    Calculator(calculator::Arguments),
    Verify(verify::Verify),
    Check(Box<check::Check>),
    Attest(Box<attest::Attest>),
    Identify(identify::Identify),
    Import(import::Arguments),
    Fit(fit::Arguments),
    #[command(about = words(messages::list_about()))]
    List,
    Init(init::Init),
    #[command(about = words(messages::schema_about()))]
    Schema,
    #[command(about = words(messages::completions_about()))]
    Completions {
        #[arg(help = words(messages::shell()))]
        shell: Shell,
    },
}

/// What a sound command line asks for.
pub(super) enum Request {
    Run(Box<Command>),
    /// Help, or the version.
    Show(String),
    Nothing {
        help: String,
    },
}

pub(super) fn parse(line: &[OsString]) -> Result<Request, Problem> {
    let mut grammar = grammar();
    let matches = match grammar.try_get_matches_from_mut(line) {
        Ok(matches) => matches,
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::DisplayHelp | ErrorKind::DisplayVersion
            ) =>
        {
            return Ok(Request::Show(help::in_own_words(&error.to_string())));
        }
        Err(error) => return Err(errors::explain(&error, &grammar, line)),
    };
    if matches.subcommand().is_none() {
        let help = help::in_own_words(&grammar.render_help().to_string());
        return Ok(Request::Nothing { help });
    }
    match Command::from_arg_matches(&matches) {
        Ok(command) => Ok(Request::Run(Box::new(command))),
        Err(error) => Err(errors::explain(&error, &grammar, line)),
    }
}

pub(super) fn is_command(word: &OsStr) -> bool {
    word == "help" || word.to_str().is_some_and(Command::has_subcommand)
}

/// The script that completes commands in this shell.
pub(super) fn completions(shell: Shell) -> Vec<u8> {
    // Into memory, since the generator panics if its writer fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar(), PROGRAM, &mut script);
    script
}

/// Every command and flag, with its help in the current language.
fn grammar() -> clap::Command {
    let language = Arg::new("lang")
        .long("lang")
        .value_name("LANG")
        .global(true)
        .value_parser(["ru", "en"])
        .ignore_case(true)
        .overrides_with("lang")
        .help(words(messages::language()));
    let program = Command::augment_subcommands(clap::Command::new(PROGRAM))
        .bin_name(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about(words(messages::about()))
        .after_help(words(messages::examples()))
        .arg(language);
    help::word(program)
}
