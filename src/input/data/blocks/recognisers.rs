//! What the next rows of a sheet are. The first of [`RECOGNISERS`] that knows them decides.

use super::context::Context;
use super::table::Table;
use super::{across, bands, matrix, stack};
use crate::input::data::Reason;
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads;
use crate::quantity::Phase;

/// Rows that a recogniser may need to see ahead.
pub(super) const LOOKAHEAD: usize = 64;

/// What a recogniser sees. It changes nothing.
#[derive(Clone, Copy)]
pub(super) struct Sight<'a, 'c> {
    /// From the row in question on.
    pub rows: &'a [Row],
    /// The rows of words since the last numbers.
    pub above: &'a [Row],
    pub table: Option<&'a Table>,
    pub context: &'a Context<'c>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Block {
    /// A row whose numbers are no data.
    Passed(Reason),
    /// A row of the open table, or of the one that the rows above head.
    Data,
    /// The first row of a table that has no heads, and whose columns the user names.
    Headless,
    /// So many rows, in which each column is a state.
    Across(usize),
    /// The last row of heads, which are numbers.
    NumbersAsHeads,
    /// A word such as «Жидкость», which holds for the rows under it.
    PhaseBand(Phase),
    /// A line such as `T = 300 K`, which holds for the rows under it.
    Band,
    /// A title, heads or a footnote.
    Words,
}

const RECOGNISERS: [fn(Sight<'_, '_>) -> Option<Block>; 10] = [
    comment,
    column_numbers,
    row_of_open_table,
    statistic,
    states_across,
    numbers_as_heads,
    phase_band,
    band,
    headless_table,
    any_data,
];
/// Those up to [`row_of_open_table`], which nearly every row of a long table meets.
const QUICK_RECOGNISERS: usize = 3;

impl Sight<'_, '_> {
    pub(super) fn recognise(self) -> Block {
        let mut answers = RECOGNISERS.iter().filter_map(|recognise| recognise(self));
        answers.next().unwrap_or(Block::Words)
    }

    /// Whether the row plainly goes on with the open table.
    pub(super) fn continues_table(self) -> bool {
        let mut quick = RECOGNISERS[..QUICK_RECOGNISERS].iter();
        quick.find_map(|recognise| recognise(self)) == Some(Block::Data)
    }

    /// Whether the rows above begin a table. Under an open table, any words across its numbers do:
    /// to read on under the old heads would be a guess.
    pub(super) fn has_heads_above(self) -> bool {
        let is_lone_head = |row: &Row| {
            let is_head =
                |text: &str| self.context.head(text).quantity().is_some() && text.len() < 60;
            self.table.is_none() && row.texts().any(|(_, text)| is_head(text))
        };
        let begins = |row: &Row| match self.table {
            Some(table) => {
                stack::is_row_of_heads(row, self.context)
                    || table.count_words_over_numbers(row) >= 2
            }
            None => row.cells.len() >= 2,
        };
        self.above.iter().any(begins) || self.above.last().is_some_and(is_lone_head)
    }

    fn row(&self) -> &Row {
        &self.rows[0]
    }
}

/// A line that begins with # or //. In a column of labels, #2 is the name of a sample instead.
fn comment(sight: Sight<'_, '_>) -> Option<Block> {
    let row = sight.row();
    if !row.is_comment || !row.has_numbers() {
        return None;
    }
    let is_quantity = |text: &str| sight.context.head(text).quantity().is_some();
    let heads = sight
        .above
        .last()
        .filter(|heads| stack::is_row_of_heads(heads, sight.context));
    let is_label = match (heads, sight.table) {
        (Some(heads), _) => {
            let mut quantities = heads.texts().filter(|(_, text)| is_quantity(text));
            quantities.all(|(index, _)| index > 0 && row.at(index).is_none_or(Cell::is_datum))
        }
        (None, Some(table)) => !table.holds_numbers(0) && table.holds(row),
        (None, None) => false,
    };
    Some(if is_label {
        Block::Data
    } else {
        Block::Passed(Reason::Comment)
    })
}

/// 1, 2, 3 under the heads of a form.
fn column_numbers(sight: Sight<'_, '_>) -> Option<Block> {
    stack::numbers_columns(sight.row(), sight.above).then_some(Block::Passed(Reason::ColumnNumber))
}

fn row_of_open_table(sight: Sight<'_, '_>) -> Option<Block> {
    (sight.above.is_empty() && sight.table?.holds(sight.row())).then_some(Block::Data)
}

/// «Среднее» may stand where a number belongs. The check tests whether the row is a statistic.
fn statistic(sight: Sight<'_, '_>) -> Option<Block> {
    heads::statistic(sight.row().cells[0].text()?)?;
    sight.row().has_numbers().then_some(Block::Data)
}

fn states_across(sight: Sight<'_, '_>) -> Option<Block> {
    across::recognise(sight.rows, sight.context).map(Block::Across)
}

/// The top of a matrix, or the numbers of repeats under one head.
fn numbers_as_heads(sight: Sight<'_, '_>) -> Option<Block> {
    let Sight {
        rows,
        above,
        context,
        ..
    } = sight;
    (matrix::is_head_row(rows, above, context) || stack::numbers_repeats(&rows[0], above, context))
        .then_some(Block::NumbersAsHeads)
}

fn phase_band(sight: Sight<'_, '_>) -> Option<Block> {
    sight
        .table
        .and(bands::phase_in(sight.row()))
        .map(Block::PhaseBand)
}

fn band(sight: Sight<'_, '_>) -> Option<Block> {
    bands::is_band(sight.row(), sight.context).then_some(Block::Band)
}

/// Numbers in every column that the user names, with no heads above or soon after.
fn headless_table(sight: Sight<'_, '_>) -> Option<Block> {
    if sight.table.is_some() || sight.has_heads_above() {
        return None;
    }
    let named = sight.context.numbered_columns(0);
    let is_filled = |index: &u32| sight.row().at(*index).is_some_and(Cell::is_datum);
    let mut ahead = sight.rows.iter().take(LOOKAHEAD);
    let is_headless = !named.is_empty()
        && named.iter().all(is_filled)
        && !ahead.any(|row| stack::is_row_of_heads(row, sight.context));
    is_headless.then_some(Block::Headless)
}

fn any_data(sight: Sight<'_, '_>) -> Option<Block> {
    let row = sight.row();
    let is_data =
        row.cells.iter().any(Cell::is_datum) && !stack::is_row_of_heads(row, sight.context);
    is_data.then_some(Block::Data)
}
