//! The temperature and density at which an isobar has a given enthalpy, entropy or density.
//!
//! Newton's method in ln T and ln δ together is cheap, and well behaved at the critical point, so it is
//! tried first wherever there is a start; its result counts only if it lies outside the dome. Otherwise
//! steps along the isobar, which never leave the true branch, narrow a bracket of T until it succeeds.

use super::{Brackets, Engine, Isotherms, LANES, Lanes, Mask, Thermodynamics, Vector, Width};
use crate::quantity::Property;

/// Steps along the isobar before each try of Newton's method.
const ROUNDS_BEFORE_TRIES: [usize; 4] = [1, 2, 6, 70];
const NEWTON_ROUNDS: usize = 9;
/// Newton's error is of the order of the last step squared.
const LAST_STEP: f64 = 2e-7;
/// The most that one Newton step changes ln T and ln δ.
const LONGEST_STEP: f64 = 0.4;
/// The share by which rounding may put a root past an edge of its bracket or of the dome.
const SLACK: f64 = 1e-10;
/// A share of p_s that is just more than its last bit.
const LAST_BIT: f64 = 1e-15;

/// One segment of an isobar for each lane, on which the property is monotonic.
#[derive(Clone, Copy)]
pub(crate) struct IsobarSegment {
    /// h, s or ρ.
    pub property: Property,
    pub target: Vector,
    pub p: Vector,
    /// The lowest and highest temperature.
    pub ends: [Vector; 2],
    pub is_vapour: Mask<LANES>,
    /// Whether the density rises with temperature here, as that of cold water does.
    pub is_anomalous: bool,
}

/// How far a state is from the target, and the derivatives of that by T and by ln δ.
struct Excess {
    value: Vector,
    by_t: Vector,
    by_density: Vector,
}

/// What steps along the isobar have found so far.
struct TemperatureBracket {
    low: Vector,
    high: Vector,
    next: Vector,
    /// The last state evaluated.
    t: Vector,
    delta: Vector,
}

impl Engine {
    /// The isotherms and δ of the roots; δ is not-a-number where the segment does not reach the target.
    /// Newton's method from `start` serves nearly every state, and a bracket the rest.
    pub(crate) fn solve_on_isobar(
        &self,
        segment: &IsobarSegment,
        wanted: Mask<LANES>,
        start: Option<[Vector; 2]>,
    ) -> (Isotherms, Vector) {
        let [mut t, mut delta] = [Lanes::splat(f64::NAN); 2];
        let mut unsolved = wanted;
        if let Some(start) = start {
            let (found, has_converged) = self.newton(segment, start, wanted);
            let isotherms = self.isotherms_on(segment, found[0]);
            let is_root = wanted & has_converged & self.is_on_segment(segment, found, &isotherms);
            [t, delta] = found.map(|part| is_root.select(part, t));
            unsolved = wanted & !is_root;
            if !unsolved.any() {
                return (isotherms, delta);
            }
        }
        let bracketed = self.solve_in_bracket(segment, unsolved);
        let t = unsolved.select(bracketed[0], t);
        (
            self.isotherms_on(segment, t),
            unsolved.select(bracketed[1], delta),
        )
    }

    /// At the nearest temperatures of the segment.
    fn isotherms_on(&self, segment: &IsobarSegment, t: Vector) -> Isotherms {
        let [low, high] = segment.ends;
        self.isotherms(low.le(t).select(t.min(high), low))
    }

    /// T and δ, or not-a-number.
    fn solve_in_bracket(&self, segment: &IsobarSegment, wanted: Mask<LANES>) -> [Vector; 2] {
        let [low, high] = segment.ends;
        let middle = (low * high).sqrt();
        let mut bracket = TemperatureBracket {
            low,
            high,
            next: middle,
            t: middle,
            delta: Lanes::ZERO,
        };
        let [mut t, mut delta] = [Lanes::splat(f64::NAN); 2];
        let mut active = wanted;
        for rounds in ROUNDS_BEFORE_TRIES {
            for _ in 0..rounds {
                self.narrow(segment, &mut bracket);
            }
            let (found, has_converged) = self.newton(segment, [bracket.t, bracket.delta], active);
            let isotherms = self.isotherms_on(segment, found[0]);
            let is_root = active & has_converged & self.is_on_segment(segment, found, &isotherms);
            t = is_root.select(found[0], t);
            delta = is_root.select(found[1], delta);
            let is_past_an_end = bracket.high.le(low) | high.le(bracket.low);
            active = active & !is_root & !is_past_an_end;
            if !active.any() {
                break;
            }
        }
        // Where Newton's matrix is singular, as at a maximum of density, no try converges. The bracket has
        // by then been narrowed 79 times, and its last state is taken for the root.
        [
            active.select(bracket.t, t),
            active.select(bracket.delta, delta),
        ]
    }

    /// δ at T and p on one side of saturation, even if rounding puts T on the other.
    pub(crate) fn density_on_side(&self, t: Vector, p: Vector, is_vapour: Mask<LANES>) -> Vector {
        self.solve_on_side(&self.brackets(t), p, is_vapour)
    }

