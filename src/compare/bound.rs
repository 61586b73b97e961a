//! The user's own bounds on an error: the tolerances of a check or an attestation, and the limits of a calibration.

use crate::document::Rich;
use crate::input::number::leading_number;
use crate::message::Argument;
use crate::quantity::{Property, Unit};
use crate::table::Presenter;

#[derive(Clone, Debug)]
pub(crate) struct Bound {
    /// As the user wrote it, for messages.
    pub text: String,
    /// None for every property that its unit fits.
    property: Option<Property>,
    size: f64,
    /// None for percent.
    unit: Option<&'static Unit>,
}

/// In the order in which they were given.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bounds(pub Vec<Bound>);

impl Bound {
    /// Reads `0.5`, `rho=0.05 %` or `rho=±0,00005 г/см3`. A bare number is a percentage.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (property, quantity) = match text.split_once('=') {
            Some((name, quantity)) => (Some(Property::from_name(name)?), quantity),
            None => (None, text),
        };
        let (number, unit) = leading_number(quantity.trim().trim_start_matches('±').trim())?;
        let unit = match (unit.trim(), property) {
            ("" | "%", _) => None,
            (name, Some(property)) => Some(Unit::find(property.dimension(), name)?),
            (name, None) => Some(Unit::named(name)?),
        };
        let most = if unit.is_some() { f64::MAX } else { 100.0 };
        (0.0..=most).contains(&number.value).then(|| Self {
            text: text.to_owned(),
            property,
            size: number.value,
            unit,
        })
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.size == 0.0
    }

    pub(crate) fn is_in_unit(&self) -> bool {
        self.unit.is_some()
    }

    /// Whether its name or its unit keeps it to some properties.
    fn is_specific(&self) -> bool {
        self.property.is_some() || self.unit.is_some()
    }

    pub(crate) fn covers(&self, property: Property) -> bool {
        self.property.is_none_or(|own| own == property)
            && self
                .unit
                .is_none_or(|unit| unit.dimension == property.dimension())
    }

    /// In `unit`. `magnitude` is that of which a percentage is taken, in the same unit.
    pub(crate) fn size_in(&self, unit: &Unit, molar_mass: f64, magnitude: f64) -> f64 {
        match self.unit {
            Some(own) => own.difference_in(unit, self.size, molar_mass),
            None => magnitude * self.size / 100.0,
        }
    }

    /// As it was typed, or for a document, without the name of its property.
    pub(crate) fn quotation(&self) -> Argument {
        let size = self.text.rsplit('=').next().unwrap_or_default().trim();
        Argument::coded(&format!("`{}`", self.text), format!("«{size}»"))
    }

    /// The number and its unit, as a document prints them.
    pub(crate) fn worded(&self, presenter: Presenter<'_>) -> Rich {
        let unit = self.unit.map_or("%".into(), |unit| {
            Rich::markup(unit.label(presenter.labels().language))
        });
        Rich::join([presenter.number(self.size), unit], "\u{a0}")
    }
}

impl Bounds {
    /// One that names the property or its unit holds over one for all, and a later one over an earlier.
    pub(crate) fn of(&self, property: Property) -> Option<&Bound> {
        let covering = || self.0.iter().filter(|bound| bound.covers(property));
        let specific = covering().rfind(|bound| bound.is_specific());
        specific.or_else(|| covering().next_back())
    }

    /// Two of which only their order tells which holds: the earlier, and the later.
    pub(crate) fn rivals(&self) -> Option<(&Bound, &Bound)> {
        let are_rivals = |one: &Bound, other: &Bound| {
            one.text != other.text
                && one.is_specific() == other.is_specific()
                && Property::all().any(|property| one.covers(property) && other.covers(property))
        };
        self.0.iter().enumerate().find_map(|(place, earlier)| {
            let mut later = self.0[place + 1..].iter();
            Some((earlier, later.find(|later| are_rivals(earlier, later))?))
        })
    }

    /// The first that covers none of these properties, and so was meant for something that is not there.
    pub(crate) fn idle(&self, properties: &[Property]) -> Option<&Bound> {
        let is_idle = |bound: &&Bound| !properties.iter().any(|own| bound.covers(*own));
        self.0.iter().find(is_idle)
    }
}
