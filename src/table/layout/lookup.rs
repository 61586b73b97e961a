//! One property on isobars, with whole degrees down and their fractions across.

use super::OneProperty;
use crate::document::{Column, Figure, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::quantity::{Property, decimal};
use crate::spec::{Axis, Lines, TableSpec};
use crate::table::samples::{Sample, Samples};
use crate::table::{Measure, Presenter, notes};

struct Lookup<'a> {
    samples: Samples<'a>,
    content: OneProperty,
    pressure: Measure,
    temperatures: &'a Axis,
    fractions: Vec<f64>,
}

pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    lines: &'a Lines,
    samples: Samples<'a>,
) -> Table<'a> {
    let (content, temperatures) = (OneProperty::of(presenter, spec), &lines.blocks[0].varied);
    let [temperature, pressure] = Property::ARGUMENTS.map(|own| presenter.measure(own, None));
    let fractions = temperatures.fractions();
    let decimals = fractions.iter().map(|own| decimal::decimals(*own)).max();
    let mut columns = vec![temperature.column()];
    columns.extend(fractions.iter().map(|fraction| Column {
        value: Some(Figure::whole(*fraction, decimals.unwrap_or(0))),
        ..Column::default()
    }));
    let entries = spec.kind.states() / fractions.len();
    let rows = Lookup {
        samples,
        content,
        pressure,
        temperatures,
        fractions,
    };
    content.table(presenter, Table::new(columns, rows), entries, span)
}

pub(super) fn span(presenter: Presenter<'_>, what: Rich) -> Rich {
    presenter.labels().fill("lookup_span", &[("what", what)])
}

impl Lookup<'_> {
    fn add(&self, rows: &mut Vec<Row>, sample: Sample<'_>) {
        let (t, width) = (self.temperatures[sample.index], self.fractions.len() + 1);
        rows.extend(sample.opens_line.then(|| self.pressure.heading(&sample)));
        let degrees = |index: usize| self.temperatures[index].printed.floor();
        if sample.opens_line || degrees(sample.index - 1) != degrees(sample.index) {
            let argument = Figure::whole(degrees(sample.index), 0);
            rows.push(self.content.entry(argument.into(), width));
        }
        let Some(Row::Entry(cells)) = rows.last_mut() else {
            return;
        };
        let column = 1 + self.fractions.partition_point(|own| *own < t.fraction());
        self.content.fill(&mut cells[column..], width, &sample);
        if sample.is_past_boundary {
            cells[column].marks |= notes::BOUNDARY_MARK;
        }
    }
}

impl RowSource for Lookup<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        self.samples
            .stream(Vec::new, |rows, sample| self.add(rows, sample), sink)
    }
}
