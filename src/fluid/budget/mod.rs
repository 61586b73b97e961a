//! The shares of an uncertainty that are found by moving an input and evaluating the state again.
//! `docs/method.md` states the rules.

mod arguments;
mod given;
mod moves;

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
}

impl Propagation {
    pub(crate) fn is_stated_only(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn has_arguments(&self) -> bool {
        self.temperature > 0.0 || self.pressure > 0.0
    }
}
