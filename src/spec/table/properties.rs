//! The properties that a table lists, and those that it draws.

use crate::error::Problem;
use crate::fluid::Fluid;
use crate::input::{Node, suggest, suggest_among};
use crate::quantity::Property;
use crate::spec::messages;

/// A property that a table may list. `fluid` is none if it is at fault.
pub(crate) fn parse_property(
    name: &str,
    is_saturation: bool,
    fluid: Option<&Fluid>,
) -> Result<Property, Problem> {
    let found = Property::from_name(name);
    if let Some((property, fluid)) = found.zip(fluid) {
        fluid.require_property(property)?;
    }
    match found {
        Some(property) if property.is_argument() => Err(messages::argument_as_property(name)),
        Some(property) if property.is_saturation_only() && !is_saturation => {
            Err(messages::only_at_saturation(name))
        }
        Some(property) => Ok(property),
        None => {
            let listed = Property::all().filter(|own| {
                !own.is_argument() && fluid.is_none_or(|fluid| fluid.has_property(*own))
            });
            Err(messages::unknown_property(
                name,
                suggest_among(name, listed.map(Property::names)),
            ))
        }
    }
}

/// The properties of states that are asked for without a grid; with no names, the usual ones.
pub(crate) fn parse_properties(
    names: &[String],
    is_saturation: bool,
    fluid: &Fluid,
) -> Result<Vec<Property>, Vec<Problem>> {
    let (mut properties, mut problems) = (Vec::new(), Vec::new());
    for name in names {
        match parse_property(name, is_saturation, Some(fluid)) {
            Ok(property) if properties.contains(&property) => {}
            Ok(property) => properties.push(property),
            Err(problem) => problems.push(problem),
        }
    }
    if names.is_empty() {
        properties = fluid.default_properties();
        properties.extend(is_saturation.then_some(Property::HeatOfVaporisation));
    }
    if problems.is_empty() {
        Ok(properties)
    } else {
        Err(problems)
    }
}

pub(super) fn read_one(
    node: Node<'_>,
    is_saturation: bool,
    fluid: Option<&Fluid>,
) -> Option<Property> {
    node.check(parse_property(node.text()?, is_saturation, fluid))
}

pub(super) fn read_list(
    node: Node<'_>,
    is_saturation: bool,
    fluid: Option<&Fluid>,
) -> Option<Vec<Property>> {
    let items = node.items();
    if items.is_empty() {
        return node.refuse(messages::empty(node.key));
    }
    let mut properties = Vec::new();
    for item in &items {
        match read_one(*item, is_saturation, fluid) {
            Some(property) if properties.contains(&property) => {
                item.report(messages::listed_twice(property))
            }
            property => properties.extend(property),
        }
    }
    (properties.len() == items.len()).then_some(properties)
}

/// `computed` holds the T or p that the table computes, which may be drawn too.
pub(super) fn read_charts(
    node: Node<'_>,
    properties: &[Property],
    computed: &[Property],
) -> Vec<Property> {
    if let Some(is_on) = node.as_bool() {
        return if is_on {
            properties.to_vec()
        } else {
            Vec::new()
        };
    }
    let mut charts = Vec::new();
    for item in node.items() {
        let Some(name) = item.text() else { continue };
        match Property::from_name(name)
            .filter(|own| properties.contains(own) || computed.contains(own))
        {
            Some(property) if charts.contains(&property) => {}
            Some(property) => charts.push(property),
            None => item.report(messages::foreign_chart(suggest(
                name,
                properties.iter().map(|own| own.name()),
            ))),
        }
    }
    charts
}
