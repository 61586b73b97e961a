//! A T or p that words state, beside that at which values are judged.

use crate::compare::check::allowance::GROSS_SHARE;
use crate::input::data::{Given, Reading, Stated};
use crate::input::{Number, parse_quantity};
use crate::quantity::{Dimension, Property, Unit, has_word};

/// In kelvins. A thermostat "at 20 °C" is this near.
const TEMPERATURE_SLACK: f64 = 1.0;
/// Beside these, a T or p is a limit, a constant, an error or the weather.
const OTHER_STATES: &str = "до|от|выше|ниже|более|менее|предел*|диапазон*|шаг*|погрешн*|неопредел*|критич*|тройн*|воздух*|окруж*|влажн*|отсчет*|up|to|from|above|below|max*|range|step*|uncert*|accura*|error*|critical|triple|air|ambient|room|humidity|reference";

/// The one pressure that a text mentions in any way: "Ethanol, run 2 50 MPa", «при атмосферном давлении».
pub(super) fn pressure_in(text: &str) -> Option<Stated> {
    let stated = |value, unit| Stated {
        given: Given {
            property: Property::Pressure,
            number: Number::shortest(value),
            unit,
        },
        text: text.into(),
    };
    if ["атмосферном", "at atmospheric", "at ambient pressure"]
        .iter()
        .any(|words| text.contains(words))
    {
        return Some(stated(0.1, Unit::base(Dimension::Pressure)));
    }
    let words: Vec<&str> = text.split([' ', '=', '(', ')', ';', '_']).collect();
    let mut found = (0..words.len()).filter_map(|start| leading_pressure(&words[start..]));
    let (value, unit) = found.next()?;
    (found.next().is_none() && !is_about_other_state(text) && !text.contains('±'))
        .then(|| stated(value, unit))
}

pub(super) fn is_about_other_state(text: &str) -> bool {
    has_word(text, OTHER_STATES)
}

/// In one word or two. "10^-6 Pa s" is a unit of viscosity, and "Table 3 at" no technical atmosphere.
fn leading_pressure(words: &[&str]) -> Option<(f64, &'static Unit)> {
    let is_plain =
        words[0].starts_with(|c: char| c.is_ascii_digit()) && !words[0].contains(['^', '⁻', '-']);
    if !is_plain || words.get(1) == Some(&"at") {
        return None;
    }
    (1..=words.len().min(2)).find_map(|count| {
        let text = words[..count].join(" ");
        let (value, unit) =
            parse_quantity(Dimension::Pressure, text.trim_end_matches([',', '.'])).ok()?;
        Some((value, unit?))
    })
}

/// The first argument of the readings that is not the stated one. One line, among `all`, may state
/// a value for each of several columns.
pub(super) fn contrary_to(stated: &Stated, all: &[Stated], readings: &[Reading]) -> Option<Given> {
    let property = Some(stated.given.property).filter(|own| own.is_argument())?;
    let is_stated = |taken: Given| {
        let mut of_line = all
            .iter()
            .filter(|other| other.text == stated.text)
            .chain([stated]);
        taken == stated.given || of_line.any(|other| agree(other.given, taken))
    };
    let mut taken = readings
        .iter()
        .filter_map(|reading| reading.inputs.input(property));
    taken
        .find(|taken| !is_stated(*taken))
        .filter(|_| !is_of_barometer(&stated.text))
}

/// The barometer's reading in the head of a form need not be that of the rows.
pub(super) fn is_of_barometer(text: &str) -> bool {
    has_word(text, "атмосферное|барометрическое|barometric") || text.starts_with("Atmospheric")
}

/// Whether a row's T or p is the stated one, as nearly as a title is meant.
pub(super) fn agree(stated: Given, taken: Given) -> bool {
    let (value, _) = stated.argument_in_base();
    let slack = match stated.property {
        Property::Temperature => TEMPERATURE_SLACK,
        _ => GROSS_SHARE * value,
    };
    stated.property == taken.property && (taken.argument_in_base().0 - value).abs() <= slack
}
