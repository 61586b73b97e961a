//! An axis: numbers and ranges, counted before they are expanded.

use std::ops::Deref;
use std::sync::OnceLock;

use super::keys::RangeKeys;
use super::messages;
use crate::fluid::Range;
use crate::input::{Node, parse_quantity};
use crate::limits;
use crate::message::Message;
use crate::quantity::{Dimension, Unit, decimal};

pub(super) const SPACINGS: [(&str, bool); 2] = [
    ("linear|линейный", false),
    ("log|logarithmic|логарифмический", true),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Argument {
    /// In the unit of the output.
    pub shown: f64,
    /// `shown`, rounded for printing, since a conversion of units can add spurious digits.
    pub printed: f64,
    /// In the base unit, from the fluid's own origin, and in range.
    pub base: f64,
}

/// An argument that was converted from `typed`, without the digits that only the conversion has added.
pub(super) fn printed(converted: f64, typed: f64) -> f64 {
    /// A conversion that ends within so many digits is exact, as from °C to K.
    const EXACT_DIGITS: i32 = 9;
    const LEAST_DIGITS: i32 = 6;
    if converted == typed || digit_count(converted) <= EXACT_DIGITS {
        return converted;
    }
    // Two more than were typed keep neighbouring values apart, also when the zero of the scale moves.
    let digits = (digit_count(typed) + 2).clamp(LEAST_DIGITS, 15);
    decimal::round_significant(converted, digits)
}

fn digit_count(value: f64) -> i32 {
    decimal::order(value) + 1 + decimal::decimals(value)
}

/// What to say of an axis that is valid, but looks like a slip.
pub(super) fn doubt(node: Node<'_>, unit: &Unit) -> Option<Message> {
    let line = || node.place().line.unwrap_or_default();
    if node.may_be_one_number() {
        return Some(messages::may_be_one_number(line(), node.written()));
    }
    let is_normal_pressure = node.items().iter().any(|item| item.written() == "101.325");
    (is_normal_pressure && unit == Unit::base(Dimension::Pressure))
        .then(|| messages::may_be_kilopascals(line()))
}

/// What the values of an axis are, and the unit in which they are shown.
#[derive(Clone, Copy)]
pub(super) struct Scale<'a> {
    pub range: Range<'a>,
    pub unit: &'static Unit,
    /// What a chosen reference state adds to h or s.
    pub origin: f64,
    pub molar_mass: f64,
}

impl Scale<'_> {
    /// A number in range, with the unit in which it is typed.
    pub(super) fn read(
        &self,
        node: Node<'_>,
        default: &'static Unit,
    ) -> Option<(f64, &'static Unit)> {
        let (typed, unit) = quantity(node, self.unit.dimension)?;
        let unit = unit.unwrap_or(default);
        node.check(self.range.accept(typed, unit))
            .map(|_| (typed + 0.0, unit))
    }
}

/// A bare number, or text with or without a unit.
pub(super) fn quantity(
    node: Node<'_>,
    dimension: Dimension,
) -> Option<(f64, Option<&'static Unit>)> {
    match node.as_str() {
        Some(text) => node.check(parse_quantity(dimension, text)),
        None => Some((node.number()?, None)),
    }
}

/// It expands on first use as a slice, so that a grid past any limit is refused before it takes memory.
pub(crate) struct Axis {
    runs: Vec<Run>,
    len: usize,
    /// The unit of the output, and the fluid's range in the base unit.
    unit: &'static Unit,
    bounds: [f64; 2],
    origin: f64,
    molar_mass: f64,
    expanded: OnceLock<Vec<Argument>>,
}

/// `count` values in `unit`.
struct Run {
    unit: &'static Unit,
    from: f64,
    to: f64,
    count: usize,
    spread: Spread,
}

enum Spread {
    Step(f64),
    Even,
    Logarithmic,
}

