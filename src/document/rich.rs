//! Text with italics, indices and exponents.

use std::ops::Add;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Face {
    #[default]
    Regular,
    Italic,
    Bold,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Script {
    #[default]
    Normal,
    Index,
    Exponent,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Span {
    pub text: String,
    pub face: Face,
    pub script: Script,
}

impl Span {
    pub(crate) fn is_plain(&self) -> bool {
        self.face == Face::Regular && self.script == Script::Normal
    }
}

/// No span is empty, and none holds a control character.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Rich(Vec<Span>);

impl Rich {
    /// Reads the markup of labels: `*italic*`, `_{index}`, `^{exponent}`. Users' text never passes through it.
    pub(crate) fn markup(text: &str) -> Self {
        let mut rich = Self::default();
        let (mut face, mut script) = (Face::Regular, Script::Normal);
        let mut chars = text.char_indices().peekable();
        while let Some((at, c)) = chars.next() {
            match c {
                '*' if face == Face::Italic => face = Face::Regular,
                '*' if text[at + 1..].contains('*') => face = Face::Italic,
                '_' | '^' if chars.next_if(|(_, next)| *next == '{').is_some() => {
                    script = if c == '_' {
                        Script::Index
                    } else {
                        Script::Exponent
                    }
                }
                '}' if script != Script::Normal => script = Script::Normal,
                c => rich.push(c, face, script),
            }
        }
        rich
    }

    pub(crate) fn push(&mut self, c: char, face: Face, script: Script) {
        // Neither XML nor a font can hold these.
        let c = if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
            ' '
        } else {
            c
        };
        match self.0.last_mut() {
            Some(last) if last.face == face && last.script == script => last.text.push(c),
            _ => self.0.push(Span {
                text: c.into(),
                face,
                script,
            }),
        }
    }

    pub(crate) fn spans(&self) -> &[Span] {
        &self.0
    }

    pub(crate) fn chars(&self) -> impl Iterator<Item = (char, Face, Script)> + '_ {
        self.0
            .iter()
            .flat_map(|span| span.text.chars().map(|c| (c, span.face, span.script)))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn text(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect()
    }

    /// For places that take no rich text, with exponents as raised digits.
    pub(crate) fn flat(&self) -> String {
        let raise = |(c, _, script)| match script {
            Script::Exponent => raised(c),
            _ => c,
        };
        self.chars().map(raise).collect()
    }

    /// What it says as plain text, if its letters alone would mislead: 10−5 for a power, or a word spaced out.
    pub(crate) fn reading(&self) -> Option<String> {
        let has_power = self.0.iter().any(|span| span.script == Script::Exponent);
        let spaced = self.0.first().and_then(|first| spaced_word(&first.text));
        if !has_power && spaced.is_none() {
            return None;
        }
        let text = self.flat();
        let (word, rest) = text.split_at(spaced.map_or(0, str::len));
        Some(word.replace(' ', "") + &rest.replace("  ", " ").replace('\u{a0}', " "))
    }

    /// The word that is spaced out at its start, closed up, and what follows it.
    pub(crate) fn split_spaced_word(&self) -> Option<(String, Self)> {
        let word = spaced_word(&self.0.first()?.text)?;
        Some((
            word.replace(' ', ""),
            self.chars().skip(word.chars().count()).collect(),
        ))
    }

    pub(crate) fn bold(self) -> Self {
        self.chars()
            .map(|(c, _, script)| (c, Face::Bold, script))
            .collect()
    }

    pub(crate) fn italic(self) -> Self {
        self.chars()
            .map(|(c, _, script)| (c, Face::Italic, script))
            .collect()
    }

    pub(crate) fn capitalised(self) -> Self {
        self.with_first(|c| c.to_uppercase().next())
    }

    pub(crate) fn uncapitalised(self) -> Self {
        self.with_first(|c| c.to_lowercase().next())
    }

    fn with_first(&self, change: impl Fn(char) -> Option<char>) -> Self {
        let first = |(at, (c, face, script))| {
            (
                if at == 0 { change(c).unwrap_or(c) } else { c },
                face,
                script,
            )
        };
        self.chars().enumerate().map(first).collect()
    }

    /// Replaces each `{name}`. What is put in is not searched again.
    pub(crate) fn fill(&self, values: &[(&str, Self)]) -> Self {
        let mut filled = Self::default();
        for span in &self.0 {
            let mut rest = span.text.as_str();
            while let Some(c) = rest.chars().next() {
                let named = |(name, value)| {
                    Some((
                        rest.strip_prefix('{')?
                            .strip_prefix(name)?
                            .strip_prefix('}')?,
                        value,
                    ))
                };
                if let Some((after, value)) = values
                    .iter()
                    .map(|(name, value)| (*name, value))
                    .find_map(named)
                {
                    filled.extend(value.chars());
                    rest = after;
                } else {
                    filled.push(c, span.face, span.script);
                    rest = &rest[c.len_utf8()..];
                }
            }
        }
        filled
    }

    pub(crate) fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .reduce(|joined, part| joined + separator + part)
            .unwrap_or_default()
    }
}

