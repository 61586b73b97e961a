//! The temperature at which a fluid melts.

use super::Helmholtz;
use crate::lanes::{LANES, Lanes, Vector};

const HALVINGS: usize = 40;
/// Of the table of melting temperatures: its pressures fall from the highest by this ratio.
const NODES: usize = 4 * LANES;
const RATIO: f64 = 1.15;
/// The share by which a melting temperature may dip between two of those pressures.
const DIP: f64 = 0.01;

impl Helmholtz {
    /// At each pressure, the lowest temperature of the range at which the fluid is not solid, by bisection.
    pub(super) fn thawing_temperatures(&self, p: Vector) -> Vector {
        let [mut low, mut high] = self.file.range.temperature.map(Lanes::splat);
        for _ in 0..HALVINGS {
            let middle = (low + high) * 0.5;
            let is_solid = self.engine.freezes(middle, p);
            (low, high) = (is_solid.select(middle, low), is_solid.select(high, middle));
        }
        low
    }

    /// A lower bound for the temperature of a fluid state at this pressure: just under melting, or the end of the range.
    pub(super) fn coldest_at(&self, p: f64) -> f64 {
        let (lowest, highest) = (self.file.range.temperature[0], self.file.range.max_pressure);
        let table = self.melting_temperatures.get_or_init(|| {
            let pressures: Vec<f64> = (0..NODES)
                .map(|node| highest / libm::pow(RATIO, node as f64))
                .collect();
            pressures
                .chunks(LANES)
                .flat_map(|chunk| self.thawing_temperatures(Lanes::gather(chunk, |p| *p)).0)
                .collect()
        });
        let node = (libm::log(highest / p) / libm::log(RATIO)) as usize;
        table.get(node..node + 2).map_or(lowest, |ends| {
            ((1.0 - DIP) * ends[0].min(ends[1])).max(lowest)
        })
    }
}
