//! Dividing the lines of a text file into cells, whatever divides them.
//!
//! A strict CSV parser lets one stray quote swallow the rows that follow, so quotes are read here.

use std::borrow::Cow;

use super::Content;
use crate::input::data::heads;
use crate::input::parse_number;
use crate::quantity::UnitSystem;

/// Lines from which the divider is chosen.
const SAMPLE_LINES: usize = 150;
/// Cells of a line that count in that choice.
const SAMPLE_CELLS: usize = 30;
/// Lines over which one quoted cell may run.
const LINES_IN_CELL: usize = 8;
/// In bytes.
const LONGEST_QUOTED: usize = 8_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Divider {
    Sign(char),
    Spaces,
}

/// The cells of one row, and how many lines they took.
pub(super) struct Record<'a> {
    pub cells: Vec<Cow<'a, str>>,
    pub lines: u32,
    pub is_comment: bool,
}

impl Divider {
    /// The one that makes the most numbers and known heads of the first lines.
    pub(super) fn of(text: &str) -> Self {
        let all = [
            Self::Sign('\t'),
            Self::Sign(';'),
            Self::Sign('|'),
            Self::Sign(','),
            Self::Spaces,
        ];
        let scores = all.map(|divider| divider.score(text));
        // A comma or a space also stands within heads and numbers, so the others go first.
        let best = |range: std::ops::Range<usize>| {
            range.rev().max_by_key(|index| scores[*index]).unwrap_or(0)
        };
        let plain = best(0..3);
        all[if scores[plain] > 0 && 2 * scores[plain] >= scores[best(3..5)] {
            plain
        } else {
            best(0..5)
        }]
    }

    fn score(self, mut text: &str) -> i32 {
        let mut score = 0;
        for _ in 0..SAMPLE_LINES {
            let record = self.next_record(&mut text);
            for cell in record
                .cells
                .iter()
                .take(SAMPLE_CELLS)
                .filter(|_| record.cells.len() > 1)
            {
                score += if is_number(cell) {
                    1
                } else if cell.starts_with(|c: char| c.is_ascii_digit()) {
                    -i32::from(cell.contains([' ', ';', '\t', ',']) && !cell.contains('±'))
                } else {
                    3 * i32::from(heads::read(cell, &UnitSystem::BASE).quantity().is_some())
                };
            }
        }
        score
    }

    /// Takes the next row off `text`.
    pub(super) fn next_record<'a>(self, text: &mut &'a str) -> Record<'a> {
        let uncommented = without_comment_sign(text);
        *text = uncommented.unwrap_or(text);
        let (mut cells, lines) = match self {
            Self::Sign(sign) => divide_by_sign(text, sign),
            Self::Spaces => (divide_by_spaces(take_line(text)), 1),
        };
        if self == Self::Sign(',') && !cells.iter().any(|cell| parse_number(cell).is_some()) {
            cells = rejoin_units(cells);
        }
        Record {
            cells,
            lines,
            is_comment: uncommented.is_some(),
        }
    }
}

/// Perhaps with its unit.
fn is_number(cell: &str) -> bool {
    matches!(Content::of_text(cell), Some(Content::Number(_)))
}

/// A lone # heads a column of row numbers, and a run of them is a cell too narrow for its number.
fn without_comment_sign(text: &str) -> Option<&str> {
    let rest = ["#", "//"]
        .iter()
        .find_map(|sign| text.strip_prefix(sign))?;
    let after = rest.trim_start_matches('#');
    let is_overflow = text.starts_with("##")
        && after
            .split_whitespace()
            .next()
            .and_then(parse_number)
            .is_some();
    let is_cell =
        after.starts_with([',', ';', '\t', '|']) || is_overflow || starts_with_formula_error(text);
    (!is_cell).then_some(rest)
}

/// Such as #DIV/0!, #ИМЯ? and #N/A.
fn starts_with_formula_error(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else {
        return false;
    };
    let after_name = rest.trim_start_matches(|c: char| c.is_uppercase() || "/0_".contains(c));
    let name = &rest[..rest.len() - after_name.len()];
    matches!(name, "N/A" | "Н/Д") || !name.is_empty() && after_name.starts_with(['!', '?'])
}

/// Lines end in LF, CRLF or CR.
fn take_line<'a>(text: &mut &'a str) -> &'a str {
    let end = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    let (line, rest) = text.split_at(end);
    *text = rest
        .strip_prefix("\r\n")
        .or(rest.get(1..))
        .unwrap_or_default();
    line
}

