//! The ranges of a fluid's inputs.

#[cfg(feature = "cli")]
mod in_si;
mod messages;

use super::Fluid;
use crate::error::{Error, Problem};
use crate::message::{Argument, Message};
use crate::quantity::{Dimension, Property, Unit, decimal};
use crate::state::{Gap, Inputs, Outcome, Pair};

/// The least pressure, in MPa: far below any triple point's, and far above underflow.
const MIN_PRESSURE: f64 = 1e-15;
/// The least density of an isochore, in kg/m³.
const MIN_DENSITY: f64 = 1e-12;
/// The share of an edge by which a conversion of units may move it.
const BLUR: f64 = 1e-14;
/// The significant digits of an edge in a message.
const EDGE_DIGITS: i32 = 7;
const SAMPLED_DIGITS: i32 = 5;

/// States along an isobar or an isotherm from which the range of a property on it is taken.
const SAMPLES: u32 = 400;

/// The values that an input may take, in its base unit.
#[derive(Clone, Copy)]
pub(crate) struct Range<'a> {
    fluid: &'a Fluid,
    pub property: Property,
    scope: Scope,
    pub min: f64,
    pub max: f64,
}

/// The states over which a range is taken.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Whole,
    Saturation,
    Isobar,
    Isotherm,
    /// The compositions that are not frozen at one temperature.
    Unfrozen,
}

impl Fluid {
    /// The range of T, p, ρ, x or a composition. That of h or s depends on the pressure, so here it has no bounds.
    pub(crate) fn range(&self, property: Property) -> Range<'_> {
        let constants = self.constants();
        let of_solution = self.solution().and_then(|solution| {
            let mut all = solution
                .measures
                .iter()
                .copied()
                .chain([(Property::Pressure, solution.pressures)]);
            all.find_map(|(own, edges)| (own == property).then_some(edges))
        });
        let edges = match property {
            _ if let Some(edges) = of_solution => edges,
            Property::Temperature => constants.temperatures,
            Property::Pressure => [MIN_PRESSURE, constants.max_pressure],
            Property::Density => [MIN_DENSITY, constants.max_density],
            Property::Quality => [0.0, 1.0],
            // Halved, so that the blur of an edge stays finite.
            _ => [f64::MIN / 2.0, f64::MAX / 2.0],
        };
        Range::new(self, property, Scope::Whole, edges)
    }

    /// The range of T or p along the saturation line. If there is no line, nothing is within it.
    pub(crate) fn saturation_range(&self, property: Property) -> Range<'_> {
        let ends = self.constants().saturation.unwrap_or([[f64::NAN; 2]; 2]);
        let edges = ends[usize::from(property != Property::Temperature)];
        Range::new(self, property, Scope::Saturation, edges)
    }

    /// The ranges of both inputs of a pair, in the order of [`Pair::properties`].
    pub(crate) fn ranges(&self, pair: Pair) -> [Range<'_>; 2] {
        let [first, second] = pair.properties();
        if pair.is_saturation() {
            [self.saturation_range(first), self.range(second)]
        } else {
            [self.range(first), self.range(second)]
        }
    }

    /// The range that one of the inputs is outside of, with that input. None if they fix a state, or
    /// have none for another reason, as a solid has.
    pub(crate) fn violated_range(
        &self,
        inputs: Inputs,
        outcome: Outcome<'_>,
    ) -> Option<(Range<'_>, f64)> {
        let [first, second] = self.ranges(inputs.pair);
        let gap = outcome.states().err()?;
        if let Some((measure, value)) = inputs.composition {
            match gap {
                Gap::OutOfRange(property) if property.is_argument() => {}
                Gap::OutOfRange(_) if measure != Property::Density => {
                    return Some((self.range(measure), value));
                }
                Gap::NoSolution => return None,
                Gap::Solid => {
                    return Some((self.range_at(inputs, measure, Scope::Unfrozen)?, value));
                }
                _ => return Some((self.range_at(inputs, measure, Scope::Isotherm)?, value)),
            }
        }
        match gap {
            Gap::OutOfRange(property) if property == first.property => {
                Some((first, inputs.values[0]))
            }
            Gap::OutOfRange(_) => Some((second, inputs.values[1])),
            Gap::LeavesRange(varied) => Some((self.range_along(inputs, varied), inputs.values[1])),
            Gap::Solid | Gap::NoSolution => None,
        }
    }

    /// The values that a measure of a solution takes at the T and p of `inputs`. None if all of it is frozen there.
    fn range_at(&self, inputs: Inputs, measure: Property, scope: Scope) -> Option<Range<'_>> {
        let (solution, [t, p]) = (self.solution()?, inputs.values);
        let ([low, high], whole) = (solution.range, self.range(measure));
        let composition = |step: u32| low + (high - low) * f64::from(step) / f64::from(SAMPLES);
        let compositions = (0..=SAMPLES).map(|step| (solution.composition, composition(step)));
        // The end of a hydrometer's scale falls between two samples.
        let ends = [whole.min, whole.max].map(|end| (measure, end));
        let points: Vec<Inputs> = compositions
            .chain(ends)
            .map(|own| Inputs::of_solution(t, p, own))
            .collect();
        let mut edges = [f64::MAX, f64::MIN];
        self.evaluator().evaluate(&points, |outcome| {
            for state in outcome.states().unwrap_or_default() {
                edges = [
                    edges[0].min(state.get(measure)),
                    edges[1].max(state.get(measure)),
                ];
            }
        });
        (edges[0] <= edges[1]).then(|| Range::new(self, measure, scope, edges))
    }

    /// The range of the second input while the first is held and `varied` runs over its own.
    fn range_along(&self, inputs: Inputs, varied: Property) -> Range<'_> {
        let (held, property) = (inputs.values[0], inputs.pair.properties()[1]);
        let Range { min, max, .. } = self.range(varied);
        let is_isobar = varied == Property::Temperature;
        let point = |step: u32| {
            let value = min + (max - min) * f64::from(step) / f64::from(SAMPLES);
            Pair::TemperaturePressure.with(if is_isobar {
                [value, held]
            } else {
                [held, value]
            })
        };
        let points: Vec<Inputs> = (0..=SAMPLES).map(point).collect();
        let mut edges = [f64::MAX, f64::MIN];
        self.evaluator().evaluate(&points, |outcome| {
            let value = outcome.first().get(property);
            edges = [edges[0].min(value), edges[1].max(value)];
        });
        let scope = if is_isobar {
            Scope::Isobar
        } else {
            Scope::Isotherm
        };
        Range::new(self, property, scope, edges)
    }
}

