//! A pure fluid by its Helmholtz energy: the [`Model`] of both standards and of every reference equation.
//!
//! `engine` evaluates and solves the equations in vector lanes. The files beside this one make states
//! of its results, one file for each way to fix a state. `docs/architecture.md` follows a density through them.

mod assemble;
mod by_density;
mod by_pressure;
mod cells;
mod description;
mod doubts;
mod engine;
mod extrapolated;
mod melting;
mod on_isobars;
mod on_line;
mod refit;
mod starts;

use std::sync::OnceLock;

use crate::calculation::Calculation;
use crate::error::Problem;
use crate::fluid_file::{FluidFile, Validity};
use crate::formula::{Formula, Program};
use crate::lanes::Lanes;
use crate::method::Method;
use crate::model::{Constants, Model, Solver};
use crate::quantity::{Phase, Property};
use crate::state::values::{CriticalPoint, Pressure, Temperature, TriplePoint};
use crate::state::{Inputs, Note, Pair, State};
use crate::uncertainty::StatedUncertainty;
use by_pressure::TermCache;
use doubts::Doubts;
use engine::{CRITICAL_MARGIN, Engine};
pub(crate) use refit::{Refit, Unknowns};
use starts::Starts;

/// The equations of one fluid file, with what is derived from them on loading or on first use.
pub(crate) struct Helmholtz {
    pub file: FluidFile,
    pub engine: Engine,
    /// The ends of the saturation line: from the triple point, or the range, to just short of the critical point.
    pub saturation_temperatures: [f64; 2],
    saturation_pressures: [f64; 2],
    max_density: f64,
    uncertainty: StatedUncertainty,
    doubts: Doubts,
    /// Of μ and of λ; none without an equation.
    transport_ranges: [Option<Validity>; 2],
    /// The melting temperature at pressures that fall from the highest. It is filled on first use.
    melting_temperatures: OnceLock<Vec<f64>>,
    starts: Starts,
}

/// So many values in even ratios, from one end to the other and never past it.
pub(crate) fn geometric_steps([low, high]: [f64; 2], count: usize) -> impl Iterator<Item = f64> {
    let share = move |step: usize| step as f64 / (count - 1) as f64;
    (0..count).map(move |step| (low * libm::pow(high / low, share(step))).min(high))
}

impl Helmholtz {
    /// `formulas` are those of `file`, compiled.
    pub(crate) fn new(file: FluidFile, formulas: Program) -> Result<Self, Problem> {
        let engine = Engine::new(&file, formulas)?;
        let (t_min, t_max) = (file.coldest_on_line(), file.range.temperature[1]);
        let lowest = file
            .triple_point
            .as_ref()
            .map_or(t_min, |point| point.temperature.max(t_min));
        let saturation_temperatures = [
            lowest,
            t_max.min(engine.critical_temperature() * (1.0 - CRITICAL_MARGIN)),
        ];
        let boiling = |t: f64| engine.saturation_pressure(t);
        let mut fluid = Self {
            doubts: Doubts::default(),
            uncertainty: StatedUncertainty::new(&file, |t| boiling(t.max(t_min))),
            saturation_temperatures,
            saturation_pressures: saturation_temperatures.map(boiling),
            max_density: engine.max_density(&file),
            transport_ranges: file.transport_ranges(),
            starts: Starts::default(),
            melting_temperatures: OnceLock::new(),
            file,
            engine,
        };
        // The origin of h and s and the doubts need states, so they come last.
        if let Some(anchor) = fluid.file.reference.saturated_liquid {
            let [liquid, _] = fluid.saturated_at(Property::Temperature, anchor.temperature);
            let (h, s) = anchor.offsets_from(&liquid);
            fluid.engine.offsets = (fluid.engine.offsets.0 + h, fluid.engine.offsets.1 + s);
        }
        fluid.doubts = Doubts::of(&fluid);
        Ok(fluid)
    }

