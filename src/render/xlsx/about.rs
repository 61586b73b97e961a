//! A sheet of words: title, links to the tables, symbols, prose, equations, method and signatures.

use rust_xlsxwriter::{FormatAlign, FormatUnderline, Image, Url, Workbook};

use super::cells::Cells;
use super::columns::Columns;
use super::sheet::{Finished, MOST_BREAKS, PIXELS_PER_POINT, Sheet};
use super::{formats, head, print};
use crate::document::{Block, Document, Equation, Item, Logo, Rich, Row, Style, Table, TitlePage};
use crate::error::Result;
use crate::render::extent::Extent;
use crate::render::math;

const LINK_BLUE: u32 = 0x05_63_C1;

struct Page<'a> {
    sheet: Sheet<'a>,
    style: &'a Style,
}

/// `links` holds the name of a sheet and what is on it.
pub(super) fn write(
    workbook: &mut Workbook,
    document: &Document<'_>,
    blocks: &[Block<'_>],
    mut links: &[(String, Rich)],
) -> Result<Finished> {
    let style = document.style;
    let symbols = blocks
        .iter()
        .filter_map(Block::table)
        .find(|table| !table.is_numbered());
    let symbols = symbols
        .map(|table| {
            Extent::with_rows(table, |_| Ok(())).map(|(extent, rows)| (table, extent, rows))
        })
        .transpose()?;
    let columns = symbols.as_ref().map_or_else(
        || Columns::plain(style),
        |(table, extent, _)| Columns::of(style, table, extent),
    );
    let mut page = Page {
        sheet: Sheet::new(workbook, &columns, style.sizes.table)?,
        style,
    };
    let mut is_in_annex = false;
    for block in blocks {
        is_in_annex |= matches!(block, Block::LetteredAnnex(_));
        if !matches!(
            block,
            Block::Letterhead
                | Block::TitlePage(_)
                | Block::Title(_)
                | Block::Subtitle(_)
                | Block::Particulars(_)
        ) {
            page.links(std::mem::take(&mut links))?;
        }
        match (block, &symbols) {
            (Block::Table(own), Some((table, extent, rows))) if !own.is_numbered() => {
                page.table(table, extent, rows)?
            }
            // An annex names its tables, or its heading would stand over nothing.
            (Block::Table(own) | Block::TableWithChart(own, _), _) if is_in_annex => {
                let caption = own.caption(&style.labels, "sheet_table");
                page.line(&caption, style.sizes.body, FormatAlign::Left)?
            }
            _ => page.words(block)?,
        }
    }
    let Sheet {
        mut worksheet,
        breaks,
        ..
    } = page.sheet;
    worksheet.set_page_breaks(&breaks[..breaks.len().min(MOST_BREAKS)])?;
    print::set_up(&mut worksheet, document, &columns, &Rich::default())?;
    Ok(Finished {
        worksheet,
        first_page: None,
    })
}

impl Page<'_> {
    /// Numbered tables and charts have sheets of their own.
    fn words(&mut self, block: &Block<'_>) -> Result<()> {
        let sizes = self.style.sizes;
        match block {
            Block::Letterhead => self.letterhead(),
            Block::Title(text) => self.line(&text.clone().bold(), sizes.title, FormatAlign::Center),
            Block::Subtitle(text) => self.line(text, sizes.body, FormatAlign::Center),
            Block::Particulars(particulars) => {
                self.sheet.gap(false)?;
                for text in &particulars.lines {
                    self.line(text, sizes.body, FormatAlign::Left)?;
                }
                let mut checksums = particulars.checksums.iter();
                checksums.try_for_each(|text| self.line(text, sizes.notes, FormatAlign::Left))
            }
            Block::TitlePage(page) => self.title_page(page),
            Block::Heading(text) | Block::Section(text) | Block::Subsection(text) => {
                self.heading(text.clone())
            }
            Block::LetteredAnnex(head) => self.heading(head.line()),
            Block::Paragraph(text) => self.line(text, sizes.body, FormatAlign::Left),
            Block::Equation(equation) => self.equation(equation),
            Block::Bibliography(items) => self.items(items),
            Block::Closing(closing) => {
                let mut texts = closing.paragraphs.iter().chain(&closing.checksums);
                texts.try_for_each(|text| self.line(text, sizes.table, FormatAlign::Left))
            }
            Block::Signatures => self.signatures(),
            _ => Ok(()),
        }
    }

    fn line(&mut self, text: &Rich, size: f64, align: FormatAlign) -> Result<()> {
        self.sheet.paragraph(
            text,
            0..self.sheet.columns.widths.len(),
            size,
            formats::font(size).set_align(align),
        )
    }

    fn heading(&mut self, text: Rich) -> Result<()> {
        self.sheet.gap(false)?;
        self.sheet.preferred_break = None;
        self.line(&text.bold(), self.style.sizes.body, FormatAlign::Left)
    }

    fn title_page(&mut self, page: &TitlePage) -> Result<()> {
        let sizes = self.style.sizes;
        let title = page.title.clone().bold();
        let above = page.organisation.iter().chain(&page.classification);
        let below = page.statements.iter().chain(&page.imprint);
        let lines = above.chain([&page.designation, &title, &page.subtitle]);
        for text in lines.chain(below).filter(|text| !text.is_empty()) {
            let size = if *text == title {
                sizes.title
            } else {
                sizes.body
            };
            self.line(text, size, FormatAlign::Center)?;
        }
        Ok(())
    }

    fn equation(&mut self, equation: &Equation) -> Result<()> {
        let size = self.style.sizes.body;
        self.line(&equation.lead, size, FormatAlign::Left)?;
        let text = math::linear(&equation.math) + "      " + equation.number.clone();
        self.line(&text, size, FormatAlign::Center)?;
        self.items(&equation.legend)
    }

    fn items(&mut self, items: &[Item]) -> Result<()> {
        let size = self.style.sizes.body;
        let mut lines = items.iter().map(Item::line);
        lines.try_for_each(|text| self.line(&text, size, FormatAlign::Left))
    }

    fn letterhead(&mut self) -> Result<()> {
        let style = self.style;
        style.logo.iter().try_for_each(|logo| self.logo(logo))?;
        style.heading.iter().try_for_each(|line| {
            self.line(&line.as_str().into(), style.sizes.body, FormatAlign::Center)
        })
    }

    fn logo(&mut self, logo: &Logo) -> Result<()> {
        let [width, height] = logo
            .size(&self.style.page)
            .map(|points| points * PIXELS_PER_POINT);
        let image = Image::new_from_buffer(&logo.bytes)?.set_scale_to_size(width, height, true);
        let left = (self.sheet.columns.widths.iter().sum::<f64>() - width).max(0.0) / 2.0;
        self.sheet
            .worksheet
            .insert_image_with_offset(self.sheet.row, 0, &image, left as u32, 0)?;
        self.sheet.blank_row(height as u32 + 6)
    }

    fn links(&mut self, links: &[(String, Rich)]) -> Result<()> {
        if !links.is_empty() {
            self.heading(self.style.labels.get("contents"))?;
        }
        let size = self.style.sizes.body;
        let format = formats::font(size)
            .set_align(FormatAlign::Left)
            .set_font_color(LINK_BLUE)
            .set_underline(FormatUnderline::Single);
        for (name, text) in links {
            self.sheet.worksheet.write_url(
                self.sheet.row,
                0,
                Url::new(format!("internal:'{name}'!A1")),
            )?;
            self.sheet.paragraph(
                &text.flat().into(),
                0..self.sheet.columns.widths.len(),
                size,
                format.clone(),
            )?;
        }
        Ok(())
    }

    fn table(&mut self, table: &Table<'_>, extent: &Extent, rows: &[Row]) -> Result<()> {
        let mut cells = Cells::new(self.style, table, extent, self.sheet.columns);
        head::write(&mut self.sheet, self.style, table, extent)?;
        for row in rows {
            let Row::Entry(entry) = row else { continue };
            self.sheet.keep_together(cells.entry_height(entry));
            cells.entry(&mut self.sheet, entry)?;
        }
        self.sheet.gap(true)
    }

    fn signatures(&mut self) -> Result<()> {
        let style = self.style;
        for line in style.signature_lines() {
            self.sheet.gap(false)?;
            self.line(&line, style.sizes.body, FormatAlign::Left)?;
        }
        Ok(())
    }
}
