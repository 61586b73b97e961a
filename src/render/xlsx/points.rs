//! The hidden sheets that hold the points of a workbook's charts.

use rust_xlsxwriter::{Chart, ChartSeries, Workbook, Worksheet};

use super::names::SheetNames;
use crate::document::{Block, Document, Rich};
use crate::error::Result;
use crate::limits;

/// A point that is held in memory takes nearly a kilobyte, so more than this go to disk as they come. The charts
/// then carry no copy of their points, and a spreadsheet reads them from the sheet.
const MOST_POINTS_IN_MEMORY: usize = 100_000;
/// A chart begins no lower than this. None has so many points as to fill the rest of the sheet.
const LAST_START: u32 = limits::SHEET_ROWS / 2;

pub(super) struct PointSheets {
    pub is_on_disk: bool,
    /// What each sheet is named after.
    label: Rich,
    pub sheets: Vec<Worksheet>,
    /// The next free row of the last sheet.
    row: u32,
}

impl PointSheets {
    pub(super) fn new(document: &Document<'_>) -> Self {
        let points: usize = document.blocks.iter().map(count_points).sum();
        Self {
            is_on_disk: points > MOST_POINTS_IN_MEMORY,
            label: document.style.labels.get("sheet_chart_data"),
            sheets: Vec::new(),
            row: 0,
        }
    }

    /// Begins a sheet, unless the last has room for another chart.
    pub(super) fn make_room(
        &mut self,
        workbook: &mut Workbook,
        names: &mut SheetNames,
    ) -> Result<()> {
        if !self.sheets.is_empty() && self.row <= LAST_START {
            return Ok(());
        }
        let mut sheet = if self.is_on_disk {
            workbook.new_worksheet_with_constant_memory()?
        } else {
            Worksheet::new()
        };
        sheet.set_name(names.allot(&self.label))?.set_hidden(true);
        self.sheets.push(sheet);
        self.row = 0;
        Ok(())
    }

    /// Writes the points, with an empty row at each break, and makes a series of them.
    pub(super) fn plot<'c, 'p>(
        &mut self,
        chart: &'c mut Chart,
        name: &Rich,
        pieces: impl IntoIterator<Item = &'p Vec<[f64; 2]>>,
    ) -> Result<&'c mut ChartSeries> {
        let sheet = self.sheets.last_mut().expect("room has been made");
        let first = self.row;
        sheet.write_string(first, 0, name.flat())?;
        for piece in pieces {
            for [x, y] in piece {
                self.row += 1;
                sheet
                    .write_number(self.row, 0, *x)?
                    .write_number(self.row, 1, *y)?;
            }
            self.row += 1;
        }
        let sheet_name = sheet.name();
        let [xs, ys] = [0, 1].map(|column| (&*sheet_name, first + 1, column, self.row - 1, column));
        let series = chart
            .add_series()
            .set_name((&*sheet_name, first, 0))
            .set_categories(xs)
            .set_values(ys);
        self.row += 1;
        Ok(series)
    }
}

fn count_points(block: &Block<'_>) -> usize {
    let series = block.chart().into_iter().flat_map(|chart| &chart.series);
    let families = match block {
        Block::Diagram(diagram) => &diagram.families[..],
        _ => &[],
    };
    let isolines = families.iter().flat_map(|family| &family.lines);
    let pieces = series.flat_map(|series| &series.pieces);
    pieces
        .chain(isolines.flat_map(|line| &line.pieces))
        .map(Vec::len)
        .sum()
}
