//! The kinds of table, and the keys that each takes.

use crate::quantity::Property::{self, Density, Enthalpy, Entropy, Pressure, Quality, Temperature};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::spec) enum Shape {
    /// What is constant on each line.
    Lines(Property),
    Matrix,
    Lookup,
    Saturation,
    Points,
    UncertaintyRanges,
    Constants,
    Diagram,
    Scope,
    Equations,
    Coefficients,
    Text,
    Bibliography,
}

pub(in crate::spec) const KINDS: [(&str, Shape); 15] = [
    ("isotherms|изотермы", Shape::Lines(Temperature)),
    ("isobars|изобары", Shape::Lines(Pressure)),
    (
        "saturation|насыщение|линия насыщения|кривая насыщения",
        Shape::Saturation,
    ),
    ("matrix|матрица", Shape::Matrix),
    ("isochores|изохоры", Shape::Lines(Density)),
    ("points|точки", Shape::Points),
    ("lookup|справочная", Shape::Lookup),
    ("constants|константы|постоянные", Shape::Constants),
    ("diagram|диаграмма", Shape::Diagram),
    (
        "uncertainty-ranges|диапазоны неопределенности",
        Shape::UncertaintyRanges,
    ),
    ("text|текст", Shape::Text),
    ("scope|область применения", Shape::Scope),
    ("equations|формулы|уравнения", Shape::Equations),
    ("coefficients|коэффициенты", Shape::Coefficients),
    ("bibliography|библиография", Shape::Bibliography),
];

/// The keys of a table's axes.
pub(in crate::spec) const AXES: [(Property, &str); 11] = [
    (Temperature, "temperatures"),
    (Pressure, "pressures"),
    (Density, "densities"),
    (Enthalpy, "enthalpies"),
    (Entropy, "entropies"),
    (Quality, "qualities"),
    (Property::Strength, "strengths"),
    (Property::MassFraction, "mass_fractions"),
    (Property::Reading, "readings"),
    (Property::MassReading, "mass_readings"),
    (Property::Humidity, "humidities"),
];

pub(in crate::spec) fn axis_key(property: Property) -> &'static str {
    AXES.iter()
        .find(|(own, _)| *own == property)
        .map_or("", |(_, key)| key)
}

impl Shape {
    pub(super) fn name(self) -> &'static str {
        let names = KINDS
            .iter()
            .find(|(_, shape)| *shape == self)
            .map_or("", |(names, _)| names);
        names.split('|').next().unwrap_or_default()
    }

    /// A diagram is one too. The other kinds are the parts of a publication.
    pub(in crate::spec) fn is_table(self) -> bool {
        !matches!(
            self,
            Self::Scope | Self::Equations | Self::Coefficients | Self::Text | Self::Bibliography
        )
    }

    /// The keys that every kind takes, or every table.
    pub(super) fn common_keys(self) -> &'static [&'static str] {
        match self {
            Self::Bibliography => &["kind", "title", "annex"],
            _ if self.is_table() => &["kind", "number", "title", "annex", "id", "text"],
            _ => &["kind", "title", "annex", "id", "text"],
        }
    }

    /// What may run along each line, the usual one first.
    pub(super) fn running(self) -> &'static [Property] {
        match self {
            Self::Lines(Temperature) => &[Pressure, Density, Quality],
            Self::Lines(Pressure) => &[Temperature, Density, Enthalpy, Entropy, Quality],
            _ => &[Temperature],
        }
    }

    /// Whether its states lie on lines, which axes give.
    pub(super) fn has_axes(self) -> bool {
        matches!(self, Self::Lines(_) | Self::Matrix | Self::Lookup)
    }

    /// As [`keys`](Self::keys), in a grid of a solution.
    pub(in crate::spec) fn keys_of_solution(self) -> Vec<&'static str> {
        let mut keys = self.keys();
        if self.has_axes() {
            keys.retain(|key| {
                *key != "saturation_rows" && AXES.iter().all(|(_, axis)| axis != key)
            });
            let measures = if self == Self::Lines(Density) {
                &[Density]
            } else {
                &Property::MEASURES[..]
            };
            let axes = Property::ARGUMENTS.iter().chain(measures);
            keys.splice(0..0, axes.map(|axis| axis_key(*axis)));
        }
        keys
    }

    /// The keys that it takes besides the common ones.
    pub(in crate::spec) fn keys(self) -> Vec<&'static str> {
        let own: &[&str] = match self {
            Self::Lines(Density) => &["blocks", "properties", "show", "charts"],
            Self::Lines(_) => &["blocks", "properties", "show", "saturation_rows", "charts"],
            Self::Matrix | Self::Lookup => {
                &["temperatures", "pressures", "property", "show", "charts"]
            }
            Self::Saturation => &[
                "temperatures",
                "pressures",
                "properties",
                "show",
                "fixed_points",
                "charts",
            ],
            Self::Points => &["file", "sheet", "properties", "show", "charts"],
            Self::Diagram => &["axes"],
            Self::Text => &["level"],
            Self::Equations => &["parts"],
            _ => &[],
        };
        let mut keys = Vec::new();
        if let Self::Lines(constant) = self {
            keys.extend(
                [&constant]
                    .into_iter()
                    .chain(self.running())
                    .map(|axis| axis_key(*axis)),
            );
        }
        keys.extend(own);
        keys
    }
}
