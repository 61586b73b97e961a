//! States where measurements were made, for an equation that is still being fitted to them.
//!
//! Its saturation line is not yet in place, so a state keeps its side, and is never refused.

use super::engine::{LANES, Lanes, Mask};
use super::{Fluid, State};
use crate::quantity::Property;

#[derive(Clone, Copy)]
pub(crate) enum Place {
    /// `is_vapour` is none if the equation is to decide.
    Pressure {
        t: f64,
        p: f64,
        is_vapour: Option<bool>,
    },
    Density {
        t: f64,
        rho: f64,
    },
    Saturated {
        t: f64,
        is_vapour: bool,
    },
    Boiling {
        p: f64,
        is_vapour: bool,
    },
}

impl Place {
    /// As given, or else by this fluid's saturation line.
    pub(crate) fn temperature(self, fluid: &Fluid) -> f64 {
        match self {
            Self::Pressure { t, .. } | Self::Density { t, .. } | Self::Saturated { t, .. } => t,
            Self::Boiling { .. } => fluid.at_places(&[self])[0].t(),
        }
    }
}

impl Fluid {
    /// Whether there could be such a state, whatever the range says.
    pub(crate) fn may_have(&self, place: Place) -> bool {
        let critical = &self.file.critical;
        match place {
            Place::Pressure { t, p: second, .. } | Place::Density { t, rho: second } => {
                t > 0.0 && second > 0.0
            }
            Place::Saturated { t, .. } => t > 0.0 && t <= critical.temperature,
            Place::Boiling { p, .. } => p > 0.0 && p <= critical.pressure,
        }
    }

    /// dp_s/dT, at the nearest temperature of the saturation range.
    pub(crate) fn saturation_slope(&self, t: f64) -> f64 {
        let t = self.saturation_range(Property::Temperature).clamp(t);
        super::inputs::saturation_slope(&self.saturated_at(Property::Temperature, t))
    }

    /// A state for each place, in order.
    pub(crate) fn at_places(&self, places: &[Place]) -> Vec<State> {
        let [temperatures, pressures] =
            Property::ARGUMENTS.map(|argument| self.saturation_range(argument));
        let (mut single, mut by_t, mut by_p) = (Vec::new(), Vec::new(), Vec::new());
        for place in places {
            match *place {
                Place::Pressure { t, p, is_vapour } => single.push((t, p, is_vapour)),
                Place::Saturated { t, .. } => by_t.push(temperatures.clamp(t)),
                Place::Boiling { p, .. } => by_p.push(pressures.clamp(p)),
                Place::Density { .. } => {}
            }
        }
        let mut single = single
            .chunks(LANES)
            .flat_map(|chunk| self.on_their_sides(chunk));
        let [mut by_t, mut by_p] = [(Property::Temperature, by_t), (Property::Pressure, by_p)].map(
            |(argument, values)| {
                let mut all = Vec::new();
                self.saturated(argument, &values, |phases| all.push(*phases));
                all.into_iter()
            },
        );
        let state = |place: &Place| match *place {
            Place::Pressure { .. } => single.next(),
            Place::Density { t, rho } => Some(self.homogeneous(t, rho)),
            Place::Saturated { is_vapour, .. } => Some(by_t.next()?[usize::from(is_vapour)]),
            Place::Boiling { is_vapour, .. } => Some(by_p.next()?[usize::from(is_vapour)]),
        };
        places.iter().filter_map(state).collect()
    }

    fn on_their_sides(&self, chunk: &[(f64, f64, Option<bool>)]) -> Vec<State> {
        let solver = self.engine.solver(Lanes::gather(chunk, |point| point.0));
        let p = Lanes::gather(chunk, |point| point.1);
        let is_stated = Mask::gather(chunk, |point| point.2.is_some());
        let is_vapour = Mask::gather(chunk, |point| point.2 == Some(true))
            | !is_stated & p.lt(solver.isotherms.saturation_pressure);
        let values = self.engine.values(
            &solver.isotherms.terms,
            self.engine.solve_on_side(&solver, p, is_vapour),
        );
        (0..chunk.len())
            .map(|lane| self.unchecked(p.0[lane], values.lane(&solver.isotherms.terms, lane)))
            .collect()
    }
}
