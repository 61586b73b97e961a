//! The findings of an attestation in the words of a template: for the terminal, and as a record to file.

use super::marks::{Group, Outcome, WrongPhase};
use super::rows::{Rows, StateColumns};
use super::set::{QuestionId, Source};
use super::{AnswerFile, Findings};
use crate::compare::check::Kind;
use crate::compare::check::ledger::LedgerTable;
use crate::compare::protocol::{self, Conclusion, Field};
use crate::compare::{Checksum, count, digits, head, number};
use crate::document::{Block, Column, Draft, Labels, Rich, Row, Table};
use crate::progress::Progress;
use crate::quantity::Property;
use crate::spec::ChosenOrigin;
use crate::state::Note;
use crate::table::{Holdings, Presenter};

/// Rows named for each quantity on the terminal.
const NAMED_ROWS: usize = 20;
/// Caveats in the headline. The rest stand under the summary.
const HEADLINE_CAVEATS: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct AttestationRecord<'a> {
    pub presenter: Presenter<'a>,
    pub findings: &'a Findings<'a>,
    /// Whether a cause or a gap comes with its flag, as on the terminal.
    pub has_flags: bool,
}

impl<'a> AttestationRecord<'a> {
    fn labels(&self) -> &'a Labels {
        self.presenter.labels()
    }

    fn counted(&self, label: &str, count: usize) -> Option<Rich> {
        (count > 0).then(|| self.labels().fill(label, &[("count", number(count))]))
    }

    pub(crate) fn headline(&self) -> Rich {
        let findings = self.findings;
        let label = match findings.conclusion() {
            Conclusion::Conforms => "attest_passed",
            Conclusion::DoesNotConform => "attest_failed",
            Conclusion::Withheld => "attest_withheld",
        };
        let faults = [
            ("attest_differing", findings.count(Outcome::Differs)),
            ("attest_last_digit", self.off_in_last_digit()),
            ("attest_missing", findings.count(Outcome::Missing)),
            ("attest_not_numbers", findings.count(Outcome::NotANumber)),
            ("attest_repeated", findings.count(Outcome::Repeated)),
            ("attest_wrong_phases", findings.wrong_phases()),
        ];
        let faults = faults
            .into_iter()
            .filter_map(|(label, count)| self.counted(label, count));
        let values = [
            ("count", number(findings.asked())),
            ("conforming", number(findings.count(Outcome::Conforms))),
            ("faults", Rich::join(faults, "; ")),
        ];
        let mut sentences = vec![self.labels().fill(label, &values)];
        sentences.extend(self.counted("attest_not_judged", findings.not_judged()));
        let weighty = self.caveats(false);
        let more = weighty.len().saturating_sub(HEADLINE_CAVEATS);
        sentences.extend(weighty.into_iter().take(HEADLINE_CAVEATS));
        sentences.extend(self.counted("more_caveats", more));
        Rich::join(sentences, " ")
    }

    fn off_in_last_digit(&self) -> usize {
        let findings = self.findings;
        let failing = findings
            .groups
            .iter()
            .flat_map(|group| findings.failing(group));
        failing
            .filter(|id| findings.is_off_in_last_digit(*id))
            .count()
    }

    /// The mere notes, or else all the others, each once.
    fn caveats(&self, of_notes: bool) -> Vec<Rich> {
        let (files, mut sentences) = (&self.findings.files, Vec::new());
        for file in files {
            for caveat in file
                .caveats
                .iter()
                .filter(|own| (own.kind == Kind::Note) == of_notes)
            {
                let text = caveat.sentence(self.labels().language, self.has_flags);
                let sentence = match files.len() {
                    1 => text.capitalised(),
                    _ => Rich::from(file.checksum.name.as_str()) + ": " + text,
                };
                sentences.extend((!sentences.contains(&sentence)).then_some(sentence));
            }
        }
        sentences
    }

    pub(crate) fn summary(&self) -> Table<'static> {
        let labels = self.labels();
        let counts = [
            "count",
            "conforms",
            "outcome_differs",
            "outcome_missing",
            "outcome_not_a_number",
            "outcome_repeated",
        ];
        let mut columns = vec![Column::prose(labels.get("quantity"))];
        columns.extend(counts.map(|key| head(labels, key)));
        columns.push(Column::new(labels.get("largest_share")));
        let groups = self.findings.groups.iter();
        let rows: Vec<Row> = groups.map(|group| self.summary_row(group)).collect();
        Table {
            title: labels.get("summary"),
            notes: self.notes(),
            ..Table::new(columns, rows)
        }
    }

    fn summary_row(&self, group: &Group) -> Row {
        let findings = self.findings;
        let mut cells = vec![
            group.column(findings, self.presenter).head().into(),
            count(group.questions.len()),
        ];
        let outcomes = [Outcome::Conforms].into_iter().chain(Outcome::FAILURES);
        cells.extend(outcomes.map(|outcome| count(findings.marks.count(group, outcome))));
        let share = |id: &QuestionId| {
            let judged = findings.judged(*id);
            let share = judged.error.abs() / judged.allowed;
            if judged.conforms {
                share.min(1.0)
            } else {
                share
            }
        };
        let largest = group.questions.iter().map(share).fold(f64::NAN, f64::max);
        cells.push(digits::difference(
            largest,
            digits::telling(largest, 1.0, 2),
        ));
        Row::Entry(cells)
    }

    /// The decision rule, and what limits the verdicts.
    fn notes(&self) -> Vec<Rich> {
        let (labels, findings, set) = (self.labels(), self.findings, self.findings.set);
        let allowance = labels.get(if set.is_published() {
            "attest_rule_published"
        } else {
            "attest_rule_grid"
        });
        let rule = [
            labels.get("decision_rule"),
            allowance,
            labels.get("attest_rule_answers"),
        ];
        let mut notes = vec![Rich::join(rule, " ")];
        notes.extend(self.tolerances());
        notes.push(labels.get(if findings.terms.asks_uncertainties {
            "attest_uncertainties"
        } else {
            "attest_values_alone"
        }));
        let properties = self.properties();
        let shift = |origin: Option<ChosenOrigin>| origin.map(|own| [own.h, own.s]);
        if properties.iter().any(|own| own.has_origin())
            && shift(findings.terms.origin) != shift(set.origin)
        {
            let of_answers = Presenter {
                origin: findings.terms.origin,
                ..self.presenter
            };
            notes.push(labels.fill("attest_origin", &[("origin", of_answers.reference_state())]));
        }
        notes.extend(self.presenter.file_notice());
        let remark = set
            .fluid
            .sources()
            .control_remark
            .as_ref()
            .filter(|_| set.is_published());
        notes.extend(remark.map(|remark| self.presenter.words(remark)));
        let is_substituted = set
            .states
            .iter()
            .any(|state| state.notes.contains(Note::SubstituteTransport));
        if is_substituted && properties.iter().any(|own| own.is_transport()) {
            notes.push(self.presenter.note_text(Note::SubstituteTransport));
        }
        notes.extend(self.caveats(false).into_iter().skip(HEADLINE_CAVEATS));
        notes.extend(self.caveats(true));
        notes
    }

    fn properties(&self) -> Vec<Property> {
        self.findings
            .groups
            .iter()
            .map(|group| group.property)
            .collect()
    }

    /// A sentence for each tolerance that holds for something.
    fn tolerances(&self) -> Vec<Rich> {
        let tolerances = &self.findings.terms.tolerances;
        let mut properties: Vec<Property> = self
            .findings
            .groups
            .iter()
            .filter(|own| !own.is_uncertainty)
            .map(|own| own.property)
            .collect();
        properties.dedup();
        let mut sentences = Vec::new();
        for bound in &tolerances.0 {
            let own = properties.iter().filter(|own| {
                tolerances
                    .of(**own)
                    .is_some_and(|holding| std::ptr::eq(holding, bound))
            });
            let symbols = Rich::join(
                own.map(|own| self.presenter.measure(*own, None).symbol()),
                ", ",
            );
            if !symbols.is_empty() {
                let values = [
                    ("symbols", symbols),
                    ("bound", bound.worded(self.presenter)),
                ];
                sentences.push(self.labels().fill("attest_tolerance", &values));
            }
        }
        sentences
    }

    /// A table for each quantity that has failures, with at most so many of them; then one of the wrong phases.
    fn failures(&self, most: usize, progress: &'a dyn Progress) -> Vec<Table<'a>> {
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
                let title = title
                    .as_deref()
                    .map(|title| Rich::from(format!("«{}»", protocol::quoted(title))));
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
