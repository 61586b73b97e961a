//! The one way from [`Inputs`] to states, for tables, `point`, `check`, `verify`, `fit` and the library.
//!
//! It does what is the same for every kind of equation: the ranges, the lever rule, a phase that a table
//! names, and the shares of the inputs in each uncertainty. The model's [`Solver`] does the rest.

use std::borrow::Cow;

use super::{Budget, Fluid, Propagation, Range, budget};
use crate::model::Solver;
use crate::quantity::{Phase, Property};
use crate::state::{Gap, Inputs, Kept, Note, Outcome, Pair, State, wet_vapour};
use crate::uncertainty;

/// The share of p_s to which a pressure given in full is on the line.
const ROUNDING_OF_DOUBLES: f64 = 1e-9;

/// Evaluates batches on one thread. Its solver remembers the temperatures that isobars share, so keep it.
pub(crate) struct Evaluator<'f> {
    fluid: &'f Fluid,
    pub(super) propagation: Propagation,
    solver: Box<dyn Solver + 'f>,
    /// The values of the batch in hand, and their compositions as a [`Solver`] takes them.
    points: Vec<[f64; 2]>,
    compositions: Vec<Option<(Property, f64)>>,
}

impl Fluid {
    pub(crate) fn evaluator(&self) -> Evaluator<'_> {
        Evaluator {
            fluid: self,
            propagation: Propagation::default(),
            solver: self.0.model.solver(),
            points: Vec::new(),
            compositions: Vec::new(),
        }
    }
}

