//! The computed states at the places that a table gives.

use crate::fluid::inputs::{Inputs, Kept, Outcome};
use crate::input::data::{Locus, Reason};
use crate::spec::inputs_at;
use crate::table::Presenter;

pub(super) struct Located {
    /// For each locus, its place in `found`. The values of one row share it.
    places: Vec<Result<usize, Reason>>,
    found: Vec<Kept>,
}

impl Located {
    pub(super) fn at(loci: impl IntoIterator<Item = Locus>, presenter: Presenter<'_>) -> Self {
        let (mut places, mut inputs) = (Vec::new(), Vec::new());
        let mut last = None;
        for locus in loci {
            let place = match last {
                Some((known, place)) if known == locus => place,
                _ => {
                    let own = inputs_in_range(locus, presenter);
                    inputs.extend(own);
                    own.map(|_| inputs.len() - 1).ok_or(locus.lack())
                }
            };
            last = Some((locus, place));
            places.push(place);
        }
        let found = presenter.evaluator().all(&inputs);
        Self { places, found }
    }

    /// At the locus of this index.
    pub(super) fn outcome(&self, index: usize) -> Result<Outcome<'_>, Reason> {
        self.places[index].map(|place| self.found[place].outcome())
    }
}

/// An argument that rounding alone has put past the end of its range is that end: tables print the
/// triple point of carbon dioxide as 216.59 K, for 216.592 K.
fn inputs_in_range(mut locus: Locus, presenter: Presenter<'_>) -> Option<Inputs> {
    /// The share of an end by which rounding may miss it.
    const MOST_MISS: f64 = 1e-3;
    let fluid = presenter.fluid;
    let is_on_line = match locus {
        Locus::Pair(_, phase) => phase.is_some_and(|phase| phase.is_saturated()),
        _ => true,
    };
    for given in locus
        .given_mut()
        .iter_mut()
        .filter(|given| given.property.is_argument())
    {
        let range = if is_on_line {
            fluid.saturation_range(given.property)
        } else {
            fluid.range(given.property)
        };
        let (value, half_digit) = given.argument_in_base();
        let end = range.clamp(value);
        if end != value && (end - value).abs() <= half_digit.min(MOST_MISS * end) {
            given.number.value = given.unit.express(end, fluid.molar_mass());
        }
    }
    inputs_at(locus, fluid, presenter.shift)
}
