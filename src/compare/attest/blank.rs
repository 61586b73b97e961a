//! The set as a form to fill: a row for each state, with its inputs and its phase.

use super::set::{AskedState, QuestionSet};
use crate::document::{Encoded, Encoder, Field, Form, FormCell, RecordSource, Records, Rich};
use crate::error::Result;
use crate::input::data::{self, is_phase_head};
use crate::input::{File, parse_number};
use crate::quantity::{Phase, Property};
use crate::state::Notes;
use crate::table::{Measure, Presenter};

#[derive(Clone, Copy)]
pub(crate) struct Blank<'a> {
    pub set: &'a QuestionSet,
    pub presenter: Presenter<'a>,
    pub asks_uncertainties: bool,
}

/// A column after T, p and the phase.
#[derive(Clone, Copy)]
struct Slot {
    measure: Measure,
    is_uncertainty: bool,
}

impl<'a> Blank<'a> {
    /// In the order of the CSV that a grid writes.
    fn slots(&self) -> Vec<Slot> {
        let slot = |property: &Property, is_uncertainty| Slot {
            measure: self.presenter.measure_for_programs(*property),
            is_uncertainty,
        };
        let arguments = self.set.rated_arguments.iter().map(|own| slot(own, true));
        let properties = self
            .set
            .properties
            .iter()
            .flat_map(|own| [slot(own, false), slot(own, true)]);
        arguments.chain(properties).collect()
    }

    fn arguments(&self) -> [Measure; 2] {
        Property::ARGUMENTS.map(|argument| self.presenter.measure_for_programs(argument))
    }

    fn asks_at(&self, state: &AskedState) -> bool {
        let mut questions = state.questions.iter();
        questions.any(|own| self.asks_uncertainties || !own.is_uncertainty)
    }

    /// With the heads of a grid's CSV.
    pub(crate) fn records(self) -> Records<'a> {
        let mut names: Vec<String> = self.arguments().iter().map(Measure::field_name).collect();
        names.push("phase".into());
        names.extend(self.slots().iter().map(|slot| match slot.is_uncertainty {
            true => slot.measure.uncertainty_field_name(),
            false => slot.measure.field_name(),
        }));
        names.push("note".into());
        Records {
            number: String::new(),
            title: String::new(),
            kind: "blank",
            names,
            source: Box::new(self),
        }
    }

    /// For people: in the template's language, and without what is not asked.
    pub(crate) fn form(&self) -> Form {
        let labels = self.presenter.labels();
        let mut slots = self.slots();
        slots.retain(|slot| self.asks_uncertainties || !slot.is_uncertainty);
        let head = |slot: &Slot| match slot.is_uncertainty {
            true => slot.measure.uncertainty_column().head(),
            false => slot.measure.column().head(),
        };
        let mut heads: Vec<Rich> = self.arguments().map(|own| own.column().head()).into();
        heads.push(labels.get("phase"));
        heads.extend(slots.iter().map(head));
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
            heads,
            rows: asked
                .map(|(place, _)| self.form_row(place, &slots))
                .collect(),
        }
    }

    fn form_row(&self, place: usize, slots: &[Slot]) -> Vec<FormCell> {
        let state = &self.set.states[place];
        let cell = |property: Property, is_uncertainty: bool| match state.shown(property) {
            Some(value) if !is_uncertainty => FormCell::Given(value),
            _ if self.set.find(place, property, is_uncertainty).is_some() => FormCell::Asked,
            _ => FormCell::NotAsked,
        };
        let mut cells: Vec<FormCell> = Property::ARGUMENTS.map(|own| cell(own, false)).into();
        let name = |phase: Phase| FormCell::Words(self.presenter.labels().get(phase.name()));
        cells.push(state.phase.map_or(FormCell::NotAsked, name));
        cells.extend(
            slots
                .iter()
                .map(|slot| cell(slot.measure.property, slot.is_uncertainty)),
        );
        cells
    }
}

impl RecordSource for Blank<'_> {
    /// A state that has no values keeps its row and its note, as in a grid's CSV.
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let (slots, mut line) = (self.slots(), Encoded::default());
        for state in self
            .set
            .states
            .iter()
            .filter(|own| own.is_void || self.asks_at(own))
        {
            let input = |property| Field::Number(state.shown(property).unwrap_or(f64::NAN));
            let mut fields: Vec<Field<'_>> = Property::ARGUMENTS.map(input).into();
            fields.push(Field::Code(state.phase.map_or("", Phase::name)));
            fields.extend(slots.iter().map(|slot| match slot.is_uncertainty {
                true => Field::Number(f64::NAN),
                false => input(slot.measure.property),
            }));
            let notes = if state.is_void {
                state.notes
            } else {
                Notes::default()
            };
            fields.push(Field::Code(notes.codes()));
            line.clear();
            encode(&fields, &mut line);
            sink(&line.bytes)?;
        }
        Ok(())
    }
}

/// Whether the file is a blank in which nothing has been entered, so that nothing is lost by replacing it.
pub(crate) fn is_unfilled(file: &File) -> bool {
    let sheets = data::view(file, usize::MAX).unwrap_or_default();
    let heads = sheets.first().and_then(|sheet| sheet.rows.first());
    let has_our_heads =
        heads.is_some_and(|(_, heads)| heads.get(2).is_some_and(|own| is_phase_head(own)));
    let is_of_share = |head: &String| {
        let name = head.split([' ', ',']).next().unwrap_or_default();
        let mut shares = Property::all().filter(|own| own.is_of_composition());
        shares.any(|own| own.name() == name || own.plain_symbol() == name)
    };
    let inputs = 2 + usize::from(heads.is_some_and(|(_, heads)| heads.iter().any(is_of_share)));
    let count_numbers = |cells: &[String]| {
        cells
            .iter()
            .filter(|text| parse_number(text).is_some())
            .count()
    };
    let mut rows = sheets.iter().flat_map(|sheet| &sheet.rows);
    has_our_heads && rows.all(|(_, cells)| count_numbers(cells) <= inputs)
}
