//! `thermotab identify`.

use std::io::Write;

use clap::Args;

use super::language::words;
use crate::message::{messages, problems};
use crate::{Error, Identity};

messages! {
    in identify;
    about() {
        en: "Print the program's name, version and checksums",
        ru: "Вывести наименование, версию и контрольные суммы программы",
    }
    json() { en: "Print them as JSON", ru: "Вывести их в формате JSON" }
    name(name) { en: "Program: {name}", ru: "Программа: {name}" }
    version(version) { en: "Version: {version}", ru: "Версия: {version}" }
    executable(sha256) { en: "Executable file, SHA-256: {sha256}", ru: "Исполняемый файл, SHA-256: {sha256}" }
    fluids() { en: "Built-in fluids, SHA-256:", ru: "Встроенные вещества, SHA-256:" }
}

problems! {
    in identify;
    unreadable_executable() {
        en: "the program cannot read its own file, and so has no checksum of it" => "allow that file to be read as well as run",
        ru: "программа не может прочитать собственный файл и вычислить его контрольную сумму" => "разрешите не только запуск этого файла, но и чтение",
    }
}

#[derive(Args)]
#[command(about = words(about()))]
pub(super) struct Identify {
    #[arg(long, help = words(json()))]
    json: bool,
}

pub(super) fn run(arguments: &Identify, output: &mut dyn Write) -> Result<(), Error> {
    let identity = Identity::current();
    let sha256 = identity
        .executable
        .as_deref()
        .ok_or_else(unreadable_executable)?;
    if arguments.json {
        return Ok(output.write_all(identity.json().as_bytes())?);
    }
    for line in [
        name(identity.name),
        version(identity.version),
        executable(sha256),
        fluids(),
    ] {
        writeln!(output, "{}", words(line))?;
    }
    for fluid in &identity.fluids {
        writeln!(output, "  {:22}{}", fluid.name, fluid.sha256)?;
    }
    Ok(())
}
