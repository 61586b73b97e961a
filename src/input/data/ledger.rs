//! What became of every cell that holds a number.

use std::collections::{BTreeSet, HashMap};

use super::cells::Address;
use super::messages;
use crate::message::Message;

/// Cells named for each entry.
pub(super) const NAMED_CELLS: usize = 20;
/// Past this many entries, those of one reason are counted together.
const MOST_ENTRIES: usize = 200;

/// Every cell with a number is counted exactly once here.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Ledger {
    /// All the cells that hold a number, counted apart from what became of them.
    pub numbers: usize,
    /// Values that agree or disagree.
    pub judged: usize,
    /// Numbers that fix a state.
    pub inputs: usize,
    /// Uncertainties of other cells.
    pub uncertainties: usize,
    /// The rest, by column and reason.
    pub left_out: Vec<LeftOut>,
    places: HashMap<(Option<String>, String, Reason), usize>,
    /// Cells that each entry keeps while the file is read.
    kept_cells: usize,
}

/// Cells of one column, or of no column, that were left out for one reason.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LeftOut {
    /// None for a text file.
    pub sheet: Option<String>,
    /// The head of the column; empty for none.
    pub head: String,
    /// Why.
    pub reason: Reason,
    /// How many.
    pub count: usize,
    /// The first of them.
    pub cells: Vec<Address>,
}

/// Why a number was left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "`message` words each")]
pub enum Reason {
    OtherQuantity,
    Deviation,
    Statistic,
    ColumnNumber,
    Comment,
    Ignored,
    Filtered,
    BesideTable,
    HiddenSheet,
    HiddenTable,
    NoTable,
    NoHead,
    UnknownHead,
    UnknownUnit,
    NoUnit,
    Transformed,
    OwnTemperature,
    NoProperty,
    NoAxis,
    NoArgument,
    NoPhase,
    OutOfRange,
    NoValue,
    NoUncertainty,
    Qualified,
    Unexplained,
    OddStatistic,
    LikeProperty,
    Displaced,
    Contradicted,
    Limit,
    StrayLimit,
    NoLimit,
    NotAsked,
}

/// Where the ledger has counted a number that is no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fate {
    Input,
    Uncertainty,
    /// With the place of its entry.
    LeftOut(Reason, usize),
}

impl Fate {
    pub(crate) fn is_gap(self) -> bool {
        matches!(self, Self::LeftOut(reason, _) if reason.is_gap())
    }
}

impl Reason {
    /// Whether the number may be a value of a property, so that the check is incomplete without it.
    pub fn is_gap(self) -> bool {
        use Reason::*;
        !matches!(
            self,
            OtherQuantity
                | Deviation
                | Statistic
                | ColumnNumber
                | Comment
                | Ignored
                | Filtered
                | BesideTable
                | HiddenSheet
                | Limit
        )
    }

    /// A code for programs, such as `out-of-range`.
    pub fn code(self) -> String {
        self.message()
            .id()
            .trim_start_matches("data.why_")
            .replace('_', "-")
    }

    /// The flag that would settle such numbers, for a terminal.
    pub(crate) fn flag_hint(self) -> Option<Message> {
        Some(match self {
            Self::HiddenTable => messages::flag_for_sheet(),
            Self::NoHead | Self::UnknownHead | Self::Qualified | Self::StrayLimit => {
                messages::flag_for_column()
            }
            Self::UnknownUnit | Self::NoUnit | Self::Transformed => messages::flag_for_unit(),
            Self::NoProperty => messages::flag_for_property(),
            Self::NoPhase => messages::flag_for_phase(),
            Self::NoLimit => messages::flag_for_limit(),
            Self::Unexplained => messages::flag_for_label(),
            _ => return None,
        })
    }

