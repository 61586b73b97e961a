//! Saturated liquid and vapour, at given temperatures or pressures.

use super::Helmholtz;
use super::engine::Isotherms;
use crate::lanes::{LANES, Lanes, Vector};
use crate::quantity::{Phase, Property};
use crate::state::State;
use crate::state::wet_vapour::saturation_slope;
use crate::uncertainty;

impl Helmholtz {
    pub(super) fn saturated_by_temperature(
        &self,
        temperatures: &[f64],
        emit: &mut dyn FnMut(&[State; 2]),
    ) {
        for chunk in temperatures.chunks(LANES) {
            let isotherms = self.engine.isotherms(Lanes::gather(chunk, |t| *t));
            self.both_phases(&isotherms, None, chunk.len(), emit);
        }
    }

    pub(super) fn saturated_by_pressure(
        &self,
        pressures: &[f64],
        emit: &mut dyn FnMut(&[State; 2]),
    ) {
        let [t_min, t_max] = self.saturation_temperatures;
        for chunk in pressures.chunks(LANES) {
            let guesses: Vec<(f64, f64)> = chunk
                .iter()
                .map(|&p| self.engine.guess_saturation_temperature(p))
                .collect();
            let p = Lanes::gather(chunk, |p| *p);
            let slope = Lanes::gather(&guesses, |guess| guess.1);
            let mut t = Lanes::gather(&guesses, |guess| guess.0).clamp(t_min, t_max);
            // ln p_s is so nearly straight in 1/T that each round gains more than two digits.
            for _ in 0..7 {
                let miss = (p / self.engine.isotherms(t).saturation_pressure).ln();
                t = (t - t * t * miss / slope).clamp(t_min, t_max);
            }
            self.both_phases(&self.engine.isotherms(t), Some(p), chunk.len(), emit);
        }
    }

    /// `given` holds the pressures, if it is they that fix the states.
    pub(super) fn both_phases(
        &self,
        isotherms: &Isotherms,
        given: Option<Vector>,
        count: usize,
        emit: &mut dyn FnMut(&[State; 2]),
    ) {
        let [liquid, vapour] = isotherms
            .saturated_densities()
            .map(|delta| self.engine.values(&isotherms.terms, delta));
        let p = given.unwrap_or(isotherms.saturation_pressure);
        let heat = vapour.eos.h - liquid.eos.h;
        for lane in 0..count {
            let sigma = self.surface_tension(isotherms, lane);
            let sides = [
                (Phase::SaturatedLiquid, &liquid),
                (Phase::SaturatedVapour, &vapour),
            ];
            let mut phases = sides.map(|(phase, values)| {
                let mut state = self.unrated(phase, p.0[lane], values.lane(&isotherms.terms, lane));
                state.set(Property::HeatOfVaporisation, heat.0[lane]);
                state.set(Property::SurfaceTension, sigma);
                state.set(Property::Quality, f64::from(!phase.is_condensed()));
                self.rate(&mut state, values, lane);
                state
            });
            let slope = saturation_slope(&phases);
            for state in &mut phases {
                let c_s = heat_capacity_along_line(state, slope);
                state.set(Property::SaturatedHeatCapacity, c_s);
                if given.is_some() {
                    uncertainty::rate_saturation_temperature(state, slope);
                }
            }
            emit(&phases);
        }
    }

    fn surface_tension(&self, isotherms: &Isotherms, lane: usize) -> f64 {
        let (t, p) = (
            isotherms.terms.t.0[lane],
            isotherms.saturation_pressure.0[lane],
        );
        let sigma = isotherms.terms.surface_tension().0[lane];
        let model = self.file.surface_tension.as_ref();
        let holds = model.is_some_and(|model| model.range.holds(t, p, 0.0));
        if holds && sigma >= 0.0 && sigma.is_finite() {
            sigma
        } else {
            f64::NAN
        }
    }
}

/// c_s = c_p − T·(∂v/∂T)_p·dp_s/dT.
fn heat_capacity_along_line(state: &State, slope: f64) -> f64 {
    let expansion = state.get(Property::IsobaricExpansivity) / state.get(Property::Density);
    state.get(Property::IsobaricHeatCapacity) - 1e3 * state.t() * expansion * slope
}
