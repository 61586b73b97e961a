//! The audit of the equations as a table: a row for each fluid, a column for each condition.

use crate::document::{Cell, Column, Digits, Figure, Rich, Row, Table};
use crate::fluid::Finding;
use crate::quantity::decimal;
use crate::table::Presenter;

/// A smaller figure, in percent, is the rounding of the arithmetic.
const DECIMALS: i32 = 4;

/// `audits` has at least one fluid. One of another kind of equation has no findings.
pub(crate) fn table(audits: &[(Presenter<'_>, &[Finding])]) -> Table<'static> {
    let labels = audits[0].0.labels();
    let mut all = audits.iter().map(|(_, findings)| *findings);
    let conditions = all.find(|own| !own.is_empty()).unwrap_or_default();
    let head = |finding: &Finding| labels.get(finding.condition.label());
    let mut columns = vec![Column::prose(labels.get("fluid"))];
    columns.extend(
        conditions
            .iter()
            .map(|finding| Column::with_unit(head(finding), "%".into())),
    );
    columns.push(Column::prose(labels.get("verdict")));

    let mut bounds = vec![labels.get("audit_bound").into()];
    bounds.extend(
        conditions
            .iter()
            .map(|finding| Cell::from(Figure::whole(finding.bound, 0))),
    );
    bounds.push(Cell::default());
    let mut rows = vec![Row::Entry(bounds)];
    for (presenter, findings) in audits {
        rows.push(row(*presenter, findings, conditions.len()));
    }
    let notes = vec![labels.get("audit_rule"), labels.get("audit_legend")];
    Table {
        title: labels.get("audit"),
        notes,
        ..Table::new(columns, rows)
    }
}

fn row(presenter: Presenter<'_>, findings: &[Finding], conditions: usize) -> Row {
    let labels = presenter.labels();
    let mut cells = vec![presenter.fluid_name().into()];
    cells.extend(findings.iter().map(|finding| figure(finding.figure)));
    cells.resize(1 + conditions, figure(f64::NAN));
    let unmet = findings.iter().filter(|finding| !finding.is_met());
    let unmet = Rich::join(
        unmet.map(|finding| labels.get(finding.condition.label())),
        "; ",
    );
    let verdict = match findings.iter().any(Finding::is_failure) {
        true => "audit_failed",
        false if findings.is_empty() => "audit_none",
        false if unmet.is_empty() => "audit_met",
        false => "audit_remark",
    };
    cells.push(labels.fill(verdict, &[("conditions", unmet)]).into());
    Row::Entry(cells)
}

fn figure(percent: f64) -> Cell {
    let rounded = decimal::round(percent, DECIMALS);
    percent
        .is_finite()
        .then(|| Figure::new(rounded, Digits::Decimals(DECIMALS)))
        .into()
}
