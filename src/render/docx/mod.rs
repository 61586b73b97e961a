//! DOCX: paragraphs in styles, real tables, and charts as pictures.
//!
//! docx-rs cannot mark a row as a repeated head, so the few elements needed are written here.

mod contents;
mod package;
mod prose;
mod styles;
mod table;
mod text;

use std::io::Write;

use super::drawing::{ChartDrawing, png};
use crate::document::{Block, Document, Particulars, Picture, Rich, Style, Table};
use crate::error::Result;
use crate::limits;
use crate::progress::{self, Progress};
use text::{field, paragraph, runs, styled, twips};

/// English metric units in a point.
const EMUS: f64 = 12_700.0;

/// The body as it grows, with its pictures.
struct Body<'a> {
    style: &'a Style,
    xml: String,
    /// The extension and the bytes of each.
    pictures: Vec<(&'static str, Vec<u8>)>,
    /// The rows and the cells written.
    size: [usize; 2],
}

pub(super) fn check_size<'a>(tables: impl Iterator<Item = &'a Table<'a>>) -> Result<()> {
    check_totals(tables.fold([0; 2], |[rows, cells], table| {
        [
            rows + table.least_lines,
            cells + table.least_lines * table.columns.len(),
        ]
    }))
}

fn check_totals([rows, cells]: [usize; 2]) -> Result<()> {
    if rows > limits::DOCX_ROWS || cells > limits::DOCX_CELLS {
        Err(super::too_long_for_word(limits::DOCX_ROWS, limits::DOCX_CELLS).into())
    } else {
        Ok(())
    }
}

pub(super) fn write(
    document: &Document<'_>,
    writer: &mut dyn Write,
    progress: &dyn Progress,
) -> Result<()> {
    let (style, labels) = (document.style, &document.style.labels);
    let mut body = Body {
        style,
        xml: String::new(),
        pictures: Vec::new(),
        size: [0; 2],
    };
    for (index, (block, figure)) in document.walk().enumerate() {
        let bookmark = match block.contents_line(labels, figure) {
            Some(_) => contents::bookmark(index),
            None => String::new(),
        };
        let marked = |text: &Rich| bookmark.clone() + &runs(text);
        // What follows a publication's contents begins a page.
        let follows_contents = index > 0 && matches!(document.blocks[index - 1], Block::Contents);
        let turns = follows_contents && document.has_title_page();
        let heading = |name: &str, text: &Rich| {
            styled(
                name,
                if turns { "<w:pageBreakBefore/>" } else { "" },
                &marked(text),
            )
        };
        match block {
            Block::Letterhead => body.letterhead(),
            Block::TitlePage(page) => body.xml += &prose::title_page(style, page),
            Block::Title(text) => body.xml += &paragraph("Title", text),
            Block::Subtitle(text) => body.xml += &paragraph("Subtitle", text),
            Block::Particulars(particulars) => body.particulars(particulars),
            Block::Annex(text) => body.xml += &annex_heading(&marked(text)),
            Block::Contents => body.xml += &contents::write(document),
            Block::Heading(text) => body.xml += &heading("Heading1", text),
            Block::Section(text) => body.xml += &heading("Section", text),
            Block::Subsection(text) => body.xml += &heading("Heading2", text),
            Block::LetteredAnnex(head) => body.xml += &prose::annex(head, &bookmark),
            Block::Paragraph(text) => body.xml += &paragraph("BodyText", text),
            Block::Equation(equation) => body.xml += &prose::equation(style, equation),
            Block::Bibliography(items) => {
                let items = items.iter().map(|item| prose::item("Bibliography", item));
                body.xml.extend(items);
            }
            Block::Table(own) | Block::TableWithChart(own, _) => {
                body.xml += &table::write(style, own, &bookmark, &mut body.size)?
            }
            Block::Chart(_) | Block::Diagram(_) => {}
            Block::Closing(closing) => {
                // Each line stays with the next, so that no page holds checksums alone.
                let name = if closing.is_small { "Note" } else { "Closing" };
                let last = closing.paragraphs.len().saturating_sub(3);
                for (index, text) in closing
                    .paragraphs
                    .iter()
                    .chain(&closing.checksums)
                    .enumerate()
                {
                    body.xml += &styled(
                        name,
                        if index >= last { "<w:keepNext/>" } else { "" },
                        &runs(text),
                    );
                }
            }
            Block::Signatures => body.signatures(),
        }
        if let Some(drawing) = ChartDrawing::of(block, style) {
            // Pictures are slow to draw and evaluate no states, so nothing else would hear a request to stop.
            progress::advance(progress, 0)?;
            let (height, caption) = (drawing.plot_height(), drawing.chart.caption(labels, figure));
            let size = [drawing.width(), height + drawing.surround()];
            body.picture(
                "png",
                png(&drawing.draw(height), size)?,
                size,
                &caption.text(),
            );
            let is_listed = matches!(block, Block::Diagram(_));
            let text = if is_listed {
                marked(&caption)
            } else {
                runs(&caption)
            };
            body.xml += &styled("FigureCaption", "", &text);
        }
    }
    Ok(package::write(document, &body.xml, &body.pictures, writer)?)
}

