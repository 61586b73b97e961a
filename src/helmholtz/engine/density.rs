//! Density from temperature and pressure: GOST R 8.991, eq. (5).
//!
//! The equations have a false stable branch between the saturated densities. The root is kept
//! between two points of the true branch, so that the false one is never entered.

use super::Lanes;
use super::Mask;
use super::forms::Coefficients;
use super::residual::Residual;
use super::saturation::Coexistence;

/// Zero density, one point of the vapour, both saturated phases, and ten points of the liquid.
const RUNGS: usize = 14;
/// Enough for bisection alone, to which the flat critical isotherm falls back.
const MOST_ROUNDS: usize = 100;
/// The rung of the saturated liquid; the vapour's is the one before.
const LIQUID: usize = 3;

/// One point of an isotherm.
#[derive(Clone, Copy)]
struct Rung<const N: usize> {
    delta: Lanes<N>,
    /// In MPa.
    pressure: Lanes<N>,
    /// ∂p/∂δ.
    slope: Lanes<N>,
}

/// Points of an isotherm by rising density, none of them inside the dome. Two neighbours bracket the
/// density at any pressure, and start its iteration.
pub(crate) struct Ladder<const N: usize> {
    rungs: [Rung<N>; RUNGS],
    /// ρ_r·R·T, in MPa.
    scale: Lanes<N>,
}

impl<const N: usize> Ladder<N> {
    /// `top` is a δ above every one in range. Above the critical temperature, `phases` holds two stand-in densities.
    #[inline(always)]
    pub(crate) fn new(
        residual: &Residual,
        coefficients: &[Coefficients<N>],
        scale: Lanes<N>,
        phases: &Coexistence<N>,
        has_phases: Mask<N>,
        top: Lanes<N>,
    ) -> Self {
        let mut rungs = [Rung {
            delta: Lanes::ZERO,
            pressure: Lanes::ZERO,
            slope: scale,
        }; RUNGS];
        for (index, rung) in rungs.iter_mut().enumerate().skip(1) {
            let delta = match index {
                ..LIQUID => phases.vapour * (index as f64 / (LIQUID - 1) as f64),
                _ => {
                    phases.liquid
                        + (top - phases.liquid)
                            * ((index - LIQUID) as f64 / (RUNGS - 1 - LIQUID) as f64)
                }
            };
            let complexes = residual.along_isotherm(coefficients, delta);
            let mut pressure = delta * (1.0 + complexes.a0);
            // Both saturated rungs get the very same p_s, so that no pressure falls between them, inside the dome.
            if index == LIQUID || index == LIQUID - 1 {
                pressure = has_phases.select(phases.pressure, pressure);
            }
            *rung = Rung {
                delta,
                pressure: pressure * scale,
                slope: (1.0 + complexes.a1) * scale,
            };
        }
        Self { rungs, scale }
    }

    /// δ at each pressure, or not-a-number. A pressure equal to p_s gives the liquid.
    #[inline(always)]
    pub(crate) fn solve(
        &self,
        residual: &Residual,
        coefficients: &[Coefficients<N>],
        pressure: Lanes<N>,
    ) -> Lanes<N> {
        let (mut low, mut high) = (self.rungs[0], self.rungs[1]);
        // The first bracket counts: far inside the solid, an isotherm may turn down again.
        let mut is_above = Mask::ALL;
        for pair in self.rungs[1..].windows(2) {
            is_above = is_above & pair[0].pressure.le(pressure);
            if !is_above.any() {
                break;
            }
            low = Rung::select(is_above, &pair[0], &low);
            high = Rung::select(is_above, &pair[1], &high);
        }
        let is_bracketed = pressure.le(high.pressure);
        let mut delta = start(&low, &high, pressure);

        // Newton's method on p/(ρ_r·R·T) = δ(1 + A₀), with a bisection for any step that leaves the bracket.
        // The bracket is widened a little, for a root that is a rung itself.
        let target = pressure / self.scale;
        let (mut low, mut high) = (low.delta * (1.0 - 1e-9), high.delta * (1.0 + 1e-9));
        let mut active = is_bracketed;
        for _ in 0..MOST_ROUNDS {
            let complexes = residual.along_isotherm(coefficients, delta);
            let excess = delta * (1.0 + complexes.a0) - target;
            let is_dense = Lanes::ZERO.lt(excess);
            (low, high) = (is_dense.select(low, delta), is_dense.select(delta, high));
            let step = excess / (1.0 + complexes.a1);
            let newton = delta - step;
            let is_inside = low.le(newton) & newton.le(high);
            // Newton's error is of the order of the last step squared.
            let is_done = is_inside & step.abs().le(delta * 3e-8) | (high - low).le(delta * 1e-14);
            delta = active.select(is_inside.select(newton, (low + high) * 0.5), delta);
            active = active & !is_done;
            if !active.any() {
                break;
            }
        }
        // At the critical point the isotherm is flat to rounding, and any δ in the bracket serves.
        let is_solved = is_bracketed & (!active | (high - low).le(delta * 1e-3));
        is_solved.select(delta, Lanes::splat(f64::NAN))
    }
}

impl<const N: usize> Rung<N> {
    #[inline(always)]
    fn select(mask: Mask<N>, yes: &Self, no: &Self) -> Self {
        Self {
            delta: mask.select(yes.delta, no.delta),
            pressure: mask.select(yes.pressure, no.pressure),
            slope: mask.select(yes.slope, no.slope),
        }
    }
}

/// Hermite's cubic for δ(p), with its end slopes limited so that it stays in the bracket.
#[inline(always)]
fn start<const N: usize>(low: &Rung<N>, high: &Rung<N>, pressure: Lanes<N>) -> Lanes<N> {
    let (rise, width) = (high.pressure - low.pressure, high.delta - low.delta);
    let s = ((pressure - low.pressure) / rise).clamp(0.0, 1.0);
    let first = (rise / (width * low.slope)).clamp(0.0, 3.0);
    let last = (rise / (width * high.slope)).clamp(0.0, 3.0);
    low.delta + width * s * (first + s * (3.0 - 2.0 * first - last + s * (first + last - 2.0)))
}
