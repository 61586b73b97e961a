//! What the evaluator finds for one pair of inputs.

use super::{Note, State};
use crate::quantity::{Phase, Property};

/// The states that fit one [`Inputs`](super::Inputs).
#[derive(Clone, Copy, Debug)]
pub(crate) enum Outcome<'s> {
    One(&'s State),
    /// The colder or the weaker first, on either side of a maximum of the density.
    Two(&'s [State; 2]),
    /// The state is blank but for what was given, and has a note: it is the row of dashes.
    None(&'s State, Gap),
}

/// Why inputs have no state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    /// This input is outside its range.
    OutOfRange(Property),
    /// Each input is in range, but together they put this one, T, p or the composition, outside its own.
    LeavesRange(Property),
    Solid,
    /// The equation has no stable solution, or more than two states fit. The state's note says which.
    NoSolution,
}

impl<'s> Outcome<'s> {
    /// Tells a blank state by its note. `computed` is the one of T and p that was not given.
    #[inline]
    pub(crate) fn of(state: &'s State, computed: Property) -> Self {
        if !state.is_blank() {
            Self::One(state)
        } else if state.phase == Phase::Solid {
            Self::None(state, Gap::Solid)
        } else if state.notes.contains(Note::OutsideRange) {
            Self::None(state, Gap::LeavesRange(computed))
        } else {
            Self::None(state, Gap::NoSolution)
        }
    }

    /// The rows to show: one or two states, or one blank.
    #[inline]
    pub(crate) fn rows(self) -> &'s [State] {
        match self {
            Self::One(state) | Self::None(state, _) => std::slice::from_ref(state),
            Self::Two(states) => states,
        }
    }

    /// The only row, or the first of two.
    #[inline]
    pub(crate) fn first(self) -> &'s State {
        &self.rows()[0]
    }

    /// One or two states, or why there is none.
    pub(crate) fn states(self) -> Result<&'s [State], Gap> {
        match self {
            Self::None(_, gap) => Err(gap),
            _ => Ok(self.rows()),
        }
    }

    pub(crate) fn keep(self) -> Kept {
        match self {
            Self::One(state) => Kept::One(*state),
            Self::Two(states) => Kept::Two(Box::new(*states)),
            Self::None(state, gap) => Kept::None(*state, gap),
        }
    }
}

/// An [`Outcome`] that owns its states.
#[derive(Clone, Debug)]
pub(crate) enum Kept {
    One(State),
    Two(Box<[State; 2]>),
    None(State, Gap),
}

impl Kept {
    pub(crate) fn outcome(&self) -> Outcome<'_> {
        match self {
            Self::One(state) => Outcome::One(state),
            Self::Two(states) => Outcome::Two(states),
            Self::None(state, gap) => Outcome::None(state, *gap),
        }
    }

    pub(crate) fn rows_mut(&mut self) -> &mut [State] {
        match self {
            Self::One(state) | Self::None(state, _) => std::slice::from_mut(state),
            Self::Two(states) => &mut states[..],
        }
    }
}
