//! Reading the tree of a step: its parts, and its text for the head of a column.

use crate::formula::syntax::{Expression, Kind};

/// Gives `visit` the expression and every part of it.
pub(super) fn walk<'e, 'a>(
    expression: &'e Expression<'a>,
    visit: &mut dyn FnMut(&'e Expression<'a>),
) {
    visit(expression);
    match &expression.kind {
        Kind::Number(_) | Kind::Name(_) => {}
        Kind::Negation(inner) => walk(inner, visit),
        Kind::Call(_, arguments) => arguments.iter().for_each(|own| walk(own, visit)),
        Kind::Chain(first, rest) => {
            walk(first, visit);
            rest.iter().for_each(|(_, own)| walk(own, visit));
        }
    }
}

/// Each as often as it is used.
pub(super) fn names_in<'a>(expression: &Expression<'a>) -> Vec<&'a str> {
    let mut names = Vec::new();
    walk(expression, &mut |part| {
        if let Kind::Name(name) = part.kind {
            names.push(name);
        }
    });
    names
}

pub(super) fn written(expression: &Expression<'_>) -> String {
    within(expression, 0)
}

fn tightness(expression: &Expression<'_>) -> u8 {
    match &expression.kind {
        Kind::Chain(_, rest) => match rest[0].0 {
            "or" => 0,
            "and" => 1,
            "+" | "-" => 3,
            "*" | "/" => 4,
            "^" => 6,
            _ => 2,
        },
        Kind::Negation(_) => 5,
        _ => 7,
    }
}

/// In brackets if it binds less tightly than `least`.
fn within(expression: &Expression<'_>, least: u8) -> String {
    let own = tightness(expression);
    let text = match &expression.kind {
        Kind::Number(number) if number.fract() == 0.0 && number.abs() < 1e15 => number.to_string(),
        Kind::Number(number) => format!("{number:?}"),
        Kind::Name(name) => (*name).to_owned(),
        Kind::Negation(inner) => format!("-{}", within(inner, own + 1)),
        Kind::Call(name, arguments) => {
            let arguments: Vec<String> = arguments.iter().map(written).collect();
            format!("{name}({})", arguments.join(", "))
        }
        Kind::Chain(first, rest) => {
            rest.iter()
                .fold(within(first, own + 1), |text, (sign, next)| {
                    let space = if *sign == "^" { "" } else { " " };
                    format!("{text}{space}{sign}{space}{}", within(next, own + 1))
                })
        }
    };
    if own < least {
        format!("({text})")
    } else {
        text
    }
}