    /// Whether the coefficients give a stable liquid and vapour.
    pub(crate) fn is_usable(&self) -> bool {
        let [low, high] = self.saturation_temperatures;
        let [p_low, p_high] = self.saturation_pressures;
        let states = self.saturated_at(Property::Temperature, (low + high) / 2.0);
        0.0 < p_low
            && p_low < p_high
            && self.max_density > 0.0
            && !states
                .iter()
                .any(|state| state.notes.contains(Note::NoSolution))
    }
}

impl Model for Helmholtz {
    fn constants(&self) -> Constants {
        let (file, engine) = (&self.file, &self.engine);
        let stated = [
            file.critical.temperature,
            file.critical.pressure,
            file.critical_density(),
        ];
        let own = [
            engine.critical_temperature(),
            engine.critical_pressure(),
            engine.critical_density(),
        ];
        Constants {
            molar_mass: file.molar_mass,
            gas_constant: file.gas_constant(),
            temperatures: file.range.temperature,
            max_pressure: file.range.max_pressure,
            max_density: self.max_density,
            stated_range: file.range.stated(),
            saturation: file
                .has_saturation()
                .then_some([self.saturation_temperatures, self.saturation_pressures]),
            stated_critical: Some(CriticalPoint::new(stated)),
            critical: Some(CriticalPoint::new(own)),
            triple: file.triple_point.as_ref().map(|point| TriplePoint {
                temperature: Temperature(point.temperature),
                pressure: point.pressure.map(Pressure),
            }),
        }
    }

    fn formulas(&self) -> Vec<Formula> {
        [self.engine.as_formulas(), self.file.formulas()].concat()
    }

    fn method(&self) -> Method {
        self.describe()
    }

    fn add_steps(&self, calculation: &mut Calculation, hottest: f64) {
        self.add_cells(calculation, hottest);
    }

    fn solver(&self) -> Box<dyn Solver + '_> {
        Box::new((self, TermCache::default()))
    }

    fn extrapolated(&self, inputs: &[Inputs]) -> Vec<State> {
        // The lanes fill only if the states of one pair are solved together.
        let mut found = Pair::ALL.map(|pair| {
            let own: Vec<Inputs> = inputs
                .iter()
                .filter(|one| one.pair == pair)
                .copied()
                .collect();
            self.extrapolate(pair, &own).into_iter()
        });
        inputs
            .iter()
            .filter_map(|one| found[one.pair as usize].next())
            .collect()
    }

    fn has_uncertainty(&self, property: Property, side: Option<Phase>) -> bool {
        self.uncertainty.covers(property, side)
    }

    fn saturated(&self, argument: Property, values: &[f64], emit: &mut dyn FnMut(&[State; 2])) {
        match argument {
            Property::Temperature => self.saturated_by_temperature(values, emit),
            _ => self.saturated_by_pressure(values, emit),
        }
    }

    fn saturation_pressure(&self, t: f64) -> f64 {
        self.engine.saturation_pressure(t)
    }

    fn melting_temperature(&self, p: f64) -> Option<f64> {
        Some(self.thawing_temperatures(Lanes::splat(p)).0[0])
            .filter(|t| *t > self.file.range.temperature[0] && p >= self.saturation_pressures[0])
    }
}

/// Each pair of inputs has its own way to a density. The evaluator serves those with a quality itself.
impl Solver for (&Helmholtz, TermCache) {
    fn solve(
        &mut self,
        pair: Pair,
        points: &[[f64; 2]],
        _: &[Option<(Property, f64)>],
        emit: &mut dyn FnMut(&[State]),
    ) {
        let (fluid, cache) = self;
        match pair {
            Pair::TemperaturePressure => fluid.at_pressures(points, cache, emit),
            Pair::TemperatureDensity => fluid.at_densities(points, emit),
            _ => fluid.on_isobars(pair.properties()[1], points, emit),
        }
    }
}
