//! Breaking a table over pages and panels, each page with its caption, heads and footnotes.

use std::collections::HashMap;

use super::check_pages;
use super::flow::{Flow, Spot};
use super::grid::{ENTRY_GAP, Grid};
use crate::document::{Marks, Rich, Row, Style, Table};
use crate::error::Result;
use crate::render::drawing::{Align, Canvas, Pen};
use crate::render::extent::Extent;
use crate::render::font::{self, LEADING};
use crate::render::parts::bisect;

/// Around the notes inside the frame, in ems.
const FOOT_PAD: f64 = 0.45;
/// Between the caption and the frame, and above the caption, in ems.
const CAPTION_GAP: f64 = 0.4;
const TABLE_GAP: f64 = 1.3;
/// The fewest rows worth a last page.
const LEAST_LAST_ROWS: usize = 3;
/// The share of a page below which a few rows at its foot are worse than a gap.
const LEAST_START: f64 = 0.3;

/// A lower bound on the pages that so many lines fill.
pub(super) fn least_pages(style: &Style, table: &Table<'_>, lines: usize) -> f64 {
    const NARROWEST_COLUMN: f64 = 1.7;
    let parts = (table.columns.len() as f64 * NARROWEST_COLUMN * style.sizes.table
        / style.page.text_width())
    .ceil();
    parts * pages_of_one_part(style, lines)
        / if table.has_panels {
            Table::MOST_PANELS as f64
        } else {
            1.0
        }
}

/// A lower bound too: each page has a caption and a head, and every two lines a gap.
fn pages_of_one_part(style: &Style, lines: usize) -> f64 {
    let room = style.page.text_height()
        - (LEADING + CAPTION_GAP) * style.sizes.body
        - LEADING * style.sizes.table;
    lines as f64 * style.sizes.table * (LEADING + ENTRY_GAP / 2.0) / room
}

/// Sets the table, and returns where it starts.
pub(super) fn set(flow: &mut Flow<'_>, table: &Table<'_>) -> Result<Spot> {
    let (style, pages_done) = (flow.style, flow.spot().page as f64);
    let (extent, rows) = Extent::with_rows(table, |lines| {
        check_pages(pages_done + least_pages(style, table, lines))
    })?;
    let parts = Grid::parts(style, table, &extent);
    check_pages(
        pages_done
            + parts.len() as f64 * pages_of_one_part(style, extent.lines) / parts[0].panels as f64,
    )?;
    let mut setter = Setter {
        flow,
        table,
        extent: &extent,
        rows: &rows,
        feet: HashMap::new(),
        start: None,
        is_foot_deferred: false,
    };
    for (index, grid) in parts.iter().enumerate() {
        setter.part(grid, index + 1 == parts.len())?;
    }
    let Setter {
        start,
        is_foot_deferred,
        ..
    } = setter;
    if is_foot_deferred {
        flow.skip(FOOT_PAD * style.sizes.notes);
        for note in extent.foot(table, &style.labels, extent.marks, true) {
            flow.paragraph(&note, style.sizes.notes, Align::Left);
        }
    }
    Ok(start.unwrap_or(flow.spot()))
}

/// The rows that go under one head.
#[derive(Clone, Copy)]
struct Panel {
    /// The heading of the band that the panel continues.
    band: Option<usize>,
    start: usize,
    end: usize,
    height: f64,
    marks: Marks,
}

/// What one page has of the table.
struct Piece {
    panels: Vec<Panel>,
    end: usize,
    /// Without the foot.
    height: f64,
    marks: Marks,
    is_last: bool,
}

struct Setter<'f, 's, 'a> {
    flow: &'f mut Flow<'s>,
    table: &'a Table<'a>,
    extent: &'a Extent,
    rows: &'a [Row],
    /// The wrapped notes for each set of marks, at the table's end or before it.
    feet: HashMap<(Marks, bool), Vec<Rich>>,
    start: Option<Spot>,
    /// Whether the notes leave no room for a row, and so follow the table instead.
    is_foot_deferred: bool,
}

