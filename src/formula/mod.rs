//! Formulas of a fluid file: parsed, checked and compiled once, then run in the vector lanes.
//!
//! ```text
//! text ─► tokens ─► syntax ─► graph ─► program: a stage for T alone, and one for the state
//! ```

mod compile;
mod functions;
mod graph;
mod messages;
mod operation;
mod program;
mod scheduler;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
mod tokens;

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;

use crate::error::Problem;
pub(crate) use compile::Compiler;
pub(crate) use graph::{Input, Quantity};
pub(crate) use program::Program;

/// The limits of a formula, which `docs/formulas.md` states: its characters, its levels of brackets,
/// its operations, and the fixed temperatures at which it may ask for a property.
pub(crate) const LONGEST: usize = 10_000;
const DEEPEST: usize = 40;
const MOST_OPERATIONS: usize = 4_000;
const MOST_REFERENCES: usize = 4;

/// A problem, and the bytes of the formula that it is about.
pub(crate) type Fault = (Range<usize>, Problem);

pub(crate) type Constants = BTreeMap<String, Constant>;

/// Named steps, with the constants that they use. This is what is compiled, and what is inspected.
#[derive(Clone, Default)]
pub(crate) struct Formula {
    /// Later formulas know its steps and constants with this and a point before their names.
    pub name: &'static str,
    pub text: String,
    pub constants: Constants,
}

impl Formula {
    pub(crate) fn new(name: &'static str, text: &str, constants: &Constants) -> Self {
        Self {
            name,
            text: text.to_owned(),
            constants: constants.clone(),
        }
    }

    pub(crate) fn named(name: &'static str) -> Self {
        Self::new(name, "", &Constants::new())
    }

    pub(crate) fn set(&mut self, name: &str, constant: Constant) {
        self.constants.insert(name.to_owned(), constant);
    }

    /// Adds lines, and the numbers that they name.
    pub(crate) fn add(&mut self, lines: &str, numbers: &[(&str, f64)]) {
        self.text = format!("{}{lines}\n", self.text);
        for (name, number) in numbers {
            self.set(name, Constant::Number(*number));
        }
    }

    /// As [`add`](Self::add), for a chain of calls.
    pub(crate) fn with(mut self, lines: &str, numbers: &[(&str, f64)]) -> Self {
        self.add(lines, numbers);
        self
    }

    /// None if it has no such constant, or that is a list.
    pub(crate) fn number(&self, name: &str) -> Option<f64> {
        match self.constants.get(name)? {
            Constant::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// In order, with those that a `use` line stands for in its place.
    pub(crate) fn steps(&self) -> Result<Vec<syntax::Step<'_>>, Fault> {
        syntax::parse(&self.text)
    }
}

#[derive(Clone, Deserialize)]
#[serde(
    untagged,
    expecting = "this is not a constant, expected a number, a list of numbers, or a list of terms"
)]
pub(crate) enum Constant {
    Number(f64),
    Numbers(Vec<f64>),
    Terms(Vec<BTreeMap<String, f64>>),
}
