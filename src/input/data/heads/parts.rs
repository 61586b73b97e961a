//! Judging a head by its name and its unit together.

use super::words::{self, Words, phase_named, without_primes};
use super::{Meaning, Quantity, Scale, Uncertainty, name, unit, vocabulary as known};
use crate::input::data::Reason;
use crate::input::number::mentions_gauge;
use crate::quantity::{Dimension, Phase, Property, Unit, UnitSystem, fold, is_among};

/// The name without a leading sign of uncertainty, and that sign.
pub(super) fn without_uncertainty_sign<'a>(
    name: &'a str,
    unit: Option<&Unit>,
) -> (&'a str, Option<char>) {
    let name = name.trim_start();
    let letters = name.trim_end_matches(|c: char| !c.is_alphabetic());
    // Alone, u is an energy or a speed if its unit is, and Δh_vap is a heat.
    let is_quantity = match unit.map(|unit| unit.dimension) {
        _ if Property::from_name(letters) == Some(Property::HeatOfVaporisation) => true,
        Some(Dimension::Energy | Dimension::Speed) => {
            letters == "u" || name.starts_with("u ") || name.starts_with("u(")
        }
        _ => false,
    };
    let is_phase = |rest: &str| phase_named(rest, true).is_some() || Words::of(rest).0.is_empty();
    let signs = [
        "u_", "U_", "u(", "U(", "u ", "U ", "u,", "U,", "δ", "Δ", "∆", "±",
    ];
    match signs.iter().find_map(|sign| name.strip_prefix(sign)) {
        Some(rest) if !(is_quantity && (is_phase(rest) || !name.starts_with('u'))) => {
            (rest, name.chars().next())
        }
        _ => (name, None),
    }
}

/// A head, divided.
pub(super) struct Parts<'a> {
    pub whole: &'a str,
    pub name: &'a str,
    pub unit_text: Option<&'a str>,
    pub unit: Option<&'static Unit>,
    pub has_bare_factor: bool,
}

