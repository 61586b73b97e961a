//! The headline, the summary and the ledger of a check.

use super::caveat::{Caveat, Kind};
use super::rows::deviation_cell;
use super::{CheckRecord, Tally};
use crate::compare::{count, head};
use crate::document::{Cell, Column, Rich, Row, Table};
use crate::input::data::LeftOut;
use crate::message::Voice;
use crate::quantity::Property;
use crate::state::{Note, Notes};

/// Cells named in a row of the ledger.
const NAMED_CELLS: usize = 8;
/// Caveats in the headline. The rest stand under the summary.
const HEADLINE_CAVEATS: usize = 3;

fn number(count: usize) -> Rich {
    count.to_string().into()
}

impl CheckRecord<'_> {
    pub(crate) fn headline(&self) -> Rich {
        let ledger = &self.findings.file_summary.ledger;
        let failed = self.findings.disagreeing();
        let label = match (ledger.judged, failed, self.findings.is_complete()) {
            (0, ..) => "check_void",
            (_, 0, true) => "check_passed",
            (_, 0, false) => "check_passed_in_part",
            (_, _, true) => "check_failed",
            _ => "check_failed_in_part",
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
        let language = self.labels().language;
        let words = if self.has_flags {
            caveat.with_setting().text(language)
        } else {
            caveat.message.worded(Voice::document(language))
        };
        let text = Rich::from(words + ".");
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
            "bias",
            "mean_deviation",
            "largest_deviation",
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
        cells.extend(tally.statistics().map(deviation_cell));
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

    fn rules(&self) -> Vec<Rich> {
        let (labels, criterion) = (self.labels(), &self.findings.criterion);
        let (mut rules, mut has_usual_rule) = (Vec::new(), false);
        for tally in &self.findings.tallies {
            match criterion.tolerance(tally.series.property) {
                Some(percent) => rules.push(labels.fill(
                    "check_rule_tolerance",
                    &[
                        ("symbol", self.name(tally)),
                        ("percent", self.presenter.number(percent)),
                    ],
                )),
                None => has_usual_rule = true,
            }
        }
        if has_usual_rule && criterion.is_digits {
            rules.insert(0, labels.get("check_rule_digits"));
        } else if has_usual_rule {
            let inputs = self.findings.tallies.iter().flat_map(|tally| &tally.inputs);
            let inputs: Vec<Property> = inputs.map(|(property, _)| *property).collect();
            let arguments = self
                .presenter
                .argument_rule(&inputs)
                .unwrap_or_else(|| labels.get("check_exact_arguments"));
            rules.insert(0, labels.get("check_rule") + " " + arguments);
            rules.extend(self.presenter.idle_arguments(&inputs));
            let properties = self
                .findings
                .tallies
                .iter()
                .map(|tally| tally.series.property);
            let has_origin = properties.clone().any(Property::has_origin);
            rules.extend(has_origin.then(|| labels.get("check_rule_origin")));
            rules.extend(self.presenter.propagation_rule(properties));
        }
        rules
    }

    /// What became of every number in the file.
    pub(crate) fn ledger(&self) -> Table<'static> {
        let (labels, ledger) = (self.labels(), &self.findings.file_summary.ledger);
        let columns = vec![
            Column::prose(labels.get("ledger_fate")),
            head(labels, "count"),
            Column::prose(labels.get("cells")),
        ];
        let plain = |label: &str, number: usize| {
            Row::Entry(vec![
                labels.get(label).into(),
                count(number),
                Cell::default(),
            ])
        };
        let mut rows = vec![
            plain("ledger_judged", ledger.judged),
            plain("ledger_inputs", ledger.inputs),
        ];
        rows.extend(
            (ledger.uncertainties > 0).then(|| plain("ledger_uncertainties", ledger.uncertainties)),
        );
        rows.extend(ledger.left_out.iter().map(|entry| self.ledger_row(entry)));
        rows.push(plain("ledger_total", ledger.numbers));
        Table {
            title: labels.get("ledger"),
            ..Table::new(columns, rows)
        }
    }

    fn ledger_row(&self, entry: &LeftOut) -> Row {
        let labels = self.labels();
        let label = if entry.reason.is_gap() {
            "ledger_gap"
        } else {
            "ledger_passed_over"
        };
        let hint = entry.reason.flag_hint().filter(|_| self.has_flags);
        let why = [entry.reason.message()].into_iter().chain(hint);
        let why = Rich::join(why.map(|part| part.text(labels.language).into()), "; ");
        let fate = labels.fill(label, &[("why", why)]);
        let head = if entry.head.is_empty() {
            String::new()
        } else {
            format!("«{}»", entry.head)
        };
        let named = entry
            .cells
            .iter()
            .take(NAMED_CELLS)
            .map(|cell| Rich::from(cell.to_string()));
        let cells = Rich::join(
            named.chain((entry.count > NAMED_CELLS).then(|| "…".into())),
            ", ",
        );
        let place = Rich::join(
            [self.sheet_name(entry.sheet.as_deref()), head.into(), cells],
            ": ",
        );
        Row::Entry(vec![fate.into(), count(entry.count), place.into()])
    }
}
