//! Finds each table of a sheet and its layout. Every layout becomes a [`Table`] of plain columns.
//!
//! [`recognisers`] says what the next rows are, and the [`Scanner`] here acts on that.

mod across;
mod answers;
mod arguments;
mod bands;
mod beneath;
mod columns;
mod context;
mod heading;
mod inputs;
mod limits;
mod matrix;
mod measure;
mod panels;
mod precision;
mod recognisers;
mod rows;
mod stack;
mod states;
mod strays;
mod table;
mod uncertainties;

use super::cells::{Row, RowSink};
use super::{FileSummary, Reason, Request, SheetView, Sink};
use crate::error::Result;
use bands::Conditions;
use context::Context;
use heading::{Heading, words_of};
use recognisers::{Block, LOOKAHEAD, Sight};
use table::Table;

/// Rows that are read together.
const WINDOW: usize = 4096;
/// A bound on the cells of a window, for very wide tables.
const WINDOW_CELLS: usize = 200_000;
/// Rows of words above a table that are kept.
const ROWS_ABOVE: usize = 12;
/// Lines of words that are kept for the next table.
const MOST_TITLES: usize = 1_000;

pub(super) struct Scanner<'a> {
    context: Context<'a>,
    window: Vec<Row>,
    window_cells: usize,
    /// Set while a sheet is only counted.
    reason_to_pass: Option<Reason>,
    /// The rows of words since the last numbers.
    above: Vec<Row>,
    /// The words since the last row of data, by their lines.
    titles: Vec<(u32, String)>,
    table: Option<Table>,
    conditions: Conditions,
}

impl RowSink for Scanner<'_> {
    fn begin_sheet(&mut self, name: Option<&str>, is_hidden: bool) -> Result<()> {
        self.finish_sheet()?;
        self.conditions = Conditions::of_sheet(name.unwrap_or_default());
        self.reason_to_pass = match name {
            Some(name) if self.context.request.sheets.skips(name) => Some(Reason::Ignored),
            _ => is_hidden.then_some(Reason::HiddenSheet),
        };
        self.context.begin_sheet(name);
        let view = SheetView {
            name: name.map(str::to_owned),
            ..SheetView::default()
        };
        self.context.file_summary.sheets.push(view);
        Ok(())
    }

    fn row(&mut self, mut row: Row) -> Result<()> {
        stack::restore_units(&mut row);
        self.context.file_summary.ledger.numbers += row.numbers().count();
        let viewed_rows = self.context.request.viewed_rows;
        if let Some(view) = self
            .context
            .file_summary
            .sheets
            .last_mut()
            .filter(|view| view.rows.len() < viewed_rows && self.reason_to_pass.is_none())
        {
            view.add(&row);
        }
        self.window_cells += row.cells.len();
        self.window.push(row);
        let is_full = self.window.len() >= WINDOW || self.window_cells >= WINDOW_CELLS;
        if is_full && self.window.len() > 2 * LOOKAHEAD {
            self.scan(LOOKAHEAD)?;
        }
        Ok(())
    }
}

impl<'a> Scanner<'a> {
    pub(super) fn new(file: &'a str, request: &'a Request, sink: &'a mut dyn Sink) -> Self {
        Self {
            context: Context::new(file, request, sink),
            window: Vec::new(),
            window_cells: 0,
            reason_to_pass: None,
            titles: Vec::new(),
            above: Vec::new(),
            table: None,
            conditions: Conditions::default(),
        }
    }

    pub(super) fn finish(mut self) -> Result<FileSummary> {
        self.finish_sheet()?;
        self.context.finish()
    }

    fn finish_sheet(&mut self) -> Result<()> {
        self.scan(0)?;
        if self
            .table
            .take()
            .is_some_and(|table| table.is_announced && table.reason_to_leave.is_none())
        {
            let lines = self.take_titles();
            let conditions = self.conditions.unused();
            self.context.sink.footnotes(&lines, &conditions);
        }
        self.above.clear();
        self.titles.clear();
        Ok(())
    }

    /// Reads the window but for its last `kept` rows.
    fn scan(&mut self, kept: usize) -> Result<()> {
        self.context.sink.go_on()?;
        let mut window = std::mem::take(&mut self.window);
        let mut done = 0;
        while done + kept < window.len() {
            done += self.step(&window[done..], window.len() - done - kept)?;
            self.context.stop_at_many_problems()?;
        }
        window.drain(..done);
        self.window_cells = window.iter().map(|row| row.cells.len()).sum();
        self.window = window;
        Ok(())
    }

