//! The terms of a fitted equation as a table, with every digit of its file.

use crate::document::{Cell, Column, Figure, Rich, Row, Table};
use crate::formula::Formula;
use crate::table::Presenter;

/// The keys of a fluid file's terms, each with the head of its column.
const HEADS: [(&str, &str); 12] = [
    ("n", "*n*"),
    ("d", "*d*"),
    ("t", "*t*"),
    ("l", "*l*"),
    ("g", "*g*"),
    ("m", "*m*"),
    ("g_tau", "*g*_{τ}"),
    ("eta", "η"),
    ("epsilon", "ε"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("b", "*b*"),
];

/// None for what a term of its kind lacks, or leaves at the usual value.
fn number(term: &Formula, key: &str) -> Option<f64> {
    term.number(key)
        .filter(|number| !matches!((key, number), ("g" | "g_tau", 1.0)))
}

pub(super) fn table(presenter: Presenter<'_>) -> Table<'static> {
    let (labels, formulas) = (presenter.labels(), presenter.fluid.formulas());
    let residual = formulas.iter().filter(|formula| formula.name == "residual");
    // The non-analytic terms have no power of δ, and are not fitted.
    let (terms, non_analytic): (Vec<_>, Vec<_>) =
        residual.partition(|term| term.number("d").is_some());
    let mut used = HEADS.to_vec();
    used.retain(|(key, _)| terms.iter().any(|term| number(term, key).is_some()));

    let mut columns = vec![Column::new(Rich::markup("*i*"))];
    columns.extend(used.iter().map(|(_, head)| Column::new(Rich::markup(head))));
    let cell = |number: Option<f64>| {
        number.map_or(Cell::default(), |number| Figure::whole(number, 0).into())
    };
    let mut rows = Vec::new();
    for (index, term) in terms.iter().enumerate() {
        let mut cells = vec![cell(Some(index as f64 + 1.0))];
        cells.extend(used.iter().map(|(key, _)| cell(number(term, key))));
        rows.push(Row::Entry(cells));
    }

    let [t, rho] = ["T_r", "rho_r"].map(|name| {
        let number = formulas.iter().find_map(|formula| formula.number(name));
        presenter.number(number.unwrap_or(f64::NAN))
    });
    let mut notes = vec![labels.fill("fit_terms", &[("T", t), ("rho", rho)])];
    let any_has = |key: &str| terms.iter().any(|term| term.number(key).is_some());
    let kinds = [
        (any_has("m"), "fit_terms_in_tau"),
        (any_has("eta"), "fit_terms_gaussian"),
        (any_has("b"), "fit_terms_gao"),
        (!non_analytic.is_empty(), "fit_terms_non_analytic"),
    ];
    notes.extend(
        kinds
            .into_iter()
            .filter(|(is_held, _)| *is_held)
            .map(|(_, key)| labels.get(key)),
    );
    Table {
        title: labels.get("fit_coefficients"),
        notes,
        ..Table::new(columns, rows)
    }
}
