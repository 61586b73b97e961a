//! What every layout comes down to: a flat list of values, each with its state.

use std::sync::Arc;

use super::cells::Address;
use super::heads::Statistic;
use super::ledger::{Fate, Reason};
use crate::error::Result;
use crate::input::Number;
use crate::quantity::{Phase, Property, Unit};
use crate::state::{Inputs, Pair};

/// Takes what the reader finds, in the order of the file.
pub(crate) trait Sink {
    /// Is asked before each window of rows. An error stops the reading.
    fn go_on(&self) -> Result<()> {
        Ok(())
    }

    /// Announces the series that has the next index, counted from 0.
    fn series(&mut self, _series: Series) {}

    /// Announces the table whose rows follow.
    fn table(&mut self, _outline: Outline) {}

    /// Lines of words above or among the rows of that table.
    fn titles(&mut self, _lines: &[String]) {}

    /// Those under the last table of a sheet, and the conditions that they state.
    fn footnotes(&mut self, _lines: &[String], _conditions: &[Stated]) {}

    fn entry(&mut self, _entry: &Entry<'_>) -> Result<()> {
        Ok(())
    }

    /// The state of a row, when only states are wanted.
    fn state(&mut self, _sheet: Option<&str>, _line: u32, _written: WrittenInputs) {}
}

#[derive(Clone, Default)]
pub(crate) struct Outline {
    pub sheet: Option<String>,
    /// From left to right.
    pub columns: Vec<Field>,
}

/// One column of a table.
#[derive(Clone)]
pub(crate) struct Field {
    /// Counted from 0.
    pub index: u32,
    pub head: String,
    /// The unit of a property, if the head has one.
    pub unit: Option<&'static Unit>,
    /// Whether the head has a unit that is no property's.
    pub has_other_unit: bool,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Quantity {
        series: usize,
        property: Property,
        phase: Option<Phase>,
        /// Whether only a letter or two name it, so that the size of its values must bear it out.
        is_tentative: bool,
    },
    /// A concentration.
    Share,
    Phase,
    /// The limit of permissible error of this property's values.
    Limit(Property),
    /// A limit that cannot be told to be of any one property.
    StrayLimit,
    /// An error of T or p that does not enter the budget of its row.
    UncountedError(Property),
    /// Left out by the user.
    Ignored,
    Other,
}

impl Field {
    /// Its series, its property, and the phase that its head names.
    pub(crate) fn quantity(&self) -> Option<(usize, Property, Option<Phase>)> {
        match self.role {
            Role::Quantity {
                series,
                property,
                phase,
                ..
            } => Some((series, property, phase)),
            _ => None,
        }
    }

    pub(crate) fn property(&self) -> Option<Property> {
        self.quantity().map(|(_, property, _)| property)
    }
}

impl Outline {
    pub(crate) fn place_of(&self, index: u32) -> Option<usize> {
        self.columns
            .binary_search_by_key(&index, |field| field.index)
            .ok()
    }

    pub(crate) fn field(&self, index: u32) -> Option<&Field> {
        self.place_of(index).map(|place| &self.columns[place])
    }
}

/// All that one row of a table holds.
pub(crate) struct Entry<'r> {
    /// The state of the row as a whole.
    pub inputs: WrittenInputs,
    /// What its label says that it is, as «Среднее» does.
    pub statistic: Option<Statistic>,
    pub readings: Vec<Reading>,
    /// Its other cells under the heads of properties. They are listed only for [`Request::is_of_answers`](super::Request).
    pub other_cells: Vec<(Held, Reading)>,
    /// Its other numbers.
    pub asides: Vec<Aside>,
    /// Its words, by their columns.
    pub labels: Vec<(u32, &'r str)>,
    /// The series that have no value here, each with whether its cell is blank, and no dash.
    pub missing: Vec<(usize, bool)>,
    /// What titles and bands say of it.
    pub conditions: &'r [Stated],
}

/// What a cell under the head of a property holds, if that is no value to check.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Held {
    /// A number by which the reader has fixed the state of the row.
    Input,
    /// NaN, an infinity, the error of a formula, or other words.
    NotANumber,
    /// A blank or a dash. Its uncertainty may still be given.
    Nothing,
}

/// A number that is not taken for a value.
#[derive(Clone, Copy)]
pub(crate) struct Aside {
    /// The index of its column.
    pub column: u32,
    pub cell: Address,
    pub number: Number,
    /// A unit that the cell itself has.
    pub unit: Option<&'static Unit>,
    pub is_percent: bool,
    pub fate: Fate,
}

/// A T, p or ρ that words state, and those words.
#[derive(Clone)]
pub(crate) struct Stated {
    pub given: Given,
    /// The whole line, which all its conditions share.
    pub text: Arc<str>,
}

/// The values of one table that have one head.
#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub sheet: Option<String>,
    pub head: String,
    pub property: Property,
    /// The saturated phase that the head names.
    pub side: Option<Phase>,
    pub unit: &'static Unit,
    /// In a table of uncertainties alone, they are the values: whether in percent, or in `unit`.
    pub uncertainty_in_percent: Option<bool>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub series: usize,
    pub cell: Address,
    pub is_hidden: bool,
    pub inputs: WrittenInputs,
    /// In the unit of its series, with the digits that a person sees.
    pub value: Number,
    /// The same with every digit that the file stores.
    pub stored: f64,
    pub own: Option<OwnUncertainty>,
    pub limit: OwnLimit,
    /// The expanded uncertainties that the row gives its T and its p, in K and MPa; zero for none.
    pub argument_uncertainties: [f64; 2],
}

