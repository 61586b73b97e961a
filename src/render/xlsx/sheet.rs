//! Writing a worksheet from top to bottom, and counting its printed pages.

use std::ops::Range;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet};

use super::columns::{self, Columns};
use super::formats;
use crate::document::Rich;
use crate::error::Result;

/// Excel's limit on page breaks in each direction.
pub(super) const MOST_BREAKS: usize = 1023;
pub(super) const PIXELS_PER_POINT: f64 = 96.0 / 72.0;
/// The share of a page that rows may fill, since printers round their heights.
const FULL_PAGE: f64 = 0.96;
/// Excel's limit, in pixels.
pub(super) const TALLEST_ROW: u32 = 545;
/// A taller paragraph takes several rows, since a row's height has a limit.
const LINES_IN_ROW: usize = 12;

pub(super) struct Sheet<'a> {
    pub worksheet: Worksheet,
    pub columns: &'a Columns,
    /// The next row to write.
    pub row: u32,
    /// The height of an ordinary row, in pixels like all heights here.
    pub row_height: u32,
    pub breaks: Vec<u32>,
    /// The height of the rows that every printed page repeats.
    pub repeated: u32,
    /// The height filled on this page.
    pub used: u32,
    /// A row on this page before which a break is best, and the height above it.
    pub preferred_break: Option<(u32, u32)>,
}

/// A worksheet ready to be put in the workbook.
pub(super) struct Finished {
    pub worksheet: Worksheet,
    /// The header and footer of the first printed page, if they differ from the others'.
    pub first_page: Option<[String; 2]>,
}

/// The height of so many lines of text.
pub(super) fn height(lines: usize, size: f64) -> u32 {
    (lines.max(1) as f64 * size * 1.62).ceil() as u32 + 1
}

impl<'a> Sheet<'a> {
    pub(super) fn new(workbook: &mut Workbook, columns: &'a Columns, size: f64) -> Result<Self> {
        let mut worksheet = workbook.new_worksheet_with_constant_memory()?;
        let row_height = height(1, size);
        worksheet
            .set_default_row_height_pixels(row_height)
            .set_screen_gridlines(false);
        for (column, width) in columns.widths.iter().enumerate() {
            worksheet.set_column_width_pixels(column as u16, *width as u32)?;
        }
        Ok(Self {
            worksheet,
            columns,
            row: 0,
            row_height,
            breaks: vec![],
            repeated: 0,
            used: 0,
            preferred_break: None,
        })
    }

    /// Counts rows that must print on one page, and breaks the page if they do not fit.
    pub(super) fn keep_together(&mut self, height: u32) {
        let capacity = (FULL_PAGE * self.columns.page.text_height() / self.columns.scale
            * PIXELS_PER_POINT) as u32;
        while self.used + height > capacity && self.used > self.repeated {
            let (row, above) = self
                .preferred_break
                .take()
                .filter(|(_, above)| 3 * above > 2 * capacity)
                .unwrap_or((self.row, self.used));
            self.breaks.push(row);
            self.used = self.used - above + self.repeated;
        }
        self.used += height;
    }

    /// Sets the height of the row about to be written.
    pub(super) fn set_height(&mut self, height: u32) -> Result<()> {
        if height != self.row_height {
            self.worksheet
                .set_row_height_pixels(self.row, height.min(TALLEST_ROW))?;
        }
        Ok(())
    }

    /// Writes text, which never becomes a formula. Each of `lines` starts a new line in the cell.
    pub(super) fn text(
        &mut self,
        column: usize,
        lines: &[&Rich],
        size: f64,
        format: &Format,
    ) -> Result<()> {
        let (row, column) = (self.row, column as u16);
        let mut runs: Vec<(Format, String)> = Vec::new();
        for line in lines {
            if let Some((_, last)) = runs.last_mut().filter(|_| !line.is_empty()) {
                last.push('\n');
            }
            match line.spans() {
                [span] if lines.len() == 1 && span.is_plain() => {
                    self.worksheet
                        .write_string_with_format(row, column, &span.text, format)?;
                    return Ok(());
                }
                spans => runs.extend(
                    spans
                        .iter()
                        .map(|span| (formats::span(span, formats::font(size)), span.text.clone())),
                ),
            }
        }
        if runs.is_empty() {
            self.worksheet.write_blank(row, column, format)?;
        } else {
            let runs: Vec<(&Format, &str)> = runs
                .iter()
                .map(|(format, text)| (format, text.as_str()))
                .collect();
            self.worksheet
                .write_rich_string_with_format(row, column, &runs, format)?;
        }
        Ok(())
    }

    /// Joins cells of the current row.
    pub(super) fn merge(&mut self, columns: Range<usize>, format: &Format) -> Result<f64> {
        if columns.len() > 1 {
            self.worksheet.merge_range(
                self.row,
                columns.start as u16,
                self.row,
                columns.end as u16 - 1,
                "",
                format,
            )?;
        }
        Ok(self.columns.widths[columns].iter().sum())
    }

    /// A paragraph across `columns`, in a row as high as it needs.
    pub(super) fn paragraph(
        &mut self,
        text: &Rich,
        columns: Range<usize>,
        size: f64,
        format: Format,
    ) -> Result<()> {
        let format = format
            .set_text_wrap()
            .set_align(FormatAlign::VerticalCenter);
        let lines = columns::wrap(
            text,
            size,
            self.columns.widths[columns.clone()].iter().sum(),
        );
        for index in 0..lines.len().div_ceil(LINES_IN_ROW).max(1) {
            let own = lines.chunks(LINES_IN_ROW).nth(index).unwrap_or_default();
            let height = height(own.len(), size) + 3;
            self.keep_together(height);
            self.set_height(height)?;
            self.merge(columns.clone(), &format)?;
            let part = if lines.len() > LINES_IN_ROW {
                Rich::join(own.iter().cloned(), " ")
            } else {
                text.clone()
            };
            self.text(columns.start, &[&part], size, &format)?;
            self.row += 1;
        }
        Ok(())
    }

    pub(super) fn paragraph_height(&self, text: &Rich, columns: Range<usize>, size: f64) -> u32 {
        height(
            columns::wrap(text, size, self.columns.widths[columns].iter().sum()).len(),
            size,
        ) + 3
    }

    /// A row for a picture to stand on.
    pub(super) fn blank_row(&mut self, height: u32) -> Result<()> {
        self.set_height(height)?;
        self.worksheet
            .write_blank(self.row, 0, &formats::font(8.0))?;
        (self.row, self.used) = (self.row + 1, self.used + height);
        Ok(())
    }

    /// An empty row, under a rule if `is_ruled`.
    pub(super) fn gap(&mut self, is_ruled: bool) -> Result<()> {
        self.used += self.row_height;
        let rule = formats::font(8.0).set_border_top(FormatBorder::Thin);
        for column in 0..if is_ruled {
            self.columns.widths.len()
        } else {
            0
        } {
            self.worksheet.write_blank(self.row, column as u16, &rule)?;
        }
        self.row += 1;
        Ok(())
    }
}
