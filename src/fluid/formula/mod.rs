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
mod syntax;
#[cfg(test)]
mod tests;
mod tokens;

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;

use crate::error::Problem;
pub(super) use compile::{Compiler, Section};
pub(super) use graph::{Input, Quantity};
pub(super) use program::Program;

/// Limits, which `docs/formulas.md` states.
pub(super) const LONGEST: usize = 10_000;
const DEEPEST: usize = 40;
const MOST_OPERATIONS: usize = 4_000;
const MOST_REFERENCES: usize = 4;

/// A problem, and the bytes of the formula that it is about.
pub(super) type Fault = (Range<usize>, Problem);

pub(crate) type Constants = BTreeMap<String, Constant>;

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
