//! The published values that a fluid file carries.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::validate::Check;
use super::{PhaseName, Text, messages};
use crate::input::parse_printed;
use crate::quantity::Property;
use crate::state::{Inputs, Pair};

/// Published values for `verify`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Control {
    pub source: Text,
    /// The name of a set that is compiled in.
    pub published: Option<String>,
    #[serde(default)]
    pub molar: bool,
    #[serde(default)]
    pub states: Vec<ControlState>,
    #[serde(default)]
    pub declared: Vec<Declared>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ControlState {
    #[serde(rename = "T")]
    t: Option<f64>,
    p: Option<f64>,
    rho: Option<f64>,
    phase: Option<PhaseName>,
    /// Text, because trailing zeros count.
    pub values: BTreeMap<Property, String>,
}

/// The inputs that the keys of a state make, with a density in the unit of its set. None if they fix no state.
fn inputs([t, p, rho]: [Option<f64>; 3], phase: Option<PhaseName>) -> Option<Inputs> {
    Some(match (t, p, rho, phase) {
        (Some(t), Some(p), None, None) => Pair::TemperaturePressure.with([t, p]),
        (Some(t), None, Some(rho), None) => Pair::TemperatureDensity.with([t, rho]),
        (Some(t), None, None, Some(side)) => Inputs::saturated(Property::Temperature, t, side.0),
        (None, Some(p), None, Some(side)) => Inputs::saturated(Property::Pressure, p, side.0),
        _ => return None,
    })
}

impl ControlState {
    pub(crate) fn inputs(&self) -> Option<Inputs> {
        inputs([self.t, self.p, self.rho], self.phase)
    }
}

/// A known difference from the printed digits.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Declared {
    /// The states at which it is known. Files of versions 1 and 2 have `T` instead, or neither.
    #[serde(default)]
    pub states: Vec<DeclaredState>,
    /// None for every temperature of the set.
    #[serde(rename = "T")]
    pub t: Option<f64>,
    pub property: Property,
    /// Relative.
    pub tolerance: f64,
    pub reason: Text,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DeclaredState {
    #[serde(rename = "T")]
    t: Option<f64>,
    p: Option<f64>,
    rho: Option<f64>,
    phase: Option<PhaseName>,
    /// A closer bound than that of all the states.
    tolerance: Option<f64>,
}

impl DeclaredState {
    fn inputs(&self) -> Option<Inputs> {
        inputs([self.t, self.p, self.rho], self.phase)
    }
}

impl Declared {
    /// None if the difference is not declared for this state.
    pub(crate) fn tolerance_at(&self, at: Inputs) -> Option<f64> {
        if self.t.is_some() && self.t != at.value(Property::Temperature) {
            return None;
        } else if self.states.is_empty() {
            return Some(self.tolerance);
        }
        let state = self.states.iter().find(|own| own.inputs() == Some(at))?;
        Some(self.tolerance.min(state.tolerance.unwrap_or(f64::INFINITY)))
    }
}

impl Check<'_> {
    pub(super) fn control(&self, control: &Control) {
        for (check, declared) in self.each("declared", &control.declared) {
            for (check, state) in check.each("states", &declared.states) {
                check.require(state.inputs().is_some(), messages::unfixed_state);
            }
        }
        for (check, state) in self.each("states", &control.states) {
            check.require(state.inputs().is_some(), messages::unfixed_state);
            let mut values = state.values.iter();
            let are_digits =
                values.all(|(own, text)| parse_printed(own.dimension(), text).is_some());
            check.at("values").require(are_digits, messages::not_digits);
        }
    }
}