impl Setter<'_, '_, '_> {
    fn part(&mut self, grid: &Grid<'_>, is_last_part: bool) -> Result<()> {
        let mut start = 0;
        loop {
            check_pages((self.flow.spot().page + 1) as f64)?;
            let Some(piece) = self.next_piece(grid, start, is_last_part)? else {
                continue;
            };
            self.caption(piece.is_last);
            self.draw(grid, &piece);
            start = piece.end;
            if start == self.rows.len() {
                return Ok(());
            }
            self.flow.new_page();
        }
    }

    /// Turns the page if that is better. None if nothing fitted, and room has been made for another try.
    fn next_piece(
        &mut self,
        grid: &Grid<'_>,
        start: usize,
        is_last_part: bool,
    ) -> Result<Option<Piece>> {
        let size = self.flow.style.sizes.body;
        let page = self.flow.style.page.text_height();
        self.flow.skip(if self.table.is_numbered() {
            TABLE_GAP * size
        } else {
            0.0
        });
        let caption = [false, true]
            .map(|is_last| self.flow.height(&self.caption_text(is_last), size))
            .into_iter()
            .fold(0.0, f64::max)
            + CAPTION_GAP * size;
        let here = self.fit(grid, start, self.flow.room() - caption, is_last_part);
        let afresh = self.fit(grid, start, page - caption, is_last_part);
        let is_whole_afresh = self.table.is_kept_whole
            && start == 0
            && afresh
                .as_ref()
                .is_some_and(|own| own.end == self.rows.len());
        let is_worth_starting = |piece: &Piece| {
            piece.end == self.rows.len()
                || piece.height > LEAST_START * page && !is_whole_afresh
                || afresh
                    .as_ref()
                    .is_some_and(|afresh| afresh.end == piece.end)
        };
        if let Some(piece) = here.filter(is_worth_starting) {
            return Ok(Some(piece));
        }
        match afresh {
            Some(_) => self.flow.new_page(),
            None if self.start.is_none() && caption > 0.2 * page => self.caption(false),
            None if !self.is_foot_deferred => self.is_foot_deferred = true,
            None => return Err(crate::render::row_too_tall().into()),
        }
        Ok(afresh)
    }

    fn caption_text(&self, is_last: bool) -> Rich {
        let labels = &self.flow.style.labels;
        match self.start {
            _ if !self.table.is_numbered() => Rich::default(),
            None => self.table.caption(labels, "table"),
            Some(_) => self.table.continuation(labels, is_last),
        }
    }

    fn caption(&mut self, is_last: bool) {
        let (size, text) = (self.flow.style.sizes.body, self.caption_text(is_last));
        self.flow.reserve(3.0 * size * LEADING);
        self.start.get_or_insert(self.flow.spot());
        self.flow.paragraph(&text, size, Align::Left);
        self.flow.skip(CAPTION_GAP * size);
    }

    fn foot(&mut self, marks: Marks, is_last: bool) -> &[Rich] {
        if self.is_foot_deferred {
            return &[];
        }
        let (style, table, extent) = (self.flow.style, self.table, self.extent);
        let ems = style.page.text_width() / style.sizes.notes - 2.0 * FOOT_PAD;
        self.feet.entry((marks, is_last)).or_insert_with(|| {
            extent
                .foot(table, &style.labels, marks, is_last)
                .iter()
                .flat_map(|note| font::wrap(note, ems))
                .collect()
        })
    }

    fn foot_height(&mut self, marks: Marks, is_last: bool) -> f64 {
        match self.foot(marks, is_last).len() {
            0 => 0.0,
            lines => (lines as f64 * LEADING + 2.0 * FOOT_PAD) * self.flow.style.sizes.notes,
        }
    }

    /// As much from row `start` on as fits in `room` with its notes.
    fn fit(
        &mut self,
        grid: &Grid<'_>,
        start: usize,
        room: f64,
        is_last_part: bool,
    ) -> Option<Piece> {
        let panels = if grid.panels == 1 {
            Vec::from_iter(self.fit_panel(grid, start, room, Some(is_last_part)))
        } else {
            let room = room - self.foot_height(self.extent.marks, true);
            let room = self.room_that_strands_none(grid, start, room);
            // On the last page the panels are made even.
            let [_, enough] = bisect([0.0, room], |room| {
                self.fill_panels(grid, start, room)
                    .last()
                    .is_some_and(|last| last.end == self.rows.len())
            });
            self.fill_panels(grid, start, enough)
        };
        let end = panels.last()?.end;
        let (height, marks) = panels.iter().fold((0.0, 0), |(height, marks), panel| {
            (panel.height.max(height), marks | panel.marks)
        });
        Some(Piece {
            panels,
            end,
            height,
            marks,
            is_last: is_last_part && end == self.rows.len(),
        })
    }

    /// Less than `room` if the rows that it leaves would make only a line or two across the last page's panels.
    fn room_that_strands_none(&mut self, grid: &Grid<'_>, start: usize, room: f64) -> f64 {
        let least = LEAST_LAST_ROWS * grid.panels;
        let mut rows_left = |room: f64| {
            let panels = self.fill_panels(grid, start, room);
            self.rows.len() - panels.last().map_or(start, |last| last.end)
        };
        if !(1..least).contains(&rows_left(room)) || rows_left(0.0) < 2 * least {
            return room;
        }
        let [enough, _] = bisect([0.0, room], |room| rows_left(room) < least);
        enough
    }

    fn fill_panels(&mut self, grid: &Grid<'_>, mut start: usize, room: f64) -> Vec<Panel> {
        let mut panels = Vec::new();
        while panels.len() < grid.panels && start < self.rows.len() {
            let Some(panel) = self.fit_panel(grid, start, room, None) else {
                break;
            };
            start = panel.end;
            panels.push(panel);
        }
        panels
    }

    /// The longest panel that does not end on a heading. `alone_in_last_part` is some if it has the
    /// page to itself, and so must leave room for its notes.
    fn fit_panel(
        &mut self,
        grid: &Grid<'_>,
        start: usize,
        room: f64,
        alone_in_last_part: Option<bool>,
    ) -> Option<Panel> {
        let (rows, is_band) = (self.rows, |row: &Row| matches!(row, Row::Band(_)));
        let continues_band = rows.first().is_some_and(is_band) && !is_band(&rows[start]);
        let band = rows[..start]
            .iter()
            .rposition(is_band)
            .filter(|_| continues_band);
        let mut panel = Panel {
            band,
            start,
            end: start,
            height: grid.head_height(),
            marks: grid.head_marks,
        };
        if let Some(band) = band {
            panel.add(grid, &rows[band]);
        }
        let mut best = rows.is_empty().then_some(panel);
        for row in &rows[start..] {
            panel.add(grid, row);
            panel.end += 1;
            let left = rows.len() - panel.end;
            if panel.height
                + alone_in_last_part.map_or(0.0, |is_last| {
                    self.foot_height(panel.marks, is_last && left == 0)
                })
                > room
            {
                break;
            }
            // Tall rows may leave no better break, but even they leave no single one.
            let is_long = panel.end - start > 2 * LEAST_LAST_ROWS;
            let strands_a_few = (1..LEAST_LAST_ROWS).contains(&left) && is_long
                || left == 1 && best.is_some() && alone_in_last_part.is_some();
            if matches!(row, Row::Entry(_)) && !strands_a_few {
                best = Some(panel);
            }
        }
        best
    }

    fn draw(&mut self, grid: &Grid<'_>, piece: &Piece) {
        let foot_height = self.foot_height(piece.marks, piece.is_last);
        let foot = self.foot(piece.marks, piece.is_last).to_vec();
        let left = self.flow.left();
        let width = self.flow.width();
        let size = self.flow.style.sizes.notes;
        let top = self.flow.take(piece.height + foot_height);
        for (index, panel) in piece.panels.iter().enumerate() {
            let mut own = Canvas::default();
            grid.draw_head(&mut own, 0.0);
            let rows = panel
                .band
                .map(|band| &self.rows[band])
                .into_iter()
                .chain(&self.rows[panel.start..panel.end]);
            grid.draw_rows(&mut own, rows, grid.head_height(), piece.height);
            own.frame([0.0, 0.0, grid.width(), piece.height], Pen::RULE);
            self.flow
                .canvas()
                .place(own, [left + index as f64 * grid.pitch(), top]);
        }
        if !foot.is_empty() {
            let (canvas, top) = (self.flow.canvas(), top + piece.height);
            canvas.lines(
                &foot,
                left + FOOT_PAD * size,
                top + FOOT_PAD * size,
                size,
                Align::Left,
            );
            canvas.frame([left, top, left + width, top + foot_height], Pen::RULE);
        }
    }
}

impl Panel {
    fn add(&mut self, grid: &Grid<'_>, row: &Row) {
        self.height += grid.row_height(row);
        self.marks |= grid.row_marks(row);
    }
}
