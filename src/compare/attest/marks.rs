//! How each question was answered. `docs/attesting.md` states the rule.

use std::collections::BTreeMap;

use super::set::{Question, QuestionId, QuestionSet, Second};
use crate::compare::{Bounds, TIE};
use crate::input::data::Address;
use crate::quantity::{Phase, Property, Unit};

/// What became of one value that was asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Outcome {
    /// No answer has it.
    #[default]
    Missing,
    /// It is within the allowance.
    Conforms,
    /// It is a number beyond the allowance.
    Differs,
    /// Its cell holds NaN, an infinity or other words.
    NotANumber,
    /// It is given more often than the set has it.
    Repeated,
}

impl Outcome {
    pub(super) const FAILURES: [Self; 4] = [
        Self::Differs,
        Self::Missing,
        Self::NotANumber,
        Self::Repeated,
    ];

    /// Its name in JSON.
    pub(super) fn code(self) -> &'static str {
        match self {
            Self::Missing => "missing",
            Self::Conforms => "conforms",
            Self::Differs => "differs",
            Self::NotANumber => "not-a-number",
            Self::Repeated => "repeated",
        }
    }
}

/// Where an answer stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// Among the files of answers, and among the sheets of that file.
    pub file: usize,
    pub sheet: usize,
    pub cell: Address,
}

/// Of several answers to one question, it holds the worst.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub outcome: Outcome,
    times: u32,
    /// In the unit of the question.
    pub answer: Option<(f64, Place)>,
}

pub(super) struct WrongPhase {
    /// As the answer writes it, if it is no phase that the program knows.
    pub stated: Result<Phase, String>,
    pub place: Place,
}

pub(super) struct Marks {
    /// For each state, those of its questions.
    all: Vec<Vec<Mark>>,
    /// By the places of their states.
    pub wrong_phases: BTreeMap<usize, WrongPhase>,
}

/// The questions about one quantity in one unit.
pub(super) struct Group {
    pub property: Property,
    pub is_uncertainty: bool,
    pub is_percent: bool,
    pub unit: &'static Unit,
    pub questions: Vec<QuestionId>,
}

/// An answer beside the value that it is judged against.
#[derive(Clone, Copy)]
pub(super) struct Judged {
    pub reference: f64,
    /// Whether that is the question's second value.
    pub is_second: bool,
    /// Not-a-number if there is no answer.
    pub error: f64,
    pub allowed: f64,
    pub conforms: bool,
}

impl Question {
    pub(super) fn judge(&self, answer: f64, tolerances: &Bounds, molar_mass: f64) -> Judged {
        let tolerance = tolerances
            .of(self.property)
            .filter(|_| !self.is_uncertainty);
        // A percentage of a temperature is one of the absolute temperature.
        let magnitude =
            self.unit.to_base(self.reference.value, molar_mass).abs() / self.unit.size(molar_mass);
        let allowed = tolerance.map_or(self.reference.half_digit(), |bound| {
            bound.size_in(self.unit, molar_mass, magnitude)
        });
        // An answer that is rounded from a tie may be off by the rounding of doubles.
        let slack = (TIE - 1.0) * allowed + 4.0 * f64::EPSILON * magnitude;
        let against = |reference: f64, is_second: bool| Judged {
            reference,
            is_second,
            error: answer - reference,
            allowed,
            conforms: (answer - reference).abs() <= allowed + slack,
        };
        let second = match self.second {
            Second::Declared(value) => Some(value),
            Second::Unrounded(value) => tolerance.and(Some(value)),
            Second::None => None,
        };
        let first = against(self.reference.value, false);
        let second = second.map(|value| against(value, true));
        second
            .filter(|own| own.conforms && !first.conforms)
            .unwrap_or(first)
    }

    fn most_times(&self, is_on_line: bool) -> u32 {
        match is_on_line && self.property.is_shared_by_phases() {
            // The uncertainty of p_s may repeat freely, since documents print it in every saturated row.
            true if self.is_uncertainty && self.property.is_argument() => u32::MAX,
            // What the saturated phases share may stand in the row of each.
            true => self.times.max(2),
            false => self.times,
        }
    }
}

impl Marks {
    pub(super) fn new(set: &QuestionSet) -> Self {
        let states = set.states.iter();
        Self {
            all: states
                .map(|state| vec![Mark::default(); state.questions.len()])
                .collect(),
            wrong_phases: BTreeMap::new(),
        }
    }

    pub(super) fn of(&self, (state, place): QuestionId) -> &Mark {
        &self.all[state][place]
    }

    /// Whether another answer to this question would be one too many.
    pub(super) fn is_full(&self, set: &QuestionSet, id: QuestionId) -> bool {
        let is_on_line = set.states[id.0].inputs.side().is_some();
        self.of(id).times >= set.question(id).most_times(is_on_line)
    }

    pub(super) fn add(
        &mut self,
        set: &QuestionSet,
        id: QuestionId,
        outcome: Outcome,
        answer: (f64, Place),
    ) {
        let outcome = if self.is_full(set, id) {
            Outcome::Repeated
        } else {
            outcome
        };
        let mark = &mut self.all[id.0][id.1];
        mark.times += 1;
        if outcome > mark.outcome {
            (mark.outcome, mark.answer) = (outcome, Some(answer));
        }
    }

    pub(super) fn count(&self, group: &Group, outcome: Outcome) -> usize {
        let questions = group.questions.iter();
        questions
            .filter(|id| self.of(**id).outcome == outcome)
            .count()
    }
}

impl Group {
    /// In the order of the properties, with the values before the uncertainties.
    pub(super) fn all(set: &QuestionSet, has_uncertainties: bool) -> Vec<Self> {
        let mut groups: BTreeMap<(bool, Property, &str), Self> = BTreeMap::new();
        for (state, asked) in set.states.iter().enumerate() {
            let questions = asked.questions.iter().enumerate();
            for (place, own) in
                questions.filter(|(_, own)| has_uncertainties || !own.is_uncertainty)
            {
                let key = (
                    own.is_uncertainty,
                    own.property,
                    if own.is_percent { "%" } else { own.unit.name },
                );
                let group = groups.entry(key).or_insert_with(|| Self {
                    property: own.property,
                    is_uncertainty: own.is_uncertainty,
                    is_percent: own.is_percent,
                    unit: own.unit,
                    questions: Vec::new(),
                });
                group.questions.push((state, place));
            }
        }
        groups.into_values().collect()
    }
}
