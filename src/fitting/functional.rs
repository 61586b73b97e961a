//! The functional S of eq. (3): weighted deviations, and the standard's conditions as penalties.

use super::data::Data;
use crate::audit::{self, Finding};
use crate::fluid::Fluid;
use crate::helmholtz::{Refit, Unknowns};

/// What stands for F where the equation gives no value.
const NO_VALUE: f64 = 1.0;
/// A penalty begins at this share of its bound, so that the result lies well within it.
const ONSET: f64 = 0.5;
/// W₀ of a condition that would fail the audit, and of one that would not, for each value fitted.
const FAILURE_WEIGHT: f64 = 0.1;
const REMARK_WEIGHT: f64 = 1e-6;

pub(super) struct Functional<'a> {
    form: &'a Refit,
    data: &'a Data,
    /// The sum of the weights, by which penalties keep their strength with more data.
    total_weight: f64,
}

impl<'a> Functional<'a> {
    pub(super) fn new(form: &'a Refit, data: &'a Data) -> Self {
        Self {
            form,
            data,
            total_weight: data.fitted().map(|datum| datum.weight).sum(),
        }
    }

    /// None if they make no equation.
    pub(super) fn fluid(&self, unknowns: &Unknowns) -> Option<Fluid> {
        self.form.equation(unknowns).map(Fluid::on_trial)
    }

    /// Each √W·F that changes smoothly with the coefficients. None if they make no equation.
    pub(super) fn terms(&self, unknowns: &Unknowns) -> Option<Vec<f64>> {
        let fluid = self.fluid(unknowns)?;
        let mut terms = self.weighted(&self.data.deviations(&fluid));
        terms.extend(
            audit::of_shape(fluid.helmholtz()?)
                .iter()
                .map(|finding| self.penalty(finding)),
        );
        Some(terms)
    }

    /// √W·F of each value that is fitted, given F of all.
    fn weighted(&self, deviations: &[f64]) -> Vec<f64> {
        let or_no_value = |own: f64| if own.is_finite() { own } else { NO_VALUE };
        let all = self.data.values.iter().zip(deviations);
        all.filter(|(datum, _)| !self.data.is_kept_out(datum))
            .map(|(datum, deviation)| datum.weight.sqrt() * or_no_value(*deviation))
            .collect()
    }

    /// The weighted root-mean-square of F.
    pub(super) fn typical_deviation(&self, deviations: &[f64]) -> f64 {
        let squares: f64 = self
            .weighted(deviations)
            .iter()
            .map(|term| term * term)
            .sum();
        (squares / self.total_weight).sqrt()
    }

    /// The rest of S: conditions that count states, and so have no slope for least squares to follow.
    pub(super) fn counted_penalties(&self, unknowns: &Unknowns) -> f64 {
        let Some(equation) = self.form.equation(unknowns) else {
            return f64::INFINITY;
        };
        audit::of_states(&equation)
            .iter()
            .map(|finding| self.penalty(finding).powi(2))
            .sum()
    }

    /// √W₀·F₀.
    fn penalty(&self, finding: &Finding) -> f64 {
        let weight = if finding.condition.can_fail() {
            FAILURE_WEIGHT
        } else {
            REMARK_WEIGHT
        };
        let excess = match finding.figure.abs() {
            figure if figure.is_nan() => NO_VALUE,
            // One bad state in thousands must still outweigh any gain in the deviations.
            figure if figure > 0.0 && finding.bound == 0.0 => 0.1 + figure / 100.0,
            figure => (figure - ONSET * finding.bound).max(0.0) / 100.0,
        };
        (weight * self.total_weight).sqrt() * excess
    }
}
