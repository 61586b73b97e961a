//! Liberation Sans, whose widths are Arial's: measuring and wrapping text. Widths are in ems.

use std::sync::LazyLock;

use crate::document::{Face, Rich, Script};

/// By [`Face`].
pub(super) const FILES: [&[u8]; 3] = [
    include_bytes!("../../templates/font/LiberationSans-Regular.ttf"),
    include_bytes!("../../templates/font/LiberationSans-Italic.ttf"),
    include_bytes!("../../templates/font/LiberationSans-Bold.ttf"),
];

static FACES: LazyLock<[ttf_parser::Face<'static>; 3]> = LazyLock::new(|| {
    FILES.map(|file| ttf_parser::Face::parse(file, 0).expect("the built-in font is valid"))
});

/// By [`Face`]. Tables are mostly digits, and a font's own map is slow to search.
static ASCII_GLYPHS: LazyLock<[[Option<u16>; 128]; 3]> = LazyLock::new(|| {
    [Face::Regular, Face::Italic, Face::Bold]
        .map(|face| std::array::from_fn(|code| look_up(char::from(code as u8), face)))
});

/// From one baseline to the next.
pub(super) const LEADING: f64 = 1.25;
pub(super) const DIGIT: f64 = 0.556;
/// Of a space, a point and a comma alike.
pub(super) const SPACE: f64 = 0.278;

pub(super) fn parsed(face: Face) -> &'static ttf_parser::Face<'static> {
    &FACES[face as usize]
}

pub(super) fn glyph(c: char, face: Face) -> Option<u16> {
    match ASCII_GLYPHS[face as usize].get(c as usize) {
        Some(glyph) => *glyph,
        None => look_up(c, face),
    }
}

fn look_up(c: char, face: Face) -> Option<u16> {
    parsed(face).glyph_index(c).map(|glyph| glyph.0)
}

/// The size of raised or lowered text, and its rise.
pub(super) fn placement(script: Script) -> (f64, f64) {
    match script {
        Script::Normal => (1.0, 0.0),
        Script::Index => (0.72, -0.16),
        Script::Exponent => (0.72, 0.34),
    }
}

/// A character that the font lacks gets a full em, which any substitute fits.
fn advance((c, face, script): (char, Face, Script)) -> f64 {
    let font = parsed(face);
    let units = glyph(c, face).and_then(|glyph| font.glyph_hor_advance(ttf_parser::GlyphId(glyph)));
    let ems = units.map_or(1.0, |units| {
        f64::from(units) / f64::from(font.units_per_em())
    });
    ems * placement(script).0
}

pub(super) fn text_width(text: &str, face: Face) -> f64 {
    text.chars()
        .map(|c| advance((c, face, Script::Normal)))
        .sum()
}

pub(super) fn width(text: &Rich) -> f64 {
    text.chars().map(advance).sum()
}

pub(super) fn widest_word(text: &Rich) -> f64 {
    let grow = |(widest, word): (f64, f64), c: (char, _, _)| {
        let word = if c.0 == ' ' { 0.0 } else { word + advance(c) };
        (widest.max(word), word)
    };
    text.chars().fold((0.0, 0.0), grow).0
}

/// A number keeps its unit, a relation its sides, and a dash the word before it.
fn belong_together(before: char, after: char) -> bool {
    before.is_ascii_digit()
        || after == '—'
        || [before, after].iter().any(|c| matches!(c, '=' | '≤'))
}

/// Lines no wider than `limit`. A word that is wider is broken.
pub(super) fn wrap(text: &Rich, limit: f64) -> Vec<Rich> {
    wrap_unevenly(text, [limit; 2])
}

/// As [`wrap`], with one limit for the first line and another for the rest.
pub(super) fn wrap_unevenly(text: &Rich, limits: [f64; 2]) -> Vec<Rich> {
    let chars: Vec<_> = text.chars().collect();
    let mut rest = &chars[..];
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let (mut used, limit) = (0.0, limits[usize::from(!lines.is_empty())]);
        let is_past = |c: &(char, Face, Script)| {
            used += advance(*c);
            used > limit + 1e-6
        };
        let end = rest.iter().position(is_past).map_or(rest.len(), |past| {
            let mut spaces = (1..=past).rev().filter(|at| rest[*at].0 == ' ');
            let is_good = |at: &usize| {
                rest.get(at + 1)
                    .is_none_or(|next| !belong_together(rest[at - 1].0, next.0))
            };
            spaces
                .clone()
                .find(is_good)
                .or(spaces.next())
                .unwrap_or(past.max(1))
        });
        let trimmed = rest[..end]
            .iter()
            .rposition(|c| c.0 != ' ')
            .map_or(0, |last| last + 1);
        lines.push(rest[..trimmed].iter().copied().collect());
        rest = &rest[end..];
        rest = &rest[rest.iter().take_while(|c| c.0 == ' ').count()..];
    }
    lines
}

/// The start of the text that fits in `limit`, with an ellipsis if that is not all of it.
pub(super) fn shorten(text: &Rich, limit: f64) -> Rich {
    match &wrap(text, limit)[..] {
        [] | [_] => text.clone(),
        _ if limit < 4.0 => Rich::default(),
        _ => wrap(text, limit - 1.0).swap_remove(0) + "…",
    }
}
