//! Wet vapour, which is saturated liquid and vapour together: the lever rule.

use super::{Note, State};
use crate::quantity::Phase;
use crate::quantity::Property::{self, *};

/// The share of a saturated value within which a given one is that value, up to rounding.
const ROUNDING: f64 = 1e-13;

/// What the lever rule is linear in.
fn additive(property: Property) -> Property {
    if property == Density {
        SpecificVolume
    } else {
        property
    }
}

/// The quality at which wet vapour has this h, s or ρ. Outside the dome it is below 0 or above 1.
pub(crate) fn quality(phases: &[State; 2], property: Property, value: f64) -> f64 {
    let value = if property == Density {
        1.0 / value
    } else {
        value
    };
    let [liquid, vapour] = phases.each_ref().map(|state| state.get(additive(property)));
    // The h and s of a liquid may be near zero, and are no finer for that.
    let size = if property == Density {
        liquid
    } else {
        liquid.abs().max(10.0 * (vapour - liquid))
    };
    if (value - liquid).abs() <= ROUNDING * size {
        0.0
    } else if (value - vapour).abs() <= ROUNDING * vapour.abs() {
        1.0
    } else {
        (value - liquid) / (vapour - liquid)
    }
}

/// The state of quality `x`, from 0 to 1. `given` is the property from which `x` was found, or `x`.
pub(crate) fn of(phases: &[State; 2], x: f64, given: Property) -> State {
    let [liquid, vapour] = phases;
    if x <= 0.0 {
        return *liquid;
    } else if x >= 1.0 {
        return *vapour;
    }
    let blend = |read: &dyn Fn(&State) -> f64| (1.0 - x) * read(liquid) + x * read(vapour);
    let volume = blend(&|state| state.get(SpecificVolume));
    let mut wet = State::blank(
        Phase::TwoPhase,
        Note::TwoPhase,
        [liquid.t(), liquid.p(), 1.0 / volume],
    );
    for note in [Note::CriticalRegion, Note::Extrapolated] {
        if phases.iter().any(|phase| phase.notes.contains(note)) {
            wet.notes.insert(note);
        }
    }
    wet.set(Quality, x);
    // The phases' errors come from one equation, so they add whole, not in squares.
    for property in [Enthalpy, Entropy] {
        wet.set(property, blend(&|state| state.get(property)));
        wet.set_absolute_uncertainty(
            property,
            blend(&|state| state.absolute_uncertainty(property)),
        );
    }
    let by_volume = blend(&|state| state.get(SpecificVolume) * state.percent_uncertainty(Density));
    wet.set_percent_uncertainty(Density, by_volume / volume);
    wet.set_percent_uncertainty(Pressure, vapour.percent_uncertainty(Pressure));
    wet.set_absolute_uncertainty(Temperature, vapour.absolute_uncertainty(Temperature));
    if given != Quality {
        let spread = match given {
            Density => by_volume / 100.0,
            _ => wet.absolute_uncertainty(given),
        };
        let width = vapour.get(additive(given)) - liquid.get(additive(given));
        wet.set_absolute_uncertainty(Quality, spread / width);
    }
    wet
}

/// dp_s/dT in MPa/K, by Clapeyron's equation.
pub(crate) fn saturation_slope([liquid, vapour]: &[State; 2]) -> f64 {
    let rise = |property| vapour.get(property) - liquid.get(property);
    1e-3 * rise(Entropy) / rise(SpecificVolume)
}
