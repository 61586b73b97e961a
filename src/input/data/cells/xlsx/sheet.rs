//! The rows of one worksheet.

use std::collections::HashMap;
use std::io::BufRead;
use std::ops::RangeInclusive;

use super::Shared;
use super::strings::{RichText, unescaped};
use crate::error::{Problem, Result};
use crate::input::data::cells::archive::unreadable;
use crate::input::data::cells::number_format::Style;
use crate::input::data::cells::xml::{Step, Tag, Xml};
use crate::input::data::cells::{Cell, Content, Row, RowSink};
use crate::limits;

/// The last line of each range of merged cells, by its first line and column.
type Merged = HashMap<(u32, u32), u32>;

/// They are listed after the cells, so this takes a pass of its own, which parses only them.
pub(super) fn merged_down(mut part: impl BufRead) -> Result<Merged, Problem> {
    let (mut merged, mut tag) = (Merged::new(), Vec::new());
    while part.read_until(b'>', &mut tag).map_err(unreadable)? > 0 {
        if memchr::memmem::find(&tag[..tag.len().min(24)], b"mergeCell ").is_some() {
            let text = String::from_utf8_lossy(&tag);
            let range = text
                .split(['"', '\''])
                .nth(1)
                .and_then(|range| range.split_once(':'));
            if let Some((Some(first), Some(last))) =
                range.map(|(first, last)| (position(first), position(last)))
            {
                merged.extend((last.0 > first.0).then_some((first, last.0)));
            }
        }
        tag.clear();
    }
    Ok(merged)
}

/// The line, from 1, and the column, from 0, of a reference such as `C4`.
fn position(reference: &str) -> Option<(u32, u32)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_uppercase())?);
    if !(1..=3).contains(&letters.len()) {
        return None;
    }
    let column = letters.bytes().fold(0, |column, letter| {
        26 * column + u32::from(letter - b'A') + 1
    });
    Some((digits.parse().ok()?, column - 1))
}

pub(super) fn read(
    mut xml: Xml<impl BufRead>,
    shared: &Shared,
    merged: &Merged,
    sink: &mut dyn RowSink,
) -> Result<()> {
    let mut hidden_columns: Vec<RangeInclusive<u32>> = Vec::new();
    let plain = Style::default();
    let (mut row, mut is_hidden, mut next_column) = (Row::default(), false, 0);
    loop {
        match xml.step()? {
            Step::Open(tag) if tag.is("c") => {
                let column = tag
                    .attribute("r")
                    .and_then(|reference| position(&reference))
                    .map_or(next_column, |at| at.1);
                if column < next_column || column as usize >= limits::DATA_COLUMNS {
                    return Err(unreadable(format_args!("row {}", row.line)).into());
                }
                next_column = column + 1;
                let style = shared.styles.get(tag.number("s").unwrap_or(0) as usize);
                let kind = CellKind::of(&tag);
                if let Some(content) = kind.read(&mut xml, style.unwrap_or(&plain), shared)? {
                    let mut cell = Cell::new(row.line, column, content);
                    cell.is_hidden = is_hidden
                        || hidden_columns
                            .iter()
                            .any(|range| range.contains(&next_column));
                    cell.last_row = merged.get(&(row.line, column)).copied().unwrap_or(row.line);
                    row.cells.push(cell);
                }
            }
            Step::Open(tag) if tag.is("row") => {
                row.line = tag
                    .number("r")
                    .unwrap_or(row.line + 1)
                    .clamp(1, limits::SHEET_ROWS + 1);
                (is_hidden, next_column) = (tag.flag("hidden"), 0);
            }
            Step::Open(tag)
                if tag.is("col")
                    && tag.flag("hidden")
                    && hidden_columns.len() < MOST_HIDDEN_RANGES =>
            {
                hidden_columns
                    .push(tag.number("min").unwrap_or(0)..=tag.number("max").unwrap_or(0));
            }
            Step::Close(tag) if tag.is("row") && !row.cells.is_empty() => {
                let next = Row {
                    line: row.line,
                    ..Row::default()
                };
                sink.row(std::mem::replace(&mut row, next))?;
            }
            Step::End => return Ok(()),
            _ => {}
        }
    }
}

/// Each is searched for every cell.
const MOST_HIDDEN_RANGES: usize = 100;

/// What the attributes of a cell say of its value.
enum CellKind {
    Number,
    SharedString,
    Boolean,
    Date,
    Text,
}

impl CellKind {
    fn of(tag: &Tag<'_>) -> Self {
        match tag.attribute("t").as_deref() {
            None | Some("n") => Self::Number,
            Some("s") => Self::SharedString,
            Some("b") => Self::Boolean,
            Some("d") => Self::Date,
            Some(_) => Self::Text,
        }
    }

    /// Reads to the end of the cell.
    fn read(
        self,
        xml: &mut Xml<impl BufRead>,
        style: &Style,
        shared: &Shared,
    ) -> Result<Option<Content>, Problem> {
        let (mut value, mut is_in_value, mut is_formula) = (String::new(), false, false);
        loop {
            match xml.step()? {
                Step::Open(tag) if tag.is("is") => {
                    value = RichText::read(xml, "is")?.in_font(style.lettering)
                }
                Step::Open(tag) => {
                    is_in_value = tag.is("v");
                    is_formula |= tag.is("f");
                }
                Step::Text(text) if is_in_value => value += &text,
                Step::Text(_) => {}
                Step::Close(tag) if !tag.is("c") => is_in_value = false,
                Step::Close(_) | Step::End => break,
            }
        }
        let value = value.trim();
        Ok(match self {
            // Programs other than spreadsheets save a formula with no result, or with a zero.
            Self::Number
                if is_formula
                    && (value.is_empty() || value == "0" && shared.awaits_calculation) =>
            {
                Some(Content::Uncalculated)
            }
            _ if value.is_empty() => None,
            Self::Number => match value.parse::<f64>() {
                Ok(stored) => style.format.show(stored),
                Err(_) => Content::of_text(value),
            },
            Self::Boolean => Content::of_text(if value == "0" { "FALSE" } else { "TRUE" }),
            Self::SharedString => {
                let text = value
                    .parse()
                    .ok()
                    .and_then(|index: usize| shared.strings.get(index));
                let text = text.ok_or_else(|| unreadable("sharedStrings.xml"))?;
                Content::of_text(&text.in_font(style.lettering))
            }
            Self::Date => Some(Content::Date),
            Self::Text => Content::of_text(&unescaped(value)),
        })
    }
}
