//! The second kind of fluid file: formulas in T, p and one composition. `docs/solutions.md` describes every key.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::validate::Check;
use super::{Citation, Control, Digits, Text, messages};
use crate::formula::Constants;
use crate::input::Node;
use crate::message::Argument;
use crate::quantity::Phase;
use crate::quantity::Property::{self, *};
use crate::state::Note;

/// In base units, as a [`FluidFile`](super::FluidFile) is; shares are in percent.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CorrelationFile {
    pub name: Text,
    pub standard: Option<Text>,
    pub citation: Option<Text>,
    /// What every page says after the authority, such as which tables these are not.
    pub caveat: Option<Text>,
    /// What the values are of, and on which scale of temperature.
    pub scope: Option<Text>,
    /// Why there is no uncertainty.
    pub no_uncertainty: Option<Text>,
    /// Whether its temperatures are on the IPTS-68, so that those of a user's table are not converted from it.
    #[serde(default)]
    pub ipts_68: bool,
    /// Accepted, but not read here: `fluid/kinship.rs` reads this section of the built-in files itself.
    #[serde(default, rename = "kinship")]
    _kinship: Option<Kinship>,
    pub range: SolutionRange,
    pub correlation: Correlation,
    #[serde(default)]
    pub hydrometers: BTreeMap<Property, Hydrometer>,
    pub freezing: Option<Freezing>,
    #[serde(default)]
    pub notation: BTreeMap<String, Text>,
    #[serde(default)]
    pub corrections: BTreeMap<String, Text>,
    #[serde(default)]
    pub bibliography: BTreeMap<String, Citation>,
    #[serde(default)]
    pub digits: BTreeMap<Property, Digits>,
    #[serde(default)]
    pub notes: BTreeMap<Note, Text>,
    #[serde(default)]
    pub control: Vec<Control>,
    pub control_remark: Option<Text>,
}

