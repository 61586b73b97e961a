//! The look of a document. Lengths are in points.

use std::collections::BTreeMap;

use super::{Logo, Rich};
use crate::quantity::Language;

#[derive(Clone, Debug, Default)]
pub(crate) struct Style {
    pub labels: Labels,
    pub page: Page,
    pub sizes: TypeSizes,
    pub decimal_sign: char,
    pub logo: Option<Logo>,
    /// The organisation's lines above the title.
    pub heading: Vec<String>,
    /// Who signs, a line each.
    pub signatures: Vec<String>,
}

impl Style {
    /// Each of `signatures` with its blanks, for a sheet.
    pub(crate) fn signature_lines(&self) -> impl Iterator<Item = Rich> {
        let blank = |label| Rich::from("________________\u{a0}(") + self.labels.get(label) + ")";
        let line = move |role: &String| {
            Rich::join(
                [role.as_str().into(), blank("signature"), blank("signer")],
                "   ",
            )
        };
        self.signatures.iter().map(line)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Paper {
    A3,
    #[default]
    A4,
    A5,
    Letter,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Page {
    pub paper: Paper,
    pub is_landscape: bool,
    pub top: f64,
    pub bottom: f64,
    pub left: f64,
    pub right: f64,
}

impl Page {
    pub(crate) const POINTS_PER_MM: f64 = 72.0 / 25.4;

    pub(crate) fn size(&self) -> (f64, f64) {
        let [short, long] = match self.paper {
            Paper::A3 => [297.0, 420.0],
            Paper::A4 => [210.0, 297.0],
            Paper::A5 => [148.0, 210.0],
            Paper::Letter => [215.9, 279.4],
        }
        .map(|mm| mm * Self::POINTS_PER_MM);
        if self.is_landscape {
            (long, short)
        } else {
            (short, long)
        }
    }

    pub(crate) fn text_width(&self) -> f64 {
        self.size().0 - self.left - self.right
    }

    pub(crate) fn text_height(&self) -> f64 {
        self.size().1 - self.top - self.bottom
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TypeSizes {
    pub title: f64,
    pub body: f64,
    pub table: f64,
    pub notes: f64,
}

/// The words of a document, by key, in the markup of labels.
#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    pub language: Language,
    pub texts: BTreeMap<String, String>,
}

impl Labels {
    pub(crate) fn get(&self, key: &str) -> Rich {
        debug_assert!(self.texts.contains_key(key), "no label `{key}`");
        Rich::markup(self.texts.get(key).map_or(key, String::as_str))
    }

    pub(crate) fn fill(&self, key: &str, values: &[(&str, Rich)]) -> Rich {
        self.get(key).fill(values)
    }
}
