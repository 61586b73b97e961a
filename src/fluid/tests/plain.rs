//! The equations as the standard writes them: one state, term by term, with the standard library's functions.

use std::f64::consts::PI;

use super::equation;
use crate::fluid::Fluid;
use crate::fluid_file::{DensityTerm, Dilute};

/// f_r, then A₀ to A₅: eqs. (3), (4) and (17)–(26).
fn complexes(fluid: &Fluid, t: f64, rho: f64) -> [f64; 7] {
    let file = &equation(fluid).file;
    let (omega, theta) = (rho / file.critical_density(), file.critical.temperature / t);
    let stored = |x: f64| {
        if file.residual.single_precision {
            f64::from(x as f32)
        } else {
            x
        }
    };
    let power = file.residual.power.iter().map(|term| {
        let (r, t, l) = (term.d as f64, stored(term.t), term.l as f64);
        let g = if term.l == 0 { 0.0 } else { -omega.powf(l) };
        (
            stored(term.n) * omega.powf(r) * theta.powf(t) * g.exp(),
            r + g * l,
            g * l * l,
            -t,
            0.0,
        )
    });
    let gaussian = file.residual.gaussian.iter().map(|term| {
        let [b, t, alpha, beta, epsilon, gamma] = [
            term.n,
            term.t,
            term.eta,
            term.beta,
            term.epsilon,
            term.gamma,
        ]
        .map(stored);
        let r = term.d as f64;
        (
            b * omega.powf(r)
                * theta.powf(t)
                * (-alpha * (omega - epsilon).powi(2) - beta * (theta - gamma).powi(2)).exp(),
            r - 2.0 * alpha * omega * (omega - epsilon),
            -2.0 * alpha * omega * (2.0 * omega - epsilon),
            2.0 * beta * theta * (theta - gamma) - t,
            -2.0 * beta * theta * (2.0 * theta - gamma),
        )
    });
    power
        .chain(gaussian)
        .fold([0.0; 7], |sums, (phi, x, u, y, q)| {
            let weights = [
                1.0,
                x,
                x * (x + 1.0) + u,
                x * (y + 1.0),
                x - y,
                -(y + 1.0),
                -(y * (y + 1.0) + q),
            ];
            std::array::from_fn(|i| sums[i] + phi * weights[i])
        })
}

pub(super) fn pressure(fluid: &Fluid, t: f64, rho: f64) -> f64 {
    1e-3 * rho * equation(fluid).file.gas_constant() * t * (1.0 + complexes(fluid, t, rho)[1])
}

/// By bisection between two densities.
pub(super) fn density(fluid: &Fluid, t: f64, p: f64, [mut low, mut high]: [f64; 2]) -> f64 {
    for _ in 0..120 {
        let middle = (low + high) / 2.0;
        if pressure(fluid, t, middle) > p {
            high = middle
        } else {
            low = middle
        }
    }
    low
}

/// ρ, h, s, c_v, c_p, w, μ and λ.
pub(super) fn properties(fluid: &Fluid, t: f64, rho: f64) -> [f64; 8] {
    let (file, gas) = (&equation(fluid).file, &equation(fluid).file.ideal_gas);
    let r = file.gas_constant();
    let omega = rho / file.critical_density();
    let theta = file.critical.temperature / t;
    let [_, _, a1, a2, a3, a4, a5] = complexes(fluid, t, rho);
    let log_tau = gas.log_tau.unwrap_or(-1.0);
    let mut cv0 = log_tau;
    let mut h0 = t * (1.0 + log_tau + gas.a2 * theta);
    let mut s0 = log_tau * (1.0 - theta.ln()) - gas.a1 - omega.ln();
    for term in &gas.planck {
        let e = (-term.theta.unwrap() * theta).exp();
        let d = term.theta.unwrap() * theta / (1.0 - e);
        cv0 += term.n * e * d * d;
        h0 += t * term.n * e * d;
        s0 += term.n * (e * d - (1.0 - e).ln());
    }
    for term in &gas.cp {
        let integral = |power: f64| {
            if power == 0.0 {
                t.ln()
            } else {
                t.powf(power) / power
            }
        };
        cv0 += term.n * t.powf(term.t);
        h0 += term.n * integral(term.t + 1.0);
        s0 += term.n * integral(term.t);
    }
    let cv = r * (cv0 + a5);
    let cp = cv + r * (1.0 + a2).powi(2) / (1.0 + a1);
    let w = (1e3 * r * t * cp * (1.0 + a1) / cv).sqrt();
    let mu = viscosity(fluid, t, rho);
    let (dh, ds) = equation(fluid).engine.offsets;
    [
        rho,
        r * (h0 + a3 * t) + dh,
        r * (s0 + a4) + ds,
        cv,
        cp,
        w,
        mu,
        conductivity(fluid, t, rho, [cv, cp, mu]),
    ]
}

