//! Draws the model of a document: a file or folder for each format. Knows no physics and no kind of table.

pub(crate) mod csv;
mod docx;
mod drawing;
mod extent;
mod font;
pub(crate) mod html;
pub(crate) mod json;
pub(crate) mod junit;
mod math;
mod parts;
mod pdf;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod xlsx;

use std::io::Write;

use crate::document::{Block, Document, Style, Table};
use crate::error::Result;
use crate::limits;
use crate::message::problems;
use crate::progress::Progress;
pub(crate) use xlsx::{write_calculator, write_form};

/// In ems: of the first line of a paragraph, and of a nested line of the contents.
const PARAGRAPH_INDENT: f64 = 3.0;
const CONTENTS_INDENT: f64 = 1.5;
/// The size of a section's heading against that of the text.
const SECTION_SCALE: f64 = 1.2;

problems! {
    in render;
    too_many_pages(limit) {
        en: "the PDF would be longer than the limit of {limit} pages" => "take larger steps, or leave the PDF out: --format xlsx,csv",
        ru: "PDF получился бы длиннее предела в {limit} страниц" => "увеличьте шаг или откажитесь от PDF: --format xlsx,csv",
    }
    row_too_tall() {
        en: "the head and one row of a table do not fit on a page" => "choose larger paper or smaller type in the template",
        ru: "шапка и одна строка таблицы не помещаются на странице" => "выберите в шаблоне бумагу крупнее или шрифт мельче",
    }
    too_many_rows(count, limit) {
        en: "the workbook would have {count} rows, and the limit is {limit}" => "take larger steps, or write CSV instead: --format csv",
        ru: "число строк в книге составило бы {count}, а предел — {limit}" => "увеличьте шаг или выберите CSV: --format csv",
    }
    too_many_charts(count, limit) {
        en: "the document would have {count} charts, and the limit is {limit}" => "ask for fewer charts, or divide the work into parts",
        ru: "число графиков в документе составило бы {count}, а предел — {limit}" => "сократите число графиков или разделите работу на части",
    }
    too_many_number_formats(count, limit) {
        en: "the workbook would need {count} number formats, and Excel takes {limit}" => "split the grid, or give its tables fewer kinds of digits",
        ru: "книге потребовалось бы числовых форматов: {count}, а Excel принимает {limit}" => "разделите задание или сократите число разных правил округления",
    }
    too_long_for_word(rows, cells) {
        en: "the Word document would be larger than the limit of {rows} rows or {cells} cells" => "take larger steps, or write XLSX instead: --format xlsx",
        ru: "документ Word получился бы больше предела в {rows} строк или {cells} ячеек" => "увеличьте шаг или выберите XLSX: --format xlsx",
    }
    no_temporary_files(folder) {
        en: "the workbook's temporary files could not be written in {folder}" => "the disk may be full: free some space there",
        ru: "не удалось записать временные файлы книги в папку {folder}" => "возможно, на диске нет места: освободите его",
    }
}

/// The formats that hold a whole document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Pdf,
    Xlsx,
    Docx,
}

/// Returns the characters that the font lacks, where the format draws with it.
pub(crate) fn write(
    document: &Document<'_>,
    kind: Kind,
    writer: &mut (dyn Write + Send),
    progress: &dyn Progress,
) -> Result<Vec<char>> {
    check_size(document.style, document.tables(), kind)?;
    check_charts(document.blocks.iter().filter_map(Block::chart).count())?;
    match kind {
        Kind::Pdf => pdf::write(document, writer),
        Kind::Xlsx => xlsx::write(document, writer).map(|()| Vec::new()),
        Kind::Docx => docx::write(document, writer, progress).map(|()| Vec::new()),
    }
}

pub(crate) fn check_charts(count: usize) -> Result<()> {
    if count > limits::CHARTS {
        return Err(too_many_charts(count, limits::CHARTS).into());
    }
    Ok(())
}

/// Refuses, before any state is evaluated, tables that are sure to pass the format's limit.
pub(crate) fn check_size<'a>(
    style: &Style,
    tables: impl Iterator<Item = &'a Table<'a>>,
    kind: Kind,
) -> Result<()> {
    match kind {
        Kind::Pdf => pdf::check_size(style, tables),
        Kind::Xlsx => xlsx::check_size(tables),
        Kind::Docx => docx::check_size(tables),
    }
}
