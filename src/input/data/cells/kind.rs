//! Which format a file is in. It is told by the content, since people and programs rename files.

use std::io::Cursor;

use super::archive::Archive;
use super::messages;
use crate::error::Problem;
use crate::message::Message;

const ZIP: &[u8] = b"PK\x03\x04";
/// How .xls and .doc files and encrypted workbooks begin.
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Text,
    Xlsx,
    Xlsb,
    Xls,
    Ods,
}

/// A file that holds no table which can be read is refused, and named for what it is.
pub(super) fn of(bytes: &[u8]) -> Result<Kind, Problem> {
    if bytes.starts_with(COMPOUND_FILE) {
        let file = cfb::CompoundFile::open(Cursor::new(bytes));
        if file.is_ok_and(|file| file.exists("WordDocument")) {
            return Err(messages::no_workbook(messages::text_document()));
        }
        return Ok(Kind::Xls);
    }
    if bytes.starts_with(ZIP) {
        return of_archive(Archive::open(bytes)?);
    }
    if let Some(what) = without_cells(bytes) {
        return Err(messages::no_workbook(what));
    }
    match bytes {
        // The first record of Excel 2, 3 and 4, and its length.
        [0x09, 0x00 | 0x02 | 0x04, 0x04 | 0x06, 0x00, ..] => {
            Err(messages::save_as_xlsx(messages::early_workbook()))
        }
        _ => Ok(Kind::Text),
    }
}

fn of_archive(mut archive: Archive<'_>) -> Result<Kind, Problem> {
    let is_open_text = archive.begins_with("mimetype", "application/vnd.oasis.opendocument.text");
    if is_open_text || archive.has("word/document.xml") {
        Err(messages::no_workbook(messages::text_document()))
    } else if archive.has("xl/workbook.bin") {
        Ok(Kind::Xlsb)
    } else if archive.has("content.xml") {
        Ok(Kind::Ods)
    } else if archive.has_folder("xl") {
        Ok(Kind::Xlsx)
    } else {
        Err(messages::archive())
    }
}

fn without_cells(bytes: &[u8]) -> Option<Message> {
    let begins = |signs: &[&[u8]]| signs.iter().any(|sign| bytes.starts_with(sign));
    let is_bitmap = matches!(bytes, [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..]);
    if begins(&[b"%PDF-"]) {
        Some(messages::pdf_document())
    } else if begins(&[b"{\\rtf"]) {
        Some(messages::text_document())
    } else if is_bitmap || begins(&PICTURES) {
        Some(messages::picture())
    } else {
        None
    }
}

/// PNG, JPEG, GIF, TIFF in both byte orders, WebP and DjVu.
const PICTURES: [&[u8]; 7] = [
    b"\x89PNG",
    b"\xFF\xD8\xFF",
    b"GIF8",
    b"II*\0",
    b"MM\0*",
    b"RIFF",
    b"AT&TFORM",
];

/// Programs export HTML and XML under the name .xls, since Excel opens both.
pub(super) fn refuse_markup(text: &str) -> Result<(), Problem> {
    /// In characters.
    const SAMPLE: usize = 2000;
    let start: String = text.trim_start().chars().take(SAMPLE).collect();
    let start = start.to_lowercase();
    let has = |tags: &[&str]| tags.iter().any(|tag| start.contains(tag));
    let is_markup = start.starts_with('<') || start.starts_with("mime-version:");
    if is_markup
        && has(&["<html", "<table", "<!doctype html", "<head", "<body"])
        && !has(&["<workbook"])
    {
        Err(messages::save_as_xlsx(messages::web_page()))
    } else if is_markup && has(&["<?xml", "<workbook"]) {
        Err(messages::save_as_xlsx(messages::xml_document()))
    } else {
        Ok(())
    }
}
