//! The computed states at the places that a table gives.

use crate::fluid::{Fluid, Propagation};
use crate::input::data::{Reading, Reason, WrittenInputs};
use crate::quantity::Phase;
use crate::spec::inputs_at;
use crate::state::{Inputs, Kept, Outcome, State};
use crate::table::Presenter;

/// The share of the end of a range by which rounding may miss it.
const MOST_MISS: f64 = 1e-3;

pub(super) struct Located {
    /// For each state that was asked for, its index in `found`, or why it has none. The values of one row share one.
    places: Vec<Result<usize, Reason>>,
    found: Vec<Kept>,
}

impl Located {
    pub(super) fn at(
        states: impl IntoIterator<Item = WrittenInputs>,
        presenter: Presenter<'_>,
    ) -> Self {
        let (mut places, mut inputs) = (Vec::new(), Vec::new());
        let (mut last, mut at_critical_point) = (None, Vec::new());
        for written in states {
            let place = match last {
                Some((known, place)) if known == written => place,
                _ => {
                    let own = inputs_in_range(written, presenter);
                    let critical = state_at_critical_point(written, presenter.fluid);
                    at_critical_point.extend(critical.map(|state| (inputs.len(), state)));
                    inputs.extend(own);
                    own.map(|_| inputs.len() - 1)
                }
            };
            last = Some((written, place));
            places.push(place);
        }
        let mut found = presenter.evaluator().all(&inputs);
        for (place, state) in at_critical_point {
            found[place] = Kept::One(state);
        }
        Self { places, found }
    }

    /// The states of the readings whose rows give their T or p an uncertainty, with its share. It holds
    /// over the one that `presenter` has for all rows.
    pub(super) fn with_own_budgets(
        readings: &[Reading],
        presenter: Presenter<'_>,
    ) -> Vec<Option<Kept>> {
        let mut all = Vec::with_capacity(readings.len());
        for run in
            readings.chunk_by(|one, next| one.argument_uncertainties == next.argument_uncertainties)
        {
            let own = run[0].argument_uncertainties;
            if own == [0.0; 2] {
                all.extend(run.iter().map(|_| None));
                continue;
            }
            let or_common = |own: f64, common: f64| if own > 0.0 { own } else { common };
            let propagation = Propagation {
                temperature: or_common(own[0], presenter.propagation.temperature),
                pressure: or_common(own[1], presenter.propagation.pressure),
                ..presenter.propagation
            };
            let presenter = Presenter {
                propagation,
                ..presenter
            };
            let located = Self::at(run.iter().map(|reading| reading.inputs), presenter);
            all.extend((0..run.len()).map(|index| located.outcome(index).ok().map(Outcome::keep)));
        }
        all
    }

    /// What was found for the state that was asked for at this index.
    pub(super) fn outcome(&self, index: usize) -> Result<Outcome<'_>, Reason> {
        self.places[index].map(|place| self.found[place].outcome())
    }
}

/// The liquid or the vapour, if this is a saturation table's row of the critical point itself.
///
/// The line ends just short of that point, where the phases still differ by far more than a printed digit.
fn state_at_critical_point(written: WrittenInputs, fluid: &Fluid) -> Option<State> {
    /// The shares of the critical value by which the argument may fall short of it: through the
    /// rounding of doubles, and at most through that of its digits.
    const SHORTFALL: [f64; 2] = [1e-12, 1e-6];
    let (given, phase) = (
        written.values[0]?,
        written.phase.filter(|phase| phase.is_saturated())?,
    );
    let critical = fluid.constants().critical?.get(given.property);
    let (value, half_digit) = given.argument_in_base();
    let [least, below] = SHORTFALL.map(|share| share * critical);
    let reach = [below, MOST_MISS * critical].map(|most| half_digit.min(most).max(least));
    let is_at_point = (-reach[0]..=reach[1]).contains(&(value - critical));
    let phases = is_at_point.then(|| fluid.critical_phases())??;
    Some(phases[usize::from(!phase.is_condensed())])
}

/// An argument that rounding alone has put past the end of its range is that end: tables print the
/// triple point of carbon dioxide as 216.59 K, for 216.592 K.
fn inputs_in_range(mut written: WrittenInputs, presenter: Presenter<'_>) -> Result<Inputs, Reason> {
    let fluid = presenter.fluid;
    let is_on_line = !written.is_pair() || written.phase.is_some_and(Phase::is_saturated);
    for given in written
        .given_mut()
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
            given.number.value = given.unit.express(end, fluid.kg_per_kmol());
        }
    }
    inputs_at(written, fluid, presenter.origin)
}
