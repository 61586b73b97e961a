//! Values that carry their units, and the pairs of them that fix a state.

use super::{Inputs, Pair};
use crate::error::Error;
use crate::quantity::{Property, decimal};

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
        Self(decimal::sum(degrees, 273.15))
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

    /// In pascals.
    pub const fn pascals(self) -> f64 {
        self.0 * 1e6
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
pub struct Enthalpy(pub(crate) f64);

impl Enthalpy {
    /// From J/kg.
    pub const fn from_joules_per_kilogram(enthalpy: f64) -> Self {
        Self(enthalpy / 1e3)
    }
}

/// A specific entropy, counted from the fluid's own reference state.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Entropy(pub(crate) f64);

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

/// The mass of an amount of substance.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct MolarMass(pub(crate) f64);

impl MolarMass {
    /// In kg/mol.
    pub const fn kilograms_per_mole(self) -> f64 {
        self.0 / 1e3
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

impl Inputs {
    /// From two properties in either order, each in its SI unit: T with p, ρ or x, or p with ρ, h, s or x.
    ///
    /// ```
    /// use thermotab::Property::{Density, Pressure, Temperature};
    /// use thermotab::{Fluid, Inputs};
    ///
    /// let inputs = Inputs::from_si((Density, 783.54), (Pressure, 1e5))?;
    /// let kelvins = Fluid::built_in("ethanol")?.states_at(inputs)?[0].value_si(Temperature);
    /// assert!((kelvins.unwrap() - 300.0).abs() < 0.01);
    /// # Ok::<(), thermotab::Error>(())
    /// ```
    pub fn from_si(one: (Property, f64), other: (Property, f64)) -> Result<Self, Error> {
        let in_base =
            |(property, value): (Property, f64)| (property, value / property.base_in_si());
        let (one, other) = (in_base(one), in_base(other));
        match (one, other) {
            ((Property::Temperature, t), share) | (share, (Property::Temperature, t))
                if share.0.is_of_composition() =>
            {
                Ok(Self::of_solution(t, f64::NAN, share))
            }
            _ => Ok(Self::new(one, other)?),
        }
    }

    /// Adds to T and p what a solution or a humid gas needs besides, in its SI unit: a share is from 0 to 1.
    ///
    /// A fluid whose formula has no pressure needs only T and that, from [`from_si`](Self::from_si).
    ///
    /// ```
    /// use thermotab::{Fluid, Inputs, Pressure, Property, Temperature};
    ///
    /// let inputs = Inputs::from((Temperature::from_celsius(20.0), Pressure::from_pascals(101_325.0)));
    /// let states = Fluid::built_in("moist-air")?.states_at(inputs.with_composition(Property::Humidity, 0.5))?;
    /// assert_eq!(format!("{:.4}", states[0].value_si(Property::Density).unwrap()), "1.1993");
    /// # Ok::<(), thermotab::Error>(())
    /// ```
    pub fn with_composition(self, property: Property, value: f64) -> Self {
        let base = decimal::tidy(value / property.base_in_si());
        Self {
            composition: Some((property, base)),
            ..self
        }
    }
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