impl Evaluator<'_> {
    /// The states will carry these uncertainties, in place of the stated ones alone.
    pub(crate) fn with_propagation(self, propagation: Propagation) -> Self {
        Self {
            propagation,
            ..self
        }
    }

    /// A state for each of `inputs` whatever the ranges say, in the stated phase, with no uncertainties.
    pub(crate) fn extrapolated(&self, inputs: &[Inputs]) -> Vec<State> {
        self.fluid.0.model.extrapolated(inputs)
    }

    /// The short way for a single state that is known to be in range, with the stated uncertainties alone.
    pub(super) fn at_pressure(&mut self, t: f64, p: f64) -> State {
        let mut found = State::outside_range([t, p, f64::NAN]);
        let keep = &mut |states: &[State]| found = states[0];
        self.solver
            .solve(Pair::TemperaturePressure, &[[t, p]], &[], keep);
        found
    }

    /// Gives `emit` one outcome for each of `inputs`, in order. None depends on its neighbours.
    ///
    /// Any values may be given, and pairs may be mixed. One pair, all in range, is the fastest.
    pub(crate) fn evaluate(&mut self, inputs: &[Inputs], mut emit: impl FnMut(Outcome<'_>)) {
        // A plain batch goes straight from the solver to `emit`, and no state is copied on the way.
        if self.propagation.is_stated_only()
            && let Some(pair) = self.take_if_uniform(inputs)
        {
            return self.solve(pair, emit);
        }
        for kept in self.all(inputs) {
            emit(kept.outcome());
        }
    }

    /// As [`evaluate`](Self::evaluate), for values of one pair that are known to be in range.
    pub(crate) fn in_range(
        &mut self,
        pair: Pair,
        values: impl Iterator<Item = [f64; 2]>,
        emit: impl FnMut(Outcome<'_>),
    ) {
        if !self.propagation.is_stated_only() || pair.rated_input().is_some() {
            let inputs: Vec<Inputs> = values.map(|values| pair.with(values)).collect();
            return self.evaluate(&inputs, emit);
        }
        self.points.extend(values);
        self.solve(pair, emit);
    }

    /// The budget of each state that fits.
    pub(crate) fn budgets(&mut self, inputs: Inputs) -> Vec<Budget> {
        let inputs = self.fluid.completed(inputs);
        let found = self.with_exact_arguments(&[inputs]);
        budget::budgets(self.fluid, self.propagation, &[inputs], &found).swap_remove(0)
    }

    /// A batch of one.
    pub(crate) fn one(&mut self, inputs: Inputs) -> Kept {
        self.all(&[inputs]).swap_remove(0)
    }

    /// As [`evaluate`](Self::evaluate), into a vector.
    pub(crate) fn all(&mut self, inputs: &[Inputs]) -> Vec<Kept> {
        let inputs = &self.completed(inputs);
        let mut found = self.with_exact_arguments(inputs);
        if self.propagation.has_arguments() {
            let budgets = budget::budgets(self.fluid, self.propagation, inputs, &found);
            let rows = found.iter_mut().flat_map(Kept::rows_mut);
            for (state, budget) in rows.zip(budgets.iter().flatten()) {
                *state = budget.combined();
            }
        }
        found
    }

    fn completed<'i>(&self, inputs: &'i [Inputs]) -> Cow<'i, [Inputs]> {
        match self.fluid.usual_pressure() {
            Some(_) => inputs
                .iter()
                .map(|one| self.fluid.completed(*one))
                .collect(),
            None => inputs.into(),
        }
    }

    /// The uncertainties take a given T or p as exact, and include what a given h, s or ρ contributes.
    fn with_exact_arguments(&mut self, inputs: &[Inputs]) -> Vec<Kept> {
        let mut found = self.with_exact_inputs(inputs);
        if self.propagation.propagates {
            found
                .iter_mut()
                .flat_map(Kept::rows_mut)
                .for_each(uncertainty::propagate);
        }
        budget::add_shares_of_given(self.fluid, inputs, &mut found);
        found
    }

    /// The uncertainties take every input as exact. This serves a caller that needs only the values.
    pub(crate) fn with_exact_inputs(&mut self, inputs: &[Inputs]) -> Vec<Kept> {
        let inputs = self.completed(inputs);
        let mut found: Vec<Option<Kept>> = vec![None; inputs.len()];
        // A solver takes one pair at a time, so the inputs are sorted by pair and their results put back in place.
        for pair in Pair::ALL {
            let ranges = self.fluid.ranges(pair);
            let mut places = Vec::new();
            for (place, one) in inputs
                .iter()
                .enumerate()
                .filter(|(_, one)| one.pair == pair)
            {
                let values = within(&ranges, one.values);
                match values.and_then(|values| Ok((values, composition_within(self.fluid, one)?))) {
                    Ok((values, composition)) => {
                        places.push(place);
                        self.points.push(values);
                        self.compositions.push(composition);
                    }
                    Err(property) => found[place] = Some(out_of_range(one, property)),
                }
            }
            let mut places = places.into_iter();
            self.solve(pair, |outcome| {
                if let Some(place) = places.next() {
                    found[place] = Some(outcome.keep());
                }
            });
        }
        let mut found: Vec<Kept> = found.into_iter().flatten().collect();
        for (one, kept) in inputs.iter().zip(&mut found) {
            if let Kept::One(state) = kept {
                *state = in_stated_phase(self.fluid, state, one).unwrap_or(*state);
            }
        }
        found
    }

    /// Takes the values of a batch that has one pair and nothing besides, and is all in range.
    fn take_if_uniform(&mut self, inputs: &[Inputs]) -> Option<Pair> {
        let pair = inputs
            .first()
            .map(|one| one.pair)
            .filter(|pair| pair.rated_input().is_none())?;
        let ranges = self.fluid.ranges(pair);
        self.points.reserve(inputs.len());
        for one in inputs {
            let is_plain = one.pair == pair && one.phase.is_none() && one.composition.is_none();
            match within(&ranges, one.values) {
                Ok(values) if is_plain => self.points.push(values),
                _ => {
                    self.points.clear();
                    return None;
                }
            }
        }
        Some(pair)
    }

    /// Solves the points in hand, which are in range, and lets them go.
    fn solve(&mut self, pair: Pair, mut emit: impl FnMut(Outcome<'_>)) {
        let first = pair.properties()[0];
        let computed = match first {
            _ if let Some(solution) = self.fluid.solution() => solution.composition,
            Property::Temperature => Property::Pressure,
            _ => Property::Temperature,
        };
        if pair.is_saturation() {
            // The lever rule is the same for every kind of equation, so only the phases are asked for.
            let mut runs = self.points.chunk_by(|one, next| one[0] == next[0]);
            let arguments: Vec<f64> = runs.clone().map(|run| run[0][0]).collect();
            self.fluid
                .0
                .model
                .saturated(first, &arguments, &mut |phases| {
                    for [_, x] in runs.next().unwrap_or_default() {
                        emit(Outcome::of(
                            &wet_vapour::of(phases, *x, Property::Quality),
                            computed,
                        ));
                    }
                });
        } else if !self.points.is_empty() {
            let hand_over = &mut |states: &[State]| match states.as_array::<2>() {
                Some(both) if both[0].notes.contains(Note::TwoStates) => emit(Outcome::Two(both)),
                _ => states
                    .iter()
                    .for_each(|state| emit(Outcome::of(state, computed))),
            };
            self.solver
                .solve(pair, &self.points, &self.compositions, hand_over);
        }
        self.points.clear();
        self.compositions.clear();
    }
}

