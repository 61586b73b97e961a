//! A head of one or two letters, with no unit, is a property only if the size of its values fits.

use super::comparison::Comparison;
use crate::input::data::{Misfit, Series};
use crate::quantity::{Property, is_among};

/// Values within this factor of the computed ones are of their size.
const FACTOR: f64 = 2.0;
/// Numbers headed S that are all below this share of the entropy are standard deviations.
const MOST_SCATTER: f64 = 0.05;

/// Counts over the values of one series.
#[derive(Clone, Copy, Default)]
pub(super) struct Sizes {
    tried: usize,
    fitting: usize,
    small: usize,
    fractions: usize,
}

impl Sizes {
    pub(super) fn add(&mut self, property: Property, comparison: &Comparison) {
        let (given, computed) = (comparison.given.value, comparison.computed);
        // Off the saturation line there is no x to compute, and that tells enough.
        if computed.is_finite() || property == Property::Quality {
            let is_near = (given - computed).abs() <= comparison.allowed;
            self.add_verdict(is_near || (1.0 / FACTOR..=FACTOR).contains(&(given / computed)));
            self.small += usize::from((0.0..MOST_SCATTER * computed.abs()).contains(&given));
            self.fractions += usize::from((0.0..=1.0).contains(&given));
        }
    }

    pub(super) fn add_verdict(&mut self, fits: bool) {
        self.tried += 1;
        self.fitting += usize::from(fits);
    }

    pub(super) fn misfit(self, series: &Series) -> Option<Misfit> {
        let letters: String = series.head.chars().filter(|c| c.is_alphabetic()).collect();
        let is_fraction = self.fractions == self.tried && is_among(&letters, "w|c");
        if 2 * self.fitting >= self.tried {
            None
        } else if series.property == Property::Quality || is_fraction {
            Some(Misfit::Share)
        } else if letters == "S" && self.small == self.tried {
            Some(Misfit::Scatter)
        } else {
            Some(Misfit::Unknown)
        }
    }
}
