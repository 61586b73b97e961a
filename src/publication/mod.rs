//! A grid as a whole publication: title page, prose, equations, coefficients, its tables and a bibliography.

mod bibliography;
mod coefficients;
mod equations;
mod front;
mod glossary;
mod legend;
mod notation;
mod regions;
#[cfg(test)]
mod tests;
mod typeset;
mod words;

use crate::document::{AnnexHead, Block, Document, Face, Labels, Rich, Script};
use crate::error::Result;
use crate::fluid::Text;
use crate::message::Wording;
use crate::spec::{Element, GridSpec, Heading, Piece, Prose, Publication};
use crate::table::{self, Monitor, Presenter};
use bibliography::Citations;
use legend::Explained;
use notation::Notation;

/// A grid of tables alone gives the usual document.
pub(crate) fn document<'a>(grid: &'a GridSpec, monitor: &'a Monitor<'a>) -> Result<Document<'a>> {
    let Some(publication) = &grid.publication else {
        return table::document(grid, monitor);
    };
    let is_heading =
        |own: &&Element| matches!(own, Element::Section { .. } | Element::Annex { .. });
    let is_long = publication.title_page.is_some()
        || publication.elements.iter().filter(is_heading).count() > 1;
    let (mut draft, tables) = table::draft(grid, monitor, is_long)?;
    let mut writer = Writer {
        context: Context::new(grid, publication),
        citations: Citations::of(publication),
        explained: Explained::default(),
        said: Vec::new(),
        blocks: Vec::new(),
        tables,
    };
    publication
        .elements
        .iter()
        .for_each(|element| writer.add(element));

    let context = &writer.context;
    if let Some(spec) = &publication.title_page {
        let page = front::title_page(context, spec, draft.subtitles.split_off(1));
        draft.title = page.title.clone();
        draft.title_page = Some(page);
    }
    draft.method_heading = context.labels().get("section_provenance");
    draft
        .method
        .retain(|paragraph| !writer.said.contains(paragraph));
    // The tables rest on these sources even where no equation is printed.
    for (section, sentence) in context.presenter.source_sentences() {
        if let Some(paragraph) = draft.method.iter_mut().find(|own| **own == sentence) {
            *paragraph = writer.citations.after(context, sentence, section);
        }
    }
    for block in &mut writer.blocks {
        if let Block::Bibliography(items) = block {
            *items = writer.citations.list(context);
        }
    }
    draft.body = writer.blocks;
    Ok(draft.finish())
}

/// What every part of a publication needs to know.
struct Context<'a> {
    grid: &'a GridSpec,
    publication: &'a Publication,
    presenter: Presenter<'a>,
    notation: Notation,
}

impl<'a> Context<'a> {
    fn new(grid: &'a GridSpec, publication: &'a Publication) -> Self {
        let presenter = Presenter::of(grid);
        let notation = Notation::of(presenter, &publication.method);
        Self {
            grid,
            publication,
            presenter,
            notation,
        }
    }

    fn labels(&self) -> &'a Labels {
        self.presenter.labels()
    }

    /// One of [`words::WORDS`], with its blanks filled.
    fn say(&self, key: &str, blanks: &[(&str, Rich)]) -> Rich {
        say(self.labels(), key).fill(blanks)
    }

    fn typed(&self, text: &Text) -> Rich {
        self.presenter.typed(text).into()
    }

    /// That of a name of the method, or else the words of the key `usual`.
    fn meaning(&self, name: &str, usual: &str) -> Rich {
        let own = &self.notation.term(name).meaning;
        if own.is_empty() {
            self.say(usual, &[])
        } else {
            own.clone()
        }
    }

    /// With its brackets. None if the document does not hold it.
    fn equation_number(&self, name: &str) -> Option<Rich> {
        let number = self.publication.equation_numbers.get(name)?;
        Some(Rich::from("(") + self.typed(number) + ")")
    }

    fn table_number(&self, name: &str) -> Option<Rich> {
        Some(self.typed(self.publication.table_numbers.get(name)?))
    }

    /// What the fluid file says that it has changed against its source.
    fn correction(&self, name: &str) -> Option<Rich> {
        let text = self.presenter.fluid.sources().corrections.get(name)?;
        Some(self.presenter.words(text))
    }
}

