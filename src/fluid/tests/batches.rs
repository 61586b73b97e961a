//! The tuned path against a plain evaluation, and against itself in any order.

use super::*;
use crate::fluid::helmholtz_files;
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
    fluid.evaluator().in_range(
        Pair::TemperaturePressure,
        points.iter().copied(),
        |outcome| {
            let state = outcome.first();
            states.push(*state)
        },
    );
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
            let top = 1.01 * fluid.constants().max_density;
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

#[test]
fn polynomial_starts_lead_to_the_bracketed_states_of_every_fluid() {
    let mut chance = fastrand::Rng::with_seed(1);
    for file in helmholtz_files() {
        let fluid = Fluid::built_in(file.name).unwrap();
        let [coldest, hottest] = equation(&fluid).file.range.temperature;
        let highest = equation(&fluid).file.range.max_pressure;
        let mut points = vec![[coldest, highest], [hottest, highest], [coldest, 1e-9]];
        for _ in 0..150 {
            let t = coldest * (hottest / coldest).powf(chance.f64());
            // Half of them lie in the cells along the saturation line and around its end.
            let boiling = fluid
                .saturation_pressure(t)
                .min(equation(&fluid).engine.critical_pressure());
            points.push([t, highest * 1e-7_f64.powf(chance.f64())]);
            points.push([t, (boiling * (0.7 + 0.6 * chance.f64())).min(highest)]);
        }
        let bracketed = equation(&fluid).at_sparse_pressures(&points);
        for (state, expected) in evaluate(&fluid, &points).iter().zip(bracketed) {
            assert_eq!((state.phase, state.notes), (expected.phase, expected.notes));
            if state.phase != Phase::Solid {
                assert_close(
                    state.get(Property::Density),
                    expected.get(Property::Density),
                    1e-12,
                );
            }
        }
    }
}
