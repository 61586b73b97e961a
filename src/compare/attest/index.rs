//! Finds the states of a set that a row of an answer may be about.

use std::cmp::Ordering;

use super::offers::Offer;
use super::set::{AskedState, QuestionSet};
use crate::quantity::Property;
use crate::state::Pair;

/// An input that is printed to six significant digits in any unit is within this share of itself.
const REACH: f64 = 5e-6;
/// Inputs that differ by less than this share are the same but for the rounding of the arithmetic.
const SAME: f64 = 1e-12;
/// A row that names no saturated phase is taken for one only if its T and p are within this share of the line's.
const NEAR_LINE: f64 = 1e-2;

/// The inputs of a state, of which the third is zero if it has two; and its place in the set.
type Entry = ([f64; 3], usize);

pub(super) struct Index<'s> {
    pub set: &'s QuestionSet,
    /// For each pair that the set has, and each measure of a solution, its states in the rising order of their inputs.
    pairs: Vec<(Pair, Option<Property>, Vec<Entry>)>,
}

/// The magnitude that `REACH` is multiplied by. It has a floor for a quality or an enthalpy, which may be zero.
fn scale(property: Property, value: f64) -> f64 {
    if property.has_origin() || property == Property::Quality || property.is_of_composition() {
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
        let of_solution = Property::MEASURES.map(|own| (Pair::TemperaturePressure, Some(own)));
        for (pair, measure) in Pair::ALL
            .map(|own| (own, None))
            .into_iter()
            .chain(of_solution)
        {
            let mut entries: Vec<Entry> = Vec::new();
            for (place, AskedState { inputs, .. }) in set.states.iter().enumerate() {
                let (own, third) = inputs.composition.unzip();
                if (inputs.pair, own) == (pair, measure) {
                    entries.push((
                        [inputs.values[0], inputs.values[1], third.unwrap_or(0.0)],
                        place,
                    ));
                }
            }
            entries.sort_by(|(one, _), (other, _)| {
                let by_slot = one
                    .iter()
                    .zip(other)
                    .map(|(one, other)| one.total_cmp(other));
                by_slot.fold(Ordering::Equal, Ordering::then)
            });
            pairs.extend((!entries.is_empty()).then_some((pair, measure, entries)));
        }
        Self { set, pairs }
    }

    /// The nearest states whose inputs the offer has. There are several if it is complete enough to fit several pairs.
    pub(super) fn candidates(&self, offer: &Offer) -> Vec<usize> {
        let mut all = Vec::new();
        for (pair, measure, entries) in &self.pairs {
            let properties = pair.properties();
            let Some(first) = offer.known(properties[0]) else {
                continue;
            };
            if let Some(measure) = *measure {
                let pressure = offer
                    .known(Property::Pressure)
                    .or(self.set.fluid.usual_pressure());
                if let Some((p, third)) = pressure.zip(offer.known(measure)) {
                    all.extend(nearest(
                        entries,
                        &[(properties[0], first), (properties[1], p), (measure, third)],
                    ));
                }
                continue;
            }
            let at =
                |second: f64| nearest(entries, &[(properties[0], first), (properties[1], second)]);
            match offer.known(properties[1]) {
                Some(second) if !(pair.is_saturation() && offer.is_of_either_side()) => {
                    all.extend(at(second))
                }
                _ if pair.is_saturation() => {
                    let sides = [0.0, 1.0].map(at);
                    let is_on_line =
                        |state: &usize| offer.is_of_either_side() || self.is_near(offer, *state);
                    all.extend(sides.into_iter().flatten().filter(is_on_line));
                }
                _ => {}
            }
        }
        // A row of a solution's answers may fit states of several measures. The set's first is then tried first.
        if self.set.fluid.solution().is_some() {
            all.sort_unstable();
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

fn nearest(entries: &[Entry], given: &[(Property, f64)]) -> Vec<usize> {
    // Entries that share one input are in the order of the next.
    let mut runs = vec![entries];
    for (slot, &(property, value)) in given.iter().enumerate() {
        let near = runs
            .into_iter()
            .map(|run| within(run, slot, property, value));
        runs = near
            .flat_map(|run| run.chunk_by(move |(one, _), (next, _)| one[slot] == next[slot]))
            .collect();
    }
    let near = runs.iter().copied().flatten();
    let distance = |own: &[f64; 3]| -> f64 {
        // `max` makes the distance zero between two zeros.
        let along = |(own, &(property, value)): (&f64, &(Property, f64))| {
            ((own - value).abs() / scale(property, value)).max(0.0)
        };
        own.iter().zip(given).map(along).sum()
    };
    let least = near
        .clone()
        .map(|(own, _)| distance(own))
        .fold(f64::INFINITY, f64::min);
    let closest = near.filter(|(own, _)| distance(own) <= least + SAME);
    closest.map(|(_, place)| *place).collect()
}
