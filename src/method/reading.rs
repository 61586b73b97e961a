//! From the steps of a formula to expressions.

use std::collections::BTreeMap;

use super::Expr;
use crate::formula::syntax::{Expression, Kind};
use crate::formula::{Constant, Formula};

/// What each name of a formula stands for: a symbol, or a whole expression that is written in its place.
#[derive(Clone, Default)]
pub(crate) struct Scope(BTreeMap<String, Expr>);

impl Scope {
    pub(crate) fn set(&mut self, name: &str, meaning: Expr) {
        self.0.insert(name.to_owned(), meaning);
    }

    pub(crate) fn get(&self, name: &str) -> Expr {
        self.0.get(name).cloned().unwrap_or(Expr::Nothing)
    }

    /// Lets each of `names` stand for the symbol `section.name`.
    pub(crate) fn declare(&mut self, section: &str, names: &[&str]) {
        for name in names {
            self.set(name, Expr::name(format!("{section}.{name}")));
        }
    }

    /// Reads these lines, and returns the value of each step. Later steps get what `symbol` gives for
    /// its name and value, or else the value itself.
    pub(crate) fn read(
        &mut self,
        formula: &Formula,
        symbol: impl Fn(&str, &Expr) -> Option<Expr>,
    ) -> Scope {
        let mut values = Scope::default();
        // A fluid's formulas were compiled when it was loaded, so they have no faults.
        for step in formula.steps().unwrap_or_default() {
            let mut reader = Reader {
                formula,
                outer: self,
                keys: Vec::new(),
                letters: Vec::new(),
                open: Vec::new(),
            };
            let value = reader.read(&step.value);
            self.set(
                step.name,
                symbol(step.name, &value).unwrap_or_else(|| value.clone()),
            );
            values.set(step.name, value);
        }
        values
    }

    /// As [`read`](Self::read), where every step is written out in the later ones.
    pub(crate) fn expand(&self, lines: &str) -> Scope {
        self.clone()
            .read(&Formula::named("").with(lines, &[]), |_, _| None)
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = (&str, &Expr)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }
}

/// Reads one step.
struct Reader<'f> {
    formula: &'f Formula,
    outer: &'f Scope,
    /// Of each sum that is open. They hide the formula's names.
    keys: Vec<Scope>,
    /// The index that each list has been given.
    letters: Vec<(&'f str, String)>,
    /// The indices of the sums that are open.
    open: Vec<String>,
}

impl<'f> Reader<'f> {
    fn read(&mut self, expression: &Expression<'_>) -> Expr {
        match &expression.kind {
            Kind::Number(number) => Expr::number(*number),
            Kind::Name(name) => self.name(name),
            Kind::Negation(inner) => self.read(inner).negated(),
            Kind::Chain(first, rest) => self.chain(first, rest),
            Kind::Call(name, arguments) => self.call(name, arguments),
        }
    }

    fn name(&self, name: &str) -> Expr {
        let mut scopes = self.keys.iter().rev().chain([self.outer]);
        let found = scopes.find_map(|scope| scope.0.get(name));
        found.cloned().unwrap_or(Expr::Nothing)
    }

