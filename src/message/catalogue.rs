//! The one way to keep words in two languages: side by side in a [`Wording`], with a test of each pair.

use super::Language;

/// The words of one message. `{name}` stands for an argument; any other brace is itself.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Wording {
    pub id: &'static str,
    pub arguments: &'static [&'static str],
    pub english: &'static str,
    pub russian: &'static str,
}

impl Wording {
    pub(crate) fn template(&self, language: Language) -> &'static str {
        match language {
            Language::English => self.english,
            Language::Russian => self.russian,
        }
    }

    /// The words that have this key in a list of [`words!`].
    pub(crate) fn find(list: &[Self], key: &str, language: Language) -> Option<&'static str> {
        list.iter()
            .find(|own| own.id == key)
            .map(|own| own.template(language))
    }
}

/// A message whose id is these names with points between them.
macro_rules! message {
    ([$area:ident $($name:ident)+], $english:expr, $russian:expr, $($argument:ident = $value:expr),*) => {{
        static WORDING: $crate::message::Wording = $crate::message::Wording {
            id: concat!(stringify!($area), $(".", stringify!($name)),+),
            arguments: &[$(stringify!($argument)),*],
            english: $english,
            russian: $russian,
        };
        $crate::message::Message::new(&WORDING, vec![$($value),*])
    }};
}

/// Declares a function that returns a [`Message`](super::Message) for each entry. One use to a module.
///
/// ```text
/// messages! {
///     in grid;
///     wrote(file) { en: "wrote {file}", ru: "записан файл {file}", }
/// }
/// ```
macro_rules! messages {
    (in $area:ident; $(
        $(#[$attribute:meta])*
        $name:ident($($argument:ident),* $(,)?) { en: $english:expr, ru: $russian:expr $(,)? }
    )*) => {
        $(
            $(#[$attribute])*
            pub(crate) fn $name(
                $($argument: impl Into<$crate::message::Argument>),*
            ) -> $crate::message::Message {
                $crate::message::catalogue::message!([$area $name], $english, $russian, $($argument = $argument.into()),*)
            }
        )*

        #[test]
        fn messages_are_translated_with_the_same_arguments() {
            $(
                let arguments = [$(stringify!($argument)),*];
                let faults = $crate::message::catalogue::faults(&arguments, &[[$english, $russian]]);
                assert!(faults.is_empty(), "{}: {faults:?}", stringify!($name));
            )*
        }
    };
}

/// As [`messages!`], for a [`Problem`](crate::error::Problem): what is wrong `=>` what to do.
macro_rules! problems {
    (in $area:ident; $(
        $(#[$attribute:meta])*
        $name:ident($($argument:ident),* $(,)?) {
            en: $english:expr => $english_help:expr,
            ru: $russian:expr => $russian_help:expr $(,)?
        }
    )*) => {
        $(
            $(#[$attribute])*
            pub(crate) fn $name(
                $($argument: impl Into<$crate::message::Argument>),*
            ) -> $crate::error::Problem {
                use $crate::message::catalogue::message;
                $(let $argument: $crate::message::Argument = $argument.into();)*
                $crate::error::Problem::new(
                    message!([$area $name], $english, $russian, $($argument = $argument.clone()),*),
                    message!([$area $name help], $english_help, $russian_help, $($argument = $argument),*),
                )
            }
        )*

        #[test]
        fn problems_are_translated_with_the_same_arguments() {
            $(
                let arguments = [$(stringify!($argument)),*];
                let texts = [[$english, $russian], [$english_help, $russian_help]];
                let faults = $crate::message::catalogue::faults(&arguments, &texts);
                assert!(faults.is_empty(), "{}: {faults:?}", stringify!($name));
            )*
        }
    };
}

/// Declares a list of words that are looked up by a key, as templates and the page's scripts must.
/// Its test calls `assert_translated`.
macro_rules! words {
    ($(#[$attribute:meta])* $visibility:vis const $list:ident; $($key:literal { en: $english:expr, ru: $russian:expr $(,)? })*) => {
        $(#[$attribute])*
        $visibility const $list: &[$crate::message::Wording] = &[$(
            $crate::message::Wording { id: $key, arguments: &[], english: $english, russian: $russian }
        ),*];
    };
}

pub(crate) use {message, messages, problems, words};

/// What is wrong with one entry, given its texts in English and in Russian.
#[cfg(test)]
pub(crate) fn faults(arguments: &[&str], texts: &[[&str; 2]]) -> Vec<&'static str> {
    let mut faults = Vec::new();
    let mut used = std::collections::BTreeSet::new();
    for [english, russian] in texts {
        if blanks(english) != blanks(russian) {
            faults.push("the languages have different blanks");
        }
        let is_cyrillic = |c: char| ('А'..='я').contains(&c) || c == '№';
        if english.is_empty() || has_own_words(english) && !russian.contains(is_cyrillic) {
            faults.push("a translation is missing");
        }
        used.extend(blanks(english));
    }
    if used != arguments.iter().copied().collect() {
        faults.push("the blanks are not the arguments");
    }
    faults
}

/// Each key stands once, in both languages, with the same blanks.
#[cfg(test)]
pub(crate) fn assert_translated<'w>(list: impl IntoIterator<Item = &'w Wording>) {
    let mut keys = std::collections::BTreeSet::new();
    for Wording {
        id,
        english,
        russian,
        ..
    } in list
    {
        let faults = faults(&Vec::from_iter(blanks(english)), &[[english, russian]]);
        assert!(keys.insert(id) && faults.is_empty(), "{id}: {faults:?}");
    }
}

#[cfg(test)]
fn blanks(template: &str) -> std::collections::BTreeSet<&str> {
    let is_name = |name: &&str| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    // In the markup of labels, braces after these signs hold an index or an exponent.
    let openings = template
        .match_indices('{')
        .filter(|(at, _)| !template[..*at].ends_with(['_', '^']));
    let braced = openings.filter_map(|(at, _)| template[at + 1..].split_once('}'));
    braced.map(|(name, _)| name).filter(is_name).collect()
}

#[cfg(test)]
fn has_own_words(template: &str) -> bool {
    // A symbol has one letter, and an abbreviation such as ASHRAE has no small ones.
    let outside_blanks = template.split(['{', '}']).step_by(2);
    let mut words = outside_blanks.flat_map(|text| text.split(|c: char| !c.is_alphabetic()));
    words.any(|word| word.chars().count() > 1 && word.contains(char::is_lowercase))
}

#[cfg(test)]
mod tests {
    use super::faults;

    #[test]
    fn a_missing_translation_and_a_mismatched_argument_are_found() {
        assert!(faults(&["key"], &[["no {key}", "нет {key}"]]).is_empty());
        for texts in [
            ["no {key}", "no {key}"],
            ["no {key}", "нет {name}"],
            ["no", "нет"],
        ] {
            assert_eq!(faults(&["key"], &[texts]).len(), 1, "{texts:?}");
        }
    }
}