    pub(crate) fn solve_on_side(
        &self,
        brackets: &Brackets,
        p: Vector,
        is_vapour: Mask<LANES>,
    ) -> Vector {
        let p_s = brackets.isotherms.saturation_pressure;
        let p = (is_vapour & p_s.le(p)).select(p_s * (1.0 - LAST_BIT), p);
        let p = (!is_vapour & p.lt(p_s)).select(p_s, p);
        self.reduced_density(brackets, p)
    }

    /// One step along the isobar. It is Newton's in T if that stays in the bracket and is at most half the
    /// last step, or is the first, or reaches an end of the segment; otherwise it halves the bracket.
    fn narrow(&self, segment: &IsobarSegment, bracket: &mut TemperatureBracket) {
        let t = bracket.next;
        let delta = self.density_on_side(t, segment.p, segment.is_vapour);
        let state = self.thermodynamics(t, delta);
        let excess = self.excess(segment, &state, [t, delta]);
        let rho = delta * self.reducing_density;
        let slope = excess.by_t - excess.by_density * state.p_by_t / (rho * state.p_by_rho);

        let is_too_warm = Lanes::ZERO.lt(excess.value);
        let low = is_too_warm.select(bracket.low, t);
        let high = is_too_warm.select(t, bracket.high);
        // An end of the segment is tried as soon as a step passes it.
        let [first, last] = segment.ends;
        let newton = (t - excess.value / slope).max(first).min(last);
        let is_inside = (low.lt(newton) | low.le(first)) & (newton.lt(high) | last.le(high));
        let is_short = (newton - t).abs().le((t - bracket.t).abs() * 0.5);
        let is_first = t.le(bracket.t) & bracket.t.le(t);
        let is_at_end = newton.le(first) | last.le(newton);
        let is_trusted = is_inside & (is_short | is_first | is_at_end);
        let next = is_trusted.select(newton, (low + high) * 0.5);
        *bracket = TemperatureBracket {
            low,
            high,
            next,
            t,
            delta,
        };
    }

    /// T and δ after Newton's method, and the lanes in which it has converged.
    fn newton(
        &self,
        segment: &IsobarSegment,
        start: [Vector; 2],
        mut active: Mask<LANES>,
    ) -> ([Vector; 2], Mask<LANES>) {
        let [mut t, mut delta] = start;
        for _ in 0..NEWTON_ROUNDS {
            let state = self.thermodynamics(t, delta);
            Width::chosen().run(
                #[inline(always)]
                || {
                    let [warming, packing] = self.newton_step(segment, &state, [t, delta]);
                    let longest = warming.abs().max(packing.abs());
                    let share = (LONGEST_STEP / longest).clamp(0.0, 1.0);
                    t = active.select(t + t * warming * share, t);
                    delta = active.select(delta * (packing * share).exp(), delta);
                    active = active & !longest.le(Lanes::splat(LAST_STEP));
                },
            );
            if !active.any() {
                break;
            }
        }
        ([t, delta], !active)
    }

    /// The changes of ln T and ln δ.
    #[inline(always)]
    fn newton_step(
        &self,
        segment: &IsobarSegment,
        state: &Thermodynamics,
        at: [Vector; 2],
    ) -> [Vector; 2] {
        let [t, delta] = at;
        let excess = self.excess(segment, state, at);
        let p_by_density = delta * self.reducing_density * state.p_by_rho;
        let p_excess = state.p - segment.p;
        let determinant = state.p_by_t * excess.by_density - p_by_density * excess.by_t;
        [
            (p_by_density * excess.value - p_excess * excess.by_density) / (determinant * t),
            (p_excess * excess.by_t - state.p_by_t * excess.value) / determinant,
        ]
    }

    /// The excess over the target, signed so that it rises with temperature along the segment.
    #[inline(always)]
    fn excess(&self, segment: &IsobarSegment, state: &Thermodynamics, at: [Vector; 2]) -> Excess {
        let [t, delta] = at;
        let rho = delta * self.reducing_density;
        // v·(∂p/∂T), in kJ/(kg·K).
        let work = 1e3 * state.p_by_t / rho;
        match segment.property {
            Property::Enthalpy => Excess {
                value: state.h - segment.target,
                by_t: state.cv + work,
                by_density: 1e3 * state.p_by_rho - t * work,
            },
            Property::Entropy => Excess {
                value: state.s - segment.target,
                by_t: state.cv / t,
                by_density: -work,
            },
            _ => {
                let sign = if segment.is_anomalous { 1.0 } else { -1.0 };
                Excess {
                    value: sign * (rho / segment.target).ln(),
                    by_t: Lanes::ZERO,
                    by_density: Lanes::splat(sign),
                }
            }
        }
    }

    fn is_on_segment(
        &self,
        segment: &IsobarSegment,
        [t, delta]: [Vector; 2],
        isotherms: &Isotherms,
    ) -> Mask<LANES> {
        let [low, high] = segment.ends;
        let is_between = (low * (1.0 - SLACK)).le(t) & t.le(high * (1.0 + SLACK));
        let t = isotherms.terms.t;
        let [liquid, vapour] = isotherms.saturated_densities();
        let is_liquid = (liquid * (1.0 - SLACK)).le(delta) & delta.le(t.polynomial(&self.top));
        let is_vapour = delta.le(vapour * (1.0 + SLACK));
        let is_one_phase = segment.is_vapour & is_vapour | !segment.is_vapour & is_liquid;
        is_between & (is_one_phase | !isotherms.terms.has_phases)
    }
}
