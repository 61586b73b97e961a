//! What is kept of the comparisons of one series: counts, sums and a bounded number of rows.

use super::caveat::TableColumn;
use super::phases::Moves;
use super::sizes::Sizes;
use super::verdict::{Comparison, Verdict};
use crate::input::data::{Address, Ledger, Reading, Reason, Role, Series};
use crate::quantity::{Phase, Property, Unit};
use crate::state::Notes;

/// Rows that disagree which are kept when no report is wanted.
const KEPT_FAILURES: usize = 1_000;
/// Readings that are kept for a diagnosis, in each of so many first series.
const SAMPLED_READINGS: usize = 32;
const SAMPLED_SERIES: usize = 500;

pub(crate) struct Tally {
    pub series: Series,
    pub agreeing: usize,
    pub disagreeing: usize,
    /// Each reason with its count and its first cells.
    not_judged: Vec<(Reason, usize, Vec<Address>)>,
    /// Every comparison, or only the first that disagree.
    pub(super) kept: Vec<Comparison>,
    keeps_all: bool,
    /// Cells that are remembered for each reason.
    kept_cells: usize,
    /// The inputs that fix its states, each in the unit in which it first came.
    pub(super) inputs: Vec<(Property, &'static Unit)>,
    pub(super) notes: Notes,
    pub(super) has_own_uncertainty: bool,
    /// How many agree only by the user's own uncertainty.
    pub(super) leaning: usize,
    pub(super) in_other_phase: usize,
    pub(super) hidden: usize,
    deviations: Deviations,
    pub(super) moves: Moves,
    pub(super) sizes: Sizes,
    /// Its first column, and then those of that table's T and p.
    pub(super) places: Vec<TableColumn>,
    /// Readings that are spread evenly over the series: one in `sample_step`.
    pub(super) sample: Vec<Reading>,
    sample_step: usize,
}

#[derive(Default)]
struct Deviations {
    count: usize,
    sum: f64,
    absolute_sum: f64,
    largest: f64,
}

impl Tally {
    pub(super) fn new(series: Series, keeps_all: bool, kept_cells: usize) -> Self {
        Self {
            series,
            agreeing: 0,
            disagreeing: 0,
            not_judged: Vec::new(),
            kept: Vec::new(),
            keeps_all,
            kept_cells,
            inputs: Vec::new(),
            notes: Notes::default(),
            has_own_uncertainty: false,
            leaning: 0,
            in_other_phase: 0,
            hidden: 0,
            deviations: Deviations::default(),
            moves: Moves::default(),
            sizes: Sizes::default(),
            places: Vec::new(),
            sample: Vec::new(),
            sample_step: 1,
        }
    }

    /// The phase that its head names.
    pub(super) fn phase(&self) -> Option<Phase> {
        self.places.first()?.field.quantity()?.2
    }

    pub(super) fn is_tentative(&self) -> bool {
        let role = self.places.first().map(|place| place.field.role);
        matches!(
            role,
            Some(Role::Quantity {
                is_tentative: true,
                ..
            })
        )
    }

    pub(super) fn add_to_sample(&mut self, reading: &Reading) {
        if reading.series >= SAMPLED_SERIES || !self.count().is_multiple_of(self.sample_step) {
            return;
        }
        if self.sample.len() == SAMPLED_READINGS {
            self.sample = self.sample.iter().step_by(2).copied().collect();
            self.sample_step *= 2;
        }
        self.sample.push(*reading);
    }

    pub(super) fn add(&mut self, comparison: Comparison) {
        match comparison.verdict {
            Verdict::Agrees => self.agreeing += 1,
            Verdict::Disagrees => self.disagreeing += 1,
            Verdict::NotJudged(reason) => self.leave_out(reason, comparison.cell),
        }
        for given in comparison.inputs.given() {
            if self
                .inputs
                .iter()
                .all(|(known, _)| *known != given.property)
            {
                self.inputs.push((given.property, given.unit));
            }
        }
        self.sizes.add(self.series.property, &comparison);
        self.notes.0 |= comparison.notes.0;
        self.has_own_uncertainty |= !comparison.own_uncertainty.is_nan();
        self.leaning += usize::from(comparison.leans_on_own);
        self.in_other_phase += usize::from(comparison.is_other_phase);
        self.hidden += usize::from(comparison.is_hidden);
        self.deviations.add(self.deviation(&comparison));
        if self.keeps_all
            || comparison.verdict == Verdict::Disagrees && self.kept.len() < KEPT_FAILURES
        {
            self.kept.push(comparison);
        }
    }

    fn leave_out(&mut self, reason: Reason, cell: Address) {
        match self
            .not_judged
            .iter_mut()
            .find(|(known, ..)| *known == reason)
        {
            Some((_, count, cells)) => {
                *count += 1;
                cells.extend((cells.len() < self.kept_cells).then_some(cell));
            }
            None => self.not_judged.push((reason, 1, vec![cell])),
        }
    }

    pub(super) fn enter_in(&self, ledger: &mut Ledger) {
        ledger.judged += self.agreeing + self.disagreeing;
        for (reason, count, cells) in &self.not_judged {
            let entry = ledger.entry(self.series.sheet.as_deref(), &self.series.head, *reason);
            ledger.add(entry, *count, cells.iter().copied());
        }
    }

    pub(super) fn skipped(&self) -> usize {
        self.not_judged.iter().map(|(_, count, _)| count).sum()
    }

    pub(super) fn count(&self) -> usize {
        self.agreeing + self.disagreeing + self.skipped()
    }

    pub(crate) fn failures(&self) -> impl Iterator<Item = &Comparison> {
        self.kept
            .iter()
            .filter(|comparison| comparison.verdict == Verdict::Disagrees)
    }

    /// The unit of the given and computed numbers, as CSV names it.
    pub(crate) fn unit_name(&self) -> &'static str {
        if self.series.uncertainty_in_percent == Some(true) {
            "%"
        } else {
            self.series.unit.name
        }
    }

    /// Whether deviations are in the column's unit: a percentage of h or of degrees Celsius means nothing.
    pub(super) fn is_absolute(&self) -> bool {
        let property = self.series.property;
        property.has_origin()
            || matches!(property, Property::Temperature | Property::Quality)
            || self.series.uncertainty_in_percent.is_some()
    }

    /// A difference in the unit of deviations.
    pub(super) fn scaled(&self, difference: f64, comparison: &Comparison) -> f64 {
        if self.is_absolute() {
            difference
        } else {
            100.0 * difference / comparison.computed.abs()
        }
    }

    pub(super) fn deviation(&self, comparison: &Comparison) -> f64 {
        self.scaled(comparison.given.value - comparison.computed, comparison)
    }

    /// Bias, mean absolute and largest deviation; not-a-number if nothing was compared.
    pub(super) fn statistics(&self) -> [f64; 3] {
        let Deviations {
            count,
            sum,
            absolute_sum,
            largest,
        } = self.deviations;
        if count == 0 {
            [f64::NAN; 3]
        } else {
            [sum / count as f64, absolute_sum / count as f64, largest]
        }
    }
}

impl Deviations {
    fn add(&mut self, deviation: f64) {
        if !deviation.is_finite() {
            return;
        }
        self.count += 1;
        self.sum += deviation;
        self.absolute_sum += deviation.abs();
        if deviation.abs() > self.largest.abs() {
            self.largest = deviation;
        }
    }
}
