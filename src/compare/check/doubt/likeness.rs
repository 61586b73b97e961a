//! A column that follows a property of its rows' states was not harmless.

use crate::compare::check::allowance::GROSS_SHARE;
use crate::input::Number;
use crate::input::data::{Address, Aside, Fate, Field, Outline, Role};
use crate::quantity::{Dimension, Phase, Property, Unit};
use crate::state::State;
use crate::table::{Measure, Presenter};

/// A number in a property's own unit is like it from half of it to half as much again.
const WIDE_SHARE: f64 = 0.5;
/// A number with no unit is tried against many, so it must be within this share of one.
const CLOSE_SHARE: f64 = 3e-3;
/// The same for one in degrees or in units of pressure: a barometer's 998 hPa is close to water's density.
const EXACT_SHARE: f64 = 2e-4;
/// For a column that is in doubt already, the stated uncertainty widens that up to this share.
const WIDEST_CLOSE_SHARE: f64 = 3e-2;
/// With fewer significant digits, a number is close to something by chance.
const LEAST_DIGITS: i32 = 3;

pub(super) fn has_digits(number: Number) -> bool {
    number.significant_digits() >= LEAST_DIGITS
}

/// A property in a unit, which a column may be.
pub(super) struct Likeness {
    pub measure: Measure,
    /// The saturated phase of the last state that a number was like.
    pub phase: Option<Phase>,
    /// The share of the property within which a number is like it, even if it is not close.
    reach: f64,
    alike: usize,
    close: usize,
}

/// The numbers of one column that met one fate.
pub(super) struct Watch {
    count: usize,
    first_cells: Vec<Address>,
    kept_cells: usize,
    /// Whether they make the check incomplete already, so that only a hint is at stake.
    is_in_doubt: bool,
    closeness: f64,
    likenesses: Vec<Likeness>,
    /// How many are the row's own T or p over again.
    restating: usize,
    last: Option<f64>,
    /// Whether they do anything but count up or stay the same.
    is_irregular: bool,
}

/// The properties that the table has columns of, each with its unit.
fn values_of(outline: &Outline) -> Vec<(Property, &'static Unit)> {
    let mut all = Vec::new();
    for field in &outline.columns {
        if let Some(property) = field.property().filter(|property| !property.is_argument()) {
            let own = (
                property,
                field.unit.unwrap_or(Unit::base(property.dimension())),
            );
            all.extend((!all.contains(&own)).then_some(own));
        }
    }
    all
}

/// What laboratories measure, in every unit that is offered.
fn usual_values() -> impl Iterator<Item = (Property, &'static Unit)> {
    let properties = Property::STANDARD
        .into_iter()
        .chain([Property::KinematicViscosity, Property::SpecificVolume]);
    properties.flat_map(|property| Unit::of(property.dimension()).map(move |unit| (property, unit)))
}

impl Watch {
    /// `aside` is the first number of the column.
    pub(super) fn new(
        aside: &Aside,
        field: &Field,
        outline: &Outline,
        presenter: Presenter<'_>,
        kept_cells: usize,
    ) -> Self {
        let written = field.unit.or(aside.unit);
        let is_of_weather = written.is_some_and(|unit| {
            matches!(unit.dimension, Dimension::Temperature | Dimension::Pressure)
        });
        let unit = written.filter(|unit| unit.dimension != Dimension::One && !is_of_weather);
        let has_other_unit = field.has_other_unit || is_of_weather;
        let is_uncertainty = aside.fate == Fate::Uncertainty;
        let with_reach = |reach: f64| {
            move |(property, unit)| Likeness {
                measure: presenter.measure_in(unit, property, None),
                phase: None,
                reach,
                alike: 0,
                close: 0,
            }
        };
        let mut likenesses = Vec::new();
        if let Some(unit) = unit {
            // Near the critical point an uncertainty may be half of its value.
            let reach = if is_uncertainty {
                GROSS_SHARE
            } else {
                WIDE_SHARE
            };
            let fitting = Property::all().filter(|own| own.dimension() == unit.dimension);
            likenesses.extend(
                fitting
                    .map(|property| (property, unit))
                    .map(with_reach(reach)),
            );
        } else if !has_other_unit {
            likenesses.extend(values_of(outline).into_iter().map(with_reach(GROSS_SHARE)));
        }
        if unit.is_none() && !(is_uncertainty && has_other_unit) || aside.fate.is_gap() {
            likenesses.extend(usual_values().map(with_reach(0.0)));
        }
        // A concentration is for the second rule to judge.
        likenesses.retain(|_| field.role != Role::Share);
        Self {
            count: 0,
            first_cells: Vec::new(),
            kept_cells,
            is_in_doubt: aside.fate.is_gap(),
            closeness: if is_of_weather {
                EXACT_SHARE
            } else {
                CLOSE_SHARE
            },
            likenesses,
            restating: 0,
            last: None,
            is_irregular: false,
        }
    }

