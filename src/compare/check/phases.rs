//! The one diagnosis that is applied unasked: which phase a state on the saturation line is.

use super::allowance::GROSS_SHARE;
use super::comparison::{Comparison, Verdict};
use super::locate::Located;
use super::verdict::Judge;
use crate::fluid::Fluid;
use crate::input::data::{Reading, WrittenInputs};
use crate::quantity::{Phase, Property};
use crate::table::Presenter;

/// The share of p_s by which two good equations differ.
const BLUR_OF_LINE: f64 = 1e-3;
/// A phase that a row names holds this far across the line, as a share of p_s.
pub(super) const REACH_OF_NAME: f64 = 1e-2;

/// How many values were put on the saturation line, and why.
#[derive(Clone, Copy, Default)]
pub(super) struct Moves {
    /// As the liquid and as the vapour.
    pub by_majority: [usize; 2],
    pub by_name: usize,
}

/// Whether T and p lie on the line within their rounding, and a further share of p_s.
pub(super) fn is_on_line(written: WrittenInputs, fluid: &Fluid, blur: f64) -> bool {
    let [Some(t), Some(p)] = Property::ARGUMENTS.map(|property| written.input(property)) else {
        return false;
    };
    let ((t, t_rounding), (p, p_rounding)) = (t.argument_in_base(), p.argument_in_base());
    let range = fluid.saturation_range(Property::Temperature);
    if (range.clamp(t) - t).abs() > t_rounding {
        return false;
    }
    // "1 atm" is not anything from 0.5 to 1.5.
    let reach = p_rounding.min(GROSS_SHARE * p) + blur * p;
    let line = |t: f64| fluid.saturation_pressure(range.clamp(t));
    p + reach >= line(t - t_rounding) && p - reach <= line(t + t_rounding)
}

/// The values of one column, with what came of judging them as they stand.
pub(super) struct Column<'a> {
    pub presenter: Presenter<'a>,
    pub judge: &'a Judge<'a>,
    pub readings: &'a mut [Reading],
    pub comparisons: &'a [Comparison],
}

impl Column<'_> {
    /// Puts on the line the values that belong there, and says whether any did. With `is_insisted`,
    /// the user has named the phase, and it holds at any distance from the line.
    pub(super) fn settle(mut self, is_insisted: bool, moves: &mut Moves) -> bool {
        let by_name = self.follow_names(is_insisted);
        moves.by_name += by_name;
        let Some((side, count)) = self.follow_majority() else {
            return by_name > 0;
        };
        moves.by_majority[side] += count;
        by_name + count > 0
    }

    fn follow_names(&mut self, is_insisted: bool) -> usize {
        let mut count = 0;
        for (reading, comparison) in self.readings.iter_mut().zip(self.comparisons) {
            if let Some(phase) = reading.inputs.phase
                && comparison.is_other_phase
                && (is_insisted || is_on_line(reading.inputs, self.presenter.fluid, REACH_OF_NAME))
            {
                reading.inputs = reading.inputs.on_side(phase.saturated());
                count += 1;
            }
        }
        count
    }

    fn is_open(&self, index: usize) -> bool {
        let written = self.readings[index].inputs;
        written.lacks_phase()
            || written.phase.is_none() && is_on_line(written, self.presenter.fluid, BLUR_OF_LINE)
    }

    /// The index of the side that most values have, and how many were moved to it.
    fn follow_majority(&mut self) -> Option<(usize, usize)> {
        let all = 0..self.readings.len();
        let fails = |index: &usize| self.comparisons[*index].verdict != Verdict::Agrees;
        all.clone()
            .filter(fails)
            .find(|index| self.is_open(*index))?;
        let (open, fixed): (Vec<usize>, Vec<usize>) = all.partition(|index| self.is_open(*index));
        let misses = Phase::SIDES.map(|side| {
            let states = open
                .iter()
                .map(|index| self.readings[*index].inputs.on_side(side));
            let located = Located::at(states, self.presenter);
            let miss = |(place, index): (usize, &usize)| {
                self.judge
                    .miss(self.readings[*index].value, located.outcome(place))
            };
            open.iter().enumerate().map(miss).collect::<Vec<f64>>()
        });
        let has_majority = |side: &usize| {
            let is_its = |place: &usize| misses[*side][*place] < misses[1 - side][*place].min(1.0);
            let on_line = (0..open.len()).filter(is_its).count();
            let is_alike = |index: &&usize| self.comparisons[**index].is_condensed == (*side == 0);
            let off_line = fixed.iter().filter(is_alike).count();
            2 * on_line > open.len() && 2 * (on_line + off_line) > self.readings.len()
        };
        let side = (0..2).find(has_majority)?;
        let is_other_side = |index: usize| self.comparisons[index].is_condensed != (side == 0);
        // Where few states touch the line, one that is on the right side already is no saturated one.
        let is_column_of_line = 2 * open.len() > self.readings.len();
        let mut count = 0;
        for index in open {
            let reading = &mut self.readings[index];
            let is_unplaced = reading.inputs.lacks_phase();
            let fails = self.comparisons[index].verdict != Verdict::Agrees;
            if is_unplaced || is_other_side(index) || fails && is_column_of_line {
                reading.inputs = reading.inputs.on_side(Phase::SIDES[side]);
                count += 1;
            }
        }
        Some((side, count))
    }
}
