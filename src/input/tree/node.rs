//! One value of a TOML file, and the readers of its type.

use std::borrow::Cow;
use std::ops::Range;

use toml::Spanned;
use toml::de::DeValue;

use super::{ProblemLog, messages, slips};
use crate::error::{Error, Place, Problem, Result};
use crate::input::{Source, choose, parse_number, suggest};
use crate::limits;

use crate::quantity::fold;

/// A value in the file. A reader that returns `None` has reported why.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    value: &'a Spanned<DeValue<'a>>,
    pub key: &'a str,
    key_span: (usize, usize),
    log: &'a ProblemLog<'a>,
}

impl<'a> Node<'a> {
    pub(super) fn root(value: &'a Spanned<DeValue<'a>>, log: &'a ProblemLog<'a>) -> Self {
        Self {
            value,
            key: "",
            key_span: (0, 0),
            log,
        }
    }

    /// Reports the problem at this value, and gives `None` for the reader to return.
    pub(crate) fn refuse<T>(self, problem: Problem) -> Option<T> {
        self.report(problem);
        None
    }

    pub(crate) fn report(self, problem: Problem) {
        self.log.add(self.value.span(), problem);
    }

    pub(crate) fn report_at_key(self, problem: Problem) {
        self.log.add(self.key_span.0..self.key_span.1, problem);
    }

    /// The place of this value, for a warning.
    pub(crate) fn place(self) -> Place {
        self.source().place(self.value.span())
    }

    /// Reports a problem at these bytes of this string's text.
    pub(crate) fn report_in_text(self, span: Range<usize>, problem: Problem) {
        match self.offset_in_file(span.start).filter(|_| span.end > 0) {
            Some(start) => self.log.add(start..start + span.len(), problem),
            None => self.report(problem),
        }
    }

    /// By line and column, since the file's lines may end otherwise than the text's. None after an escape.
    fn offset_in_file(self, offset: usize) -> Option<usize> {
        let (before, written) = (self.as_str()?.get(..offset)?, self.written());
        let column = before.rsplit('\n').next()?;
        let opened = written.trim_start_matches(['"', '\'']);
        let text = opened
            .strip_prefix("\r\n")
            .or(opened.strip_prefix('\n'))
            .unwrap_or(opened);
        let line_start: usize = text
            .split_inclusive('\n')
            .take(before.matches('\n').count())
            .map(str::len)
            .sum();
        text[line_start..]
            .starts_with(column)
            .then(|| self.value.span().end - text.len() + line_start + column.len())
    }

