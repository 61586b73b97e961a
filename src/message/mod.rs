//! What the program says. A message is an id with arguments, and gets its words only when a front shows it.
//!
//! Each module declares its own in a file `messages.rs`, with [`messages!`] and [`problems!`].

mod argument;
pub(crate) mod catalogue;
mod system;

use std::fmt;

pub(crate) use argument::{Argument, printable};
pub(crate) use catalogue::{Wording, messages, problems, words};

/// The languages of messages and documents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// Russian.
    #[default]
    Russian,
    /// English.
    English,
}

impl Language {
    pub(crate) const BOTH: [Self; 2] = [Self::Russian, Self::English];

    /// The language of a code such as `ru`, or of a locale such as `en-GB` or `ru_RU.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let language = code.trim().split(['-', '_', '.']).next()?;
        match language.to_ascii_lowercase().as_str() {
            "ru" => Some(Self::Russian),
            "en" => Some(Self::English),
            _ => None,
        }
    }
}

/// How a front words messages.
#[derive(Clone, Copy)]
pub(crate) struct Voice<'a> {
    pub language: Language,
    /// Whether things go by the names that are typed, such as `rho`, and not by their symbols.
    pub uses_codes: bool,
    /// The front's own words for the message of an id, with any of that message's blanks.
    pub own_words: &'a dyn Fn(&str) -> Option<&'static str>,
}

impl Voice<'static> {
    /// For those who type flags and keys.
    pub(crate) fn terminal(language: Language) -> Self {
        Self {
            language,
            uses_codes: true,
            own_words: &|_| None,
        }
    }

    /// For those who only read.
    pub(crate) fn document(language: Language) -> Self {
        Self {
            uses_codes: false,
            ..Self::terminal(language)
        }
    }
}

/// Something said to the user, in no language yet. `Display` words it in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    wording: &'static Wording,
    /// In the order of `wording.arguments`.
    arguments: Vec<Argument>,
}

impl Message {
    pub(crate) fn new(wording: &'static Wording, arguments: Vec<Argument>) -> Self {
        Self { wording, arguments }
    }

    /// A name such as `toml.unknown_key`, which is the same in every language.
    pub fn id(&self) -> &'static str {
        self.wording.id
    }

    /// The message in words.
    pub fn text(&self, language: Language) -> String {
        self.worded(Voice::terminal(language))
    }

    pub(crate) fn worded(&self, voice: Voice<'_>) -> String {
        let own = (voice.own_words)(self.id());
        let mut rest = own.unwrap_or(self.wording.template(voice.language));
        let mut text = String::new();
        // One pass, so that braces in the user's own text stay as they are.
        while let Some((before, after)) = rest.split_once('{') {
            text.push_str(before);
            match self.leading_argument(after) {
                Some((argument, after_name)) => {
                    text.push_str(&argument.worded(voice));
                    rest = after_name;
                }
                None => {
                    text.push('{');
                    rest = after;
                }
            }
        }
        text + rest
    }

    /// The argument whose name and closing brace begin `text`, and what follows them.
    fn leading_argument<'t>(&self, text: &'t str) -> Option<(&Argument, &'t str)> {
        let (name, rest) = text.split_once('}')?;
        Some((self.argument(name)?, rest))
    }

    /// Whether it is the message of this id, or holds it as an argument.
    #[cfg(feature = "cli")]
    pub(crate) fn mentions(&self, id: &str) -> bool {
        let holds = |argument: &Argument| matches!(argument, Argument::Message(inner) if inner.mentions(id));
        self.id() == id || self.arguments.iter().any(holds)
    }

    /// What fills the blank of this name.
    pub(crate) fn argument(&self, name: &str) -> Option<&Argument> {
        let mut names = self.wording.arguments.iter();
        Some(&self.arguments[names.position(|known| *known == name)?])
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::English))
    }
}
