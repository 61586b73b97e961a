//! The command line: arguments, progress, writing files, exit codes.

mod arguments;
mod attest;
mod bar;
mod build;
mod calculator;
mod check;
mod console;
mod fit;
mod identify;
mod import;
mod init;
mod language;
mod launch;
mod list;
mod manual;
mod memory;
mod messages;
mod point;
mod reading;
mod report;
mod ui;
mod verify;
#[cfg(windows)]
mod windows;

use std::ffi::OsString;
use std::io::Write;

use crate::Grid;
use crate::error::Result;
use crate::front::{self, staging};

use arguments::{Command, Request};
use console::{Output, say};
pub use manual::html as manual;
pub use memory::Allocator;

/// The exit status.
#[derive(Clone, Copy)]
enum Status {
    Done = 0,
    Differences = 1,
    Failed = 2,
    /// What shells give for Ctrl-C.
    Interrupted = 130,
}

/// Runs the program, and returns its exit status.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let has_own_window = launch::has_own_window();
    let line = arguments.into_iter().map(Into::into).collect();
    let line = launch::complete(line, has_own_window);
    language::choose(&line);
    memory::prepare();
    front::record_panics();
    _ = staging::BEFORE_FIRST_FILE.set(on_interrupt_clean_up);

    let mut output = Output::new();
    let outcome = front::contain(|| answer(&line, &mut output));
    let flushed = output.flush();
    let outcome = outcome.and_then(|status| Ok(flushed.map(|()| status)?));
    let status = outcome.unwrap_or_else(|error| {
        say(error.report(language::current()));
        Status::Failed
    });
    if has_own_window {
        launch::hold_window();
    }
    status as u8
}

fn answer(line: &[OsString], output: &mut Output) -> Result<Status> {
    match arguments::parse(line)? {
        Request::Run(command) => dispatch(*command, output),
        Request::Show(text) => {
            output.write_all(text.as_bytes())?;
            Ok(Status::Done)
        }
        Request::Nothing { help } => {
            say(help.trim_end());
            Ok(Status::Failed)
        }
    }
}

fn dispatch(command: Command, output: &mut Output) -> Result<Status> {
    match command {
        Command::Verify(arguments) => return verify::run(&arguments, output),
        Command::Check(arguments) => return check::run(&arguments, output),
        Command::Attest(arguments) => return attest::run(&arguments, output),
        Command::Identify(arguments) => identify::run(&arguments, output)?,
        Command::Build(arguments) => build::run(&arguments, output)?,
        Command::Calculator(arguments) => calculator::run(&arguments, output)?,
        Command::Point(arguments) => point::run(&arguments, output)?,
        Command::Import(arguments) => import::run(&arguments, output)?,
        Command::Fit(arguments) => fit::run(&arguments, output)?,
        Command::Ui(arguments) => ui::run(&arguments, output)?,
        Command::List => list::run(output)?,
        Command::Init(arguments) => init::run(&arguments, output)?,
        Command::Schema => output.write_all(Grid::json_schema().as_bytes())?,
        Command::Completions { shell } => output.write_all(&arguments::completions(shell))?,
    }
    Ok(Status::Done)
}

fn on_interrupt_clean_up() {
    #[cfg(windows)]
    windows::on_interrupt_clean_up();
    #[cfg(not(windows))]
    let _ = ctrlc::set_handler(|| abandon());
}

/// Removes the temporary files, and ends the program.
fn abandon() -> ! {
    let _no_more_files = staging::remove_temporary_files();
    say(format_args!(
        "\n{}",
        language::words(messages::interrupted())
    ));
    std::process::exit(Status::Interrupted as i32)
}
