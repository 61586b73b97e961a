//! The deviations of one series as a chart, with the band of what is allowed.

use super::comparison::{Comparison, Verdict};
use super::rows::Rows;
use crate::document::{Axis, Chart, Rich, Series, Stroke};
use crate::quantity::{Property, Unit};

/// Points of each kind that a chart shows.
const MOST_POINTS: usize = 500;
/// A deviation past this would leave no room on the axis for any other.
const LARGEST_DRAWN: f64 = 1e12;
/// Pressures that span more than this ratio get a logarithmic axis.
const LINEAR_PRESSURES: f64 = 100.0;

type Input = (Property, &'static Unit);

impl Rows<'_> {
    pub(super) fn chart(&self) -> Option<Chart> {
        let labels = self.presenter.labels();
        let across = self.running_input()?;
        let (failed, others) = (self.sample(true), self.sample(false));
        let all = [
            (
                self.bound_label(),
                Stroke::Band,
                self.band(others.iter().chain(&failed).copied(), across),
            ),
            ("deviation", Stroke::Circles, self.points(&others, across)),
            (
                "outside_allowed",
                Stroke::Crosses,
                self.points(&failed, across),
            ),
        ];
        let drawn = all.into_iter().filter(|(.., points)| !points.is_empty());
        let series: Vec<Series> = drawn
            .map(|(label, stroke, points)| Series {
                label: labels.get(label).uncapitalised(),
                stroke,
                pieces: vec![points],
            })
            .collect();
        let points = series.iter().flat_map(|series| &series.pieces[0]);
        let x_label = self
            .presenter
            .measure_in(across.1, across.0, None)
            .column()
            .head();
        let x_ratio = if across.0 == Property::Pressure {
            LINEAR_PRESSURES
        } else {
            f64::INFINITY
        };
        let y_label = Rich::join([labels.get("deviation"), self.deviation_unit()], ", ");
        let x = Axis::around_markers(x_label, points.clone().map(|[x, _]| *x), x_ratio);
        let y = Axis::around_markers(y_label, points.map(|[_, y]| *y), f64::INFINITY);
        let name = self.measure().name(labels) + " " + self.symbol();
        let title = labels.fill("deviation_chart", &[("property", name)]);
        (!series.is_empty()).then_some(Chart {
            title,
            x,
            y,
            series,
        })
    }

    /// T, or another input if T does not vary.
    fn running_input(&self) -> Option<Input> {
        let inputs = self.tally.inputs.iter().copied();
        inputs.max_by_key(|input| (self.varies(*input), input.0 == Property::Temperature))
    }

    fn varies(&self, input: Input) -> bool {
        let mut values = self
            .tally
            .kept
            .iter()
            .filter_map(|row| self.input(row, input));
        values
            .next()
            .is_some_and(|first| values.any(|other| other.value != first.value))
    }

    /// Evenly spread rows among those that disagree, or among the rest.
    fn sample(&self, of_failures: bool) -> Vec<&Comparison> {
        let is_wanted = |row: &&Comparison| {
            (row.verdict == Verdict::Disagrees) == of_failures
                && self.tally.deviation(row).abs() < LARGEST_DRAWN
        };
        let rows = self.tally.kept.iter().filter(is_wanted);
        let step = rows.clone().count().div_ceil(MOST_POINTS).max(1);
        rows.step_by(step).collect()
    }

    fn points(&self, rows: &[&Comparison], across: Input) -> Vec<[f64; 2]> {
        let point =
            |row: &&Comparison| Some([self.input(row, across)?.value, self.tally.deviation(row)]);
        rows.iter().filter_map(point).collect()
    }

    fn band<'c>(&self, rows: impl Iterator<Item = &'c Comparison>, across: Input) -> Vec<[f64; 2]> {
        let mut points = Vec::new();
        for row in rows {
            let allowed = self.tally.scaled(row.allowed, row);
            if let Some(x) = self.input(row, across).filter(|_| allowed < LARGEST_DRAWN) {
                points.extend([[x.value, -allowed], [x.value, allowed]]);
            }
        }
        points
    }
}
