//! The digits in which a record shows a comparison: enough that its verdict can be seen to be right.

use crate::document::{Cell, Digits, Figure};
use crate::quantity::decimal;

/// Of a double that has been through a unit's conversion.
const MOST_SIGNIFICANT: i32 = 14;
/// A smaller number is printed with a power of ten, as in the standards.
const LEAST_PLAIN: f64 = 1e-4;
/// With more zeros than this after the decimal sign, a column of errors is too wide to read.
const MOST_PLAIN_DECIMALS: i32 = 9;

/// The decimals that give a bound or an uncertainty two significant digits.
pub(super) fn for_two_digits(size: f64) -> i32 {
    if size > 0.0 && size.is_finite() {
        1 - decimal::order(decimal::round_significant(size, 2))
    } else {
        0
    }
}

/// The fewest decimals, from `least` up, at which an error that is past its bound is seen to be so.
pub(super) fn telling(error: f64, bound: f64, least: i32) -> i32 {
    let first = least.max(for_two_digits(bound));
    if error.abs() <= bound || !error.is_finite() || !bound.is_finite() {
        return first;
    }
    let is_seen =
        |decimals: &i32| decimal::round(error.abs(), *decimals) > decimal::round(bound, *decimals);
    let last = first.max(MOST_SIGNIFICANT - decimal::order(error));
    (first..last).find(is_seen).unwrap_or(last)
}

/// As [`telling`], where a value is judged by rounding: one just short of halfway must not be printed halfway.
pub(super) fn telling_of_rounding(error: f64, half_digit: f64, least: i32) -> i32 {
    /// A value that is nearer to halfway than this is halfway.
    const MOST_ADDED: i32 = 5;
    let first = telling(error, half_digit, least);
    let is_seen = |decimals: &i32| {
        decimal::round(error.abs(), *decimals) != decimal::round(half_digit, *decimals)
    };
    (first..=first + MOST_ADDED).find(is_seen).unwrap_or(first)
}

/// A value to so many decimals, as far as a double has them. A dash for none.
pub(super) fn value(value: f64, decimals: i32) -> Cell {
    figure(value, decimals, value != 0.0 && value.abs() < LEAST_PLAIN)
}

/// An error, a bound or an uncertainty to so many decimals. A dash for none.
pub(super) fn difference(value: f64, decimals: i32) -> Cell {
    figure(
        value,
        decimals,
        decimals > MOST_PLAIN_DECIMALS && value.abs() < LEAST_PLAIN,
    )
}

fn figure(value: f64, decimals: i32, has_power: bool) -> Cell {
    if !value.is_finite() {
        return None.into();
    }
    let decimals = decimals.min(MOST_SIGNIFICANT - 1 - decimal::order(value));
    // Adding zero drops the sign of an error that rounds to nothing.
    let rounded = decimal::round(value, decimals) + 0.0;
    let digits = match has_power {
        true if rounded == 0.0 => Digits::Decimals(0),
        true => Digits::Scientific(decimal::order(rounded) + 1 + decimals),
        false => Digits::Decimals(decimals),
    };
    Figure::new(rounded, digits).into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_value_just_short_of_halfway_is_not_printed_halfway() {
        assert_eq!(telling_of_rounding(0.004_997, 0.005, 4), 6);
        assert_eq!(telling_of_rounding(0.003, 0.005, 4), 4);
    }

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn the_printed_error_is_past_the_printed_bound_just_when_the_true_one_is(
            bound in 1.0..10.0_f64, power in -12..4_i32, closeness in -11..0_i32, side in -9.0..9.0_f64,
        ) {
            let bound = bound * decimal::power_of_ten(power);
            let error = bound * (1.0 + side * decimal::power_of_ten(closeness));
            let decimals = telling(error, bound, 3);
            let [shown_error, shown_bound] = [error, bound].map(|own| difference(own, decimals).figure().unwrap().rounded());
            prop_assert_eq!(shown_error > shown_bound, error > bound);
        }
    }
}
