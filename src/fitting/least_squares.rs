//! The best coefficients for given exponents, by the method of Levenberg and Marquardt.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, storage::Owned};

use super::functional::Functional;
use crate::helmholtz::Unknowns;

/// The relative step of a coefficient for its numerical derivative. A coefficient counts as at least `LEAST_SIZE`.
const STEP: f64 = 1e-7;
const LEAST_SIZE: f64 = 1e-3;
/// The residual for trial coefficients that make no equation. It is so large that the step to them is rejected.
const REFUSED: f64 = 1e3;

struct Problem<'a> {
    functional: &'a Functional<'a>,
    unknowns: Unknowns,
    terms: Vec<f64>,
}

/// Stops once a step gains less than this share of S. Returns the unknowns with their share of S.
pub(super) fn minimise(
    functional: &Functional<'_>,
    unknowns: Unknowns,
    least_gain: f64,
    patience: usize,
) -> Option<(Unknowns, f64)> {
    let terms = functional.terms(&unknowns)?;
    let method = LevenbergMarquardt::new()
        .with_ftol(least_gain)
        .with_patience(patience);
    let (solved, _) = method.minimize(Problem {
        functional,
        unknowns,
        terms,
    });
    let sum = solved.terms.iter().map(|term| term * term).sum();
    Some((solved.unknowns, sum))
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, coefficients: &DVector<f64>) {
        self.unknowns.coefficients = coefficients.as_slice().to_vec();
        self.terms = self
            .functional
            .terms(&self.unknowns)
            .unwrap_or_else(|| vec![REFUSED; self.terms.len()]);
    }

    fn params(&self) -> DVector<f64> {
        DVector::from_column_slice(&self.unknowns.coefficients)
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(DVector::from_column_slice(&self.terms))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let mut slopes = Vec::with_capacity(self.terms.len() * self.unknowns.coefficients.len());
        for (index, coefficient) in self.unknowns.coefficients.iter().enumerate() {
            let step = STEP * coefficient.abs().max(LEAST_SIZE);
            let mut moved = self.unknowns.clone();
            moved.coefficients[index] += step;
            let terms = self.functional.terms(&moved)?;
            slopes.extend(
                terms
                    .iter()
                    .zip(&self.terms)
                    .map(|(after, before)| (after - before) / step),
            );
        }
        Some(DMatrix::from_vec(
            self.terms.len(),
            self.unknowns.coefficients.len(),
            slopes,
        ))
    }
}
