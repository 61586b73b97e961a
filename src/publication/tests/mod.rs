//! The equations, read back from what is set, give what the program computes.

mod reader;

use super::Context;
use crate::fluid::{Fluid, helmholtz_files};
use crate::input::{InMemory, Source};
use crate::method::property_named;
use crate::quantity::Property::{self, *};
use crate::spec::GridSpec;
use crate::state::{Pair, State};
use reader::{Place, Reader};

/// With a table that asks for every property.
fn grid(fluid: &str, host: &InMemory, t: f64) -> GridSpec {
    let is_boiling =
        Fluid::built_in(fluid).map_or(true, |own| own.constants().saturation.is_some());
    let names: Vec<&str> = Property::of_pure_fluid()
        .filter(|own| !own.is_argument() && (is_boiling || !own.is_saturation_only()))
        .map(Property::name)
        .collect();
    let states = match is_boiling {
        true => format!("kind = 'saturation'\ntemperatures = {t}"),
        false => "kind = 'isobars'\ntemperatures = 300\npressures = 1".to_owned(),
    };
    let text = format!(
        "fluid = '{fluid}'\ntemplate = 'gost-en'\n[[table]]\nkind = 'equations'\n[[table]]\nkind = 'coefficients'\n\
         [[table]]\n{states}\nproperties = {names:?}"
    );
    GridSpec::load(&Source::from_text("grid", &text), None, host).unwrap()
}

