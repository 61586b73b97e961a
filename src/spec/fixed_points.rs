//! The points of the saturation line that a handbook's table names.

use super::Argument;
use crate::fluid::Fluid;
use crate::quantity::{Property, Unit, decimal};

/// Of an argument that the equation gives.
const DIGITS: i32 = 7;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FixedPoint {
    Triple,
    NormalBoiling,
    Critical,
}

impl FixedPoint {
    pub(crate) const ALL: [Self; 3] = [Self::Triple, Self::NormalBoiling, Self::Critical];

    /// The key of the label that names it.
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Triple => "point_triple",
            Self::NormalBoiling => "point_normal_boiling",
            Self::Critical => "point_critical",
        }
    }

    /// Its T or p as a value of an axis in `unit`. None if the fluid has no such point within its range.
    pub(super) fn argument(
        self,
        fluid: &Fluid,
        property: Property,
        unit: &Unit,
    ) -> Option<Argument> {
        let exact = self.value(fluid, property)?;
        // The argument printed is the one evaluated, but for the critical point, which is not on the line.
        let rounded = decimal::round_significant(exact, DIGITS);
        let base = match self {
            Self::Critical => exact,
            _ => fluid.saturation_range(property).clamp(rounded),
        };
        Some(Argument {
            shown: unit.express(base, fluid.kg_per_kmol()),
            printed: decimal::round_significant(unit.express(rounded, fluid.kg_per_kmol()), DIGITS),
            base,
        })
    }

    /// Its T or p by the equation, in the base unit.
    pub(crate) fn value(self, fluid: &Fluid, argument: Property) -> Option<f64> {
        let on_line = |given: Property, value: f64| {
            let value = fluid.saturation_range(given).within(value)?;
            Some(fluid.saturated_at(given, value)[0].get(argument))
        };
        match self {
            Self::Triple => on_line(
                Property::Temperature,
                fluid.constants().triple?.temperature.kelvins(),
            ),
            Self::NormalBoiling => on_line(Property::Pressure, Fluid::NORMAL_PRESSURE),
            Self::Critical => Some(fluid.constants().critical_in_range()?.get(argument)),
        }
    }
}
