//! The properties at a temperature and a density: GOST R 8.991, eqs. (5) and (8)–(12).

use super::complexes::Complexes;
use super::{Engine, LANES, Lanes, Mask, Terms, Vector, Width, ideal};
use crate::fluid::formula::{Input, Quantity};

/// At the critical point 1 + A₁ is zero to this rounding, with either sign.
const LEAST_STIFFNESS: f64 = 1e-13;
/// A δ that Newton's method would move by less than this share is the root.
const NEGLIGIBLE_STEP: f64 = 5e-14;
/// Newton's error is of the order of the last step squared.
const LAST_STEP: f64 = 3e-8;
/// A start from a polynomial needs none, or at worst two.
const MOST_STEPS: usize = 8;

/// Properties in the base units; μ and λ are not-a-number without their equations.
pub(crate) struct Values {
    pub p: Vector,
    pub rho: Vector,
    pub h: Vector,
    pub s: Vector,
    pub cv: Vector,
    pub cp: Vector,
    pub w: Vector,
    pub mu: Vector,
    pub lambda: Vector,
    pub expansivity: Vector,
    /// |ω·∂h/∂ω| and |ω·∂s/∂ω|, and s₀(τ), for eqs. (41) and (42).
    pub h_by_density: Vector,
    pub s_by_density: Vector,
    pub ideal_entropy: Vector,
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

/// The equation of state alone, in the base units.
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

impl Thermodynamics {
    /// c_p and w.
    pub(crate) fn caloric(&self, t: Vector, rho: Vector) -> [Vector; 2] {
        let cp = self.cv + 1e3 * t * self.p_by_t * self.p_by_t / (rho * rho * self.p_by_rho);
        [cp, (1e6 * cp / self.cv * self.p_by_rho).sqrt()]
    }
}

impl Engine {
    /// At any T and δ, inside the dome too.
    pub(crate) fn thermodynamics(&self, t: Vector, delta: Vector) -> Thermodynamics {
        Width::chosen().run(
            #[inline(always)]
            || self.thermodynamics_inline(t, delta),
        )
    }

    #[inline(always)]
    fn thermodynamics_inline(&self, t: Vector, delta: Vector) -> Thermodynamics {
        let theta = self.reducing_temperature / t;
        let ideal = ideal::terms(&self.ideal_gas, t, theta);
        let a = self.residual.complexes(
            &self.residual.coefficients(theta),
            &self.references.coefficients,
            delta,
        );
        let (r, rho) = (self.gas_constant, delta * self.reducing_density);
        Thermodynamics {
            p: 1e-3 * rho * r * t * (1.0 + a.a0),
            h: r * ideal.enthalpy + self.offsets.0 + r * t * a.a3,
            s: r * (ideal.entropy + a.a4 - delta.ln()) + self.offsets.1,
            cv: r * (ideal.heat_capacity + a.a5),
            p_by_t: 1e-3 * rho * r * (1.0 + a.a2),
            p_by_rho: 1e-3 * r * t * (1.0 + a.a1),
        }
    }

    pub(crate) fn values(&self, terms: &Terms, delta: Vector) -> Values {
        self.values_of(terms, delta, &self.complexes(terms, delta))
    }

