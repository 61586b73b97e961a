//! Rows from an XLSX file. calamine drops raised digits and hidden rows, so the XML is read here.

mod sheet;
mod strings;

use std::collections::HashMap;

use super::archive::{Archive, unreadable};
use super::lettering::Lettering;
use super::number_format::{NumberFormat, Style};
use super::xml::{Step, Xml};
use super::{RowSink, SheetEntry, Sheets, check_row_count};
use crate::error::{Problem, Result};
use strings::{RichText, SharedStrings};

/// Some writers give their tags a prefix.
const ROW_ENDS: [&[u8]; 2] = [b"</row>", b"</x:row>"];
const WORKBOOK: &str = "xl/workbook.xml";

/// What the sheets of a workbook share.
#[derive(Default)]
struct Shared {
    strings: SharedStrings,
    styles: Vec<Style>,
    /// Whether the writer asks for every formula to be calculated, having stored zeros for results.
    awaits_calculation: bool,
}

pub(super) fn read(bytes: &[u8], wanted: &Sheets, sink: &mut dyn RowSink) -> Result<()> {
    let mut archive = Archive::open(bytes)?;
    check_row_count(archive.measure(&ROW_ENDS)?)?;
    let mut shared = Shared {
        strings: shared_strings(&mut archive)?,
        styles: styles(&mut archive)?,
        ..Shared::default()
    };
    let sheets = list_sheets(&mut archive, &mut shared)?;
    for entry in wanted.choose(sheets)? {
        let missing = || unreadable(&entry.key);
        let merged = sheet::merged_down(archive.part(&entry.key)?.ok_or_else(missing)?)?;
        sink.begin_sheet(Some(&entry.name), entry.is_hidden)?;
        let part = archive.part(&entry.key)?.ok_or_else(missing)?;
        sheet::read(Xml::new(part), &shared, &merged, sink)?;
    }
    Ok(())
}

/// The key of each is the name of its part.
fn list_sheets(
    archive: &mut Archive<'_>,
    shared: &mut Shared,
) -> Result<Vec<SheetEntry<String>>, Problem> {
    let mut parts = HashMap::new();
    if let Some(part) = archive.part("xl/_rels/workbook.xml.rels")? {
        Xml::new(part).each_tag(|tag| {
            if let (Some(id), Some(target)) = (tag.attribute("Id"), tag.attribute("Target")) {
                let absolute = target.strip_prefix('/').map(str::to_owned);
                parts.insert(
                    id.into_owned(),
                    absolute.unwrap_or_else(|| format!("xl/{target}")),
                );
            }
        })?;
    }
    let mut sheets = Vec::new();
    let workbook = archive
        .part(WORKBOOK)?
        .ok_or_else(|| unreadable(WORKBOOK))?;
    Xml::new(workbook).each_tag(|tag| {
        shared.awaits_calculation |= tag.is("calcPr") && tag.flag("fullCalcOnLoad");
        if tag.is("sheet") {
            sheets.push(SheetEntry {
                name: tag.attribute("name").unwrap_or_default().into_owned(),
                is_hidden: tag
                    .attribute("state")
                    .is_some_and(|state| state != "visible"),
                // A part is read once, however many sheets name it.
                key: tag
                    .attribute("id")
                    .and_then(|id| parts.remove(id.as_ref()))
                    .unwrap_or_default(),
            });
        }
    })?;
    Ok(sheets)
}

fn shared_strings(archive: &mut Archive<'_>) -> Result<SharedStrings, Problem> {
    let mut strings = SharedStrings::default();
    let Some(part) = archive.part("xl/sharedStrings.xml")? else {
        return Ok(strings);
    };
    let mut xml = Xml::new(part);
    loop {
        match xml.step()? {
            Step::Open(tag) if tag.is("si") => strings.push(&RichText::read(&mut xml, "si")?),
            Step::End => return Ok(strings),
            _ => {}
        }
    }
}

fn styles(archive: &mut Archive<'_>) -> Result<Vec<Style>, Problem> {
    /// Excel's own limit on the styles of cells.
    const MOST_STYLES: usize = 65_536;
    let (mut custom, mut fonts, mut styles) = (HashMap::new(), Vec::new(), Vec::new());
    let mut is_in_cell_styles = false;
    let Some(part) = archive.part("xl/styles.xml")? else {
        return Ok(styles);
    };
    Xml::new(part).each_tag(|tag| {
        let id = tag.number("numFmtId").unwrap_or(0);
        if tag.is("numFmt") {
            let code = tag.attribute("formatCode").unwrap_or_default();
            custom.insert(id, NumberFormat::parse(&code));
        } else if tag.is("font") {
            fonts.push(Lettering::default());
        } else if let Some(font) = fonts.last_mut().filter(|_| tag.is("name")) {
            *font = Lettering::of_font(&tag.attribute("val").unwrap_or_default());
        } else if tag.is("cellXfs") || tag.is("cellStyleXfs") {
            is_in_cell_styles = tag.is("cellXfs");
        } else if tag.is("xf") && is_in_cell_styles && styles.len() < MOST_STYLES {
            let font = fonts.get(tag.number("fontId").unwrap_or(0) as usize);
            styles.push(Style::new(id, &custom, font));
        }
    })?;
    Ok(styles)
}
