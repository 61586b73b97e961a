//! The dimensions of properties.

use super::atoms::Powers;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dimension {
    Temperature,
    Pressure,
    Density,
    Volume,
    Energy,
    Entropy,
    Speed,
    Viscosity,
    Conductivity,
    Diffusivity,
    One,
    JouleThomson,
    Compressibility,
    Expansivity,
    SurfaceTension,
    /// Each kind of percentage is a dimension of its own, so that % by mass is never read as % by volume.
    VolumeShare,
    MassShare,
    Percentage,
    /// Litres in 100 l.
    Yield,
}

impl Dimension {
    pub(super) const COUNT: usize = 19;

    /// One base unit in coherent SI units.
    pub(crate) const fn base_in_si(self) -> f64 {
        match self {
            Self::Pressure => 1e6,
            Self::Energy | Self::Entropy => 1e3,
            Self::Conductivity | Self::SurfaceTension => 1e-3,
            Self::Viscosity | Self::Diffusivity | Self::JouleThomson | Self::Compressibility => {
                1e-6
            }
            Self::VolumeShare | Self::MassShare | Self::Percentage | Self::Yield => 1e-2,
            Self::Temperature
            | Self::Density
            | Self::Volume
            | Self::Speed
            | Self::One
            | Self::Expansivity => 1.0,
        }
    }

    /// Whether its one unit is a hundredth.
    pub(crate) fn is_share(self) -> bool {
        matches!(
            self,
            Self::VolumeShare | Self::MassShare | Self::Percentage | Self::Yield
        )
    }

    pub(super) fn with_powers(powers: Powers) -> Option<Self> {
        Some(match powers {
            [0, 0, 0, 1] => Self::Temperature,
            [1, -1, -2, 0] => Self::Pressure,
            [1, -3, 0, 0] => Self::Density,
            [-1, 3, 0, 0] => Self::Volume,
            [0, 2, -2, 0] => Self::Energy,
            [0, 2, -2, -1] => Self::Entropy,
            [0, 1, -1, 0] => Self::Speed,
            [1, -1, -1, 0] => Self::Viscosity,
            [1, 1, -3, -1] => Self::Conductivity,
            [0, 2, -1, 0] => Self::Diffusivity,
            [-1, 1, 2, 1] => Self::JouleThomson,
            [-1, 1, 2, 0] => Self::Compressibility,
            [0, 0, 0, -1] => Self::Expansivity,
            [1, 0, -2, 0] => Self::SurfaceTension,
            _ => return None,
        })
    }
}
