//! The fluid file. `docs/fluids.md` describes every key.

mod bibliography;
mod control;
mod correlation;
mod equations;
mod formulas;
pub(crate) mod messages;
mod numbering;
mod uncertainty;
mod validate;
pub(crate) mod write;
mod zone;

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::input::choose;
use crate::message::Argument;
use crate::quantity::{Language, Phase, Property};
use crate::state::{Note, State};
pub(crate) use bibliography::{Citation, Figures, Work};
pub(crate) use control::*;
pub(crate) use correlation::{CorrelationFile, Hydrometer, Kinship};
pub(crate) use equations::*;
pub(crate) use formulas::*;
pub(crate) use numbering::Numbering;
pub(crate) use uncertainty::*;
pub(crate) use validate::{validate, validate_values};
pub(crate) use zone::{Zone, all_of, between};

/// A fluid file as it is written, in the base units. [`validate()`] checks what its shape cannot.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FluidFile {
    pub name: Text,
    /// The designation of the standard that the file implements.
    pub standard: Option<Text>,
    /// In the markup of labels.
    pub chemical_formula: Option<String>,
    /// A short reference to the equation of state, for lists.
    pub citation: Option<Text>,
    /// What documents say of a fluid whose coefficients were fitted by this program.
    pub fitted: Option<Text>,
    pub molar_mass: f64,
    gas_constant: Option<f64>,
    molar_gas_constant: Option<f64>,
    pub critical: Critical,
    reducing: Option<Reducing>,
    pub triple_point: Option<TriplePoint>,
    pub range: Range,
    pub reference: Reference,
    pub ideal_gas: IdealGas,
    pub residual: Residual,
    pub melting: Option<Melting>,
    pub viscosity: Option<Viscosity>,
    pub conductivity: Option<Conductivity>,
    pub surface_tension: Option<SurfaceTension>,
    pub uncertainty: Option<Uncertainty>,
    #[serde(default)]
    pub numbering: Numbering,
    /// By the names of the method: the symbols that a publication prints, and what is corrected against the source.
    #[serde(default)]
    pub notation: BTreeMap<String, Text>,
    #[serde(default)]
    pub corrections: BTreeMap<String, Text>,
    #[serde(default)]
    pub bibliography: BTreeMap<String, Citation>,
    /// The digits that suit this fluid, where they differ from a built-in template's.
    #[serde(default)]
    pub digits: BTreeMap<Property, Digits>,
    /// Why the file has no equation for a property.
    #[serde(default)]
    pub absent: BTreeMap<Property, Text>,
    #[serde(default)]
    pub notes: BTreeMap<Note, Text>,
    #[serde(default)]
    pub control: Vec<Control>,
    /// What `verify` says of the limits of its evidence.
    pub control_remark: Option<Text>,
    /// What the values are of, if that is not a pure substance.
    pub scope: Option<Text>,
}

impl FluidFile {
    /// In kJ/(kg·K).
    pub(crate) fn gas_constant(&self) -> f64 {
        self.gas_constant
            .or(self.molar_gas_constant.map(|molar| molar / self.molar_mass))
            .unwrap_or(f64::NAN)
    }

    pub(crate) fn critical_density(&self) -> f64 {
        mass_density(
            self.critical.density,
            self.critical.molar_density,
            self.molar_mass,
        )
    }

    /// Whether the range reaches below the critical point. A mixture taken as one fluid is offered only above it.
    pub(crate) fn has_saturation(&self) -> bool {
        self.range.temperature[0] < self.critical.temperature
    }

    /// How far down the saturation line is followed. The solver starts from it even where no one is shown it.
    pub(crate) fn coldest_on_line(&self) -> f64 {
        const SHARE_OF_CRITICAL: f64 = 0.8;
        match self.has_saturation() {
            true => self.range.temperature[0],
            false => SHARE_OF_CRITICAL * self.critical.temperature,
        }
    }

    /// The T and ρ by which the equation of state is reduced.
    pub(crate) fn reducing_point(&self) -> (f64, f64) {
        match &self.reducing {
            Some(point) => (
                point.temperature,
                mass_density(point.density, point.molar_density, self.molar_mass),
            ),
            None => (self.critical.temperature, self.critical_density()),
        }
    }

