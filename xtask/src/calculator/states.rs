//! The states that are typed into a calculator, each with the library's answer.

use anyhow::{Context, Result};
use thermotab::{Fluid, Pressure, Property, State, Temperature};

use super::package::Typed::{self, Nothing, Number, Text};

pub struct Case {
    /// T in K, p in MPa, and the side of saturation.
    pub typed: [Typed; 3],
    /// None where the library refuses.
    pub state: Option<State>,
}

fn single_phase(fluid: &Fluid, t: f64, p: f64) -> Case {
    let state = fluid.state(Temperature::from_kelvins(t), Pressure::from_megapascals(p));
    Case {
        typed: [Number(t), Number(p), Nothing],
        state: state.ok(),
    }
}

fn saturated(fluid: &Fluid, argument: Property, value: f64, is_liquid: bool) -> Case {
    let side = Text(if is_liquid { "liquid" } else { "vapour" });
    let (typed, phases) = match argument {
        Property::Temperature => (
            [Number(value), Nothing, side],
            fluid.saturation_at_temperature(Temperature::from_kelvins(value)),
        ),
        _ => (
            [Nothing, Number(value), side],
            fluid.saturation_at_pressure(Pressure::from_megapascals(value)),
        ),
    };
    let state = phases
        .ok()
        .map(|own| if is_liquid { own.liquid } else { own.vapour });
    Case { typed, state }
}

/// In MPa.
fn boiling_pressure(fluid: &Fluid, t: f64) -> Result<f64> {
    let state = saturated(fluid, Property::Temperature, t, true).state;
    let pascals = state.and_then(|own| own.value_si(Property::Pressure));
    Ok(pascals.with_context(|| format!("no saturation at {t} K"))? / 1e6)
}

/// The highest T of saturation that is compared, in K. At the very end of the line, rounding spoils the library's c_p too.
fn end_of_saturation(fluid: &Fluid, [mut inside, mut outside]: [f64; 2]) -> f64 {
    while outside - inside > 1e-6 {
        let middle = 0.5 * (inside + outside);
        match boiling_pressure(fluid, middle) {
            Ok(_) => inside = middle,
            Err(_) => outside = middle,
        }
    }
    inside
}

/// For a fluid whose range lies above its critical point.
fn without_saturation(fluid: &Fluid, count: usize) -> Vec<Case> {
    let [t_min, t_max] = fluid.temperatures().map(|t| t.kelvins());
    let p_max = fluid.max_pressure().megapascals();
    let mut cases = vec![
        single_phase(fluid, 0.99 * t_min, 0.1),
        saturated(fluid, Property::Temperature, t_min, true),
    ];
    let mut random = fastrand::Rng::with_seed(8_947);
    let mut between = |low: f64, high: f64| low * (high / low).powf(random.f64());
    cases.resize_with(count, || {
        single_phase(fluid, between(t_min, t_max), between(1e-6, p_max))
    });
    cases
}

/// `count` cases: those that must be refused, then states over the range, at 10⁻⁶ from saturation, on it, and near the critical point.
pub fn seeded(fluid: &Fluid, count: usize) -> Result<Vec<Case>> {
    let [t_min, t_max] = fluid.temperatures().map(|t| t.kelvins());
    let p_max = fluid.max_pressure().megapascals();
    let critical = fluid.critical_point().context("no critical point")?;
    let (t_c, p_c) = (
        critical.temperature.kelvins(),
        critical.pressure.megapascals(),
    );
    if t_min > t_c {
        return Ok(without_saturation(fluid, count));
    }
    let t_triple = fluid
        .triple_point()
        .map_or(t_min, |own| own.temperature.kelvins().max(t_min));
    let p_triple = boiling_pressure(fluid, t_triple)?;
    let t_end = end_of_saturation(fluid, [t_triple, 1.01 * t_c]);

    let refused = |typed| Case { typed, state: None };
    let mut cases = vec![
        refused([Nothing, Nothing, Nothing]),
        refused([Text("300,5"), Number(0.1), Nothing]),
        refused([Number(t_max), Text("1"), Nothing]),
        refused([Number(t_max), Nothing, Nothing]),
        single_phase(fluid, 0.99 * t_min, 0.1),
        single_phase(fluid, t_max, 1.01 * p_max),
        single_phase(fluid, t_max, 0.0),
        single_phase(fluid, t_min, p_max),
        single_phase(fluid, t_max, p_max),
        single_phase(fluid, t_max, 1e-15),
        saturated(fluid, Property::Temperature, 1.01 * t_c, true),
        saturated(fluid, Property::Temperature, t_triple, false),
        saturated(fluid, Property::Temperature, t_end - 0.001, true),
    ];
    let mut random = fastrand::Rng::with_seed(8_947);
    let mut between = |low: f64, high: f64| low * (high / low).powf(random.f64());
    for is_liquid in [true, false].into_iter().cycle().take(count / 8) {
        let t = between(t_triple, 0.999 * t_c);
        let p_s = boiling_pressure(fluid, t)?;
        cases.extend([
            single_phase(fluid, between(t_min, t_max), between(1e-6, p_max)),
            single_phase(fluid, between(t_min, t_c), between(0.01 * p_c, p_max)),
            single_phase(fluid, between(t_c, t_max), between(0.1 * p_c, p_max)),
            single_phase(fluid, t_c * between(0.98, 1.04), p_c * between(0.9, 1.3)),
            single_phase(fluid, t, p_s * (1.0 + 1e-6)),
            single_phase(fluid, t, p_s * (1.0 - 1e-6)),
            saturated(
                fluid,
                Property::Temperature,
                between(t_triple, 0.9999 * t_c),
                is_liquid,
            ),
            saturated(
                fluid,
                Property::Pressure,
                between(p_triple, 0.999 * p_c),
                is_liquid,
            ),
        ]);
    }
    cases.truncate(count);
    Ok(cases)
}
