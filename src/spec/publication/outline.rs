//! Putting a publication's parts in order, and numbering its sections, tables and equations.

use super::prose::Prose;
use super::targets::Targets;
use super::{Element, Entry, Heading, Publication, messages, words};
use crate::fluid::Text;
use crate::input::Node;
use crate::method::{self, Topic};
use crate::quantity::{Language, fold};
use crate::spec::table::Shape;
use crate::spec::{Kind, TableSpec};

/// The values of `parts`.
pub(in crate::spec) const PARTS: [(&str, Topic); 12] = [
    ("correlation|корреляция", Topic::Correlation),
    ("hydrometers|ареометры", Topic::Hydrometers),
    ("freezing|замерзание", Topic::Freezing),
    (
        "equation-of-state|уравнение состояния",
        Topic::EquationOfState,
    ),
    ("properties|свойства", Topic::Properties),
    ("saturation|насыщение", Topic::Saturation),
    ("viscosity|вязкость", Topic::Viscosity),
    ("conductivity|теплопроводность", Topic::Conductivity),
    (
        "surface-tension|поверхностное натяжение",
        Topic::SurfaceTension,
    ),
    ("melting|плавление", Topic::Melting),
    ("derived|производные свойства", Topic::Derived),
    ("uncertainty|неопределенность", Topic::Uncertainty),
];
/// GOST's annexes have one letter, or two when the alphabet runs out.
const LONGEST_LETTER: usize = 2;

/// Fills in the elements and the numbers, and returns the tables.
pub(super) fn arrange(publication: &mut Publication, entries: Vec<Entry<'_>>) -> Vec<TableSpec> {
    let mut outline = Outline {
        publication,
        tables: Vec::new(),
        counters: Counters::default(),
        letters: Vec::new(),
        targets: Targets::default(),
        numbered: Vec::new(),
        texts: Vec::new(),
    };
    entries.into_iter().for_each(|entry| outline.add(entry));
    outline.finish()
}

/// The tables of a grid that is no publication.
pub(super) fn count(entries: Vec<Entry<'_>>) -> Vec<TableSpec> {
    let mut tables: Vec<TableSpec> = entries.into_iter().filter_map(|own| own.table).collect();
    let mut counters = Counters::default();
    for table in &mut tables {
        table.count(|| counters.next_table());
    }
    tables
}

/// They start again in each annex.
#[derive(Default)]
struct Counters {
    annex: Option<Text>,
    sections: usize,
    subsections: usize,
    tables: usize,
    equations: usize,
}

impl Counters {
    fn number(&self, count: impl std::fmt::Display) -> Text {
        Text::of_each(|language| match &self.annex {
            Some(letter) => format!("{}.{count}", letter.get(language)),
            None => count.to_string(),
        })
    }

    fn next_table(&mut self) -> Text {
        self.tables += 1;
        self.number(self.tables)
    }

    fn next_equation(&mut self) -> Text {
        self.equations += 1;
        self.number(self.equations)
    }

    /// A subsection with no section above it counts as one.
    fn next_section(&mut self, is_subsection: bool) -> Text {
        if is_subsection && self.sections > 0 {
            self.subsections += 1;
            return self.number(format_args!("{}.{}", self.sections, self.subsections));
        }
        (self.sections, self.subsections) = (self.sections + 1, 0);
        self.number(self.sections)
    }
}

