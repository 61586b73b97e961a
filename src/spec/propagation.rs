//! The uncertainties of the arguments, from a grid or from flags.

use super::axis::quantity;
use super::keys::ArgumentKeys;
use super::messages;
use crate::error::Problem;
use crate::fluid::Propagation;
use crate::input::{Node, parse_quantity};
use crate::quantity::{Property, Unit, UnitSystem, decimal};

/// In K or MPa. Past it, no first-order estimate says anything.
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
        propagates: false,
    })
}

/// From `argument_uncertainty`.
pub(super) fn read(node: Node<'_>, units: &UnitSystem) -> Option<Propagation> {
    let keys = ArgumentKeys::read(node)?;
    let temperature = read_one(keys.temperature, units.of(Property::Temperature));
    let pressure = read_one(keys.pressure, units.of(Property::Pressure));
    Some(Propagation {
        temperature: temperature?,
        pressure: pressure?,
        propagates: false,
    })
}

fn read_one(node: Option<Node<'_>>, default: &'static Unit) -> Option<f64> {
    let Some(node) = node else { return Some(0.0) };
    let (value, unit) = quantity(node, default.dimension)?;
    node.check(argument_uncertainty(value, unit.unwrap_or(default)))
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
