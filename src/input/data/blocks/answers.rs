//! The cells of an answer that a check would not judge. The questions decide which of them were asked for.

use super::precision::Lines;
use super::states::RowState;
use super::table::Table;
use crate::input::Number;
use crate::input::data::cells::{Cell, Numeral};
use crate::input::data::{Held, Reading};

impl Table {
    /// Every cell of the panel that is under the head of a property, and is not among the row's readings.
    pub(super) fn other_cells(
        &self,
        panel: usize,
        lines: Lines<'_>,
        state: &RowState,
    ) -> Vec<(Held, Reading)> {
        let no_number = Numeral::plain(Number {
            value: f64::NAN,
            decimals: 0,
        });
        let other_cell = |place: usize| {
            let column = &self.columns[place];
            let cell = lines.row.at(column.heading.index);
            let (held, numeral) = match cell.and_then(Cell::numeral) {
                Some(numeral) if state.is_input(place) => (Held::Input, numeral),
                Some(_) => return None,
                None if cell.is_none_or(is_dash) => (Held::Nothing, &no_number),
                None => (Held::NotANumber, &no_number),
            };
            let mut reading = self.reading(column, numeral, lines, state)?;
            // A T or p may bear a unit of its own, and a reading is in that of its column.
            if let (Some(own), Some((_, quantity))) = (numeral.unit, column.series)
                && own != quantity.unit
            {
                reading.stored = quantity.unit.express(own.to_base(reading.stored, 1.0), 1.0);
            }
            Some((held, reading))
        };
        let places = self.panels[panel].columns.clone();
        places.filter_map(other_cell).collect()
    }
}

fn is_dash(cell: &Cell) -> bool {
    cell.is_no_value()
        && cell
            .text()
            .is_some_and(|text| !text.contains(char::is_alphabetic) && !text.starts_with('#'))
}
