//! «где …»: every symbol of an equation, with its meaning the first time and briefly after that.

use std::collections::BTreeSet;

use super::Context;
use super::coefficients::{digits, table_of_column};
use crate::document::{Item, Rich};
use crate::method::{Expr, Index, Statement};
use crate::spec::Publication;

/// The names that the legends so far have explained.
#[derive(Default)]
pub(super) struct Explained(BTreeSet<String>);

/// Where the document gives the value of a name.
enum Place {
    Equation(Rich),
    Table(Rich),
    /// The document has no table of constants, so the legend gives the value.
    Value(Rich),
    /// The document has no tables of coefficients either, so the legend refers to the fluid file.
    File,
    /// It is an argument, or its equation is left out.
    Nowhere,
}

/// Symbols that share an explanation, which is worded for one and for several.
#[derive(Default)]
struct Lines(Vec<(Vec<Rich>, [Rich; 2])>);

impl Lines {
    fn add(&mut self, symbol: Rich, explanation: [Rich; 2]) {
        match self.0.iter_mut().find(|(_, known)| *known == explanation) {
            Some((symbols, _)) => symbols.push(symbol),
            None => self.0.push((vec![symbol], explanation)),
        }
    }

    fn finish(self) -> Vec<Rich> {
        let line = |(symbols, [of_one, of_several]): (Vec<Rich>, [Rich; 2])| {
            let explanation = if symbols.len() > 1 {
                of_several
            } else {
                of_one
            };
            Rich::join(symbols, ", ") + " — " + explanation
        };
        self.0.into_iter().map(line).collect()
    }
}

impl Explained {
    pub(super) fn legend(&mut self, context: &Context<'_>, statement: &Statement) -> Vec<Item> {
        let (mut new, mut repeated) = (Lines::default(), Lines::default());
        for (name, index) in statement
            .names()
            .into_iter()
            .filter(|(name, _)| *name != "pi")
        {
            let (symbol, place) = (symbol(context, name, index), place(context, name));
            let by = |key: &str, number: Rich| {
                [(); 2].map(|()| context.say(key, &[("number", number.clone())]))
            };
            match (self.0.insert(name.to_owned()), place) {
                (true, place) => new.add(symbol, explanation(context, name, &place)),
                (false, Place::Equation(number)) => repeated.add(symbol, by("by_equation", number)),
                (false, Place::Table(number)) => repeated.add(symbol, by("by_table", number)),
                (false, place) => repeated.add(symbol, explanation(context, name, &place)),
            }
        }
        self.0.insert(statement.name.clone());

        let mut lines = new.finish();
        lines.push(Rich::join(repeated.finish(), "; "));
        if statement
            .right
            .has(|part| matches!(part, Expr::Elsewhere(..)))
        {
            lines.push(context.say("elsewhere", &[]));
        }
        lines.retain(|line| !line.is_empty());
        let count = lines.len();
        let item = |(index, line): (usize, Rich)| Item {
            label: if index == 0 {
                context.say("where", &[])
            } else {
                Rich::default()
            },
            text: match (index + 1 == count, line.text().ends_with('.')) {
                (false, _) => line + ";",
                (true, false) => line + ".",
                (true, true) => line,
            },
        };
        lines.into_iter().enumerate().map(item).collect()
    }
}

/// One row of a column is explained as the whole column.
fn symbol(context: &Context<'_>, name: &str, index: Option<&Index>) -> Rich {
    match index {
        Some(Index::Row(_)) => context
            .notation
            .symbol(name, Some(&Index::Letter("i".into()))),
        _ => context.notation.symbol(name, index),
    }
}

fn constant(context: &Context<'_>, name: &str) -> Option<f64> {
    let mut constants = context.publication.method.constants.iter();
    constants
        .find(|(own, _)| own == name)
        .map(|(_, value)| *value)
}

fn place(context: &Context<'_>, name: &str) -> Place {
    let method = &context.publication.method;
    let in_table = |table: &str| context.table_number(table).map(Place::Table);
    if let Some(table) = table_of_column(method, name) {
        return in_table(&table.name).unwrap_or(Place::File);
    }
    if let Some(value) = constant(context, name) {
        return in_table(Publication::CONSTANTS)
            .unwrap_or_else(|| Place::Value(digits(context, value)));
    }
    let is_tabulated = method
        .rules()
        .flat_map(|rule| &rule.figures)
        .any(|(own, _)| own == name);
    let in_rules = in_table(Publication::RULES).filter(|_| is_tabulated);
    let equation = context.equation_number(name).map(Place::Equation);
    equation.or(in_rules).unwrap_or(Place::Nowhere)
}

/// Its meaning and unit, and where its value is found: for one symbol, and for several.
fn explanation(context: &Context<'_>, name: &str, place: &Place) -> [Rich; 2] {
    let term = context.notation.term(name);
    let usual = if table_of_column(&context.publication.method, name).is_some() {
        ["coefficients"; 2]
    } else if constant(context, name).is_some() {
        ["constant", "constants"]
    } else {
        ["auxiliary", "auxiliaries"]
    };
    let place = match place {
        Place::Equation(number) => context.say("in_equation", &[("number", number.clone())]),
        Place::Table(number) => context.say("in_table", &[("number", number.clone())]),
        Place::Value(value) => context.say("equal_to", &[("value", value.clone())]),
        Place::File => context.say("in_file", &[]),
        Place::Nowhere => Rich::default(),
    };
    usual.map(|usual| {
        let meaning = context.meaning(name, usual);
        Rich::join(
            [
                Rich::join([meaning, term.unit.clone()], ", "),
                place.clone(),
            ],
            " ",
        )
    })
}
