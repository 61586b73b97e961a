//! What fills the blanks of a message.

use std::path::{Path, PathBuf};

use super::{Language, Message, Voice};
use crate::quantity::{Property, Unit, decimal};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Argument {
    /// The same in every language: a key, a path, or the user's own words.
    Text(String),
    /// A name that has a form in each language.
    Translated {
        english: String,
        russian: String,
    },
    /// What is typed as `code`, and read as `prose` by those who type no codes.
    Coded {
        code: String,
        prose: Box<Argument>,
    },
    Message(Message),
    /// Shown with commas between the items.
    List(Vec<Argument>),
}

impl Argument {
    pub(crate) fn translated(text: impl Fn(Language) -> String) -> Self {
        Self::Translated {
            english: printable(&text(Language::English)),
            russian: printable(&text(Language::Russian)),
        }
    }

    pub(crate) fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub(crate) fn coded(code: &str, prose: impl Into<Self>) -> Self {
        Self::Coded {
            code: printable(code),
            prose: Box::new(prose.into()),
        }
    }

    pub(crate) fn text(&self, language: Language) -> String {
        self.worded(Voice::terminal(language))
    }

    pub(crate) fn worded(&self, voice: Voice<'_>) -> String {
        match (self, voice.language) {
            (Self::Text(text), _)
            | (Self::Translated { english: text, .. }, Language::English)
            | (Self::Translated { russian: text, .. }, Language::Russian) => text.clone(),
            (Self::Coded { code, .. }, _) if voice.uses_codes => code.clone(),
            (Self::Coded { prose, .. }, _) => prose.worded(voice),
            (Self::Message(message), _) => message.worded(voice),
            (Self::List(items), _) => {
                let texts: Vec<String> = items.iter().map(|item| item.worded(voice)).collect();
                texts.join(", ")
            }
        }
    }
}

/// Messages quote the user's text, which may be long or hold terminal escapes.
pub(crate) fn printable(text: &str) -> String {
    const LONGEST: usize = 600;
    let harmless = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut shown: String = harmless.take(LONGEST).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(printable(text))
    }
}

impl From<&Path> for Argument {
    fn from(path: &Path) -> Self {
        path.display().to_string().into()
    }
}

impl From<&PathBuf> for Argument {
    fn from(path: &PathBuf) -> Self {
        path.as_path().into()
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

/// With a decimal comma in Russian.
impl From<f64> for Argument {
    fn from(number: f64) -> Self {
        let english = decimal::plain(number);
        let russian = english.replace('.', ",");
        Self::Translated { english, russian }
    }
}

/// The name that files use, or else its symbol.
impl From<Property> for Argument {
    fn from(property: Property) -> Self {
        Self::coded(property.name(), property.plain_symbol())
    }
}

/// In a spelling that can be typed back.
impl From<&Unit> for Argument {
    fn from(unit: &Unit) -> Self {
        let russian = unit.label(Language::Russian);
        Self::Translated {
            english: unit.symbol().to_owned(),
            russian: russian.replace("^{2}", "²").replace("^{3}", "³"),
        }
    }
}

macro_rules! shown_as_they_are {
    ($($type:ty),*) => {$(
        impl From<$type> for Argument {
            fn from(value: $type) -> Self {
                value.to_string().as_str().into()
            }
        }
    )*};
}

shown_as_they_are!(String, &String, char, usize, u16, u32, u64, i32);