/// The values, or the property of the first that is out of range.
#[inline]
fn within(ranges: &[Range<'_>; 2], values: [f64; 2]) -> Result<[f64; 2], Property> {
    let [first, second] = ranges;
    Ok([
        first.within(values[0]).ok_or(first.property)?,
        second.within(values[1]).ok_or(second.property)?,
    ])
}

/// The composition, or its property if it is out of range. Only a solution takes one, and only with T and p.
#[inline]
fn composition_within(fluid: &Fluid, inputs: &Inputs) -> Result<Option<(Property, f64)>, Property> {
    match (fluid.solution(), inputs.composition) {
        (None, None) => Ok(None),
        (Some(solution), Some((measure, value)))
            if solution.takes(measure) && inputs.pair == Pair::TemperaturePressure =>
        {
            Ok(Some((
                measure,
                fluid.range(measure).within(value).ok_or(measure)?,
            )))
        }
        (_, Some((measure, _))) => Err(measure),
        (Some(solution), None) => Err(solution.composition),
    }
}

fn out_of_range(inputs: &Inputs, property: Property) -> Kept {
    let arguments = [Property::Temperature, Property::Pressure, Property::Density]
        .map(|wanted| inputs.value(wanted).unwrap_or(f64::NAN));
    Kept::None(State::outside_range(arguments), Gap::OutOfRange(property))
}

/// The saturated phase that stands for `state`, by the rule of [`Inputs::in_phase`].
fn in_stated_phase(fluid: &Fluid, state: &State, inputs: &Inputs) -> Option<State> {
    let stated = inputs.phase?;
    let is_contradicted = match stated {
        Phase::Liquid | Phase::Gas => stated != state.phase,
        phase => phase.is_saturated(),
    };
    if !is_contradicted {
        return None;
    }
    let side = usize::from(!stated.is_condensed());
    let [temperatures, pressures] = Property::ARGUMENTS.map(|own| fluid.saturation_range(own));
    let phases = fluid.saturated_at(Property::Temperature, temperatures.within(state.t())?);
    let [t_rounding, p_rounding] = inputs.rounding.map(f64::from);
    // How far from p_s the stated p may lie through rounding and the uncertainty of the line alone.
    let blur_by_t = t_rounding * wet_vapour::saturation_slope(&phases);
    // `max` makes a missing uncertainty zero.
    let blur_of_line = phases[side]
        .absolute_uncertainty(Property::Pressure)
        .max(0.0);
    let reach = blur_by_t + p_rounding + blur_of_line + ROUNDING_OF_DOUBLES * state.p();
    if (state.p() - phases[side].p()).abs() > reach {
        return stated.is_saturated().then_some(phases[side]);
    }
    // The argument that was printed more finely fixes the point of the line.
    Some(match pressures.within(state.p()) {
        Some(p) if p_rounding < blur_by_t => fluid.saturated_at(Property::Pressure, p)[side],
        _ => phases[side],
    })
}
