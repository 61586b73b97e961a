//! Rows of uncertainties, each beneath its row of values.

use super::table::Table;
use crate::input::data::cells::{Cell, Row};

impl Table {
    /// Whether `row` holds the uncertainties of `upper`, in a table that has such rows.
    pub(super) fn is_beneath(&self, row: &Row, upper: &Row) -> bool {
        let is_indented = self
            .columns
            .first()
            .is_some_and(|first| row.at(first.heading.index).is_none());
        let is_free = |place: &usize| {
            let column = &self.columns[*place].heading;
            // A T or p has an uncertainty under it if it was computed, as p_s in a saturated row is.
            let is_saturated = upper
                .numeral_at(column.index)
                .is_some_and(|numeral| numeral.side.is_some());
            row.at(column.index).is_none()
                || column.under.is_some() && (is_saturated || is_indented)
        };
        self.panels
            .iter()
            .flat_map(|panel| &panel.arguments)
            .all(is_free)
    }

    /// With no heads for them, rows are uncertainties if one follows each row and is nothing like it.
    pub(super) fn shows_rows_beneath(&self, rows: &[Row]) -> bool {
        let (pairs, _) = rows.as_chunks::<2>();
        let alternates = pairs
            .iter()
            .all(|[upper, row]| self.is_beneath(row, upper) && !self.is_beneath(upper, upper));
        let is_unlike = |upper: &Row, cell: &Cell| {
            let value = upper.numeral_at(cell.column)?.number.value;
            let under = cell.numeral()?.number.value;
            Some(!(0.5..2.0).contains(&(under / value)))
        };
        let votes: Vec<bool> = pairs
            .iter()
            .flat_map(|[upper, row]| row.cells.iter().filter_map(|cell| is_unlike(upper, cell)))
            .collect();
        let unlike = votes.iter().filter(|vote| **vote).count();
        // One wild number under a value is a repeat with a slip in it.
        alternates && unlike >= 2 && 2 * unlike > votes.len()
    }
}