/// The limit of permissible error that the table gives a value.
#[derive(Clone, Copy, Debug)]
pub(crate) enum OwnLimit {
    /// The table has no such column.
    Unstated,
    /// It has one, but the cell is not a positive number in a known unit.
    Unreadable,
    Stated(OwnUncertainty),
}

/// An input as it is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Given {
    pub property: Property,
    pub number: Number,
    pub unit: &'static Unit,
}

/// What fixes the state of a value, with the unit and the digits of each cell. A cell may be missing:
/// a table of saturation names a phase in place of a quality, and a faulty row names nothing.
pub(crate) type WrittenInputs = Inputs<Option<Given>>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct OwnUncertainty {
    pub number: Number,
    /// None for percent.
    pub unit: Option<&'static Unit>,
    /// Whether it is headed δ, Δ or "error", as deviations are too.
    pub may_be_deviation: bool,
}

impl Given {
    /// The value and half a unit of its last digit, in the base unit. T and p need no molar mass.
    pub(crate) fn argument_in_base(&self) -> (f64, f64) {
        let half_digit = self.number.half_digit() * self.unit.size(1.0);
        (self.unit.to_base(self.number.value, 1.0), half_digit)
    }
}

impl WrittenInputs {
    pub(crate) const NONE: Self = Pair::TemperaturePressure.with([None; 2]);

    /// Two inputs in either order, and the phase that the table names.
    pub(crate) fn of_pair([one, other]: [Given; 2], phase: Option<Phase>) -> Self {
        Self::new((one.property, Some(one)), (other.property, Some(other)))
            .map_or(Self::NONE, |inputs| Self { phase, ..inputs })
    }

    /// T, p and a measure, in any order. `usual_pressure` stands for a p that is not among them.
    pub(crate) fn with_measure(given: &[Given], usual_pressure: Option<f64>) -> Self {
        let find = |is_it: &dyn Fn(Property) -> bool| {
            given.iter().copied().find(|own| is_it(own.property))
        };
        let usual = usual_pressure.map(|value| Given {
            property: Property::Pressure,
            number: Number::shortest(value),
            unit: Unit::base(Property::Pressure.dimension()),
        });
        let (t, p) = (
            find(&|own| own == Property::Temperature),
            find(&|own| own == Property::Pressure).or(usual),
        );
        match (t, p, find(&|own| !own.is_argument())) {
            (Some(_), Some(_), Some(measure)) => Self {
                composition: Some((measure.property, Some(measure))),
                ..Pair::TemperaturePressure.with([t, p])
            },
            _ => Self::NONE,
        }
    }

    /// T or p in a table of saturation, and the saturated phase if the table says which.
    pub(crate) fn on_line(argument: Given, phase: Option<Phase>) -> Self {
        let inputs = Pair::on_line(argument.property).with([Some(argument), None]);
        Self { phase, ..inputs }
    }

    /// The same state as this saturated phase.
    pub(crate) fn on_side(self, side: Phase) -> Self {
        let phase = self.values[0].map(|_| side);
        Self { phase, ..self }
    }

    pub(crate) fn given(&self) -> impl Iterator<Item = &Given> {
        let measure = self.composition.iter().map(|(_, given)| given);
        self.values.iter().chain(measure).flatten()
    }

    pub(crate) fn given_mut(&mut self) -> impl Iterator<Item = &mut Given> {
        let measure = self.composition.iter_mut().map(|(_, given)| given);
        self.values.iter_mut().chain(measure).flatten()
    }

    pub(crate) fn input(&self, property: Property) -> Option<Given> {
        self.given()
            .copied()
            .find(|given| given.property == property)
    }

    pub(crate) fn is_pair(&self) -> bool {
        self.values[1].is_some()
    }

    /// Whether it is a point of the saturation line that does not say which phase is meant.
    pub(crate) fn lacks_phase(&self) -> bool {
        matches!((self.values, self.phase), ([Some(_), None], None))
    }

    /// The numbers that the evaluator takes, or why these fix no state.
    pub(crate) fn in_base_units(&self, molar_mass: f64) -> Result<Inputs, Reason> {
        let in_base = |given: Given| given.unit.to_base(given.number.value, molar_mass);
        match (self.values, self.phase) {
            ([Some(first), Some(second)], phase) => {
                let mut inputs = self.pair.with([first, second].map(in_base));
                if let Some((measure, Some(given))) = self.composition {
                    inputs.composition = Some((measure, in_base(given)));
                }
                let rounding = [first, second].map(|given| given.argument_in_base().1);
                Ok(phase.map_or(inputs, |phase| inputs.in_phase(phase, rounding)))
            }
            ([Some(one), None], Some(side)) => {
                Ok(Inputs::saturated(one.property, in_base(one), side))
            }
            ([Some(_), None], None) => Err(Reason::NoPhase),
            _ => Err(Reason::NoArgument),
        }
    }
}
