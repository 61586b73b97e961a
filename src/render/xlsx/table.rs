//! A table on its own sheet, or on several if it is longer than a worksheet.

use std::ops::Range;

use rust_xlsxwriter::{Chart, FormatAlign, FormatBorder, Workbook};

use super::cells::Cells;
use super::sheet::{Finished, MOST_BREAKS, Sheet};
use super::{Plan, formats, head, print};
use crate::document::{Band, Cell, Document, Rich, Row};
use crate::error::Result;

/// Rows of a worksheet that are kept for the caption, the head and the notes, and for bands that are repeated.
const SPARE_ROWS: u32 = 2_000;
/// Of the chart under a table, in pixels.
const CHART_HEIGHT: u32 = 260;

struct Writer<'a, 'w> {
    workbook: &'w mut Workbook,
    document: &'a Document<'a>,
    plan: &'a Plan<'a>,
    cells: Cells<'a>,
    foot: Vec<Rich>,
    sheet: Sheet<'a>,
    finished: Vec<Finished>,
    /// The rows of the head on the current sheet.
    head: Range<u32>,
    lines_in_sheet: usize,
    /// The lines of the table that have come, and how many of them are on earlier sheets.
    lines: [usize; 2],
    band: Option<Band>,
    /// Whether the heading of the band is still to be written.
    is_band_due: bool,
    label: Option<Rich>,
}

/// `chart` goes under the table.
pub(super) fn write(
    workbook: &mut Workbook,
    document: &Document<'_>,
    plan: &Plan<'_>,
    chart: Option<Chart>,
    sheet_rows: u32,
) -> Result<Vec<Finished>> {
    let style = document.style;
    let Plan {
        table,
        extent,
        columns,
    } = plan;
    let mut writer = Writer {
        sheet: Sheet::new(workbook, columns, style.sizes.table)?,
        workbook,
        document,
        plan,
        cells: Cells::new(style, table, extent, columns),
        foot: extent.foot(table, &style.labels, extent.marks, true),
        finished: Vec::new(),
        head: 0..0,
        lines_in_sheet: (sheet_rows - SPARE_ROWS.min(sheet_rows / 5)) as usize,
        lines: [0; 2],
        band: None,
        is_band_due: false,
        label: None,
    };
    writer.open(&table.caption(&style.labels, "table"))?;
    table
        .rows
        .stream(&mut |rows| rows.into_iter().try_for_each(|row| writer.add(row)))?;
    writer.close()?;
    if let Some(mut chart) = chart {
        let width: f64 = columns.widths[writer.prose_columns()].iter().sum();
        writer.sheet.keep_together(CHART_HEIGHT);
        chart
            .set_width(width as u32 - 4)
            .set_height(CHART_HEIGHT - 12);
        writer.sheet.worksheet.insert_chart_with_offset(
            writer.sheet.row,
            writer.prose_columns().start as u16,
            &chart,
            1,
            8,
        )?;
        writer.sheet.blank_row(CHART_HEIGHT)?;
    }
    let last = finish(document, plan, writer.sheet, writer.head)?;
    writer.finished.push(last);
    Ok(writer.finished)
}

impl Writer<'_, '_> {
    /// The columns that a caption or note spans. Those repeated on other printed parts would repeat a shred of it.
    fn prose_columns(&self) -> Range<usize> {
        let Plan { table, columns, .. } = self.plan;
        columns
            .breaks
            .first()
            .map_or(0..table.columns.len(), |end| table.keys..*end)
    }

    fn open(&mut self, caption: &Rich) -> Result<()> {
        let size = self.document.style.sizes.body;
        self.sheet.paragraph(
            caption,
            self.prose_columns(),
            size,
            formats::font(size).set_align(FormatAlign::Left),
        )?;
        let (start, above) = (self.sheet.row, self.sheet.used);
        let Plan { table, extent, .. } = self.plan;
        head::write(&mut self.sheet, self.document.style, table, extent)?;
        (self.head, self.sheet.repeated) = (start..self.sheet.row, self.sheet.used - above);
        Ok(())
    }

    fn add(&mut self, row: Row) -> Result<()> {
        let lines = row.lines(self.plan.table.columns.len());
        match row {
            Row::Band(band) => (self.band, self.is_band_due) = (Some(band), true),
            Row::Label(text) => self.label = Some(text),
            Row::Entry(cells) => {
                if self.lines[0] + lines - self.lines[1] > self.lines_in_sheet {
                    self.next_sheet()?;
                }
                self.entry(&cells, self.lines[0] + lines == self.plan.extent.lines)?;
            }
        }
        self.lines[0] += lines;
        Ok(())
    }

