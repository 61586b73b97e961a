//! The random search with return, for the exponents of τ.
//!
//! As in the standard, a step that fails returns to where it began, and what has succeeded guides
//! the size and the direction of the next ones.

use fastrand::Rng;
use rayon::prelude::*;

use super::functional::Functional;
use super::{Options, least_squares, messages};
use crate::error::Result;
use crate::helmholtz::Unknowns;
use crate::progress::{self, Progress};
use crate::quantity::decimal;

/// Steps tried in a round. It is not the count of threads, on which the result must not depend.
const TRIES: usize = 4;
/// The size of a step, as a share of 1 + |t|: at first, and its bounds.
const FIRST_SIZE: f64 = 0.1;
const SIZES: [f64; 2] = [0.02, 0.3];
/// What a success and a failure do to that size.
const GROWTH: f64 = 1.15;
const DECAY: f64 = 0.8;
/// The most exponents that one step moves.
const MOST_MOVED: usize = 3;
const EXPONENT_DECIMALS: i32 = 3;

struct Candidate {
    unknowns: Unknowns,
    /// S of eq. (3).
    sum: f64,
}

/// The best unknowns that were found.
pub(super) fn search(
    functional: &Functional<'_>,
    start: Unknowns,
    options: &Options,
    progress: &dyn Progress,
) -> Result<Unknowns> {
    progress.expect(options.rounds as u64 + 1);
    let mut best = polished(functional, start).ok_or_else(messages::bad_start)?;
    progress::advance(progress, 1)?;
    let (mut chance, mut size) = (Rng::with_seed(options.seed), FIRST_SIZE);
    let mut last_success: Option<Vec<f64>> = None;
    for _ in 0..options.rounds {
        let mut steps: Vec<Vec<f64>> = (0..TRIES)
            .map(|_| random_step(&best.unknowns.exponents, size, &mut chance))
            .collect();
        if let Some(step) = last_success.take() {
            steps[0] = step;
        }
        let tried: Vec<Option<Candidate>> = steps
            .par_iter()
            .map(|step| try_step(functional, &best, step))
            .collect();
        let better = tried
            .into_iter()
            .zip(steps)
            .filter_map(|(candidate, step)| Some((candidate?, step)));
        match better.min_by(|a, b| a.0.sum.total_cmp(&b.0.sum)) {
            Some((candidate, step)) => {
                (best, last_success, size) = (candidate, Some(step), size * GROWTH)
            }
            None => size *= DECAY,
        }
        size = size.clamp(SIZES[0], SIZES[1]);
        progress::advance(progress, 1)?;
    }
    let last = polished(functional, best.unknowns.clone()).filter(|last| last.sum < best.sum);
    Ok(last.unwrap_or(best).unknowns)
}

/// With least squares taken to its end.
fn polished(functional: &Functional<'_>, unknowns: Unknowns) -> Option<Candidate> {
    let (unknowns, sum) = least_squares::minimise(functional, unknowns, 1e-6, 10)?;
    Some(Candidate {
        sum: sum + functional.counted_penalties(&unknowns),
        unknowns,
    })
}

fn random_step(exponents: &[f64], size: f64, chance: &mut Rng) -> Vec<f64> {
    let mut step = vec![0.0; exponents.len()];
    for _ in 0..chance.u32(1..=MOST_MOVED as u32) {
        // By 32 bits, which give the same numbers on every machine.
        let index = chance.u32(0..exponents.len() as u32) as usize;
        step[index] = size * (1.0 + exponents[index].abs()) * (2.0 * chance.f64() - 1.0);
    }
    step
}

/// None unless it is better than `best`.
fn try_step(functional: &Functional<'_>, best: &Candidate, step: &[f64]) -> Option<Candidate> {
    let mut unknowns = best.unknowns.clone();
    for (exponent, change) in unknowns.exponents.iter_mut().zip(step) {
        // A negative exponent would grow without bound in the hot gas, so none is made.
        *exponent = decimal::round(*exponent + change, EXPONENT_DECIMALS).max(exponent.min(0.0));
    }
    let (unknowns, sum) = least_squares::minimise(functional, unknowns, 1e-2, 1)?;
    if sum >= best.sum {
        return None;
    }
    let sum = sum + functional.counted_penalties(&unknowns);
    (sum < best.sum).then_some(Candidate { unknowns, sum })
}
