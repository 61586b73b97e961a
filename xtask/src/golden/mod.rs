//! Golden files: what the program writes, read back from the real XLSX and PDF as text.

mod diff;
mod digits;
mod docx;
mod pdf;
mod xlsx;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::{own_program, root};

const FORMATS: [&str; 3] = ["xlsx", "pdf", "docx"];

/// A prefix for the names of the outputs, and the arguments of `build`.
const BUILDS: [(&str, &str); 3] = [
    ("", "grids golden/grids"),
    (
        "gost-en.",
        "golden/grids/every-kind.toml undecane-uncertainty --template gost-en",
    ),
    (
        "plain.",
        "golden/grids/every-kind.toml undecane-uncertainty --template plain",
    ),
];

/// The name of a record, the arguments that make it, and their exit status.
const RECORDS: [(&str, &str, i32); 5] = [
    ("verify", "verify ethanol undecane", 0),
    (
        "check",
        "check golden/grids/measured.csv --fluid ethanol --date 2026-12-21",
        1,
    ),
    (
        "calibration",
        "check tests/data/cases/protocols/density-journal.csv --fluid water --field instrument=Плотномер --field serial=81234 --date 2026-12-24 --number 7",
        1,
    ),
    (
        "attestation",
        "attest golden/grids/one-table.toml golden/grids/answer.csv --program Example --date 2026-12-24",
        1,
    ),
    (
        "budget",
        "point ethanol -T 20C -p 1atm --properties rho,mu --u-temperature 0.05 --date 2026-12-24",
        0,
    ),
];

pub fn run(bless: bool) -> Result<()> {
    let fresh = render()?;
    let folder = root().join("golden/rendered");
    fs::create_dir_all(&folder)?;
    let stored: Vec<PathBuf> = folder
        .read_dir()?
        .map(|entry| Ok(entry?.path()))
        .collect::<Result<_>>()?;
    let orphans: Vec<&PathBuf> = stored
        .iter()
        .filter(|path| !fresh.contains_key(*path))
        .collect();
    if bless {
        orphans.into_iter().try_for_each(fs::remove_file)?;
        return Ok(fresh
            .iter()
            .try_for_each(|(path, text)| fs::write(path, text))?);
    }
    let mut report: String = orphans
        .iter()
        .map(|path| format!("{} is no longer written\n", path.display()))
        .collect();
    for (path, text) in &fresh {
        let name = path.strip_prefix(root())?.display().to_string();
        report += &diff::describe(&name, &fs::read_to_string(path).unwrap_or_default(), text);
    }
    print!("{report}");
    ensure!(
        report.is_empty(),
        "the output has changed; if that is meant, run `cargo xtask golden --bless`"
    );
    println!("{} golden files agree", fresh.len());
    Ok(())
}

/// The program's standard output.
fn thermotab(arguments: &str, last: Option<(&str, &Path)>, status: i32) -> Result<String> {
    let mut command = own_program()?;
    command
        .current_dir(root())
        .env_remove("SOURCE_DATE_EPOCH")
        .env_remove("THERMOTAB_LANG")
        .args(arguments.split(' '));
    if let Some((flag, path)) = last {
        command.arg(flag).arg(path);
    }
    let done = command.output()?;
    ensure!(
        done.status.code() == Some(status),
        "thermotab {arguments}: {}\n{}",
        done.status,
        String::from_utf8_lossy(&done.stderr)
    );
    Ok(String::from_utf8(done.stdout)?)
}

type Texts = BTreeMap<PathBuf, String>;

fn rendered(name: &str) -> PathBuf {
    root().join("golden/rendered").join(format!("{name}.txt"))
}

/// The text that each golden file should hold.
fn render() -> Result<Texts> {
    let mut texts = Texts::from([(
        root().join("docs/grid.schema.json"),
        thermotab("schema", None, 0)?,
    )]);
    for (prefix, arguments) in BUILDS {
        let folder = tempfile::tempdir()?;
        thermotab(
            &format!("build {arguments} --format {}", FORMATS.join(",")),
            Some(("-o", folder.path())),
            0,
        )?;
        read_documents(folder.path(), prefix, &mut texts)?;
    }
    let folder = tempfile::tempdir()?;
    for (name, arguments, status) in RECORDS {
        for format in FORMATS {
            let report = folder.path().join(format!("{name}.{format}"));
            texts.insert(
                rendered(name),
                thermotab(arguments, Some(("--report", &report)), status)?,
            );
        }
    }
    read_documents(folder.path(), "", &mut texts)?;
    // A record names the executable, whose bytes depend on the compiler.
    let executable = thermotab::Identity::current().executable;
    let executable = executable.context("the executable cannot be read")?;
    for text in texts.values_mut() {
        *text = text.replace(&executable, "<that of the executable>");
    }
    Ok(texts)
}

/// Reads back each document of a folder in all its formats, and compares their digits.
fn read_documents(folder: &Path, prefix: &str, texts: &mut Texts) -> Result<()> {
    for entry in folder.read_dir()? {
        let path = entry?.path();
        let Some(stem) = path
            .file_name()
            .and_then(|name| name.to_str()?.strip_suffix(".xlsx"))
        else {
            continue;
        };
        let workbook = xlsx::read(&path)?;
        let others = [
            ("pdf", pdf::read(&path.with_extension("pdf"))?),
            ("docx", docx::read(&path.with_extension("docx"))?),
        ];
        for (format, text) in others {
            let name = format!("{prefix}{stem}.{format}");
            digits::compare(&workbook, &text)
                .with_context(|| format!("{name} shows other digits than its workbook"))?;
            texts.insert(rendered(&name), text);
        }
        texts.insert(rendered(&format!("{prefix}{stem}.xlsx")), workbook.text);
    }
    Ok(())
}
