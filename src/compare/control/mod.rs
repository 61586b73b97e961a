//! `verify`: every published figure, computed afresh, and the audit of each equation.

pub(crate) mod audit;
mod details;
mod published;
mod record;

use rayon::prelude::*;

use crate::error::Result;
use crate::fluid::audit::Finding;
use crate::fluid::file::{Control, ControlPlace, Declared, PhaseName};
use crate::fluid::{Fluid, Note, Place, State};
use crate::progress::{self, Progress};
use crate::quantity::{Phase, Property, decimal};
use crate::spec::Template;
use crate::table::{Measure, Presenter};
use published::{Locator, Published};
pub(crate) use record::Report;

/// All that is found of one fluid, in no language yet.
pub(crate) struct Trial<'f> {
    pub fluid: &'f Fluid,
    sets: Vec<Set<'f>>,
    pub audit: Vec<Finding>,
}

/// The figures of one source.
struct Set<'f> {
    control: &'f Control,
    outcomes: Vec<Outcome>,
}

struct Outcome {
    published: Published,
    /// Not-a-number for none.
    computed: f64,
    verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Equal,
    Declared,
    Differs,
}

impl<'f> Trial<'f> {
    pub(crate) fn of_each(fluids: &'f [Fluid], progress: &dyn Progress) -> Result<Vec<Self>> {
        progress.expect(fluids.len() as u64);
        let try_one = |fluid| {
            let trial = Self::of(fluid)?;
            progress::advance(progress, 1).map(|()| trial)
        };
        fluids.par_iter().map(try_one).collect()
    }

    fn of(fluid: &'f Fluid) -> Result<Self> {
        let template = Template::default();
        let presenter = Presenter::new(fluid, &template);
        let mut sets = Vec::new();
        for control in &fluid.file.control {
            let figures = published::of(fluid, control)?.into_iter();
            let outcomes: Vec<Outcome> = figures
                .map(|figure| judge(presenter, figure, &control.declared))
                .collect();
            if !outcomes.is_empty() {
                sets.push(Set { control, outcomes });
            }
        }
        Ok(Self {
            fluid,
            sets,
            audit: crate::fluid::audit::audit(fluid),
        })
    }

    fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        self.sets.iter().flat_map(|set| &set.outcomes)
    }

    /// How many published figures there are.
    pub(crate) fn count(&self) -> usize {
        self.outcomes().count()
    }

    /// How many of them differ beyond what is declared.
    pub(crate) fn differences(&self) -> usize {
        self.outcomes()
            .filter(|outcome| outcome.verdict == Verdict::Differs)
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
        let side = match self.at {
            Locator::Saturated(side) | Locator::Boiling(_, side) => Some(side),
            Locator::Pressure(_) | Locator::Density(..) => None,
        };
        presenter.measure_in(self.unit, self.property, side)
    }

    /// None outside the fluid's range.
    fn state(&self, fluid: &Fluid) -> Option<State> {
        let on_line = |argument: Property, value: f64, side: Phase| {
            let value = fluid.saturation_range(argument).within(value)?;
            Some(fluid.saturated_at(argument, value)[usize::from(side == Phase::SaturatedVapour)])
        };

        match self.at {
            Locator::Pressure(p) => self.at_pressure(fluid, p),
            // Papers check transport equations beyond the range of the equation of state too.
            Locator::Density(rho, unit) => {
                Some(fluid.homogeneous(self.t, unit.to_base(rho, fluid.molar_mass())))
            }
            Locator::Saturated(side) => on_line(Property::Temperature, self.t, side),
            Locator::Boiling(p, side) => on_line(Property::Pressure, p, side),
        }
    }

    fn at_pressure(&self, fluid: &Fluid, p: f64) -> Option<State> {
        let p = fluid.range(Property::Pressure).within(p)?;
        let t = fluid.range(Property::Temperature).within(self.t);
        let usual = t.map(|t| fluid.at_pressure(t, p));
        // Papers check transport equations beyond their own range, and above that of the equation of state.
        let is_beyond = usual.map_or(self.t > fluid.range(Property::Temperature).max, |state| {
            state.notes.contains(Note::NoTransport) && state.get(self.property).is_nan()
        });
        let is_value = self.reading.is_some() && !self.is_uncertainty;
        if !(is_beyond && is_value && self.property.is_transport()) {
            return usual;
        }
        let place = Place::Pressure {
            t: self.t,
            p,
            is_vapour: None,
        };
        fluid.at_places(&[place]).pop()
    }

    /// None if that difference is not of this figure.
    fn tolerance_by(&self, declared: &Declared) -> Option<f64> {
        let is_alike = !self.is_uncertainty && declared.property.0 == self.property;
        declared.tolerance_at(self.place()).filter(|_| is_alike)
    }

    fn place(&self) -> ControlPlace {
        let mut place = ControlPlace {
            t: Some(self.t),
            ..ControlPlace::default()
        };
        match self.at {
            Locator::Pressure(p) => place.p = Some(p),
            Locator::Density(rho, _) => place.rho = Some(rho),
            Locator::Saturated(side) => place.phase = Some(PhaseName(side)),
            Locator::Boiling(p, side) => {
                (place.t, place.p, place.phase) = (None, Some(p), Some(PhaseName(side)))
            }
        }
        place
    }
}

fn judge(presenter: Presenter<'_>, published: Published, declared: &[Declared]) -> Outcome {
    let measure = published.measure(presenter);
    let computed = match published.state(presenter.fluid) {
        Some(state) if published.is_uncertainty => measure.uncertainty(&state),
        Some(state) => measure.value(&state),
        None => f64::NAN,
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
    Outcome {
        published,
        computed,
        verdict,
    }
}
