//! A fluid's ranges and constants as plain numbers in SI units.

use crate::fluid::{Fluid, Range};
use crate::quantity::{Property, decimal};

/// Each input by its name, with its least and greatest value.
pub type Ranges = Vec<(&'static str, (f64, f64))>;

fn edges(range: Range<'_>) -> (&'static str, (f64, f64)) {
    let in_si = |edge: f64| decimal::tidy(edge * range.property.base_in_si());
    (range.property.name(), (in_si(range.min), in_si(range.max)))
}

/// Those of T, of p, and of each share or reading that fixes a state of a solution.
pub fn ranges(fluid: &Fluid) -> Ranges {
    let measures = fluid
        .solution()
        .into_iter()
        .flat_map(|solution| solution.measures());
    let inputs = Property::ARGUMENTS
        .into_iter()
        .chain(measures.filter(|own| own.is_of_composition()));
    inputs.map(|input| edges(fluid.range(input))).collect()
}

/// Those of T and p along the saturation line, if there is one.
pub fn saturation_ranges(fluid: &Fluid) -> Option<Ranges> {
    fluid.require_saturation().ok()?;
    Some(
        Property::ARGUMENTS
            .map(|own| edges(fluid.saturation_range(own)))
            .into(),
    )
}

/// The specific gas constant of its equation, in J/(kg·K); not-a-number if that has none.
pub fn gas_constant(fluid: &Fluid) -> f64 {
    1e3 * fluid.constants().gas_constant
}

/// The name of every property.
pub fn properties() -> Vec<&'static str> {
    Property::all().map(Property::name).collect()
}
