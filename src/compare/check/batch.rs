//! Takes the rows of each table through the four rules, a batch at a time.

use super::allowance::{GROSS_SHARE, Study};
use super::calibration::Unapplied;
use super::caveat::{Caveats, TableColumn};
use super::comparison::Comparison;
use super::doubt::Leftovers;
use super::keeping::{Keeper, Keeping};
use super::locate::Located;
use super::omissions::Omissions;
use super::statements::Statements;
use super::verdict::Judge;
use super::waiting::Waiting;
use super::{Criterion, Tally, phases};
use crate::error::Result;
use crate::fluid::Propagation;
use crate::fluid::ingredients;
use crate::input::data::{
    Entry, Fate, Field, Outline, Reading, Reason, Request, Series, Sink, Stated,
};
use crate::progress::{self, Progress};
use crate::quantity::Property;
use crate::state::Kept;
use crate::table::Presenter;

pub(super) struct Batches<'a> {
    presenter: Presenter<'a>,
    criterion: &'a Criterion,
    keeper: Keeper,
    request: &'a Request,
    progress: &'a dyn Progress,
    /// These three go by the index of a series.
    judges: Vec<Judge<'a>>,
    studies: Vec<Study>,
    tallies: Vec<Tally>,
    outline: Outline,
    waiting: Waiting,
    statements: Statements<'a>,
    leftovers: Leftovers,
    unapplied: Unapplied,
    omissions: Omissions,
}

impl<'a> Batches<'a> {
    pub(super) fn new(
        presenter: Presenter<'a>,
        criterion: &'a Criterion,
        keeping: Keeping,
        request: &'a Request,
        progress: &'a dyn Progress,
    ) -> Self {
        Self {
            presenter,
            criterion,
            keeper: Keeper::new(keeping),
            request,
            progress,
            judges: Vec::new(),
            studies: Vec::new(),
            tallies: Vec::new(),
            outline: Outline::default(),
            waiting: Waiting::default(),
            statements: Statements::new(presenter.fluid, criterion),
            leftovers: Leftovers::keeping(request.kept_cells()),
            unapplied: Unapplied::default(),
            omissions: Omissions::default(),
        }
    }

    pub(super) fn finish(mut self) -> (Vec<Tally>, Keeping, Leftovers, Unapplied, Caveats) {
        self.finish_table();
        let mut caveats = self.statements.caveats;
        caveats.add_all(self.omissions.caveats());
        let keeping = self.keeper.level;
        (
            self.tallies,
            keeping,
            self.leftovers,
            self.unapplied,
            caveats,
        )
    }

    fn finish_table(&mut self) {
        self.judge_waiting();
        self.leftovers.finish_table(&self.outline);
    }

    fn judge_waiting(&mut self) {
        let plain = Presenter {
            propagation: Propagation::default(),
            ..self.presenter
        };
        self.leftovers.try_rows(&self.waiting, &self.outline, plain);

        let is_derived = |tally: &Tally| !ingredients(tally.series.property).is_empty();
        let propagation = Propagation {
            propagates: self.tallies.iter().any(is_derived),
            ..self.presenter.propagation
        };
        let presenter = Presenter {
            propagation,
            ..self.presenter
        };
        let readings = std::mem::take(&mut self.waiting.readings);
        let located = Located::at(readings.iter().map(|reading| reading.inputs), presenter);
        let mut places: Vec<usize> = (0..readings.len()).collect();
        places.sort_by_key(|place| readings[*place].series);
        for places in places.chunk_by(|one, next| readings[*one].series == readings[*next].series) {
            let column = places.iter().map(|place| readings[*place]).collect();
            self.judge_column(column, (&located, places), presenter);
        }
        self.waiting.readings = readings;
        self.waiting.clear();
        self.keeper.make_room(&mut self.tallies);
    }

