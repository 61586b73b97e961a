//! One cell, before its meaning is known.

use std::borrow::Cow;

use super::Address;
use crate::input::data::heads::{is_no_value, without_footnotes, without_primes};
use crate::input::number::{SUPERSCRIPTS, leading_number};
use crate::input::{Number, parse_number};
use crate::quantity::{Phase, Unit, decimal};

#[derive(Clone, Debug)]
pub(in crate::input::data) struct Cell {
    /// Counted from 0. In a table that is read turned, it is the row.
    pub column: u32,
    pub address: Address,
    /// The last row that the cell is merged down to.
    pub last_row: u32,
    pub is_hidden: bool,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub(in crate::input::data) enum Content {
    Number(Numeral),
    Text(String),
    /// A formula whose result the file does not hold.
    Uncalculated,
    /// Excel turns a typed 1.5 into one where the decimal sign is a comma.
    Date,
}

/// A number, and what is written beside it.
#[derive(Clone, Copy, Debug)]
pub(in crate::input::data) struct Numeral {
    /// With every digit that the file stores.
    pub number: Number,
    /// With the digits that a person sees.
    pub shown: Number,
    /// Whether it is written as 1,260, which in a table with decimal points may be 1260.
    pub may_have_thousands: bool,
    pub has_point: bool,
    pub unit: Option<&'static Unit>,
    pub is_percent: bool,
    /// The saturated phase that a prime marks.
    pub side: Option<Phase>,
    /// What follows ±, and whether that is in percent.
    pub plus_minus: Option<(Number, bool)>,
}

impl Numeral {
    pub(in crate::input::data) fn plain(number: Number) -> Self {
        Self {
            number,
            shown: number,
            may_have_thousands: false,
            has_point: false,
            unit: None,
            is_percent: false,
            side: None,
            plus_minus: None,
        }
    }

    /// A workbook's number, which has the trailing zeros that it shows.
    pub(super) fn stored(value: f64, shown: Number) -> Self {
        let mut number = Number::shortest(value);
        number.decimals = number.decimals.max(shown.decimals);
        Self {
            shown,
            ..Self::plain(number)
        }
    }

    /// With what follows the number: primes, signs of footnotes, a unit. None if that is anything else.
    pub(super) fn followed_by(mut self, suffix: &str) -> Option<Self> {
        let (rest, side) = without_primes(suffix);
        self.side = side;
        match without_footnotes(&rest).trim() {
            "" => {}
            // After a fraction, raised digits are no power.
            mark if mark.trim_matches(SUPERSCRIPTS).is_empty() && self.number.decimals > 0 => {}
            mark if is_reference(mark) => {}
            "%" => self.is_percent = true,
            unit if unit.starts_with(|c: char| c.is_alphabetic() || "°℃".contains(c)) => {
                self.unit = Some(Unit::named(unit)?)
            }
            _ => return None,
        }
        Some(self)
    }

    fn parse(text: &str) -> Option<Self> {
        let text = text.strip_prefix('±').unwrap_or(text);
        let mut numeral = match parse_number(text) {
            Some(number) => Self {
                shown: without_noise(number),
                ..Self::plain(number)
            },
            None => Self::with_additions(text)?,
        };
        numeral.has_point = text.contains('.') && numeral.unit.is_none();
        numeral.may_have_thousands = text
            .split_once(',')
            .is_some_and(|(whole, rest)| whole.len() <= 3 && whole != "0" && rest.len() == 3);
        Some(numeral)
    }

