use rayon::prelude::*;

use super::*;
use crate::fluid::helmholtz_files;

/// Over the whole range, beside the saturation line, on it, and around the critical point.
pub(super) fn seeded_states(fluid: &Fluid, rounds: usize) -> Vec<Inputs> {
    let mut random = fastrand::Rng::with_seed(8_991);
    let mut between = |low: f64, high: f64| low * (high / low).powf(random.f64());
    let (t, p) = (
        fluid.range(Property::Temperature),
        fluid.range(Property::Pressure),
    );
    let [t_s, p_s] = Property::ARGUMENTS.map(|argument| fluid.saturation_range(argument));
    let mut states = vec![
        at(t.min, p.max),
        at(t.max, p.max),
        at(t.min, p.min),
        at(t.max, p.min),
    ];
    for round in 0..rounds {
        let (side, sign) = (Phase::SIDES[round % 2], [1.0, -1.0][round % 2]);
        let boiling = between(t_s.min, 0.999 * t_s.max);
        let near_critical = t_s.max * (1.0 + sign * between(1e-5, 0.05));
        states.extend([
            at(between(t.min, t.max), between(1e-9, p.max)),
            at(between(t.min, t.max), between(p_s.max, p.max)),
            at(between(t.min, t_s.max), between(0.05 * p_s.max, p.max)),
            at(
                boiling,
                fluid.saturation_pressure(boiling) * (1.0 + sign * 1e-6),
            ),
            at(
                boiling,
                fluid.saturation_pressure(boiling) * between(0.99, 1.01),
            ),
            at(near_critical, p_s.max * between(0.9, 1.3)),
            at(
                near_critical,
                p_s.max * (near_critical / t_s.max).powf(between(5.0, 9.0)),
            ),
            Inputs::saturated(Property::Temperature, between(t_s.min, t_s.max), side),
            Inputs::saturated(
                Property::Temperature,
                t_s.max * (1.0 - between(2e-5, 0.05)),
                side,
            ),
            Inputs::saturated(Property::Pressure, between(p_s.min, p_s.max), side),
            Inputs::saturated(
                Property::Pressure,
                p_s.max * (1.0 - between(1e-4, 0.5)),
                side,
            ),
        ]);
    }
    states
}

#[test]
fn every_fluid_gives_the_library_s_states_and_passes_its_self_test() {
    let rounds =
        std::env::var("THERMOTAB_FUZZ").map_or(8, |count| count.parse::<usize>().unwrap().min(180));
    helmholtz_files().par_iter().for_each(|file| {
        let fluid = Fluid::built_in(file.name).unwrap();
        let desk = assert_agrees(&fluid, file.name, &seeded_states(&fluid, rounds));
        assert!(desk.passes_self_test(), "{}", file.name);
    });
}

#[test]
fn undecane_has_the_uncertainties_of_its_fields_at_their_edges() {
    let fluid = Fluid::built_in("undecane").unwrap();
    let temperatures = [
        247.541, 250.0, 275.0, 300.0, 540.0, 549.0, 550.0, 590.0, 645.0, 700.0,
    ];
    let pressures = [0.001, 0.1, 0.5, 1.0, 2.2, 4.0, 10.0, 30.0, 100.0];
    let mut states: Vec<Inputs> = temperatures
        .iter()
        .flat_map(|t| pressures.map(|p| at(*t, p)))
        .collect();
    for t in [248.0, 250.0, 635.0, 636.0] {
        states.extend(Phase::SIDES.map(|side| Inputs::saturated(Property::Temperature, t, side)));
    }
    assert_agrees(&fluid, "undecane", &states);
}

#[test]
fn the_stated_critical_point_has_the_library_s_values_or_none() {
    for file in helmholtz_files() {
        let fluid = Fluid::built_in(file.name).unwrap();
        let [t, p, _] = fluid.constants().stated_critical.unwrap().place();
        let mut desk = Desk::new(&fluid, 1);
        desk.state("in", 0, at(t, p));
        desk.calculate();
        if !desk.words("out_phase", 0).contains("not converged") {
            let state = state_of(&fluid, at(t, p));
            for property in Property::STANDARD {
                let found = desk.figure(&format!("out_{}", property.name()), 0);
                assert_close(found, state.get(property), property, 1e-4, file.name);
            }
        }
    }
}

#[test]
fn ethanol_s_self_test_counts_what_the_standard_prints() {
    let mut desk = Desk::of("ethanol", 1);
    desk.calculate();
    assert_eq!(
        desk.words("self_test", 0),
        "The self-test is passed. Control values that agree: 301 of 305, and 4 with a declared difference. \
         Uncertainties that agree: 305 of 305."
    );
}

#[test]
fn a_change_in_the_sixth_digit_of_any_constant_fails_the_self_test() {
    let mut desk = Desk::of("ethanol", 1);
    for name in [
        "residual1_n",
        "residual2_g",
        "ideal2_theta",
        "melting_c",
        "region_T_high",
        "line_ln_p",
    ] {
        let good = desk.figure(name, 0);
        desk.number(name, 0, good * (1.0 + 1e-6));
        desk.calculate();
        assert!(desk.words("self_test", 0).contains("FAILED"), "{name}");
        desk.number(name, 0, good);
    }
    desk.calculate();
    assert!(desk.passes_self_test());
}

#[test]
fn a_spoilt_start_gives_the_right_value_or_none() {
    let fluid = Fluid::built_in("ethanol").unwrap();
    let states = seeded_states(&fluid, 8);
    let mut desk = Desk::new(&fluid, states.len());
    for (row, inputs) in states.iter().enumerate() {
        desk.state("in", row, *inputs);
    }
    for cell in desk.book.names["start_y"].cells() {
        desk.book.number(cell, 0.3, Role::Figure.look());
    }
    desk.calculate();
    let (refused, solved): (Vec<usize>, Vec<usize>) =
        (0..states.len()).partition(|row| desk.words("out_phase", *row).contains("not converged"));
    assert!(refused.len() > 5 && solved.len() > 5);
    for row in solved {
        let (found, expected) = (
            desk.figure("out_rho", row),
            state_of(&fluid, states[row]).get(Property::Density),
        );
        assert_close(found, expected, Property::Density, 1e-8, "a spoilt start");
    }
}
