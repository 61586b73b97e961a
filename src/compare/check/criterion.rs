//! What the values of a check must meet.

use crate::compare::Bounds;
use crate::compare::control::Differences;
use crate::quantity::fold;

#[derive(Clone, Default)]
pub(crate) struct Criterion {
    /// Whether a value must agree to the last digit given, rather than within the uncertainty.
    pub is_digits: bool,
    /// The published values that may stand for the computed ones, when digits are compared.
    pub declared: Differences,
    /// The user's bounds in place of the uncertainties. Rounding is added to them.
    pub tolerances: Bounds,
    /// Limits of permissible error. Nothing is added to them.
    pub limits: Bounds,
    /// Words by which the titles and labels that are not about the values are known.
    pub disregarded: Vec<String>,
}

impl Criterion {
    pub(super) fn disregards(&self, text: &str) -> bool {
        self.disregarded
            .iter()
            .any(|part| fold(text).contains(&fold(part)))
    }
}
