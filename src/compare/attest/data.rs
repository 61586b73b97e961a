//! The findings of an attestation for programs. Nothing here depends on the language.

use serde_json::{Map, Value, json};

use super::marks::{Group, Judged, Outcome, Place, WrongPhase};
use super::set::{QuestionId, Source};
use super::{AnswerFile, Findings};
use crate::compare::check::json as of_check;
use crate::compare::{Checksum, Identity};
use crate::document::{TestCase, TestSuite};
use crate::quantity::{Phase, Property};

/// Failures that JSON lists for each quantity. It counts them all.
const MOST_LISTED: usize = 1_000;

impl Group {
    fn name(&self) -> String {
        let prefix = if self.is_uncertainty { "u_" } else { "" };
        format!("{prefix}{}", self.property.name())
    }

    fn unit_name(&self) -> &'static str {
        if self.is_percent { "%" } else { self.unit.name }
    }
}

impl WrongPhase {
    fn stated_name(&self) -> &str {
        match &self.stated {
            Ok(phase) => phase.name(),
            Err(words) => words,
        }
    }
}

impl Findings<'_> {
    pub(crate) fn json(&self) -> Value {
        let (fluid, terms) = (&self.set.fluid.sources().toml, &self.terms);
        let (kind, sha256) = match &self.set.source {
            Source::Published(_) => ("published", &fluid.sha256),
            Source::Grid { file, .. } => ("grid", &file.sha256),
        };
        let failures = self.groups.iter().flat_map(|group| {
            self.failing(group)
                .take(MOST_LISTED)
                .map(move |id| self.failure(group, id))
        });
        let wrong_phases = self.marks.wrong_phases.iter().take(MOST_LISTED);
        json!({
            "program": Identity::current().brief_json(),
            "tested_program": { "name": terms.program, "file": terms.program_file.as_ref().map(Checksum::json) },
            "set": { "name": self.set.name, "kind": kind, "sha256": sha256 },
            "fluid_file": { "name": fluid.file_name(), "sha256": fluid.sha256 },
            "result": if self.failures() == 0 { "agrees" } else { "disagrees" },
            "complete": self.count(Outcome::Missing) == 0 && self.is_uncontradicted(),
            "judged": self.asked(),
            "disagreeing": self.failures(),
            "not_judged": self.not_judged(),
            "outcomes": outcomes(|outcome| self.count(outcome)),
            "series": self.groups.iter().map(|group| self.series(group)).collect::<Value>(),
            "disagreements": failures.collect::<Value>(),
            "wrong_phases": wrong_phases.map(|(state, wrong)| self.wrong_phase(*state, wrong)).collect::<Value>(),
            "answers": self.files.iter().map(answer_file).collect::<Value>(),
        })
    }

    fn series(&self, group: &Group) -> Value {
        json!({
            "property": group.name(),
            "unit": group.unit_name(),
            "judged": group.questions.len(),
            "outcomes": outcomes(|outcome| self.marks.count(group, outcome)),
        })
    }

    /// Its inputs by the heads of the blank, and its phase if that is one of them.
    fn state(&self, state: usize) -> Map<String, Value> {
        let state = &self.set.states[state];
        let inputs = state.shown_inputs();
        let entry = |(property, value): (Property, f64)| match (property, state.inputs.side()) {
            (Property::Quality, Some(side)) => ("phase".to_owned(), side.name().into()),
            (Property::Quality, None) => ("x".to_owned(), value.into()),
            _ => (
                format!("{} [{}]", property.name(), self.set.units.of(property).name),
                value.into(),
            ),
        };
        inputs.map(entry).collect()
    }

    fn place(&self, place: Place) -> Value {
        let file = &self.files[place.file];
        json!({ "file": file.checksum.name, "sheet": file.sheets[place.sheet], "cell": place.cell.to_string() })
    }

    fn failure(&self, group: &Group, id: QuestionId) -> Value {
        let (mark, judged) = (self.marks.of(id), self.judged(id));
        json!({
            "state": self.state(id.0),
            "property": group.name(),
            "unit": group.unit_name(),
            "outcome": mark.outcome.code(),
            "reference": judged.reference,
            "given": mark.answer.map(|(value, _)| value),
            "allowed": judged.allowed,
            "place": mark.answer.map(|(_, place)| self.place(place)),
        })
    }

    fn wrong_phase(&self, state: usize, wrong: &WrongPhase) -> Value {
        json!({
            "state": self.state(state),
            "reference": self.set.states[state].phase.map(Phase::name),
            "given": wrong.stated_name(),
            "place": self.place(wrong.place),
        })
    }

    /// A case for each value that is asked for, each wrong phase, and each thing that a file says against itself.
    pub(crate) fn suite(&self) -> TestSuite {
        let mut cases = Vec::new();
        for group in &self.groups {
            cases.extend(group.questions.iter().map(|id| self.case(group, *id)));
        }
        for (state, wrong) in &self.marks.wrong_phases {
            let expected = self.set.states[*state].phase.map_or("", Phase::name);
            cases.push(TestCase {
                group: "phase".to_owned(),
                name: TestCase::name_at("phase", &self.state(*state)),
                failure: Some(format!(
                    "wrong phase: {}, and the reference is {expected}",
                    wrong.stated_name()
                )),
            });
        }
        for (file, caveat) in self.contradictions() {
            cases.push(TestCase {
                group: "answers".to_owned(),
                name: file.checksum.name.clone(),
                failure: Some(caveat.message.to_string()),
            });
        }
        TestSuite {
            name: self.set.name.clone(),
            cases,
        }
    }

    fn case(&self, group: &Group, id: QuestionId) -> TestCase {
        let mark = self.marks.of(id);
        let failure = || {
            let Judged {
                reference, allowed, ..
            } = self.judged(id);
            let given = mark.answer.filter(|(value, _)| value.is_finite());
            let given = given.map_or(String::new(), |(value, _)| format!(": {value}"));
            format!(
                "{}{given}; the reference is {reference} ± {allowed} {}",
                mark.outcome.code(),
                group.unit_name()
            )
        };
        TestCase {
            group: group.name(),
            name: TestCase::name_at(&group.name(), &self.state(id.0)),
            failure: (mark.outcome != Outcome::Conforms).then(failure),
        }
    }
}

fn outcomes(count: impl Fn(Outcome) -> usize) -> Value {
    let all = [Outcome::Conforms].into_iter().chain(Outcome::FAILURES);
    all.map(|outcome| (outcome.code(), count(outcome)))
        .collect()
}

fn answer_file(file: &AnswerFile) -> Value {
    let mut all = file.checksum.json();
    all["ledger"] = of_check::ledger(&file.summary.ledger);
    all["caveats"] = file.caveats.iter().map(of_check::caveat).collect();
    all
}
