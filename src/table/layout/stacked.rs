//! Tables Б.2 and В.1 of GOST R 8.991: each uncertainty under its value.

use super::band::BandHead;
use super::{computed, lines_in_entry};
use crate::document::{Cell, Column, Marks, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::quantity::{Phase, Property};
use crate::spec::{FixedPoint, Kind, Show, TableSpec};
use crate::state::Pair;
use crate::state::State;
use crate::table::notes::{self, PhaseNames};
use crate::table::samples::{Sample, Samples};
use crate::table::{Measure, Presenter};

struct Stacked<'a> {
    samples: Samples<'a>,
    show: Show,
    /// What is constant in each band.
    band: Option<BandHead>,
    keys: Vec<Measure>,
    /// The uncertainty of p_s, where it stands under an argument.
    under_key: Option<Measure>,
    /// For a table with no order to show the phases.
    phases: Option<PhaseNames>,
    /// The words over the liquid and over the vapour of a line.
    sides: Option<[Rich; 2]>,
    slots: Vec<Slot>,
    is_saturation: bool,
}

/// A column of values, and whose uncertainty it shows.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    value: Measure,
    pub rated: Measure,
}

pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    samples: Samples<'a>,
    names_sides: bool,
) -> Table<'a> {
    let labels = presenter.labels();
    let is_saturation = matches!(spec.kind, Kind::Saturation { .. });
    let side = is_saturation.then_some(Phase::SaturatedVapour);
    let mut keys: Vec<Measure> = spec
        .kind
        .given()
        .into_iter()
        .map(|property| presenter.measure(property, side).as_argument())
        .collect();
    let band = spec.kind.lines().map(|lines| {
        keys.retain(|key| key.property == lines.varied);
        BandHead::new(presenter, lines.constant, lines.third())
    });
    let saturation_pressure = presenter.measure(Property::Pressure, Some(Phase::SaturatedVapour));
    let has_it_as_key = keys[0].property == Property::Pressure
        && spec.has_saturation_rows
        && spec.show == Show::Both;
    let jumps = spec
        .kind
        .lines()
        .is_some_and(|lines| lines.pair == Pair::TemperaturePressure && !lines.is_of_solution);
    let stacked = Stacked {
        samples,
        show: spec.show,
        band,
        keys,
        under_key: Some(saturation_pressure)
            .filter(|measure| has_it_as_key && presenter.is_rated(measure)),
        phases: matches!(spec.kind, Kind::Points(_)).then(|| PhaseNames::new(labels)),
        sides: (names_sides && jumps)
            .then(|| ["side_liquid", "side_vapour"].map(|key| labels.get(key))),
        slots: slots(presenter, spec),
        is_saturation,
    };
    let has_primes = stacked
        .slots
        .iter()
        .any(|slot| slot.value.side == Some(Phase::SaturatedLiquid));
    let mut notes = Vec::from_iter(has_primes.then(|| labels.get("primes")));
    if spec.show != Show::Values {
        let rated: Vec<Measure> = computed(presenter, spec)
            .into_iter()
            .map(|measure| Slot::new(presenter, measure).rated)
            .collect();
        notes.extend(presenter.uncertainty_notes(&rated));
    }
    Table {
        keys: stacked.keys.len(),
        least_lines: spec.kind.states() / (1 + usize::from(is_saturation))
            * lines_in_entry(spec.show),
        footnotes: presenter.footnotes(),
        notes,
        ..Table::new(stacked.columns(presenter), stacked)
    }
}

