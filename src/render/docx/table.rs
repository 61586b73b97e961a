//! A table with repeated heads. A wide one is divided by columns, and a narrow one is set in panels.

use super::check_totals;
use super::text::{paragraph, runs, styled, twips};
use crate::document::{Cell, Content, Rich, Row, Style, Table};
use crate::error::Result;
use crate::render::extent::Extent;
use crate::render::font;
use crate::render::parts::{self, Need, PAD, SMALL};

/// Word sets text a little wider than the font's own widths say.
const SLACK: f64 = 1.04;
/// Rows of one panel, so that one round of panels is about a page.
const PANEL_ROWS: usize = 45;
/// Word opens no table with more.
const MOST_COLUMNS: usize = 63;
/// So many rows stay together at either end of a table, so that no page has a single one.
const KEPT_ROWS: usize = 3;
/// A table of up to so many lines stays on one page.
const KEPT_LINES: usize = 30;
/// So does a band of up to so many rows, since Word cannot repeat its heading.
const KEPT_BAND: usize = 12;

/// A column's index in the table, its width in ems, and what it needs.
type Placed = (usize, f64, Need);

/// What one row of Word's table holds.
enum Line<'r> {
    Band(&'r Row),
    /// One for each panel, or none where a panel has ended.
    Rows(Vec<Option<&'r Row>>),
    /// It shows where the panels start again.
    Gap,
}

/// Some columns of a table, perhaps several times side by side.
struct Part<'a> {
    style: &'a Style,
    table: &'a Table<'a>,
    extent: &'a Extent,
    columns: Vec<Placed>,
    panels: usize,
}

/// `bookmark` goes in its caption. `totals` counts the document's rows and cells.
pub(super) fn write(
    style: &Style,
    table: &Table<'_>,
    bookmark: &str,
    totals: &mut [usize; 2],
) -> Result<String> {
    let with = |lines: usize| [totals[0] + lines, totals[1] + lines * table.columns.len()];
    let (extent, rows) = Extent::with_rows(table, |lines| check_totals(with(lines)))?;
    *totals = with(extent.lines);
    let mut needs = parts::needs(table, &extent, style.decimal_sign);
    needs
        .iter_mut()
        .for_each(|need| need.widths = need.widths.map(|width| SLACK * width));
    let page = style.page.text_width() / style.sizes.table;
    let panels = parts::panels(table, &extent, &needs, page);
    let panels = panels.min(MOST_COLUMNS / table.columns.len()).max(1);
    let (room, least): (f64, Vec<f64>) = (
        page / panels as f64,
        needs.iter().map(|need| need.widths[0]).collect(),
    );
    let ranges = parts::split(table, &least, room, MOST_COLUMNS);
    let mut xml = String::new();
    for (index, range) in ranges.iter().enumerate() {
        let is_last = index + 1 == ranges.len();
        xml += &match index {
            0 if !table.is_numbered() => String::new(),
            0 => {
                let caption = runs(&table.caption(&style.labels, "table"));
                styled("Caption", "", &(bookmark.to_owned() + &caption))
            }
            _ => paragraph("Caption", &table.continuation(&style.labels, is_last)),
        };
        let part = Part {
            style,
            table,
            extent: &extent,
            columns: stretched((0..table.keys).chain(range.clone()), &needs, room),
            panels,
        };
        xml += &part.xml(
            &rows,
            &extent.foot(table, &style.labels, extent.marks, is_last),
        );
    }
    Ok(xml)
}

/// These columns, widened to fill `room`.
fn stretched(
    indices: impl Iterator<Item = usize> + Clone,
    needs: &[Need],
    room: f64,
) -> Vec<Placed> {
    let wishes: Vec<_> = indices.clone().map(|index| needs[index].widths).collect();
    indices
        .zip(parts::stretch(&wishes, room))
        .map(|(index, width)| (index, width, needs[index]))
        .collect()
}

