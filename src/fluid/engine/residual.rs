//! The terms of the residual Helmholtz energy, and their functions of temperature: GOST R 8.991, eqs. (3), (4), (25) and (26).
//!
//! Here δ = ρ/ρ_c and Θ = T_c/T. Terms with the same function of δ are summed once for each
//! temperature, and terms with the same exponential share it.

use super::{Lanes, Width};
use crate::fluid::file;

/// A δ at which A₀/δ is the second virial coefficient to rounding.
const DILUTE: f64 = 1e-14;

pub(crate) struct Residual {
    pub(super) groups: Vec<Group>,
    pub(super) max_power: usize,
    pub(super) non_analytic: Vec<file::NonAnalyticTerm>,
    /// The slope of each shape at zero density.
    virial_weights: Vec<f64>,
}

pub(super) struct Group {
    pub factor: Factor,
    pub shapes: Vec<Shape>,
}

/// The exponential in δ.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Factor {
    One,
    /// exp(−g·δ^l)
    Power {
        l: usize,
        g: f64,
    },
    /// exp(−η(δ − ε)²)
    Gaussian {
        eta: f64,
        epsilon: f64,
    },
}

/// The terms of a group with one power of δ.
pub(super) struct Shape {
    pub power: usize,
    pub power_as_number: f64,
    /// Its place among the shapes of all groups.
    pub index: usize,
    terms: Vec<Term>,
}

/// n·Θ^t, times an exponential in Θ.
struct Term {
    n: f64,
    t: f64,
    exponent: Exponent,
}

#[derive(Clone, Copy)]
enum Exponent {
    Zero,
    /// −g·Θ^m
    Power {
        m: f64,
        g: f64,
    },
    /// −β(Θ − γ)²
    Gaussian {
        beta: f64,
        gamma: f64,
    },
    /// 1/(β(Θ − γ)² + b)
    Gao {
        beta: f64,
        gamma: f64,
        b: f64,
    },
}

impl Factor {
    /// The derivative of δᵈ times the factor, at δ = 0.
    fn slope_at_zero(self, power: usize) -> f64 {
        let (value, slope) = match self {
            Self::One => (1.0, 0.0),
            Self::Power { l, g } => (1.0, if l == 1 { -g } else { 0.0 }),
            Self::Gaussian { eta, epsilon } => {
                (libm::exp(-eta * epsilon * epsilon), 2.0 * eta * epsilon)
            }
        };
        match power {
            0 => value * slope,
            1 => value,
            _ => 0.0,
        }
    }
}

impl Exponent {
    /// Its value E, its share −Θ·E′ of Y (25), and Q = Θ·E′ + Θ²·E″ (26).
    #[inline(always)]
    fn at<const N: usize>(self, theta: Lanes<N>, ln_theta: Lanes<N>) -> [Lanes<N>; 3] {
        match self {
            Self::Zero => [Lanes::ZERO; 3],
            Self::Power { m, g } => {
                let value = -g * (m * ln_theta).exp();
                [value, -m * value, m * m * value]
            }
            Self::Gaussian { beta, gamma } => {
                let offset = theta - gamma;
                [
                    -(beta * offset * offset),
                    2.0 * beta * theta * offset,
                    -2.0 * beta * theta * (theta + offset),
                ]
            }
            Self::Gao { beta, gamma, b } => {
                let offset = theta - gamma;
                let value = 1.0 / (beta * offset * offset + b);
                let scale = 2.0 * beta * theta * value * value;
                [
                    value,
                    scale * offset,
                    scale * (4.0 * beta * theta * offset * offset * value - theta - offset),
                ]
            }
        }
    }
}

/// For one shape: the sum of its terms, and the sums weighted by Y and by Y(Y + 1) + Q.
/// If there are non-analytic terms, one more follows those of the shapes, and holds Θ.
pub(crate) type Coefficients<const N: usize> = [Lanes<N>; 3];

impl Residual {
    pub(crate) fn new(file: &file::Residual) -> Self {
        let stored = if file.single_precision {
            in_single_precision
        } else {
            std::convert::identity
        };
        let mut residual = Self {
            groups: Vec::new(),
            max_power: 1,
            non_analytic: file.non_analytic.clone(),
            virial_weights: Vec::new(),
        };
        for term in &file.power {
            residual.add_power_term(term, stored);
        }
        for term in file.gaussian.iter().chain(&file.gao) {
            residual.add_gaussian_term(term, stored);
        }
        for Group { factor, shapes } in &mut residual.groups {
            for shape in shapes {
                shape.index = residual.virial_weights.len();
                residual
                    .virial_weights
                    .push(factor.slope_at_zero(shape.power));
            }
        }
        residual
    }

