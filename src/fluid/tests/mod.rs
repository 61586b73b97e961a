//! The standards' two fluids against a plain evaluation of their equations. `tests/product/laws.rs` covers every fluid.

mod batches;
mod inspection;
mod laws;
mod moves;
mod other_kind;
mod plain;
mod regions;
mod uncertainty;

use std::sync::LazyLock;

use proptest::prelude::*;

use super::Fluid;
use crate::helmholtz::Helmholtz;
use crate::quantity::Property;
use crate::state::{Pair, State};

static STANDARDS: LazyLock<[Fluid; 2]> =
    LazyLock::new(|| ["ethanol", "undecane"].map(|name| Fluid::built_in(name).unwrap()));

/// A fluid and a T and p in its range; half of the pressures are spread evenly in their logarithm.
fn any_state() -> impl Strategy<Value = (&'static Fluid, f64, f64)> {
    let pressure = prop_oneof![
        1e-3..100.0,
        (-10.0..2.0).prop_map(|power: f64| 10f64.powf(power))
    ];
    (0..STANDARDS.len(), 0.001..0.999, pressure).prop_map(|(index, share, p)| {
        let range = STANDARDS[index].range(Property::Temperature);
        (
            &STANDARDS[index],
            range.min + share * (range.max - range.min),
            p,
        )
    })
}

fn equation(fluid: &Fluid) -> &Helmholtz {
    fluid.helmholtz().unwrap()
}

fn is_near_critical(fluid: &Fluid, state: &State) -> bool {
    let delta = state.get(Property::Density) / equation(fluid).file.critical_density();
    (0.7..=1.3).contains(&delta) && state.t() <= 1.05 * equation(fluid).file.critical.temperature
}

#[track_caller]
fn assert_close(ours: f64, expected: f64, tolerance: f64) {
    assert!(
        (ours - expected).abs() <= tolerance * expected.abs(),
        "{ours} against {expected}"
    );
}
