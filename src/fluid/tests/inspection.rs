//! The steps that can be inspected are the whole of the equation that the lanes compute.

use std::collections::HashMap;

use super::*;
use crate::fluid::helmholtz_files;
use crate::formula::syntax::{Expression, Kind};

/// Walks the tree as a writer of cell formulas would, with the standard library's functions.
fn value(expression: &Expression<'_>, known: &dyn Fn(&str) -> f64) -> f64 {
    let of = |inner| value(inner, known);
    match &expression.kind {
        Kind::Number(number) => *number,
        Kind::Name(name) => known(name),
        Kind::Negation(inner) => -of(inner),
        Kind::Chain(first, rest) => {
            rest.iter()
                .fold(of(first), |left, (sign, right)| match *sign {
                    "+" => left + of(right),
                    "-" => left - of(right),
                    "*" => left * of(right),
                    "/" => left / of(right),
                    _ => left.powf(of(right)),
                })
        }
        Kind::Call(name, arguments) => match (*name, of(&arguments[0])) {
            ("exp", x) => x.exp(),
            ("ln", x) => x.ln(),
            ("sqrt", x) => x.sqrt(),
            ("abs", x) => x.abs(),
            ("max", x) => x.max(of(&arguments[1])),
            _ => panic!("{name} is no function of a formula"),
        },
    }
}

/// Every step up to those of `properties`, as `formula.step`, summed over the formulas of one name.
fn steps_at(fluid: &Fluid, t: f64, rho: f64) -> HashMap<String, f64> {
    let mut all = HashMap::from([("T".to_owned(), t), ("rho".to_owned(), rho)]);
    for formula in fluid.formulas() {
        let mut own = HashMap::new();
        for step in formula.steps().unwrap() {
            let known = |name: &str| {
                let number = own.get(name).copied().or(formula.number(name));
                number.or(all.get(name).copied()).expect(name)
            };
            own.insert(step.name, value(&step.value, &known));
        }
        if formula.name == "reduced" {
            all.extend(own.iter().map(|(name, value)| (name.to_string(), *value)));
            all.insert("rho_r".to_owned(), formula.number("rho_r").unwrap());
        }
        for (name, value) in own {
            *all.entry(format!("{}.{name}", formula.name)).or_default() += value;
        }
        if formula.name == "properties" {
            break;
        }
    }
    all
}

#[test]
fn the_steps_of_every_fluid_give_its_states() {
    use Property::*;
    for file in helmholtz_files() {
        let fluid = Fluid::built_in(file.name).unwrap();
        let [tc, pc, _] = fluid.constants().critical.unwrap().place();
        // A dense liquid, a thin gas, and a state where the non-analytic terms count.
        for (t, p) in [
            (0.8 * tc, 3.0 * pc),
            (0.9 * tc, 0.01 * pc),
            (1.01 * tc, 1.08 * pc),
        ] {
            let state = fluid
                .evaluator()
                .extrapolated(&[Pair::TemperaturePressure.with([t, p])])[0];
            let steps = steps_at(&fluid, t, state.get(Density));
            for property in [
                Pressure,
                Enthalpy,
                Entropy,
                IsochoricHeatCapacity,
                IsobaricHeatCapacity,
                SpeedOfSound,
                IsobaricExpansivity,
            ] {
                let step = steps[&format!("properties.{}", property.name())];
                assert_close(step, state.get(property), 1e-9);
            }
        }
    }
}

#[test]
fn short_keys_and_written_formulas_share_the_steps_of_the_enhancement() {
    for name in ["ethanol", "undecane", "propane"] {
        let formulas = Fluid::built_in(name).unwrap().formulas();
        let steps = formulas.last().unwrap().steps().unwrap();
        let names: Vec<&str> = steps.iter().map(|step| step.name).collect();
        assert!(
            names.ends_with(&["chi", "xi", "y", "Omega", "Omega0", "critical", "lambda"]),
            "{names:?}"
        );
    }
}
