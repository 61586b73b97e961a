//! Coarse isobars, from which Newton's method starts when a state is sought by p and h or s.

use std::sync::OnceLock;

use super::{Helmholtz, geometric_steps};
use crate::model::Model;
use crate::quantity::{Phase, Property};
use crate::state::State;

/// Between neighbouring pressures, which fall from the highest of the range.
const RATIO: f64 = 1.15;
/// Enough to reach 1 Pa from 1000 MPa. Below the last, the gas is ideal.
const ISOBARS: usize = 150;
const TEMPERATURES: usize = 48;

/// The coarse isobars of a fluid, by falling pressure. Each is evaluated when it is first needed, so that
/// a single state stays quick.
pub(super) struct Starts(Vec<OnceLock<Isobar>>);

impl Default for Starts {
    fn default() -> Self {
        Self(vec![OnceLock::new(); ISOBARS])
    }
}

/// Its nodes by rising temperature, below and above its boiling point. If it has none, all are in `liquid`.
#[derive(Clone)]
struct Isobar {
    p: f64,
    liquid: Vec<Node>,
    vapour: Vec<Node>,
}

#[derive(Clone, Copy)]
struct Node {
    t: f64,
    rho: f64,
    h: f64,
    s: f64,
}

impl Node {
    fn of(state: &State) -> Self {
        let [t, _, rho] = state.place();
        let [h, s] = [Property::Enthalpy, Property::Entropy].map(|own| state.get(own));
        Self { t, rho, h, s }
    }

    fn get(&self, property: Property) -> f64 {
        match property {
            Property::Enthalpy => self.h,
            _ => self.s,
        }
    }
}

impl Helmholtz {
    /// T and ρ near the state with this p and this h or s; not-a-number if there is no guess.
    pub(super) fn start(
        &self,
        property: Property,
        [p, target]: [f64; 2],
        is_vapour: bool,
    ) -> [f64; 2] {
        let highest = self.file.range.max_pressure;
        // The nearest isobar, on a scale of ln p.
        let index = ((libm::log(highest / p) / libm::log(RATIO) + 0.5) as usize).min(ISOBARS - 1);
        let isobar = self.starts.0[index]
            .get_or_init(|| self.coarse_isobar(highest / libm::pow(RATIO, index as f64)));

        // An isobar that does not boil has all its nodes on one side.
        let is_above = is_vapour && !isobar.vapour.is_empty() || isobar.liquid.is_empty();
        let nodes = if is_above {
            &isobar.vapour
        } else {
            &isobar.liquid
        };
        if nodes.len() < 2 {
            return [f64::NAN; 2];
        }
        let next = nodes
            .partition_point(|node| node.get(property) < target)
            .clamp(1, nodes.len() - 1);
        let (low, high) = (nodes[next - 1], nodes[next]);
        let share = (target - low.get(property)) / (high.get(property) - low.get(property));
        let between = |low: f64, high: f64| low + (high - low) * share.clamp(0.0, 1.0);
        // A gas is about as much denser than that of the coarse isobar as its pressure is higher.
        let compression = if is_vapour { p / isobar.p } else { 1.0 };
        [
            between(low.t, high.t),
            compression * between(low.rho, high.rho),
        ]
    }

    fn coarse_isobar(&self, p: f64) -> Isobar {
        let (coldest, hottest) = (self.coldest_at(p), self.file.range.temperature[1]);
        let temperatures = geometric_steps([coldest, hottest], TEMPERATURES);
        let points: Vec<[f64; 2]> = temperatures.map(|t| [t, p]).collect();
        let states = self.at_sparse_pressures(&points);
        let fluid_states = states.iter().filter(|state| state.phase != Phase::Solid);
        let nodes: Vec<Node> = fluid_states.map(Node::of).collect();
        if !self.can_boil_at(p) {
            return Isobar {
                p,
                liquid: nodes,
                vapour: Vec::new(),
            };
        }
        let [boiling, dew] = self
            .saturated_at(Property::Pressure, p)
            .map(|state| Node::of(&state));
        let (mut liquid, mut vapour): (Vec<Node>, _) =
            nodes.iter().partition(|node| node.t < boiling.t);
        liquid.push(boiling);
        vapour.insert(0, dew);
        Isobar { p, liquid, vapour }
    }
}
