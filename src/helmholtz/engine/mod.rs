//! The Helmholtz energy, the properties that follow from it, and its roots, for several states at once.
//!
//! Every number here is a vector with a lane for each state. δ = ρ/ρ_r and τ = T_r/T, where the reducing
//! point is at or near the critical one; the standard writes Θ (`theta`) for τ. Its "complexes" A₀ to A₅
//! are sums of derivatives of the residual energy f_r: A₀ = δ·∂f_r/∂δ, so that p = ρRT(1 + A₀).
//!
//! `Width::chosen().run` compiles the code inside it once for each instruction set, which works only if
//! that code is inlined: hence `#[inline(always)]`, and the functions named `…_inline`.

mod complexes;
mod critical;
mod density;
mod forms;
mod ideal;
mod inspection;
mod isobar;
mod patches;
mod properties;
mod residual;
mod saturation;
mod terms;

use super::geometric_steps;
use crate::error::Problem;
use crate::fluid_file::{FluidFile, messages};
use crate::formula::Program;
use crate::lanes::{LANES, Lanes, Mask, Registers, Vector, Width};
use complexes::References;
use critical::CriticalPoint;
use density::Ladder;
use ideal::IdealTerm;

pub(super) use inspection::{
    COMPLEXES, PROPERTIES, REDUCED, ideal_formulas, stated_residual_formulas,
};
pub(crate) use isobar::IsobarSegment;
pub(crate) use patches::Guess;
use patches::Patches;
pub(crate) use properties::{Lane, Thermodynamics, Values};
use residual::Residual;
pub(crate) use saturation::CRITICAL_MARGIN;
use saturation::{Coexistence, SaturationTable};
pub(crate) use terms::Terms;

/// One equation of state and its transport formulas, arranged for evaluation.
pub(crate) struct Engine {
    /// In kJ/(kg·K).
    pub gas_constant: f64,
    /// The temperature and density by which the equation is reduced.
    pub reducing_temperature: f64,
    pub reducing_density: f64,
    /// Δh₀ and Δs₀ of eqs. (14) and (15).
    pub offsets: (f64, f64),
    critical: CriticalPoint,
    residual: Residual,
    references: References,
    saturation: SaturationTable,
    /// The intercept and slope of a straight line in T that lies above every δ in range: a ladder's last rung.
    top: [f64; 2],
    /// The highest of the range, in MPa.
    max_pressure: f64,
    patches: Patches,
    ideal_gas: Vec<IdealTerm>,
    formulas: Program,
}

/// Isotherms with their saturated phases.
pub(crate) struct Isotherms {
    pub terms: Terms,
    phases: Coexistence<LANES>,
    /// In MPa; not-a-number above the critical temperature.
    pub saturation_pressure: Vector,
}

/// Isotherms with the ladder that brackets the density at any pressure.
pub(crate) struct Brackets {
    pub isotherms: Isotherms,
    ladder: Ladder<LANES>,
}

impl Isotherms {
    /// δ′ and δ″.
    pub(crate) fn saturated_densities(&self) -> [Vector; 2] {
        [self.phases.liquid, self.phases.vapour]
    }
}

impl Engine {
    pub(super) fn new(file: &FluidFile, formulas: Program) -> Result<Self, Problem> {
        let ((t_r, rho_r), t_min) = (file.reducing_point(), file.coldest_on_line());
        let residual = Residual::new(&file.residual);
        // The stated critical point is rounded, so it is only the start of a search for the equation's own.
        let critical = critical::find(
            &residual,
            [
                file.critical.temperature / t_r,
                file.critical_density() / rho_r,
            ],
        );
        let critical = critical
            .filter(|point| point.reduced_t * t_r > t_min)
            .filter(|point| {
                file.has_saturation() || point.reduced_t * t_r < file.range.temperature[0]
            })
            .ok_or_else(messages::no_critical_point)?;
        let saturation = SaturationTable::trace(&residual, critical, t_min / t_r)
            .ok_or_else(messages::no_saturation)?;

        let mut engine = Self {
            gas_constant: file.gas_constant(),
            reducing_temperature: t_r,
            reducing_density: rho_r,
            offsets: (
                file.reference.enthalpy_offset,
                file.reference.entropy_offset,
            ),
            critical,
            references: References::new(&residual, t_r, &formulas.references),
            residual,
            saturation,
            top: [0.0; 2],
            max_pressure: file.range.max_pressure,
            patches: Patches::new(file.range.temperature),
            ideal_gas: IdealTerm::all(&file.ideal_gas, t_r),
            formulas,
        };
        engine.top = engine
            .line_above_densities(file)
            .ok_or_else(messages::low_pressure)?;
        Ok(engine)
    }

