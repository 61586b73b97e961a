//! The terms of the residual Helmholtz energy, arranged so that each function is computed once.
//!
//! Terms with the same function of δ are summed once for each temperature, and terms with the same
//! exponential in δ share it. Their equations are in [`forms`].

use super::forms::{self, Coefficients, InDensity, InTemperature, Shares};
use super::{Lanes, Width};
use crate::fluid_file::{self as file, NonAnalyticTerm};

/// Past this in its exponent, a non-analytic term is less than the rounding of the others.
const NEGLIGIBLE: f64 = 50.0;
/// A δ at which A₀/δ is the second virial coefficient to rounding.
const DILUTE: f64 = 1e-14;

pub(crate) struct Residual {
    pub(super) groups: Vec<Group>,
    pub(super) max_power: usize,
    pub(super) non_analytic: Vec<NonAnalyticTerm>,
    /// The slope of each shape at zero density.
    virial_weights: Vec<f64>,
}

/// The terms that have one exponential in δ.
pub(super) struct Group {
    pub factor: Factor,
    pub shapes: Vec<Shape>,
}

/// The exponential in δ. Each has the form `…_in_density` of its name in [`forms`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Factor {
    One,
    Power { l: usize, g: f64 },
    Gaussian { eta: f64, epsilon: f64 },
}

/// The terms of a group with one power of δ.
pub(super) struct Shape {
    pub power: usize,
    pub power_as_number: f64,
    /// Its place among the shapes of all groups.
    pub index: usize,
    pub terms: Vec<Term>,
}

/// n·Θ^t, times an exponential in Θ.
pub(super) struct Term {
    pub n: f64,
    pub t: f64,
    pub exponent: Exponent,
    /// Its place in the fluid file, counted through all the lists.
    pub place: usize,
}

/// The exponential in τ. Each has the form `…_in_temperature` of its name in [`forms`].
#[derive(Clone, Copy)]
pub(super) enum Exponent {
    Zero,
    Power { m: f64, g: f64 },
    Gaussian { beta: f64, gamma: f64 },
    Gao { beta: f64, gamma: f64, b: f64 },
}

impl Factor {
    /// `power` gives any whole power of δ.
    #[inline(always)]
    pub(super) fn at<const N: usize>(self, power: impl Fn(usize) -> Lanes<N>) -> InDensity<N> {
        match self {
            Self::One => InDensity::ZERO,
            Self::Power { l, g } => forms::power_in_density(power(l), l as f64, g),
            Self::Gaussian { eta, epsilon } => forms::gaussian_in_density(power(1), eta, epsilon),
        }
    }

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
    #[inline(always)]
    fn at<const N: usize>(self, tau: Lanes<N>, ln_tau: Lanes<N>) -> InTemperature<N> {
        match self {
            Self::Zero => InTemperature::ZERO,
            Self::Power { m, g } => forms::power_in_temperature(ln_tau, m, g),
            Self::Gaussian { beta, gamma } => forms::gaussian_in_temperature(tau, beta, gamma),
            Self::Gao { beta, gamma, b } => forms::gao_in_temperature(tau, beta, gamma, b),
        }
    }
}

impl NonAnalyticTerm {
    /// None if it is negligible in every lane.
    #[inline(never)]
    pub(super) fn shares<const N: usize>(
        &self,
        tau: Lanes<N>,
        delta: Lanes<N>,
    ) -> Option<[Lanes<N>; 6]> {
        Width::chosen().run(
            #[inline(always)]
            || self.shares_inline(tau, delta),
        )
    }

    #[inline(always)]
    fn shares_inline<const N: usize>(
        &self,
        tau: Lanes<N>,
        delta: Lanes<N>,
    ) -> Option<[Lanes<N>; 6]> {
        let (x, y) = (delta - 1.0, tau - 1.0);
        let counts = (self.big_c * x * x + self.big_d * y * y).lt(Lanes::splat(NEGLIGIBLE));
        if !counts.any() {
            return None;
        }
        let [n, a, b, beta, big_a, big_b, big_c, big_d] = self.numbers().map(|(_, number)| number);
        let mut shares =
            forms::non_analytic(tau, delta, n, a, b, beta, big_a, big_b, big_c, big_d).all();
        // A lane must get the same bits whatever its neighbours are.
        for share in &mut shares {
            *share = counts.select(*share, Lanes::ZERO);
        }
        Some(shares)
    }
}