    fn sight<'s>(&'s self, rows: &'s [Row]) -> Sight<'s, 'a> {
        Sight {
            rows,
            above: &self.above,
            table: self.table.as_ref(),
            context: &self.context,
        }
    }

    /// Takes one or more of the rows, and returns how many. Past `most`, rows are only looked at.
    fn step(&mut self, rows: &[Row], most: usize) -> Result<usize> {
        let row = &rows[0];
        if self.reason_to_pass.is_some() {
            self.pass_unread(row);
            return Ok(1);
        }
        match self.sight(rows).recognise() {
            Block::Passed(reason) => {
                self.context.leave_out_row(row, reason);
                self.keep_title(row);
            }
            Block::Data => return self.read_data(rows, most),
            Block::Headless => {
                self.open_table(stack::heading(&[], &self.context), rows);
                self.above.clear();
                return self.read_data(rows, most);
            }
            Block::Across(count) => return self.read_across(&rows[..count]).map(|()| count),
            Block::NumbersAsHeads => {
                self.above.push(row.clone());
                let above = std::mem::take(&mut self.above);
                let heading = matrix::heading(&above, &mut self.context);
                let heading = heading.unwrap_or_else(|| stack::heading(&above, &self.context));
                self.open_table(heading, &rows[1..]);
            }
            Block::PhaseBand(phase) => {
                self.begin_band(rows);
                self.conditions.phase = Some(phase);
            }
            Block::Band => {
                self.context.file_summary.ledger.inputs += row.numbers().count();
                self.conditions.take(row, &self.context);
                self.begin_band(rows);
                self.keep_title(row);
            }
            Block::Words => self.keep_above(row),
        }
        Ok(1)
    }

    /// On a hidden sheet, what follows a row of heads is a table that the user may want.
    fn pass_unread(&mut self, row: &Row) {
        if self.reason_to_pass == Some(Reason::HiddenSheet)
            && !row.has_numbers()
            && stack::is_row_of_heads(row, &self.context)
        {
            self.reason_to_pass = Some(Reason::HiddenTable);
        }
        if let Some(reason) = self.reason_to_pass {
            self.context.leave_out_row(row, reason);
        }
    }

    fn keep_above(&mut self, row: &Row) {
        self.conditions.take(row, &self.context);
        self.context.leave_out_row(row, Reason::BesideTable);
        if self.above.len() == ROWS_ABOVE {
            self.above.remove(0);
        }
        self.above.push(row.clone());
        self.keep_title(row);
    }

    fn keep_title(&mut self, row: &Row) {
        if self.titles.len() == MOST_TITLES {
            self.titles.remove(MOST_TITLES / 2);
        }
        self.titles.push((row.line, words_of(row)));
    }

    fn take_titles(&mut self) -> Vec<String> {
        self.titles.drain(..).map(|(_, words)| words).collect()
    }

    /// Bands may stand between the heads and the first row.
    fn begin_band(&mut self, rows: &[Row]) {
        self.open_table_if_headed(&rows[1..]);
        self.table.iter_mut().for_each(Table::begin_band);
    }

    fn open_table_if_headed(&mut self, rows: &[Row]) {
        if self.sight(rows).has_heads_above() {
            let above = std::mem::take(&mut self.above);
            self.open_table(stack::heading(&above, &self.context), rows);
        }
    }

    /// `rows` are the first under the heads.
    fn open_table(&mut self, heading: Heading, rows: &[Row]) {
        self.conditions.begin_table(heading.line);
        let is_headed = heading.line > 0;
        let table = Table::new(heading, rows, &mut self.context);
        if table.is_about_states() && is_headed {
            self.titles.retain(|(line, _)| *line < table.line);
        }
        self.table = Some(table);
    }

    fn read_data(&mut self, rows: &[Row], most: usize) -> Result<usize> {
        self.open_table_if_headed(rows);
        self.above.clear();
        let goes_on = |next: &usize| self.sight(&rows[*next..]).continues_table();
        let count = 1 + (1..most).take_while(goes_on).count();
        self.read_rows(rows, count)
    }

    /// Reads the first `count` rows under the open table, if there is one.
    fn read_rows(&mut self, rows: &[Row], count: usize) -> Result<usize> {
        let Some(mut table) = self.table.take_if(|table| table.is_about_states()) else {
            for row in &rows[..count] {
                let head_of = |index| self.table.as_ref().map_or("", |table| table.head_of(index));
                strays::leave_out(row, head_of, &mut self.context);
                self.keep_title(row);
            }
            return Ok(count);
        };
        if !std::mem::replace(&mut table.is_announced, true) {
            table.require_arguments(&self.conditions, &mut self.context);
            let outline = table.outline(&self.context);
            self.context.sink.table(outline);
        }
        let done = if let Some(reason) = table.reason_to_leave {
            self.conditions.in_use();
            for row in &rows[..count] {
                self.context.leave_out_row(row, reason);
            }
            count
        } else {
            let lines = self.take_titles();
            self.context.sink.titles(&lines);
            table.read(rows, count, &mut self.conditions, &mut self.context)?
        };
        self.table = Some(table);
        Ok(done)
    }

    fn read_across(&mut self, rows: &[Row]) -> Result<()> {
        let (heads, data) = across::turned(rows);
        let mut above = std::mem::take(&mut self.above);
        // Only titles can stand above a table that is read turned.
        above.retain(|row| row.cells.len() == 1);
        above.extend(heads);
        let heading = Heading {
            line: rows[0].line,
            is_turned: true,
            ..stack::heading(&above, &self.context)
        };
        self.open_table(heading, &data);
        self.read_rows(&data, data.len())?;
        self.table = None;
        Ok(())
    }
}
