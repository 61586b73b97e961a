//! The ledger of a file as a table of a record: what became of every number in it.

use crate::compare::{count, head};
use crate::document::{Cell, Column, Labels, Rich, Row, Table};
use crate::input::data::{FileSummary, LeftOut, Reason, is_coded};
use crate::message::Voice;

/// Cells named in a row of the ledger.
const NAMED_CELLS: usize = 8;
const MOST_REMARKS: usize = 30;

#[derive(Clone, Copy)]
pub(in crate::compare) struct LedgerTable<'a> {
    pub labels: &'a Labels,
    pub file_summary: &'a FileSummary,
    /// Whether a gap comes with its flag, and a head with its codes, as on the terminal.
    pub has_flags: bool,
}

impl LedgerTable<'_> {
    pub(in crate::compare) fn table(&self) -> Table<'static> {
        let (labels, ledger) = (self.labels, &self.file_summary.ledger);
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
        rows.extend(ledger.left_out.iter().map(|entry| self.row(entry)));
        rows.push(plain("ledger_total", ledger.numbers));
        Table {
            title: labels.get("ledger"),
            ..Table::new(columns, rows)
        }
    }

    /// With what each column was taken for, in one paragraph under it.
    pub(in crate::compare) fn with_remarks(&self) -> Table<'static> {
        let remarks = &self.file_summary.remarks;
        let shown = remarks
            .iter()
            .take(MOST_REMARKS)
            .map(|(_, remark)| Rich::from(remark.worded(Voice::document(self.labels.language))));
        let text = Rich::join(
            shown.chain((remarks.len() > MOST_REMARKS).then(|| "…".into())),
            "; ",
        );
        Table {
            notes: vec![self.labels.fill("how_it_was_read", &[("remarks", text)])],
            ..self.table()
        }
    }

    fn row(&self, entry: &LeftOut) -> Row {
        let labels = self.labels;
        let hint = entry.reason.flag_hint().filter(|_| self.has_flags);
        let why = [entry.reason.message()].into_iter().chain(hint);
        let why = Rich::join(why.map(|part| part.text(labels.language).into()), "; ");
        let fate = match entry.reason {
            Reason::Limit => why,
            reason if reason.is_gap() => labels.fill("ledger_gap", &[("why", why)]),
            _ => labels.fill("ledger_passed_over", &[("why", why)]),
        };
        let is_quoted = !entry.head.is_empty() && (self.has_flags || !is_coded(&entry.head));
        let head = is_quoted.then(|| format!("«{}»", entry.head));
        let named = entry
            .cells
            .iter()
            .take(NAMED_CELLS)
            .map(|cell| Rich::from(cell.to_string()));
        let cells = Rich::join(
            named.chain((entry.count > NAMED_CELLS).then(|| "…".into())),
            ", ",
        );
        let sheet = sheet_name(self.file_summary, entry.sheet.as_deref());
        let place = Rich::join([sheet, head.unwrap_or_default().into(), cells], ": ");
        Row::Entry(vec![fate.into(), count(entry.count), place.into()])
    }
}

/// Empty unless the file has several.
pub(super) fn sheet_name(file_summary: &FileSummary, sheet: Option<&str>) -> Rich {
    let named = sheet.filter(|_| file_summary.sheets.len() > 1);
    named.unwrap_or_default().into()
}
