//! A formula as named steps, each a tree.

use std::ops::Range;

use super::tokens::{self, Spanned, Token};
use super::{DEEPEST, Fault, LONGEST, messages};
use crate::input::choose;

/// The steps that a line `use NAME` stands for.
const SHARED: [(&str, &str); 1] = [("critical_enhancement", CRITICAL_ENHANCEMENT)];

/// Of the thermal conductivity, in mW/(m·K): GOST R 8.991, eqs. (35)–(40).
const CRITICAL_ENHANCEMENT: &str = "
chi = pc * rho / rhoc^2 * (drho_dp - T_ref / T * drho_dp(T_ref))
xi = xi0 * (chi / Gamma)^(nu / gamma)
y = xi / q_d
Omega = 2 / pi * ((1 - cv / cp) * atan(y) + cv / cp * y)
Omega0 = 2 / pi * (1 - exp(-y / (1 + y^3 / (3 * (rho / rhoc)^2))))
critical = if(chi > 0, rho * cp * R0 * k_B * T / (6 * pi * mu * xi) * (Omega - Omega0), 0)
";

/// From the loosest to the tightest. Signs and powers bind tighter still.
const LEVELS: [&[&str]; 5] = [
    &["or"],
    &["and"],
    &["<", "<=", ">", ">="],
    &["+", "-"],
    &["*", "/"],
];

pub(crate) struct Step<'a> {
    pub name: &'a str,
    pub span: Range<usize>,
    pub value: Expression<'a>,
    /// The `use` line that brought it in, if it is a shared one.
    pub used_at: Option<Range<usize>>,
}

pub(crate) struct Expression<'a> {
    pub kind: Kind<'a>,
    pub span: Range<usize>,
}

pub(crate) enum Kind<'a> {
    Number(f64),
    Name(&'a str),
    Negation(Box<Expression<'a>>),
    /// From left to right. As a list, a long sum takes no depth.
    Chain(Box<Expression<'a>>, Vec<(&'a str, Expression<'a>)>),
    Call(&'a str, Vec<Expression<'a>>),
}

pub(super) fn parse(text: &str) -> Result<Vec<Step<'_>>, Fault> {
    if text.chars().count() > LONGEST {
        return Err((0..0, messages::too_long(LONGEST)));
    }
    let mut parser = Parser {
        tokens: tokens::read(text)?,
        next: 0,
        depth: 0,
    };
    let mut steps = Vec::new();
    while parser.next + 1 < parser.tokens.len() {
        match parser.shared_steps()? {
            Some(shared) => steps.extend(shared),
            None => steps.push(parser.step()?),
        }
    }
    Ok(steps)
}

struct Parser<'a> {
    tokens: Vec<Spanned<'a>>,
    next: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self) -> Spanned<'a> {
        self.next += 1;
        self.tokens[self.next.min(self.tokens.len()) - 1].clone()
    }

    fn take_sign(&mut self, signs: &[&str]) -> Option<&'a str> {
        let (Token::Sign(sign), _) = *self.tokens.get(self.next)? else {
            return None;
        };
        self.next += usize::from(signs.contains(&sign));
        signs.contains(&sign).then_some(sign)
    }

    /// None unless the next line is `use NAME`. A step may still be called `use`.
    fn shared_steps(&mut self) -> Result<Option<Vec<Step<'a>>>, Fault> {
        let [
            (Token::Name("use"), _),
            (Token::Name(name), span),
            (Token::End, _),
            ..,
        ] = &self.tokens[self.next..]
        else {
            return Ok(None);
        };
        let text = choose("use", name, &SHARED).map_err(|problem| (span.clone(), problem))?;
        let mut steps = parse(text)?;
        for step in &mut steps {
            step.used_at = Some(span.clone());
        }
        self.next += 3;
        Ok(Some(steps))
    }

    fn step(&mut self) -> Result<Step<'a>, Fault> {
        let (token, span) = self.take();
        let (Token::Name(name), Some(_)) = (token, self.take_sign(&["="])) else {
            return Err((span, messages::no_step()));
        };
        let value = self.chain(0)?;
        match self.take() {
            (Token::End, _) => Ok(Step {
                name,
                span,
                value,
                used_at: None,
            }),
            (_, span) => Err((span, messages::no_operator())),
        }
    }

    fn chain(&mut self, level: usize) -> Result<Expression<'a>, Fault> {
        let Some(signs) = LEVELS.get(level) else {
            return self.signed();
        };
        let (first, mut rest) = (self.chain(level + 1)?, Vec::new());
        while let Some(sign) = self.take_sign(signs) {
            rest.push((sign, self.chain(level + 1)?));
        }
        Ok(joined(first, rest))
    }

    /// Every level of nesting passes through here.
    fn signed(&mut self) -> Result<Expression<'a>, Fault> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err((self.take().1, messages::too_deep(DEEPEST)));
        }
        let expression = match self.take_sign(&["-", "+"]) {
            Some("-") => self.signed().map(|inner| Expression {
                span: inner.span.clone(),
                kind: Kind::Negation(Box::new(inner)),
            })?,
            Some(_) => self.signed()?,
            None => {
                let base = self.atom()?;
                let exponent = self
                    .take_sign(&["^"])
                    .map(|sign| self.signed().map(|exponent| (sign, exponent)))
                    .transpose()?;
                joined(base, Vec::from_iter(exponent))
            }
        };
        self.depth -= 1;
        Ok(expression)
    }

    fn atom(&mut self) -> Result<Expression<'a>, Fault> {
        let (token, span) = self.take();
        let kind = match token {
            Token::Number(number) => Kind::Number(number),
            Token::Name(name) if self.take_sign(&["("]).is_none() => Kind::Name(name),
            Token::Name(name) => {
                let mut arguments = vec![self.chain(0)?];
                while self.take_sign(&[","]).is_some() {
                    arguments.push(self.chain(0)?);
                }
                self.close(span.end..span.end + 1)?;
                Kind::Call(name, arguments)
            }
            Token::Sign("(") => {
                let inner = self.chain(0)?;
                return self.close(span).map(|()| inner);
            }
            _ => return Err((span, messages::no_value())),
        };
        Ok(Expression { kind, span })
    }

    fn close(&mut self, opening: Range<usize>) -> Result<(), Fault> {
        let (token, span) = self.take();
        // An open bracket swallows the end of its line, and the next step's name then comes here.
        let is_next_step = matches!(token, Token::Name(_)) && self.take_sign(&["="]).is_some();
        match token {
            Token::Sign(")") => Ok(()),
            _ if token == Token::End || is_next_step => Err((opening, messages::unclosed())),
            _ => Err((span, messages::no_operator())),
        }
    }
}

fn joined<'a>(first: Expression<'a>, rest: Vec<(&'a str, Expression<'a>)>) -> Expression<'a> {
    match rest.last() {
        Some((_, last)) => Expression {
            span: first.span.start..last.span.end,
            kind: Kind::Chain(Box::new(first), rest),
        },
        None => first,
    }
}
