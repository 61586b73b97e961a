//! `thermotab import`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::console;
use super::language::words;
use crate::front::staging;
use crate::input::Folder;
use crate::message::messages;
use crate::{Disk, Error, Import, limits};

messages! {
    in import_command;
    about() { en: "Turn a fluid's JSON from CoolProp into a fluid file", ru: "Преобразовать JSON вещества из CoolProp в файл вещества" }
    example() { en: "Example:\n  thermotab import R134a.json -o r134a.toml", ru: "Пример:\n  thermotab import R134a.json -o r134a.toml" }
    file() { en: "The JSON of one pure fluid", ru: "JSON одного чистого вещества" }
    output() { en: "The fluid file to write", ru: "Создаваемый файл вещества" }
    one_fluid() { en: "give the JSON of one fluid", ru: "укажите JSON одного вещества" }
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(example()))]
pub(super) struct Arguments {
    #[arg(help = words(file()))]
    file: PathBuf,
    #[arg(short, long, value_name = "FILE", help = words(output()))]
    output: PathBuf,
}

pub(super) fn run(arguments: &Arguments, output: &mut dyn Write) -> Result<(), Error> {
    let file = Folder::current(&Disk).read(&arguments.file, limits::JSON_BYTES, one_fluid())?;
    staging::check_destinations([&arguments.output], [&file.path])?;
    let import = Import::from_coolprop(&file.path.display().to_string(), &file.bytes)?;
    staging::write_file(&arguments.output, |writer| {
        Ok(writer.write_all(import.text.as_bytes())?)
    })?;
    for omission in import.omissions {
        console::note_on(&arguments.file, omission);
    }
    Ok(writeln!(
        output,
        "{}",
        words(console::wrote(&arguments.output))
    )?)
}
