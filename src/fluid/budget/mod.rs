//! The shares of an uncertainty that are found by moving an input and evaluating the state again.
//! `docs/method.md` states the rules.

mod arguments;
mod given;
mod moves;

use crate::quantity::Property;
pub(super) use arguments::budgets;
pub(crate) use arguments::{Budget, MOVES, NEARLY_LINEAR, STEP_OF_UNCERTAINTY, STEP_OF_VALUE};
pub(super) use given::add_shares_of_given;

/// Which uncertainties a state carries. The default is those that the source states, and no others.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Propagation {
    /// Whether derived properties get uncertainties from those of their ingredients.
    pub(crate) propagates: bool,
    /// The expanded uncertainty of a given temperature, in K; zero for none.
    pub(crate) temperature: f64,
    /// The expanded uncertainty of a given pressure, in MPa; zero for none.
    pub(crate) pressure: f64,
    /// The same of each of [`Property::MEASURES`], where it fixes the state of a solution.
    pub(crate) measures: [f64; Property::MEASURES.len()],
}

impl Propagation {
    pub(crate) fn is_stated_only(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn has_arguments(&self) -> bool {
        self.temperature > 0.0 || self.pressure > 0.0 || self.has_measures()
    }

    pub(crate) fn has_measures(&self) -> bool {
        self.measures.iter().any(|size| *size > 0.0)
    }

    /// Every input that may have an uncertainty of its own.
    pub(crate) fn inputs() -> impl Iterator<Item = Property> {
        Property::ARGUMENTS.into_iter().chain(Property::MEASURES)
    }

    /// The uncertainty of one of [`inputs`](Self::inputs); zero for any other property.
    pub(crate) fn of(mut self, input: Property) -> f64 {
        self.size_of(input).map_or(0.0, |size| *size)
    }

    pub(crate) fn size_of(&mut self, input: Property) -> Option<&mut f64> {
        let sizes = [&mut self.temperature, &mut self.pressure]
            .into_iter()
            .chain(&mut self.measures);
        Self::inputs()
            .zip(sizes)
            .find_map(|(own, size)| (own == input).then_some(size))
    }
}
