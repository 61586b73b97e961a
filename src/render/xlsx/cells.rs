//! The rows of a table, cell by cell.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::columns::{self, Columns};
use super::sheet::{Sheet, height};
use super::{Plan, formats};
use crate::document::{Band, Cell, Content, Marks, Notation, Rich, Style, Table};
use crate::error::Result;
use crate::render::extent::Extent;

/// All that decides a cell's format within its column.
#[derive(Clone, Copy, PartialEq)]
struct Look {
    /// None for text.
    notation: Option<Notation>,
    marks: Marks,
    has_rule_above: bool,
    /// Whether it is in a later line of its entry.
    is_under: bool,
}

pub(super) struct Cells<'a> {
    table: &'a Table<'a>,
    extent: &'a Extent,
    columns: &'a Columns,
    size: f64,
    decimal_sign: char,
    /// The formats made so far, for each column.
    formats: Vec<Vec<(Look, Format)>>,
    /// The look that each column lends to numbers written with no format, which spares a slow search for it.
    lent: Vec<Option<Look>>,
}

/// A shorter table is not worth lending formats to.
const LEAST_LINES_TO_LEND: usize = 1_000;
/// Rows of a sheet are evenly spaced, so this shade tells an uncertainty from a value.
const UNDER_GREY: u32 = 0x59_59_59;

fn padded_format(
    extent: &Extent,
    columns: &Columns,
    column: usize,
    notation: Notation,
    marks: Marks,
) -> String {
    let suffix = extent.suffix(marks);
    formats::number(
        notation,
        &suffix,
        columns.tails[column] - formats::tail_width(notation, &suffix),
    )
}

fn band_format(extent: &Extent, band: &Band) -> String {
    formats::number(
        band.value.notation,
        &formats::band_suffix(band, extent),
        0.0,
    )
}

/// Every number format that the table's sheet will have.
pub(super) fn number_formats(
    Plan {
        table,
        extent,
        columns,
    }: &Plan<'_>,
) -> Vec<String> {
    let mut codes: Vec<String> = extent
        .bands
        .iter()
        .map(|band| band_format(extent, band))
        .collect();
    for (index, column) in table.columns.iter().enumerate() {
        codes.extend(
            column
                .value
                .map(|value| formats::number(value.notation, "", 0.0)),
        );
        codes.extend(
            extent.columns[index].figures().map(|(figure, marks)| {
                padded_format(extent, columns, index, figure.notation, marks)
            }),
        );
    }
    codes
}

impl<'a> Cells<'a> {
    pub(super) fn new(
        style: &Style,
        table: &'a Table<'a>,
        extent: &'a Extent,
        columns: &'a Columns,
    ) -> Self {
        Self {
            table,
            extent,
            columns,
            size: style.sizes.table,
            decimal_sign: style.decimal_sign,
            formats: vec![vec![]; table.columns.len()],
            lent: vec![None; table.columns.len()],
        }
    }

    /// A word across the table.
    pub(super) fn label(&self, sheet: &mut Sheet<'_>, text: &Rich) -> Result<()> {
        let format = formats::ruled(self.size, FormatAlign::Center)
            .set_border_top(FormatBorder::Hair)
            .set_border_bottom(FormatBorder::Hair);
        let part = self.columns.printed_parts(0).swap_remove(0);
        sheet.merge(part, &format)?;
        sheet.text(0, &[&text.clone().italic()], self.size, &format)?;
        sheet.row += 1;
        Ok(())
    }

    /// Takes the lent formats back, once a later row has made the library write the last of the numbers.
    pub(super) fn release_columns(&mut self, sheet: &mut Sheet<'_>) -> Result<()> {
        for (column, _) in (0..)
            .zip(&mut self.lent)
            .filter_map(|(column, lent)| Some((column, lent.take()?)))
        {
            sheet
                .worksheet
                .set_column_format(column, &formats::font(10.0))?;
        }
        Ok(())
    }

    /// The symbol and the number take a cell each, so that the number stays one.
    pub(super) fn band(&self, sheet: &mut Sheet<'_>, band: &Band) -> Result<()> {
        let (count, numbers) = (self.table.columns.len(), &self.columns.bands);
        let across = formats::font(self.size)
            .set_align(FormatAlign::VerticalCenter)
            .set_border_top(FormatBorder::Thin)
            .set_border_bottom(FormatBorder::Thin);
        for column in 0..count {
            let format = match column {
                0 => across.clone().set_border_left(FormatBorder::Thin),
                _ if column + 1 == count => across.clone().set_border_right(FormatBorder::Thin),
                _ => across.clone(),
            };
            if numbers.contains(&column) {
                let code = band_format(self.extent, band);
                sheet.worksheet.write_number_with_format(
                    sheet.row,
                    column as u16,
                    band.value.value,
                    &format.set_align(FormatAlign::Left).set_num_format(code),
                )?;
            } else if numbers.contains(&(column + 1)) {
                sheet.text(
                    column,
                    &[&(band.symbol.clone() + " =")],
                    self.size,
                    &format.set_align(FormatAlign::Right),
                )?;
            } else {
                sheet
                    .worksheet
                    .write_blank(sheet.row, column as u16, &format)?;
            }
        }
        sheet.row += 1;
        Ok(())
    }

