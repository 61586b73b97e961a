//! The Python package against CoolProp's `PropsSI`, both called from one Python process.

use anyhow::{Context, Result};

use super::{Bench, agreement};

/// Each piece of work in the order of `package.py`, with the ratio that the project aims at.
const WORKS: [(&str, f64); 3] = [
    ("Python, arrays, eight properties", 15.0),
    ("Python, arrays, the density alone", 15.0),
    ("Python, one state at a time", 1.0),
];

impl Bench {
    pub(super) fn package(&self) -> Result<()> {
        let points = self.scattered_points(100_000);
        let (printed, values) = self.run_script("package.py", &[], &points)?;
        let (ours, theirs) = values.split_at(points.len());
        let difference = agreement::check(ours, theirs, self.allowance)?;
        for ((work, target), line) in WORKS.into_iter().zip(printed.lines()) {
            let (peer, own) = line
                .split_once(' ')
                .context("the script printed no times")?;
            self.report(work, peer.parse()?, own.parse()?, target, &difference);
        }
        Ok(())
    }
}
