//! Properties: their names, symbols and dimensions.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Deserializer, de};

use super::{Dimension, fold};

/// A property of a state. Each is given with the SI unit in which the library returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Property {
    /// T, in K.
    Temperature,
    /// p, in Pa.
    Pressure,
    /// ρ, in kg/m³.
    Density,
    /// h, in J/kg.
    Enthalpy,
    /// s, in J/(kg·K).
    Entropy,
    /// c_v, in J/(kg·K).
    IsochoricHeatCapacity,
    /// c_p, in J/(kg·K).
    IsobaricHeatCapacity,
    /// w, in m/s.
    SpeedOfSound,
    /// Dynamic viscosity μ, in Pa·s.
    Viscosity,
    /// λ, in W/(m·K).
    ThermalConductivity,
    /// h″ − h′, in J/kg; saturated states only.
    HeatOfVaporisation,
    /// (∂v/∂T)/v at constant pressure, in 1/K.
    IsobaricExpansivity,
    /// v, in m³/kg.
    SpecificVolume,
    /// u, in J/kg.
    InternalEnergy,
    /// g, in J/kg.
    GibbsEnergy,
    /// Z = p/(ρRT).
    CompressibilityFactor,
    /// ν, in m²/s.
    KinematicViscosity,
    /// a, in m²/s.
    ThermalDiffusivity,
    /// Pr = μ·c_p/λ.
    PrandtlNumber,
    /// k = ρw²/p.
    IsentropicExponent,
    /// ∂T/∂p at constant enthalpy, in K/Pa.
    JouleThomsonCoefficient,
    /// (∂ρ/∂p)/ρ at constant temperature, in 1/Pa.
    IsothermalCompressibility,
    /// σ, in N/m; saturated states only.
    SurfaceTension,
    /// x, the vapour's share of the mass; saturated and two-phase states only.
    Quality,
    /// The second virial coefficient B at the state's temperature, in m³/kg.
    SecondVirialCoefficient,
    /// c_s = T·ds/dT along the saturation line, in J/(kg·K); saturated states only.
    SaturatedHeatCapacity,
}

struct Entry {
    property: Property,
    dimension: Dimension,
    /// In the markup of labels.
    symbol: &'static str,
    /// The name in files, then the other names that are read, separated by `|`.
    names: &'static str,
}

const fn entry(
    property: Property,
    dimension: Dimension,
    symbol: &'static str,
    names: &'static str,
) -> Entry {
    Entry {
        property,
        dimension,
        symbol,
        names,
    }
}

#[rustfmt::skip]
const ENTRIES: [Entry; Property::COUNT] = {
    use {Dimension as D, Property::*};
    [
        entry(Temperature, D::Temperature, "*T*", "T|temperature|temp|θ|температура|темп"),
        entry(Pressure, D::Pressure, "*p*", "p|pressure|press|давление|давл"),
        entry(Density, D::Density, "ρ", "rho|ρ|ro|density|плотность"),
        entry(Enthalpy, D::Energy, "*h*", "h|enthalpy|specific enthalpy|энтальпия|удельная энтальпия"),
        entry(Entropy, D::Entropy, "*s*", "s|entropy|specific entropy|энтропия|удельная энтропия"),
        entry(IsochoricHeatCapacity, D::Entropy, "*c*_{*v*}", "cv|isochoric heat capacity|изохорная теплоемкость"),
        entry(IsobaricHeatCapacity, D::Entropy, "*c*_{*p*}", "cp|isobaric heat capacity|изобарная теплоемкость"),
        entry(SpeedOfSound, D::Speed, "*w*", "w|speed of sound|sound speed|скорость звука"),
        entry(Viscosity, D::Viscosity, "μ", "mu|μ|eta|η|viscosity|dynamic viscosity|вязкость|динамическая вязкость|коэффициент динамической вязкости"),
        entry(ThermalConductivity, D::Conductivity, "λ", "lambda|λ|thermal conductivity|conductivity|теплопроводность|коэффициент теплопроводности"),
        entry(HeatOfVaporisation, D::Energy, "*r*", "dh_vap|r|Δh_vap|heat of vaporisation|heat of vaporization|теплота парообразования|теплота испарения"),
        entry(IsobaricExpansivity, D::Expansivity, "α_{*p*}", "alpha_p|α_p|isobaric expansivity|коэффициент теплового расширения"),
        entry(SpecificVolume, D::Volume, "*v*", "v|specific volume|molar volume|удельный объем|молярный объем"),
        entry(InternalEnergy, D::Energy, "*u*", "u|internal energy|внутренняя энергия"),
        entry(GibbsEnergy, D::Energy, "*g*", "g|Gibbs energy|энергия Гиббса"),
        entry(CompressibilityFactor, D::One, "*Z*", "Z|compressibility factor|фактор сжимаемости"),
        entry(KinematicViscosity, D::Diffusivity, "ν", "nu|ν|kinematic viscosity|кинематическая вязкость|коэффициент кинематической вязкости"),
        entry(ThermalDiffusivity, D::Diffusivity, "*a*", "a|thermal diffusivity|температуропроводность|коэффициент температуропроводности"),
        entry(PrandtlNumber, D::One, "Pr", "Pr|Prandtl|Prandtl number|число Прандтля"),
        entry(IsentropicExponent, D::One, "*k*", "k|isentropic exponent|показатель адиабаты"),
        entry(JouleThomsonCoefficient, D::JouleThomson, "μ_{JT}", "mu_jt|μ_JT|Joule-Thomson coefficient|коэффициент Джоуля-Томсона"),
        entry(IsothermalCompressibility, D::Compressibility, "κ_{*T*}", "kappa_t|κ_T|isothermal compressibility|изотермическая сжимаемость"),
        entry(SurfaceTension, D::SurfaceTension, "σ", "sigma|σ|surface tension|поверхностное натяжение"),
        entry(Quality, D::One, "*x*", "x|quality|vapour fraction|степень сухости"),
        entry(SecondVirialCoefficient, D::Volume, "*B*", "B|second virial coefficient|второй вириальный коэффициент"),
        entry(SaturatedHeatCapacity, D::Entropy, "*c*_{*s*}", "c_sat|cs|saturated heat capacity|теплоемкость вдоль линии насыщения"),
    ]
};

