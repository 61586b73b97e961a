//! The title page, annexes and equations of a publication.

use super::table::{cell_of_width, fixed_table};
use super::text::{paragraph, runs, styled, twips};
use crate::document::{AnnexHead, Equation, Item, Rich, Style, TitlePage};
use crate::render::font::{self, LEADING};
use crate::render::math;

/// How much wider than the PDF a word processor may set an equation, in a font of its own.
const EQUATION_SLACK: f64 = 1.2;

/// Word places nothing by the page's height, so the gaps are reckoned from the heights of the texts.
pub(super) fn title_page(style: &Style, page: &TitlePage) -> String {
    let (sizes, height) = (style.sizes, style.page.text_height());
    let logo = style.logo.as_ref().map(|logo| logo.size(&style.page)[1]);
    let mut column = Column {
        style,
        xml: String::new(),
        bottom: logo.unwrap_or(0.0) + style.heading.len() as f64 * LEADING * sizes.body,
    };
    let gap = 2.0 * sizes.body;
    column.add("Subtitle", &page.organisation, sizes.body, 0.0);
    column.add("Normal", &page.classification, sizes.body, gap);
    let designation = [page.designation.clone().bold()];
    let above = (TitlePage::TITLE_TOP * height - column.bottom).max(gap);
    column.add("CoverSubtitle", &designation, sizes.title, above);
    let above = (TitlePage::TITLE_TOP * height - column.bottom).max(gap);
    let title = std::slice::from_ref(&page.title);
    column.add(
        "CoverTitle",
        title,
        TitlePage::TITLE_SCALE * sizes.title,
        above,
    );
    let subtitle = std::slice::from_ref(&page.subtitle);
    column.add("CoverSubtitle", subtitle, sizes.title, gap);
    column.add("Subtitle", &page.statements, sizes.body, 2.0 * gap);
    let above = (TitlePage::IMPRINT_TOP * height - column.bottom).max(gap);
    column.add("Subtitle", &page.imprint, sizes.body, above);
    column.xml
}

/// Paragraphs down a page.
struct Column<'a> {
    style: &'a Style,
    xml: String,
    /// Of the last, from the top of the text, in points.
    bottom: f64,
}

impl Column<'_> {
    fn add(&mut self, name: &str, texts: &[Rich], size: f64, mut above: f64) {
        for text in texts.iter().filter(|text| !text.is_empty()) {
            let spacing = format!(r#"<w:spacing w:before="{}"/>"#, twips(above));
            self.xml += &styled(name, &spacing, &runs(text));
            let lines = font::wrap(text, self.style.page.text_width() / size).len();
            self.bottom += above + lines as f64 * LEADING * size;
            above = 0.3 * size;
        }
    }
}

/// One heading, so that Word's own outline has its letter and its title together.
pub(super) fn annex(head: &AnnexHead, bookmark: &str) -> String {
    let lines = [&head.name, &head.status, &head.title];
    let lines = lines.into_iter().filter(|line| !line.is_empty());
    let text = lines
        .map(runs)
        .collect::<Vec<_>>()
        .join("<w:r><w:br/></w:r>");
    super::annex_heading(&(bookmark.to_owned() + &text))
}

pub(super) fn item(style: &str, item: &Item) -> String {
    let text = format!(
        "{}<w:r><w:tab/></w:r>{}",
        runs(&item.label),
        runs(&item.text)
    );
    styled(style, "", &text)
}

/// It stands in a table with no rules: on one line with its number, Word would set it in the cramped style of a sentence.
pub(super) fn equation(style: &Style, equation: &Equation) -> String {
    // LibreOffice keeps a table with what follows only if its paragraphs say so themselves, and not by their style.
    const KEPT: &str = "<w:keepNext/>";
    const CENTRED: &str = r#"<w:vAlign w:val="center"/>"#;
    let (size, width) = (style.sizes.body, style.page.text_width());
    let beside = ((font::width(&equation.number) + 2.0) * size).min(width / 2.0);
    let widths = [width - beside, beside].map(twips);
    let lines = math::lines(&equation.math, (width - beside) / size / EQUATION_SLACK);
    let line = |line| styled("Equation", KEPT, &math::omml(line));
    let cells = [
        lines.iter().map(line).collect(),
        styled("EquationNumber", KEPT, &runs(&equation.number)),
    ];
    let cells = [0, 1].map(|index| cell_of_width(widths[index], CENTRED, &cells[index]));
    let row = format!(
        "<w:tr><w:trPr><w:cantSplit/></w:trPr>{}</w:tr>",
        cells.concat()
    );
    let legend = equation.legend.iter().map(|own| item("Legend", own));
    paragraph("EquationLead", &equation.lead)
        + &fixed_table("", &widths, &row)
        + &legend.collect::<String>()
}
