//! Tables and charts as a fragment of HTML, for a front to show. It has classes, and no styles or scripts.

use quick_xml::escape::escape;

use super::drawing::{ChartDrawing, svg};
use super::extent::Extent;
use super::math;
use crate::document::{
    Block, Cell, Content, Document, Equation, Face, Item, Rich, Row, Script, Span, Style, Table,
    TitlePage,
};
use crate::error::{Error, Result};

/// The width of the page's preview, in ems.
const EQUATION_ROOM: f64 = 38.0;

/// The text, tables and charts of a document, each table cut to its first `most_rows`.
pub(crate) fn document(document: &Document<'_>, most_rows: usize) -> Result<String> {
    let (style, mut html) = (document.style, String::new());
    let is_bibliography =
        |index| matches!(document.blocks.get(index), Some(Block::Bibliography(_)));
    for (index, (block, figure)) in document.walk().enumerate() {
        match block {
            Block::Letterhead => html.extend(
                style
                    .heading
                    .iter()
                    .map(|line| element("p class=\"centred\"", &line.as_str().into())),
            ),
            Block::TitlePage(page) => html += &title_page(page),
            Block::Section(text) => html += &element("h3 class=\"section\"", text),
            Block::Heading(text) if is_bibliography(index + 1) => {
                html += &element("h3 class=\"section\"", text)
            }
            Block::Subsection(text) => html += &element("h4", text),
            Block::LetteredAnnex(head) => {
                html += &element("h3 class=\"section centred\"", &head.line())
            }
            Block::Paragraph(text) => html += &element("p", text),
            Block::Equation(own) => html += &equation(own),
            Block::Bibliography(items) => html.extend(items.iter().map(item)),
            Block::Title(text) => html += &element("h2", text),
            Block::Subtitle(text) => html += &element("p class=\"centred\"", text),
            Block::Table(own) | Block::TableWithChart(own, _) if own.is_numbered() => {
                html += &table(style, own, most_rows)?
            }
            Block::Closing(closing) => html.extend(
                closing
                    .paragraphs
                    .iter()
                    .map(|text| element("p class=\"note\"", text)),
            ),
            Block::Signatures => html.extend(
                style
                    .signatures
                    .iter()
                    .map(|role| element("p class=\"signature\"", &role.as_str().into())),
            ),
            _ => {}
        }
        if let Some(drawing) = ChartDrawing::of(block, style) {
            let height = drawing.plot_height();
            let caption = drawing.chart.caption(&style.labels, figure);
            let picture = svg(
                &drawing.draw(height),
                [drawing.width(), height + drawing.surround()],
                &caption.text(),
            );
            html += &format!(
                "<figure>{picture}{}</figure>",
                element("figcaption", &caption)
            );
        }
    }
    Ok(html)
}

