//! The figures of one source, each beside its computed value.

use super::record::VERDICTS;
use super::{Comparison, Set, Verdict};
use crate::compare::{self, digits};
use crate::document::{Cell, Column, Figure, Rich, Row, Table};
use crate::fluid::Declared;
use crate::input::Number;
use crate::quantity::Property;
use crate::table::{Measure, Presenter};

impl Set<'_> {
    pub(super) fn title(&self, presenter: Presenter<'_>) -> Rich {
        presenter.fluid_name() + ": " + presenter.words(&self.control.source)
    }

    /// Of every figure, or only of those that are not equal. None if that leaves no row.
    pub(super) fn table(
        &self,
        presenter: Presenter<'_>,
        shows_all: bool,
    ) -> Option<Table<'static>> {
        let labels = presenter.labels();
        let is_shown = |comparison: &&Comparison| shows_all || comparison.verdict != Verdict::Equal;
        let comparisons: Vec<&Comparison> = self.comparisons.iter().filter(is_shown).collect();
        comparisons.first()?;
        let arguments = arguments(presenter, &comparisons);
        let mut columns: Vec<Column> = arguments.iter().map(Measure::column).collect();
        columns.push(Column::prose(labels.get("quantity")));
        columns.extend(
            ["published", "computed", "difference"].map(|key| Column::new(labels.get(key))),
        );
        columns.push(Column::prose(labels.get("verdict")));
        let rows: Vec<Row> = comparisons
            .iter()
            .map(|comparison| row(presenter, comparison, &arguments))
            .collect();
        let mut notes: Vec<Rich> = self
            .control
            .declared
            .iter()
            .map(|known| reason(presenter, known))
            .collect();
        notes.dedup();
        Some(Table {
            title: self.title(presenter),
            keys: arguments.len() + 1,
            notes,
            ..Table::new(columns, rows)
        })
    }
}

/// T, and whichever other inputs some row gives.
fn arguments(presenter: Presenter<'_>, comparisons: &[&Comparison]) -> Vec<Measure> {
    let figures = comparisons.iter().map(|comparison| &comparison.published);
    let mut arguments = vec![presenter.measure(Property::Temperature, None)];
    if figures.clone().any(|one| {
        one.at
            .value(Property::Pressure)
            .is_some_and(|p| Some(p) != presenter.fluid.usual_pressure())
    }) {
        arguments.push(presenter.measure(Property::Pressure, None));
    }
    if let Some(one) = figures
        .clone()
        .find(|one| one.at.value(Property::Density).is_some())
    {
        arguments.push(presenter.measure_in(one.density_unit, Property::Density, None));
    }
    for share in Property::MEASURES
        .into_iter()
        .filter(|own| own.is_of_composition())
    {
        if figures.clone().any(|one| one.at.value(share).is_some()) {
            arguments.push(presenter.measure(share, None));
        }
    }
    arguments
}

fn row(presenter: Presenter<'_>, comparison: &Comparison, arguments: &[Measure]) -> Row {
    let Comparison {
        published,
        computed,
        verdict,
        ..
    } = comparison;
    let mut cells: Vec<Cell> = Vec::new();
    for argument in arguments {
        let given = published.at.value(argument.property);
        cells.push(given.map_or(Cell::default(), |value| Figure::whole(value, 0).into()));
    }
    let measure = published.measure(presenter);
    let column = if published.is_uncertainty {
        measure.uncertainty_column()
    } else {
        measure.column()
    };
    let (value, decimals) = published
        .reading
        .map_or((f64::NAN, 2), |reading| (reading.value, reading.decimals));
    let half_digit = published.reading.map_or(f64::NAN, Number::half_digit);
    let error = computed - value;
    let shown = digits::telling_of_rounding(error, half_digit, decimals + 2);
    cells.extend([
        column.head().into(),
        digits::value(value, decimals),
        digits::value(*computed, shown),
        digits::difference(error, shown),
    ]);
    let label = VERDICTS
        .iter()
        .find(|(own, _)| own == verdict)
        .map_or("", |(_, label)| label);
    cells.push(compare::verdict(
        presenter.labels(),
        label,
        *verdict == Verdict::Differs,
    ));
    Row::Entry(cells)
}

fn reason(presenter: Presenter<'_>, declared: &Declared) -> Rich {
    let values = [
        ("tolerance", presenter.number(declared.tolerance)),
        ("reason", presenter.words(&declared.reason)),
    ];
    presenter.labels().fill("declared_reason", &values)
}
