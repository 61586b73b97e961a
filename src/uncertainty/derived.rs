//! The uncertainties of quantities that are computed from those whose uncertainty is stated.

use crate::quantity::Property::{self, *};
use crate::state::State;

/// Past this share of T or p, a first-order estimate says nothing.
const LARGEST_LINEAR_SHARE: f64 = 1.0;

/// The stated quantities of which a derived one is made, each with the size of its power.
pub(crate) fn ingredients(property: Property) -> &'static [(Property, f64)] {
    match property {
        SpecificVolume | CompressibilityFactor => &[(Density, 1.0)],
        KinematicViscosity => &[(Viscosity, 1.0), (Density, 1.0)],
        ThermalDiffusivity => &[
            (ThermalConductivity, 1.0),
            (Density, 1.0),
            (IsobaricHeatCapacity, 1.0),
        ],
        PrandtlNumber => &[
            (Viscosity, 1.0),
            (IsobaricHeatCapacity, 1.0),
            (ThermalConductivity, 1.0),
        ],
        IsentropicExponent => &[(Density, 1.0), (SpeedOfSound, 2.0)],
        IsothermalCompressibility => &[
            (Density, 1.0),
            (SpeedOfSound, 2.0),
            (IsobaricHeatCapacity, 1.0),
            (IsochoricHeatCapacity, 1.0),
        ],
        // These two are sums, and take no powers.
        InternalEnergy => &[(Enthalpy, 1.0), (Density, 1.0)],
        GibbsEnergy => &[(Enthalpy, 1.0), (Entropy, 1.0)],
        _ => &[],
    }
}

/// Gives derived properties the root of the sum of squares of their ingredients' shares.
pub(crate) fn propagate(state: &mut State) {
    for property in Property::of_pure_fluid().filter(|property| !property.has_origin()) {
        let shares = ingredients(property)
            .iter()
            .map(|(part, power)| power * state.percent_uncertainty(*part));
        let Some(mut percent) = shares.reduce(libm::hypot) else {
            continue;
        };
        // On the saturation line the pressure in Z and k is a computed one too.
        if state.phase.is_saturated()
            && matches!(property, CompressibilityFactor | IsentropicExponent)
        {
            percent = libm::hypot(percent, state.percent_uncertainty(Pressure));
        }
        if !state.get(property).is_nan() {
            state.set_percent_uncertainty(property, percent);
        }
    }
    let enthalpy = state.absolute_uncertainty(Enthalpy);
    let work = 1e3 * state.p() * state.absolute_uncertainty(SpecificVolume);
    let heat = state.t() * state.absolute_uncertainty(Entropy);
    state.set_absolute_uncertainty(InternalEnergy, libm::hypot(enthalpy, work));
    state.set_absolute_uncertainty(GibbsEnergy, libm::hypot(enthalpy, heat));
}

/// The uncertainty of a temperature that was found from a pressure and `given`: h, s or ρ.
pub(crate) fn rate_temperature(state: &mut State, given: Property) {
    let slope = match given {
        Enthalpy => state.get(IsobaricHeatCapacity),
        Entropy => state.get(IsobaricHeatCapacity) / state.t(),
        _ => state.get(Density) * state.get(IsobaricExpansivity),
    };
    let kelvins = state.absolute_uncertainty(given) / slope.abs();
    if kelvins <= LARGEST_LINEAR_SHARE * state.t() {
        state.set_absolute_uncertainty(Temperature, kelvins);
    }
}

/// The uncertainty of a pressure that was found from a temperature and a density.
pub(crate) fn rate_pressure(state: &mut State) {
    let megapascals =
        0.01 * state.percent_uncertainty(Density) / state.get(IsothermalCompressibility);
    state.set_absolute_uncertainty(Pressure, megapascals);
}

/// The uncertainty of T_s at a given pressure. `slope` is dp_s/dT.
pub(crate) fn rate_saturation_temperature(state: &mut State, slope: f64) {
    state.set_absolute_uncertainty(Temperature, state.absolute_uncertainty(Pressure) / slope);
}
