//! The usual spelling of each key and name that a grid may write in several ways.

use super::TEMPLATES;
use super::axis::SPACINGS;
use super::grid::BASES;
use super::keys::{AnchorKeys, GridKeys, RangeKeys, TableKeys, TitlePageKeys, UnitKeys};
use super::reference::REFERENCES;
use super::table::{DIAGRAMS, KINDS, SHOWS};
use crate::fluid::FLUIDS;
use crate::input::parse_unit;
use crate::quantity::{Property, Unit, fold, is_among};

/// None for a key that no section takes.
pub(crate) fn usual_key(written: &str) -> Option<&'static str> {
    let sections = [
        GridKeys::NAMES,
        TableKeys::NAMES,
        UnitKeys::NAMES,
        RangeKeys::NAMES,
        AnchorKeys::NAMES,
        TitlePageKeys::NAMES,
    ];
    let written = fold(written);
    let mut keys = sections.into_iter().flatten().copied();
    keys.find(|key| fold(key) == written)
}

/// None for a path, a free text or an unknown name.
pub(crate) fn usual_name(key: &str, written: &str) -> Option<&'static str> {
    match key {
        "fluid" => FLUIDS.find(written).map(|file| file.name),
        "template" => TEMPLATES.find(written).map(|file| file.name),
        "property" | "properties" | "charts" => Property::from_name(written).map(Property::name),
        "kind" => first_name(&KINDS, written),
        "parts" => first_name(&super::publication::PARTS, written),
        "show" => first_name(&SHOWS, written),
        "axes" => first_name(&DIAGRAMS, written),
        "reference" => first_name(&REFERENCES, written),
        "spacing" => first_name(&SPACINGS, written),
        "basis" => first_name(&BASES, written),
        _ => None,
    }
}

/// Of a key of `[units]`. None for a unit that is not among those offered.
pub(crate) fn usual_unit(key: &str, written: &str) -> Option<&'static str> {
    let dimension = Property::from_name(key)
        .filter(|_| UnitKeys::NAMES.contains(&key))?
        .dimension();
    let unit = parse_unit(dimension, written).ok()?;
    Unit::of(dimension)
        .find(|offered| *offered == unit)
        .map(Unit::symbol)
}

fn first_name<T>(options: &[(&'static str, T)], written: &str) -> Option<&'static str> {
    let (names, _) = options.iter().find(|(names, _)| is_among(written, names))?;
    names.split('|').next()
}

/// Whether this key of a table holds an axis.
pub(crate) fn is_axis(key: &str) -> bool {
    super::table::shape::AXES
        .iter()
        .any(|(_, axis)| *axis == key)
}
