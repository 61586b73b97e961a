//! Finding a unit by its spelling, and making those that the table lacks.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use super::product::Product;
use super::{Dimension, UNITS, Unit};
use crate::quantity::{Language, decimal, fold_letters, is_among};

/// In bytes.
const LONGEST_SPELLING: usize = 48;
/// A made unit lives as long as the program, so a hostile file must not make them without end.
const MOST_MADE_UNITS: usize = 10_000;

/// A unit's spelling without case, script, brackets and multiplication signs.
fn fold_unit(text: &str) -> String {
    let mut folded = String::new();
    for c in fold_letters(text) {
        match c {
            'μ' => folded.push('u'),
            '¹' => folded.push('1'),
            '²' => folded.push('2'),
            '³' => folded.push('3'),
            '⁻' | '−' | '–' | '—' => folded.push('-'),
            'º' | '˚' | '⁰' => folded.push('°'),
            '℃' => folded.push_str("°c"),
            '℉' => folded.push_str("°f"),
            // "W/m/K" is "W/(m K)".
            '/' if folded.contains('/') => {}
            '·' | '⋅' | '∙' | '•' | '×' | '*' | '.' | '(' | ')' | '^' | '{' | '}' => {}
            c if c.is_whitespace() => {}
            c => folded.push(c),
        }
    }
    folded
}

static BY_SPELLING: LazyLock<HashMap<String, &Unit>> = LazyLock::new(|| {
    let mut units = HashMap::new();
    for unit in UNITS {
        units.extend(unit.spellings().map(|spelling| (fold_unit(spelling), unit)));
    }
    units
});

/// Whether a small m stands before a capital P: "mPa" is not "MPa", though "mpa" and "MPA" are.
fn is_millipascal(text: &str) -> bool {
    let mut letters = text.chars().filter(|c| c.is_alphabetic());
    matches!(
        (letters.next(), letters.next()),
        (Some('m' | 'м'), Some('P' | 'П' | 'Р'))
    )
}

impl Unit {
    /// The unit of any dimension that is spelt so.
    pub(crate) fn named(text: &str) -> Option<&'static Self> {
        if text.len() > LONGEST_SPELLING {
            return None;
        }
        let listed = BY_SPELLING.get(&fold_unit(text)).copied();
        let depends_on_case = listed.is_some_and(|unit| match unit.name {
            "MPa" | "1/MPa" => is_millipascal(text),
            "hPa" => text.contains('Г'),
            _ => false,
        });
        if listed.is_some() && !depends_on_case {
            return listed;
        }
        let product = Product::parse(text)?;
        // Within a product a degree is a difference. Alone it is a scale, which may have its own zero.
        if let Some(scale) = product
            .lone_symbol()
            .filter(|symbol| matches!(*symbol, "°C" | "°F"))
        {
            return BY_SPELLING.get(&fold_unit(scale)).copied();
        }
        if is_among(text.trim_end_matches('.'), "град|deg|grad") {
            return None;
        }
        let size = product.size_in_si() / product.dimension.base_in_si();
        let labels = [Language::English, Language::Russian].map(|language| product.label(language));
        made(product.dimension, size, product.molar_power(), labels)
    }

    pub(crate) fn find(dimension: Dimension, text: &str) -> Option<&'static Self> {
        Self::named(text).filter(|unit| unit.dimension == dimension)
    }

    /// This unit times 10^`power`. A scale with an offset has no multiples.
    pub(crate) fn times_ten_to(&'static self, power: i32) -> Option<&'static Self> {
        if power == 0 {
            return Some(self);
        }
        let labels = [self.english, self.russian].map(|label| {
            let power = power.to_string().replace('-', "−");
            format!("10^{{{power}}} {label}").trim_end().to_owned()
        });
        let size = self.size * decimal::power_of_ten(power);
        made(self.dimension, size, self.molar, labels).filter(|_| !self.has_offset())
    }

    pub(super) fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.name, self.english, self.russian]
            .into_iter()
            .chain(self.aliases.split('|'))
            .filter(|spelling| !spelling.is_empty())
    }
}

/// The listed unit of this size, or else a new one with these English and Russian labels.
///
/// It counts from absolute zero: °R has the size of °F, and is not °F.
fn made(dimension: Dimension, size: f64, molar: i32, labels: [String; 2]) -> Option<&'static Unit> {
    static MADE: LazyLock<Mutex<HashMap<String, &Unit>>> = LazyLock::new(Mutex::default);
    let size = decimal::round_significant(size, 15);
    let listed = Unit::of(dimension)
        .filter(|unit| !unit.has_offset())
        .find(|unit| unit.molar == molar && (unit.size / size - 1.0).abs() < 1e-13);
    if listed.is_some() {
        return listed;
    }
    let [english, russian] = labels;
    let name = ascii_name(&english);
    let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
    if !made.contains_key(&name) && made.len() < MOST_MADE_UNITS && molar.abs() <= 1 {
        let names = [name.clone(), english, russian, String::new()].map(|name| &*name.leak());
        let unit = Box::new(super::unit(dimension, size, molar, names));
        made.insert(name.clone(), Box::leak(unit));
    }
    made.get(&name).copied()
}

fn ascii_name(label: &str) -> String {
    let name = label.replace("10^{", "1e").replace(['^', '{', '}'], "");
    let name = name.replace('·', " ").replace('−', "-");
    name.replace('µ', "u").replace('°', "deg")
}
