//! The properties at a temperature and a density: GOST R 8.991, eqs. (5) and (8)–(12).

use super::complexes::REFERENCES;
use super::forms::{self, Complexes, Ideal, Properties};
use super::{Engine, LANES, Lanes, Mask, Terms, Vector, Width, ideal};
use crate::formula::{Input, Quantity};

/// At the critical point 1 + A₁ is zero to this rounding, with either sign.
const LEAST_STIFFNESS: f64 = 1e-13;
/// A δ that Newton's method would move by less than this share is the root.
const NEGLIGIBLE_STEP: f64 = 5e-14;
/// Newton's error is of the order of the last step squared.
const LAST_STEP: f64 = 3e-8;
/// A guess from a polynomial needs none, or at worst two.
const MOST_STEPS: usize = 8;

/// Properties in the base units; μ and λ are not-a-number without their equations.
pub(crate) struct Values {
    /// Those of the equation of state.
    pub eos: Properties<LANES>,
    pub mu: Vector,
    pub lambda: Vector,
    /// Where the values are finite and those of a stable state.
    pub is_stable: Mask<LANES>,
}

/// One state among those that were evaluated together.
#[derive(Clone, Copy)]
pub(crate) struct Lane<'a> {
    pub terms: &'a Terms,
    pub values: &'a Values,
    pub index: usize,
}

impl Values {
    #[inline(always)]
    pub(crate) fn lane<'a>(&'a self, terms: &'a Terms, index: usize) -> Lane<'a> {
        Lane {
            terms,
            values: self,
            index,
        }
    }
}

/// The few properties that a search along an isobar needs. Since the others are dropped, the compiler leaves them out.
pub(crate) struct Thermodynamics {
    pub p: Vector,
    pub h: Vector,
    pub s: Vector,
    pub cv: Vector,
    /// (∂p/∂T) at constant density.
    pub p_by_t: Vector,
    /// (∂p/∂ρ) at constant temperature.
    pub p_by_rho: Vector,
}

/// A₀ to A₅, and A₁ at the same δ and the fixed temperatures at which a critical enhancement asks for ∂ρ/∂p.
type AllComplexes = (Complexes<LANES>, [Vector; REFERENCES]);

impl Engine {
    /// At any T and δ, inside the dome too.
    pub(crate) fn thermodynamics(&self, t: Vector, delta: Vector) -> Thermodynamics {
        Width::chosen().run(
            #[inline(always)]
            || {
                let all = self.properties_afresh(t, delta);
                let Properties { p, h, s, cv, .. } = all;
                Thermodynamics {
                    p,
                    h,
                    s,
                    cv,
                    p_by_t: all.dp_dT,
                    p_by_rho: all.dp_drho,
                }
            },
        )
    }

    /// At temperatures for which no [`Terms`] are kept.
    #[inline(always)]
    fn properties_afresh(&self, t: Vector, delta: Vector) -> Properties<LANES> {
        let theta = self.reducing_temperature / t;
        let coefficients = self.residual.coefficients(theta);
        let (a, _) = self
            .residual
            .complexes(&coefficients, &self.references.coefficients, delta);
        self.properties(
            [t, 1.0 / t, delta],
            &ideal::sum(&self.ideal_gas, t, theta),
            &a,
        )
    }

    #[inline(always)]
    fn properties(
        &self,
        [t, per_t, delta]: [Vector; 3],
        ideal: &Ideal<LANES>,
        a: &Complexes<LANES>,
    ) -> Properties<LANES> {
        let least = Lanes::splat(LEAST_STIFFNESS);
        let stiffness = (1.0 + a.a1).abs().lt(least).select(least, 1.0 + a.a1);
        let (r, rho_r, (dh, ds)) = (self.gas_constant, self.reducing_density, self.offsets);
        let Ideal { h_0, s_0, cv_0 } = *ideal;
        forms::properties(
            t, per_t, delta, h_0, s_0, cv_0, a.a0, a.a1, a.a2, a.a3, a.a4, a.a5, stiffness, r,
            rho_r, dh, ds,
        )
    }

