//! Regions of states: where a formula holds, and the table of uncertainties by region.

use super::Context;
use super::notation::uncertain_property;
use crate::document::{Cell, Column, Figure, Rich, Row, Table};
use crate::method::{Bounds, Domain, Rule, Topic};
use crate::quantity::{Property, Unit};
use crate::spec::Publication;

/// A bound past this stands for none.
const ENDLESS: f64 = 1e300;

/// As "273,15 ≤ T ≤ 313,15 К; p ≤ 0,11 МПа". Empty if nothing is bounded.
fn bounds(context: &Context<'_>, bounds: &Bounds) -> Rich {
    let bound = |(property, ends): (Property, &Option<[f64; 2]>)| {
        let (symbol, number) = (Rich::markup(property.symbol()), |end| {
            context.presenter.number(end)
        });
        let text = match (*ends)? {
            [..=0.0, high] if high >= ENDLESS => return None,
            [..=0.0, high] => symbol + " ≤ " + number(high),
            [low, high] if high >= ENDLESS => symbol + " ≥ " + number(low),
            [low, high] => number(low) + " ≤ " + symbol + " ≤ " + number(high),
        };
        Some(
            text + "\u{a0}"
                + Rich::markup(Unit::base(property.dimension()).label(context.labels().language)),
        )
    };
    let properties = [Property::Temperature, Property::Pressure, Property::Density];
    Rich::join(properties.into_iter().zip(bounds).filter_map(bound), ", ")
}

/// None if the formula holds wherever the equation of state does.
pub(super) fn domain(context: &Context<'_>, topic: Topic, domain: &Domain) -> Option<Rich> {
    let number = |value| context.presenter.number(value);
    let mut limits = vec![bounds(context, &domain.within)];
    let above =
        |[t, p]: &[f64; 2]| context.say("pressure_limit", &[("T", number(*t)), ("p", number(*p))]);
    limits.extend(domain.pressure_limits.iter().map(above));
    let except = |zone| context.say("except", &[("bounds", bounds(context, zone))]);
    limits.extend(domain.except.iter().map(except));
    let limits = Rich::join(limits, "; ");
    let key = match topic {
        Topic::Viscosity => "domain_of_viscosity",
        Topic::Conductivity => "domain_of_conductivity",
        _ => "domain_of_surface_tension",
    };
    (!limits.is_empty()).then(|| context.say(key, &[("limits", limits)]))
}

pub(super) fn table(context: &Context<'_>, rules: &[Rule]) -> Table<'static> {
    let mut names: Vec<&str> = rules
        .iter()
        .flat_map(|rule| &rule.figures)
        .map(|(name, _)| name.as_str())
        .collect();
    names.sort_by_key(|name| uncertain_property(name).map_or(usize::MAX, |(own, _)| own.index()));
    names.dedup();
    let head = |name: &&str| {
        Column::new(match uncertain_property(name) {
            // A figure for p is that of the saturation pressure, and one for h is in percent.
            Some((Property::Pressure, false)) => Rich::markup("δ*p*_{*s*}"),
            Some((Property::Enthalpy, false)) => Rich::markup("δ*h*"),
            _ => context.notation.symbol(name, None),
        })
    };
    let mut columns = vec![Column::prose(context.say("region", &[]))];
    columns.extend(names.iter().map(head));
    let row = |rule: &Rule| {
        let figure = |name: &&str| {
            let stated = rule.figures.iter().find(|(own, _)| own == name);
            Cell::from(stated.map(|(_, figure)| Figure::whole(*figure, 1)))
        };
        Row::Entry(
            [region(context, rule).into()]
                .into_iter()
                .chain(names.iter().map(figure))
                .collect(),
        )
    };
    let has_figures = !names.is_empty();
    Table {
        number: context
            .table_number(Publication::RULES)
            .unwrap_or_default()
            .text(),
        title: context.say("title_rules", &[]),
        span: has_figures.then(|| (context.say("span_rules", &[]), 0)),
        ..Table::new(columns, rules.iter().map(row).collect::<Vec<_>>())
    }
}

fn region(context: &Context<'_>, rule: &Rule) -> Rich {
    let phases = Rich::join(
        rule.phases.iter().map(|name| context.labels().get(name)),
        ", ",
    );
    let critical = rule
        .is_critical
        .then(|| context.say("critical_region", &[]));
    let parts = [critical.unwrap_or_default(), phases];
    let named = Rich::join(parts, ": ");
    let named = if named.is_empty() {
        context.say("any_phase", &[])
    } else {
        named
    };
    Rich::join([named.capitalised(), bounds(context, &rule.bounds)], "; ")
}
