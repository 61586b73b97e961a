//! The critical region of a fluid whose source excludes one without giving its bounds.
//!
//! Near the critical point a fluid grows soft, and c_p − c_v grows in proportion. Any error of the
//! equation is then magnified, so the region is told by the compressibility itself. The label
//! `note_soft_region` and `docs/method.md` state these bounds.

use crate::calculation::{Calculation, Topic};
use crate::fluid_file::FluidFile;
use crate::quantity::Property::*;
use crate::state::State;

/// Of ∂ln ρ/∂ln p, which is 1 in an ideal gas. Saturated vapour reaches it near 0.95 T_c.
const MOST_SOFTNESS: f64 = 2.5;
/// Of p_c·ρ/ρ_c²·∂ρ/∂p, which serves for dense states. Saturated liquid reaches it near 0.96 T_c,
/// and the critical isochore near 1.1 T_c.
const MOST_SUSCEPTIBILITY: f64 = 1.0;

pub(super) struct SoftRegion {
    /// p_c/ρ_c².
    reduction: f64,
}

impl SoftRegion {
    pub(super) fn new(file: &FluidFile) -> Self {
        Self {
            reduction: file.critical.pressure / file.critical_density().powi(2),
        }
    }

    #[inline(always)]
    pub(super) fn holds(&self, state: &State) -> bool {
        let [p, rho, cv, cp, w] = [
            Pressure,
            Density,
            IsochoricHeatCapacity,
            IsobaricHeatCapacity,
            SpeedOfSound,
        ]
        .map(|property| state.get(property));
        // ∂ρ/∂p = c_p/(c_v·w²). Both sides are multiplied out, since this is asked of every state.
        let (slope, divisor) = (1e6 * cp, cv * w * w);
        p * slope > MOST_SOFTNESS * rho * divisor
            || self.reduction * rho * slope > MOST_SUSCEPTIBILITY * divisor
    }

    /// [`holds`](Self::holds) as a condition of a workbook's steps, which know `softness`.
    pub(super) fn as_condition(&self, calculation: &mut Calculation) -> &'static str {
        let bounds = [
            ("most_softness", MOST_SOFTNESS),
            ("most_susceptibility", MOST_SUSCEPTIBILITY),
            ("reduction", self.reduction),
        ];
        calculation.constants(&Topic::new("region"), &bounds);
        "any(softness > most_softness, reduction * rho * drho_dp > most_susceptibility)"
    }
}