    /// Its constants as it states them, and the steps that give `R`, `rhoc` and `rho_r` from any that are per mole.
    pub(crate) fn stated_constants(&self) -> (Vec<(&'static str, f64)>, String) {
        let (critical, reducing, triple) = (
            &self.critical,
            self.reducing.as_ref(),
            self.triple_point.as_ref(),
        );
        let all = [
            ("M", Some(self.molar_mass), ""),
            ("R", self.gas_constant, ""),
            ("R_molar", self.molar_gas_constant, "R = R_molar / M\n"),
            ("T_triple", triple.map(|point| point.temperature), ""),
            ("p_triple", triple.and_then(|point| point.pressure), ""),
            ("Tc", Some(critical.temperature), ""),
            ("pc", Some(critical.pressure), ""),
            ("rhoc", critical.density, ""),
            (
                "rhoc_molar",
                critical.molar_density,
                "rhoc = rhoc_molar * M\n",
            ),
            ("T_r", reducing.map(|point| point.temperature), ""),
            ("rho_r", reducing.and_then(|point| point.density), ""),
            (
                "rho_r_molar",
                reducing.and_then(|point| point.molar_density),
                "rho_r = rho_r_molar * M\n",
            ),
        ];
        let stated = all
            .into_iter()
            .filter_map(|(name, value, step)| Some(((name, value?), step)));
        stated.unzip()
    }

    pub(crate) fn has_substitute_transport(&self) -> bool {
        self.viscosity.as_ref().is_some_and(|mu| mu.substitute)
            || self
                .conductivity
                .as_ref()
                .is_some_and(|lambda| lambda.substitute)
    }

    /// Whether its uncertainties are tables copied from the source, and not rules.
    pub(crate) fn has_uncertainty_tables(&self) -> bool {
        self.uncertainty
            .as_ref()
            .is_some_and(|stated| stated.fields.is_some())
    }

    /// Where the equations of μ and of λ hold; none without an equation.
    pub(crate) fn transport_ranges(&self) -> [Option<Validity>; 2] {
        let of_mu = self.viscosity.as_ref().map(|model| &model.range);
        let of_lambda = self.conductivity.as_ref().map(|model| &model.range);
        [of_mu, of_lambda].map(|range| {
            let mut range = range?.clone();
            let [low, high] = range.temperature.unwrap_or([0.0, f64::MAX]);
            let warmest = self.range.max_transport_temperature.unwrap_or(high);
            range.temperature = Some([low, high.min(warmest)]);
            Some(range)
        })
    }
}

fn mass_density(density: Option<f64>, molar_density: Option<f64>, molar_mass: f64) -> f64 {
    density
        .or(molar_density.map(|molar| molar * molar_mass))
        .unwrap_or(f64::NAN)
}

/// Words for a document, in the markup of labels.
#[derive(Clone, Debug, Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "this is not text, expected \"text\" or { ru = \"…\", en = \"…\" }"
)]
pub(crate) enum Text {
    Any(String),
    Each { ru: String, en: String },
}

impl Text {
    pub(crate) fn of_each(text: impl Fn(Language) -> String) -> Self {
        Self::Each {
            ru: text(Language::Russian),
            en: text(Language::English),
        }
    }

    pub(crate) fn get(&self, language: Language) -> &str {
        match (self, language) {
            (Self::Any(text), _)
            | (Self::Each { ru: text, .. }, Language::Russian)
            | (Self::Each { en: text, .. }, Language::English) => text,
        }
    }
}

impl From<&Text> for Argument {
    fn from(text: &Text) -> Self {
        Self::translated(|language| text.get(language).to_owned())
    }
}

/// The stated critical point.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Critical {
    pub temperature: f64,
    pub pressure: f64,
    density: Option<f64>,
    molar_density: Option<f64>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
struct Reducing {
    temperature: f64,
    density: Option<f64>,
    molar_density: Option<f64>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TriplePoint {
    pub temperature: f64,
    pub pressure: Option<f64>,
}

/// `2` for so many decimals, or `{ significant = 7 }`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(from = "WrittenDigits")]
pub(crate) enum Digits {
    Decimals(u8),
    Significant(u8),
}

#[derive(Clone, Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "these are not digits, expected `2` or `{ significant = 7 }`"
)]
enum WrittenDigits {
    Decimals(u8),
    Significant { significant: u8 },
}

impl From<WrittenDigits> for Digits {
    fn from(written: WrittenDigits) -> Self {
        match written {
            WrittenDigits::Decimals(count) => Self::Decimals(count),
            WrittenDigits::Significant { significant } => Self::Significant(significant),
        }
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Range {
    pub temperature: [f64; 2],
    pub max_pressure: f64,
    pub max_transport_temperature: Option<f64>,
    /// The region for which the equation was made, where that is less than the range. Empty for all of it.
    #[serde(default)]
    pub covered: Vec<Zone>,
}

impl Range {
    /// The temperatures and the highest pressure that documents state: less what is only extrapolated.
    pub(crate) fn stated(&self) -> ([f64; 2], f64) {
        let highest = |bounds: fn(&Zone) -> Option<[f64; 2]>| {
            let ends = self
                .covered
                .iter()
                .map(|zone| bounds(zone).map_or(f64::MAX, |[_, high]| high));
            ends.reduce(f64::max).unwrap_or(f64::MAX)
        };
        let [coldest, hottest] = self.temperature;
        (
            [coldest, hottest.min(highest(|zone| zone.temperature))],
            self.max_pressure.min(highest(|zone| zone.pressure)),
        )
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Reference {
    pub description: Text,
    #[serde(default)]
    pub enthalpy_offset: f64,
    #[serde(default)]
    pub entropy_offset: f64,
    pub saturated_liquid: Option<Anchor>,
}

/// h and s of the saturated liquid at one temperature.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Anchor {
    pub temperature: f64,
    pub h: f64,
    pub s: f64,
}

impl Anchor {
    /// What must be added to h and to s for `liquid`, which is at its temperature, to have these.
    pub(crate) fn offsets_from(self, liquid: &State) -> (f64, f64) {
        (
            self.h - liquid.get(Property::Enthalpy),
            self.s - liquid.get(Property::Entropy),
        )
    }
}

/// A saturated phase.
#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(try_from = "String")]
pub(crate) struct PhaseName(pub Phase);

impl TryFrom<String> for PhaseName {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let phases = Phase::SIDES.map(|phase| (phase.name(), Self(phase)));
        choose("phase", &name, &phases).map_err(|_| {
            format!("unknown variant `{name}`, expected `saturated-liquid` or `saturated-vapour`")
        })
    }
}
