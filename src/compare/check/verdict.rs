//! Whether one value agrees. `docs/checking.md` states the rule.

use super::allowance::{Pairing, StatedError, Study, gross_bound};
use crate::input::Number;
use crate::input::data::{Address, OwnUncertainty, Reading, Reason, Series, WrittenInputs};
use crate::quantity::{Phase, Property, fold};
use crate::state::{Gap, Outcome};
use crate::state::{Notes, State};
use crate::table::{Measure, Presenter};

/// Lets a tie round either way.
const TIE: f64 = 1.0 + 1e-9;

/// What a value must meet.
#[derive(Clone, Default)]
pub(crate) struct Criterion {
    /// Whether it must agree to the last digit given, rather than within the uncertainty.
    pub is_digits: bool,
    /// The user's bounds in percent, each for one property or for all.
    pub tolerances: Vec<(Option<Property>, f64)>,
    /// Words by which the titles and labels that are not about the values are known.
    pub disregarded: Vec<String>,
}

impl Criterion {
    pub(super) fn disregards(&self, text: &str) -> bool {
        self.disregarded
            .iter()
            .any(|part| fold(text).contains(&fold(part)))
    }

    pub(super) fn tolerance(&self, property: Property) -> Option<f64> {
        let named = |wanted| self.tolerances.iter().rfind(|(own, _)| *own == wanted);
        named(Some(property))
            .or(named(None))
            .map(|(_, percent)| *percent)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    Agrees,
    Disagrees,
    NotJudged(Reason),
}

/// The numbers are in the unit of the user's column; not-a-number for none.
#[derive(Clone, Copy)]
pub(crate) struct Comparison {
    pub cell: Address,
    pub is_hidden: bool,
    pub inputs: WrittenInputs,
    pub given: Number,
    pub computed: f64,
    pub uncertainty: f64,
    pub own_uncertainty: f64,
    pub allowed: f64,
    pub verdict: Verdict,
    /// Whether it agrees only by the user's own uncertainty.
    pub leans_on_own: bool,
    /// Whether the row says liquid for a gas, or gas for a liquid.
    pub is_other_phase: bool,
    /// Whether the computed state is on the liquid's side of the saturation line.
    pub is_condensed: bool,
    pub notes: Notes,
}

/// Judges the values of one series.
pub(super) struct Judge {
    measure: Measure,
    molar_mass: f64,
    uncertainty_in_percent: Option<bool>,
    is_digits: bool,
    tolerance: Option<f64>,
}

impl Judge {
    pub(super) fn new(presenter: Presenter<'_>, series: &Series, criterion: &Criterion) -> Self {
        Self {
            measure: presenter.measure_in(series.unit, series.property, series.side),
            molar_mass: presenter.fluid.kg_per_kmol(),
            uncertainty_in_percent: series.uncertainty_in_percent,
            // A stated uncertainty has none of its own.
            is_digits: criterion.is_digits || series.uncertainty_in_percent.is_some(),
            tolerance: criterion.tolerance(series.property),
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

    pub(super) fn compare(
        &self,
        reading: &Reading,
        outcome: Result<Outcome<'_>, Reason>,
        study: &Study,
    ) -> Comparison {
        let mut comparison = Comparison {
            cell: reading.cell,
            is_hidden: reading.is_hidden,
            inputs: reading.inputs,
            given: reading.value,
            computed: f64::NAN,
            uncertainty: f64::NAN,
            own_uncertainty: f64::NAN,
            allowed: f64::NAN,
            verdict: Verdict::NotJudged(Reason::NoValue),
            leans_on_own: false,
            is_other_phase: false,
            is_condensed: false,
            notes: outcome.map_or(Notes::default(), |outcome| outcome.first().notes),
        };
        match self.state(reading.value, outcome) {
            Ok(state) => self.judge(&mut comparison, reading, state, study),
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
        let (computed, stated) = (pairing.computed, self.stated_uncertainty(state));
        let given = if self.is_rounded_to_own(reading) {
            reading.value
        } else {
            study.resolved(&pairing)
        };
        let deviation = (given.value - computed).abs();
        let (magnitude, gross) = (
            self.magnitude(state, computed),
            self.gross(state, study.largest),
        );
        let own = reading
            .own
            .filter(|_| {
                !self.is_digits && self.tolerance.is_none() && !study.is_deviation(&pairing)
            })
            .map(|own| own.number.value * self.scale_of(own, given));
        let base = match self.tolerance {
            Some(percent) => magnitude * percent / 100.0,
            None if self.is_digits => 0.0,
            None => pairing.uncertainty,
        };
        let allowance = |own: f64| {
            let earned = libm::hypot(base, own) + given.half_digit() * TIE;
            earned
                .min(base + gross)
                .max(self.numerical_floor(state) * magnitude)
        };
        let mut allowed = allowance(own.unwrap_or(0.0));
        let has_bound = self.is_digits || self.tolerance.is_some() || !stated.is_nan();
        let offset = study.offset_at(state.t());
        comparison.verdict = if deviation <= allowed {
            Verdict::Agrees
        } else if has_bound {
            Verdict::Disagrees
        } else if (given.value - computed - offset).abs() > gross {
            allowed = gross;
            Verdict::Disagrees
        } else {
            allowed = f64::NAN;
            Verdict::NotJudged(Reason::NoUncertainty)
        };
        comparison.leans_on_own =
            comparison.verdict == Verdict::Agrees && deviation > allowance(0.0);
        comparison.is_other_phase = matches!(
            (comparison.inputs.phase, state.phase),
            (Some(Phase::Liquid), Phase::Gas) | (Some(Phase::Gas), Phase::Liquid)
        );
        comparison.is_condensed = state.phase.is_condensed();
        (
            comparison.given,
            comparison.computed,
            comparison.uncertainty,
        ) = (given, computed, stated);
        (comparison.own_uncertainty, comparison.allowed) = (own.unwrap_or(f64::NAN), allowed);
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

    /// Units of the column in one of the table's own uncertainty.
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