impl Property {
    pub(crate) const COUNT: usize = 26;

    pub(crate) const ARGUMENTS: [Self; 2] = [Self::Temperature, Self::Pressure];

    /// The eight properties that the standards tabulate.
    pub(crate) const STANDARD: [Self; 8] = [
        Self::Density,
        Self::Enthalpy,
        Self::Entropy,
        Self::IsochoricHeatCapacity,
        Self::IsobaricHeatCapacity,
        Self::SpeedOfSound,
        Self::Viscosity,
        Self::ThermalConductivity,
    ];

    /// The properties whose uncertainty a fluid file may state.
    pub(crate) const RATED: [Self; 12] = [
        Self::Temperature,
        Self::Pressure,
        Self::Density,
        Self::Enthalpy,
        Self::Entropy,
        Self::IsochoricHeatCapacity,
        Self::IsobaricHeatCapacity,
        Self::SpeedOfSound,
        Self::Viscosity,
        Self::ThermalConductivity,
        Self::HeatOfVaporisation,
        Self::SurfaceTension,
    ];

    /// The name used in grid files and CSV, such as `rho`.
    pub fn name(self) -> &'static str {
        let names = ENTRIES[self as usize].names;
        names.split_once('|').map_or(names, |(first, _)| first)
    }

    /// Every name that is read, separated by `|`.
    pub(crate) fn names(self) -> &'static str {
        ENTRIES[self.index()].names
    }

    /// A place of its own in an array of [`Self::COUNT`]. The order means nothing.
    pub(crate) const fn index(self) -> usize {
        self as usize
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        ENTRIES.iter().map(|entry| entry.property)
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        static BY_NAME: LazyLock<HashMap<String, Property>> = LazyLock::new(|| {
            let names = |entry: &'static Entry| {
                entry
                    .names
                    .split('|')
                    .map(|name| (fold(name), entry.property))
            };
            ENTRIES.iter().flat_map(names).collect()
        });
        BY_NAME.get(&fold(name)).copied()
    }

    pub(crate) fn symbol(self) -> &'static str {
        ENTRIES[self as usize].symbol
    }

    /// The symbol with no markup, its index on the line: `cp`.
    pub(crate) fn plain_symbol(self) -> String {
        self.symbol().replace(['*', '_', '{', '}'], "")
    }

    pub(crate) fn dimension(self) -> Dimension {
        ENTRIES[self as usize].dimension
    }

    /// One base unit in coherent SI units.
    #[inline]
    pub(crate) fn base_in_si(self) -> f64 {
        const FACTORS: [f64; Property::COUNT] = {
            let (mut factors, mut index) = ([1.0; _], 0);
            while index < Property::COUNT {
                factors[index] = ENTRIES[index].dimension.base_in_si();
                index += 1;
            }
            factors
        };
        FACTORS[self as usize]
    }

    /// Whether this is T or p.
    pub(crate) fn is_argument(self) -> bool {
        matches!(self, Self::Temperature | Self::Pressure)
    }

    /// Whether a fluid file may state its uncertainty.
    pub(crate) fn is_rated(self) -> bool {
        Self::RATED.contains(&self)
    }

    /// Whether only saturated states have a value.
    pub(crate) fn is_saturation_only(self) -> bool {
        matches!(
            self,
            Self::HeatOfVaporisation | Self::SurfaceTension | Self::SaturatedHeatCapacity
        )
    }

    /// Whether the value depends on the transport equations.
    pub(crate) fn is_transport(self) -> bool {
        use Property::*;
        matches!(
            self,
            Viscosity
                | ThermalConductivity
                | KinematicViscosity
                | ThermalDiffusivity
                | PrandtlNumber
        )
    }

    /// Whether the value depends on the reference state.
    pub(crate) fn has_origin(self) -> bool {
        matches!(
            self,
            Self::Enthalpy | Self::Entropy | Self::InternalEnergy | Self::GibbsEnergy
        )
    }

    /// Whether both saturated phases have one value.
    pub(crate) fn is_shared_by_phases(self) -> bool {
        self.is_argument()
            || matches!(
                self,
                Self::HeatOfVaporisation | Self::SurfaceTension | Self::SecondVirialCoefficient
            )
    }
}

/// By any name that a grid may use for it.
impl<'de> Deserialize<'de> for Property {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        static NAMES: LazyLock<Vec<&str>> =
            LazyLock::new(|| Property::all().map(Property::name).collect());
        let name = String::deserialize(deserializer)?;
        Self::from_name(&name).ok_or_else(|| de::Error::unknown_variant(&name, &NAMES))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_means_one_property() {
        for (index, entry) in ENTRIES.iter().enumerate() {
            assert_eq!(entry.property as usize, index);
            for name in entry.names.split('|') {
                assert_eq!(
                    Property::from_name(&name.to_uppercase()),
                    Some(entry.property),
                    "{name}"
                );
            }
        }
    }
}
