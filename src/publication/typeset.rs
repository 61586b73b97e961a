//! From an expression to what is set: which brackets it needs, what stands over a bar, and how numbers are written.

use super::Context;
use crate::document::{Face, Math, Script};
use crate::method::{Expr, Index, Product, Statement};
use crate::quantity::Language;

/// The name of a function in a formula, and as English and Russian books print it.
const FUNCTIONS: [[&str; 3]; 7] = [
    ["atan", "arctan", "arctg"],
    ["acos", "arccos", "arccos"],
    ["tan", "tan", "tg"],
    ["tanh", "tanh", "th"],
    ["sinh", "sinh", "sh"],
    ["cosh", "cosh", "ch"],
    ["log10", "lg", "lg"],
];
/// Outside these orders of ten, a number is written with a power.
const PLAIN_ORDERS: std::ops::RangeInclusive<i32> = -4..=6;

#[derive(Clone, Copy)]
pub(super) struct Typesetter<'a> {
    context: &'a Context<'a>,
    /// In an exponent, a quotient has a slash and no bar.
    is_raised: bool,
}

impl<'a> Typesetter<'a> {
    pub(super) fn new(context: &'a Context<'a>) -> Self {
        Self {
            context,
            is_raised: false,
        }
    }

    pub(super) fn equation(self, statement: &Statement) -> Math {
        Math::row([
            self.set(&statement.left),
            Math::Operator('='),
            self.set(&statement.right),
        ])
    }

    pub(super) fn set(self, expression: &Expr) -> Math {
        match expression {
            Expr::Number(value) => self.number(*value),
            Expr::Name(name) => self.symbol(name, None),
            Expr::Item(name, index) => self.symbol(name, Some(index)),
            Expr::Counter(letter) => variable(letter),
            Expr::Sum(terms) => self.sum(terms),
            Expr::Product(product) => {
                let sign = product.is_negative.then_some(Math::Sign('−'));
                Math::row(sign.into_iter().chain([self.size_of(product)]))
            }
            Expr::Power(parts) => self.power(&parts[0], &parts[1]),
            Expr::Call(name, arguments) => self.call(name, arguments),
            Expr::Elsewhere(name, t) => {
                let place = Math::row([variable("T"), Math::Operator('='), self.raised().set(t)]);
                with_index(self.symbol(name, None).between([None, Some('|')]), place)
            }
            Expr::Over(letter, [from, to], body) => Math::Sum {
                limits: Box::new([
                    Math::row([variable(letter), Math::Operator('='), whole(*from)]),
                    whole(*to),
                ]),
                body: Box::new(self.factor(body)),
            },
            Expr::Cases(cases) => self.cases(cases),
            Expr::Condition(operands, signs) => self.condition(operands, signs),
            Expr::Rows(letter, runs) => rows(letter, runs),
            Expr::Critical => self.word("in_critical_region"),
            Expr::Nothing => self.word("no_value"),
        }
    }

    fn raised(self) -> Self {
        Self {
            is_raised: true,
            ..self
        }
    }

    fn word(self, key: &str) -> Math {
        Math::upright(self.context.say(key, &[]).text())
    }

    fn symbol(self, name: &str, index: Option<&Index>) -> Math {
        Math::symbol(&self.context.notation.symbol(name, index))
    }

    /// With the fewest digits that read back as the same number.
    fn number(self, value: f64) -> Math {
        let sign = self.context.presenter.decimal_sign().to_string();
        let digits = |text: &str| Math::Number(text.replace('.', &sign));
        let scientific = format!("{value:e}");
        let (mantissa, order) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        let order: i32 = order.parse().unwrap_or(0);
        let power = || digits("10").raised(self.set(&Expr::number(order.into())));
        match mantissa {
            "1" if order.abs() >= 3 => power(),
            _ if PLAIN_ORDERS.contains(&order) => digits(&value.to_string()),
            _ => Math::row([digits(mantissa), Math::Sign('·'), power()]),
        }
    }

