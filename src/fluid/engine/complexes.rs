//! The sums over the terms of the residual Helmholtz energy at a density: GOST R 8.991, eqs. (17)–(24).

use super::residual::{Coefficients, Factor, Group, Residual};
use super::width::Registers;
use super::{Lanes, Width};
use crate::fluid::file::MAX_POWER;

/// The reference temperatures whose A₁ comes with the other sums: one for λ, and one for μ.
const REFERENCES: usize = 2;
/// The lanes that are summed at once: few enough for every sum to stay in a register.
const STRIP: usize = 4;
const WIDE_STRIP: usize = 16;
/// The groups whose exponentials are made at once.
const BATCH: usize = 12;

/// f_r and the complexes of eqs. (17)–(22).
pub(crate) struct Complexes<const N: usize> {
    pub f: Lanes<N>,
    pub a0: Lanes<N>,
    pub a1: Lanes<N>,
    pub a2: Lanes<N>,
    pub a3: Lanes<N>,
    pub a4: Lanes<N>,
    pub a5: Lanes<N>,
    /// A₁ at each of the first reference temperatures, such as that of eq. (36).
    pub a1_at_references: [Lanes<N>; REFERENCES],
}

/// Σφ, ΣφX and Σφ(X(X + 1) + U); then ΣφY, ΣφXY and Σφ(Y(Y + 1) + Q); then the third at each reference.
type Sums<const N: usize> = [Lanes<N>; 6 + REFERENCES];

/// Some groups of terms, with what is known of them in every lane.
struct Batch<'a, const N: usize> {
    groups: &'a [Group],
    exponentials: &'a [Lanes<N>; BATCH],
    powers: &'a [Lanes<N>; MAX_POWER + 1],
    coefficients: &'a [Coefficients<N>],
    references: &'a [[f64; REFERENCES]],
}

/// The first reference temperatures of the formulas.
pub(super) struct References {
    /// The first coefficient of each shape, at each of them.
    pub coefficients: Vec<[f64; REFERENCES]>,
    /// Whether those are all that counts there.
    pub is_separable: [bool; REFERENCES],
}

impl References {
    pub(super) fn new(residual: &Residual, reducing: f64, temperatures: &[f64]) -> Self {
        let theta =
            std::array::from_fn(|index| reducing / temperatures.get(index).unwrap_or(&reducing));
        let [first, second] = theta.map(|theta| residual.coefficients(Lanes([theta])));
        let pairs = first.iter().zip(&second);
        Self {
            coefficients: pairs.map(|(a, b)| [a[0].0[0], b[0].0[0]]).collect(),
            is_separable: theta.map(|theta| residual.is_separable_at(theta)),
        }
    }
}

impl Residual {
    /// f_r, A₀ and A₁, which are all that the solvers need. The other fields are not meaningful.
    #[inline(never)]
    pub(crate) fn along_isotherm<const N: usize>(
        &self,
        coefficients: &[Coefficients<N>],
        delta: Lanes<N>,
    ) -> Complexes<N> {
        Width::chosen().run_knowing_registers(
            #[inline(always)]
            |registers| self.sum::<N, false>(coefficients, &[], delta, registers),
        )
    }

    /// `references` holds the first coefficient of each shape at the reference temperatures.
    #[inline(never)]
    pub(crate) fn complexes<const N: usize>(
        &self,
        coefficients: &[Coefficients<N>],
        references: &[[f64; REFERENCES]],
        delta: Lanes<N>,
    ) -> Complexes<N> {
        Width::chosen().run_knowing_registers(
            #[inline(always)]
            |registers| self.sum::<N, true>(coefficients, references, delta, registers),
        )
    }

