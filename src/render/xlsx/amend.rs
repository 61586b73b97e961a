//! Saving a workbook with what rust_xlsxwriter cannot write mended.
//!
//! «Продолжение таблицы» belongs on every printed page but the first; the schema wants the line of
//! a scatter series before its marker; the label of an isoline shows no coordinate; and a chart whose
//! points are on disk must have no copy of them, where the library gives it a blank one.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use memchr::memmem;
use quick_xml::escape::partial_escape;
use rust_xlsxwriter::Workbook;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

use crate::error::Result;

/// Higher levels take much longer and save little.
pub(super) const COMPRESSION: u8 = 2;
/// The header stands within this many bytes of a sheet's end; only page breaks follow it.
const TAIL: u64 = 256 << 10;

const NAME_SHOWN: &str = r#"<c:showVal val="1"/><c:showSerName val="1"/>"#;
const NAME_ALONE_SHOWN: &str = concat!(
    r#"<c:showLegendKey val="0"/><c:showVal val="0"/><c:showCatName val="0"/>"#,
    r#"<c:showSerName val="1"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>"#,
);

pub(super) struct Amendments {
    /// The index of a sheet, and its first header and footer.
    pub first_pages: Vec<(usize, [String; 2])>,
    pub has_charts: bool,
    pub has_blank_caches: bool,
}

pub(super) fn save(
    mut workbook: Workbook,
    amendments: &Amendments,
    writer: &mut (dyn Write + Send),
) -> Result<()> {
    if amendments.first_pages.is_empty() && !amendments.has_charts {
        return Ok(workbook.save_to_writer(writer)?);
    }
    let mut draft = tempfile::tempfile()?;
    workbook.save_to_writer(&mut draft)?;
    let mut amended = amend(
        ZipArchive::new(BufReader::new(draft)).map_err(io::Error::from)?,
        amendments,
    )?;
    amended.rewind()?;
    io::copy(&mut amended, writer)?;
    Ok(())
}

fn amend(
    mut draft: ZipArchive<impl Read + Seek>,
    amendments: &Amendments,
) -> io::Result<std::fs::File> {
    let mut archive = ZipWriter::new(BufWriter::new(tempfile::tempfile()?));
    let options = SimpleFileOptions::default()
        .last_modified_time(DateTime::DEFAULT)
        .compression_level(Some(COMPRESSION.into()));
    for index in 0..draft.len() {
        let mut part = draft.by_index(index)?;
        let name = part.name().to_owned();
        if let Some((_, texts)) = amendments
            .first_pages
            .iter()
            .find(|(sheet, _)| name == format!("xl/worksheets/sheet{}.xml", sheet + 1))
        {
            archive.start_file(name, options)?;
            let body = part.size().saturating_sub(TAIL);
            io::copy(&mut part.by_ref().take(body), &mut archive)?;
            let mut tail = Vec::new();
            part.read_to_end(&mut tail)?;
            add_first_page(&mut tail, texts)?;
            archive.write_all(&tail)?;
        } else if name.starts_with("xl/charts/chart") {
            archive.start_file(name, options)?;
            let mut xml: String = io::read_to_string(part)?
                .split_inclusive("<c:ser>")
                .map(with_line_first)
                .collect();
            if amendments.has_blank_caches {
                xml = without(&without(&xml, "c:numCache"), "c:strCache");
            }
            archive.write_all(xml.replace(NAME_SHOWN, NAME_ALONE_SHOWN).as_bytes())?;
        } else {
            archive.raw_copy_file(part)?;
        }
    }
    archive
        .finish()?
        .into_inner()
        .map_err(io::IntoInnerError::into_error)
}

fn add_first_page(xml: &mut Vec<u8>, texts: &[String; 2]) -> io::Result<()> {
    let [header, footer] = texts.each_ref().map(partial_escape);
    insert(
        xml,
        b"</oddFooter>",
        &format!("<firstHeader>{header}</firstHeader><firstFooter>{footer}</firstFooter>"),
    )?;
    insert(xml, b"<headerFooter", " differentFirst=\"1\"")
}

fn insert(xml: &mut Vec<u8>, after: &[u8], text: &str) -> io::Result<()> {
    let end = memmem::rfind(xml, after).ok_or(io::ErrorKind::InvalidData)? + after.len();
    xml.splice(end..end, text.bytes());
    Ok(())
}

/// One series, with a `c:spPr` that follows its marker moved before it.
fn with_line_first(series: &str) -> String {
    let reordered = || {
        let (before, rest) = series.split_once("<c:marker>")?;
        let (marker, rest) = rest.split_once("</c:marker><c:spPr>")?;
        let (line, after) = rest.split_once("</c:spPr>")?;
        Some(format!(
            "{before}<c:spPr>{line}</c:spPr><c:marker>{marker}</c:marker>{after}"
        ))
    };
    reordered().unwrap_or_else(|| series.to_owned())
}

/// The XML with every element of this name taken out.
fn without(xml: &str, name: &str) -> String {
    let [start, end] = [format!("<{name}>"), format!("</{name}>")];
    xml.split(&start)
        .map(|part| part.split_once(&end).map_or(part, |(_, after)| after))
        .collect()
}
