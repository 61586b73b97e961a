//! The comparisons of one series as rows of a table.

use super::Tally;
use super::verdict::{Comparison, Verdict};
use crate::compare::{beside, count};
use crate::document::{Cell, Column, Digits, Figure, Rich, Row, RowSource};
use crate::error::Result;
use crate::input::Number;
use crate::progress::{self, Progress};
use crate::quantity::{Phase, Property, Unit, decimal};
use crate::state::BLOCK;
use crate::table::{Measure, Presenter};

/// A stored number may have seventeen; a table has no room for them.
const MOST_DECIMALS: i32 = 9;

pub(super) fn deviation_cell(value: f64) -> Cell {
    let figure = || Figure::new(decimal::round(value, MOST_DECIMALS), Digits::Decimals(3));
    value.is_finite().then(figure).into()
}

fn as_typed(number: Number) -> Figure {
    Figure::whole(number.value, number.decimals.clamp(0, MOST_DECIMALS))
}

/// One series, in the words of a template.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub presenter: Presenter<'a>,
    pub tally: &'a Tally,
    /// On the terminal a row begins with its line and ends with its cell; a record needs only the cell.
    pub has_lines: bool,
}

impl Rows<'_> {
    pub(super) fn measure(&self) -> Measure {
        let series = &self.tally.series;
        let is_on_line = series.property.is_argument() && self.tally.inputs.len() == 1;
        let side = series.side.or(is_on_line.then_some(Phase::SaturatedVapour));
        self.presenter
            .measure_in(series.unit, series.property, side)
    }

    pub(super) fn symbol(&self) -> Rich {
        let sign = match self.tally.series.uncertainty_in_percent {
            None => "",
            Some(true) => "δ",
            Some(false) => "Δ",
        };
        Rich::from(sign) + self.measure().symbol()
    }

    fn value_unit(&self) -> Rich {
        if self.tally.series.uncertainty_in_percent == Some(true) {
            "%".into()
        } else {
            self.measure().unit_label()
        }
    }

    pub(super) fn deviation_unit(&self) -> Rich {
        if self.tally.is_absolute() {
            self.value_unit()
        } else {
            "%".into()
        }
    }

    /// An input of the row, in the unit of its column.
    pub(super) fn input(
        &self,
        comparison: &Comparison,
        (property, unit): (Property, &Unit),
    ) -> Option<Number> {
        let given = comparison
            .inputs
            .given()
            .find(|given| given.property == property)?;
        if given.unit == unit {
            return Some(given.number);
        }
        let molar_mass = self.presenter.fluid.kg_per_kmol();
        Some(Number::shortest(unit.express(
            given.unit.to_base(given.number.value, molar_mass),
            molar_mass,
        )))
    }

    pub(super) fn columns(&self) -> Vec<Column> {
        let labels = self.presenter.labels();
        let mut columns = vec![Column::new(labels.get(if self.has_lines {
            "line"
        } else {
            "cell"
        }))];
        for (property, unit) in &self.tally.inputs {
            columns.push(self.presenter.measure_in(unit, *property, None).column());
        }
        columns.extend(
            ["given", "computed"].map(|key| Column::with_unit(labels.get(key), self.value_unit())),
        );
        let own = self.tally.has_own_uncertainty.then_some("own_uncertainty");
        for key in ["deviation", "standard_uncertainty"]
            .into_iter()
            .chain(own)
            .chain(["allowed"])
        {
            columns.push(Column::with_unit(labels.get(key), self.deviation_unit()));
        }
        columns.push(Column::prose(labels.get("verdict")));
        columns.extend(self.has_lines.then(|| Column::prose(labels.get("cell"))));
        columns
    }

    pub(super) fn row(&self, comparison: &Comparison) -> Row {
        let Comparison {
            given, computed, ..
        } = *comparison;
        let mut cells = vec![if self.has_lines {
            count(comparison.cell.row as usize)
        } else {
            self.address(comparison)
        }];
        for input in &self.tally.inputs {
            cells.push(self.input(comparison, *input).map(as_typed).into());
        }
        cells.extend([
            as_typed(given).into(),
            beside(computed, given.value, given.decimals),
        ]);
        let own = self
            .tally
            .has_own_uncertainty
            .then_some(comparison.own_uncertainty);
        for difference in [given.value - computed, comparison.uncertainty]
            .into_iter()
            .chain(own)
            .chain([comparison.allowed])
        {
            cells.push(deviation_cell(self.tally.scaled(difference, comparison)));
        }
        let verdict = match comparison.verdict {
            Verdict::Agrees => "agrees",
            Verdict::Disagrees => "disagrees",
            Verdict::NotJudged(_) => "not_judged",
        };
        cells.push(self.presenter.labels().get(verdict).into());
        cells.extend(self.has_lines.then(|| self.address(comparison)));
        Row::Entry(cells)
    }

    fn address(&self, comparison: &Comparison) -> Cell {
        let address = Rich::from(comparison.cell.to_string());
        if comparison.is_hidden {
            self.presenter
                .labels()
                .fill("hidden_cell", &[("cell", address)])
                .into()
        } else {
            address.into()
        }
    }
}

/// The rows of a record, which may be so many that the caller stops waiting for them.
pub(super) struct EveryRow<'a> {
    pub rows: Rows<'a>,
    pub progress: &'a dyn Progress,
}

impl RowSource for EveryRow<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        for block in self.rows.tally.kept.chunks(BLOCK) {
            progress::advance(self.progress, 0)?;
            sink(
                block
                    .iter()
                    .map(|comparison| self.rows.row(comparison))
                    .collect(),
            )?;
        }
        Ok(())
    }
}
