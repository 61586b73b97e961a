//! Lines that hold for the rows under them: `T = 300 K`, «Давление, кПа | 101,3», «Жидкость».

use std::sync::Arc;

use super::context::Context;
use super::heading::words_of;
use crate::input::data::cells::{Cell, Row};
use crate::input::data::heads::{self, conditions};
use crate::input::data::{Given, Request, Stated, messages};
use crate::quantity::{Phase, Property};

/// The line of what the name of a sheet states.
const SHEET_NAME: u32 = 0;

struct Condition {
    stated: Stated,
    column: u32,
    line: u32,
    /// Whether it stands above the heads, where a flag may overrule it.
    is_title: bool,
    /// Whether rows have been read under it.
    is_used: bool,
}

#[derive(Default)]
pub(super) struct Conditions {
    all: Vec<Condition>,
    /// What a line of one word says of the rows under it.
    pub phase: Option<Phase>,
}

/// The phase that a line of one word names.
pub(super) fn phase_in(row: &Row) -> Option<Phase> {
    match &row.cells[..] {
        [cell] => heads::phase_named(cell.text()?, false),
        _ => None,
    }
}

/// Whether the row states conditions, and nothing else.
pub(super) fn is_band(row: &Row, context: &Context<'_>) -> bool {
    stated_in(row, context).is_some_and(|(_, is_whole)| is_whole)
}

impl Conditions {
    /// With those that its name states, as «20 °C» does.
    pub(super) fn of_sheet(name: &str) -> Self {
        let (mut own, text) = (Self::default(), Arc::from(name));
        for given in conditions::take(name).0 {
            own.add(given, &text, SHEET_NAME, 0);
        }
        own
    }

    /// Takes whatever the row states.
    pub(super) fn take(&mut self, row: &Row, context: &Context<'_>) {
        let Some((found, _)) = stated_in(row, context) else {
            return;
        };
        let text = Arc::from(words_of(row));
        for (column, given) in found {
            self.add(given, &text, row.line, column);
        }
    }

    fn add(&mut self, given: Given, text: &Arc<str>, line: u32, column: u32) {
        self.all
            .retain(|old| old.stated.given.property != given.property || old.line == line);
        self.all.push(Condition {
            stated: Stated {
                given,
                text: Arc::clone(text),
            },
            column,
            line,
            is_title: line == SHEET_NAME,
            is_used: false,
        });
        self.phase = None;
    }

    /// What held for the last table does not hold for the one whose heads are on `line`.
    pub(super) fn begin_table(&mut self, line: u32) {
        self.all
            .retain(|condition| !condition.is_used || condition.line == SHEET_NAME);
        self.phase = None;
        for condition in &mut self.all {
            condition.is_title |= condition.line < line;
        }
    }

    /// Says that a title gives the table this property, if one does.
    pub(super) fn announce_title(&self, property: Property, context: &mut Context<'_>) {
        if let Some(condition) = self.nearest(property, 0).filter(|own| own.is_title) {
            let Given { number, unit, .. } = condition.stated.given;
            context.remark(match condition.line {
                SHEET_NAME => messages::from_sheet_name(property, number.value, unit),
                line => messages::from_heading(property, number.value, unit, line),
            });
        }
    }

    /// Those that hold for the rows which are about to be read.
    pub(super) fn in_use(&mut self) -> Vec<Stated> {
        for condition in &mut self.all {
            condition.is_used = true;
        }
        self.all.iter().map(|own| own.stated.clone()).collect()
    }

    /// Those that no row has been read under.
    pub(super) fn unused(&self) -> Vec<Stated> {
        let unused = self.all.iter().filter(|own| !own.is_used);
        unused.map(|own| own.stated.clone()).collect()
    }

    /// Of several in one line, each holds from its own column on.
    fn nearest(&self, property: Property, column: u32) -> Option<&Condition> {
        let mut own = self
            .all
            .iter()
            .filter(|own| own.stated.given.property == property);
        own.clone()
            .rfind(|own| own.column <= column)
            .or_else(|| own.next())
    }

    /// What the file itself states for a column.
    pub(super) fn stated(&self, property: Property, column: u32) -> Option<Given> {
        self.nearest(property, column).map(|own| own.stated.given)
    }

    /// The flag for this property, unless the file's own word holds instead.
    pub(super) fn flag(&self, property: Property, request: &Request) -> Option<Given> {
        let overrules = |own: &Condition| own.is_title && !request.yielding.contains(&property);
        let flag = request
            .constants
            .iter()
            .find(|flag| flag.property == property)?;
        self.nearest(property, 0)
            .is_none_or(overrules)
            .then_some(*flag)
    }
}

/// The conditions of a row with their columns, and whether the row is nothing but them.
fn stated_in(row: &Row, context: &Context<'_>) -> Option<(Vec<(u32, Given)>, bool)> {
    let (mut found, mut is_whole) = (Vec::new(), true);
    let mut cells = &row.cells[..];
    while let Some(cell) = cells.first() {
        if let Some((given, count)) = name_and_number(cells, context) {
            found.push((cell.column, given));
            cells = &cells[count..];
            continue;
        }
        // A number with its unit may be a band alone; beside others it is data.
        if cell.numeral().is_some() && row.cells.len() > 1 {
            return None;
        }
        let (conditions, rest) = conditions::take(&cell.shown());
        let names_value = context
            .head(&rest)
            .property()
            .is_some_and(|property| !property.is_argument());
        // Beside other words, a condition is part of a column's head.
        if row.cells.len() > 1 && (names_value || context.head(&rest).is_argument()) {
            return None;
        }
        is_whole &= !conditions.is_empty() && !names_value && rest.chars().count() < 20;
        found.extend(conditions.into_iter().map(|given| (cell.column, given)));
        cells = &cells[1..];
    }
    (!found.is_empty()).then_some((found, is_whole || row.has_numbers()))
}

/// A condition in two or three cells, and their count: `T =`, `300 K`; or `Pressure`, `101.3`, `kPa`.
fn name_and_number(cells: &[Cell], context: &Context<'_>) -> Option<(Given, usize)> {
    let (name, numeral) = (cells[0].text()?, cells.get(1)?.numeral()?);
    let apart = cells
        .get(2)
        .and_then(Cell::text)
        .filter(|text| heads::is_unit(text));
    let is_equation = name.ends_with('=');
    let name = name.trim_end_matches(['=', ':', ' ']);
    let head = match numeral.unit.map(|unit| unit.symbol()).or(apart) {
        Some(unit) => context.head(&format!("{name}, {unit}")),
        None => context.head(name),
    };
    let quantity = head
        .quantity()
        .filter(|quantity| !quantity.has_default_unit)?;
    let is_condition =
        quantity.property.is_argument() || is_equation && quantity.property == Property::Density;
    let given = Given {
        property: quantity.property,
        number: numeral.number,
        unit: quantity.unit,
    };
    is_condition.then_some((given, 2 + usize::from(apart.is_some())))
}
