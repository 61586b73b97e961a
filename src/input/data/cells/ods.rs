//! Rows from an .ods file. It stores the text that each cell shows, which calamine drops.

use std::collections::{HashMap, HashSet};
use std::io::BufRead;

use super::archive::{Archive, unreadable};
use super::lettering::{LONGEST_TEXT, Lettering};
use super::number_format::NumberFormat;
use super::xml::{Step, Tag, Xml};
use super::{Cell, Content, Numeral, Row, RowSink, SheetEntry, Sheets, check_row_count, messages};
use crate::error::{Problem, Result};
use crate::limits;
use crate::quantity::decimal;

const CONTENT: &str = "content.xml";

/// By the names of styles.
type Letterings = HashMap<String, Lettering>;

pub(super) fn read(bytes: &[u8], wanted: &Sheets, sink: &mut dyn RowSink) -> Result<()> {
    let mut archive = Archive::open(bytes)?;
    archive.measure(&[])?;
    let missing = || unreadable(CONTENT);
    let (sheets, letterings) = survey(Xml::new(archive.part(CONTENT)?.ok_or_else(missing)?))?;
    let mut chosen = wanted.choose(sheets)?.into_iter().peekable();
    let mut xml = Xml::new(archive.part(CONTENT)?.ok_or_else(missing)?);
    let (mut index, mut counts) = (0, Counts::default());
    loop {
        match xml.step()? {
            Step::Open(tag) if tag.is("table") => {
                if let Some(sheet) = chosen.next_if(|sheet| sheet.key == index) {
                    sink.begin_sheet(Some(&sheet.name), sheet.is_hidden)?;
                    read_sheet(&mut xml, &letterings, &mut counts, sink)?;
                }
                index += 1;
            }
            Step::End => return Ok(()),
            _ => {}
        }
    }
}

/// The key of each sheet is its place in the file.
fn survey(xml: Xml<impl BufRead>) -> Result<(Vec<SheetEntry<usize>>, Letterings), Problem> {
    let (mut sheets, mut letterings) = (Vec::new(), Letterings::new());
    let (mut style, mut hiding_styles) = (String::new(), HashSet::new());
    xml.each_tag(|tag| {
        let text = |name: &str| tag.attribute(name).unwrap_or_default().into_owned();
        if tag.is("style") {
            style = text("name");
        } else if tag.is("table-properties") && text("display") == "false" {
            hiding_styles.insert(style.clone());
        } else if tag.is("text-properties") {
            let mut lettering =
                Lettering::of_font(text("font-name").trim_end_matches(char::is_numeric));
            lettering.is_raised = text("text-position").starts_with(|c| "123456789".contains(c))
                || text("text-position").starts_with("super");
            letterings.insert(style.clone(), lettering);
        } else if tag.is("table") {
            sheets.push(SheetEntry {
                name: text("name"),
                is_hidden: hiding_styles.contains(&text("style-name")),
                key: sheets.len(),
            });
        }
    })?;
    Ok((sheets, letterings))
}

/// A few bytes may repeat a row or a cell without end, so both are counted.
#[derive(Default)]
struct Counts {
    rows: usize,
    cell_bytes: u64,
}

impl Counts {
    fn add(&mut self, row: &Row) -> Result<(), Problem> {
        self.rows += 1;
        self.cell_bytes += row
            .cells
            .iter()
            .map(|cell| 8 + cell.text().map_or(0, str::len) as u64)
            .sum::<u64>();
        if self.cell_bytes > limits::DATA_BYTES {
            return Err(messages::unpacked_too_large(limits::DATA_BYTES >> 20));
        }
        check_row_count(self.rows)
    }
}

fn read_sheet(
    xml: &mut Xml<impl BufRead>,
    letterings: &Letterings,
    counts: &mut Counts,
    sink: &mut dyn RowSink,
) -> Result<()> {
    let mut lines_done: u32 = 0;
    loop {
        let (repeats, is_hidden) = match xml.step()? {
            Step::Open(tag) if tag.is("table-row") => (
                tag.number("number-rows-repeated").unwrap_or(1),
                tag.attribute("visibility")
                    .is_some_and(|state| state != "visible"),
            ),
            Step::Close(tag) if tag.is("table") => return Ok(()),
            Step::End => return Ok(()),
            _ => continue,
        };
        let contents = read_row(xml, letterings)?;
        for step in (1..=repeats).take_while(|_| !contents.is_empty()) {
            let line = lines_done.saturating_add(step);
            let cells = contents.iter().map(|(column, rows_spanned, content)| Cell {
                is_hidden,
                last_row: line.saturating_add(rows_spanned.saturating_sub(1)),
                ..Cell::new(line, *column, content.clone())
            });
            let row = Row {
                line,
                is_comment: false,
                cells: cells.collect(),
            };
            counts.add(&row)?;
            sink.row(row)?;
        }
        lines_done = lines_done
            .saturating_add(repeats)
            .min(2 * limits::SHEET_ROWS);
    }
}

