//! The tables of a solution's reference book. Every value bears its unit, since the grid's own may be any.

use super::round_values;
use crate::fluid::{Fluid, Solution};
use crate::quantity::Property;
use crate::spec::table::axis_key;

/// In °C: the temperature to which laboratories refer their results.
const ROOM: f64 = 20.0;
/// At most so many steps down a table, across it, and from band to band.
const ROWS: f64 = 50.0;
const COLUMNS: f64 = 12.0;
const BANDS: f64 = 5.0;
/// The same for the pressures down each band.
const ROWS_IN_BAND: f64 = 10.0;

fn list(values: Vec<f64>, unit: &str) -> String {
    let items: Vec<String> = values
        .iter()
        .map(|value| format!("\"{value} {unit}\""))
        .collect();
    format!("[{}]", items.join(", "))
}

/// Its usual properties at room temperature, and its density throughout the range.
pub(super) fn tables(fluid: &Fluid, solution: &Solution) -> Vec<String> {
    let [coldest, hottest] = fluid.constants().temperatures_in_celsius();
    // Only the composition itself is sure to have a state for every value in its range.
    let measure = Some(solution.usual_measure()).filter(|_| solution.range == [0.0, 100.0]);
    let shares = |count| {
        let values = round_values(solution.range[0], solution.range[1], count);
        format!(
            "{} = {}\n",
            axis_key(measure.unwrap_or(solution.composition)),
            list(values, "%")
        )
    };
    let room = list(vec![ROOM.clamp(coldest, hottest)], "°C");
    let mut at_room =
        format!("[[table]]\nkind = \"isotherms\"\ntemperatures = {room}\n") + &shares(ROWS);
    let across = list(round_values(coldest, hottest, COLUMNS), "°C");
    let mut matrix =
        format!("[[table]]\nkind = \"matrix\"\nproperty = \"rho\"\ntemperatures = {across}\n");
    if solution.usual_pressure.is_some() {
        matrix += &shares(ROWS);
    } else {
        let normal = fluid
            .range(Property::Pressure)
            .clamp(Fluid::NORMAL_PRESSURE);
        at_room += &format!("pressures = {}\n", list(vec![normal], "MPa"));
        let pressures = round_values(solution.pressures[0], solution.pressures[1], ROWS_IN_BAND);
        matrix += &format!("{}pressures = {}\n", shares(BANDS), list(pressures, "MPa"));
    }
    vec![at_room, matrix]
}
