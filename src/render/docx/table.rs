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

/// Some columns of a table, perhaps several times side by side.
struct Part<'a> {
    style: &'a Style,
    table: &'a Table<'a>,
    extent: &'a Extent,
    /// Each column's index in the table, its width in ems, and what it needs.
    columns: Vec<(usize, f64, Need)>,
    panels: usize,
}

/// `totals` counts the document's rows and cells.
pub(super) fn write(style: &Style, table: &Table<'_>, totals: &mut [usize; 2]) -> Result<String> {
    let with = |lines: usize| [totals[0] + lines, totals[1] + lines * table.columns.len()];
    let (extent, rows) = Extent::with_rows(table, |lines| check_totals(with(lines)))?;
    *totals = with(extent.lines);
    let mut needs = parts::needs(table, &extent, style.decimal_sign);
    needs
        .iter_mut()
        .for_each(|need| need.widths = need.widths.map(|width| SLACK * width));
    let page = style.page.text_width() / style.sizes.table;
    let panels = parts::panels(table, &extent, &needs, page);
    let (room, least): (f64, Vec<f64>) = (
        page / panels as f64,
        needs.iter().map(|need| need.widths[0]).collect(),
    );
    let ranges = parts::split(table, &least, room);
    let mut xml = String::new();
    for (index, range) in ranges.iter().enumerate() {
        let is_last = index + 1 == ranges.len();
        xml += &match index {
            0 if !table.is_numbered() => String::new(),
            0 => paragraph("Caption", &table.caption(&style.labels, "table")),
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
) -> Vec<(usize, f64, Need)> {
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

    fn xml(&self, rows: &[Row], foot: &[Rich]) -> String {
        let grid: String = self
            .columns
            .iter()
            .map(|(_, width, _)| format!(r#"<w:gridCol w:w="{}"/>"#, self.twips(*width)))
            .collect();
        let width = self
            .columns
            .iter()
            .map(|(_, width, _)| self.twips(*width))
            .sum::<i64>()
            * self.panels as i64;
        let mut xml = format!(
            r#"<w:tbl><w:tblPr><w:tblStyle w:val="PropertyTable"/><w:tblW w:w="{width}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{}</w:tblGrid>"#,
            grid.repeat(self.panels)
        );
        xml += &self.head();
        for band in rows.chunk_by(|_, next| !matches!(next, Row::Band(_))) {
            let heading = band.first().filter(|row| matches!(row, Row::Band(_)));
            xml.extend(
                heading
                    .map(|heading| self.heading(heading, self.panels))
                    .map(|cell| row(&cell, false)),
            );
            let rest = &band[usize::from(heading.is_some())..];
            xml.extend(
                rest.chunks(PANEL_ROWS * self.panels)
                    .map(|round| self.round(round)),
            );
        }
        if !foot.is_empty() {
            let notes: String = foot.iter().map(|note| paragraph("Note", note)).collect();
            xml += &row(
                &cell(
                    self.columns.len() * self.panels,
                    "",
                    &border("top", "single"),
                    &notes,
                ),
                false,
            );
        }
        xml + "</w:tbl>"
    }

    fn head(&self) -> String {
        let span = self.extent.span(self.table);
        let has_under = self
            .columns
            .iter()
            .any(|(index, ..)| !self.table.columns[*index].under.is_empty());
        let rule = if has_under {
            String::new()
        } else {
            border("bottom", "double")
        };
        let symbols = self.head_row(|index| match span {
            Some(_) if index < self.table.keys => cell(1, "<w:vMerge/>", &rule, "<w:p/>"),
            _ => cell(1, "", &rule, &self.symbol_and_unit(index)),
        });
        let mut xml = span.map(|span| self.span_row(&span)).unwrap_or_default() + &symbols;
        if has_under {
            xml += &self.head_row(|index| under_head(&self.table.columns[index].under));
        }
        xml
    }

    /// With a cell for each column of each panel.
    fn head_row(&self, cell_of: impl Fn(usize) -> String) -> String {
        let cells: String = self
            .columns
            .iter()
            .map(|(index, ..)| cell_of(*index))
            .collect();
        row(&cells.repeat(self.panels), true)
    }

    fn span_row(&self, span: &Rich) -> String {
        let keys: String = (0..self.table.keys)
            .map(|key| {
                cell(
                    1,
                    r#"<w:vMerge w:val="restart"/>"#,
                    "",
                    &self.symbol_and_unit(key),
                )
            })
            .collect();
        let across = self.columns.len() - self.table.keys;
        let span = cell(
            across,
            "",
            &border("bottom", "single"),
            &paragraph("TableHead", span),
        );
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

    /// Rows that run down one panel and then down the next.
    fn round(&self, rows: &[Row]) -> String {
        let height = rows.len().div_ceil(self.panels);
        let line = |index: usize| {
            (0..self.panels)
                .map(|panel| self.cells(rows.get(panel * height + index)))
                .collect::<String>()
        };
        let mut xml: String = (0..height).map(|index| row(&line(index), false)).collect();
        if self.panels > 1 && rows.len() == PANEL_ROWS * self.panels {
            // A gap shows where the panels start again.
            xml += &row(
                &cell(
                    self.columns.len() * self.panels,
                    "",
                    &(border("top", "single") + &border("bottom", "single")),
                    "<w:p/>",
                ),
                false,
            );
        }
        xml
    }

    /// A cell across so many panels.
    fn heading(&self, row: &Row, panels: usize) -> String {
        let text = match row {
            Row::Band(band) => self.extent.band_text(band, self.style.decimal_sign),
            Row::Label(text) => text.clone().italic(),
            Row::Entry(_) => Rich::default(),
        };
        cell(
            self.columns.len() * panels,
            "",
            &(border("top", "single") + &border("bottom", "single")),
            &paragraph("TableHead", &text),
        )
    }

    /// The lines of an entry share its cells, so that no page divides a value from its uncertainty.
    fn cells(&self, row: Option<&Row>) -> String {
        let cells = match row {
            Some(Row::Entry(cells)) => cells,
            Some(heading) => return self.heading(heading, 1),
            None => {
                return cell(1, "", "", &styled("TableText", "", "")).repeat(self.columns.len());
            }
        };
        self.columns
            .iter()
            .map(|column| self.entry_cell(cells, column))
            .collect()
    }

    fn entry_cell(&self, cells: &[Cell], column: &(usize, f64, Need)) -> String {
        let (index, ..) = *column;
        let lines = cells.chunks(self.table.columns.len());
        let text: String = lines.map(|line| self.line(&line[index], column)).collect();
        let rule = if cells[index].has_rule_above {
            border("top", "single")
        } else {
            String::new()
        };
        cell(1, "", &rule, &text)
    }

    fn line(&self, cell: &Cell, &(index, width, need): &(usize, f64, Need)) -> String {
        let text = runs(&self.extent.cell_text(cell, self.style.decimal_sign));
        match &cell.content {
            // An indent brings the decimal signs under one another.
            Content::Number(figure) => {
                let before = font::width(&figure.parts(self.style.decimal_sign).0);
                let indent = (width + need.whole - need.tail) / 2.0 - before - SMALL * PAD;
                styled(
                    "TableText",
                    &format!(
                        r#"<w:ind w:left="{}" w:right="-{}"/>"#,
                        self.twips(indent.max(0.0)),
                        self.twips(PAD)
                    ),
                    &text,
                )
            }
            Content::Text(_) if self.table.columns[index].is_prose => {
                styled("TableText", "", &text)
            }
            _ => styled("TableText", r#"<w:jc w:val="center"/>"#, &text),
        }
    }
}

fn under_head(text: &Rich) -> String {
    let above = border("top", if text.is_empty() { "nil" } else { "single" });
    cell(
        1,
        "",
        &(above + &border("bottom", "double")),
        &paragraph("TableUnit", text),
    )
}

fn row(cells: &str, is_head: bool) -> String {
    format!(
        "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{cells}</w:tr>\n",
        if is_head { "<w:tblHeader/>" } else { "" }
    )
}

fn cell(columns: usize, merge: &str, borders: &str, paragraphs: &str) -> String {
    let span = if columns > 1 {
        format!(r#"<w:gridSpan w:val="{columns}"/>"#)
    } else {
        String::new()
    };
    let borders = if borders.is_empty() {
        String::new()
    } else {
        format!("<w:tcBorders>{borders}</w:tcBorders>")
    };
    format!("<w:tc><w:tcPr>{span}{merge}{borders}</w:tcPr>{paragraphs}</w:tc>")
}

pub(super) fn border(side: &str, kind: &str) -> String {
    format!(r#"<w:{side} w:val="{kind}" w:sz="4" w:space="0" w:color="000000"/>"#)
}
