//! The text of a Word document: a line for each paragraph, and for each line of a table's row.

use std::fs::File;
use std::io::read_to_string;
use std::mem::take;
use std::path::Path;

use anyhow::Result;

pub fn read(path: &Path) -> Result<String> {
    let xml =
        read_to_string(zip::ZipArchive::new(File::open(path)?)?.by_name("word/document.xml")?)?;
    let (mut text, mut paragraph) = (String::new(), String::new());
    // The paragraphs of each cell of the row in hand.
    let mut cells: Vec<Vec<String>> = Vec::new();
    for (tag, after) in xml.split('<').filter_map(|piece| piece.split_once('>')) {
        match (tag.split(' ').next().unwrap_or_default(), cells.last_mut()) {
            ("w:t" | "m:t", _) => paragraph += after,
            ("w:vertAlign", _) => paragraph.push(if tag.contains("superscript") {
                '^'
            } else {
                '_'
            }),
            ("w:drawing", _) => paragraph += "[picture]",
            ("w:br/" | "w:tab/", _) => paragraph.push(' '),
            ("w:tc", _) => cells.push(Vec::new()),
            ("/w:p", Some(cell)) => cell.push(take(&mut paragraph)),
            ("/w:p", None) => text += &(take(&mut paragraph) + "\n"),
            ("/w:tr", _) => text += &lines_of_row(&take(&mut cells)),
            _ => {}
        }
    }
    Ok(text)
}

fn lines_of_row(cells: &[Vec<String>]) -> String {
    let line = |index: usize| {
        let texts: Vec<&str> = cells
            .iter()
            .map(|cell| cell.get(index).map_or("", String::as_str))
            .collect();
        texts.join(" | ").trim_end_matches([' ', '|']).to_owned() + "\n"
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0))
        .map(line)
        .collect()
}
