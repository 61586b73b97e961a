//! The rows of a table: each number becomes a reading, or an entry in the ledger.

use super::bands::Conditions;
use super::columns::reason_to_leave;
use super::context::Context;
use super::precision::Lines;
use super::states::RowState;
use super::table::{Column, Table};
use crate::error::Result;
use crate::input::data::cells::{Cell, Content, Numeral, Row};
use crate::input::data::heads::{self, Meaning, Statistic};
use crate::input::data::{Aside, Entry, Fate, Reason, Stated, Wanted, messages};
use crate::input::parse_number;
use crate::quantity::{Property, fold};

impl Table {
    /// Reads the first `count` rows, or one more if that belongs to the last. Returns how many.
    pub(super) fn read(
        &mut self,
        rows: &[Row],
        count: usize,
        conditions: &mut Conditions,
        context: &mut Context<'_>,
    ) -> Result<usize> {
        if self.has_rows_beneath.is_none() && count > 1 {
            self.has_rows_beneath = Some(self.shows_rows_beneath(&rows[..count]));
        }
        self.drop_signed_uncertainties(&rows[..count]);
        let stated = conditions.in_use();
        let (mut done, mut has_uncertainties) = (0, false);
        while done < count {
            let row = &rows[done];
            let is_its = |under: &&Row| {
                self.has_rows_beneath == Some(true)
                    && self.holds(under)
                    && self.is_beneath(under, row)
            };
            let beneath = rows.get(done + 1).filter(is_its);
            done += 1 + usize::from(beneath.is_some());
            self.read_lines(Lines { row, beneath }, conditions, &stated, context)?;
            has_uncertainties |= beneath.is_some();
        }
        if has_uncertainties {
            context.remark(messages::rows_of_uncertainties());
        }
        if let Some(cell) = self.thousands.take_if(|_| self.has_decimal_points) {
            context.report(cell.row, messages::thousands(cell.to_string()));
        }
        Ok(done)
    }

    /// A column with a negative number holds deviations.
    fn drop_signed_uncertainties(&mut self, rows: &[Row]) {
        for column in &mut self.columns {
            let mut own = rows
                .iter()
                .filter_map(|row| row.numeral_at(column.heading.index));
            if matches!(column.heading.head.meaning, Meaning::Uncertainty(_))
                && own.any(|numeral| numeral.number.value < 0.0)
            {
                column.heading.head.meaning = Meaning::LeftOut(Reason::Deviation);
                column.series = None;
            }
        }
    }

    fn read_lines(
        &mut self,
        lines: Lines<'_>,
        conditions: &Conditions,
        stated: &[Stated],
        context: &mut Context<'_>,
    ) -> Result<()> {
        let row = lines.row;
        let statistic = row.cells[0].text().and_then(heads::statistic);
        // The rows under a mean go on from the state above it, unless it has one of its own.
        let before = statistic.map(|_| {
            self.columns
                .iter()
                .map(|column| column.last)
                .collect::<Vec<_>>()
        });
        let has_state = statistic.is_none() || self.has_argument(row);
        self.remember(row, has_state, context);
        let is_asked_for =
            |(index, text): &(u32, String)| row.at(*index).is_some_and(|cell| says(cell, text));
        let reason = match statistic {
            Some(_) if context.request.wanted != Wanted::Values => Some(Reason::Statistic),
            _ => (!self.filters.iter().all(is_asked_for)).then_some(Reason::Filtered),
        };
        if let Some(reason) = reason {
            for row in [Some(row), lines.beneath].into_iter().flatten() {
                context.leave_out_row(row, reason);
            }
        } else {
            self.hand_over(lines, statistic, (conditions, stated), context)?;
        }
        for (column, last) in self.columns.iter_mut().zip(before.into_iter().flatten()) {
            column.last = column
                .last
                .filter(|_| statistic == Some(Statistic::Level))
                .or(last);
        }
        Ok(())
    }

    /// Gives the sink an entry for each panel.
    fn hand_over(
        &mut self,
        lines: Lines<'_>,
        statistic: Option<Statistic>,
        (conditions, stated): (&Conditions, &[Stated]),
        context: &mut Context<'_>,
    ) -> Result<()> {
        let row = lines.row;
        context.file_summary.ledger.uncertainties +=
            lines.beneath.map_or(0, |row| row.numbers().count());
        let mut headless = self.leave_out_headless(row, context);
        for panel in 0..self.panels.len() {
            let state = self.state(panel, row, conditions, context);
            let mut entry = Entry {
                inputs: state.inputs(),
                statistic,
                readings: Vec::new(),
                other_cells: Vec::new(),
                asides: std::mem::take(&mut headless),
                labels: row
                    .texts()
                    .filter(|(index, _)| !self.holds_numbers(*index))
                    .collect(),
                missing: Vec::new(),
                conditions: stated,
            };
            let mut has_data = false;
            for place in self.panels[panel].columns.clone() {
                let column = &self.columns[place];
                has_data |=
                    column.series.is_some() && row.numeral_at(column.heading.index).is_some();
                self.read_cell(place, lines, &state, &mut entry, context);
            }
            if context.request.is_of_answers {
                entry.other_cells = self.other_cells(panel, lines, &state);
            }
            if context.request.wanted == Wanted::Values {
                context.sink.entry(&entry)?;
            } else if has_data {
                context
                    .sink
                    .state(context.sheet.as_deref(), row.line, entry.inputs);
            }
        }
        Ok(())
    }

