//! The axes of isotherms, isobars and isochores, in one block or in several.

use std::sync::Arc;

use super::TableReader;
use super::shape::{AXES, Shape, axis_key};
use crate::fluid::Fluid;
use crate::input::Node;
use crate::quantity::Property;
use crate::spec::keys::{BlockKeys, TableKeys};
use crate::spec::{Axis, Block, Lines, messages};
use crate::state::Pair;

/// The axes that a table or one of its blocks gives.
pub(super) struct Written<'a> {
    pub node: Node<'a>,
    pub axes: Vec<(Property, Node<'a>)>,
}

impl<'a> Written<'a> {
    fn new(node: Node<'a>, keys: impl Iterator<Item = (&'static str, Node<'a>)>) -> Self {
        let axis = |(name, value)| {
            AXES.iter()
                .find(|(_, key)| *key == name)
                .map(|(property, _)| (*property, value))
        };
        Self {
            node,
            axes: keys.filter_map(axis).collect(),
        }
    }

    pub(super) fn get(&self, property: Property) -> Option<Node<'a>> {
        self.axes
            .iter()
            .find(|(own, _)| *own == property)
            .map(|(_, node)| *node)
    }
}

impl<'a> TableReader<'a> {
    pub(super) fn lines(
        &self,
        node: Node<'a>,
        keys: &TableKeys<'a>,
        shape: Shape,
        constant: Property,
    ) -> Option<Lines> {
        let own = Written::new(node, keys.given());
        let inner = match keys.blocks {
            Some(list) => read_blocks(list)?,
            None => vec![Written {
                node,
                axes: Vec::new(),
            }],
        };
        if let Some(solution) = self.fluid.and_then(Fluid::solution) {
            return self.lines_of_solution(solution, shape, &own, &inner);
        }
        let of_solution =
            |block: &Written<'_>| block.axes.iter().any(|(own, _)| own.is_of_composition());
        // Either the fluid is at fault, or the key has been refused for it.
        if of_solution(&own) || self.fluid.is_none() && inner.iter().any(of_solution) {
            return None;
        }
        let varied = running_axis(shape, &own, &inner)?;
        let pair = node.check(Pair::of(constant, varied))?;
        for (property, key) in inner.iter().flat_map(|block| &block.axes) {
            if ![constant, varied].contains(property) {
                key.report_at_key(messages::unused_axis(key.key));
            }
        }
        // The table's own axes are read once, however many blocks share them.
        let shared = [constant, varied].map(|property| {
            let is_used = inner.iter().any(|block| block.get(property).is_none());
            own.get(property)
                .filter(|_| is_used)
                .map(|axis| self.axis(axis, pair, property))
        });
        let blocks: Vec<Option<Block>> = inner
            .iter()
            .map(|block| self.block(block, pair, [constant, varied], &shared))
            .collect();
        Some(Lines {
            constant,
            varied,
            pair,
            is_of_solution: false,
            blocks: blocks.into_iter().collect::<Option<_>>()?,
        })
    }

    /// An item of `shared` is none if the table has no such axis, and holds none if that is at fault.
    fn block(
        &self,
        block: &Written<'_>,
        pair: Pair,
        axes: [Property; 2],
        shared: &[Option<Option<Arc<Axis>>>; 2],
    ) -> Option<Block> {
        let [constants, varied] =
            [0, 1].map(|which| match (block.get(axes[which]), &shared[which]) {
                (Some(node), _) => self.axis(node, pair, axes[which]),
                (None, Some(axis)) => axis.clone(),
                (None, None) => block
                    .node
                    .refuse(messages::missing(axis_key(axes[which]), "[...]")),
            });
        let (constants, varied) = (constants?, varied?);
        self.count(
            block.node,
            constants.len() + varied.len(),
            constants.len().saturating_mul(varied.len()),
        );
        Some(Block {
            constants,
            varied,
            third: None,
        })
    }

    fn axis(&self, node: Node<'_>, pair: Pair, property: Property) -> Option<Arc<Axis>> {
        let range = self
            .fluid?
            .ranges(pair)
            .into_iter()
            .find(|range| range.property == property)?;
        self.read_axis(node, range).map(Arc::new)
    }
}

fn read_blocks(list: Node<'_>) -> Option<Vec<Written<'_>>> {
    let items = list.items();
    if items.is_empty() {
        return list.refuse(messages::empty(list.key));
    }
    let blocks: Vec<_> = items
        .into_iter()
        .map(|node| Some(Written::new(node, BlockKeys::read(node)?.given())))
        .collect();
    blocks.into_iter().collect()
}

/// The one of the shape's running axes that is given, or else the usual one.
fn running_axis(shape: Shape, own: &Written<'_>, blocks: &[Written<'_>]) -> Option<Property> {
    let find = |property: &Property| {
        Some((
            *property,
            [own]
                .into_iter()
                .chain(blocks)
                .find_map(|written| written.get(*property))?,
        ))
    };
    let given: Vec<(Property, Node<'_>)> = shape.running().iter().filter_map(find).collect();
    match given[..] {
        [] => Some(shape.running()[0]),
        [(property, _)] => Some(property),
        [(_, first), (_, second), ..] => second.refuse(messages::rival_axes(first.key, second.key)),
    }
}
