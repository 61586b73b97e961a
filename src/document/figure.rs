//! A number with the digits in which every format shows it.

use super::{Face, Rich, Script};
use crate::quantity::decimal;

/// A template's rule for the digits of a property.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Digits {
    Decimals(i32),
    Significant(i32),
    /// Significant digits, as 0,11017·10⁻⁵.
    Scientific(i32),
    /// A round figure as its source writes it, and any other to two digits; with at least so many decimals.
    AsStated(i32),
}

impl Digits {
    /// The rule that keeps the resolution in a unit of `size` base units.
    pub(crate) fn in_unit(self, size: f64) -> Self {
        match self {
            Self::Decimals(decimals) => {
                Self::Decimals((decimals - decimal::order(decimal::tidy(1.0 / size))).max(0))
            }
            other => other,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Notation {
    Fixed {
        decimals: i32,
    },
    /// 0,ddd·10ⁿ
    Power {
        digits: i32,
        exponent: i32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Figure {
    /// Finite, and at full precision.
    pub value: f64,
    pub notation: Notation,
}

impl Figure {
    pub(crate) fn new(value: f64, digits: Digits) -> Self {
        let fixed = |decimals: i32| Self {
            value,
            notation: Notation::Fixed {
                decimals: decimals.max(0),
            },
        };
        let order = |count| decimal::order(decimal::round_significant(value, count));
        let power = |digits| Self {
            value,
            notation: Notation::Power {
                digits,
                exponent: order(digits) + 1,
            },
        };
        match digits {
            Digits::Decimals(_) if value.abs() >= 1e9 => power(5),
            Digits::Decimals(decimals)
                if value.abs() >= 1.0 || value == 0.0 || decimal::round(value, decimals) != 0.0 =>
            {
                fixed(decimals)
            }
            // A nonzero figure never prints as zero.
            Digits::Decimals(decimals) if -order(1) <= decimals + 3 => fixed(-order(1)),
            Digits::Decimals(_) => power(2),
            Digits::Significant(count) | Digits::Scientific(count) if value == 0.0 => {
                fixed(count - 1)
            }
            Digits::Significant(count) => match order(count) {
                order @ -4..=7 => fixed(count - 1 - order),
                _ => power(count),
            },
            Digits::Scientific(count) if order(count) == -1 => fixed(count),
            Digits::Scientific(count) => power(count),
            Digits::AsStated(least) => {
                let is_round =
                    decimal::round_significant(value, 3) == decimal::round_significant(value, 9);
                let decimals = if is_round {
                    decimal::decimals(decimal::round_significant(value, 3))
                } else {
                    1 - order(2)
                };
                fixed(decimals.max(least))
            }
        }
    }

    /// A number that is never rounded away, such as an argument.
    pub(crate) fn whole(value: f64, least_decimals: i32) -> Self {
        let decimals = decimal::decimals(value);
        if value != 0.0 && !(1e-6..1e15).contains(&value.abs()) {
            return Self::new(
                value,
                Digits::Scientific((decimals + decimal::order(value) + 1).min(15)),
            );
        }
        Self {
            value,
            notation: Notation::Fixed {
                decimals: decimals.max(least_decimals),
            },
        }
    }

    /// The number as shown.
    pub(crate) fn rounded(self) -> f64 {
        decimal::round(self.value, self.decimals())
    }

    /// Its last digit is worth ten to minus this.
    pub(crate) fn decimals(self) -> i32 {
        match self.notation {
            Notation::Fixed { decimals } => decimals,
            Notation::Power { digits, exponent } => digits - exponent,
        }
    }

    /// How many digits stand before the decimal sign.
    pub(crate) fn whole_digits(self) -> i32 {
        match self.notation {
            Notation::Fixed { .. } => decimal::order(self.rounded()).max(0) + 1,
            Notation::Power { .. } => 1,
        }
    }

    /// What stands before the decimal sign, and the rest.
    pub(crate) fn parts(self, decimal_sign: char) -> (Rich, Rich) {
        let (shown, shift) = match self.notation {
            Notation::Fixed { decimals } => (decimals as usize, decimals),
            Notation::Power { digits, exponent } => (digits as usize, digits - exponent),
        };
        let digits = format!(
            "{:0>width$}",
            decimal::digit_string(self.value, shift),
            width = shown + 1
        );
        let (whole, fraction) = digits.split_at(digits.len() - shown);
        let mut tail = if shown == 0 {
            Rich::default()
        } else {
            format!("{decimal_sign}{fraction}").into()
        };
        if let Notation::Power { exponent, .. } = self.notation {
            tail = tail + "·10";
            tail.extend(
                exponent
                    .to_string()
                    .replace('-', "−")
                    .chars()
                    .map(|c| (c, Face::Regular, Script::Exponent)),
            );
        }
        (
            Rich::from(if self.value < 0.0 { "−" } else { "" }) + whole,
            tail,
        )
    }

    pub(crate) fn rich(self, decimal_sign: char) -> Rich {
        let (whole, tail) = self.parts(decimal_sign);
        whole + tail
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(value: f64, digits: Digits) -> String {
        Figure::new(value, digits).rich(',').text()
    }

    #[test]
    fn digits_are_those_of_the_standard() {
        assert_eq!(shown(1.101_68e-6, Digits::Scientific(5)), "0,11017·10−5");
        assert_eq!(shown(0.523_681, Digits::Scientific(5)), "0,52368");
        assert_eq!(shown(1.849_92, Digits::Scientific(5)), "0,18499·101");
        assert_eq!(shown(0.099_999_9, Digits::Scientific(5)), "0,10000");
        assert_eq!(shown(99.999_9, Digits::Significant(5)), "100,00");
        assert_eq!(shown(-12.25, Digits::Decimals(1)), "−12,3");
    }

    #[test]
    fn a_stated_uncertainty_keeps_its_own_digits() {
        let figures = [0.1, 0.0025, 2.0, 2.25, 0.827_31, 1.003]
            .map(|value| shown(value, Digits::AsStated(0)));
        assert_eq!(figures, ["0,1", "0,0025", "2", "2,25", "0,83", "1,0"]);
    }

    #[test]
    fn nothing_is_rounded_away() {
        assert_eq!(shown(0.004, Digits::Decimals(1)), "0,004");
        assert_eq!(shown(-3.2e-9, Digits::Decimals(1)), "−0,32·10−8");
        assert_eq!(Figure::whole(0.101_325, 1).rich(',').text(), "0,101325");
        assert_eq!(Figure::whole(5.0, 1).rich(',').text(), "5,0");
        assert_eq!(Figure::whole(1.25e-9, 1).rich(',').text(), "0,125·10−8");
    }

    #[test]
    fn other_units_keep_the_resolution() {
        let decimals = |size| Digits::Decimals(2).in_unit(size);
        assert_eq!(
            [1.0, 1e3, 1e-3, 46.0, 0.1].map(decimals),
            [2, 5, 0, 4, 1].map(Digits::Decimals)
        );
    }
}
