//! The tuned path against a plain evaluation, and against itself in any order.

use super::*;
use crate::fluid::TermCache;
use crate::quantity::Phase;

fn grid(fluid: &Fluid, temperatures: u32, pressures: u32) -> Vec<[f64; 2]> {
    let range = fluid.range(Property::Temperature);
    let t =
        move |i| range.min + (range.max - range.min) * f64::from(i) / f64::from(temperatures - 1);
    let p = move |j| 100.0 * (f64::from(j) / f64::from(pressures)).powi(5);
    (1..=pressures)
        .flat_map(|j| (0..temperatures).map(move |i| [t(i), p(j)]))
        .collect()
}

fn evaluate(fluid: &Fluid, points: &[[f64; 2]]) -> Vec<State> {
    let mut states = Vec::new();
    fluid.at_pressures(points, &mut TermCache::default(), |state| {
        states.push(*state)
    });
    states
}

fn bits(state: &State) -> Vec<Option<u64>> {
    state
        .values
        .iter()
        .chain(&state.uncertainties)
        .map(|value| (!value.is_nan()).then(|| value.to_bits()))
        .collect()
}

#[test]
fn batches_agree_with_a_plain_evaluation() {
    for fluid in STANDARDS.iter() {
        for state in evaluate(fluid, &grid(fluid, 41, 30)) {
            let densities = || {
                fluid
                    .saturated_at(Property::Temperature, state.t())
                    .map(|side| side.get(Property::Density))
            };
            let top = 1.01 * fluid.max_density;
            let bracket = match state.phase {
                _ if is_near_critical(fluid, &state) => continue,
                Phase::Solid => continue,
                Phase::Liquid => [densities()[0], top],
                Phase::Gas => [0.0, densities()[1]],
                _ => [0.0, top],
            };
            let expected = plain::properties(
                fluid,
                state.t(),
                plain::density(fluid, state.t(), state.p(), bracket),
            );
            for (property, expected) in Property::STANDARD.into_iter().zip(expected) {
                if !(property.is_transport() && state.get(property).is_nan()) {
                    assert_close(state.get(property), expected, 1e-10);
                }
            }
        }
    }
}

#[test]
fn a_state_does_not_depend_on_its_neighbours() {
    for fluid in STANDARDS.iter() {
        let points = grid(fluid, 37, 12);
        for (state, [t, p]) in evaluate(fluid, &points).iter().zip(points) {
            assert_eq!(bits(state), bits(&fluid.at_pressure(t, p)));
        }
    }
}