impl Parts<'_> {
    pub(super) fn meaning(&self, units: &UnitSystem) -> Meaning {
        let (name, side) = without_primes(self.name);
        let (subject, sign) = without_uncertainty_sign(&name, self.unit);
        let mut words = Words::of(subject);
        let is_scatter = words.take(known::SCATTER);
        if words.has(known::DEVIATION) && !words.has("therm* diff")
            || sign.is_some_and(|sign| "δΔ∆".contains(sign)) && words.0.is_empty()
        {
            return Meaning::LeftOut(Reason::Deviation);
        }
        if words.take(known::UNCERTAINTY) | is_scatter || sign.is_some() {
            return Meaning::Uncertainty(self.uncertainty(&words, side, sign, is_scatter));
        }
        let dimension = self.unit.map(|unit| unit.dimension);
        let is_pressure = dimension == Some(Dimension::Pressure)
            || name::best(&words, None).is_some_and(|found| found.property == Property::Pressure);
        if is_pressure && mentions_gauge(self.whole) {
            return Meaning::GaugePressure;
        } else if words.has(known::OTHER_QUANTITY) || is_ideal_gas(&name) {
            return Meaning::LeftOut(Reason::OtherQuantity);
        }
        let fitting = dimension.and_then(|dimension| name::best(&words, Some(dimension)));
        match fitting {
            Some(found) => self.value(found, side, self.unit),
            None => self.without_fitting_unit(&words, side, units),
        }
    }

    fn uncertainty(
        &self,
        words: &Words,
        side: Option<Phase>,
        sign: Option<char>,
        is_scatter: bool,
    ) -> Uncertainty {
        let dimension = self.unit.map(|unit| unit.dimension);
        let found = name::best(words, dimension).or_else(|| name::best(words, None));
        let of = found.map(|mut found| (found.property, side.or(found.take_phase().0)));
        let scale = match (self.unit_text, self.unit, sign) {
            _ if is_scatter || self.has_bare_factor => Scale::Unknown,
            (Some("%"), ..) => Scale::Percent,
            (_, Some(unit), _) => Scale::Unit(unit),
            _ if self.whole.contains([',', '[']) => Scale::Unknown,
            (_, _, Some('δ')) => Scale::Percent,
            (_, _, Some('Δ' | '∆' | '±')) => Scale::AsValue,
            _ => Scale::Unknown,
        };
        Uncertainty {
            of,
            scale,
            may_be_deviation: sign.is_some_and(|sign| "δΔ∆".contains(sign)),
        }
    }

    fn value(
        &self,
        mut found: name::Match,
        side: Option<Phase>,
        unit: Option<&'static Unit>,
    ) -> Meaning {
        let property = found.property;
        let (phase, is_saturated) = found.take_phase();
        // In "Sound speed (v, m/s)" the letter is the phase, though it is a symbol of speed too.
        let phase = phase.or(self.whole.contains("(v,").then_some(Phase::Gas));
        let is_saturated = is_saturated || Words::of(self.name).has("boiling point");
        let phase = match (side, phase) {
            (Some(side), _) => Some(side),
            // "Vapour pressure" is p_s.
            (_, Some(Phase::Gas)) if property == Property::Pressure => Some(Phase::SaturatedVapour),
            _ if property.is_argument() => is_saturated.then_some(Phase::SaturatedVapour),
            (_, phase) if is_saturated => phase.map(Phase::saturated),
            (_, phase) => phase,
        };
        let is_reciprocal = self
            .name
            .split_once('/')
            .is_some_and(|(before, _)| before.trim().parse::<f64>().is_ok());
        let has_trailing_factor = self.unit_text.is_some_and(|unit| {
            self.whole
                .rsplit(unit)
                .next()
                .is_some_and(|after| unit::find_power(after).is_some())
        });
        if found.rest.has("lg|ln|log|sqrt")
            || is_reciprocal
            || has_trailing_factor
            || self.has_bare_factor
        {
            return Meaning::Doubt(property, Reason::Transformed);
        } else if !property.is_argument() && names_temperature(self.name) {
            return Meaning::Doubt(property, Reason::OwnTemperature);
        } else if property == Property::Temperature
            && matches!(self.unit_text, Some("с" | "c"))
            && found.symbol.is_some()
        {
            // As likely a time in seconds.
            return Meaning::Doubt(property, Reason::UnknownUnit);
        }
        let has_default_unit = self.unit.is_none() && property.dimension() != Dimension::One;
        Meaning::Value(Quantity {
            property,
            phase,
            unit: unit.unwrap_or(Unit::base(property.dimension())),
            has_default_unit,
        })
    }

    /// A head with no unit, or with one that is not its property's.
    fn without_fitting_unit(
        &self,
        words: &Words,
        side: Option<Phase>,
        units: &UnitSystem,
    ) -> Meaning {
        let is_other = self.is_other_quantity(words);
        let found = match name::best(words, None) {
            Some(found) => found,
            None if is_other => return Meaning::LeftOut(Reason::OtherQuantity),
            None => return Meaning::Unnamed,
        };
        let property = found.property;
        let letter = found
            .symbol
            .as_deref()
            .filter(|symbol| symbol.chars().count() == 1);
        let is_vague = letter.is_some_and(|letter| words::is_listed(letter, known::VAGUE_SYMBOLS));
        let has_unit = self
            .unit
            .is_some_and(|unit| unit.dimension != Dimension::One);
        // "S, kg/m3" is a standard deviation, and "t, min" a time.
        if is_other && (letter.is_some() || property == Property::SpecificVolume)
            || letter == Some("s") && has_unit
        {
            Meaning::LeftOut(Reason::OtherQuantity)
        } else if letter.is_some() && has_unit {
            Meaning::Unnamed
        } else if has_unit || !self.is_only(&found) {
            let has_any_unit = has_unit || self.tail().is_some();
            let reason = if has_any_unit {
                Reason::UnknownUnit
            } else {
                Reason::NoUnit
            };
            Meaning::Doubt(property, reason)
        } else if is_vague && !matches!(letter, Some("k" | "x")) {
            Meaning::Unnamed
        } else if property == Property::Temperature && !self.has_known_scale(&found, units) {
            Meaning::Doubt(property, Reason::NoUnit)
        } else if letter == Some("k") {
            // With no unit, k is the isentropic exponent and not a conductivity.
            name::best(words, Some(Dimension::One))
                .map_or(Meaning::Unnamed, |found| self.value(found, side, None))
        } else {
            self.value(found, side, Some(units.of(property)))
        }
    }

    /// What stands where a unit would: after the last comma or opening bracket.
    fn tail(&self) -> Option<&str> {
        self.whole
            .rsplit_once([',', '(', '['])
            .map(|(_, tail)| tail)
    }

    fn is_other_quantity(&self, words: &Words) -> bool {
        let has_other_unit = self.tail().is_some_and(|tail| {
            is_among(tail.trim_end_matches([')', ']', '.']), known::OTHER_UNITS)
        });
        let has_other_name = words.has(known::NO_PROPERTY) || self.whole.starts_with(['№', '#']);
        has_other_unit || self.unit.is_none() && has_other_name
    }

    /// Whether the head says nothing beyond this property and its phase.
    fn is_only(&self, found: &name::Match) -> bool {
        let mut leftover = found.clone();
        leftover.take_phase();
        leftover.rest.take(known::HARMLESS);
        leftover.rest.0.is_empty() && !self.whole.contains(['%', '?'])
    }

    /// Of a temperature with no unit. A capital T is in kelvins; anything else may be in degrees Celsius.
    fn has_known_scale(&self, found: &name::Match, units: &UnitSystem) -> bool {
        let is_kelvins = self.name.trim_start().starts_with(['T', 'Т']) && found.symbol.is_some();
        let stated = units.stated(Property::Temperature);
        is_kelvins || stated.is_some_and(|unit| unit.is_celsius() || fold(self.name) != "t")
    }
}

/// As in "cp0".
fn is_ideal_gas(name: &str) -> bool {
    let symbol = name
        .trim_end_matches([',', ' ', '(', ')', '[', ']'])
        .strip_suffix(['0', '°', '⁰']);
    symbol
        .and_then(Property::from_name)
        .is_some_and(|property| !property.is_argument() && property != Property::Density)
}

/// Whether the value may be for a fixed temperature, as "ρ20" and "reduced density" are.
fn names_temperature(name: &str) -> bool {
    let first = name.split(',').next().unwrap_or_default();
    let mut numbers = first
        .split(|c: char| !c.is_numeric())
        .map(|digits| digits.chars().count());
    Words::of(name).has("привед*")
        || numbers.any(|length| length == 2 || length > 0 && Words::of(first).has("при|at"))
}
