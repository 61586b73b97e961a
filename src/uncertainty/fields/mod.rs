//! Uncertainty interpolated in tables: GOST R 8.947, Tables 1–7. The rules are numbered as in `docs/method.md`.

mod steps;

use super::{Figures, NONE, figures, or};
use super::{place_of, slot};
use crate::fluid_file::{self as file, StatedRange};
use crate::lanes::Lanes;
use crate::quantity::Phase;
use crate::state::{Note, State};

pub(super) struct Fields {
    temperatures: Vec<f64>,
    pressures: Vec<f64>,
    /// Row by row of pressure.
    corners: Vec<Corner>,
    bounded_gas_below: f64,
    /// The upper bounds of Table 1 for liquid, gas and supercritical states.
    bounds: [Figures; 3],
    line_temperatures: Vec<f64>,
    /// Table 7 for the liquid and for the vapour.
    line: [Vec<Figures>; 2],
}

struct Corner {
    phase: Phase,
    is_dash: bool,
    figures: Figures,
}

/// The interval of `axis` that holds `x`, and the weight of its upper end.
#[inline(always)]
fn locate(axis: &[f64], x: f64) -> Option<(usize, f64)> {
    let index = axis[1..axis.len() - 1]
        .iter()
        .take_while(|&&node| node <= x)
        .count();
    let weight = (x - axis[index]) / (axis[index + 1] - axis[index]);
    (0.0..=1.0).contains(&weight).then_some((index, weight))
}

impl Fields {
    pub(super) fn new(
        file: &file::Fields,
        ranges: &[StatedRange],
        saturation_pressure: impl Fn(f64) -> f64,
    ) -> Self {
        let boiling: Vec<f64> = file
            .temperatures
            .iter()
            .map(|&t| saturation_pressure(t))
            .collect();
        let mut corners = Vec::new();
        for (row, &p) in file.pressures.iter().enumerate() {
            for (column, &p_s) in boiling.iter().enumerate() {
                let figures = figures(&file.values, |rows| {
                    rows[row][column].figure().unwrap_or(f64::NAN)
                });
                let is_dash = file.values.keys().any(|name| figures[slot(*name)].is_nan());
                corners.push(Corner {
                    phase: Phase::at(p, p_s),
                    is_dash,
                    figures,
                });
            }
        }
        let mut bounds = [NONE; 3];
        for row in ranges.iter().filter(|row| row.phase.is_none()) {
            for (region, range) in bounds
                .iter_mut()
                .zip([row.liquid, row.gas, row.supercritical])
            {
                region[slot(row.property)] = range.map_or(f64::NAN, |[_, upper]| upper);
            }
        }
        let saturation = &file.saturation;
        let line = [&saturation.liquid, &saturation.vapour].map(|side| {
            let row = |index: usize| {
                or(
                    &figures(side, |column| column[index]),
                    &figures(&saturation.both, |column| column[index]),
                )
            };
            (0..saturation.temperatures.len()).map(row).collect()
        });
        Self {
            temperatures: file.temperatures.clone(),
            pressures: file.pressures.clone(),
            corners,
            bounded_gas_below: file.bounded_gas_below,
            bounds,
            line_temperatures: saturation.temperatures.clone(),
            line,
        }
    }

    #[inline(always)]
    pub(super) fn at(&self, state: &State, is_critical: bool) -> (Figures, Option<Note>) {
        let on_line = |side| {
            Some((
                or(&self.on_line(side, state.t())?, &self.bounds[side]),
                None,
            ))
        };
        let found = match state.phase {
            Phase::SaturatedLiquid => on_line(0),
            Phase::SaturatedVapour => on_line(1),
            _ if is_critical => return (NONE, Some(Note::CriticalRegion)), // Rule 1.
            phase => self.single_phase(phase, state.t(), state.p()),
        };
        found.unwrap_or((NONE, Some(Note::OutsideField))) // Rule 2.
    }

    #[inline(always)]
    fn single_phase(&self, phase: Phase, t: f64, p: f64) -> Option<(Figures, Option<Note>)> {
        let (column, across) = locate(&self.temperatures, t)?;
        let bounds = &self.bounds[place_of(phase)];
        let note = (p < self.pressures[0]).then_some(Note::Estimated);
        if note.is_some() && phase == Phase::Gas && t < self.bounded_gas_below {
            return Some((or(bounds, &self.on_line(1, t)?), note)); // Rule 5.
        }
        let (row, down) = locate(&self.pressures, p.max(self.pressures[0]))?; // Rule 4.
        let first = row * self.temperatures.len() + column;
        let width = self.temperatures.len();
        let weights = [
            (0, (1.0 - across) * (1.0 - down)),
            (1, across * (1.0 - down)),
            (width, (1.0 - across) * down),
            (width + 1, across * down),
        ];
        let (mut sum, mut total) = (Lanes::ZERO, 0.0);
        for (offset, weight) in weights {
            let corner = &self.corners[first + offset];
            if weight > 0.0 && corner.is_dash {
                return None;
            }
            // Rule 3: the fields jump at the saturation line.
            let is_across_the_line = matches!(
                (phase, corner.phase),
                (Phase::Liquid, Phase::Gas) | (Phase::Gas, Phase::Liquid)
            );
            if weight > 0.0 && !is_across_the_line {
                sum += weight * Lanes(corner.figures);
                total += weight;
            }
        }
        let figures = or(&(sum / total).0, bounds);
        (total > 0.0).then_some((figures, note))
    }

    fn on_line(&self, side: usize, t: f64) -> Option<Figures> {
        let (index, weight) = locate(&self.line_temperatures, t)?;
        let (low, high) = (&self.line[side][index], &self.line[side][index + 1]);
        Some(std::array::from_fn(|i| {
            low[i] * (1.0 - weight) + high[i] * weight
        }))
    }

    pub(super) fn coverage(&self, side: Option<Phase>) -> Figures {
        match side {
            Some(Phase::SaturatedLiquid) => or(&self.line[0][0], &self.bounds[0]),
            Some(_) => or(&self.line[1][0], &self.bounds[1]),
            None => self
                .corners
                .iter()
                .map(|corner| &corner.figures)
                .chain(&self.bounds)
                .fold(NONE, |all, next| or(&all, next)),
        }
    }
}
