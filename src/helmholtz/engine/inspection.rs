//! The equation of state as formulas: the steps of [`forms`], with the numbers that the engine computes with.

use super::Engine;
use super::forms;
use super::ideal::IdealTerm;
use super::residual::{Exponent, Factor, Shape, Term};
use crate::formula::Formula;

const REDUCED: &str = "delta = rho / rho_r\ntau = T_r / T\nln_tau = ln(tau)\nln_T = ln(T)";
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
        let mut terms = Vec::new();
        for group in &self.residual.groups {
            for shape in &group.shapes {
                terms.extend(
                    shape
                        .terms
                        .iter()
                        .map(|term| (term.place, residual(group.factor, shape, term))),
                );
            }
        }
        terms.sort_by_key(|(place, _)| *place);
        all.extend(terms.into_iter().map(|(_, formula)| formula));
        for term in &self.residual.non_analytic {
            all.push(Formula::named("residual").with(forms::non_analytic::STEPS, &term.numbers()));
        }

        let mut properties = Formula::named("properties");
        for (part, steps) in [("ideal", &IDEAL_SUMS[..]), ("residual", &RESIDUAL_SUMS)] {
            for step in steps {
                properties.add(&format!("{step} = {part}.{step}"), &[]);
            }
        }
        properties.add(forms::complexes::STEPS, &[]);
        let constants = [
            ("R", self.gas_constant),
            ("dh_0", self.offsets.0),
            ("ds_0", self.offsets.1),
        ];
        all.push(properties.with(forms::properties::STEPS, &constants));
        all
    }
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
