//! Takes the rows of one file of answers, and marks the questions that each one answers.

use super::fates::{Fates, Use, Uses};
use super::index::Index;
use super::marks::{Marks, Outcome, Place, WrongPhase};
use super::offers::{Offer, Offered, Sorter};
use super::set::{AskedState, Question, QuestionId, QuestionSet};
use super::{Terms, phases};
use crate::compare::check::statements::Statements;
use crate::compare::check::{Caveat, Criterion};
use crate::error::Result;
use crate::input::data::{
    Address, Entry, FileSummary, Held, Outline, Reading, Reason, Series, Sink, Stated,
};
use crate::progress::{self, Progress};
use crate::spec::ChosenOrigin;

pub(super) struct Reader<'a> {
    index: &'a Index<'a>,
    set: &'a QuestionSet,
    terms: &'a Terms,
    marks: &'a mut Marks,
    /// The place of this file among the answers.
    file: usize,
    progress: &'a dyn Progress,
    statements: Statements<'a>,
    outline: Outline,
    series: Vec<Series>,
    /// By the index of a series: how many of its answers conform, and how many differ.
    scores: Vec<[usize; 2]>,
    /// Those that have tables, by their places.
    sheets: Vec<Option<String>>,
    fates: Fates,
}

/// One cell's answer to one question.
struct Answer {
    question: QuestionId,
    offered: Offered,
    /// In the unit of the question.
    value: f64,
    outcome: Outcome,
}

