//! The rows of a table: each number becomes a reading, or an entry in the ledger.

use super::bands::Conditions;
use super::columns::reason_to_leave;
use super::context::Context;
use super::plan::{Column, Table};
use super::states::RowState;
use super::uncertainties;
use crate::error::Result;
use crate::input::data::cells::{Cell, Content, Numeral, Row};
use crate::input::data::heads::{Meaning, Quantity};
use crate::input::data::{OwnUncertainty, Reading, Reason, Wanted, messages};
use crate::input::{Number, parse_number};
use crate::quantity::{Property, decimal, fold};

/// A number with more digits was computed, and says nothing of the column's resolution.
const MOST_TYPED_DIGITS: i32 = 10;

/// A row of values, with the row of their uncertainties if there is one.
#[derive(Clone, Copy)]
struct Entry<'r> {
    row: &'r Row,
    beneath: Option<&'r Row>,
}

impl Table {
    /// Reads the first `count` rows, or one more if that belongs to the last. Returns how many.
    pub(super) fn read(
        &mut self,
        rows: &[Row],
        count: usize,
        conditions: &Conditions,
        context: &mut Context<'_>,
    ) -> Result<usize> {
        if !std::mem::replace(&mut self.is_announced, true) && self.reason_to_leave.is_none() {
            self.require_arguments(conditions, context);
        }
        if let Some(reason) = self.reason_to_leave {
            let is_data = rows[0].numbers().count() > rows[0].texts().count().max(1);
            let reason = if reason == Reason::BesideTable && is_data {
                Reason::NoTable
            } else {
                reason
            };
            rows[..count]
                .iter()
                .for_each(|row| context.leave_out_row(row, reason));
            return Ok(count);
        }
        if self.has_rows_beneath.is_none() && count > 1 {
            self.has_rows_beneath = Some(self.shows_rows_beneath(&rows[..count]));
        }
        let entries = self.entries(rows, count);
        if entries.iter().any(|entry| entry.beneath.is_some()) {
            context.remark(messages::rows_of_uncertainties());
        }
        self.drop_deviations(&rows[..count]);
        entries.iter().for_each(|entry| self.note_digits(entry.row));
        if let Some(cell) = self.thousands.take_if(|_| self.has_decimal_points) {
            context.report(cell.row, messages::thousands(cell.to_string()));
        }
        for entry in &entries {
            self.read_entry(*entry, conditions, context)?;
        }
        Ok(entries
            .iter()
            .map(|entry| 1 + usize::from(entry.beneath.is_some()))
            .sum())
    }

