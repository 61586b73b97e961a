//! Units and conversion. The base units are those of the standards: K, MPa, kg/m³, kJ/kg, µPa·s, mW/(m·K).

mod atoms;
#[cfg(test)]
mod definitions;
mod dimension;
mod product;
mod spelling;

use super::{Language, Property, decimal};
use atoms::{PSI, RANKINE, TORR};
pub(crate) use dimension::Dimension;

#[derive(Debug, PartialEq)]
pub(crate) struct Unit {
    pub dimension: Dimension,
    /// In ASCII, for CSV and JSON.
    pub name: &'static str,
    english: &'static str,
    russian: &'static str,
    /// Base units in one of this unit, for a molar mass of 1 kg/kmol.
    size: f64,
    /// The power of the molar mass in `size`.
    molar: i32,
    /// How many of this unit its zero lies above absolute zero.
    offset: f64,
}

const fn unit(
    dimension: Dimension,
    size: f64,
    molar: i32,
    [name, english, russian]: [&'static str; 3],
) -> Unit {
    Unit {
        dimension,
        name,
        english,
        russian,
        size,
        molar,
        offset: 0.0,
    }
}

/// The units that are offered for output. They are read as any other is, by `product`.
///
/// The first of a dimension is its base, and the first molar one serves the molar basis.
#[rustfmt::skip]
static UNITS: &[Unit] = {
    use Dimension::*;
    &[
        unit(Temperature, 1.0, 0, ["K", "K", "К"]),
        Unit { offset: 273.15, ..unit(Temperature, 1.0, 0, ["degC", "°C", "°С"]) },
        Unit { offset: 459.67, ..unit(Temperature, RANKINE, 0, ["degF", "°F", "°F"]) },
        unit(Pressure, 1.0, 0, ["MPa", "MPa", "МПа"]),
        unit(Pressure, 1e-6, 0, ["Pa", "Pa", "Па"]),
        unit(Pressure, 1e-3, 0, ["kPa", "kPa", "кПа"]),
        unit(Pressure, 0.1, 0, ["bar", "bar", "бар"]),
        unit(Pressure, 0.101325, 0, ["atm", "atm", "атм"]),
        unit(Pressure, 0.0980665, 0, ["kgf/cm2", "kgf/cm^{2}", "кгс/см^{2}"]),
        unit(Pressure, 1e-4, 0, ["hPa", "hPa", "гПа"]),
        unit(Pressure, 1.333_223_874_15e-4, 0, ["mmHg", "mmHg", "мм рт. ст."]),
        unit(Pressure, 1e-6 * TORR, 0, ["Torr", "Torr", "Торр"]),
        unit(Pressure, 1e-6 * PSI, 0, ["psia", "psia", "psia"]),
        unit(Density, 1.0, 0, ["kg/m3", "kg/m^{3}", "кг/м^{3}"]),
        unit(Density, 1e3, 0, ["g/cm3", "g/cm^{3}", "г/см^{3}"]),
        unit(Density, 1.0, 1, ["mol/dm3", "mol/dm^{3}", "моль/дм^{3}"]),
        unit(Density, 1e-3, 1, ["mol/m3", "mol/m^{3}", "моль/м^{3}"]),
        unit(Volume, 1.0, 0, ["m3/kg", "m^{3}/kg", "м^{3}/кг"]),
        unit(Volume, 1.0, -1, ["dm3/mol", "dm^{3}/mol", "дм^{3}/моль"]),
        unit(Energy, 1.0, 0, ["kJ/kg", "kJ/kg", "кДж/кг"]),
        unit(Energy, 1e-3, 0, ["J/kg", "J/kg", "Дж/кг"]),
        unit(Energy, 1e3, -1, ["kJ/mol", "kJ/mol", "кДж/моль"]),
        unit(Energy, 1.0, -1, ["J/mol", "J/mol", "Дж/моль"]),
        unit(Entropy, 1.0, 0, ["kJ/(kg K)", "kJ/(kg·K)", "кДж/(кг·К)"]),
        unit(Entropy, 1e-3, 0, ["J/(kg K)", "J/(kg·K)", "Дж/(кг·К)"]),
        unit(Entropy, 1.0, -1, ["J/(mol K)", "J/(mol·K)", "Дж/(моль·К)"]),
        unit(Speed, 1.0, 0, ["m/s", "m/s", "м/с"]),
        unit(Viscosity, 1.0, 0, ["uPa s", "µPa·s", "мкПа·с"]),
        unit(Viscosity, 1e3, 0, ["mPa s", "mPa·s", "мПа·с"]),
        unit(Viscosity, 1e6, 0, ["Pa s", "Pa·s", "Па·с"]),
        unit(Conductivity, 1.0, 0, ["mW/(m K)", "mW/(m·K)", "мВт/(м·К)"]),
        unit(Conductivity, 1e3, 0, ["W/(m K)", "W/(m·K)", "Вт/(м·К)"]),
        unit(Diffusivity, 1.0, 0, ["mm2/s", "mm^{2}/s", "мм^{2}/с"]),
        unit(Diffusivity, 1e6, 0, ["m2/s", "m^{2}/s", "м^{2}/с"]),
        unit(One, 1.0, 0, ["1", "", ""]),
        unit(JouleThomson, 1.0, 0, ["K/MPa", "K/MPa", "К/МПа"]),
        unit(Compressibility, 1.0, 0, ["1/MPa", "1/MPa", "1/МПа"]),
        unit(Expansivity, 1.0, 0, ["1/K", "1/K", "1/К"]),
        unit(SurfaceTension, 1.0, 0, ["mN/m", "mN/m", "мН/м"]),
        unit(SurfaceTension, 1e3, 0, ["N/m", "N/m", "Н/м"]),
        unit(VolumeShare, 1.0, 0, ["%", "% vol", "% об."]),
        unit(MassShare, 1.0, 0, ["%", "% mass", "% масс."]),
        unit(Percentage, 1.0, 0, ["%", "%", "%"]),
        unit(Yield, 1.0, 0, ["l/100 l", "l/100 l", "л/100 л"]),
    ]
};

impl Unit {
    pub(crate) fn of(dimension: Dimension) -> impl Iterator<Item = &'static Self> {
        UNITS.iter().filter(move |unit| unit.dimension == dimension)
    }

    pub(crate) fn base(dimension: Dimension) -> &'static Self {
        Self::of(dimension)
            .next()
            .expect("every dimension has a unit")
    }

    /// The coherent SI unit of a dimension, or its base if no such unit is offered.
    #[cfg(feature = "cli")]
    pub(crate) fn coherent(dimension: Dimension) -> &'static Self {
        let is_coherent = |unit: &&Self| {
            !unit.is_molar() && decimal::tidy(unit.size * dimension.base_in_si()) == 1.0
        };
        Self::of(dimension)
            .find(is_coherent)
            .unwrap_or(Self::base(dimension))
    }

    /// In the markup of labels; empty for a pure number.
    pub(crate) fn label(&self, language: Language) -> &'static str {
        match language {
            Language::Russian => self.russian,
            Language::English => self.english,
        }
    }

    /// For messages.
    pub(crate) fn symbol(&self) -> &'static str {
        if self.has_offset() || self.dimension.is_share() {
            self.english
        } else {
            self.name
        }
    }

    pub(crate) fn is_celsius(&self) -> bool {
        self.name == "degC"
    }

    pub(crate) fn is_molar(&self) -> bool {
        self.molar != 0
    }

    /// Whether its zero is not absolute zero.
    pub(crate) fn has_offset(&self) -> bool {
        self.offset != 0.0
    }

    /// Base units in one of this unit. It converts a difference on any scale.
    pub(crate) fn size(&self, molar_mass: f64) -> f64 {
        match self.molar {
            0 => self.size,
            1 => self.size * molar_mass,
            _ => self.size / molar_mass,
        }
    }

    /// Its `size`, `molar` and `offset`, for a form that converts what it shows.
    pub(crate) fn scale(&self) -> (f64, i32, f64) {
        (self.size, self.molar, self.offset)
    }

    /// Converts a typed number to the base unit without binary dust: −113.15 °C is 160 K exactly.
    pub(crate) fn to_base(&self, value: f64, molar_mass: f64) -> f64 {
        let absolute = if self.has_offset() {
            decimal::sum(value, self.offset)
        } else {
            value
        };
        match self.size(molar_mass) {
            1.0 => absolute,
            size => decimal::tidy(absolute * size),
        }
    }

    /// A difference in this unit, such as a limit of error, in the `other`.
    pub(crate) fn difference_in(&self, other: &Self, difference: f64, molar_mass: f64) -> f64 {
        if self == other {
            return difference;
        }
        decimal::tidy(difference * self.size(molar_mass) / other.size(molar_mass))
    }

    /// The inverse of [`Self::to_base`].
    pub(crate) fn express(&self, base: f64, molar_mass: f64) -> f64 {
        let absolute = match self.size(molar_mass) {
            1.0 => base,
            size => decimal::tidy(base / size),
        };
        if self.has_offset() {
            decimal::sum(absolute, -self.offset)
        } else {
            absolute
        }
    }
}

