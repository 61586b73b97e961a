//! The sum over the terms of the ideal gas: GOST R 8.991, eqs. (13)–(16).

use super::forms::{self, Ideal};
use super::{Lanes, Width};
use crate::fluid_file::IdealGas;

/// Each has the form of its name in [`forms`].
#[derive(Clone, Copy)]
pub(super) enum IdealTerm {
    Lead { a1: f64, a2: f64, a3: f64 },
    Power { n: f64, t: f64 },
    Planck { n: f64, theta: f64, c: f64 },
    HeatCapacity { n: f64, t: f64 },
    ConstantHeatCapacity { n: f64 },
    ReciprocalHeatCapacity { n: f64 },
}

impl IdealTerm {
    pub(super) fn all(gas: &IdealGas, reducing_temperature: f64) -> Vec<Self> {
        // With c_p⁰ given whole as powers of T, a₃ = −1 leaves c_v0 = c_p⁰ − R.
        let (a1, a2, a3) = (gas.a1, gas.a2, gas.log_tau.unwrap_or(-1.0));
        let mut all = vec![Self::Lead { a1, a2, a3 }];
        for term in &gas.power {
            let (n, t) = (term.n, term.t);
            all.push(Self::Power { n, t });
        }
        for term in &gas.planck {
            let (n, theta, c) = (term.n, term.theta(reducing_temperature), term.c);
            all.push(Self::Planck { n, theta, c });
        }
        all.extend(gas.cp.iter().map(|term| match (term.n, term.t) {
            (n, 0.0) => Self::ConstantHeatCapacity { n },
            (n, -1.0) => Self::ReciprocalHeatCapacity { n },
            (n, t) => Self::HeatCapacity { n, t },
        }));
        all
    }
}

#[inline(never)]
pub(super) fn sum<const N: usize>(terms: &[IdealTerm], t: Lanes<N>, tau: Lanes<N>) -> Ideal<N> {
    Width::chosen().run(
        #[inline(always)]
        || sum_inline(terms, t, tau),
    )
}

#[inline(always)]
fn sum_inline<const N: usize>(terms: &[IdealTerm], t: Lanes<N>, tau: Lanes<N>) -> Ideal<N> {
    use IdealTerm::*;
    // Terms of the heat capacity come last. Most fluids have none, and are spared a logarithm.
    let needs_ln_t = !matches!(
        terms.last(),
        Some(Lead { .. } | Power { .. } | Planck { .. })
    );
    let (ln_tau, ln_t) = (tau.ln(), if needs_ln_t { t.ln() } else { Lanes::ZERO });
    let [mut h_0, mut s_0, mut cv_0] = [Lanes::ZERO; 3];
    for term in terms {
        let own = match *term {
            Lead { a1, a2, a3 } => forms::ideal_lead(tau, ln_tau, a1, a2, a3),
            Power { n, t } => forms::ideal_power(ln_tau, n, t),
            Planck { n, theta, c } => forms::planck(tau, n, theta, c),
            HeatCapacity { n, t } => forms::heat_capacity(ln_t, n, t),
            ConstantHeatCapacity { n } => forms::constant_heat_capacity(ln_t, n),
            ReciprocalHeatCapacity { n } => forms::reciprocal_heat_capacity(ln_t, n),
        };
        (h_0, s_0, cv_0) = (h_0 + own.h_0, s_0 + own.s_0, cv_0 + own.cv_0);
    }
    Ideal { h_0, s_0, cv_0 }
}