    fn entries<'r>(&self, rows: &'r [Row], count: usize) -> Vec<Entry<'r>> {
        let (mut entries, mut next) = (Vec::new(), 0);
        while next < count {
            let row = &rows[next];
            let is_its = |under: &&Row| {
                self.has_rows_beneath == Some(true)
                    && self.holds(under)
                    && self.is_beneath(under, row)
            };
            let beneath = rows.get(next + 1).filter(is_its);
            next += 1 + usize::from(beneath.is_some());
            entries.push(Entry { row, beneath });
        }
        entries
    }

    fn note_digits(&mut self, row: &Row) {
        for cell in &row.cells {
            let (Some(numeral), Some(place)) = (cell.numeral(), self.place_of(cell.column)) else {
                continue;
            };
            let column = &mut self.columns[place];
            if column.series.is_none() {
                continue;
            }
            self.has_decimal_points |= numeral.has_point;
            if numeral.may_have_thousands {
                self.thousands.get_or_insert(cell.address);
            }
            let digits = significant_digits(numeral.number);
            if numeral.is_general && digits <= MOST_TYPED_DIGITS {
                let [most_decimals, most_digits] = column.resolution;
                column.resolution = [
                    most_decimals.max(numeral.number.decimals),
                    most_digits.max(digits),
                ];
            }
        }
    }

    fn read_entry(
        &mut self,
        entry: Entry<'_>,
        conditions: &Conditions,
        context: &mut Context<'_>,
    ) -> Result<()> {
        let row = entry.row;
        self.remember(row, context);
        if !self
            .filters
            .iter()
            .all(|(index, text)| row.at(*index).is_some_and(|cell| says(cell, text)))
        {
            [Some(row), entry.beneath]
                .into_iter()
                .flatten()
                .for_each(|row| context.leave_out_row(row, Reason::Filtered));
            return Ok(());
        }
        context.account.ledger.uncertainties +=
            entry.beneath.map_or(0, |row| row.numbers().count());
        for panel in 0..self.panels.len() {
            let places = self.panels[panel].columns.clone();
            let state = self.state(panel, row, conditions, context);
            let has_data = places.clone().any(|place| {
                self.columns[place].series.is_some()
                    && row.numeral_at(self.columns[place].heading.index).is_some()
            });
            if context.request.wanted == Wanted::States && has_data {
                context
                    .sink
                    .state(context.sheet.as_deref(), row.line, state.locus());
            }
            for place in places {
                if let Some(cell) = row.at(self.columns[place].heading.index) {
                    self.read_cell(place, cell, entry, &state, context)?;
                }
            }
        }
        self.leave_out_headless(row, context);
        Ok(())
    }

    /// A whole number before the first column counts the rows.
    fn leave_out_headless(&self, row: &Row, context: &mut Context<'_>) {
        let first = self.columns.first().map_or(0, |first| first.heading.index);
        for cell in row
            .numbers()
            .filter(|cell| self.place_of(cell.column).is_none())
        {
            let is_whole = cell
                .numeral()
                .is_some_and(|numeral| numeral.number.decimals == 0);
            let reason = if cell.column < first && is_whole {
                Reason::OtherQuantity
            } else {
                Reason::NoHead
            };
            context.leave_out(cell, "", reason);
        }
    }

    /// Keeps what later rows may leave blank: arguments, and cells that are merged down.
    fn remember(&mut self, row: &Row, context: &mut Context<'_>) {
        for column in &mut self.columns {
            let is_argument = column.heading.head.is_argument();
            match row.at(column.heading.index) {
                Some(cell) => column.last = cell.numeral().map(|numeral| (*numeral, cell.last_row)),
                None if is_argument && column.last.is_some() => {
                    let name = column.heading.head.property().map_or("", Property::name);
                    if context
                        .account
                        .remarks
                        .iter()
                        .all(|(_, said)| said.id() != "data.carried_down")
                    {
                        context.remark(messages::carried_down(name, row.line));
                    }
                }
                None => column.last = column.last.filter(|(_, last)| *last >= row.line),
            }
        }
    }

    fn read_cell(
        &mut self,
        place: usize,
        cell: &Cell,
        entry: Entry<'_>,
        state: &RowState,
        context: &mut Context<'_>,
    ) -> Result<()> {
        let column = &self.columns[place];
        let is_wanted = context.request.wanted == Wanted::Values
            || state.is_input(place)
            || column.heading.head.is_argument();
        let Some(numeral) = cell.numeral() else {
            if column.series.is_some() && is_wanted {
                refuse_unreadable(cell, column, context);
            }
            return Ok(());
        };
        match column.series {
            Some((_, quantity))
                if numeral.unit.is_some_and(|unit| !accepts(&quantity, unit)) && is_wanted =>
            {
                context.report(
                    cell.address.row,
                    messages::other_unit(
                        cell.shown().as_ref(),
                        &column.heading.text,
                        cell.address.to_string(),
                    ),
                );
            }
            Some(_) if state.is_input(place) || context.request.wanted == Wanted::States => {
                context.account.ledger.inputs += 1
            }
            Some((series, quantity)) => {
                return context.sink.reading(Reading {
                    series,
                    cell: cell.address,
                    is_hidden: cell.is_hidden,
                    locus: state.locus_of(&column.heading, &quantity),
                    value: column.resolved(numeral),
                    own: self.own_uncertainty(column, numeral, &quantity, entry),
                });
            }
            None if matches!(column.heading.head.meaning, Meaning::Uncertainty(_)) => {
                context.account.ledger.uncertainties += 1
            }
            None => self.columns[place].leave_out(cell, context),
        }
        Ok(())
    }

    /// After ±, in the row beneath, or in a column of its own.
    fn own_uncertainty(
        &self,
        column: &Column,
        numeral: &Numeral,
        quantity: &Quantity,
        entry: Entry<'_>,
    ) -> Option<OwnUncertainty> {
        if let Some((number, is_percent)) = numeral.plus_minus {
            return Some(OwnUncertainty {
                number,
                unit: (!is_percent).then_some(quantity.unit),
                may_be_deviation: false,
            });
        }
        if let (Some(head), Some(row)) = (column.heading.under, entry.beneath) {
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
        let own = &self.columns[column.uncertainty?];
        match own.heading.head.meaning {
            Meaning::Uncertainty(head) => uncertainties::own(&head, &own.last?.0, quantity),
            _ => None,
        }
    }
}

impl Column {
    fn leave_out(&mut self, cell: &Cell, context: &mut Context<'_>) {
        let heading = &self.heading;
        let entry = *self.ledger_entry.get_or_insert_with(|| {
            context.ledger_entry(&heading.text, reason_to_leave(&heading.head))
        });
        context.account.ledger.add(entry, 1, [cell.address]);
    }

    /// Under General, a 1 among numbers such as 1.194 is 1.000.
    fn resolved(&self, numeral: &Numeral) -> Number {
        let (mut number, [decimals, digits]) = (numeral.number, self.resolution);
        if numeral.is_general && digits > 0 {
            number.decimals = number
                .decimals
                .max(decimals.min(digits - 1 - decimal::order(number.value)));
        }
        number
    }
}

fn significant_digits(number: Number) -> i32 {
    decimal::order(number.value) + 1 + number.decimals
}

/// An argument may be in any unit that its cell names; a value only in that of its column.
pub(super) fn accepts(quantity: &Quantity, unit: &crate::quantity::Unit) -> bool {
    unit == quantity.unit
        || quantity.property.is_argument()
            && quantity.phase.is_none()
            && unit.dimension == quantity.unit.dimension
}

fn says(cell: &Cell, text: &str) -> bool {
    match (cell.numeral(), parse_number(text)) {
        (Some(numeral), Some(wanted)) => numeral.number.value == wanted.value,
        _ => fold(&cell.shown()) == fold(text),
    }
}

/// Words with no digit hold no number to lose, so only the rest is refused.
fn refuse_unreadable(cell: &Cell, column: &Column, context: &mut Context<'_>) {
    let (head, address) = (&column.heading.text, cell.address.to_string());
    let problem = match &cell.content {
        Content::Uncalculated => messages::uncalculated(address),
        Content::Date => messages::date_for_number(head, address),
        Content::Text(text)
            if text.contains(|c: char| matches!(c, '0'..='9' | '０'..='９'))
                && !cell.is_no_value() =>
        {
            messages::not_a_number(text, head, address)
        }
        _ => return,
    };
    context.report(cell.address.row, problem);
}
