//! Finding the unit in a head, and the power of ten that may go with it.

use std::ops::Range;

use crate::input::number::{SUPERSCRIPTS, without_absolute};
use crate::quantity::{Dimension, Property, Unit, is_among};

const TIMES: [char; 7] = ['·', '⋅', '∙', '×', '*', 'x', 'х'];

/// The unit that the text is; a percent sign counts as none.
fn named(text: &str) -> Option<&'static Unit> {
    Unit::named(text).or_else(|| Unit::named(without_absolute(text)))
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    inside('[', ']')
        .or_else(|| inside('(', ')'))
        .unwrap_or(text)
        .trim()
}

/// Whether the whole text is a unit or a percent sign.
pub(in crate::input::data) fn is_unit(text: &str) -> bool {
    let text = unbracketed(text);
    text == "%" || !text.is_empty() && unit_with_factor(text).is_some()
}

/// A unit that may begin with a power of ten, as in `10⁻³ Па·с`.
pub(in crate::input::data) fn unit_with_factor(text: &str) -> Option<&'static Unit> {
    match find_power(text) {
        Some((place, power)) if place.start == 0 => {
            named(unbracketed(text[place.end..].trim_start_matches(TIMES)))?.times_ten_to(power)
        }
        _ => named(text),
    }
}

/// The place of the longest unit, or percent sign, that punctuation or a space sets apart.
pub(super) fn find(text: &str) -> Option<Range<usize>> {
    let first_mark = text.find([',', '(', '[']).unwrap_or(text.len());
    let first_slash = text.find('/');
    let starts = text.char_indices().filter_map(|(at, c)| match c {
        ',' | '(' | '[' | ';' => Some(at + 1),
        // Within a unit these would cut off its tail, and make another unit of that.
        ' ' | '_' if at < first_mark && first_slash.is_none_or(|slash| at < slash) => Some(at + 1),
        '/' if at < first_mark && first_slash == Some(at) => Some(at + 1),
        '°' | '%' if at < first_mark => Some(at),
        _ => None,
    });
    let ends: Vec<usize> = text
        .match_indices([',', ';', '(', ')', '[', ']'])
        .map(|(at, _)| at)
        .chain([text.len()])
        .collect();
    let places = starts.flat_map(|start| {
        ends.iter()
            .filter(move |end| **end > start)
            .map(move |end| start..*end)
    });
    let is_whole = |place: &Range<usize>| {
        let (inside, after) = (&text[place.clone()], &text[place.end..]);
        let is_balanced = inside.matches(['(', '[']).count() == inside.matches([')', ']']).count();
        let is_cut = inside.trim_end().ends_with('/')
            || after.starts_with(')')
                && text[..place.start].ends_with("/(")
                && place.start > first_slash.unwrap_or(0) + 2;
        // In "Mean Cp (kJ/kg-K)", Cp is no centipoise.
        let first_word = inside.trim().split_once(' ').map(|(first, _)| first);
        let has_symbol = first_word.is_some_and(|word| is_among(word, "cp"));
        is_balanced && !is_cut && !has_symbol && !is_subject(text, place) && is_unit(inside)
    };
    let weight = |place: &Range<usize>| {
        let inside = unbracketed(&text[place.clone()]);
        // A repeat numbered 1 is not the unit 1.
        if named(inside).is_some_and(|unit| unit.dimension == Dimension::One) {
            0
        } else {
            inside.chars().count()
        }
    };
    places.filter(is_whole).max_by_key(weight)
}

/// Whether a sign of uncertainty leads to this place, and a property stands there: in `u_cp [%]`, cp is no centipoise.
fn is_subject(text: &str, place: &Range<usize>) -> bool {
    let has_more = text[place.end..].contains(|c: char| c == '%' || c.is_alphabetic());
    let is_after_sign = match &text[..place.start] {
        "u_" | "U_" | "limit_" => true,
        "u(" | "U(" | "u " | "U " | "δ " | "Δ " => has_more,
        _ => false,
    };
    is_after_sign && Property::from_name(text[place.clone()].trim()).is_some()
}

pub(super) fn text_at<'a>(text: &'a str, place: &Range<usize>) -> &'a str {
    unbracketed(&text[place.clone()])
}

/// The place and the power of 10³, 10^-3, 10 -3, 1e-3 or 1000; or of 103 after a sign of
/// multiplication, where pasting has lowered the exponent.
pub(super) fn find_power(text: &str) -> Option<(Range<usize>, i32)> {
    let candidates = ["10", "1e", "1E"]
        .into_iter()
        .flat_map(|lead| text.match_indices(lead));
    candidates.into_iter().find_map(|(start, lead)| {
        let (before, after) = (&text[..start], &text[start + 2..]);
        if before.ends_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let is_multiplied = before.trim_end().ends_with(TIMES);
        let spaced = if is_multiplied {
            after.trim_start()
        } else {
            after
        };
        let tail = spaced.trim_start_matches(['^', '{']);
        let rest = tail.trim_start_matches(|c: char| c.is_numeric() || "-−–⁻+⁺".contains(c));
        let exponent = &tail[..tail.len() - rest.len()];
        let is_marked = lead != "10"
            || tail.len() < spaced.len()
            || exponent.starts_with(|c: char| !c.is_ascii_digit());
        let power = if !is_marked && exponent.bytes().all(|digit| digit == b'0') {
            let leads_symbol =
                start == 0 && !exponent.is_empty() && !rest.trim_start().starts_with('/');
            let is_factor = is_multiplied || before.trim_end().ends_with('/') || leads_symbol;
            is_factor.then_some(1 + exponent.len() as i32)?
        } else {
            lowered(exponent)
                .parse()
                .ok()
                .filter(|_| is_marked || is_multiplied)?
        };
        let end = text.len() - rest.trim_start_matches('}').len();
        (-24..=24).contains(&power).then_some((start..end, power))
    })
}

/// Whether a number multiplies or divides the symbol, as in `ρ·2`.
pub(super) fn has_factor(name: &str) -> bool {
    let mut signs = name.match_indices(['·', '⋅', '∙', '×', '*', '/']);
    signs.any(|(at, sign)| {
        name[at + sign.len()..]
            .trim_start()
            .starts_with(|c: char| c.is_ascii_digit())
    })
}

fn lowered(exponent: &str) -> String {
    let lower = |c: char| match SUPERSCRIPTS.iter().position(|raised| *raised == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None if "−–⁻".contains(c) => '-',
        None if c == '⁺' => '+',
        None => c,
    };
    exponent.chars().map(lower).collect()
}

/// The name without the factor on its symbol, and that power: `η·10³` and `10³η` give 3.
pub(super) fn without_factor(name: &str) -> (String, i32) {
    match find_power(name) {
        Some((place, power)) => {
            let before = name[..place.start].trim_end();
            let is_divisor = before.ends_with('/');
            let before = before.trim_end_matches(TIMES).trim_end_matches('/');
            (
                format!("{before} {}", name[place.end..].trim_start_matches(TIMES)),
                if is_divisor { -power } else { power },
            )
        }
        None => (name.to_owned(), 0),
    }
}
