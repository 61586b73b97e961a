//! What a head says of the coverage of an uncertainty: «(k = 2, P = 0,95)», «стандартная».

use super::vocabulary as known;
use super::words::Words;
use crate::input::number::leading_number;

/// The coverage factor of the program's own uncertainties, and its probability in percent.
const USUAL_FACTOR: f64 = 2.0;
const ROUND_PROBABILITY: f64 = 95.0;
const USUAL_PROBABILITY: std::ops::RangeInclusive<f64> = ROUND_PROBABILITY..=95.5;
/// Student's factors for very few readings are no coverage that the program can convert.
const KNOWN_FACTORS: std::ops::RangeInclusive<f64> = 1.0..=4.0;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::input::data) enum Coverage {
    Usual,
    /// A coverage factor other than the usual one.
    Factor(f64),
    /// Another probability, with no factor to convert by.
    Unknown,
}

impl Coverage {
    /// What brings an uncertainty to the usual coverage.
    pub(in crate::input::data) fn multiplier(self) -> Option<f64> {
        match self {
            Self::Usual => Some(1.0),
            Self::Factor(factor) => Some(USUAL_FACTOR / factor),
            Self::Unknown => None,
        }
    }

    /// That which the words of a head give, with no remark in figures.
    pub(super) fn of_words(words: &Words) -> Self {
        match words.has(known::STANDARD) && !words.has("расширен*|expanded") {
            true => Self::Factor(1.0),
            false => Self::Usual,
        }
    }
}

/// The coverage that a remark gives, in brackets or at the end of the head, and the head without it.
pub(super) fn take(head: &str) -> Option<(Coverage, String)> {
    let in_brackets = head.match_indices('(').find_map(|(at, _)| {
        let (inside, after) = head[at + 1..].split_once(')')?;
        Some((of_remark(inside)?, head[..at].trim_end().to_owned() + after))
    });
    in_brackets.or_else(|| {
        let mut marks = head
            .match_indices([',', ' '])
            .filter(|(at, _)| head[*at..].contains('='));
        marks.find_map(|(at, _)| Some((of_remark(&head[at..])?, head[..at].to_owned())))
    })
}

/// None unless the whole remark is a factor, a probability, or both.
fn of_remark(remark: &str) -> Option<Coverage> {
    let remark = remark.to_lowercase();
    let is_divider = |c: char| c.is_whitespace() || ",;".contains(c);
    let mut rest = remark
        .trim_start_matches(is_divider)
        .trim_start_matches("при ");
    let (mut factor, mut percent) = (None, None);
    while !rest.is_empty() {
        let (name, figure) = match rest.split_once('=') {
            Some((name, figure)) if !name.contains(char::is_numeric) => (name.trim(), figure),
            _ => ("", rest),
        };
        let (number, after) = leading_number(figure.trim_start())?;
        let past_percent = after.trim_start().strip_prefix('%');
        match (name, past_percent) {
            ("k" | "к", None) => factor = Some(number.value),
            ("p" | "р" | "", Some(_)) if number.value > 50.0 => percent = Some(number.value),
            ("p" | "р", None) if (0.5..1.0).contains(&number.value) => {
                percent = Some(100.0 * number.value)
            }
            _ => return None,
        }
        rest = past_percent.unwrap_or(after).trim_start_matches(is_divider);
    }
    Some(match factor {
        Some(USUAL_FACTOR) => Coverage::Usual,
        Some(factor) if KNOWN_FACTORS.contains(&factor) => Coverage::Factor(factor),
        None if percent? == ROUND_PROBABILITY => Coverage::Usual,
        // A bare «95,5 %» may be the strength of a spirit.
        None if remark.contains('=') && USUAL_PROBABILITY.contains(&percent?) => Coverage::Usual,
        _ => Coverage::Unknown,
    })
}

/// By the GUM, `u(t)` is a standard uncertainty, but many write it for the expanded one.
pub(crate) fn may_be_standard_uncertainty(head: &str) -> bool {
    head.trim_start().starts_with("u(") && take(head).is_none()
}
