//! The head of a table: what spans its columns, their symbols and units, and what stands under each value.

use std::ops::Range;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::columns::{self, Columns};
use super::formats;
use super::sheet::{Sheet, height};
use crate::document::{Rich, Style, Table};
use crate::error::Result;
use crate::render::extent::Extent;

struct Head<'a> {
    table: &'a Table<'a>,
    extent: &'a Extent,
    columns: &'a Columns,
    size: f64,
    decimal_sign: char,
}

pub(super) fn write(
    sheet: &mut Sheet<'_>,
    style: &Style,
    table: &Table<'_>,
    extent: &Extent,
) -> Result<()> {
    let head = Head {
        table,
        extent,
        columns: sheet.columns,
        size: style.sizes.table,
        decimal_sign: style.decimal_sign,
    };
    head.write(sheet)
}

impl Head<'_> {
    fn write(&self, sheet: &mut Sheet<'_>) -> Result<()> {
        let span = self.extent.span(self.table);
        span.iter().try_for_each(|span| self.span(sheet, span))?;
        let has_under = self
            .table
            .columns
            .iter()
            .any(|column| !column.under.is_empty());
        self.symbols(sheet, span.is_some(), has_under)?;
        if has_under {
            self.under_heads(sheet)?;
        }
        Ok(())
    }

    fn head_format(&self) -> Format {
        formats::ruled(self.size, FormatAlign::Center).set_text_wrap()
    }

    /// Makes the next row of the head tall enough for the most of these counts of lines.
    fn open_head_row(
        &self,
        sheet: &mut Sheet<'_>,
        lines: impl Iterator<Item = usize>,
    ) -> Result<()> {
        let height = height(lines.fold(1, usize::max), self.size) + 4;
        sheet.used += height;
        sheet.set_height(height)
    }

    fn lines(&self, text: &Rich, columns: Range<usize>) -> usize {
        columns::wrap(text, self.size, self.columns.widths[columns].iter().sum()).len()
    }

    fn span(&self, sheet: &mut Sheet<'_>, span: &Rich) -> Result<()> {
        let parts = self.columns.printed_parts(self.table.keys);
        let format = self.head_format().set_border_top(FormatBorder::Thin);
        self.open_head_row(
            sheet,
            parts.iter().map(|part| self.lines(span, part.clone())),
        )?;
        (0..self.table.keys).try_for_each(|column| sheet.text(column, &[], self.size, &format))?;
        for part in parts {
            sheet.merge(part.clone(), &format)?;
            sheet.text(part.start, &[span], self.size, &format)?;
        }
        sheet.row += 1;
        Ok(())
    }

    fn symbols(&self, sheet: &mut Sheet<'_>, has_span: bool, has_under: bool) -> Result<()> {
        let table = self.table;
        let heads: Vec<[Rich; 2]> = (0..table.columns.len())
            .map(|column| self.extent.head(table, column, self.decimal_sign))
            .collect();
        // The buttons of the autofilter take the last line.
        let lines = heads.iter().enumerate().map(|(column, head)| {
            head.iter()
                .map(|text| self.lines(text, column..column + 1))
                .sum::<usize>()
                + usize::from(table.is_list)
        });
        self.open_head_row(sheet, lines)?;
        for (column, [symbol, unit]) in heads.iter().enumerate() {
            let mut format = self.head_format();
            if !has_under {
                format = format.set_border_bottom(FormatBorder::Double);
            }
            if !has_span || column >= table.keys {
                format = format.set_border_top(FormatBorder::Thin);
            }
            if table.is_list {
                format = format.set_align(FormatAlign::Top);
            }
            match table.columns[column].value {
                Some(value) => {
                    _ = sheet.worksheet.write_number_with_format(
                        sheet.row,
                        column as u16,
                        value.value,
                        &format.set_num_format(formats::number(value.notation, "", 0.0)),
                    )?
                }
                None => sheet.text(column, &[symbol, unit], self.size, &format)?,
            }
        }
        sheet.row += 1;
        Ok(())
    }

    fn under_heads(&self, sheet: &mut Sheet<'_>) -> Result<()> {
        let columns = self.table.columns.iter().enumerate();
        self.open_head_row(
            sheet,
            columns
                .clone()
                .map(|(index, column)| self.lines(&column.under, index..index + 1)),
        )?;
        for (index, column) in columns {
            let rule = if column.under.is_empty() {
                FormatBorder::None
            } else {
                FormatBorder::Hair
            };
            sheet.text(
                index,
                &[&column.under],
                self.size,
                &self
                    .head_format()
                    .set_border_bottom(FormatBorder::Double)
                    .set_border_top(rule),
            )?;
        }
        sheet.row += 1;
        Ok(())
    }
}
