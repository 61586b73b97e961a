//! What a person reads where text is raised, or is set in the font Symbol.

use crate::input::number::SUPERSCRIPTS;

/// Excel's own limit on the text of a cell, in bytes of UTF-8.
pub(super) const LONGEST_TEXT: usize = 4 * 32_767;

/// What the font Symbol draws for these characters of Latin-1.
const SYMBOL_FONT: [&str; 2] = [
    "abcdefghijklmnopqrstuwxyzDFGLPQSWXY¢²´×¸£³»¥",
    "αβχδεφγηιϕκλμνοπθρστυωξψζΔΦΓΛΠΘΣΩΞΨ′″×·÷≤≥≈∞",
];
/// Word and Excel store a character that was picked from that font this far into the private area.
const PRIVATE_AREA: u32 = 0xF000;

#[derive(Clone, Copy, Default)]
pub(super) struct Lettering {
    pub is_raised: bool,
    pub is_symbol: bool,
}

impl Lettering {
    pub(super) fn of_font(name: &str) -> Self {
        Self {
            is_raised: false,
            is_symbol: name.trim().eq_ignore_ascii_case("symbol"),
        }
    }

    pub(super) fn read(self, run: &str) -> String {
        let letter = run.trim().trim_end_matches(')');
        if self.is_raised && matches!(letter, "a" | "b" | "c" | "d" | "а" | "б" | "в") {
            // The mark of a footnote.
            return "*".to_owned();
        }
        let seen = run.chars().map(|c| self.glyph(c));
        seen.map(|c| if self.is_raised { raised(c) } else { c })
            .collect()
    }

    fn glyph(self, c: char) -> char {
        let picked = u32::from(c).checked_sub(PRIVATE_AREA);
        match picked.and_then(|code| u8::try_from(code).ok()) {
            Some(code) => in_symbol_font(char::from(code)),
            None if self.is_symbol => in_symbol_font(c),
            None => c,
        }
    }
}

fn in_symbol_font(c: char) -> char {
    let [typed, drawn] = SYMBOL_FONT.map(str::chars);
    let found = typed.zip(drawn).find(|(typed, _)| *typed == c);
    found.map_or(c, |(_, drawn)| drawn)
}

fn raised(c: char) -> char {
    match c {
        '-' | '−' | '–' => '⁻',
        '+' => '⁺',
        ')' => '⁾',
        // A raised o is how people type a degree.
        'o' | 'о' | 'ο' => '°',
        _ => c
            .to_digit(10)
            .map_or(c, |digit| SUPERSCRIPTS[digit as usize]),
    }
}
