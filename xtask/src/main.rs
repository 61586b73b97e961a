//! The project's chores; `cargo xtask --help` lists them.

mod bench;
mod calculator;
mod cross;
mod dist;
mod fit;
mod golden;
mod limits;
mod peer;
mod sweep;
mod wine;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, ensure};
use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Compare what the program writes with golden/rendered and the JSON Schema
    Golden {
        /// Rewrite those files instead; golden/published is never touched
        #[arg(long)]
        bless: bool,
    },
    /// Measure speed against CoolProp and XlsxWriter
    Bench(bench::Options),
    /// Compare every pure fluid of CoolProp, and sweep the built-in ones for wrong roots
    Sweep,
    /// Have LibreOffice calculate the calculators from nothing, and compare them with the library
    Calculator {
        /// Built-in fluids [default: all]
        fluids: Vec<String>,
    },
    /// Fit decane and dodecane from the form of undecane, and measure the result
    Fit,
    /// Try every limit of the manual, at it and past it, under a cap of 1 GB; needs Linux and GNU time
    Limits {
        /// Only the trials whose names have one of these
        words: Vec<String>,
    },
    /// Record the CoolProp states of tests/data again
    Record,
    /// Make an archive of the program and its manual in target/dist
    Dist {
        /// Another system, such as x86_64-pc-windows-gnu
        #[arg(long)]
        target: Option<String>,
    },
    /// Try the Windows program under Wine
    Wine,
    /// Be the program itself, so that `golden` needs no second build
    #[command(hide = true, disable_help_flag = true)]
    Thermotab {
        #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
        arguments: Vec<OsString>,
    },
}

fn main() -> Result<ExitCode> {
    match Task::parse() {
        Task::Golden { bless } => golden::run(bless)?,
        Task::Bench(options) => bench::run(&options)?,
        Task::Record => _ = peer::Peer::install()?.run("record.py", [root().join("tests/data")])?,
        Task::Sweep => sweep::run()?,
        Task::Calculator { fluids } => calculator::run(&fluids)?,
        Task::Fit => fit::run()?,
        Task::Limits { words } => limits::run(&words)?,
        Task::Dist { target } => dist::run(target.as_deref())?,
        Task::Wine => wine::run()?,
        Task::Thermotab { arguments } => {
            return Ok(thermotab::run_command_line(
                ["thermotab".into()].into_iter().chain(arguments),
            )
            .into());
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("xtask lies in the project")
}

fn target() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR")
        .map_or_else(|| root().join("target"), |folder| root().join(folder))
}

/// The standard output of a command that must succeed.
fn output(command: &mut Command) -> Result<String> {
    let done = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    ensure!(
        done.status.success(),
        "{command:?} failed:\n{}",
        String::from_utf8_lossy(&done.stderr)
    );
    Ok(String::from_utf8(done.stdout)?)
}

fn cargo(arguments: &[&str]) -> Result<String> {
    output(
        Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
            .current_dir(root())
            .args(arguments),
    )
}

/// The program as the xtask itself holds it, which needs no build and runs on this system.
fn own_program() -> Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg("thermotab");
    Ok(command)
}

/// Builds the program as it is released, and returns its path.
fn release_binary() -> Result<PathBuf> {
    eprintln!("building the release binary");
    cargo(&["build", "--release", "--locked", "--package", "thermotab"])?;
    Ok(target()
        .join("release")
        .join(format!("thermotab{}", std::env::consts::EXE_SUFFIX)))
}
