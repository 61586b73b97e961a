//! The trials of `xtask/limits`, on the release program.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::{release_binary, root};

pub fn run(words: &[String]) -> Result<()> {
    let status = Command::new("python3")
        .arg("-B")
        .arg(root().join("xtask/limits"))
        .arg(release_binary()?)
        .args(words)
        .status()
        .context("cannot run python3")?;
    ensure!(status.success(), "a trial has failed");
    Ok(())
}
