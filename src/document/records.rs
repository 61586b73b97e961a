//! A table for programs: named fields, and a record for each state.

use std::ops::Range;

use crate::error::Result;

#[derive(Clone, Copy)]
pub(crate) enum Field<'a> {
    /// Not-a-number for none.
    Number(f64),
    /// A code of the program's own, which needs no quoting.
    Code(&'a str),
}

/// Some records in a format.
#[derive(Default)]
pub(crate) struct Encoded {
    pub bytes: Vec<u8>,
    /// For each field, the bits of its last number and the place of that number's digits.
    last_numbers: Vec<(u64, Range<usize>)>,
}

impl Encoded {
    pub(crate) fn clear(&mut self) {
        self.bytes.clear();
        self.last_numbers.clear();
    }

    /// The shortest digits that read back exactly, with no trailing ".0". `value` is finite.
    #[inline]
    pub(crate) fn push_number(&mut self, field: usize, value: f64) {
        if self.last_numbers.len() <= field {
            self.last_numbers
                .resize(field + 1, (f64::NAN.to_bits(), 0..0));
        }
        let (bits, place) = &mut self.last_numbers[field];
        // Arguments and uncertainties repeat down their columns.
        if *bits == value.to_bits() {
            return self.bytes.extend_from_within(place.clone());
        }
        let mut digits = zmij::Buffer::new();
        let text = digits.format_finite(value).as_bytes();
        let start = self.bytes.len();
        self.bytes
            .extend_from_slice(text.strip_suffix(b".0").unwrap_or(text));
        (*bits, *place) = (value.to_bits(), start..self.bytes.len());
    }
}

/// Appends one record. It is called from many threads.
pub(crate) type Encoder<'a> = &'a (dyn Fn(&[Field<'_>], &mut Encoded) + Sync);

pub(crate) trait RecordSource {
    /// Gives the encoded records in order, in bounded blocks.
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()>;
}

pub(crate) struct Dataset<'a> {
    pub provenance: serde_json::Value,
    pub tables: Vec<Records<'a>>,
}

pub(crate) struct Records<'a> {
    pub number: String,
    pub title: String,
    pub kind: &'static str,
    pub names: Vec<String>,
    pub source: Box<dyn RecordSource + 'a>,
}