/// The column of each cell, the rows that it spans, and what it holds.
fn read_row(
    xml: &mut Xml<impl BufRead>,
    letterings: &Letterings,
) -> Result<Vec<(u32, u32, Content)>, Problem> {
    /// A text that is repeated further is a filler, and would only take memory.
    const MOST_REPEATED_TEXTS: usize = 64;
    let (mut contents, mut column) = (Vec::new(), 0_u32);
    loop {
        let stored = match xml.step()? {
            Step::Open(tag) if is_cell(|name| tag.is(name)) => Stored::of(&tag, letterings),
            Step::Close(tag) if tag.is("table-row") => return Ok(contents),
            Step::End => return Err(unreadable(CONTENT)),
            _ => continue,
        };
        let end = column.saturating_add(stored.repeats);
        let shown = shown_text(xml, stored.lettering, letterings)?;
        if let Some(content) = stored.content(&shown) {
            if end as usize > limits::DATA_COLUMNS {
                return Err(messages::too_many_columns(limits::DATA_COLUMNS));
            }
            let most = if matches!(content, Content::Text(_)) {
                MOST_REPEATED_TEXTS
            } else {
                usize::MAX
            };
            contents.extend(
                (column..end)
                    .take(most)
                    .map(|at| (at, stored.rows_spanned, content.clone())),
            );
        }
        column = end;
    }
}

fn is_cell(is_named: impl Fn(&str) -> bool) -> bool {
    is_named("table-cell") || is_named("covered-table-cell")
}

fn lettering_of(tag: &Tag<'_>, letterings: &Letterings) -> Option<Lettering> {
    letterings
        .get(tag.attribute("style-name")?.as_ref())
        .copied()
}

/// Reads to the end of a cell. A comment on the cell is no part of its text.
fn shown_text(
    xml: &mut Xml<impl BufRead>,
    of_cell: Lettering,
    letterings: &Letterings,
) -> Result<String, Problem> {
    let (mut text, mut lettering, mut is_in_comment) = (String::new(), of_cell, false);
    loop {
        match xml.step()? {
            Step::Open(tag) if tag.is("annotation") => is_in_comment = true,
            Step::Close(tag) if tag.is("annotation") => is_in_comment = false,
            Step::Close(tag) if is_cell(|name| tag.is(name)) => return Ok(text),
            Step::End => return Err(unreadable(CONTENT)),
            _ if is_in_comment || text.len() >= LONGEST_TEXT => {}
            Step::Open(tag) if tag.is("span") => {
                lettering = lettering_of(&tag, letterings).unwrap_or(of_cell)
            }
            Step::Open(tag)
                if ["p", "s", "tab", "line-break"]
                    .iter()
                    .any(|name| tag.is(name)) =>
            {
                text.push(' ')
            }
            Step::Text(run) => text += &lettering.read(&run),
            Step::Open(_) => {}
            Step::Close(_) => lettering = of_cell,
        }
    }
}

/// What the attributes of a cell say.
struct Stored {
    kind: String,
    value: Option<f64>,
    is_formula: bool,
    repeats: u32,
    rows_spanned: u32,
    lettering: Lettering,
}

impl Stored {
    fn of(tag: &Tag<'_>, letterings: &Letterings) -> Self {
        Self {
            kind: tag.attribute("value-type").unwrap_or_default().into_owned(),
            value: tag.attribute("value").and_then(|value| value.parse().ok()),
            is_formula: tag.attribute("formula").is_some(),
            repeats: tag.number("number-columns-repeated").unwrap_or(1),
            rows_spanned: tag.number("number-rows-spanned").unwrap_or(1),
            lettering: lettering_of(tag, letterings).unwrap_or_default(),
        }
    }

    fn content(&self, shown: &str) -> Option<Content> {
        match (self.kind.as_str(), self.value) {
            ("date" | "time", _) => Some(Content::Date),
            ("boolean", _) => Content::of_text(shown).or_else(|| Content::of_text("FALSE")),
            ("percentage", Some(share)) => as_shown(decimal::tidy(100.0 * share), shown)
                .or_else(|| NumberFormat::parse("@%").show(share)),
            ("float" | "currency", Some(value)) => {
                as_shown(value, shown).or_else(|| NumberFormat::default().show(value))
            }
            ("", _) if self.is_formula && shown.trim().is_empty() => Some(Content::Uncalculated),
            _ => Content::of_text(shown),
        }
    }
}

/// None unless the text is the stored number, rounded.
fn as_shown(stored: f64, text: &str) -> Option<Content> {
    match Content::of_text(text)? {
        Content::Number(seen)
            if (seen.shown.value - stored).abs() <= 2.0 * seen.shown.half_digit() =>
        {
            Some(Content::Number(Numeral {
                number: Numeral::stored(stored, seen.shown).number,
                has_point: false,
                may_have_thousands: false,
                ..seen
            }))
        }
        _ => None,
    }
}
