//! The findings of a check in the words of a template: for the terminal, and as a record to file.

use super::comparison::Comparison;
use super::keeping::Keeping;
use super::ledger::{self, LedgerTable};
use super::rows::{EveryRow, Rows};
use super::{Findings, Tally};
use crate::compare::protocol::{self, Field, NAMED_ROWS};
use crate::document::{Block, Draft, Labels, Rich, Row, Table};
use crate::input::data::is_coded;
use crate::progress::Progress;
use crate::table::{Holdings, Presenter};

/// A calibration of at most so many points shows them all on the terminal.
const MOST_SHOWN_POINTS: usize = 200;
/// A record of more series than this has contents.
const MOST_WITHOUT_CONTENTS: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct CheckRecord<'a> {
    pub presenter: Presenter<'a>,
    pub findings: &'a Findings,
    /// Whether a cause or a gap comes with its flag, as on the terminal.
    pub has_flags: bool,
}

impl<'a> CheckRecord<'a> {
    pub(super) fn labels(&self) -> &'a Labels {
        self.presenter.labels()
    }

    pub(super) fn rows<'t>(&self, tally: &'t Tally, has_lines: bool) -> Rows<'t>
    where
        'a: 't,
    {
        Rows {
            presenter: self.presenter,
            tally,
            has_lines,
        }
    }

    pub(super) fn sheet_name(&self, sheet: Option<&str>) -> Rich {
        ledger::sheet_name(&self.findings.file_summary, sheet)
    }

    pub(crate) fn ledger(&self) -> Table<'static> {
        self.ledger_table().table()
    }

    fn ledger_table(&self) -> LedgerTable<'a> {
        LedgerTable {
            labels: self.labels(),
            file_summary: &self.findings.file_summary,
            has_flags: self.has_flags,
        }
    }

    /// The symbol of a series, with its sheet and its head where those tell it from others.
    pub(super) fn name(&self, tally: &Tally) -> Rich {
        let own = &tally.series;
        let name = Rich::join(
            [
                self.sheet_name(own.sheet.as_deref()),
                self.rows(tally, false).symbol(),
            ],
            ": ",
        );
        let all = self.findings.tallies.iter().map(|other| &other.series);
        let alike = all.filter(|other| {
            (&other.sheet, other.property, other.side) == (&own.sheet, own.property, own.side)
        });
        match tally.places.first() {
            _ if alike.count() == 1 => name,
            Some(place) if is_coded(&own.head) && !self.has_flags => {
                let column = [("number", (place.field.index + 1).to_string().into())];
                name + ", " + self.labels().fill("in_column", &column)
            }
            _ => name + format!(" «{}»", own.head),
        }
    }

    fn title(&self, tally: &Tally) -> Rich {
        self.rows(tally, false).measure().name(self.labels()) + " (" + self.name(tally) + ")"
    }

    /// A table for each series: the points of a calibration, or else the first rows that disagree.
    pub(crate) fn first_rows(&self) -> Vec<Table<'static>> {
        let tallies = self.findings.tallies.iter();
        tallies
            .filter_map(|tally| self.first_rows_of(tally))
            .collect()
    }

    fn first_rows_of(&self, tally: &Tally) -> Option<Table<'static>> {
        let rows = self.rows(tally, true);
        let has_all_points = self.findings.keeping != Keeping::Least;
        let (shown, more): (Vec<&Comparison>, usize) =
            if tally.has_limit && tally.count() <= MOST_SHOWN_POINTS && has_all_points {
                (tally.kept.iter().collect(), 0)
            } else {
                let more = tally.disagreeing.saturating_sub(NAMED_ROWS);
                (tally.failures().take(NAMED_ROWS).collect(), more)
            };
        shown.first()?;
        let named: Vec<Row> = shown.into_iter().map(|own| rows.row(own)).collect();
        let notes = (more > 0).then(|| {
            let label = if self.has_flags {
                "more_rows"
            } else {
                "more_rows_in_record"
            };
            self.labels()
                .fill(label, &[("count", more.to_string().into())])
        });
        Some(Table {
            title: self.title(tally),
            footnotes: rows.footnotes(),
            notes: Vec::from_iter(notes),
            ..Table::new(rows.columns(), named)
        })
    }

    pub(crate) fn record(
        &self,
        date: Option<time::Date>,
        number: Option<&str>,
        fields: &[Field],
        progress: &'a dyn Progress,
    ) -> Draft<'a> {
        let (labels, findings) = (self.labels(), self.findings);
        let label = if findings.is_calibration() {
            "calibration_title"
        } else {
            "check_title"
        };
        let title = protocol::title(labels, label, number);
        let holdings = Holdings {
            properties: findings
                .tallies
                .iter()
                .map(|tally| tally.series.property)
                .collect(),
            has_uncertainties: true,
            ..Holdings::default()
        };
        let checksum = self
            .presenter
            .checksum("checksum_data", &findings.file, &findings.sha256);
        // The summary states the rule of the uncertainties.
        let presenter = Presenter {
            propagation: Default::default(),
            ..self.presenter
        };
        let mut draft = presenter.document(title, date, vec![checksum], &holdings);
        let journal = findings.file_summary.title.as_deref();
        let journal = journal.map(|title| Rich::from(format!("«{}»", protocol::quoted(title))));
        let data = Rich::join(
            journal.into_iter().chain([findings.file.as_str().into()]),
            ", ",
        );
        let mut lines: Vec<Rich> = fields.iter().map(|field| field.line(labels)).collect();
        lines.push(labels.fill("measured_in", &[("data", data)]));
        let subject = if findings.is_by_limits_alone() {
            "calibration_conclusion"
        } else {
            "check_conclusion"
        };
        protocol::identify(&mut draft, lines, None);
        findings
            .conclusion()
            .enter_in(&mut draft, subject, self.headline());
        draft.has_contents = findings.tallies.len() > MOST_WITHOUT_CONTENTS;
        draft.body.push(Block::Table(self.summary()));
        let tallies = findings.tallies.iter();
        draft
            .body
            .extend(tallies.map(|tally| self.block(tally, progress)));
        draft
            .annex
            .push(Block::Table(self.ledger_table().with_remarks()));
        draft.number_tables();
        draft
    }

    fn block(&self, tally: &'a Tally, progress: &'a dyn Progress) -> Block<'a> {
        let rows = self.rows(tally, false);
        let table = Table {
            title: self.title(tally),
            keys: 1 + tally.inputs.len(),
            least_lines: tally.kept.len(),
            footnotes: rows.footnotes(),
            ..Table::new(rows.columns(), EveryRow { rows, progress })
        };
        match rows.chart() {
            Some(chart) => Block::TableWithChart(table, chart),
            None => Block::Table(table),
        }
    }
}