    pub(crate) fn values(&self, terms: &Terms, delta: Vector) -> Values {
        self.values_of(terms, delta, &self.complexes(terms, delta))
    }

    /// `delta` is the root of eq. (5), or in the lanes of `is_rough` a good guess at it. The sums
    /// that give the properties also test the root, and nearly every guess passes.
    #[inline(always)]
    pub(crate) fn values_at_pressure(
        &self,
        terms: &Terms,
        p: Vector,
        mut delta: Vector,
        mut is_rough: Mask<LANES>,
    ) -> Values {
        let target = p / (terms.t * self.pressure_per_kelvin());
        for _ in 0..MOST_STEPS {
            let all = self.complexes(terms, delta);
            let (a, _) = &all;
            // Eq. (5) is δ(1 + A₀) = `target`, and 1 + A₁ is the slope of its left side.
            let step = (delta * (1.0 + a.a0) - target) / (1.0 + a.a1);
            is_rough = is_rough & !step.abs().le(delta * NEGLIGIBLE_STEP);
            if !is_rough.any() {
                return self.values_of(terms, delta, &all);
            }
            delta = is_rough.select(delta - step, delta);
            is_rough = is_rough & !step.abs().le(delta * LAST_STEP);
        }
        // A lane that has not converged gets no values, and its state the note `no-solution`.
        self.values(terms, is_rough.select(Lanes::splat(f64::NAN), delta))
    }

    fn complexes(&self, terms: &Terms, delta: Vector) -> AllComplexes {
        self.residual
            .complexes(&terms.coefficients, &self.references.coefficients, delta)
    }

    #[inline(never)]
    fn values_of(&self, terms: &Terms, delta: Vector, a: &AllComplexes) -> Values {
        Width::chosen().run(
            #[inline(always)]
            || self.values_inline(terms, delta, a),
        )
    }

    #[inline(always)]
    fn values_inline(&self, terms: &Terms, delta: Vector, all: &AllComplexes) -> Values {
        let (a, a1_at_references) = all;
        let own = self.properties([terms.t, terms.per_kelvin, delta], &terms.ideal, a);
        let [mu, lambda] = self.formulas.at_state(
            &terms.formulas,
            #[inline(always)]
            |input: Input| match (input.quantity, input.reference) {
                (quantity, None) => own.get(quantity),
                // Nearly every critical enhancement asks for this, so it comes with the other sums.
                (Quantity::DensityByPressure, Some(index))
                    if self.references.is_separable.get(index) == Some(&true) =>
                {
                    1e3 / (self.gas_constant * self.formulas.references[index])
                        / (1.0 + a1_at_references[index])
                }
                (quantity, Some(index)) => {
                    self.at_reference(quantity, self.formulas.references[index], delta)
                }
            },
        );
        // One sum tests them all, since it is not finite if any of them is not.
        let is_finite = (own.rho + own.h + own.s + own.cp + own.w)
            .abs()
            .le(Lanes::splat(f64::MAX));
        Values {
            is_stable: Lanes::ZERO.lt(own.cv) & own.cv.le(own.cp) & is_finite,
            eos: own,
            mu,
            lambda,
        }
    }

    #[inline(never)]
    fn at_reference(&self, quantity: Quantity, t: f64, delta: Vector) -> Vector {
        self.properties_afresh(Lanes::splat(t), delta).get(quantity)
    }
}

impl Properties<LANES> {
    #[inline(always)]
    fn get(&self, quantity: Quantity) -> Vector {
        match quantity {
            Quantity::Density => self.rho,
            Quantity::Pressure => self.p,
            Quantity::IsochoricHeatCapacity => self.cv,
            Quantity::IsobaricHeatCapacity => self.cp,
            Quantity::SpeedOfSound => self.w,
            Quantity::DensityByPressure => self.drho_dp,
            Quantity::PressureByTemperature => self.dp_dT,
            // No formula of a pure fluid can name it.
            Quantity::Composition => Lanes::ZERO,
        }
    }
}
