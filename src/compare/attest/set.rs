//! A set of questions: states, and the values that a program must give at each.

use std::collections::HashMap;

use super::messages;
use crate::compare::Checksum;
use crate::error::Problem;
use crate::fluid::{Fluid, Propagation, Text};
use crate::input::Number;
use crate::quantity::{Phase, Property, Unit, UnitSystem};
use crate::spec::{ChosenOrigin, Template};
use crate::state::{Inputs, Notes, State};
use crate::table::Presenter;

pub(crate) struct QuestionSet {
    pub fluid: Fluid,
    /// The built-in name, or that of the file.
    pub name: String,
    pub(super) source: Source,
    /// Those of the blank. A published value is still judged in the unit that it is printed in.
    pub(super) units: UnitSystem,
    pub origin: Option<ChosenOrigin>,
    pub(super) propagation: Propagation,
    /// The columns of the blank after T, p and the phase: the uncertainties of these arguments, then these properties.
    pub(super) rated_arguments: Vec<Property>,
    pub(super) properties: Vec<Property>,
    pub(super) states: Vec<AskedState>,
}

pub(super) enum Source {
    /// The tables that the figures are printed in, each with whether it has values and not only uncertainties.
    Published(Vec<(Text, bool)>),
    /// The files besides the grid's own are those of its states.
    Grid {
        title: Option<Text>,
        file: Checksum,
        others: Vec<Checksum>,
    },
}

pub(super) struct AskedState {
    /// A saturated phase has a quality of 0 or 1.
    pub inputs: Inputs,
    /// The same two values in the set's units, and from its origin.
    pub shown: [f64; 2],
    /// The same of a solution's third input.
    pub third: Option<(Property, f64)>,
    /// None where a source tries its equation at a density, whatever the phase.
    pub phase: Option<Phase>,
    /// T and p, given or computed.
    pub arguments: [f64; 2],
    /// Distinguishes two states that fit the same inputs: the computed T, or a solution's shares.
    tell: f64,
    pub notes: Notes,
    /// Whether it is solid or out of range, and so has no values.
    pub is_void: bool,
    /// The other saturated phase at the same T or p, if the set has it.
    pub partner: Option<usize>,
    pub questions: Vec<Question>,
}

/// One value or one uncertainty.
#[derive(Clone, Copy)]
pub(super) struct Question {
    pub property: Property,
    pub is_uncertainty: bool,
    /// Whether it is an uncertainty in percent, and not in `unit`.
    pub is_percent: bool,
    pub unit: &'static Unit,
    /// Its `decimals` are those that the source or the template prints.
    pub reference: Number,
    pub second: Second,
    /// The property's own value in `unit`, of which an uncertainty in percent is taken.
    pub value: f64,
    /// How often the set's tables give it. An answer may give it as often.
    pub times: u32,
}

/// A second value that an answer may agree with.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Second {
    None,
    /// The computed or the published value, whichever is not the reference, where they have a declared difference.
    Declared(f64),
    /// The computed value that rounds to the published one. It serves a tolerance that is finer than that rounding.
    Unrounded(f64),
}

/// The places of a state in its set, and of a question in that state.
pub(super) type QuestionId = (usize, usize);

impl QuestionSet {
    pub(crate) fn presenter<'a>(&'a self, template: &'a Template) -> Presenter<'a> {
        Presenter {
            units: &self.units,
            origin: self.origin,
            propagation: self.propagation,
            ..Presenter::new(&self.fluid, template)
        }
    }

    pub(super) fn is_published(&self) -> bool {
        matches!(self.source, Source::Published(_))
    }

    /// To pass with nothing asked would be a false pass.
    pub(crate) fn require_questions(&self, asks_uncertainties: bool) -> Result<(), Problem> {
        let mut questions = self.states.iter().flat_map(|state| &state.questions);
        match questions.any(|own| own.is_uncertainty == asks_uncertainties) {
            true => Ok(()),
            false if asks_uncertainties => Err(messages::no_uncertainties(&self.name)),
            false => Err(messages::no_questions(&self.name)),
        }
    }

    pub(super) fn question(&self, (state, place): QuestionId) -> &Question {
        &self.states[state].questions[place]
    }

