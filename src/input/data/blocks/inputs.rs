//! Gathers what a row, its band and the flags say of the row's state.

use super::bands::Conditions;
use super::context::Context;
use super::panels::Panel;
use super::states::{Input, RowState};
use super::table::{Column, Table};
use crate::input::data::cells::{Cell, Content, Numeral, Row};
use crate::input::data::heads::{self, Meaning, Quantity};
use crate::input::data::{Given, Request};
use crate::quantity::Property::{Density, Enthalpy, Entropy, Pressure, Quality, Temperature};

/// One for each property that may stand in for an argument.
const MOST_STAND_INS: usize = 4;

impl Table {
    pub(super) fn state(
        &self,
        panel: usize,
        row: &Row,
        conditions: &Conditions,
        context: &Context<'_>,
    ) -> RowState {
        let panel = &self.panels[panel];
        let mut state = RowState {
            is_saturation: panel.is_saturation,
            is_paired: panel.is_paired && panel.is_saturation,
            is_void: is_void(row),
            phase: conditions.phase.or(context.request.phase),
            is_of_solution: !context.request.measures.is_empty(),
            usual_pressure: context.request.usual_pressure,
            ..RowState::default()
        };
        self.add_conditions(&mut state, panel, conditions, context.request);
        self.add_arguments(&mut state, panel, row);
        self.add_other_cells(&mut state, panel, row);
        self.add_measure(&mut state, panel, context.request);
        state
    }

    /// Those of bands and flags, for which the panel has no column.
    fn add_conditions(
        &self,
        state: &mut RowState,
        panel: &Panel,
        conditions: &Conditions,
        request: &Request,
    ) {
        let right = self.columns[panel.columns.clone()]
            .last()
            .map_or(0, |column| column.heading.index);
        for property in [Temperature, Pressure, Density] {
            let is_its_column =
                |place: &usize| self.columns[*place].heading.head.property() == Some(property);
            if panel.arguments.iter().any(is_its_column) {
                continue;
            }
            let list = if property.is_argument() {
                &mut state.arguments
            } else {
                &mut state.others
            };
            let flag = conditions
                .flag(property, request)
                .filter(|_| panel.takes_flags());
            let given = flag.or_else(|| conditions.stated(property, right));
            list.extend(given.map(|given| Input { given, place: None }));
        }
    }

    fn add_arguments(&self, state: &mut RowState, panel: &Panel, row: &Row) {
        for &place in &panel.arguments {
            let column = &self.columns[place];
            // In a row that has no state, a blank is not the number above.
            let is_given = !state.is_void || row.at(column.heading.index).is_some();
            let Some((numeral, _)) = column.last.filter(|_| is_given) else {
                state.lacks_argument = true;
                continue;
            };
            state.arguments.extend(input(column, &numeral, place));
            state.phase = numeral.side.or(state.phase);
        }
    }

    fn add_other_cells(&self, state: &mut RowState, panel: &Panel, row: &Row) {
        for place in panel.columns.clone() {
            let column = &self.columns[place];
            let head = &column.heading.head;
            match row.at(column.heading.index).map(|cell| &cell.content) {
                Some(Content::Number(numeral))
                    if head.quantity().is_some_and(may_stand_in)
                        && state.others.len() < MOST_STAND_INS =>
                {
                    state.others.extend(input(column, numeral, place));
                    state.phase = numeral.side.or(state.phase);
                }
                Some(Content::Text(text)) if column.series.is_none() => {
                    let is_of_phases = matches!(head.meaning, Meaning::Phase);
                    state.phase = heads::phase_named(text, is_of_phases).or(state.phase);
                }
                _ => {}
            }
        }
    }
}

fn may_stand_in(quantity: Quantity) -> bool {
    quantity.phase.is_none() && matches!(quantity.property, Quality | Density | Enthalpy | Entropy)
}

/// Whether the row ends with a note by which our own tables say that it has no state.
fn is_void(row: &Row) -> bool {
    let note = row.cells.last().and_then(Cell::text);
    let codes = ["outside-range", "solid", "no-solution"];
    let in_russian = ["вне диапазона", "твердая фаза", "нет решения"];
    note.is_some_and(|note| codes.contains(&note) || in_russian.contains(&note))
}

fn input(column: &Column, numeral: &Numeral, place: usize) -> Option<Input> {
    let quantity = column.heading.head.quantity()?;
    let unit = numeral.unit.filter(|unit| quantity.accepts(unit));
    let given = Given {
        property: quantity.property,
        number: numeral.number,
        unit: unit.unwrap_or(quantity.unit),
    };
    Some(Input {
        given,
        place: Some(place),
    })
}
