//! What a text may refer to, and the number that each reference prints.

use super::{Publication, messages};
use crate::error::Problem;
use crate::fluid::Text;
use crate::input::{Node, suggest};
use crate::quantity::Language;

/// Numbers by name.
type Named = Vec<(String, Text)>;

#[derive(Default)]
pub(super) struct Targets {
    tables: Named,
    sections: Named,
    equations: Named,
    /// Of every table, since one may be referred to by the number itself.
    table_numbers: Vec<Text>,
}

impl Targets {
    /// A table that begins an annex has both numbers, and its id names each.
    pub(super) fn add_id(&mut self, node: Node<'_>, heading: Option<Text>, table: Option<Text>) {
        let Some(id) = node.text() else { return };
        if heading.is_none() && table.is_none() {
            return node.report(messages::id_without_number());
        }
        if find(&self.tables, id)
            .or(find(&self.sections, id))
            .is_some()
        {
            return node.report(messages::id_twice(id));
        }
        let named = |number| (id.to_owned(), number);
        self.sections.extend(heading.map(named));
        self.tables.extend(table.map(named));
    }

    /// Adds what is made of the method, and `own` tables. A grid's own id comes before a name of the method.
    pub(super) fn add_numbers(&mut self, publication: &Publication, own: &[(Text, Node<'_>)]) {
        self.tables.extend(publication.table_numbers.clone());
        self.equations.extend(publication.equation_numbers.clone());
        self.table_numbers
            .extend(publication.table_numbers.values().cloned());
        for (number, node) in own {
            let is_taken = |language: &Language| {
                self.table_numbered(number.get(*language), *language)
                    .is_some()
            };
            if let Some(language) = Language::BOTH.iter().find(|own| is_taken(own)) {
                node.report(messages::number_twice(number.get(*language)));
            }
            self.table_numbers.push(number.clone());
        }
    }

    fn table_numbered(&self, number: &str, language: Language) -> Option<&Text> {
        self.table_numbers
            .iter()
            .find(|own| own.get(language) == number)
    }

    pub(super) fn table(&self, name: &str, language: Language) -> Result<String, Problem> {
        let number = find(&self.tables, name).or_else(|| self.table_numbered(name, language));
        let numbers = self.table_numbers.iter().map(|own| own.get(language));
        let choices = || suggest(name, names(&self.tables).chain(numbers));
        let number = number.ok_or_else(|| messages::no_such_table(name, choices()))?;
        Ok(number.get(language).to_owned())
    }

    pub(super) fn section(&self, name: &str, language: Language) -> Result<String, Problem> {
        let number = find(&self.sections, name).ok_or_else(|| messages::no_such_section(name))?;
        Ok(number.get(language).to_owned())
    }

    /// By its whole name, or by what follows the point if only one equation has that.
    pub(super) fn equation(&self, name: &str, language: Language) -> Result<String, Problem> {
        let is_meant =
            |own: &&str| *own == name || own.split_once('.').is_some_and(|(_, step)| step == name);
        let meant: Vec<&str> = names(&self.equations).filter(is_meant).collect();
        match meant[..] {
            [only] => Ok(format!(
                "({})",
                find(&self.equations, only).map_or("", |own| own.get(language))
            )),
            [] if self.equations.is_empty() => Err(messages::no_equations(name)),
            [] => Err(messages::no_such_equation(
                name,
                suggest(name, names(&self.equations)),
            )),
            _ => Err(messages::several_equations(name, meant.join(", "))),
        }
    }
}

fn names(named: &Named) -> impl Iterator<Item = &str> {
    named.iter().map(|(name, _)| name.as_str())
}

fn find<'n>(named: &'n Named, name: &str) -> Option<&'n Text> {
    let (_, number) = named.iter().find(|(own, _)| own == name)?;
    Some(number)
}
