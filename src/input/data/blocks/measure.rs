//! The composition of the rows of a solution's table.

use super::context::Context;
use super::panels::Panel;
use super::states::{Input, RowState};
use super::table::Table;
use crate::input::data::{Given, Request, messages};
use crate::message::Argument;

impl Table {
    /// Whether every panel has a composition. Says where it comes from, or that it lacks.
    pub(super) fn require_measure(&self, context: &mut Context<'_>) -> bool {
        if let Some(flag) = context.request.measure() {
            context.remark(messages::in_every_row(
                flag.property,
                flag.number.value,
                flag.unit,
            ));
            return true;
        }
        for panel in &self.panels {
            let Some(place) = panel.measure else {
                let shares = context
                    .request
                    .measures
                    .iter()
                    .filter(|own| own.is_of_composition());
                let problem =
                    messages::no_composition(Argument::list(shares.map(|own| own.name())));
                context.lack(self.line, problem);
                return false;
            };
            context.remark(messages::composition_from(
                self.columns[place].heading.index + 1,
            ));
        }
        true
    }

    pub(super) fn add_measure(&self, state: &mut RowState, panel: &Panel, request: &Request) {
        let of_column = |place: usize| {
            let (column, numeral) = (&self.columns[place], self.columns[place].last?.0);
            let quantity = column.heading.head.quantity()?;
            let given = Given {
                property: quantity.property,
                number: numeral.number,
                unit: quantity.unit,
            };
            Some(Input {
                given,
                place: Some(place),
            })
        };
        let flag = request.measure().map(|given| Input { given, place: None });
        state.measure = flag.or_else(|| of_column(panel.measure?));
        let conditions = panel
            .measure
            .iter()
            .flat_map(|place| &self.columns[*place].heading.head.conditions);
        for given in conditions.filter(|given| given.property.is_argument()) {
            state.arguments.insert(
                0,
                Input {
                    given: *given,
                    place: None,
                },
            );
        }
    }
}