fn dilute(gas: &Dilute, t: f64) -> f64 {
    let sum = |coefficients: &[f64]| {
        (0..)
            .zip(coefficients)
            .map(|(i, a)| a * (t / gas.temperature).powi(i))
            .sum::<f64>()
    };
    sum(&gas.numerator) / sum(&gas.denominator)
}

fn sum(terms: &[DensityTerm], r: f64, x: f64) -> f64 {
    terms
        .iter()
        .map(|term| term.n * r.powi(term.d as i32) * x.powf(term.t))
        .sum()
}

fn viscosity(fluid: &Fluid, t: f64, rho: f64) -> f64 {
    let model = equation(fluid).file.viscosity.as_ref().unwrap();
    let r = rho / model.reducing_density(fluid.kg_per_kmol());
    let x = t / model.temperature.unwrap();
    let virial = model.initial_density.as_ref().map_or(0.0, |b| {
        b.avogadro
            * b.sigma.powi(3)
            * b.terms
                .iter()
                .map(|term| term.n * (t / b.epsilon_k).powf(term.t))
                .sum::<f64>()
    });
    let free = model.free_volume.as_ref().map_or(0.0, |c| {
        let r0 = c.c2 + c.c3 * x.sqrt();
        c.c1 * (r / (r0 - r) - r / r0)
    });
    let ratio = model.ratio.as_ref().map_or(0.0, |ratio| {
        r.powf(2.0 / 3.0) * x.sqrt() * sum(&ratio.numerator, r, x) / sum(&ratio.denominator, r, x)
    });
    dilute(model.dilute.as_ref().unwrap(), t) * (1.0 + virial * rho / fluid.kg_per_kmol())
        + model.scale * (sum(&model.residual, r, x) + free + ratio)
}

fn conductivity(fluid: &Fluid, t: f64, rho: f64, [cv, cp, mu]: [f64; 3]) -> f64 {
    let file = &equation(fluid).file;
    let model = file.conductivity.as_ref().unwrap();
    let c = model.critical.as_ref().unwrap();
    let background = dilute(model.dilute.as_ref().unwrap(), t)
        + sum(
            &model.residual,
            rho / model.density.unwrap(),
            t / model.temperature.unwrap(),
        );
    let (omega, tc) = (rho / file.critical_density(), file.critical.temperature);
    let zc = 1e3 * file.critical.pressure / (file.critical_density() * file.gas_constant() * tc);
    let chi = |t: f64| omega * zc / (t / tc * (1.0 + complexes(fluid, t, rho)[2]));
    let excess = (chi(t) - chi(c.t_ref) * c.t_ref / t) / c.big_gamma;
    if excess <= 0.0 {
        return background;
    }
    let xi = c.xi0 * excess.powf(c.nu / c.gamma);
    let y = xi / c.q_d;
    let big = 2.0 / PI * ((1.0 - cv / cp) * y.atan() + cv / cp * y);
    let big0 = 2.0 / PI * (1.0 - (-1.0 / (1.0 / y + (y / omega).powi(2) / 3.0)).exp());
    background + c.r0 * rho * cp * c.boltzmann * t * (big - big0) / (6.0 * PI * xi * mu)
}
