//! Judging a head by its name and its unit together.

use super::words::{self, Words, phase_named, without_primes};
use super::{
    Coverage, Meaning, Quantity, Scale, Uncertainty, closed_list, name, unit, vocabulary as known,
};
use crate::input::data::Reason;
use crate::input::number::mentions_gauge;
use crate::quantity::{Dimension, Phase, Property, Unit, UnitSystem, fold};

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
        if closed_list::is_weather(&name) {
            return Meaning::LeftOut(Reason::OtherQuantity);
        }
        if is_limit(&name) {
            return Meaning::Limit(self.limit(&words, side, sign));
        }
        // In «Плотность ± погрешность» the column is of densities.
        let before_sign = subject.split_once('±').map(|(before, _)| Words::of(before));
        let is_of_both = before_sign.is_some_and(|words| name::best(&words, None).is_some());
        let mut take = |list: &str| !is_of_both && take_subject(&mut words, list);
        let is_scatter = take(known::SCATTER);
        let is_deviation = !Words::of(subject).has("therm* diff") && take(known::DEVIATION);
        let (is_error, is_uncertainty) = (take(known::ERROR), take(known::UNCERTAINTY));
        let is_delta = sign.is_some_and(|sign| "δΔ∆".contains(sign));
        if is_deviation || is_delta && Words::of(subject).0.is_empty() {
            return Meaning::LeftOut(Reason::Deviation);
        }
        if is_error || is_uncertainty || is_scatter || sign.is_some() {
            return Meaning::Uncertainty(Uncertainty {
                may_be_deviation: is_delta || is_error,
                coverage: if is_uncertainty {
                    Coverage::of_words(&Words::of(subject))
                } else {
                    Coverage::Usual
                },
                ..self.uncertainty(&words, side, sign, is_scatter)
            });
        }
        self.quantity(&words, side, units)
    }

    fn quantity(&self, words: &Words, side: Option<Phase>, units: &UnitSystem) -> Meaning {
        let dimension = self.unit.map(|unit| unit.dimension);
        let fitting = dimension.and_then(|dimension| name::best(words, Some(dimension)));
        let named = fitting.clone().or_else(|| name::best(words, None));
        let property = named.as_ref().map(|found| found.property);
        let is_pressure =
            dimension == Some(Dimension::Pressure) || property == Some(Property::Pressure);
        if is_pressure && mentions_gauge(self.whole) {
            Meaning::GaugePressure
        } else if self.is_share(words, named.as_ref(), fitting.is_some()) {
            Meaning::Share
        } else if property.is_some_and(|property| is_qualified(words, property))
            || is_ideal_gas(self.name)
        {
            Meaning::LeftOut(Reason::Qualified)
        } else if let Some(found) = fitting {
            self.value(found, side, self.unit)
        } else {
            self.without_fitting_unit(words, side, units)
        }
    }

    /// «Объемная доля», `x1` and `w, %` are; "vapour fraction" is not.
    fn is_share(&self, words: &Words, named: Option<&name::Match>, has_its_unit: bool) -> bool {
        let is_letter = matches!(&words.0[..], [letter] if words::is_listed(letter, "x|w|c|ω"));
        let is_indexed = words.has("x") && self.name.contains(char::is_numeric);
        let is_by_name = named.is_some_and(|found| match found.property {
            Property::Quality => found.symbol.is_none(),
            property => has_its_unit && property.dimension() != Dimension::One,
        });
        is_letter && (is_indexed || self.unit_text == Some("%"))
            || words.has(known::SHARE) && !is_by_name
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
        let of = match found {
            _ if words.has(known::THERMOMETER) => Some((Property::Temperature, None)),
            _ if words.has(known::PRESSURE_GAUGE) => Some((Property::Pressure, None)),
            found => found.map(|mut found| (found.property, side.or(found.take_phase().0))),
        };
        let scale = match (self.unit_text, self.unit, sign) {
            _ if is_scatter || self.has_bare_factor => Scale::Unknown,
            (Some("%"), ..) => Scale::Percent,
            (_, Some(unit), _) => Scale::Unit(unit),
            _ if self.whole.contains([',', '[']) => Scale::Unknown,
            // A vapour fraction has no unit, and the program writes its uncertainty so.
            _ if self.whole == "u_x" => Scale::AsValue,
            (_, _, Some('δ')) => Scale::Percent,
            (_, _, Some('Δ' | '∆' | '±')) => Scale::AsValue,
            _ => Scale::Unknown,
        };
        Uncertainty {
            of,
            scale,
            coverage: Coverage::Usual,
            may_be_deviation: false,
        }
    }

    /// With no unit in the head, only «относительная» or «абсолютная» tells what the numbers are.
    fn limit(&self, words: &Words, side: Option<Phase>, sign: Option<char>) -> Uncertainty {
        let mut limit = self.uncertainty(words, side, sign, false);
        let is_bare = self.unit_text.is_none() && !self.whole.contains([',', '[']);
        if words.has(known::OF_OTHER_LIMITS) {
            limit.scale = Scale::Foreign;
        } else if is_bare && words.has("относит*|relative") {
            limit.scale = Scale::Percent;
        } else if is_bare && words.has("абсолютн*|absolute") {
            limit.scale = Scale::AsValue;
        }
        limit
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
            || unit::has_factor(self.name)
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
        let is_short = found
            .symbol
            .is_some_and(|symbol| symbol.chars().count() <= 2);
        let has_default_unit = self.unit.is_none() && property.dimension() != Dimension::One;
        Meaning::Value(Quantity {
            property,
            phase,
            unit: unit.unwrap_or(Unit::base(property.dimension())),
            has_default_unit,
            is_tentative: is_short && self.unit_text.is_none() && !property.is_argument(),
        })
    }

    /// A head with no unit, or with one that is not its property's.
    fn without_fitting_unit(
        &self,
        words: &Words,
        side: Option<Phase>,
        units: &UnitSystem,
    ) -> Meaning {
        let is_other = self.tail().is_some_and(super::is_other_unit);
        let found = match name::best(words, None) {
            // With no unit, v and u are the volume and the energy, as in steam tables.
            Some(found) if found.symbol.as_deref() == Some("v") => {
                name::best(words, Some(Dimension::Volume)).unwrap_or(found)
            }
            Some(found) if found.symbol.as_deref() == Some("u") => {
                name::best(words, Some(Dimension::Energy)).unwrap_or(found)
            }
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
        // "S, kg/m3" is a standard deviation and "t, min" a time, but "S, kJ/kg" has a slip in it.
        let is_slip = self
            .unit
            .is_some_and(|unit| unit.dimension == Dimension::Energy)
            && letter == Some("s");
        let is_scatter = letter == Some("s") && has_unit && !is_slip;
        let is_ambiguous = letter.is_some_and(|letter| !words::is_listed(letter, "ρ|μ|η|ν|λ"));
        if is_scatter || is_other && (is_ambiguous || property == Property::SpecificVolume) {
            Meaning::LeftOut(Reason::OtherQuantity)
        } else if letter.is_some() && has_unit && !is_slip {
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

/// «Допустимая плотность» and "upper limit" bound a value and not its error, so a word for an error is needed.
fn is_limit(name: &str) -> bool {
    let words = Words::of(name);
    let is_subject = |list: &str| take_subject(&mut words.clone(), list);
    let is_abbreviated = name.trim_start().starts_with(['δ', 'Δ', '∆']) && words.has("доп|δдоп");
    let is_alone = matches!(&words.0[..], [word] if words::is_listed(word, "limit|предел"));
    super::mentions_limit(name) && (is_subject(known::LIMIT) || is_subject(known::PERMITTED))
        || is_abbreviated
        || is_alone
        || name.starts_with("limit_")
}

/// Removes a word of `list` if it is what the head is about, and no remark as in "with correction".
fn take_subject(words: &mut Words, list: &str) -> bool {
    let is_link = |word: &String| words::is_listed(word, known::LINKS);
    let is_subject =
        |place: std::ops::Range<usize>| !words.0[..place.start].iter().skip(1).any(is_link);
    words.find(list).is_some_and(is_subject) && words.take(list)
}

/// Whether the words make another quantity of the property.
fn is_qualified(words: &Words, property: Property) -> bool {
    words.has(known::QUALIFIERS)
        || match property {
            _ if property.is_argument() => words.has(known::SURROUNDINGS),
            Property::HeatOfVaporisation => false,
            _ => words.has(known::VAPORISATION),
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
