//! One row of a batch: the state that stands for its inputs, with its phase and notes as numbers.

use std::borrow::Cow;

use crate::quantity::Phase;
use crate::state::{Gap, Note, Notes, Outcome, State};

/// The place among the [`phases`] of the empty name.
const NO_PHASE: u8 = 0;

/// Which of two states that fit the same inputs is wanted.
#[derive(Clone, Copy)]
pub enum Branch {
    /// The colder, or the weaker solution.
    Lower,
    /// The other.
    Upper,
}

/// A state that was found, or the blank in its place.
#[derive(Clone, Copy)]
pub struct Row {
    pub(super) state: State,
    /// Its place among the [`phases`].
    pub phase: u8,
}

impl Row {
    pub(super) fn of(outcome: Outcome<'_>, branch: Option<Branch>) -> Self {
        let (state, phase) = choose(outcome, branch);
        Self {
            state: *state,
            phase,
        }
    }

    /// A bit for each of the [`notes`].
    pub fn notes(&self) -> u32 {
        self.state.notes.0
    }
}

/// The one state that stands for an outcome, and the place of its phase.
#[inline]
pub(super) fn choose(outcome: Outcome<'_>, branch: Option<Branch>) -> (Cow<'_, State>, u8) {
    let blank = |note| {
        (
            Cow::Owned(State::blank(Phase::Supercritical, note, [f64::NAN; 3])),
            NO_PHASE,
        )
    };
    let state = match (outcome, branch) {
        (Outcome::Two(_), None) => return blank(Note::TwoStates),
        (Outcome::None(_, Gap::OutOfRange(_) | Gap::LeavesRange(_)), _) => {
            return blank(Note::OutsideRange);
        }
        (Outcome::Two([_, upper]), Some(Branch::Upper)) => upper,
        _ => outcome.first(),
    };
    let place = Phase::all().position(|own| own == state.phase);
    (
        Cow::Borrowed(state),
        place.map_or(NO_PHASE, |place| place as u8 + 1),
    )
}

/// The names of the phases. The first is empty, for inputs that fix no one state.
pub fn phases() -> Vec<&'static str> {
    [""].into_iter()
        .chain(Phase::all().map(Phase::name))
        .collect()
}

/// The codes of the notes, in the order of their bits.
pub fn notes() -> Vec<&'static str> {
    Notes::ALL.iter().map(Note::code).collect()
}
