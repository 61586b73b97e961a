//! The questions that a grid makes: its computed values, each to the digits of its template.

use super::messages;
use super::set::{AskedState, Gatherer, Question, QuestionSet, Second, Source};
use crate::compare::Checksum;
use crate::compare::control::Differences;
use crate::document::Figure;
use crate::error::Result;
use crate::input::Number;
use crate::limits;
use crate::progress::Progress;
use crate::quantity::{Phase, Property};
use crate::spec::{ChosenOrigin, GridSpec, Kind, TableSpec};
use crate::state::{Inputs, State};
use crate::table::{self, Listed, Measure, Monitor, Presenter};

impl QuestionSet {
    pub(crate) fn of_grid(grid: &GridSpec, progress: &dyn Progress) -> Result<Self> {
        let tables = || grid.tables.iter().filter(|table| table.kind.states() > 0);
        let size = |table: &TableSpec| {
            table
                .kind
                .states()
                .saturating_mul(asked_properties(table).len())
        };
        let count = tables().map(size).fold(0, usize::saturating_add);
        if count > limits::ATTESTED_VALUES {
            return Err(messages::too_many_questions(count, limits::ATTESTED_VALUES).into());
        }
        let (presenter, declared) = (Presenter::of(grid), Differences::of(&grid.fluid)?);
        let (mut gatherer, monitor) = (Gatherer::default(), Monitor::following(progress));
        let (mut rated_arguments, mut properties) = (Vec::new(), Vec::new());
        for spec in tables() {
            let asker = Asker::new(presenter, spec, &declared);
            table::list_states(presenter, spec, &monitor, &mut |listed| {
                asker.ask(&listed, &mut gatherer)
            })?;
            add_new(
                &mut rated_arguments,
                table::rated_arguments(presenter, &spec.kind),
            );
            add_new(&mut properties, spec.listed_properties());
        }
        rated_arguments.sort();
        let checksum = |name: String, sha256: &str| Checksum {
            name,
            sha256: sha256.to_owned(),
        };
        let file = checksum(grid.source.file_name(), &grid.source.sha256);
        let mut others: Vec<_> = grid
            .data_files()
            .map(|own| checksum(own.name.clone(), &own.sha256))
            .collect();
        others.dedup();
        Ok(Self {
            fluid: grid.fluid.clone(),
            name: file.name.clone(),
            source: Source::Grid {
                title: grid.title.clone(),
                file,
                others,
            },
            units: grid.units.clone(),
            origin: grid.origin,
            propagation: grid.propagation,
            rated_arguments,
            properties,
            states: gatherer.states,
        })
    }
}

fn add_new(all: &mut Vec<Property>, more: Vec<Property>) {
    for property in more {
        all.extend((!all.contains(&property)).then_some(property));
    }
}

/// The T or p that the table computes, and its properties.
fn asked_properties(spec: &TableSpec) -> Vec<Property> {
    let mut asked = spec.kind.computed_arguments();
    add_new(&mut asked, spec.properties.clone());
    asked.retain(|property| !spec.kind.given().contains(property));
    asked
}

/// Makes the questions of one table.
struct Asker<'a> {
    presenter: Presenter<'a>,
    declared: &'a Differences,
    is_saturation: bool,
    values: Vec<Property>,
    /// Those whose uncertainty the table's CSV gives.
    uncertainties: Vec<Property>,
}

impl<'a> Asker<'a> {
    fn new(presenter: Presenter<'a>, spec: &TableSpec, declared: &'a Differences) -> Self {
        let values = asked_properties(spec);
        let mut uncertainties = table::rated_arguments(presenter, &spec.kind);
        uncertainties.extend(values.iter().filter(|own| !own.is_argument()));
        Self {
            presenter,
            declared,
            is_saturation: matches!(spec.kind, Kind::Saturation { .. }),
            values,
            uncertainties,
        }
    }

    fn ask(&self, listed: &Listed, gatherer: &mut Gatherer) {
        let Some(asked) = self.asked_state(listed) else {
            return;
        };
        let given = asked.inputs.pair.properties();
        let (place, state) = (gatherer.add_state(asked), &listed.state);
        if state.is_blank() {
            return;
        }
        // A saturated row that is added to an isobar has a computed T, where its table has a given one.
        let computed = Property::ARGUMENTS
            .into_iter()
            .filter(|own| !given.contains(own) && !self.values.contains(own));
        for property in computed.chain(self.values.iter().copied()) {
            if let Some(question) = self.value(self.measure(property, state), state) {
                gatherer.ask(place, question);
            }
        }
        for property in &self.uncertainties {
            if let Some(question) = uncertainty(self.measure(*property, state), state) {
                gatherer.ask(place, question);
            }
        }
    }

    fn asked_state(
        &self,
        Listed {
            given,
            third,
            phase,
            notes,
            state,
        }: &Listed,
    ) -> Option<AskedState> {
        let [first, mut second] = *given;
        if second.1.is_nan() {
            second = (
                Property::Quality,
                if state.phase.is_condensed() { 0.0 } else { 1.0 },
            );
        }
        let in_base = |(property, shown): (Property, f64)| {
            let base = self
                .presenter
                .units
                .of(property)
                .to_base(shown, self.presenter.fluid.kg_per_kmol());
            (
                property,
                base - ChosenOrigin::offset(self.presenter.origin, property),
            )
        };
        let (inputs, shown) = if self.presenter.fluid.solution().is_some() {
            let given = [first, second].into_iter().chain(*third);
            let usual = self
                .presenter
                .measure(Property::Pressure, None)
                .value(state);
            let shown = Inputs::of_solution_given(given, usual);
            (
                Inputs::of_solution_given(shown.each().map(in_base), usual),
                shown,
            )
        } else {
            (
                Inputs::new(in_base(first), in_base(second)).ok()?,
                Inputs::new(first, second).ok()?,
            )
        };
        let mut asked = AskedState::new(inputs, shown.values, *phase, state);
        (asked.third, asked.notes, asked.is_void) = (shown.composition, *notes, state.is_blank());
        Some(asked)
    }

    /// A saturation table has digits for each phase, and those of the vapour for what the phases share.
    fn measure(&self, property: Property, state: &State) -> Measure {
        let is_on_line = self.is_saturation || property.is_argument() && state.phase.is_saturated();
        let side = match is_on_line {
            false => None,
            true if property.is_shared_by_phases() => Some(Phase::SaturatedVapour),
            true => Some(state.phase.saturated()),
        };
        self.presenter.measure(property, side)
    }

    fn value(&self, measure: Measure, state: &State) -> Option<Question> {
        let (value, declared) = (
            measure.value(state),
            self.declared.at(state, measure.property),
        );
        Some(Question {
            property: measure.property,
            is_uncertainty: false,
            is_percent: false,
            unit: measure.unit,
            reference: printed_as(value, measure.value_figure(state)?),
            second: declared.map_or(Second::None, |own| {
                Second::Declared(value + own.shift / measure.size())
            }),
            value,
            times: 1,
        })
    }
}

fn uncertainty(measure: Measure, state: &State) -> Option<Question> {
    Some(Question {
        property: measure.property,
        is_uncertainty: true,
        is_percent: !measure.is_absolute,
        unit: measure.unit,
        reference: printed_as(
            measure.uncertainty(state),
            measure.uncertainty_figure(state)?,
        ),
        second: Second::None,
        value: measure.value(state),
        times: 1,
    })
}

/// The value keeps every digit, so that an answer passes whether it is rounded as the table is or not at all.
fn printed_as(value: f64, figure: Figure) -> Number {
    Number {
        value,
        decimals: figure.decimals(),
    }
}
