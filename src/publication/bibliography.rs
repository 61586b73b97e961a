//! Works are numbered as they are first cited, and described after GOST R 7.0.5.

use super::Context;
use crate::document::{Item, Rich};
use crate::fluid::{Citation, Figures, Work};
use crate::spec::Publication;

/// With more authors, a description begins with its title, and names them after it.
const MOST_LEADING_AUTHORS: usize = 3;

pub(super) struct Citations {
    /// Without one, a number would lead nowhere.
    has_list: bool,
    /// The description of each work that has been cited.
    cited: Vec<Rich>,
}

impl Citations {
    pub(super) fn of(publication: &Publication) -> Self {
        Self {
            has_list: publication.has_bibliography(),
            cited: Vec::new(),
        }
    }

    /// Two keys with one description are one work.
    pub(super) fn cite(&mut self, context: &Context<'_>, key: &str) -> Rich {
        let description = match &context.publication.works[key] {
            Citation::Line(text) => context.presenter.words(text),
            Citation::Typed(text) => context.typed(text),
            Citation::Work(work) => describe(work),
        };
        let index = self.cited.iter().position(|known| *known == description);
        let index = index.unwrap_or(self.cited.len());
        if index == self.cited.len() {
            self.cited.push(description);
        }
        label(index)
    }

    /// The sentence, and then the works that this section of the fluid file comes from.
    pub(super) fn after(&mut self, context: &Context<'_>, sentence: Rich, section: &str) -> Rich {
        let is_its = |(key, work): &(&String, &Citation)| match work {
            Citation::Line(_) => *key == section,
            _ => work.is_source_of(section),
        };
        let works: Vec<_> = context.publication.works.iter().filter(is_its).collect();
        if !self.has_list || works.is_empty() {
            return sentence;
        }
        let mut labels: Vec<Rich> = works
            .into_iter()
            .map(|(key, _)| self.cite(context, key))
            .collect();
        labels.sort_by_key(|own| (own.text().len(), own.text()));
        sentence + " " + context.say("see", &[("works", Rich::join(labels, ", "))])
    }

    pub(super) fn list(&self, context: &Context<'_>) -> Vec<Item> {
        let item = |(index, text): (usize, &Rich)| Item {
            label: label(index),
            text: text.clone(),
        };
        let mut items: Vec<Item> = self.cited.iter().enumerate().map(item).collect();
        if items.is_empty() {
            items.push(Item {
                label: Rich::default(),
                text: context.say("nothing_cited", &[]),
            });
        }
        items
    }
}

fn label(index: usize) -> Rich {
    format!("[{}]", index + 1).into()
}

fn describe(work: &Work) -> Rich {
    // The words of a description are in the language of the work, and not of the document.
    let is_russian = work.title.contains(|c| ('А'..='я').contains(&c));
    let [volume, issue, pages, page_count] = match is_russian {
        true => ["Т.", "№", "С.", "с."],
        false => ["Vol.", "no.", "P.", "p."],
    };
    let after = |word: &str, figures: &Option<Figures>| {
        figures
            .as_ref()
            .map(|own| format!("{word}\u{a0}{}", own.text()))
    };
    let year = work.year.as_ref().map(Figures::text);
    let mut areas = vec![work.designation.clone(), Some(authors_and_title(work))];
    if work.journal.is_some() {
        areas.extend([
            year,
            joined(
                [after(volume, &work.volume), after(issue, &work.issue)],
                ", ",
            ),
            after(pages, &work.pages),
        ]);
    } else {
        let house = joined([work.city.clone(), work.publisher.clone()], ": ");
        let length = work
            .pages
            .as_ref()
            .map(|count| format!("{}\u{a0}{page_count}", count.text()));
        areas.extend([
            joined([house, year], ", "),
            after(volume, &work.volume),
            after(issue, &work.issue),
            length,
        ]);
    }
    areas.push(work.doi.as_ref().map(|doi| format!("DOI:\u{a0}{doi}")));
    let closed = |area: String| {
        if area.ends_with(['.', '?', '!']) {
            area
        } else {
            area + "."
        }
    };
    Rich::join(
        areas.into_iter().flatten().map(|area| closed(area).into()),
        " ",
    )
}

fn authors_and_title(work: &Work) -> String {
    let Work { authors, title, .. } = work;
    let text = match authors.len() {
        0 => title.clone(),
        1..=MOST_LEADING_AUTHORS => format!("{} {title}", authors.join(", ")),
        _ => {
            let names: Vec<String> = authors.iter().map(|own| initials_first(own)).collect();
            format!("{title} / {}", names.join(", "))
        }
    };
    match &work.journal {
        Some(journal) => format!("{text} // {journal}"),
        None => text,
    }
}

/// "M. L. Huber" for "Huber M. L.".
fn initials_first(author: &str) -> String {
    let (initials, surname): (Vec<&str>, Vec<&str>) = author
        .split_whitespace()
        .partition(|word| word.ends_with('.'));
    [initials, surname].concat().join("\u{a0}")
}

/// None if there is no part.
fn joined(parts: [Option<String>; 2], separator: &str) -> Option<String> {
    parts
        .into_iter()
        .flatten()
        .reduce(|first, second| first + separator + &second)
}
