//! What a calibration must say beside its verdicts: a reference that is too uncertain, and limits or
//! errors that the table states and the check could not apply.

use super::caveat::{Caveat, Caveats, Kind, Setting, TableColumn};
use super::{Criterion, Tally, messages};
use crate::compare::protocol::quoted;
use crate::input::data::{
    FileSummary, Outline, Reason, Role, may_be_standard_uncertainty, mentions_limit,
    names_reference,
};
use crate::message::Message;
use crate::quantity::{Property, Unit};

/// More columns or lines of one kind than this would not be read.
const MOST_KEPT: usize = 20;

/// Gathered while the file is read.
#[derive(Default)]
pub(super) struct Unapplied {
    stray_limits: Vec<TableColumn>,
    /// Each with the T or p whose error it holds.
    errors: Vec<(TableColumn, Property)>,
    /// Uncertainties that are taken as expanded, though their symbol is that of a standard one.
    maybe_standard: Vec<TableColumn>,
    /// Lines of words that state a limit, by a table that has no column of limits.
    lines: Vec<(Option<String>, String)>,
}

impl Unapplied {
    pub(super) fn add_table(&mut self, outline: &Outline) {
        for field in &outline.columns {
            let column = || TableColumn {
                sheet: outline.sheet.clone(),
                field: field.clone(),
            };
            match field.role {
                Role::StrayLimit if self.stray_limits.len() < MOST_KEPT => {
                    self.stray_limits.push(column())
                }
                Role::UncountedError(argument) if self.errors.len() < MOST_KEPT => {
                    self.errors.push((column(), argument))
                }
                Role::Other
                    if self.maybe_standard.len() < MOST_KEPT
                        && may_be_standard_uncertainty(&field.head) =>
                {
                    self.maybe_standard.push(column())
                }
                _ => {}
            }
        }
    }

    /// Titles, footnotes and the remarks of rows.
    pub(super) fn add_lines<'l>(
        &mut self,
        lines: impl Iterator<Item = &'l str>,
        outline: &Outline,
    ) {
        let mut roles = outline.columns.iter().map(|field| field.role);
        if roles.any(|role| matches!(role, Role::Limit(_))) {
            return;
        }
        let states_limit = |line: &&str| line.contains(char::is_numeric) && mentions_limit(line);
        let room = MOST_KEPT - self.lines.len();
        for line in lines.filter(states_limit).take(room) {
            self.lines.push((outline.sheet.clone(), line.to_owned()));
        }
    }

    pub(super) fn enter_in(
        self,
        caveats: &mut Caveats,
        tallies: &[Tally],
        criterion: &Criterion,
        file_summary: &FileSummary,
    ) {
        for column in self.stray_limits {
            let message = messages::stray_limit(column.name());
            caveats.add(warning(column.sheet, message));
        }
        let properties: Vec<Property> = tallies.iter().map(|own| own.series.property).collect();
        let idle = criterion.tolerances.idle(&properties);
        caveats
            .add_all(idle.map(|bound| warning(None, messages::idle_tolerance(bound.quotation()))));
        caveats.add_all(criterion.tolerances.rivals().map(|(earlier, later)| {
            warning(
                None,
                messages::replaced_tolerance(earlier.quotation(), later.quotation()),
            )
        }));
        // To take it as expanded only narrows what is allowed.
        let matters = tallies
            .iter()
            .any(|tally| tally.disagreeing > 0 || tally.has_limit);
        for column in self.maybe_standard {
            caveats.add(Caveat {
                kind: if matters { Kind::Warning } else { Kind::Note },
                message: messages::taken_as_expanded(column.name()),
                sheet: column.sheet,
                setting: None,
            });
        }
        if criterion.limits.0.is_empty() && criterion.tolerances.0.is_empty() {
            for (sheet, line) in self.lines {
                caveats.add(limit_in_words(sheet, &line, criterion));
            }
        }
        for (column, argument) in self.errors.into_iter().filter(|_| !criterion.is_digits) {
            caveats.add_all(uncounted_error(column, argument, tallies, file_summary));
        }
    }
}

