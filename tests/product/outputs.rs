//! Reading back what the program writes.

use std::io::{Cursor, Read};

use calamine::{Data, Range, Reader, Xlsx};

pub struct Csv {
    pub heads: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Csv {
    pub fn parse(text: &str) -> Self {
        let mut lines = text
            .lines()
            .map(|line| line.split(',').map(String::from).collect::<Vec<_>>());
        Self {
            heads: lines.next().unwrap(),
            rows: lines.collect(),
        }
    }

    /// By its head, with or without the unit.
    #[track_caller]
    pub fn column(&self, name: &str) -> Vec<&str> {
        let index = self
            .heads
            .iter()
            .position(|head| head == name || head.starts_with(&format!("{name} [")));
        let index = index.unwrap_or_else(|| panic!("no {name} in {:?}", self.heads));
        self.rows.iter().map(|row| row[index].as_str()).collect()
    }

    #[track_caller]
    pub fn number(&self, name: &str, row: usize) -> f64 {
        self.column(name)[row].parse().unwrap()
    }

    /// The value equals a printed one to within half of its last digit.
    #[track_caller]
    pub fn assert_rounds_to(&self, name: &str, row: usize, printed: &str) {
        let decimals = printed
            .split_once('.')
            .map_or(0, |(_, fraction)| fraction.len());
        assert_eq!(
            format!("{:.decimals$}", self.number(name, row)),
            printed,
            "{name}"
        );
    }
}

#[track_caller]
pub fn assert_close(ours: f64, expected: f64, tolerance: f64) {
    assert!(
        (ours - expected).abs() <= tolerance * expected.abs(),
        "{ours} against {expected}"
    );
}

pub fn sheets(workbook: &[u8]) -> Vec<(String, Range<Data>)> {
    Xlsx::new(Cursor::new(workbook)).unwrap().worksheets()
}

/// Every cell's text, a line each.
pub fn workbook_text(workbook: &[u8]) -> String {
    let sheets = sheets(workbook);
    sheets
        .iter()
        .flat_map(|(_, cells)| cells.used_cells())
        .map(|(_, _, cell)| format!("{cell}\n"))
        .collect()
}

/// One XML file of a workbook.
pub fn part(workbook: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(workbook))
        .unwrap()
        .by_name(name)
        .unwrap()
        .read_to_string(&mut text)
        .unwrap();
    text
}

/// The text of each page, without spaces.
pub fn pdf_pages(pdf: &[u8]) -> Vec<String> {
    let document = lopdf::Document::load_mem(pdf).unwrap();
    let text = |page: u32| {
        document
            .extract_text(&[page])
            .unwrap()
            .split_whitespace()
            .collect()
    };
    document.get_pages().into_keys().map(text).collect()
}

#[track_caller]
pub fn assert_pdf_holds(pdf: &[u8], parts: &[&str]) {
    let text = pdf_pages(pdf).concat();
    for part in parts {
        assert!(
            text.contains(&part.replace(' ', "")),
            "no `{part}` in {text}"
        );
    }
}

/// The body of a Word document.
pub fn word_body(document: &[u8]) -> String {
    part(document, "word/document.xml")
}

/// What each element of this name holds. They must not be nested.
pub fn elements<'a>(xml: &'a str, name: &str) -> Vec<&'a str> {
    let (start, end) = (format!("<{name}>"), format!("</{name}>"));
    let inside = |piece: &'a str| piece.split(&end).next().unwrap();
    xml.split(&start).skip(1).map(inside).collect()
}

/// The text of a piece of a Word document, with `^` before an exponent and plain spaces.
pub fn word_text(xml: &str) -> String {
    let text = |(tag, after): (&str, &str)| match tag.split(' ').next().unwrap() {
        "w:t" | "m:t" => after.replace('\u{a0}', " "),
        "w:vertAlign" if tag.contains("superscript") => "^".into(),
        "/w:p" | "w:tab/" | "w:br/" => " ".into(),
        _ => String::new(),
    };
    let pieces = xml.split('<').filter_map(|piece| piece.split_once('>'));
    pieces.map(text).collect::<String>().trim().into()
}