    #[inline(always)]
    fn sum<const N: usize, const ALL: bool>(
        &self,
        coefficients: &[Coefficients<N>],
        references: &[[f64; REFERENCES]],
        delta: Lanes<N>,
        registers: Registers,
    ) -> Complexes<N> {
        let mut powers = [Lanes::splat(1.0); MAX_POWER + 1];
        for power in 1..=self.max_power {
            powers[power] = powers[power - 1] * delta;
        }
        let mut sums = [Lanes::ZERO; _];
        let mut exponentials = [Lanes::ZERO; BATCH];
        for groups in self.groups.chunks(BATCH) {
            for (exponential, group) in exponentials.iter_mut().zip(groups) {
                *exponential = group.factor.value(&powers);
            }
            let batch = Batch {
                groups,
                exponentials: &exponentials,
                powers: &powers,
                coefficients,
                references,
            };
            if N < STRIP {
                batch.add::<N, ALL>(&mut sums);
            } else if N >= WIDE_STRIP && registers == Registers::Wide {
                batch.add::<WIDE_STRIP, ALL>(&mut sums);
            } else {
                batch.add::<STRIP, ALL>(&mut sums);
            }
        }
        let [
            mut f,
            mut a0,
            mut a1,
            mut fy,
            mut fxy,
            mut fyy,
            a1_at_references @ ..,
        ] = sums;
        for term in &self.non_analytic {
            let theta = coefficients[coefficients.len() - 1][0];
            if let Some([phi, d, dd, t, dt, tt]) = term.derivatives(theta, delta) {
                (f, a0, a1) = (f + phi, a0 + d, a1 + 2.0 * d + dd);
                (fy, fxy, fyy) = (fy - t, fxy - dt, fyy + tt);
            }
        }
        Complexes {
            f,
            a0,
            a1,
            a2: a0 + fxy,
            a3: a0 - fy,
            a4: -(f + fy),
            a5: -fyy,
            a1_at_references,
        }
    }
}

impl Factor {
    #[inline(always)]
    fn value<const N: usize>(self, powers: &[Lanes<N>; MAX_POWER + 1]) -> Lanes<N> {
        let exponent = match self {
            Self::One => return Lanes::splat(1.0),
            Self::Power { l, g } => -g * powers[l],
            Self::Gaussian { eta, epsilon } => {
                let offset = powers[1] - epsilon;
                -eta * offset * offset
            }
        };
        exponent.exp()
    }
}

impl<const N: usize> Batch<'_, N> {
    /// In strips of `S` lanes.
    #[inline(always)]
    fn add<const S: usize, const ALL: bool>(&self, sums: &mut Sums<N>) {
        let count = if ALL { sums.len() } else { 3 };
        for strip in 0..N / S {
            let mut own: Sums<S> = [Lanes::ZERO; _];
            for index in 0..count {
                own[index] = sums[index].strip(strip);
            }
            self.add_strip::<S, ALL>(strip, &mut own);
            for index in 0..count {
                sums[index].set_strip(strip, own[index]);
            }
        }
    }

    #[inline(always)]
    fn add_strip<const S: usize, const ALL: bool>(&self, strip: usize, sums: &mut Sums<S>) {
        let [f, a0, a1, fy, fxy, fyy, a1_at_references @ ..] = sums;
        for (group, exponential) in self.groups.iter().zip(self.exponentials) {
            let exponential: Lanes<S> = exponential.strip(strip);
            let [x, u] = self.shares(group.factor, strip);
            for shape in &group.shapes {
                let [c, cy, cyy] = &self.coefficients[shape.index];
                let c: Lanes<S> = c.strip(strip);
                let phi = exponential * self.powers[shape.power].strip(strip);
                let x = x + shape.power_as_number;
                let (phi_x, phi_xx) = (phi * x, phi * (x * (x + 1.0) + u));
                *f += c * phi;
                *a0 += c * phi_x;
                *a1 += c * phi_xx;
                if ALL {
                    let cy: Lanes<S> = cy.strip(strip);
                    *fy += cy * phi;
                    *fxy += cy * phi_x;
                    *fyy += cyy.strip::<S>(strip) * phi;
                    for (sum, c) in a1_at_references
                        .iter_mut()
                        .zip(self.references[shape.index])
                    {
                        *sum += c * phi_xx;
                    }
                }
            }
        }
    }

    /// The exponential's shares of X (23) and U (24).
    #[inline(always)]
    fn shares<const S: usize>(&self, factor: Factor, strip: usize) -> [Lanes<S>; 2] {
        match factor {
            Factor::One => [Lanes::ZERO; 2],
            Factor::Power { l, g } => {
                let x = l as f64 * (-g * self.powers[l].strip::<S>(strip));
                [x, l as f64 * x]
            }
            Factor::Gaussian { eta, epsilon } => {
                let delta: Lanes<S> = self.powers[1].strip(strip);
                let (offset, slope) = (delta - epsilon, -2.0 * eta * delta);
                [slope * offset, slope * (delta + offset)]
            }
        }
    }
}
