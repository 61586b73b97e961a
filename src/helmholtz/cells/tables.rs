//! The tables from which a workbook starts Newton's method.
//!
//! A line divides the dense states from the thin ones: saturation, and above T_c the critical isochore.
//! Its nodes are even in the fourth root of |ln(T/T_c)|, in which all that it holds is smooth.

use super::Helmholtz;
use crate::calculation::{Calculation, Topic};
use crate::lanes::{LANES, Lanes, Vector};
use crate::quantity::{Property, decimal};

/// From the coldest state to the critical point. A cubic through four nodes then errs by about 10⁻⁶.
const STEPS: usize = 256;
/// The table of densities has an isotherm at every such node.
const NODES_IN_ROW: usize = 8;
/// Its columns are even in the logarithm of the distance from the line: the first, and the step.
const NEAREST: f64 = -18.0;
const COLUMN_STEP: f64 = 0.7;
/// So far below the line a gas is ideal, and the table goes on straight.
const IDEAL: f64 = 8.0;
/// A start needs no more, and the workbook is smaller without them.
const START_DECIMALS: i32 = 4;

pub(super) struct Line<'f> {
    fluid: &'f Helmholtz,
    step: f64,
    /// T, the dense δ, the thin δ and p.
    nodes: Vec<[f64; 4]>,
}

impl<'f> Line<'f> {
    pub(super) fn new(fluid: &'f Helmholtz, hottest: f64) -> Self {
        let t_c = fluid.engine.critical_temperature();
        let root = |t: f64| libm::log(t / t_c).abs().sqrt().sqrt();
        let step = root(fluid.file.coldest_on_line()) / STEPS as f64;
        let rows_above = (root(hottest.max(t_c)) / step) as usize / NODES_IN_ROW + 1;
        let temperature = |node: usize| {
            let x = (node as f64 - STEPS as f64) * step;
            t_c * libm::exp(x.signum() * x * x * x * x)
        };
        let nodes = 0..=STEPS + rows_above * NODES_IN_ROW;
        let nodes = nodes
            .map(|node| node_at(fluid, temperature(node)))
            .collect();
        Self { fluid, step, nodes }
    }

    pub(super) fn add_by_temperature(&self, calculation: &mut Calculation) {
        let topic = Topic::of_starts("line");
        let layout = [
            ("root_step", self.step),
            ("critical_node", STEPS as f64 + 1.0),
            ("nodes", self.nodes.len() as f64),
        ];
        calculation.constants(&topic, &layout);
        let column = |part: usize, of: fn(f64) -> f64| {
            self.nodes.iter().map(|node| of(node[part])).collect()
        };
        let columns = vec![
            ("T", column(0, |t| t)),
            ("delta_l", column(1, |delta| delta)),
            ("ln_delta_v", column(2, libm::log)),
            ("ln_p", column(3, libm::log)),
        ];
        calculation.table(topic, columns);
    }

    /// ln(T_c/T_s) over ln(p_c/p), at even steps in the fourth root of the latter.
    pub(super) fn add_by_pressure(&self, calculation: &mut Calculation) {
        let engine = &self.fluid.engine;
        let (t_c, p_c) = (engine.critical_temperature(), engine.critical_pressure());
        let [lowest, highest] = self.fluid.saturation_pressures;
        let [first, last] = [highest, lowest].map(|p| libm::log(p_c / p).sqrt().sqrt());
        let step = (last - first) / STEPS as f64;
        let fall = |node: usize| libm::pow(first + node as f64 * step, 4.0);
        let pressure = |node| (p_c * libm::exp(-fall(node))).clamp(lowest, highest);
        let pressures: Vec<f64> = (0..=STEPS).map(pressure).collect();
        let mut ratios = Vec::new();
        self.fluid
            .saturated_by_pressure(&pressures, &mut |[liquid, _]| {
                ratios
                    .push(libm::log(t_c / liquid.get(Property::Temperature)) / fall(ratios.len()));
            });
        let topic = Topic::of_starts("boiling");
        let layout = [
            ("first_fall", first),
            ("fall_step", step),
            ("falls", pressures.len() as f64),
        ];
        calculation.constants(&topic, &layout);
        calculation.table(topic, vec![("p", pressures), ("ratio", ratios)]);
    }

    /// The isotherms of the dense side, and then those of the thin one. In the logarithms of the distances
    /// from the line in δ and in p an isotherm is nearly straight, at the critical point too.
    pub(super) fn add_densities(&self, calculation: &mut Calculation) {
        let p_c = self.fluid.engine.critical_pressure();
        let furthest = libm::log(self.fluid.file.range.max_pressure / p_c).max(IDEAL);
        let count = ((furthest - NEAREST) / COLUMN_STEP).ceil() as usize + 1;
        let distance = |column: usize| libm::exp(NEAREST + column as f64 * COLUMN_STEP);
        let distances: Vec<f64> = (0..count).map(distance).collect();
        let isotherms = || self.nodes.iter().step_by(NODES_IN_ROW);
        let dense = isotherms().map(|&[t, delta_l, _, p]| {
            self.isotherm(t, &distances, |far| p + far * p_c, |delta| delta - delta_l)
        });
        let thin = isotherms().map(|&[t, _, delta_v, p]| {
            self.isotherm(
                t,
                &distances,
                |far| p / (1.0 + far),
                |delta| delta_v / delta - 1.0,
            )
        });
        let topic = Topic::of_starts("start");
        let layout = [
            ("nodes_in_row", NODES_IN_ROW as f64),
            ("isotherms", isotherms().count() as f64),
            ("first_distance", NEAREST),
            ("distance_step", COLUMN_STEP),
            ("distances", count as f64),
        ];
        calculation.constants(&topic, &layout);
        calculation.matrix(topic, "y", &dense.chain(thin).collect::<Vec<_>>());
    }

    fn isotherm(
        &self,
        t: f64,
        distances: &[f64],
        pressure: impl Fn(f64) -> f64,
        from_line: impl Fn(f64) -> f64,
    ) -> Vec<f64> {
        let engine = &self.fluid.engine;
        let brackets = engine.brackets(Lanes::splat(t));
        let mut row = Vec::new();
        for chunk in distances.chunks(LANES) {
            let delta =
                engine.reduced_density(&brackets, Lanes::gather(chunk, |far| pressure(*far)));
            row.extend(
                delta.0[..chunk.len()]
                    .iter()
                    .map(|delta| libm::log(from_line(*delta))),
            );
        }
        extend_straight(&mut row);
        row.reverse();
        extend_straight(&mut row);
        row.iter()
            .rev()
            .map(|y| decimal::round(*y, START_DECIMALS))
            .collect()
    }
}

fn node_at(fluid: &Helmholtz, t: f64) -> [f64; 4] {
    let (engine, lanes) = (&fluid.engine, Vector::splat(t));
    if t < engine.critical_temperature() {
        let isotherms = engine.isotherms(lanes);
        let [liquid, vapour] = isotherms.saturated_densities();
        return [
            t,
            liquid.0[0],
            vapour.0[0],
            isotherms.saturation_pressure.0[0],
        ];
    }
    let delta = engine.critical_density() / engine.reducing_density;
    let p = engine.thermodynamics(lanes, Lanes::splat(delta)).p.0[0];
    [t, delta, delta, p]
}

/// Fills each gap from the two numbers before it. Past the range there is no root, but a cell at its edge needs all four corners.
fn extend_straight(row: &mut [f64]) {
    for index in 2..row.len() {
        if !row[index].is_finite() {
            row[index] = 2.0 * row[index - 1] - row[index - 2];
        }
    }
}
