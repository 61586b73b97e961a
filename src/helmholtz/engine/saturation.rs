//! Phase equilibrium: GOST R 8.991, eqs. (6) and (7).

use super::Lanes;
use super::Mask;
use super::critical::CriticalPoint;
use super::forms::Coefficients;
use super::residual::Residual;

/// Within this share of T_c, rounding hides the difference between the phases' Gibbs energies.
pub(crate) const CRITICAL_MARGIN: f64 = 1e-7;

/// The end of the saturation range is solved, however it is rounded.
const LEAST_DISTANCE: f64 = 0.99 * CRITICAL_MARGIN;
/// δ of the two rungs that stand for the saturated phases above the critical temperature.
const SUPERCRITICAL_RUNGS: [f64; 2] = [0.6, 0.9];
/// Newton's method needs two or three from a good start, and this many from far outside the dome.
const MOST_ROUNDS: usize = 60;

/// Reduced densities of the two phases, and their pressure over ρ_r·R·T.
#[derive(Clone, Copy)]
pub(crate) struct Coexistence<const N: usize> {
    pub liquid: Lanes<N>,
    pub vapour: Lanes<N>,
    pub pressure: Lanes<N>,
}

/// Newton's method in δ′ and ln δ″, in the lanes of `active`. Other lanes keep their densities.
#[inline(always)]
pub(crate) fn refine<const N: usize>(
    residual: &Residual,
    coefficients: &[Coefficients<N>],
    start: Coexistence<N>,
    mut active: Mask<N>,
) -> Coexistence<N> {
    let Coexistence {
        mut liquid,
        mut vapour,
        mut pressure,
    } = start;
    for round in 0..MOST_ROUNDS {
        let l = residual.along_isotherm(coefficients, liquid);
        let v = residual.along_isotherm(coefficients, vapour);
        let (p_liquid, p_vapour) = (liquid * (1.0 + l.a0), vapour * (1.0 + v.a0));
        if round == 0 {
            pressure = p_vapour;
        }
        let gibbs_gap = (l.f + l.a0) - (v.f + v.a0) + (liquid / vapour).ln();
        // The rise of the vapour's pressure, over δ″, that closes both gaps to first order.
        let rise = (gibbs_gap * liquid + p_vapour - p_liquid) / (liquid - vapour);
        // The pressure comes from the vapour: on the liquid side it cancels to nothing.
        let common = p_vapour + rise * vapour;
        let (liquid_step, vapour_step) = ((common - p_liquid) / (1.0 + l.a1), rise / (1.0 + v.a1));
        liquid = active.select(liquid + liquid_step, liquid);
        vapour = active.select(vapour * vapour_step.exp(), vapour);
        pressure = active.select(common, pressure);
        active = active & ((liquid - vapour) * 3e-8).lt(liquid_step.abs() + vapour_step.abs());
        if !active.any() {
            break;
        }
    }
    Coexistence {
        liquid,
        vapour,
        pressure,
    }
}

/// Solved states at even steps in x = √(1 − T/T_c), from which the iteration starts.
pub(crate) struct SaturationTable {
    /// T_c/T_r. Every temperature here is reduced so.
    critical_t: f64,
    step: f64,
    /// δ′, and T/T_r times each of ln δ″ and ln(p/(ρ_r·R·T_r)). All three are smooth in x.
    nodes: Vec<[f64; 3]>,
    /// The same from the first step on, each at half the x of the last. One leap over them can
    /// miss a lopsided dome, such as methanol's.
    halvings: Vec<[f64; 3]>,
}

impl SaturationTable {
    const STEPS: usize = 128;
    /// Over these first steps a flat critical point bends the curve too sharply for a cubic.
    const SHARP_STEPS: usize = 3;

    /// Follows the curve down from the critical point, so that a fluid file needs no starting values.
    pub(crate) fn trace(
        residual: &Residual,
        critical: CriticalPoint,
        lowest_t: f64,
    ) -> Option<Self> {
        let step = (1.0 - lowest_t / critical.reduced_t).sqrt() / Self::STEPS as f64;
        let at_critical = Coexistence {
            liquid: Lanes([critical.delta]),
            vapour: Lanes([critical.delta]),
            pressure: Lanes([critical.pressure]),
        };
        let mut nodes = vec![node(critical.reduced_t, at_critical)];
        for index in 1..=Self::STEPS {
            let x = index as f64 * step;
            nodes.push(next_node(
                residual,
                &nodes,
                critical.reduced_t * (1.0 - x * x),
                x,
            )?);
        }
        Some(Self {
            critical_t: critical.reduced_t,
            step,
            halvings: halvings(residual, critical.reduced_t, step, nodes[1]),
            nodes,
        })
    }

    /// The nearest node that is colder than a position, which is counted in steps.
    fn colder_node(&self, position: f64) -> [f64; 3] {
        if position >= 1.0 {
            return self.nodes[position as usize + 1];
        }
        let (mut index, mut next_position) = (0, 0.5);
        while position < next_position && index + 1 < self.halvings.len() {
            (index, next_position) = (index + 1, next_position / 2.0);
        }
        self.halvings[index]
    }

