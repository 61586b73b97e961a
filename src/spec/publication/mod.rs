//! A grid that is a whole publication: its parts in order, each with its number.

mod messages;
mod outline;
mod prose;
mod sources;
mod targets;
mod title_page;

use std::collections::BTreeMap;

use super::TableSpec;
use super::keys::TableKeys;
use super::table::Shape;
use crate::fluid::{Citation, Fluid, Text};
use crate::input::Node;
use crate::method::{Method, Topic};
pub(super) use outline::PARTS;
pub(crate) use prose::{Piece, Prose};
pub(crate) use title_page::TitlePageSpec;

pub(crate) struct Publication {
    pub title_page: Option<TitlePageSpec>,
    pub elements: Vec<Element>,
    pub method: Method,
    /// Of the equations that it holds, by their names in the method.
    pub equation_numbers: BTreeMap<String, Text>,
    /// The same for the tables that are made of the method.
    pub table_numbers: BTreeMap<String, Text>,
    /// What may be cited, by its key.
    pub works: BTreeMap<String, Citation>,
}

pub(crate) enum Element {
    Annex {
        letter: Text,
        title: Heading,
    },
    Section {
        number: Text,
        title: Heading,
        is_subsection: bool,
    },
    Prose(Prose),
    Scope,
    Topic(Topic),
    Coefficients,
    /// Its place in [`GridSpec::tables`](super::GridSpec).
    Table(usize),
    Bibliography(Heading),
}

pub(crate) enum Heading {
    None,
    Own(Text),
    Label(&'static str),
    /// The title of this one of the grid's tables.
    OfTable(usize),
}

/// One `[[table]]` of a grid, of any kind.
pub(super) struct Entry<'a> {
    pub node: Node<'a>,
    pub keys: TableKeys<'a>,
    pub shape: Shape,
    /// None for the kinds that only a publication has.
    pub table: Option<TableSpec>,
}

/// The top-level keys of a publication.
pub(super) struct Front<'a> {
    pub title_page: Option<Node<'a>>,
    pub sources: Option<Node<'a>>,
}

impl Publication {
    /// The names of the tables of constants and of uncertainties, beside those of the method's coefficients.
    pub(crate) const CONSTANTS: &str = "constants";
    pub(crate) const RULES: &str = "uncertainty";

    /// The tables, and the publication if anything asks for one.
    pub(super) fn read(
        front: &Front<'_>,
        entries: Vec<Entry<'_>>,
        fluid: &Fluid,
    ) -> (Vec<TableSpec>, Option<Self>) {
        let works = sources::read(front.sources, fluid);
        let is_part =
            |own: &Entry<'_>| own.table.is_none() || own.keys.annex.or(own.keys.text).is_some();
        if front.title_page.is_none() && !entries.iter().any(is_part) {
            return (outline::count(entries), None);
        }
        let tables = entries.iter().filter_map(|own| own.table.as_ref());
        let properties: Vec<_> = tables.flat_map(TableSpec::listed_properties).collect();
        let mut publication = Self {
            title_page: front.title_page.and_then(TitlePageSpec::read),
            elements: Vec::new(),
            method: fluid.method().for_properties(&properties),
            equation_numbers: BTreeMap::new(),
            table_numbers: BTreeMap::new(),
            works,
        };
        let tables = outline::arrange(&mut publication, entries);
        (tables, Some(publication))
    }

    pub(crate) fn has_bibliography(&self) -> bool {
        let mut elements = self.elements.iter();
        elements.any(|element| matches!(element, Element::Bibliography(_)))
    }
}

/// Text, or one for each language.
pub(super) fn words(node: Node<'_>) -> Option<Text> {
    if !node.is_table() {
        return Some(Text::Any(node.text()?.to_owned()));
    }
    let [ru, en] = in_each_language(node)?.map(|own| own.text().map(str::to_owned));
    Some(Text::Each { ru: ru?, en: en? })
}

/// The values of `ru` and `en`.
fn in_each_language(node: Node<'_>) -> Option<[Node<'_>; 2]> {
    match node.fields(["ru", "en"])? {
        [Some(ru), Some(en)] => Some([ru, en]),
        _ => node.refuse(messages::one_language(node.key)),
    }
}
