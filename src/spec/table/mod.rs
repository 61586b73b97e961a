//! Reading one `[[table]]` of a grid file.

mod lines;
mod properties;
pub(super) mod shape;
mod solution;

use std::cell::{Cell, RefCell};

use super::axis::{Axis, Scale, doubt};
use super::keys::{TableKeys, top_keys};
use super::publication::{Entry, words};
use super::{Axes, ChosenOrigin, FixedPoint, Kind, Lines, PointMaker, Show, TableSpec, messages};
use crate::fluid::{Fluid, Propagation, Range, Text};
use crate::input::{Folder, Node, suggest};
use crate::limits;
use crate::message::Message;
use crate::quantity::Property::{self, Pressure, Temperature};
use crate::quantity::{Language, UnitSystem};
use crate::state::Pair;
pub(crate) use properties::parse_properties;
#[cfg(feature = "cli")]
pub(crate) use properties::parse_property;
pub(super) use shape::KINDS;
pub(super) use shape::{Shape, axis_key};

const LONGEST_NUMBER: usize = 20;

pub(super) const SHOWS: [(&str, Show); 3] = [
    ("both|все", Show::Both),
    ("values|значения", Show::Values),
    ("uncertainties|неопределенности", Show::Uncertainties),
];

pub(super) const DIAGRAMS: [(&str, Axes); 5] = [
    ("p-h|lg p-h|log p-h|p-i", Axes::PressureEnthalpy),
    ("T-s", Axes::TemperatureEntropy),
    ("h-s|i-s", Axes::EnthalpyEntropy),
    ("p-T", Axes::PressureTemperature),
    ("ideal-curves|идеальные кривые", Axes::IdealCurves),
];

/// Reads the tables of one grid, and keeps their sum within the limits.
pub(super) struct TableReader<'a> {
    /// None if the fluid is at fault; what does not depend on it is still checked.
    fluid: Option<&'a Fluid>,
    units: &'a UnitSystem,
    origin: Option<ChosenOrigin>,
    propagation: Propagation,
    folder: Folder<'a>,
    values: Cell<usize>,
    states: Cell<usize>,
    /// What is valid, but may not be what was meant.
    pub doubts: RefCell<Vec<Message>>,
}

impl<'a> TableReader<'a> {
    pub(super) fn new(
        fluid: Option<&'a Fluid>,
        units: &'a UnitSystem,
        origin: Option<ChosenOrigin>,
        propagation: Propagation,
        folder: Folder<'a>,
    ) -> Self {
        Self {
            fluid,
            units,
            origin,
            propagation,
            folder,
            values: Cell::new(0),
            states: Cell::new(0),
            doubts: RefCell::default(),
        }
    }

