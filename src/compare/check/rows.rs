//! The comparisons of one series as rows of a table.

use super::Tally;
use super::comparison::{Comparison, Verdict};
use crate::compare::{count, digits, verdict};
use crate::document::{Cell, Column, Figure, Footnote, Lead, Marks, Rich, Row, RowSource};
use crate::error::Result;
use crate::input::Number;
use crate::progress::{self, Progress};
use crate::quantity::{Phase, Property, Unit, decimal};
use crate::state::BLOCK;
use crate::table::{Measure, Presenter};

/// A stored number may have seventeen; a table has no room for them.
const MOST_DECIMALS: i32 = 9;
/// The digits of a reference value beyond these are the rounding of the arithmetic.
const MOST_SHOWN_DIGITS: i32 = 11;
/// Of an error in percent, unless its verdict needs more.
const PERCENT_DECIMALS: i32 = 3;
/// In the order of a table's footnotes.
const WEAK_REFERENCE_MARK: Marks = 1;
const PUBLISHED_MARK: Marks = 1 << 1;

fn as_typed(number: Number) -> Figure {
    Figure::whole(number.value, number.decimals.clamp(0, MOST_DECIMALS))
}

/// The heads or the cells that follow the reference value.
struct Errors<T> {
    error: T,
    bound: T,
    /// The uncertainties of the reference and of the measured value.
    of_reference: T,
    of_reading: T,
    normalised: T,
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

    /// The T and p that have a column of their uncertainties, each with its place among the two.
    fn uncertain_inputs(&self) -> impl Iterator<Item = (usize, Measure)> {
        self.tally.inputs.iter().filter_map(|(property, unit)| {
            let slot = Property::ARGUMENTS.iter().position(|own| own == property)?;
            let measure = self.presenter.measure_in(unit, *property, None);
            (self.tally.with_argument_uncertainties[slot] > 0).then_some((slot, measure))
        })
    }

    pub(super) fn bound_label(&self) -> &'static str {
        if self.tally.has_limit {
            "limit"
        } else {
            "allowed"
        }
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
        for (_, measure) in self.uncertain_inputs() {
            let symbol = Rich::markup("*U*(") + measure.symbol() + ")";
            columns.push(Column::with_unit(symbol, measure.unit_label()));
        }
        let of_value = |key: &str| Column::with_unit(labels.get(key), self.value_unit());
        let of_error = |key: &str| Column::with_unit(labels.get(key), self.deviation_unit());
        columns.extend(["given", "reference_value"].map(of_value));
        let error = columns.len();
        columns.extend(self.arranged(Errors {
            error: of_error("deviation"),
            bound: of_error(self.bound_label()),
            of_reference: of_error("standard_uncertainty"),
            of_reading: of_error("own_uncertainty"),
            normalised: Column::new(Rich::markup("*E*_{n}")),
        }));
        columns.push(Column::prose(labels.get("verdict")));
        // In a table that is split, the error stays beside its bound and its verdict.
        for column in &mut columns[error + 1..] {
            column.follows = true;
        }
        columns.extend(self.has_lines.then(|| Column::prose(labels.get("cell"))));
        columns
    }

    /// A bound stands beside its error, but for a plain check on the terminal, whose columns scripts read by place.
    fn arranged<T>(&self, errors: Errors<T>) -> Vec<T> {
        let has_own = self.tally.has_own_uncertainty;
        let mut all = vec![errors.error, errors.of_reference];
        all.extend(has_own.then_some(errors.of_reading));
        if self.has_lines && !self.tally.has_limit {
            all.push(errors.bound);
        } else {
            all.insert(1, errors.bound);
            all.extend(has_own.then_some(errors.normalised));
        }
        all
    }

    /// Those that [`Self::row`] refers to.
    pub(super) fn footnotes(&self) -> Vec<Footnote> {
        let footnote = |key: &str| Footnote {
            lead: Lead::Next,
            text: self.presenter.labels().get(key),
        };
        ["weak_reference", "published_reference"]
            .map(footnote)
            .into()
    }

    pub(super) fn row(&self, comparison: &Comparison) -> Row {
        let mut cells = vec![if self.has_lines {
            count(comparison.cell.row as usize)
        } else {
            self.address(comparison)
        }];
        for input in &self.tally.inputs {
            cells.push(self.input(comparison, *input).map(as_typed).into());
        }
        for (slot, measure) in self.uncertain_inputs() {
            let size = decimal::round_significant(
                comparison.argument_uncertainties[slot] / measure.size(),
                3,
            );
            cells.push((size > 0.0).then(|| Figure::whole(size, 0)).into());
        }
        cells.extend(self.figures(comparison));
        let label = match (comparison.verdict, self.tally.has_limit) {
            (Verdict::Agrees, false) => "agrees",
            (Verdict::Agrees, true) => "conforms",
            (Verdict::Disagrees, false) => "disagrees",
            (Verdict::Disagrees, true) => "does_not_conform",
            (Verdict::NotJudged(_), _) => "not_judged",
        };
        cells.push(verdict(
            self.presenter.labels(),
            label,
            comparison.verdict == Verdict::Disagrees,
        ));
        cells.extend(self.has_lines.then(|| self.address(comparison)));
        Row::Entry(cells)
    }

    /// The measured and the reference value, the error, its bound, and the uncertainties.
    fn figures(&self, comparison: &Comparison) -> Vec<Cell> {
        let (given, scaled) = (comparison.given, |value: f64| {
            self.tally.scaled(value, comparison)
        });
        let finer = (given.decimals.min(MOST_DECIMALS) + 2)
            .min(MOST_SHOWN_DIGITS - decimal::order(given.value));
        let in_unit = digits::telling(comparison.error(), comparison.allowed, finer.max(0));
        let [error, allowed] = [comparison.error(), comparison.allowed].map(scaled);
        let decimals = if self.tally.is_absolute() {
            in_unit
        } else {
            digits::telling(error, allowed, PERCENT_DECIMALS)
        };
        let uncertainty = |size: f64| {
            digits::difference(
                scaled(size),
                decimals.max(digits::for_two_digits(scaled(size))),
            )
        };
        let mut cells = vec![
            as_typed(given).into(),
            Cell {
                marks: if comparison.is_published {
                    PUBLISHED_MARK
                } else {
                    0
                },
                ..digits::value(comparison.computed, in_unit)
            },
        ];
        let normalised = comparison.normalised_error();
        cells.extend(self.arranged(Errors {
            error: digits::difference(error, decimals),
            bound: digits::difference(allowed, decimals),
            of_reference: Cell {
                marks: if comparison.has_weak_reference() {
                    WEAK_REFERENCE_MARK
                } else {
                    0
                },
                ..uncertainty(comparison.uncertainty)
            },
            of_reading: uncertainty(comparison.own_uncertainty),
            normalised: digits::difference(normalised, digits::telling(normalised, 1.0, 2)),
        }));
        cells
    }

    /// The decimals of the errors in a summary.
    pub(super) fn usual_decimals(&self) -> i32 {
        match self.tally.first_decimals {
            Some(decimals) if self.tally.is_absolute() => {
                (decimals.min(MOST_DECIMALS) + 2).max(PERCENT_DECIMALS)
            }
            _ => PERCENT_DECIMALS,
        }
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