struct Outline<'p, 'a> {
    publication: &'p mut Publication,
    tables: Vec<TableSpec>,
    counters: Counters,
    /// Of the annexes so far.
    letters: Vec<Text>,
    targets: Targets,
    /// The number of each of the grid's tables, and where it comes from.
    numbered: Vec<(Text, Node<'a>)>,
    /// Each user's text with its place among the elements. It is read once all that it may refer to has a number.
    texts: Vec<(usize, Node<'a>)>,
}

impl<'a> Outline<'_, 'a> {
    fn push(&mut self, element: Element) {
        self.publication.elements.push(element);
    }

    fn add(&mut self, mut entry: Entry<'a>) {
        let table = entry.table.take();
        let topics = match entry.shape {
            Shape::Equations => self.topics(&entry),
            _ => Vec::new(),
        };
        let heading = self.add_heading(&entry, &topics);
        let mut table_number = None;
        // The scope opens with what the program says. In any other part the user's words come first.
        if entry.shape == Shape::Scope {
            self.push(Element::Scope);
        }
        if let Some(text) = entry.keys.text {
            self.texts.push((self.publication.elements.len(), text));
            self.push(Element::Prose(Prose::default()));
        }
        match (table, entry.shape) {
            (Some(table), _) => table_number = self.add_table(table, &entry),
            (None, Shape::Equations) => self.add_topics(&topics),
            (None, Shape::Coefficients) => self.add_coefficients(entry.node),
            (None, Shape::Bibliography) => self.add_bibliography(&entry),
            _ => {}
        }
        if let Some(id) = entry.keys.id {
            self.targets.add_id(id, heading, table_number);
        }
    }

    /// Returns the letter of the annex or the number of the section, if it begins one.
    fn add_heading(&mut self, entry: &Entry<'a>, topics: &[Topic]) -> Option<Text> {
        let title = self.title(entry, topics);
        if let Some(node) = entry.keys.annex {
            let letter = self.begin_annex(node)?;
            self.push(Element::Annex {
                letter: letter.clone(),
                title,
            });
            return Some(letter);
        }
        if matches!(title, Heading::None) && entry.keys.text.is_none() {
            entry.node.report(messages::empty_text());
        }
        if matches!(title, Heading::None | Heading::OfTable(_))
            || entry.shape == Shape::Bibliography
        {
            return None;
        }
        let level = entry.keys.level.and_then(|level| level.whole_within(1, 2));
        Some(self.add_section(title, level == Some(2)))
    }

    fn title(&self, entry: &Entry<'a>, topics: &[Topic]) -> Heading {
        if entry.shape.is_table() {
            return Heading::OfTable(self.tables.len());
        }
        match (entry.keys.title.and_then(words), entry.shape) {
            (Some(title), _) => Heading::Own(title),
            (None, Shape::Scope) => Heading::Label("section_scope"),
            (None, Shape::Equations) => Heading::Label(match topics {
                [only] => topic_label(*only),
                _ => "section_method",
            }),
            (None, Shape::Coefficients) => Heading::Label("section_coefficients"),
            (None, Shape::Bibliography) => Heading::Label("bibliography"),
            _ => Heading::None,
        }
    }

    fn add_section(&mut self, title: Heading, is_subsection: bool) -> Text {
        let number = self.counters.next_section(is_subsection);
        self.push(Element::Section {
            number: number.clone(),
            title,
            is_subsection,
        });
        number
    }

    fn begin_annex(&mut self, node: Node<'_>) -> Option<Text> {
        let letter = words(node)?;
        for language in Language::BOTH {
            let own = letter.get(language);
            let is_letter = (1..=LONGEST_LETTER).contains(&own.chars().count())
                && own.chars().all(char::is_alphanumeric);
            if !is_letter {
                return node.refuse(messages::not_a_letter(own));
            }
            if self
                .letters
                .iter()
                .any(|earlier| fold(earlier.get(language)) == fold(own))
            {
                return node.refuse(messages::annex_twice(own));
            }
        }
        self.letters.push(letter.clone());
        let annex = Some(letter.clone());
        self.counters = Counters {
            annex,
            ..Counters::default()
        };
        Some(letter)
    }

    /// Returns its number. A diagram has none, since it is numbered among the figures.
    fn add_table(&mut self, mut table: TableSpec, entry: &Entry<'a>) -> Option<Text> {
        let is_numbered = !matches!(table.kind, Kind::Diagram(_));
        table.count(|| self.counters.next_table());
        if is_numbered {
            self.numbered.push((
                table.number.clone(),
                entry.keys.number.unwrap_or(entry.node),
            ));
        }
        self.push(Element::Table(self.tables.len()));
        let number = is_numbered.then(|| table.number.clone());
        self.tables.push(table);
        number
    }

    /// Those that the entry asks for; by default, all that the fluid has and no earlier entry holds.
    fn topics(&self, entry: &Entry<'a>) -> Vec<Topic> {
        let Publication {
            method, elements, ..
        } = &*self.publication;
        let is_placed = |topic: Topic| {
            elements
                .iter()
                .any(|own| matches!(own, Element::Topic(own) if *own == topic))
        };
        // Even a fluid with no uncertainties has that to say of them.
        let is_had = |topic: Topic| {
            topic == Topic::Uncertainty || method.entries.iter().any(|(own, _)| *own == topic)
        };
        let mut topics = Vec::new();
        match entry.keys.parts {
            None => topics.extend(
                PARTS
                    .map(|(_, topic)| topic)
                    .into_iter()
                    .filter(|own| is_had(*own) && !is_placed(*own)),
            ),
            Some(list) => {
                for (node, topic) in list
                    .items()
                    .into_iter()
                    .filter_map(|node| Some((node, node.choice(&PARTS)?)))
                {
                    match node.as_str().unwrap_or_default() {
                        name if is_placed(topic) || topics.contains(&topic) => {
                            node.report(messages::part_twice(name))
                        }
                        name if !is_had(topic) => node.report(messages::no_such_part(name)),
                        _ => topics.push(topic),
                    }
                }
            }
        }
        if topics.is_empty() && entry.keys.parts.is_none_or(|list| list.items().is_empty()) {
            entry.node.report(messages::no_parts_left());
        }
        topics
    }

    /// Each of several has a heading. That of the uncertainties is a section's, as in the standards.
    fn add_topics(&mut self, topics: &[Topic]) {
        let has_section = matches!(self.last_heading(), Some(Element::Section { .. }));
        for &topic in topics {
            if topics.len() > 1 {
                let is_subsection =
                    has_section && (topic != Topic::Uncertainty || Some(&topic) != topics.last());
                self.add_section(Heading::Label(topic_label(topic)), is_subsection);
            }
            self.push(Element::Topic(topic));
            self.number_topic(topic);
        }
    }

    fn last_heading(&self) -> Option<&Element> {
        let mut elements = self.publication.elements.iter();
        elements.rfind(|own| matches!(own, Element::Section { .. } | Element::Annex { .. }))
    }

    fn number_topic(&mut self, topic: Topic) {
        let Publication {
            method,
            equation_numbers,
            table_numbers,
            ..
        } = &mut *self.publication;
        for (_, entry) in method.entries.iter().filter(|(own, _)| *own == topic) {
            match entry {
                method::Entry::Equation(own) => {
                    equation_numbers.insert(own.name.clone(), self.counters.next_equation())
                }
                method::Entry::Rules(_) => {
                    table_numbers.insert(Publication::RULES.into(), self.counters.next_table())
                }
                _ => None,
            };
        }
    }

    fn add_coefficients(&mut self, node: Node<'_>) {
        let Publication {
            method,
            table_numbers,
            ..
        } = &mut *self.publication;
        if table_numbers.contains_key(Publication::CONSTANTS) {
            return node.report(messages::kind_twice("coefficients"));
        }
        let names = method.tables.iter().map(|table| table.name.as_str());
        for name in [Publication::CONSTANTS].into_iter().chain(names) {
            table_numbers.insert(name.to_owned(), self.counters.next_table());
        }
        self.push(Element::Coefficients);
    }

    /// Its heading has no number, or is that of the annex which it begins.
    fn add_bibliography(&mut self, entry: &Entry<'a>) {
        if self.publication.has_bibliography() {
            return entry.node.report(messages::kind_twice("bibliography"));
        }
        let title = match entry.keys.annex {
            Some(_) => Heading::None,
            None => self.title(entry, &[]),
        };
        self.push(Element::Bibliography(title));
    }

    fn finish(mut self) -> Vec<TableSpec> {
        self.targets.add_numbers(self.publication, &self.numbered);
        for (place, node) in self.texts {
            let prose = Prose::read(node, &self.targets, self.publication);
            self.publication.elements[place] = Element::Prose(prose.unwrap_or_default());
        }
        self.tables
    }
}

fn topic_label(topic: Topic) -> &'static str {
    match topic {
        Topic::EquationOfState => "section_equation_of_state",
        Topic::Properties => "section_properties",
        Topic::Saturation => "section_saturation",
        Topic::Viscosity => "section_viscosity",
        Topic::Conductivity => "section_conductivity",
        Topic::SurfaceTension => "section_surface_tension",
        Topic::Melting => "section_melting",
        Topic::Correlation => "section_correlation",
        Topic::Hydrometers => "section_hydrometers",
        Topic::Freezing => "section_freezing",
        Topic::Derived => "section_derived",
        Topic::Uncertainty => "section_uncertainty",
    }
}
