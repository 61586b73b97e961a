//! Every unit and prefix, in every spelling, against its definition.
//!
//! The sizes are written out apart from the tables that they test: the SI's own, and the exact
//! definitions of the pound, the inch, standard gravity and the calorie of the steam tables.

use super::atoms::{ATOMS, Atom, PREFIXES};
use super::{UNITS, Unit};

const PREFIX_SIZES: [(&str, f64); 9] = [
    ("T", 1e12),
    ("G", 1e9),
    ("M", 1e6),
    ("k", 1e3),
    ("h", 1e2),
    ("d", 1e-1),
    ("c", 1e-2),
    ("m", 1e-3),
    ("µ", 1e-6),
];

/// Each simple unit, a unit of a property in which it stands for `_`, and the size of that in SI.
/// The molar mass is 1 kg/kmol.
#[rustfmt::skip]
const SIMPLE: [(&str, &str, f64); 37] = [
    ("g", "_/m3", 1e-3), ("kg", "_/m3", 1.0), ("t", "_/m3", 1e3), ("lbm", "_/m3", 0.453_592_37),
    ("mol", "_/m3", 1e-3), ("lbmol", "_/m3", 0.453_592_37),
    ("m", "_/s", 1.0), ("ft", "_/s", 0.3048), ("in", "_/s", 0.0254),
    ("L", "_/kg", 1e-3), ("cc", "_/kg", 1e-6), ("cbm", "_/kg", 1.0),
    ("s", "kPa·_", 1e3), ("h", "kPa·_", 3.6e6),
    ("K", "_/Pa", 1.0), ("°C", "_/Pa", 1.0), ("°F", "_/Pa", 1.0 / 1.8), ("°R", "_/Pa", 1.0 / 1.8),
    ("N", "_/ft2", 1.0 / 0.092_903_04), ("kgf", "_/m2", 9.806_65),
    ("lbf", "_/m2", 4.448_221_615_260_5), ("dyn", "_/m2", 1e-5),
    ("Pa", "_", 1.0), ("bar", "K/_", 1e-5), ("atm", "_", 101_325.0), ("at", "_", 98_066.5),
    ("psia", "_", 6_894.757_293_168), ("Torr", "_", 133.322_368_421), ("inHg", "_", 3_386.388_640_341),
    ("mmHg", "_", 133.322_387_415), ("J", "_/kg", 1.0), ("cal", "_/kg", 4.1868), ("Btu", "_/kg", 1_055.055_852_62), ("erg", "_/kg", 1e-7),
    ("W", "_/(m·K)", 1.0), ("P", "_", 0.1), ("St", "_", 1e-4),
];

/// The size in SI of each unit that is offered.
#[rustfmt::skip]
const OFFERED: [(&str, f64); 40] = [
    ("K", 1.0), ("degC", 1.0), ("degF", 1.0 / 1.8),
    ("MPa", 1e6), ("Pa", 1.0), ("kPa", 1e3), ("bar", 1e5), ("atm", 101_325.0), ("kgf/cm2", 98_066.5),
    ("hPa", 100.0), ("mmHg", 133.322_387_415), ("Torr", 133.322_368_421), ("psia", 6_894.757_293_168),
    ("kg/m3", 1.0), ("g/cm3", 1e3), ("mol/dm3", 1.0), ("mol/m3", 1e-3), ("m3/kg", 1.0), ("dm3/mol", 1.0),
    ("kJ/kg", 1e3), ("J/kg", 1.0), ("kJ/mol", 1e6), ("J/mol", 1e3),
    ("kJ/(kg K)", 1e3), ("J/(kg K)", 1.0), ("J/(mol K)", 1e3), ("m/s", 1.0),
    ("uPa s", 1e-6), ("mPa s", 1e-3), ("Pa s", 1.0), ("mW/(m K)", 1e-3), ("W/(m K)", 1.0),
    ("mm2/s", 1e-6), ("m2/s", 1.0), ("1", 1.0), ("K/MPa", 1e-6), ("1/MPa", 1e-6), ("1/K", 1.0),
    ("mN/m", 1e-3), ("N/m", 1.0),
];

