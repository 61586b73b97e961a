//! What the head of a column means.

mod closed_list;
mod composition;
pub(super) mod conditions;
mod coverage;
mod name;
mod parts;
mod unit;
mod vocabulary;
mod words;

use super::{Given, Reason};
use crate::quantity::{Phase, Property, Unit, UnitSystem, is_among};
pub(super) use closed_list::is_constant;
pub(super) use composition::read_for;
pub(crate) use composition::{basis_in, is_air};
pub(super) use coverage::Coverage;
pub(crate) use coverage::may_be_standard_uncertainty;
use parts::{Parts, without_uncertainty_sign};
pub(super) use unit::{is_unit, unit_with_factor};
use vocabulary as known;
pub(crate) use vocabulary::Statistic;
use words::Words;
pub(crate) use words::{is_no_value, phase_named};
pub(super) use words::{statistic, without_footnotes, without_primes};

/// In bytes. A longer text is prose.
const LONGEST_HEAD: usize = 300;

#[derive(Clone)]
pub(super) struct Head {
    pub meaning: Meaning,
    /// The T or p that the head itself states.
    pub conditions: Vec<Given>,
    /// The unit that is written, with any factor, whatever the name says.
    pub unit: Option<&'static Unit>,
    pub unit_text: Option<String>,
}

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Value(Quantity),
    Uncertainty(Uncertainty),
    /// The limit of permissible error, whose head is read as that of an uncertainty is.
    Limit(Uncertainty),
    Phase,
    /// It may be this property, but cannot be read as it stands.
    Doubt(Property, Reason),
    GaugePressure,
    /// A concentration.
    Share,
    /// Words that name no property, such as those of a subhead.
    Unnamed,
    LeftOut(Reason),
}

