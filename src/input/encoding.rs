//! Text in the encodings that programs on Windows and DOS save.

use std::borrow::Cow;

use encoding_rs::{
    Encoding, IBM866, KOI8_R, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252, X_MAC_CYRILLIC,
};

use super::messages;
use crate::error::Problem;

/// Bytes from which an encoding is told.
const SAMPLE: usize = 1 << 14;
/// Even Russian prose in UTF-16 has a space, and so a zero byte, four times as often.
const MOST_BYTES_PER_ZERO: usize = 64;
/// The likeliest first.
const CODE_PAGES: [&Encoding; 5] = [WINDOWS_1251, WINDOWS_1252, IBM866, KOI8_R, X_MAC_CYRILLIC];

/// UTF-8 or UTF-16, with or without a byte order mark; or else the code page in which it reads best.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Problem> {
    let unmarked = || unmarked_utf16(bytes).map(|encoding| (encoding, 0));
    if let Some((encoding, mark)) = Encoding::for_bom(bytes).or_else(unmarked) {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
        return text.ok_or_else(|| messages::damaged_text(encoding.name()));
    }
    if bytes.contains(&0) {
        let before = bytes.iter().take_while(|&&byte| byte != 0);
        let line = 1 + before.filter(|&&byte| byte == b'\n').count();
        return Err(messages::zero_byte(line));
    }
    match str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        Err(error) => {
            let odd = &bytes[error.valid_up_to().saturating_sub(1)..];
            let sample = &odd[..odd.len().min(SAMPLE)];
            let score =
                |page: &&'static Encoding| likelihood(&page.decode_without_bom_handling(sample).0);
            let page = CODE_PAGES
                .into_iter()
                .rev()
                .max_by_key(score)
                .unwrap_or(WINDOWS_1251);
            Ok(from_code_page(page, bytes).into())
        }
    }
}

/// Decodes piece by piece, since the library would reserve three times the size of the whole file.
fn from_code_page(page: &'static Encoding, bytes: &[u8]) -> String {
    let pieces = bytes
        .chunks(SAMPLE)
        .map(|piece| page.decode_without_bom_handling(piece).0);
    let mut text = String::with_capacity(pieces.clone().map(|piece| piece.len()).sum());
    text.extend(pieces);
    text
}

/// In UTF-16 each digit, space and Latin letter has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let zeros = |parity: usize| {
        let every_second = sample.iter().skip(parity).step_by(2);
        every_second.filter(|&&byte| byte == 0).count()
    };
    let (even, odd) = (zeros(0), zeros(1));
    let is_utf16 = even.abs_diff(odd) > 1 + sample.len() / MOST_BYTES_PER_ZERO;
    is_utf16.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// How much the characters beyond ASCII look like those of a table in Russian or a Western language.
fn likelihood(text: &str) -> i32 {
    let is_russian = |c: char| ('А'..='я').contains(&c) || "ёЁ".contains(c);
    let before = [' '].into_iter().chain(text.chars());
    let score = |(before, c): (char, char)| match c {
        _ if c.is_ascii() => 0,
        '°' | 'µ' | '²' | '³' | '·' | '±' | '№' | '—' | '–' | '«' | '»' | '×' => 3,
        _ if is_russian(c) && before.is_ascii_alphabetic() => -1,
        _ if c.is_uppercase() && before.is_lowercase() => -1,
        _ if "оеаинтсрвлкмпд".contains(c) => 3,
        _ if is_russian(c) => 1 + i32::from(!before.is_alphabetic() && "ТКСПМРД".contains(c)),
        'À'..='ÿ' if before.is_ascii_alphabetic() => 2,
        _ => -2,
    };
    before.zip(text.chars()).map(score).sum()
}