    /// Reports a failure here, unless it has a place of its own.
    pub(crate) fn check<T>(self, result: Result<T, impl Into<Error>>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                for problem in error.into().problems() {
                    self.report(problem);
                }
                None
            }
        }
    }

    pub(crate) fn source(self) -> &'a Source {
        self.log.source
    }

    /// The value as it stands in the file.
    pub(crate) fn written(self) -> &'a str {
        self.log.text.get(self.value.span()).unwrap_or_default()
    }

    pub(crate) fn is_table(self) -> bool {
        self.value.get_ref().is_table()
    }

    pub(crate) fn is_list(self) -> bool {
        self.value.get_ref().is_array()
    }

    pub(crate) fn as_str(self) -> Option<&'a str> {
        self.value.get_ref().as_str()
    }

    pub(crate) fn as_bool(self) -> Option<bool> {
        self.value.get_ref().as_bool()
    }

    pub(crate) fn boolean(self) -> Option<bool> {
        self.as_bool()
            .or_else(|| self.refuse(messages::takes_boolean(self.key)))
    }

    /// A string; a bare number or date counts as its digits.
    pub(crate) fn text(self) -> Option<&'a str> {
        let text = match self.value.get_ref() {
            DeValue::String(text) => text,
            DeValue::Integer(_) | DeValue::Float(_) | DeValue::Datetime(_) => self.written(),
            _ => return self.refuse(messages::takes_text(self.key)),
        };
        if text.chars().count() > limits::TEXT_CHARS {
            return self.refuse(messages::text_too_long(self.key, limits::TEXT_CHARS));
        }
        Some(text)
    }

    pub(crate) fn choice<T: Copy>(self, options: &[(&str, T)]) -> Option<T> {
        self.check(choose(self.key, self.text()?, options))
    }

    pub(crate) fn number(self) -> Option<f64> {
        let number = match self.value.get_ref() {
            DeValue::Integer(whole) => {
                let whole = i128::from_str_radix(whole.as_str(), whole.radix());
                whole.ok().map(|whole| whole as f64)
            }
            DeValue::Float(float) => float.as_str().parse().ok(),
            DeValue::String(text) => parse_number(text).map(|reading| reading.value),
            _ => return self.refuse(messages::takes_number(self.key)),
        };
        match number {
            Some(number) if number.is_finite() => Some(number),
            _ => self.refuse(messages::not_finite(self.written())),
        }
    }

    pub(crate) fn number_within(self, min: f64, max: f64) -> Option<f64> {
        let number = self.number()?;
        if !(min..=max).contains(&number) {
            return self.refuse(messages::out_of_bounds(self.key, self.written(), min, max));
        }
        Some(number)
    }

    pub(crate) fn whole_within(self, min: usize, max: usize) -> Option<usize> {
        let number = self.number_within(min as f64, max as f64)?;
        if number.fract() != 0.0 {
            return self.refuse(messages::takes_whole_number(self.key));
        }
        Some(number as usize)
    }

    /// The items of a list; any other value is a list of one.
    pub(crate) fn items(self) -> Vec<Self> {
        match self.value.get_ref() {
            DeValue::Array(items) => items.iter().map(|value| Self { value, ..self }).collect(),
            _ => vec![self],
        }
    }

    /// As [`Self::items`], but refuses `[0,1, 0,5]`, which TOML reads as four numbers.
    pub(crate) fn numeric_items(self) -> Option<Vec<Self>> {
        let items = self.items();
        let gaps: Vec<&str> = items
            .windows(2)
            .map(|pair| pair[0].gap_to(pair[1]))
            .collect();
        let written: Vec<&str> = items.iter().map(|item| item.written()).collect();
        if slips::has_decimal_commas(&written, &gaps) {
            return self.refuse(messages::list_has_decimal_commas(messages::decimal_comma()));
        }
        Some(items)
    }

    /// Whether this is a list such as `[20,5]`, which may be meant as 20.5.
    pub(crate) fn may_be_one_number(self) -> bool {
        let [first, second] = self.items()[..] else {
            return false;
        };
        first.gap_to(second) == ","
            && slips::is_whole_and_fraction(first.written(), second.written())
    }

    /// What is written between this value and a later one.
    fn gap_to(self, next: Self) -> &'a str {
        let gap = self.value.span().end..next.value.span().start;
        self.log.text.get(gap).unwrap_or_default()
    }

    /// The values of a table, in the file's order.
    pub(crate) fn entries(self) -> Option<Vec<Self>> {
        let Some(table) = self.value.get_ref().as_table() else {
            return self.refuse(messages::takes_table(self.key));
        };
        let mut entries: Vec<Self> = table
            .iter()
            .map(|(key, value)| self.child(key, value))
            .collect();
        entries.sort_by_key(|entry| entry.key_span);
        Some(entries)
    }

    fn child(self, key: &'a Spanned<Cow<'a, str>>, value: &'a Spanned<DeValue<'a>>) -> Self {
        Self {
            value,
            key: key.get_ref(),
            key_span: (key.span().start, key.span().end),
            log: self.log,
        }
    }

    /// The values of the keys `names`, in any letter case. Other keys are reported.
    pub(crate) fn fields<const N: usize>(self, names: [&str; N]) -> Option<[Option<Self>; N]> {
        self.fields_below(names, &[])
    }

    /// As [`Self::fields`], for a section that has swallowed some of `top_keys`: in TOML, a key
    /// belongs to the last section above it.
    pub(crate) fn fields_below<const N: usize>(
        self,
        names: [&str; N],
        top_keys: &[&str],
    ) -> Option<[Option<Self>; N]> {
        let mut fields = [None; N];
        for entry in self.entries()? {
            let is_its = |name: &&str| fold(name) == fold(entry.key);
            match names.iter().position(is_its) {
                Some(index) if fields[index].is_none() => fields[index] = Some(entry),
                Some(_) => entry.report_at_key(messages::key_given_twice(entry.key)),
                None if top_keys.iter().any(is_its) => {
                    entry.report_at_key(messages::top_key_below_section(entry.key));
                }
                None => {
                    entry.report_at_key(messages::unknown_key(entry.key, suggest(entry.key, names)))
                }
            }
        }
        Some(fields)
    }

    /// The deepest value that exists on a path such as `residual.power.3`.
    pub(crate) fn nearest(self, path: &str) -> Self {
        let mut node = self;
        for step in path.split('.') {
            match node.step(step) {
                Some(next) => node = next,
                None => break,
            }
        }
        node
    }

    /// An item by its index, or an entry by its key.
    fn step(self, step: &str) -> Option<Self> {
        match step.parse::<usize>() {
            Ok(index) => self.items().get(index).copied(),
            Err(_) if self.is_table() => {
                self.entries()?.into_iter().find(|entry| entry.key == step)
            }
            Err(_) => None,
        }
    }
}
