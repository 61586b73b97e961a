//! The grid of a reference book or of a publication, made from a fluid's own range.

mod solution;

use crate::fluid::Fluid;
use crate::quantity::decimal::{self, round_step_above, round_step_below};
use crate::quantity::{Phase, Property};

/// In MPa.
const PRESSURES: [f64; 10] = [
    Fluid::NORMAL_PRESSURE,
    0.2,
    0.5,
    1.0,
    2.0,
    5.0,
    10.0,
    20.0,
    50.0,
    100.0,
];
/// An isobar far below this share of the critical pressure says little that the first does not.
const LEAST_REDUCED_PRESSURE: f64 = 0.07;
/// In MPa: from here on every isobar is kept, however high the critical pressure.
const ALWAYS_KEPT_PRESSURE: f64 = 0.5;
/// Below this share of the critical temperature the liquid changes slowly, and its steps grow no finer.
const COLD_LIQUID: f64 = 0.6;
/// At most so many steps along the saturation line, before the added ones.
const SATURATION_STEPS: f64 = 40.0;
/// In K.
const ZERO_CELSIUS: f64 = 273.15;
/// In °C: the temperatures to which laboratories refer their results. Every book has them.
const REFERENCE_TEMPERATURES: [f64; 4] = [0.0, 15.0, 20.0, 25.0];
/// In °C: up to the first a liquid gets steps of 5 K, and up to the second its rows are round in °C.
const WARM: f64 = 40.0;
const HOT: f64 = 100.0;
/// The letters of a publication's annexes, in Russian and in English.
const ANNEXES: [[&str; 2]; 3] = [["А", "A"], ["Б", "B"], ["В", "C"]];

/// `name` is how a grid beside the fluid file would call the fluid.
pub(super) fn text(fluid: &Fluid, name: &str) -> String {
    let name = toml::Value::from(name);
    let mut text = format!("fluid = {name}\n");
    if fluid.solution().is_some() {
        text += "units = { temperature = \"°C\", pressure = \"kPa\" }\n";
    }
    text += "[[table]]\nkind = \"constants\"\n";
    text += &tables(fluid, |value, _| format!("{value:?}")).concat();
    if fluid.constants().saturation.is_some() {
        text += "[[table]]\nkind = \"diagram\"\naxes = \"p-h\"\n";
        text += "[[table]]\nkind = \"diagram\"\naxes = \"T-s\"\n";
    }
    text
}

/// The parts of a grid that has only a title page: the method, and the book's tables as annexes.
pub(super) fn publication(fluid: &Fluid) -> String {
    let part = |kind: &str| format!("[[table]]\nkind = \"{kind}\"\n");
    // The grid's own units may be any.
    let tables = tables(fluid, |value, unit| format!("\"{value} {unit}\""));
    let annexes = [part("coefficients")].into_iter().chain(tables);
    let lettered = annexes
        .zip(ANNEXES)
        .map(|(own, [ru, en])| format!("{own}annex = {{ ru = \"{ru}\", en = \"{en}\" }}\n"));
    part("scope") + &part("equations") + &lettered.collect::<String>() + &part("bibliography")
}

/// Writes a value of an axis, which is in this unit.
type Spelling = fn(f64, &str) -> String;

fn list(temperatures: &[f64], spell: Spelling) -> String {
    let items: Vec<String> = temperatures.iter().map(|t| spell(*t, "K")).collect();
    format!("[{}]", items.join(", "))
}

/// That of saturation, if the fluid boils, and that of isobars.
fn tables(fluid: &Fluid, spell: Spelling) -> Vec<String> {
    if let Some(solution) = fluid.solution() {
        return solution::tables(fluid, solution);
    }
    let blocks = isobars(fluid, spell).join(", ");
    let isobars = format!("[[table]]\nkind = \"isobars\"\nblocks = [{blocks}]\n");
    if fluid.constants().saturation.is_none() {
        return vec![isobars];
    }
    let mut on_line = fluid.default_properties();
    on_line.push(Property::HeatOfVaporisation);
    if fluid.sources().has_equation(Property::SurfaceTension) {
        on_line.push(Property::SurfaceTension);
    }
    let names: Vec<&str> = on_line.into_iter().map(Property::name).collect();
    let boiling = list(&saturation_temperatures(fluid), spell);
    let saturation = format!(
        "[[table]]\nkind = \"saturation\"\ntemperatures = {boiling}\nproperties = {names:?}\nfixed_points = true\n"
    );
    vec![saturation, isobars + "saturation_rows = true\n"]
}

fn saturation_temperatures(fluid: &Fluid) -> Vec<f64> {
    let line = fluid.saturation_range(Property::Temperature);
    let step = round_step_above((line.max - line.min) / SATURATION_STEPS);
    let mut temperatures = multiples(line.min, line.max, step);
    // The phases change fastest in the last steps before the critical point.
    let last_steps = (line.max - 2.0 * step).max(line.min);
    temperatures.extend(multiples(
        last_steps,
        line.max,
        round_step_below(step / 2.0),
    ));
    finished(
        in_celsius(temperatures, step.min(10.0), step.min(5.0)),
        [line.min, line.max],
    )
}

