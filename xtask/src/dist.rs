//! An archive for people who have no Rust toolchain.

use std::collections::{BTreeMap, BTreeSet};
use std::env::consts::{ARCH, OS};
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{cargo, cross, output, own_program, release_binary, root, target};

const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "thermotab.bash"),
    ("zsh", "_thermotab"),
    ("fish", "thermotab.fish"),
    ("powershell", "thermotab.ps1"),
];

/// `triple` is none for this system.
pub fn run(triple: Option<&str>) -> Result<()> {
    let is_static = triple.is_none() && cfg!(all(target_os = "linux", target_env = "gnu"));
    let binary = match triple {
        Some(triple) => cross::release_binary(triple)?,
        None if is_static => static_binary()?,
        None => release_binary()?,
    };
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
    let mut files = companions(triple)?;
    if is_static {
        files.insert("LICENSE-GLIBC".to_owned(), glibc_licence()?.into_bytes());
    }
    for (file, bytes) in files {
        archive.start_file(format!("{name}/{file}"), options.unix_permissions(0o644))?;
        archive.write_all(&bytes)?;
    }
    archive.finish()?;
    println!("wrote {}", path.display());
    Ok(())
}

/// With glibc inside, so that it starts on a Linux whose own is older than the builder's.
fn static_binary() -> Result<PathBuf> {
    eprintln!("building the static release binary");
    let build = "rustc --release --locked --bin thermotab -- -C target-feature=+crt-static";
    cargo(&Vec::from_iter(build.split(' ')))?;
    let binary = target().join("release/thermotab");
    let section = output(Command::new("readelf").arg("--dynamic").arg(&binary))?;
    ensure!(
        !section.contains("(NEEDED)"),
        "the program still needs a library:\n{section}"
    );
    Ok(binary)
}

/// The GNU LGPL asks for a notice and for its own text.
fn glibc_licence() -> Result<String> {
    let version = output(Command::new("getconf").arg("GNU_LIBC_VERSION"))?;
    Ok(format!(
        "The program holds the GNU C Library ({}), whose source is at https://sourceware.org/glibc/.\n\
         To link it with another version, build it from its own source with `cargo xtask dist`.\n\n{}",
        version.trim(),
        include_str!("../LGPL-2.1.txt")
    ))
}

/// What the program prints, whatever the target is.
fn program(arguments: &[&str]) -> Result<String> {
    output(own_program()?.args(arguments))
}

/// The manual, the licences and the completions, by their names in the archive.
fn companions(triple: Option<&str>) -> Result<BTreeMap<String, Vec<u8>>> {
    let mut files = BTreeMap::from([
        (
            "LICENSE-FONT".to_owned(),
            fs::read(root().join("templates/font/OFL.txt"))?,
        ),
        (
            "manual-ru.html".to_owned(),
            thermotab::manual().into_bytes(),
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
    add_folder(&mut files, "docs")?;
    for (shell, name) in COMPLETIONS {
        files.insert(
            format!("completions/{name}"),
            program(&["completions", shell])?.into_bytes(),
        );
    }
    Ok(files)
}

fn add_folder(files: &mut BTreeMap<String, Vec<u8>>, folder: &str) -> Result<()> {
    for entry in root().join(folder).read_dir()? {
        let entry = entry?;
        let name = format!("{folder}/{}", entry.file_name().display());
        if entry.file_type()?.is_dir() {
            add_folder(files, &name)?;
        } else {
            files.insert(name, fs::read(entry.path())?);
        }
    }
    Ok(())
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