/// In a table of uncertainties alone, a column that never has one is left out, unless none would remain.
pub(super) fn slots(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Slot> {
    let mut slots: Vec<Slot> = computed(presenter, spec)
        .into_iter()
        .map(|measure| Slot::new(presenter, measure))
        .collect();
    if spec.show == Show::Uncertainties && slots.iter().any(|slot| presenter.is_rated(&slot.rated))
    {
        slots.retain(|slot| presenter.is_rated(&slot.rated));
    }
    slots
}

impl Slot {
    fn new(presenter: Presenter<'_>, value: Measure) -> Self {
        // The standards state the uncertainty of the saturation line for p_s, so that is what stands under T_s.
        let is_by_pressure = value.property == Property::Temperature
            && value.side.is_some()
            && !presenter.propagation.propagates;
        Self {
            value,
            rated: if is_by_pressure {
                presenter.measure(Property::Pressure, value.side)
            } else {
                value
            },
        }
    }
}

impl Stacked<'_> {
    fn columns(&self, presenter: Presenter<'_>) -> Vec<Column> {
        let mut columns: Vec<Column> = self.keys.iter().map(Measure::column).collect();
        columns[0].under = self
            .under_key
            .map(|measure| measure.uncertainty_column().head())
            .unwrap_or_default();
        columns.extend(
            self.phases
                .as_ref()
                .map(|_| Column::prose(presenter.labels().get("phase"))),
        );
        let mut last = None;
        for Slot { value, rated } in &self.slots {
            let column = match self.show {
                Show::Both => Column {
                    under: rated.uncertainty_column().head(),
                    ..value.column()
                },
                Show::Values => value.column(),
                Show::Uncertainties => rated.uncertainty_column(),
            };
            columns.push(Column {
                follows: last.replace(value.property) == Some(value.property),
                marks: presenter.head_marks(value.property),
                ..column
            });
        }
        columns
    }

    /// `liquid` is the other state of a saturated pair.
    fn entry(&self, sample: &Sample<'_>, liquid: Option<&(State, Marks)>) -> Row {
        let state = |slot: &Slot| {
            liquid
                .filter(|_| slot.value.side == Some(Phase::SaturatedLiquid))
                .map_or(sample.state, |(state, _)| state)
        };
        let uncertainties = self
            .slots
            .iter()
            .map(|slot| Cell::from(slot.rated.uncertainty_figure(state(slot))));
        let mut cells = Vec::with_capacity(2 * (self.keys.len() + 1 + self.slots.len()));
        cells.extend(self.keys.iter().map(|key| Cell::from(key.figure(sample))));
        // A quality of 0 or 1 says by itself what a prime would.
        let prime = if sample.given(Property::Quality).is_some() {
            0
        } else {
            notes::side_mark(sample.state.phase)
        };
        let of_notes = notes::marks(sample.notes) | liquid.map_or(prime, |(_, marks)| *marks);
        cells[self.keys.len() - 1].marks = match sample.fixed_point {
            // Its own footnote says all that the note of the critical region would.
            point @ Some(FixedPoint::Critical) => notes::fixed_point_mark(point),
            point => notes::fixed_point_mark(point) | of_notes,
        };
        cells.extend(self.phases.as_ref().map(|names| names.cell(sample.phase())));
        let leading = cells.len();
        if self.show == Show::Uncertainties {
            cells.extend(uncertainties.clone());
        } else {
            cells.extend(
                self.slots
                    .iter()
                    .map(|slot| Cell::from(slot.value.value_figure(state(slot)))),
            );
        }
        if sample.is_past_boundary {
            cells.iter_mut().for_each(|cell| cell.has_rule_above = true);
        }
        if self.show == Show::Both {
            let under_key = self.under_key.filter(|_| sample.state.phase.is_saturated());
            cells.push(
                under_key
                    .map(|measure| measure.uncertainty_figure(sample.state).into())
                    .unwrap_or_default(),
            );
            cells.resize(cells.len() + leading - 1, Cell::default());
            cells.extend(uncertainties);
        }
        Row::Entry(cells)
    }

    fn add(&self, (rows, liquid): &mut (Vec<Row>, Option<(State, Marks)>), sample: Sample<'_>) {
        if self.is_saturation && sample.state.phase == Phase::SaturatedLiquid {
            *liquid = Some((*sample.state, notes::marks(sample.notes)));
            return;
        }
        rows.extend(
            self.band
                .filter(|_| sample.opens_line)
                .map(|band| band.row(&sample)),
        );
        if let Some([liquid, vapour]) = self
            .sides
            .as_ref()
            .filter(|_| sample.opens_line || sample.is_past_boundary)
        {
            rows.push(Row::Label(
                if sample.state.phase.is_condensed() {
                    liquid
                } else {
                    vapour
                }
                .clone(),
            ));
        }
        rows.push(self.entry(&sample, liquid.as_ref()));
    }
}

impl RowSource for Stacked<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        self.samples.stream(
            Default::default,
            |rows, sample| self.add(rows, sample),
            &mut |(rows, _)| sink(rows),
        )
    }
}
