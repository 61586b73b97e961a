//! The uncertainties of the arguments, from a grid or from flags.

use super::axis::quantity;
use super::keys::ArgumentKeys;
use super::messages;
use crate::error::Problem;
use crate::fluid::{Fluid, Propagation};
use crate::input::{Node, parse_quantity};
use crate::quantity::{Property, Unit, UnitSystem, decimal};

/// In the base unit. Past it, no first-order estimate says anything.
const LARGEST: f64 = 50.0;

/// From the texts of `--u-temperature` and `--u-pressure`.
pub(crate) fn parse_propagation(texts: [Option<&str>; 2]) -> Result<Propagation, Problem> {
    let mut sizes = [0.0; 2];
    for ((size, text), property) in sizes.iter_mut().zip(texts).zip(Property::ARGUMENTS) {
        if let Some(text) = text {
            let (value, unit) = parse_quantity(property.dimension(), text.trim_start_matches('±'))?;
            *size = argument_uncertainty(value, unit.unwrap_or(Unit::base(property.dimension())))?;
        }
    }
    Ok(Propagation {
        temperature: sizes[0],
        pressure: sizes[1],
        ..Propagation::default()
    })
}

impl Propagation {
    /// With the uncertainty of what fixes the state of a solution, from the text of its flag.
    pub(crate) fn with_measure(
        mut self,
        measure: Property,
        text: &str,
        fluid: &Fluid,
    ) -> Result<Self, Problem> {
        let (value, unit) = parse_quantity(measure.dimension(), text.trim_start_matches('±'))?;
        let unit = unit.unwrap_or(Unit::base(measure.dimension()));
        require_measure(fluid, measure, unit)?;
        if let Some(size) = self.size_of(measure) {
            *size = argument_uncertainty(value, unit)?;
        }
        Ok(self)
    }
}

fn require_measure(fluid: &Fluid, measure: Property, unit: &Unit) -> Result<(), Problem> {
    fluid.require_unit(unit)?;
    match fluid
        .solution()
        .is_some_and(|solution| solution.takes(measure))
    {
        true => Ok(()),
        false => Err(messages::idle_uncertainty(measure, &fluid.sources().name)),
    }
}

/// From `argument_uncertainty`.
pub(super) fn read(
    node: Node<'_>,
    units: &UnitSystem,
    fluid: Option<&Fluid>,
) -> Option<Propagation> {
    let mut propagation = Propagation::default();
    for (key, node) in ArgumentKeys::read(node)?.given() {
        // Every key is the name of a property.
        let input = Property::from_name(key)?;
        *propagation.size_of(input)? = read_one(node, input, units.of(input), fluid).unwrap_or(0.0);
    }
    Some(propagation)
}

fn read_one(
    node: Node<'_>,
    input: Property,
    default: &'static Unit,
    fluid: Option<&Fluid>,
) -> Option<f64> {
    let (value, unit) = quantity(node, default.dimension)?;
    let unit = unit.unwrap_or(default);
    if !input.is_argument() {
        node.check(require_measure(fluid?, input, unit))?;
    }
    node.check(argument_uncertainty(value, unit))
}

/// An uncertainty is a difference, so the zero of its scale does not count.
pub(crate) fn argument_uncertainty(value: f64, unit: &Unit) -> Result<f64, Problem> {
    let size = decimal::tidy(value * unit.size(1.0));
    if (0.0..=LARGEST).contains(&size) {
        return Ok(size);
    }
    Err(messages::not_an_uncertainty(
        value,
        unit,
        decimal::round_significant(LARGEST / unit.size(1.0), 3),
    ))
}
