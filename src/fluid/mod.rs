//! A fluid from its file: equations, ranges and uncertainty rules. Knows nothing of tables.

pub(crate) mod api;
mod assemble;
pub(crate) mod audit;
mod batch;
pub(crate) mod budget;
pub(crate) mod built_in;
mod by_pressure;
mod doubts;
mod engine;
pub(crate) mod file;
mod formula;
pub(crate) mod import;
pub(crate) mod inputs;
mod load;
mod melting;
mod note;
mod place;
mod range;
mod state;
#[cfg(test)]
mod tests;
mod uncertainty;

use std::sync::OnceLock;

use crate::error::{Problem, Result};
use crate::input::{Folder, Source};
use crate::quantity::{Language, Phase, Property};
pub(crate) use batch::BLOCK;
pub(crate) use built_in::FLUIDS;
use by_pressure::TermCache;
use engine::{Engine, Lanes};
use file::{Anchor, FluidFile, Validity};
pub use note::Note;
pub(crate) use note::Notes;
pub(crate) use place::Place;
pub(crate) use range::Range;
pub use state::State;

/// A fluid: its equations, their range, and the rules for its uncertainties.
pub struct Fluid {
    pub(crate) file: FluidFile,
    pub(crate) source: Source,
    /// Whether the file is a built-in one, or an unchanged copy of it.
    pub(crate) is_built_in: bool,
    /// The SHA-256 of the built-in file that was read in place of an earlier release's copy of it.
    pub(crate) superseded_by: Option<String>,
    /// What looks like a slip in a user's file that loads all the same.
    pub(crate) warnings: Vec<Problem>,
    engine: Engine,
    uncertainty: uncertainty::Rules,
    doubts: doubts::Doubts,
    saturation_temperatures: [f64; 2],
    saturation_pressures: [f64; 2],
    max_density: f64,
    /// Of μ and of λ; none without an equation.
    transport_ranges: [Option<Validity>; 2],
    /// At falling pressures, once they are needed.
    melting_temperatures: OnceLock<Vec<f64>>,
    starts: inputs::Starts,
}

/// The phase at pressure `p`, given p_s or not-a-number.
fn phase_at(p: f64, saturation_pressure: f64) -> Phase {
    match saturation_pressure {
        p_s if p_s.is_nan() => Phase::Supercritical,
        p_s if p >= p_s => Phase::Liquid,
        _ => Phase::Gas,
    }
}

/// So many values in even ratios, from one end to the other and never past it.
fn geometric_steps([low, high]: [f64; 2], count: usize) -> impl Iterator<Item = f64> {
    let share = move |step: usize| step as f64 / (count - 1) as f64;
    (0..count).map(move |step| (low * libm::pow(high / low, share(step))).min(high))
}

impl Fluid {
    /// One standard atmosphere, in MPa.
    pub(crate) const NORMAL_PRESSURE: f64 = 0.101_325;

    /// Opens a built-in name, or a path relative to `folder`.
    pub(crate) fn open_in(name: &str, folder: Folder<'_>) -> Result<Self> {
        Self::load(FLUIDS.open(name, folder)?)
    }

    /// What must be added to h and s for the saturated liquid to have those of `anchor`.
    pub(crate) fn shift_to(&self, anchor: Anchor) -> (f64, f64) {
        let [liquid, _] = self.saturated_at(Property::Temperature, anchor.temperature);
        (
            anchor.h - liquid.get(Property::Enthalpy),
            anchor.s - liquid.get(Property::Entropy),
        )
    }

    /// Whether its range holds the end of the saturation curve.
    pub(crate) fn reaches_critical_point(&self) -> bool {
        self.file.range.temperature[1] >= self.engine.critical_temperature()
    }

    /// Whether the equation of μ or of λ holds at this state.
    #[inline(always)]
    fn has_transport(&self, property: Property, state: &State) -> bool {
        self.transport_ranges[usize::from(property == Property::ThermalConductivity)]
            .as_ref()
            .is_some_and(|range| range.holds(state.t(), state.p(), state.get(Property::Density)))
    }

    /// What is added to h and to s of the equation.
    pub(crate) fn offsets(&self) -> (f64, f64) {
        self.engine.offsets
    }

    pub(crate) fn molar_mass(&self) -> f64 {
        self.file.molar_mass
    }

    /// The standard that these figures follow. An edited file follows none, whatever it says.
    pub(crate) fn standard(&self, language: Language) -> Option<&str> {
        self.file
            .standard
            .as_ref()
            .filter(|_| self.is_built_in)
            .map(|name| name.get(language))
    }

    /// Not-a-number above the critical temperature.
    pub(crate) fn saturation_pressure(&self, t: f64) -> f64 {
        self.engine.isotherms(Lanes::splat(t)).saturation_pressure.0[0]
    }

    /// The critical temperature of the equation itself.
    pub(crate) fn critical_temperature(&self) -> f64 {
        self.engine.critical_temperature()
    }

    /// The critical pressure of the equation itself.
    pub(crate) fn critical_pressure(&self) -> f64 {
        self.engine.critical_pressure()
    }

    pub(crate) fn has_substitute_transport(&self) -> bool {
        self.file
            .viscosity
            .as_ref()
            .is_some_and(|model| model.substitute)
            || self
                .file
                .conductivity
                .as_ref()
                .is_some_and(|model| model.substitute)
    }

    /// Whether its file has a table of ranges of uncertainty, as GOST R 8.947 does.
    pub(crate) fn has_uncertainty_ranges(&self) -> bool {
        let rules = self.file.uncertainty.as_ref();
        rules.is_some_and(|rules| !rules.ranges.is_empty())
    }

    /// The standards' eight properties, less those that the file has no equation for and gives no reason.
    pub(crate) fn default_properties(&self) -> Vec<Property> {
        let has_equation = |property: &Property| match property {
            _ if self
                .file
                .absent
                .contains_key(&file::PropertyName(*property)) =>
            {
                true
            }
            Property::Viscosity => self.file.viscosity.is_some(),
            Property::ThermalConductivity => self.file.conductivity.is_some(),
            _ => true,
        };
        Property::STANDARD
            .into_iter()
            .filter(has_equation)
            .collect()
    }

    /// Whether any state has an uncertainty of this property: on one side of saturation, or off it.
    pub(crate) fn has_uncertainty(&self, property: Property, side: Option<Phase>) -> bool {
        self.uncertainty.covers(property, side)
    }

    /// Whether its uncertainties are tables copied from the source, and not rules.
    pub(crate) fn has_uncertainty_tables(&self) -> bool {
        self.file
            .uncertainty
            .as_ref()
            .is_some_and(|rules| rules.fields.is_some())
    }

    /// Whether its uncertainties are set as a standard sets them, and not as authors' remarks on regions.
    pub(crate) fn has_standard_uncertainties(&self) -> bool {
        self.uncertainty.follow_a_standard()
    }

    /// The fewest decimals that show the source's own uncertainties whole.
    pub(crate) fn uncertainty_decimals(&self, property: Property) -> i32 {
        let stated = self
            .file
            .uncertainty
            .as_ref()
            .and_then(|rules| rules.decimals.get(&file::PropertyName(property)));
        stated.map_or(0, |decimals| i32::from(*decimals).min(9))
    }

    /// Whether the source states the uncertainty of h in kJ/kg, not in percent.
    pub(crate) fn is_enthalpy_uncertainty_absolute(&self) -> bool {
        self.uncertainty.is_enthalpy_absolute()
    }
}
