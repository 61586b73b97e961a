//! Rule 1: doubt counts against a pass. A head or a label is not enough to let a number off: the last
//! step, here, tries each one against the table's values and the properties of its row's state.

mod corrections;
mod displaced;
mod likeness;
mod statistics;

use super::caveat::{Caveat, Caveats, Kind, TableColumn};
use super::locate::Located;
use super::messages;
use super::waiting::{Waiting, WaitingRow};
use crate::input::data::{
    Aside, Entry, Fate, Field, FileSummary, Outline, Reason, Role, WrittenInputs,
};
use crate::quantity::Phase;
use crate::state::{Pair, State};
use crate::table::Presenter;
use corrections::Corrections;
use displaced::Spans;
use likeness::{Likeness, Watch};
use statistics::Summaries;

#[derive(Default)]
pub(super) struct Leftovers {
    /// These three are of the table in hand.
    summaries: Summaries,
    spans: Spans,
    /// In the order of their columns. The numbers of one column may meet several fates.
    watches: Vec<((u32, Fate), Watch)>,
    corrections: Corrections,
    likenesses: Vec<(TableColumn, Likeness)>,
    remarks: Caveats,
}

impl Leftovers {
    /// Remembers so many of the cells that meet each fate.
    pub(super) fn keeping(kept_cells: usize) -> Self {
        let mut leftovers = Self::default();
        leftovers.corrections.kept_cells = kept_cells;
        leftovers
    }

    /// Takes a row that sums up others, or is named so and has no state. Any other is to be judged.
    pub(super) fn takes_as_statistic(&mut self, entry: &Entry<'_>, outline: &Outline) -> bool {
        let Some(numbers) = self.summaries.try_row(entry, outline) else {
            return false;
        };
        for (cell, fate, reason) in numbers {
            self.corrections
                .add((&outline.sheet, ""), fate, reason, (1, &[cell]));
        }
        true
    }

    pub(super) fn try_rows(
        &mut self,
        waiting: &Waiting,
        outline: &Outline,
        presenter: Presenter<'_>,
    ) {
        self.spans.add(waiting);
        let located = Located::at(waiting.rows().flat_map(|row| states_of(&row)), presenter);
        let mut remarks = waiting.remarks.iter().peekable();
        for (index, row) in waiting.rows().enumerate() {
            while let Some((_, remark)) = remarks.next_if(|(own, _)| *own == index) {
                if self.spans.may_hold_value(remark, &row) {
                    self.remarks.add(Caveat {
                        kind: Kind::Contradiction,
                        sheet: outline.sheet.clone(),
                        message: messages::value_in_words(remark),
                        setting: None,
                    });
                }
            }
            let states = [0, 1].map(|side| state_at(&located, 2 * index + side));
            for aside in row.asides {
                if is_tried(aside) && self.spans.is_displaced(aside, &row) {
                    let head = field(outline, aside.column).head;
                    let cells = (1, &[aside.cell][..]);
                    self.corrections.add(
                        (&outline.sheet, &head),
                        Some(aside.fate),
                        Reason::Displaced,
                        cells,
                    );
                } else if is_tried(aside) && aside.fate != Fate::Input {
                    self.watch(aside, outline, presenter)
                        .try_number(aside, states);
                }
            }
        }
    }

    fn watch(&mut self, aside: &Aside, outline: &Outline, presenter: Presenter<'_>) -> &mut Watch {
        let key = (aside.column, aside.fate);
        let first = self
            .watches
            .partition_point(|((column, _), _)| *column < aside.column);
        let mut own = self.watches[first..]
            .iter()
            .take_while(|((column, _), _)| *column == aside.column);
        let step = own.position(|(known, _)| *known == key);
        if step.is_none() {
            let (field, kept_cells) = (field(outline, aside.column), self.corrections.kept_cells);
            let watch = Watch::new(aside, &field, outline, presenter, kept_cells);
            self.watches.insert(first, (key, watch));
        }
        &mut self.watches[first + step.unwrap_or(0)].1
    }

    pub(super) fn finish_table(&mut self, outline: &Outline) {
        (self.summaries, self.spans) = Default::default();
        for ((column, fate), mut watch) in self.watches.drain(..) {
            let place = TableColumn {
                sheet: outline.sheet.clone(),
                field: field(outline, column),
            };
            let mut correct = |reason, watch: &Watch| {
                self.corrections.add(
                    (&place.sheet, &place.field.head),
                    Some(fate),
                    reason,
                    watch.cells(),
                );
            };
            if matches!(fate, Fate::LeftOut(Reason::UnknownHead, _)) && watch.restates_an_argument()
            {
                correct(Reason::OtherQuantity, &watch);
            } else if let Some(likeness) = watch.take_likeness() {
                if !fate.is_gap() {
                    correct(Reason::LikeProperty, &watch);
                }
                self.likenesses.push((place, likeness));
            }
        }
    }

    pub(super) fn enter_in(self, file_summary: &mut FileSummary, caveats: &mut Caveats) {
        self.corrections.enter_in(&mut file_summary.ledger);
        for remark in self.remarks.all() {
            caveats.add(remark.clone());
        }
        for (place, Likeness { measure, phase, .. }) in self.likenesses {
            caveats.add(Caveat {
                kind: Kind::Cause,
                message: messages::like_property(place.name(), measure.property, measure.unit),
                setting: Some(place.naming((measure.property, phase), measure.unit, file_summary)),
                sheet: place.sheet,
            });
        }
    }
}

/// What the user has left out is not doubted.
fn is_tried(aside: &Aside) -> bool {
    !matches!(aside.fate, Fate::LeftOut(Reason::Ignored, _))
}

/// A number may stand under no head.
fn field(outline: &Outline, index: u32) -> Field {
    outline.field(index).cloned().unwrap_or(Field {
        index,
        head: String::new(),
        unit: None,
        has_other_unit: false,
        role: Role::Other,
    })
}

fn state_at(located: &Located, index: usize) -> Option<&State> {
    located.outcome(index).ok()?.states().ok()?.first()
}

/// The states that a number left out of this row may be of: on the saturation line there are two.
fn states_of(row: &WaitingRow<'_>) -> [WrittenInputs; 2] {
    if row.asides.iter().all(|aside| aside.fate == Fate::Input) {
        return [WrittenInputs::NONE; 2];
    }
    let own = row.inputs;
    let mut of_values = row.readings.iter().map(|reading| reading.inputs);
    match of_values.find(|written| *written != WrittenInputs::NONE) {
        _ if own.is_pair() && own.pair == Pair::TemperaturePressure && own.phase.is_none() => {
            [own; 2]
        }
        Some(on_line) if !on_line.is_pair() => Phase::SIDES.map(|side| on_line.on_side(side)),
        of_value => [of_value.unwrap_or(own); 2],
    }
}
