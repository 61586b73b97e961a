//! Named steps as columns of cell formulas, in which each row is one state.
//!
//! A fluid's formulas are translated as they stand. The solver, the ranges and the rules of uncertainty are
//! written in the same language, with the further functions of `helpers.rs`. A step that has no value is an
//! empty cell, and a condition is 1 where it holds.

mod arithmetic;
mod formulas;
mod helpers;
mod spelling;
mod sums;
mod tables;
mod translate;

use std::collections::{BTreeMap, HashMap};

use crate::formula::Formula;
use crate::quantity::Phase;
use crate::state::Note;
use crate::workbook::{Address, Expr, SheetId};
pub(crate) use arithmetic::Operand;
pub(crate) use formulas::{Elsewhere, Terms};
pub(crate) use tables::{Shape, Table, Topic};

/// The step `phase` is a place in this list, from 1.
pub(crate) const PHASES: [Phase; 5] = [
    Phase::Liquid,
    Phase::Gas,
    Phase::Supercritical,
    Phase::SaturatedLiquid,
    Phase::SaturatedVapour,
];

/// The value of the step `phase` in this one.
pub(crate) fn phase_code(phase: Phase) -> usize {
    let place = PHASES.iter().position(|own| *own == phase);
    place.map_or(0, |place| place + 1)
}

/// The condition under which a state has this note.
pub(crate) fn note_step(note: Note) -> String {
    format!("note_{}", note.code().replace('-', "_"))
}

/// What the names of a formula stand for.
pub(crate) type Names = HashMap<String, Operand>;

pub(crate) struct Column {
    /// It has no row, so that one formula serves every row.
    pub address: Address,
    /// The label of the columns that it stands among.
    pub topic: &'static str,
    /// Which step of an iteration those are, from 1.
    pub round: Option<usize>,
    /// As `formula.step`, by which a fluid file gives it the number of an equation.
    pub key: String,
    pub name: String,
    pub source: Source,
}

impl Column {
    /// Whether it is the step that has this value.
    fn holds(&self, value: &Operand) -> bool {
        matches!(self.source, Source::Step(..)) && value.expr == Expr::Cell(self.address)
    }
}

pub(crate) enum Source {
    /// The caller fills each row.
    Input,
    /// The column of another sheet, repeated so that this one can be read alone.
    Copy(Address),
    /// With the step as it is written.
    Step(Expr, String),
}

#[derive(Default)]
pub(crate) struct Calculation {
    /// Each after those that it reads.
    pub columns: Vec<Column>,
    pub tables: Vec<Table>,
    /// A step that takes a name hides the earlier one.
    pub names: Names,
    sheet: SheetId,
    topic: &'static str,
    round: Option<usize>,
    /// The condition without which new columns stay empty.
    condition: Option<Operand>,
    widths: BTreeMap<SheetId, usize>,
    copies: HashMap<(SheetId, Address), Address>,
}

impl Calculation {
    /// New columns go on this sheet. Its first column names the rows.
    pub(crate) fn on_sheet(&mut self, sheet: SheetId) {
        self.sheet = sheet;
    }

    /// New columns stand under this label, and are empty unless the step `condition` holds.
    pub(crate) fn under(&mut self, topic: &'static str, condition: Option<&str>) {
        (self.topic, self.round) = (topic, None);
        self.condition = condition.map(|name| self.names[name].clone());
    }

    /// The same for one step of an iteration.
    pub(crate) fn in_round(&mut self, topic: &'static str, round: usize, condition: &str) {
        self.under(topic, Some(condition));
        self.round = Some(round);
    }

    /// Adds the step `name`, which holds where all the conditions do, however many they are.
    pub(crate) fn all_of(&mut self, name: &str, conditions: &[String]) {
        const IN_ONE_STEP: usize = 10;
        if conditions.is_empty() {
            self.steps(&format!("{name} = 1"));
        }
        for (index, some) in conditions.chunks(IN_ONE_STEP).enumerate() {
            let earlier = if index > 0 {
                format!("{name}, ")
            } else {
                String::new()
            };
            self.steps(&format!("{name} = all({earlier}{})", some.join(", ")));
        }
    }

    /// Adds a column for each line of `text`.
    pub(crate) fn steps(&mut self, text: &str) {
        let mut names = std::mem::take(&mut self.names);
        self.define(&Formula::named(self.topic).with(text, &[]), &mut names);
        self.names = names;
    }

    /// A column that the caller fills row by row.
    pub(crate) fn input(&mut self, name: &str) -> Address {
        let address = self.push(String::new(), name, Source::Input);
        self.bind(name, address);
        address
    }

    pub(crate) fn bind(&mut self, name: &str, value: impl Into<Expr>) {
        self.names
            .insert(name.to_owned(), Operand::varying(value.into()));
    }

    /// Later steps know a value by a second name.
    pub(crate) fn rename(&mut self, name: &str, new: &str) {
        self.names.insert(new.to_owned(), self.names[name].clone());
    }

    /// The column of the latest step of this name.
    pub(crate) fn address(&self, name: &str) -> Option<Address> {
        match self.names.get(name)?.expr {
            Expr::Cell(address) => Some(address),
            _ => None,
        }
    }

    pub(crate) fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.columns
            .iter()
            .filter_map(|column| match &column.source {
                Source::Step(formula, _) => Some(formula),
                _ => None,
            })
    }

    /// The columns of the widest sheet.
    pub(crate) fn greatest_width(&self) -> usize {
        self.widths.values().max().map_or(0, |last| last + 1)
    }

    fn push(&mut self, key: String, name: &str, source: Source) -> Address {
        let last = self.widths.entry(self.sheet).or_default();
        *last += 1;
        let address = Address {
            sheet: self.sheet,
            row: None,
            // A sheet so wide is refused by `greatest_width`.
            column: u16::try_from(*last).unwrap_or(u16::MAX),
        };
        self.columns.push(Column {
            address,
            topic: self.topic,
            round: self.round,
            key,
            name: name.to_owned(),
            source,
        });
        address
    }

    /// Gives a value a column, in which an error leaves the cell empty.
    fn column(&mut self, key: String, name: &str, value: Operand, written: String) -> Operand {
        let mut formula = value.expr.or_on_error(Expr::empty());
        if let Some(condition) = self.condition.clone() {
            let holds = self.on_this_sheet(condition).expr.equals(1.0);
            formula = holds.then(formula, Expr::empty());
        }
        Operand {
            expr: self.push(key, name, Source::Step(formula, written)).into(),
            ..value
        }
    }

    fn on_this_sheet(&mut self, value: Operand) -> Operand {
        let Expr::Cell(original @ Address { row: None, .. }) = value.expr else {
            return value;
        };
        if original.sheet == self.sheet {
            return value;
        }
        let copy = match self.copies.get(&(self.sheet, original)) {
            Some(copy) => *copy,
            None => {
                let column = self.columns.iter().find(|own| own.address == original);
                let name = column.map(|own| own.name.clone()).unwrap_or_default();
                self.push(String::new(), &name, Source::Copy(original))
            }
        };
        self.copies.insert((self.sheet, original), copy);
        Operand {
            expr: copy.into(),
            ..value
        }
    }
}