    /// Compresses the saturated liquid on isotherms across the range until each passes the highest pressure.
    /// None if some isotherm never does.
    fn line_above_densities(&self, file: &FluidFile) -> Option<[f64; 2]> {
        const GROWTH: f64 = 1.015;
        const MOST_STEPS: usize = 250;
        /// How far past the melting line an isotherm is followed, as a share of the highest pressure.
        const DEPTH_IN_SOLID: f64 = 0.3;
        let [coldest, hottest] = file.range.temperature;
        let highest = file.range.max_pressure.max(3.0 * file.critical.pressure);
        let t = across_range(file);
        let isotherms = self.isotherms(t);
        let (mut delta, mut is_short) = (isotherms.phases.liquid, Mask::ALL);
        for _ in 0..MOST_STEPS {
            delta = is_short.select(delta * GROWTH, delta);
            let a0 = self
                .residual
                .along_isotherm(&isotherms.terms.coefficients, delta)
                .a0;
            let p = delta * (1.0 + a0) * t * self.pressure_per_kelvin();
            // Nothing is asked of the equation where the fluid has frozen.
            let melting_pressure = isotherms.terms.melting_pressure().max(Lanes::ZERO);
            let is_frozen = (melting_pressure + DEPTH_IN_SOLID * highest).lt(p);
            is_short = is_short & !Lanes::splat(highest).lt(p) & !is_frozen;
            if !is_short.any() {
                // The chord through the coldest and the hottest, raised until it clears them all.
                let slope = (delta.0[LANES - 1] - delta.0[0]) / (hottest - coldest);
                return Some([
                    (delta * GROWTH - slope * t)
                        .0
                        .into_iter()
                        .fold(f64::MIN, f64::max),
                    slope,
                ]);
            }
        }
        None
    }

    /// The greatest density at the highest pressure, on whichever isotherm reaches that.
    pub(super) fn max_density(&self, file: &FluidFile) -> f64 {
        let brackets = self.brackets(across_range(file));
        let delta = self.reduced_density(&brackets, Lanes::splat(self.max_pressure));
        delta.0.into_iter().fold(0.0, f64::max) * self.reducing_density
    }

    /// ρ_r·R, in MPa/K.
    fn pressure_per_kelvin(&self) -> f64 {
        1e-3 * self.reducing_density * self.gas_constant
    }

    /// Where the equation's own saturation curve ends.
    pub(crate) fn critical_temperature(&self) -> f64 {
        self.critical.reduced_t * self.reducing_temperature
    }

    pub(crate) fn critical_density(&self) -> f64 {
        self.critical.delta * self.reducing_density
    }

    pub(crate) fn critical_pressure(&self) -> f64 {
        self.critical.pressure * self.pressure_per_kelvin() * self.critical_temperature()
    }

    /// A first guess of the saturation temperature, and of d(ln p_s)/d(1/T) there.
    pub(crate) fn guess_saturation_temperature(&self, p: f64) -> (f64, f64) {
        let (reduced_t, slope) = self
            .saturation
            .reduced_t_at(p / (self.pressure_per_kelvin() * self.reducing_temperature));
        (
            reduced_t * self.reducing_temperature,
            slope * self.reducing_temperature,
        )
    }

    /// Not-a-number above the critical temperature.
    pub(super) fn saturation_pressure(&self, t: f64) -> f64 {
        self.isotherms(Lanes::splat(t)).saturation_pressure.0[0]
    }

    /// The terms at each temperature, and the saturated phases where it has any.
    pub(crate) fn isotherms(&self, t: Vector) -> Isotherms {
        Width::chosen().run(
            #[inline(always)]
            || self.isotherms_inline(t),
        )
    }

    #[inline(always)]
    fn isotherms_inline(&self, t: Vector) -> Isotherms {
        let terms = self.terms(t);
        let reduced_t = t / self.reducing_temperature;
        let phases = self
            .saturation
            .solve(&self.residual, &terms.coefficients, reduced_t);
        let pressure = phases.pressure * (t * self.pressure_per_kelvin());
        Isotherms {
            saturation_pressure: terms.has_phases.select(pressure, Lanes::splat(f64::NAN)),
            terms,
            phases,
        }
    }

    /// The same with a ladder, which costs a dozen evaluations and then serves every pressure.
    pub(crate) fn brackets(&self, t: Vector) -> Brackets {
        let isotherms = self.isotherms(t);
        let ladder = Width::chosen().run(
            #[inline(always)]
            || {
                Ladder::new(
                    &self.residual,
                    &isotherms.terms.coefficients,
                    t * self.pressure_per_kelvin(),
                    &isotherms.phases,
                    isotherms.terms.has_phases,
                    t.polynomial(&self.top),
                )
            },
        );
        Brackets { isotherms, ladder }
    }

    /// δ at each pressure.
    pub(crate) fn reduced_density(&self, brackets: &Brackets, p: Vector) -> Vector {
        Width::chosen().run(
            #[inline(always)]
            || {
                brackets
                    .ladder
                    .solve(&self.residual, &brackets.isotherms.terms.coefficients, p)
            },
        )
    }
}

/// A temperature for each lane, from the lowest of the range to the highest.
fn across_range(file: &FluidFile) -> Vector {
    let temperatures: Vec<f64> = geometric_steps(file.range.temperature, LANES).collect();
    Lanes::gather(&temperatures, |t| *t)
}
