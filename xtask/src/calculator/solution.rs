//! The same proof for a solution, whose journal takes any one of its measures.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use thermotab::Property::{self, Density, Humidity, MassFraction, Reading, Strength};
use thermotab::{Fluid, Inputs, Pressure, State, Temperature};

use super::ROWS;
use super::office::Office;
use super::package::{Package, Typed};

const MEASURES: [Property; 5] = [Density, Strength, MassFraction, Reading, Humidity];
/// In kg/m³ or in percent.
const TOLERANCE: f64 = 1e-7;

/// In the unit of the journal.
fn value(state: &State, property: Property) -> Option<f64> {
    let size = if property == Density { 1.0 } else { 100.0 };
    Some(size * state.value_si(property)?)
}

/// States across the range, each of which has values.
fn states(fluid: &Fluid) -> Vec<State> {
    let [coldest, hottest] = fluid.temperatures().map(Temperature::kelvins);
    let state = |step: usize| {
        // Steps by irrational shares of the range never fall into a pattern.
        let [along_t, share] = [2.0_f64, 3.0].map(|prime| (step as f64 * prime.sqrt()).fract());
        let t = Temperature::from_kelvins(coldest + along_t * (hottest - coldest));
        let inputs = Inputs::from((t, Pressure::from_pascals(101_325.0)));
        let found = [MassFraction, Humidity]
            .map(|own| fluid.states_at(inputs.with_composition(own, share)));
        found.into_iter().find_map(|states| states.ok()?.pop())
    };
    (0..2 * ROWS).filter_map(state).take(ROWS).collect()
}

/// Returns the seconds that LibreOffice takes, and the largest deviation.
pub fn prove(
    fluid: &Fluid,
    mut package: Package,
    office: &Office,
    folder: &Path,
) -> Result<(f64, f64)> {
    let states = states(fluid);
    for (row, state) in states.iter().enumerate() {
        let kelvins = state
            .value_si(Property::Temperature)
            .context("a state has no temperature")?;
        package.set("in_T", row, &Typed::Number(kelvins))?;
        if state.value_si(Humidity).is_some() {
            package.set("in_p", row, &Typed::Number(0.101_325))?;
        }
        let known: Vec<_> = MEASURES
            .iter()
            .filter_map(|own| Some((own, value(state, *own)?)))
            .collect();
        let (measure, given) = known[row % known.len()];
        package.set(
            &format!("in_{}", measure.name()),
            row,
            &Typed::Number(given),
        )?;
    }
    package.drop_results();
    let path = package.save(&folder.join("filled.xlsx"))?;
    let results = office.calculate(&path)?;
    ensure!(
        results.number("self_test_failures", 0) == Some(0.0),
        "{}",
        results.text("self_test", 0)
    );
    let mut largest = 0.0_f64;
    for (row, state) in states.iter().enumerate() {
        for (property, expected) in MEASURES
            .iter()
            .filter_map(|own| Some((own, value(state, *own)?)))
        {
            let found = results.number(&format!("out_{}", property.name()), row);
            let deviation = found.map_or(f64::INFINITY, |own| (own - expected).abs());
            ensure!(
                deviation <= TOLERANCE,
                "row {row}: {property:?} is {found:?}, not {expected}"
            );
            largest = largest.max(deviation);
        }
    }
    Ok((office.seconds_to_calculate(&path)?, largest))
}
