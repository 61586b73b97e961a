//! A row for each state, with value and uncertainty side by side.

use super::computed;
use crate::document::{Cell, Column, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::quantity::{Phase, Property};
use crate::spec::{Kind, Show, TableSpec};
use crate::state::Notes;
use crate::table::notes::{self, PhaseNames};
use crate::table::samples::{Sample, Samples};
use crate::table::{Measure, Presenter};

/// One column of numbers. Its digits are the second measure's for a saturated vapour.
struct Slot {
    measures: [Measure; 2],
    is_uncertainty: bool,
}

struct List<'a> {
    samples: Samples<'a>,
    arguments: [Measure; 2],
    phases: PhaseNames,
    /// In the order of the notes.
    note_names: Vec<Rich>,
    between_names: String,
    slots: Vec<Slot>,
}

pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    samples: Samples<'a>,
) -> Table<'a> {
    let labels = presenter.labels();
    let side = matches!(spec.kind, Kind::Saturation { .. }).then_some(Phase::SaturatedVapour);
    let arguments =
        Property::ARGUMENTS.map(|property| presenter.measure(property, side).as_argument());
    let slots = slots(presenter, spec);
    let mut columns: Vec<Column> = arguments.iter().map(Measure::column).collect();
    columns.push(Column::prose(labels.get("phase")));
    columns.extend(slots.iter().map(|slot| slot.column(spec.show)));
    columns.push(Column::prose(labels.get("remark")));
    Table {
        keys: 3,
        is_list: true,
        least_lines: spec.kind.states(),
        footnotes: presenter.named_footnotes(),
        notes: if spec.show == Show::Values {
            vec![]
        } else {
            presenter.uncertainty_notes(&computed(presenter, spec))
        },
        ..Table::new(
            columns,
            List {
                samples,
                arguments,
                phases: PhaseNames::new(labels),
                note_names: Notes::ALL
                    .iter()
                    .map(|note| presenter.note_name(note))
                    .collect(),
                between_names: labels.get("between_names").text(),
                slots,
            },
        )
    }
}

fn slots(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Slot> {
    let is_saturation = matches!(spec.kind, Kind::Saturation { .. });
    let mut arguments = spec.kind.computed_arguments();
    if (is_saturation || spec.has_saturation_rows) && !arguments.contains(&Property::Pressure) {
        arguments.push(Property::Pressure);
    }
    let mut slots = Vec::new();
    for property in [arguments, spec.listed_properties()].concat() {
        let is_on_line = is_saturation || property.is_argument() && spec.has_saturation_rows;
        let measures =
            Phase::SIDES.map(|side| presenter.measure(property, is_on_line.then_some(side)));
        if !property.is_argument()
            && (spec.kind.given().contains(&property) || spec.show != Show::Uncertainties)
        {
            slots.push(Slot {
                measures,
                is_uncertainty: false,
            });
        }
        if spec.show != Show::Values && measures.iter().any(|measure| presenter.is_rated(measure)) {
            slots.push(Slot {
                measures,
                is_uncertainty: true,
            });
        }
    }
    slots
}

impl Slot {
    fn column(&self, show: Show) -> Column {
        let measure = self.measures[0].as_argument();
        if self.is_uncertainty {
            Column {
                follows: show == Show::Both,
                ..measure.uncertainty_column()
            }
        } else {
            measure.column()
        }
    }

    fn cell(&self, sample: &Sample<'_>) -> Cell {
        let measure = &self.measures[usize::from(sample.state.phase == Phase::SaturatedVapour)];
        Cell::from(if self.is_uncertainty {
            measure.uncertainty_figure(sample.state)
        } else {
            measure.figure(sample)
        })
    }
}

impl List<'_> {
    fn row(&self, sample: &Sample<'_>) -> Row {
        let mut cells = Vec::with_capacity(self.slots.len() + 4);
        cells.extend(
            self.arguments
                .iter()
                .map(|argument| Cell::from(argument.figure(sample))),
        );
        cells[0].marks = notes::fixed_point_mark(sample.fixed_point);
        cells.push(self.phases.cell(sample.phase()));
        cells.extend(self.slots.iter().map(|slot| slot.cell(sample)));
        let own = sample
            .notes
            .iter()
            .map(|note| self.note_names[note as usize].clone());
        cells.push(Cell {
            marks: notes::code_marks(sample.notes),
            ..Rich::join(own, &self.between_names).into()
        });
        Row::Entry(cells)
    }
}

impl RowSource for List<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        self.samples
            .stream(Vec::new, |rows, sample| rows.push(self.row(&sample)), sink)
    }
}
