//! Whose uncertainty a column is.

use super::heading::HeadedColumn;
use super::panels::Panel;
use crate::input::Number;
use crate::input::data::OwnUncertainty;
use crate::input::data::cells::Numeral;
use crate::input::data::heads::{Coverage, Meaning, Quantity, Scale, Uncertainty};
use crate::quantity::{Phase, Property};

fn uncertainty(column: &HeadedColumn) -> Option<Uncertainty> {
    match column.head.meaning {
        Meaning::Uncertainty(uncertainty) => Some(uncertainty),
        _ => None,
    }
}

pub(super) fn fits(own: &Uncertainty, value: &Quantity) -> bool {
    let has_its_unit = match own.scale {
        Scale::Unit(unit) => unit.dimension == value.unit.dimension,
        Scale::Foreign => false,
        _ => true,
    };
    let side = |phase: Option<Phase>| {
        phase
            .filter(|_| !value.property.is_argument())
            .map(Phase::saturated)
    };
    has_its_unit
        && match own.of {
            Some((property, phase)) => {
                property == value.property && (phase.is_none() || side(phase) == side(value.phase))
            }
            None => !value.property.is_argument() || matches!(own.scale, Scale::Unit(_)),
        }
}

/// For each column, the place of the one that holds its uncertainties.
pub(super) fn attribute(columns: &mut [HeadedColumn], panels: &[Panel]) -> Vec<Option<usize>> {
    let mut owners = vec![None; columns.len()];
    // A matrix has thousands of columns, and no search among them is needed.
    for panel in panels
        .iter()
        .filter(|panel| panel.columns.len() <= MOST_COLUMNS)
    {
        let value_at = |place: usize| Some((place, columns[place].head.quantity()?));
        let values: Vec<(usize, Quantity)> = panel.columns.clone().filter_map(value_at).collect();
        for place in panel.columns.clone() {
            let Some(own) = uncertainty(&columns[place]) else {
                continue;
            };
            let fitting: Vec<&(usize, Quantity)> = values
                .iter()
                .filter(|(_, value)| fits(&own, value))
                .collect();
            let Some((_, first)) = fitting.first() else {
                continue;
            };
            let is_of_one = fitting
                .iter()
                .all(|(_, value)| (value.property, value.phase) == (first.property, first.phase));
            let neighbour = fitting.iter().find(|(at, _)| at + 1 == place).filter(|_| {
                own.of.is_some()
                    || place + 1 < panel.columns.end
                    || owners.iter().any(Option::is_some)
            });
            for (at, _) in fitting.iter().filter(|_| is_of_one) {
                owners[*at].get_or_insert(place);
            }
            if let Some((at, _)) = neighbour {
                owners[*at] = Some(place);
            }
            let owner = neighbour
                .map(|(_, value)| value)
                .or(is_of_one.then_some(first));
            let of = own.of.or(owner.map(|value| (value.property, value.phase)));
            columns[place].head.meaning = Meaning::Uncertainty(Uncertainty { of, ..own });
        }
    }
    owners
}

pub(super) const MOST_COLUMNS: usize = 500;

/// The uncertainty that a cell gives under this head, if its scale is known.
pub(super) fn own(
    head: &Uncertainty,
    numeral: &Numeral,
    value: &Quantity,
) -> Option<OwnUncertainty> {
    let unit = match (head.scale, numeral.unit) {
        _ if numeral.is_percent => None,
        (_, Some(unit)) | (Scale::Unit(unit), _) => {
            Some(Some(unit).filter(|unit| unit.dimension == value.unit.dimension)?)
        }
        (Scale::Percent, _) => None,
        (Scale::AsValue, _) => Some(value.unit),
        (Scale::Unknown | Scale::Foreign, _) => return None,
    };
    let expanded = Number {
        value: numeral.number.value * head.coverage.multiplier()?,
        ..numeral.number
    };
    (expanded.value >= 0.0).then_some(OwnUncertainty {
        number: expanded,
        unit,
        may_be_deviation: head.may_be_deviation,
    })
}

/// The T or p whose error the column holds, if that cannot enter a budget. A Δt may be a difference of
/// temperatures, a limit is no expanded uncertainty, and a percentage of degrees Celsius reads two ways.
pub(super) fn uncounted_argument(meaning: Meaning) -> Option<Property> {
    let (Meaning::Uncertainty(head) | Meaning::Limit(head)) = meaning else {
        return None;
    };
    let (property, _) = head.of.filter(|(property, _)| property.is_argument())?;
    let is_counted = match head.scale {
        _ if head.may_be_deviation || matches!(meaning, Meaning::Limit(_)) => false,
        _ if head.coverage == Coverage::Unknown => false,
        Scale::Percent => property == Property::Pressure,
        Scale::Unknown | Scale::Foreign => false,
        Scale::Unit(_) | Scale::AsValue => true,
    };
    (!is_counted).then_some(property)
}
