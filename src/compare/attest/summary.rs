//! The headline of an attestation, and its summary with the decision rule.

use super::AttestationRecord;
use super::marks::{Group, Outcome};
use super::set::QuestionId;
use crate::compare::check::Kind;
use crate::compare::protocol::Conclusion;
use crate::compare::protocol::HEADLINE_CAVEATS;
use crate::compare::{count, digits, head, number};
use crate::document::{Column, Rich, Row, Table};
use crate::quantity::Property;
use crate::spec::ChosenOrigin;
use crate::state::Note;
use crate::table::Presenter;

impl AttestationRecord<'_> {
    pub(crate) fn headline(&self) -> Rich {
        let findings = self.findings;
        let label = match findings.conclusion() {
            Conclusion::Conforms => "attest_passed",
            Conclusion::DoesNotConform => "attest_failed",
            Conclusion::Withheld => "attest_withheld",
        };
        let differing = [
            ("attest_differing", findings.count(Outcome::Differs)),
            ("attest_last_digit", self.off_in_last_digit()),
        ];
        let counted = |(label, count)| self.counted(label, count);
        let differing = Rich::join(differing.into_iter().filter_map(counted), " ");
        let faults = [
            ("attest_missing", findings.count(Outcome::Missing)),
            ("attest_not_numbers", findings.count(Outcome::NotANumber)),
            ("attest_repeated", findings.count(Outcome::Repeated)),
            ("attest_wrong_phases", findings.wrong_phases()),
        ];
        let faults = [differing]
            .into_iter()
            .chain(faults.into_iter().filter_map(counted));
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

    pub(super) fn properties(&self) -> Vec<Property> {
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
}
