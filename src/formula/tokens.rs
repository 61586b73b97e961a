//! A formula's text as numbers, names and signs.

use std::ops::Range;

use super::{Fault, messages};

const SIGNS: [&str; 13] = [
    "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", ",",
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Number(f64),
    Name(&'a str),
    /// `and` and `or` are among them.
    Sign(&'a str),
    /// Of a step, or of the text.
    End,
}

pub(super) type Spanned<'a> = (Token<'a>, Range<usize>);

impl Token<'_> {
    fn is_operator(self) -> bool {
        matches!(self, Self::Sign(sign) if sign != "(" && sign != ")")
    }
}

/// The last is an end. A line goes on while a bracket is open, and across an operator.
pub(super) fn read(text: &str) -> Result<Vec<Spanned<'_>>, Fault> {
    let (mut tokens, mut at, mut depth) = (Vec::<Spanned<'_>>::new(), 0, 0_usize);
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let is_complete = tokens
            .last()
            .is_some_and(|(last, _)| *last != Token::End && !last.is_operator());
        at += match c {
            '#' => rest.find('\n').unwrap_or(rest.len()),
            '\n' if depth == 0 && is_complete => {
                tokens.push((Token::End, at..at));
                1
            }
            _ if c.is_whitespace() => c.len_utf8(),
            _ => {
                let (token, length) = leading_token(rest, c)
                    .map_err(|(span, problem)| (at..at + span.end, problem))?;
                tokens.pop_if(|(last, _)| *last == Token::End && token.is_operator());
                depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
                tokens.push((token, at..at + length));
                length
            }
        };
    }
    let end = tokens.last().map_or(0, |(_, span)| span.end);
    tokens.push((Token::End, end..end));
    Ok(tokens)
}

fn leading_token(text: &str, first: char) -> Result<(Token<'_>, usize), Fault> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let mut length = text.find(|c| !is_in_word(c)).unwrap_or(text.len());
    if first.is_ascii_digit() || first == '.' {
        // The sign of an exponent.
        if text[..length].ends_with(['e', 'E']) && text[length..].starts_with(['+', '-']) {
            length += 1 + text[length + 1..]
                .find(|c| !is_in_word(c))
                .unwrap_or(text.len() - length - 1);
        }
        let number = text[..length]
            .parse::<f64>()
            .ok()
            .filter(|number| number.is_finite());
        return number
            .map(|number| (Token::Number(number), length))
            .ok_or_else(|| (0..length, messages::not_a_number(&text[..length])));
    }
    match (
        &text[..length],
        SIGNS.iter().find(|sign| text.starts_with(**sign)),
    ) {
        ("", Some(sign)) => Ok((Token::Sign(sign), sign.len())),
        // What a paper's minus and product turn into when they are pasted.
        ("", None) if first == '−' => Ok((Token::Sign("-"), first.len_utf8())),
        ("", None) if first == '·' => Ok((Token::Sign("*"), first.len_utf8())),
        ("", None) => Err((0..first.len_utf8(), messages::strange_sign(first))),
        (word @ ("and" | "or"), _) => Ok((Token::Sign(word), length)),
        (name, _) => Ok((Token::Name(name), length)),
    }
}
