//! What is said of a value outside its range to a caller who gives plain numbers in SI units.

use super::{Range, with_unit};
use crate::error::Problem;
use crate::message::messages;
use crate::quantity::{Dimension, Unit};

messages! {
    in range;
    and_kelvins(limits) {
        en: "{limits}; the number was read in kelvins, so to degrees Celsius add 273.15",
        ru: "{limits}; число прочитано в кельвинах, поэтому к градусам Цельсия прибавьте 273.15",
    }
    and_fraction(limits) {
        en: "{limits}; a share is given as a fraction, so 40 % is 0.4",
        ru: "{limits}; доля задается в долях единицы: 40 % — это 0.4",
    }
}

impl Range<'_> {
    /// Says that a value in the base unit is out of range, and what would be in it.
    pub(crate) fn problem_in_si(&self, value: f64) -> Problem {
        let dimension = self.property.dimension();
        let unit = Unit::coherent(dimension);
        let limits = self.limits(unit);
        let help = match dimension {
            Dimension::Temperature if self.within(value + 273.15).is_some() => and_kelvins(limits),
            _ if dimension.is_share() && self.within(value / 100.0).is_some() => {
                and_fraction(limits)
            }
            _ => limits,
        };
        let given = unit.express(value, self.fluid.kg_per_kmol());
        self.problem_with(with_unit(given, unit), help)
    }
}
