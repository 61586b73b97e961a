//! The result of `verify` in the words of a template: for the terminal, and as a record to file.

use super::audit::{self, Audit};
use super::{Comparison, Set, Verdict, VerifiedFluid};
use crate::compare::protocol::{self, Conclusion};
use crate::compare::{count, head};
use crate::document::{Block, Column, Draft, Labels, Rich, Row, Table};
use crate::spec::Template;
use crate::table::{Holdings, Presenter};

pub(super) const VERDICTS: [(Verdict, &str); 3] = [
    (Verdict::Equal, "equal"),
    (Verdict::Declared, "declared"),
    (Verdict::Differs, "differs"),
];
/// With more fluids than this, only the closing part names them.
const MOST_NAMED_FLUIDS: usize = 2;
/// A record whose annex has more tables than this has contents.
const MOST_WITHOUT_CONTENTS: usize = 4;

/// There is at least one fluid.
#[derive(Clone, Copy)]
pub(crate) struct VerificationRecord<'a> {
    pub findings: &'a [VerifiedFluid<'a>],
    pub template: &'a Template,
}

impl<'a> VerificationRecord<'a> {
    fn labels(&self) -> &'a Labels {
        &self.template.style.labels
    }

    fn each(&self) -> impl Iterator<Item = (Presenter<'a>, &'a VerifiedFluid<'a>)> {
        self.findings
            .iter()
            .map(|verified| (Presenter::new(verified.fluid, self.template), verified))
    }

    pub(crate) fn headline(&self) -> Rich {
        let labels = self.labels();
        let counted =
            |label: &str, count: usize| labels.fill(label, &[("count", count.to_string().into())]);
        let untried = self.each().filter(|(_, verified)| verified.count() == 0);
        let untried = Rich::join(untried.map(|(presenter, _)| presenter.fluid_name()), ", ");
        let mut sentences = Vec::new();
        match self.findings.iter().map(VerifiedFluid::differences).sum() {
            0 if untried.is_empty() => sentences.push(labels.get("verify_passed")),
            0 => {}
            count => sentences.push(counted("verify_failed", count)),
        }
        if !untried.is_empty() {
            sentences.push(labels.fill("verify_untried", &[("fluids", untried)]));
        }
        let faults = self.findings.iter().map(VerifiedFluid::faults).sum();
        sentences.extend((faults > 0).then(|| counted("verify_faults", faults)));
        Rich::join(sentences, " ")
    }

    pub(crate) fn summary(&self) -> Table<'static> {
        let labels = self.labels();
        let mut columns: Vec<Column> = ["source", "figures"]
            .map(|key| Column::prose(labels.get(key)))
            .into();
        columns.push(head(labels, "count"));
        columns.extend(VERDICTS.map(|(_, key)| head(labels, key)));
        let (mut rows, mut notes) = (Vec::new(), vec![labels.get("verify_rule")]);
        for (presenter, verified) in self.each() {
            for set in &verified.sets {
                rows.extend(
                    [false, true]
                        .into_iter()
                        .filter_map(|is_uncertainty| summary_row(presenter, set, is_uncertainty)),
                );
            }
            notes.extend(presenter.file_notice());
            notes.extend(
                verified
                    .fluid
                    .sources()
                    .control_remark
                    .iter()
                    .map(|remark| presenter.words(remark)),
            );
        }
        notes.insert(1, self.totals());
        Table {
            title: labels.get("summary"),
            notes,
            ..Table::new(columns, rows)
        }
    }

    /// Tables that the file has copied prove only the copying, so they are counted apart.
    fn totals(&self) -> Rich {
        let (mut values, mut by_rule, mut copied) = (0_usize, 0_usize, 0_usize);
        for verified in self.findings {
            for comparison in verified.comparisons() {
                match comparison.published.is_uncertainty {
                    false => values += 1,
                    true if verified.fluid.sources().uncertainty.fields.is_some() => copied += 1,
                    true => by_rule += 1,
                }
            }
        }
        let counts = [("values", values), ("by_rule", by_rule), ("copied", copied)];
        self.labels().fill(
            "verify_totals",
            &counts.map(|(name, count)| (name, count.to_string().into())),
        )
    }

    fn audits(&self) -> impl Iterator<Item = Audit<'a>> {
        self.each()
            .map(|(presenter, verified)| (presenter, &verified.audit[..]))
    }

    pub(crate) fn audit(&self) -> Table<'static> {
        audit::overview(&self.audits().collect::<Vec<_>>())
    }

    /// A table for each fluid that was audited. Among many fluids, it is only for those that fail, unless all are asked for.
    pub(crate) fn audit_figures(&self, shows_all: bool) -> Vec<Table<'static>> {
        let shows_all = shows_all || self.findings.len() <= MOST_NAMED_FLUIDS;
        let is_shown =
            |(_, findings): &Audit<'_>| findings.iter().any(|own| shows_all || own.is_failure());
        let mut tables: Vec<Table<'static>> =
            self.audits().filter(is_shown).map(audit::figures).collect();
        // The overview has the first note, and the second is needed once.
        for (index, table) in tables.iter_mut().enumerate() {
            table.notes.drain(..if index == 0 { 1 } else { 2 });
        }
        tables
    }

    /// A table for each source: of every figure, or only of those that are not equal.
    pub(crate) fn details(&self, shows_all: bool) -> Vec<Table<'static>> {
        let mut tables = Vec::new();
        for (presenter, verified) in self.each() {
            tables.extend(
                verified
                    .sets
                    .iter()
                    .filter_map(|set| set.table(presenter, shows_all)),
            );
        }
        tables
    }

    pub(crate) fn record(&self, date: Option<time::Date>, number: Option<&str>) -> Draft<'a> {
        let title = protocol::title(self.labels(), "verify_title", number);
        let mut record = Draft {
            date,
            ..Draft::new(&self.template.style, title.clone(), Rich::default())
        };
        for (presenter, verified) in self.each() {
            let holdings = Holdings {
                has_uncertainties: verified
                    .comparisons()
                    .any(|comparison| comparison.published.is_uncertainty),
                ..Holdings::of(
                    verified
                        .comparisons()
                        .map(|comparison| comparison.published.property),
                )
            };
            let mut own = presenter.document(title.clone(), date, Vec::new(), &holdings);
            if self.findings.len() <= MOST_NAMED_FLUIDS {
                record.running_head = Rich::join([record.running_head, own.running_head], "; ");
            } else {
                own.subtitles.remove(0);
            }
            // What every fluid's part would say stands once, after them all.
            append_once(&mut record.subtitles, own.subtitles);
            append_once(&mut record.method, own.method);
            record.checksums.append(&mut own.checksums);
        }
        protocol::identify(&mut record, Vec::new(), None);
        let has_failures = self
            .findings
            .iter()
            .any(|own| own.differences() + own.faults() > 0);
        let is_complete = self.findings.iter().all(|own| own.count() > 0);
        Conclusion::of(has_failures, is_complete).enter_in(
            &mut record,
            "verify_conclusion",
            self.headline(),
        );
        record
            .body
            .extend([self.summary(), self.audit()].map(Block::Table));
        let details = self
            .audit_figures(true)
            .into_iter()
            .chain(self.details(true));
        record.annex.extend(details.map(Block::Table));
        record.has_contents = record.annex.len() > MOST_WITHOUT_CONTENTS;
        record.number_tables();
        record
    }
}

fn append_once(all: &mut Vec<Rich>, more: Vec<Rich>) {
    all.retain(|text| !more.contains(text));
    all.extend(more);
}

fn summary_row(presenter: Presenter<'_>, set: &Set<'_>, is_uncertainty: bool) -> Option<Row> {
    let comparisons: Vec<&Comparison> = set
        .comparisons
        .iter()
        .filter(|comparison| comparison.published.is_uncertainty == is_uncertainty)
        .collect();
    comparisons.first()?;
    let label = match is_uncertainty {
        false => "values",
        true if presenter.fluid.sources().uncertainty.fields.is_some() => "copied_tables",
        true => "uncertainties",
    };
    let mut cells = vec![
        set.title(presenter).into(),
        presenter.labels().get(label).into(),
        count(comparisons.len()),
    ];
    for (verdict, _) in VERDICTS {
        cells.push(count(
            comparisons
                .iter()
                .filter(|comparison| comparison.verdict == verdict)
                .count(),
        ));
    }
    Some(Row::Entry(cells))
}