pub(crate) fn tables(style: &Style, tables: &[Table<'_>]) -> Result<String> {
    tables
        .iter()
        .map(|own| table(style, own, usize::MAX))
        .collect()
}

pub(crate) fn headline(text: &Rich) -> String {
    element("p class=\"headline\"", text)
}

fn title_page(page: &TitlePage) -> String {
    let lines = |texts: &[&[Rich]]| -> String {
        let texts = texts
            .iter()
            .copied()
            .flatten()
            .filter(|text| !text.is_empty());
        texts
            .map(|text| element("p class=\"centred\"", text))
            .collect()
    };
    let [designation, subtitle] = [&page.designation, &page.subtitle].map(std::slice::from_ref);
    lines(&[&page.organisation, &page.classification, designation])
        + &element("h2", &page.title)
        + &lines(&[subtitle, &page.statements, &page.imprint])
}

fn equation(equation: &Equation) -> String {
    let lines = math::lines(&equation.math, EQUATION_ROOM);
    format!(
        "{}<div class=\"equation\"><div>{}</div>{}</div>{}",
        element("p", &equation.lead),
        lines.iter().map(math::mathml).collect::<String>(),
        element("span", &equation.number),
        equation.legend.iter().map(item).collect::<String>()
    )
}

fn item(item: &Item) -> String {
    let [label, text] = [&item.label, &item.text].map(|part| element("span", part));
    format!("<p class=\"hanging\">{label} {text}</p>")
}

/// `tag` may have attributes.
fn element(tag: &str, text: &Rich) -> String {
    let inside: String = text.spans().iter().map(span).collect();
    format!("<{tag}>{inside}</{}>", tag.split(' ').next().unwrap_or(tag))
}

fn span(span: &Span) -> String {
    let text = escape(&span.text);
    let text = match span.face {
        Face::Regular => text.into_owned(),
        Face::Italic => format!("<i>{text}</i>"),
        Face::Bold => format!("<b>{text}</b>"),
    };
    match span.script {
        Script::Normal => text,
        Script::Index => format!("<sub>{text}</sub>"),
        Script::Exponent => format!("<sup>{text}</sup>"),
    }
}

/// The first rows, and whether there are more. The rest are not evaluated.
fn first_rows(table: &Table<'_>, most: usize) -> Result<(Vec<Row>, bool)> {
    let mut rows = Vec::new();
    let outcome = table.rows.stream(&mut |block| {
        rows.extend(block);
        if rows.len() > most {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    });
    let is_cut = rows.len() > most;
    rows.truncate(most);
    if is_cut {
        Ok((rows, true))
    } else {
        outcome.map(|()| (rows, false))
    }
}

fn table(style: &Style, table: &Table<'_>, most_rows: usize) -> Result<String> {
    /// Of a matrix, which may have thousands.
    const MOST_COLUMNS: usize = 60;
    let (rows, is_cut) = first_rows(table, most_rows)?;
    let extent = Extent::of_rows(table, &rows);
    let shown = table.columns.len().min(MOST_COLUMNS);
    let caption = if table.is_numbered() {
        table.caption(&style.labels, "sheet_table")
    } else {
        table.title.clone()
    };
    let mut html = element("h3", &caption)
        + "<div class=\"scroll\" tabindex=\"0\"><table><thead>"
        + &head(style, table, &extent, shown)
        + "</thead><tbody>";
    for row in &rows {
        match row {
            Row::Band(band) => {
                html += &across(shown, "band", &extent.band_text(band, style.decimal_sign))
            }
            Row::Label(text) => html += &across(shown, "label", text),
            Row::Entry(cells) => {
                for (index, line) in cells.chunks(table.columns.len()).enumerate() {
                    let cells: String = line[..shown]
                        .iter()
                        .zip(&table.columns)
                        .map(|(own, column)| cell(style, &extent, own, column.is_prose))
                        .collect();
                    html += &format!(
                        "<tr{}>{cells}</tr>",
                        if index > 0 { " class=\"under\"" } else { "" }
                    );
                }
            }
        }
    }
    html += "</tbody></table></div>";
    if is_cut || shown < table.columns.len() {
        html += &element("p class=\"cut\"", &style.labels.get("preview_cut"));
    }
    html.extend(
        extent
            .foot(table, &style.labels, extent.marks, true)
            .iter()
            .map(|note| element("p class=\"note\"", note)),
    );
    Ok(html)
}

fn across(columns: usize, class: &str, text: &Rich) -> String {
    format!(
        "<tr class=\"{class}\">{}</tr>",
        element(&format!("td colspan=\"{columns}\""), text)
    )
}

fn head(style: &Style, table: &Table<'_>, extent: &Extent, shown: usize) -> String {
    let mut html = String::new();
    if let Some(span) = extent.span(table) {
        html += &format!(
            "<tr><td colspan=\"{}\"></td>{}</tr>",
            table.keys,
            element(&format!("th colspan=\"{}\"", shown - table.keys), &span)
        );
    }
    let upper: String = (0..shown)
        .map(|column| {
            element(
                "th",
                &Rich::join(extent.head(table, column, style.decimal_sign), " "),
            )
        })
        .collect();
    html += &format!("<tr>{upper}</tr>");
    if table.columns.iter().any(|column| !column.under.is_empty()) {
        let under: String = table.columns[..shown]
            .iter()
            .map(|column| element("th", &column.under))
            .collect();
        html += &format!("<tr class=\"under\">{under}</tr>");
    }
    html
}

fn cell(style: &Style, extent: &Extent, cell: &Cell, is_prose: bool) -> String {
    let tag = match cell.content {
        Content::Text(_) if is_prose => "td class=\"prose\"",
        _ if cell.has_rule_above => "td class=\"ruled\"",
        _ => "td",
    };
    element(tag, &extent.cell_text(cell, style.decimal_sign))
}
