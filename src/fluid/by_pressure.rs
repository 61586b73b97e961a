//! States at given temperatures and pressures, which is most of what tables ask for.

use std::collections::HashMap;
use std::sync::Arc;

use super::engine::{LANES, Lanes, Mask, Solver, Start, Terms, Vector};
use super::{BLOCK, Fluid, Note, State, phase_at};
use crate::quantity::Phase;

/// The bits of the temperature in each lane.
type Key = [u64; LANES];

fn key_of(t: Vector) -> Key {
    t.0.map(f64::to_bits)
}

/// Remembers what depends on temperature alone, which the isobars of a grid share.
#[derive(Default)]
pub(super) struct TermCache(HashMap<Key, Arc<Terms>>);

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

        let mut last: Option<(Key, Arc<Terms>)> = None;
        let mut states = [State::blank(Phase::Solid, Note::Solid, [f64::NAN; 3]); LANES];
        for (chunk, starts) in chunks.zip(starts) {
            let t = Lanes::gather(chunk, |point| point[0]);
            let (_, terms) = match &mut last {
                Some(last) if last.0 == key_of(t) => last,
                _ => last.insert((key_of(t), self.recall(t, cache))),
            };
            let p = Lanes::gather(chunk, |point| point[1]);
            let delta = Lanes::gather(starts, |start| start.delta);
            let is_rough = Mask::gather(starts, |start| !start.is_exact);
            let values = self.engine.values_at_pressure(terms, p, delta, is_rough);
            for (lane, (state, start)) in states.iter_mut().zip(starts).enumerate() {
                let phase = match start.is_vapour {
                    _ if !terms.has_phases.has(lane) => Phase::Supercritical,
                    true => Phase::Gas,
                    false => Phase::Liquid,
                };
                self.fill(state, phase, p.0[lane], values.lane(terms, lane));
            }
            let states = &mut states[..chunk.len()];
            self.rate_lanes(states, &values);
            emit(states);
        }
    }

    /// The few states that no polynomial serves are bracketed together, so that they fill the lanes.
    fn density_starts(&self, points: &[[f64; 2]]) -> Vec<Start> {
        let mut hard = Vec::new();
        let mut starts = Vec::with_capacity(points.len());
        self.engine.starts(points, |start| {
            hard.extend(start.is_none().then_some(starts.len()));
            starts.push(start.unwrap_or_default());
        });
        let hard_points: Vec<[f64; 2]> = hard.iter().map(|index| points[*index]).collect();
        for (index, root) in hard.into_iter().zip(self.bracket(&hard_points)) {
            starts[index] = root;
        }
        starts
    }

    fn bracket(&self, points: &[[f64; 2]]) -> Vec<Start> {
        let mut roots = Vec::with_capacity(points.len());
        let mut last: Option<(Key, Solver)> = None;
        for chunk in points.chunks(LANES) {
            let [t, p] = [0, 1].map(|part| Lanes::gather(chunk, |point| point[part]));
            let (_, solver) = match &mut last {
                Some(last) if last.0 == key_of(t) => last,
                _ => last.insert((key_of(t), self.engine.solver(t))),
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
        let key = key_of(t);
        if let Some(terms) = cache.0.get(&key) {
            return Arc::clone(terms);
        }
        let terms = Arc::new(self.engine.terms(t));
        // The temperature of an isotherm is not met again.
        if cache.0.len() < TermCache::CAPACITY && key[0] != key[1] {
            cache.0.insert(key, Arc::clone(&terms));
        }
        terms
    }
}
