//! The ideal gas: eqs. (2) and (13)–(16) of GOST R 8.991, and its Table А.3.

use super::IDEAL_SUMS;
use super::terms::{Part, absorb, by_rows, sum_over, table, tidied};
use crate::fluid_file::FluidFile;
use crate::formula::{Constant, Formula};
use crate::helmholtz::engine::ideal_formulas;
use crate::method::{Expr, Index, Scope, Statement};

const LETTER: &str = "i";
const LEAD_KEYS: [&str; 3] = ["a1", "a2", "a3"];
const KEYS: [&str; 5] = ["n", "t", "theta", "kelvins", "c"];
/// The steps of Planck's terms that have equations of their own.
const PLANCK_STEPS: [&str; 2] = ["e", "d"];

pub(super) fn describe(file: &FluidFile, scope: &Scope) -> Part {
    let (lead, terms) = formulas(file);
    let (lead_rows, of_lead) = read_lead(&lead, scope);
    let first = lead_rows.len() + 1;
    let numbered = || (first..).zip(&terms);
    let read_all = |index: fn(usize) -> Index| -> Vec<Scope> {
        numbered()
            .map(|(row, term)| read(term, index(row), scope))
            .collect()
    };
    let (lettered, alone) = (
        read_all(|_| Index::Letter(LETTER.into())),
        read_all(Index::Row),
    );
    let total = |step: &str| {
        let mut parts = vec![tidied(of_lead.get(step))];
        let rows: Vec<usize> = (0..terms.len()).collect();
        for run in rows.chunk_by(|a, b| lettered[*a].get(step) == lettered[*b].get(step)) {
            let ends = [run[0], run[run.len() - 1]];
            parts.push(match run {
                [only] => tidied(alone[*only].get(step)),
                _ => sum_over(
                    LETTER,
                    ends.map(|at| first + at),
                    tidied(lettered[run[0]].get(step)),
                ),
            });
        }
        Expr::sum(parts)
    };

    let mut part = Part::default();
    let energy = Expr::sum([Expr::call("ln", vec![scope.get("delta")]), total("f_0")]);
    part.of_energy
        .push(Statement::defining(Expr::name("ideal.f_0"), energy));
    for step in IDEAL_SUMS {
        let name = Expr::name(format!("properties.{step}"));
        part.of_properties
            .push(Statement::defining(name, total(step)));
    }
    for step in PLANCK_STEPS
        .into_iter()
        .filter(|_| !file.ideal_gas.planck.is_empty())
    {
        let rows = (first..)
            .zip(&lettered)
            .map(|(row, own)| (row, tidied(own.get(step))));
        let value = by_rows(LETTER, rows.filter(|(_, own)| *own != Expr::Nothing));
        let name = Expr::item(format!("ideal.{step}"), LETTER);
        part.of_properties.push(Statement::defining(name, value));
    }
    let rows = [lead_rows, terms].concat();
    part.tables
        .extend((!rows.is_empty()).then(|| table("ideal", LETTER, 1, &KEYS, &rows)));
    part
}

/// The leading term and the others, with each θ as the file states it.
fn formulas(file: &FluidFile) -> (Formula, Vec<Formula>) {
    let mut terms = ideal_formulas(file);
    let lead = terms.remove(0);
    let of_planck = terms
        .iter_mut()
        .filter(|term| term.number("theta").is_some());
    for (term, stated) in of_planck.zip(&file.ideal_gas.planck) {
        if let Some(kelvins) = stated.kelvins {
            term.constants.remove("theta");
            term.set("kelvins", Constant::Number(kelvins));
            term.text.insert_str(0, "theta = kelvins / T_r\n");
        }
    }
    absorb(&mut terms, "c", -1.0);
    (lead, terms)
}

/// Its coefficients as the first rows of the table, and its steps. A file that gives c_p⁰ whole has no such rows.
fn read_lead(lead: &Formula, scope: &Scope) -> (Vec<Formula>, Scope) {
    let numbers = LEAD_KEYS.map(|key| lead.number(key).unwrap_or(0.0));
    let (mut scope, mut rows) = (scope.clone(), Vec::new());
    for (key, number) in LEAD_KEYS.into_iter().zip(numbers) {
        if numbers == [0.0, 0.0, -1.0] {
            scope.set(key, Expr::number(number));
        } else {
            rows.push(Formula::named("").with("", &[("n", number)]));
            scope.set(key, Expr::Item("ideal.n".into(), Index::Row(rows.len())));
        }
    }
    (rows, scope.expand(&lead.text))
}

fn read(term: &Formula, index: Index, scope: &Scope) -> Scope {
    let item = |name: &str| Expr::Item(format!("ideal.{name}"), index.clone());
    let mut scope = scope.clone();
    for key in term.constants.keys() {
        scope.set(key, item(key));
    }
    scope.read(term, |name, _| {
        PLANCK_STEPS.contains(&name).then(|| item(name))
    })
}
