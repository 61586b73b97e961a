//! States at given temperatures and pressures, which is most of what tables ask for.
//!
//! Each density starts from the polynomial of its cell (`engine/patches.rs`), or else is bracketed
//! (`engine/density.rs`). `Engine::values_at_pressure` then finishes it and gives the properties.

use std::collections::HashMap;
use std::sync::Arc;

use super::Helmholtz;
use super::engine::{Brackets, Guess, Terms};
use crate::lanes::{LANES, Lanes, Mask, Vector, Width, period};
use crate::quantity::Phase;
use crate::state::{Note, State};

/// Whether these terms were made for exactly these temperatures, lane by lane.
#[inline(always)]
fn are_at(terms: &Terms, t: Vector) -> bool {
    (terms.t.le(t) & t.le(terms.t)).all()
}

/// Only the temperatures of an isobar come again. To keep those of scattered states would just churn memory.
#[inline(always)]
fn is_on_isobar(points: &[[f64; 2]]) -> bool {
    matches!(points, [first, second, ..] if first[0] != second[0] && first[1] == second[1])
}

/// Keeps the [`Terms`] of the temperatures that it has met, since every isobar of a grid has the same ones.
/// The key is the temperature of the first lane.
#[derive(Default)]
pub(super) struct TermCache(HashMap<u64, Arc<Terms>>);

impl TermCache {
    /// About 6 MB.
    const CAPACITY: usize = 512;
}

impl Helmholtz {
    /// Evaluates each [T, p], which must be in range. No result depends on its neighbours.
    pub(super) fn at_pressures(
        &self,
        points: &[[f64; 2]],
        cache: &mut TermCache,
        emit: &mut dyn FnMut(&[State]),
    ) {
        self.in_lanes(points, &self.density_guesses(points), cache, emit);
    }

    /// The same states to rounding, and sooner for a few that lie far apart: no polynomials are made.
    pub(crate) fn at_sparse_pressures(&self, points: &[[f64; 2]]) -> Vec<State> {
        let mut all = Vec::with_capacity(points.len());
        let (roots, cache) = (self.bracket(points), &mut TermCache::default());
        self.in_lanes(points, &roots, cache, &mut |states| all.extend(states));
        all
    }

    /// Turns the guesses into states, [`LANES`] at a time.
    fn in_lanes(
        &self,
        points: &[[f64; 2]],
        guesses: &[Guess],
        cache: &mut TermCache,
        emit: &mut dyn FnMut(&[State]),
    ) {
        // Starting each isobar in the first lane makes the same temperatures meet again.
        let run = period(points, |point| point[0]).unwrap_or(usize::MAX);
        let chunks = points.chunks(run).flat_map(|run| run.chunks(LANES));
        let guesses = guesses.chunks(run).flat_map(|run| run.chunks(LANES));

        let width = Width::chosen();
        let mut last: Option<Arc<Terms>> = None;
        let mut states = [State::blank(Phase::Solid, Note::Solid, [f64::NAN; 3]); LANES];
        for (chunk, guesses) in chunks.zip(guesses) {
            let t = Lanes::gather(chunk, |point| point[0]);
            let terms: &Arc<Terms> = match &mut last {
                Some(terms) if are_at(terms, t) => terms,
                _ => {
                    let terms = self.recall(t, is_on_isobar(chunk), last.take(), cache);
                    last.insert(terms)
                }
            };
            let states = &mut states[..chunk.len()];
            width.run(
                #[inline(always)]
                || self.solve_lanes(states, chunk, guesses, terms),
            );
            emit(states);
        }
    }

    #[inline(always)]
    fn solve_lanes(
        &self,
        states: &mut [State],
        points: &[[f64; 2]],
        guesses: &[Guess],
        terms: &Terms,
    ) {
        let p = Lanes::gather(points, |point| point[1]);
        let delta = Lanes::gather(guesses, |guess| guess.delta);
        let is_rough = Mask::gather(guesses, |guess| !guess.is_exact);
        let values = self.engine.values_at_pressure(terms, p, delta, is_rough);
        self.assemble_lanes(states, guesses, p, terms, &values);
    }

    /// The few states that no polynomial serves are bracketed together, so that they fill the lanes.
    fn density_guesses(&self, points: &[[f64; 2]]) -> Vec<Guess> {
        let mut guesses = self.engine.guesses(points);
        let hard: Vec<usize> = (0..guesses.len())
            .filter(|index| guesses[*index].delta.is_nan())
            .collect();
        let hard_points: Vec<[f64; 2]> = hard.iter().map(|index| points[*index]).collect();
        for (index, root) in hard.into_iter().zip(self.bracket(&hard_points)) {
            guesses[index] = root;
        }
        guesses
    }

    /// The roots themselves, each found between two rungs of its isotherm's ladder.
    fn bracket(&self, points: &[[f64; 2]]) -> Vec<Guess> {
        let mut roots = Vec::with_capacity(points.len());
        let mut last: Option<Brackets> = None;
        for chunk in points.chunks(LANES) {
            let [t, p] = [0, 1].map(|part| Lanes::gather(chunk, |point| point[part]));
            let brackets = match &mut last {
                Some(brackets) if are_at(&brackets.isotherms.terms, t) => brackets,
                _ => last.insert(self.engine.brackets(t)),
            };
            let delta = self.engine.reduced_density(brackets, p);
            let boiling = &brackets.isotherms.saturation_pressure;
            roots.extend((0..chunk.len()).map(|lane| Guess {
                delta: delta.0[lane],
                is_vapour: Phase::at(p.0[lane], boiling.0[lane]) == Phase::Gas,
                is_exact: true,
            }));
        }
        roots
    }

    /// The terms at these temperatures: from the cache, or else computed, and kept there if they `may_recur`.
    /// They take the memory of the `last` ones, unless the cache holds those.
    fn recall(
        &self,
        t: Vector,
        may_recur: bool,
        last: Option<Arc<Terms>>,
        cache: &mut TermCache,
    ) -> Arc<Terms> {
        let key = t.0[0].to_bits();
        if let Some(terms) = cache.0.get(&key).filter(|terms| are_at(terms, t)) {
            return Arc::clone(terms);
        }
        let renewed = last.and_then(|mut terms| {
            self.engine.renew_terms(Arc::get_mut(&mut terms)?, t);
            Some(terms)
        });
        let terms = renewed.unwrap_or_else(|| Arc::new(self.engine.terms(t)));
        if may_recur && cache.0.len() < TermCache::CAPACITY {
            cache.0.insert(key, Arc::clone(&terms));
        }
        terms
    }
}
