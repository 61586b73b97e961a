//! The equations where the ranges, the melting line and the dome do not hold them back.
//!
//! Papers check their transport equations at such states. And an equation that is still being fitted
//! has no saturation line in place yet, so each measurement must keep its own side of it.

use super::Helmholtz;
use crate::lanes::{LANES, Lanes, Mask};
use crate::model::Model;
use crate::quantity::{Phase, Property};
use crate::state::{Inputs, Pair, State};

impl Helmholtz {
    /// All of `inputs` have this pair. Those by p with h, s or ρ get no values.
    pub(super) fn extrapolate(&self, pair: Pair, inputs: &[Inputs]) -> Vec<State> {
        match pair {
            Pair::TemperaturePressure => {
                let chunks = inputs.chunks(LANES);
                chunks
                    .flat_map(|chunk| self.on_their_sides(chunk))
                    .collect()
            }
            Pair::TemperatureDensity => inputs
                .iter()
                .map(|one| self.as_one_phase(one.values))
                .collect(),
            Pair::TemperatureQuality => {
                self.nearest_on_line(Property::Temperature, self.saturation_temperatures, inputs)
            }
            Pair::PressureQuality => {
                self.nearest_on_line(Property::Pressure, self.saturation_pressures, inputs)
            }
            _ => vec![State::outside_range([f64::NAN; 3]); inputs.len()],
        }
    }

    fn on_their_sides(&self, chunk: &[Inputs]) -> Vec<State> {
        let [t, p] = [0, 1].map(|part| Lanes::gather(chunk, |one| one.values[part]));
        let brackets = self.engine.brackets(t);
        let side = |one: &Inputs| one.phase.filter(|phase| *phase != Phase::Supercritical);
        let is_stated = Mask::gather(chunk, |one| side(one).is_some());
        let is_vapour = Mask::gather(chunk, |one| {
            side(one).is_some_and(|phase| !phase.is_condensed())
        }) | !is_stated & p.lt(brackets.isotherms.saturation_pressure);
        let terms = &brackets.isotherms.terms;
        let delta = self.engine.solve_on_side(&brackets, p, is_vapour);
        let values = self.engine.values(terms, delta);
        (0..chunk.len())
            .map(|lane| self.unchecked(p.0[lane], values.lane(terms, lane)))
            .collect()
    }

    fn as_one_phase(&self, [t, rho]: [f64; 2]) -> State {
        /// In kg/m³: what stands for zero.
        const THINNEST: f64 = 1e-60;
        let terms = self.engine.terms(Lanes::splat(t));
        let delta = Lanes::splat(rho.max(THINNEST) / self.engine.reducing_density);
        let values = self.engine.values(&terms, delta);
        self.unchecked(values.eos.p.0[0], values.lane(&terms, 0))
    }

    fn nearest_on_line(
        &self,
        argument: Property,
        [low, high]: [f64; 2],
        inputs: &[Inputs],
    ) -> Vec<State> {
        let values: Vec<f64> = inputs
            .iter()
            .map(|one| one.values[0].max(low).min(high))
            .collect();
        let mut states = Vec::with_capacity(inputs.len());
        self.saturated(argument, &values, &mut |phases| {
            let quality = inputs[states.len()].values[1];
            states.push(phases[usize::from(quality > 0.0)]);
        });
        states
    }
}
