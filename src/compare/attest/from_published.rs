//! The questions that a fluid's published control values make.

use super::messages;
use super::set::{AskedState, Gatherer, Question, QuestionSet, Second, Source};
use crate::compare::control::{self, Comparison, Verdict};
use crate::error::Result;
use crate::fluid::{Fluid, Propagation, Text};
use crate::quantity::{Phase, Property, UnitSystem};
use crate::spec::Template;
use crate::state::Pair;
use crate::table::Presenter;

impl QuestionSet {
    pub(crate) fn published(fluid: &Fluid) -> Result<Self> {
        let (name, template) = (fluid.sources().toml.file_name(), Template::default());
        let presenter = Presenter::new(fluid, &template);
        let (mut sets, mut gatherer) = (control::sets_of(fluid)?, Gatherer::default());
        sets.retain(|set| !set.control.peer);
        for comparison in sets.iter().flat_map(in_order_of_csv) {
            if let Some(question) = question(presenter, comparison) {
                let state = gatherer.add_state(asked_state(fluid, comparison));
                gatherer.ask(state, question);
            }
        }
        let states = gatherer.states;
        if states.is_empty() {
            return Err(messages::no_control_values(name).into());
        }
        let is_asked = |property: Property, is_wanted: fn(&Question) -> bool| {
            let mut questions = states.iter().flat_map(|state| &state.questions);
            questions.any(|own| own.property == property && is_wanted(own))
        };
        let has_input = |property| states.iter().any(|state| state.shown(property).is_some());
        let has_column = |property: &Property| match property {
            Property::Temperature | Property::Pressure => false,
            _ if Property::MEASURES.contains(property) => {
                has_input(*property) || is_asked(*property, |_| true)
            }
            _ => is_asked(*property, |_| true),
        };
        // As in the CSV of a saturation table, p_s has a column for its uncertainty.
        let is_rated = |argument: &Property| {
            is_asked(*argument, |own| own.is_uncertainty)
                || *argument == Property::Pressure && has_input(Property::Quality)
        };
        Ok(Self {
            fluid: fluid.clone(),
            name,
            source: Source::Published(sets.iter().map(source).collect()),
            units: UnitSystem::BASE,
            origin: None,
            propagation: Propagation::default(),
            rated_arguments: Property::ARGUMENTS.into_iter().filter(is_rated).collect(),
            properties: Property::all().filter(has_column).collect(),
            states,
        })
    }
}

/// At each point of the saturation line, the liquid comes before the vapour.
fn in_order_of_csv<'s>(set: &'s control::Set<'_>) -> Vec<&'s Comparison> {
    let point = |own: &Comparison| (own.published.at.pair, own.published.at.values[0]);
    let mut all: Vec<&Comparison> = set.comparisons.iter().collect();
    for run in all.chunk_by_mut(|one, next| point(one) == point(next)) {
        run.sort_by_key(|own| own.published.at.side() == Some(Phase::SaturatedVapour));
    }
    all
}

fn source(set: &control::Set<'_>) -> (Text, bool) {
    let has_values = set
        .comparisons
        .iter()
        .any(|own| !own.published.is_uncertainty);
    (set.control.source.clone(), has_values)
}

fn asked_state(
    fluid: &Fluid,
    Comparison {
        published, state, ..
    }: &Comparison,
) -> AskedState {
    let mut inputs = published.at;
    let is_by_density = inputs.pair == Pair::TemperatureDensity;
    if is_by_density {
        inputs.values[1] = published
            .density_unit
            .to_base(inputs.values[1], fluid.kg_per_kmol());
    }
    let has_phase = !is_by_density && !state.is_blank();
    let phase = inputs.side().or(has_phase.then_some(state.phase));
    AskedState::new(inputs, inputs.values, phase, state)
}

/// None for a printed dash.
fn question(presenter: Presenter<'_>, comparison: &Comparison) -> Option<Question> {
    let published = &comparison.published;
    let measure = presenter.measure_in(published.unit, published.property, published.at.side());
    Some(Question {
        property: published.property,
        is_uncertainty: published.is_uncertainty,
        is_percent: published.is_uncertainty && !measure.is_absolute,
        unit: published.unit,
        reference: published.reading?,
        second: match comparison.verdict {
            Verdict::Equal => Second::Unrounded(comparison.computed),
            Verdict::Declared => Second::Declared(comparison.computed),
            Verdict::Differs => Second::None,
        },
        value: measure.value(&comparison.state),
        times: 1,
    })
}
