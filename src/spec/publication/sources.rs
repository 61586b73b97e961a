//! What a publication may cite: the works of its fluid file, and the grid's own `[sources]`.

use std::collections::BTreeMap;

use super::{messages, words};
use crate::fluid::{Citation, Figures, Fluid, Work};
use crate::input::Node;
use crate::spec::keys::WorkKeys;

pub(super) fn read(node: Option<Node<'_>>, fluid: &Fluid) -> BTreeMap<String, Citation> {
    let sources = fluid.sources();
    let mut works = sources.bibliography.clone();
    // A section that no work is the source of is cited by its own words.
    for (section, text) in sources.by_section() {
        if !works.values().any(|work| work.is_source_of(section)) {
            works
                .entry(section.to_owned())
                .or_insert(Citation::Line(text.clone()));
        }
    }
    for entry in node.and_then(Node::entries).unwrap_or_default() {
        if works.contains_key(entry.key) {
            entry.report_at_key(messages::source_taken(entry.key));
        } else if let Some(citation) = citation(entry) {
            works.insert(entry.key.to_owned(), citation);
        }
    }
    works
}

fn citation(node: Node<'_>) -> Option<Citation> {
    let is_language = |entry: &Node<'_>| matches!(entry.key, "ru" | "en");
    if !node.is_table() || node.entries()?.iter().any(is_language) {
        return words(node).map(Citation::Typed);
    }
    let keys = WorkKeys::read(node)?;
    let text = |own: Option<Node<'_>>| own.and_then(Node::text).map(str::to_owned);
    let figures = |own| text(own).map(Figures::Text);
    let authors = keys.authors.map(Node::items).unwrap_or_default();
    let title = keys
        .title
        .or_else(|| node.refuse(messages::no_title_of_source(node.key)));
    Some(Citation::Work(Box::new(Work {
        of: Vec::new(),
        authors: authors
            .into_iter()
            .filter_map(|own| text(Some(own)))
            .collect(),
        designation: text(keys.designation),
        title: text(title)?,
        journal: text(keys.journal),
        city: text(keys.city),
        publisher: text(keys.publisher),
        year: figures(keys.year),
        volume: figures(keys.volume),
        issue: figures(keys.issue),
        pages: figures(keys.pages),
        doi: text(keys.doi),
    })))
}
