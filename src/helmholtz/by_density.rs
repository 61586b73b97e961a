//! States at given temperatures and densities. These are the equation's own variables, so nothing is solved
//! but the saturated densities, which tell the phase.

use super::Helmholtz;
use super::engine::{Isotherms, Values};
use crate::lanes::{LANES, Lanes};
use crate::quantity::{Phase, Property};
use crate::state::{Note, State, wet_vapour};
use crate::uncertainty;

impl Helmholtz {
    /// Evaluates each [T, ρ].
    pub(super) fn at_densities(&self, points: &[[f64; 2]], emit: &mut dyn FnMut(&[State])) {
        for chunk in points.chunks(LANES) {
            let isotherms = self
                .engine
                .isotherms(Lanes::gather(chunk, |point| point[0]));
            let delta = Lanes::gather(chunk, |point| point[1]) / self.engine.reducing_density;
            let [liquid, vapour] = isotherms.saturated_densities();
            let values = self.engine.values(&isotherms.terms, delta);
            let mut saturated = Vec::new();
            for (lane, &[_, rho]) in chunk.iter().enumerate() {
                let phase = match delta.0[lane] {
                    _ if isotherms.saturation_pressure.0[lane].is_nan() => Phase::Supercritical,
                    delta if delta >= liquid.0[lane] => Phase::Liquid,
                    delta if delta <= vapour.0[lane] => Phase::Gas,
                    _ => Phase::TwoPhase,
                };
                let mut state = if phase == Phase::TwoPhase {
                    // The saturated states cost as much again, so they are made only for a chunk that has wet vapour.
                    if saturated.is_empty() {
                        self.both_phases(&isotherms, None, chunk.len(), &mut |phases| {
                            saturated.push(*phases)
                        });
                    }
                    let x = wet_vapour::quality(&saturated[lane], Property::Density, rho);
                    wet_vapour::of(&saturated[lane], x, Property::Density)
                } else {
                    self.one_phase_at_density(phase, &isotherms, &values, lane)
                };
                // The given density is kept to the bit, and stands in a row of dashes too.
                state.set(Property::Density, rho);
                emit(std::slice::from_ref(&state));
            }
        }
    }

    fn one_phase_at_density(
        &self,
        phase: Phase,
        isotherms: &Isotherms,
        values: &Values,
        lane: usize,
    ) -> State {
        /// The share by which rounding may put the pressure of the densest state past the range.
        const ROUNDING: f64 = 1e-10;
        let (t, highest) = (isotherms.terms.t.0[lane], self.file.range.max_pressure);
        let p = match phase {
            // A cold liquid's pressure is a small difference of large terms.
            Phase::Liquid => values.eos.p.0[lane].max(isotherms.saturation_pressure.0[lane]),
            _ => values.eos.p.0[lane],
        };
        if isotherms.terms.is_solid(lane, p, phase) {
            return State::blank(Phase::Solid, Note::Solid, [t, f64::NAN, f64::NAN]);
        } else if p > highest * (1.0 + ROUNDING) {
            return State::blank(phase, Note::OutsideRange, [t, f64::NAN, f64::NAN]);
        }
        let mut state = self.assemble(phase, p.min(highest), values.lane(&isotherms.terms, lane));
        uncertainty::rate_pressure(&mut state);
        state
    }
}
