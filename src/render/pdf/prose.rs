//! The title page, headings, paragraphs and equations of a publication.

use super::flow::{Flow, Spot};
use crate::document::{AnnexHead, Equation, Item, Rich, TitlePage};
use crate::render::drawing::{Align, BASELINE};
use crate::render::font::{self, LEADING};
use crate::render::{PARAGRAPH_INDENT, math};

/// In ems: after a paragraph; above and below an equation; between its lines.
const PARAGRAPH_GAP: f64 = 0.3;
const EQUATION_GAP: f64 = 0.55;
const LINE_GAP: f64 = 0.4;
/// The size of an equation against that of the text, which keeps its indices legible.
const EQUATION_SCALE: f64 = 1.08;

pub(super) fn title_page(flow: &mut Flow<'_>, page: &TitlePage) {
    let sizes = flow.style.sizes;
    let block = |flow: &mut Flow<'_>, lines: &[Rich], size: f64, align: Align| {
        for line in lines.iter().filter(|line| !line.is_empty()) {
            flow.paragraph(line, size, align);
            flow.skip(PARAGRAPH_GAP * size);
        }
        flow.skip(1.5 * sizes.body);
    };
    block(flow, &page.organisation, sizes.body, Align::Centre);
    block(flow, &page.classification, sizes.body, Align::Left);
    flow.drop_to(TitlePage::TITLE_TOP);
    let [designation, title] = [&page.designation, &page.title].map(|text| [text.clone().bold()]);
    block(flow, &designation, sizes.title, Align::Centre);
    let largest = TitlePage::TITLE_SCALE * sizes.title;
    block(flow, &title, largest, Align::Centre);
    let subtitle = std::slice::from_ref(&page.subtitle);
    block(flow, subtitle, sizes.title, Align::Centre);
    flow.skip(2.0 * sizes.body);
    block(flow, &page.statements, sizes.body, Align::Centre);
    flow.drop_to(TitlePage::IMPRINT_TOP);
    block(flow, &page.imprint, sizes.body, Align::Centre);
    flow.new_page();
}

/// Returns where it stands.
pub(super) fn section(flow: &mut Flow<'_>, text: &Rich, is_subsection: bool) -> Spot {
    let body = flow.style.sizes.body;
    let (size, above) = if is_subsection {
        (body, 0.9)
    } else {
        (crate::render::SECTION_SCALE * body, 1.4)
    };
    flow.skip(above * size);
    // A heading is followed by a subheading or a paragraph, and then by an equation.
    flow.reserve(12.0 * size);
    let start = flow.spot();
    let indent = PARAGRAPH_INDENT * body;
    flow.indented(&text.clone().bold(), size, [indent; 2]);
    flow.skip(0.5 * size);
    start
}

/// Returns where it stands.
pub(super) fn annex(flow: &mut Flow<'_>, head: &AnnexHead) -> Spot {
    let size = flow.style.sizes.body;
    flow.new_page();
    let start = flow.spot();
    flow.paragraph(&head.name.clone().bold(), size, Align::Centre);
    flow.paragraph(&head.status, size, Align::Centre);
    flow.skip(0.7 * size);
    flow.paragraph(&head.title.clone().bold(), size, Align::Centre);
    flow.skip(0.7 * size);
    start
}

pub(super) fn paragraph(flow: &mut Flow<'_>, text: &Rich) {
    let size = flow.style.sizes.body;
    flow.indented(text, size, [PARAGRAPH_INDENT * size, 0.0]);
    flow.skip(PARAGRAPH_GAP * size);
}

pub(super) fn item(flow: &mut Flow<'_>, item: &Item) {
    let (size, left) = (flow.style.sizes.body, flow.left());
    let top = flow.indented(&item.text, size, [Item::INDENT * size; 2]);
    flow.page_at(top)
        .text(&item.label, left, top.top, size, Align::Left);
}

pub(super) fn list(flow: &mut Flow<'_>, items: &[Item]) {
    for own in items {
        item(flow, own);
        flow.skip(PARAGRAPH_GAP * flow.style.sizes.body);
    }
}

/// Its lead and the first line of its legend stay on its page.
pub(super) fn equation(flow: &mut Flow<'_>, equation: &Equation) {
    let size = flow.style.sizes.body;
    let lines = lay_out(flow, equation);
    let height: f64 = lines
        .iter()
        .map(|line| line.height() + LINE_GAP * size)
        .sum();
    let around = flow.height(&equation.lead, size) + (3.0 * LEADING + 2.0 * EQUATION_GAP) * size;
    flow.skip(PARAGRAPH_GAP * size);
    flow.reserve((height + around).min(flow.style.page.text_height()));
    paragraph(flow, &equation.lead);
    flow.skip((EQUATION_GAP - PARAGRAPH_GAP) * size);

    let (count, right) = (lines.len(), flow.left() + flow.width());
    for (index, line) in lines.into_iter().enumerate() {
        let baseline = flow.take(line.height()) + line.ascent;
        let centred = (flow.width() - line.width) / 2.0;
        let x = flow.left() + centred.min(room(flow, equation) - line.width);
        flow.canvas().place(line.canvas, [x, baseline]);
        if index + 1 == count {
            let top = baseline - BASELINE * size;
            flow.canvas()
                .text(&equation.number, right, top, size, Align::Right);
        } else {
            flow.skip(LINE_GAP * size);
        }
    }
    flow.skip(EQUATION_GAP * size);
    equation.legend.iter().for_each(|own| item(flow, own));
    flow.skip(PARAGRAPH_GAP * size);
}

/// The width that the equation's number leaves.
fn room(flow: &Flow<'_>, equation: &Equation) -> f64 {
    let number = (font::width(&equation.number) + 1.0) * flow.style.sizes.body;
    (flow.width() - number).max(flow.width() / 2.0)
}

/// A line that cannot be broken is set smaller.
fn lay_out(flow: &Flow<'_>, equation: &Equation) -> Vec<math::Laid> {
    const SHRINKING: f64 = 0.95;
    let (size, room) = (EQUATION_SCALE * flow.style.sizes.body, room(flow, equation));
    let tallest = 0.7 * flow.style.page.text_height();
    let fitted = |line| {
        let mut size = size;
        loop {
            let laid = math::lay_out(line, size);
            if laid.width <= room && laid.height() <= tallest {
                return laid;
            }
            size *= SHRINKING;
        }
    };
    math::lines(&equation.math, room / size)
        .iter()
        .map(fitted)
        .collect()
}