impl Meaning {
    /// The property whose limit of error it is.
    pub(super) fn limited(self) -> Option<Property> {
        match self {
            Self::Limit(limit) => limit.of.map(|(property, _)| property),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Quantity {
    pub property: Property,
    /// Liquid or gas if words name it; a saturated phase if the head says so, as primes do.
    pub phase: Option<Phase>,
    pub unit: &'static Unit,
    /// Whether the head names no unit.
    pub has_default_unit: bool,
    /// Whether only a letter or two name it, so that the size of its values must bear it out.
    pub is_tentative: bool,
}

impl Quantity {
    /// An argument may be in any unit that its cell names; a value only in that of its column.
    pub(super) fn accepts(&self, unit: &Unit) -> bool {
        unit == self.unit
            || self.property.is_argument()
                && self.phase.is_none()
                && unit.dimension == self.unit.dimension
    }
}

#[derive(Clone, Copy)]
pub(super) struct Uncertainty {
    /// None if the head does not say of what.
    pub of: Option<(Property, Option<Phase>)>,
    pub scale: Scale,
    pub coverage: Coverage,
    pub may_be_deviation: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    Percent,
    Unit(&'static Unit),
    /// That of the value, as Δh is with no unit.
    AsValue,
    /// It cannot widen what is allowed.
    Unknown,
    /// It is of something else than the values, whatever unit its cells have.
    Foreign,
}

impl Head {
    pub(super) fn meaning(meaning: Meaning) -> Self {
        Self {
            meaning,
            conditions: Vec::new(),
            unit: None,
            unit_text: None,
        }
    }

    pub(super) fn quantity(&self) -> Option<Quantity> {
        match self.meaning {
            Meaning::Value(quantity) => Some(quantity),
            _ => None,
        }
    }

    pub(super) fn quantity_mut(&mut self) -> Option<&mut Quantity> {
        match &mut self.meaning {
            Meaning::Value(quantity) => Some(quantity),
            _ => None,
        }
    }

    /// The property that it names, readable or not.
    pub(super) fn property(&self) -> Option<Property> {
        match self.meaning {
            Meaning::Value(Quantity { property, .. }) | Meaning::Doubt(property, _) => {
                Some(property)
            }
            Meaning::GaugePressure => Some(Property::Pressure),
            _ => None,
        }
    }

    pub(super) fn is_argument(&self) -> bool {
        self.property().is_some_and(Property::is_argument)
    }
}

/// Whether the text is the unit of something that is no property, as minutes and grams are.
pub(super) fn is_other_unit(text: &str) -> bool {
    is_among(text.trim_end_matches([')', ']', '.']), known::OTHER_UNITS)
}

pub(crate) fn is_phase_head(text: &str) -> bool {
    is_among(text, known::PHASE)
}

/// Whether a line of words speaks of a limit of permissible error.
pub(crate) fn mentions_limit(text: &str) -> bool {
    let words = Words::of(text);
    words.has(known::LIMIT)
        || words.has(known::PERMITTED) && (words.has(known::ERROR) || words.has(known::DEVIATION))
}

/// Whether a head says that its values are those which an instrument is compared with.
pub(crate) fn names_reference(head: &str) -> bool {
    Words::of(head).has(known::REFERENCE)
}

/// What «Показание прибора, кг/м³» holds, if only one property has such a unit.
pub(super) fn reading_by_unit(text: &str, head: &Head) -> Option<Quantity> {
    let unit = head.unit?;
    let mut words = Words::of(&text.replace(head.unit_text.as_deref()?, ""));
    let is_reading = words.take(known::READING);
    words.take(known::WITH_READING);
    let mut fitting = Property::all().filter(|own| own.dimension() == unit.dimension);
    let property = fitting
        .next()
        .filter(|own| !own.is_argument() && fitting.next().is_none())?;
    (is_reading && words.0.is_empty()).then_some(Quantity {
        property,
        phase: None,
        unit,
        has_default_unit: false,
        is_tentative: false,
    })
}

/// Whether a head is spelt as programs spell it. A document that is signed quotes no such head.
pub(crate) fn is_coded(head: &str) -> bool {
    head.starts_with("u_")
        || head.is_ascii() && head.ends_with(']')
        || matches!(head, "phase" | "note")
        || Words::of(head).has("rho|mu|nu|lambda|sigma|kappa|alpha|dh")
}

/// The property of a bare name, or of the name of its uncertainty.
pub(super) fn named_property(text: &str) -> Option<Property> {
    let (bare, _) = without_primes(text);
    let (subject, _) = without_uncertainty_sign(&bare, None);
    Property::from_name(subject).or_else(|| Some(name::best(&Words::of(subject), None)?.property))
}

/// Whether `text` is the unit that the head `name` lacks. Cp is a heat capacity, and no centipoise.
pub(super) fn is_unit_of(text: &str, name: &str) -> bool {
    if name.len() > LONGEST_HEAD
        || !is_unit(text)
        || matches!(text, "Cp" | "ср" | "Ср")
        || is_unit(name) && (name.contains('/') || named_property(name).is_none())
        || unit::find(name).is_some()
    {
        return false;
    }
    let joined = read(&format!("{name}, {text}"), &UnitSystem::BASE);
    matches!(joined.meaning, Meaning::Uncertainty(_) | Meaning::Limit(_))
        || joined
            .quantity()
            .is_some_and(|quantity| !quantity.has_default_unit)
}

pub(super) fn read(text: &str, units: &UnitSystem) -> Head {
    if text.len() > LONGEST_HEAD {
        return Head::meaning(Meaning::Unnamed);
    }
    // The sign of a limit may stand before its unit: «Предел погрешности, ± %».
    let text = match text.contains('±') && mentions_limit(text) {
        true => tidied(&text.replace('±', " ")),
        false => tidied(text),
    };
    if is_phase_head(&text) {
        return Head::meaning(Meaning::Phase);
    }
    if closed_list::is_record(&text) {
        return Head::meaning(Meaning::LeftOut(Reason::OtherQuantity));
    }
    if let Some((coverage, rest)) = coverage::take(&text) {
        let mut head = read_name_and_unit(rest, units);
        if let Meaning::Uncertainty(uncertainty) = &mut head.meaning {
            uncertainty.coverage = coverage;
            return head;
        } else if coverage == Coverage::Usual {
            return head;
        }
    }
    read_name_and_unit(text, units)
}

fn read_name_and_unit(text: String, units: &UnitSystem) -> Head {
    let (conditions, text) = conditions::take(&with_sign_first(text));
    let (name, unit_text) = match unit::find(&text) {
        Some(place) => (
            format!("{} {}", &text[..place.start], &text[place.end..]),
            Some(unit::text_at(&text, &place)),
        ),
        None if text.contains('/') && is_unit(&text) => (String::new(), Some(text.trim())),
        None => (text.clone(), None),
    };
    let (name, power) = unit::without_factor(&name);
    let written = unit_text.and_then(unit_with_factor);
    let unit = written.and_then(|unit| unit.times_ten_to(-power));
    let parts = Parts {
        whole: &text,
        name: &name,
        unit_text,
        unit,
        has_bare_factor: power != 0 && unit.is_none(),
    };
    Head {
        meaning: parts.meaning(units),
        conditions,
        unit,
        unit_text: unit_text.map(str::to_owned),
    }
}

/// On one line, and without the marks of footnotes.
fn tidied(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    let line = words.join(" ").replace(",,", ",") + ",";
    let parts = line
        .split_inclusive(',')
        .map(|part| without_footnotes(part.trim_end_matches(',')));
    parts.collect::<Vec<_>>().join(",")
}

/// Under a merged head, «Плотность, кг/м³, δ, %» is «δ Плотность, %».
fn with_sign_first(text: String) -> String {
    let parts: Vec<&str> = text.split(',').map(str::trim).collect();
    let is_sign = |at: &usize| match parts[*at] {
        "δ" | "Δ" | "∆" | "±" => true,
        "U" | "u" => parts.get(at + 1) == Some(&"%"),
        _ => false,
    };
    let Some(at) = (1..parts.len()).find(is_sign) else {
        return text;
    };
    let has_own_unit = at + 1 < parts.len() || parts[at] == "δ";
    let before = parts[..at]
        .iter()
        .filter(|part| !(has_own_unit && is_unit(part)));
    let rest: Vec<&str> = before.chain(&parts[at + 1..]).copied().collect();
    format!("{} {}", parts[at], rest.join(", "))
}
