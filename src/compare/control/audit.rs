//! The audit of the equations as tables: a verdict for each fluid, and the figures behind it.

use crate::compare::{digits, verdict};
use crate::document::{Cell, Column, Figure, Rich, Row, Table};
use crate::fluid::Finding;
use crate::table::Presenter;

/// A smaller figure, in percent, is the rounding of the arithmetic.
const DECIMALS: i32 = 4;

/// A fluid and its findings. One of another kind of equation has none.
pub(crate) type Audit<'a> = (Presenter<'a>, &'a [Finding]);

/// A row for each fluid. There is at least one.
pub(super) fn overview(audits: &[Audit<'_>]) -> Table<'static> {
    let labels = audits[0].0.labels();
    let columns = ["fluid", "verdict"].map(|key| Column::prose(labels.get(key)));
    let rows: Vec<Row> = audits.iter().map(overview_row).collect();
    Table {
        title: labels.get("audit"),
        notes: vec![labels.get("audit_rule")],
        ..Table::new(columns.into(), rows)
    }
}

fn overview_row((presenter, findings): &Audit<'_>) -> Row {
    let labels = presenter.labels();
    let unmet = findings.iter().filter(|finding| !finding.is_met());
    let unmet = Rich::join(
        unmet.map(|finding| labels.get(finding.condition.label()).uncapitalised()),
        "; ",
    );
    let verdict = match findings.iter().any(Finding::is_failure) {
        true => "audit_failed",
        false if findings.is_empty() => "audit_none",
        false if unmet.is_empty() => "audit_met",
        false => "audit_remark",
    };
    Row::Entry(vec![
        presenter.fluid_name().into(),
        labels.fill(verdict, &[("conditions", unmet)]).into(),
    ])
}

/// A row for each condition.
pub(crate) fn figures((presenter, findings): Audit<'_>) -> Table<'static> {
    let labels = presenter.labels();
    let in_percent = |key: &str| Column::with_unit(labels.get(key), "%".into());
    let columns = vec![
        Column::prose(labels.get("audit_figure")),
        in_percent("audit_found"),
        in_percent("audit_bound"),
        Column::prose(labels.get("verdict")),
    ];
    let row = |finding: &Finding| {
        let label = match finding.is_met() {
            true => "audit_conforms",
            false if finding.is_failure() => "audit_fails",
            false => "audit_beyond_range",
        };
        let decimals = digits::telling(finding.figure, finding.bound, DECIMALS);
        Row::Entry(vec![
            labels.get(finding.condition.label()).into(),
            digits::difference(finding.figure, decimals),
            Cell::from(Figure::whole(finding.bound, 0)),
            verdict(labels, label, finding.is_failure()),
        ])
    };
    Table {
        title: labels.fill("audit_of", &[("fluid", presenter.fluid_name())]),
        notes: vec![labels.get("audit_rule"), labels.get("audit_legend")],
        ..Table::new(columns, findings.iter().map(row).collect::<Vec<Row>>())
    }
}
