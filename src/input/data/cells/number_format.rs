//! What a workbook's number format does to the number that a person sees.

use std::collections::HashMap;
use std::rc::Rc;

use super::lettering::Lettering;
use super::{Content, Numeral};
use crate::input::Number;
use crate::quantity::decimal;

/// The significant digits that the format General shows at most.
const GENERAL_DIGITS: i32 = 10;
/// Excel's own limit on a format, in characters.
const LONGEST_CODE: usize = 255;
/// Excel's own limit on the decimals of a format.
const MOST_DECIMALS: i32 = 30;

#[derive(Clone, Default)]
pub(super) struct Style {
    pub format: NumberFormat,
    pub lettering: Lettering,
}

impl Style {
    /// `custom` are the workbook's own formats, by their numbers.
    pub(super) fn new(
        format: u32,
        custom: &HashMap<u32, NumberFormat>,
        font: Option<&Lettering>,
    ) -> Self {
        let own = custom.get(&format).cloned();
        Self {
            format: own.unwrap_or_else(|| NumberFormat::built_in(format)),
            lettering: font.copied().unwrap_or_default(),
        }
    }
}

/// Its sections; none for General.
#[derive(Clone, Default)]
pub(super) struct NumberFormat(Rc<[Section]>);

#[derive(Default)]
struct Section {
    /// The signs and the number of `[<=10]`.
    condition: Option<(String, f64)>,
    has_digits: bool,
    /// The least and the most digits after the decimal sign; none under General.
    decimals: Option<[i32; 2]>,
    /// The count of digits before the decimal sign, in a format with an exponent.
    whole_digits: Option<i32>,
    /// The power of ten by which the shown number exceeds the stored one.
    scale: i32,
    is_date: bool,
    /// Literal text on either side of the digits.
    before: String,
    after: String,
}

impl NumberFormat {
    /// The formats that a workbook refers to by number alone: ECMA-376, part 1, 18.8.30.
    fn built_in(id: u32) -> Self {
        Self::parse(match id {
            1 | 3 | 37 | 38 => "0",
            2 | 4 | 39 | 40 | 43 | 44 => "0.00",
            9 => "0%",
            10 => "0.00%",
            11 => "0.00E+00",
            48 => "##0.0E+0",
            14..=22 | 27..=36 | 45..=47 | 50..=58 => "d",
            _ => "General",
        })
    }

    pub(super) fn parse(code: &str) -> Self {
        let code = code.replace("General", "@").replace("GENERAL", "@");
        let mut chars = code.chars().take(LONGEST_CODE).peekable();
        let mut sections = Vec::new();
        while chars.peek().is_some() {
            sections.push(Section::parse(&mut chars));
        }
        Self(sections.into())
    }

    /// With no conditions, the sections are for positive numbers, negative ones and zero.
    fn section(&self, stored: f64) -> Option<&Section> {
        if self.0.iter().any(|section| section.condition.is_some()) {
            return self.0.iter().find(|section| section.admits(stored));
        }
        let index = if stored == 0.0 {
            2
        } else {
            usize::from(stored < 0.0)
        };
        self.0.get(index).or(self.0.first())
    }

    pub(super) fn show(&self, stored: f64) -> Option<Content> {
        match self.section(stored) {
            Some(section) if section.is_date => Some(Content::Date),
            Some(section) if section.has_digits => section.show(stored),
            // Such as a dash in place of a zero. Any other number that a format hides is still read.
            Some(section) if stored == 0.0 => Content::of_text(&section.before),
            _ => Section::default().show(stored),
        }
    }
}

impl Section {
    /// Reads up to the next semicolon.
    fn parse(chars: &mut std::iter::Peekable<impl Iterator<Item = char>>) -> Self {
        let mut section = Self::default();
        let (mut in_fraction, mut whole) = (false, 0);
        while let Some(c) = chars.next() {
            let has_digits = section.has_digits;
            let literal = if has_digits {
                &mut section.after
            } else {
                &mut section.before
            };
            match c {
                ';' => break,
                '"' => literal.extend(chars.by_ref().take_while(|c| *c != '"')),
                '\\' => literal.extend(chars.next()),
                // Padding.
                '_' | '*' => _ = chars.next(),
                '[' => {
                    let inside: String = chars.by_ref().take_while(|c| *c != ']').collect();
                    section.condition = section.condition.or(condition(&inside));
                }
                '%' => {
                    literal.push('%');
                    section.scale += 2;
                }
                '@' => section.has_digits = true,
                '0' | '#' | '?' if section.whole_digits.is_some() => {}
                '0' | '#' | '?' => {
                    section.has_digits = true;
                    let [least, most] = section.decimals.get_or_insert_default();
                    *least += i32::from(in_fraction && c == '0');
                    *most += i32::from(in_fraction);
                    whole += i32::from(!in_fraction);
                }
                '.' if !in_fraction => in_fraction = true,
                // A comma that no digit follows divides by a thousand.
                ',' if has_digits && !chars.peek().is_some_and(|next| "0#?".contains(*next)) => {
                    section.scale -= 3
                }
                ',' => {}
                'E' | 'e' if chars.next_if(|sign| "+-".contains(*sign)).is_some() => {
                    section.whole_digits = Some(whole);
                }
                'd' | 'm' | 'y' | 'h' | 's' | 'D' | 'M' | 'Y' | 'H' | 'S' if !has_digits => {
                    section.is_date = true
                }
                other => literal.push(other),
            }
        }
        section
    }

