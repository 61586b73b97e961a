//! Tables 2–6 of GOST R 8.947: one property, with p down and T across. A solution may have its composition down.

use super::OneProperty;
use super::band::BandHead;
use crate::document::{Column, Figure, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::quantity::decimal;
use crate::spec::{Axis, Lines, TableSpec};
use crate::state::Note;
use crate::table::samples::{Sample, Samples};
use crate::table::{Measure, Presenter};

struct Matrix<'a> {
    samples: Samples<'a>,
    content: OneProperty,
    /// What runs down, and its values.
    key: Measure,
    keys: &'a Axis,
    /// The decimals of all those, for a solution. Its round arguments would otherwise end in idle zeros.
    key_decimals: Option<i32>,
    /// The third input of a solution.
    band: Option<BandHead>,
    /// p_s of each column; not-a-number where there is none.
    boiling: Vec<f64>,
}

pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    lines: &'a Lines,
    samples: Samples<'a>,
) -> Table<'a> {
    let (content, block) = (OneProperty::of(presenter, spec), &lines.blocks[0]);
    let key = presenter.measure(lines.constant, None);
    let mut columns = vec![key.column()];
    columns.extend(block.varied.iter().map(|t| Column {
        value: Some(Figure::whole(t.printed, 0)),
        ..Column::default()
    }));
    let temperatures = block.varied.iter();
    let boiling = temperatures.map(|t| presenter.fluid.saturation_pressure(t.base));
    let decimals = block
        .constants
        .iter()
        .map(|own| decimal::decimals(own.printed));
    let rows = Matrix {
        samples,
        content,
        key,
        keys: &block.constants,
        key_decimals: decimals.max().filter(|_| lines.is_of_solution),
        band: lines
            .third()
            .map(|third| BandHead::new(presenter, third, None)),
        boiling: boiling.collect(),
    };
    let entries = block.constants.len() * lines.blocks.len();
    let table = Table {
        // A working table of a solution is taken out and hung up as one sheet.
        is_kept_whole: lines.is_of_solution,
        ..Table::new(columns, rows)
    };
    content.table(presenter, table, entries, span, lines)
}

pub(super) fn span(presenter: Presenter<'_>, lines: &Lines, what: Rich) -> Rich {
    let temperature = presenter.measure(lines.varied, None).column().head();
    presenter.labels().fill(
        "matrix_span",
        &[("what", what + ","), ("argument", temperature)],
    )
}

impl Matrix<'_> {
    fn add(&self, rows: &mut Vec<Row>, sample: Sample<'_>) {
        let (width, column) = (self.boiling.len() + 1, sample.index + 1);
        if sample.opens_line {
            rows.extend(
                self.band
                    .filter(|_| sample.line == 0)
                    .map(|band| band.row(&sample)),
            );
            let argument = match self.key_decimals {
                Some(decimals) => Some(Figure::whole(self.keys[sample.line].printed, decimals)),
                None => self.key.figure(&sample),
            };
            rows.push(self.content.entry(argument.into(), width));
        }
        let Some(Row::Entry(cells)) = rows.last_mut() else {
            return;
        };
        self.content.fill(&mut cells[column..], width, &sample);
        // A rule divides gas from liquid, as in the standard.
        let [above, own] = [sample.line.saturating_sub(1), sample.line]
            .map(|line| self.keys[line].base >= self.boiling[sample.index]);
        cells[column].has_rule_above = above != own;
        // A note that holds for the whole row moves to its argument.
        if column + 1 == width && !sample.notes.contains(Note::TwoStates) {
            let common = cells[1..width]
                .iter()
                .fold(!0, |common, cell| common & cell.marks);
            cells[1..width]
                .iter_mut()
                .for_each(|cell| cell.marks &= !common);
            cells[0].marks = common;
        }
    }
}

impl RowSource for Matrix<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        self.samples
            .stream(Vec::new, |rows, sample| self.add(rows, sample), sink)
    }
}