impl<'a> Range<'a> {
    fn new(fluid: &'a Fluid, property: Property, scope: Scope, edges: [f64; 2]) -> Self {
        let [min, max] = edges;
        Self {
            fluid,
            property,
            scope,
            min,
            max,
        }
    }

    /// The same range of h or s, counted from another origin.
    pub(crate) fn shifted(self, shift: f64) -> Self {
        Self {
            min: self.min + shift,
            max: self.max + shift,
            ..self
        }
    }

    /// The value if it is in range. An edge that a conversion of units has blurred is restored.
    #[inline]
    pub(crate) fn within(&self, value: f64) -> Option<f64> {
        (self.min - self.min.abs() * BLUR..=self.max + self.max.abs() * BLUR)
            .contains(&value)
            .then(|| self.clamp(value))
    }

    #[inline]
    pub(crate) fn clamp(&self, value: f64) -> f64 {
        value.max(self.min).min(self.max)
    }

    pub(crate) fn error(&self, value: f64) -> Error {
        let si = self.property.base_in_si();
        Error::OutOfRange {
            property: self.property,
            value: value * si,
            min: self.min * si,
            max: self.max * si,
        }
    }

    /// Converts a value typed in `unit` to the base unit, or says why it is out of range.
    pub(crate) fn accept(&self, typed: f64, unit: &Unit) -> Result<f64, Problem> {
        self.fluid.require_unit(unit)?;
        self.within(unit.to_base(typed, self.fluid.kg_per_kmol()))
            .ok_or_else(|| self.problem(typed, unit))
    }

    /// Says that a value typed in `unit` is out of range, and what would be in it.
    pub(crate) fn problem(&self, typed: f64, unit: &Unit) -> Problem {
        let help = self.with_likely_slip(self.limits(unit), typed, unit);
        self.problem_with(with_unit(typed, unit), help)
    }

    fn problem_with(&self, value: Argument, help: Message) -> Problem {
        let fluid = &self.fluid.sources().name;
        match (self.property, self.scope) {
            (Property::Quality, _) => messages::not_a_quality(value, help),
            (_, Scope::Unfrozen) => messages::frozen(value, help),
            (_, Scope::Saturation) => messages::outside_saturation(value, fluid, help),
            _ => messages::outside(value, fluid, help),
        }
    }

