//! The headline and the summary of a check.

use super::caveat::{Caveat, Kind};
use super::{CheckRecord, Tally};
use crate::compare::protocol::HEADLINE_CAVEATS;
use crate::compare::{count, digits, head, number};
use crate::document::{Column, Rich, Row, Table};
use crate::state::{Note, Notes};

/// The labels of a result: passed, passed but incomplete, failed, failed and incomplete.
const CHECK_RESULTS: [&str; 4] = [
    "check_passed",
    "check_passed_in_part",
    "check_failed",
    "check_failed_in_part",
];
const CALIBRATION_RESULTS: [&str; 4] = [
    "calibration_passed",
    "calibration_passed_in_part",
    "calibration_failed",
    "calibration_failed_in_part",
];

impl CheckRecord<'_> {
    pub(crate) fn headline(&self) -> Rich {
        let ledger = &self.findings.file_summary.ledger;
        let failed = self.findings.disagreeing();
        let [passed, passed_in_part, fails, fails_in_part] = if self.findings.is_by_limits_alone() {
            CALIBRATION_RESULTS
        } else {
            CHECK_RESULTS
        };
        let label = match (ledger.judged, failed, self.findings.is_complete()) {
            (0, ..) => "check_void",
            (_, 0, true) => passed,
            (_, 0, false) => passed_in_part,
            (_, _, true) => fails,
            _ => fails_in_part,
        };
        let result = self.labels().fill(
            label,
            &[
                ("count", number(ledger.judged)),
                ("failed", number(failed)),
                ("skipped", number(ledger.gaps())),
            ],
        );
        let (first, rest) = self.caveats();
        let more = rest
            .iter()
            .filter(|caveat| caveat.kind != Kind::Note)
            .count();
        let more = (more > 0).then(|| {
            self.labels()
                .fill("more_caveats", &[("count", number(more))])
        });
        let sentences = first.iter().map(|caveat| self.sentence(caveat));
        Rich::join([result].into_iter().chain(sentences).chain(more), " ")
    }

    /// Those of the headline, and the rest.
    fn caveats(&self) -> (&[Caveat], &[Caveat]) {
        let all = self.findings.caveats.all();
        let weighty = all.iter().filter(|caveat| caveat.kind != Kind::Note);
        all.split_at(weighty.count().min(HEADLINE_CAVEATS))
    }

    fn sentence(&self, caveat: &Caveat) -> Rich {
        let text = caveat.sentence(self.labels().language, self.has_flags);
        match self.sheet_name(caveat.sheet.as_deref()) {
            sheet if sheet.is_empty() => text.capitalised(),
            sheet => sheet + ": " + text,
        }
    }

    pub(crate) fn summary(&self) -> Table<'static> {
        let labels = self.labels();
        let keys = [
            "count",
            "disagrees",
            "not_judged",
            "mean_error",
            "mean_deviation",
            "largest_error",
            "unit",
        ];
        let mut columns = vec![Column::prose(labels.get("quantity"))];
        columns.extend(keys.map(|key| head(labels, key)));
        let rows: Vec<Row> = self
            .findings
            .tallies
            .iter()
            .map(|tally| self.summary_row(tally))
            .collect();
        Table {
            title: labels.get("summary"),
            notes: self.notes(),
            ..Table::new(columns, rows)
        }
    }

    fn summary_row(&self, tally: &Tally) -> Row {
        let mut cells = vec![self.name(tally).into()];
        cells.extend([tally.count(), tally.disagreeing, tally.skipped()].map(count));
        let statistics = tally.statistics(tally.is_absolute());
        let [_, mean, _] = statistics;
        let usual = self.rows(tally, false).usual_decimals();
        // Small errors get one significant digit, short of the rounding of the arithmetic.
        let decimals = (digits::for_two_digits(mean) - 1).clamp(usual, usual + 6);
        cells.extend(statistics.map(|value| digits::difference(value, decimals)));
        cells.push(self.rows(tally, false).deviation_unit().into());
        Row::Entry(cells)
    }

    /// The rule, and what limits the verdicts.
    fn notes(&self) -> Vec<Rich> {
        let (presenter, tallies) = (self.presenter, &self.findings.tallies);
        let mut notes = self.rules();
        notes.extend(presenter.file_notice());
        notes.extend(self.caveats().1.iter().map(|caveat| self.sentence(caveat)));
        let mut caveats = self.findings.caveats.all().iter();
        if self.has_flags && caveats.any(|caveat| caveat.kind == Kind::Contradiction) {
            notes.push(self.labels().get("how_to_disregard"));
        }
        let mut arisen = Notes::default();
        for tally in tallies {
            let counts = [
                ("leaning", tally.leaning),
                ("agree_with_published", tally.published),
                ("other_phase", tally.in_other_phase),
                ("taken_as_liquid", tally.moves.by_majority[0]),
                ("taken_as_vapour", tally.moves.by_majority[1]),
                ("taken_as_named", tally.moves.by_name),
                ("hidden_values", tally.hidden),
            ];
            for (label, count) in counts.into_iter().filter(|(_, count)| *count > 0) {
                notes.push(self.labels().fill(
                    label,
                    &[("symbol", self.name(tally)), ("count", number(count))],
                ));
            }
            let of_transport = [
                Note::NoTransport,
                Note::SubstituteTransport,
                Note::InvalidTransport,
            ];
            let is_relevant =
                |note: &Note| tally.series.property.is_transport() || !of_transport.contains(note);
            tally
                .notes
                .iter()
                .filter(is_relevant)
                .for_each(|note| arisen.insert(note));
        }
        if self.has_flags && tallies.iter().any(|tally| tally.leaning > 0) {
            notes.push(self.labels().get("how_to_ignore"));
        }
        notes.extend(
            arisen
                .without(Note::OutsideRange)
                .iter()
                .map(|note| presenter.note_text(note)),
        );
        notes
    }
}
