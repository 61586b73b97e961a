//! `verify`: every published figure, computed afresh, and the audit of each equation.

pub(crate) mod audit;
pub(crate) mod data;
mod declared;
mod details;
mod figures;
mod published;
mod record;

use rayon::prelude::*;

use crate::error::Result;
use crate::fluid::{Control, Declared, Finding, Fluid};
use crate::progress::{self, Progress};
use crate::quantity::decimal;
use crate::spec::Template;
use crate::state::{Gap, Inputs, Note, Pair, State};
use crate::table::{Measure, Presenter};
pub(crate) use declared::Differences;
pub(crate) use figures::{ControlFigure, ControlSet, control_sets};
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

    /// Its inputs in the base units, if it is of the equations alone, whatever their ranges say.
    fn bare_inputs(&self, fluid: &Fluid) -> Option<Inputs> {
        let mut inputs = self.at;
        // Papers check their equations at a density as one phase, inside the dome and out of range too.
        if inputs.pair == Pair::TemperatureDensity {
            inputs.values[1] = self
                .density_unit
                .to_base(inputs.values[1], fluid.kg_per_kmol());
            return Some(inputs);
        }
        // They check transport equations beyond their own range, and above that of the equation of state.
        let is_transport_value =
            self.property.is_transport() && self.reading.is_some() && !self.is_uncertainty;
        if !is_transport_value
            || inputs.composition.is_some()
            || inputs.pair != Pair::TemperaturePressure
        {
            return None;
        }
        let found = fluid.evaluator().one(inputs);
        let state = found.outcome().first();
        let is_beyond = match found.outcome().states() {
            Err(Gap::OutOfRange(_)) => {
                let [temperatures, pressures] = fluid.ranges(inputs.pair);
                inputs.values[0] > temperatures.max && pressures.within(inputs.values[1]).is_some()
            }
            _ => state.notes.contains(Note::NoTransport) && state.get(self.property).is_nan(),
        };
        is_beyond.then_some(inputs)
    }

    /// The computed state at this figure's inputs. Outside the fluid's range it is blank.
    fn state(&self, fluid: &Fluid) -> State {
        if let Some(inputs) = self.bare_inputs(fluid) {
            return fluid.evaluator().extrapolated(&[inputs])[0];
        }
        let found = fluid.evaluator().one(self.at);
        match found.outcome().states() {
            // The row of dashes repeats what was given, which must not pass for a computed value.
            Err(Gap::OutOfRange(_)) => State::outside_range([f64::NAN; 3]),
            _ => *found.outcome().first(),
        }
    }

    /// The widest of the differences that are declared for this figure.
    fn tolerance(&self, declared: &[Declared]) -> Option<f64> {
        let is_alike = |own: &&Declared| !self.is_uncertainty && own.property == self.property;
        let alike = declared.iter().filter(is_alike);
        alike
            .filter_map(|own| own.tolerance_at(self.at))
            .reduce(f64::max)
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
    let tolerance = published.tolerance(declared).unwrap_or(f64::NAN);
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