    fn limits(&self, unit: &Unit) -> Message {
        if self.property.has_origin() && self.scope == Scope::Whole {
            return messages::finite();
        } else if self.min.is_nan() {
            return messages::no_line();
        }
        let is_of_solution = self.fluid.solution().is_some();
        if is_of_solution && self.property == Property::Density && self.scope == Scope::Whole {
            return messages::positive();
        }
        let [min, max] = self.edges_in(unit).map(|edge| with_unit(edge, unit));
        let standard = self.fluid.sources().standard();
        match (self.scope, self.property, standard) {
            (Scope::Saturation, ..) => messages::coexistence(min, max),
            (Scope::Isobar, ..) => messages::at_this_pressure(min, max),
            (Scope::Isotherm | Scope::Unfrozen, ..) => messages::at_this_temperature(min, max),
            (_, Property::Pressure, _) if self.fluid.usual_pressure().is_some() => {
                messages::without_pressure(min, max)
            }
            (_, property, _) if property.is_reading() => messages::scale(min, max),
            (.., Some(by)) if is_of_solution => messages::standard_temperatures(by, min, max),
            (.., None) if is_of_solution => messages::file_temperatures(min, max),
            (_, Property::Temperature, Some(by)) => messages::standard_temperatures(by, min, max),
            (_, Property::Temperature, None) => messages::file_temperatures(min, max),
            (_, Property::Pressure, Some(by)) => messages::standard_pressures(by, min, max),
            (_, Property::Pressure, None) => messages::file_pressures(min, max),
            (_, Property::Quality, _) => messages::qualities(),
            _ => messages::densities(min, max),
        }
    }

    /// Both edges in `unit`, rounded inwards, so that they can be typed back.
    pub(crate) fn edges_in(&self, unit: &Unit) -> [f64; 2] {
        [
            self.edge(self.min, 1.0, unit),
            self.edge(self.max, -1.0, unit),
        ]
    }

    fn edge(&self, base: f64, inwards: f64, unit: &Unit) -> f64 {
        let exact = unit.express(base, self.fluid.kg_per_kmol());
        // The edges of a solution at one temperature are found by sampling, and are known no better.
        let is_sampled = self.fluid.solution().is_some() && self.scope != Scope::Whole;
        let digits = if is_sampled {
            SAMPLED_DIGITS
        } else {
            EDGE_DIGITS
        };
        let rounded = decimal::round_significant(exact, digits);
        if (rounded - exact) * inwards < 0.0 {
            let last_digit = decimal::power_of_ten(decimal::order(exact) + 1 - digits);
            decimal::sum(rounded, last_digit * inwards)
        } else {
            rounded
        }
    }

    /// Adds to `limits` the slip that would explain the value, if there is one.
    fn with_likely_slip(&self, limits: Message, typed: f64, unit: &Unit) -> Message {
        if self.property == Property::Pressure && typed <= 0.0 {
            return messages::and_absolute(limits);
        }
        match self.likely_unit(typed, unit) {
            Some(likely) if likely.is_celsius() => messages::and_celsius(limits, typed),
            Some(likely) => messages::and_unit(limits, unit, typed, likely),
            None => limits,
        }
    }

    /// The everyday unit in which a number that was read in the base unit would be in range.
    fn likely_unit(&self, typed: f64, unit: &Unit) -> Option<&'static Unit> {
        /// Above this, a pressure is more likely in pascals than in kilopascals.
        const MOST_KILOPASCALS: f64 = 50_000.0;
        let dimension = self.property.dimension();
        let name = match dimension {
            _ if unit != Unit::base(dimension) => return None,
            Dimension::Temperature => "°C",
            Dimension::Pressure if typed > MOST_KILOPASCALS => "Pa",
            Dimension::Pressure
                if self.within(typed * 1e-3).is_none() && self.fluid.solution().is_some() =>
            {
                "hPa"
            }
            Dimension::Pressure => "kPa",
            Dimension::Density if self.fluid.solution().is_some() => "g/cm3",
            Dimension::Energy => "J/kg",
            Dimension::Entropy => "J/(kg·K)",
            _ => return None,
        };
        let likely = Unit::find(dimension, name)?;
        self.within(likely.to_base(typed, self.fluid.kg_per_kmol()))?;
        Some(likely)
    }
}

fn with_unit(value: f64, unit: &Unit) -> Argument {
    if unit.dimension == Dimension::One {
        return value.into();
    }
    let (value, unit) = (Argument::from(value), Argument::from(unit));
    Argument::translated(|language| {
        let text = format!("{} {}", value.text(language), unit.text(language));
        text.trim_end().to_owned()
    })
}
