//! The findings of a check in the words of a template: for the terminal, and as a record to file.

use super::rows::{EveryRow, Rows};
use super::{Findings, Tally};
use crate::compare::record_title;
use crate::document::{Block, Draft, Labels, Rich, Row, Table};
use crate::message::Voice;
use crate::progress::Progress;
use crate::table::{Holdings, Presenter};

/// Rows named for each series on the terminal.
const NAMED_ROWS: usize = 20;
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

    /// Empty unless the file has several.
    pub(super) fn sheet_name(&self, sheet: Option<&str>) -> Rich {
        sheet
            .filter(|_| self.findings.file_summary.sheets.len() > 1)
            .unwrap_or_default()
            .into()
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
        if alike.count() > 1 {
            name + format!(" «{}»", own.head)
        } else {
            name
        }
    }

    fn title(&self, tally: &Tally) -> Rich {
        self.rows(tally, false).measure().name(self.labels()) + " (" + self.name(tally) + ")"
    }

    /// The first rows that disagree, in a table for each series.
    pub(crate) fn offenders(&self) -> Vec<Table<'static>> {
        let failing = self
            .findings
            .tallies
            .iter()
            .filter(|tally| tally.disagreeing > 0);
        failing.map(|tally| self.offenders_of(tally)).collect()
    }

    fn offenders_of(&self, tally: &Tally) -> Table<'static> {
        let rows = self.rows(tally, true);
        let named: Vec<Row> = tally
            .failures()
            .take(NAMED_ROWS)
            .map(|comparison| rows.row(comparison))
            .collect();
        let more = tally.disagreeing - named.len();
        let notes = (more > 0).then(|| {
            let label = if self.has_flags {
                "more_rows"
            } else {
                "more_rows_in_record"
            };
            self.labels()
                .fill(label, &[("count", more.to_string().into())])
        });
        Table {
            title: self.title(tally),
            notes: Vec::from_iter(notes),
            ..Table::new(rows.columns(), named)
        }
    }

    pub(crate) fn record(
        &self,
        date: Option<time::Date>,
        number: Option<&str>,
        progress: &'a dyn Progress,
    ) -> Draft<'a> {
        let (labels, findings) = (self.labels(), self.findings);
        let title = record_title(labels, "check_title", number);
        let holdings = Holdings {
            properties: findings
                .tallies
                .iter()
                .map(|tally| tally.series.property)
                .collect(),
            has_uncertainties: !findings.criterion.is_digits,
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
        let journal = findings
            .file_summary
            .title
            .as_deref()
            .map(|title| Rich::from(format!("«{title}»")));
        draft.subtitles.insert(
            0,
            Rich::join(
                journal.into_iter().chain([findings.file.as_str().into()]),
                ", ",
            ),
        );
        draft.subtitles.push(self.headline().bold());
        draft.has_contents = findings.tallies.len() > MOST_WITHOUT_CONTENTS;
        draft.body.push(Block::Table(self.summary()));
        draft.body.push(Block::Table(Table {
            notes: self.how_it_was_read(),
            ..self.ledger()
        }));
        draft.body.extend(
            findings
                .tallies
                .iter()
                .map(|tally| self.block(tally, progress)),
        );
        draft.number_tables();
        draft
    }

    /// What each column was taken for, in one paragraph.
    fn how_it_was_read(&self) -> Vec<Rich> {
        const MOST_REMARKS: usize = 30;
        let (labels, remarks) = (self.labels(), &self.findings.file_summary.remarks);
        let shown = remarks
            .iter()
            .take(MOST_REMARKS)
            .map(|(_, remark)| Rich::from(remark.worded(Voice::document(labels.language))));
        let text = Rich::join(
            shown.chain((remarks.len() > MOST_REMARKS).then(|| "…".into())),
            "; ",
        );
        vec![labels.fill("how_it_was_read", &[("remarks", text)])]
    }

    fn block(&self, tally: &'a Tally, progress: &'a dyn Progress) -> Block<'a> {
        let rows = self.rows(tally, false);
        let table = Table {
            title: self.title(tally),
            keys: 1 + tally.inputs.len(),
            least_lines: tally.kept.len(),
            ..Table::new(rows.columns(), EveryRow { rows, progress })
        };
        match rows.chart() {
            Some(chart) => Block::TableWithChart(table, chart),
            None => Block::Table(table),
        }
    }
}