impl<'a> Reader<'a> {
    pub(super) fn new(
        index: &'a Index<'a>,
        terms: &'a Terms,
        (marks, file): (&'a mut Marks, usize),
        criterion: &'a Criterion,
        progress: &'a dyn Progress,
    ) -> Self {
        Self {
            index,
            set: index.set,
            terms,
            marks,
            file,
            progress,
            statements: Statements::new(&index.set.fluid, criterion),
            outline: Outline::default(),
            series: Vec::new(),
            scores: Vec::new(),
            sheets: Vec::new(),
            fates: Fates::default(),
        }
    }

    pub(super) fn has_column_mostly_off(&self) -> bool {
        self.scores
            .iter()
            .any(|[conforming, differing]| differing > conforming)
    }

    /// Completes the ledger. Returns what the file says against itself, and the names of its sheets by their places.
    pub(super) fn finish(self, summary: &mut FileSummary) -> (Vec<Caveat>, Vec<Option<String>>) {
        self.fates.enter_in(&mut summary.ledger, &self.series);
        summary.close();
        (self.statements.caveats.all().to_vec(), self.sheets)
    }

    fn place(&self, cell: Address) -> Place {
        Place {
            file: self.file,
            sheet: self.sheets.len().saturating_sub(1),
            cell,
        }
    }

    /// The answers that the offer gives if it is about this state.
    fn answers(&self, offer: &Offer, state: usize) -> Vec<Answer> {
        let mut answers = Vec::new();
        for offered in &offer.cells {
            for is_uncertainty in [false, true] {
                let question = self.set.find(state, offered.property, is_uncertainty);
                let question =
                    question.filter(|_| self.terms.asks_uncertainties || !is_uncertainty);
                answers.extend(question.and_then(|question| self.answer(question, *offered)));
            }
        }
        answers
    }

    fn answer(&self, id: QuestionId, offered: Offered) -> Option<Answer> {
        let (question, molar_mass) = (self.set.question(id), self.set.fluid.kg_per_kmol());
        let value = if question.is_uncertainty {
            uncertainty_as_asked(question, &offered, molar_mass)?
        } else {
            self.value_as_asked(question, &offered, &self.set.states[id.0])?
        };
        let outcome = match question
            .judge(value, &self.terms.tolerances, molar_mass)
            .conforms
        {
            _ if !value.is_finite() => Outcome::NotANumber,
            true => Outcome::Conforms,
            false => Outcome::Differs,
        };
        Some(Answer {
            question: id,
            offered,
            value,
            outcome,
        })
    }

    /// In the unit of the question, and from the origin of the set.
    fn value_as_asked(
        &self,
        question: &Question,
        offered: &Offered,
        state: &AskedState,
    ) -> Option<f64> {
        let (value, molar_mass) = (offered.value?, self.set.fluid.kg_per_kmol());
        let shift_of = |origin: Option<ChosenOrigin>| {
            origin.map_or(0.0, |own| own.shift(question.property, state.arguments[0]))
        };
        let shift = shift_of(self.set.origin) - shift_of(self.terms.origin);
        if !value.is_finite() || offered.unit == question.unit && shift == 0.0 {
            return Some(value);
        }
        Some(
            question
                .unit
                .express(offered.unit.to_base(value, molar_mass) + shift, molar_mass),
        )
    }

    /// Of the states that the offer may be about, the one of which it answers most that is still open.
    fn best_state(&self, offer: &Offer) -> Option<(usize, Vec<Answer>)> {
        let merit = |(state, answers): &(usize, Vec<Answer>)| {
            let is_good = |answer: &Answer| {
                answer.outcome == Outcome::Conforms
                    && !self.marks.is_full(self.set, answer.question)
            };
            let points = answers
                .iter()
                .map(|answer| if is_good(answer) { 2 } else { -2 });
            let has_its_phase =
                offer.phase.is_some() && offer.phase == self.set.states[*state].phase;
            (
                !answers.is_empty(),
                points.sum::<i64>() + i64::from(has_its_phase),
            )
        };
        let candidates = self.index.candidates(offer).into_iter();
        // The first of equals is wanted, and `max_by_key` gives the last.
        candidates
            .map(|state| (state, self.answers(offer, state)))
            .rev()
            .max_by_key(merit)
    }

    /// Adds to `used` the cells that it takes for answers and for inputs.
    fn take(&mut self, offer: &Offer, entry: &Entry<'_>, used: &mut Uses) {
        let Some((state, answers)) = self.best_state(offer) else {
            return;
        };
        // The p_s of a row that has both phases is offered with each.
        let earlier = |answer: &Answer| used.get(&answer.offered.cell) == Some(&Use::Answer);
        let answers: Vec<Answer> = answers
            .into_iter()
            .filter(|answer| !earlier(answer))
            .collect();
        for answer in answers {
            let Offered {
                cell,
                series,
                value,
                ..
            } = answer.offered;
            self.marks.add(
                self.set,
                answer.question,
                answer.outcome,
                (answer.value, self.place(cell)),
            );
            if !self.set.question(answer.question).is_uncertainty || value.is_none() {
                used.insert(cell, Use::Answer);
                self.scores[series][usize::from(answer.outcome != Outcome::Conforms)] +=
                    usize::from(answer.value.is_finite());
            }
        }
        let given = self.set.states[state].inputs;
        for offered in offer
            .cells
            .iter()
            .filter(|own| given.value(own.property).is_some())
        {
            used.entry(offered.cell).or_insert(Use::Input);
        }
        let wrong = phases::wrongly_stated(self.set, state, offer, (entry, &self.outline));
        if let (Some(stated), Some(first)) = (wrong, offer.cells.first()) {
            let place = self.place(first.cell);
            self.marks
                .wrong_phases
                .entry(state)
                .or_insert(WrongPhase { stated, place });
        }
    }

    /// The row's readings on ITS-90. Those that it says are of something else are left out.
    fn as_meant(&mut self, entry: &Entry<'_>) -> Option<Vec<Reading>> {
        let has_own_state = entry
            .other_cells
            .iter()
            .any(|(held, _)| *held == Held::Input);
        let reason = match self.statements.hear_row(entry) {
            _ if entry.statistic.is_some() && !has_own_state => Some(Reason::Statistic),
            is_foreign => is_foreign.then_some(Reason::Contradicted),
        };
        let mut meant = Vec::new();
        for reading in &entry.readings {
            let unit = self.series[reading.series].unit;
            match self
                .statements
                .as_meant(*reading, unit)
                .filter(|_| reason.is_none())
            {
                Some(reading) => meant.push(reading),
                None => self
                    .fates
                    .leave_out(reading, reason.unwrap_or(Reason::Contradicted)),
            }
        }
        reason.is_none().then_some(meant)
    }

    /// On ITS-90 too, since a T that fixes the state for a check may be an answer here.
    fn other_cells_as_meant(&mut self, entry: &Entry<'_>) -> Vec<(Held, Reading)> {
        let mut cells = entry.other_cells.clone();
        for (_, reading) in &mut cells {
            let unit = self.series[reading.series].unit;
            *reading = self.statements.as_meant(*reading, unit).unwrap_or(*reading);
        }
        cells
    }
}

/// In percent or in the unit, as the question has it.
fn uncertainty_as_asked(question: &Question, offered: &Offered, molar_mass: f64) -> Option<f64> {
    let (size, unit) = offered.uncertainty?;
    let in_unit = unit.map(|unit| unit.difference_in(question.unit, size, molar_mass));
    Some(match (in_unit, question.is_percent) {
        (None, true) => size,
        (None, false) => size / 100.0 * question.value.abs(),
        (Some(size), true) => 100.0 * size / question.value.abs(),
        (Some(size), false) => size,
    })
}

impl Sink for Reader<'_> {
    fn go_on(&self) -> Result<()> {
        progress::advance(self.progress, 0)
    }

    fn series(&mut self, series: Series) {
        self.series.push(series);
        self.scores.push([0; 2]);
    }

    fn table(&mut self, outline: Outline) {
        self.statements.begin_table(&outline);
        if self.sheets.last() != Some(&outline.sheet) {
            self.sheets.push(outline.sheet.clone());
        }
        self.outline = outline;
    }

    fn titles(&mut self, lines: &[String]) {
        self.statements.hear_titles(lines);
    }

    fn footnotes(&mut self, lines: &[String], conditions: &[Stated]) {
        self.statements.hear_footnotes(lines, conditions);
    }

    fn entry(&mut self, entry: &Entry<'_>) -> Result<()> {
        let Some(readings) = self.as_meant(entry) else {
            return Ok(());
        };
        let other_cells = self.other_cells_as_meant(entry);
        let sorter = Sorter {
            series: &self.series,
            molar_mass: self.set.fluid.kg_per_kmol(),
            origin: self.terms.origin,
        };
        let mut used = Uses::new();
        for offer in sorter.offers(entry, &readings, &other_cells) {
            self.take(&offer, entry, &mut used);
        }
        self.fates.add_row(entry, &readings, &used);
        Ok(())
    }
}