    /// `found` has the states, and the place among them of each reading's.
    fn judge_column(
        &mut self,
        mut readings: Vec<Reading>,
        found: (&Located, &[usize]),
        presenter: Presenter<'_>,
    ) {
        let series = readings[0].series;
        let (judge, tally) = (&self.judges[series], &mut self.tallies[series]);
        let compare = |readings: &[Reading], (located, places): (&Located, &[usize])| {
            let outcomes = || {
                readings
                    .iter()
                    .zip(places.iter().map(|place| located.outcome(*place)))
            };
            let pairing = |(reading, outcome): (&Reading, _)| {
                Some(judge.pairing(reading, judge.state(reading.value, outcome).ok()?))
            };
            let mut study = self.studies[series].clone();
            study.add(
                tally.series.property,
                &outcomes().filter_map(pairing).collect::<Vec<_>>(),
            );
            // A budget takes many states for each row, and digits are judged without one.
            let budgeted = match self.criterion.is_digits {
                true => Vec::new(),
                false => Located::with_own_budgets(readings, presenter),
            };
            let all = outcomes().enumerate().map(|(index, (reading, outcome))| {
                let budgeted = budgeted.get(index).and_then(Option::as_ref);
                judge.compare(reading, outcome, budgeted.map(Kept::outcome), &study)
            });
            (all.collect::<Vec<Comparison>>(), study)
        };
        let (mut comparisons, mut study) = compare(&readings, found);
        let column = phases::Column {
            presenter,
            judge,
            readings: &mut readings,
            comparisons: &comparisons,
        };
        let mut moves = tally.moves;
        let insists_on_phase = self.request.phase.is_some();
        if column.settle(insists_on_phase, &mut moves) {
            let located = Located::at(readings.iter().map(|reading| reading.inputs), presenter);
            (comparisons, study) =
                compare(&readings, (&located, &Vec::from_iter(0..readings.len())));
        }
        (tally.moves, self.studies[series]) = (moves, study);
        for (reading, comparison) in readings.iter().zip(comparisons) {
            tally.add_to_sample(reading);
            tally.add(comparison, &mut self.keeper);
        }
    }

    /// Beside a T and a p that are far from the saturation line, an x is no vapour fraction.
    fn try_quality(&mut self, entry: &Entry<'_>) {
        let has = |argument| entry.inputs.input(argument).is_some();
        let inputs = entry
            .asides
            .iter()
            .filter(|aside| aside.fate == Fate::Input);
        for field in inputs.filter_map(|aside| self.outline.field(aside.column)) {
            if let Some((series, Property::Quality, _)) = field.quantity()
                && Property::ARGUMENTS.into_iter().all(has)
            {
                let is_on_line =
                    phases::is_on_line(entry.inputs, self.presenter.fluid, GROSS_SHARE);
                self.tallies[series].sizes.add_verdict(is_on_line);
            }
        }
    }
}

impl Sink for Batches<'_> {
    fn go_on(&self) -> Result<()> {
        progress::advance(self.progress, 0)
    }

    fn series(&mut self, series: Series) {
        self.judges
            .push(Judge::new(self.presenter, &series, self.criterion));
        self.studies.push(Study::default());
        self.tallies
            .push(Tally::new(series, self.request.kept_cells()));
    }

    fn table(&mut self, outline: Outline) {
        self.finish_table();
        let place = |field: &Field| TableColumn {
            sheet: outline.sheet.clone(),
            field: field.clone(),
        };
        let is_argument = |field: &&Field| field.property().is_some_and(Property::is_argument);
        let arguments: Vec<TableColumn> = outline
            .columns
            .iter()
            .filter(is_argument)
            .take(2)
            .map(place)
            .collect();
        for field in &outline.columns {
            if let Some((series, ..)) = field.quantity() {
                self.studies[series] = Study::default();
                let places = &mut self.tallies[series].places;
                if places.is_empty() {
                    *places = [&[place(field)], &arguments[..]].concat();
                }
            }
        }
        self.statements.begin_table(&outline);
        self.unapplied.add_table(&outline);
        self.outline = outline;
    }

    fn titles(&mut self, lines: &[String]) {
        self.statements.hear_titles(lines);
        self.unapplied
            .add_lines(lines.iter().map(String::as_str), &self.outline);
    }

    fn footnotes(&mut self, lines: &[String], conditions: &[Stated]) {
        self.statements.hear_footnotes(lines, conditions);
        self.unapplied
            .add_lines(lines.iter().map(String::as_str), &self.outline);
    }

    fn entry(&mut self, entry: &Entry<'_>) -> Result<()> {
        if self.leftovers.takes_as_statistic(entry, &self.outline) {
            return Ok(());
        }
        self.try_quality(entry);
        self.omissions
            .add_row(entry, &self.outline, &self.tallies, self.criterion);
        self.unapplied
            .add_lines(entry.labels.iter().map(|(_, label)| *label), &self.outline);
        let is_foreign = self.statements.hear_row(entry);
        let as_meant = |reading: &Reading| {
            let tally = &mut self.tallies[reading.series];
            let meant = (!is_foreign)
                .then(|| self.statements.as_meant(*reading, tally.series.unit))
                .flatten();
            if meant.is_none() {
                let (judge, no_study) = (&self.judges[reading.series], Study::default());
                let comparison = judge.compare(reading, Err(Reason::Contradicted), None, &no_study);
                tally.add(comparison, &mut self.keeper);
            }
            meant
        };
        let readings = entry.readings.iter().filter_map(as_meant);
        let is_heard = |label: &str| !self.criterion.disregards(label);
        self.waiting.push(entry, readings, is_heard);
        if self.waiting.is_full() {
            self.judge_waiting();
        }
        Ok(())
    }
}
