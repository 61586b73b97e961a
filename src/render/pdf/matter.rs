//! What stands around the tables: letterhead, particulars, contents, closing part, signatures and margins.

use super::flow::{Flow, Spot};
use crate::document::{Closing, Document, Particulars, Rich, Style};
use crate::render::CONTENTS_INDENT;
use crate::render::drawing::{Align, BASELINE, Canvas, Pen};
use crate::render::font::{self, LEADING};

/// Of the words under a line to sign on, in points.
const HINT_SIZE: f64 = 6.5;
/// The lines to sign on: a label, and the shares of the width from and to which each runs.
const BLANKS: [(&str, f64, f64); 2] = [("signature", 0.45, 0.68), ("signer", 0.71, 1.0)];
/// The share of the width that a signer's role may take.
const ROLE_SHARE: f64 = 0.42;
/// Between the paragraphs of the closing part, in ems.
const PARAGRAPH_GAP: f64 = 0.3;

/// It leaves room for the logo, which the file puts in.
pub(super) fn letterhead(flow: &mut Flow<'_>) {
    let (style, size) = (flow.style, flow.style.sizes.body);
    if let Some(logo) = &style.logo {
        flow.take(logo.size(&style.page)[1] + 0.6 * size);
    }
    for line in &style.heading {
        flow.paragraph(&line.as_str().into(), size, Align::Centre);
    }
    if !style.heading.is_empty() {
        flow.skip(size);
    }
}

pub(super) fn particulars(flow: &mut Flow<'_>, particulars: &Particulars) {
    let sizes = flow.style.sizes;
    for (lines, size) in [
        (&particulars.lines, sizes.body),
        (&particulars.checksums, sizes.notes),
    ] {
        flow.skip(if lines.is_empty() {
            0.0
        } else {
            0.6 * sizes.body
        });
        for line in lines {
            flow.paragraph(line, size, Align::Left);
        }
    }
}

/// It begins a page, unless that would leave most of this one empty. Returns where it stands.
pub(super) fn annex(flow: &mut Flow<'_>, text: &Rich) -> Spot {
    /// The share of a page that is too much to leave empty.
    const LEAST_ROOM: f64 = 0.65;
    let size = flow.style.sizes.body;
    flow.skip(2.5 * size);
    flow.reserve(LEAST_ROOM * flow.style.page.text_height());
    let start = flow.spot();
    flow.paragraph(&text.clone().bold(), size, Align::Centre);
    start
}

/// Sets the titles, and returns where each one's page number goes.
pub(super) fn contents(flow: &mut Flow<'_>, document: &Document<'_>) -> Vec<Spot> {
    let labels = &document.style.labels;
    flow.heading(labels.get("contents"));
    let mut entries = Vec::new();
    for (block, figure) in document.walk() {
        if let Some(title) = block.contents_line(labels, figure) {
            let is_nested = document.is_nested_in_contents(block);
            entries.push(contents_entry(flow, &title, is_nested));
        }
    }
    if document.has_title_page() {
        flow.new_page();
    }
    entries
}

fn contents_entry(flow: &mut Flow<'_>, title: &Rich, is_nested: bool) -> Spot {
    let size = flow.style.sizes.body;
    let indent = if is_nested {
        CONTENTS_INDENT * size
    } else {
        0.0
    };
    let (left, width) = (flow.left() + indent, flow.width() - indent - 3.0 * size);
    let (mut top, mut end) = (0.0, left);
    for line in font::wrap(title, width / size) {
        top = flow.take(size * LEADING);
        end = left + font::width(&line) * size;
        flow.canvas().text(&line, left, top, size, Align::Left);
    }
    flow.canvas().rule(
        end + 0.3 * size,
        left + width + 0.4 * size,
        top + size * BASELINE,
        Pen::LEADER,
    );
    flow.skip(0.25 * size);
    Spot { top, ..flow.spot() }
}

