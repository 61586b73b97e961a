//! The digits in which a result is shown. A cell's format is fixed, so rules choose one by its magnitude and its unit.

use super::lists::UnitChoice;
use crate::document::{Digits, Notation};
use crate::quantity::{Phase, Unit, decimal};
use crate::table::Presenter;
use crate::workbook::{Address, Area, Change, Function, Sign, Workbook};

/// The orders of magnitude that are written out, as in a table. Any other takes a power of ten.
const PLAIN_ORDERS: std::ops::RangeInclusive<i32> = -4..=7;
/// Of an uncertainty that is not a standard's own figure: JCGM 100, 7.2.6.
pub(super) const OF_UNCERTAINTY: Digits = Digits::Significant(2);

fn fixed(decimals: i32) -> Notation {
    Notation::Fixed {
        decimals: decimals.max(0),
    }
}

fn power(digits: i32) -> Notation {
    Notation::Power {
        digits,
        exponent: 0,
    }
}

/// Adds the rules for the cells of one column, and returns the format of the cells themselves.
/// `may_be_zero` says that a value which rounds to nothing is shown so, as near the origin of h.
pub(super) fn show(
    book: &mut Workbook,
    area: Area,
    digits: Digits,
    may_be_zero: bool,
) -> Option<Notation> {
    let own = Address {
        row: None,
        ..area.first
    };
    let size = || Function::Abs.of([own.into()]);
    let sheet = book.sheet(own.sheet);
    match digits {
        Digits::Decimals(decimals) => {
            let is_lost = size().binary(Sign::Less, 0.5 * decimal::power_of_ten(-decimals));
            if !may_be_zero {
                sheet.rule(area, is_lost, Change::Digits(power(2)));
            }
            Some(fixed(decimals))
        }
        Digits::AsStated(_) => show(book, area, OF_UNCERTAINTY, may_be_zero),
        Digits::Significant(count) | Digits::Scientific(count) => {
            // What rounds up to a power of ten belongs to the order above.
            let reaches = |order: i32| {
                let least =
                    decimal::power_of_ten(order) * (1.0 - 0.5 * decimal::power_of_ten(-count));
                size().binary(Sign::GreaterOrEqual, decimal::tidy(least))
            };
            sheet.rule(
                area,
                reaches(PLAIN_ORDERS.end() + 1),
                Change::Digits(power(count)),
            );
            for order in PLAIN_ORDERS.rev().filter(|order| *order < count) {
                sheet.rule(
                    area,
                    reaches(order),
                    Change::Digits(fixed(count - 1 - order)),
                );
            }
            sheet.rule(area, size().exceeds(0.0), Change::Digits(power(count)));
            None
        }
    }
}

/// The same for a value whose unit the user chooses. `digits` are those that it has in a unit.
pub(super) fn show_in_chosen_unit(
    book: &mut Workbook,
    presenter: Presenter<'_>,
    area: Area,
    choice: UnitChoice,
    digits: impl Fn(&'static Unit) -> Digits,
) -> Option<Notation> {
    let dimension = choice.property.dimension();
    for unit in Unit::of(dimension).skip(1) {
        if let Digits::Decimals(decimals) = digits(unit) {
            let label = presenter
                .measure_in(unit, choice.property, None)
                .unit_label()
                .flat();
            let is_chosen = Function::Exact.of([choice.cell.into(), label.as_str().into()]);
            book.sheet(area.first.sheet)
                .rule(area, is_chosen, Change::Digits(fixed(decimals)));
        }
    }
    show(book, area, digits(Unit::base(dimension)), true)
}

/// Of a property in a unit. A saturation temperature is computed, and needs its hundredths.
pub(super) fn of_value(
    presenter: Presenter<'_>,
    choice: UnitChoice,
) -> impl Fn(&'static Unit) -> Digits {
    let property = choice.property;
    let side = property.is_argument().then_some(Phase::SaturatedVapour);
    move |unit| presenter.measure_in(unit, property, side).digits
}
