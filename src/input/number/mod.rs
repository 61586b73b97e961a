//! Numbers and quantities as people type them.

mod messages;
mod quantity;

use crate::quantity::decimal;
pub(super) use messages::gauge_pressure;
pub(super) use quantity::{mentions_gauge, without_absolute};
pub(crate) use quantity::{parse_printed, parse_quantity, parse_unit};

/// A number with the place of its last digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Number {
    pub value: f64,
    /// The last digit given is worth 10^−`decimals`.
    pub decimals: i32,
}

impl Number {
    /// A number whose trailing zeros are not known.
    pub(crate) fn shortest(value: f64) -> Self {
        Self {
            value,
            decimals: decimal::decimals(value),
        }
    }

    pub(crate) fn significant_digits(self) -> i32 {
        decimal::order(self.value) + 1 + self.decimals
    }

    pub(crate) fn half_digit(self) -> f64 {
        0.5 * decimal::power_of_ten(-self.decimals)
    }
}

/// In bytes.
const LONGEST_NUMBER: usize = 120;
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Reads `-1 234,5`, `1.5e-3`, `0,11017·10⁻⁵` and their like.
pub(crate) fn parse_number(text: &str) -> Option<Number> {
    let text = text.trim();
    if text.len() > LONGEST_NUMBER {
        return None;
    }
    if text
        .bytes()
        .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'e'))
    {
        return parse_plain(text);
    }
    let mut plain = String::new();
    for c in text.chars() {
        let raised = SUPERSCRIPTS.iter().position(|&digit| digit == c);
        if (raised.is_some() || matches!(c, '⁻' | '⁺')) && !plain.contains('^') {
            plain.push('^');
        }
        plain.push(match c {
            '−' | '–' | '‑' | '⁻' => '-',
            '⁺' => '+',
            ',' => '.',
            'E' | 'е' | 'Е' => 'e',
            '·' | '⋅' | '∙' | '×' | 'x' | 'х' => '*',
            c if c.is_whitespace() => ' ',
            c => raised.map_or(c, |digit| char::from(b'0' + digit as u8)),
        });
    }
    // Fortran writes a double as 1.5D+02.
    if plain.contains('.') && plain.contains('D') {
        plain = plain.replace("D+", "e+").replace("D-", "e-");
    }
    let plain = match plain.split_once('*') {
        Some((mantissa, power)) => {
            // Pasting drops the raised type: "·10-5". Without a sign, "·105" is in doubt.
            let power = power
                .trim()
                .strip_prefix("10")
                .filter(|power| power.starts_with(['^', '-', '+']))?;
            format!(
                "{}e{}",
                mantissa.trim(),
                power.trim_matches(['^', '(', ')'])
            )
        }
        None => plain
            .strip_prefix("10^")
            .map_or(plain.clone(), |power| format!("1e{power}")),
    };
    parse_plain(&join_thousands(&plain)?)
}

/// Removes spaces, which may stand only after a sign and between groups of three digits.
fn join_thousands(text: &str) -> Option<String> {
    let groups: Vec<&str> = text.split(' ').collect();
    let mut in_fraction = false;
    for pair in groups.windows(2) {
        in_fraction |= pair[0].contains('.');
        let before = leading_digits(pair[0].chars().rev());
        let after = leading_digits(pair[1].chars());
        let (full, part) = if in_fraction {
            (before, after)
        } else {
            (after, before)
        };
        if !(matches!(pair[0], "-" | "+") || full == 3 && (1..=3).contains(&part)) {
            return None;
        }
    }
    Some(groups.concat())
}

fn leading_digits(chars: impl Iterator<Item = char>) -> usize {
    chars.take_while(char::is_ascii_digit).count()
}

/// The longest number that begins the text, and what follows it.
pub(crate) fn leading_number(text: &str) -> Option<(Number, &str)> {
    let signs = "-−–+,.·⋅∙×*^xхeEеЕ⁻⁺()";
    let span = text
        .find(|c: char| !(c.is_numeric() || c.is_whitespace() || signs.contains(c)))
        .unwrap_or(text.len());
    let digits = text[..span].char_indices().take(LONGEST_NUMBER);
    let ends = digits.filter(|(_, c)| c.is_numeric() || *c == ')');
    let ends: Vec<usize> = ends.map(|(at, c)| at + c.len_utf8()).collect();
    let mut longest_first = ends.into_iter().rev();
    longest_first.find_map(|end| Some((parse_number(&text[..end])?, &text[end..])))
}

fn parse_plain(text: &str) -> Option<Number> {
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite())?;
    let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
    let power = power
        .parse::<i32>()
        .ok()
        .filter(|power| (-300..=300).contains(power))?;
    let fraction = mantissa
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len() as i32);
    Some(Number {
        value,
        decimals: fraction - power,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::Dimension;

    #[test]
    fn typed_numbers_keep_their_value_and_last_digit() {
        for (text, value, decimals) in [
            ("789.50", 789.5, 2),
            ("−1 234,5", -1234.5, 1),
            ("116\u{a0}229,79", 116_229.79, 2),
            ("0,101 325", 0.101325, 6),
            ("0,11017·10⁻⁵", 0.11017e-5, 10),
            ("0,15557 × 10^1", 1.5557, 4),
            ("2*10-3", 2e-3, 3),
            ("1,5Е-03", 1.5e-3, 4),
            ("7.8942D+02", 789.42, 2),
            ("10⁵", 1e5, -5),
        ] {
            assert_eq!(
                parse_number(text),
                Some(Number { value, decimals }),
                "{text}"
            );
        }
    }

    #[test]
    fn doubtful_numbers_are_refused() {
        for text in [
            "",
            "-",
            "1,234.5",
            "1.2.3",
            "12 34",
            "300 25",
            "NaN",
            "inf",
            "1e999",
            "2·105",
            "5²",
            "1e-2147483648",
        ] {
            assert_eq!(parse_number(text), None, "{text}");
        }
    }

    proptest::proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn any_text_is_a_finite_quantity_or_refused(text in "[-−+0-9 ,.eЕ·×^()⁻⁰⁵]{0,14}(°С|МПа|bar|\\PC{0,5})?") {
            for dimension in [Dimension::Temperature, Dimension::Pressure] {
                assert!(parse_quantity(dimension, &text).map_or(true, |(value, _)| value.is_finite()));
            }
        }

        #[test]
        fn any_number_reads_back(value in proptest::num::f64::NORMAL) {
            let read = parse_number(&format!("{value:e}").replace('.', ",").replace('-', "−"));
            assert!(read.map_or(!(1e-300..1e301).contains(&value.abs()), |reading| reading.value == value));
        }
    }
}
