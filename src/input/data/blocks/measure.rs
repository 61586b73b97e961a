//! Which column of a solution's table fixes its states beside T and p. The others are its values.

use super::context::Context;
use super::panels::Panel;
use super::states::{Input, RowState};
use super::table::{Column, Table};
use crate::input::data::{Given, Request, Wanted, messages};
use crate::message::Argument;
use crate::quantity::Property;

/// The leftmost that can, unless it is what a calibration judges, or the density of a gas, which says little of
/// its humidity. None if the user has given the composition of every row.
pub(super) fn choose(panel: &Panel, columns: &[Column], request: &Request) -> Option<usize> {
    let value = |place: usize| {
        let own = columns[place].heading.head.quantity()?;
        (!own.property.is_argument()).then_some((place, own.property))
    };
    let values: Vec<(usize, Property)> = panel.columns.clone().filter_map(value).collect();
    let needs_values = request.wanted == Wanted::Values && !request.is_of_answers;
    if request.measure().is_some() || needs_values && matches!(values[..], [(_, Property::Density)])
    {
        return None;
    }
    // A head with a temperature of its own would make two of them in one row.
    let can_fix = |(place, property): &(usize, Property)| {
        let heading = &columns[*place].heading;
        request.measures.contains(property)
            && heading.fraction.is_none()
            && (heading.head.conditions.is_empty() || panel.arguments.is_empty())
    };
    let rank = |(place, property): &(usize, Property)| {
        let is_limited = columns[*place].limit.is_some() || request.limited.contains(property);
        (
            is_limited,
            *property == Property::Density && request.usual_pressure.is_none(),
        )
    };
    let (place, _) = values.into_iter().filter(can_fix).min_by_key(rank)?;
    Some(place)
}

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
                context.lacks.push(context.located(self.line, problem));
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
