//! Finding a unit by its spelling, and making those that the table lacks.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use super::product::Product;
use super::{Dimension, Unit};
use crate::quantity::{Language, decimal, is_among};

/// In bytes.
const LONGEST_SPELLING: usize = 48;
/// A made unit lives as long as the program, so a hostile file must not make them without end.
const MOST_MADE_UNITS: usize = 10_000;

impl Unit {
    /// The unit of any dimension that is spelt so.
    pub(crate) fn named(text: &str) -> Option<&'static Self> {
        Self::read(text, None)
    }

    pub(crate) fn find(dimension: Dimension, text: &str) -> Option<&'static Self> {
        if dimension.is_share() {
            return Some(Self::base(dimension)).filter(|_| spells_share(dimension, text));
        }
        Self::read(text, Some(dimension))
    }

    fn read(text: &str, wanted: Option<Dimension>) -> Option<&'static Self> {
        let text = Some(text).filter(|text| text.len() <= LONGEST_SPELLING)?;
        let product =
            Product::readings(text).find(|own| wanted.is_none_or(|one| one == own.dimension))?;
        product.offered().or_else(|| {
            let labels =
                [Language::English, Language::Russian].map(|language| product.label(language));
            made(
                product.dimension,
                product.size(),
                product.molar_power(),
                labels,
            )
        })
    }

    /// The one of the table that has this size and counts from absolute zero: °R has the size of °F, and is not °F.
    pub(super) fn offered(dimension: Dimension, size: f64, molar: i32) -> Option<&'static Self> {
        Self::of(dimension).find(|unit| {
            !unit.has_offset() && unit.molar == molar && (unit.size / size - 1.0).abs() < 1e-13
        })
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
        let multiple = Self::offered(self.dimension, size, self.molar);
        multiple
            .or_else(|| made(self.dimension, size, self.molar, labels))
            .filter(|_| !self.has_offset())
    }
}

/// A bare percent sign fits any share. With a word, it fits only the share of that kind.
fn spells_share(dimension: Dimension, text: &str) -> bool {
    let words = match dimension {
        Dimension::VolumeShare => "|об|объем|объемн|по объему|vol|by volume|vv|abv",
        Dimension::MassShare => "|масс|мас|вес|по массе|mass|mas|by mass|wt|ww|mm",
        Dimension::Percentage => "|отн|rh",
        _ => return is_among(text, "l/100 l|л/100 л"),
    };
    text.matches('%').count() == 1 && is_among(&text.replace(['%', '.', '/', '(', ')'], ""), words)
}

/// A unit that the table lacks, with these English and Russian labels.
fn made(dimension: Dimension, size: f64, molar: i32, labels: [String; 2]) -> Option<&'static Unit> {
    static MADE: LazyLock<Mutex<HashMap<String, &Unit>>> = LazyLock::new(Mutex::default);
    let size = decimal::round_significant(size, 15);
    let [english, russian] = labels;
    let name = ascii_name(&english);
    let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
    if !made.contains_key(&name) && made.len() < MOST_MADE_UNITS && molar.abs() <= 1 {
        let names = [name.clone(), english, russian].map(|name| &*name.leak());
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
