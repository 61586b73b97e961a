//! From one lane of the engine's values to a [`State`], with its notes and uncertainties.
//! To "rate" a state is to give it its uncertainties.

use super::Helmholtz;
use super::engine::{Guess, Lane, Terms, Values};
use crate::lanes::{LANES, Lanes, Mask, Vector};
use crate::quantity::{Phase, Property};
use crate::state::{Note, Notes, State};
use crate::uncertainty::Sensitivity;

impl Helmholtz {
    /// The state of one lane, with its uncertainties.
    pub(super) fn assemble(&self, phase: Phase, p: f64, lane: Lane<'_>) -> State {
        let mut state = self.unrated(phase, p, lane);
        self.rate(&mut state, lane.values, lane.index);
        state
    }

    /// The state of one lane, without its uncertainties.
    pub(super) fn unrated(&self, phase: Phase, p: f64, lane: Lane<'_>) -> State {
        let mut state = State::blank(phase, Note::NoSolution, [f64::NAN; 3]);
        self.fill(&mut state, phase, p, lane);
        state
    }

    /// What the equations give, whatever the melting line and the ranges say.
    pub(super) fn unchecked(&self, p: f64, lane: Lane<'_>) -> State {
        let mut state = State::blank(Phase::Gas, Note::NoSolution, [f64::NAN; 3]);
        self.copy_values(&mut state, p, lane);
        state
    }

    /// Writes the phase, the notes and the values over those of `state`, and leaves its uncertainties for
    /// [`rate`](Self::rate). A state is large, and a grid would spend a tenth of its time in making each afresh.
    #[inline(never)]
    fn fill(&self, state: &mut State, phase: Phase, p: f64, lane: Lane<'_>) {
        let (terms, values, index) = (lane.terms, lane.values, lane.index);
        let t = terms.t.0[index];
        if !phase.is_saturated() && terms.is_solid(index, p, phase) {
            *state = State::blank(Phase::Solid, Note::Solid, [t, p, f64::NAN]);
        } else if !values.is_stable.has(index) {
            *state = State::blank(phase, Note::NoSolution, [t, p, f64::NAN]);
        } else {
            state.phase = phase;
            self.copy_values(state, p, lane);
            self.judge_transport(state, Property::Viscosity);
            self.judge_transport(state, Property::ThermalConductivity);
        }
    }

    #[inline(always)]
    fn copy_values(&self, state: &mut State, p: f64, lane: Lane<'_>) {
        let (terms, values, index) = (lane.terms, lane.values, lane.index);
        (state.notes, state.gas_constant) = (Notes::default(), self.engine.gas_constant);
        state.set(Property::Temperature, terms.t.0[index]);
        state.set(Property::Pressure, p);
        state.set(Property::Density, values.eos.rho.0[index]);
        state.set(Property::Enthalpy, values.eos.h.0[index]);
        state.set(Property::Entropy, values.eos.s.0[index]);
        state.set(Property::IsochoricHeatCapacity, values.eos.cv.0[index]);
        state.set(Property::IsobaricHeatCapacity, values.eos.cp.0[index]);
        state.set(Property::SpeedOfSound, values.eos.w.0[index]);
        state.set(Property::Viscosity, values.mu.0[index]);
        state.set(Property::ThermalConductivity, values.lambda.0[index]);
        state.set(Property::IsobaricExpansivity, values.eos.alpha_p.0[index]);
        state.set(Property::SecondVirialCoefficient, terms.virial.0[index]);
    }

    /// Whether the equation of μ or of λ holds at this state.
    #[inline(always)]
    pub(crate) fn has_transport(&self, property: Property, state: &State) -> bool {
        self.transport_ranges[usize::from(property == Property::ThermalConductivity)]
            .as_ref()
            .is_some_and(|range| range.holds(state.t(), state.p(), state.get(Property::Density)))
    }

    /// Takes μ or λ away, with a note, where its equation does not hold or gives nonsense.
    #[inline(always)]
    fn judge_transport(&self, state: &mut State, property: Property) {
        let value = state.get(property);
        let fault = if !self.has_transport(property, state) {
            Note::NoTransport
        } else if !is_sensible(Lanes([value])).has(0) {
            Note::InvalidTransport
        } else {
            if self.file.has_substitute_transport() {
                state.notes.insert(Note::SubstituteTransport);
            }
            return;
        };
        state.notes.insert(fault);
        state.set(property, f64::NAN);
    }

    /// Overwrites a state for each guess, in the manner of [`fill`](Self::fill), and rates it.
    #[inline(always)]
    pub(super) fn assemble_lanes(
        &self,
        states: &mut [State],
        guesses: &[Guess],
        p: Vector,
        terms: &Terms,
        values: &Values,
    ) {
        let is_whole = self.has_every_value(p, terms, values);
        let is_substitute = self.file.has_substitute_transport();
        for (index, (state, guess)) in (0..LANES).zip(states.iter_mut().zip(guesses)) {
            let phase = match guess.is_vapour {
                _ if !terms.has_phases.has(index) => Phase::Supercritical,
                true => Phase::Gas,
                false => Phase::Liquid,
            };
            let lane = values.lane(terms, index);
            if !is_whole.has(index) {
                self.fill(state, phase, p.0[index], lane);
                continue;
            }
            state.phase = phase;
            self.copy_values(state, p.0[index], lane);
            if is_substitute {
                state.notes.insert(Note::SubstituteTransport);
            }
        }
        for (index, state) in states.iter_mut().enumerate() {
            self.rate_inline(state, values, index);
        }
    }

    /// Where [`fill`](Self::fill) would find nothing to take away, which is nearly everywhere.
    #[inline(always)]
    fn has_every_value(&self, p: Vector, terms: &Terms, values: &Values) -> Mask<LANES> {
        let [Some(mu), Some(lambda)] = &self.transport_ranges else {
            return !Mask::ALL;
        };
        values.is_stable
            & !terms.may_be_solid(p)
            & mu.holds_in_lanes(terms.t, p, values.eos.rho)
            & lambda.holds_in_lanes(terms.t, p, values.eos.rho)
            & is_sensible(values.mu)
            & is_sensible(values.lambda)
    }

    /// Gives a state its uncertainties, and the notes of any doubt about it.
    pub(super) fn rate(&self, state: &mut State, values: &Values, index: usize) {
        self.rate_inline(state, values, index);
    }

    #[inline(always)]
    fn rate_inline(&self, state: &mut State, values: &Values, index: usize) {
        // A row of dashes has nothing to rate.
        if state.get(Property::Enthalpy).is_nan() {
            return;
        }
        let sensitivity = Sensitivity {
            h_by_density: values.eos.h_by_density.0[index],
            s_by_density: values.eos.s_by_density.0[index],
            ideal_entropy: values.eos.s_ideal.0[index],
        };
        self.uncertainty.apply(state, sensitivity);
        self.doubts.apply(state);
    }
}

/// Whether a value could be μ or λ.
#[inline(always)]
fn is_sensible<const N: usize>(value: Lanes<N>) -> Mask<N> {
    Lanes::ZERO.lt(value) & value.le(Lanes::splat(f64::MAX))
}
