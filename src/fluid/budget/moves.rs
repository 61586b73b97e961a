//! How far the values of a state move when one of its inputs moves by its uncertainty.

use crate::fluid::Fluid;
use crate::quantity::{Phase, Property};
use crate::state::{Kept, Note, Notes, Outcome, State};

/// What the neighbours of one state have shown.
#[derive(Clone, Copy)]
pub(super) struct Moves {
    /// The greatest change of each [`Property`], in its base unit.
    changes: [f64; Property::COUNT],
    /// Why some neighbour could not be counted.
    pub notes: Notes,
}

impl Moves {
    pub(super) const NONE: Self = Self {
        changes: [0.0; _],
        notes: Notes(0),
    };

    pub(super) fn of(&self, property: Property) -> f64 {
        self.changes[property.index()]
    }

    /// Counts the state that a moved T or p has given. A jump to another phase is no part of an
    /// uncertainty, so a note stands for it.
    pub(super) fn add_in_phase(&mut self, fluid: &Fluid, state: &State, neighbour: &Kept) {
        let Some(near) = self.reach(fluid, state, neighbour) else {
            return;
        };
        if !are_one_phase(fluid, state, near) {
            return self.notes.insert(Note::MayChangePhase);
        }
        if near.has_less_transport_than(state) {
            self.notes.insert(Note::MayLeaveRange);
        }
        self.add(state, near, Property::all());
    }

    /// The neighbour's state, or none with the note that says why.
    pub(super) fn reach<'s>(
        &mut self,
        fluid: &Fluid,
        state: &State,
        neighbour: &'s Kept,
    ) -> Option<&'s State> {
        let outcome = neighbour.outcome();
        let near = nearest(outcome, state);
        let may_freeze =
            near.notes.contains(Note::MayBeSolid) && !state.notes.contains(Note::MayBeSolid);
        // Most ranges end at the triple point, below which the liquid freezes.
        let triple = fluid.constants().triple;
        let is_below_triple = outcome.states().is_err()
            && triple.is_some_and(|point| near.t() < point.temperature.kelvins());
        if near.phase == Phase::Solid || may_freeze || is_below_triple && state.phase.is_condensed()
        {
            self.notes.insert(Note::MayChangePhase);
        } else if outcome.states().is_err() {
            self.notes.insert(Note::MayLeaveRange);
        }
        outcome.states().is_ok().then_some(near)
    }

    pub(super) fn add(
        &mut self,
        state: &State,
        near: &State,
        properties: impl Iterator<Item = Property>,
    ) {
        for property in properties {
            let change = &mut self.changes[property.index()];
            *change = change.max((near.get(property) - state.get(property)).abs());
        }
    }
}

impl State {
    fn has_less_transport_than(&self, other: &State) -> bool {
        [Property::Viscosity, Property::ThermalConductivity]
            .into_iter()
            .any(|property| self.get(property).is_nan() && !other.get(property).is_nan())
    }
}

/// Of two states that fit, the one on the same side of the greatest density.
pub(super) fn nearest<'s>(outcome: Outcome<'s>, state: &State) -> &'s State {
    let is_contracting = |state: &State| state.get(Property::IsobaricExpansivity) < 0.0;
    // Only a solution has these, and for any other state the distance is zero.
    let distance = |near: &State| {
        Property::SHARES
            .map(|own| (near.get(own) - state.get(own)).abs())
            .into_iter()
            .fold(0.0, f64::max)
    };
    match outcome {
        Outcome::Two([weak, strong]) if distance(weak) < distance(strong) => weak,
        Outcome::Two([_, warm]) if !is_contracting(state) => warm,
        _ => outcome.first(),
    }
}

/// Whether one passes into the other without boiling or condensing.
pub(super) fn are_one_phase(fluid: &Fluid, one: &State, other: &State) -> bool {
    match (one.phase, other.phase) {
        (Phase::Supercritical, Phase::Gas) | (Phase::Gas, Phase::Supercritical) => true,
        (Phase::Supercritical, Phase::Liquid) | (Phase::Liquid, Phase::Supercritical) => {
            let critical = fluid.constants().critical;
            critical.is_none_or(|point| one.p().min(other.p()) >= point.pressure.megapascals())
        }
        (own, others) => own == others,
    }
}
