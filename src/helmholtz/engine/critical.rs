//! The critical point of the equation itself, which is not quite the stated one.
//!
//! It is the temperature at which the least slope of an isotherm becomes zero. No higher derivative
//! is needed, so flat and non-analytic critical points are found as surely as any other.

use super::residual::Residual;
use super::{LANES, Lanes};

/// Where it is looked for, in shares of the stated temperature and density.
const TEMPERATURES: [f64; 2] = [0.95, 1.05];
const DENSITIES: [f64; 2] = [0.5, 1.7];
/// Scans of the densities, each around the least point of the last.
const ZOOMS: usize = 8;
/// A least slope above this is surely not the last.
const ROUGH_SLOPE: f64 = 1e-7;
const MOST_ROUNDS: usize = 80;

/// In reduced variables: T/T_r and δ = ρ/ρ_r.
#[derive(Clone, Copy)]
pub(crate) struct CriticalPoint {
    pub reduced_t: f64,
    pub delta: f64,
    /// δ(1 + A₀), the pressure over ρ_r·R·T.
    pub pressure: f64,
}

/// `stated` is T/T_r and δ of the stated critical point.
pub(crate) fn find(residual: &Residual, stated: [f64; 2]) -> Option<CriticalPoint> {
    let flattest = |share: f64| flattest_point(residual, share * stated[0], stated[1]);
    let [mut cold, mut warm] = TEMPERATURES.map(|share| (share, flattest(share).0));
    if !(cold.1 < 0.0 && warm.1 > 0.0) {
        return None;
    }
    // The Illinois form of false position.
    let mut was_warm = None;
    for _ in 0..MOST_ROUNDS {
        let share = cold.0 + (warm.0 - cold.0) * cold.1 / (cold.1 - warm.1);
        let (slope, point) = flattest(share);
        if slope.abs() < 1e-14 || warm.0 - cold.0 < 1e-13 {
            return Some(point);
        }
        let (moved, kept) = if slope > 0.0 {
            (&mut warm, &mut cold)
        } else {
            (&mut cold, &mut warm)
        };
        *moved = (share, slope);
        if was_warm.replace(slope > 0.0) == Some(slope > 0.0) {
            kept.1 /= 2.0;
        }
    }
    None
}

/// The least of 1 + A₁ on an isotherm, and where that is.
fn flattest_point(residual: &Residual, reduced_t: f64, stated_delta: f64) -> (f64, CriticalPoint) {
    let coefficients = residual.coefficients(Lanes::<LANES>::splat(1.0 / reduced_t));
    let [mut low, mut high] = DENSITIES.map(|share| share * stated_delta);
    let mut best = (
        f64::NAN,
        CriticalPoint {
            reduced_t,
            delta: f64::NAN,
            pressure: f64::NAN,
        },
    );
    for _ in 0..ZOOMS {
        let step = (high - low) / (LANES - 1) as f64;
        let delta = Lanes(std::array::from_fn(|lane| low + step * lane as f64));
        let complexes = residual.along_isotherm(&coefficients, delta);
        let least = (0..LANES)
            .min_by(|a, b| complexes.a1.0[*a].total_cmp(&complexes.a1.0[*b]))
            .unwrap_or(0);
        best = (
            1.0 + complexes.a1.0[least],
            CriticalPoint {
                reduced_t,
                delta: delta.0[least],
                pressure: delta.0[least] * (1.0 + complexes.a0.0[least]),
            },
        );
        // Far from the critical temperature, two digits of the slope are enough to steer by.
        let neighbours = [least.saturating_sub(1), (least + 1).min(LANES - 1)];
        let is_known =
            |lane: usize| complexes.a1.0[lane] - complexes.a1.0[least] < 0.01 * best.0.abs();
        if best.0.abs() > ROUGH_SLOPE && neighbours.into_iter().all(is_known) {
            break;
        }
        (low, high) = (delta.0[least] - step, delta.0[least] + step);
    }
    best
}