    /// `delta` is the root of eq. (5), or in the lanes of `is_rough` a good start for it. The sums
    /// that give the properties also test the root, and nearly every start passes.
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
            let a = self.complexes(terms, delta);
            let step = (delta * (1.0 + a.a0) - target) / (1.0 + a.a1);
            is_rough = is_rough & !step.abs().le(delta * NEGLIGIBLE_STEP);
            if !is_rough.any() {
                return self.values_of(terms, delta, &a);
            }
            delta = is_rough.select(delta - step, delta);
            is_rough = is_rough & !step.abs().le(delta * LAST_STEP);
        }
        self.values(terms, is_rough.select(Lanes::splat(f64::NAN), delta))
    }

    fn complexes(&self, terms: &Terms, delta: Vector) -> Complexes<LANES> {
        self.residual
            .complexes(&terms.coefficients, &self.references.coefficients, delta)
    }

    #[inline(never)]
    fn values_of(&self, terms: &Terms, delta: Vector, a: &Complexes<LANES>) -> Values {
        Width::chosen().run(
            #[inline(always)]
            || self.values_inline(terms, delta, a),
        )
    }

    #[inline(always)]
    fn values_inline(&self, terms: &Terms, delta: Vector, a: &Complexes<LANES>) -> Values {
        let (t, ideal, r) = (terms.t, &terms.ideal, self.gas_constant);
        let (rho, rt) = (delta * self.reducing_density, r * t);
        let least = Lanes::splat(LEAST_STIFFNESS);
        let stiffness = (1.0 + a.a1).abs().lt(least).select(least, 1.0 + a.a1);
        let (softness, per_kelvin) = (1.0 / stiffness, terms.per_kelvin);
        let ideal_entropy = r * ideal.entropy + self.offsets.1;
        let p = 1e-3 * rho * rt * (1.0 + a.a0);
        let cv = r * (ideal.heat_capacity + a.a5);
        let cp = cv + r * (1.0 + a.a2) * (1.0 + a.a2) * softness;
        let w = (1e3 * rt * cp / cv * stiffness).sqrt();
        let [mu, lambda] = self.formulas.at_state(
            &terms.formulas,
            #[inline(always)]
            |Input {
                 quantity,
                 reference,
             }| match (quantity, reference) {
                // Nearly every critical enhancement asks for this, so it comes with the other sums.
                (Quantity::DensityByPressure, Some(index))
                    if self.references.is_separable.get(index) == Some(&true) =>
                {
                    1e3 / (r * self.formulas.references[index]) / (1.0 + a.a1_at_references[index])
                }
                (_, Some(index)) => {
                    self.at_reference(quantity, self.formulas.references[index], delta)
                }
                (Quantity::Density, None) => rho,
                (Quantity::Pressure, None) => p,
                (Quantity::IsochoricHeatCapacity, None) => cv,
                (Quantity::IsobaricHeatCapacity, None) => cp,
                (Quantity::SpeedOfSound, None) => w,
                (Quantity::DensityByPressure, None) => (1e3 / r) * softness * per_kelvin,
                (Quantity::PressureByTemperature, None) => 1e-3 * rho * r * (1.0 + a.a2),
            },
        );
        let h = r * ideal.enthalpy + self.offsets.0 + rt * a.a3;
        let s = ideal_entropy + r * (a.a4 - delta.ln());
        let is_finite = (rho + h + s + cp + w).abs().le(Lanes::splat(f64::MAX));
        Values {
            is_stable: Lanes::ZERO.lt(cv) & cv.le(cp) & is_finite,
            p,
            rho,
            h,
            s,
            cv,
            cp,
            w,
            mu,
            lambda,
            expansivity: (1.0 + a.a2) * softness * per_kelvin,
            h_by_density: rt * (a.a1 - a.a2).abs(),
            s_by_density: r * (1.0 + a.a2).abs(),
            ideal_entropy,
        }
    }

    #[inline(never)]
    fn at_reference(&self, quantity: Quantity, t: f64, delta: Vector) -> Vector {
        let (t, rho) = (Lanes::splat(t), delta * self.reducing_density);
        let state = self.thermodynamics(t, delta);
        match quantity {
            Quantity::Density => rho,
            Quantity::Pressure => state.p,
            Quantity::IsochoricHeatCapacity => state.cv,
            Quantity::IsobaricHeatCapacity => state.caloric(t, rho)[0],
            Quantity::SpeedOfSound => state.caloric(t, rho)[1],
            Quantity::DensityByPressure => 1.0 / state.p_by_rho,
            Quantity::PressureByTemperature => state.p_by_t,
        }
    }
}
