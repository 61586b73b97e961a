//! The cells of one sheet, how they look, and how it prints.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{Address, Area, Expr, SheetId, Value};
use crate::document::{Notation, Rich};

#[derive(Default)]
pub(crate) struct Sheet {
    pub id: SheetId,
    pub rows: Vec<Vec<Cell>>,
    /// In pixels.
    pub widths: Vec<f64>,
    /// Cells of one row that are joined, by the row and column of the first: how many they are.
    pub spans: BTreeMap<(u32, u16), u16>,
    /// The longest text that the formula in a cell can give. Its row is high enough for that.
    pub longest: BTreeMap<(u32, u16), Rich>,
    /// The rows and columns that stay in view.
    pub frozen: (u32, u16),
    /// Input cells, each with the cells that list what it may hold.
    pub choices: Vec<(Area, Area)>,
    pub rules: Vec<Rule>,
    /// The cell at which it opens.
    pub selected: Option<Address>,
    pub printing: Printing,
}

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub content: Content,
    pub value: Value,
    pub look: Look,
}

#[derive(Clone, Default)]
pub(crate) enum Content {
    #[default]
    Blank,
    /// The cell's value is that number.
    Number,
    Words(Box<Rich>),
    Formula(Rc<Expr>),
}

/// What a cell is for, which decides its type, rules and colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    /// A number of a working sheet.
    #[default]
    Plain,
    Title,
    Subtitle,
    Heading,
    Text,
    SmallText,
    /// A verdict across the sheet.
    Banner,
    /// In the head of a table.
    Head,
    SmallHead,
    /// Over several columns or rows of one.
    LeftHead,
    /// In the body of a table: words at the left, the same in small type, words in the middle, and a number.
    Label,
    SmallLabel,
    Word,
    Figure,
    /// The only kind that the user can change.
    Input,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Look {
    pub role: Role,
    /// None for as many digits as fit.
    pub digits: Option<Notation>,
}

impl Role {
    pub(crate) fn look(self) -> Look {
        self.with(None)
    }

    pub(crate) fn with(self, digits: Option<Notation>) -> Look {
        Look { role: self, digits }
    }
}

/// A change of look while a condition holds. Of those for one cell, the first that holds decides.
pub(crate) struct Rule {
    pub area: Area,
    /// It reads only its own sheet.
    pub condition: Expr,
    pub change: Change,
}

#[derive(Clone, Copy)]
pub(crate) enum Change {
    Digits(Notation),
    Passed,
    Doubtful,
    Failed,
}

#[derive(Default)]
pub(crate) struct Printing {
    pub is_landscape: bool,
    /// Whether it is scaled to the width of a page.
    pub fits_width: bool,
    /// The rows that every page repeats.
    pub head: Option<RangeInclusive<u32>>,
}

impl Sheet {
    pub(crate) fn new(id: SheetId) -> Self {
        Self {
            id,
            ..Self::default()
        }
    }

    pub(super) fn cell(&self, row: u32, column: u16) -> Option<&Cell> {
        self.rows.get(row as usize)?.get(usize::from(column))
    }

    pub(super) fn cell_mut(&mut self, row: u32, column: u16) -> &mut Cell {
        let (row, column) = (row as usize, usize::from(column));
        if self.rows.len() <= row {
            self.rows.resize(row + 1, Vec::new());
        }
        let cells = &mut self.rows[row];
        if cells.len() <= column {
            cells.reserve_exact(self.widths.len().saturating_sub(cells.len()));
            cells.resize(column + 1, Cell::default());
        }
        &mut cells[column]
    }

    pub(crate) fn span(&mut self, first: Address, columns: usize) {
        self.spans
            .insert((first.fixed_row(), first.column), columns as u16);
    }

    pub(crate) fn make_room(&mut self, at: Address, longest: Rich) {
        self.longest.insert((at.fixed_row(), at.column), longest);
    }

    pub(crate) fn rule(&mut self, area: Area, condition: Expr, change: Change) {
        self.rules.push(Rule {
            area,
            condition,
            change,
        });
    }
}