    fn sum(self, terms: &[Expr]) -> Math {
        let mut row = Vec::new();
        for term in terms {
            match term {
                _ if row.is_empty() && !matches!(term, Expr::Cases(_)) => row.push(self.set(term)),
                Expr::Product(own) if own.is_negative => {
                    row.extend([Math::Operator('−'), self.size_of(own)])
                }
                _ => row.extend(
                    (!row.is_empty())
                        .then_some(Math::Operator('+'))
                        .into_iter()
                        .chain([self.factor(term)]),
                ),
            }
        }
        Math::row(row)
    }

    /// In brackets, if it would not hold together beside another factor.
    fn factor(self, expression: &Expr) -> Math {
        let set = self.set(expression);
        match expression {
            Expr::Sum(_) | Expr::Cases(_) | Expr::Condition(..) => set.bracketed(),
            _ if expression.is_negative() => set.bracketed(),
            _ => set,
        }
    }

    /// A product without its sign. Factors that would make its fraction tall stand after it.
    fn size_of(self, product: &Product) -> Math {
        let above: Vec<&Expr> = product.above.iter().collect();
        let below: Vec<&Expr> = product.below.iter().collect();
        if below.is_empty() {
            return self.factors(&above);
        }
        if self.is_raised {
            let divisor = match below[..] {
                [only] if !matches!(self.factor(only), Math::Row(_)) => self.factor(only),
                _ => self.part_of_fraction(&below).bracketed(),
            };
            let dividend = self.factors(&above);
            let dividend = if dividend.is_tall() {
                dividend.bracketed()
            } else {
                dividend
            };
            return Math::row([dividend, Math::Sign('/'), divisor]);
        }
        let is_small = |factor: &&Expr| above.len() == 1 || !is_tall(factor);
        let (small, tall): (Vec<&Expr>, Vec<&Expr>) = above.iter().partition(|own| is_small(own));
        let fraction = Math::Fraction(Box::new(
            [small, below].map(|part| self.part_of_fraction(&part)),
        ));
        match tall[..] {
            [] => fraction,
            _ => Math::row([fraction, Math::Times, self.factors(&tall)]),
        }
    }

    /// The bar does the work of brackets.
    fn part_of_fraction(self, factors: &[&Expr]) -> Math {
        match factors {
            [only] => self.set(only),
            _ => self.factors(factors),
        }
    }

    /// A sign of summation reaches to the end of its term, so it stands last, and any other in brackets.
    fn factors(self, factors: &[&Expr]) -> Math {
        let mut ordered = factors.to_vec();
        ordered.sort_by_key(|factor| matches!(factor, Expr::Over(..)));
        let mut row: Vec<Math> = Vec::new();
        for (index, factor) in ordered.iter().enumerate() {
            let mut set = self.factor(factor);
            if matches!(factor, Expr::Over(..)) && index + 1 < ordered.len() {
                set = set.bracketed();
            }
            if index > 0 {
                let needs_sign = begins_with_digit(&set)
                    || [factor, &ordered[index - 1]]
                        .iter()
                        .any(|own| self.is_word(own));
                row.push(if needs_sign {
                    Math::Sign('·')
                } else {
                    Math::Times
                });
            }
            row.push(set);
        }
        if row.is_empty() {
            whole(1)
        } else {
            Math::row(row)
        }
    }

    /// Whether its symbol has several letters, which would run into those of the next factor.
    fn is_word(self, factor: &Expr) -> bool {
        match factor {
            Expr::Name(name) | Expr::Item(name, _) => {
                let symbol = &self.context.notation.term(name).symbol;
                let letters = symbol
                    .spans()
                    .iter()
                    .filter(|span| span.script == Script::Normal);
                letters
                    .flat_map(|span| span.text.chars())
                    .filter(|c| c.is_alphabetic())
                    .count()
                    > 1
            }
            Expr::Power(parts) => self.is_word(&parts[0]),
            _ => false,
        }
    }

    fn power(self, base: &Expr, exponent: &Expr) -> Math {
        let set = self.set(base);
        let is_bare = match base {
            Expr::Name(_) | Expr::Item(..) => !self.is_word(base) || matches!(set, Math::Text(..)),
            _ => matches!(set, Math::Number(_) | Math::Fence { .. }),
        };
        let base = if is_bare { set } else { set.bracketed() };
        base.raised(self.raised().set(exponent))
    }

