//! The works that a publication may cite.

use serde::Deserialize;

use super::Text;

#[derive(Clone, Deserialize)]
#[serde(
    untagged,
    expecting = "this is not a source, expected \"text\" or keys such as `authors`, `title`, `journal` and `year`"
)]
pub(crate) enum Citation {
    /// It prints as it is, in the markup of labels.
    Line(Text),
    /// The same from a grid, whose text takes no markup.
    #[serde(skip)]
    Typed(Text),
    Work(Box<Work>),
}

/// An article has a `journal`; a book or a standard has a `city` and a `publisher`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Work {
    /// The sections of the fluid file whose equations come from it.
    #[serde(default)]
    pub of: Vec<String>,
    /// Each as "Huber M. L.".
    #[serde(default)]
    pub authors: Vec<String>,
    /// Of a standard, or of tables of reference data.
    pub designation: Option<String>,
    pub title: String,
    pub journal: Option<String>,
    pub city: Option<String>,
    pub publisher: Option<String>,
    pub year: Option<Figures>,
    pub volume: Option<Figures>,
    pub issue: Option<Figures>,
    /// Of an article, its pages or its number; of a book, how many it has.
    pub pages: Option<Figures>,
    pub doi: Option<String>,
}

/// A whole number, or text such as "691–698".
#[derive(Clone, Deserialize)]
#[serde(untagged)]
pub(crate) enum Figures {
    Whole(u32),
    Text(String),
}

impl Figures {
    pub(crate) fn text(&self) -> String {
        match self {
            Self::Whole(number) => number.to_string(),
            Self::Text(text) => text.clone(),
        }
    }
}

impl Citation {
    /// The sections that a work may be the source `of`.
    pub(crate) const SECTIONS: [&str; 8] = [
        "residual",
        "viscosity",
        "conductivity",
        "surface_tension",
        "melting",
        "uncertainty",
        "correlation",
        "freezing",
    ];

    pub(crate) fn is_source_of(&self, section: &str) -> bool {
        matches!(self, Self::Work(work) if work.of.iter().any(|own| own == section))
    }
}
