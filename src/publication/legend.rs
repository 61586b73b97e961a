//! «где …»: every symbol of an equation, with its meaning the first time and a pointer after that.

use std::collections::BTreeMap;

use super::Context;
use super::coefficients::{digits, table_of_column};
use crate::document::{Item, Rich};
use crate::method::{Expr, Index, Statement};
use crate::spec::Publication;

/// For each name that has been explained, the number of the equation under which that was.
#[derive(Default)]
pub(super) struct Explained(BTreeMap<String, Rich>);

/// Symbols that share an explanation.
#[derive(Default)]
struct Lines(Vec<(Vec<Rich>, Rich)>);

impl Lines {
    fn add(&mut self, symbol: Rich, explanation: Rich) {
        match self.0.iter_mut().find(|(_, known)| *known == explanation) {
            Some((symbols, _)) => symbols.push(symbol),
            None => self.0.push((vec![symbol], explanation)),
        }
    }

    fn finish(self) -> Vec<Rich> {
        let line = |(symbols, explanation)| Rich::join(symbols, ", ") + " — " + explanation;
        self.0.into_iter().map(line).collect()
    }
}

impl Explained {
    /// `number` is that of the equation.
    pub(super) fn legend(
        &mut self,
        context: &Context<'_>,
        statement: &Statement,
        number: &Rich,
    ) -> Vec<Item> {
        let (mut new, mut repeated) = (Lines::default(), Lines::default());
        for (name, index) in statement
            .names()
            .into_iter()
            .filter(|(name, _)| *name != "pi")
        {
            let symbol = symbol(context, name, index);
            match (self.0.get(name), context.equation_number(name)) {
                (None, _) => new.add(symbol, explanation(context, name)),
                (Some(_), Some(own)) => {
                    repeated.add(symbol, context.say("by_equation", &[("number", own)]))
                }
                (Some(earlier), None) => {
                    repeated.add(symbol, context.say("as_in", &[("number", earlier.clone())]))
                }
            }
            self.0
                .entry(name.to_owned())
                .or_insert_with(|| number.clone());
        }
        self.0
            .entry(statement.name.clone())
            .or_insert_with(|| number.clone());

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
            text: line + if index + 1 == count { "." } else { ";" },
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

/// Its meaning and unit, and where its value is found.
fn explanation(context: &Context<'_>, name: &str) -> Rich {
    let (method, term) = (&context.publication.method, context.notation.term(name));
    let constant = method.constants.iter().find(|(own, _)| own == name);
    let in_table =
        |table: &str| Some(context.say("in_table", &[("number", context.table_number(table)?)]));
    let (usual, place) = match (table_of_column(method, name), constant) {
        (Some(table), _) => (
            "coefficients",
            in_table(&table.name).or_else(|| Some(context.say("in_file", &[]))),
        ),
        (None, Some((_, value))) => {
            let stated = || context.say("equal_to", &[("value", digits(context, *value))]);
            (
                "constant",
                Some(in_table(Publication::CONSTANTS).unwrap_or_else(stated)),
            )
        }
        (None, None) => {
            let own = context
                .equation_number(name)
                .map(|own| context.say("in_equation", &[("number", own)]));
            let is_tabulated = method
                .rules()
                .flat_map(|rule| &rule.figures)
                .any(|(own, _)| own == name);
            (
                "auxiliary",
                own.or_else(|| in_table(Publication::RULES).filter(|_| is_tabulated)),
            )
        }
    };
    let meaning = if term.meaning.is_empty() {
        context.say(usual, &[])
    } else {
        term.meaning.clone()
    };
    Rich::join(
        [
            Rich::join([meaning, term.unit.clone()], ", "),
            place.unwrap_or_default(),
        ],
        " ",
    )
}
