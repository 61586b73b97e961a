//! The sums over the terms of the residual Helmholtz energy at a density: GOST R 8.991, eqs. (17)–(24).

use super::Registers;
use super::forms::{self, Coefficients, Complexes};
use super::residual::{Factor, Group, Residual};
use super::{Lanes, Width};
use crate::fluid_file::MAX_POWER;

/// The reference temperatures whose A₁ comes with the other sums: one for λ, and one for μ.
pub(super) const REFERENCES: usize = 2;
/// The lanes that are summed at once: few enough for every sum to stay in a register.
const STRIP: usize = 4;
const WIDE_STRIP: usize = 16;
/// The groups whose exponentials are made at once.
const BATCH: usize = 12;

/// Those of [`Shares`](forms::Shares), and then A₁ at each reference temperature, such as that of eq. (36).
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
    /// Whether the non-analytic terms are negligible at each reference temperature, so that these coefficients suffice.
    pub is_separable: [bool; REFERENCES],
}

impl References {
    pub(super) fn new(residual: &Residual, reducing: f64, temperatures: &[f64]) -> Self {
        let theta =
            std::array::from_fn(|index| reducing / temperatures.get(index).unwrap_or(&reducing));
        let [first, second] = theta.map(|theta| residual.coefficients(Lanes([theta])));
        let pairs = first.iter().zip(&second);
        Self {
            coefficients: pairs.map(|(a, b)| [a.c.0[0], b.c.0[0]]).collect(),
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
            |registers| self.sum::<N, false>(coefficients, &[], delta, registers).0,
        )
    }

    /// `references` holds the first coefficient of each shape at the reference temperatures, and A₁ at those comes second.
    #[inline(never)]
    pub(crate) fn complexes<const N: usize>(
        &self,
        coefficients: &[Coefficients<N>],
        references: &[[f64; REFERENCES]],
        delta: Lanes<N>,
    ) -> (Complexes<N>, [Lanes<N>; REFERENCES]) {
        Width::chosen().run_knowing_registers(
            #[inline(always)]
            |registers| self.sum::<N, true>(coefficients, references, delta, registers),
        )
    }

    /// Without `ALL`, only the sums that an isotherm needs are made.
    #[inline(always)]
    fn sum<const N: usize, const ALL: bool>(
        &self,
        coefficients: &[Coefficients<N>],
        references: &[[f64; REFERENCES]],
        delta: Lanes<N>,
        registers: Registers,
    ) -> (Complexes<N>, [Lanes<N>; REFERENCES]) {
        let mut powers = [Lanes::splat(1.0); MAX_POWER + 1];
        for power in 1..=self.max_power {
            powers[power] = powers[power - 1] * delta;
        }
        let mut sums = [Lanes::ZERO; _];
        let mut exponentials = [Lanes::ZERO; BATCH];
        for groups in self.groups.chunks(BATCH) {
            for (exponential, group) in exponentials.iter_mut().zip(groups) {
                *exponential = match group.factor {
                    Factor::One => Lanes::splat(1.0),
                    factor => factor
                        .at(
                            #[inline(always)]
                            |power| powers[power],
                        )
                        .D
                        .exp(),
                };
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
        for term in &self.non_analytic {
            // These terms do not split into factors of δ and of τ, so `coefficients` ends with τ itself.
            let theta = coefficients[coefficients.len() - 1].c;
            if let Some(shares) = term.shares(theta, delta) {
                for (sum, share) in sums.iter_mut().zip(shares) {
                    *sum += share;
                }
            }
        }
        let [f, x, xx, y, xy, yy, a1_at_references @ ..] = sums;
        (forms::complexes(f, x, xx, y, xy, yy), a1_at_references)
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
        let [f, f_x, f_xx, f_y, f_xy, f_yy, a1_at_references @ ..] = sums;
        for (group, exponential) in self.groups.iter().zip(self.exponentials) {
            let exponential: Lanes<S> = exponential.strip(strip);
            let factor = group.factor.at(
                #[inline(always)]
                |power| self.powers[power].strip(strip),
            );
            for shape in &group.shapes {
                let (power, d) = (self.powers[shape.power].strip(strip), shape.power_as_number);
                let own = forms::of_density(power, exponential, factor.x, factor.U, d);
                let in_tau = &self.coefficients[shape.index];
                let c = in_tau.c.strip(strip);
                let (c_y, c_yy) = (in_tau.c_Y.strip(strip), in_tau.c_YY.strip(strip));
                let term = forms::product(c, c_y, c_yy, own.psi, own.psi_X, own.psi_XX);
                *f += term.f;
                *f_x += term.f_X;
                *f_xx += term.f_XX;
                if ALL {
                    *f_y += term.f_Y;
                    *f_xy += term.f_XY;
                    *f_yy += term.f_YY;
                    for (sum, c) in a1_at_references
                        .iter_mut()
                        .zip(self.references[shape.index])
                    {
                        *sum += c * own.psi_XX;
                    }
                }
            }
        }
    }
}
