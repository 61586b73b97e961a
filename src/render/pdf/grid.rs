//! The columns of one part of a table, and the drawing of its head and rows.

use crate::document::{Cell, Content, Marks, Rich, Row, Style, Table};
use crate::render::drawing::{Align, Canvas, Pen};
use crate::render::extent::Extent;
use crate::render::font::{self, LEADING};
use crate::render::parts::{self, Need, PAD, PANEL_GAP, SMALL};

/// Between text and a level rule, in ems.
const GAP: f64 = 0.2;
/// Between one entry and the next, in ems.
pub(super) const ENTRY_GAP: f64 = 1.5 * GAP;
const DOUBLE_RULE: f64 = 1.6;

/// Lines of text, each with its size against that of the table.
type Block = Vec<(Rich, f64)>;

fn block_height(block: &Block) -> f64 {
    block.iter().map(|(_, scale)| scale * LEADING).sum()
}

struct Placed {
    /// Its index in the table.
    column: usize,
    left: f64,
    width: f64,
    need: Need,
    upper: Block,
    under: Block,
}

pub(super) struct Grid<'a> {
    table: &'a Table<'a>,
    extent: &'a Extent,
    decimal_sign: char,
    size: f64,
    columns: Vec<Placed>,
    span: Block,
    pub head_marks: Marks,
    /// How many copies of it stand side by side.
    pub panels: usize,
}

/// Lines that fit a column of this width.
fn wrapped_block(text: &Rich, scale: f64, width: f64) -> Block {
    font::wrap(text, (width - 2.0 * PAD) / scale)
        .into_iter()
        .map(|line| (line, scale))
        .collect()
}

impl<'a> Grid<'a> {
    /// The parts into which the page's width divides the table.
    pub(super) fn parts(style: &Style, table: &'a Table<'a>, extent: &'a Extent) -> Vec<Self> {
        let needs = parts::needs(table, extent, style.decimal_sign);
        let size = parts::type_size(table, &needs, style.sizes.table, style.page.text_width());
        let page = style.page.text_width() / size;
        let panels = parts::panels(table, extent, &needs, page);
        let room = (page + PANEL_GAP) / panels as f64 - PANEL_GAP;
        let least: Vec<f64> = needs.iter().map(|need| need.widths[0]).collect();
        let mut grids = Vec::new();
        for range in parts::split(table, &least, room, usize::MAX) {
            let head_marks = table.head_marks(range.clone());
            let mut grid = Self {
                table,
                extent,
                decimal_sign: style.decimal_sign,
                size,
                columns: Vec::new(),
                span: Block::new(),
                head_marks,
                panels,
            };
            grid.place_columns(
                &(0..table.keys).chain(range).collect::<Vec<_>>(),
                &needs,
                room,
            );
            grids.push(grid);
        }
        grids
    }

    fn place_columns(&mut self, indices: &[usize], needs: &[Need], room: f64) {
        let widths = parts::stretch(
            &indices
                .iter()
                .map(|index| needs[*index].widths)
                .collect::<Vec<_>>(),
            room,
        );
        let heads: Vec<[Rich; 2]> = indices
            .iter()
            .map(|index| self.extent.head(self.table, *index, self.decimal_sign))
            .collect();
        // The symbol and unit share a line in every column or in none.
        let is_one_line = heads
            .iter()
            .zip(&widths)
            .all(|(head, width)| font::width(&Rich::join(head.clone(), " ")) + 2.0 * PAD <= *width);
        let mut left = 0.0;
        for ((&column, &width), [symbol, unit]) in indices.iter().zip(&widths).zip(heads) {
            let upper = if is_one_line {
                vec![(Rich::join([symbol, unit], " "), 1.0)]
            } else {
                [
                    wrapped_block(&symbol, 1.0, width),
                    wrapped_block(&unit, SMALL, width),
                ]
                .concat()
            };
            let under = &self.table.columns[column].under;
            let is_full_size = is_one_line && font::widest_word(under) + 2.0 * PAD <= width;
            let under = wrapped_block(under, if is_full_size { 1.0 } else { SMALL }, width);
            self.columns.push(Placed {
                column,
                left,
                width: width * self.size,
                need: needs[column],
                upper,
                under,
            });
            left += width * self.size;
        }
        if let Some(span) = self.extent.span(self.table) {
            self.span = wrapped_block(&span, 1.0, widths[self.table.keys..].iter().sum());
        }
    }