/// A word such as "T a b l e" that begins the text, as GOST 1.5 sets it.
fn spaced_word(text: &str) -> Option<&str> {
    const LEAST_LETTERS: usize = 4;
    let is_letter = |word: &&str| {
        word.len() <= 2 && word.chars().count() == 1 && word.chars().all(char::is_alphabetic)
    };
    let (count, bytes) = text
        .split(' ')
        .take_while(is_letter)
        .fold((0, 0), |(count, bytes), letter| {
            (count + 1, bytes + letter.len() + 1)
        });
    (count >= LEAST_LETTERS).then(|| &text[..bytes - 1])
}

fn raised(c: char) -> char {
    match c {
        '−' | '-' => '⁻',
        _ => c
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
            .unwrap_or(c),
    }
}

impl Extend<(char, Face, Script)> for Rich {
    fn extend<I: IntoIterator<Item = (char, Face, Script)>>(&mut self, chars: I) {
        chars
            .into_iter()
            .for_each(|(c, face, script)| self.push(c, face, script));
    }
}

impl FromIterator<(char, Face, Script)> for Rich {
    fn from_iter<I: IntoIterator<Item = (char, Face, Script)>>(chars: I) -> Self {
        let mut rich = Self::default();
        rich.extend(chars);
        rich
    }
}

/// Text as it stands, with no markup.
impl From<&str> for Rich {
    fn from(text: &str) -> Self {
        text.chars()
            .map(|c| (c, Face::Regular, Script::Normal))
            .collect()
    }
}

impl From<String> for Rich {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl<T: Into<Self>> Add<T> for Rich {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self.extend(other.into().chars());
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_sets_faces_and_scripts() {
        let rich = Rich::markup("*c*_{*p*}, m^{3} 2*3");
        let shapes: Vec<_> = rich
            .spans()
            .iter()
            .map(|span| (span.text.as_str(), span.face, span.script))
            .collect();
        assert_eq!(
            shapes[..2],
            [
                ("c", Face::Italic, Script::Normal),
                ("p", Face::Italic, Script::Index)
            ]
        );
        assert_eq!(rich.text(), "cp, m3 2*3");
    }

    #[test]
    fn a_power_of_ten_stays_one_in_plain_text() {
        assert_eq!(Rich::markup("0.5·10^{−16} m^{3}").flat(), "0.5·10⁻¹⁶ m³");
    }

    #[test]
    fn filled_text_stays_text() {
        let filled = Rich::markup("{a} {b}").fill(&[("a", "*{b}*".into()), ("b", "x".into())]);
        assert_eq!(filled, Rich::from("*{b}* x"));
    }
}
