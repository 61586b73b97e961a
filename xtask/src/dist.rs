//! An archive for people who have no Rust toolchain.

use std::collections::{BTreeMap, BTreeSet};
use std::env::consts::{ARCH, OS};
use std::fs;
use std::io::Write;
use std::process::Command;

use anyhow::{Context, Result};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{cargo, cross, output, release_binary, root, target};

const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "thermotab.bash"),
    ("zsh", "_thermotab"),
    ("fish", "thermotab.fish"),
    ("powershell", "thermotab.ps1"),
];

/// `triple` is none for this system.
pub fn run(triple: Option<&str>) -> Result<()> {
    let binary = triple.map_or_else(release_binary, cross::release_binary)?;
    let system = triple.map_or(format!("{ARCH}-{OS}"), str::to_owned);
    let name = format!(
        "{}-{system}",
        program(&["--version"])?.trim().replace(' ', "-")
    );
    let path = target().join("dist").join(format!("{name}.zip"));
    fs::create_dir_all(target().join("dist"))?;

    let mut archive = ZipWriter::new(fs::File::create(&path)?);
    let options = SimpleFileOptions::default();
    let file = binary
        .file_name()
        .context("the binary has no name")?
        .display();
    archive.start_file(format!("{name}/{file}"), options.unix_permissions(0o755))?;
    archive.write_all(&fs::read(&binary)?)?;
    for (file, bytes) in companions(triple)? {
        archive.start_file(format!("{name}/{file}"), options.unix_permissions(0o644))?;
        archive.write_all(&bytes)?;
    }
    archive.finish()?;
    println!("wrote {}", path.display());
    Ok(())
}

/// What the program prints. The xtask holds it too, and runs here whatever the target is.
fn program(arguments: &[&str]) -> Result<String> {
    output(
        Command::new(std::env::current_exe()?)
            .arg("thermotab")
            .args(arguments),
    )
}

/// The manual, the licences and the completions, by their names in the archive.
fn companions(triple: Option<&str>) -> Result<BTreeMap<String, Vec<u8>>> {
    let mut files = BTreeMap::from([
        (
            "LICENSE-FONT".to_owned(),
            fs::read(root().join("templates/font/OFL.txt"))?,
        ),
        ("CRATES.txt".to_owned(), crates(triple)?.into_bytes()),
    ]);
    for name in [
        "README.md",
        "README.ru.md",
        "CHANGELOG.md",
        "LICENSE-MIT",
        "LICENSE-APACHE",
    ] {
        files.insert(name.to_owned(), fs::read(root().join(name))?);
    }
    for entry in root().join("docs").read_dir()? {
        let entry = entry?;
        files.insert(
            format!("docs/{}", entry.file_name().display()),
            fs::read(entry.path())?,
        );
    }
    for (shell, name) in COMPLETIONS {
        files.insert(
            format!("completions/{name}"),
            program(&["completions", shell])?.into_bytes(),
        );
    }
    Ok(files)
}

/// The crates that the binary holds, with their licences.
fn crates(triple: Option<&str>) -> Result<String> {
    let mut arguments = vec![
        "tree",
        "--package",
        "thermotab",
        "--edges",
        "normal,no-proc-macro",
    ];
    arguments.extend(["--prefix", "none", "--format", "{p}: {l} {r}"]);
    arguments.extend(triple.into_iter().flat_map(|triple| ["--target", triple]));
    let tree = cargo(&arguments)?;
    let lines: BTreeSet<&str> = tree
        .lines()
        .skip(1)
        .map(|line| line.trim_end_matches(" (*)"))
        .collect();
    Ok(lines.into_iter().flat_map(|line| [line, "\n"]).collect())
}
