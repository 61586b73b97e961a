//! The calculators of solutions against the library.

use super::Desk;
use crate::fluid::{Fluid, Propagation};
use crate::quantity::Property::{self, *};
use crate::state::{Inputs, Note};

/// Types each state into the journal, and holds its row to the library's state or refusal.
fn assert_agrees(fluid: &Fluid, states: &[Inputs], results: &[Property]) {
    let mut desk = Desk::new(fluid, states.len());
    for (row, inputs) in states.iter().enumerate() {
        for (property, value) in inputs.each().filter(|(_, value)| !value.is_nan()) {
            desk.number(&format!("in_{}", property.name()), row, value);
        }
    }
    desk.calculate();
    assert!(desk.passes_self_test());
    for (row, inputs) in states.iter().enumerate() {
        let (found, words) = (fluid.evaluator().one(*inputs), desk.words("out_phase", row));
        let state = found.outcome().first();
        assert_eq!(
            words.ends_with('.'),
            state.is_blank(),
            "{inputs:?}: {words}"
        );
        assert_eq!(
            words.contains("frozen"),
            state.notes.contains(Note::Solid),
            "{inputs:?}: {words}"
        );
        // Past an end the library repeats the given measure, and the workbook shows that of the end.
        let is_past_end = state.notes.contains(Note::EndOfRange);
        let given = inputs.composition.map(|(own, _)| own);
        let is_compared = |own: &&Property| !(is_past_end && given == Some(**own));
        for property in results
            .iter()
            .filter(is_compared)
            .filter(|_| !state.is_blank())
        {
            let (own, expected) = (
                desk.figure(&format!("out_{}", property.name()), row),
                state.get(*property),
            );
            let agrees = (own - expected).abs() < 1e-7 || own.is_nan() && expected.is_nan();
            assert!(agrees, "{inputs:?}: {property:?} is {own}, not {expected}");
        }
        for note in [Note::EndOfRange, Note::MayBeSolid, Note::OffScale] {
            let is_named = desk.words("out_notes", row).contains(note.code());
            assert!(
                state.is_blank() || is_named == state.notes.contains(note),
                "{inputs:?}: {note:?}"
            );
        }
    }
}

#[test]
fn spirit_has_the_library_s_states_from_every_measure() {
    let mut states = Vec::new();
    for t in [
        253.15, 258.15, 268.15, 273.15, 293.15, 294.45, 313.15, 320.0,
    ] {
        for measure in [Strength, MassFraction, Reading] {
            let shares = [0.0, 13.5, 30.4, 35.5, 70.0, 96.0, 100.0, 101.0];
            states.extend(shares.map(|share| Inputs::of_solution(t, f64::NAN, (measure, share))));
        }
        let densities = [700.0, 789.2, 807.4, 900.0, 975.0, 982.0, 999.84, 1100.0];
        states.extend(densities.map(|rho| Inputs::of_solution(t, f64::NAN, (Density, rho))));
    }
    let results = [Density, Strength, MassFraction, Reading, Litres];
    assert_agrees(
        &Fluid::built_in("water-ethanol").unwrap(),
        &states,
        &results,
    );
}

#[test]
fn moist_air_has_the_library_s_states() {
    let mut states = Vec::new();
    for (t, p) in [
        (288.15, 0.06),
        (293.15, 0.101325),
        (300.15, 0.11),
        (293.15, 0.2),
    ] {
        let measures = [
            (Humidity, 0.0),
            (Humidity, 47.0),
            (Humidity, 100.0),
            (Density, 1.2),
            (Density, 0.72),
        ];
        states.extend(measures.map(|measure| Inputs::of_solution(t, p, measure)));
    }
    assert_agrees(
        &Fluid::built_in("moist-air").unwrap(),
        &states,
        &[Density, Humidity],
    );
}

#[test]
fn the_first_sheet_gives_the_strength_and_the_shares_of_its_inputs() {
    let fluid = Fluid::built_in("water-ethanol").unwrap();
    let mut desk = Desk::new(&fluid, 1);
    desk.number("one_T", 0, 21.3);
    desk.number("one_given_rho", 0, 807.4);
    desk.calculate();
    assert!(desk.words("one_phase", 0).contains("exactly one of"));

    desk.text("one_given_strength", 0, "");
    desk.number("one_u_T", 0, 0.1);
    desk.number("one_u_given", 0, 0.2);
    desk.calculate();
    let propagation = Propagation {
        temperature: 0.1,
        ..Propagation::default()
    };
    let mut evaluator = fluid
        .evaluator()
        .with_propagation(propagation.of_measure(Density, 0.2).unwrap());
    let found = evaluator.one(Inputs::of_solution(294.45, f64::NAN, (Density, 807.4)));
    let state = found.outcome().first();
    assert!((desk.figure("one_strength", 0) - state.get(Strength)).abs() < 1e-7);
    let share = desk.figure("one_share_strength", 0) / state.absolute_uncertainty(Strength);
    assert!((1.0..1.01).contains(&share), "{share}");
    assert!(desk.words("one_notes", 0).contains("only the shares"));
}

#[test]
fn a_density_that_two_compositions_have_is_no_input() {
    let fluid =
        Fluid::from_toml(include_str!("../../../tests/data/cases/fluids/arch.toml")).unwrap();
    let states =
        [0.0, 70.0].map(|share| Inputs::of_solution(300.0, f64::NAN, (MassFraction, share)));
    assert_agrees(&fluid, &states, &[Density, Viscosity]);
    assert!(!Desk::new(&fluid, 1).book.names.contains_key("in_rho"));
}
