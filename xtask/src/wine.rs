//! The Windows program under Wine, against the program of this system.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write, read_to_string};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::{cross, output, root, target};

const GRID: &str = "Мои задания/плотность.toml";

struct Wine {
    prefix: PathBuf,
    folder: tempfile::TempDir,
}

type WineCheck = fn(&Wine) -> Result<()>;

pub fn run() -> Result<()> {
    let wine = Wine::prepare(&cross::release_binary(cross::WINDOWS)?)?;
    println!("{}", output(wine.command().arg("--version"))?.trim());
    let trials: [(&str, WineCheck); 6] = [
        ("the same documents, through Cyrillic paths", same_documents),
        ("wildcards under cmd", wildcards),
        ("a grid dropped on the program", dropped_grid),
        ("an output that another process holds open", held_output),
        ("an interrupt leaves no temporary file", interrupt),
        ("the page is served", page),
    ];
    for (name, trial) in trials {
        trial(&wine).context(name)?;
        println!("passed: {name}");
    }
    Ok(())
}

impl Wine {
    fn prepare(program: &Path) -> Result<Self> {
        let wine = Self {
            prefix: target().join("wine"),
            folder: tempfile::tempdir()?,
        };
        output(wine.command().arg("wineboot").stderr(Stdio::null()))?;
        let random = wine
            .prefix
            .join("drive_c/windows/system32/bcryptprimitives.dll");
        if !random.exists() {
            compile("random.c", &["-shared", "-ladvapi32"], &random)?;
        }
        compile("hold.c", &[], &wine.path("hold.exe"))?;
        fs::copy(program, wine.path("thermotab.exe"))?;
        fs::create_dir(wine.path("Мои задания"))?;
        fs::copy(root().join("grids/starter/ru.toml"), wine.path(GRID))?;
        Ok(wine)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn command(&self) -> Command {
        let mut command = Command::new("wine");
        command
            .current_dir(self.folder.path())
            .env("WINEPREFIX", &self.prefix);
        command.env("WINEDEBUG", "-all").env("LC_ALL", "C.UTF-8");
        command
    }

    fn program(&self, arguments: &[&str]) -> Command {
        let mut command = self.command();
        command.arg("thermotab.exe").args(arguments);
        command
    }

    fn names(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().into_iter().flatten().flatten();
        entries
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect()
    }
}

fn compile(source: &str, flags: &[&str], result: &Path) -> Result<String> {
    let source = root().join("xtask/wine").join(source);
    output(
        Command::new("x86_64-w64-mingw32-gcc")
            .arg(source)
            .args(flags)
            .arg("-o")
            .arg(result),
    )
}

/// An archive's own header names the system that made it, so its parts are compared.
fn contents(path: &Path) -> Result<Vec<u8>> {
    if path
        .extension()
        .is_none_or(|own| own != "xlsx" && own != "docx")
    {
        return Ok(fs::read(path)?);
    }
    let (mut archive, mut bytes) = (zip::ZipArchive::new(fs::File::open(path)?)?, Vec::new());
    for index in 0..archive.len() {
        archive.by_index(index)?.read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

fn same_documents(wine: &Wine) -> Result<()> {
    let build = [
        "build",
        GRID,
        "ethanol-control",
        "undecane-full",
        "water",
        "--format",
        "xlsx,pdf,docx,csv,json",
        "-o",
    ];
    output(wine.program(&build).arg("Итог"))?;
    output(
        Command::new(std::env::current_exe()?)
            .arg("thermotab")
            .current_dir(wine.path(""))
            .args(build)
            .arg("native"),
    )?;
    for name in wine.names("native") {
        let [own, native] =
            ["Итог", "native"].map(|folder| contents(&wine.path(folder).join(&name)));
        ensure!(own? == native?, "{name} differs");
    }
    output(&mut wine.program(&["verify"])).map(drop)
}

fn wildcards(wine: &Wine) -> Result<()> {
    for name in ["one.toml", "two.toml"] {
        fs::copy(wine.path(GRID), wine.path(name))?;
    }
    output(
        wine.command()
            .args(["cmd", "/c", "thermotab.exe build *.toml"]),
    )?;
    ensure!(
        wine.names("out").len() == 4,
        "wrote {:?}",
        wine.names("out")
    );
    Ok(())
}

fn dropped_grid(wine: &Wine) -> Result<()> {
    output(&mut wine.program(&[&GRID.replace('/', "\\")]))?;
    ensure!(
        wine.path("Мои задания/out/плотность.pdf").exists(),
        "no PDF stands beside the grid"
    );
    Ok(())
}

fn held_output(wine: &Wine) -> Result<()> {
    fs::write(wine.path("out/one.pdf"), "earlier")?;
    let done = wine
        .command()
        .args(["hold.exe", "out\\one.xlsx", "thermotab.exe build one.toml"])
        .output()?;
    let said = String::from_utf8_lossy(&done.stderr);
    ensure!(
        done.status.code() == Some(2) && said.contains("Excel"),
        "{}: {said}",
        done.status
    );
    ensure!(
        fs::read(wine.path("out/one.pdf"))? == b"earlier" && wine.names("out").len() == 4,
        "the folder has changed"
    );
    Ok(())
}

/// Wine turns the signal into Ctrl-C, which has the same handler as the closing of the console.
fn interrupt(wine: &Wine) -> Result<()> {
    let axes = "temperatures = { from = 300, to = 600, count = 1500 }\npressures = { from = 1, to = 99, count = 1500 }";
    fs::write(
        wine.path("long.toml"),
        format!("fluid = 'ethanol'\n[[table]]\nkind = 'isobars'\n{axes}"),
    )?;
    let mut child = wine
        .program(&["build", "long.toml", "--format", "xlsx", "-o", "long"])
        .stderr(Stdio::null())
        .spawn()?;
    while wine.names("long").is_empty() && child.try_wait()?.is_none() {
        std::thread::sleep(Duration::from_millis(10));
    }
    output(Command::new("kill").args(["-INT", &child.id().to_string()]))?;
    child.wait()?;
    ensure!(
        wine.names("long").is_empty(),
        "left {:?}",
        wine.names("long")
    );
    Ok(())
}

fn page(wine: &Wine) -> Result<()> {
    let mut server = wine
        .program(&["ui", "--no-open"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let address = BufReader::new(server.stdout.take().context("no output")?)
        .lines()
        .next();
    let response = ask_for_a_table(&address.context("no address")??);
    server.kill()?;
    server.wait()?;
    ensure!(response?.contains("783,54"), "the table lacks its density");
    Ok(())
}

fn ask_for_a_table(address: &str) -> Result<String> {
    let (host, path) = address
        .trim()
        .trim_start_matches("http://")
        .split_once('/')
        .context("not an address")?;
    let body = r#"{"fields":{"name":"a.toml","grid":{"fluid":"ethanol","table":[{"kind":"isobars","pressures":0.1,"temperatures":300}]}}}"#;
    let mut stream = TcpStream::connect(host)?;
    let length = body.len();
    write!(
        stream,
        "POST /{path}api/ru/preview/1 HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{body}"
    )?;
    Ok(read_to_string(stream)?)
}
