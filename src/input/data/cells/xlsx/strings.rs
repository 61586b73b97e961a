//! The text of a cell, from its runs.

use std::io::BufRead;

use crate::error::Problem;
use crate::input::data::cells::archive::unreadable;
use crate::input::data::cells::lettering::{LONGEST_TEXT, Lettering};
use crate::input::data::cells::xml::{Step, Xml};

#[derive(Default)]
pub(super) struct RichText {
    text: String,
    /// The bytes at its start that have no font of their own, and take the cell's.
    plain_length: usize,
}

/// The texts that cells refer to by number. They are kept in one string, since there may be millions.
#[derive(Default)]
pub(super) struct SharedStrings {
    texts: String,
    /// Of each text: its start, and the length of its plain part. The limit on a file keeps both within 32 bits.
    places: Vec<[u32; 2]>,
}

impl SharedStrings {
    pub(super) fn push(&mut self, own: &RichText) {
        self.places
            .push([self.texts.len(), own.plain_length].map(|bytes| bytes as u32));
        self.texts += &own.text;
    }

    pub(super) fn get(&self, index: usize) -> Option<RichText> {
        let [start, plain_length] = self.places.get(index)?.map(|bytes| bytes as usize);
        let next = self.places.get(index + 1);
        let end = next.map_or(self.texts.len(), |[start, _]| *start as usize);
        Some(RichText {
            text: self.texts[start..end].to_owned(),
            plain_length,
        })
    }
}

impl RichText {
    /// Reads up to the end of the element `name`.
    pub(super) fn read(xml: &mut Xml<impl BufRead>, name: &str) -> Result<Self, Problem> {
        let (mut whole, mut run) = (Self::default(), String::new());
        let mut lettering: Option<Lettering> = None;
        let (mut is_in_text, mut is_phonetic) = (false, false);
        loop {
            match xml.step()? {
                Step::Open(tag) if tag.is("vertAlign") => {
                    let is_raised = tag.attribute("val").as_deref() == Some("superscript");
                    lettering.get_or_insert_default().is_raised = is_raised;
                }
                Step::Open(tag) if tag.is("rFont") => {
                    let font = Lettering::of_font(&tag.attribute("val").unwrap_or_default());
                    lettering.get_or_insert_default().is_symbol = font.is_symbol;
                }
                Step::Open(tag) => {
                    is_in_text = tag.is("t");
                    is_phonetic |= tag.is("rPh");
                }
                Step::Text(text) if is_in_text && !is_phonetic && run.len() < LONGEST_TEXT => {
                    run += &text
                }
                Step::Text(_) => {}
                Step::Close(tag) if tag.is(name) => return Ok(whole),
                Step::Close(tag) if tag.is("t") => {
                    is_in_text = false;
                    whole.push(&std::mem::take(&mut run), lettering.take());
                }
                Step::Close(tag) => is_phonetic &= !tag.is("rPh"),
                Step::End => return Err(unreadable(name)),
            }
        }
    }

    fn push(&mut self, run: &str, lettering: Option<Lettering>) {
        if self.text.len() >= LONGEST_TEXT {
            return;
        }
        let is_plain = lettering.is_none() && self.plain_length == self.text.len();
        self.text += &lettering.unwrap_or_default().read(&unescaped(run));
        if is_plain {
            self.plain_length = self.text.len();
        }
    }

    pub(super) fn in_font(&self, of_cell: Lettering) -> String {
        let (plain, rest) = self.text.split_at(self.plain_length);
        of_cell.read(plain) + rest
    }
}

/// A character that XML cannot hold is written as `_x000D_`: ECMA-376, part 1, 22.9.2.19.
pub(super) fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("_x") {
        plain += before;
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let code = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        text = match code.and_then(char::from_u32) {
            Some(c) => {
                plain.push(c);
                &after[5..]
            }
            None => {
                plain += "_x";
                after
            }
        };
    }
    plain + text
}
