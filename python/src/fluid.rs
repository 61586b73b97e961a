//! A fluid, with its constants and ranges in SI units.

use pyo3::prelude::*;
use thermotab::front::{self, Ranges};

use crate::source::{Overlay, Source};
use crate::wording::{language, word};
use crate::work;

#[pyclass(frozen, module = "thermotab._native")]
pub struct Fluid(pub thermotab::Fluid);

/// What looks like a slip in a fluid's file, or in its name.
pub fn warnings_of(fluid: &thermotab::Fluid) -> Vec<String> {
    fluid
        .warnings()
        .iter()
        .map(|problem| word(problem).report)
        .collect()
}

#[pymethods]
impl Fluid {
    #[new]
    fn new(py: Python<'_>, source: Source) -> PyResult<Self> {
        work::long(py, |_| {
            thermotab::Fluid::open(&source.name, &Overlay::of([&source]))
        })
        .map(Self)
    }

    fn name(&self) -> &str {
        self.0.name(language())
    }

    fn has_file(&self) -> bool {
        self.0.path().is_some()
    }

    fn summary(&self) -> String {
        self.0.summary().text(language())
    }

    fn warnings(&self) -> Vec<String> {
        warnings_of(&self.0)
    }

    fn molar_mass(&self) -> f64 {
        self.0.molar_mass().kilograms_per_mole()
    }

    fn gas_constant(&self) -> f64 {
        front::gas_constant(&self.0)
    }

    fn critical_point(&self) -> Option<(f64, f64, f64)> {
        let point = self.0.critical_point()?;
        let density = point.density.kilograms_per_cubic_metre();
        Some((
            point.temperature.kelvins(),
            point.pressure.pascals(),
            density,
        ))
    }

    fn triple_point(&self) -> Option<(f64, f64)> {
        let point = self.0.triple_point()?;
        let pascals = point
            .pressure
            .map_or(f64::NAN, |pressure| pressure.pascals());
        Some((point.temperature.kelvins(), pascals))
    }

    fn ranges(&self) -> Ranges {
        front::ranges(&self.0)
    }

    fn saturation_ranges(&self) -> Option<Ranges> {
        front::saturation_ranges(&self.0)
    }
}
