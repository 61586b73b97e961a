//! Typing into a workbook by editing its XML, which leaves everything else as the program wrote it.

use std::fs::File;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use calamine::{Reader, Xlsx};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// Every function that a calculator may use. A new one is added here only if Excel 2010 has it.
const FUNCTIONS: &str = "ABS ACOS AND ATAN COLUMN COS COSH EXACT EXP IF IFERROR INDEX INT ISLOGICAL ISNUMBER LN LOG10 \
    MATCH MAX MIN NA NOT OFFSET OR ROUND ROW SIGN SIN SINH SQRT SUM SUMPRODUCT TAN TANH TRIM";
/// Excel's limits: the characters of a formula and of a text in it, and its levels of brackets.
const LONGEST: usize = 8192;
const LONGEST_TEXT: usize = 255;
const DEEPEST: usize = 64;

#[derive(Debug)]
pub enum Typed {
    Nothing,
    Number(f64),
    Text(&'static str),
}

/// A cell under a defined name.
pub struct Place {
    pub sheet: String,
    letters: String,
    /// From 1.
    pub row: u32,
}

impl Place {
    /// So many rows under the first cell of `Sheet!$A$1:$A$9`.
    pub fn of(reference: &str, below: usize) -> Option<Self> {
        let (sheet, cells) = reference.rsplit_once('!')?;
        let mut parts = cells.split(['$', ':']).filter(|part| !part.is_empty());
        Some(Self {
            sheet: sheet.trim_matches('\'').to_owned(),
            letters: parts.next()?.to_owned(),
            row: parts.next()?.parse::<u32>().ok()? + below as u32,
        })
    }

    /// From 0.
    pub fn column_index(&self) -> u32 {
        let digits = self
            .letters
            .bytes()
            .map(|letter| u32::from(letter - b'A') + 1);
        digits.fold(0, |number, digit| 26 * number + digit) - 1
    }
}

#[derive(Clone)]
pub struct Package {
    /// Each with its name.
    parts: Vec<(String, String)>,
    sheets: Vec<String>,
    names: Vec<(String, String)>,
}

impl Package {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        let mut parts = Vec::new();
        for index in 0..archive.len() {
            let part = archive.by_index(index)?;
            parts.push((part.name().to_owned(), std::io::read_to_string(part)?));
        }
        let workbook = Xlsx::new(Cursor::new(bytes))?;
        Ok(Self {
            parts,
            sheets: workbook.sheet_names(),
            names: workbook.defined_names().to_vec(),
        })
    }

    /// Replaces what a cell holds, and keeps its format.
    pub fn set(&mut self, name: &str, row: usize, typed: &Typed) -> Result<()> {
        let value = match typed {
            Typed::Nothing => return Ok(()),
            Typed::Number(number) => format!("><v>{number:e}</v></c>"),
            Typed::Text(text) => format!(r#" t="inlineStr"><is><t>{text}</t></is></c>"#),
        };
        let (_, reference) = self
            .names
            .iter()
            .find(|(own, _)| own == name)
            .context("no such name")?;
        let place = Place::of(reference, row).context("a name is not of cells")?;
        let sheet = self
            .sheets
            .iter()
            .position(|own| *own == place.sheet)
            .context("no such sheet")?;
        let part = format!("xl/worksheets/sheet{}.xml", sheet + 1);
        let (_, xml) = self
            .parts
            .iter_mut()
            .find(|(own, _)| *own == part)
            .context("no such part")?;

        let opening = format!(r#"<c r="{}{}" s=""#, place.letters, place.row);
        let style = xml.find(&opening).context("no such cell")? + opening.len();
        let after_style = style + xml[style..].find('"').context("an open attribute")? + 1;
        let closing = if xml[after_style..].starts_with("/>") {
            "/>"
        } else {
            "</c>"
        };
        let end =
            after_style + xml[after_style..].find(closing).context("an open cell")? + closing.len();
        xml.replace_range(after_style..end, &value);
        Ok(())
    }

    /// Takes away every stored result, so that whatever opens the workbook must calculate it from nothing.
    pub fn drop_results(&mut self) {
        for (_, xml) in &mut self.parts {
            let mut pieces = xml.split("</f><v>");
            let first = pieces.next().unwrap_or_default().to_owned();
            let rest = pieces.filter_map(|piece| Some(piece.split_once("</v>")?.1));
            *xml = rest.fold(first, |whole, piece| whole + "</f>" + piece);
        }
    }

    pub fn save(&self, path: &Path) -> Result<PathBuf> {
        let mut archive = ZipWriter::new(File::create(path)?);
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for (name, xml) in &self.parts {
            archive.start_file(name, options)?;
            archive.write_all(xml.as_bytes())?;
        }
        archive.finish()?;
        Ok(path.to_owned())
    }

    /// LibreOffice would forgive what Excel 2010 does not.
    pub fn check_formulas(&self) -> Result<()> {
        for (_, xml) in &self.parts {
            for piece in xml.split("<f>").skip(1) {
                let (formula, _) = piece.split_once("</f>").context("an open formula")?;
                check_formula(formula).with_context(|| formula.to_owned())?;
            }
        }
        Ok(())
    }
}

fn check_formula(formula: &str) -> Result<()> {
    ensure!(formula.chars().count() <= LONGEST, "too long");
    let mut texts = formula.split('"').skip(1).step_by(2);
    ensure!(
        texts.all(|text| text.chars().count() <= LONGEST_TEXT),
        "a text is too long"
    );
    let code: String = formula.split('"').step_by(2).collect();
    let mut depth = 0;
    for (index, bracket) in code.match_indices(['(', ')']) {
        if bracket == ")" {
            depth -= 1;
            continue;
        }
        depth += 1;
        let mut words = code[..index].rsplit(|c: char| !c.is_alphanumeric() && c != '.');
        let function = words.next().unwrap_or_default();
        let is_known =
            function.is_empty() || FUNCTIONS.split_whitespace().any(|own| own == function);
        ensure!(
            is_known && depth <= DEEPEST,
            "{function} at the level {depth}"
        );
    }
    Ok(())
}
