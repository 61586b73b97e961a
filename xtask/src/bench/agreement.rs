//! The check that both sides computed the same thing.

use std::path::Path;

use anyhow::{Result, ensure};
use calamine::{DataType, Reader, Xlsx};

use thermotab::Property;

use super::{PROPERTIES, Values};

/// From the units of a table to SI.
const TO_SI: Values = [1.0, 1e3, 1e3, 1e3, 1e3, 1.0, 1e-6, 1e-3];

/// Where the peer's model of a fluid is known to differ from ours.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// What differences are shares of, at the least.
    least_sizes: Values,
    /// Those whose critical enhancements differ.
    enhanced: &'static [Property],
}

impl Allowance {
    /// In the enhancement of ethanol's conductivity, CoolProp has R₀ = 1.03 for the standard's 1.02.
    pub const OF_STANDARDS: Self = Self {
        least_sizes: [0.0; 8],
        enhanced: &[Property::ThermalConductivity],
    };
    /// Their h and s pass through zero, and nitrogen's viscosity has an enhancement of its own.
    pub const OF_OTHERS: Self = Self {
        least_sizes: [0.0, 1e5, 1e3, 0.0, 0.0, 0.0, 0.0, 0.0],
        enhanced: &[Property::ThermalConductivity, Property::Viscosity],
    };

    /// Ethanol's constants differ by about 10⁻⁶, which c_p/c_v magnifies.
    fn tolerance(self, property: Property, heat_capacity_ratio: f64) -> f64 {
        let enhancement = if self.enhanced.contains(&property) {
            1e-2 * (1.0 - 1.0 / heat_capacity_ratio)
        } else {
            0.0
        };
        2e-5 * heat_capacity_ratio.powi(2) + enhancement
    }
}

/// The largest relative difference, in words; an error if it is beyond the tolerance.
pub fn check(ours: &[Values], peers: &[Values], allowance: Allowance) -> Result<String> {
    ensure!(
        ours.len() == peers.len(),
        "{} states against the peer's {}",
        ours.len(),
        peers.len()
    );
    let (mut largest, mut unsolved) = ((0.0, PROPERTIES[0]), 0);
    for (own, peer) in ours.iter().zip(peers) {
        if peer.iter().any(|value| value.is_nan()) {
            unsolved += 1;
            continue;
        }
        for (index, property) in PROPERTIES.into_iter().enumerate() {
            // The first state aligns the origins of h and s.
            let shift = if matches!(index, 1 | 2) {
                ours[0][index] - peers[0][index]
            } else {
                0.0
            };
            let difference = (peer[index] + shift - own[index]).abs()
                / own[index].abs().max(allowance.least_sizes[index]);
            ensure!(
                difference <= allowance.tolerance(property, own[4] / own[3]),
                "{property:?} differs: {own:?} against the peer's {peer:?}"
            );
            largest = if difference > largest.0 {
                (difference, property)
            } else {
                largest
            };
        }
    }
    ensure!(
        unsolved * 1000 <= ours.len(),
        "the peer failed at {unsolved} states"
    );
    let failures = if unsolved > 0 {
        format!("; the peer failed at {unsolved}")
    } else {
        String::new()
    };
    Ok(format!(
        "{:.1e} in {}{failures}",
        largest.0,
        largest.1.name()
    ))
}

pub fn csv_values(path: &Path) -> Result<Vec<Values>> {
    let row = |line: &str| {
        let cells: Vec<&str> = line.split(',').collect();
        std::array::from_fn(|index| cells[3 + 2 * index].parse().unwrap_or(f64::NAN) * TO_SI[index])
    };
    Ok(std::fs::read_to_string(path)?
        .lines()
        .skip(1)
        .map(row)
        .collect())
}

/// The rows of values are those that begin with a pressure.
pub fn xlsx_values(path: &Path) -> Result<Vec<Values>> {
    let mut workbook: Xlsx<_> = calamine::open_workbook(path)?;
    let cells = workbook.worksheet_range(&workbook.sheet_names()[1])?;
    let rows = cells.rows().filter(|row| row[0].is_float());
    Ok(rows
        .map(|row| {
            std::array::from_fn(|index| {
                row[index + 1].get_float().unwrap_or(f64::NAN) * TO_SI[index]
            })
        })
        .collect())
}
