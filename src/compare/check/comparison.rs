//! One value beside the computed one, with its verdict.

use crate::input::Number;
use crate::input::data::{Address, Reason, WrittenInputs};
use crate::state::Notes;

/// The share of a limit past which the reference's uncertainty makes a verdict unsafe.
const MOST_REFERENCE_SHARE: f64 = 1.0 / 3.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    Agrees,
    Disagrees,
    NotJudged(Reason),
}

/// The numbers are in the unit of the user's column; not-a-number for none.
#[derive(Clone, Copy)]
pub(crate) struct Comparison {
    pub cell: Address,
    pub is_hidden: bool,
    pub inputs: WrittenInputs,
    pub given: Number,
    pub computed: f64,
    pub uncertainty: f64,
    pub own_uncertainty: f64,
    /// Those that its row gives T and p, in K and MPa; zero for none.
    pub argument_uncertainties: [f64; 2],
    pub allowed: f64,
    /// Whether the user has given it a limit of permissible error, and whether its table has.
    pub has_given_limit: bool,
    pub has_own_limit: bool,
    /// Whether its limit or its tolerance is in a unit, and not in percent.
    pub is_bound_in_unit: bool,
    /// Whether `computed` is the published value, from which the program's has a declared difference.
    pub is_published: bool,
    pub verdict: Verdict,
    /// Whether it agrees only by the table's own uncertainties.
    pub leans_on_own: bool,
    /// Whether the row says liquid for a gas, or gas for a liquid.
    pub is_other_phase: bool,
    /// Whether the computed state is on the liquid's side of the saturation line.
    pub is_condensed: bool,
    pub notes: Notes,
}

impl Comparison {
    pub(super) fn has_limit(&self) -> bool {
        self.has_given_limit || self.has_own_limit
    }

    pub(super) fn error(&self) -> f64 {
        self.given.value - self.computed
    }

    pub(super) fn has_weak_reference(&self) -> bool {
        self.has_limit() && self.uncertainty > MOST_REFERENCE_SHARE * self.allowed
    }

    /// Eₙ: the error in units of the two uncertainties together. Not-a-number unless both are known.
    pub(super) fn normalised_error(&self) -> f64 {
        self.error() / libm::hypot(self.uncertainty, self.own_uncertainty)
    }
}
