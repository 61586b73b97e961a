//! A workbook of cell formulas, with the result of each. It knows no physics and no file format.

mod evaluate;
mod expression;
mod functions;
mod sheet;
#[cfg(test)]
mod tests;
mod text;

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::document::Rich;
use crate::error::Result;
use crate::progress::{self, Progress};
pub(crate) use evaluate::Value;
pub(crate) use expression::{Address, Area, Expr, Function, Sign};
pub(crate) use sheet::{Cell, Change, Content, Look, Role, Sheet};
pub(crate) use text::{DEEPEST, LONGEST};

/// A sheet is known by the key of the label that names it.
pub(crate) type SheetId = &'static str;

/// Formulas in one step of progress.
pub(crate) const FORMULAS_IN_STEP: usize = 4096;

#[derive(Default)]
pub(crate) struct Workbook {
    pub sheets: Vec<Sheet>,
    pub names: BTreeMap<String, Area>,
    /// The cells that hold formulas, each after all those that it reads.
    order: Vec<(u16, u16, u32)>,
}

impl Workbook {
    fn index(&self, id: SheetId) -> usize {
        let found = self.sheets.iter().position(|sheet| sheet.id == id);
        found.expect("every sheet is added before it is used")
    }

    pub(crate) fn sheet(&mut self, id: SheetId) -> &mut Sheet {
        let index = self.index(id);
        &mut self.sheets[index]
    }

    /// Those that are removed must hold no formula, and no formula may read them.
    pub(crate) fn remove_sheets(&mut self, is_idle: impl Fn(SheetId) -> bool) {
        let ids: Vec<SheetId> = self.sheets.iter().map(|sheet| sheet.id).collect();
        self.sheets.retain(|sheet| !is_idle(sheet.id));
        for place in 0..self.order.len() {
            self.order[place].0 = self.index(ids[usize::from(self.order[place].0)]) as u16;
        }
    }

    pub(crate) fn words(&mut self, at: Address, text: impl Into<Rich>, look: Look) {
        let text: Rich = text.into();
        let value = Value::text(&text.flat());
        self.put(at, Content::Words(Box::new(text)), value, look);
    }

    pub(crate) fn number(&mut self, at: Address, number: f64, look: Look) {
        self.put(at, Content::Number, Value::Number(number), look);
    }

    pub(crate) fn blank(&mut self, at: Address, look: Look) {
        self.put(at, Content::Blank, Value::Empty, look);
    }

    /// The formulas that it reads must have been put before it.
    pub(crate) fn formula(&mut self, at: Address, formula: impl Into<Rc<Expr>>, look: Look) {
        self.order
            .push((self.index(at.sheet) as u16, at.column, at.fixed_row()));
        self.put(at, Content::Formula(formula.into()), Value::Empty, look);
    }

    fn put(&mut self, at: Address, content: Content, value: Value, look: Look) {
        *self.sheet(at.sheet).cell_mut(at.fixed_row(), at.column) = Cell {
            content,
            value,
            look,
        };
    }

    pub(crate) fn value(&self, at: Address) -> Value {
        let cell = self.sheets[self.index(at.sheet)].cell(at.fixed_row(), at.column);
        cell.map_or(Value::Empty, |cell| cell.value.clone())
    }

    /// What a formula that reads no other gives now; not-a-number for an error.
    pub(crate) fn number_of(&self, formula: &Expr) -> f64 {
        evaluate::result(self, formula, 0).operand()
    }

    pub(crate) fn count_formulas(&self) -> usize {
        self.order.len()
    }

    /// Gives every formula its result, as a spreadsheet would.
    pub(crate) fn calculate(&mut self, progress: &dyn Progress) -> Result<()> {
        for index in 0..self.order.len() {
            if index % FORMULAS_IN_STEP == 0 {
                progress::advance(progress, 1)?;
            }
            let (sheet, column, row) = self.order[index];
            let cell = self.sheets[usize::from(sheet)].cell(row, column);
            if let Some(Content::Formula(formula)) = cell.map(|cell| &cell.content) {
                let value = evaluate::result(self, formula, row);
                self.sheets[usize::from(sheet)].cell_mut(row, column).value = value;
            }
        }
        Ok(())
    }
}
