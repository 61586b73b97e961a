//! Finds the states of a set that a row of an answer may be about.

use super::offers::Offer;
use super::set::QuestionSet;
use crate::quantity::Property;
use crate::state::Pair;

/// An input that is printed to six significant digits in any unit is within this share of itself.
const REACH: f64 = 5e-6;
/// Inputs that differ by less than this share are the same but for the rounding of the arithmetic.
const SAME: f64 = 1e-12;
/// A row that names no saturated phase is taken for one only if its T and p are within this share of the line's.
const NEAR_LINE: f64 = 1e-2;

/// The two inputs of a state, and its place in the set.
type Entry = ([f64; 2], usize);

pub(super) struct Index<'s> {
    pub set: &'s QuestionSet,
    /// For each pair that the set has, its states in the rising order of their inputs.
    pairs: Vec<(Pair, Vec<Entry>)>,
}

/// That of which the reach is a share. A quality or an enthalpy may be zero without being exact.
fn scale(property: Property, value: f64) -> f64 {
    if property.has_origin() || property == Property::Quality {
        value.abs().max(1.0)
    } else {
        value.abs()
    }
}

/// The entries whose input in this slot is within reach. They are in its order.
fn within(entries: &[Entry], slot: usize, property: Property, value: f64) -> &[Entry] {
    let reach = REACH * scale(property, value);
    let start = entries.partition_point(|(own, _)| own[slot] < value - reach);
    let length = entries[start..].partition_point(|(own, _)| own[slot] <= value + reach);
    &entries[start..start + length]
}

impl<'s> Index<'s> {
    pub(super) fn of(set: &'s QuestionSet) -> Self {
        let mut pairs = Vec::new();
        for pair in Pair::ALL {
            let states = set.states.iter().enumerate();
            let of_pair = states.filter(|(_, state)| state.inputs.pair == pair);
            let mut entries: Vec<_> = of_pair
                .map(|(place, state)| (state.inputs.values, place))
                .collect();
            entries.sort_by(|(one, _), (other, _)| {
                one[0]
                    .total_cmp(&other[0])
                    .then(one[1].total_cmp(&other[1]))
            });
            pairs.extend((!entries.is_empty()).then_some((pair, entries)));
        }
        Self { set, pairs }
    }

    /// The nearest states whose two inputs the offer has. There are several if it is complete enough to fit several pairs.
    pub(super) fn candidates(&self, offer: &Offer) -> Vec<usize> {
        let mut all = Vec::new();
        for (pair, entries) in &self.pairs {
            let properties = pair.properties();
            let Some(first) = offer.known(properties[0]) else {
                continue;
            };
            match offer.known(properties[1]) {
                Some(second) if !(pair.is_saturation() && offer.is_of_either_side()) => {
                    all.extend(nearest(entries, properties, [first, second]))
                }
                _ if pair.is_saturation() => {
                    let sides =
                        [0.0, 1.0].map(|quality| nearest(entries, properties, [first, quality]));
                    let is_on_line =
                        |state: &usize| offer.is_of_either_side() || self.is_near(offer, *state);
                    all.extend(sides.into_iter().flatten().filter(is_on_line));
                }
                _ => {}
            }
        }
        all
    }

    fn is_near(&self, offer: &Offer, state: usize) -> bool {
        let mut arguments = Property::ARGUMENTS
            .into_iter()
            .zip(self.set.states[state].arguments);
        arguments.all(|(argument, own)| {
            offer
                .known(argument)
                .is_some_and(|value| (value - own).abs() <= NEAR_LINE * own)
        })
    }
}

fn nearest(entries: &[Entry], properties: [Property; 2], values: [f64; 2]) -> Vec<usize> {
    let by_first = within(entries, 0, properties[0], values[0]);
    let runs = by_first.chunk_by(|(one, _), (next, _)| one[0] == next[0]);
    let near = runs.flat_map(|run| within(run, 1, properties[1], values[1]));
    let distance = |own: &[f64; 2]| {
        // `max` makes the distance zero between two zeros.
        let along = |slot: usize| {
            ((own[slot] - values[slot]).abs() / scale(properties[slot], values[slot])).max(0.0)
        };
        along(0) + along(1)
    };
    let least = near
        .clone()
        .map(|(own, _)| distance(own))
        .fold(f64::INFINITY, f64::min);
    let closest = near.filter(|(own, _)| distance(own) <= least + SAME);
    closest.map(|(_, place)| *place).collect()
}
