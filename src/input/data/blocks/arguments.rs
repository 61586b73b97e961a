//! Where a table's T and p come from: a column, a head, a band, a title or a flag.

use super::bands::Conditions;
use super::context::Context;
use super::heading::HeadedColumn;
use super::panels::Panel;
use super::table::{Column, Table};
use crate::input::data::heads::Meaning;
use crate::input::data::{Reason, Request, Wanted, messages};
use crate::limits;
use crate::message::Message;
use crate::quantity::Property;

impl Table {
    /// Counts the table if it fixes its states, now that its first band is known. Otherwise leaves it out, and records what it lacks.
    pub(super) fn require_arguments(&mut self, conditions: &Conditions, context: &mut Context<'_>) {
        let mut missing: Vec<Property> = Property::ARGUMENTS
            .into_iter()
            .filter(|property| !self.finds_source(*property, conditions, context))
            .collect();
        missing
            .retain(|own| *own != Property::Pressure || context.request.usual_pressure.is_none());
        let is_of_solution = !context.request.measures.is_empty();
        let one_will_do =
            !is_of_solution && self.needs_only_one_argument(conditions, context.request);
        let has_composition = !is_of_solution || self.require_measure(context);
        if has_composition && missing.len() <= usize::from(one_will_do) {
            context.table_count += 1;
            conditions.announce_title(Property::Density, context);
            return;
        }
        self.reason_to_leave = Some(Reason::NoArgument);
        for property in missing {
            let hint = self.hint_for(property, context);
            let problem = if property == Property::Temperature {
                messages::no_temperature(hint)
            } else {
                messages::no_pressure(hint)
            };
            context.lack(self.line, problem);
        }
    }

    /// Whether anything gives the table this argument. What is not in plain sight is remarked on.
    fn finds_source(
        &self,
        property: Property,
        conditions: &Conditions,
        context: &mut Context<'_>,
    ) -> bool {
        let flag = conditions.flag(property, context.request);
        let mut headings = self.columns.iter().map(|column| &column.heading);
        let is_plain = |heading: &&HeadedColumn| {
            let own = heading.head.quantity();
            own.is_some_and(|own| own.property == property && own.phase.is_none())
        };
        if let Some(column) = headings.clone().find(is_plain) {
            if flag.is_some() && context.needless_flags.len() < limits::PROBLEMS {
                let problem = messages::flag_and_column(property, &column.text);
                let problem = context.located(self.line, problem);
                context.needless_flags.push((property, problem));
            }
            return true;
        }
        let is_stated = conditions.stated(property, 0).is_some();
        let is_in_heads = headings.any(|heading| {
            let mut own = heading.head.conditions.iter();
            heading.head.property() == Some(property) || own.any(|given| given.property == property)
        });
        let Some(flag) = flag.filter(|_| self.panels.iter().any(Panel::takes_flags)) else {
            conditions.announce_title(property, context);
            return is_stated || is_in_heads;
        };
        context.remark(messages::in_every_row(
            property,
            flag.number.value,
            flag.unit,
        ));
        let flags = if is_stated {
            &mut context.file_summary.overruling_flags
        } else {
            &mut context.file_summary.needed_flags
        };
        flags.extend((!flags.contains(&property)).then_some(property));
        true
    }

    fn needs_only_one_argument(&self, conditions: &Conditions, request: &Request) -> bool {
        let replaces_one = |column: &Column| match column.heading.head.meaning {
            Meaning::Phase => true,
            Meaning::Value(own) if request.wanted == Wanted::States || request.is_of_answers => {
                !own.property.is_argument()
            }
            Meaning::Value(own) => {
                own.property.is_saturation_only()
                    || matches!(
                        own.property,
                        Property::Quality | Property::SecondVirialCoefficient
                    )
            }
            _ => false,
        };
        conditions.stated(Property::Density, 0).is_some()
            || request.phase.is_some()
            || self.panels.iter().any(|panel| panel.is_saturation)
            || self.columns.iter().any(replaces_one)
    }

    /// No value is suggested: a user would type it back, and get a wrong verdict.
    fn hint_for(&self, property: Property, context: &Context<'_>) -> Message {
        let is_candidate = |column: &&HeadedColumn| {
            matches!(column.head.meaning, Meaning::Unnamed)
                && column
                    .head
                    .unit
                    .is_some_and(|unit| unit.dimension == property.dimension())
        };
        let (example, flag) = if property == Property::Temperature {
            ("t, °C", "temperature")
        } else {
            ("p, kPa", "pressure")
        };
        match self
            .columns
            .iter()
            .map(|column| &column.heading)
            .find(is_candidate)
        {
            Some(column) => messages::maybe_this_column(
                &column.text,
                context.column_flag(column.index),
                property,
            ),
            None if context.request.wanted == Wanted::Values => {
                messages::head_or_flag(example, flag)
            }
            None => messages::head_a_column(example),
        }
    }
}
