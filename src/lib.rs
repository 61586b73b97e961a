//! Thermophysical properties by GOST R 8.991-2020 (ethanol) and GOST R 8.947-2018 (n-undecane), each with
//! its uncertainty, and GOST-style tables of them.
//!
//! A [`Fluid`] gives [`State`]s. Arguments carry their units, and results are in coherent SI units:
//!
//! ```
//! use thermotab::{Fluid, Phase, Pressure, Property, Temperature};
//!
//! let ethanol = Fluid::built_in("ethanol")?;
//! let state = ethanol.state(Temperature::from_kelvins(300.0), Pressure::from_megapascals(0.1))?;
//! assert_eq!(state.phase(), Phase::Liquid);
//! // Table В.1 of the standard.
//! assert_eq!(format!("{:.2}", state.value_si(Property::Density).unwrap()), "783.54");
//! assert_eq!(state.uncertainty_percent(Property::Density), Some(0.2));
//! # Ok::<(), thermotab::Error>(())
//! ```
//!
//! A [`Grid`] writes documents:
//!
//! ```
//! use thermotab::{Format, Grid};
//!
//! let mut pdf = Vec::new();
//! Grid::built_in("ethanol-control")?.with_template("gost-en")?.write(Format::Pdf, &mut pdf)?;
//! assert!(pdf.starts_with(b"%PDF"));
//! # Ok::<(), thermotab::Error>(())
//! ```

mod api;
mod audit;
mod calculation;
mod calculator;
#[cfg(feature = "cli")]
mod cli;
mod compare;
mod correlation;
mod document;
mod error;
mod fitting;
mod fluid;
mod fluid_file;
mod formula;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod front;
mod helmholtz;
mod import;
mod input;
mod lanes;
mod limits;
mod message;
mod method;
mod model;
mod progress;
mod publication;
mod quantity;
mod render;
mod spec;
mod state;
mod table;
mod uncertainty;
mod workbook;

pub use api::calculator::Calculator;
pub use api::grid::*;
pub use api::typed::Reference;
pub use api::{attest, check, fit, point, verify};
/// The parts of the `thermotab` program, for its own `main` and its archive. They are no part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{Allocator, manual, run as run_command_line};
pub use compare::{Checksum, Identity};
pub use error::{Error, Problem};
pub use fluid::api::*;
pub use import::Import;
pub use input::{Disk, Host, InMemory};
pub use message::{Language, Message};
pub use progress::Progress;
pub use quantity::{Phase, Property};
pub use state::values::*;
pub use state::{Inputs, Note, State};
pub use time::Date;

/// Settings for property tests that run the same cases every time.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config {
        cases,
        rng_seed: RngSeed::Fixed(8_991),
        failure_persistence: None,
        max_global_rejects: 100_000,
        ..Config::default()
    }
}
