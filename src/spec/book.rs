//! The grid of a reference book, made from a fluid's own range.

use crate::fluid::Fluid;
use crate::quantity::{Property, decimal};

/// In MPa.
const PRESSURES: [f64; 8] = [0.101_325, 0.5, 1.0, 2.0, 5.0, 10.0, 50.0, 100.0];
/// About so many temperatures on the saturation line, and on each isobar.
const ROWS: f64 = 30.0;

/// `name` is how a grid beside the fluid file would call the fluid.
pub(super) fn text(fluid: &Fluid, name: &str) -> String {
    let whole = fluid.range(Property::Temperature);
    let line = fluid.saturation_range(Property::Temperature);
    let temperatures = isobar_temperatures([whole.min, whole.max], line.max);
    let pressures: Vec<f64> = PRESSURES
        .into_iter()
        .filter(|p| *p <= fluid.range(Property::Pressure).max)
        .collect();
    let mut on_line = fluid.default_properties();
    on_line.push(Property::HeatOfVaporisation);
    on_line.extend(
        fluid
            .file
            .surface_tension
            .as_ref()
            .map(|_| Property::SurfaceTension),
    );
    let names: Vec<&str> = on_line.into_iter().map(Property::name).collect();
    let boiling = round_values(line.min, line.max, ROWS);
    let name = toml::Value::from(name);
    format!(
        "fluid = {name}\n\
         [[table]]\nkind = \"constants\"\n\
         [[table]]\nkind = \"saturation\"\ntemperatures = {boiling:?}\nproperties = {names:?}\n\
         [[table]]\nkind = \"isobars\"\npressures = {pressures:?}\ntemperatures = {temperatures:?}\nsaturation_rows = true\n\
         [[table]]\nkind = \"diagram\"\naxes = \"p-h\"\n\
         [[table]]\nkind = \"diagram\"\naxes = \"T-s\"\n"
    )
}

/// Most of the change lies below twice the critical temperature. A light gas goes on far beyond,
/// in stretches whose steps grow with it.
fn isobar_temperatures([lowest, highest]: [f64; 2], critical: f64) -> Vec<f64> {
    const STRETCH: f64 = 3.0;
    let mut end = highest.min(2.0 * critical);
    let mut temperatures = round_values(lowest, end, ROWS);
    while end < highest {
        let stretch = round_values(end, STRETCH * end, ROWS / 2.0).into_iter();
        temperatures.extend(stretch.filter(|t| *t > end && *t <= highest));
        end *= STRETCH;
    }
    temperatures
}

/// At most `count` + 1 multiples of a round step, from `low` to `high`.
pub(crate) fn round_values(low: f64, high: f64, count: f64) -> Vec<f64> {
    let least = (high - low) / count;
    if least.is_nan() || least <= 0.0 {
        return Vec::new();
    }
    let power = decimal::power_of_ten(decimal::order(least));
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|step| *step >= least)
        .unwrap_or(10.0 * power);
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
    fn no_step_along_an_isobar_passes_over_a_third_of_the_temperature() {
        // Those of helium, hydrogen, nitrogen and water.
        for (range, critical) in [
            ([2.1768, 1500.0], 5.1953),
            ([13.957, 1000.0], 33.145),
            ([63.151, 1000.0], 126.192),
            ([273.16, 1273.0], 647.096),
        ] {
            let temperatures = isobar_temperatures(range, critical);
            let is_short = |pair: &[f64]| pair[0] < pair[1] && pair[1] - pair[0] <= pair[1] / 3.0;
            assert!(temperatures.windows(2).all(is_short), "{temperatures:?}");
            assert!(temperatures[temperatures.len() - 1] > 0.8 * range[1]);
        }
    }
}
