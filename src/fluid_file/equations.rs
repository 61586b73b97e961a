//! The coefficients of a fluid file's equation of state.

use serde::Deserialize;

use super::Text;

/// The highest power of density in any term.
pub(crate) const MAX_POWER: usize = 15;

pub(super) fn one() -> f64 {
    1.0
}

fn minus_one() -> f64 {
    -1.0
}

/// α⁰ = ln δ + a₁ + a₂τ + `log_tau`·ln τ, and the terms of its lists.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct IdealGas {
    #[serde(default)]
    pub a1: f64,
    #[serde(default)]
    pub a2: f64,
    pub log_tau: Option<f64>,
    #[serde(default)]
    pub planck: Vec<PlanckTerm>,
    /// Terms n·τᵗ of α⁰.
    #[serde(default)]
    pub power: Vec<TemperatureTerm>,
    /// Terms n·Tᵗ of c_p⁰/R.
    #[serde(default)]
    pub cp: Vec<TemperatureTerm>,
}

/// n·ln(1 + c·exp(−θτ)).
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PlanckTerm {
    pub n: f64,
    pub theta: Option<f64>,
    /// θ times the reducing temperature.
    pub kelvins: Option<f64>,
    #[serde(default = "minus_one")]
    pub c: f64,
}

impl PlanckTerm {
    pub(crate) fn theta(&self, reducing_temperature: f64) -> f64 {
        self.theta
            .or(self.kelvins.map(|kelvins| kelvins / reducing_temperature))
            .unwrap_or(f64::NAN)
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TemperatureTerm {
    pub n: f64,
    pub t: f64,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Residual {
    pub source: Text,
    /// Rounds the coefficients to `f32` on loading; the arithmetic stays in `f64`.
    #[serde(default)]
    pub single_precision: bool,
    pub power: Vec<PowerTerm>,
    #[serde(default)]
    pub gaussian: Vec<GaussianTerm>,
    #[serde(default)]
    pub gao: Vec<GaussianTerm>,
    #[serde(default)]
    pub non_analytic: Vec<NonAnalyticTerm>,
}

/// n·δᵈ·τᵗ, times exp(−g·δˡ) and exp(−g_tau·τᵐ) where `l` and `m` are not zero.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PowerTerm {
    pub n: f64,
    pub d: usize,
    pub t: f64,
    #[serde(default)]
    pub l: usize,
    #[serde(default = "one")]
    pub g: f64,
    #[serde(default)]
    pub m: f64,
    #[serde(default = "one")]
    pub g_tau: f64,
}

/// n·δᵈ·τᵗ·exp(−η(δ − ε)² − β(τ − γ)²).
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GaussianTerm {
    pub n: f64,
    pub d: usize,
    pub t: f64,
    pub eta: f64,
    pub epsilon: f64,
    pub beta: f64,
    pub gamma: f64,
    /// In Gao's terms alone.
    pub b: Option<f64>,
}

/// Eq. (6) of IAPWS R6-95, last sum.
#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NonAnalyticTerm {
    pub n: f64,
    pub a: f64,
    pub b: f64,
    pub beta: f64,
    #[serde(rename = "A")]
    pub big_a: f64,
    #[serde(rename = "B")]
    pub big_b: f64,
    #[serde(rename = "C")]
    pub big_c: f64,
    #[serde(rename = "D")]
    pub big_d: f64,
}

impl NonAnalyticTerm {
    pub(crate) const KEYS: [&str; 8] = ["n", "a", "b", "beta", "A", "B", "C", "D"];

    /// Each with its key.
    #[inline(always)]
    pub(crate) fn numbers(&self) -> [(&'static str, f64); 8] {
        let Self { n, a, b, beta, .. } = *self;
        let numbers = [
            n, a, b, beta, self.big_a, self.big_b, self.big_c, self.big_d,
        ];
        std::array::from_fn(|index| (Self::KEYS[index], numbers[index]))
    }
}
