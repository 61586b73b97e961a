//! One table, ready for its rows.

use super::context::Context;
use super::heading::{HeadedColumn, Heading};
use super::panels::{self, Panel};
use super::{columns, limits, uncertainties};
use crate::input::data::cells::{Numeral, Row};
use crate::input::data::heads::{self, Meaning, Quantity, Scale};
use crate::input::data::{Field, Outline, Reason, Role, Series};
use crate::quantity::{Dimension, Unit};

pub(super) struct Table {
    pub line: u32,
    pub columns: Vec<Column>,
    pub panels: Vec<Panel>,
    /// The column and the text of each `--where`.
    pub filters: Vec<(u32, String)>,
    /// Whether a row of uncertainties stands under each row; none until rows have shown it.
    pub has_rows_beneath: Option<bool>,
    /// Set if nothing in it can be read.
    pub reason_to_leave: Option<Reason>,
    pub is_announced: bool,
    pub has_decimal_points: bool,
    /// The first number that is written as 1,260.
    pub thousands: Option<crate::input::data::Address>,
}

pub(super) struct Column {
    pub heading: HeadedColumn,
    /// For a column whose cells may be judged.
    pub series: Option<(usize, Quantity)>,
    /// The place of the column that holds its uncertainties.
    pub uncertainty: Option<usize>,
    /// The place of the column that holds its limits of permissible error.
    pub limit: Option<usize>,
    /// The last number, and the last line for which it holds if it is merged down.
    pub last: Option<(Numeral, u32)>,
    /// Its entry in the ledger, if it is left out.
    pub ledger_entry: Option<usize>,
}

impl Table {
    /// `rows` are the first under the heads.
    pub(super) fn new(mut heading: Heading, rows: &[Row], context: &mut Context<'_>) -> Self {
        columns::settle(&mut heading, rows, context);
        let is_about_states = heading
            .columns
            .iter()
            .any(|column| column.head.property().is_some() || column.head.unit.is_some());
        let mut panels = panels::divide(&heading, context);
        let owners = uncertainties::attribute(&mut heading.columns, &panels);
        let limits = limits::attribute(&mut heading.columns, &panels);
        for panel in &mut panels {
            panel.measure =
                panels::choose_measure(panel, &heading.columns, &limits, context.request);
        }
        if is_about_states {
            columns::refuse_doubts(&heading, context);
            columns::record_heads(&heading, context);
            columns::announce(&heading, context);
            if context.file_summary.title.is_none() {
                context.file_summary.title = heading.titles.first().cloned();
            }
        }
        let (line, filters) = (heading.line, filters(&heading, context));
        let has_values = heading.columns.iter().any(|column| {
            column
                .head
                .quantity()
                .is_some_and(|own| !own.property.is_argument() || own.phase.is_some())
        });
        let has_heads_beneath = heading.columns.iter().any(|column| column.under.is_some());
        let columns = heading
            .columns
            .into_iter()
            .zip(owners.into_iter().zip(limits))
            .map(|(heading, (uncertainty, limit))| Column {
                series: judged_quantity(&heading, has_values).map(|(quantity, series)| {
                    let series = Series {
                        sheet: context.sheet.clone(),
                        head: heading.text.clone(),
                        ..series
                    };
                    (context.series(line, series), quantity)
                }),
                heading,
                uncertainty,
                limit,
                last: None,
                ledger_entry: None,
            });
        Self {
            columns: columns.collect(),
            line,
            panels,
            filters,
            has_rows_beneath: has_heads_beneath.then_some(true),
            reason_to_leave: (!is_about_states).then_some(Reason::BesideTable),
            is_announced: false,
            has_decimal_points: false,
            thousands: None,
        }
    }

    /// A blank does not reach back into the band before.
    pub(super) fn begin_band(&mut self) {
        self.columns
            .iter_mut()
            .for_each(|column| column.last = None);
    }

    pub(super) fn place_of(&self, index: u32) -> Option<usize> {
        self.columns
            .binary_search_by_key(&index, |column| column.heading.index)
            .ok()
    }

    pub(super) fn head_of(&self, index: u32) -> &str {
        self.place_of(index)
            .map_or("", |place| &self.columns[place].heading.text)
    }

