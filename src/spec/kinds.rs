//! What a table of a grid asks for, once it is read.

use std::sync::Arc;

use super::{Argument, Axis, FixedPoint, Points};
use crate::fluid::Text;
use crate::quantity::Property;
use crate::state::{Inputs, Pair};

pub(crate) struct TableSpec {
    pub number: Text,
    pub title: Option<Text>,
    /// Among all the parts of its grid, from 0.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub place: usize,
    pub kind: Kind,
    /// The kind's name in the grid file.
    pub kind_name: &'static str,
    pub properties: Vec<Property>,
    pub show: Show,
    pub has_saturation_rows: bool,
    /// The rows that a saturation table names, each with its argument in the base unit.
    pub fixed_points: Vec<(FixedPoint, f64)>,
    pub charts: Vec<Property>,
}

pub(crate) enum Kind {
    /// Isotherms, isobars or isochores.
    Lines(Lines),
    /// Isobars, each set as one row.
    Matrix(Lines),
    /// Isobars, with whole degrees down and their fractions across.
    Lookup(Lines),
    Saturation {
        argument: Property,
        values: Axis,
    },
    Points(Points),
    UncertaintyRanges,
    Constants,
    Diagram(Axes),
}

/// Of a diagram.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Axes {
    PressureEnthalpy,
    TemperatureEntropy,
    EnthalpyEntropy,
    PressureTemperature,
    IdealCurves,
}

/// Lines on which `constant` is held while `varied` runs.
pub(crate) struct Lines {
    pub constant: Property,
    pub varied: Property,
    pub pair: Pair,
    /// Whether one of its axes is the measure of a solution. `pair` is then T and p, though p may have no axis.
    pub is_of_solution: bool,
    pub blocks: Vec<Block>,
}

pub(crate) struct Block {
    pub constants: Arc<Axis>,
    pub varied: Arc<Axis>,
    /// The input of a solution that is neither of those, and is held throughout the block.
    pub third: Option<(Property, Argument)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Show {
    Both,
    Values,
    Uncertainties,
}

impl Lines {
    /// The two values in the order of the pair.
    #[inline]
    pub(crate) fn ordered(&self, held: f64, running: f64) -> [f64; 2] {
        if self.pair.properties()[0] == self.constant {
            [held, running]
        } else {
            [running, held]
        }
    }

    /// The property that each block holds at one value.
    pub(crate) fn third(&self) -> Option<Property> {
        self.blocks[0].third.map(|(property, _)| property)
    }

    /// A state of a solution, from values in the base units.
    pub(crate) fn inputs_of_solution(&self, block: &Block, held: f64, running: f64) -> Inputs {
        let third = block.third.map(|(property, value)| (property, value.base));
        let given = [(self.constant, held), (self.varied, running)];
        Inputs::of_solution_given(given.into_iter().chain(third), f64::NAN)
    }
}

impl Kind {
    pub(crate) fn lines(&self) -> Option<&Lines> {
        match self {
            Self::Lines(lines) | Self::Matrix(lines) | Self::Lookup(lines) => Some(lines),
            _ => None,
        }
    }

    pub(crate) fn is_saturation_by_pressure(&self) -> bool {
        matches!(
            self,
            Self::Saturation {
                argument: Property::Pressure,
                ..
            }
        )
    }

    /// How many states there are, without added saturation rows.
    pub(crate) fn states(&self) -> usize {
        match (self, self.lines()) {
            (_, Some(lines)) => lines
                .blocks
                .iter()
                .map(|block| block.constants.len() * block.varied.len())
                .sum(),
            (Self::Saturation { values, .. }, _) => 2 * values.len(),
            (Self::Points(points), _) => points.points.len(),
            _ => 0,
        }
    }

    /// The properties that the grid gives.
    pub(crate) fn given(&self) -> Vec<Property> {
        match (self, self.lines()) {
            (_, Some(lines)) => [lines.constant, lines.varied]
                .into_iter()
                .chain(lines.third())
                .collect(),
            (Self::Saturation { argument, .. }, _) => vec![*argument],
            (Self::Points(points), _) => points.given.clone(),
            _ => Vec::new(),
        }
    }

    pub(crate) fn is_of_solution(&self) -> bool {
        match self {
            Self::Points(points) => points.points[0].inputs.composition.is_some(),
            _ => self.lines().is_some_and(|lines| lines.is_of_solution),
        }
    }

    /// Those of T and p that it does not give. A solution has none: a pressure that it leaves out is not computed.
    pub(crate) fn computed_arguments(&self) -> Vec<Property> {
        if self.is_of_solution() {
            return Vec::new();
        }
        let given = self.given();
        Property::ARGUMENTS
            .into_iter()
            .filter(|argument| !given.is_empty() && !given.contains(argument))
            .collect()
    }

    /// Whether ρ, h, s or x stands in for T or p.
    pub(crate) fn has_input_besides_t_and_p(&self) -> bool {
        !self.is_of_solution() && self.given().iter().any(|given| !given.is_argument())
    }

    /// Whether its records have x, and the uncertainty of the computed T or p. Those of isochores do
    /// not: programs rely on their columns.
    pub(crate) fn lists_quality(&self) -> bool {
        self.has_input_besides_t_and_p() && self.given()[0] != Property::Density
    }
}

impl TableSpec {
    /// The one table of states that are asked for without a grid: points, or saturation.
    pub(crate) fn single(kind: Kind, properties: Vec<Property>) -> Self {
        Self {
            number: Text::Any("1".to_owned()),
            title: None,
            place: 0,
            kind_name: match kind {
                Kind::Saturation { .. } => "saturation",
                _ => "points",
            },
            kind,
            properties,
            show: Show::Both,
            has_saturation_rows: false,
            fixed_points: Vec::new(),
            charts: Vec::new(),
        }
    }

    /// Gives it this number, unless the grid gives another. A diagram is numbered among the figures instead.
    pub(super) fn count(&mut self, next: impl FnOnce() -> Text) {
        if !matches!(self.kind, Kind::Diagram(_)) {
            let (own, next) = (&self.number, next());
            self.number = Text::of_each(|language| match own.get(language) {
                written if written.trim().is_empty() => next.get(language).to_owned(),
                written => written.to_owned(),
            });
        }
    }

    /// The T or p and the listed properties that are not given.
    pub(crate) fn computed_properties(&self) -> Vec<Property> {
        let mut computed = [self.kind.computed_arguments(), self.listed_properties()].concat();
        computed.retain(|property| !self.kind.given().contains(property));
        computed
    }

    pub(crate) fn fixed_point_at(&self, argument: f64) -> Option<FixedPoint> {
        let found = self.fixed_points.iter().find(|(_, own)| *own == argument);
        found.map(|(point, _)| *point)
    }

    /// The properties of a layout with a row for each state, which needs the inputs too.
    pub(crate) fn listed_properties(&self) -> Vec<Property> {
        let mut listed = self.kind.given();
        if self.kind.is_of_solution() {
            // What fixes the state comes first, which is how `check` tells it from the values.
            listed.retain(|property| !property.is_argument());
            let computed = self.properties.iter().filter(|own| !listed.contains(own));
            return listed.iter().chain(computed).copied().collect();
        }
        if self.kind.lists_quality() && !listed.contains(&Property::Quality) {
            listed.push(Property::Quality);
        }
        listed.retain(|property| !property.is_argument() && !self.properties.contains(property));
        listed.extend(&self.properties);
        listed
    }
}
