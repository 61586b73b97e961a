//! What the readers of all the tables of a file share: the request, the ledger and the problems.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use crate::error::{Error, Problem, Result};
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads::{self, Head};
use crate::input::data::request::Candidate;
use crate::input::data::{
    Fate, FileSummary, Ledger, Reason, Request, Series, Sink, column_flag, messages, place,
};
use crate::limits;
use crate::message::Message;
use crate::quantity::Property;

/// Remarks on one file; a file of many tables repeats them.
const MOST_REMARKS: usize = 300;
/// Heads whose meanings are remembered.
const MOST_KNOWN_HEADS: usize = 20_000;

pub(super) struct Context<'a> {
    file: &'a str,
    pub sheet: Option<String>,
    pub request: &'a Request,
    pub sink: &'a mut dyn Sink,
    pub file_summary: FileSummary,
    /// Of tables that have states.
    pub table_count: usize,
    /// What a table lacks. It is an error only if no other table can be read.
    lacks: Vec<Problem>,
    /// The flags for T or p that a column makes needless. That is an error if no table takes them.
    pub needless_flags: Vec<(Property, Problem)>,
    /// The user's words for columns that have found one.
    pub used_words: HashSet<String>,
    problems: Vec<Problem>,
    series: HashMap<String, usize>,
    known_heads: RefCell<HashMap<String, Head>>,
}

impl<'a> Context<'a> {
    pub(super) fn new(file: &'a str, request: &'a Request, sink: &'a mut dyn Sink) -> Self {
        Self {
            file,
            sheet: None,
            request,
            sink,
            file_summary: FileSummary {
                ledger: Ledger::keeping(request.kept_cells()),
                ..FileSummary::default()
            },
            table_count: 0,
            lacks: Vec::new(),
            needless_flags: Vec::new(),
            used_words: HashSet::new(),
            problems: Vec::new(),
            series: HashMap::new(),
            known_heads: RefCell::default(),
        }
    }

    pub(super) fn begin_sheet(&mut self, name: Option<&str>) {
        self.sheet = name.map(str::to_owned);
    }

    pub(super) fn head(&self, text: &str) -> Head {
        let mut known = self.known_heads.borrow_mut();
        if let Some(head) = known.get(text) {
            return head.clone();
        }
        let head = heads::read_for(text, self.request);
        if known.len() < MOST_KNOWN_HEADS {
            known.insert(text.to_owned(), head.clone());
        }
        head
    }

    pub(super) fn candidate<'c>(&'c self, index: u32, head: &'c str) -> Candidate<'c> {
        Candidate {
            sheet: self.sheet.as_deref(),
            index,
            head,
        }
    }

    pub(super) fn is_ignored(&self, index: u32, head: &str) -> bool {
        let mut words = self.request.ignored.iter();
        words.any(|word| self.candidate(index, head).is_meant_by(word))
    }

    /// The columns that the user names by number or letter, up to some way past `last`.
    pub(super) fn numbered_columns(&self, last: u32) -> Vec<u32> {
        const MOST_WITHOUT_HEADS: u32 = 200;
        let index_of = |(word, _): &(String, _)| {
            (0..=last + MOST_WITHOUT_HEADS)
                .find(|index| self.candidate(*index, "").is_named_by(word))
        };
        self.request.columns.iter().filter_map(index_of).collect()
    }

    /// How a flag names this column and no other sheet's, ready to be typed.
    pub(super) fn column_flag(&self, index: u32) -> String {
        let flag = column_flag(self.sheet.as_deref(), &(index + 1).to_string());
        if self.sheet.is_some() {
            format!("\"{flag}\"")
        } else {
            flag
        }
    }

    pub(super) fn located(&self, line: u32, problem: Problem) -> Problem {
        problem.in_file(
            &place(self.file, self.sheet.as_deref()),
            Some(line as usize),
        )
    }

    pub(super) fn report(&mut self, line: u32, problem: Problem) {
        if self.problems.len() < limits::PROBLEMS {
            self.problems.push(self.located(line, problem));
        }
    }

    /// What a table lacks. It is reported only if the file has no other table.
    pub(super) fn lack(&mut self, line: u32, problem: Problem) {
        if self.lacks.len() < limits::PROBLEMS {
            self.lacks.push(self.located(line, problem));
        }
    }

    pub(super) fn stop_at_many_problems(&mut self) -> Result<()> {
        if self.problems.len() >= limits::PROBLEMS {
            return Err(Error::Input(std::mem::take(&mut self.problems)));
        }
        Ok(())
    }

    pub(super) fn remark(&mut self, remark: Message) {
        let name = self.file.rsplit(['/', '\\']).next().unwrap_or(self.file);
        let remark = (place(name, self.sheet.as_deref()), remark);
        if self.file_summary.remarks.len() < MOST_REMARKS
            && !self.file_summary.remarks.contains(&remark)
        {
            self.file_summary.remarks.push(remark);
        }
    }

    /// The index of a series. Columns of one sheet that say the same share it.
    pub(super) fn series(&mut self, line: u32, series: Series) -> usize {
        let (key, next) = (format!("{series:?}"), self.series.len());
        if next == limits::DATA_COLUMNS && !self.series.contains_key(&key) {
            self.report(line, messages::too_many_series(limits::DATA_COLUMNS));
            return 0;
        }
        *self.series.entry(key).or_insert_with(|| {
            self.sink.series(series);
            next
        })
    }

    pub(super) fn ledger_entry(&mut self, head: &str, reason: Reason) -> usize {
        self.file_summary
            .ledger
            .entry(self.sheet.as_deref(), head, reason)
    }

    pub(super) fn leave_out(&mut self, cell: &Cell, head: &str, reason: Reason) -> Fate {
        let entry = self.ledger_entry(head, reason);
        self.file_summary.ledger.add(entry, 1, [cell.address]);
        Fate::LeftOut(reason, entry)
    }

    pub(super) fn leave_out_row(&mut self, row: &Row, reason: Reason) {
        if row.has_numbers() {
            let entry = self.ledger_entry("", reason);
            self.file_summary.ledger.add(
                entry,
                row.numbers().count(),
                row.numbers().map(|cell| cell.address),
            );
        }
    }

    pub(super) fn finish(mut self) -> Result<FileSummary> {
        if self.table_count == 0 && self.problems.is_empty() {
            self.problems = std::mem::take(&mut self.lacks);
            if self.problems.is_empty() {
                self.problems
                    .push(messages::no_table().in_file(self.file, None));
            }
        }
        let FileSummary {
            needed_flags,
            overruling_flags,
            ..
        } = &self.file_summary;
        for (flag, problem) in self.needless_flags.drain(..) {
            if !needed_flags.contains(&flag) && !overruling_flags.contains(&flag) {
                self.problems.push(problem);
            }
        }
        let named = self.request.columns.iter().map(|(word, _)| word);
        for word in named.chain(self.request.filters.iter().map(|(word, _)| word)) {
            if !self.used_words.contains(word) {
                self.problems
                    .push(messages::no_such_column(word).in_file(self.file, None));
            }
        }
        if self.problems.is_empty() {
            Ok(self.file_summary)
        } else {
            Err(Error::Input(self.problems))
        }
    }
}