fn annex_heading(runs: &str) -> String {
    const LOOK: &str = r#"<w:pageBreakBefore/><w:jc w:val="center"/>"#;
    styled("Heading1", LOOK, runs)
}

impl Body<'_> {
    fn letterhead(&mut self) {
        let style = self.style;
        if let Some(logo) = &style.logo {
            self.picture(
                if logo.picture == Picture::Png {
                    "png"
                } else {
                    "jpeg"
                },
                logo.bytes.to_vec(),
                logo.size(&style.page),
                "",
            );
        }
        self.xml.extend(
            style
                .heading
                .iter()
                .map(|line| paragraph("Subtitle", &line.as_str().into())),
        );
    }

    fn particulars(&mut self, particulars: &Particulars) {
        const GAP: &str = r#"<w:spacing w:before="120"/>"#;
        for (lines, style) in [
            (&particulars.lines, "Normal"),
            (&particulars.checksums, "Note"),
        ] {
            for (index, line) in lines.iter().enumerate() {
                self.xml += &styled(style, if index == 0 { GAP } else { "" }, &runs(line));
            }
        }
    }

    fn signatures(&mut self) {
        let [first, second] = [0.45, 0.71].map(|share| twips(share * self.style.page.text_width()));
        let tabs = format!(
            r#"<w:tabs><w:tab w:val="left" w:pos="{first}"/><w:tab w:val="left" w:pos="{second}"/></w:tabs>"#
        );
        let tabbed = |texts: [Rich; 3]| texts.map(|text| runs(&text)).join("<w:r><w:tab/></w:r>");
        let [signature, signer] = ["signature", "signer"].map(|key| self.style.labels.get(key));
        for role in &self.style.signatures {
            let blank = Rich::from("_".repeat(18));
            self.xml += &styled(
                "Signature",
                &tabs,
                &tabbed([role.as_str().into(), blank.clone(), blank]),
            );
            self.xml += &styled(
                "Note",
                &tabs,
                &tabbed([Rich::default(), signature.clone(), signer.clone()]),
            );
        }
    }

    /// `size` is in points.
    fn picture(
        &mut self,
        extension: &'static str,
        bytes: Vec<u8>,
        size: [f64; 2],
        description: &str,
    ) {
        self.pictures.push((extension, bytes));
        let id = self.pictures.len();
        let [width, height] = size.map(|points| (points * EMUS) as u64);
        let description = quick_xml::escape::escape(description);
        let drawing = format!(
            r#"<w:r><w:drawing><wp:inline distL="0" distR="0"><wp:extent cx="{width}" cy="{height}"/><wp:docPr id="{id}" name="Picture {id}" descr="{description}"/>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
<pic:nvPicPr><pic:cNvPr id="{id}" name="Picture {id}"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="picture{id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{width}" cy="{height}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"#
        );
        self.xml += &styled("Figure", "", &drawing);
    }
}

/// "Page 2 of 5", with fields for the numbers.
fn page_number(style: &Style) -> String {
    const FIELDS: [(&str, &str, char); 2] = [
        ("page", "PAGE", '\u{e000}'),
        ("pages", "NUMPAGES", '\u{e001}'),
    ];
    let label = style
        .labels
        .fill(
            "page",
            &FIELDS.map(|(name, _, sign)| (name, sign.to_string().into())),
        )
        .text();
    let piece = |piece: &str| match FIELDS.iter().find(|(.., sign)| piece.ends_with(*sign)) {
        Some((_, code, sign)) => runs(&piece.trim_end_matches(*sign).into()) + &field(code, "1"),
        None => runs(&piece.into()),
    };
    label
        .split_inclusive(FIELDS.map(|(.., sign)| sign))
        .map(piece)
        .collect()
}
