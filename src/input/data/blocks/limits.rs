//! Whose limit of permissible error a column is.

use super::heading::HeadedColumn;
use super::panels::Panel;
use super::uncertainties::{self, MOST_COLUMNS};
use crate::input::data::cells::Numeral;
use crate::input::data::heads::{Meaning, Quantity, Scale, Uncertainty};
use crate::input::data::{OwnLimit, Reason};

/// A column of values, by its place among the heads.
type Values = (usize, Quantity);

/// For each column, the place of the one that holds its limits. A limit that is plainly no one column's
/// or property's is left out, and so makes the check incomplete.
pub(super) fn attribute(columns: &mut [HeadedColumn], panels: &[Panel]) -> Vec<Option<usize>> {
    let mut limits = vec![None; columns.len()];
    for panel in panels {
        if panel.columns.len() <= MOST_COLUMNS {
            attribute_in_panel(columns, panel, &mut limits);
        }
    }
    for (place, column) in columns.iter_mut().enumerate() {
        if matches!(column.head.meaning, Meaning::Limit(_)) && !limits.contains(&Some(place)) {
            column.head.meaning = Meaning::LeftOut(Reason::StrayLimit);
        }
    }
    limits
}

fn attribute_in_panel(columns: &mut [HeadedColumn], panel: &Panel, limits: &mut [Option<usize>]) {
    let value_at = |place: usize| Some((place, columns[place].head.quantity()?));
    let values: Vec<Values> = panel.columns.clone().filter_map(value_at).collect();
    // A limit belongs first to the values on its left, and then to their repeats on its right.
    for takes_right in [false, true] {
        for place in panel.columns.clone() {
            let Meaning::Limit(limit) = &mut columns[place].head.meaning else {
                continue;
            };
            let is_free = |(at, value): &&Values| {
                limits[*at].is_none() && (takes_right || *at < place) && fits(limit, value)
            };
            let owners: Vec<&Values> = values.iter().filter(is_free).collect();
            let Some((_, first)) = owners.first() else {
                continue;
            };
            if owners.iter().all(|(_, own)| own.property == first.property) {
                limit.of.get_or_insert((first.property, None));
                owners.iter().for_each(|(at, _)| limits[*at] = Some(place));
            }
        }
    }
}

/// As an uncertainty does; but a limit in percent may be that of a measured p_s too.
fn fits(limit: &Uncertainty, value: &Quantity) -> bool {
    let is_of_line = value.property.is_argument() && value.phase.is_some();
    uncertainties::fits(limit, value)
        || is_of_line && limit.of.is_none() && limit.scale == Scale::Percent
}

/// The limit that a cell gives under this head. `numeral` is none for a cell with no number.
pub(super) fn own(head: &Uncertainty, numeral: Option<&Numeral>, value: &Quantity) -> OwnLimit {
    let limit = numeral.and_then(|numeral| uncertainties::own(head, numeral, value));
    match limit {
        Some(limit) if limit.number.value > 0.0 => OwnLimit::Stated(limit),
        _ => OwnLimit::Unreadable,
    }
}
