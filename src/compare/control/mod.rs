//! `verify`: every published figure, computed afresh, and the audit of each equation.

pub(crate) mod audit;
pub(crate) mod data;
mod declared;
mod details;
mod published;
mod record;

use rayon::prelude::*;

use crate::error::Result;
use crate::fluid::{Control, Declared, Finding, Fluid};
use crate::progress::{self, Progress};
use crate::quantity::decimal;
use crate::spec::Template;
use crate::state::{Gap, Note, Pair, State};
use crate::table::{Measure, Presenter};
pub(crate) use declared::Differences;
pub(super) use published::Published;
pub(crate) use record::VerificationRecord;

/// All that is found of one fluid, in no language yet.
pub(crate) struct VerifiedFluid<'f> {
    pub fluid: &'f Fluid,
    sets: Vec<Set<'f>>,
    pub audit: Vec<Finding>,
}

/// The figures of one source.
pub(super) struct Set<'f> {
    pub control: &'f Control,
    pub comparisons: Vec<Comparison>,
}

/// One published figure beside the computed one.
pub(super) struct Comparison {
    pub published: Published,
    pub state: State,
    /// Not-a-number for none.
    pub computed: f64,
    /// The unit of both numbers, as CSV names it.
    unit_name: &'static str,
    pub verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Equal,
    Declared,
    Differs,
}

/// Every source of the fluid that has figures, with each of them computed afresh.
pub(super) fn sets_of(fluid: &Fluid) -> Result<Vec<Set<'_>>> {
    let template = Template::default();
    let presenter = Presenter::new(fluid, &template);
    let mut sets = Vec::new();
    for control in &fluid.sources().control {
        let figures = published::of(fluid, control)?.into_iter();
        let comparisons: Vec<Comparison> = figures
            .map(|figure| judge(presenter, figure, &control.declared))
            .collect();
        if !comparisons.is_empty() {
            sets.push(Set {
                control,
                comparisons,
            });
        }
    }
    Ok(sets)
}

impl<'f> VerifiedFluid<'f> {
    pub(crate) fn of_each(fluids: &'f [Fluid], progress: &dyn Progress) -> Result<Vec<Self>> {
        progress.expect(fluids.len() as u64);
        let try_one = |fluid| {
            let verified = Self::of(fluid)?;
            progress::advance(progress, 1).map(|()| verified)
        };
        fluids.par_iter().map(try_one).collect()
    }

    fn of(fluid: &'f Fluid) -> Result<Self> {
        Ok(Self {
            fluid,
            sets: sets_of(fluid)?,
            audit: fluid.audit(),
        })
    }

    /// Each comparison with its source.
    fn figures(&self) -> impl Iterator<Item = (&Set<'f>, &Comparison)> {
        let sets = self.sets.iter();
        sets.flat_map(|set| set.comparisons.iter().map(move |own| (set, own)))
    }

    fn comparisons(&self) -> impl Iterator<Item = &Comparison> {
        self.sets.iter().flat_map(|set| &set.comparisons)
    }

    /// How many published figures there are.
    pub(crate) fn count(&self) -> usize {
        self.comparisons().count()
    }

    /// How many of them differ beyond what is declared.
    pub(crate) fn differences(&self) -> usize {
        self.comparisons()
            .filter(|comparison| comparison.verdict == Verdict::Differs)
            .count()
    }

    /// How many conditions the equation fails.
    pub(crate) fn faults(&self) -> usize {
        self.audit
            .iter()
            .filter(|finding| finding.is_failure())
            .count()
    }
}

impl Published {
    fn measure(&self, presenter: Presenter<'_>) -> Measure {
        presenter.measure_in(self.unit, self.property, self.at.side())
    }

    /// The computed state at this figure's inputs. Outside the fluid's range it is blank.
    fn state(&self, fluid: &Fluid) -> State {
        let (mut evaluator, mut inputs) = (fluid.evaluator(), self.at);
        // Papers check their equations at a density as one phase, inside the dome and out of range too.
        if inputs.pair == Pair::TemperatureDensity {
            inputs.values[1] = self
                .density_unit
                .to_base(inputs.values[1], fluid.kg_per_kmol());
            return evaluator.extrapolated(&[inputs])[0];
        }
        let found = evaluator.one(inputs);
        let state = *found.outcome().first();
        let is_beyond = match found.outcome().states() {
            Err(Gap::OutOfRange(_)) => {
                let [temperatures, pressures] = fluid.ranges(inputs.pair);
                inputs.values[0] > temperatures.max && pressures.within(inputs.values[1]).is_some()
            }
            _ => state.notes.contains(Note::NoTransport) && state.get(self.property).is_nan(),
        };
        // They check transport equations beyond their own range, and above that of the equation of state.
        let is_transport_value =
            self.property.is_transport() && self.reading.is_some() && !self.is_uncertainty;
        match found.outcome().states() {
            _ if is_beyond && is_transport_value && inputs.pair == Pair::TemperaturePressure => {
                evaluator.extrapolated(&[inputs])[0]
            }
            // The row of dashes repeats what was given, which must not pass for a computed value.
            Err(Gap::OutOfRange(_)) => State::outside_range([f64::NAN; 3]),
            _ => state,
        }
    }

    /// None if that difference is not of this figure.
    fn tolerance_by(&self, declared: &Declared) -> Option<f64> {
        let is_alike = !self.is_uncertainty && declared.property == self.property;
        declared.tolerance_at(self.at).filter(|_| is_alike)
    }
}

fn judge(presenter: Presenter<'_>, published: Published, declared: &[Declared]) -> Comparison {
    let measure = published.measure(presenter);
    let state = published.state(presenter.fluid);
    let computed = if published.is_uncertainty {
        measure.uncertainty(&state)
    } else {
        measure.value(&state)
    };
    let tolerance = declared
        .iter()
        .filter_map(|known| published.tolerance_by(known))
        .fold(f64::NAN, f64::max);
    let verdict = match published.reading {
        None if computed.is_nan() => Verdict::Equal,
        Some(reading) if decimal::round(computed, reading.decimals) == reading.value => {
            Verdict::Equal
        }
        Some(reading) if (computed - reading.value).abs() <= tolerance * reading.value.abs() => {
            Verdict::Declared
        }
        _ => Verdict::Differs,
    };
    let is_in_percent = published.is_uncertainty && !measure.is_absolute;
    Comparison {
        published,
        state,
        computed,
        unit_name: if is_in_percent {
            "%"
        } else {
            published.unit.name
        },
        verdict,
    }
}
