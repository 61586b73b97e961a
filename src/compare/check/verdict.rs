//! Whether one value agrees. `docs/checking.md` states the rule.

use super::Criterion;
use super::allowance::{Pairing, StatedError, Study, gross_bound};
use super::comparison::{Comparison, Verdict};
use crate::compare::control::Differences;
use crate::compare::{Bound, TIE};
use crate::input::Number;
use crate::input::data::{OwnLimit, OwnUncertainty, Reading, Reason, Series};
use crate::quantity::{Phase, Property};
use crate::state::{Gap, Note, Notes, Outcome, State};
use crate::table::{Measure, Presenter};

/// A "limit" of so many gross bounds, half of the value, is a bound on the value itself and not on its error.
const MOST_LIMIT_IN_GROSS_BOUNDS: f64 = 5.0;

/// Judges the values of one series.
pub(super) struct Judge<'a> {
    measure: Measure,
    molar_mass: f64,
    uncertainty_in_percent: Option<bool>,
    is_digits: bool,
    declared: &'a Differences,
    tolerance: Option<&'a Bound>,
    limit: Option<&'a Bound>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(presenter: Presenter<'_>, series: &Series, criterion: &'a Criterion) -> Self {
        let is_of_values = series.uncertainty_in_percent.is_none();
        let tolerance = criterion.tolerances.of(series.property);
        Self {
            measure: presenter.measure_in(series.unit, series.property, series.side),
            molar_mass: presenter.fluid.kg_per_kmol(),
            uncertainty_in_percent: series.uncertainty_in_percent,
            // A stated uncertainty has none of its own.
            is_digits: criterion.is_digits || !is_of_values,
            declared: &criterion.declared,
            tolerance: tolerance.filter(|bound| is_of_values || !bound.is_in_unit()),
            limit: criterion
                .limits
                .of(series.property)
                .filter(|_| is_of_values),
        }
    }

    /// The state that a value is of, or why there is none with a computed value.
    pub(super) fn state<'s>(
        &self,
        given: Number,
        outcome: Result<Outcome<'s>, Reason>,
    ) -> Result<&'s State, Reason> {
        let states = outcome?.states().map_err(|gap| match gap {
            Gap::OutOfRange(_) | Gap::LeavesRange(_) => Reason::OutOfRange,
            _ => Reason::NoValue,
        })?;
        // Of two states that fit the inputs, the table means the one that its value is of.
        let miss = |state: &State| (self.computed(state) - given.value).abs();
        let state = match states {
            [one, other] if miss(other) < miss(one) => other,
            _ => &states[0],
        };
        self.computed(state)
            .is_finite()
            .then_some(state)
            .ok_or(Reason::NoValue)
    }

    /// The deviation as a share of the gross bound; infinite if there is no computed value.
    pub(super) fn miss(&self, given: Number, outcome: Result<Outcome<'_>, Reason>) -> f64 {
        let share = |state| (given.value - self.computed(state)).abs() / self.gross(state, 0.0);
        self.state(given, outcome).map_or(f64::INFINITY, share)
    }

    pub(super) fn pairing(&self, reading: &Reading, state: &State) -> Pairing {
        let error = reading.own.filter(|own| own.may_be_deviation);
        Pairing {
            given: reading.value,
            computed: self.computed(state),
            // `max` makes a missing uncertainty zero.
            uncertainty: self.stated_uncertainty(state).max(0.0),
            temperature: state.t(),
            is_condensed: state.phase.is_condensed(),
            error: error.map(|own| StatedError {
                written: own.number,
                scale: self.scale_of(own, reading.value),
            }),
        }
    }

    /// `budgeted` is the outcome with the shares of the row's own U(t) and U(p), if it has them.
    pub(super) fn compare(
        &self,
        reading: &Reading,
        outcome: Result<Outcome<'_>, Reason>,
        budgeted: Option<Outcome<'_>>,
        study: &Study,
    ) -> Comparison {
        let fullest = budgeted.map_or(outcome, Ok);
        let is_own_limit_in_unit =
            matches!(reading.limit, OwnLimit::Stated(own) if own.unit.is_some());
        let mut comparison = Comparison {
            cell: reading.cell,
            is_hidden: reading.is_hidden,
            inputs: reading.inputs,
            given: reading.value,
            computed: f64::NAN,
            uncertainty: f64::NAN,
            own_uncertainty: f64::NAN,
            argument_uncertainties: budgeted.map_or([0.0; 2], |_| reading.argument_uncertainties),
            allowed: f64::NAN,
            has_given_limit: self.limit.is_some(),
            has_own_limit: !matches!(reading.limit, OwnLimit::Unstated),
            is_bound_in_unit: is_own_limit_in_unit
                || self.limit.or(self.tolerance).is_some_and(Bound::is_in_unit),
            is_published: false,
            verdict: Verdict::NotJudged(Reason::NoValue),
            leans_on_own: false,
            is_other_phase: false,
            is_condensed: false,
            notes: fullest.map_or(Notes::default(), |outcome| outcome.first().notes),
        };
        match self.state(reading.value, outcome) {
            Ok(state) => {
                let budgeted = self.state(reading.value, fullest).unwrap_or(state);
                comparison.uncertainty = self.stated_uncertainty(budgeted);
                self.judge(&mut comparison, reading, state, study);
            }
            Err(reason) => comparison.verdict = Verdict::NotJudged(reason),
        }
        comparison
    }

    pub(super) fn computed(&self, state: &State) -> f64 {
        match self.uncertainty_in_percent {
            None => self.measure.value(state),
            Some(true) => state.percent_uncertainty(self.measure.property),
            Some(false) => self.measure.absolute_uncertainty(state),
        }
    }

    /// Not-a-number for none.
    fn stated_uncertainty(&self, state: &State) -> f64 {
        match self.uncertainty_in_percent {
            None => self.measure.absolute_uncertainty(state),
            Some(_) => f64::NAN,
        }
    }

    /// In the unit of the column, as `largest` is.
    fn gross(&self, state: &State, largest: f64) -> f64 {
        /// Uncertainties are printed with one digit, so only a zero is gross.
        const OF_UNCERTAINTY: f64 = 0.999;
        if self.uncertainty_in_percent.is_some() {
            return OF_UNCERTAINTY * self.computed(state);
        }
        let size = self.measure.unit.size(self.molar_mass);
        gross_bound(
            self.measure.property,
            state,
            self.molar_mass,
            largest * size,
        ) / size
    }

    fn judge(&self, comparison: &mut Comparison, reading: &Reading, state: &State, study: &Study) {
        let pairing = self.pairing(reading, state);
        comparison.computed = pairing.computed;
        comparison.given = if self.is_rounded_to_own(reading) {
            reading.value
        } else {
            study.resolved(&pairing)
        };
        // Beside a limit, a column headed «погрешность» is the error itself.
        let is_uncertainty = |own: &OwnUncertainty| {
            !(study.is_deviation(&pairing) || own.may_be_deviation && comparison.has_limit())
        };
        let own = reading.own.filter(is_uncertainty);
        let own = own.filter(|_| comparison.has_limit() || self.is_by_uncertainty());
        comparison.own_uncertainty = own.map_or(f64::NAN, |own| {
            own.number.value * self.scale_of(own, comparison.given)
        });
        comparison.is_other_phase = matches!(
            (comparison.inputs.phase, state.phase),
            (Some(Phase::Liquid), Phase::Gas) | (Some(Phase::Gas), Phase::Liquid)
        );
        comparison.is_condensed = state.phase.is_condensed();
        if comparison.has_limit() {
            self.judge_by_limit(comparison, reading.limit, state, study);
        } else {
            self.judge_by_allowance(comparison, state, study);
        }
    }

    fn is_by_uncertainty(&self) -> bool {
        !self.is_digits && self.tolerance.is_none()
    }

    /// The simple acceptance of a calibration: the error against the limit, with nothing added.
    fn judge_by_limit(
        &self,
        comparison: &mut Comparison,
        own: OwnLimit,
        state: &State,
        study: &Study,
    ) {
        let magnitude = self.magnitude(state, comparison.computed);
        let given = self
            .limit
            .map(|bound| bound.size_in(self.measure.unit, self.molar_mass, magnitude));
        let own = match own {
            OwnLimit::Stated(OwnUncertainty { number, unit, .. }) => Some(match unit {
                Some(unit) => unit.difference_in(self.measure.unit, number.value, self.molar_mass),
                None => magnitude * number.value / 100.0,
            }),
            _ => None,
        };
        let own = own
            .filter(|size| *size < MOST_LIMIT_IN_GROSS_BOUNDS * self.gross(state, study.largest));
        let Some(mut limit) = given.into_iter().chain(own).reduce(f64::min) else {
            comparison.verdict = Verdict::NotJudged(Reason::NoLimit);
            return;
        };
        // A test of digits or a tolerance that the user has asked for must be met too.
        if !self.is_by_uncertainty() {
            limit = limit.min(self.allowance(comparison, state, study, false));
        }
        comparison.allowed = limit;
        comparison.verdict = if comparison.error().abs() <= limit {
            Verdict::Agrees
        } else {
            Verdict::Disagrees
        };
    }

    fn judge_by_allowance(&self, comparison: &mut Comparison, state: &State, study: &Study) {
        let (error, gross) = (comparison.error(), self.gross(state, study.largest));
        // If the formula states no uncertainty, that from the inputs alone can pass a value, but cannot fail it.
        let is_whole =
            !comparison.uncertainty.is_nan() && !comparison.notes.contains(Note::InputsOnly);
        let has_bound = !self.is_by_uncertainty() || is_whole;
        comparison.allowed = self.allowance(comparison, state, study, true);
        comparison.verdict = if error.abs() <= comparison.allowed {
            comparison.leans_on_own = error.abs() > self.allowance(comparison, state, study, false);
            Verdict::Agrees
        } else if self.takes_published(comparison, state) {
            Verdict::Agrees
        } else if has_bound {
            Verdict::Disagrees
        } else if (error - study.offset_at(state.t())).abs() > gross {
            comparison.allowed = gross;
            Verdict::Disagrees
        } else {
            comparison.allowed = f64::NAN;
            Verdict::NotJudged(Reason::NoUncertainty)
        };
    }

    /// The error that agrees. `counts_own` adds the table's own uncertainties: of the value, and of T and p.
    fn allowance(
        &self,
        comparison: &Comparison,
        state: &State,
        study: &Study,
        counts_own: bool,
    ) -> f64 {
        let magnitude = self.magnitude(state, comparison.computed);
        // A row's own U(t) may be less than the one for all rows, and holds over it. `max` makes a
        // missing uncertainty zero.
        let base = match self.tolerance {
            Some(bound) => bound.size_in(self.measure.unit, self.molar_mass, magnitude),
            None if self.is_digits => 0.0,
            None => self
                .stated_uncertainty(state)
                .min(comparison.uncertainty)
                .max(0.0),
        };
        let combined = if counts_own && self.is_by_uncertainty() {
            libm::hypot(
                comparison.uncertainty.max(base),
                comparison.own_uncertainty.max(0.0),
            )
        } else {
            base
        };
        (combined + comparison.given.half_digit() * TIE)
            .min(base + self.gross(state, study.largest))
            .max(self.numerical_floor(state) * magnitude)
    }

    /// Takes the published value for the reference, if ours has a declared difference from it and the given one has its digits.
    fn takes_published(&self, comparison: &mut Comparison, state: &State) -> bool {
        let declared = self.declared.at(state, self.measure.property);
        let Some(declared) = declared.filter(|_| self.uncertainty_in_percent.is_none()) else {
            return false;
        };
        let published = comparison.computed + declared.shift / self.measure.size();
        let allowed = comparison
            .allowed
            .max(declared.half_digit / self.measure.size() * TIE);
        comparison.is_published = (comparison.given.value - published).abs() <= allowed;
        if comparison.is_published {
            (comparison.computed, comparison.allowed) = (published, allowed);
        }
        comparison.is_published
    }

    /// Whether the last digit is within the value's own uncertainty, so that the column's digits need not hold for it.
    fn is_rounded_to_own(&self, reading: &Reading) -> bool {
        reading.own.is_some_and(|own| {
            let size = own.number.value * self.scale_of(own, reading.value);
            size >= 2.0 * reading.value.half_digit()
        })
    }

    /// That of which a percentage is taken. For a temperature it is the absolute one.
    fn magnitude(&self, state: &State, computed: f64) -> f64 {
        if self.measure.unit.has_offset() && self.uncertainty_in_percent.is_none() {
            state.t() / self.measure.unit.size(self.molar_mass)
        } else {
            computed.abs()
        }
    }

    /// The factor that converts the table's own uncertainty to the unit of the column.
    fn scale_of(&self, own: OwnUncertainty, given: Number) -> f64 {
        match own.unit {
            Some(unit) => unit.size(self.molar_mass) / self.measure.unit.size(self.molar_mass),
            None => given.value.abs() / 100.0,
        }
    }

    /// The share of a value to which the equations are solved; no test asks for more. Rounding grows
    /// as (c_p/c_v)², and shows within about 0.1 K of the critical point.
    fn numerical_floor(&self, state: &State) -> f64 {
        const LEAST: f64 = 1e-9;
        const MOST: f64 = 1e-2;
        let ratio =
            state.get(Property::IsobaricHeatCapacity) / state.get(Property::IsochoricHeatCapacity);
        if ratio.is_nan() {
            LEAST
        } else {
            (1e-13 * ratio * ratio).clamp(LEAST, MOST)
        }
    }
}