    pub(super) fn width(&self) -> f64 {
        self.columns
            .last()
            .map_or(0.0, |last| last.left + last.width)
    }

    /// From one panel to the next.
    pub(super) fn pitch(&self) -> f64 {
        self.width() + PANEL_GAP * self.size
    }

    /// The heights of the span, of the heads of values, and of those of uncertainties.
    fn tiers(&self) -> [f64; 3] {
        let tallest =
            |blocks: &mut dyn Iterator<Item = &Block>| blocks.map(block_height).fold(0.0, f64::max);
        let heights = [
            block_height(&self.span),
            tallest(&mut self.columns.iter().map(|c| &c.upper)),
            tallest(&mut self.columns.iter().map(|c| &c.under)),
        ];
        heights.map(|height| {
            if height > 0.0 {
                (height + 2.0 * GAP) * self.size
            } else {
                0.0
            }
        })
    }

    pub(super) fn head_height(&self) -> f64 {
        self.tiers().iter().sum::<f64>() + DOUBLE_RULE
    }

    fn draw_block(&self, canvas: &mut Canvas, block: &Block, [left, top, right, bottom]: [f64; 4]) {
        let mut y = (top + bottom - block_height(block) * self.size) / 2.0;
        for (line, scale) in block {
            canvas.text(
                line,
                (left + right) / 2.0,
                y,
                scale * self.size,
                Align::Centre,
            );
            y += scale * self.size * LEADING;
        }
    }

    pub(super) fn draw_head(&self, canvas: &mut Canvas, top: f64) {
        let ([span, upper, under], right) = (self.tiers(), self.width());
        let (middle, bottom) = (top + span + upper, top + span + upper + under);
        for (index, placed) in self.columns.iter().enumerate() {
            let (from, to) = (placed.left, placed.left + placed.width);
            let start = if index < self.table.keys {
                top
            } else {
                top + span
            };
            if index == self.table.keys && span > 0.0 {
                self.draw_block(canvas, &self.span, [from, top, right, start]);
                canvas.rule(from, right, start, Pen::RULE);
            }
            self.draw_block(
                canvas,
                &placed.upper,
                [
                    from,
                    start,
                    to,
                    if placed.under.is_empty() {
                        bottom
                    } else {
                        middle
                    },
                ],
            );
            if !placed.under.is_empty() {
                canvas.rule(from, to, middle, Pen::THIN);
                self.draw_block(canvas, &placed.under, [from, middle, to, bottom]);
            }
            if index > 0 {
                canvas.upright(
                    from,
                    if index > self.table.keys { start } else { top },
                    bottom,
                    Pen::RULE,
                );
            }
        }
        canvas.rule(0.0, right, bottom, Pen::RULE);
        canvas.rule(0.0, right, bottom + DOUBLE_RULE, Pen::RULE);
    }

    fn wrapped(&self, placed: &Placed, cell: &Cell, text: &Rich) -> Vec<Rich> {
        font::wrap(
            &(text.clone() + self.extent.suffix(cell.marks)),
            placed.width / self.size - 2.0 * PAD,
        )
    }

    /// The lines of a band's heading or of a label; none for an entry.
    fn heading_lines(&self, row: &Row) -> Vec<Rich> {
        let text = match row {
            Row::Band(band) => self.extent.band_text(band, self.decimal_sign),
            Row::Label(text) => text.clone().italic(),
            Row::Entry(_) => Rich::default(),
        };
        font::wrap(&text, self.width() / self.size - 2.0 * PAD)
    }

    fn line_height(&self, line: &[Cell]) -> f64 {
        let count = |placed: &Placed| match &line[placed.column] {
            cell @ Cell {
                content: Content::Text(text),
                ..
            } => self.wrapped(placed, cell, text).len(),
            _ => 1,
        };
        self.columns.iter().map(count).fold(1, usize::max) as f64 * LEADING * self.size
    }

