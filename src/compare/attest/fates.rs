//! The share of a file's ledger that only the questions can decide: which numbers were answers.

use std::collections::BTreeMap;

use crate::input::data::{Address, Entry, Held, Ledger, Reading, Reason, Series};

/// Cells that are remembered for each column and reason; the ledger names no more.
const KEPT_CELLS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Answer,
    Input,
}

/// What each cell of one row was taken for.
pub(super) type Uses = BTreeMap<Address, Use>;

#[derive(Default)]
pub(super) struct Fates {
    judged: usize,
    /// Numbers that the reader of tables took for values and that fix a state, and the other way round.
    more_inputs: usize,
    fewer_inputs: usize,
    /// By the index of a series: each reason with its count and its first cells.
    left_out: BTreeMap<usize, Vec<(Reason, usize, Vec<Address>)>>,
}

impl Fates {
    pub(super) fn add_row(&mut self, entry: &Entry<'_>, readings: &[Reading], uses: &Uses) {
        for reading in readings {
            match uses.get(&reading.cell) {
                Some(Use::Answer) => self.judged += 1,
                Some(Use::Input) => self.more_inputs += 1,
                None => self.leave_out(reading, Reason::NotAsked),
            }
        }
        for (held, reading) in &entry.other_cells {
            if *held == Held::Input && uses.get(&reading.cell) == Some(&Use::Answer) {
                self.fewer_inputs += 1;
                self.judged += 1;
            }
        }
    }

    pub(super) fn leave_out(&mut self, reading: &Reading, reason: Reason) {
        let reasons = self.left_out.entry(reading.series).or_default();
        match reasons.iter_mut().find(|(own, ..)| *own == reason) {
            Some((_, count, cells)) => {
                *count += 1;
                cells.extend((cells.len() < KEPT_CELLS).then_some(reading.cell));
            }
            None => reasons.push((reason, 1, vec![reading.cell])),
        }
    }

    pub(super) fn enter_in(self, ledger: &mut Ledger, series: &[Series]) {
        ledger.judged += self.judged;
        ledger.inputs = ledger.inputs + self.more_inputs - self.fewer_inputs;
        for (index, reasons) in self.left_out {
            for (reason, count, cells) in reasons {
                let entry =
                    ledger.entry(series[index].sheet.as_deref(), &series[index].head, reason);
                ledger.add(entry, count, cells);
            }
        }
    }
}
