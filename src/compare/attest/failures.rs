//! The tables of what does not conform: values, and phases.

use super::AttestationRecord;
use super::marks::WrongPhase;
use super::rows::{Rows, StateColumns};
use crate::compare::protocol;
use crate::compare::protocol::NAMED_ROWS;
use crate::document::{Column, Rich, Row, Table};
use crate::progress::Progress;

impl<'a> AttestationRecord<'a> {
    /// A table for each quantity that has failures, with at most so many of them; then one of the wrong phases.
    pub(super) fn failures(&self, most: usize, progress: &'a dyn Progress) -> Vec<Table<'a>> {
        let (findings, mut tables) = (self.findings, Vec::new());
        for group in &findings.groups {
            let (shown, all) = (
                findings.failing(group).take(most).collect(),
                findings.failing(group).count(),
            );
            let mut table = Rows::new(
                (findings, self.presenter),
                group,
                shown,
                self.has_flags,
                progress,
            )
            .table();
            table.title = self
                .labels()
                .fill("failures_of", &[("quantity", table.title)]);
            table.notes.extend(self.more_rows(all.saturating_sub(most)));
            tables.extend((all > 0).then_some(table));
        }
        tables.extend(self.wrong_phases(most));
        tables
    }

    pub(crate) fn first_failures(&self) -> Vec<Table<'a>> {
        self.failures(NAMED_ROWS, &())
    }

    fn more_rows(&self, count: usize) -> Option<Rich> {
        self.counted(
            if self.has_flags {
                "more_rows"
            } else {
                "more_rows_in_record"
            },
            count,
        )
    }

    fn wrong_phases(&self, most: usize) -> Option<Table<'static>> {
        let (labels, findings) = (self.labels(), self.findings);
        let wrong = findings.marks.wrong_phases.iter().take(most);
        let states = StateColumns::of(
            self.presenter,
            wrong.clone().map(|(state, _)| &findings.set.states[*state]),
        )
        .without_sides();
        let mut columns = states.columns();
        columns.extend(
            ["reference_phase", "stated_phase", "cell"].map(|key| Column::prose(labels.get(key))),
        );
        let row = |(state, WrongPhase { stated, place }): (&usize, &WrongPhase)| {
            let state = &findings.set.states[*state];
            let stated = match stated {
                Ok(phase) => labels.get(phase.name()),
                Err(words) => labels.fill(
                    "unknown_phase",
                    &[("words", protocol::quoted(words).into())],
                ),
            };
            let mut cells = states.cells(state);
            let reference = state
                .phase
                .map(|phase| labels.get(phase.name()))
                .unwrap_or_default();
            cells.extend([reference, stated.bold(), findings.address(*place)].map(Into::into));
            Row::Entry(cells)
        };
        let rows: Vec<Row> = wrong.map(row).collect();
        rows.first()?;
        Some(Table {
            title: labels.get("wrong_phases"),
            notes: Vec::from_iter(self.more_rows(findings.wrong_phases() - rows.len())),
            ..Table::new(columns, rows)
        })
    }
}
