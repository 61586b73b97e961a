//! Temperature scales other than ITS-90, on which the equations are.

use crate::input::Number;
use crate::input::data::Reading;
use crate::quantity::{Dimension, Property, Unit, decimal, is_among};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    Of1990,
    Of1968,
    /// An earlier one, or more than one.
    Other,
}

/// The scale that a text names: "IPTS-68", «МТШ-90», `t68`.
pub(super) fn named_in(text: &str) -> Option<Scale> {
    let text = text
        .replace("₆₈", "68")
        .replace("₉₀", "90")
        .replace("_68", "68");
    let words: Vec<&str> = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let mut found = None;
    for (at, word) in words.iter().enumerate() {
        let name = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let year = match &word[name.len()..] {
            "" if is_among(name, "ipts|its|мптш|мтш|мшт") => {
                words.get(at + 1).copied().unwrap_or_default()
            }
            year if is_among(name, "t|ipts|its|мптш|мтш|мшт") => year,
            _ => continue,
        };
        let scale = match year.trim_start_matches("19") {
            "90" => Scale::Of1990,
            "68" => Scale::Of1968,
            "48" | "27" if name.chars().count() > 1 || year == "48" => Scale::Other,
            _ => continue,
        };
        found = Some(if found.is_none_or(|known| known == scale) {
            scale
        } else {
            Scale::Other
        });
    }
    found
}

/// With its temperatures on ITS-90. `unit` is that of its value.
pub(super) fn reading_from_1968(mut reading: Reading, unit: &Unit) -> Option<Reading> {
    for given in reading.inputs.given_mut() {
        if given.property == Property::Temperature {
            given.number = from_1968(given.number, given.unit)?;
        }
    }
    if unit.dimension == Dimension::Temperature && reading.stored.is_finite() {
        reading.value = from_1968(reading.value, unit)?;
        reading.stored = from_1968(Number::shortest(reading.stored), unit)?.value;
    }
    Some(reading)
}

/// A temperature of IPTS-68 on ITS-90; none outside 83.8 K to 903.75 K.
///
/// R. E. Bedford et al., Techniques for Approximating the International Temperature Scale of 1990
/// (BIPM, 1990), as the Python package `chemicals` gives it in `ITS90_68_difference`.
fn from_1968(number: Number, unit: &Unit) -> Option<Number> {
    const COEFFICIENTS: [f64; 8] = [
        -0.148_759, -0.267_408, 1.080_760, 1.269_056, -4.089_591, -1.871_251, 7.438_081, -3.536_296,
    ];
    /// The polynomial is good to about a millikelvin.
    const DECIMALS: i32 = 4;
    let kelvins = unit.to_base(number.value, 1.0);
    let reduced = (kelvins - 273.15) / 630.0;
    let difference = COEFFICIENTS
        .iter()
        .rev()
        .fold(0.0, |sum, b| (sum + b) * reduced);
    let value = decimal::round(
        number.value + difference / unit.size(1.0),
        DECIMALS.max(number.decimals),
    );
    (83.8..=903.75)
        .contains(&kelvins)
        .then_some(Number { value, ..number })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Water boils at 100 °C on IPTS-68, by its definition, and at 99.974 °C on ITS-90.
    #[test]
    fn the_steam_point_moves_as_the_scales_say() {
        let celsius = Unit::named("°C").unwrap();
        let converted = |t: f64| from_1968(Number::shortest(t), celsius).map(|own| own.value);
        assert!((converted(100.0).unwrap() - 99.974).abs() < 1e-3);
        assert_eq!(converted(0.0), Some(0.0));
        assert_eq!(converted(700.0), None);
    }
}
