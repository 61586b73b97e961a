//! How many of its comparisons a check keeps in memory. The counts and the verdict never depend on it.

use super::Tally;
use crate::compare::protocol::NAMED_ROWS;
use crate::limits;

/// The rows of each series that a brief check keeps, and the comparisons of all its series together.
const BRIEF_ROWS: usize = 1_000;
const BRIEF_COMPARISONS: usize = 400_000;

/// A check falls to the next level when it has kept more than its own level allows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Keeping {
    All,
    /// All, up to the limit of a record.
    ForRecord,
    /// The first rows that disagree, and the first points of a calibration.
    Brief,
    /// Fewer of those, for a file of very many series.
    Least,
}

pub(super) struct Keeper {
    pub level: Keeping,
    pub count: usize,
}

impl Keeping {
    /// None if every row is kept.
    pub(super) fn rows_of_series(self) -> Option<usize> {
        match self {
            Self::All | Self::ForRecord => None,
            Self::Brief => Some(BRIEF_ROWS),
            Self::Least => Some(NAMED_ROWS),
        }
    }
}

impl Keeper {
    pub(super) fn new(level: Keeping) -> Self {
        Self { level, count: 0 }
    }

    /// Falls to the next level if too much has been kept, and frees what that level does not keep.
    pub(super) fn make_room(&mut self, tallies: &mut [Tally]) {
        self.level = match self.level {
            Keeping::ForRecord if self.count > limits::RECORDED_VALUES => Keeping::Brief,
            Keeping::Brief if self.count > BRIEF_COMPARISONS => Keeping::Least,
            _ => return,
        };
        for tally in tallies.iter_mut() {
            tally.keep_only(self.level);
        }
        self.count = tallies.iter().map(|tally| tally.kept.len()).sum();
    }
}
