//! The number formats and fonts of an .xls file, which calamine does not give. The records are those
//! of [MS-XLS], section 2.4.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use crate::input::data::cells::lettering::Lettering;
use crate::input::data::cells::number_format::{NumberFormat, Style};
use crate::limits;

const END: u16 = 0x000A;
const FONT: u16 = 0x0031;
const SHEET: u16 = 0x0085;
const STYLE: u16 = 0x00E0;
const FORMAT: u16 = 0x041E;
/// Formula, LabelSst, Number, Label and RK: each begins with its row, column and style.
const CELLS: [u16; 5] = [0x0006, 0x00FD, 0x0203, 0x0204, 0x027E];
const RUN_OF_NUMBERS: u16 = 0x00BD;

#[derive(Default)]
pub(super) struct Styles {
    stream: Vec<u8>,
    all: Vec<Style>,
    /// Where the records of each sheet begin.
    sheet_starts: Vec<usize>,
}

pub(super) struct SheetStyles<'a> {
    all: &'a [Style],
    by_cell: HashMap<(u32, u32), u32>,
}

impl Styles {
    /// None for a file that is no .xls.
    pub(super) fn read(bytes: &[u8]) -> Option<Self> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
        // Excel 5 and 95 name the stream "Book", and know no Unicode.
        let has_unicode = file.exists("Workbook");
        let stream = file.open_stream(if has_unicode { "Workbook" } else { "Book" });
        let mut styles = Self::default();
        stream
            .ok()?
            .take(limits::DATA_BYTES)
            .read_to_end(&mut styles.stream)
            .ok()?;

        let (mut custom, mut fonts) = (HashMap::new(), Vec::new());
        for (kind, body) in records(&styles.stream) {
            match kind {
                FORMAT => {
                    let code = text(body, if has_unicode { 4 } else { 3 }, has_unicode);
                    custom.insert(word(body, 0), NumberFormat::parse(&code));
                }
                FONT => {
                    // No font has the number 4.
                    fonts.extend((fonts.len() == 4).then(Lettering::default));
                    fonts.push(Lettering::of_font(&text(body, 15, has_unicode)));
                }
                STYLE => {
                    let font = fonts.get(word(body, 0) as usize);
                    styles.all.push(Style::new(word(body, 2), &custom, font));
                }
                SHEET => styles
                    .sheet_starts
                    .push((word(body, 0) | word(body, 2) << 16) as usize),
                _ => {}
            }
        }
        Some(styles)
    }

    pub(super) fn of_sheet(&self, index: usize) -> SheetStyles<'_> {
        let start = self.sheet_starts.get(index);
        let stream = start.and_then(|start| self.stream.get(*start..));
        let mut by_cell = HashMap::new();
        for (kind, body) in records(stream.unwrap_or_default()) {
            let count = match kind {
                RUN_OF_NUMBERS => body.len().saturating_sub(6) / 6,
                _ => usize::from(CELLS.contains(&kind)),
            };
            for step in 0..count {
                let place = (word(body, 0), word(body, 2) + step as u32);
                by_cell.insert(place, word(body, 4 + 6 * step));
            }
        }
        SheetStyles {
            all: &self.all,
            by_cell,
        }
    }
}

impl SheetStyles<'_> {
    /// Both are counted from 0.
    pub(super) fn at(&self, row: u32, column: u32) -> Option<&Style> {
        self.all.get(*self.by_cell.get(&(row, column))? as usize)
    }
}

/// The kind and the body of each record, up to the end of the workbook's head or of a sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0) as u16, word(stream, 2) as usize);
        let (body, rest) = stream.get(4..)?.split_at_checked(length)?;
        stream = rest;
        (kind != END).then_some((kind, body))
    })
}

/// Two bytes, the lower first; zero past the end.
fn word(body: &[u8], at: usize) -> u32 {
    let bytes = body.get(at..).and_then(<[u8]>::first_chunk);
    bytes.map_or(0, |bytes| u16::from_le_bytes(*bytes).into())
}

/// The text that ends a record. In Unicode, a byte before it says whether its characters take two.
fn text(body: &[u8], at: usize, has_unicode: bool) -> String {
    let latin = |bytes: &[u8]| bytes.iter().copied().map(char::from).collect();
    let text: String = match body.get(at..).unwrap_or_default() {
        [width, wide @ ..] if has_unicode && width & 1 == 1 => encoding_rs::UTF_16LE
            .decode_without_bom_handling(wide)
            .0
            .into_owned(),
        [_, narrow @ ..] if has_unicode => latin(narrow),
        narrow => latin(narrow),
    };
    text.trim_end_matches('\0').to_owned()
}
