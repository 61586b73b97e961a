//! The set as a form to fill: a row for each state, with its inputs and its phase.

use super::set::{AskedState, QuestionSet};
use crate::document::{Encoded, Encoder, Field, Form, FormCell, RecordSource, Records};
use crate::error::Result;
use crate::input::data::{self, is_phase_head, phase_named};
use crate::input::{File, parse_number};
use crate::quantity::{Phase, Property};
use crate::table::{Presenter, RecordField};

/// It follows the columns of T and p.
const PHASE_COLUMN: usize = 2;

#[derive(Clone, Copy)]
pub(crate) struct Blank<'a> {
    pub set: &'a QuestionSet,
    pub presenter: Presenter<'a>,
    pub asks_uncertainties: bool,
}

impl<'a> Blank<'a> {
    /// In the order of the CSV that a grid writes.
    fn fields(&self) -> Vec<RecordField> {
        RecordField::all(
            self.presenter,
            &self.set.rated_arguments,
            &self.set.properties,
        )
    }

    fn asks_at(&self, state: &AskedState) -> bool {
        state.asked(self.asks_uncertainties).next().is_some()
    }

    /// With the heads of a grid's CSV.
    pub(crate) fn records(self) -> Records<'a> {
        Records {
            number: String::new(),
            title: String::new(),
            kind: "blank",
            names: self.fields().iter().map(RecordField::name).collect(),
            source: Box::new(self),
        }
    }

    /// For people: in the template's language, and without what is not asked.
    pub(crate) fn form(&self) -> Form {
        let labels = self.presenter.labels();
        let mut fields = self.fields();
        fields.retain(|field| match field {
            RecordField::Value(_) | RecordField::Phase => true,
            RecordField::Uncertainty(_) => self.asks_uncertainties,
            RecordField::Note => false,
        });
        let head = |field: &RecordField| match field {
            RecordField::Value(measure) => measure.column().head(),
            RecordField::Uncertainty(measure) => measure.uncertainty_column().head(),
            RecordField::Phase | RecordField::Note => labels.get(&field.name()),
        };
        let states = self.set.states.iter().enumerate();
        let asked = states.filter(|(_, state)| self.asks_at(state));
        let mut instructions = vec![
            self.presenter.subject(),
            labels.get("blank_how"),
            labels.get("blank_digits"),
        ];
        let has_origin = self.set.properties.iter().any(|own| own.has_origin());
        instructions.extend(has_origin.then(|| self.presenter.reference_state()));
        Form {
            title: labels.get("blank_title"),
            sheet_names: ["sheet_blank", "sheet_about"].map(|key| labels.get(key)),
            instructions,
            heads: fields.iter().map(head).collect(),
            rows: asked
                .map(|(place, _)| self.form_row(place, &fields))
                .collect(),
        }
    }

    fn form_row(&self, place: usize, fields: &[RecordField]) -> Vec<FormCell> {
        let state = &self.set.states[place];
        let cell = |property: Property, is_uncertainty: bool| match state.shown(property) {
            Some(value) if !is_uncertainty => FormCell::Given(value),
            _ if self.set.find(place, property, is_uncertainty).is_some() => FormCell::Asked,
            _ => FormCell::NotAsked,
        };
        let name = |phase: Phase| FormCell::Words(self.presenter.labels().get(phase.name()));
        let fill = |field: &RecordField| match field {
            RecordField::Value(measure) => cell(measure.property, false),
            RecordField::Uncertainty(measure) => cell(measure.property, true),
            RecordField::Phase => state.phase.map_or(FormCell::NotAsked, name),
            RecordField::Note => FormCell::NotAsked,
        };
        fields.iter().map(fill).collect()
    }
}

impl RecordSource for Blank<'_> {
    /// A state that has no values keeps its row and its note, as in a grid's CSV.
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let (fields, mut line) = (self.fields(), Encoded::default());
        for state in self
            .set
            .states
            .iter()
            .filter(|own| own.is_void || self.asks_at(own))
        {
            let fill = |field: &RecordField| match field {
                RecordField::Value(measure) => {
                    Field::Number(state.shown(measure.property).unwrap_or(f64::NAN))
                }
                RecordField::Uncertainty(_) => Field::Number(f64::NAN),
                RecordField::Phase => Field::Code(state.phase.map_or("", Phase::name)),
                RecordField::Note if state.is_void => Field::Code(state.notes.codes()),
                RecordField::Note => Field::Code(""),
            };
            line.clear();
            encode(&Vec::from_iter(fields.iter().map(fill)), &mut line);
            sink(&line.bytes)?;
        }
        Ok(())
    }
}

/// Whether the file is a blank in which nothing has been entered, so that nothing is lost by replacing it.
pub(crate) fn is_unfilled(file: &File) -> bool {
    let (mut inputs, mut is_unfilled) = (None, true);
    let read = data::each_row(file, |cells| match inputs {
        Some(inputs) => is_unfilled &= holds_only_inputs(cells, inputs),
        None => {
            is_unfilled = cells
                .get(PHASE_COLUMN)
                .is_some_and(|own| is_phase_head(own));
            inputs = Some(2 + usize::from(cells.iter().any(|head| is_of_share(head))));
        }
    });
    read.is_ok() && inputs.is_some() && is_unfilled
}

fn is_of_share(head: &str) -> bool {
    let name = head.split([' ', ',']).next().unwrap_or_default();
    let mut shares = Property::all().filter(|own| own.is_of_composition());
    shares.any(|own| own.name() == name || own.plain_symbol() == name)
}

/// A saturated state is given only one of T and p, so a row that has both has been answered.
fn holds_only_inputs(cells: &[String], inputs: usize) -> bool {
    let is_number = |text: &&String| parse_number(text).is_some();
    let arguments = cells.iter().take(PHASE_COLUMN).filter(is_number).count();
    let phase = cells
        .get(PHASE_COLUMN)
        .and_then(|own| phase_named(own, false));
    let is_answered = arguments == 2 && phase.is_some_and(Phase::is_saturated);
    !is_answered && cells.iter().filter(is_number).count() <= inputs
}
