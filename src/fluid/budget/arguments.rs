//! The share that the uncertainty of a given T, p or composition has in that of each value.

use super::Propagation;
use super::moves::{Moves, nearest};
use crate::fluid::Fluid;
use crate::quantity::Property;
use crate::state::{Inputs, Kept, Note, State};

/// The step of a numerical derivative, as a share of the argument: far above rounding, and far below any curvature.
pub(crate) const STEP_OF_VALUE: f64 = 1e-6;
/// The least step, as a share of the argument's uncertainty. A share of a very low pressure would not change a liquid.
pub(crate) const STEP_OF_UNCERTAINTY: f64 = 1e-4;
/// The shares of its uncertainty by which an argument is moved. The inner ones find a peak between the ends.
pub(crate) const MOVES: [f64; 6] = [-1.0, -2.0 / 3.0, -1.0 / 3.0, 1.0 / 3.0, 2.0 / 3.0, 1.0];
/// While the real change is within this factor of the linear one, the share is the usual one of JCGM 100, 5.1.
pub(crate) const NEARLY_LINEAR: f64 = 1.01;

/// The sensitivity coefficients of one state, by [`Property`], in the base units.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// The state with the uncertainties of the equations alone.
    pub state: State,
    propagation: Propagation,
    /// What is given beside T and p, for a solution.
    measure: Option<Property>,
    /// By the given T, the given p and that measure; none for one that is not given, or is exact.
    slopes: [Option<[f64; Property::COUNT]>; 3],
    /// In the same order.
    moves: [Moves; 3],
}

fn slot(input: Property) -> usize {
    match input {
        Property::Temperature => 0,
        Property::Pressure => 1,
        _ => 2,
    }
}

impl Budget {
    /// ∂(property)/∂(argument), with the other input held.
    pub(crate) fn sensitivity(&self, property: Property, argument: Property) -> Option<f64> {
        let slopes = self.slopes[slot(argument)]?;
        Some(slopes[property.index()])
    }

    /// What the argument's uncertainty contributes, in the property's base unit.
    ///
    /// The slope alone says too little near an extremum, such as the greatest density of water.
    pub(crate) fn share(&self, property: Property, argument: Property) -> f64 {
        let slope = self.sensitivity(property, argument).unwrap_or(0.0);
        let linear = (slope * self.propagation.of(argument)).abs();
        let moved = self.moved(property, argument);
        // Not-a-number stays: with no slope there is no share.
        if moved > NEARLY_LINEAR * linear {
            moved
        } else {
            linear
        }
    }

    fn moved(&self, property: Property, argument: Property) -> f64 {
        self.moves[slot(argument)].of(property)
    }

    /// The state with every share included. What had no uncertainty still has none, but for a solution.
    pub(crate) fn combined(&self) -> State {
        let mut state = self.state;
        self.moves
            .iter()
            .for_each(|moves| state.notes.0 |= moves.notes.0);
        if let Some(measure) = self.measure {
            return self.with_shares_alone(state, measure);
        }
        for property in Property::of_pure_fluid() {
            let [by_t, by_p] = Property::ARGUMENTS.map(|argument| self.share(property, argument));
            let own = self.state.absolute_uncertainty(property);
            let is_given = property.is_argument() && self.sensitivity(property, property).is_some();
            let total = if is_given {
                // A given saturation pressure keeps the uncertainty of the line, which is shown in its place.
                libm::hypot(self.propagation.of(property), own.max(0.0))
            } else {
                let in_squares = (own * own + by_t * by_t + by_p * by_p).sqrt();
                let moves = Property::ARGUMENTS.map(|argument| self.moved(property, argument));
                // Never less than a move itself. Not-a-number stays.
                moves.into_iter().fold(
                    in_squares,
                    |total, moved| if moved > total { moved } else { total },
                )
            };
            state.set_absolute_uncertainty(property, total);
        }
        state
    }

    /// A correlation states no uncertainty, so the shares are all that is known. A note says so.
    fn with_shares_alone(&self, mut state: State, measure: Property) -> State {
        if state.is_blank() {
            return state;
        }
        for property in Property::all() {
            let shares = [Property::Temperature, Property::Pressure, measure]
                .map(|input| self.share(property, input));
            let total = shares.iter().map(|share| share * share).sum::<f64>().sqrt();
            // A zero would read as an exact value.
            if total > 0.0 && !state.get(property).is_nan() {
                state.set_absolute_uncertainty(property, total);
                state.notes.insert(Note::InputsOnly);
            }
        }
        state
    }
}

/// A budget for each row of each of `found`, which are the states of `inputs`.
pub(in crate::fluid) fn budgets(
    fluid: &Fluid,
    propagation: Propagation,
    inputs: &[Inputs],
    found: &[Kept],
) -> Vec<Vec<Budget>> {
    let blanks = |(one, kept): (&Inputs, &Kept)| {
        let blank = |state: &State| Budget {
            state: *state,
            propagation,
            measure: one.composition.map(|(measure, _)| measure),
            slopes: [None; _],
            moves: [Moves::NONE; _],
        };
        kept.outcome().rows().iter().map(blank).collect()
    };
    let mut budgets: Vec<Vec<Budget>> = inputs.iter().zip(found).map(blanks).collect();
    for argument in Propagation::inputs() {
        let (slot, uncertainty) = (slot(argument), propagation.of(argument));
        if uncertainty == 0.0 {
            continue;
        }
        let (mut exact, mut concerned) = (Vec::new(), Vec::new());
        for ((one, kept), rows) in inputs.iter().zip(found).zip(&mut budgets) {
            let one = one.as_found(kept.outcome().first());
            if one.value(argument).is_some() {
                exact.push(one);
                concerned.push((rows, kept.outcome().states().is_ok()));
            }
        }
        let neighbours = |step: &dyn Fn(f64) -> f64| {
            let moved = exact.iter().map(|one| one.moved(argument, step));
            fluid
                .evaluator()
                .with_exact_inputs(&moved.collect::<Vec<_>>())
        };

        let step = |value: f64| (STEP_OF_VALUE * value).max(STEP_OF_UNCERTAINTY * uncertainty);
        let [below, above] = [-1.0, 1.0].map(|sign| neighbours(&|value| sign * step(value)));
        for (index, (rows, _)) in concerned.iter_mut().enumerate() {
            for budget in rows.iter_mut() {
                let near = [&below, &above].map(|all| nearest(all[index].outcome(), &budget.state));
                budget.slopes[slot] = Some(slopes(&budget.state, near, argument));
            }
        }
        for share in MOVES {
            let moved = neighbours(&|_| share * uncertainty);
            for ((rows, has_state), neighbour) in concerned.iter_mut().zip(&moved) {
                for budget in rows.iter_mut().filter(|_| *has_state) {
                    budget.moves[slot].add_in_phase(fluid, &budget.state, neighbour);
                }
            }
        }
    }
    budgets
}

/// Central differences, or one-sided ones where a neighbour is in another phase or has no value.
fn slopes(state: &State, neighbours: [&State; 2], argument: Property) -> [f64; Property::COUNT] {
    let mut slopes = [f64::NAN; _];
    for property in Property::all() {
        let is_alike = |near: &&State| near.phase == state.phase && !near.get(property).is_nan();
        let [low, high] = neighbours.map(|near| Some(near).filter(is_alike).unwrap_or(state));
        let rise = |property| high.get(property) - low.get(property);
        slopes[property.index()] = rise(property) / rise(argument);
    }
    slopes
}
