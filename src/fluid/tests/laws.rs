//! Equilibrium by the plain equations, and the places where solvers are known to fail.

use super::*;
use crate::quantity::Phase;
use crate::quantity::Property::*;

fn assert_sound(state: &State) {
    for property in Property::of_pure_fluid() {
        let value = state.get(property);
        let may_lack = (property.is_saturation_only() || property == Quality)
            && !state.phase.is_saturated()
            || property == SurfaceTension
            || property.is_transport() && state.t() > 600.0;
        let is_signed = property.has_origin()
            || matches!(
                property,
                JouleThomsonCoefficient | Quality | SecondVirialCoefficient | SaturatedHeatCapacity
            );
        assert!(
            value.is_finite() && (is_signed || value > 0.0) || may_lack && value.is_nan(),
            "{property:?} in {state:?}"
        );
    }
}

fn assert_in_equilibrium(fluid: &Fluid, t: f64) {
    let [liquid, vapour] = fluid.saturated_at(Temperature, t);
    assert_sound(&liquid);
    assert_sound(&vapour);
    assert!(liquid.get(Density) > vapour.get(Density));
    assert_close(
        plain::pressure(fluid, t, vapour.get(Density)),
        vapour.p(),
        1e-12,
    );
    // The liquid's pressure is a small difference of terms of hundreds of MPa.
    assert!((plain::pressure(fluid, t, liquid.get(Density)) - vapour.p()).abs() < 1e-10);
    assert!((liquid.get(GibbsEnergy) - vapour.get(GibbsEnergy)).abs() < 1e-9);
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn density_gives_back_its_pressure((fluid, t, p) in any_state()) {
        let state = fluid.at_pressure(t, p);
        prop_assume!(state.phase != Phase::Solid);
        assert_sound(&state);
        let floor = if state.phase == Phase::Liquid { 1e-10 } else { 0.0 };
        prop_assert!((plain::pressure(fluid, t, state.get(Density)) - p).abs() <= 1e-11 * p + floor);
    }

    #[test]
    fn saturated_phases_are_in_equilibrium((fluid, t, _) in any_state()) {
        let t = t.min(equation(fluid).saturation_temperatures[1] - 0.5 - t / 100.0);
        assert_in_equilibrium(fluid, t);
        let [liquid, vapour] = fluid.saturated_at(Temperature, t);
        let [colder, warmer] = [t - 1e-3, t + 1e-3].map(|t| fluid.saturated_at(Temperature, t)[0].p());
        let clapeyron = 1e-3 * liquid.get(HeatOfVaporisation) / (t * (vapour.get(SpecificVolume) - liquid.get(SpecificVolume)));
        assert_close((warmer - colder) / 2e-3, clapeyron, 1e-7);
        assert_close(fluid.saturated_at(Pressure, liquid.p())[0].t(), t, 1e-13);
    }
}

#[test]
fn density_falls_along_isobars_and_rises_along_isotherms() {
    for fluid in STANDARDS.iter() {
        let [t_min, t_max] = equation(fluid).file.range.temperature;
        let tc = equation(fluid).engine.critical_temperature();
        let pc = equation(fluid).engine.critical_pressure();
        let whole = |i: u32, j: u32| {
            [
                t_min + (t_max - t_min) * f64::from(i) / 300.0,
                100.0 * (f64::from(j + 1) / 301.0).powi(5),
            ]
        };
        let critical = |width: f64| {
            move |i: u32, j: u32| {
                [
                    tc * (1.0 + width * (f64::from(i) - 150.3)),
                    pc * (1.0 + 7.0 * width * (f64::from(j) - 150.3)),
                ]
            }
        };
        for point in [
            &whole as &dyn Fn(u32, u32) -> [f64; 2],
            &critical(1e-4),
            &critical(1e-8),
        ] {
            let points: Vec<_> = (0..=300)
                .flat_map(|i| (0..=300).map(move |j| point(i, j)))
                .collect();
            let mut states = Vec::new();
            fluid.evaluator().in_range(
                Pair::TemperaturePressure,
                points.iter().copied(),
                |outcome| {
                    let state = outcome.first();
                    states.push(*state)
                },
            );
            for (index, state) in states
                .iter()
                .enumerate()
                .filter(|(_, state)| state.phase != Phase::Solid)
            {
                let rho = state.get(Density);
                assert!(
                    index % 301 == 0 || rho > states[index - 1].get(Density),
                    "{state:?}"
                );
                assert!(
                    states
                        .get(index + 301)
                        .is_none_or(|warmer| warmer.get(Density) < rho),
                    "{state:?}"
                );
            }
        }
    }
}

#[test]
fn critical_points_are_those_of_an_independent_implementation() {
    for (fluid, (t, p, digit)) in STANDARDS
        .iter()
        .zip([(514.70947, 6.267922, 1e-5), (638.800014, 1.990430, 1e-6)])
    {
        assert!((equation(fluid).engine.critical_temperature() - t).abs() <= digit / 2.0);
        assert!((equation(fluid).engine.critical_pressure() - p).abs() <= 0.5e-6);
    }
}

#[test]
fn saturation_holds_from_the_lower_limit_to_the_critical_point() {
    for fluid in STANDARDS.iter() {
        let tc = equation(fluid).engine.critical_temperature();
        let [lowest, highest] = equation(fluid).saturation_temperatures;
        for t in [lowest, tc - 1.0, tc - 0.1, tc - 0.01, tc - 0.001, highest] {
            assert_in_equilibrium(fluid, t);
            assert_close(
                fluid.saturated_at(Pressure, fluid.saturated_at(Temperature, t)[0].p())[0].t(),
                t,
                1e-12,
            );
        }
        // Near the critical point of an analytic equation the gap goes as √(T_c − T).
        let gap = |t: f64| {
            let [liquid, vapour] = fluid.saturated_at(Temperature, t);
            (liquid.get(Density) - vapour.get(Density)) / (tc - t).sqrt()
        };
        assert_close(gap(highest), gap(tc - 0.001), 0.01);
    }
}

#[test]
fn the_critical_point_itself_has_a_state() {
    for fluid in STANDARDS.iter() {
        let stated = &equation(fluid).file.critical;
        for (t, p) in [
            (stated.temperature, stated.pressure),
            (
                equation(fluid).engine.critical_temperature(),
                equation(fluid).engine.critical_pressure(),
            ),
        ] {
            let state = fluid.at_pressure(t, p);
            assert_sound(&state);
            assert_close(plain::pressure(fluid, t, state.get(Density)), p, 1e-11);
            assert_close(
                state.get(Density),
                equation(fluid).file.critical_density(),
                0.1,
            );
        }
    }
}

#[test]
fn saturation_pressure_is_liquid_and_a_hair_below_is_gas() {
    for fluid in STANDARDS.iter() {
        let [lowest, highest] = equation(fluid).saturation_temperatures;
        for t in [lowest, 250.0, 300.0, 400.0, 500.0, highest - 0.01] {
            let [liquid, vapour] = fluid.saturated_at(Temperature, t);
            for (factor, phase, side) in [
                (1.0, Phase::Liquid, liquid),
                (1.0 + 1e-9, Phase::Liquid, liquid),
                (1.0 - 1e-9, Phase::Gas, vapour),
            ] {
                let state = fluid.at_pressure(t, liquid.p() * factor);
                assert_eq!(state.phase, phase);
                assert_close(state.get(Density), side.get(Density), 1e-5);
            }
        }
    }
}