    fn call(self, name: &str, arguments: &[Expr]) -> Math {
        match (name, arguments) {
            ("sqrt", [inside]) => Math::Root(Box::new(self.set(inside))),
            ("abs", [inside]) => self.set(inside).between([Some('|'); 2]),
            ("limit", [variable, inside]) => {
                let place = Math::row([self.set(variable), Math::Operator('→'), whole(0)]);
                Math::row([
                    with_index(Math::upright("lim"), place),
                    Math::Times,
                    self.factor(inside),
                ])
            }
            _ => {
                let is_russian = self.context.labels().language == Language::Russian;
                let usual = FUNCTIONS.iter().find(|names| names[0] == name);
                let name = usual.map_or(name, |names| names[1 + usize::from(is_russian)]);
                // A comma would be taken for the decimal sign.
                let between = |own| [Math::upright("; "), self.set(own)];
                let list = Math::row(arguments.iter().flat_map(between).skip(1));
                Math::row([Math::upright(name), list.bracketed()])
            }
        }
    }

    fn cases(self, cases: &[(Expr, Option<Expr>)]) -> Math {
        let case = |(index, (value, condition)): (usize, &(Expr, Option<Expr>))| {
            let condition = match condition {
                None => self.word("otherwise"),
                Some(Expr::Critical) => self.set(&Expr::Critical),
                // Runs of rows never overlap, as other conditions may.
                Some(own) if index == 0 || matches!(own, Expr::Rows(..)) => {
                    Math::row([self.word("if"), self.set(own)])
                }
                Some(own) => Math::row([self.word("else_if"), self.set(own)]),
            };
            [self.set(value), condition]
        };
        Math::Cases(cases.iter().enumerate().map(case).collect())
    }

    fn condition(self, operands: &[Expr], signs: &[String]) -> Math {
        let operand = |own: &Expr| match own {
            Expr::Condition(_, inner) if matches!(inner[0].as_str(), "and" | "or") => {
                self.factor(own)
            }
            Expr::Cases(_) => self.factor(own),
            _ => self.set(own),
        };
        let mut row = vec![operand(&operands[0])];
        for (sign, own) in signs.iter().zip(&operands[1..]) {
            row.push(match sign.as_str() {
                "<" => Math::Operator('<'),
                ">" => Math::Operator('>'),
                "<=" => Math::Operator('≤'),
                ">=" => Math::Operator('≥'),
                word => self.word(word),
            });
            row.push(operand(own));
        }
        Math::row(row)
    }
}

fn is_tall(factor: &Expr) -> bool {
    match factor {
        Expr::Over(..) | Expr::Cases(_) => true,
        Expr::Product(own) if !own.below.is_empty() => true,
        Expr::Power(parts) => is_tall(&parts[0]),
        _ => factor.parts().into_iter().any(is_tall),
    }
}

fn begins_with_digit(math: &Math) -> bool {
    match math {
        Math::Number(_) => true,
        Math::Row(items) => items.first().is_some_and(begins_with_digit),
        Math::Scripts { base, .. } => begins_with_digit(base),
        _ => false,
    }
}

fn variable(letter: &str) -> Math {
    Math::Text(letter.to_owned(), Face::Italic)
}

fn whole(number: usize) -> Math {
    Math::Number(number.to_string())
}

fn with_index(base: Math, index: Math) -> Math {
    Math::Scripts {
        base: Box::new(base),
        index: Some(Box::new(index)),
        exponent: None,
    }
}

/// As "1 ≤ j ≤ 6; j = 9".
fn rows(letter: &str, runs: &[[usize; 2]]) -> Math {
    let run = |&[from, to]: &[usize; 2]| {
        let own = match from == to {
            true => vec![variable(letter), Math::Operator('='), whole(from)],
            false => vec![
                whole(from),
                Math::Operator('≤'),
                variable(letter),
                Math::Operator('≤'),
                whole(to),
            ],
        };
        [Math::upright("; ")].into_iter().chain(own)
    };
    Math::row(runs.iter().flat_map(run).skip(1))
}