    pub(super) fn try_number(&mut self, aside: &Aside, states: [Option<&State>; 2]) {
        let number = aside.number;
        self.count += 1;
        self.first_cells
            .extend((self.count <= self.kept_cells).then_some(aside.cell));
        if let Some(last) = self.last.replace(number.value) {
            self.is_irregular |= number.value != last && number.value != last + 1.0;
        }
        if self.is_in_doubt {
            self.restating += usize::from(states[0].is_some_and(|state| restates(number, state)));
        }
        let has_digits = has_digits(number);
        for likeness in self
            .likenesses
            .iter_mut()
            .filter(|own| has_digits || own.is_by_unit())
        {
            let Some((share, state)) = likeness.nearest(number, states) else {
                continue;
            };
            let is_within_stated =
                || 100.0 * share <= state.percent_uncertainty(likeness.measure.property);
            let is_close = share <= self.closeness
                || self.is_in_doubt && share <= WIDEST_CLOSE_SHARE && is_within_stated();
            if is_close || share <= likeness.reach {
                likeness.alike += 1;
                likeness.close += usize::from(is_close);
                likeness.phase = Some(state.phase).filter(|phase| phase.is_saturated());
            }
        }
    }

    /// How many numbers were tried, and the first of them.
    pub(super) fn cells(&self) -> (usize, &[Address]) {
        (self.count, &self.first_cells)
    }

    /// As a column of degrees Celsius does beside one of kelvins.
    pub(super) fn restates_an_argument(&self) -> bool {
        self.count > 1 && self.restating == self.count
    }

    /// What half of the numbers or more are like. A mere hint needs a close likeness.
    pub(super) fn take_likeness(&mut self) -> Option<Likeness> {
        let is_counter = self.count > 1 && !self.is_irregular;
        let is_enough = |own: &Likeness| {
            let hits = if self.is_in_doubt {
                own.close
            } else {
                own.alike
            };
            2 * hits >= self.count && (own.is_by_unit() || !is_counter)
        };
        let enough = std::mem::take(&mut self.likenesses)
            .into_iter()
            .filter(is_enough);
        // The first of equals is wanted, and `max_by_key` gives the last.
        enough.rev().max_by_key(|own| (own.close, own.alike))
    }
}

impl Likeness {
    fn is_by_unit(&self) -> bool {
        self.reach == WIDE_SHARE
    }

    /// The state that the number is nearer to, and the share by which it is off.
    fn nearest<'s>(
        &self,
        number: Number,
        states: [Option<&'s State>; 2],
    ) -> Option<(f64, &'s State)> {
        let with_share = |state| {
            (
                (number.value / self.measure.value(state) - 1.0).abs(),
                state,
            )
        };
        let both = states.into_iter().flatten().map(with_share);
        both.min_by(|one, other| one.0.total_cmp(&other.0))
    }
}

/// Whether the number is the T or p of the state, in some unit.
fn restates(number: Number, state: &State) -> bool {
    let slack = number.half_digit().min(CLOSE_SHARE * number.value.abs());
    Property::ARGUMENTS.into_iter().any(|property| {
        let mut units = Unit::of(property.dimension());
        units.any(|unit| (unit.express(state.get(property), 1.0) - number.value).abs() <= slack)
    })
}
