//! What the caller needs from a file, and what the user has settled about it.

use super::Given;
use super::cells::{Address, Sheets};
use super::heads::{self, Head, Meaning};
use super::ledger::NAMED_CELLS;
use super::messages;
use super::view::VIEWED_COLUMNS;
use crate::error::Problem;
use crate::input::parse_unit;
use crate::quantity::{Phase, Property, Unit, UnitSystem, fold};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Wanted {
    /// A reading for each value.
    #[default]
    Values,
    /// Only the state of each row.
    States,
}

#[derive(Clone, Default)]
pub(crate) struct Request {
    pub wanted: Wanted,
    /// The units of a head that names none.
    pub units: UnitSystem,
    pub sheets: Sheets,
    /// The properties of a composition that the fluid has. For a pure one, such a column is only a concentration.
    pub shares: Vec<Property>,
    /// What may fix the state of a solution beside T and p. Empty for a pure fluid.
    pub measures: Vec<Property>,
    /// Those that have a limit of error, and so are judged if any other column can fix the state.
    pub limited: Vec<Property>,
    /// What stands for a pressure that a table does not give.
    pub usual_pressure: Option<f64>,
    /// Whether the fluid is air, so that a column about the air is no remark on the weather.
    pub is_of_air: bool,
    /// The T, p or composition of every row, for a table that does not give it.
    pub constants: Vec<Given>,
    /// The properties whose flag is ignored in a table whose title states them.
    pub yielding: Vec<Property>,
    /// The phase of every row that names none.
    pub phase: Option<Phase>,
    /// Columns to pass over.
    pub ignored: Vec<String>,
    /// Columns whose heads are replaced.
    pub columns: Vec<(String, Naming)>,
    /// The property of values whose heads name none.
    pub property: Option<Naming>,
    /// Only rows with this text in this column are read.
    pub filters: Vec<(String, String)>,
    /// How many rows of each sheet are kept to be shown.
    pub viewed_rows: usize,
    /// The only rows of heads that a table may have, as [`FileSummary::heads`](super::FileSummary) has them.
    pub expected_heads: Option<Vec<Vec<String>>>,
    /// Whether the caller has asked questions, and finds for itself which state each row answers.
    pub is_of_answers: bool,
    /// Whether the caller tests the size of values under tentative heads.
    pub tests_sizes: bool,
    /// The sheets and heads that have failed that test.
    pub misfits: Vec<(Option<String>, String, Misfit)>,
}

impl Request {
    /// The composition of every row, if the user has given one.
    pub(super) fn measure(&self) -> Option<Given> {
        self.constants
            .iter()
            .copied()
            .find(|own| !own.property.is_argument())
    }

    /// How many of the cells that met one fate are remembered: enough to mark all that are in view.
    pub(crate) fn kept_cells(&self) -> usize {
        NAMED_CELLS.max(self.viewed_rows.saturating_mul(VIEWED_COLUMNS as usize))
    }
}

/// What a column is whose values are not of the size that its symbol promises.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Misfit {
    Share,
    Scatter,
    Unknown,
}

/// What the user says that a column is: `rho`, `T:°C`, `u_rho:%`, `limit:%`.
#[derive(Clone)]
pub(crate) struct Naming {
    name: String,
    unit: Option<String>,
}

impl Naming {
    pub(crate) fn parse(text: &str) -> Result<Self, Problem> {
        let (name, unit) = match text.split_once(':') {
            Some((name, unit)) => (name.trim(), Some(unit.trim().to_owned())),
            None => (text.trim(), None),
        };
        let naming = Self {
            name: name.to_owned(),
            unit,
        };
        let head = naming.head(&Head::meaning(Meaning::Unnamed), &Request::default());
        // The unit tells which property a letter such as v means.
        if heads::is_phase_head(name)
            || matches!(head.meaning, Meaning::Limit(_))
            || head
                .quantity()
                .is_some_and(|own| !own.property.is_argument())
        {
            return Ok(naming);
        }
        let property = heads::named_property(name).ok_or_else(|| messages::unknown_name(name))?;
        match naming.unit.as_deref() {
            None | Some("%") => Ok(naming),
            Some(unit)
                if heads::unit_with_factor(unit)
                    .is_some_and(|unit| unit.dimension == property.dimension()) =>
            {
                Ok(naming)
            }
            Some(unit) => parse_unit(property.dimension(), unit).map(|_| naming),
        }
    }

    /// The head that this stands for. With no unit of its own, it keeps that of `written`.
    pub(super) fn head(&self, written: &Head, request: &Request) -> Head {
        let kept = written.unit_text.as_deref();
        let mut head = match self.unit.as_deref().or(kept) {
            Some(unit) => heads::read_for(&format!("{}, {unit}", self.name), request),
            None => heads::read_for(&self.name, request),
        };
        if let (None, Some(unit), Some(quantity)) = (&self.unit, written.unit, head.quantity_mut())
        {
            quantity.unit = same_kind(quantity.unit, unit);
        }
        if let Some(quantity) = head.quantity_mut() {
            quantity.is_tentative = false;
        }
        head.conditions = written.conditions.clone();
        head
    }
}

/// The written unit, which may bear a factor, if it is of the same dimension.
fn same_kind(named: &'static Unit, written: &'static Unit) -> &'static Unit {
    if named.dimension == written.dimension {
        written
    } else {
        named
    }
}

/// A column of the sheet that is being read.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub sheet: Option<&'a str>,
    pub index: u32,
    pub head: &'a str,
}

impl Candidate<'_> {
    /// Whether a user's word means this column: its number, or a part of its head.
    pub(super) fn is_meant_by(self, word: &str) -> bool {
        let word = self.without_sheet(word);
        match word.parse::<u32>() {
            Ok(number) => number == self.index + 1,
            Err(_) => fold(self.head).contains(&fold(word)),
        }
    }

    /// Where a mistake would give a column a wrong meaning, a part of its head is not enough.
    pub(super) fn is_named_by(self, word: &str) -> bool {
        let word = self.without_sheet(word);
        word.parse() == Ok(self.index + 1)
            || word == Address::letters(self.index)
            || fold(self.head) == fold(word)
    }

    /// `Sheet!4` is `4` on that sheet. On any other it stays whole, and means no column.
    fn without_sheet(self, word: &str) -> &str {
        let is_own = |name: &str| {
            self.sheet
                .is_some_and(|own| fold(own) == fold(name.trim_matches('\'')))
        };
        let mut marks = word.match_indices('!');
        let own = marks.find(|(at, _)| is_own(&word[..*at]) && !word[at + 1..].trim().is_empty());
        own.map_or(word, |(at, _)| &word[at + 1..]).trim()
    }
}

/// How `--column` and `--ignore` name a column: `4`, or `Sheet!4`.
pub(crate) fn column_flag(sheet: Option<&str>, column: &str) -> String {
    match sheet {
        Some(sheet) => format!("{sheet}!{column}"),
        None => column.to_owned(),
    }
}