fn read(fluid: &str, test: impl Fn(&Reader<'_>, &Fluid, [f64; 2])) {
    let [tc, pc, _] = Fluid::built_in(fluid)
        .unwrap()
        .constants()
        .critical
        .unwrap()
        .place();
    let grid = grid(
        fluid,
        &InMemory::default(),
        (0.9 * tc * 100.0).round() / 100.0,
    );
    let context = Context::new(&grid, grid.publication.as_ref().unwrap());
    test(&Reader::new(&context), &grid.fluid, [tc, pc]);
}

#[track_caller]
fn assert_close(printed: f64, computed: f64, what: &str) {
    let tolerance = 1e-8 * computed.abs().max(1e-3);
    assert!(
        (printed - computed).abs() <= tolerance,
        "{what}: {printed} for {computed}"
    );
}

fn place(state: &State) -> Place {
    Place::at(state.t(), state.get(Density))
}

#[test]
fn the_printed_equations_of_every_fluid_give_its_properties() {
    for file in helmholtz_files() {
        read(file.name, |reader, fluid, [tc, pc]| {
            // A dense liquid, a thin gas, and a state where the critical terms count.
            for [t, p] in [
                [0.8 * tc, 3.0 * pc],
                [0.9 * tc, 0.01 * pc],
                [1.01 * tc, 1.08 * pc],
            ] {
                let t = match fluid.constants().saturation {
                    Some(_) => t,
                    None => t.max(fluid.constants().temperatures[0]),
                };
                let state = fluid
                    .evaluator()
                    .extrapolated(&[Pair::TemperaturePressure.with([t, p])])[0];
                let properties = reader
                    .names()
                    .filter_map(|name| Some((name, property_named(name)?)));
                let known = properties.filter(|(_, own)| {
                    !own.is_saturation_only() && *own != Quality && !state.get(*own).is_nan()
                });
                let mut count = 0;
                for (name, property) in known {
                    let what = format!("{name} of {} at {t} K", file.name);
                    assert_close(
                        reader.value(name, place(&state)),
                        state.get(property),
                        &what,
                    );
                    count += 1;
                }
                assert!(count >= 14, "{}: {count}", file.name);

                let [f, h, s] = ["ideal.f_0", "properties.h_0", "properties.s_0"]
                    .map(|name| reader.value(name, place(&state)));
                let delta = reader.value("state.delta", place(&state));
                // F = h − RT − Ts, in the ideal gas.
                assert_close(f, h - 1.0 - (s - delta.ln()), "f_0");
            }
        });
    }
}

#[test]
fn the_printed_conditions_of_saturation_hold_on_the_line_of_every_fluid() {
    for file in helmholtz_files() {
        read(file.name, |reader, fluid, [tc, _]| {
            if fluid.constants().saturation.is_none() {
                return;
            }
            let [liquid, vapour] = fluid.saturated_at(Temperature, 0.9 * tc);
            let phases = [&liquid, &vapour].map(|side| side.get(Density));
            let place = Place {
                phases,
                ..place(&liquid)
            };
            for name in ["saturation.pressures", "saturation.energies"] {
                let [left, right] = reader.sides(name, place);
                assert!((left - right).abs() < 1e-9, "{name} of {}", file.name);
            }
            let mut pairs = vec![
                ("saturation.p_s", Pressure),
                ("derived.dh_vap", HeatOfVaporisation),
                ("derived.c_sat", SaturatedHeatCapacity),
                ("derived.x", Quality),
            ];
            if fluid.sources().has_equation(SurfaceTension) {
                pairs.push(("surface_tension.sigma", SurfaceTension));
            }
            for (name, property) in pairs {
                assert_close(
                    reader.value(name, place),
                    liquid.get(property),
                    &format!("{name} of {}", file.name),
                );
            }
        });
    }
}

#[test]
fn the_printed_melting_line_is_where_a_fluid_freezes() {
    let mut count = 0;
    for file in helmholtz_files() {
        let fluid = Fluid::built_in(file.name).unwrap();
        let p = 0.9 * fluid.constants().max_pressure;
        let Some(t) = fluid.melting_temperature(p) else {
            continue;
        };
        read(file.name, |reader, _, _| {
            let printed = reader.value("melting.p_melt", Place::at(t, f64::NAN));
            assert!(
                (printed / p - 1.0).abs() < 1e-6,
                "{}: {printed} for {p}",
                file.name
            );
        });
        count += 1;
    }
    assert!(count > 15, "{count}");
}

#[test]
fn ethanols_printed_rules_give_the_uncertainties_of_its_control_table() {
    read("ethanol", |reader, _, _| {
        // GOST R 8.991, Table В.1, at 300 K and 100 MPa.
        let figures = vec![("uncertainty.u_rho", 0.2), ("uncertainty.base_lambda", 1.6)];
        reader.give(figures);
        let value = |name: &str| reader.value(name, Place::at(300.0, 846.73));
        assert_eq!(format!("{:.1}", value("uncertainty.u_h")), "3.4");
        assert_eq!(format!("{:.2}", value("uncertainty.u_s")), "0.11");
        assert_eq!(format!("{:.1}", value("uncertainty.u_lambda")), "4.4");
    });
}

#[test]
fn undecanes_printed_interpolation_is_the_programs() {
    read("undecane", |reader, fluid, _| {
        // GOST R 8.947, Table 7: δρ″ at 500 and 550 K.
        let rows = [("u_1", 0.5), ("u_2", 0.8), ("T_1", 500.0), ("T_2", 550.0)];
        reader.give(
            rows.map(|(name, value)| (format!("uncertainty.{name}"), value))
                .into(),
        );
        let [_, vapour] = fluid.saturated_at(Temperature, 510.0);
        assert_close(
            reader.value("uncertainty.line", place(&vapour)),
            vapour.percent_uncertainty(Density),
            "line",
        );

        // Its Table 2, around 560 K and 4.5 MPa.
        let nodes = [
            (550.0, 3.0, 0.15),
            (600.0, 3.0, 0.3),
            (550.0, 5.0, 0.2),
            (600.0, 5.0, 0.3),
        ];
        reader.give(vec![
            ("uncertainty.T_step", 50.0),
            ("uncertainty.p_step", 2.0),
        ]);
        for ((t, p, figure), row) in nodes.into_iter().zip(1..) {
            let cells = [("T_node", t), ("p_node", p), ("node", figure)];
            reader.give(
                cells
                    .map(|(name, value)| (format!("uncertainty.{name}.{row}"), value))
                    .into(),
            );
        }
        let state = fluid.at_pressure(560.0, 4.5);
        assert_close(
            reader.value("uncertainty.field", place(&state)),
            state.percent_uncertainty(Density),
            "field",
        );
    });
}

/// The text of a random expression in `x`, with every bracket written, and its value where x = 1.25.
fn any_expression(random: &mut fastrand::Rng, depth: usize) -> (String, f64) {
    const LEAVES: [(&str, f64); 9] = [
        ("x", 1.25),
        ("c", -0.75),
        ("1", 1.0),
        ("2", 2.0),
        ("0", 0.0),
        ("0.3", 0.3),
        ("2.5e-7", 2.5e-7),
        ("sum(terms, n * x^t)", 2.0 * 1.25 - 3.0 * 1.25 * 1.25),
        ("poly(a, x)", 0.5 - 1.25),
    ];
    if depth == 0 {
        let (text, value) = LEAVES[random.usize(..LEAVES.len())];
        return (text.to_owned(), value);
    }
    let [(a, x), (b, y)] =
        [depth - 1, random.usize(..depth)].map(|own| any_expression(random, own));
    match random.usize(..12) {
        0 | 1 => (format!("({a} + {b})"), x + y),
        2 | 3 => (format!("({b} - {a})"), y - x),
        4 | 5 => (format!("({a} * {b})"), x * y),
        6 if x.abs() > 1e-3 => (format!("({b} / {a})"), y / x),
        7 if x > 1e-3 && y.abs() < 3.0 => (format!("({a}^{b})"), x.powf(y)),
        8 if y > 1e-3 && x.abs() < 3.0 => (format!("({b}^{a})"), y.powf(x)),
        9 => (format!("(atan({a})^2)"), x.atan().powi(2)),
        10 => (format!("if(x > 2 or x > 1 and c > 0, {b}, {a})"), x),
        _ => (format!("(-{a})"), -x),
    }
}

#[test]
fn brackets_and_bars_keep_the_value_of_any_formula() {
    let mut random = fastrand::Rng::with_seed(8_991);
    for _ in 0..12 {
        let steps: Vec<(String, f64)> = (0..40).map(|_| any_expression(&mut random, 4)).collect();
        let lines: String = (0..)
            .zip(&steps)
            .map(|(index, (text, _))| format!("s{index} = 7 + {text}\n"))
            .collect();
        let file = format!(
            "{}\n[surface_tension]\nsource = 'none'\nformula = '''\nx = T / 320\n{lines}sigma = x'''\n\
             constants = {{ c = -0.75, a = [0.5, -1], terms = [{{ n = 2, t = 1 }}, {{ n = -3, t = 2 }}] }}",
            helmholtz_files()[0].text
        );
        let grid = grid(
            "own.toml",
            &InMemory::default().with_file("own.toml", file),
            400.0,
        );
        let context = Context::new(&grid, grid.publication.as_ref().unwrap());
        let reader = Reader::new(&context);
        for (index, (text, value)) in steps.iter().enumerate() {
            let printed = reader.value(
                &format!("surface_tension.s{index}"),
                Place::at(400.0, f64::NAN),
            );
            assert!(
                (printed - 7.0 - value).abs() < 1e-9 * (7.0 + value.abs()),
                "{text}: {printed}"
            );
        }
    }
}

#[test]
fn no_equation_of_any_fluid_has_one_symbol_for_two_things() {
    for file in helmholtz_files() {
        read(file.name, |reader, _, _| {
            assert_eq!(reader.namesakes(), Vec::<String>::new(), "{}", file.name)
        });
    }
}
