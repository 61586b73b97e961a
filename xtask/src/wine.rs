//! The Windows program under Wine, against the program of this system.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write, read_to_string};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::{cross, output, own_program, root, target};

const GRID: &str = "Мои задания/плотность.toml";

struct Wine {
    prefix: PathBuf,
    folder: tempfile::TempDir,
}

type WineCheck = fn(&Wine) -> Result<()>;

pub fn run() -> Result<()> {
    let wine = Wine::prepare(&cross::release_binary(cross::WINDOWS)?)?;
    println!("{}", output(wine.command().arg("--version"))?.trim());
    let trials: [(&str, WineCheck); 8] = [
        ("the same documents, through Cyrillic paths", same_documents),
        ("the same verdicts, with their records", same_verdicts),
        ("wildcards under cmd", wildcards),
        ("a grid dropped on the program", dropped_grid),
        ("an output that another process holds open", held_output),
        ("an interrupt leaves no temporary file", interrupt),
        ("the page and its manual are served", page),
        ("the browser is opened without PowerShell", browser),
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

    /// The program of this system, in the same folder.
    fn native(&self, arguments: &[&str]) -> Result<Command> {
        let mut command = own_program()?;
        command.current_dir(self.folder.path()).args(arguments);
        Ok(command)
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

/// `{out}` stands for a folder of results.
const WRITING_COMMANDS: [&str; 7] = [
    "build ethanol-control undecane-full water alcoholometry --format xlsx,pdf,docx,csv,json -o {out}",
    "build ethanol-publication undecane-publication --format pdf,docx -o {out}",
    "calculator этанол -o {out}/этанол.xlsx",
    "calculator water-ethanol -o {out}/спирт.xlsx",
    "attest ethanol --blank {out}/бланк.xlsx",
    "attest ethanol --blank {out}/бланк.csv",
    "verify --junit {out}/verify.xml",
];

/// Each may write a record, which names the executable and so differs from this system's.
const JUDGING_COMMANDS: [&str; 6] = [
    "check журнал.csv --fluid вода",
    "check журнал.csv --fluid вода --json",
    "check Итог/ethanol-control.xlsx --fluid ethanol --strict",
    "attest ethanol Итог/ethanol-control-1.csv Итог/ethanol-control-2.csv",
    "point water-ethanol -T 21,3C --density 807,4 --u-density 0,1",
    "point moist-air -T 20C -p 1atm --humidity 50",
];

fn same_documents(wine: &Wine) -> Result<()> {
    let build = ["build", GRID, "-o"];
    output(wine.program(&build).arg("Итог"))?;
    output(wine.native(&build)?.arg("native"))?;
    for line in WRITING_COMMANDS {
        let [own, native] = ["Итог", "native"].map(|folder| line.replace("{out}", folder));
        output(wine.program(&[]).args(own.split(' ')))?;
        output(wine.native(&[])?.args(native.split(' ')))?;
    }
    for name in wine.names("native") {
        let [own, native] =
            ["Итог", "native"].map(|folder| contents(&wine.path(folder).join(&name)));
        ensure!(own? == native?, "{name} differs");
    }
    Ok(())
}

fn same_verdicts(wine: &Wine) -> Result<()> {
    let journal = root().join("tests/data/cases/protocols/density-journal.csv");
    fs::copy(journal, wine.path("журнал.csv"))?;
    for (index, line) in JUDGING_COMMANDS.iter().enumerate() {
        let record = format!("протокол-{index}.{}", ["pdf", "docx", "xlsx"][index % 3]);
        let words = Vec::from_iter(line.split(' '));
        let own = wine.program(&words).args(["--report", &record]).output()?;
        let native = wine.native(&words)?.output()?;
        ensure!(
            own.status == native.status && own.stdout == native.stdout,
            "`{line}` differs: {}",
            String::from_utf8_lossy(&own.stderr)
        );
        ensure!(wine.path(&record).exists(), "`{line}` wrote no record");
    }
    let sum = output(Command::new("sha256sum").arg(wine.path("thermotab.exe")))?;
    let identity = output(&mut wine.program(&["identify"]))?;
    ensure!(
        identity.contains(&sum[..64]),
        "a wrong checksum: {identity}"
    );
    Ok(())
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

/// Runs `ui` while `work` uses its address.
fn with_server<T>(wine: &Wine, flags: &[&str], work: impl Fn(&str) -> Result<T>) -> Result<T> {
    let mut server = wine
        .program(&["ui"])
        .args(flags)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let address = BufReader::new(server.stdout.take().context("no output")?)
        .lines()
        .next();
    let result = work(address.context("no address")??.trim());
    server.kill()?;
    server.wait()?;
    result
}

fn page(wine: &Wine) -> Result<()> {
    const TABLE: &str = r#"{"fields":{"name":"a.toml","grid":{"fluid":"ethanol","table":[{"kind":"isobars","pressures":0.1,"temperatures":300}]}}}"#;
    with_server(wine, &["--no-open"], |address| {
        let table = ask("POST", &format!("{address}api/ru/preview/1"), TABLE)?;
        ensure!(table.contains("783,54"), "the table lacks its density");
        let manual = ask("GET", &format!("{address}manual-ru.html"), "")?;
        ensure!(manual.ends_with(&thermotab::manual()), "the manual differs");
        Ok(())
    })
}

/// The system's handler of addresses is replaced by a command that writes down the one that it is given.
fn browser(wine: &Wine) -> Result<()> {
    const KEY: &str = r"HKCR\http\shell\open";
    let program = fs::read(wine.path("thermotab.exe"))?;
    ensure!(
        !String::from_utf8_lossy(&program).contains("powershell.exe"),
        "the program names PowerShell"
    );
    output(wine.command().args(["reg", "delete", KEY, "/f"]))?;
    let handler = r"C:\windows\system32\cmd.exe /c echo %1 > opened.txt";
    let key = format!(r"{KEY}\command");
    output(wine.command().args(["reg", "add", &key, "/d", handler]))?;
    with_server(wine, &[], |address| {
        for _ in 0..200 {
            if fs::read_to_string(wine.path("opened.txt")).is_ok_and(|own| own.contains(address)) {
                return Ok(());
            }
            std::thread::sleep(Duration::from_millis(100));
        }
        bail!("the handler was not given {address}")
    })
}

fn ask(method: &str, url: &str, body: &str) -> Result<String> {
    let (host, path) = url
        .trim_start_matches("http://")
        .split_once('/')
        .context("not an address")?;
    let mut stream = TcpStream::connect(host)?;
    let length = body.len();
    write!(
        stream,
        "{method} /{path} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{body}"
    )?;
    Ok(read_to_string(stream)?)
}
