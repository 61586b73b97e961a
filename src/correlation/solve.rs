//! From T, p and any measure of the composition to the states that have them.

use super::roots::roots;
use super::{Correlation, FROZEN, Isotherm, MAY_BE_FROZEN};
use crate::fluid_file::{CorrelationFile, Hydrometer};
use crate::lanes::Lanes;
use crate::model::Solver;
use crate::quantity::{Phase, Property};
use crate::state::{Note, Notes, Pair, State};

/// The rounding of a share that is exactly zero at an end of the range, in percent.
const DUST: f64 = 1e-9;

impl Solver for &Correlation {
    fn solve(
        &mut self,
        _: Pair,
        points: &[[f64; 2]],
        compositions: &[Option<(Property, f64)>],
        emit: &mut dyn FnMut(&[State]),
    ) {
        for (index, point) in points.iter().enumerate() {
            emit(&self.states(*point, compositions.get(index).copied().flatten()));
        }
    }
}

impl Correlation {
    /// One state, two that fit, or a blank one that says why there is none.
    pub(super) fn states(&self, [t, p]: [f64; 2], given: Option<(Property, f64)>) -> Vec<State> {
        let blank = |phase, note| State::blank(phase, note, [t, p, f64::NAN]);
        let Some((measure, value)) = given else {
            return vec![blank(self.phase, Note::OutsideRange)];
        };
        let isotherm = self.isotherm(t, p);
        let compositions = isotherm.compositions(measure, value).into_iter();
        let mut states: Vec<State> = compositions.map(|own| isotherm.state(own)).collect();
        // A frozen solution has no such density or reading, so it is no rival of a liquid one.
        if states.iter().any(|state| state.phase != Phase::Solid) {
            states.retain(|state| state.phase != Phase::Solid);
        }
        match &mut states[..] {
            [] => states.push(blank(self.phase, Note::OutsideRange)),
            [_] => {}
            [one, other] if !one.is_blank() && !other.is_blank() => {
                [one, other]
                    .into_iter()
                    .for_each(|state| state.notes.insert(Note::TwoStates));
            }
            [first, ..] if first.phase == Phase::Solid => states.truncate(1),
            _ => states = vec![blank(self.phase, Note::ManyStates)],
        }
        for state in &mut states {
            state.set(measure, value);
        }
        states
    }
}

impl Isotherm<'_> {
    /// Those at which `curve` of the property is `target`.
    fn roots(&self, property: Property, target: f64, margins: [f64; 2]) -> Vec<f64> {
        let curve = |compositions| self.curve(property, compositions);
        roots(curve, target, self.model.file.range.composition, margins)
    }

    fn at(&self, property: Property, composition: f64) -> f64 {
        self.curve(property, Lanes::splat(composition)).0[0]
    }

    /// Every composition that has this value of the measure. It may lie in a margin of the range.
    fn compositions(&self, measure: Property, value: f64) -> Vec<f64> {
        let (file, margins) = (&self.model.file, self.model.file.range.margins);
        if measure == self.model.composition() {
            return vec![value];
        }
        let Some(hydrometer) = file.hydrometers.get(&measure) else {
            return self.roots(measure, value, margins);
        };
        // The float sinks to the mark at which it was graduated in a solution of the density that it feels.
        let graduation = self.model.isotherm(hydrometer.temperature, self.p);
        let marked = graduation
            .roots(hydrometer.scale, value, [0.0; 2])
            .into_iter();
        let felt = marked.map(|own| graduation.at(Property::Density, own));
        felt.flat_map(|density| self.roots(measure, density, margins))
            .collect()
    }

    /// Not-a-number unless the scale has exactly one mark for the density that the float feels.
    fn reading(&self, reading: Property, hydrometer: &Hydrometer, composition: f64) -> f64 {
        let graduation = self.model.isotherm(hydrometer.temperature, self.p);
        match graduation.roots(Property::Density, self.at(reading, composition), [0.0; 2])[..] {
            [marked] => graduation.at(hydrometer.scale, marked),
            _ => f64::NAN,
        }
    }

    fn state(&self, found: f64) -> State {
        let [low, high] = self.model.file.range.composition;
        let composition = found.clamp(low, high);
        let mut state = self.plain_state(composition).unwrap_or_else(|_| {
            State::blank(
                self.model.phase,
                Note::NoSolution,
                [self.t, self.p, f64::NAN],
            )
        });
        if state.is_blank() {
            return state;
        } else if composition != found {
            state.notes.insert(Note::EndOfRange);
        }
        for (reading, hydrometer) in &self.model.file.hydrometers {
            state.set(*reading, self.reading(*reading, hydrometer, composition));
            if state.get(*reading).is_nan() {
                state.notes.insert(Note::OffScale);
            }
        }
        state
    }

    /// With no readings. An error names the property to which the formula gives no sensible value.
    pub(super) fn plain_state(&self, composition: f64) -> Result<State, Property> {
        let outputs = self
            .outputs(Lanes::splat(composition))
            .map(|lanes| lanes.0[0]);
        let mut state = State::blank(Phase::Solid, Note::Solid, [self.t, self.p, f64::NAN]);
        if outputs[FROZEN] == 1.0 {
            return Ok(state);
        }
        (state.phase, state.notes) = (self.model.phase, Notes::default());
        // Where the line of freezing has no value, nothing says that the solution is liquid.
        let is_unknown = self.model.file.freezing.is_some() && outputs[FROZEN].is_nan();
        if outputs[MAY_BE_FROZEN] == 1.0 || is_unknown {
            state.notes.insert(Note::MayBeSolid);
        }
        state.set(self.model.composition(), composition);
        for (property, value) in CorrelationFile::RESULTS.into_iter().zip(outputs) {
            if !self.model.file.correlation.properties.contains(&property) {
                continue;
            } else if !is_sensible(property, value) {
                return Err(property);
            }
            state.set(property, value.max(0.0));
        }
        Ok(state)
    }
}

fn is_sensible(property: Property, value: f64) -> bool {
    match property {
        Property::Litres => value.is_finite() && value >= -DUST,
        _ if property.is_of_composition() => (-DUST..=100.0 + DUST).contains(&value),
        _ => value.is_finite() && value > 0.0,
    }
}