    /// Solves the lanes below the critical temperature.
    #[inline(always)]
    pub(crate) fn solve<const N: usize>(
        &self,
        residual: &Residual,
        coefficients: &[Coefficients<N>],
        reduced_t: Lanes<N>,
    ) -> Coexistence<N> {
        let distance = 1.0 - reduced_t * (1.0 / self.critical_t);
        let position = distance.clamp(0.0, 1.0).sqrt() * (1.0 / self.step);
        let [mut liquid, mut log_vapour] = [Lanes::ZERO; 2];
        for lane in 0..N {
            if position.0[lane] < Self::SHARP_STEPS as f64 && distance.0[lane] >= LEAST_DISTANCE {
                // From a colder node, Newton's method closes in on the dome and never enters it.
                [liquid.0[lane], log_vapour.0[lane], _] = self.colder_node(position.0[lane]);
                continue;
            }
            // Lagrange's cubic through the four nearest nodes.
            let first = (position.0[lane] as usize).clamp(1, Self::STEPS - 2) - 1;
            let s = position.0[lane] - first as f64;
            let (b, c, d) = (s - 1.0, s - 2.0, s - 3.0);
            let weights = [
                b * c * d * (-1.0 / 6.0),
                s * c * d * 0.5,
                s * b * d * -0.5,
                s * b * c * (1.0 / 6.0),
            ];
            for (weight, node) in weights.iter().zip(&self.nodes[first..]) {
                liquid.0[lane] += weight * node[0];
                log_vapour.0[lane] += weight * node[1];
            }
        }
        let is_below = reduced_t.lt(Lanes::splat(self.critical_t));
        let start = Coexistence {
            liquid: is_below.select(liquid, Lanes::splat(SUPERCRITICAL_RUNGS[1])),
            vapour: is_below.select(
                (log_vapour / reduced_t).exp(),
                Lanes::splat(SUPERCRITICAL_RUNGS[0]),
            ),
            pressure: Lanes::ZERO,
        };
        // Inside the margin only the pressure is used, and the flat isotherm makes it exact.
        refine(
            residual,
            coefficients,
            start,
            Lanes::splat(LEAST_DISTANCE).le(distance),
        )
    }

    /// A first guess of T/T_r, and of d(ln p)/dτ, where the pressure over ρ_r·R·T_r is `pressure`.
    pub(crate) fn reduced_t_at(&self, pressure: f64) -> (f64, f64) {
        let point = |index: usize| {
            let x = index as f64 * self.step;
            let reduced_t = self.critical_t * (1.0 - x * x);
            (1.0 / reduced_t, self.nodes[index][2] / reduced_t)
        };
        let ln_p = libm::log(pressure);
        let (mut warmer, mut index) = (0, Self::STEPS);
        while index - warmer > 1 {
            let middle = (warmer + index) / 2;
            if point(middle).1 < ln_p {
                index = middle
            } else {
                warmer = middle
            }
        }
        let (warm, cold) = (point(index - 1), point(index));
        let slope = (cold.1 - warm.1) / (cold.0 - warm.0);
        (1.0 / (warm.0 + (ln_p - warm.1) / slope), slope)
    }
}

fn node(reduced_t: f64, phases: Coexistence<1>) -> [f64; 3] {
    [
        phases.liquid.0[0],
        reduced_t * libm::log(phases.vapour.0[0]),
        reduced_t * libm::log(phases.pressure.0[0] * reduced_t),
    ]
}

/// From `first`, which is at `x`, up to the margin or for as long as the dome stays open.
fn halvings(residual: &Residual, critical_t: f64, mut x: f64, first: [f64; 3]) -> Vec<[f64; 3]> {
    let mut nodes = vec![first];
    while x * x / 4.0 >= LEAST_DISTANCE {
        x /= 2.0;
        let (last, reduced_t) = (nodes[nodes.len() - 1], critical_t * (1.0 - x * x));
        match node_from(residual, [last[0], last[1]], reduced_t, x) {
            Some(next) => nodes.push(next),
            None => break,
        }
    }
    nodes
}

/// Starts where the last nodes point, and then ever further outside the dome. `x` is √(1 − T/T_c).
fn next_node(residual: &Residual, nodes: &[[f64; 3]], reduced_t: f64, x: f64) -> Option<[f64; 3]> {
    /// How far outside the dome each new try starts, in multiples of `x` near the critical point.
    const WIDENINGS: [f64; 5] = [0.0, 1.0, 3.0, 10.0, 30.0];
    /// A solution further than this from its start is rejected.
    const LONGEST_MOVE: f64 = 0.3;
    let ahead = [0, 1].map(|part| match nodes {
        [.., a, b, c] if nodes.len() > SaturationTable::SHARP_STEPS + 1 => {
            a[part] - 3.0 * b[part] + 3.0 * c[part]
        }
        [.., a, b] => 2.0 * b[part] - a[part],
        _ => nodes[0][part],
    });
    let last = nodes[nodes.len() - 1];
    WIDENINGS
        .into_iter()
        .skip(if nodes.len() == 1 { 3 } else { 0 })
        .find_map(|widening| {
            let margin = widening * x.min(0.01);
            let next = node_from(
                residual,
                [ahead[0] + margin, ahead[1] - margin],
                reduced_t,
                x,
            )?;
            let is_near = (0..2).all(|part| (next[part] - ahead[part]).abs() < LONGEST_MOVE);
            (is_near && next[1] < last[1]).then_some(next)
        })
}

/// None unless `start`, the first two parts of a node, leads to two distinct stable phases.
fn node_from(residual: &Residual, start: [f64; 2], reduced_t: f64, x: f64) -> Option<[f64; 3]> {
    let coefficients = residual.coefficients(Lanes([1.0 / reduced_t]));
    let start = Coexistence {
        liquid: Lanes([start[0]]),
        vapour: Lanes([start[1] / reduced_t]).exp(),
        pressure: Lanes::ZERO,
    };
    let solved = refine(residual, &coefficients, start, Mask::ALL);
    let is_stable = [solved.liquid, solved.vapour]
        .into_iter()
        .all(|delta| residual.along_isotherm(&coefficients, delta).a1.0[0] > -1.0);
    let is_open = solved.liquid.0[0] - solved.vapour.0[0] > 0.1 * x;
    Some(node(reduced_t, solved)).filter(|node| is_stable && is_open && node[2].is_finite())
}
