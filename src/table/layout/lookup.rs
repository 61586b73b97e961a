//! One property on isobars, with whole degrees down and their fractions across.
//! A solution at one temperature has its density or its composition so instead.

use super::OneProperty;
use super::band::BandHead;
use crate::document::{Column, Figure, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::quantity::{Property, decimal};
use crate::spec::{Axis, Lines, TableSpec};
use crate::table::samples::{Sample, Samples};
use crate::table::{Presenter, notes};

struct Lookup<'a> {
    samples: Samples<'a>,
    content: OneProperty,
    band: BandHead,
    varied: &'a Axis,
    fractions: Vec<f64>,
}

pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    lines: &'a Lines,
    samples: Samples<'a>,
) -> Table<'a> {
    let (content, varied) = (OneProperty::of(presenter, spec), &lines.blocks[0].varied);
    let fractions = varied.fractions();
    let decimals = fractions.iter().map(|own| decimal::decimals(*own)).max();
    let mut columns = vec![presenter.measure(lines.varied, None).column()];
    columns.extend(fractions.iter().map(|fraction| Column {
        value: Some(Figure::whole(*fraction, decimals.unwrap_or(0))),
        ..Column::default()
    }));
    let entries = spec.kind.states() / varied.len() * varied.lookup_rows();
    let rows = Lookup {
        samples,
        content,
        band: BandHead::new(presenter, lines.constant, lines.third()),
        varied,
        fractions,
    };
    content.table(presenter, Table::new(columns, rows), entries, span, lines)
}

pub(super) fn span(presenter: Presenter<'_>, lines: &Lines, what: Rich) -> Rich {
    let label = if lines.varied == Property::Temperature {
        "lookup_span"
    } else {
        "lookup_span_of_units"
    };
    presenter.labels().fill(label, &[("what", what)])
}

impl Lookup<'_> {
    fn add(&self, rows: &mut Vec<Row>, sample: Sample<'_>) {
        let (t, width) = (self.varied[sample.index], self.fractions.len() + 1);
        rows.extend(sample.opens_line.then(|| self.band.row(&sample)));
        let degrees = |index: usize| self.varied[index].printed.floor();
        let is_new =
            sample.opens_line || degrees(sample.index.saturating_sub(1)) != degrees(sample.index);
        if is_new && !sample.is_second {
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
