//! Rule 3: diagnose before condemning. When most of a column is off, the simple causes are tried on
//! a sample of it. A cause that fits is named with its setting, and changes no verdict.

mod cause;
mod solution;

use std::sync::LazyLock;

use super::Tally;
use super::allowance::median;
use super::caveat::Caveats;
use super::criterion::Criterion;
use super::locate::Located;
use super::verdict::Judge;
use crate::fluid::{FLUIDS, Fluid};
use crate::input::data::{FileSummary, Reading, WrittenInputs};
use crate::quantity::{Dimension, Property, Unit, decimal};
use crate::spec::ChosenOrigin;
use crate::table::Presenter;
use cause::{CLOSE, Cause, VERY_CLOSE};

/// Columns of one file that are diagnosed.
const MOST_COLUMNS: usize = 20;
/// A cause must leave this much less of the deviation.
const LEAST_GAIN: f64 = 10.0;

static BUILT_IN_FLUIDS: LazyLock<Vec<Fluid>> = LazyLock::new(|| {
    let loaded = FLUIDS.files.iter().map(|file| Fluid::load(file.source()));
    loaded.flatten().collect()
});

pub(super) struct Doctor<'a> {
    pub presenter: Presenter<'a>,
    pub tallies: &'a [Tally],
}

impl Doctor<'_> {
    /// Returns the places among the tallies of the columns for which a cause was found.
    pub(super) fn diagnose(&self, file_summary: &FileSummary, caveats: &mut Caveats) -> Vec<usize> {
        let off = self
            .tallies
            .iter()
            .enumerate()
            .filter(|(_, tally)| is_mostly_off(tally));
        let mut diagnosed = Vec::new();
        for (index, tally) in off.take(MOST_COLUMNS) {
            if let Some(cause) = self.cause_of(tally) {
                caveats.add(cause.caveat(tally, file_summary));
                diagnosed.push(index);
            } else if let Some(caveat) = solution::caveat(self.presenter, tally) {
                caveats.add(caveat);
                diagnosed.push(index);
            }
        }
        diagnosed
    }

    fn cause_of(&self, tally: &Tally) -> Option<Cause<'static>> {
        let before = self.miss(tally, None);
        // A value with no uncertainty fails to agree for any deviation at all.
        if tally.disagreeing == 0 && before <= VERY_CLOSE {
            return None;
        }
        let mut best = self.best(
            tally,
            before,
            cause::simple(tally, self.with_power_of_ten(tally)),
        );
        if best.as_ref().map_or(before, |(_, miss)| *miss) > VERY_CLOSE {
            let fluids = BUILT_IN_FLUIDS.iter().map(Cause::Fluid);
            let known = best.map(|(cause, _)| cause);
            best = self.best(tally, before, known.into_iter().chain(fluids).collect());
        }
        let with_origin = || self.best(tally, before, vec![self.fitted_origin(tally)?]);
        best.or_else(with_origin).map(|(cause, _)| cause)
    }

    /// The given and the computed value of each sampled reading that has one.
    fn pairs(&self, tally: &Tally, presenter: Presenter<'_>) -> Vec<[f64; 2]> {
        let usual = Criterion::default();
        let judge = Judge::new(presenter, &tally.series, &usual);
        let located = Located::at(tally.sample.iter().map(|reading| reading.inputs), presenter);
        let pair = |(index, reading): (usize, &Reading)| {
            let state = judge.state(reading.value, located.outcome(index)).ok()?;
            Some([reading.value.value, judge.computed(state)])
        };
        tally.sample.iter().enumerate().filter_map(pair).collect()
    }

    fn with_power_of_ten(&self, tally: &Tally) -> Option<&'static Unit> {
        let pairs = Some(self.pairs(tally, self.presenter)).filter(|pairs| !pairs.is_empty())?;
        let power = libm::log10(median(
            pairs.iter().map(|[given, computed]| computed / given),
        ))
        .round();
        let dimension = tally.series.unit.dimension;
        (power.abs() <= 12.0 && dimension != Dimension::One && !dimension.is_share())
            .then(|| tally.series.unit.times_ten_to(power as i32))?
    }

    /// The origin that takes out the common offsets of the sheet's h and s.
    fn fitted_origin(&self, tally: &Tally) -> Option<Cause<'static>> {
        if !tally.series.property.has_origin() {
            return None;
        }
        let fluid = self.presenter.fluid;
        let presenter = Presenter {
            origin: None,
            ..self.presenter
        };
        let own = self.pairs(tally, presenter);
        // Over a narrow span, any error at all is a constant.
        let spread = |of: fn(&[f64; 2]) -> f64| {
            let values = own.iter().map(of);
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        let is_constant = spread(|[_, computed]| *computed)
            > LEAST_GAIN * spread(|[given, computed]| given - computed);
        if own.len() < 2 || !is_constant {
            return None;
        }
        let offset = |properties: &[Property]| {
            let is_its = |other: &&Tally| properties.contains(&other.series.property);
            let other = self.neighbours(tally).find(is_its)?;
            let pairs = Some(self.pairs(other, presenter)).filter(|pairs| !pairs.is_empty())?;
            let size = other.series.unit.size(fluid.kg_per_kmol());
            Some(size * median(pairs.iter().map(|[given, computed]| given - computed)))
        };
        let range = fluid.saturation_range(Property::Temperature);
        let t = range
            .within(273.15)
            .unwrap_or(f64::midpoint(range.min, range.max).round());
        let [liquid, _] = fluid.saturated_at(Property::Temperature, range.within(t)?);
        let h = liquid.get(Property::Enthalpy)
            + offset(&[Property::Enthalpy, Property::InternalEnergy]).unwrap_or(0.0);
        let s = liquid.get(Property::Entropy) + offset(&[Property::Entropy]).unwrap_or(0.0);
        let [h, s] = [(h, 3), (s, 6)]
            .map(|(value, decimals)| decimal::plain(decimal::round(value, decimals)));
        Some(Cause::Origin(format!("{t} K; {h} kJ/kg; {s} kJ/(kg K)")))
    }

    /// The columns of the same sheet, this one among them.
    fn neighbours(&self, tally: &Tally) -> impl Iterator<Item = &Tally> {
        let all = self
            .tallies
            .iter()
            .filter(|other| other.series.sheet == tally.series.sheet);
        all.filter(|other| !other.sample.is_empty())
            .take(MOST_COLUMNS)
    }

    /// A later cause must leave half of what an earlier one does.
    fn best<'f>(
        &self,
        tally: &Tally,
        before: f64,
        causes: Vec<Cause<'f>>,
    ) -> Option<(Cause<'f>, f64)> {
        let mut states: Vec<WrittenInputs> =
            tally.sample.iter().map(|reading| reading.inputs).collect();
        states.dedup();
        let mut best: Option<(Cause<'f>, f64)> = None;
        for cause in causes {
            let (most_miss, least_states) = cause.demands(&tally.series);
            let miss = self.miss(tally, Some(&cause));
            let spoils =
                |other: &Tally| self.miss(other, Some(&cause)) > self.miss(other, None).max(CLOSE);
            if states.len() >= least_states
                && miss <= most_miss
                && LEAST_GAIN * miss < before
                && best.as_ref().is_none_or(|(_, known)| 2.0 * miss < *known)
                && !(cause.is_of_whole_table() && self.neighbours(tally).any(spoils))
            {
                best = Some((cause, miss));
            }
        }
        best
    }

    /// What three quarters of the sample stay within, if the cause is so.
    fn miss(&self, tally: &Tally, cause: Option<&Cause<'_>>) -> f64 {
        let (mut presenter, mut series) = (self.presenter, tally.series.clone());
        match cause {
            Some(Cause::Unit(unit)) => series.unit = unit,
            Some(Cause::Property(property, unit)) => {
                (series.property, series.unit) = (*property, unit)
            }
            Some(Cause::Fluid(fluid)) => presenter = Presenter::new(fluid, presenter.template),
            Some(Cause::Origin(text)) => match ChosenOrigin::parse(text, presenter.fluid) {
                Ok(origin) => presenter.origin = origin,
                Err(_) => return f64::INFINITY,
            },
            _ => {}
        }
        let states = tally.sample.iter().map(|reading| match cause {
            Some(cause) => cause.moved(reading.inputs, presenter.fluid),
            None => reading.inputs,
        });
        let located = Located::at(states, presenter);
        let usual = Criterion::default();
        let judge = Judge::new(presenter, &series, &usual);
        let miss =
            |(index, reading): (usize, &Reading)| judge.miss(reading.value, located.outcome(index));
        let mut misses: Vec<f64> = tally.sample.iter().enumerate().map(miss).collect();
        misses.sort_unstable_by(f64::total_cmp);
        misses[(3 * misses.len()).div_ceil(4) - 1]
    }
}

fn is_mostly_off(tally: &Tally) -> bool {
    let is_of_values = tally.series.uncertainty_in_percent.is_none();
    is_of_values && 2 * tally.agreeing < tally.count() && !tally.sample.is_empty()
}
