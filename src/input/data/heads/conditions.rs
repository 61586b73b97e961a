//! A T, p or ρ that words state for many cells: `T = 300 K`, «при 20 °C», `isobar 1 bar`.

use std::ops::Range;

use super::parts::without_uncertainty_sign;
use super::words::Words;
use super::{name, vocabulary as known};
use crate::input::data::Given;
use crate::input::number::{leading_number, mentions_gauge};
use crate::quantity::{Dimension, Property, Unit, is_among};

/// In bytes. A longer text is prose, not a heading.
const LONGEST: usize = 400;
/// As «мм рт. ст.».
const WORDS_IN_UNIT: usize = 3;

/// The conditions that the text states, and the text without them.
pub(in crate::input::data) fn take(text: &str) -> (Vec<Given>, String) {
    let (mut found, mut rest, mut done) = (Vec::<Given>::new(), String::new(), 0);
    let is_plain = text.len() <= LONGEST && !mentions_gauge(text);
    for (at, _) in text
        .char_indices()
        .filter(|(at, c)| is_plain && starts_number(text, *at, *c))
    {
        if let Some((given, place)) = (at >= done).then(|| condition_at(text, done, at)).flatten() {
            rest += &text[done..place.start];
            done = place.end;
            found.push(given);
        }
    }
    // Two temperatures in one line are a range or a list, not a condition.
    let is_repeated = |given: &Given| {
        found
            .iter()
            .filter(|other| other.property == given.property)
            .count()
            > 1
    };
    if found.iter().any(is_repeated) {
        return (Vec::new(), text.to_owned());
    }
    (found, rest + &text[done..])
}

fn starts_number(text: &str, at: usize, c: char) -> bool {
    let is_apart = at == 0 || text[..at].ends_with([' ', '=', ':', '(', '\u{a0}']);
    is_apart && (c.is_ascii_digit() || "-−–+".contains(c))
}

/// The condition whose number starts at `at`, and its place with the words that lead to it.
fn condition_at(text: &str, from: usize, at: usize) -> Option<(Given, Range<usize>)> {
    let (number, after) = leading_number(&text[at..])?;
    let (unit, length) = leading_unit(after)?;
    let lead = Words::of(&text[..at]);
    // Beside the humidity, a temperature is the room's, unless the words say "at".
    let is_weather = Words::of(text).has(known::HUMIDITY) && !lead.has(known::CONDITION_LEADS);
    if is_weather || lead.has(known::QUALIFIERS) || lead.has(known::SURROUNDINGS) {
        return None;
    }
    let property = match unit.dimension {
        Dimension::Temperature => Property::Temperature,
        Dimension::Pressure => Property::Pressure,
        Dimension::Density => Property::Density,
        _ => return None,
    };
    let end = text.len() - after.len() + length;
    let before = text[from..at].trim_end();
    let bare = before.trim_end_matches(['=', ':']).trim_end();
    // `U(t) = 0,5 °C` states an uncertainty, and no temperature.
    let symbol = bare.rsplit(' ').next().unwrap_or_default();
    if without_uncertainty_sign(symbol, Some(unit)).1.is_some() {
        return None;
    }
    let mut start = bare.len();
    // The name, and then a word such as "at", belong to the condition.
    let is_name = |word: &str| super::named_property(word) == Some(property);
    let is_lead = |word: &str| {
        Words::of(word).has(known::CONDITION_LEADS) || from > 0 && matches!(word, "и" | "and")
    };
    for belongs in [&is_name as &dyn Fn(&str) -> bool, &is_lead] {
        let words = bare[..start].trim_end();
        let last = words
            .rfind([' ', '(', ',', ';'])
            .map_or(0, |space| space + 1);
        if belongs(&words[last..]) && (property != Property::Density || bare.len() < before.len()) {
            start = last;
        }
    }
    let stands_alone =
        (bare.is_empty() || bare.ends_with(['(', ',', ';'])) && property.is_argument();
    (start < bare.len() || stands_alone).then_some((
        Given {
            property,
            number,
            unit,
        },
        from + start..end,
    ))
}

/// The one unit that a title gives a property, as «Плотность этанола, г/см³» does.
pub(in crate::input::data) fn unit_in(title: &str, property: Property) -> Option<&'static Unit> {
    let is_named = name::best(&Words::of(title), Some(property.dimension()))
        .is_some_and(|found| found.property == property);
    // A title that says "at 5 MPa" does not give the unit of a column of pressures.
    if title.len() > LONGEST || property.is_argument() && !is_named {
        return None;
    }
    let mut found: Vec<&'static Unit> = Vec::new();
    let mut done = 0;
    for (at, mark) in title.match_indices([' ', ',', '(', '[']) {
        let rest = &title[at + mark.len()..];
        let is_word = |length: usize| is_among(&rest[..length], "at|c|k|f");
        if let Some((unit, length)) = leading_unit(rest).filter(|_| at >= done) {
            let follows_number = title[..at]
                .trim_end()
                .ends_with(|c: char| c.is_ascii_digit())
                && mark == " ";
            if unit.dimension == property.dimension() && !follows_number && !is_word(length) {
                found.push(unit);
            }
            done = at + mark.len() + length;
        }
    }
    found.dedup();
    found.pop().filter(|_| found.is_empty())
}

/// The unit that begins the text, and the bytes that it takes.
fn leading_unit(text: &str) -> Option<(&'static Unit, usize)> {
    let mut depth = 0;
    let is_end = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth < 0 || ",;]*′″".contains(c)
    };
    let end = text.find(is_end).unwrap_or(text.len());
    let ends = text[..end]
        .match_indices(' ')
        .map(|(at, _)| at)
        .filter(|at| *at > 0)
        .chain([end]);
    let ends: Vec<usize> = ends.take(WORDS_IN_UNIT).collect();
    ends.into_iter()
        .rev()
        .find_map(|end| Some((Unit::named(text[..end].trim())?, end)))
}
