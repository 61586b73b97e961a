//! The axes of a solution: T, one measure of the composition, and p unless its formula has none.

use std::sync::Arc;

use super::TableReader;
use super::lines::Written;
use super::shape::{Shape, axis_key};
use crate::fluid::Solution;
use crate::input::Node;
use crate::limits;
use crate::message::Argument;
use crate::quantity::Property::{self, Pressure, Temperature};
use crate::spec::{Axis, Block, Lines, messages};
use crate::state::Pair;

/// Of one block, each with its property.
type Axes = Vec<(Property, Arc<Axis>)>;

impl TableReader<'_> {
    /// An axis that a block leaves out is that of `table`.
    pub(super) fn lines_of_solution(
        &self,
        solution: &Solution,
        shape: Shape,
        table: &Written<'_>,
        blocks: &[Written<'_>],
    ) -> Option<Lines> {
        let written = || [table].into_iter().chain(blocks).flat_map(|own| &own.axes);
        let measure = self.measure_axis(solution, table.node, written().copied())?;
        let mut inputs = vec![Temperature, measure];
        if solution.usual_pressure.is_none() || written().any(|(own, _)| *own == Pressure) {
            inputs.push(Pressure);
        }
        let shared = self.axes_of(table)?;
        let all: Vec<Option<Axes>> = blocks
            .iter()
            .map(|block| self.axes_of_block(block, &inputs, &shared))
            .collect();
        let all: Vec<Axes> = all.into_iter().collect::<Option<_>>()?;
        let [constant, varied] = roles(shape, measure, &all[0]);
        let mut expanded = Vec::new();
        for (block, axes) in blocks.iter().zip(&all) {
            let lengths = || axes.iter().map(|(_, axis)| axis.len());
            self.count(
                block.node,
                lengths().sum(),
                lengths().fold(1, usize::saturating_mul),
            );
            if self.values.get() > limits::AXIS_VALUES {
                return None;
            }
            expanded.extend(expand(axes, constant, varied)?);
        }
        Some(Lines {
            constant,
            varied,
            pair: Pair::TemperaturePressure,
            is_of_solution: true,
            blocks: expanded,
        })
    }

    /// The one property besides T and p that has an axis.
    fn measure_axis<'n>(
        &self,
        solution: &Solution,
        table: Node<'_>,
        written: impl Iterator<Item = (Property, Node<'n>)>,
    ) -> Option<Property> {
        let mut measures = written.filter(|(own, _)| !own.is_argument());
        let Some((measure, first)) = measures.next() else {
            return table.refuse(messages::no_measure_axis(Argument::list(
                solution.measures().map(axis_key),
            )));
        };
        if let Some((_, second)) = measures.find(|(own, _)| *own != measure) {
            return second.refuse(messages::rival_axes(first.key, second.key));
        }
        first.check(
            self.fluid?
                .require_inputs(&[Temperature, Pressure, measure]),
        )?;
        Some(measure)
    }

    fn axes_of(&self, written: &Written<'_>) -> Option<Axes> {
        let read = |(property, node): &(Property, Node<'_>)| {
            Some((
                *property,
                Arc::new(self.read_axis(*node, self.fluid?.range(*property))?),
            ))
        };
        let axes: Vec<_> = written.axes.iter().map(read).collect();
        axes.into_iter().collect()
    }

    fn axes_of_block(
        &self,
        block: &Written<'_>,
        inputs: &[Property],
        shared: &Axes,
    ) -> Option<Axes> {
        let own = self.axes_of(block)?;
        let find = |input: &Property| {
            let found = own
                .iter()
                .chain(shared)
                .find(|(property, _)| property == input);
            found.cloned().or_else(|| {
                block
                    .node
                    .refuse(messages::missing(axis_key(*input), "[...]"))
            })
        };
        inputs.iter().map(find).collect()
    }
}

fn axis(axes: &Axes, property: Property) -> Option<&Arc<Axis>> {
    axes.iter()
        .find_map(|(own, axis)| (*own == property).then_some(axis))
}

/// What is held on each line, and what runs along it.
fn roles(shape: Shape, measure: Property, axes: &Axes) -> [Property; 2] {
    let length = |property| axis(axes, property).map_or(0, |axis| axis.len());
    // Of p and the measure, the one with more values gets the rows, and the other the bands.
    let longer = if length(Pressure) > length(measure) {
        Pressure
    } else {
        measure
    };
    match shape {
        Shape::Lines(Temperature) => [Temperature, longer],
        Shape::Lines(Pressure) if length(Pressure) > 0 => [Pressure, Temperature],
        Shape::Lines(_) => [measure, Temperature],
        Shape::Lookup if length(Temperature) < length(longer) => [Temperature, longer],
        _ => [longer, Temperature],
    }
}

/// A block for each value of the axis that has neither role, or else one block.
fn expand(axes: &Axes, constant: Property, varied: Property) -> Option<Vec<Block>> {
    let (constants, running) = (axis(axes, constant)?, axis(axes, varied)?);
    let block = |third| Block {
        constants: constants.clone(),
        varied: running.clone(),
        third,
    };
    Some(
        match axes
            .iter()
            .find(|(own, _)| ![constant, varied].contains(own))
        {
            Some((third, values)) => values
                .iter()
                .map(|value| block(Some((*third, *value))))
                .collect(),
            None => vec![block(None)],
        },
    )
}
