//! The published values from which the computed ones have a declared difference. Either of the two may be right.

use super::{Verdict, sets_of};
use crate::error::Result;
use crate::fluid::Fluid;
use crate::quantity::Property;
use crate::state::State;

/// The share of T and of ρ within which two states are the same.
const SAME_STATE: f64 = 1e-7;

/// Its numbers are in the base unit.
#[derive(Clone, Copy)]
pub(crate) struct Difference {
    state: State,
    property: Property,
    /// The published value less the computed one.
    pub shift: f64,
    /// Half a unit of the last published digit.
    pub half_digit: f64,
}

#[derive(Clone, Default)]
pub(crate) struct Differences(Vec<Difference>);

impl Differences {
    pub(crate) fn of(fluid: &Fluid) -> Result<Self> {
        let mut all = Vec::new();
        for comparison in sets_of(fluid)?
            .iter()
            .filter(|set| !set.control.peer)
            .flat_map(|set| &set.comparisons)
        {
            let published = &comparison.published;
            if let (Verdict::Declared, Some(printed)) = (comparison.verdict, published.reading) {
                let size = published.unit.size(fluid.kg_per_kmol());
                all.push(Difference {
                    state: comparison.state,
                    property: published.property,
                    shift: (printed.value - comparison.computed) * size,
                    half_digit: printed.half_digit() * size,
                });
            }
        }
        Ok(Self(all))
    }

    pub(crate) fn at(&self, state: &State, property: Property) -> Option<&Difference> {
        self.0.iter().find(|own| {
            let is_same = |key: Property| {
                (own.state.get(key) - state.get(key)).abs() <= SAME_STATE * state.get(key)
            };
            // Either side of the saturation line has the same p_s.
            let is_shared = property.is_shared_by_phases()
                && own.state.phase.is_saturated()
                && state.phase.is_saturated();
            own.property == property
                && is_same(Property::Temperature)
                && (is_shared || is_same(Property::Density))
        })
    }
}