    fn add_power_term(&mut self, term: &file::PowerTerm, stored: fn(f64) -> f64) {
        let [n, t, g, m, g_tau] = [term.n, term.t, term.g, term.m, term.g_tau].map(stored);
        let factor = match term.l {
            0 => Factor::One,
            l => Factor::Power { l, g },
        };
        let exponent = if term.m == 0.0 {
            Exponent::Zero
        } else {
            Exponent::Power { m, g: g_tau }
        };
        self.max_power = self.max_power.max(term.l);
        self.add(factor, term.d, Term { n, t, exponent });
    }

    fn add_gaussian_term(&mut self, term: &file::GaussianTerm, stored: fn(f64) -> f64) {
        let [n, t, eta, epsilon] = [term.n, term.t, term.eta, term.epsilon].map(stored);
        let [beta, gamma] = [term.beta, term.gamma].map(stored);
        let exponent = match term.b.map(stored) {
            None => Exponent::Gaussian { beta, gamma },
            Some(b) => Exponent::Gao { beta, gamma, b },
        };
        let factor = Factor::Gaussian { eta, epsilon };
        self.add(factor, term.d, Term { n, t, exponent });
    }

    /// Whether, at this Θ, every term that counts is a function of δ times one of Θ.
    pub(crate) fn is_separable_at(&self, theta: f64) -> bool {
        self.non_analytic
            .iter()
            .all(|term| term.is_negligible_at(theta))
    }

    /// B·ρ_c.
    #[inline(always)]
    pub(crate) fn virial<const N: usize>(&self, coefficients: &[Coefficients<N>]) -> Lanes<N> {
        let mut sum = Lanes::ZERO;
        for (weight, [own, ..]) in self.virial_weights.iter().zip(coefficients) {
            if *weight != 0.0 {
                sum += *weight * *own;
            }
        }
        for term in &self.non_analytic {
            if let Some([_, slope, ..]) = term.derivatives(
                coefficients[self.virial_weights.len()][0],
                Lanes::splat(DILUTE),
            ) {
                sum += slope * (1.0 / DILUTE);
            }
        }
        sum
    }

    fn add(&mut self, factor: Factor, power: usize, term: Term) {
        self.max_power = self.max_power.max(power);
        let at = self
            .groups
            .iter()
            .position(|group| group.factor == factor)
            .unwrap_or_else(|| {
                self.groups.push(Group {
                    factor,
                    shapes: Vec::new(),
                });
                self.groups.len() - 1
            });
        let shapes = &mut self.groups[at].shapes;
        match shapes.iter_mut().find(|shape| shape.power == power) {
            Some(shape) => shape.terms.push(term),
            None => shapes.push(Shape {
                power,
                power_as_number: power as f64,
                index: 0,
                terms: vec![term],
            }),
        }
    }

    /// Everything that depends on temperature alone.
    #[inline(never)]
    pub(crate) fn coefficients<const N: usize>(&self, theta: Lanes<N>) -> Vec<Coefficients<N>> {
        Width::chosen().run(
            #[inline(always)]
            || self.coefficients_inline(theta),
        )
    }

    #[inline(always)]
    fn coefficients_inline<const N: usize>(&self, theta: Lanes<N>) -> Vec<Coefficients<N>> {
        let ln_theta = theta.ln();
        let mut all = Vec::with_capacity(self.virial_weights.len() + 1);
        for group in &self.groups {
            for shape in &group.shapes {
                let mut sums = [Lanes::ZERO; 3];
                for term in &shape.terms {
                    let [exponent, y, q] = term.exponent.at(theta, ln_theta);
                    let (value, y) = (term.n * (term.t * ln_theta + exponent).exp(), y - term.t);
                    sums[0] += value;
                    sums[1] += value * y;
                    sums[2] += value * (y * (y + 1.0) + q);
                }
                all.push(sums);
            }
        }
        if !self.non_analytic.is_empty() {
            all.push([theta; 3]);
        }
        all
    }
}

fn in_single_precision(number: f64) -> f64 {
    f64::from(number as f32)
}