    pub(super) fn holds_numbers(&self, index: u32) -> bool {
        self.place_of(index)
            .is_some_and(|place| self.columns[place].series.is_some())
    }

    /// Whether the row is plainly one of this table's: it has data, and no words where numbers go.
    pub(super) fn holds(&self, row: &Row) -> bool {
        let mut own = row
            .cells
            .iter()
            .filter(|cell| self.holds_numbers(cell.column))
            .peekable();
        let has_unit = row.cells[0]
            .numeral()
            .is_some_and(|numeral| numeral.unit.is_some());
        let is_lone_quantity = row.cells.len() == 1 && has_unit;
        let has_equation = row.texts().any(|(_, text)| text.ends_with('='));
        own.peek().is_some()
            && own.all(|cell| cell.is_datum())
            && !is_lone_quantity
            && !has_equation
    }

    pub(super) fn count_words_over_numbers(&self, row: &Row) -> usize {
        let is_over_numbers = |column| self.reason_to_leave.is_some() || self.holds_numbers(column);
        row.cells
            .iter()
            .filter(|cell| !cell.is_datum() && is_over_numbers(cell.column))
            .count()
    }

    pub(super) fn is_about_states(&self) -> bool {
        self.reason_to_leave != Some(Reason::BesideTable)
    }

    pub(super) fn outline(&self, context: &Context<'_>) -> Outline {
        Outline {
            sheet: context.sheet.clone(),
            columns: self.columns.iter().map(Column::field).collect(),
        }
    }
}

impl Column {
    fn field(&self) -> Field {
        let HeadedColumn {
            index, text, head, ..
        } = &self.heading;
        let role = match (self.series, head.meaning) {
            (Some((series, own)), _) => Role::Quantity {
                series,
                property: own.property,
                phase: own.phase,
                is_tentative: own.is_tentative,
            },
            (_, Meaning::Share) => Role::Share,
            (_, Meaning::LeftOut(Reason::Ignored)) => Role::Ignored,
            (_, Meaning::Phase) => Role::Phase,
            (_, Meaning::LeftOut(Reason::StrayLimit)) => Role::StrayLimit,
            (_, meaning) => match uncertainties::uncounted_argument(meaning) {
                Some(argument) => Role::UncountedError(argument),
                None => meaning.limited().map_or(Role::Other, Role::Limit),
            },
        };
        let tail = text.rsplit_once([',', '(', '[']);
        Field {
            index: *index,
            head: text.clone(),
            unit: head.unit,
            has_other_unit: tail.is_some_and(|(_, tail)| heads::is_other_unit(tail)),
            role,
        }
    }
}

/// What the cells of a column are compared with. In a table with no values, that is its uncertainties.
fn judged_quantity(column: &HeadedColumn, has_values: bool) -> Option<(Quantity, Series)> {
    let (quantity, uncertainty_in_percent) = match column.head.meaning {
        Meaning::Value(quantity) => (quantity, None),
        Meaning::Uncertainty(own) if !has_values && own.scale != Scale::Unknown => {
            let (property, phase) = own
                .of
                .filter(|(property, phase)| !property.is_argument() || phase.is_some())?;
            let unit = match own.scale {
                Scale::Unit(unit) if unit.dimension == property.dimension() => unit,
                _ => Unit::base(property.dimension()),
            };
            let has_default_unit = property.dimension() != Dimension::One;
            (
                Quantity {
                    property,
                    phase,
                    unit,
                    has_default_unit,
                    is_tentative: false,
                },
                Some(own.scale == Scale::Percent),
            )
        }
        _ => return None,
    };
    let series = Series {
        sheet: None,
        head: String::new(),
        property: quantity.property,
        side: quantity.phase.filter(|phase| phase.is_saturated()),
        unit: quantity.unit,
        uncertainty_in_percent,
    };
    Some((quantity, series))
}

fn filters(heading: &Heading, context: &mut Context<'_>) -> Vec<(u32, String)> {
    let mut filters = Vec::new();
    for (word, text) in &context.request.filters {
        if let Some(column) = heading.columns.iter().find(|column| {
            context
                .candidate(column.index, &column.text)
                .is_meant_by(word)
        }) {
            context.used_words.insert(word.clone());
            filters.push((column.index, text.clone()));
        }
    }
    filters
}
