//! What the ideal and the residual part share: a list of terms as a table, and as sums and cases over its rows.

use crate::formula::Formula;
use crate::method::{Coefficient, Coefficients, Expr, Product, Statement};

/// The equations of one part of the Helmholtz energy.
#[derive(Default)]
pub(super) struct Part {
    pub of_energy: Vec<Statement>,
    pub of_properties: Vec<Statement>,
    pub tables: Vec<Coefficients>,
}

/// A column for each of `keys` that any term has.
pub(super) fn table(
    name: &str,
    letter: &str,
    first: usize,
    keys: &[&str],
    terms: &[Formula],
) -> Coefficients {
    let column = |key: &&str| Coefficient {
        name: format!("{name}.{key}"),
        letter: letter.to_owned(),
        values: terms.iter().map(|term| term.number(key)).collect(),
    };
    let is_used = |column: &Coefficient| column.values.iter().any(Option::is_some);
    Coefficients {
        name: name.to_owned(),
        first,
        columns: keys.iter().map(column).filter(is_used).collect(),
    }
}

/// If every term that has the constant `key` has its `usual` value, writes that into their steps.
pub(super) fn absorb(terms: &mut [Formula], key: &str, usual: f64) {
    if terms
        .iter()
        .filter_map(|term| term.number(key))
        .all(|own| own == usual)
    {
        for term in terms {
            if term.constants.remove(key).is_some() {
                term.text.insert_str(0, &format!("{key} = {usual}\n"));
            }
        }
    }
}

/// The value that rows have, by cases if they differ. `rows` has each row's number with its value.
pub(super) fn by_rows(letter: &str, rows: impl Iterator<Item = (usize, Expr)>) -> Expr {
    let mut cases: Vec<(Expr, Vec<[usize; 2]>)> = Vec::new();
    for (row, value) in rows {
        match cases.iter_mut().find(|(known, _)| *known == value) {
            None => cases.push((value, vec![[row; 2]])),
            Some((_, runs)) => match runs.last_mut() {
                Some([_, last]) if *last + 1 == row => *last = row,
                _ => runs.push([row; 2]),
            },
        }
    }
    if cases.len() == 1 {
        return cases.remove(0).0;
    }
    let case = |(value, runs)| (value, Some(Expr::Rows(letter.to_owned(), runs)));
    Expr::Cases(cases.into_iter().map(case).collect())
}

/// A sign stands before the sum, and not inside it.
pub(super) fn sum_over(letter: &str, rows: [usize; 2], term: Expr) -> Expr {
    if term.is_negative() {
        return sum_over(letter, rows, term.negated()).negated();
    }
    Expr::Over(letter.to_owned(), rows, Box::new(term))
}

/// The same in the usual form. The engine takes xᵗ as exp(t·ln x), and a reader wants the power, and one exponential.
pub(super) fn tidied(expression: Expr) -> Expr {
    let each = |parts: Vec<Expr>| parts.into_iter().map(tidied).collect::<Vec<_>>();
    match expression {
        Expr::Sum(terms) => {
            let mut terms = each(terms);
            if let [first, second] = &terms[..]
                && first.is_negative()
                && !second.is_negative()
            {
                terms.swap(0, 1);
            }
            Expr::sum(terms)
        }
        Expr::Power(parts) => {
            let [base, exponent] = parts.map(tidied);
            base.power(exponent)
        }
        Expr::Call(name, arguments) if name != "exp" => Expr::call(&name, each(arguments)),
        own @ (Expr::Call(..) | Expr::Product(_)) => tidied_product(Product::of(own)),
        other => other,
    }
}

fn tidied_product(product: Product) -> Expr {
    let (mut above, mut below, mut exponents) = (Vec::new(), Vec::new(), Vec::new());
    for factor in product.above {
        match factor {
            Expr::Call(name, arguments) if name == "exp" => {
                exponents.extend(arguments.into_iter().flat_map(Expr::into_terms));
            }
            other => above.push(tidied(other)),
        }
    }
    below.extend(product.below.into_iter().map(tidied));
    let mut rest = Vec::new();
    for term in exponents.into_iter().map(tidied) {
        match as_power(&term) {
            Some([base, exponent]) if exponent.as_number() == Some(-1.0) => below.push(base),
            Some([base, exponent]) => above.push(base.power(exponent)),
            // The engine has the factor in τ first, and the papers that in δ.
            None => rest.insert(0, term),
        }
    }
    above.push(Expr::call("exp", vec![Expr::sum(rest)]));
    let size = Expr::product(above, below);
    if product.is_negative {
        size.negated()
    } else {
        size
    }
}

/// x and t, if the term is t·ln x.
fn as_power(term: &Expr) -> Option<[Expr; 2]> {
    let mut product = Product::of(term.clone());
    let at = product
        .above
        .iter()
        .position(|own| matches!(own, Expr::Call(name, _) if name == "ln"))?;
    let base = product.above.remove(at).parts()[0].clone();
    Some([
        base,
        Expr::product(vec![Expr::Product(product)], Vec::new()),
    ])
}
