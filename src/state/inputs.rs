//! What fixes a state. Grids, users' tables, control values, the fit and the library all say it with [`Inputs`].

use crate::error::Problem;
use crate::message::problems;
use crate::quantity::{Phase, Property};

problems! {
    in inputs;
    no_such_pair(one, other) {
        en: "a state cannot be found from {one} and {other}"
            => "give T with p, rho or x, or else p with rho, h, s or x",
        ru: "по {one} и {other} состояние найти нельзя"
            => "задайте T вместе с p, rho или x либо p вместе с rho, h, s или x",
    }
}

/// The pairs of properties that can fix a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pair {
    TemperaturePressure,
    TemperatureDensity,
    TemperatureQuality,
    PressureDensity,
    PressureEnthalpy,
    PressureEntropy,
    PressureQuality,
}

impl Pair {
    pub(crate) const ALL: [Self; 7] = [
        Self::TemperaturePressure,
        Self::TemperatureDensity,
        Self::TemperatureQuality,
        Self::PressureDensity,
        Self::PressureEnthalpy,
        Self::PressureEntropy,
        Self::PressureQuality,
    ];

    /// The pair of these properties, in either order.
    pub(crate) fn of(one: Property, other: Property) -> Result<Self, Problem> {
        Self::ALL
            .into_iter()
            .find(|pair| pair.properties() == [one, other] || pair.properties() == [other, one])
            .ok_or_else(|| no_such_pair(one, other))
    }

    /// The first is always T or p.
    pub(crate) fn properties(self) -> [Property; 2] {
        use Property::*;
        match self {
            Self::TemperaturePressure => [Temperature, Pressure],
            Self::TemperatureDensity => [Temperature, Density],
            Self::TemperatureQuality => [Temperature, Quality],
            Self::PressureDensity => [Pressure, Density],
            Self::PressureEnthalpy => [Pressure, Enthalpy],
            Self::PressureEntropy => [Pressure, Entropy],
            Self::PressureQuality => [Pressure, Quality],
        }
    }

    /// Whether every state of this pair lies on the saturation line.
    pub(crate) fn is_saturation(self) -> bool {
        matches!(self, Self::TemperatureQuality | Self::PressureQuality)
    }

    /// The h, s or ρ in it, whose uncertainty passes to the other values.
    pub(crate) fn rated_input(self) -> Option<Property> {
        Some(self.properties()[1]).filter(|second| second.is_rated() && !second.is_argument())
    }

    /// That of saturated phases at a given T or p.
    pub(crate) fn on_line(argument: Property) -> Self {
        match argument {
            Property::Temperature => Self::TemperatureQuality,
            _ => Self::PressureQuality,
        }
    }

    /// `values` are in the order of [`properties`](Self::properties).
    #[inline]
    pub(crate) const fn with<V>(self, values: [V; 2]) -> Inputs<V> {
        Inputs {
            pair: self,
            values,
            composition: None,
            phase: None,
            rounding: [0.0; 2],
        }
    }
}

/// Two values that fix a state, and for a solution a third, for `Fluid::states_at`.
// A value is a number in the base unit, with h and s from the fluid's own origin. Only the reader of
// users' tables takes another `V`, to keep each cell as it was written: see `WrittenInputs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inputs<V = f64> {
    pub(crate) pair: Pair,
    /// In the order of [`Pair::properties`].
    pub(crate) values: [V; 2],
    /// What a solution needs beside T and p: one of [`Property::MEASURES`].
    pub(crate) composition: Option<(Property, V)>,
    /// A phase written beside the values, which may have been rounded across saturation.
    pub(crate) phase: Option<Phase>,
    /// Half a unit of the last digit of T and of p, if there is such a phase.
    pub(crate) rounding: [f32; 2],
}

impl<V> Inputs<V> {
    /// Two properties in either order, each with its value.
    pub(crate) fn new(one: (Property, V), other: (Property, V)) -> Result<Self, Problem> {
        let pair = Pair::of(one.0, other.0)?;
        Ok(if pair.properties()[0] == one.0 {
            pair.with([one.1, other.1])
        } else {
            pair.with([other.1, one.1])
        })
    }
}

impl Inputs {
    /// Of a solution. A `p` that is not a number stands for the fluid's usual pressure.
    pub(crate) fn of_solution(t: f64, p: f64, composition: (Property, f64)) -> Self {
        Self {
            composition: Some(composition),
            ..Pair::TemperaturePressure.with([t, p])
        }
    }

    /// The same from T, a measure and perhaps p, in any order. `pressure` stands for a p that is not among them.
    pub(crate) fn of_solution_given(
        given: impl IntoIterator<Item = (Property, f64)>,
        pressure: f64,
    ) -> Self {
        let mut inputs = Pair::TemperaturePressure.with([f64::NAN, pressure]);
        for (property, value) in given {
            match property {
                Property::Temperature => inputs.values[0] = value,
                Property::Pressure => inputs.values[1] = value,
                _ => inputs.composition = Some((property, value)),
            }
        }
        inputs
    }

    /// Each input with its value, the composition last.
    pub(crate) fn each(&self) -> impl Iterator<Item = (Property, f64)> + use<> {
        let pair = self.pair.properties().into_iter().zip(self.values);
        pair.chain(self.composition)
    }

    /// One saturated phase at a value of `argument`, which is T or p.
    pub(crate) fn saturated(argument: Property, value: f64, side: Phase) -> Self {
        Pair::on_line(argument).with([value, if side.is_condensed() { 0.0 } else { 1.0 }])
    }

    /// The saturated phase that a quality of 0 or 1 stands for.
    pub(crate) fn side(&self) -> Option<Phase> {
        match self.value(Property::Quality)? {
            0.0 => Some(Phase::SaturatedLiquid),
            1.0 => Some(Phase::SaturatedVapour),
            _ => None,
        }
    }

    /// Names the phase of a T–p state. `rounding` is half a unit of the last digit of T and of p.
    ///
    /// If T and p give another phase, but are on the saturation line to within their rounding and
    /// the uncertainty of p_s, the state is the saturated phase on the stated side. Further from
    /// the line they decide alone, and the caller sees that the phase is not the stated one; but a
    /// phase that is stated to be saturated is then taken at T.
    pub(crate) fn in_phase(self, phase: Phase, rounding: [f64; 2]) -> Self {
        Self {
            phase: Some(phase).filter(|_| self.pair == Pair::TemperaturePressure),
            rounding: rounding.map(|half_digit| half_digit as f32),
            ..self
        }
    }

    /// The inputs that fix `state` by themselves: a stated phase may have put it on the line.
    pub(crate) fn as_found(mut self, state: &super::State) -> Self {
        if self.phase.take().is_some() && state.phase.is_saturated() {
            let argument = if state.t() == self.values[0] {
                Property::Temperature
            } else {
                Property::Pressure
            };
            return Self::saturated(argument, state.get(argument), state.phase);
        }
        self
    }

    /// With `property`, if it is an input, changed by what `step` makes of it.
    pub(crate) fn moved(mut self, property: Property, step: impl Fn(f64) -> f64) -> Self {
        for (own, value) in self.pair.properties().into_iter().zip(&mut self.values) {
            if own == property {
                *value += step(*value);
            }
        }
        if let Some((_, value)) = self
            .composition
            .as_mut()
            .filter(|(own, _)| *own == property)
        {
            *value += step(*value);
        }
        self
    }

    /// None unless this property is an input.
    pub(crate) fn value(&self, property: Property) -> Option<f64> {
        self.each()
            .find_map(|(own, value)| (own == property).then_some(value))
    }
}