/// The height of these paragraphs, the checksums and the signatures.
fn closing_height(flow: &Flow<'_>, closing: &Closing, paragraphs: &[Rich]) -> f64 {
    let (style, size) = (flow.style, closing.size(flow.style));
    let texts = paragraphs.iter().chain(&closing.checksums);
    texts
        .map(|text| flow.height(text, size) + PARAGRAPH_GAP * size)
        .sum::<f64>()
        + style.signatures.len() as f64 * signature_height(style)
}

/// A closing part that would leave only a scrap for the last page moves there whole.
pub(super) fn keep_short_closing_whole(flow: &mut Flow<'_>, closing: &Closing) {
    let height = closing_height(flow, closing, &closing.paragraphs) + 3.3 * flow.style.sizes.body;
    if height < 0.4 * flow.style.page.text_height() {
        flow.reserve(height);
    }
}

pub(super) fn closing(flow: &mut Flow<'_>, closing: &Closing) {
    /// Nobody signs a page of checksums, so these many paragraphs go with them.
    const KEPT: usize = 3;
    let size = closing.size(flow.style);
    let first_kept = closing.paragraphs.len().saturating_sub(KEPT);
    for (index, paragraph) in closing
        .paragraphs
        .iter()
        .chain(&closing.checksums)
        .enumerate()
    {
        if index == first_kept && index > 0 {
            flow.reserve(closing_height(flow, closing, &closing.paragraphs[index..]));
        }
        flow.paragraph(paragraph, size, Align::Left);
        flow.skip(PARAGRAPH_GAP * size);
    }
}

fn signature_height(style: &Style) -> f64 {
    style.sizes.body + (style.sizes.body + HINT_SIZE) * LEADING
}

pub(super) fn signatures(flow: &mut Flow<'_>) {
    let (style, left, width, size) = (flow.style, flow.left(), flow.width(), flow.style.sizes.body);
    for role in &style.signatures {
        flow.reserve(signature_height(style));
        flow.skip(size);
        let mut top = flow.spot().top;
        for line in font::wrap(&role.as_str().into(), ROLE_SHARE * width / size) {
            flow.reserve((size + HINT_SIZE) * LEADING);
            top = flow.take(size * LEADING);
            flow.canvas().text(&line, left, top, size, Align::Left);
        }
        let under = (top + size * LEADING).max(flow.spot().top);
        for (label, from, to) in BLANKS {
            let (from, to) = (left + from * width, left + to * width);
            flow.canvas().rule(from, to, under, Pen::THIN);
            let hint = font::shorten(&style.labels.get(label), (to - from) / HINT_SIZE);
            flow.canvas()
                .text(&hint, (from + to) / 2.0, under, HINT_SIZE, Align::Centre);
        }
        flow.skip(under - flow.spot().top + HINT_SIZE * LEADING);
    }
}

/// The running head and the page numbers.
pub(super) fn margins(document: &Document<'_>, pages: &mut [Canvas]) {
    let (style, count) = (document.style, pages.len());
    let (page, size) = (style.page, style.sizes.notes.min(9.0));
    let (right, ems) = (page.left + page.text_width(), page.text_width() / size);
    let authority = font::shorten(&document.running_head, ems);
    let title = font::shorten(&document.title, ems - font::width(&authority) - 2.0);
    let bare_pages = usize::from(document.has_title_page());
    for (index, canvas) in pages.iter_mut().enumerate().skip(bare_pages) {
        if index > 0 {
            let top = page.top - 2.2 * size;
            canvas.text(&title, page.left, top, size, Align::Left);
            canvas.text(&authority, right, top, size, Align::Right);
        }
        let number = style.labels.fill(
            "page",
            &[
                ("page", (index + 1).to_string().into()),
                ("pages", count.to_string().into()),
            ],
        );
        canvas.text(
            &font::shorten(&number, ems),
            right,
            page.top + page.text_height() + 0.9 * size,
            size,
            Align::Right,
        );
    }
}
