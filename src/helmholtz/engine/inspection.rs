//! The equation of state as formulas: the steps of [`forms`], with the numbers that the engine computes with.

use super::Engine;
use super::forms;
use super::ideal::IdealTerm;
use super::residual::{Exponent, Factor, Residual, Shape, Term};
use crate::fluid_file::{self as file, FluidFile};
use crate::formula::Formula;

pub(in crate::helmholtz) const COMPLEXES: &str = forms::complexes::STEPS;
pub(in crate::helmholtz) const PROPERTIES: &str = forms::properties::STEPS;
pub(in crate::helmholtz) const REDUCED: &str =
    "delta = rho / rho_r\ntau = T_r / T\nln_tau = ln(tau)\nln_T = ln(T)";
const IDEAL_SUMS: [&str; 3] = ["h_0", "s_0", "cv_0"];
const RESIDUAL_SUMS: [&str; 6] = ["f", "f_X", "f_XX", "f_Y", "f_XY", "f_YY"];

impl Engine {
    /// `reduced`; an `ideal` or a `residual` for each term; and `properties`, in which `residual.f` is
    /// the sum of that step over the terms. The steps of `reduced` are known to all the others.
    pub(crate) fn as_formulas(&self) -> Vec<Formula> {
        let reducing = [
            ("T_r", self.reducing_temperature),
            ("rho_r", self.reducing_density),
        ];
        let mut all = vec![Formula::named("reduced").with(REDUCED, &reducing)];
        all.extend(self.ideal_gas.iter().map(|term| ideal(*term)));
        all.extend(residual_formulas(&self.residual));

        let mut properties = Formula::named("properties");
        for (part, steps) in [("ideal", &IDEAL_SUMS[..]), ("residual", &RESIDUAL_SUMS)] {
            for step in steps {
                properties.add(&format!("{step} = {part}.{step}"), &[]);
            }
        }
        properties.add(COMPLEXES, &[]);
        let constants = [
            ("R", self.gas_constant),
            ("dh_0", self.offsets.0),
            ("ds_0", self.offsets.1),
        ];
        all.push(properties.with(PROPERTIES, &constants));
        all
    }
}

/// One for each term, the leading one first.
pub(in crate::helmholtz) fn ideal_formulas(file: &FluidFile) -> Vec<Formula> {
    let terms = IdealTerm::all(&file.ideal_gas, file.reducing_point().0);
    terms.into_iter().map(ideal).collect()
}

/// With the file's own digits, before any rounding to single precision.
pub(in crate::helmholtz) fn stated_residual_formulas(file: &FluidFile) -> Vec<Formula> {
    residual_formulas(&Residual::new(&file::Residual {
        single_precision: false,
        ..file.residual.clone()
    }))
}

/// In the order of the file.
fn residual_formulas(all: &Residual) -> Vec<Formula> {
    let mut terms = Vec::new();
    for group in &all.groups {
        for shape in &group.shapes {
            let placed = |term: &Term| (term.place, residual(group.factor, shape, term));
            terms.extend(shape.terms.iter().map(placed));
        }
    }
    terms.sort_by_key(|(place, _)| *place);
    let mut formulas: Vec<Formula> = terms.into_iter().map(|(_, formula)| formula).collect();
    for term in &all.non_analytic {
        formulas.push(Formula::named("residual").with(forms::non_analytic::STEPS, &term.numbers()));
    }
    formulas
}

fn ideal(term: IdealTerm) -> Formula {
    use IdealTerm::*;
    let (steps, numbers): (_, &[_]) = match term {
        Lead { a1, a2, a3 } => (
            forms::ideal_lead::STEPS,
            &[("a1", a1), ("a2", a2), ("a3", a3)],
        ),
        Power { n, t } => (forms::ideal_power::STEPS, &[("n", n), ("t", t)]),
        Planck { n, theta, c } => (
            forms::planck::STEPS,
            &[("n", n), ("theta", theta), ("c", c)],
        ),
        HeatCapacity { n, t } => (forms::heat_capacity::STEPS, &[("n", n), ("t", t)]),
        ConstantHeatCapacity { n } => (forms::constant_heat_capacity::STEPS, &[("n", n)]),
        ReciprocalHeatCapacity { n } => (forms::reciprocal_heat_capacity::STEPS, &[("n", n)]),
    };
    Formula::named("ideal").with(steps, numbers)
}

fn residual(factor: Factor, shape: &Shape, term: &Term) -> Formula {
    let (in_density, of_density): (_, &[_]) = match factor {
        Factor::One => ("D = 0\nx = 0\nU = 0", &[]),
        Factor::Power { l, g } => (forms::power_in_density::STEPS, &[("l", l as f64), ("g", g)]),
        Factor::Gaussian { eta, epsilon } => (
            forms::gaussian_in_density::STEPS,
            &[("eta", eta), ("epsilon", epsilon)],
        ),
    };
    let (in_temperature, of_temperature): (_, &[_]) = match term.exponent {
        Exponent::Zero => ("E = 0\ny = 0\nQ = 0", &[]),
        Exponent::Power { m, g } => (
            forms::power_in_temperature::STEPS,
            &[("m", m), ("g_tau", g)],
        ),
        Exponent::Gaussian { beta, gamma } => (
            forms::gaussian_in_temperature::STEPS,
            &[("beta", beta), ("gamma", gamma)],
        ),
        Exponent::Gao { beta, gamma, b } => (
            forms::gao_in_temperature::STEPS,
            &[("beta", beta), ("gamma", gamma), ("b", b)],
        ),
    };
    Formula::named("residual")
        .with(in_density, of_density)
        .with(in_temperature, of_temperature)
        .with(forms::coefficients::STEPS, &[("n", term.n), ("t", term.t)])
        .with(forms::of_density::STEPS, &[("d", shape.power_as_number)])
        .with(forms::product::STEPS, &[])
}
