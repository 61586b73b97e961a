//! Which property the words of a head name.

use super::vocabulary as known;
use super::words::{Words, is_listed};
use crate::quantity::{Dimension, Phase, Property};

/// A property that the words may name, and the words that are left.
#[derive(Clone)]
pub(super) struct Match {
    pub property: Property,
    pub rest: Words,
    /// Whether a symbol names it, not a word.
    pub symbol: Option<String>,
    pub rank: usize,
}

/// The best match among properties of this dimension, or among all.
pub(super) fn best(words: &Words, dimension: Option<Dimension>) -> Option<Match> {
    let fitting = Property::of_pure_fluid()
        .filter(|property| dimension.is_none_or(|own| own == property.dimension()));
    let matches = fitting.flat_map(|property| {
        let [names, symbols] = property.in_heads();
        [
            by_name(words, property, names),
            by_symbol(words, property, symbols),
        ]
    });
    // The first of equals is wanted, as c_v in "heat capacity at constant volume", and `max_by_key` gives the last.
    matches.flatten().rev().max_by_key(|found| found.rank)
}

fn by_name(words: &Words, property: Property, names: &str) -> Option<Match> {
    let place = words.find(names)?;
    let mut rest = words.clone();
    let rank = 2 * rest.0.drain(place).len();
    Some(Match {
        property,
        rest,
        symbol: None,
        rank,
    })
}

/// A symbol may be one word, two as in `c_p`, or the start of one that ends in an index.
fn by_symbol(words: &Words, property: Property, symbols: &str) -> Option<Match> {
    let words = &words.0;
    let found = |place: std::ops::Range<usize>, symbol: &str, index: Option<&str>| {
        let mut rest = words.clone();
        rest.splice(place.clone(), index.map(str::to_owned));
        // "Теплоемкость cv" is c_v, and "Volume (v)" is still a volume.
        let rank = if symbol.chars().count() > 1 && index.is_none() {
            3
        } else {
            usize::from(place.start == 0 && index.is_none())
        };
        Match {
            property,
            rest: Words(rest),
            symbol: Some(symbol.to_owned()),
            rank,
        }
    };
    let pair = words
        .windows(2)
        .map(|pair| pair.concat())
        .enumerate()
        .find(|(_, joined)| is_listed(joined, symbols));
    if let Some((at, joined)) = pair {
        return Some(found(at..at + 2, &joined, None));
    }
    words.iter().enumerate().find_map(|(at, word)| {
        if is_listed(word, symbols) {
            return Some(found(at..at + 1, word, None));
        }
        let mut cuts = word
            .char_indices()
            .skip(1)
            .map(|(cut, _)| word.split_at(cut));
        let (symbol, index) =
            cuts.find(|(symbol, index)| is_listed(symbol, symbols) && is_index(index, property))?;
        Some(found(at..at + 1, symbol, Some(index)))
    })
}

fn is_index(index: &str, property: Property) -> bool {
    let lists = [
        known::HARMLESS,
        known::LIQUID,
        known::VAPOUR,
        known::SATURATED,
        known::LIQUID_LETTERS,
        known::VAPOUR_LETTERS,
    ];
    lists.iter().any(|list| is_listed(index, list))
        || property.is_argument() && is_listed(index, known::SATURATED_LETTERS)
}

impl Match {
    /// Takes off the rest what it says of the phase: which one, and whether it is saturated.
    pub(super) fn take_phase(&mut self) -> (Option<Phase>, bool) {
        // In "Specific volume v", the letter is the symbol again.
        let [names, symbols] = self.property.in_heads();
        if self.symbol.is_some() {
            self.rest.take(names);
        } else if self.property != Property::SpecificVolume {
            self.rest.take(symbols);
        }
        let is_indexed = self.property.is_argument() && self.rest.take(known::SATURATED_LETTERS);
        let is_saturated = self.rest.take(known::SATURATED) | is_indexed;
        (self.rest.take_phase(true), is_saturated)
    }
}
