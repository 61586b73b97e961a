//! Many states straight into the caller's columns, a block at a time, so that no more than a block is ever held.

use std::sync::LazyLock;

use rayon::prelude::*;

use super::row::{Row, choose};
use super::{Batch, in_base_unit};
use crate::error::Result;
use crate::fluid::Evaluator;
use crate::progress::{self, Progress};
use crate::quantity::Property;
use crate::spec::{Show, Template};
use crate::state::{BLOCK, State};
use crate::table::{Measure, RecordField, Relevance};

/// Numbers are not rounded here, so no template has anything to say.
static NO_TEMPLATE: LazyLock<Template> = LazyLock::new(Template::default);

/// One figure of each state.
#[derive(Clone, Copy)]
pub struct Column(Figure);

#[derive(Clone, Copy)]
enum Figure {
    /// The input at this place, in its base unit.
    Given(usize),
    Constant(f64),
    /// In SI units, from the fluid's own origin.
    Plain(Property),
    /// In SI units, from the chosen origin.
    Shifted(Measure),
    /// Absolute, and in SI units.
    Uncertainty(Property),
    CsvValue(Measure),
    CsvUncertainty(Measure),
}

impl Column {
    /// Not-a-number for none. An input is not read from the state, which may be blank.
    #[inline(always)]
    fn read(&self, state: &State) -> f64 {
        let figure = match &self.0 {
            Figure::Given(_) => f64::NAN,
            Figure::Constant(figure) => *figure,
            Figure::Plain(property) => state.get(*property) * property.base_in_si(),
            Figure::Shifted(measure) => measure.value(state) * measure.property.base_in_si(),
            Figure::Uncertainty(property) => {
                state.absolute_uncertainty(*property) * property.base_in_si()
            }
            Figure::CsvValue(measure) => measure.value(state),
            Figure::CsvUncertainty(measure) => measure.uncertainty(state),
        };
        if figure.is_finite() { figure } else { f64::NAN }
    }

    /// Its figure in this row; not-a-number for none.
    pub fn of(&self, row: &Row) -> f64 {
        self.read(&row.state)
    }
}

/// Where the rows go. Every slice has a place for each row.
pub struct Outputs<'a> {
    /// The figures that are wanted.
    pub columns: Vec<(Column, &'a mut [f64])>,
    /// As [`Row::phase`].
    pub phases: &'a mut [u8],
    /// As [`Row::notes`].
    pub notes: &'a mut [u32],
}

impl<'a> Outputs<'a> {
    fn into_blocks(self, rows: usize) -> Vec<Outputs<'a>> {
        let marks = self
            .phases
            .chunks_mut(rows)
            .zip(self.notes.chunks_mut(rows));
        let start = |(phases, notes)| Outputs {
            columns: Vec::new(),
            phases,
            notes,
        };
        let mut blocks: Vec<Outputs<'a>> = marks.map(start).collect();
        for (column, figures) in self.columns {
            for (block, part) in blocks.iter_mut().zip(figures.chunks_mut(rows)) {
                block.columns.push((column, part));
            }
        }
        blocks
    }
}

impl Batch {
    /// The value of a property, or its absolute uncertainty, in SI units.
    pub fn column(&self, property: Property, is_uncertainty: bool) -> Column {
        let stated = self.propagation.of(property) * property.base_in_si();
        Column(match is_uncertainty {
            _ if !self.fluid.has_property(property) => Figure::Constant(f64::NAN),
            true if stated > 0.0 => Figure::Constant(stated),
            true if self.is_exact(property) => Figure::Constant(f64::NAN),
            true => Figure::Uncertainty(property),
            false if self.origin.is_some() && property.has_origin() => {
                Figure::Shifted(self.presenter(&NO_TEMPLATE).measure_for_programs(property))
            }
            false => Figure::Plain(property),
        })
    }

    /// Whether it is a given T or p, off the saturation line. On the line, that of p is the uncertainty of p_s.
    fn is_exact(&self, property: Property) -> bool {
        let is_on_line = self.rows_per_input() == 2 || self.given.contains(&Property::Quality);
        property.is_argument() && self.given.contains(&property) && !is_on_line
    }

    /// The heads of a grid's CSV for such states, each with its column. `phase` and `note` have none.
    pub fn csv_columns(&self) -> Vec<(String, Option<Column>)> {
        let figure = |field: &RecordField| match *field {
            RecordField::Value(measure) => {
                let place = self.given.iter().position(|own| *own == measure.property);
                Some(place.map_or(Figure::CsvValue(measure), Figure::Given))
            }
            RecordField::Uncertainty(measure) => Some(Figure::CsvUncertainty(measure)),
            RecordField::Phase | RecordField::Note => None,
        };
        let fields = RecordField::of_table(self.presenter(&NO_TEMPLATE), &self.table);
        fields
            .iter()
            .map(|field| (field.name(), figure(field).map(Column)))
            .collect()
    }

    /// Whether so many inputs are little enough work to need no other thread.
    pub fn is_one_block(inputs: usize) -> bool {
        inputs <= BLOCK
    }

    /// Finds the rows of `inputs`, which has a column for each input, on the current rayon pool unless they
    /// are [one block](Self::is_one_block). `is_csv` keeps only the notes that concern the table's properties.
    pub fn fill(
        &self,
        inputs: &[&[f64]],
        outputs: Outputs<'_>,
        is_csv: bool,
        progress: &dyn Progress,
    ) -> Result<()> {
        let relevance = is_csv.then(|| Relevance::new(&self.table.properties, Show::Both));
        let evaluator = || self.fluid.evaluator().with_propagation(self.propagation);
        if Self::is_one_block(inputs[0].len()) {
            self.fill_block(&mut evaluator(), inputs, outputs, relevance.as_ref());
            return Ok(());
        }
        let blocks = outputs.into_blocks(BLOCK * self.rows_per_input());
        blocks.into_par_iter().enumerate().try_for_each_init(
            evaluator,
            |evaluator, (index, block)| {
                let count = block.phases.len() / self.rows_per_input();
                let part: Vec<&[f64]> = inputs
                    .iter()
                    .map(|all| &all[index * BLOCK..][..count])
                    .collect();
                self.fill_block(evaluator, &part, block, relevance.as_ref());
                progress::advance(progress, count)
            },
        )
    }

    fn fill_block(
        &self,
        evaluator: &mut Evaluator<'_>,
        numbers: &[&[f64]],
        mut outputs: Outputs<'_>,
        relevance: Option<&Relevance>,
    ) {
        let mut inputs = Vec::with_capacity(outputs.phases.len());
        let add = |index: usize| self.add_inputs(|place| numbers[place][index], &mut inputs);
        (0..numbers[0].len()).for_each(add);
        let mut row = 0;
        evaluator.evaluate(&inputs, |outcome| {
            let (state, phase) = choose(outcome, self.branch);
            outputs.phases[row] = phase;
            outputs.notes[row] = relevance.map_or(state.notes, |own| own.notes(&state)).0;
            for (column, figures) in &mut outputs.columns {
                figures[row] = column.read(&state);
            }
            row += 1;
        });
        for (column, figures) in outputs.columns {
            if let Figure::Given(place) = column.0 {
                for (rows, number) in figures
                    .chunks_mut(self.rows_per_input())
                    .zip(numbers[place])
                {
                    rows.fill(in_base_unit(self.given[place], *number));
                }
            }
        }
    }
}
