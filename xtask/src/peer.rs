//! CoolProp and XlsxWriter, in a virtual environment under `target/`.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::{output, root, target};

#[derive(Clone)]
pub struct Peer {
    python: PathBuf,
}

impl Peer {
    pub fn install() -> Result<Self> {
        let folder = target().join("peer");
        let python = folder.join(if cfg!(windows) {
            "Scripts/python.exe"
        } else {
            "bin/python"
        });
        if !python.exists() {
            output(
                Command::new(if cfg!(windows) { "python" } else { "python3" })
                    .args(["-m", "venv"])
                    .arg(&folder),
            )?;
        }
        output(
            Command::new(&python)
                .args(["-m", "pip", "install", "--quiet", "-r"])
                .arg(root().join("xtask/peer/requirements.txt")),
        )?;
        Ok(Self { python })
    }

    /// Builds the Python package of this tree, and puts it beside the peers.
    pub fn install_package(&self) -> Result<()> {
        let mut pip = Command::new(&self.python);
        output(pip.args(["-m", "pip", "install", "--quiet"]).arg(root())).map(drop)
    }

    /// Runs a script of `xtask/peer`, and returns what it prints.
    pub fn run(
        &self,
        script: &str,
        arguments: impl IntoIterator<Item = impl AsRef<OsStr>>,
    ) -> Result<String> {
        output(
            Command::new(&self.python)
                .arg("-B")
                .arg(root().join("xtask/peer").join(script))
                .args(arguments),
        )
    }
}