    pub(super) fn read(&self, node: Node<'a>, place: usize) -> Option<Entry<'a>> {
        let keys = TableKeys::read_below(node, &top_keys())?;
        let shape = required(node, keys.kind, "kind", "\"isotherms\"")?.choice(&KINDS)?;
        refuse_foreign_keys(&keys, shape, self.fluid);
        if let (Shape::Saturation | Shape::Diagram, Some(fluid)) = (shape, self.fluid) {
            keys.kind?.check(fluid.require_saturation())?;
        }
        let table = match shape.is_table() {
            true => Some(self.table(node, &keys, shape, place)?),
            false => None,
        };
        Some(Entry {
            node,
            keys,
            shape,
            table,
        })
    }

    fn table(
        &self,
        node: Node<'a>,
        keys: &TableKeys<'a>,
        shape: Shape,
        place: usize,
    ) -> Option<TableSpec> {
        let number = own_number(keys.number);
        let title = keys.title.and_then(words);
        let show = keys.show.and_then(|show| show.choice(&SHOWS));
        let has_saturation_rows = keys
            .saturation_rows
            .and_then(Node::boolean)
            .unwrap_or(false);
        let properties = self.properties(node, keys, shape);
        let kind = self.kind(node, keys, shape);
        let computed = match &kind {
            Some(Kind::Saturation { .. }) | None => vec![Pressure],
            Some(kind) => kind.computed_arguments(),
        };
        let properties = properties?;
        let charts = keys.charts.map_or(Vec::new(), |charts| {
            properties::read_charts(charts, &properties, &computed)
        });
        let (kind, fixed_points) = match keys.fixed_points.and_then(Node::boolean) {
            Some(true) => self.with_fixed_points(kind?)?,
            _ => (kind?, Vec::new()),
        };
        if has_saturation_rows && !kind.is_of_solution() {
            keys.saturation_rows?
                .check(self.fluid?.require_saturation())?;
        }
        if has_saturation_rows
            && matches!(&kind, Kind::Lines(lines) if lines.pair != Pair::TemperaturePressure)
        {
            return keys
                .saturation_rows?
                .refuse(messages::saturation_rows_need_both());
        }
        let has_shares = kind.is_of_solution() && self.propagation.has_arguments();
        let usual_show = if has_shares || self.fluid?.sources().has_uncertainties() {
            Show::Both
        } else {
            Show::Values
        };
        Some(TableSpec {
            number,
            title,
            place,
            kind,
            kind_name: shape.name(),
            properties,
            show: show.unwrap_or(usual_show),
            has_saturation_rows,
            fixed_points,
            charts,
        })
    }

    fn properties(
        &self,
        node: Node<'a>,
        keys: &TableKeys<'a>,
        shape: Shape,
    ) -> Option<Vec<Property>> {
        match (shape, keys.properties) {
            (Shape::Matrix | Shape::Lookup, _) => Some(vec![properties::read_one(
                required(node, keys.property, "property", "\"rho\"")?,
                false,
                self.fluid,
            )?]),
            (Shape::Constants | Shape::Diagram | Shape::UncertaintyRanges, _) => Some(Vec::new()),
            (_, Some(list)) => properties::read_list(list, shape == Shape::Saturation, self.fluid),
            (_, None) => Some(self.fluid?.default_properties()),
        }
    }

    fn kind(&self, node: Node<'a>, keys: &TableKeys<'a>, shape: Shape) -> Option<Kind> {
        match shape {
            Shape::Lines(constant) => self.lines(node, keys, shape, constant).map(Kind::Lines),
            Shape::Matrix => {
                let lines = self.lines(node, keys, shape, Pressure)?;
                within_columns(node, lines.blocks[0].varied.len(), limits::MATRIX_COLUMNS)
                    .map(|()| Kind::Matrix(lines))
            }
            Shape::Lookup => self.lookup(node, self.lines(node, keys, shape, Pressure)?),
            Shape::Saturation => self.saturation(node, keys),
            Shape::Points => self.points(node, keys),
            Shape::Constants => Some(Kind::Constants),
            Shape::Diagram => required(node, keys.axes, "axes", "\"p-h\"")?
                .choice(&DIAGRAMS)
                .map(Kind::Diagram),
            _ => {
                if !self.fluid?.sources().uncertainty.ranges.is_empty() {
                    Some(Kind::UncertaintyRanges)
                } else {
                    node.refuse(messages::no_ranges())
                }
            }
        }
    }

    fn lookup(&self, node: Node<'_>, lines: Lines) -> Option<Kind> {
        if self.values.get() > limits::AXIS_VALUES {
            return None;
        }
        let varied = &lines.blocks[0].varied;
        let columns = varied.fractions().len();
        within_columns(node, columns, limits::LOOKUP_COLUMNS)?;
        match columns * varied.lookup_rows() {
            cells if cells > limits::LOOKUP_CELLS => {
                node.refuse(messages::too_long_a_lookup(cells, limits::LOOKUP_CELLS))
            }
            _ => Some(Kind::Lookup(lines)),
        }
    }

    fn saturation(&self, node: Node<'_>, keys: &TableKeys<'_>) -> Option<Kind> {
        let (argument, axis) = match (keys.temperatures, keys.pressures) {
            (Some(axis), None) => (Temperature, axis),
            (None, Some(axis)) => (Pressure, axis),
            _ => return node.refuse(messages::one_saturation_axis()),
        };
        let values = self.read_axis(axis, self.fluid?.saturation_range(argument))?;
        self.count(node, values.len(), 2 * values.len());
        Some(Kind::Saturation { argument, values })
    }

    fn with_fixed_points(&self, kind: Kind) -> Option<(Kind, Vec<(FixedPoint, f64)>)> {
        let fluid = self
            .fluid
            .filter(|_| self.values.get() <= limits::AXIS_VALUES)?;
        let Kind::Saturation { argument, values } = kind else {
            return None;
        };
        let (mut points, mut added) = (Vec::new(), Vec::new());
        for point in FixedPoint::ALL {
            if let Some(value) = point.argument(fluid, argument, self.units.of(argument)) {
                points.push((point, value.base));
                added.push(value);
            }
        }
        let values = values.with(added);
        Some((Kind::Saturation { argument, values }, points))
    }

    fn points(&self, node: Node<'a>, keys: &TableKeys<'a>) -> Option<Kind> {
        let file = required(node, keys.file, "file", "\"points.csv\"")?;
        let maker = PointMaker {
            fluid: self.fluid?,
            units: self.units,
            origin: self.origin,
        };
        if self.values.get() > limits::AXIS_VALUES {
            return None;
        }
        let points =
            file.check(maker.read(self.folder, file.text()?, keys.sheet.and_then(Node::text)))?;
        self.count(node, 2 * points.points.len(), points.points.len());
        Some(Kind::Points(points))
    }

    fn read_axis(&self, node: Node<'_>, range: Range<'_>) -> Option<Axis> {
        let unit = self.units.of(range.property);
        self.doubts.borrow_mut().extend(doubt(node, unit));
        Axis::read(
            node,
            Scale {
                range,
                unit,
                origin: ChosenOrigin::offset(self.origin, range.property),
                molar_mass: self.fluid?.kg_per_kmol(),
            },
        )
    }

    /// Adds to the grid's totals, and reports the first table to pass a limit.
    fn count(&self, node: Node<'_>, values: usize, states: usize) {
        if passes(&self.values, values, limits::AXIS_VALUES) {
            node.report(messages::too_many_values(
                self.values.get(),
                limits::AXIS_VALUES,
            ));
        }
        if passes(&self.states, states, limits::STATES) {
            node.report(messages::too_many_states(self.states.get(), limits::STATES));
        }
    }
}

/// Empty if none is written. The table is then counted once all are read.
fn own_number(node: Option<Node<'_>>) -> Text {
    let Some((node, number)) = node.zip(node.and_then(words)) else {
        return Text::Any(String::new());
    };
    let is_long = |language| number.get(language).chars().count() > LONGEST_NUMBER;
    if Language::BOTH.into_iter().any(is_long) {
        node.report(messages::long_number(LONGEST_NUMBER));
    }
    number
}

/// Adds to the total, and says whether that takes it past the limit.
fn passes(total: &Cell<usize>, more: usize, limit: usize) -> bool {
    let before = total.replace(total.get().saturating_add(more));
    before <= limit && total.get() > limit
}

fn required<'a>(
    table: Node<'a>,
    value: Option<Node<'a>>,
    key: &str,
    example: &str,
) -> Option<Node<'a>> {
    value.or_else(|| table.refuse(messages::missing(key, example)))
}

fn within_columns(node: Node<'_>, count: usize, limit: usize) -> Option<()> {
    if count > limit {
        node.refuse(messages::too_many_columns(count, limit))
    } else {
        Some(())
    }
}

fn refuse_foreign_keys(keys: &TableKeys<'_>, shape: Shape, fluid: Option<&Fluid>) {
    let own = match fluid.map(Fluid::solution) {
        Some(Some(_)) => shape.keys_of_solution(),
        Some(None) => shape.keys(),
        None => [shape.keys(), shape.keys_of_solution()].concat(),
    };
    let own = [own, shape.common_keys().to_vec()].concat();
    for (name, value) in keys.given() {
        let is_harmless = name == "saturation_rows" && value.as_bool() == Some(false);
        let axis = shape::AXES
            .iter()
            .find(|(_, key)| *key == name)
            .filter(|_| shape.has_axes());
        if let Some(Err(problem)) = axis
            .zip(fluid)
            .map(|((axis, _), fluid)| fluid.require_property(*axis))
        {
            value.report_at_key(problem);
        } else if !own.contains(&name) && !is_harmless {
            value.report_at_key(messages::foreign_key(
                shape.name(),
                name,
                suggest(name, own.iter().copied()),
            ));
        }
    }
}