    fn line_height(&self, line: &[Cell]) -> u32 {
        let counts = line
            .iter()
            .enumerate()
            .map(|(column, cell)| self.lines_in(cell, column));
        height(counts.fold(1, usize::max), self.size)
    }

    fn lines_in(&self, cell: &Cell, column: usize) -> usize {
        let Content::Text(text) = &cell.content else {
            return 1;
        };
        let indent = if self.table.columns[column].is_prose {
            columns::INDENT
        } else {
            0.0
        };
        let width = self.columns.widths[column] - indent;
        // Wrapping is slow, and most columns are wide enough for all their texts.
        let widest = self.extent.columns[column].widest_text * columns::em(self.size);
        if widest + columns::PADDING > width {
            columns::wrap(text, self.size, width).len()
        } else {
            1
        }
    }

    pub(super) fn entry_height(&self, cells: &[Cell]) -> u32 {
        cells
            .chunks(self.table.columns.len())
            .map(|line| self.line_height(line))
            .sum()
    }

    pub(super) fn entry(&mut self, sheet: &mut Sheet<'_>, cells: &[Cell]) -> Result<()> {
        for (index, line) in cells.chunks(self.table.columns.len()).enumerate() {
            sheet.set_height(self.line_height(line))?;
            for (column, cell) in line.iter().enumerate() {
                self.cell(sheet, column, cell, index > 0)?;
            }
            sheet.row += 1;
        }
        Ok(())
    }

    fn cell(
        &mut self,
        sheet: &mut Sheet<'_>,
        column: usize,
        cell: &Cell,
        is_under: bool,
    ) -> Result<()> {
        let notation = cell.figure().map(|figure| figure.notation);
        let look = Look {
            notation,
            marks: cell.marks,
            has_rule_above: cell.has_rule_above,
            is_under,
        };
        let (row, at) = (sheet.row, column as u16);
        if let Some(figure) = cell.figure().filter(|_| self.lent[column] == Some(look)) {
            sheet.worksheet.write_number(row, at, figure.value)?;
            return Ok(());
        }
        let known = self.place_of_format(column, look);
        let format = &self.formats[column][known].1;
        let may_lend = notation.is_some() && self.extent.lines >= LEAST_LINES_TO_LEND;
        if may_lend && self.lent[column].is_none() {
            self.lent[column] = Some(look);
            sheet.worksheet.set_column_format(at, format)?;
        }
        self.write_with_format(sheet, column, cell, format)
    }

    /// Among those of the column, where it is put when first needed.
    fn place_of_format(&mut self, column: usize, look: Look) -> usize {
        let known = self.formats[column]
            .iter()
            .position(|(own, _)| *own == look);
        known.unwrap_or_else(|| {
            let format = self.format(column, look);
            self.formats[column].push((look, format));
            self.formats[column].len() - 1
        })
    }

    fn write_with_format(
        &self,
        sheet: &mut Sheet<'_>,
        column: usize,
        cell: &Cell,
        format: &Format,
    ) -> Result<()> {
        let (worksheet, row, at) = (&mut sheet.worksheet, sheet.row, column as u16);
        match &cell.content {
            Content::Empty => _ = worksheet.write_blank(row, at, format)?,
            Content::Number(figure) => {
                _ = worksheet.write_number_with_format(row, at, figure.value, format)?
            }
            Content::Dash if cell.marks == 0 => {
                _ = worksheet.write_string_with_format(row, at, "—", format)?
            }
            Content::Text(text) if cell.marks == 0 => {
                sheet.text(column, &[text], self.size, format)?
            }
            Content::Dash | Content::Text(_) => {
                let marked = self.extent.cell_text(cell, self.decimal_sign);
                sheet.text(column, &[&marked], self.size, format)?
            }
        }
        Ok(())
    }

    fn format(&self, column: usize, look: Look) -> Format {
        let format = match look.notation {
            Some(notation) => {
                let code = padded_format(self.extent, self.columns, column, notation, look.marks);
                formats::ruled(self.size, FormatAlign::Right).set_num_format(code)
            }
            None if self.table.columns[column].is_prose => {
                formats::ruled(self.size, FormatAlign::Left)
                    .set_indent(1)
                    .set_text_wrap()
            }
            None => formats::ruled(self.size, FormatAlign::Center).set_text_wrap(),
        };

        let format = if look.is_under {
            format.set_font_color(UNDER_GREY)
        } else {
            format
        };
        if look.has_rule_above {
            format.set_border_top(FormatBorder::Thin)
        } else {
            format
        }
    }
}
