//! The residual part: eqs. (3), (4) and (17)–(26) of GOST R 8.991, and its Table А.2.

use super::terms::{Part, absorb, by_rows, sum_over, table, tidied};
use super::{COMPLEX_NAMES, COMPLEXES};
use crate::fluid_file::{FluidFile, NonAnalyticTerm};
use crate::formula::Formula;
use crate::helmholtz::engine::stated_residual_formulas;
use crate::method::{Expr, Scope, Statement};

const LETTER: &str = "j";

/// Terms whose derivatives have one form.
struct Family {
    name: &'static str,
    keys: &'static [&'static str],
    /// The steps that have equations of their own: those that a term needs, and those that its derivatives do.
    of_energy: &'static [&'static str],
    of_properties: &'static [&'static str],
    /// The steps whose product is the term. Each share of a complex is the term times a weight, so with
    /// these set to 1 the share is that weight.
    factors: &'static [&'static str],
}

const USUAL: Family = Family {
    name: "residual",
    keys: &[
        "n", "d", "t", "g", "l", "g_tau", "m", "eta", "beta", "epsilon", "gamma", "b",
    ],
    of_energy: &[],
    of_properties: &["X", "U", "Y", "Q"],
    factors: &["c", "psi"],
};

const NON_ANALYTIC: Family = Family {
    name: "non_analytic",
    keys: &NonAnalyticTerm::KEYS,
    of_energy: &["Delta", "theta", "square", "u", "v"],
    of_properties: &[
        "d", "t", "dd", "dt", "tt", "by_delta", "by_tau", "slope", "bend",
    ],
    factors: &["f"],
};

pub(super) fn describe(file: &FluidFile, scope: &Scope) -> Part {
    let mut terms = stated_residual_formulas(file);
    absorb(&mut terms, "g", 1.0);
    absorb(&mut terms, "g_tau", 1.0);
    let (usual, others) = terms.split_at(terms.len() - file.residual.non_analytic.len());
    let (mut part, mut sums) = (Part::default(), Vec::new());
    for (family, terms, first) in [(USUAL, usual, 1), (NON_ANALYTIC, others, usual.len() + 1)] {
        if !terms.is_empty() {
            sums.push(family.add(&mut part, terms, first, scope));
        }
    }
    let total = |step: &str| {
        let name = Expr::name(format!("properties.{step}"));
        Statement::defining(name, Expr::sum(sums.iter().map(|own| own.get(step))))
    };
    part.of_energy.insert(0, total("f"));
    part.of_properties.splice(..0, COMPLEX_NAMES.map(total));
    part
}

impl Family {
    fn item(&self, name: &str) -> Expr {
        Expr::item(format!("{}.{name}", self.name), LETTER)
    }

    /// Adds its table and its own equations. Returns its share of f_r and of each complex.
    fn add(&self, part: &mut Part, terms: &[Formula], first: usize, scope: &Scope) -> Scope {
        part.tables
            .push(table(self.name, LETTER, first, self.keys, terms));
        let read_all = |ones: &[&str]| -> Vec<Scope> {
            terms
                .iter()
                .map(|term| self.read(term, ones, scope))
                .collect()
        };
        let (whole, weights) = (read_all(&[]), read_all(self.factors));
        let define = |name: &str, step: &str| {
            let rows = (first..)
                .zip(&whole)
                .map(|(row, own)| (row, tidied(own.get(step))));
            Statement::defining(self.item(name), by_rows(LETTER, rows))
        };
        part.of_energy.push(define("phi", "f"));
        part.of_energy
            .extend(self.of_energy.iter().map(|step| define(step, step)));
        part.of_properties
            .extend(self.of_properties.iter().map(|step| define(step, step)));

        let mut shares = weights[0].clone();
        shares.set("f", Expr::ONE);
        let mut complexes = shares.expand(COMPLEXES);
        complexes.set("f", Expr::ONE);
        let mut sums = Scope::default();
        for (name, weight) in complexes.entries() {
            let factors = vec![self.item("n"), self.item("phi"), tidied(weight.clone())];
            let term = Expr::product(factors, Vec::new());
            sums.set(
                name,
                sum_over(LETTER, [first, first + terms.len() - 1], term),
            );
        }
        sums
    }

    /// The steps of a term without its coefficient, where those of `ones` count as 1.
    fn read(&self, term: &Formula, ones: &[&str], scope: &Scope) -> Scope {
        let mut scope = scope.clone();
        for key in term.constants.keys() {
            scope.set(key, self.item(key));
        }
        scope.set("n", Expr::ONE);
        scope.read(term, |name, _| {
            let has_equation = self.of_energy.contains(&name) || self.of_properties.contains(&name);
            match ones.contains(&name) {
                true => Some(Expr::ONE),
                false => has_equation.then(|| self.item(name)),
            }
        })
    }
}