    fn next_sheet(&mut self) -> Result<()> {
        self.close()?;
        let fresh = Sheet::new(
            self.workbook,
            &self.plan.columns,
            self.document.style.sizes.table,
        )?;
        self.finished.push(finish(
            self.document,
            self.plan,
            std::mem::replace(&mut self.sheet, fresh),
            self.head.clone(),
        )?);
        (self.lines[1], self.is_band_due) = (self.lines[0], true);
        let is_last = self.plan.extent.lines - self.lines[0] <= self.lines_in_sheet;
        let labels = &self.document.style.labels;
        self.open(&self.plan.table.continuation(labels, is_last))
    }

    /// An entry, under the headings that are due. Every printed page names its band.
    fn entry(&mut self, cells: &[Cell], is_last: bool) -> Result<()> {
        let opens_band = std::mem::take(&mut self.is_band_due) && self.band.is_some();
        let label = self.label.take();
        let headings = u32::from(opens_band) + u32::from(label.is_some());
        let height = self.cells.entry_height(cells) + headings * self.sheet.row_height;
        // Notes that need a page of their own take the last row with them.
        let foot = if is_last { self.foot_height() } else { 0 };
        self.sheet.preferred_break.take_if(|_| opens_band);
        self.sheet.keep_together(height + foot);
        self.sheet.used -= foot;
        let turns_page = self.sheet.breaks.last() == Some(&self.sheet.row)
            && self.sheet.breaks.len() <= MOST_BREAKS;
        if opens_band {
            // A page that is nearly full ends before the band, not inside it.
            self.sheet.preferred_break = Some((self.sheet.row, self.sheet.used - height));
        }
        if let Some(band) = self.band.as_ref().filter(|_| opens_band || turns_page) {
            self.sheet.used += if opens_band { 0 } else { self.sheet.row_height };
            self.cells.band(&mut self.sheet, band)?;
        }
        label
            .iter()
            .try_for_each(|text| self.cells.label(&mut self.sheet, text))?;
        self.cells.entry(&mut self.sheet, cells)
    }

    fn foot_height(&self) -> u32 {
        let size = self.document.style.sizes.notes;
        self.foot
            .iter()
            .map(|note| {
                self.sheet
                    .paragraph_height(note, self.prose_columns(), size)
            })
            .sum::<u32>()
            + self.sheet.row_height
    }

    fn close(&mut self) -> Result<()> {
        let Plan { table, columns, .. } = self.plan;
        let size = self.document.style.sizes.notes;
        let across = self.prose_columns();
        self.sheet.preferred_break = None;
        if table.is_list {
            self.sheet.worksheet.autofilter(
                self.head.end - 1,
                0,
                self.sheet.row - 1,
                table.columns.len() as u16 - 1,
            )?;
        }
        // An empty row keeps the notes of a list out of a sort.
        let is_framed = !table.is_list && columns.breaks.is_empty() && !self.foot.is_empty();
        if !is_framed {
            self.sheet.gap(true)?;
        }
        let rule = |is_due: bool| {
            if is_framed && is_due {
                FormatBorder::Thin
            } else {
                FormatBorder::None
            }
        };
        for (index, note) in self.foot.iter().enumerate() {
            let format = formats::font(size)
                .set_align(FormatAlign::Left)
                .set_indent(is_framed.into())
                .set_border(rule(true));
            self.sheet.paragraph(
                note,
                across.clone(),
                size,
                format
                    .set_border_top(rule(index == 0))
                    .set_border_bottom(rule(index + 1 == self.foot.len())),
            )?;
        }
        self.cells.release_columns(&mut self.sheet)
    }
}

fn finish(
    document: &Document<'_>,
    Plan { table, columns, .. }: &Plan<'_>,
    sheet: Sheet<'_>,
    head: Range<u32>,
) -> Result<Finished> {
    let Sheet {
        mut worksheet,
        breaks,
        ..
    } = sheet;
    let keys = table.keys as u16;
    worksheet
        .set_freeze_panes(head.end, keys)?
        .set_page_breaks(&breaks[..breaks.len().min(MOST_BREAKS)])?;
    if !columns.breaks.is_empty() {
        worksheet.set_repeat_columns(0, keys - 1)?;
    }
    // A sheet too long to print repeats its caption, and is saved the sooner.
    let pages = (breaks.len() + 1) * (columns.breaks.len() + 1);
    let is_printable = pages <= MOST_BREAKS;
    worksheet.set_repeat_rows(if is_printable { head.start } else { 0 }, head.end - 1)?;
    let runs_on = is_printable && pages > 1;
    let continued = if runs_on {
        table.label(&document.style.labels, "table_continued")
    } else {
        Rich::default()
    };
    print::set_up(&mut worksheet, document, columns, &continued)?;
    Ok(Finished {
        worksheet,
        first_page: runs_on.then(|| print::margins_text(document, columns, &Rich::default())),
    })
}