    fn admits(&self, stored: f64) -> bool {
        self.condition.as_ref().is_none_or(|(signs, bound)| {
            signs.contains(match stored.total_cmp(bound) {
                std::cmp::Ordering::Less => '<',
                std::cmp::Ordering::Equal => '=',
                std::cmp::Ordering::Greater => '>',
            })
        })
    }

    fn show(&self, stored: f64) -> Option<Content> {
        let value = match self.scale {
            0 => stored,
            scale => decimal::tidy(stored * decimal::power_of_ten(scale.clamp(-30, 30))),
        };
        if !value.is_finite() {
            return Content::of_text("NaN");
        }
        let before = self.before.trim_matches([' ', '±', '+']);
        if before.contains('=') {
            return Content::of_text(&format!("{before} {value} {}", self.after));
        }
        let numeral = Numeral::stored(value, self.digits_shown(value));
        Some(Content::Number(
            numeral.followed_by(&self.after).unwrap_or(numeral),
        ))
    }

    fn digits_shown(&self, value: f64) -> Number {
        let Some(decimals) = self.decimals else {
            return Number::shortest(decimal::round_significant(value, GENERAL_DIGITS));
        };
        let exponent = match (self.whole_digits, decimal::order(value)) {
            (None, _) => 0,
            (Some(0), order) => order + 1,
            (Some(group), order) => order.div_euclid(group) * group,
        };
        let [least, most] = decimals.map(|count| count.min(MOST_DECIMALS) - exponent);
        let value = decimal::round(value, most);
        Number {
            value,
            decimals: decimal::decimals(value).clamp(least, most),
        }
    }
}

/// None for a colour or a locale, which stand in brackets too.
fn condition(inside: &str) -> Option<(String, f64)> {
    let number = inside.trim_start_matches(['<', '=', '>']);
    let signs = &inside[..inside.len() - number.len()];
    (!signs.is_empty()).then_some((signs.to_owned(), number.trim().parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_show_what_a_spreadsheet_does() {
        for (code, stored, value, decimals) in [
            ("0.00\\%", 0.02, 0.02, 2),
            ("0.00\" %\"", 0.02, 0.02, 2),
            ("0.00%", 0.002, 0.2, 2),
            ("0.000E+00", 0.001, 0.001, 6),
            ("[Red]0.000;[Blue]-0.000", 1.0, 1.0, 3),
            ("[$-419]#,##0.00_ ", 789.5, 789.5, 2),
            ("0.0,", 101_300.0, 101.3, 1),
            ("0.00\" sec\"", 1.0, 1.0, 2),
            ("0.00", 789.420_000_000_000_1, 789.42, 2),
            ("General", 789.420_000_000_000_1, 789.42, 2),
            ("0.0", 789.46, 789.5, 1),
            ("0.0##", 789.46, 789.46, 2),
            ("[<10]0.0000;0.00", 789.42, 789.42, 2),
            ("[<10]0.0000;0.00", 1.194, 1.194, 4),
            ("[>=100]0.0;[>=1]0.000;0.00E+00", 0.001_194, 0.001_19, 5),
            ("0.0;-0.000", -1.5, -1.5, 3),
            (";;;", 789.42, 789.42, 2),
        ] {
            let Some(Content::Number(numeral)) = NumberFormat::parse(code).show(stored) else {
                panic!("{code}")
            };
            assert_eq!(numeral.shown, Number { value, decimals }, "{code}");
        }
        assert!(matches!(
            NumberFormat::parse("dd.mmm").show(46143.0),
            Some(Content::Date)
        ));
    }
}
