//! The published values that a fluid file carries.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::validate::Check;
use super::{PhaseName, Text, messages};
use crate::input::parse_printed;
use crate::message::Argument;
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
    /// Whether the figures are another program's. Nothing else is then judged by them.
    #[serde(default)]
    pub peer: bool,
    #[serde(default)]
    pub states: Vec<ControlState>,
    #[serde(default)]
    pub declared: Vec<Declared>,
}

/// Declares a struct that has the keys of a state besides its own. Serde cannot flatten one that refuses unknown keys.
macro_rules! with_keys_of_state {
    ($name:ident { $($own:tt)* }) => {
        #[derive(Clone, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
            #[serde(rename = "T")]
            t: Option<f64>,
            p: Option<f64>,
            rho: Option<f64>,
            phase: Option<PhaseName>,
            strength: Option<f64>,
            mass_fraction: Option<f64>,
            reading: Option<f64>,
            mass_reading: Option<f64>,
            humidity: Option<f64>,
            $($own)*
        }

        impl $name {
            /// With a density in the unit of its set. None if its keys fix no state.
            pub(crate) fn inputs(&self) -> Option<Inputs> {
                let Self { rho, strength, mass_fraction, reading, mass_reading, humidity, .. } = *self;
                let measures = [rho, strength, mass_fraction, reading, mass_reading, humidity];
                inputs([self.t, self.p], measures, self.phase)
            }
        }
    };
}

with_keys_of_state!(ControlState {
    /// Text, because trailing zeros count.
    pub values: BTreeMap<Property, String>,
});

with_keys_of_state!(DeclaredState {
    /// A closer bound than that of all the states.
    tolerance: Option<f64>,
});

/// `measures` are in the order of [`Property::MEASURES`].
fn inputs(
    [t, p]: [Option<f64>; 2],
    measures: [Option<f64>; 6],
    phase: Option<PhaseName>,
) -> Option<Inputs> {
    let measures = Property::MEASURES.into_iter().zip(measures);
    let given: Vec<_> = measures
        .filter_map(|(own, value)| Some((own, value?)))
        .collect();
    Some(match (t, p, &given[..], phase) {
        (Some(t), Some(p), [], None) => Pair::TemperaturePressure.with([t, p]),
        (Some(t), Some(p), [measure], None) => Inputs::of_solution(t, p, *measure),
        (Some(t), None, [(Property::Density, rho)], None) => {
            Pair::TemperatureDensity.with([t, *rho])
        }
        (Some(t), None, [], Some(side)) => Inputs::saturated(Property::Temperature, t, side.0),
        (None, Some(p), [], Some(side)) => Inputs::saturated(Property::Pressure, p, side.0),
        _ => return None,
    })
}

impl Control {
    /// Gives this pressure to each state that names none.
    pub(super) fn assume_pressure(&mut self, usual: f64) {
        let declared = self.declared.iter_mut().flat_map(|own| &mut own.states);
        let pressures = self.states.iter_mut().map(|state| &mut state.p);
        for p in pressures.chain(declared.map(|state| &mut state.p)) {
            p.get_or_insert(usual);
        }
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
    /// `measures` may be the third input of a state. A pure fluid has none.
    pub(super) fn control(&self, control: &Control, measures: &[Property]) {
        for (check, declared) in self.each("declared", &control.declared) {
            for (check, state) in check.each("states", &declared.states) {
                check.fixed_state(state.inputs(), measures);
            }
        }
        for (check, state) in self.each("states", &control.states) {
            check.fixed_state(state.inputs(), measures);
            let mut values = state.values.iter();
            let are_digits =
                values.all(|(own, text)| parse_printed(own.dimension(), text).is_some());
            check.at("values").require(are_digits, messages::not_digits);
            // An input would be compared with itself, and always agree.
            let given = state.inputs().and_then(|inputs| inputs.composition);
            let repeated = given.filter(|(own, _)| state.values.contains_key(own));
            check
                .at("values")
                .require(repeated.is_none(), messages::input_as_value);
        }
    }

    fn fixed_state(&self, inputs: Option<Inputs>, measures: &[Property]) {
        let third = inputs.map(|inputs| inputs.composition);
        if measures.is_empty() {
            return self.require(third == Some(None), messages::unfixed_state);
        }
        let is_fixed = third
            .flatten()
            .is_some_and(|(own, _)| measures.contains(&own));
        self.require(is_fixed, || {
            messages::unfixed_solution(Argument::list(measures.iter().map(|own| own.name())))
        });
    }
}