impl Axis {
    /// One T or p in the base unit, to be shown in `unit`.
    pub(crate) fn single(value: f64, unit: &'static Unit) -> Self {
        let runs = vec![Run::single(value, Unit::base(unit.dimension))];
        Self {
            runs,
            len: 1,
            unit,
            bounds: [value; 2],
            origin: 0.0,
            molar_mass: 1.0,
            expanded: OnceLock::new(),
        }
    }

    pub(super) fn read(node: Node<'_>, scale: Scale<'_>) -> Option<Self> {
        let items = node.numeric_items()?;
        if items.is_empty() {
            return node.refuse(messages::empty(node.key));
        }
        if node.may_be_one_number()
            && let Err(problem) = scale.range.accept(items[1].number()?, scale.unit)
        {
            let help = messages::or_two_numbers(problem.remedy().clone(), node.written());
            return node.refuse(problem.with_remedy(help));
        }
        let runs: Vec<Option<Run>> = items
            .into_iter()
            .map(|item| Run::read(item, scale))
            .collect();
        let runs: Vec<Run> = runs.into_iter().collect::<Option<_>>()?;
        let Scale {
            range,
            unit,
            origin,
            molar_mass,
        } = scale;
        Some(Self {
            len: runs.iter().map(|run| run.count).sum(),
            runs,
            unit,
            bounds: [range.min, range.max],
            origin,
            molar_mass,
            expanded: OnceLock::new(),
        })
    }

    /// The same with more values, all in order. One that it has already is not repeated.
    pub(super) fn with(self, more: impl IntoIterator<Item = Argument>) -> Self {
        let mut arguments = self.to_vec();
        let is_falling = self[0].base > self[self.len - 1].base;
        arguments.extend(more);
        arguments.sort_by(|one, other| one.base.total_cmp(&other.base));
        arguments.dedup_by_key(|argument| argument.base);
        if is_falling {
            arguments.reverse();
        }
        Self {
            len: arguments.len(),
            expanded: arguments.into(),
            ..self
        }
    }

    /// Zero, and every other fraction that a value has, in rising order.
    pub(crate) fn fractions(&self) -> Vec<f64> {
        let mut fractions: Vec<f64> = self.iter().map(Argument::fraction).chain([0.0]).collect();
        fractions.sort_by(f64::total_cmp);
        fractions.dedup();
        fractions
    }

    /// The rows that it fills in a lookup table: one for each run of values with the same whole part.
    pub(crate) fn lookup_rows(&self) -> usize {
        self.chunk_by(|one, next| one.printed.floor() == next.printed.floor())
            .count()
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    fn expand(&self) -> Vec<Argument> {
        let mut arguments = Vec::with_capacity(self.len);
        for run in &self.runs {
            arguments.extend(run.values().map(|typed| self.argument(typed, run.unit)));
        }
        arguments
    }

    fn argument(&self, typed: f64, unit: &Unit) -> Argument {
        // Each value lies between two ends that were accepted; only a conversion can blur it past one.
        let base = unit
            .to_base(typed, self.molar_mass)
            .clamp(self.bounds[0], self.bounds[1]);
        let shown = if unit == self.unit {
            typed
        } else {
            self.unit.express(base, self.molar_mass)
        };
        Argument {
            shown,
            printed: printed(shown, typed),
            base: base - self.origin,
        }
    }
}

impl Deref for Axis {
    type Target = [Argument];

    fn deref(&self) -> &[Argument] {
        self.expanded.get_or_init(|| self.expand())
    }
}

impl Argument {
    /// What the printed value has over the whole number below it.
    pub(crate) fn fraction(&self) -> f64 {
        decimal::sum(self.printed, -self.printed.floor())
    }
}

impl Run {
    fn single(value: f64, unit: &'static Unit) -> Self {
        Self {
            unit,
            from: value,
            to: value,
            count: 1,
            spread: Spread::Even,
        }
    }