    fn chain(&mut self, first: &Expression<'_>, rest: &[(&str, Expression<'_>)]) -> Expr {
        let mut operands = vec![self.read(first)];
        let mut divisors = Vec::new();
        for (sign, operand) in rest {
            let operand = self.read(operand);
            match *sign {
                "-" => operands.push(operand.negated()),
                "/" => divisors.push(operand),
                _ => operands.push(operand),
            }
        }
        match rest[0].0 {
            "+" | "-" => Expr::sum(operands),
            "*" | "/" => Expr::product(operands, divisors),
            "^" => operands.remove(0).power(operands.remove(0)),
            _ => Expr::Condition(
                operands,
                rest.iter().map(|(sign, _)| (*sign).to_owned()).collect(),
            ),
        }
    }

    fn call(&mut self, name: &str, arguments: &[Expression<'_>]) -> Expr {
        let list = match arguments[0].kind {
            Kind::Name(list) => self.formula.constants.get_key_value(list),
            _ => None,
        };
        match (name, list, arguments) {
            ("sum", Some((list, Constant::Terms(terms))), [_, body]) => self.sum(list, terms, body),
            ("poly", Some((list, Constant::Numbers(numbers))), [_, x]) => {
                self.polynomial(list, numbers, x)
            }
            // Its list is empty.
            ("sum", ..) => Expr::ZERO,
            ("if", ..) => self.cases(arguments),
            _ => {
                let mut values: Vec<Expr> = arguments.iter().map(|own| self.read(own)).collect();
                // A step cannot have the name of a function, so only a property is found here.
                match self.outer.get(name) {
                    Expr::Name(property) => Expr::Elsewhere(property, Box::new(values.remove(0))),
                    _ => Expr::call(name, values),
                }
            }
        }
    }

    fn cases(&mut self, arguments: &[Expression<'_>]) -> Expr {
        let case = |pair: &[Expression<'_>]| match pair {
            [condition, value] => (self.read(value), Some(self.read(condition))),
            _ => (self.read(&pair[0]), None),
        };
        Expr::Cases(arguments.chunks(2).map(case).collect())
    }

    fn sum(
        &mut self,
        list: &'f str,
        terms: &[BTreeMap<String, f64>],
        body: &Expression<'_>,
    ) -> Expr {
        let Some(first) = terms.first() else {
            return Expr::ZERO;
        };
        let (letter, mut keys) = (self.letter(list), Scope::default());
        for (key, number) in first {
            let name = format!("{}.{list}.{key}", self.formula.name);
            keys.set(key, coefficient(name, *number, terms.len(), &letter));
        }
        self.keys.push(keys);
        let body = self.within(&letter, body);
        self.keys.pop();
        over(letter, terms.len(), body)
    }

    fn polynomial(&mut self, list: &'f str, numbers: &[f64], x: &Expression<'_>) -> Expr {
        let Some(first) = numbers.first() else {
            return Expr::ZERO;
        };
        let letter = self.letter(list);
        let name = format!("{}.{list}", self.formula.name);
        let mut factors = vec![coefficient(name, *first, numbers.len(), &letter)];
        if numbers.len() > 1 {
            factors.push(self.within(&letter, x).power(Expr::Counter(letter.clone())));
        }
        over(letter, numbers.len(), Expr::product(factors, Vec::new()))
    }

    fn within(&mut self, letter: &str, body: &Expression<'_>) -> Expr {
        self.open.push(letter.to_owned());
        let body = self.read(body);
        self.open.pop();
        body
    }

    /// An index that is no name of the formula, no open sum's, and not that of a list with a namesake key.
    fn letter(&mut self, list: &'f str) -> String {
        let keys = |list: &'f str| match self.formula.constants.get(list) {
            Some(Constant::Terms(terms)) => terms
                .iter()
                .flat_map(|term| term.keys())
                .map(String::as_str)
                .collect(),
            _ => vec![list],
        };
        let own_keys: Vec<&str> = keys(list);
        let is_free = |letter: &String| {
            let is_rival = |(other, taken): &(&'f str, String)| {
                taken == letter
                    && *other != list
                    && keys(other).iter().any(|key| own_keys.contains(key))
            };
            !own_keys.contains(&letter.as_str())
                && self.name(letter) == Expr::Nothing
                && !self.open.contains(letter)
                && !self.letters.iter().any(is_rival)
        };
        let spare = (1..).map(|number| format!("k{number}"));
        let mut letters = ["i", "j", "k", "m"]
            .map(String::from)
            .into_iter()
            .chain(spare);
        let letter = letters.find(is_free).unwrap_or_default();
        self.letters.push((list, letter.clone()));
        letter
    }
}

/// A list of one needs no index, and its small whole numbers no symbol.
fn coefficient(name: String, first: f64, count: usize, letter: &str) -> Expr {
    match count {
        1 if first.fract() == 0.0 && first.abs() < 10.0 => Expr::number(first),
        1 => Expr::Name(name),
        _ => Expr::item(name, letter),
    }
}

/// Rows count from 0, as the powers of a polynomial do.
fn over(letter: String, count: usize, body: Expr) -> Expr {
    match count {
        1 => body,
        _ => Expr::Over(letter, [0, count - 1], Box::new(body)),
    }
}
