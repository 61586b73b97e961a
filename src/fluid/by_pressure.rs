//! States at given temperatures and pressures, which is most of what tables ask for.

use std::collections::HashMap;
use std::sync::Arc;

use super::engine::{LANES, Lanes, Mask, Solver, Start, Terms, Vector, Width};
use super::{BLOCK, Fluid, Note, State, phase_at};
use crate::quantity::Phase;

#[inline(always)]
fn are_at(terms: &Terms, t: Vector) -> bool {
    (terms.t.le(t) & t.le(terms.t)).all()
}

/// Remembers what depends on temperature alone, which the isobars of a grid share, by its first lane.
#[derive(Default)]
pub(super) struct TermCache(HashMap<u64, Arc<Terms>>);

impl TermCache {
    /// About 6 MB.
    const CAPACITY: usize = 512;
}

/// The length after which the temperatures start again, as they do on each isobar of a grid.
pub(super) fn period<T>(points: &[T], t: impl Fn(&T) -> f64) -> Option<usize> {
    let first = t(points.first()?);
    let restart = points
        .windows(2)
        .take(4 * BLOCK)
        .position(|pair| t(&pair[0]) != first && t(&pair[1]) == first)?;
    Some(restart + 1).filter(|&length| length >= 2 * LANES)
}

impl Fluid {
    /// Evaluates each [T, p], which must be in range. No result depends on its neighbours.
    pub(super) fn at_pressures(
        &self,
        points: &[[f64; 2]],
        cache: &mut TermCache,
        mut emit: impl FnMut(&State),
    ) {
        self.in_lanes(points, &self.density_starts(points), cache, &mut |states| {
            states.iter().for_each(&mut emit)
        });
    }

    /// The same states to rounding, and sooner for a few that lie far apart: no polynomials are made.
    pub(super) fn at_sparse_pressures(&self, points: &[[f64; 2]]) -> Vec<State> {
        let mut all = Vec::with_capacity(points.len());
        let (roots, cache) = (self.bracket(points), &mut TermCache::default());
        self.in_lanes(points, &roots, cache, &mut |states| all.extend(states));
        all
    }

    /// Not generic, so that it is compiled once.
    fn in_lanes(
        &self,
        points: &[[f64; 2]],
        starts: &[Start],
        cache: &mut TermCache,
        emit: &mut dyn FnMut(&[State]),
    ) {
        // Starting each isobar in the first lane makes the same temperatures meet again.
        let run = period(points, |point| point[0]).unwrap_or(usize::MAX);
        let chunks = points.chunks(run).flat_map(|run| run.chunks(LANES));
        let starts = starts.chunks(run).flat_map(|run| run.chunks(LANES));

        let width = Width::chosen();
        let mut last: Option<Arc<Terms>> = None;
        let mut states = [State::blank(Phase::Solid, Note::Solid, [f64::NAN; 3]); LANES];
        for (chunk, starts) in chunks.zip(starts) {
            let t = Lanes::gather(chunk, |point| point[0]);
            let terms: &Arc<Terms> = match &mut last {
                Some(terms) if are_at(terms, t) => terms,
                _ => last.insert(self.recall(t, cache)),
            };
            let states = &mut states[..chunk.len()];
            width.run(
                #[inline(always)]
                || self.solve_lanes(states, chunk, starts, terms),
            );
            emit(states);
        }
    }

    #[inline(always)]
    fn solve_lanes(
        &self,
        states: &mut [State],
        points: &[[f64; 2]],
        starts: &[Start],
        terms: &Terms,
    ) {
        let p = Lanes::gather(points, |point| point[1]);
        let delta = Lanes::gather(starts, |start| start.delta);
        let is_rough = Mask::gather(starts, |start| !start.is_exact);
        let values = self.engine.values_at_pressure(terms, p, delta, is_rough);
        self.assemble_lanes(states, starts, p, terms, &values);
    }

    /// The few states that no polynomial serves are bracketed together, so that they fill the lanes.
    fn density_starts(&self, points: &[[f64; 2]]) -> Vec<Start> {
        let mut starts = self.engine.starts(points);
        let hard: Vec<usize> = (0..starts.len())
            .filter(|index| starts[*index].delta.is_nan())
            .collect();
        let hard_points: Vec<[f64; 2]> = hard.iter().map(|index| points[*index]).collect();
        for (index, root) in hard.into_iter().zip(self.bracket(&hard_points)) {
            starts[index] = root;
        }
        starts
    }

    fn bracket(&self, points: &[[f64; 2]]) -> Vec<Start> {
        let mut roots = Vec::with_capacity(points.len());
        let mut last: Option<Solver> = None;
        for chunk in points.chunks(LANES) {
            let [t, p] = [0, 1].map(|part| Lanes::gather(chunk, |point| point[part]));
            let solver = match &mut last {
                Some(solver) if are_at(&solver.isotherms.terms, t) => solver,
                _ => last.insert(self.engine.solver(t)),
            };
            let delta = self.engine.reduced_density(solver, p);
            let boiling = &solver.isotherms.saturation_pressure;
            roots.extend((0..chunk.len()).map(|lane| Start {
                delta: delta.0[lane],
                is_vapour: phase_at(p.0[lane], boiling.0[lane]) == Phase::Gas,
                is_exact: true,
            }));
        }
        roots
    }

    fn recall(&self, t: Vector, cache: &mut TermCache) -> Arc<Terms> {
        let key = t.0[0].to_bits();
        if let Some(terms) = cache.0.get(&key).filter(|terms| are_at(terms, t)) {
            return Arc::clone(terms);
        }
        let terms = Arc::new(self.engine.terms(t));
        // The temperature of an isotherm is not met again.
        if cache.0.len() < TermCache::CAPACITY && t.0[0] != t.0[1] {
            cache.0.insert(key, Arc::clone(&terms));
        }
        terms
    }
}
