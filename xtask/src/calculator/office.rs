//! Having LibreOffice open a workbook, and reading what it calculated.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use calamine::{Data, Range, Reader, Xlsx};

use super::package::Place;

const EMPTY_IS_ZERO: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Syntax">
<prop oor:name="EmptyStringAsZero" oor:op="fuse"><value>true</value></prop>
</item>
</oor:items>"#;

/// With a profile of its own, so that neither a user's settings nor an open window takes part.
pub struct Office {
    folder: PathBuf,
}

impl Office {
    pub fn new(folder: &Path) -> Result<Self> {
        let office = Self {
            folder: folder.to_owned(),
        };
        // The first start makes the profile, and so is kept out of what is timed.
        let first = folder.join("first.csv");
        std::fs::write(&first, "1")?;
        office
            .convert(&first, "xlsx")
            .context("LibreOffice Calc must be installed, as `soffice`")?;
        Ok(office)
    }

    /// From now on it counts empty text as zero, as a user may have set it to.
    pub fn treat_empty_as_zero(&self) -> Result<()> {
        let settings = self.folder.join("profile/user/registrymodifications.xcu");
        Ok(std::fs::write(settings, EMPTY_IS_ZERO)?)
    }

    fn convert(&self, path: &Path, format: &str) -> Result<PathBuf> {
        let (profile, converted) = (self.folder.join("profile"), self.folder.join("converted"));
        crate::output(
            Command::new("soffice")
                .arg(format!(
                    "-env:UserInstallation=file://{}",
                    profile.display()
                ))
                .args(["--headless", "--convert-to", format, "--outdir"])
                .args([&converted, path]),
        )?;
        Ok(converted
            .join(path.file_name().unwrap_or_default())
            .with_extension(format))
    }

    pub fn calculate(&self, path: &Path) -> Result<Results> {
        let converted = self.convert(path, "xlsx")?;
        let results = Results::read(&converted)?;
        std::fs::remove_file(converted)?;
        Ok(results)
    }

    /// From starting LibreOffice to its exit, with only the first sheet written out.
    pub fn seconds_to_calculate(&self, path: &Path) -> Result<f64> {
        let start = Instant::now();
        self.convert(path, "csv")?;
        Ok(start.elapsed().as_secs_f64())
    }
}

/// The values of every cell, none of which is an error.
pub struct Results {
    sheets: HashMap<String, Range<Data>>,
    names: HashMap<String, String>,
}

impl Results {
    pub fn read(path: &Path) -> Result<Self> {
        let mut file: Xlsx<_> = calamine::open_workbook(path)?;
        let sheets: HashMap<_, _> = file.worksheets().into_iter().collect();
        for (name, cells) in &sheets {
            if let Some(cell) = cells
                .used_cells()
                .find(|(.., own)| matches!(own, Data::Error(_)))
            {
                bail!("the sheet {name} shows an error: {cell:?}");
            }
        }
        let names = file.defined_names().iter().cloned().collect();
        Ok(Self { sheets, names })
    }

    fn cell(&self, name: &str, row: usize) -> Option<&Data> {
        let place = Place::of(self.names.get(name)?, row)?;
        self.sheets
            .get(&place.sheet)?
            .get_value((place.row - 1, place.column_index()))
    }

    pub fn number(&self, name: &str, row: usize) -> Option<f64> {
        match self.cell(name, row)? {
            Data::Float(number) => Some(*number),
            _ => None,
        }
    }

    pub fn text(&self, name: &str, row: usize) -> String {
        self.cell(name, row)
            .map(Data::to_string)
            .unwrap_or_default()
    }

    /// `tolerance` is relative, and for numbers below 10⁻³ it is that of 10⁻³.
    pub fn check_same_as(&self, other: &Self, sheets: &[&str], tolerance: f64) -> Result<()> {
        for name in sheets {
            let (cells, others) = (&self.sheets[*name], &other.sheets[*name]);
            for (row, column, own) in cells.cells() {
                let others = others.get((row, column)).unwrap_or(&Data::Empty);
                let is_same = match (own, others) {
                    (Data::Float(a), Data::Float(b)) => {
                        (a - b).abs() <= tolerance * b.abs().max(1e-3)
                    }
                    _ => own.to_string().eq(&others.to_string()),
                };
                ensure!(
                    is_same,
                    "{name} stores {own} in row {}, where {others} is calculated",
                    row + 1
                );
            }
        }
        Ok(())
    }
}