/// The usual rule may allow far more than the stated limit, so it must not give a pass in its place.
fn limit_in_words(sheet: Option<String>, line: &str, criterion: &Criterion) -> Caveat {
    let (kind, message) = if criterion.disregards(line) {
        (Kind::Note, messages::disregarded(quoted(line)))
    } else {
        (Kind::Contradiction, messages::limit_in_words(quoted(line)))
    };
    Caveat {
        kind,
        sheet,
        message,
        setting: None,
    }
}

/// None if no value of the sheet has its state fixed by that argument.
fn uncounted_error(
    column: TableColumn,
    argument: Property,
    tallies: &[Tally],
    file_summary: &FileSummary,
) -> Option<Caveat> {
    let is_concerned = |tally: &&Tally| {
        tally.series.sheet == column.sheet && tally.inputs.iter().any(|(own, _)| *own == argument)
    };
    let mut concerned = tallies.iter().filter(is_concerned).peekable();
    concerned.peek()?;
    // Leaving it out only narrows what is allowed, which matters if something fails or U is printed against a limit.
    let matters = concerned.any(|tally| tally.disagreeing > 0 || tally.has_limit);
    let naming = |unit: &Unit| format!("u_{}:{}", argument.name(), unit.name);
    let setting: Option<Setting> = column
        .field
        .unit
        .map(|unit| column.setting(naming(unit), file_summary));
    Some(Caveat {
        kind: if matters { Kind::Warning } else { Kind::Note },
        message: messages::uncounted_error(column.name(), argument),
        sheet: column.sheet,
        setting,
    })
}

/// What must be said of one column.
pub(super) fn caveats_of(tally: &Tally, criterion: &Criterion) -> Vec<Caveat> {
    let mut caveats = warnings(tally);
    let head = &tally.series.head;
    // The laboratory's own reference values would pass for points of the instrument.
    if tally.has_limit && names_reference(head) && !criterion.disregards(head) {
        caveats.push(Caveat {
            kind: Kind::Contradiction,
            ..warning(
                tally.series.sheet.clone(),
                messages::reference_as_reading(quoted(head)),
            )
        });
    }
    caveats
}

/// Those about the limits and the reference values.
fn warnings(tally: &Tally) -> Vec<Caveat> {
    let (sheet, property) = (&tally.series.sheet, tally.series.property);
    let weak = (tally.weak_references > 0)
        .then(|| messages::weak_reference(property, tally.weak_references));
    let unrated = (tally.unrated_references > 0)
        .then(|| messages::unrated_reference(property, tally.unrated_references));
    let without_limit = tally.skipped_for(Reason::NoLimit);
    let unread = (without_limit > 0).then(|| messages::unread_limits(property, without_limit));
    let all = unread
        .into_iter()
        .chain(weak)
        .chain(unrated)
        .chain(partial_budgets(tally));
    all.map(|message| warning(sheet.clone(), message)).collect()
}

/// A U(t) or U(p) that is written once may have been meant for the rows below.
fn partial_budgets(tally: &Tally) -> impl Iterator<Item = Message> {
    let judged = tally.agreeing + tally.disagreeing;
    let matters = tally.has_limit || tally.disagreeing > 0;
    let counts = Property::ARGUMENTS
        .into_iter()
        .zip(tally.with_argument_uncertainties);
    counts
        .filter(move |(_, count)| matters && (1..judged).contains(count))
        .map(move |(argument, count)| {
            messages::partial_budget(tally.series.property, argument, judged - count)
        })
}

fn warning(sheet: Option<String>, message: Message) -> Caveat {
    Caveat {
        kind: Kind::Warning,
        sheet,
        message,
        setting: None,
    }
}
