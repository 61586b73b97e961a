//! States along a line, dense enough to draw, and where the line meets saturation.

use super::Presenter;
use crate::fluid::Fluid;
use crate::quantity::{Phase, Property};
use crate::state::State;
use crate::state::{Inputs, Pair};

/// Points on one curve.
const STEPS: usize = 120;
/// An axis is logarithmic past this ratio of its ends.
pub(super) const LINEAR_RATIO: f64 = 100.0;

/// Whether a line meets saturation between a state of phase `last` and `state`.
#[inline]
pub(super) fn crosses(
    fluid: &Fluid,
    constant: Property,
    varied: Property,
    last: Phase,
    state: &State,
) -> bool {
    if last == state.phase || varied == Property::Quality || state.t().is_nan() {
        return false;
    }
    let critical = fluid.constants().critical;
    let is_below_critical = constant == Property::Temperature
        || constant == Property::Pressure
            && critical.is_none_or(|point| state.p() < point.get(constant));
    last == Phase::TwoPhase
        || state.phase == Phase::TwoPhase
        || is_below_critical && last.is_condensed() != state.phase.is_condensed()
}

/// The saturated states that an isotherm or isobar has passed to reach `state`, in the order met.
pub(super) fn crossing(
    presenter: Presenter<'_>,
    constant: Property,
    state: &State,
) -> Option<[State; 2]> {
    let value = presenter
        .fluid
        .saturation_range(constant)
        .within(state.get(constant))?;
    let [liquid, vapour] = Phase::SIDES.map(|side| {
        *presenter
            .evaluator()
            .one(Inputs::saturated(constant, value, side))
            .outcome()
            .first()
    });
    Some(if state.phase.is_condensed() {
        [vapour, liquid]
    } else {
        [liquid, vapour]
    })
}

/// The value at `share` of the way between the ends, on the scale that its axis will have.
fn between([low, high]: [f64; 2], share: f64) -> f64 {
    let value = if low > 0.0 && high / low > LINEAR_RATIO {
        low * libm::pow(high / low, share)
    } else {
        low + (high - low) * share
    };
    value.clamp(low, high)
}

/// The line on which one property is held while another runs between its ends. A line of T and p
/// ends on one side of saturation and starts anew on the other, and so comes in pieces.
pub(super) fn line(
    presenter: Presenter<'_>,
    held: (Property, f64),
    varied: Property,
    ends: [f64; 2],
) -> Vec<Vec<State>> {
    let steps = if ends[0] < ends[1] { STEPS } else { 0 };
    let values = (0..=steps).map(|step| between(ends, step as f64 / STEPS as f64));
    let inputs: Vec<Inputs> = values
        .filter_map(|value| Inputs::new(held, (varied, value)).ok())
        .collect();
    let jumps = inputs
        .first()
        .is_some_and(|first| first.pair == Pair::TemperaturePressure);
    let (mut pieces, mut piece) = (Vec::new(), Vec::<State>::new());
    for kept in presenter.fluid.evaluator().with_exact_inputs(&inputs) {
        let outcome = kept.outcome();
        // Of two states, the warmer lies on the ordinary branch.
        let state = outcome.rows().last().unwrap_or(outcome.first());
        if jumps
            && piece
                .last()
                .is_some_and(|last| crosses(presenter.fluid, held.0, varied, last.phase, state))
        {
            let phases = crossing(presenter, held.0, state);
            piece.extend(phases.map(|[before, _]| before));
            pieces.push(std::mem::replace(
                &mut piece,
                Vec::from_iter(phases.map(|[_, after]| after)),
            ));
        }
        piece.push(*state);
    }
    pieces.push(piece);
    pieces
}

/// The states of one quality. The steps shorten towards the critical point, where the curves turn.
pub(super) fn of_quality(
    fluid: &Fluid,
    quality: f64,
    argument: Property,
    ends: [f64; 2],
) -> Vec<State> {
    let shares = (0..=2 * STEPS).map(|step| 1.0 - (1.0 - step as f64 / (2 * STEPS) as f64).powi(2));
    let inputs = shares.filter_map(|share| {
        Inputs::new(
            (argument, between(ends, share)),
            (Property::Quality, quality),
        )
        .ok()
    });
    fluid
        .evaluator()
        .all(&inputs.collect::<Vec<_>>())
        .iter()
        .map(|kept| *kept.outcome().first())
        .collect()
}
