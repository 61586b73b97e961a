//! Everything in the equations that depends on temperature alone.

use std::mem::take;

use super::forms::{Coefficients, Ideal};
use super::ideal;
use super::{Engine, LANES, Lanes, Mask, Vector, Width};
use crate::quantity::Phase;

/// The part of the equations that a whole isotherm shares, for a temperature in each lane.
pub(crate) struct Terms {
    pub t: Vector,
    /// Where T is below the equation's own critical temperature.
    pub has_phases: Mask<LANES>,
    /// B, in m³/kg.
    pub virial: Vector,
    pub(super) per_kelvin: Vector,
    pub(super) coefficients: Vec<Coefficients<LANES>>,
    pub(super) ideal: Ideal<LANES>,
    /// The values of the file's formulas in T alone: σ, p_melt, p_sublimation and p_thaw, in that order, and
    /// then what the formulas of the state need. Ice is also solid between the last two, as it melts under pressure.
    pub(super) formulas: Vec<Vector>,
}

/// Memory for the `coefficients` and the `formulas` of [`Terms`].
type Spare = (Vec<Coefficients<LANES>>, Vec<Vector>);

impl Terms {
    pub(crate) fn surface_tension(&self) -> Vector {
        self.formulas[0]
    }

    pub(super) fn melting_pressure(&self) -> Vector {
        self.formulas[1]
    }

    /// `phase` is what the state would be as a fluid.
    #[inline(always)]
    pub(crate) fn is_solid(&self, lane: usize, p: f64, phase: Phase) -> bool {
        is_solid(&self.formulas, lane, Lanes([p]), phase).has(0)
    }

    #[inline(always)]
    pub(crate) fn may_be_solid(&self, p: Vector) -> Mask<LANES> {
        is_solid(&self.formulas, 0, p, Phase::Liquid)
    }
}

/// In one strip of `N` lanes. A melting line that misses the triple point a little must not freeze the gas.
#[inline(always)]
fn is_solid<const N: usize>(
    formulas: &[Vector],
    strip: usize,
    p: Lanes<N>,
    phase: Phase,
) -> Mask<N> {
    let melting = formulas[1].strip(strip);
    let sublimation = formulas[2].strip(strip);
    let thaw = formulas[3].strip(strip);
    let is_under_thaw = sublimation.lt(p) & p.lt(thaw);
    match phase {
        Phase::Gas => is_under_thaw,
        _ => is_under_thaw | melting.lt(p),
    }
}

impl Engine {
    pub(crate) fn terms(&self, t: Vector) -> Terms {
        self.terms_in(t, Spare::default())
    }

    /// Makes `terms` those of other temperatures. Fresh memory would cost scattered states a tenth of their time.
    pub(crate) fn renew_terms(&self, terms: &mut Terms, t: Vector) {
        *terms = self.terms_in(
            t,
            (take(&mut terms.coefficients), take(&mut terms.formulas)),
        );
    }

    #[inline(never)]
    fn terms_in(&self, t: Vector, spare: Spare) -> Terms {
        Width::chosen().run(
            #[inline(always)]
            || self.terms_inline(t, spare),
        )
    }

    #[inline(always)]
    fn terms_inline(&self, t: Vector, (coefficients, formulas): Spare) -> Terms {
        let theta = self.reducing_temperature / t;
        let coefficients = self.residual.coefficients_in(theta, coefficients);
        Terms {
            t,
            has_phases: (t / self.reducing_temperature).lt(Lanes::splat(self.critical.reduced_t)),
            virial: self.residual.virial(&coefficients) * (1.0 / self.reducing_density),
            per_kelvin: 1.0 / t,
            coefficients,
            ideal: ideal::sum(&self.ideal_gas, t, theta),
            formulas: self.formulas.at_temperature_in(t, formulas),
        }
    }

    /// Where the melting line alone makes the fluid solid.
    pub(crate) fn freezes(&self, t: Vector, p: Vector) -> Mask<LANES> {
        is_solid(&self.formulas.at_temperature(t), 0, p, Phase::Liquid)
    }
}
