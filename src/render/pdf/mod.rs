//! PDF: the document is set as a list of texts and lines on pages, which printpdf then writes.

mod archive;
mod catalogue;
mod file;
mod flow;
mod grid;
mod matter;
mod prose;
mod table;
#[cfg(test)]
mod tests;

use std::io::Write;

use super::drawing::{Align, Canvas, ChartDrawing, Scale};
use super::font;
use crate::document::{Block, Document, Rich, Style, Table};
use crate::error::Result;
use crate::limits;
use flow::{Flow, Spot};

/// A chart is lowered to this share of its height rather than leave half a page empty.
const LEAST_CHART_SHARE: f64 = 0.7;

/// The pages, and what leads from one place in them to another.
struct Composition {
    pages: Vec<Canvas>,
    sections: Vec<Section>,
    /// The top of the logo on the first page.
    logo_top: f64,
}

/// A line of the contents, and a bookmark.
struct Section {
    title: Rich,
    start: Spot,
    /// Its last line in the contents, if the document has them.
    entry: Option<Spot>,
}

/// Returns the characters that the font lacks; each is drawn as `?`.
pub(super) fn write(document: &Document<'_>, writer: &mut dyn Write) -> Result<Vec<char>> {
    file::write(document, compose(document)?, writer)
}

/// The page of each line of the contents, from 1. Empty if the document cannot be a PDF.
pub(super) fn pages_of_contents(document: &Document<'_>) -> Vec<usize> {
    let sections = compose(document).map_or(Vec::new(), |whole| whole.sections);
    sections.iter().map(|own| own.start.page + 1).collect()
}

pub(super) fn check_size<'a>(
    style: &Style,
    tables: impl Iterator<Item = &'a Table<'a>>,
) -> Result<()> {
    check_pages(
        tables
            .map(|table| table::least_pages(style, table, table.least_lines))
            .sum(),
    )
}

fn check_pages(pages: f64) -> Result<()> {
    if pages > limits::PDF_PAGES as f64 {
        Err(super::too_many_pages(limits::PDF_PAGES).into())
    } else {
        Ok(())
    }
}

fn compose(document: &Document<'_>) -> Result<Composition> {
    let (style, labels) = (document.style, &document.style.labels);
    let titles: Vec<Rich> = document
        .walk()
        .filter_map(|(block, figure)| block.contents_line(labels, figure))
        .collect();
    let (mut flow, mut entries, mut starts) = (Flow::new(style), Vec::new(), Vec::new());
    for (index, (block, figure)) in document.walk().enumerate() {
        let mut start = None;
        let is_prose = matches!(block, Block::Paragraph(_) | Block::Equation(_));
        if is_prose && index > 0 && document.blocks[index - 1].table().is_some() {
            flow.skip(style.sizes.body);
        }
        match block {
            Block::Letterhead => matter::letterhead(&mut flow),
            Block::TitlePage(page) => prose::title_page(&mut flow, page),
            Block::Title(text) => {
                flow.paragraph(&text.clone().bold(), style.sizes.title, Align::Centre);
                flow.skip(0.4 * style.sizes.body);
            }
            Block::Subtitle(text) => flow.paragraph(text, style.sizes.body, Align::Centre),
            Block::Particulars(particulars) => matter::particulars(&mut flow, particulars),
            Block::Annex(text) => start = Some(matter::annex(&mut flow, text)),
            Block::Contents => entries = matter::contents(&mut flow, document),
            Block::Heading(text) => {
                if let Some(Block::Closing(closing)) = document.blocks.get(index + 1) {
                    matter::keep_short_closing_whole(&mut flow, closing);
                }
                start = Some(flow.heading(text.clone()));
            }
            Block::Section(text) => start = Some(prose::section(&mut flow, text, false)),
            Block::Subsection(text) => start = Some(prose::section(&mut flow, text, true)),
            Block::LetteredAnnex(head) => start = Some(prose::annex(&mut flow, head)),
            Block::Paragraph(text) => prose::paragraph(&mut flow, text),
            Block::Equation(equation) => prose::equation(&mut flow, equation),
            Block::Bibliography(items) => prose::list(&mut flow, items),
            Block::Table(table) | Block::TableWithChart(table, _) => {
                start = Some(table::set(&mut flow, table)?)
            }
            Block::Chart(_) | Block::Diagram(_) => {}
            Block::Closing(closing) => matter::closing(&mut flow, closing),
            Block::Signatures => matter::signatures(&mut flow),
        }
        let drawn =
            ChartDrawing::of(block, style).map(|drawing| set_chart(&mut flow, &drawing, figure));
        starts.extend(block.contents_line(labels, figure).and(start.or(drawn)));
    }
    let mut pages = flow.finish();
    check_pages(pages.len() as f64)?;
    number_contents(style, &mut pages, &entries, &starts);
    matter::margins(document, &mut pages);
    let sections = titles
        .into_iter()
        .zip(starts)
        .enumerate()
        .map(|(index, (title, start))| Section {
            title,
            start,
            entry: entries.get(index).copied(),
        });
    Ok(Composition {
        pages,
        sections: sections.collect(),
        logo_top: style.page.top,
    })
}

/// Puts after each entry of the contents the page on which it starts.
fn number_contents(style: &Style, pages: &mut [Canvas], entries: &[Spot], starts: &[Spot]) {
    let right = style.page.left + style.page.text_width();
    for (entry, start) in entries.iter().zip(starts) {
        let number = Rich::from((start.page + 1).to_string());
        pages[entry.page].text(&number, right, entry.top, style.sizes.body, Align::Right);
    }
}

/// With its caption under it.
fn set_chart(flow: &mut Flow<'_>, drawing: &ChartDrawing<'_>, number: usize) -> Spot {
    let style = flow.style;
    let caption = drawing.chart.caption(&flow.style.labels, number);
    let size = if drawing.scale == Scale::Small {
        style.sizes.table
    } else {
        style.sizes.body
    };
    let around = drawing.surround()
        + flow
            .height(&caption, size)
            .min(0.2 * style.page.text_height());
    flow.skip(
        if drawing.scale == Scale::Small {
            0.5
        } else {
            font::LEADING
        } * size,
    );
    let (wanted, room) = (drawing.plot_height(), flow.room() - around);
    let plot_height = if room > LEAST_CHART_SHARE * wanted {
        wanted.min(room)
    } else {
        wanted
    };
    flow.reserve(around + plot_height);
    let start = flow.spot();
    let corner = [flow.left(), flow.take(drawing.surround() + plot_height)];
    flow.canvas().place(drawing.draw(plot_height), corner);
    flow.paragraph(&caption, size, Align::Centre);
    start
}