/// The pure fluid that users confuse this solution with, and the words by which they call the solution.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Kinship {
    /// The built-in pure fluid that it is taken for.
    pub of: String,
    /// The words that it goes by. One that ends in `*` is a stem.
    #[serde(default)]
    pub called: Vec<String>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SolutionRange {
    pub temperature: [f64; 2],
    pub pressure: [f64; 2],
    pub usual_pressure: Option<f64>,
    pub composition: [f64; 2],
    /// How far past each end of the composition an inverse may land, and be taken for that end.
    #[serde(default)]
    pub margins: [f64; 2],
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Correlation {
    pub source: Text,
    phase: String,
    pub composition: Property,
    /// The steps of the formula that are properties.
    pub properties: Vec<Property>,
    pub usual_properties: Option<Vec<Property>>,
    pub formula: String,
    #[serde(default)]
    pub constants: Constants,
}

/// A float that shows `scale` truly at `temperature`, and whose volume grows by `expansion` for each kelvin.
#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Hydrometer {
    pub scale: Property,
    pub temperature: f64,
    pub expansion: f64,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Freezing {
    pub source: Text,
    pub formula: String,
    #[serde(default)]
    pub constants: Constants,
}

/// Each derived property that a correlation may have, with what it needs besides the density.
const DERIVED: [(Property, &[Property]); 4] = [
    (SpecificVolume, &[]),
    (KinematicViscosity, &[Viscosity]),
    (
        ThermalDiffusivity,
        &[ThermalConductivity, IsobaricHeatCapacity],
    ),
    (
        PrandtlNumber,
        &[Viscosity, ThermalConductivity, IsobaricHeatCapacity],
    ),
];
/// In 1/K: several times that of any plastic.
const MOST_EXPANSION: f64 = 1e-3;
/// In percent.
const WIDEST_MARGIN: f64 = 0.5;

impl CorrelationFile {
    /// The section by which this kind of file is known.
    pub(crate) const SECTION: &str = "correlation";

    /// What its formula may give.
    pub(crate) const RESULTS: [Property; 10] = [
        Density,
        Strength,
        MassFraction,
        Humidity,
        Litres,
        IsochoricHeatCapacity,
        IsobaricHeatCapacity,
        SpeedOfSound,
        Viscosity,
        ThermalConductivity,
    ];

    /// Gives the usual pressure to the control states that name none.
    pub(crate) fn completed(mut self) -> Self {
        if let Some(usual) = self.range.usual_pressure {
            self.control
                .iter_mut()
                .for_each(|set| set.assume_pressure(usual));
        }
        self
    }

    pub(crate) fn phase(&self) -> Option<Phase> {
        Phase::from_name(&self.correlation.phase)
            .filter(|own| matches!(own, Phase::Liquid | Phase::Gas))
    }

    /// The composition, what the formula gives, and the readings.
    pub(crate) fn own_properties(&self) -> Vec<Property> {
        let mut all = self.correlation.properties.clone();
        all.push(self.correlation.composition);
        all.extend(self.hydrometers.keys());
        all.sort();
        all
    }

    /// Those, and what follows from them.
    pub(crate) fn properties(&self) -> Vec<Property> {
        let mut all = self.own_properties();
        for (derived, needs) in DERIVED {
            if needs.iter().all(|own| all.contains(own)) {
                all.push(derived);
            }
        }
        all
    }

    /// What may fix a state beside T and p.
    pub(crate) fn measures(&self) -> Vec<Property> {
        let mut all = self.own_properties();
        all.retain(|own| Property::MEASURES.contains(own));
        all
    }

    /// Reports every fault at its place under `root`.
    pub(crate) fn validate(&self, root: Node<'_>) {
        let check = Check::of(root);
        check.at("range").solution_range(&self.range);
        check.at(Self::SECTION).correlation(self);
        for (reading, hydrometer) in &self.hydrometers {
            check
                .at("hydrometers")
                .at(reading.name())
                .hydrometer(*reading, hydrometer, self);
        }
        check.at("bibliography").bibliography(&self.bibliography);
        for (check, control) in check.each("control", &self.control) {
            check.control(control, &self.measures());
            check.require(!control.molar && control.published.is_none(), || {
                messages::unfit_property(
                    if control.molar { "molar" } else { "published" },
                    "source, states, declared",
                )
            });
        }
    }
}

impl Check<'_> {
    fn solution_range(&self, range: &SolutionRange) {
        let spans = [
            ("temperature", range.temperature, [1.0, 1e5], "K"),
            ("pressure", range.pressure, [1e-9, 1e5], "MPa"),
            ("composition", range.composition, [0.0, 100.0], "%"),
        ];
        for (key, [low, high], [least, most], unit) in spans {
            let is_fit = least <= low && low < high && high <= most;
            self.at(key)
                .require(is_fit, || messages::unfit_range(least, most, unit));
        }
        if let Some(usual) = range.usual_pressure {
            self.within("usual_pressure", usual, range.pressure);
        }
        for margin in range.margins {
            self.within("margins", margin, [0.0, WIDEST_MARGIN]);
        }
    }

    fn within(&self, key: &str, value: f64, [least, most]: [f64; 2]) {
        self.at(key).require((least..=most).contains(&value), || {
            messages::out_of_bounds(key, least, most)
        });
    }

    fn among(&self, property: Property, choices: &[Property]) {
        let names = || Argument::list(choices.iter().map(|own| own.name()));
        self.require(choices.contains(&property), || {
            messages::unfit_property(property.name(), names())
        });
    }

    /// Each of the list must be one of `choices`, and stand once.
    fn each_among(&self, key: &str, list: &[Property], mut choices: Vec<Property>) {
        for (check, property) in self.each(key, list) {
            check.among(*property, &choices);
            choices.retain(|own| own != property);
        }
    }

    fn correlation(&self, file: &CorrelationFile) {
        let own = &file.correlation;
        self.at("phase")
            .require(file.phase().is_some(), messages::unfit_phase);
        self.at("composition")
            .among(own.composition, &Property::SHARES);
        let mut results = CorrelationFile::RESULTS.to_vec();
        results.retain(|result| *result != own.composition);
        self.each_among("properties", &own.properties, results);
        self.at("properties")
            .require(own.properties.contains(&Density), messages::no_density);
        if let Some(usual) = &own.usual_properties {
            self.each_among("usual_properties", usual, file.properties());
            self.at("usual_properties")
                .require(usual.contains(&Density), messages::no_density);
        }
    }

    fn hydrometer(&self, reading: Property, hydrometer: &Hydrometer, file: &CorrelationFile) {
        self.among(reading, &[Reading, MassReading]);
        let mut scales = file.own_properties();
        scales
            .retain(|own| Property::SHARES.contains(own) && own.dimension() == reading.dimension());
        self.at("scale").among(hydrometer.scale, &scales);
        self.within(
            "temperature",
            hydrometer.temperature,
            file.range.temperature,
        );
        self.within("expansion", hydrometer.expansion, [0.0, MOST_EXPANSION]);
    }
}