fn divide_by_sign<'a>(text: &mut &'a str, sign: char) -> (Vec<Cow<'a, str>>, u32) {
    let (mut cells, mut lines) = (Vec::new(), 1);
    loop {
        let (cell, rest) = quoted_cell(text.trim_start_matches(' '), sign).unwrap_or_else(|| {
            let end =
                memchr::memchr3(sign as u8, b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
            (text[..end].trim().into(), &text[end..])
        });
        lines += cell.matches('\n').count() as u32;
        cells.push(cell);
        *text = rest;
        match rest.strip_prefix(sign) {
            Some(next) if cells.len() <= crate::limits::DATA_COLUMNS => *text = next,
            _ => {
                take_line(text);
                return (cells, lines);
            }
        }
    }
}

/// The cell in quotes that begins `text`, and what follows it. None if the quote is a stray one.
fn quoted_cell(text: &str, sign: char) -> Option<(Cow<'_, str>, &str)> {
    let inside = text.strip_prefix('"')?;
    let near = &inside[..inside.floor_char_boundary(LONGEST_QUOTED)];
    let mut end = near.find('"')?;
    while near[end + 1..].starts_with('"') {
        end += 2 + near[end + 2..].find('"')?;
    }
    let (cell, rest) = (&inside[..end], inside[end + 1..].trim_start_matches(' '));
    let holds_a_row = cell.split(['\n', '\r']).skip(1).any(|line| {
        line.contains(sign) && line.split(sign).any(|part| parse_number(part).is_some())
    });
    let is_two_dittos = cell.trim_matches(' ').starts_with([sign, '\n', '\r']);
    let is_closed = rest.is_empty() || rest.starts_with([sign, '\n', '\r']);
    let is_sound =
        is_closed && !holds_a_row && !is_two_dittos && cell.lines().count() <= LINES_IN_CELL;
    is_sound.then(|| {
        (
            if cell.contains('"') {
                cell.replace("\"\"", "\"").into()
            } else {
                cell.into()
            },
            rest,
        )
    })
}

fn divide_by_spaces(line: &str) -> Vec<Cow<'_, str>> {
    let line = line.trim();
    let words = || line.split([' ', '\t']).filter(|word| !word.is_empty());
    let numbers = words().filter(|word| parse_number(word).is_some()).count();
    if line.contains('=') || 2 * numbers < words().count() && line.contains("  ") {
        let parts = line
            .split("  ")
            .map(str::trim)
            .filter(|part| !part.is_empty());
        return parts
            .take(crate::limits::DATA_COLUMNS + 1)
            .map(Cow::from)
            .collect();
    }
    if numbers > 0 && is_sentence(words().map(|word| parse_number(word).is_some()).collect()) {
        return vec![line.into()];
    }
    let mut cells: Vec<Cow<'_, str>> = Vec::new();
    let is_row_of_units = line.starts_with(['(', '[']);
    for word in words().take(crate::limits::DATA_COLUMNS + 1) {
        match cells.last_mut() {
            Some(last) if continues(last, word, is_row_of_units) => {
                *last = format!("{last} {word}").into()
            }
            _ => cells.push(word.into()),
        }
    }
    cells
}

/// Whether a line is a title such as "Table 3. Density at 5 MPa", by which of its words are numbers.
fn is_sentence(are_numbers: Vec<bool>) -> bool {
    let numbers = are_numbers.iter().filter(|is_number| **is_number).count();
    let are_apart = are_numbers.windows(2).all(|pair| pair != [true, true]);
    let has_words_at_ends = !are_numbers[0] && are_numbers.last() == Some(&false);
    has_words_at_ends && are_apart && 3 * numbers <= are_numbers.len() && are_numbers.len() > 3
}

/// Whether `word` belongs to the cell before it, as a unit does to its name.
fn continues(last: &str, word: &str, is_row_of_units: bool) -> bool {
    let is_open = last.matches(['(', '[']).count() > last.matches([')', ']']).count();
    let is_short = last.len() < LONGEST_QUOTED;
    let is_joined = last.ends_with([',', '±']) || word.starts_with('±');
    is_short && (is_open || is_joined || !is_row_of_units && word.starts_with(['(', '[']))
}

/// Mends heads that their own commas divided, as in `T, K,p, MPa`.
fn rejoin_units(cells: Vec<Cow<'_, str>>) -> Vec<Cow<'_, str>> {
    // In a row of units, `kJ/kg-K` or `W/m*K` would pass for the symbol k with a unit.
    let first = cells.iter().find(|cell| !cell.is_empty());
    let starts_with_unit =
        first.is_some_and(|cell| heads::is_unit(cell) && !matches!(cell.as_ref(), "h" | "s"));
    if starts_with_unit {
        return cells;
    }
    let mut joined: Vec<Cow<'_, str>> = Vec::new();
    for cell in cells {
        match joined.last_mut() {
            Some(last) if heads::is_unit_of(&cell, last) => {
                *last = format!("{last}, {cell}").into()
            }
            _ => joined.push(cell),
        }
    }
    joined
}
