//! One table, ready for its rows.

use super::bands::Conditions;
use super::context::Context;
use super::panels::{self, Panel};
use super::stack::{HeadedColumn, Heading};
use super::{columns, uncertainties};
use crate::input::data::cells::{Numeral, Row};
use crate::input::data::heads::{Meaning, Quantity, Scale};
use crate::input::data::request::is_column;
use crate::input::data::{Reason, Series, Wanted, messages};
use crate::quantity::{Dimension, Property, Unit};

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
    /// The last number, and the last line for which it holds if it is merged down.
    pub last: Option<(Numeral, u32)>,
    /// The most decimals and significant digits of its cells under the format General.
    pub resolution: [i32; 2],
    /// Its entry in the ledger, if it is left out.
    pub ledger_entry: Option<usize>,
}

impl Table {
    pub(super) fn new(mut heading: Heading, context: &mut Context<'_>) -> Self {
        columns::settle(&mut heading, context);
        let is_about_states = heading
            .columns
            .iter()
            .any(|column| column.head.property().is_some() || column.head.unit.is_some());
        let panels = panels::divide(&heading, context);
        let owners = uncertainties::attribute(&mut heading.columns, &panels);
        if is_about_states {
            columns::refuse_doubts(&heading, context);
            refuse_flags_beside_columns(&heading, context);
            columns::announce(&heading, context);
            if context.account.title.is_none() {
                context.account.title = heading.titles.first().cloned();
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
            .zip(owners)
            .map(|(heading, uncertainty)| Column {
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
                last: None,
                resolution: [i32::MIN; 2],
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

    fn holds_numbers(&self, index: u32) -> bool {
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

    /// Whether the table fixes its states, now that its first band is known. If not, says what it lacks.
    pub(super) fn require_arguments(&mut self, conditions: &Conditions, context: &mut Context<'_>) {
        let missing: Vec<Property> = Property::ARGUMENTS
            .into_iter()
            .filter(|property| !self.gives(*property, conditions, context))
            .collect();
        let one_will_do = self.needs_only_one_argument(conditions, context.request.wanted);
        if missing.len() <= usize::from(one_will_do) {
            context.table_count += 1;
            for flag in &context.request.constants {
                context.remark(messages::in_every_row(
                    flag.property,
                    flag.number.value,
                    flag.unit,
                ));
            }
            return;
        }
        self.reason_to_leave = Some(Reason::NoArgument);
        for property in missing {
            let hint = self.hint_for(property, context.request.wanted);
            let problem = if property == Property::Temperature {
                messages::no_temperature(hint)
            } else {
                messages::no_pressure(hint)
            };
            context.lacks.push(context.located(self.line, problem));
        }
    }

    /// In a column, a head, a band or a flag.
    fn gives(&self, property: Property, conditions: &Conditions, context: &Context<'_>) -> bool {
        let mut heads = self.columns.iter().map(|column| &column.heading.head);
        let in_head = heads.any(|head| {
            head.property() == Some(property)
                || head
                    .conditions
                    .iter()
                    .any(|given| given.property == property)
        });
        in_head
            || conditions
                .at(property, 0, &context.request.constants)
                .is_some()
    }

    fn needs_only_one_argument(&self, conditions: &Conditions, wanted: Wanted) -> bool {
        let replaces_one = |column: &Column| match column.heading.head.meaning {
            Meaning::Phase => true,
            Meaning::Value(own) if wanted == Wanted::States => !own.property.is_argument(),
            Meaning::Value(own) => {
                own.property.is_saturation_only()
                    || matches!(
                        own.property,
                        Property::Quality | Property::SecondVirialCoefficient
                    )
            }
            _ => false,
        };
        conditions.at(Property::Density, 0, &[]).is_some()
            || self.panels.iter().any(|panel| panel.is_saturation)
            || self.columns.iter().any(replaces_one)
    }

    /// No value is suggested: a user would type it back, and get a wrong verdict.
    fn hint_for(&self, property: Property, wanted: Wanted) -> crate::message::Message {
        let is_candidate = |column: &&HeadedColumn| {
            matches!(column.head.meaning, Meaning::Unnamed)
                && column
                    .head
                    .unit
                    .is_some_and(|unit| unit.dimension == property.dimension())
        };
        let (example, flag) = if property == Property::Temperature {
            ("t, °C", "temperature")
        } else {
            ("p, kPa", "pressure")
        };
        match self
            .columns
            .iter()
            .map(|column| &column.heading)
            .find(is_candidate)
        {
            Some(column) => messages::maybe_this_column(&column.text, column.index + 1, property),
            None if wanted == Wanted::Values => messages::head_or_flag(example, flag),
            None => messages::head_a_column(example),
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

fn refuse_flags_beside_columns(heading: &Heading, context: &mut Context<'_>) {
    for flag in &context.request.constants {
        let is_rival = |column: &&HeadedColumn| {
            column
                .head
                .quantity()
                .is_some_and(|own| own.property == flag.property && own.phase.is_none())
        };
        if let Some(column) = heading.columns.iter().find(is_rival) {
            context.report(
                heading.line,
                messages::flag_and_column(flag.property, &column.text),
            );
        }
    }
}

fn filters(heading: &Heading, context: &mut Context<'_>) -> Vec<(u32, String)> {
    let mut filters = Vec::new();
    for (word, text) in &context.request.filters {
        if let Some(column) = heading
            .columns
            .iter()
            .find(|column| is_column(word, column.index, &column.text))
        {
            context.used_words.insert(word.clone());
            filters.push((column.index, text.clone()));
        }
    }
    filters
}
