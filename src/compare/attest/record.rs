//! The findings of an attestation in the words of a template: for the terminal, and as a record to file.

use super::rows::Rows;
use super::set::Source;
use super::{AnswerFile, Findings};
use crate::compare::check::ledger::LedgerTable;
use crate::compare::protocol::{self, Field};
use crate::compare::{Checksum, number};
use crate::document::{Block, Draft, Labels, Rich, Table};
use crate::progress::Progress;
use crate::quantity::Property;
use crate::table::{Holdings, Presenter};

#[derive(Clone, Copy)]
pub(crate) struct AttestationRecord<'a> {
    pub presenter: Presenter<'a>,
    pub findings: &'a Findings<'a>,
    /// Whether a cause or a gap comes with its flag, as on the terminal.
    pub has_flags: bool,
}

impl<'a> AttestationRecord<'a> {
    pub(super) fn labels(&self) -> &'a Labels {
        self.presenter.labels()
    }

    /// None for a count of zero.
    pub(super) fn counted(&self, label: &str, count: usize) -> Option<Rich> {
        (count > 0).then(|| self.labels().fill(label, &[("count", number(count))]))
    }

    fn ledger(&self, file: &'a AnswerFile) -> (LedgerTable<'a>, Rich) {
        let ledger = LedgerTable {
            labels: self.labels(),
            file_summary: &file.summary,
            has_flags: self.has_flags,
        };
        (
            ledger,
            self.labels().get("ledger") + " " + file.checksum.name.as_str(),
        )
    }

    /// The ledgers of the files that have numbers which were not judged.
    pub(crate) fn ledgers_with_gaps(&self) -> Vec<Table<'static>> {
        let files = self
            .findings
            .files
            .iter()
            .filter(|file| file.summary.ledger.gaps() > 0);
        let ledgers = files.map(|file| self.ledger(file));
        ledgers
            .map(|(ledger, title)| Table {
                title,
                ..ledger.table()
            })
            .collect()
    }

    pub(crate) fn record(
        &self,
        date: Option<time::Date>,
        number: Option<&str>,
        fields: &[Field],
        progress: &'a dyn Progress,
    ) -> Draft<'a> {
        let (findings, title) = (
            self.findings,
            protocol::title(self.labels(), "attest_title", number),
        );
        let holdings = Holdings {
            has_uncertainties: findings.terms.asks_uncertainties,
            inputs: Property::ARGUMENTS.into(),
            ..Holdings::of(self.properties())
        };
        let mut draft = self
            .presenter
            .document(title, date, self.checksums(), &holdings);
        protocol::identify(
            &mut draft,
            self.particulars(fields),
            Some(self.tested_file()),
        );
        findings
            .conclusion()
            .enter_in(&mut draft, "attest_conclusion", self.headline());
        draft.body.push(Block::Table(self.summary()));
        draft.body.extend(
            self.failures(usize::MAX, progress)
                .into_iter()
                .map(Block::Table),
        );
        for group in &findings.groups {
            let rows = Rows::new(
                (findings, self.presenter),
                group,
                group.questions.clone(),
                false,
                progress,
            );
            draft.annex.push(Block::Table(rows.table()));
        }
        for (ledger, title) in findings.files.iter().map(|file| self.ledger(file)) {
            draft.annex.push(Block::Table(Table {
                title,
                ..ledger.with_remarks()
            }));
        }
        draft.number_tables();
        draft
    }

    fn particulars(&self, fields: &[Field]) -> Vec<Rich> {
        let (labels, set) = (self.labels(), self.findings.set);
        let name = self.findings.terms.program.as_deref();
        let file = self
            .findings
            .terms
            .program_file
            .as_ref()
            .map(|file| file.name.as_str());
        let name = name
            .or(file)
            .map_or_else(|| labels.get("program_not_named"), Rich::from);
        let mut lines = vec![labels.fill("tested_program", &[("name", name)])];
        lines.extend(fields.iter().map(|field| field.line(labels)));
        lines.push(match &set.source {
            Source::Published(sources) => {
                let asked = sources.iter().filter(|(_, has_values)| {
                    *has_values || self.findings.terms.asks_uncertainties
                });
                let sources =
                    Rich::join(asked.map(|(source, _)| self.presenter.words(source)), "; ");
                labels.fill("set_published", &[("sources", sources)])
            }
            Source::Grid { title, file, .. } => {
                let title = title.as_ref().map(|title| {
                    Rich::from(format!(
                        "«{}»",
                        protocol::quoted(title.get(self.labels().language))
                    ))
                });
                let grid = Rich::join(title.into_iter().chain([file.name.as_str().into()]), ", ");
                labels.fill("set_of_grid", &[("grid", grid)])
            }
        });
        lines
    }

    fn checksum(&self, label: &str, file: &Checksum) -> Rich {
        self.presenter.checksum(label, &file.name, &file.sha256)
    }

    fn tested_file(&self) -> Rich {
        match &self.findings.terms.program_file {
            Some(file) => self.checksum("checksum_tested", file),
            None => self.labels().get("no_tested_file"),
        }
    }

    fn checksums(&self) -> Vec<Rich> {
        let mut checksums = Vec::new();
        if let Source::Grid { file, others, .. } = &self.findings.set.source {
            checksums.push(self.checksum("checksum_grid", file));
            checksums.extend(others.iter().map(|own| self.checksum("checksum_data", own)));
        }
        let answers = self.findings.files.iter();
        checksums.extend(answers.map(|file| self.checksum("checksum_answer", &file.checksum)));
        checksums
    }
}
