//! Print set-up: paper, margins, scale, running heads.

use rust_xlsxwriter::Worksheet;

use super::columns::Columns;
use crate::document::{Document, Paper, Rich};
use crate::error::Result;
use crate::render::font;

const SIZE: f64 = 8.0;

/// Text for a header, cut to `ems`; `&` there starts a code.
fn section(text: &Rich, ems: f64, italic: bool) -> String {
    // Excel allows a header 255 UTF-16 units, codes included.
    let mut room: usize = 95;
    let fits = |c: &char| {
        room.checked_sub(if *c == '&' { 2 } else { c.len_utf16() })
            .map(|left| room = left)
            .is_some()
    };
    let text: String = font::shorten(text, ems.min(44.0))
        .flat()
        .chars()
        .take_while(fits)
        .collect();
    format!(
        "&{SIZE}&\"Arial,{}\"{}",
        if italic { "Italic" } else { "Regular" },
        text.replace('&', "&&")
    )
}

/// The header, with `continued` at its left, and the footer.
pub(super) fn margins_text(
    document: &Document<'_>,
    columns: &Columns,
    continued: &Rich,
) -> [String; 2] {
    let ems = columns.page.text_width() / SIZE / 2.0 - 1.0;
    let number = document.style.labels.fill(
        "sheet_page",
        &[("page", "\u{e000}".into()), ("sheet", "\u{e001}".into())],
    );
    let number = section(&number, ems, false)
        .replace('\u{e000}', "&P")
        .replace('\u{e001}', "&A");
    let rest_of_line = 2.0 * ems - font::width(continued).min(ems);
    let header = format!(
        "&L{}&R{}",
        section(continued, ems, true),
        section(&document.running_head, rest_of_line, false)
    );
    [
        header,
        format!("&L{}&R{number}", section(&document.title, ems, false)),
    ]
}

pub(super) fn set_up(
    worksheet: &mut Worksheet,
    document: &Document<'_>,
    columns: &Columns,
    continued: &Rich,
) -> Result<()> {
    let page = columns.page;
    worksheet.set_paper_size(match page.paper {
        Paper::Letter => 1,
        Paper::A3 => 8,
        Paper::A4 => 9,
        Paper::A5 => 11,
    });
    if page.is_landscape {
        worksheet.set_landscape();
    }
    let [left, right, top, bottom, header, footer] = [
        page.left,
        page.right,
        page.top,
        page.bottom,
        page.top - 2.0 * SIZE,
        page.bottom - 2.0 * SIZE,
    ]
    .map(|points| points / 72.0);
    worksheet.set_margins(left, right, top, bottom, header, footer);
    worksheet
        .set_print_scale(((100.0 * columns.scale + 1e-6) as u16).max(10))
        .set_header_footer_scale_with_doc(false);
    // LibreOffice gives a sheet its first-page header only if its pages count from 1.
    worksheet.set_print_first_page_number(1);
    let [header, footer] = margins_text(document, columns, continued);
    worksheet.set_header(header).set_footer(footer);
    let breaks: Vec<u32> = columns
        .breaks
        .iter()
        .take(super::sheet::MOST_BREAKS)
        .map(|column| *column as u32)
        .collect();
    worksheet.set_vertical_page_breaks(&breaks)?;
    Ok(())
}
