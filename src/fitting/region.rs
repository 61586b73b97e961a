//! The region that the data cover, as boxes in T, p and ρ. Outside them the fitted equation says that it extrapolates.

use super::data::Data;
use crate::fluid::Fluid;
use crate::fluid_file::Zone;
use crate::quantity::decimal;
use crate::state::State;

/// Along each stretch of temperatures that has no gap, on one side of the critical density.
const MOST_BOXES: usize = 8;
const LEAST_STATES_IN_BOX: usize = 8;
/// A stretch with no data that is longer than this share of all the temperatures is not covered.
const WIDEST_GAP: f64 = 0.34;
/// The shares of T, p and ρ by which a box reaches past its outermost states.
const MARGINS: [f64; 3] = [0.002, 0.1, 0.02];
const DIGITS: i32 = 4;

/// `fluid` gives whichever of T, p and ρ a measurement leaves out.
pub(super) fn covered_by(data: &Data, fluid: &Fluid) -> Vec<Zone> {
    let mut states: Vec<[f64; 3]> = fluid
        .evaluator()
        .extrapolated(&data.places)
        .iter()
        .map(State::place)
        .filter(|place| place.iter().all(|value| *value > 0.0))
        .collect();
    states.sort_by(|one, other| one[0].total_cmp(&other[0]));
    let [coldest, hottest] = fluid.constants().temperatures;
    let widest_gap = WIDEST_GAP * (hottest - coldest);
    let (dense, thin): (Vec<_>, Vec<_>) = states
        .into_iter()
        .partition(|[_, _, rho]| *rho > data.critical.density.0);

    let mut zones = Vec::new();
    for side in [dense, thin] {
        for stretch in side.chunk_by(|one, next| next[0] - one[0] <= widest_gap) {
            zones.extend(boxes_along(stretch));
        }
    }
    zones
}

/// `states` are in order of temperature. Each box ends with the whole isotherm at which the next begins.
fn boxes_along(states: &[[f64; 3]]) -> Vec<Zone> {
    let count = (states.len() / LEAST_STATES_IN_BOX).clamp(1, MOST_BOXES);
    let mut edges: Vec<f64> = (0..=count)
        .map(|edge| states[edge * (states.len() - 1) / count][0])
        .collect();
    edges.dedup();
    if edges.len() == 1 {
        return vec![around(states)];
    }
    let between = |ends: &[f64]| {
        let first = states.partition_point(|state| state[0] < ends[0]);
        around(&states[first..states.partition_point(|state| state[0] <= ends[1])])
    };
    edges.windows(2).map(between).collect()
}

fn around(states: &[[f64; 3]]) -> Zone {
    let [temperature, pressure, density] = [0, 1, 2].map(|part| {
        let values = states.iter().map(|state| state[part]);
        let low = values.clone().fold(f64::MAX, f64::min) * (1.0 - MARGINS[part]);
        let high = values.fold(0.0, f64::max) * (1.0 + MARGINS[part]);
        Some([low, high].map(|bound| decimal::round_significant(bound, DIGITS)))
    });
    Zone {
        temperature,
        pressure,
        density,
    }
}
