//! A user's paragraphs. Only what stands in braces is not text: a reference, which must resolve.

use super::targets::Targets;
use super::{Publication, in_each_language, messages};
use crate::error::Problem;
use crate::input::{Node, choose, suggest};
use crate::quantity::{Language, Property};

#[derive(Clone, Copy)]
enum Reference {
    Table,
    Equation,
    Source,
    Section,
    Symbol,
}

const REFERENCES: [(&str, Reference); 5] = [
    ("table|таблица", Reference::Table),
    ("equation|формула|уравнение", Reference::Equation),
    ("source|источник", Reference::Source),
    ("section|раздел|annex|приложение", Reference::Section),
    ("symbol|обозначение", Reference::Symbol),
];

pub(crate) enum Piece {
    Words(String),
    Symbol(Property),
    /// The key of a work. Works are numbered as they are first cited, so only the document knows its number.
    Source(String),
}

type Paragraph = Vec<Piece>;

#[derive(Default)]
pub(crate) struct Prose {
    russian: Vec<Paragraph>,
    english: Vec<Paragraph>,
}

impl Prose {
    pub(crate) fn paragraphs(&self, language: Language) -> &[Paragraph] {
        match language {
            Language::Russian => &self.russian,
            Language::English => &self.english,
        }
    }

    /// Both languages are read, since the template may yet be replaced.
    pub(super) fn read(
        node: Node<'_>,
        targets: &Targets,
        publication: &Publication,
    ) -> Option<Self> {
        let [ru, en] = if node.is_table() {
            in_each_language(node)?
        } else {
            [node; 2]
        };
        let read = |node: Node<'_>, language| {
            let reader = Reader {
                targets,
                publication,
                language,
            };
            let texts: Vec<_> = node
                .items()
                .into_iter()
                .map(|own| reader.paragraphs(own))
                .collect();
            Some(
                texts
                    .into_iter()
                    .collect::<Option<Vec<_>>>()?
                    .into_iter()
                    .flatten()
                    .collect(),
            )
        };
        // One text for both would report each of its faults twice.
        let russian = read(ru, Language::Russian);
        let english = (russian.is_some() || node.is_table()).then(|| read(en, Language::English));
        Some(Self {
            russian: russian?,
            english: english??,
        })
    }
}

struct Reader<'a> {
    targets: &'a Targets,
    publication: &'a Publication,
    language: Language,
}

impl Reader<'_> {
    /// A paragraph ends at an empty line, or before a line that begins with a dash, as the items of a list do.
    fn paragraphs(&self, node: Node<'_>) -> Option<Vec<Paragraph>> {
        let text = node.as_str().or_else(|| node.text())?;
        let (mut paragraphs, mut is_open, mut is_sound) = (Vec::<Paragraph>::new(), false, true);
        let mut start = 0;
        for line in text.split_inclusive('\n') {
            let (words, at) = (line.trim(), start + line.len() - line.trim_start().len());
            start += line.len();
            let mut pieces = Vec::new();
            is_sound &= self.line(node, words, at, &mut pieces);
            match paragraphs.last_mut() {
                _ if words.is_empty() => {}
                Some(open) if is_open && !words.starts_with("- ") => {
                    open.push(Piece::Words(" ".into()));
                    open.extend(pieces);
                }
                _ => paragraphs.push(pieces),
            }
            is_open = !words.is_empty();
        }
        is_sound.then_some(paragraphs)
    }

    /// `start` is the place of `line` in the node's text. Returns whether all its references resolve.
    fn line(&self, node: Node<'_>, line: &str, start: usize, pieces: &mut Paragraph) -> bool {
        let (mut at, mut is_sound) = (0, true);
        while let Some(next) = line[at..].find(['{', '}']).map(|found| at + found) {
            pieces.push(Piece::Words(line[at..next].to_owned()));
            let (length, piece) = self.braces(&line[next..]);
            at = next + length;
            match piece {
                Ok(piece) => pieces.push(piece),
                Err(problem) => {
                    node.report_in_text(start + next..start + at, problem);
                    is_sound = false;
                }
            }
        }
        pieces.push(Piece::Words(line[at..].to_owned()));
        is_sound
    }

    /// What `text` begins with, and its length.
    fn braces(&self, text: &str) -> (usize, Result<Piece, Problem>) {
        if text.starts_with("{{") || text.starts_with("}}") {
            return (2, Ok(Piece::Words(text[..1].to_owned())));
        }
        let Some((inside, _)) = text.strip_prefix('{').and_then(|rest| rest.split_once('}')) else {
            return (1, Err(messages::not_a_reference(&text[..1])));
        };
        let length = inside.len() + 2;
        let reference = inside.split_once(':').and_then(|(kind, name)| {
            Some((choose("text", kind.trim(), &REFERENCES).ok()?, name.trim()))
        });
        let piece = match reference {
            Some((kind, name)) => self.reference(kind, name),
            None => Err(messages::not_a_reference(&text[..length])),
        };
        (length, piece)
    }

    fn reference(&self, kind: Reference, name: &str) -> Result<Piece, Problem> {
        let (targets, works) = (self.targets, &self.publication.works);
        match kind {
            Reference::Table => targets.table(name, self.language).map(Piece::Words),
            Reference::Equation => targets.equation(name, self.language).map(Piece::Words),
            Reference::Section => targets.section(name, self.language).map(Piece::Words),
            Reference::Symbol => Property::from_name(name).map(Piece::Symbol).ok_or_else(|| {
                crate::spec::messages::unknown_property(
                    name,
                    suggest(name, Property::all().map(Property::name)),
                )
            }),
            Reference::Source if !works.contains_key(name) => Err(messages::no_such_source(
                name,
                suggest(name, works.keys().map(String::as_str)),
            )),
            Reference::Source if !self.publication.has_bibliography() => {
                Err(messages::no_bibliography(name))
            }
            Reference::Source => Ok(Piece::Source(name.to_owned())),
        }
    }
}
