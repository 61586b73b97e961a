//! Values that carry their units, and the pairs of them that fix a state.

use super::{Inputs, Pair};
use crate::quantity::{Dimension, Property, Unit};

/// A thermodynamic temperature.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Temperature(pub(crate) f64);

impl Temperature {
    /// From kelvins.
    pub const fn from_kelvins(kelvins: f64) -> Self {
        Self(kelvins)
    }

    /// From degrees Celsius.
    pub fn from_celsius(degrees: f64) -> Self {
        let celsius = Unit::find(Dimension::Temperature, "°C");
        Self(celsius.map_or(f64::NAN, |unit| unit.to_base(degrees, 1.0)))
    }

    /// In kelvins.
    pub const fn kelvins(self) -> f64 {
        self.0
    }
}

/// An absolute pressure.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Pressure(pub(crate) f64);

impl Pressure {
    /// From megapascals.
    pub const fn from_megapascals(megapascals: f64) -> Self {
        Self(megapascals)
    }

    /// From pascals.
    pub const fn from_pascals(pascals: f64) -> Self {
        Self(pascals / 1e6)
    }

    /// In megapascals.
    pub const fn megapascals(self) -> f64 {
        self.0
    }
}

/// A mass density.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Density(pub(crate) f64);

impl Density {
    /// From kg/m³.
    pub const fn from_kilograms_per_cubic_metre(density: f64) -> Self {
        Self(density)
    }

    /// In kg/m³.
    pub const fn kilograms_per_cubic_metre(self) -> f64 {
        self.0
    }
}

/// A specific enthalpy, counted from the fluid's own reference state.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Enthalpy(f64);

impl Enthalpy {
    /// From J/kg.
    pub const fn from_joules_per_kilogram(enthalpy: f64) -> Self {
        Self(enthalpy / 1e3)
    }
}

/// A specific entropy, counted from the fluid's own reference state.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Entropy(f64);

impl Entropy {
    /// From J/(kg·K).
    pub const fn from_joules_per_kilogram_kelvin(entropy: f64) -> Self {
        Self(entropy / 1e3)
    }
}

/// The vapour's share of the mass.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Quality(f64);

impl Quality {
    /// From 0, the saturated liquid, to 1, the saturated vapour.
    pub const fn from_fraction(fraction: f64) -> Self {
        Self(fraction)
    }
}

/// Where liquid and vapour become one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CriticalPoint {
    /// T_c.
    pub temperature: Temperature,
    /// p_c.
    pub pressure: Pressure,
    /// ρ_c.
    pub density: Density,
}

impl CriticalPoint {
    /// From T, p and ρ in the base units.
    pub(crate) fn new([t, p, rho]: [f64; 3]) -> Self {
        Self {
            temperature: Temperature(t),
            pressure: Pressure(p),
            density: Density(rho),
        }
    }

    pub(crate) fn place(self) -> [f64; 3] {
        [self.temperature.0, self.pressure.0, self.density.0]
    }

    /// Its T or its p, in the base unit.
    pub(crate) fn get(self, argument: Property) -> f64 {
        self.place()[usize::from(argument == Property::Pressure)]
    }
}

/// Where solid, liquid and vapour coexist.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TriplePoint {
    /// Its temperature.
    pub temperature: Temperature,
    /// Its pressure, if the source states one.
    pub pressure: Option<Pressure>,
}

macro_rules! pairs {
    ($($pair:ident: $first:ty, $second:ty;)*) => {$(
        impl From<($first, $second)> for Inputs {
            #[inline]
            fn from((first, second): ($first, $second)) -> Self {
                Pair::$pair.with([first.0, second.0])
            }
        }
    )*};
}

pairs! {
    TemperaturePressure: Temperature, Pressure;
    TemperatureDensity: Temperature, Density;
    TemperatureQuality: Temperature, Quality;
    PressureDensity: Pressure, Density;
    PressureEnthalpy: Pressure, Enthalpy;
    PressureEntropy: Pressure, Entropy;
    PressureQuality: Pressure, Quality;
}
