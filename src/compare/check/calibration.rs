//! What a calibration must say beside its verdicts: a reference that is too uncertain, and limits or
//! errors that the table states and the check could not apply.

use super::caveat::{Caveat, Caveats, Kind, Setting, TableColumn};
use super::{Criterion, Tally, messages};
use crate::compare::protocol::quoted;
use crate::input::data::{FileSummary, Outline, Reason, Role, mentions_limit};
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
                _ => {}
            }
        }
    }

    pub(super) fn add_lines(&mut self, lines: &[String], outline: &Outline) {
        let states_limit = |line: &&String| line.contains(char::is_numeric) && mentions_limit(line);
        let has_column = || {
            outline
                .columns
                .iter()
                .any(|field| field.role == Role::Limit)
        };
        for line in lines.iter().filter(states_limit) {
            if self.lines.len() < MOST_KEPT && !has_column() {
                self.lines.push((outline.sheet.clone(), line.clone()));
            }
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
        if criterion.limits.0.is_empty() && criterion.tolerances.0.is_empty() {
            for (sheet, line) in self
                .lines
                .into_iter()
                .filter(|(_, line)| !criterion.disregards(line))
            {
                caveats.add(warning(sheet, messages::limit_in_words(quoted(&line))));
            }
        }
        for (column, argument) in self.errors.into_iter().filter(|_| !criterion.is_digits) {
            caveats.add_all(uncounted_error(column, argument, tallies, file_summary));
        }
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

/// The warnings about the limits and the reference values of one column.
pub(super) fn warnings(tally: &Tally) -> Vec<Caveat> {
    let (sheet, property) = (&tally.series.sheet, tally.series.property);
    let weak = (tally.weak_references > 0)
        .then(|| messages::weak_reference(property, tally.weak_references));
    let unrated = (tally.unrated_references > 0)
        .then(|| messages::unrated_reference(property, tally.unrated_references));
    let without_limit = tally.skipped_for(Reason::NoLimit);
    let unread = (without_limit > 0).then(|| messages::unread_limits(property, without_limit));
    let all = unread.into_iter().chain(weak).chain(unrated);
    all.map(|message| warning(sheet.clone(), message)).collect()
}

fn warning(sheet: Option<String>, message: Message) -> Caveat {
    Caveat {
        kind: Kind::Warning,
        sheet,
        message,
        setting: None,
    }
}
