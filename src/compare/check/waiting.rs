//! Rows of one table that wait to be judged together.

use std::ops::Range;

use crate::input::data::{Aside, Entry, Reading, WrittenInputs};
use crate::state::BLOCK;

#[derive(Default)]
pub(super) struct Waiting {
    /// Each with its places in the three lists below.
    rows: Vec<(WrittenInputs, [Range<usize>; 3])>,
    pub readings: Vec<Reading>,
    asides: Vec<Aside>,
    missing: Vec<(usize, bool)>,
    /// The labels of rows that lack a value, each with the index of its row.
    pub remarks: Vec<(usize, String)>,
}

/// As in [`Entry`].
pub(super) struct WaitingRow<'a> {
    pub inputs: WrittenInputs,
    pub readings: &'a [Reading],
    pub asides: &'a [Aside],
    pub missing: &'a [(usize, bool)],
}

fn appended<T>(list: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Range<usize> {
    let start = list.len();
    list.extend(items);
    start..list.len()
}

impl Waiting {
    /// `readings` are those of the entry that are to be judged, and `is_heard` picks its labels.
    pub(super) fn push(
        &mut self,
        entry: &Entry<'_>,
        readings: impl IntoIterator<Item = Reading>,
        is_heard: impl Fn(&str) -> bool,
    ) {
        let places = [
            appended(&mut self.readings, readings),
            appended(&mut self.asides, entry.asides.iter().copied()),
            appended(&mut self.missing, entry.missing.iter().copied()),
        ];
        let remarks = entry.labels.iter().filter(|(_, label)| {
            !entry.missing.is_empty() && label.contains(char::is_numeric) && is_heard(label)
        });
        self.remarks
            .extend(remarks.map(|(_, label)| (self.rows.len(), (*label).to_owned())));
        self.rows.push((entry.inputs, places));
    }

    pub(super) fn is_full(&self) -> bool {
        let cells = self.readings.len() + self.asides.len() + self.missing.len();
        self.rows.len() >= BLOCK || cells >= 8 * BLOCK
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = WaitingRow<'_>> {
        self.rows
            .iter()
            .map(|(written, [readings, asides, missing])| WaitingRow {
                inputs: *written,
                readings: &self.readings[readings.clone()],
                asides: &self.asides[asides.clone()],
                missing: &self.missing[missing.clone()],
            })
    }

    pub(super) fn clear(&mut self) {
        self.rows.clear();
        self.readings.clear();
        self.asides.clear();
        self.missing.clear();
        self.remarks.clear();
    }
}
