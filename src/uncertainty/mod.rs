//! The uncertainty of each value, by the rules of the fluid file.

mod critical;
mod derived;
mod description;
mod fields;
mod ordered;
mod regions;
mod steps;

use crate::fluid_file::{self as file, ByProperty, FluidFile};
use crate::lanes::Lanes;
use crate::quantity::{Phase, Property};
use crate::state::{Note, RATED, State, slot};
use critical::SoftRegion;
pub(crate) use derived::*;
pub(crate) use description::describe;
use fields::Fields;
use ordered::Ordered;
use regions::Regions;

/// Percentages by [`slot`]; not-a-number for none.
type Figures = [f64; RATED];
const NONE: Figures = [f64::NAN; RATED];

fn figures<T>(by_property: &ByProperty<T>, figure: impl Fn(&T) -> f64) -> Figures {
    let mut all = NONE;
    by_property
        .iter()
        .for_each(|(name, entry)| all[slot(*name)] = figure(entry));
    all
}

/// Where the figures of a phase are kept. No others are asked for: wet vapour and a solid have none.
#[inline(always)]
fn place_of(phase: Phase) -> usize {
    match phase {
        Phase::Liquid => 0,
        Phase::Gas => 1,
        Phase::SaturatedLiquid => 3,
        Phase::SaturatedVapour => 4,
        _ => 2,
    }
}

/// `first`, with its gaps filled from `second`.
#[inline(always)]
fn or(first: &Figures, second: &Figures) -> Figures {
    let first = Lanes(*first);
    first.is_number().select(first, Lanes(*second)).0
}

/// How h and s of a state respond to its density, for eqs. (41) and (42).
#[derive(Clone, Copy)]
pub(crate) struct Sensitivity {
    pub h_by_density: f64,
    pub s_by_density: f64,
    pub ideal_entropy: f64,
}

/// The uncertainties that a fluid file states, made ready to be looked up for every state of a grid.
pub(crate) struct StatedUncertainty {
    /// The file's own: the least and greatest density, and the greatest temperature.
    critical_region: Option<[f64; 3]>,
    soft_region: SoftRegion,
    scheme: Scheme,
}

/// The three ways in which a source states its figures. A file has at most one.
enum Scheme {
    None,
    Ordered(Ordered),
    Regions(Box<Regions>),
    Fields(Box<Fields>),
}

impl Scheme {
    fn of(stated: &file::Uncertainty, boiling: impl Fn(f64) -> f64) -> Self {
        match (&stated.regions, &stated.fields, &stated.rules) {
            (Some(regions), ..) => Self::Regions(Box::new(Regions::new(regions))),
            (_, Some(own), _) => Self::Fields(Box::new(Fields::new(own, &stated.ranges, boiling))),
            (.., Some(rules)) => Self::Ordered(Ordered::new(rules, &stated.critical_rules)),
            _ => Self::None,
        }
    }
}

impl StatedUncertainty {
    /// `saturation_pressure` is not-a-number where there is none.
    pub(crate) fn new(file: &FluidFile, saturation_pressure: impl Fn(f64) -> f64) -> Self {
        let stated = file.uncertainty.as_ref();
        let bounds = |region: &file::CriticalRegion| {
            let [low, high] = region.density.map(|share| share * file.critical_density());
            let warmest = region.max_temperature * file.critical.temperature;
            [low, high, warmest]
        };
        Self {
            critical_region: stated.and_then(|own| own.critical_region.as_ref().map(bounds)),
            soft_region: SoftRegion::new(file),
            scheme: stated.map_or(Scheme::None, |own| Scheme::of(own, saturation_pressure)),
        }
    }

    /// Gives a state the figures of its region, and the note of the critical region if it lies there.
    #[inline(always)]
    pub(crate) fn apply(&self, state: &mut State, sensitivity: Sensitivity) {
        let rho = state.get(Property::Density);
        let is_critical = self.is_critical(state);
        let critical_note = is_critical.then_some(Note::CriticalRegion);
        let (figures, note) = match &self.scheme {
            Scheme::None => (NONE, critical_note),
            Scheme::Ordered(rules) => (rules.at(state, is_critical), critical_note),
            Scheme::Regions(regions) => (regions.at(state.phase, rho, is_critical), critical_note),
            Scheme::Fields(fields) => fields.at(state, is_critical),
        };
        // A value that the state lacks has no uncertainty either.
        let values: Lanes<RATED> = Lanes(state.values).strip(0);
        state.uncertainties = values.is_number().select(Lanes(figures), Lanes(NONE)).0;
        // That of h is kept in kJ/kg, since a percentage would change with the origin of h.
        state.uncertainties[slot(Property::Enthalpy)] *= 0.01 * state.get(Property::Enthalpy).abs();
        // A figure for p is that of the saturation pressure; elsewhere p is given.
        if !state.phase.is_saturated() {
            state.uncertainties[slot(Property::Pressure)] = f64::NAN;
        }
        if let Scheme::Regions(regions) = &self.scheme {
            regions.propagate(state, sensitivity);
        }
        if let Some(note) = note {
            state.notes.insert(note);
        }
    }

    /// Whether the file has one of the standards' own models, which say where their critical region is.
    #[inline(always)]
    fn follows_a_standard(&self) -> bool {
        matches!(self.scheme, Scheme::Regions(_) | Scheme::Fields(_))
    }

    #[inline(always)]
    fn is_critical(&self, state: &State) -> bool {
        let is_in_box = self.critical_region.is_some_and(|[low, high, t]| {
            (low..=high).contains(&state.get(Property::Density)) && state.t() <= t
        });
        is_in_box || !self.follows_a_standard() && self.soft_region.holds(state)
    }

    /// Whether any state has an uncertainty of this property: on one side of saturation, or off it.
    pub(crate) fn covers(&self, property: Property, side: Option<Phase>) -> bool {
        let figures = match &self.scheme {
            Scheme::None => NONE,
            Scheme::Ordered(rules) => rules.coverage(side),
            Scheme::Regions(regions) => regions.coverage(side),
            Scheme::Fields(fields) => fields.coverage(side),
        };
        figures
            .get(slot(property))
            .is_some_and(|figure| !figure.is_nan())
            && (side.is_some() || !property.is_argument())
    }
}