    fn with_additions(text: &str) -> Option<Self> {
        if let Some((value, spread)) = text.split_once('±').or_else(|| text.split_once("+/-")) {
            let value = parse_number(value.trim_start_matches('('))?;
            let spread = spread.replacen(')', "", usize::from(text.starts_with('(')));
            let (spread, suffix) = leading_number(spread.trim())?;
            let numeral = Self::plain(value).followed_by(suffix)?;
            return Some(Self {
                plus_minus: Some((spread, numeral.is_percent)),
                is_percent: false,
                ..numeral
            });
        }
        // 789.42(5): the uncertainty in units of the last digit.
        if let Some((value, digits)) = text.strip_suffix(')').and_then(|text| text.split_once('('))
            && let (Some(value), Ok(digits)) = (parse_number(value), digits.parse::<u16>())
        {
            let spread = Number {
                value: f64::from(digits) * 2.0 * value.half_digit(),
                ..value
            };
            return Some(Self {
                plus_minus: Some((spread, false)),
                ..Self::plain(value)
            });
        }
        let (number, suffix) = leading_number(text)?;
        Self::plain(number).followed_by(suffix)
    }
}

/// 789.4200000000001 is how a program prints a computed 789.42.
fn without_noise(number: Number) -> Number {
    const DIGITS_OF_DOUBLE: i32 = 15;
    const LEAST_NOISY_DIGITS: i32 = 5;
    if number.significant_digits() <= DIGITS_OF_DOUBLE {
        return number;
    }
    // Most long numbers are near no short one, and this test is far quicker than the exact one below.
    let short = decimal::round(number.value, number.decimals - LEAST_NOISY_DIGITS);
    if (short - number.value).abs() > 1e-13 * number.value.abs() {
        return number;
    }
    let tidy = Number::shortest(decimal::round_significant(
        number.value,
        DIGITS_OF_DOUBLE - 1,
    ));
    let is_noise =
        tidy.value != number.value && number.decimals - tidy.decimals >= LEAST_NOISY_DIGITS;
    if is_noise { tidy } else { number }
}

/// Such as `[12]`, which names a source.
fn is_reference(text: &str) -> bool {
    let inside = text
        .strip_prefix('[')
        .and_then(|text| text.strip_suffix(']'));
    inside.is_some_and(|digits| digits.parse::<u8>().is_ok())
}

impl Content {
    /// None for a cell that is blank, or holds a ditto mark, which means what a blank does.
    pub(super) fn of_text(text: &str) -> Option<Self> {
        let text = text.trim();
        if matches!(
            text,
            "" | "\"" | "»" | "〃" | "-\"-" | "-//-" | "—//—" | "-»-" | "то же" | "То же"
        ) {
            return None;
        }
        let may_be_number = !text.starts_with(char::is_alphabetic);
        Some(
            match may_be_number.then(|| Numeral::parse(text)).flatten() {
                Some(numeral) => Self::Number(numeral),
                None => Self::Text(text.to_owned()),
            },
        )
    }
}

impl Cell {
    /// `column` is counted from 0, and `line` from 1.
    pub(super) fn new(line: u32, column: u32, content: Content) -> Self {
        Self {
            column,
            address: Address {
                row: line,
                column: column + 1,
            },
            last_row: line,
            is_hidden: false,
            content,
        }
    }

    pub(in crate::input::data) fn numeral(&self) -> Option<&Numeral> {
        match &self.content {
            Content::Number(numeral) => Some(numeral),
            _ => None,
        }
    }

    pub(in crate::input::data) fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Whether it is a dash, or a word such as NaN.
    pub(in crate::input::data) fn is_no_value(&self) -> bool {
        self.text().is_some_and(is_no_value)
    }

    /// Whether it stands where a number would: a number, one with a slip in it, or a sign of none.
    pub(in crate::input::data) fn is_datum(&self) -> bool {
        let Some(text) = self.text() else {
            return true;
        };
        let bare = text.trim_start_matches(['-', '−', '+', '<', '>', '~', '≈', '=']);
        let is_short =
            text.split_whitespace().nth(1).is_none() || !text.contains(char::is_alphabetic);
        is_no_value(text)
            || is_short && bare.starts_with(|c: char| c.is_ascii_digit()) && !bare.contains('/')
    }

    /// What a person sees, near enough to read it as words.
    pub(in crate::input::data) fn shown(&self) -> Cow<'_, str> {
        let numeral = match &self.content {
            Content::Text(text) => return text.into(),
            Content::Uncalculated => return "=…".into(),
            Content::Date => return "…".into(),
            Content::Number(numeral) => numeral,
        };
        let digits = |number: Number| match number.decimals {
            decimals @ 0..=12 => format!("{:.*}", decimals as usize, number.value),
            _ => decimal::plain(number.value),
        };
        let mut text = digits(numeral.shown) + numeral.side.map_or("", Phase::prime);
        if let Some((spread, is_percent)) = numeral.plus_minus {
            text += &format!(
                " ± {}{}",
                digits(spread),
                if is_percent { " %" } else { "" }
            );
        }
        if let Some(unit) = numeral
            .unit
            .map(Unit::symbol)
            .or(numeral.is_percent.then_some("%"))
        {
            text += &format!(" {unit}");
        }
        text.into()
    }
}
