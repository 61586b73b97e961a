//! The law of derived uncertainties: when an argument moves by its uncertainty, a value moves by no
//! more than its own, or a note says why not.

use crate::fluid::Fluid;
use crate::fluid::Propagation;
use crate::quantity::Phase;
use crate::quantity::Property::{self, *};
use crate::state::{Inputs, Pair};
use crate::state::{Note, State};

const FLUIDS: [&str; 6] = [
    "ethanol",
    "undecane",
    "water",
    "carbon-dioxide",
    "nitrogen",
    "toluene",
];
const STATES: usize = 250;
/// The share of an uncertainty that the solvers' rounding may add to a move.
const ROUNDING: f64 = 1e-5;

/// A third are wet vapour, and a third lie close to the saturation line.
fn any_state(fluid: &Fluid, chance: &mut fastrand::Rng) -> State {
    let line = fluid.saturation_range(Temperature);
    let boiling = line.min + chance.f64() * (line.max - line.min);
    let [whole, pressures] = fluid.ranges(Pair::TemperaturePressure);
    let inputs = match chance.u32(0..3) {
        0 => Pair::TemperatureQuality.with([boiling, chance.f64().powi(4)]),
        1 => {
            let t = whole.clamp(boiling + 6.0 * (chance.f64() - 0.5));
            Pair::TemperaturePressure.with([t, fluid.saturation_pressure(boiling)])
        }
        _ => {
            let t = whole.min + chance.f64().powi(2) * (whole.max - whole.min);
            Pair::TemperaturePressure.with([t, pressures.max * 1e-4_f64.powf(chance.f64())])
        }
    };
    *fluid.evaluator().one(inputs).outcome().first()
}

fn is_excused(state: &State) -> bool {
    [Note::MayChangePhase, Note::MayLeaveRange, Note::TwoStates]
        .into_iter()
        .any(|note| state.notes.contains(note))
}

/// Returns how many values were compared.
fn assert_covers(fluid: &Fluid, state: &State, moved: Inputs) -> usize {
    let found = fluid.evaluator().one(moved);
    let near = found.outcome().rows().last().unwrap();
    let mut count = 0;
    for property in Property::all() {
        let change = (near.get(property) - state.get(property)).abs();
        let uncertainty = state.absolute_uncertainty(property);
        if change.is_finite() && uncertainty.is_finite() {
            count += 1;
            assert!(
                change <= uncertainty * (1.0 + ROUNDING) + 1e-9 * state.get(property).abs(),
                "{fluid:?}: {property:?} moves by {change}, past {uncertainty}, at {moved:?} from {state:?}"
            );
        }
    }
    count
}

#[test]
fn no_value_moves_further_than_its_uncertainty_says() {
    let (mut chance, mut compared, mut excused) = (fastrand::Rng::with_seed(20), 0, 0);
    for fluid in FLUIDS.map(|name| Fluid::built_in(name).unwrap()) {
        for _ in 0..STATES {
            let origin = any_state(&fluid, &mut chance);
            let pair = Pair::ALL[chance.u32(0..Pair::ALL.len() as u32) as usize];
            let inputs = pair.with(pair.properties().map(|own| origin.get(own)));
            let propagation = Propagation {
                propagates: true,
                temperature: [0.0, 0.01, 2.0][chance.u32(0..3) as usize],
                pressure: [0.0, 0.001, 0.05][chance.u32(0..3) as usize] * origin.p(),
                ..Propagation::default()
            };
            let found = fluid.evaluator().with_propagation(propagation).one(inputs);
            let state = found.outcome().first();
            if found.outcome().states().is_err() || is_excused(state) {
                excused += 1;
                continue;
            }
            // With exact T and p, which leaves the share of the equations alone.
            let plain = *fluid.evaluator().one(inputs).outcome().first();
            for input in pair.properties() {
                let uncertainty = match input {
                    Temperature | Pressure => propagation.of(input),
                    _ => plain.absolute_uncertainty(input),
                };
                for step in [-uncertainty, uncertainty]
                    .into_iter()
                    .filter(|step| step.is_normal())
                {
                    compared += assert_covers(&fluid, state, inputs.moved(input, |_| step));
                }
            }
            // The computed quality is an argument of wet vapour's values too.
            let (x, uncertainty) = (plain.get(Quality), plain.absolute_uncertainty(Quality));
            if plain.phase == Phase::TwoPhase
                && matches!(pair, Pair::PressureEnthalpy | Pair::PressureEntropy)
            {
                for x in [x - uncertainty, x + uncertainty]
                    .into_iter()
                    .filter(|x| (0.0..=1.0).contains(x))
                {
                    compared +=
                        assert_covers(&fluid, &plain, Pair::PressureQuality.with([plain.p(), x]));
                }
            }
        }
    }
    assert!(
        compared > 10_000 && excused < FLUIDS.len() * STATES / 2,
        "{compared} {excused}"
    );
}