    fn read(node: Node<'_>, scale: Scale<'_>) -> Option<Self> {
        if !node.is_table() {
            return scale
                .read(node, scale.unit)
                .map(|(value, unit)| Self::single(value, unit));
        }
        let keys = RangeKeys::read(node)?;
        let (Some(from), Some(to)) = (keys.from, keys.to) else {
            return node.refuse(messages::no_ends(messages::range_example()));
        };
        let dimension = scale.unit.dimension;
        let unit_of = |end: Node<'_>| parse_quantity(dimension, end.as_str()?).ok()?.1;
        let from_unit = unit_of(from).unwrap_or(scale.unit);
        let to_unit = unit_of(to).unwrap_or(scale.unit);
        if from_unit != to_unit && (unit_of(from).is_none() || unit_of(to).is_none()) {
            return node.refuse(messages::one_unit_in_range());
        }
        let ends = (scale.read(from, scale.unit), scale.read(to, scale.unit));
        let ((from, unit), (mut to, _)) = (ends.0?, ends.1?);
        if to_unit != unit {
            to = unit.express(to_unit.to_base(to, scale.molar_mass), scale.molar_mass);
        }
        let is_logarithmic = keys
            .spacing
            .map_or(Some(false), |spacing| spacing.choice(&SPACINGS))?;
        let (count, spread) = match (keys.step, keys.count) {
            (Some(_), None) if is_logarithmic => {
                return node.refuse(messages::logarithmic_step(messages::range_example()));
            }
            (Some(step), None) => Self::read_step(step, scale, unit, from, to)?,
            (None, Some(_)) if is_logarithmic && from.min(to) <= 0.0 => {
                return node.refuse(messages::logarithmic_ends());
            }
            (None, Some(count)) => {
                let least = if from == to { 1 } else { 2 };
                (
                    count.whole_within(least, limits::AXIS_VALUES)?,
                    if is_logarithmic {
                        Spread::Logarithmic
                    } else {
                        Spread::Even
                    },
                )
            }
            _ => return node.refuse(messages::step_or_count(messages::range_example())),
        };
        Some(Self {
            unit,
            from,
            to,
            count,
            spread,
        })
    }

    fn read_step(
        node: Node<'_>,
        scale: Scale<'_>,
        unit: &Unit,
        from: f64,
        to: f64,
    ) -> Option<(usize, Spread)> {
        let (typed, step_unit) = quantity(node, unit.dimension)?;
        let step = decimal::tidy(
            typed * step_unit.unwrap_or(unit).size(scale.molar_mass) / unit.size(scale.molar_mass),
        );
        if step == 0.0 {
            return node.refuse(messages::zero_step());
        }
        if step < 0.0 && from < to {
            return node.refuse(messages::negative_step());
        }
        let steps = decimal::tidy(decimal::sum(to, -from).abs() / step.abs()).floor();
        if steps >= limits::AXIS_VALUES as f64 {
            return node.refuse(messages::small_step(limits::AXIS_VALUES));
        }
        Some((
            steps as usize + 1,
            Spread::Step(step.abs().copysign(to - from)),
        ))
    }

    fn values(&self) -> impl Iterator<Item = f64> + '_ {
        let (from, to, last) = (self.from, self.to, (self.count - 1) as f64);
        // A spread value is rounded, so that the argument printed is the one evaluated: to six digits,
        // or to as many as keep a thousandth of the interval.
        let digits = |value: f64, interval: f64| {
            (decimal::order(value) - decimal::order(interval) + 4).clamp(6, 15)
        };
        (0..self.count).map(move |index| {
            let value = match self.spread {
                _ if index == 0 => from,
                Spread::Step(step) => decimal::sum(from, index as f64 * step),
                _ if index + 1 == self.count || from == to => to,
                Spread::Even => {
                    let value = decimal::sum(from, (to - from) * index as f64 / last);
                    decimal::round_significant(value, digits(value, (to - from) / last))
                }
                Spread::Logarithmic => {
                    let value = from * libm::pow(to / from, index as f64 / last);
                    decimal::round_significant(
                        value,
                        digits(value, value * libm::log(to / from) / last),
                    )
                }
            };
            value.clamp(from.min(to), from.max(to))
        })
    }
}
