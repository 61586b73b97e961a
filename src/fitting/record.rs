//! The report of a fit: deviations before and after, their charts, the coefficients, and the audit.

use super::data::{Datum, temperature};
use super::{Fitted, coefficients};
use crate::compare::control::audit;
use crate::document::{
    Axis, Block, Cell, Chart, Column, Digits, Draft, Figure, Rich, Row, Series, Stroke, Table,
};
use crate::quantity::Property;
use crate::table::{Holdings, Presenter};

/// Points of one kind that a chart shows.
const MOST_POINTS: usize = 1_000;

#[derive(Clone, Copy)]
pub(crate) struct FitRecord<'a> {
    pub presenter: Presenter<'a>,
    pub fitted: &'a Fitted,
}

fn percent(share: f64) -> Cell {
    share
        .is_finite()
        .then(|| Figure::new(100.0 * share, Digits::Decimals(3)))
        .into()
}

/// Not-a-number if there are none, or if one of them is.
fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

impl<'a> FitRecord<'a> {
    /// The indices of the values that are wanted, among those fitted or those kept out.
    fn chosen(&self, is_kept_out: bool, is_wanted: impl Fn(&Datum) -> bool) -> Vec<usize> {
        let data = &self.fitted.data;
        let all = data.values.iter().enumerate();
        all.filter(|(_, datum)| data.is_kept_out(datum) == is_kept_out && is_wanted(datum))
            .map(|(index, _)| index)
            .collect()
    }

    pub(crate) fn deviations(&self) -> Table<'static> {
        let (labels, data) = (self.presenter.labels(), &self.fitted.data);
        let mut columns = vec![
            Column::prose(labels.get("fit_data")),
            Column::prose(labels.get("quantity")),
            Column::new(labels.get("count")),
        ];
        let in_percent = |key: &str| Column::with_unit(labels.get(key), "%".into());
        columns.extend(["fit_before", "fit_after", "bias", "largest_deviation"].map(in_percent));
        columns.extend([
            Column::new(labels.get("fit_kept_out")),
            in_percent("fit_kept_out_deviation"),
        ]);
        columns.extend(["fit_rms_before", "fit_rms_after"].map(in_percent));
        let rows: Vec<Row> = (0..data.sets.len())
            .filter_map(|set| self.row(set))
            .collect();
        let weights = if self.fitted.weights == super::Weights::Standard {
            "fit_weights_standard"
        } else {
            "fit_weights_own"
        };
        let mut notes = vec![labels.get("fit_rule"), labels.get(weights)];
        notes.extend(
            data.omissions
                .iter()
                .map(|(file, text)| Rich::from(format!("{file}: {}.", text.text(labels.language)))),
        );
        Table {
            title: labels.get("fit_deviations"),
            keys: 2,
            notes,
            ..Table::new(columns, rows)
        }
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Fitted {
            data,
            before,
            after,
            ..
        } = self.fitted;
        let [fitted, kept_out] =
            [false, true].map(|is_kept_out| self.chosen(is_kept_out, |datum| datum.set == index));
        let set = &data.sets[index];
        let first = &data.values[*fitted.first().or(kept_out.first())?];
        let size = |all: &[f64], indices: &[usize]| {
            percent(mean(indices.iter().map(|index| all[*index].abs())))
        };
        let root_mean_square =
            |all: &[f64]| percent(mean(fitted.iter().map(|index| all[*index].powi(2))).sqrt());
        let count = |indices: &[usize]| Cell::from(Figure::whole(indices.len() as f64, 0));
        let largest = fitted
            .iter()
            .map(|index| after[*index])
            .max_by(|a, b| a.abs().total_cmp(&b.abs()));
        let place = [
            set.file.as_str(),
            set.series.sheet.as_deref().unwrap_or_default(),
        ];
        Some(Row::Entry(vec![
            Rich::join(place.map(Rich::from), ": ").into(),
            self.presenter
                .measure(first.property, set.series.side)
                .symbol()
                .into(),
            count(&fitted),
            size(before, &fitted),
            size(after, &fitted),
            percent(mean(fitted.iter().map(|index| after[*index]))),
            percent(largest.unwrap_or(f64::NAN)),
            count(&kept_out),
            size(after, &kept_out),
            root_mean_square(before),
            root_mean_square(after),
        ]))
    }

    pub(crate) fn audit(&self) -> Table<'static> {
        audit::figures((self.presenter, &self.fitted.audit))
    }

    fn chart(&self, property: Property, deviations: &[f64], title: &str) -> Option<Chart> {
        let (labels, data) = (self.presenter.labels(), &self.fitted.data);
        let mut series = Vec::new();
        for (is_kept_out, label, stroke) in [
            (false, "fit_fitted", Stroke::Circles),
            (true, "fit_kept_out", Stroke::Crosses),
        ] {
            let indices = self.chosen(is_kept_out, |datum| datum.property == property);
            let shown = indices
                .iter()
                .step_by(indices.len().div_ceil(MOST_POINTS).max(1));
            let point = |index: &usize| {
                [
                    temperature(data.places[data.values[*index].place], self.presenter.fluid),
                    100.0 * deviations[*index],
                ]
            };
            let points: Vec<[f64; 2]> = shown.map(point).filter(|[_, y]| y.is_finite()).collect();
            if !points.is_empty() {
                series.push(Series {
                    label: labels.get(label).uncapitalised(),
                    stroke,
                    pieces: vec![points],
                });
            }
        }
        series.first()?;
        let points = series.iter().flat_map(|series| &series.pieces[0]);
        let names = [
            self.presenter
                .measure(Property::Temperature, None)
                .column()
                .head(),
            labels.get("deviation") + ", %",
        ];
        let [x, y] = [0, 1].map(|which| {
            Axis::around_markers(
                names[which].clone(),
                points.clone().map(|point| point[which]),
                f64::INFINITY,
            )
        });
        let title = labels.fill(
            title,
            &[(
                "property",
                self.presenter.measure(property, None).name(labels),
            )],
        );
        Some(Chart {
            title,
            x,
            y,
            series,
        })
    }

    pub(crate) fn record(&self, date: Option<time::Date>) -> Draft<'a> {
        let Fitted {
            data,
            before,
            after,
            ..
        } = self.fitted;
        let checksums = data
            .files
            .iter()
            .map(|(name, sha256)| self.presenter.checksum("checksum_data", name, sha256));
        let holdings = Holdings::of(data.values.iter().map(|datum| datum.property));
        let mut draft = self.presenter.document(
            self.presenter.labels().get("fit_title"),
            date,
            checksums.collect(),
            &holdings,
        );
        draft.body.extend(
            [
                self.deviations(),
                coefficients::table(self.presenter),
                self.audit(),
            ]
            .map(Block::Table),
        );
        for property in Property::of_pure_fluid() {
            let charts = [
                self.chart(property, before, "fit_chart_before"),
                self.chart(property, after, "fit_chart_after"),
            ];
            draft
                .body
                .extend(charts.into_iter().flatten().map(Block::Chart));
        }
        draft.number_tables();
        draft
    }
}
