//! The one table of properties: their dimensions, symbols, and every name by which they are read.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Deserializer, de};

use super::{Dimension, fold};

struct Entry {
    property: Property,
    dimension: Dimension,
    /// In the markup of labels.
    symbol: &'static str,
    /// The name in files, then the other names that are read, separated by `|`.
    names: &'static str,
    /// The looser words by which the head of a user's column names it, and then its symbols there.
    /// One that ends in `*` is a stem. If several properties fit a head, its unit chooses among them;
    /// with no unit, the longest name does, and then the first.
    in_heads: [&'static str; 2],
}

/// Makes the enum and its entries from one list. A line is in the order of the fields of [`Entry`].
macro_rules! properties {
    ($($(#[$doc:meta])* $name:ident: $dimension:ident, $symbol:literal, $names:literal, $words:literal, $symbols:literal;)*) => {
        /// A property of a state. Each is given with the SI unit in which the library returns it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Property {
            $($(#[$doc])* $name),*
        }

        const ENTRIES: &[Entry] = &[$(Entry {
            property: Property::$name,
            dimension: Dimension::$dimension,
            symbol: $symbol,
            names: $names,
            in_heads: [$words, $symbols],
        }),*];
    };
}

properties! {
    /// T, in K.
    Temperature: Temperature, "*T*", "T|temperature|temp|θ|температура|темп",
        "temp|temperatur*|темп|температур*|boiling point", "t|θ";
    /// p, in Pa.
    Pressure: Pressure, "*p*", "p|pressure|press|давление|давл",
        "press*|pres|давл*|druck", "p";
    /// ρ, in kg/m³.
    Density: Density, "ρ", "rho|ρ|ro|density|плотность",
        "dens*|плотн*|dichte", "ρ|rho|ro|ро|d|dmass|dmolar";
    /// h, in J/kg.
    Enthalpy: Energy, "*h*", "h|enthalpy|specific enthalpy|энтальпия|удельная энтальпия",
        "enthalp*|энтальп*|теплосодерж*", "h|i|hmass|hmolar";
    /// s, in J/(kg·K).
    Entropy: Entropy, "*s*", "s|entropy|specific entropy|энтропия|удельная энтропия",
        "entrop*|энтроп*", "s|smass|smolar";
    /// c_v, in J/(kg·K).
    IsochoricHeatCapacity: Entropy, "*c*_{*v*}", "cv|isochoric heat capacity|изохорная теплоемкость",
        "isochoric heat cap*|isochoric specific heat|изохорн* тепло*|изохорн* удельн* тепло*|теплоемк* изохорн*|constant volume|постоянн* объем*|specific heat cv|heat cap* cv|теплоемк* cv", "cv|cvmass|cvmolar";
    /// c_p, in J/(kg·K).
    IsobaricHeatCapacity: Entropy, "*c*_{*p*}", "cp|isobaric heat capacity|изобарная теплоемкость",
        "isobaric heat|isobaric specific heat|изобарн* тепло*|удельн* теплоемк*|теплоемк*|heat cap*|specific heat", "cp|cpmass|cpmolar|c";
    /// w, in m/s.
    SpeedOfSound: Speed, "*w*", "w|speed of sound|sound speed|скорость звука",
        "sound*|sonic|ultraso*|скор* звук*|скор* зв|звук*|ультразвук*", "w|c|a|u|v";
    /// Dynamic viscosity μ, in Pa·s.
    Viscosity: Viscosity, "μ", "mu|μ|eta|η|viscosity|dynamic viscosity|вязкость|динамическая вязкость|коэффициент динамической вязкости",
        "visc*|вязк*|dyn* visc*|дин* вязк*", "μ|mu|η|eta";
    /// λ, in W/(m·K).
    ThermalConductivity: Conductivity, "λ", "lambda|λ|thermal conductivity|conductivity|теплопроводность|коэффициент теплопроводности",
        "therm* cond*|conductivity|cond|теплопров*", "λ|lambda|k|κ|tc";
    /// h″ − h′, in J/kg; saturated states only.
    HeatOfVaporisation: Energy, "*r*", "dh_vap|r|Δh_vap|heat of vaporisation|heat of vaporization|теплота парообразования|теплота испарения",
        "heat of vap*|enthalpy of vap*|enthalpy of evap*|heat of evap*|latent heat|тепло* парообр*|тепло* испар*|энтальп* испар*|энтальп* парообр*", "r|dhvap|δhvap|hvap|δhv|hfg|l";
    /// (∂v/∂T)/v at constant pressure, in 1/K.
    IsobaricExpansivity: Expansivity, "α_{*p*}", "alpha_p|α_p|isobaric expansivity|коэффициент теплового расширения",
        "expansivity|expansion|расширен*", "alphap|αp|α|β|alpha|beta";
    /// v, in m³/kg.
    SpecificVolume: Volume, "*v*", "v|specific volume|molar volume|удельный объем|молярный объем",
        "volume|vol|объем*", "v|υ";
    /// u, in J/kg.
    InternalEnergy: Energy, "*u*", "u|internal energy|внутренняя энергия",
        "int* energy|внутр* энерг*", "u|e|umass|umolar";
    /// g, in J/kg.
    GibbsEnergy: Energy, "*g*", "g|Gibbs energy|энергия Гиббса",
        "gibbs|гиббса", "g";
    /// Z = p/(ρRT).
    CompressibilityFactor: One, "*Z*", "Z|compressibility factor|фактор сжимаемости",
        "comp* factor|фактор* сжимаем*", "z";
    /// ν, in m²/s.
    KinematicViscosity: Diffusivity, "ν", "nu|ν|kinematic viscosity|кинематическая вязкость|коэффициент кинематической вязкости",
        "kin* visc*|кин* вязк*|вязк* кин*|visc*|вязк*", "ν|nu|v|υ";
    /// a, in m²/s.
    ThermalDiffusivity: Diffusivity, "*a*", "a|thermal diffusivity|температуропроводность|коэффициент температуропроводности",
        "therm* diff*|diffusivity|температуропров*", "a|α|alpha";
    /// Pr = μ·c_p/λ.
    PrandtlNumber: One, "Pr", "Pr|Prandtl|Prandtl number|число Прандтля",
        "prandtl|прандтля", "pr";
    /// k = ρw²/p.
    IsentropicExponent: One, "*k*", "k|isentropic exponent|показатель адиабаты",
        "isentropic exp*|показател* адиабат*", "k";
    /// ∂T/∂p at constant enthalpy, in K/Pa.
    JouleThomsonCoefficient: JouleThomson, "μ_{JT}", "mu_jt|μ_JT|Joule-Thomson coefficient|коэффициент Джоуля-Томсона",
        "joule thomson|джоуля томсона|дроссель*", "mujt|μjt|jt";
    /// (∂ρ/∂p)/ρ at constant temperature, in 1/Pa.
    IsothermalCompressibility: Compressibility, "κ_{*T*}", "kappa_t|κ_T|isothermal compressibility|изотермическая сжимаемость",
        "isothermal compress*|compressibility|сжимаем*", "kappat|κt|βt|κ|β";
    /// σ, in N/m; saturated states only.
    SurfaceTension: SurfaceTension, "σ", "sigma|σ|surface tension|поверхностное натяжение",
        "surf* tension|поверхн* натяж*|пов натяж*", "σ|sigma|γ";
    /// x, the vapour's share of the mass; saturated and two-phase states only.
    Quality: One, "*x*", "x|quality|vapour fraction|степень сухости",
        "quality|vapour fraction|vapor fraction|степен* сухост*|паросодерж*", "x";
    /// The second virial coefficient B at the state's temperature, in m³/kg.
    SecondVirialCoefficient: Volume, "*B*", "B|second virial coefficient|второй вириальный коэффициент",
        "virial|вириальн*", "b";
    /// c_s = T·ds/dT along the saturation line, in J/(kg·K); saturated states only.
    SaturatedHeatCapacity: Entropy, "*c*_{*s*}", "c_sat|cs|saturated heat capacity|теплоемкость вдоль линии насыщения",
        "heat capacity along|saturated heat cap*|теплоемк* вдоль", "csat|cs|cσ";
    /// Of a solution: the alcohol's share of the volume at 20 °C, from 0 to 1.
    Strength: VolumeShare, "*q*", "strength|крепость|объемная доля",
        "strength|abv|крепост*|volume fraction|объемн* дол*", "q";
    /// Of a solution: the solute's share of the mass, from 0 to 1.
    MassFraction: MassShare, "ω", "mass_fraction|массовая доля",
        "mass fraction|weight fraction|массов* дол*|масс* дол*", "ω";
    /// What a glass alcoholometer shows at the state's temperature, on its scale by volume from 0 to 1.
    Reading: VolumeShare, "*q*_{a}", "reading|показание спиртомера",
        "reading*|apparent strength|показан*|отсчет*|видим* крепост*|кажущ* крепост*", "qa";
    /// What a hydrometer shows at the state's temperature, on its scale by mass from 0 to 1.
    MassReading: MassShare, "ω_{a}", "mass_reading|показание по массовой шкале",
        "mass reading|reading*|показан*|отсчет*", "ωa";
    /// Of a gas: the relative humidity, from 0 to 1.
    Humidity: Percentage, "φ", "humidity|relative humidity|влажность|относительная влажность",
        "humidity|rh|влажн*", "φ";
    /// Of a solution: the volume of pure alcohol at 20 °C in a unit of its own volume.
    Litres: Yield, "*V*_{100}", "litres|liters|безводный спирт",
        "litres|liters|безводн* спирт*", "v100";
}

impl Property {
    pub(crate) const COUNT: usize = ENTRIES.len();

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

    /// The compositions in which a correlation may be written.
    pub(crate) const SHARES: [Self; 3] = [Self::Strength, Self::MassFraction, Self::Humidity];

    /// What may fix the state of a solution beside T and p.
    pub(crate) const MEASURES: [Self; 6] = [
        Self::Density,
        Self::Strength,
        Self::MassFraction,
        Self::Reading,
        Self::MassReading,
        Self::Humidity,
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

    /// The words by which a head names it, and its symbols there; each separated by `|`.
    pub(crate) fn in_heads(self) -> [&'static str; 2] {
        ENTRIES[self.index()].in_heads
    }

    /// A place of its own in an array of [`Self::COUNT`]. The order means nothing.
    pub(crate) const fn index(self) -> usize {
        self as usize
    }

    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> {
        ENTRIES.iter().map(|entry| entry.property)
    }

    /// All but those of a composition.
    pub(crate) fn of_pure_fluid() -> impl DoubleEndedIterator<Item = Self> {
        Self::all().filter(|own| !own.is_of_composition())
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

    /// Whether only a solution or a humid gas has it.
    pub(crate) fn is_of_composition(self) -> bool {
        self >= Self::Strength
    }

    /// Whether it is what a hydrometer shows.
    pub(crate) fn is_reading(self) -> bool {
        matches!(self, Self::Reading | Self::MassReading)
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
        for entry in ENTRIES {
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