fn size_in_si(spelling: &str) -> f64 {
    let unit = Unit::named(spelling).unwrap_or_else(|| panic!("{spelling} is not read"));
    unit.size(1.0) * unit.dimension.base_in_si()
}

#[track_caller]
fn assert_size(spelling: &str, expected: f64) {
    let size = size_in_si(spelling);
    assert!((size / expected - 1.0).abs() < 1e-11, "{spelling}: {size}");
}

fn definition(atom: &Atom) -> (&'static str, f64) {
    let found = SIMPLE.iter().find(|(symbol, ..)| *symbol == atom.english);
    let (_, pattern, size) = found.unwrap_or_else(|| panic!("{} is not defined", atom.english));
    (pattern, *size)
}

#[test]
fn every_simple_unit_has_its_size_in_every_spelling() {
    for atom in ATOMS {
        let (pattern, size) = definition(atom);
        let spellings = [atom.english, atom.russian]
            .into_iter()
            .chain(atom.aliases.split('|'));
        // A label of several words is only printed.
        for spelling in spellings.filter(|one| !one.is_empty() && !one.contains([' ', '-'])) {
            assert_size(&pattern.replace('_', spelling), size);
        }
    }
}

#[test]
fn every_prefix_scales_every_unit_that_takes_it() {
    for prefix in &PREFIXES {
        let defined = PREFIX_SIZES
            .iter()
            .find(|(symbol, _)| *symbol == prefix.english);
        let (_, factor) = defined.unwrap();
        for atom in ATOMS
            .iter()
            .filter(|atom| atom.prefixes.contains(prefix.english))
        {
            let (pattern, size) = definition(atom);
            let factor = if pattern.contains("/_") {
                factor.recip()
            } else {
                *factor
            };
            for [lead, symbol] in [
                [prefix.english, atom.english],
                [prefix.russian, atom.russian],
            ] {
                assert_size(
                    &pattern.replace('_', &format!("{lead}{symbol}")),
                    size * factor,
                );
            }
        }
    }
}

#[test]
fn every_offered_unit_has_its_size_in_every_spelling() {
    let products = || UNITS.iter().filter(|unit| !unit.dimension.is_share());
    assert_eq!(products().count(), OFFERED.len());
    for (unit, (name, size)) in products().zip(OFFERED) {
        assert_eq!(unit.name, name);
        for spelling in [name, unit.english, unit.russian]
            .into_iter()
            .filter(|one| !one.is_empty())
        {
            assert_size(spelling, size);
            assert_eq!(Unit::named(spelling), Some(unit));
        }
    }
}

#[test]
fn every_scale_has_its_zero() {
    for (spellings, twenty_celsius) in [
        ("K|К|°K|degK", 293.15),
        ("°C|°С|C|deg C|град. С|℃", 20.0),
        ("°F|F|deg F|℉", 68.0),
        ("°R|R|degR|deg R|°Ra|Rankine", 527.67),
        ("mK|мК", 293_150.0),
    ] {
        for spelling in spellings.split('|') {
            let kelvins = Unit::named(spelling).unwrap().to_base(twenty_celsius, 1.0);
            assert!((kelvins - 293.15).abs() < 1e-11, "{spelling}: {kelvins}");
        }
    }
    // These name no scale.
    assert_eq!(["град", "град.", "deg"].map(Unit::named), [None; 3]);
}

#[test]
fn a_capital_tells_mega_from_milli() {
    for (spelling, size) in [
        ("m^3/Mg", 1e-3),
        ("m3/mg", 1e6),
        ("Мг/м³", 1e3),
        ("мг/л", 1e-3),
        ("MG/L", 1e-3),
        ("MJ/kg", 1e6),
        ("mJ/kg", 1e-3),
        ("MN/m2", 1e6),
        ("mN/m2", 1e-3),
    ] {
        assert_size(spelling, size);
    }
}
