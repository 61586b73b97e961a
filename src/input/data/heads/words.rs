//! Matching the words of a head with the vocabulary.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use super::vocabulary::{self as known, Statistic};
use crate::input::number::SUPERSCRIPTS;
use crate::quantity::{Phase, fold, fold_letters, is_among};

/// The runs of letters in a text, folded.
#[derive(Clone, Default)]
pub(super) struct Words(pub Vec<String>);

fn folded(word: &str) -> String {
    fold_letters(word).collect()
}

/// Whether a folded word is this word of the vocabulary, or has this stem.
fn matches(own: &str, word: &str) -> bool {
    let mut own = own.chars();
    let stem = word.strip_suffix('*');
    fold_letters(stem.unwrap_or(word)).all(|c| own.next() == Some(c))
        && (stem.is_some() || own.next().is_none())
}

pub(super) fn is_listed(own: &str, list: &str) -> bool {
    list.split('|').any(|word| matches(own, word))
}

impl Words {
    pub(super) fn of(text: &str) -> Self {
        let runs = text.split(|c: char| !c.is_alphabetic());
        Self(runs.filter(|run| !run.is_empty()).map(folded).collect())
    }

    /// The place of the longest of `phrases` that the words hold.
    pub(super) fn find(&self, phrases: &str) -> Option<Range<usize>> {
        let place = |phrase: &str| {
            let length = phrase.split(' ').count();
            let is_it = |words: &[String]| {
                words
                    .iter()
                    .zip(phrase.split(' '))
                    .all(|(own, word)| matches(own, word))
            };
            self.0
                .windows(length)
                .position(is_it)
                .map(|start| start..start + length)
        };
        phrases.split('|').filter_map(place).max_by_key(Range::len)
    }

    pub(super) fn has(&self, phrases: &str) -> bool {
        self.find(phrases).is_some()
    }

    /// Removes every one of `phrases`, and says whether there was any.
    pub(super) fn take(&mut self, phrases: &str) -> bool {
        let before = self.0.len();
        while let Some(place) = self.find(phrases) {
            self.0.drain(place);
        }
        self.0.len() < before
    }

    /// Removes the words for a phase, and with `letters` its one-letter names too.
    pub(super) fn take_phase(&mut self, letters: bool) -> Option<Phase> {
        let is_liquid = self.take(known::LIQUID) | (letters && self.take(known::LIQUID_LETTERS));
        let is_vapour = self.take(known::VAPOUR) | (letters && self.take(known::VAPOUR_LETTERS));
        (is_liquid != is_vapour).then_some(if is_liquid { Phase::Liquid } else { Phase::Gas })
    }
}

/// The text without its primes, and the saturated phase that they mark.
pub(in crate::input::data) fn without_primes(text: &str) -> (String, Option<Phase>) {
    let weight = |c: char| match c {
        '′' | '\'' | '’' | 'ʹ' | '`' | '´' => 1,
        '″' | '"' | '”' | 'ʺ' => 2,
        _ => 0,
    };
    let side = match text.chars().map(weight).sum::<usize>() {
        0 => None,
        1 => Some(Phase::SaturatedLiquid),
        _ => Some(Phase::SaturatedVapour),
    };
    (text.replace(|c| weight(c) > 0, "").trim().to_owned(), side)
}

/// The text without the marks of footnotes that end it: `*`, `*)`, `*⁴`, `¹⁾`, `ᵃ`.
pub(in crate::input::data) fn without_footnotes(text: &str) -> &str {
    const SIGNS: [char; 7] = ['*', '†', '‡', 'ᵃ', 'ᵇ', 'ᶜ', 'ᵈ'];
    let text = text.trim_end();
    let unbracketed = text.strip_suffix([')', '⁾']);
    // Other raised digits may belong to a unit, as in «кг/м³¹⁾».
    let is_closing = text.matches(')').count() > text.matches('(').count() || text.ends_with('⁾');
    let numbered = unbracketed
        .filter(|_| is_closing)
        .and_then(|text| text.strip_suffix(SUPERSCRIPTS));
    let signed = unbracketed
        .unwrap_or(text)
        .trim_end_matches(SUPERSCRIPTS)
        .strip_suffix(SIGNS);
    match signed.or(numbered) {
        Some(rest) => rest.trim_end_matches(SIGNS).trim_end(),
        None => text,
    }
}

/// The phase that a whole cell names. `letters` lets one letter do.
pub(crate) fn phase_named(text: &str, letters: bool) -> Option<Phase> {
    /// In bytes.
    const LONGEST: usize = 60;
    if text.len() > LONGEST {
        return None;
    }
    if let Some(phase) = Phase::from_name(text) {
        return Some(phase);
    }
    // Alone, these name the liquid and the vapour.
    if is_among(text, "subcooled") {
        return Some(Phase::Liquid);
    }
    if is_among(text, "superheated") {
        return Some(Phase::Gas);
    }
    let (bare, side) = without_primes(text);
    let mut words = Words::of(&bare);
    let (is_saturated, phase) = (words.take(known::SATURATED), words.take_phase(letters));
    words.take(
        "phase|фаза|перегрет*|superheated|subcooled|compressed|supercritical|сухой|кипящ*|ая",
    );
    match phase {
        _ if !words.0.is_empty() => None,
        Some(phase) if is_saturated => Some(phase.saturated()),
        _ => phase.or(side.filter(|_| letters)),
    }
}

/// Whether a cell says that there is no value: a dash, NaN, an error of a formula.
pub(crate) fn is_no_value(text: &str) -> bool {
    let bare = text.trim_end_matches(['*', '′', '″', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '\u{a0}', ' ']);
    let is_dash = bare.chars().all(|c| "-–—−".contains(c));
    let is_error = bare.starts_with('#') && bare.len() > 3 && !bare.contains(' ');
    is_dash || is_error || bare.len() < 24 && is_among(bare, known::NO_VALUE)
}

/// What a cell such as "mean" says of the row that it begins.
pub(in crate::input::data) fn statistic(text: &str) -> Option<Statistic> {
    static BY_NAME: LazyLock<HashMap<String, Statistic>> = LazyLock::new(|| {
        let names = |(kind, names): (Statistic, &'static str)| {
            names.split('|').map(move |name| (fold(name), kind))
        };
        known::STATISTICS.into_iter().flat_map(names).collect()
    });
    let name = (text.len() < 60).then(|| fold(text.trim_end_matches(':')))?;
    BY_NAME.get(&name).copied()
}
