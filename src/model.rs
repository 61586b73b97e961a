//! What a kind of equation must give: a [`Model`] and its [`Solver`]. `Fluid` asks nothing else of one.
//!
//! The kinds are `helmholtz` and `correlation`. `fluid/tests/other_kind.rs` is the least that another can be.

use std::any::Any;

use crate::calculation::Calculation;
use crate::formula::Formula;
use crate::method::Method;
use crate::quantity::{Phase, Property, decimal};
use crate::state::values::{CriticalPoint, TriplePoint};
use crate::state::{Inputs, Pair, State};

/// A fluid's constants and the edges of its range, in the base units of `quantity::unit`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Constants {
    pub molar_mass: f64,
    pub gas_constant: f64,
    pub temperatures: [f64; 2],
    pub max_pressure: f64,
    /// The greatest that any state in range has.
    pub max_density: f64,
    /// The temperatures and the highest pressure that documents state: less what is only extrapolated.
    pub stated_range: ([f64; 2], f64),
    /// The ends of the saturation line in T, and in p.
    pub saturation: Option<[[f64; 2]; 2]>,
    /// The critical point as the source states it.
    pub stated_critical: Option<CriticalPoint>,
    /// Where the equation's own saturation line ends, which is not quite the stated point.
    pub critical: Option<CriticalPoint>,
    pub triple: Option<TriplePoint>,
}

impl Constants {
    pub(crate) fn temperatures_in_celsius(&self) -> [f64; 2] {
        self.temperatures
            .map(|kelvins| decimal::sum(kelvins, -273.15))
    }

    /// The equation's own critical point, if it has one and the range holds it.
    pub(crate) fn critical_in_range(&self) -> Option<CriticalPoint> {
        let [coldest, hottest] = self.temperatures;
        self.critical
            .filter(|point| (coldest..=hottest).contains(&point.temperature.kelvins()))
    }
}

/// What is known of a solution or a humid gas, whose state takes a third input.
#[derive(Clone)]
pub(crate) struct Solution {
    /// The property in which its formulas are written, and the range of that.
    pub composition: Property,
    pub range: [f64; 2],
    /// The properties that may be the third input, each with its range.
    pub measures: Vec<(Property, [f64; 2])>,
    /// The measures whose value fixes at most one composition, as far as sampling shows.
    pub unambiguous: Vec<Property>,
    /// Every property of the solution except T and p.
    pub properties: Vec<Property>,
    /// The columns of a table that lists no properties.
    pub usual_properties: Vec<Property>,
    pub pressures: [f64; 2],
    /// What stands for a pressure that is not given. None if one must be.
    pub usual_pressure: Option<f64>,
}

impl Solution {
    pub(crate) fn measures(&self) -> impl Iterator<Item = Property> + '_ {
        self.measures.iter().map(|(measure, _)| *measure)
    }

    pub(crate) fn takes(&self, property: Property) -> bool {
        self.measures().any(|own| own == property)
    }

    /// The measure of composition that users usually give: the first usual property that is one.
    pub(crate) fn usual_measure(&self) -> Property {
        let mut usual = self.usual_properties.iter().copied();
        let found = usual.find(|own| own.is_of_composition() && self.takes(*own));
        found.unwrap_or(self.composition)
    }
}

/// The equations of one fluid. The defaults are those of a fluid that neither boils nor freezes.
pub(crate) trait Model: Any + Send + Sync {
    /// Asked once, when the fluid is made.
    fn constants(&self) -> Constants;

    /// None for a pure substance. Asked once too.
    fn solution(&self) -> Option<Solution> {
        None
    }

    /// The equations as named steps with their constants, for whatever prints or translates them.
    fn formulas(&self) -> Vec<Formula>;

    /// The same for a reader. A model that gives none has no equations in a publication.
    fn method(&self) -> Method {
        Method::default()
    }

    /// Adds the columns in which a workbook finds a state: `calculator/mod.rs` names what they are given and
    /// must define, and `calculator/solution/mod.rs` those of a solution. `hottest` is the highest temperature that a row
    /// may have. A model that adds no steps has no calculator.
    fn add_steps(&self, _calculation: &mut Calculation, _hottest: f64) {}

    /// Each thread asks for its own, since a solver may keep a cache.
    fn solver(&self) -> Box<dyn Solver + '_>;

    /// A state for each of `inputs` whatever the ranges say, in the stated phase, with no uncertainties.
    fn extrapolated(&self, inputs: &[Inputs]) -> Vec<State>;

    /// Whether any state has an uncertainty of this property: on one side of saturation, or off it.
    fn has_uncertainty(&self, property: Property, side: Option<Phase>) -> bool;

    /// Gives `emit` the saturated liquid and vapour at each value of T or of p, which is on the line.
    fn saturated(&self, _argument: Property, _values: &[f64], _emit: &mut dyn FnMut(&[State; 2])) {}

    /// Both saturated phases at one value; blank ones if the fluid has no saturation line.
    fn saturated_at(&self, argument: Property, value: f64) -> [State; 2] {
        let mut found = [State::outside_range([f64::NAN; 3]); 2];
        self.saturated(argument, &[value], &mut |phases| found = *phases);
        found
    }

    /// In MPa; not-a-number where the fluid does not boil.
    fn saturation_pressure(&self, _t: f64) -> f64 {
        f64::NAN
    }

    /// None if it lies below the range, or below the triple point's pressure.
    fn melting_temperature(&self, _p: f64) -> Option<f64> {
        None
    }
}

/// Finds states on one thread, and may remember what one batch has in common with the next.
pub(crate) trait Solver: Send {
    /// Gives `emit` the states of `points`, in order, any number at a time.
    ///
    /// The points are in range, and `pair` has no quality. `compositions` has an entry for each point, or
    /// is empty if none has a composition. Where no state fits, or the model does not serve this pair, the
    /// state is a blank one with a note. Where two fit, they come in a call of their own, each with
    /// `Note::TwoStates`.
    fn solve(
        &mut self,
        pair: Pair,
        points: &[[f64; 2]],
        compositions: &[Option<(Property, f64)>],
        emit: &mut dyn FnMut(&[State]),
    );
}
