//! Parsing a TOML file, and collecting its problems.

use std::cell::RefCell;
use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Node, messages, serde_errors, slips};
use crate::error::{Error, Problem, Result};
use crate::input::Source;
use crate::limits;

/// A file within the limit grows by this factor at most when it is decoded to UTF-8.
const DECODED_GROWTH: u64 = 3;
/// One slip brings several errors on its line, of which only the first is shown.
const ERRORS_PER_SLIP: usize = 10;

/// The problems found so far in one file.
pub(crate) struct ProblemLog<'a> {
    pub source: &'a Source,
    /// The source's text with Windows paths protected.
    pub(super) text: String,
    problems: RefCell<Vec<Problem>>,
}

impl<'a> ProblemLog<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        Self {
            source,
            text: slips::protect_windows_paths(&source.text),
            problems: RefCell::default(),
        }
    }

    pub(crate) fn add(&self, span: Range<usize>, problem: Problem) {
        let mut problems = self.problems.borrow_mut();
        if problems.len() < limits::PROBLEMS {
            let problem = problem.at(self.source.place(span));
            // Tables that share a data file would repeat its faults.
            if !problems.contains(&problem) {
                problems.push(problem);
            }
        }
    }

    pub(crate) fn parse(&self) -> Result<Tree<'_>> {
        if self.text.len() as u64 > DECODED_GROWTH * limits::TOML_BYTES {
            return Err(messages::text_too_large(limits::TOML_BYTES >> 20).into());
        }
        let (table, errors) = DeTable::parse_recoverable(&self.text);
        // Every bracket past the limit would bring an error of its own.
        if let Some(error) = errors
            .iter()
            .find(|error| error.message().contains("recursion"))
        {
            let place = self.source.place(error.span().unwrap_or_default());
            return Err(messages::nested_too_deeply().at(place).into());
        }
        self.add_syntax_errors(&errors);
        let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
        self.finish(Some(Tree { root, log: self }))
    }

    fn add_syntax_errors(&self, errors: &[toml::de::Error]) {
        let mut reported_lines = Vec::new();
        for error in errors.iter().take(ERRORS_PER_SLIP * limits::PROBLEMS) {
            let span = error.span().unwrap_or_default();
            let place = self.source.place(span.clone());
            if !reported_lines.contains(&place.line) {
                reported_lines.push(place.line);
                let line = place.excerpt.map(|(line, _)| line).unwrap_or_default();
                self.add(span, slips::syntax_problem(error.message(), &line));
            }
        }
    }

    pub(crate) fn has_problems(&self) -> bool {
        !self.problems.borrow().is_empty()
    }

    /// The value, if nothing was reported.
    pub(crate) fn finish<T>(&self, value: Option<T>) -> Result<T> {
        let mut problems = self.problems.take();
        // This file's own problems come first, in the order of their lines.
        problems.sort_by_key(|problem| (problem.file() != Some(&self.source.name), problem.line()));
        match value {
            Some(value) if problems.is_empty() => Ok(value),
            _ => Err(Error::Input(problems)),
        }
    }
}

pub(crate) struct Tree<'a> {
    root: Spanned<DeValue<'a>>,
    log: &'a ProblemLog<'a>,
}

impl<'a> Tree<'a> {
    pub(crate) fn root(&'a self) -> Node<'a> {
        Node::root(&self.root, self.log)
    }

    /// Reads the whole file into a serde type, which stops at its first problem.
    pub(crate) fn deserialize<T: serde::de::DeserializeOwned>(&self) -> Option<T> {
        match toml::from_str(&self.log.text) {
            Ok(value) => Some(value),
            Err(error) => {
                let span = error.span().unwrap_or_default();
                self.log.add(span, serde_errors::problem(error.message()));
                None
            }
        }
    }
}