    /// The reason in words.
    pub fn message(self) -> Message {
        match self {
            Self::OtherQuantity => messages::why_other_quantity(),
            Self::Deviation => messages::why_deviation(),
            Self::Statistic => messages::why_statistic(),
            Self::ColumnNumber => messages::why_column_number(),
            Self::Comment => messages::why_comment(),
            Self::Ignored => messages::why_ignored(),
            Self::Filtered => messages::why_filtered(),
            Self::BesideTable => messages::why_beside_table(),
            Self::HiddenSheet => messages::why_hidden_sheet(),
            Self::HiddenTable => messages::why_hidden_table(),
            Self::NoTable => messages::why_no_table(),
            Self::NoHead => messages::why_no_head(),
            Self::UnknownHead => messages::why_unknown_head(),
            Self::UnknownUnit => messages::why_unknown_unit(),
            Self::NoUnit => messages::why_no_unit(),
            Self::Transformed => messages::why_transformed(),
            Self::OwnTemperature => messages::why_own_temperature(),
            Self::NoProperty => messages::why_no_property(),
            Self::NoAxis => messages::why_no_axis(),
            Self::NoArgument => messages::why_no_argument(),
            Self::NoPhase => messages::why_no_phase(),
            Self::OutOfRange => messages::why_out_of_range(),
            Self::NoValue => messages::why_no_value(),
            Self::NoUncertainty => messages::why_no_uncertainty(),
            Self::Qualified => messages::why_qualified(),
            Self::Unexplained => messages::why_unexplained(),
            Self::OddStatistic => messages::why_odd_statistic(),
            Self::LikeProperty => messages::why_like_property(),
            Self::Displaced => messages::why_displaced(),
            Self::Contradicted => messages::why_contradicted(),
            Self::Limit => messages::why_limit(),
            Self::StrayLimit => messages::why_stray_limit(),
            Self::NoLimit => messages::why_no_limit(),
            Self::NotAsked => messages::why_not_asked(),
        }
    }
}

impl Ledger {
    pub(super) fn keeping(kept_cells: usize) -> Self {
        Self {
            kept_cells,
            ..Self::default()
        }
    }

    /// How many numbers were left out.
    pub fn left_out_count(&self) -> usize {
        self.left_out.iter().map(|entry| entry.count).sum()
    }

    /// How many of those may be values of a property.
    pub fn gaps(&self) -> usize {
        let gaps = self.left_out.iter().filter(|entry| entry.reason.is_gap());
        gaps.map(|entry| entry.count).sum()
    }

    /// The place of the entry for these cells, for [`Self::add`].
    pub(crate) fn entry(&mut self, sheet: Option<&str>, head: &str, reason: Reason) -> usize {
        let mut key = (sheet.map(str::to_owned), head.to_owned(), reason);
        if self.left_out.len() >= MOST_ENTRIES && !self.places.contains_key(&key) {
            key.1.clear();
        }
        *self
            .places
            .entry(key)
            .or_insert_with_key(|(sheet, head, _)| {
                self.left_out.push(LeftOut {
                    sheet: sheet.clone(),
                    head: head.clone(),
                    reason,
                    count: 0,
                    cells: Vec::new(),
                });
                self.left_out.len() - 1
            })
    }

    pub(crate) fn add(
        &mut self,
        entry: usize,
        count: usize,
        cells: impl IntoIterator<Item = Address>,
    ) {
        let entry = &mut self.left_out[entry];
        entry.count += count;
        let room = self.kept_cells - entry.cells.len();
        entry.cells.extend(cells.into_iter().take(room));
    }

    /// Takes numbers out of where they were counted, to be added elsewhere.
    pub(crate) fn withdraw(&mut self, fate: Fate, count: usize, cells: &[Address]) {
        match fate {
            Fate::Input => self.inputs -= count,
            Fate::Uncertainty => self.uncertainties -= count,
            Fate::LeftOut(_, entry) => {
                let entry = &mut self.left_out[entry];
                entry.count -= count;
                let withdrawn = BTreeSet::from_iter(cells);
                entry.cells.retain(|cell| !withdrawn.contains(cell));
            }
        }
    }

    /// Drops empty entries, and all but the first cells of the rest. No entry's place holds after this.
    pub(super) fn close(&mut self) {
        self.left_out.retain(|entry| entry.count > 0);
        for entry in &mut self.left_out {
            entry.cells.truncate(NAMED_CELLS);
        }
        self.places.clear();
    }
}