    /// A whole number before the first column counts the rows.
    fn leave_out_headless(&self, row: &Row, context: &mut Context<'_>) -> Vec<Aside> {
        let first = self.columns.first().map_or(0, |first| first.heading.index);
        let headless = row
            .cells
            .iter()
            .filter(|cell| self.place_of(cell.column).is_none());
        let leave_out = |cell: &Cell| {
            let numeral = cell.numeral()?;
            let reason = if context.is_ignored(cell.column, "") {
                Reason::Ignored
            } else if cell.column < first && numeral.number.decimals == 0 {
                Reason::OtherQuantity
            } else {
                Reason::NoHead
            };
            Some(aside(cell, numeral, context.leave_out(cell, "", reason)))
        };
        headless.filter_map(leave_out).collect()
    }

    fn has_argument(&self, row: &Row) -> bool {
        let mut headings = self.columns.iter().map(|column| &column.heading);
        headings.any(|heading| heading.head.is_argument() && row.at(heading.index).is_some())
    }

    /// Keeps what later rows may leave blank, and how the numbers are written.
    fn remember(&mut self, row: &Row, has_state: bool, context: &mut Context<'_>) {
        for column in &mut self.columns {
            let Some(cell) = row.at(column.heading.index) else {
                column.carry_down(row.line, has_state, context);
                continue;
            };
            column.last = cell.numeral().map(|numeral| (*numeral, cell.last_row));
            let Some(numeral) = cell.numeral() else {
                continue;
            };
            if column.series.is_some() {
                self.has_decimal_points |= numeral.has_point;
                if numeral.may_have_thousands {
                    self.thousands.get_or_insert(cell.address);
                }
            }
        }
    }

    fn read_cell(
        &mut self,
        place: usize,
        lines: Lines<'_>,
        state: &RowState,
        entry: &mut Entry<'_>,
        context: &mut Context<'_>,
    ) {
        let column = &self.columns[place];
        let (heading, cell) = (&column.heading, lines.row.at(column.heading.index));
        let is_of_values = context.request.wanted == Wanted::Values;
        let is_wanted = is_of_values || state.is_input(place) || heading.head.is_argument();
        let Some((cell, numeral)) = cell.and_then(|cell| Some((cell, cell.numeral()?))) else {
            if let Some((series, _)) = column
                .series
                .filter(|_| !heading.head.is_argument() && !state.is_void)
            {
                entry.missing.push((series, cell.is_none()));
            }
            // An answer that is no number fails, and the rest of its file is still judged.
            let is_answer = context.request.is_of_answers && !heading.head.is_argument();
            if let Some(cell) = cell.filter(|_| column.series.is_some() && is_wanted && !is_answer)
            {
                refuse_unreadable(cell, column, context);
            }
            return;
        };
        let fate = match column.series {
            Some((_, quantity))
                if numeral.unit.is_some_and(|unit| !quantity.accepts(unit)) && is_wanted =>
            {
                let problem = messages::other_unit(
                    cell.shown().as_ref(),
                    &heading.text,
                    cell.address.to_string(),
                );
                return context.report(cell.address.row, problem);
            }
            Some(_) if state.is_input(place) || !is_of_values => {
                context.file_summary.ledger.inputs += 1;
                Fate::Input
            }
            Some(_) => {
                return entry
                    .readings
                    .extend(self.reading(column, numeral, lines, state));
            }
            None if matches!(heading.head.meaning, Meaning::Uncertainty(_)) => {
                context.file_summary.ledger.uncertainties += 1;
                Fate::Uncertainty
            }
            None => self.columns[place].leave_out(cell, context),
        };
        entry.asides.push(aside(cell, numeral, fate));
    }
}

impl Column {
    fn leave_out(&mut self, cell: &Cell, context: &mut Context<'_>) -> Fate {
        let (heading, reason) = (&self.heading, reason_to_leave(&self.heading.head));
        let entry = *self
            .ledger_entry
            .get_or_insert_with(|| context.ledger_entry(&heading.text, reason));
        context.file_summary.ledger.add(entry, 1, [cell.address]);
        Fate::LeftOut(reason, entry)
    }

    /// A blank argument is the one above. Any other cell holds only as far as it is merged down.
    fn carry_down(&mut self, line: u32, has_state: bool, context: &mut Context<'_>) {
        if !self.heading.head.is_argument() {
            self.last = self.last.filter(|(_, last)| *last >= line);
            return;
        }
        let mut remarks = context.file_summary.remarks.iter();
        let is_carried = has_state && self.last.is_some();
        if is_carried && remarks.all(|(_, said)| said.id() != "data.carried_down") {
            let name = self.heading.head.property().map_or("", Property::name);
            context.remark(messages::carried_down(name, line));
        }
    }
}

fn aside(cell: &Cell, numeral: &Numeral, fate: Fate) -> Aside {
    Aside {
        column: cell.column,
        cell: cell.address,
        number: numeral.number,
        unit: numeral.unit,
        is_percent: numeral.is_percent,
        fate,
    }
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
