//! The share that the uncertainty of a given h, s or ρ has in that of each value.
//!
//! The source states its figures at given T and p. When another property fixes the state, the error
//! that the equation makes in that property moves the computed T, p or x, and every value with it.

use super::moves::{Moves, are_one_phase};
use crate::fluid::Fluid;
use crate::quantity::Phase;
use crate::quantity::Property::{self, *};
use crate::state::{Inputs, Kept, Note, Pair, State};

/// Adds that share to each row of `found`, which are the states of `inputs`.
pub(in crate::fluid) fn add_shares_of_given(fluid: &Fluid, inputs: &[Inputs], found: &mut [Kept]) {
    let (mut rated, mut moved) = (Vec::new(), Vec::new());
    for (one, kept) in inputs.iter().zip(found) {
        let Some(given) = one.pair.rated_input() else {
            continue;
        };
        for state in kept.rows_mut() {
            let uncertainty = state.absolute_uncertainty(given);
            if uncertainty.is_nan() {
                mark_unrated(state, one.pair);
                continue;
            }
            moved.extend([-1.0, 1.0].map(|sign| one.moved(given, |_| sign * uncertainty)));
            rated.push((one.pair, given, state));
        }
    }
    let neighbours = fluid.evaluator().with_exact_inputs(&moved);
    for ((pair, given, state), near) in rated.into_iter().zip(neighbours.chunks(2)) {
        let moves = moves_by_given(fluid, state, pair, near);
        combine(state, &moves, pair, given);
    }
}

/// Nothing jumps when h, s or ρ carries a state across the edge of the dome, so such a move counts too.
fn moves_by_given(fluid: &Fluid, state: &State, pair: Pair, neighbours: &[Kept]) -> Moves {
    let mut moves = Moves::NONE;
    for neighbour in neighbours {
        let Some(near) = moves.reach(fluid, state, neighbour) else {
            continue;
        };
        moves.add(
            state,
            near,
            Property::of_pure_fluid().filter(|own| has_figure(state, *own)),
        );
        // Any liquid at a low pressure is within its δρ of the dome, which the figure of its p shows.
        if pair != Pair::TemperatureDensity && !are_one_phase(fluid, state, near) {
            moves.notes.insert(Note::MayChangePhase);
        }
    }
    moves
}

#[inline]
fn has_figure(state: &State, property: Property) -> bool {
    !state.stored_uncertainty(property).0.is_nan()
}

/// With no figure for the input there is no share to add, and the state says so.
fn mark_unrated(state: &mut State, pair: Pair) {
    let is_wet = state.phase == Phase::TwoPhase;
    if pair == Pair::TemperatureDensity && !is_wet {
        return;
    }
    if Property::of_pure_fluid().any(|property| has_figure(state, property)) {
        state.notes.insert(Note::UnratedInput);
    }
    // In wet vapour that share outweighs the figures of the phases, which alone would mislead.
    if is_wet {
        for property in Property::of_pure_fluid().filter(|property| !property.is_argument()) {
            state.set_absolute_uncertainty(property, f64::NAN);
        }
    }
}

fn combine(state: &mut State, moves: &Moves, pair: Pair, given: Property) {
    state.notes.0 |= moves.notes.0;
    let is_wet = state.phase == Phase::TwoPhase;
    for property in Property::of_pure_fluid() {
        if property == given || !has_figure(state, property) {
            continue;
        }
        let (own, share) = (state.absolute_uncertainty(property), moves.of(property));
        // The figure of a computed T, p or x is this very share, to first order. And T and ρ are the
        // equations' own variables, at which the error of a value is not independent of this one.
        let is_same_error = property.is_argument()
            || property == Quality
            || property == SpecificVolume && given == Density
            || pair == Pair::TemperatureDensity && !is_wet;
        let total = if is_same_error {
            own.max(share)
        } else {
            (own * own + share * share).sqrt()
        };
        if total > own {
            state.set_absolute_uncertainty(property, total);
        }
    }
}