/// The blocks of the table. Each isobar begins where the fluid has melted.
fn isobars(fluid: &Fluid, spell: Spelling) -> Vec<String> {
    let (ends, max_pressure) = fluid.constants().stated_range;
    // With no critical point, the end of the range scales the steps, and every isobar is kept.
    let [critical, critical_pressure, _] = fluid
        .constants()
        .critical
        .map_or([ends[1], 0.0, 0.0], |point| point.place());
    let least = (LEAST_REDUCED_PRESSURE * critical_pressure).min(ALWAYS_KEPT_PRESSURE);
    let mut pressures = PRESSURES.to_vec();
    pressures.retain(|p| {
        let is_telling = *p == Fluid::NORMAL_PRESSURE || *p >= least;
        is_telling && *p <= max_pressure
    });
    let mut blocks = Vec::new();
    for p in pressures {
        let mut temperatures = growing_steps(ends, critical);
        // A fluid that is always a gas indoors needs only the reference temperatures.
        if critical > ZERO_CELSIUS {
            let fine_step = if p == Fluid::NORMAL_PRESSURE {
                5.0
            } else {
                10.0
            };
            temperatures = in_celsius(temperatures, 10.0, fine_step);
        }
        let mut temperatures = finished(temperatures, ends);
        temperatures.retain(|t| fluid.at_pressure(*t, p).phase() != Phase::Solid);
        if !temperatures.is_empty() {
            let (p, temperatures) = (spell(p, "MPa"), list(&temperatures, spell));
            blocks.push(format!(
                "{{ pressures = {p}, temperatures = {temperatures} }}"
            ));
        }
    }
    blocks
}

/// Round temperatures whose steps grow with them, and faster once the fluid is a plain gas.
fn growing_steps([lowest, highest]: [f64; 2], critical: f64) -> Vec<f64> {
    let step_at = |t: f64| {
        let steps_in_t = match t / critical {
            ..1.2 => 20.0,
            ..2.0 => 10.0,
            _ => 4.0,
        };
        round_step_below(t.max(COLD_LIQUID * critical) / steps_in_t)
    };
    let next_after = |t: f64| {
        let step = step_at(t);
        decimal::tidy((decimal::tidy(t / step).floor() + 1.0) * step)
    };
    std::iter::successors(Some(next_after(lowest)), |t| Some(next_after(*t)))
        .take_while(|t| *t < highest)
        .chain([highest])
        .collect()
}

/// Puts temperatures that are round in °C in place of those from 0 to 100 °C. `step` is theirs, and
/// `fine_step` that of the lower ones.
fn in_celsius(mut temperatures: Vec<f64>, step: f64, fine_step: f64) -> Vec<f64> {
    temperatures.retain(|t| !(ZERO_CELSIUS..=ZERO_CELSIUS + HOT).contains(t));
    let degrees = [multiples(0.0, WARM, fine_step), multiples(0.0, HOT, step)];
    temperatures.extend(degrees.concat().into_iter().map(to_kelvins));
    temperatures
}

/// With the reference temperatures, within the ends, and in order.
fn finished(mut temperatures: Vec<f64>, [lowest, highest]: [f64; 2]) -> Vec<f64> {
    temperatures.extend(REFERENCE_TEMPERATURES.map(to_kelvins));
    temperatures.retain(|t| (lowest..=highest).contains(t));
    temperatures.sort_by(f64::total_cmp);
    temperatures.dedup();
    temperatures
}

fn to_kelvins(degrees: f64) -> f64 {
    decimal::sum(degrees, ZERO_CELSIUS)
}

/// At most `count` + 1 multiples of a round step, from `low` to `high`.
pub(crate) fn round_values(low: f64, high: f64, count: f64) -> Vec<f64> {
    let least = (high - low) / count;
    if least.is_nan() || least <= 0.0 {
        return Vec::new();
    }
    multiples(low, high, round_step_above(least))
}

fn multiples(low: f64, high: f64, step: f64) -> Vec<f64> {
    let multiples = (low / step).ceil() as i64..=(high / step).floor() as i64;
    multiples
        .map(|multiple| decimal::tidy(multiple as f64 * step))
        .filter(|value| (low..=high).contains(value))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fluid_that_does_not_boil_gets_only_constants_and_isobars() {
        let grid: toml::Table = text(&Fluid::ideal_gas(), "blend").parse().unwrap();
        let tables = grid["table"].as_array().unwrap().iter();
        let kinds: Vec<_> = tables.filter_map(|table| table["kind"].as_str()).collect();
        assert_eq!(kinds, ["constants", "isobars"]);
    }

    #[test]
    fn no_step_along_an_isobar_passes_over_a_third_of_the_temperature() {
        // Those of helium, hydrogen, nitrogen and water.
        for (range, critical) in [
            ([2.1768, 1500.0], 5.1953),
            ([13.957, 1000.0], 33.145),
            ([63.151, 1000.0], 126.192),
            ([273.16, 1273.0], 647.096),
        ] {
            let temperatures = growing_steps(range, critical);
            let is_short = |pair: &[f64]| pair[0] < pair[1] && pair[1] - pair[0] <= pair[1] / 3.0;
            assert!(temperatures.windows(2).all(is_short), "{temperatures:?}");
            assert!(temperatures[temperatures.len() - 1] > 0.8 * range[1]);
        }
    }
}