/// One unit for each dimension.
#[derive(Clone, Debug, Default)]
pub(crate) struct UnitSystem([Option<&'static Unit>; Dimension::COUNT]);

impl UnitSystem {
    pub(crate) const BASE: Self = Self([None; _]);

    pub(crate) fn set(&mut self, unit: &'static Unit) {
        self.0[unit.dimension as usize] = Some(unit);
    }

    pub(crate) fn use_molar_basis(&mut self) {
        for unit in UNITS.iter().rev().filter(|unit| unit.is_molar()) {
            self.set(unit);
        }
    }

    /// One that was set, and that needs a molar mass.
    pub(crate) fn molar_unit(&self) -> Option<&'static Unit> {
        self.0.into_iter().flatten().find(|unit| unit.is_molar())
    }

    /// The unit that was set for this property, if any.
    pub(crate) fn stated(&self, property: Property) -> Option<&'static Unit> {
        self.0[property.dimension() as usize]
    }

    pub(crate) fn of(&self, property: Property) -> &'static Unit {
        self.stated(property)
            .unwrap_or_else(|| Unit::base(property.dimension()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn base(dimension: Dimension, value: f64, unit: &str) -> f64 {
        Unit::find(dimension, unit).unwrap().to_base(value, 46.0)
    }

    #[test]
    fn conversions_match_the_definitions_exactly() {
        assert_eq!(base(Dimension::Temperature, -113.15, "°С"), 160.0);
        assert_eq!(base(Dimension::Temperature, -25.609, "℃"), 247.541);
        assert_eq!(base(Dimension::Pressure, 1000.0, "БАР"), 100.0);
        assert_eq!(base(Dimension::Pressure, 1.0, "атм."), 0.101325);
        assert_eq!(base(Dimension::Pressure, 10.0, "кгс/см²"), 0.980665);
        assert_eq!(base(Dimension::Pressure, 1013.25, "гПа"), 0.101325);
        assert_eq!(
            base(Dimension::Pressure, 1.0, "мм.рт.ст."),
            133.322387415e-6
        );
        assert_eq!(base(Dimension::Density, 2.0, "моль/л"), 92.0);
        assert_eq!(base(Dimension::Energy, 4.6, "kJ/mol"), 100.0);
        assert_eq!(base(Dimension::Conductivity, 0.16, "W/m/K"), 160.0);
        assert_eq!(base(Dimension::Viscosity, 1.2, "мПа*с"), 1200.0);
    }

    #[test]
    fn products_are_read_however_they_are_written() {
        for (name, spellings) in [
            (
                "kJ/(kg K)",
                "кДж/(кг·°С)|kJ/kg-K|J/g*K|kJ/kgK|kJ_kg_K|кДж/кг·град|kJ·kg⁻¹·K⁻¹",
            ),
            (
                "W/(m K)",
                "W/m*K|W/mK|Вт/(м·°С)|ВТ/(М·К)|W_per_m_K|W m^-1 K^-1|Вт/м·С",
            ),
            ("kg/m3", "kg_m3|mg/cm3|KG/M^3|кг·м⁻³|кг/куб. м|г/л|g/dm3"),
            ("g/cm3", "г/куб. см|g cm-3|г/мл|kg/L"),
            ("J/kg", "J/Kg|Дж/Кг"),
            ("J/mol", "kJ/Kmol"),
            ("J/(mol K)", "J/(K mol)|kJ/(kmol K)"),
            ("degC", "oC|0C|celsius|град. Цельсия|цельсий"),
            ("kgf/cm2", "ата|ат|ata|kg/cm2|кг/см2"),
            ("hPa", "mbar|мбар|ГПА"),
            ("mPa s", "cP|сПз|MPa s"),
            ("1/MPa", "MPa-1|1/mpa"),
            ("K/MPa", "К/МПА|k/mpa"),
            ("N/m", "н/м|H/м"),
            ("1", "-|—"),
            ("uPa s", "µPa-s|uPa*s|microPa s|мкПа·c"),
            ("Pa s", "Н·с/м²|kg/(m s)|Pa_s|Pa.s"),
            ("m/s", "м/сек|m_s|м/c"),
            ("mN/m", "дин/см|mJ/m2"),
            ("MPa", "МН/м2|N/mm2|mpa|МПА"),
            ("dm3/mol", "l/mol"),
        ] {
            for spelling in spellings.split('|') {
                let found = Unit::named(spelling).map(|unit| unit.name);
                assert_eq!(found, Some(name), "{spelling}");
            }
        }
    }

    /// The factors are those of NIST Special Publication 811, appendix B.8.
    #[test]
    fn customary_units_have_their_published_sizes() {
        for (spelling, si) in [
            ("psia", 6.894_757e3),
            ("Torr", 1.333_224e2),
            ("lbm/ft³", 1.601_846e1),
            ("Btu/lb", 2.326e3),
            ("Btu/(lb·°F)", 4.1868e3),
            ("Btu/(h·ft·°F)", 1.730_735),
            ("BTU/(H FT °F)", 1.730_735),
            ("lb/(ft·h)", 4.133_789e-4),
            ("ккал/(м·ч·°С)", 1.163),
            ("кгс·с/м²", 9.806_65),
            ("mPa", 1e-3),
            ("ГПа", 1e9),
            ("mK", 1e-3),
        ] {
            let unit = Unit::named(spelling).expect(spelling);
            let size = unit.size(1.0) * unit.dimension.base_in_si();
            assert!((size / si - 1.0).abs() < 5e-7, "{spelling}: {size}");
            assert_eq!(Unit::named(unit.name), Some(unit), "{spelling}");
        }
        assert_eq!(base(Dimension::Temperature, 68.0, "°F"), 293.15);
    }
}
