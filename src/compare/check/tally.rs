//! What is kept of the comparisons of one series: counts, sums and a bounded number of rows.

use super::caveat::TableColumn;
use super::comparison::{Comparison, Verdict};
use super::keeping::{Keeper, Keeping};
use super::phases::Moves;
use super::sizes::Sizes;
use crate::input::data::{Address, Ledger, Reading, Reason, Role, Series};
use crate::quantity::{Phase, Property, Unit};
use crate::state::Notes;

/// Readings that are kept for a diagnosis, in each of so many first series.
const SAMPLED_READINGS: usize = 32;
const SAMPLED_SERIES: usize = 500;

pub(crate) struct Tally {
    pub series: Series,
    pub agreeing: usize,
    pub disagreeing: usize,
    /// Each reason with its count and its first cells.
    not_judged: Vec<(Reason, usize, Vec<Address>)>,
    /// Every comparison, or only the first that disagree or have a limit.
    pub(super) kept: Vec<Comparison>,
    /// Cells that are remembered for each reason.
    kept_cells: usize,
    /// The inputs that fix its states, each in the unit in which it first came.
    pub(super) inputs: Vec<(Property, &'static Unit)>,
    pub(super) notes: Notes,
    /// The decimals of its first value.
    pub(super) first_decimals: Option<i32>,
    pub(super) has_own_uncertainty: bool,
    /// How many rows give their T an uncertainty, and how many their p.
    pub(super) with_argument_uncertainties: [usize; 2],
    /// Whether its values are held to a limit of permissible error, and whether the table gives that.
    pub has_limit: bool,
    pub(super) has_own_limit: bool,
    is_bound_in_unit: bool,
    /// How many were judged by a limit that is under three times the reference's uncertainty, or where that is unknown.
    pub(super) weak_references: usize,
    pub(super) unrated_references: usize,
    /// How many agree with a published value, and not with the computed one.
    pub(super) published: usize,
    /// How many agree only by the table's own uncertainties.
    pub(super) leaning: usize,
    pub(super) in_other_phase: usize,
    pub(super) hidden: usize,
    /// In percent, and in the unit of the column.
    deviations: [Deviations; 2],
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
    pub(super) fn new(series: Series, kept_cells: usize) -> Self {
        Self {
            series,
            agreeing: 0,
            disagreeing: 0,
            not_judged: Vec::new(),
            kept: Vec::new(),
            kept_cells,
            inputs: Vec::new(),
            notes: Notes::default(),
            first_decimals: None,
            has_own_uncertainty: false,
            with_argument_uncertainties: [0; 2],
            has_limit: false,
            has_own_limit: false,
            is_bound_in_unit: false,
            weak_references: 0,
            unrated_references: 0,
            published: 0,
            leaning: 0,
            in_other_phase: 0,
            hidden: 0,
            deviations: Default::default(),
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

    pub(super) fn add(&mut self, comparison: Comparison, keeper: &mut Keeper) {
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
        self.first_decimals.get_or_insert(comparison.given.decimals);
        self.notes.0 |= comparison.notes.0;
        self.has_own_uncertainty |= !comparison.own_uncertainty.is_nan();
        self.leaning += usize::from(comparison.leans_on_own);
        self.in_other_phase += usize::from(comparison.is_other_phase);
        self.hidden += usize::from(comparison.is_hidden);
        self.published += usize::from(comparison.is_published);
        self.add_bounds(&comparison);
        self.deviations[0].add(100.0 * comparison.error() / comparison.computed.abs());
        self.deviations[1].add(comparison.error());
        if is_kept(&comparison, [self.count(), self.disagreeing], keeper.level) {
            // Doubling would reserve hundreds of megabytes that are never used.
            if self.kept.len() == self.kept.capacity() {
                self.kept.reserve_exact(1 + self.kept.len() / 8);
            }
            self.kept.push(comparison);
            keeper.count += 1;
        }
    }

    pub(super) fn keep_only(&mut self, level: Keeping) {
        let (mut rows, mut failures) = (0, 0);
        self.kept.retain(|comparison| {
            rows += 1;
            failures += usize::from(comparison.verdict == Verdict::Disagrees);
            is_kept(comparison, [rows, failures], level)
        });
        self.kept.shrink_to_fit();
    }

    fn add_bounds(&mut self, comparison: &Comparison) {
        for (count, size) in self
            .with_argument_uncertainties
            .iter_mut()
            .zip(comparison.argument_uncertainties)
        {
            *count += usize::from(size > 0.0);
        }
        self.has_limit |= comparison.has_limit();
        self.has_own_limit |= comparison.has_own_limit;
        self.is_bound_in_unit |= comparison.is_bound_in_unit;
        if comparison.has_limit() && !comparison.allowed.is_nan() {
            self.weak_references += usize::from(comparison.has_weak_reference());
            self.unrated_references += usize::from(comparison.uncertainty.is_nan());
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

    pub(super) fn skipped_for(&self, reason: Reason) -> usize {
        let entry = self.not_judged.iter().find(|(own, ..)| *own == reason);
        entry.map_or(0, |(_, count, _)| *count)
    }

    pub(super) fn count(&self) -> usize {
        self.agreeing + self.disagreeing + self.skipped()
    }

    pub(crate) fn failures(&self) -> impl Iterator<Item = &Comparison> + Clone {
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

    /// Whether a record shows errors in the column's unit, as it does beside a bound in a unit.
    pub(super) fn is_absolute(&self) -> bool {
        self.is_bound_in_unit || self.has_no_percentage()
    }

    /// A percentage of h or of degrees Celsius means nothing.
    pub(super) fn has_no_percentage(&self) -> bool {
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
        self.scaled(comparison.error(), comparison)
    }

    /// Bias, mean absolute and largest deviation; not-a-number if nothing was compared.
    pub(super) fn statistics(&self, is_absolute: bool) -> [f64; 3] {
        let Deviations {
            count,
            sum,
            absolute_sum,
            largest,
        } = self.deviations[usize::from(is_absolute)];
        if count == 0 {
            [f64::NAN; 3]
        } else {
            [sum / count as f64, absolute_sum / count as f64, largest]
        }
    }
}

/// `rows` and `failures` count those of its series up to and including this comparison.
fn is_kept(comparison: &Comparison, [rows, failures]: [usize; 2], level: Keeping) -> bool {
    level.rows_of_series().is_none_or(|most| {
        let is_early_failure = comparison.verdict == Verdict::Disagrees && failures <= most;
        is_early_failure || comparison.has_limit() && rows <= most
    })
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
