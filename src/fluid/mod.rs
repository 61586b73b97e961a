//! The boundary in front of every kind of equation. A [`Fluid`] gives states, ranges, constants and
//! sources, and nothing that uses it need know what kind of equation answers.

pub(crate) mod api;
mod budget;
mod built_in;
mod evaluator;
mod kinship;
mod load;
mod range;
mod solution;
mod sources;
#[cfg(test)]
mod tests;

use std::any::Any;
use std::sync::Arc;

use crate::audit;
pub(crate) use crate::audit::IdealCurve;
pub use crate::audit::{Condition, Finding};
use crate::calculation::Calculation;
use crate::error::Problem;
pub(crate) use crate::fluid_file::{
    Anchor, Citation, Control, Declared, Digits, Figures, StatedRange, Text, Work,
};
use crate::formula::Formula;
use crate::helmholtz::Helmholtz;
use crate::method::Method;
pub(crate) use crate::model::Solution;
use crate::model::{Constants, Model};
use crate::quantity::{Phase, Property};
use crate::state::{Note, State};
pub(crate) use crate::uncertainty::ingredients;
pub use budget::Propagation;
pub(crate) use budget::{Budget, MOVES, NEARLY_LINEAR, STEP_OF_UNCERTAINTY, STEP_OF_VALUE};
#[cfg(test)]
pub(crate) use built_in::helmholtz_files;
pub(crate) use built_in::{FLUIDS, is_correlation};
pub(crate) use evaluator::Evaluator;
pub(crate) use kinship::{Relative, misnamed_solution};
pub(crate) use range::Range;
use sources::Sources;

/// A fluid: its equations, their range, and the rules for its uncertainties.
///
/// A clone shares all of that with the original, so it costs next to nothing.
#[derive(Clone)]
pub struct Fluid(Arc<Shared>);

struct Shared {
    model: Box<dyn Model>,
    /// The model's, kept here because every range is made of them.
    constants: Constants,
    solution: Option<Solution>,
    sources: Sources,
    /// What looks like a slip in a user's file that loads all the same.
    warnings: Vec<Problem>,
}

impl Fluid {
    /// One standard atmosphere, in MPa.
    pub(crate) const NORMAL_PRESSURE: f64 = 0.101_325;

    fn new(model: impl Model, sources: Sources, warnings: Vec<Problem>) -> Self {
        Self(Arc::new(Shared {
            constants: model.constants(),
            solution: model.solution(),
            model: Box::new(model),
            sources,
            warnings,
        }))
    }

    pub(crate) fn constants(&self) -> &Constants {
        &self.0.constants
    }

    /// None for a pure substance.
    #[inline]
    pub(crate) fn solution(&self) -> Option<&Solution> {
        self.0.solution.as_ref()
    }

    pub(crate) fn sources(&self) -> &Sources {
        &self.0.sources
    }

    /// The equations as named steps with their constants.
    pub(crate) fn formulas(&self) -> Vec<Formula> {
        self.0.model.formulas()
    }

    /// The same for a reader, with the coefficients and the rules of uncertainty.
    pub(crate) fn method(&self) -> Method {
        self.0.model.method()
    }

    /// As [`Model::add_steps`].
    pub(crate) fn add_steps(&self, calculation: &mut Calculation, hottest: f64) {
        self.0.model.add_steps(calculation, hottest);
    }

    /// The molar mass, as conversions of units take it.
    pub(crate) fn kg_per_kmol(&self) -> f64 {
        self.0.constants.molar_mass
    }

    /// Whether any state has an uncertainty of this property: on one side of saturation, or off it.
    pub(crate) fn has_uncertainty(&self, property: Property, side: Option<Phase>) -> bool {
        self.0.model.has_uncertainty(property, side)
    }

    /// The state at T and p, or a blank one with a note.
    pub(crate) fn at_pressure(&self, t: f64, p: f64) -> State {
        self.evaluator().at_pressure(t, p)
    }

    /// Both saturated phases at a temperature or at a pressure within [`Self::saturation_range`].
    pub(crate) fn saturated_at(&self, argument: Property, value: f64) -> [State; 2] {
        self.0.model.saturated_at(argument, value)
    }

    /// In MPa; not-a-number where the fluid does not boil.
    pub(crate) fn saturation_pressure(&self, t: f64) -> f64 {
        self.0.model.saturation_pressure(t)
    }

    /// None if it lies below the range, or below the triple point's pressure.
    pub(crate) fn melting_temperature(&self, p: f64) -> Option<f64> {
        self.0.model.melting_temperature(p)
    }

    /// The last row of a saturation table. None unless the range holds a critical point.
    ///
    /// It has no values but those that stay finite and are known well.
    pub(crate) fn critical_phases(&self) -> Option<[State; 2]> {
        let place = self.constants().critical_in_range()?.place();
        // The line is solved to just short of the point, where the phases lie evenly on either side of it.
        let warmest = self.saturation_range(Property::Temperature).max;
        let [liquid, vapour] = self.saturated_at(Property::Temperature, warmest);
        Some([&liquid, &vapour].map(|side| {
            let mut state = State::blank(side.phase, Note::CriticalRegion, place);
            state.gas_constant = side.gas_constant;
            for property in [Property::Enthalpy, Property::Entropy] {
                let mean = (liquid.get(property) + vapour.get(property)) / 2.0;
                state.set(property, mean);
            }
            state.set(Property::HeatOfVaporisation, 0.0);
            state.set(Property::Quality, side.get(Property::Quality));
            if self.sources().has_equation(Property::SurfaceTension) {
                state.set(Property::SurfaceTension, 0.0);
            }
            let of_pressure = side.percent_uncertainty(Property::Pressure);
            state.set_percent_uncertainty(Property::Pressure, of_pressure);
            state
        }))
    }

    /// For the two jobs that only this kind of equation has: the audit and the fit.
    pub(crate) fn helmholtz(&self) -> Option<&Helmholtz> {
        let model: &dyn Any = self.0.model.as_ref();
        model.downcast_ref()
    }

    /// The conditions of section 3.1 of GOST R 8.947. Another kind of equation has none to meet.
    pub(crate) fn audit(&self) -> Vec<Finding> {
        self.helmholtz().map_or_else(Vec::new, audit::audit)
    }

    /// [T, p] along it. Empty for another kind of equation.
    pub(crate) fn ideal_curve(&self, curve: IdealCurve) -> Vec<[f64; 2]> {
        self.helmholtz()
            .map_or_else(Vec::new, |equation| equation.ideal_curve(curve))
    }
}
