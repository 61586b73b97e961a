//! The heads that mean more for a solution or for air than for other fluids: its composition, and the air itself.
//!
//! As on the closed list, every word of a head must be accounted for: «Массовая доля воды» is not the solute's.

use super::words::Words;
use super::{Head, Meaning, Quantity, Scale, Uncertainty, conditions, vocabulary as known};
use crate::input::data::Request;
use crate::quantity::Property::{self, *};
use crate::quantity::{Dimension, Unit, has_word};

const AIR: &str = "воздух*|возд|air";
const WITH_AIR: &str = "влажного|сухого|окружающ*|атмосферного|moist|humid|dry|ambient";
const BY_VOLUME: &str = "об|объем*|vol|volume|v v|abv";
const BY_MASS: &str = "масс*|мас|вес|весов*|mass|weight|wt|w w|m m";
/// With one of these a reading is a hydrometer's. That of another instrument may be the strength itself.
const HYDROMETER: &str =
    "спиртомер*|спиртометр*|ареометр*|видим*|кажущ*|alcoholometer*|hydrometer*|apparent";
const FILLERS: &str = "этанол*|этилов*|спирт|спирта|раствор*|ethanol|etoh|alcohol*|solution|концентрац*|содержани*|доля|доли|concentration|content|fraction|истинн*|действительн*|измеренн*|значени*|true|actual|measured|value|относит*|отн|relative|rel|стеклянн*|glass|по|в|by|of|a|the|in|at";
/// In K: that at which a strength is defined.
const REFERENCE_TEMPERATURE: f64 = 293.15;

pub(crate) fn is_air(text: &str) -> bool {
    has_word(text, AIR)
}

/// The kind of share that these words name, if it is only one of those by volume and by mass.
pub(crate) fn basis_in(text: &str) -> Option<Dimension> {
    let words = Words::of(text);
    match (words.has(BY_VOLUME), words.has(BY_MASS)) {
        (true, false) => Some(Dimension::VolumeShare),
        (false, true) => Some(Dimension::MassShare),
        _ => None,
    }
}

/// As [`read`](super::read), for the fluid of this request.
pub(in crate::input::data) fn read_for(text: &str, request: &Request) -> Head {
    let text = &if request.is_of_air {
        without_air(text)
    } else {
        text.to_owned()
    };
    let mut head = super::read(text, &request.units);
    let has_other_unit = head
        .unit
        .is_some_and(|unit| unit.dimension != Dimension::One);
    if has_other_unit || text.len() > super::LONGEST_HEAD {
        return head;
    }
    let mut words = Words::of(&conditions::take(text).1);
    if request.shares.is_empty() {
        if request.is_of_air && words.has(known::HUMIDITY) {
            head.meaning = Meaning::Share;
        }
        return head;
    }
    let Some(property) = take_share(&mut words, text).filter(|own| request.shares.contains(own))
    else {
        return head;
    };
    match &mut head.meaning {
        Meaning::Uncertainty(own) | Meaning::Limit(own) => assign(own, property, text),
        _ if words.0.is_empty() && text.contains(|c: char| c.is_alphabetic()) => {
            return value(head, property, text);
        }
        _ => {}
    }
    head
}

/// «Плотность воздуха, кг/м³» is «Плотность, кг/м³».
fn without_air(text: &str) -> String {
    let is_kept = |word: &str| !has_word(word, AIR) && !has_word(word, WITH_AIR);
    let kept = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        if is_kept(word) {
            piece.to_owned()
        } else {
            piece[word.len()..].to_owned()
        }
    };
    let rest: String = text
        .split_inclusive(|c: char| !c.is_alphabetic())
        .map(kept)
        .collect();
    if rest.contains(char::is_alphabetic) {
        rest.trim().to_owned()
    } else {
        text.to_owned()
    }
}

/// Takes off the words all that names a share, and returns which one that is.
fn take_share(words: &mut Words, text: &str) -> Option<Property> {
    let name = text.split([',', '[']).next().unwrap_or_default();
    let name = name
        .strip_prefix("u_")
        .or(name.strip_prefix("limit_"))
        .unwrap_or(name);
    let is_coded = Property::from_name(name).is_some_and(Property::is_reading);
    let mut take = |property: Property| {
        let [names, symbols] = property.in_heads();
        words.take(names) | words.take(symbols)
    };
    let (is_litres, is_humidity) = (take(Litres), take(Humidity));
    let is_reading = take(Reading);
    let (is_strength, is_mass_fraction) = (take(Strength), take(MassFraction));
    let is_hydrometer = words.take(HYDROMETER) || is_coded || Words::of(text).has(HYDROMETER);
    let (by_volume, by_mass) = (
        words.take(BY_VOLUME),
        words.take(BY_MASS) || is_mass_fraction,
    );
    words.take(FILLERS);
    if is_litres {
        words.take("l|л|pure|объем*");
        return Some(Litres);
    }
    Some(match (is_hydrometer, by_mass) {
        _ if is_humidity => Humidity,
        _ if by_volume && by_mass || is_reading && !is_hydrometer => return None,
        (true, true) => MassReading,
        (true, false) => Reading,
        (false, true) => MassFraction,
        (false, false) if is_strength || by_volume => Strength,
        (false, false) => return None,
    })
}

/// Without a percent sign, a "fraction" may run to 1, and a "mass" or a "volume" is no share at all.
fn value(head: Head, property: Property, text: &str) -> Head {
    let is_percent = text.contains('%');
    let is_named = Property::from_name(text.trim()) == Some(property) && !text.contains(' ');
    let is_plain = Words::of(text).has("крепост*|strength|abv")
        || !matches!(property, Strength | MassFraction);
    let is_defining = |given: &crate::input::data::Given| {
        matches!(property, Strength | Litres) && given.argument_in_base().0 == REFERENCE_TEMPERATURE
    };
    if !(is_percent || is_named || is_plain) || !head.conditions.iter().all(is_defining) {
        return head;
    }
    Head::meaning(Meaning::Value(Quantity {
        property,
        phase: None,
        unit: Unit::base(property.dimension()),
        has_default_unit: !is_percent && property != Litres,
        is_tentative: false,
    }))
}

/// A bare percent sign stays a percentage of the value, which is the smaller of the two that it may mean.
fn assign(uncertainty: &mut Uncertainty, property: Property, text: &str) {
    let unit = text.split_once('%').map(|(_, after)| Words::of(after));
    let has_basis = unit.is_some_and(|words| words.has(BY_VOLUME) || words.has(BY_MASS));
    let is_absolute = has_basis
        || text.starts_with(['Δ', '∆'])
        || text.starts_with("u_")
        || text.starts_with("limit_")
        || Words::of(text).has("абсолютн*|absolute");
    if uncertainty.of.is_none() || is_absolute {
        uncertainty.of = Some((property, None));
    }
    let is_usable = uncertainty.scale != Scale::Foreign && !Words::of(text).has(known::SCATTER);
    if is_absolute && is_usable {
        uncertainty.scale = Scale::Unit(Unit::base(property.dimension()));
    }
}
