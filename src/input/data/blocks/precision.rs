//! A value with all that its row says of its precision: its uncertainty, its limit of error, and the
//! uncertainties of its T and p.

use super::states::{Input, RowState};
use super::table::{Column, Table};
use super::{limits, uncertainties};
use crate::input::data::cells::{Address, Numeral, Row};
use crate::input::data::heads::{Meaning, Quantity};
use crate::input::data::{OwnLimit, OwnUncertainty, Reading, WrittenInputs};
use crate::quantity::{Property, decimal};

/// A row of values, with the row of their uncertainties if there is one.
#[derive(Clone, Copy)]
pub(super) struct Lines<'r> {
    pub row: &'r Row,
    pub beneath: Option<&'r Row>,
}

impl Table {
    /// The number that this row has in `column`. None if the column holds no property.
    pub(super) fn reading(
        &self,
        column: &Column,
        numeral: &Numeral,
        lines: Lines<'_>,
        state: &RowState,
    ) -> Option<Reading> {
        let (series, quantity) = column.series?;
        let cell = lines.row.at(column.heading.index);
        let of_blank = Address {
            row: lines.row.line,
            column: column.heading.index + 1,
        };
        let inputs = state.inputs_of(&column.heading, &quantity);
        Some(Reading {
            series,
            cell: cell.map_or(of_blank, |cell| cell.address),
            is_hidden: cell.is_some_and(|cell| cell.is_hidden),
            inputs,
            value: numeral.shown,
            stored: numeral.number.value,
            own: self.own_uncertainty(column, numeral, &quantity, lines),
            limit: self.own_limit(column, &quantity),
            argument_uncertainties: self.argument_uncertainties(inputs, state),
        })
    }

    /// After ±, in the row beneath, or in a column of its own.
    fn own_uncertainty(
        &self,
        column: &Column,
        numeral: &Numeral,
        quantity: &Quantity,
        lines: Lines<'_>,
    ) -> Option<OwnUncertainty> {
        if let Some(own) = after_plus_minus(numeral, quantity) {
            return Some(own);
        }
        if let (Some(head), Some(row)) = (column.heading.under, lines.beneath) {
            // Under T_s stands the uncertainty of p_s.
            let is_its = head
                .of
                .is_none_or(|(property, _)| property == quantity.property);
            return uncertainties::own(
                &head,
                row.numeral_at(column.heading.index).filter(|_| is_its)?,
                quantity,
            );
        }
        self.in_own_column(column, quantity)
    }

    fn in_own_column(&self, column: &Column, quantity: &Quantity) -> Option<OwnUncertainty> {
        let own = &self.columns[column.uncertainty?];
        match own.heading.head.meaning {
            Meaning::Uncertainty(head) => uncertainties::own(&head, &own.last?.0, quantity),
            _ => None,
        }
    }

    fn own_limit(&self, column: &Column, quantity: &Quantity) -> OwnLimit {
        let Some(own) = column.limit.map(|place| &self.columns[place]) else {
            return OwnLimit::Unstated;
        };
        match own.heading.head.meaning {
            Meaning::Limit(head) => limits::own(
                &head,
                own.last.map(|(numeral, _)| numeral).as_ref(),
                quantity,
            ),
            _ => OwnLimit::Unreadable,
        }
    }

    /// Of those of T and p that fix the state of a value.
    fn argument_uncertainties(&self, inputs: WrittenInputs, state: &RowState) -> [f64; 2] {
        Property::ARGUMENTS.map(|argument| {
            let mut of_row = state.arguments.iter();
            let input = of_row.find(|input| input.given.property == argument);
            let input = input.filter(|_| inputs.input(argument).is_some());
            input
                .and_then(|input| self.of_argument(input))
                .unwrap_or(0.0)
        })
    }

    /// In the base unit.
    fn of_argument(&self, input: &Input) -> Option<f64> {
        let column = &self.columns[input.place?];
        let quantity = Quantity {
            unit: input.given.unit,
            ..column.heading.head.quantity()?
        };
        let own = after_plus_minus(&column.last?.0, &quantity).or_else(|| {
            let meaning = self.columns[column.uncertainty?].heading.head.meaning;
            let is_counted = uncertainties::uncounted_argument(meaning).is_none();
            self.in_own_column(column, &quantity).filter(|_| is_counted)
        })?;
        let size = match own.unit {
            Some(unit) => unit.size(1.0),
            None => quantity.unit.size(1.0) * input.given.number.value.abs() / 100.0,
        };
        Some(decimal::tidy(own.number.value.abs() * size))
    }
}

fn after_plus_minus(numeral: &Numeral, quantity: &Quantity) -> Option<OwnUncertainty> {
    let (number, is_percent) = numeral.plus_minus?;
    Some(OwnUncertainty {
        number,
        unit: (!is_percent).then_some(quantity.unit),
        may_be_deviation: false,
    })
}
