//! The public faces of the jobs: each joins the layers below, and returns data.

pub mod attest;
pub(crate) mod calculator;
pub mod check;
pub mod fit;
pub(crate) mod grid;
#[cfg(feature = "cli")]
pub(crate) mod page;
pub mod point;
pub(crate) mod typed;
pub mod verify;