    pub(super) fn row_height(&self, row: &Row) -> f64 {
        match row {
            Row::Band(_) | Row::Label(_) => {
                (self.heading_lines(row).len() as f64 * LEADING + 2.0 * GAP) * self.size
            }
            Row::Entry(cells) => {
                cells
                    .chunks(self.table.columns.len())
                    .map(|line| self.line_height(line))
                    .sum::<f64>()
                    + ENTRY_GAP * self.size
            }
        }
    }

    pub(super) fn row_marks(&self, row: &Row) -> Marks {
        let cells = match row {
            Row::Entry(cells) => cells,
            Row::Band(band) => return band.marks,
            Row::Label(_) => return 0,
        };
        cells
            .chunks(self.table.columns.len())
            .flat_map(|line| self.columns.iter().map(|placed| line[placed.column].marks))
            .fold(0, |all, marks| all | marks)
    }

    /// Draws the rows from `top` down, with upright rules between their cells that go on to `end`.
    pub(super) fn draw_rows<'r>(
        &self,
        canvas: &mut Canvas,
        rows: impl Iterator<Item = &'r Row>,
        top: f64,
        end: f64,
    ) {
        // The upright rules are drawn down to `open`.
        let (mut y, mut open) = (top, top);
        for row in rows {
            let bottom = y + self.row_height(row);
            if let Row::Entry(cells) = row {
                self.draw_entry(canvas, cells, y);
            } else {
                self.draw_uprights(canvas, open, y);
                let pen = if matches!(row, Row::Band(_)) {
                    Pen::RULE
                } else {
                    Pen::THIN
                };
                for edge in [y, bottom].into_iter().filter(|edge| *edge > open) {
                    canvas.rule(0.0, self.width(), edge, pen);
                }
                canvas.lines(
                    &self.heading_lines(row),
                    self.width() / 2.0,
                    y + GAP * self.size,
                    self.size,
                    Align::Centre,
                );
                open = bottom;
            }
            y = bottom;
        }
        self.draw_uprights(canvas, open, end);
    }

    fn draw_uprights(&self, canvas: &mut Canvas, from: f64, to: f64) {
        for placed in self.columns.iter().skip(1).filter(|_| to > from) {
            canvas.upright(placed.left, from, to, Pen::RULE);
        }
    }

    fn draw_entry(&self, canvas: &mut Canvas, cells: &[Cell], top: f64) {
        let mut y = top + ENTRY_GAP / 2.0 * self.size;
        for line in cells.chunks(self.table.columns.len()) {
            for placed in &self.columns {
                let cell = &line[placed.column];
                if cell.has_rule_above {
                    canvas.rule(placed.left, placed.left + placed.width, top, Pen::THIN);
                }
                self.draw_cell(canvas, placed, cell, y);
            }
            y += self.line_height(line);
        }
    }

    fn draw_cell(&self, canvas: &mut Canvas, placed: &Placed, cell: &Cell, top: f64) {
        let (size, centre) = (self.size, placed.left + placed.width / 2.0);
        let suffix = || self.extent.suffix(cell.marks);
        match &cell.content {
            Content::Empty => {}
            Content::Dash => canvas.text(
                &(Rich::from("—") + suffix()),
                centre,
                top,
                size,
                Align::Centre,
            ),
            Content::Number(figure) => {
                let (whole, tail) = figure.parts(self.decimal_sign);
                let x = centre
                    + size * ((placed.need.whole - placed.need.tail) / 2.0 - font::width(&whole));
                canvas.text(&(whole + tail + suffix()), x, top, size, Align::Left);
            }
            Content::Text(text) if self.table.columns[placed.column].is_prose => canvas.lines(
                &self.wrapped(placed, cell, text),
                placed.left + PAD * size,
                top,
                size,
                Align::Left,
            ),
            Content::Text(text) => canvas.lines(
                &self.wrapped(placed, cell, text),
                centre,
                top,
                size,
                Align::Centre,
            ),
        }
    }
}