impl<const N: usize> Shares<N> {
    /// The first three are all that an isotherm needs.
    #[inline(always)]
    pub(super) fn all(self) -> [Lanes<N>; 6] {
        [self.f, self.f_X, self.f_XX, self.f_Y, self.f_XY, self.f_YY]
    }
}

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
        self.add(factor, term.d, [n, t], exponent);
    }

    fn add_gaussian_term(&mut self, term: &file::GaussianTerm, stored: fn(f64) -> f64) {
        let [n, t, eta, epsilon] = [term.n, term.t, term.eta, term.epsilon].map(stored);
        let [beta, gamma] = [term.beta, term.gamma].map(stored);
        let exponent = match term.b.map(stored) {
            None => Exponent::Gaussian { beta, gamma },
            Some(b) => Exponent::Gao { beta, gamma, b },
        };
        let factor = Factor::Gaussian { eta, epsilon };
        self.add(factor, term.d, [n, t], exponent);
    }

    /// Whether, at this Θ, every term that counts is a function of δ times one of Θ.
    pub(crate) fn is_separable_at(&self, theta: f64) -> bool {
        // Half the exponent is enough for the precision of a transport equation.
        let is_negligible =
            |term: &NonAnalyticTerm| term.big_d * (theta - 1.0) * (theta - 1.0) > NEGLIGIBLE / 2.0;
        self.non_analytic.iter().all(is_negligible)
    }

    /// B·ρ_r, where B is the second virial coefficient.
    #[inline(always)]
    pub(crate) fn virial<const N: usize>(&self, coefficients: &[Coefficients<N>]) -> Lanes<N> {
        let mut sum = Lanes::ZERO;
        for (weight, own) in self.virial_weights.iter().zip(coefficients) {
            if *weight != 0.0 {
                sum += *weight * own.c;
            }
        }
        for term in &self.non_analytic {
            let theta = coefficients[self.virial_weights.len()].c;
            if let Some([_, slope, ..]) = term.shares(theta, Lanes::splat(DILUTE)) {
                sum += slope * (1.0 / DILUTE);
            }
        }
        sum
    }

    fn add(&mut self, factor: Factor, power: usize, [n, t]: [f64; 2], exponent: Exponent) {
        let shapes = self.groups.iter().flat_map(|group| &group.shapes);
        let place = shapes.map(|shape| shape.terms.len()).sum();
        let term = Term {
            n,
            t,
            exponent,
            place,
        };
        self.max_power = self.max_power.max(power);
        let known = self.groups.iter().position(|group| group.factor == factor);
        let at = known.unwrap_or(self.groups.len());
        if known.is_none() {
            let shapes = Vec::new();
            self.groups.push(Group { factor, shapes });
        }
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

    /// The sums over the terms of each shape. If there are non-analytic terms, one more follows, and holds Θ.
    pub(crate) fn coefficients<const N: usize>(&self, theta: Lanes<N>) -> Vec<Coefficients<N>> {
        self.coefficients_in(theta, Vec::new())
    }

    /// The same in the memory of `spare`, whose contents are dropped.
    #[inline(never)]
    pub(super) fn coefficients_in<const N: usize>(
        &self,
        theta: Lanes<N>,
        spare: Vec<Coefficients<N>>,
    ) -> Vec<Coefficients<N>> {
        Width::chosen().run(
            #[inline(always)]
            || self.coefficients_inline(theta, spare),
        )
    }

    #[inline(always)]
    fn coefficients_inline<const N: usize>(
        &self,
        theta: Lanes<N>,
        mut all: Vec<Coefficients<N>>,
    ) -> Vec<Coefficients<N>> {
        let ln_theta = theta.ln();
        all.clear();
        all.reserve_exact(self.virial_weights.len() + 1);
        for group in &self.groups {
            for shape in &group.shapes {
                let mut sum = Coefficients::ZERO;
                for term in &shape.terms {
                    let factor = term.exponent.at(theta, ln_theta);
                    let own =
                        forms::coefficients(ln_theta, factor.E, factor.y, factor.Q, term.n, term.t);
                    sum.c += own.c;
                    sum.c_Y += own.c_Y;
                    sum.c_YY += own.c_YY;
                }
                all.push(sum);
            }
        }
        if !self.non_analytic.is_empty() {
            all.push(Coefficients {
                c: theta,
                ..Coefficients::ZERO
            });
        }
        all
    }
}

/// As the program of GOST R 8.991 seems to have held its coefficients: see `docs/method.md`.
fn in_single_precision(number: f64) -> f64 {
    f64::from(number as f32)
}
