//! A grid, and what is written of it.

use std::path::PathBuf;

use pyo3::prelude::*;
use thermotab::front::{FileKind, GridFiles};
use thermotab::{Format, GridFile, Template};

use crate::source::{Overlay, Source};
use crate::wording::language;
use crate::work;

#[pyclass(frozen, module = "thermotab._native")]
pub struct Grid {
    planned: GridFiles,
}

#[pymethods]
impl Grid {
    /// `files` are those that the grid names and the disk lacks. With no `formats`, there is nothing to write.
    #[new]
    fn new(
        py: Python<'_>,
        grid: Source,
        files: Vec<Source>,
        template: Option<String>,
        formats: Vec<String>,
        folder: PathBuf,
    ) -> PyResult<Self> {
        work::long(py, |_| {
            let host = Overlay::of(files.iter().chain([&grid]));
            let kinds = formats.iter().map(|name| FileKind::named(name));
            let kinds = kinds.collect::<Result<Vec<_>, _>>()?;
            let template = template
                .map(|name| Template::open(&name, &host))
                .transpose()?;
            let grid = GridFile::open(&grid.name, &host)?.load(template.as_ref(), &host)?;
            let planned = GridFiles::plan(grid, &kinds, &folder)?;
            Ok(Self { planned })
        })
    }

    fn name(&self) -> String {
        self.planned.grid.name()
    }

    fn table_count(&self) -> usize {
        self.planned.grid.table_count()
    }

    fn doubts(&self) -> Vec<String> {
        let doubts = self.planned.grid.doubts();
        doubts.iter().map(|doubt| doubt.text(language())).collect()
    }

    /// Writes every file or none. Returns their paths, the warnings, and the remarks.
    fn write(&self, py: Python<'_>) -> PyResult<(Vec<PathBuf>, Vec<String>, Vec<String>)> {
        let language = language();
        work::long(py, |progress| {
            let all = std::slice::from_ref(&self.planned);
            GridFiles::check_destinations(all)?;
            let written = GridFiles::write_all(all, progress, |_| ())?.concat();
            let paths = self.planned.files.iter().map(|(_, path)| path.clone());
            let warnings = written.iter().flat_map(|file| &file.warnings);
            let remarks = self.planned.remarks(&written, language);
            Ok((
                paths.collect(),
                warnings
                    .map(|warning| warning.message().text(language))
                    .collect(),
                remarks.into_iter().map(|remark| remark.text).collect(),
            ))
        })
    }

    /// The CSV of the table at this place, or else the JSON of all.
    fn data(&self, py: Python<'_>, table: Option<usize>) -> PyResult<Vec<u8>> {
        let format = table.map_or(Format::Json, |table| Format::Csv { table });
        work::long(py, |progress| {
            let mut bytes = Vec::new();
            self.planned
                .grid
                .write_with_progress(format, &mut bytes, progress)?;
            Ok(bytes)
        })
    }
}
