//! Panels side by side: each begins where an argument comes again.

use super::context::Context;
use super::heading::{HeadedColumn, Heading};
use crate::input::data::heads::{Meaning, Quantity};
use crate::input::data::{Request, Wanted, messages};
use crate::quantity::{Phase, Property};

/// Columns that share the state of a row. They are named by their places in the heading.
#[derive(Clone, Default)]
pub(super) struct Panel {
    pub columns: std::ops::Range<usize>,
    /// Its columns of T and p, from left to right. One that it lacks may be an earlier panel's.
    pub arguments: Vec<usize>,
    /// Whether its values are those of saturated phases, so that one argument fixes the state.
    pub is_saturation: bool,
    /// Whether words or letters, and not primes, name both phases.
    pub is_paired: bool,
    /// The column that fixes the composition of a solution.
    pub measure: Option<usize>,
}

impl Panel {
    /// On the saturation line, one argument of its own fixes the state.
    pub(super) fn takes_flags(&self) -> bool {
        !self.is_saturation || self.arguments.is_empty()
    }
}

fn quantity(column: &HeadedColumn) -> Option<Quantity> {
    column.head.quantity()
}

/// T or p; T_s and p_s only if they are all that there is.
fn is_plain_argument(column: &HeadedColumn) -> bool {
    quantity(column).is_some_and(|own| own.property.is_argument() && own.phase.is_none())
}

pub(super) fn divide(heading: &Heading, context: &mut Context<'_>) -> Vec<Panel> {
    let columns = &heading.columns;
    let mut panels = vec![Panel::default()];
    let mut has_values = false;
    for (place, column) in columns.iter().enumerate() {
        let panel = panels.last_mut().expect("there is always a panel");
        if is_plain_argument(column) {
            let rival = panel
                .arguments
                .iter()
                .find(|other| columns[**other].head.property() == column.head.property());
            match rival {
                Some(rival)
                    if has_values
                        && repeats(column, &columns[*rival])
                        && columns[place..].iter().any(holds_values) =>
                {
                    panels.push(Panel {
                        columns: place..place,
                        arguments: vec![place],
                        ..Panel::default()
                    });
                    has_values = false;
                }
                Some(rival) => {
                    let name = column.head.property().map_or("", Property::name);
                    context.report(
                        heading.line,
                        messages::two_columns(
                            name,
                            &columns[*rival].text,
                            &column.text,
                            context.column_flag(column.index),
                        ),
                    );
                }
                None => panel.arguments.push(place),
            }
        }
        has_values |= holds_values(column);
        panels
            .last_mut()
            .expect("there is always a panel")
            .columns
            .end = place + 1;
    }
    for index in 0..panels.len() {
        inherit_arguments(&mut panels, index, columns);
        mark_saturation(&mut panels[index], columns, context.request.wanted);
    }
    panels
}

/// A bare `p` after `P, MPa` may be anything, such as a ρ whose letter was lost.
fn repeats(column: &HeadedColumn, first: &HeadedColumn) -> bool {
    column.text == first.text || quantity(column).is_some_and(|own| !own.has_default_unit)
}

fn holds_values(column: &HeadedColumn) -> bool {
    !is_plain_argument(column)
        && !matches!(
            column.head.meaning,
            Meaning::LeftOut(_) | Meaning::Limit(_) | Meaning::Phase | Meaning::Share
        )
}

fn inherit_arguments(panels: &mut [Panel], index: usize, columns: &[HeadedColumn]) {
    let Some(before) = index.checked_sub(1) else {
        return;
    };
    for place in panels[before].arguments.clone() {
        let has_own = panels[index]
            .arguments
            .iter()
            .any(|own| columns[*own].head.property() == columns[place].head.property());
        if !has_own {
            panels[index].arguments.insert(0, place);
        }
    }
}

fn mark_saturation(panel: &mut Panel, columns: &[HeadedColumn], wanted: Wanted) {
    let own = &columns[panel.columns.clone()];
    let phase_of = |column: &HeadedColumn| match column.head.meaning {
        Meaning::Value(quantity) => quantity.phase,
        Meaning::Uncertainty(uncertainty) => uncertainty.of?.1,
        _ => None,
    };
    let has = |phase: Phase| own.iter().any(|column| phase_of(column) == Some(phase));
    // Side by side, liquid and vapour are the saturated ones.
    let is_paired = has(Phase::Liquid) && has(Phase::Gas);
    let is_marked = has(Phase::SaturatedLiquid) || has(Phase::SaturatedVapour);
    let is_single_phase = |column: &HeadedColumn| {
        quantity(column).is_some_and(|own| {
            own.phase.is_none()
                && !own.property.is_shared_by_phases()
                && own.property != Property::Quality
        })
    };
    let has_both_arguments =
        panel.arguments.len() == 2 && (wanted == Wanted::States || own.iter().any(is_single_phase));
    panel.is_paired = is_paired;
    panel.is_saturation = (is_paired || is_marked) && !has_both_arguments;
    if panel.arguments.is_empty() {
        panel.arguments.extend(panel.columns.clone().find(|place| {
            quantity(&columns[*place]).is_some_and(|own| own.property.is_argument())
        }));
    }
}

/// The column that fixes the states of a solution beside T and p. `limits` are those of the columns.
///
/// It is the leftmost that can, unless it is what a calibration judges, or the density of a gas, which says little of
/// its humidity. None if the user has given the composition of every row.
pub(super) fn choose_measure(
    panel: &Panel,
    columns: &[HeadedColumn],
    limits: &[Option<usize>],
    request: &Request,
) -> Option<usize> {
    let value = |place: usize| {
        let own = columns[place].head.quantity()?;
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
        let heading = &columns[*place];
        request.measures.contains(property)
            && heading.fraction.is_none()
            && (heading.head.conditions.is_empty() || panel.arguments.is_empty())
    };
    let rank = |(place, property): &(usize, Property)| {
        let is_limited = limits[*place].is_some() || request.limited.contains(property);
        (
            is_limited,
            *property == Property::Density && request.usual_pressure.is_none(),
        )
    };
    let (place, _) = values.into_iter().filter(can_fix).min_by_key(rank)?;
    Some(place)
}
