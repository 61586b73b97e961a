//! A row named «Среднее» or "Max" is a statistic only if the rows above it give its numbers.

use std::collections::BTreeMap;

use crate::compare::check::allowance::GROSS_SHARE;
use crate::input::Number;
use crate::input::data::{Address, Entry, Fate, Outline, Reason, Statistic, WrittenInputs};

/// A scatter may be in percent, so up to this share of the values it need not lie within their span.
const MOST_SCATTER: f64 = 0.05;

/// Those of each column of one table.
#[derive(Default)]
pub(super) struct Summaries {
    /// Of the rows since the last statistics, and of all rows.
    scopes: [BTreeMap<u32, Summary>; 2],
    is_group_closed: bool,
}

#[derive(Clone, Copy)]
struct Summary {
    count: f64,
    sum: f64,
    least: f64,
    greatest: f64,
    holds_values: bool,
}

/// A number of a row. A value has no fate yet.
#[derive(Clone, Copy)]
struct Item {
    cell: Address,
    number: Number,
    fate: Option<Fate>,
}

fn items(entry: &Entry<'_>) -> impl Iterator<Item = Item> + Clone {
    let item = |cell, number, fate| Item { cell, number, fate };
    let values = entry
        .readings
        .iter()
        .map(move |own| item(own.cell, own.value, None));
    values.chain(
        entry
            .asides
            .iter()
            .map(move |own| item(own.cell, own.number, Some(own.fate))),
    )
}

fn rounds_to(exact: f64, number: Number) -> bool {
    (exact - number.value).abs() <= (2.0 * number.half_digit()).min(GROSS_SHARE * exact.abs())
}

impl Summary {
    /// The least, the greatest and the mean value.
    fn levels(self) -> [f64; 3] {
        [self.least, self.greatest, self.sum / self.count]
    }

    /// `is_latest` tells the last group of rows from the whole table.
    fn gives(self, kind: Statistic, number: Number, is_latest: bool) -> bool {
        match kind {
            // A mean may leave out a blunder, so any value within its group will do.
            Statistic::Level => {
                is_latest && (self.least..=self.greatest).contains(&number.value)
                    || self
                        .levels()
                        .into_iter()
                        .any(|level| rounds_to(level, number))
            }
            Statistic::Scatter => {
                let span = self.greatest - self.least + number.half_digit();
                number.value.abs() <= span.max(MOST_SCATTER * self.greatest.abs())
            }
            Statistic::Total => rounds_to(self.sum, number) || number.value == self.count,
        }
    }
}

impl Summaries {
    /// For a row of statistics, each number with its fate so far and the reason to leave it out.
    pub(super) fn try_row(
        &mut self,
        entry: &Entry<'_>,
        outline: &Outline,
    ) -> Option<Vec<(Address, Option<Fate>, Reason)>> {
        let is_data = |kind: &Statistic| {
            *kind == Statistic::Level && has_own_state(entry, outline) && !self.mixes_states(entry)
        };
        let Some(kind) = entry.statistic.filter(|kind| !is_data(kind)) else {
            self.add(entry);
            return None;
        };
        self.is_group_closed = true;
        let is_alone = items(entry).count() == 1;
        let outcome = |item: Item| {
            let reason = if self.give(kind, item, is_alone) {
                Reason::Statistic
            } else {
                Reason::OddStatistic
            };
            (item.cell, item.fate, reason)
        };
        Some(items(entry).map(outcome).collect())
    }

    fn add(&mut self, entry: &Entry<'_>) {
        if std::mem::take(&mut self.is_group_closed) {
            self.scopes[0].clear();
        }
        for Item { cell, number, fate } in items(entry) {
            for scope in &mut self.scopes {
                let own = scope.entry(cell.column).or_insert(Summary {
                    count: 0.0,
                    sum: 0.0,
                    least: number.value,
                    greatest: number.value,
                    holds_values: fate.is_none(),
                });
                (own.count, own.sum) = (own.count + 1.0, own.sum + number.value);
                (own.least, own.greatest) =
                    (own.least.min(number.value), own.greatest.max(number.value));
            }
        }
    }

    /// Whether the row is, column by column, the mean or the extreme of different states, and so no state.
    fn mixes_states(&self, entry: &Entry<'_>) -> bool {
        let inputs = items(entry).filter(|item| item.fate == Some(Fate::Input));
        let values = items(entry).filter(|item| item.fate.is_none());
        let is_of_scope = |scope: &BTreeMap<u32, Summary>| {
            let varies = |item: Item| {
                scope
                    .get(&item.cell.column)
                    .is_some_and(|own| own.least < own.greatest)
            };
            let is_level = |level: usize| {
                inputs.clone().chain(values.clone()).all(|item| {
                    let own = scope.get(&item.cell.column);
                    own.is_some_and(|own| rounds_to(own.levels()[level], item.number))
                })
            };
            inputs.clone().any(varies) && (0..3).any(is_level)
        };
        !entry.readings.is_empty() && self.scopes.iter().any(is_of_scope)
    }

    /// Whether the rows above give this number. One that is alone may stand next to its label, under any head.
    fn give(&self, kind: Statistic, item: Item, is_alone: bool) -> bool {
        let gives = |column: u32, summary: Summary, is_latest: bool| {
            let is_own = column == item.cell.column;
            match item.fate {
                None => is_own && summary.gives(kind, item.number, is_latest),
                Some(Fate::Input) if !is_alone => {
                    is_own && summary.gives(kind, item.number, is_latest)
                }
                Some(Fate::Uncertainty) if !is_own => {
                    summary.holds_values
                        && summary.gives(Statistic::Scatter, item.number, is_latest)
                }
                Some(_) => summary.gives(kind, item.number, is_latest),
            }
        };
        let mut scopes = self.scopes.iter().zip([true, false]);
        matches!(item.fate, Some(Fate::LeftOut(Reason::Ignored, _)))
            || scopes.any(|(scope, is_latest)| {
                scope
                    .iter()
                    .any(|(column, summary)| gives(*column, *summary, is_latest))
            })
    }
}

/// Whether the row itself gives T or p and lacks neither, or needs neither.
fn has_own_state(entry: &Entry<'_>, outline: &Outline) -> bool {
    let has_inputs = entry.asides.iter().any(|aside| aside.fate == Fate::Input);
    let mut properties = outline.columns.iter().filter_map(|field| field.property());
    let needs_inputs = properties.any(|property| property.is_argument());
    let is_placed = entry
        .readings
        .iter()
        .any(|reading| reading.inputs != WrittenInputs::NONE);
    (has_inputs || !needs_inputs)
        && (is_placed || entry.readings.is_empty() && entry.inputs != WrittenInputs::NONE)
}