impl Part<'_> {
    fn twips(&self, ems: f64) -> i64 {
        twips(ems * self.style.sizes.table)
    }

    /// Of the cells of one panel.
    fn widths(&self) -> Vec<i64> {
        let widths = self.columns.iter().map(|(_, width, _)| self.twips(*width));
        widths.collect()
    }

    fn xml(&self, rows: &[Row], foot: &[Rich]) -> String {
        let mut lines = Vec::new();
        for band in rows.chunk_by(|_, next| !matches!(next, Row::Band(_))) {
            let heading = band.first().filter(|row| matches!(row, Row::Band(_)));
            let rounds = self.rounds(&band[usize::from(heading.is_some())..]);
            let length = rounds.len();
            let is_kept = heading.is_some() && length <= KEPT_BAND;
            lines.extend(heading.map(|row| (Line::Band(row), true)));
            lines.extend(
                rounds
                    .into_iter()
                    .zip((1..=length).map(|row| is_kept && row < length)),
            );
        }
        let (count, mut xml) = (lines.len(), self.head());
        let most_lines = if self.table.is_kept_whole {
            PANEL_ROWS
        } else {
            KEPT_LINES
        };
        let is_short = self.extent.lines <= most_lines;
        for (index, (line, holds_band)) in lines.iter().enumerate() {
            let is_near_an_end = index + 1 < KEPT_ROWS || index + KEPT_ROWS >= count;
            let has_next = index + 1 < count || !foot.is_empty();
            xml += &row(
                &self.line_of_rows(
                    line,
                    has_next && (is_short || is_near_an_end || *holds_band),
                ),
                false,
            );
        }
        if !foot.is_empty() {
            let notes: String = foot.iter().map(|note| paragraph("Note", note)).collect();
            xml += &row(
                &self.across(self.panels, &border("top", "single"), &notes),
                false,
            );
        }
        let style = r#"<w:tblStyle w:val="PropertyTable"/>"#;
        fixed_table(style, &self.widths().repeat(self.panels), &xml)
    }

    /// A cell over these columns of a panel.
    fn cell(&self, columns: &[Placed], merge: &str, borders: &str, paragraphs: &str) -> String {
        let width = columns.iter().map(|(_, width, _)| self.twips(*width)).sum();
        let span = match columns.len() {
            0 | 1 => String::new(),
            count => format!(r#"<w:gridSpan w:val="{count}"/>"#),
        };
        let borders = match borders {
            "" => String::new(),
            _ => format!("<w:tcBorders>{borders}</w:tcBorders>"),
        };
        cell_of_width(width, &format!("{span}{merge}{borders}"), paragraphs)
    }

    /// A cell across so many panels.
    fn across(&self, panels: usize, borders: &str, paragraphs: &str) -> String {
        self.cell(&self.columns.repeat(panels), "", borders, paragraphs)
    }

    fn head(&self) -> String {
        let span = self.extent.span(self.table);
        let under = |(index, ..): &Placed| &self.table.columns[*index].under;
        let has_under = self.columns.iter().any(|column| !under(column).is_empty());
        let rule = if has_under {
            String::new()
        } else {
            border("bottom", "double")
        };
        let symbols = self.head_row(|column @ &(index, ..)| match span {
            Some(_) if index < self.table.keys => {
                self.cell(&[*column], "<w:vMerge/>", &rule, "<w:p/>")
            }
            _ => self.cell(&[*column], "", &rule, &self.symbol_and_unit(index)),
        });
        let mut xml = span.map(|span| self.span_row(&span)).unwrap_or_default() + &symbols;
        if has_under {
            xml += &self.head_row(|column| {
                let text = under(column);
                let above = border("top", if text.is_empty() { "nil" } else { "single" });
                let borders = above + &border("bottom", "double");
                self.cell(&[*column], "", &borders, &paragraph("TableUnit", text))
            });
        }
        xml
    }

    /// With a cell for each column of each panel.
    fn head_row(&self, cell_of: impl Fn(&Placed) -> String) -> String {
        let cells: String = self.columns.iter().map(cell_of).collect();
        row(&cells.repeat(self.panels), true)
    }

    fn span_row(&self, span: &Rich) -> String {
        const MERGED: &str = r#"<w:vMerge w:val="restart"/>"#;
        let (keys, others) = self.columns.split_at(self.table.keys);
        let key = |key: &Placed| self.cell(&[*key], MERGED, "", &self.symbol_and_unit(key.0));
        let keys: String = keys.iter().map(key).collect();
        let rule = border("bottom", "single");
        let span = self.cell(others, "", &rule, &paragraph("TableHead", span));
        row(&(keys + &span), true)
    }

    fn symbol_and_unit(&self, column: usize) -> String {
        let [symbol, unit] = self
            .extent
            .head(self.table, column, self.style.decimal_sign);
        let mut xml = paragraph("TableHead", &symbol);
        if !unit.is_empty() {
            xml += &paragraph("TableUnit", &unit);
        }
        xml
    }

    /// The rows of a band, which run down one panel and then down the next, in rounds of even length.
    fn rounds<'r>(&self, rows: &'r [Row]) -> Vec<Line<'r>> {
        let count = rows.len().div_ceil(PANEL_ROWS * self.panels).max(1);
        let length = rows.len().div_ceil(count).next_multiple_of(self.panels);
        let mut lines = Vec::new();
        for round in rows.chunks(length.max(1)) {
            lines.extend((self.panels > 1 && !lines.is_empty()).then_some(Line::Gap));
            let height = round.len().div_ceil(self.panels);
            for index in 0..height {
                let panels = (0..self.panels).map(|panel| round.get(panel * height + index));
                lines.push(Line::Rows(panels.collect()));
            }
        }
        lines
    }

    fn line_of_rows(&self, line: &Line<'_>, stays_with_next: bool) -> String {
        let keep = if stays_with_next { "<w:keepNext/>" } else { "" };
        match line {
            Line::Band(band) => self.heading(band, self.panels),
            Line::Gap => self.across(self.panels, &both_rules(), &styled("TableText", keep, "")),
            Line::Rows(rows) => rows.iter().map(|row| self.cells(*row, keep)).collect(),
        }
    }

    fn heading(&self, row: &Row, panels: usize) -> String {
        let text = match row {
            Row::Band(band) => self.extent.band_text(band, self.style.decimal_sign),
            Row::Label(text) => text.clone().italic(),
            Row::Entry(_) => Rich::default(),
        };
        self.across(panels, &both_rules(), &paragraph("TableHead", &text))
    }

    /// The lines of an entry share its cells, so that no page divides a value from its uncertainty.
    fn cells(&self, row: Option<&Row>, keep: &str) -> String {
        let cell = |column: &Placed| match row {
            Some(Row::Entry(cells)) => self.entry_cell(cells, column, keep),
            _ => self.cell(&[*column], "", "", &styled("TableText", keep, "")),
        };
        match row {
            Some(heading @ (Row::Band(_) | Row::Label(_))) => self.heading(heading, 1),
            _ => self.columns.iter().map(cell).collect(),
        }
    }

    fn entry_cell(&self, cells: &[Cell], column: &Placed, keep: &str) -> String {
        let (index, ..) = *column;
        let lines = cells.chunks(self.table.columns.len());
        let text: String = lines
            .map(|line| self.line(&line[index], column, keep))
            .collect();
        let rule = if cells[index].has_rule_above {
            border("top", "single")
        } else {
            String::new()
        };
        self.cell(&[*column], "", &rule, &text)
    }

    fn line(&self, cell: &Cell, &(index, width, need): &Placed, keep: &str) -> String {
        let text = runs(&self.extent.cell_text(cell, self.style.decimal_sign));
        match &cell.content {
            // An indent brings the decimal signs under one another.
            Content::Number(figure) => {
                let before = font::width(&figure.parts(self.style.decimal_sign).0);
                let indent = (width + need.whole - need.tail) / 2.0 - before - SMALL * PAD;
                styled(
                    "TableText",
                    &format!(
                        r#"{keep}<w:ind w:left="{}" w:right="-{}"/>"#,
                        self.twips(indent.max(0.0)),
                        self.twips(PAD)
                    ),
                    &text,
                )
            }
            Content::Text(_) if self.table.columns[index].is_prose => {
                styled("TableText", keep, &text)
            }
            _ => styled(
                "TableText",
                &format!(r#"{keep}<w:jc w:val="center"/>"#),
                &text,
            ),
        }
    }
}

/// `properties` are those that the schema puts before the width.
pub(super) fn fixed_table(properties: &str, widths: &[i64], rows: &str) -> String {
    let column = |width: &i64| format!(r#"<w:gridCol w:w="{width}"/>"#);
    let (grid, width): (String, i64) = (widths.iter().map(column).collect(), widths.iter().sum());
    format!(
        r#"<w:tbl><w:tblPr>{properties}<w:tblW w:w="{width}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"#
    )
}

fn row(cells: &str, is_head: bool) -> String {
    format!(
        "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{cells}</w:tr>\n",
        if is_head { "<w:tblHeader/>" } else { "" }
    )
}

/// Word takes the widths from the cells, whatever the table's grid says.
pub(super) fn cell_of_width(width: i64, properties: &str, paragraphs: &str) -> String {
    format!(
        r#"<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>"#
    )
}

fn both_rules() -> String {
    border("top", "single") + &border("bottom", "single")
}

pub(super) fn border(side: &str, kind: &str) -> String {
    format!(r#"<w:{side} w:val="{kind}" w:sz="4" w:space="0" w:color="000000"/>"#)
}