    pub(super) fn find(
        &self,
        state: usize,
        property: Property,
        is_uncertainty: bool,
    ) -> Option<QuestionId> {
        find(&self.states, state, property, is_uncertainty)
    }
}

/// What the saturated phases share, such as p_s, is asked for once, of whichever came first.
fn find(
    states: &[AskedState],
    state: usize,
    property: Property,
    is_uncertainty: bool,
) -> Option<QuestionId> {
    let partner = states[state]
        .partner
        .filter(|_| property.is_shared_by_phases());
    [state].into_iter().chain(partner).find_map(|holder| {
        let is_it =
            |own: &Question| (own.property, own.is_uncertainty) == (property, is_uncertainty);
        Some((holder, states[holder].questions.iter().position(is_it)?))
    })
}

impl AskedState {
    pub(super) fn new(
        inputs: Inputs,
        shown: [f64; 2],
        phase: Option<Phase>,
        state: &State,
    ) -> Self {
        let shares = Property::MEASURES
            .into_iter()
            .filter(|own| own.is_of_composition())
            .map(|own| state.get(own));
        Self {
            inputs,
            shown,
            third: inputs.composition,
            phase,
            arguments: [state.t(), state.p()],
            tell: state.t() + shares.filter(|share| !share.is_nan()).sum::<f64>(),
            notes: state.notes,
            is_void: false,
            partner: None,
            questions: Vec::new(),
        }
    }

    /// Its questions, those of uncertainties only if they are asked for.
    pub(super) fn asked(&self, asks_uncertainties: bool) -> impl Iterator<Item = &Question> {
        let questions = self.questions.iter();
        questions.filter(move |own| asks_uncertainties || !own.is_uncertainty)
    }

    /// The value of this input as the blank shows it.
    pub(super) fn shown(&self, property: Property) -> Option<f64> {
        self.shown_inputs()
            .find_map(|(own, value)| (own == property).then_some(value))
    }

    pub(super) fn shown_inputs(&self) -> impl Iterator<Item = (Property, f64)> + use<> {
        let pair = self.inputs.pair.properties().into_iter().zip(self.shown);
        pair.chain(self.third)
    }
}

/// Gathers states, each once however often the tables give it.
#[derive(Default)]
pub(super) struct Gatherer {
    pub states: Vec<AskedState>,
    places: HashMap<Key, usize>,
}

/// The pair, the bits of its values, those of a third input, and those of `AskedState::tell`.
type Key = (
    [Property; 2],
    [u64; 2],
    Option<(Property, u64)>,
    u64,
    Option<Phase>,
);

fn key(state: &AskedState) -> Key {
    let tell = if state.inputs.side().is_some() {
        0.0
    } else {
        state.tell
    };
    let phase = state.phase.filter(|_| state.inputs.side().is_none());
    (
        state.inputs.pair.properties(),
        state.inputs.values.map(f64::to_bits),
        state
            .inputs
            .composition
            .map(|(measure, value)| (measure, value.to_bits())),
        tell.to_bits(),
        phase,
    )
}

impl Gatherer {
    /// Returns the place of the state.
    pub(super) fn add_state(&mut self, mut state: AskedState) -> usize {
        let (own, next) = (key(&state), self.states.len());
        if let Some(place) = self.places.get(&own) {
            return *place;
        }
        if state.inputs.side().is_some() {
            let [argument, quality] = state.inputs.values;
            let other = (
                own.0,
                [argument, 1.0 - quality].map(f64::to_bits),
                own.2,
                own.3,
                own.4,
            );
            state.partner = self.places.get(&other).copied();
        }
        if let Some(partner) = state.partner {
            self.states[partner].partner = Some(next);
        }
        self.places.insert(own, next);
        self.states.push(state);
        next
    }

    /// Of two that ask the same, the one with more digits holds.
    pub(super) fn ask(&mut self, state: usize, question: Question) {
        let found = find(
            &self.states,
            state,
            question.property,
            question.is_uncertainty,
        );
        let Some((holder, place)) = found else {
            return self.states[state].questions.push(question);
        };
        let known = &mut self.states[holder].questions[place];
        let times = known.times + question.times;
        if question.reference.significant_digits() > known.reference.significant_digits() {
            *known = question;
        }
        known.times = times;
    }
}