fn say(labels: &Labels, key: &str) -> Rich {
    let text = Wording::find(words::WORDS, key, labels.language);
    debug_assert!(text.is_some(), "no words `{key}`");
    Rich::markup(text.unwrap_or(key))
}

/// The body as it grows.
struct Writer<'a> {
    context: Context<'a>,
    citations: Citations,
    explained: Explained,
    /// The paragraphs of the usual closing part that the body already has.
    said: Vec<Rich>,
    blocks: Vec<Block<'a>>,
    /// The blocks of each of the grid's tables, until it is placed.
    tables: Vec<Vec<Block<'a>>>,
}

impl Writer<'_> {
    fn add(&mut self, element: &Element) {
        match element {
            Element::Annex { letter, title } => self.add_annex(letter, title),
            Element::Section {
                number,
                title,
                is_subsection,
            } => {
                let text = self.context.typed(number) + " " + self.heading(title);
                let block = if *is_subsection {
                    Block::Subsection
                } else {
                    Block::Section
                };
                self.blocks.push(block(text));
            }
            Element::Prose(prose) => self.add_prose(prose),
            Element::Scope => self.add_scope(),
            Element::Topic(topic) => self.add_topic(*topic),
            Element::Coefficients => {
                let tables = coefficients::tables(&self.context);
                self.blocks.extend(tables.into_iter().map(Block::Table));
            }
            Element::Table(index) => self.blocks.append(&mut self.tables[*index]),
            Element::Bibliography(title) => {
                let title = self.heading(title);
                self.blocks
                    .extend((!title.is_empty()).then_some(Block::Heading(title)));
                // Later parts may still cite, so it is filled in last.
                self.blocks.push(Block::Bibliography(Vec::new()));
            }
        }
    }

    fn heading(&self, heading: &Heading) -> Rich {
        let context = &self.context;
        match heading {
            Heading::None => Rich::default(),
            Heading::Own(text) => context.typed(text),
            Heading::Label(key) => context.labels().get(key),
            Heading::OfTable(index) => {
                table::table_title(context.presenter, &context.grid.tables[*index])
            }
        }
    }

    fn add_annex(&mut self, letter: &Text, title: &Heading) {
        let labels = self.context.labels();
        self.blocks.push(Block::LetteredAnnex(AnnexHead {
            name: labels.fill("annex_letter", &[("letter", self.context.typed(letter))]),
            status: labels.get("annex_status"),
            title: self.heading(title),
        }));
    }

    fn add_prose(&mut self, prose: &Prose) {
        for pieces in prose.paragraphs(self.context.labels().language) {
            let mut text = Rich::default();
            for piece in pieces {
                text = text
                    + match piece {
                        Piece::Words(words) => with_raised_signs(words),
                        Piece::Symbol(property) => Rich::markup(property.symbol()),
                        Piece::Source(key) => self.citations.cite(&self.context, key),
                    };
            }
            self.blocks.push(Block::Paragraph(text));
        }
    }

    /// A paragraph that the closing part need not repeat.
    fn add_provenance(&mut self, text: Rich) {
        self.said.push(text.clone());
        self.blocks.push(Block::Paragraph(text));
    }
}

/// A paragraph has no markup, so a power is typed as in 10⁻⁶. The PDF's font has no such minus.
fn with_raised_signs(words: &str) -> Rich {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    const PLAIN: &str = "0123456789+−";
    let set = |typed: char| match RAISED
        .chars()
        .zip(PLAIN.chars())
        .find(|(own, _)| *own == typed)
    {
        Some((_, plain)) => (plain, Face::Regular, Script::Exponent),
        None => (typed, Face::Regular, Script::Normal),
    };
    words.chars().map(set).collect()
}
