//! From the tree of a step to a cell formula with the same value.

use std::f64::consts::PI;

use super::arithmetic::Operand;
use super::{Calculation, Elsewhere, Names};
use crate::formula::Formula;
use crate::formula::syntax::{Expression, Kind};
use crate::workbook::{self, Expr, Function, Sign};

/// A part that is longer or deeper takes a column of its own, so that no formula made of parts nears Excel's limits.
const LONGEST_PART: usize = workbook::LONGEST / 4;
const DEEPEST_PART: usize = workbook::DEEPEST / 2;

/// The functions of one number, which a spreadsheet also applies to each item of a list.
pub(super) const OF_ONE: [(&str, Function); 15] = [
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("log10", Function::Log10),
    ("sqrt", Function::Sqrt),
    ("abs", Function::Abs),
    ("atan", Function::Atan),
    ("acos", Function::Acos),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
    ("tanh", Function::Tanh),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("floor", Function::Int),
    ("sign", Function::Sign),
];
const COMPARISONS: [(&str, Sign); 4] = [
    ("<", Sign::Less),
    ("<=", Sign::LessOrEqual),
    (">", Sign::Greater),
    (">=", Sign::GreaterOrEqual),
];

pub(super) struct Translator<'a> {
    pub calculation: &'a mut Calculation,
    pub formula: &'a Formula,
    pub names: &'a Names,
    pub elsewhere: Option<&'a Elsewhere<'a>>,
    /// The keys of the sums that are open, the innermost last.
    pub terms: Vec<Names>,
    /// Whether a formula for all the terms at once has grown too large, so that their sum must go term by term.
    pub has_dropped_list: bool,
}

pub(super) fn is_too_large(expr: &Expr) -> bool {
    expr.greatest_length() > LONGEST_PART || expr.depth() > DEEPEST_PART
}

fn comparison(sign: &str) -> Option<Sign> {
    let (_, found) = COMPARISONS.iter().find(|(own, _)| *own == sign)?;
    Some(*found)
}

fn is_condition(expression: &Expression<'_>) -> bool {
    match &expression.kind {
        Kind::Chain(_, rest) => {
            matches!(rest[0].0, "and" | "or") || comparison(rest[0].0).is_some()
        }
        Kind::Call(name, _) => super::helpers::CONDITIONS.contains(name),
        _ => false,
    }
}

impl Calculation {
    /// The value itself, or the column that it takes if it is too large to be part of a formula.
    pub(super) fn within_limits(&mut self, value: Operand) -> Operand {
        if value.is_list() || !is_too_large(&value.expr) {
            return value;
        }
        self.column(String::new(), "…", value, String::new())
    }
}

impl Translator<'_> {
    /// A value that is part of a formula.
    pub(super) fn part(&mut self, expression: &Expression<'_>) -> Operand {
        let value = self.value(expression);
        self.within_limits(value)
    }

    /// A list cannot take a column. One that is too large is dropped at once, since each power would multiply its size.
    fn within_limits(&mut self, value: Operand) -> Operand {
        if value.is_list() && is_too_large(&value.expr) {
            self.has_dropped_list = true;
            let expr = Function::Na.of([]);
            return Operand { expr, ..value };
        }
        self.calculation.within_limits(value)
    }

    pub(super) fn value(&mut self, expression: &Expression<'_>) -> Operand {
        if is_condition(expression) {
            return Operand::varying(self.condition(expression).then(1.0, 0.0));
        }
        match &expression.kind {
            Kind::Number(number) => Operand::number(*number),
            Kind::Name(name) => self.name(name),
            Kind::Negation(inner) => self.part(inner).negated(),
            Kind::Call(name, arguments) => self.call(name, arguments),
            Kind::Chain(first, rest) => {
                let mut value = self.value(first);
                for (sign, operand) in rest {
                    let left = self.within_limits(value);
                    value = left.combined(sign, self.part(operand));
                }
                value
            }
        }
    }

    /// The formula has been compiled, so each of its names has a meaning.
    fn name(&mut self, name: &str) -> Operand {
        let mut scopes = self.terms.iter().rev().chain([self.names]);
        match scopes.find_map(|names| names.get(name)) {
            Some(value) => self.calculation.on_this_sheet(value.clone()),
            None if name == "pi" => Operand::number(PI),
            None if name == "none" => Operand::varying(Function::Na.of([])),
            None => unreachable!("no step or constant is called {name}"),
        }
    }

    fn call(&mut self, name: &str, arguments: &[Expression<'_>]) -> Operand {
        if let Some((_, function)) = OF_ONE.iter().find(|(own, _)| *own == name) {
            return self.part(&arguments[0]).function(*function);
        }
        match (name, self.elsewhere) {
            ("sum", _) => self.sum(&arguments[0], &arguments[1]),
            ("poly", _) => self.polynomial(&arguments[0], &arguments[1]),
            ("if", _) => self.branches(arguments),
            ("min", _) => Operand::varying(Function::Min.of(self.strict(arguments))),
            ("max", _) => Operand::varying(Function::Max.of(self.strict(arguments))),
            (quantity, Some(elsewhere)) => {
                let temperature = self.part(&arguments[0]);
                elsewhere(self.calculation, quantity, temperature)
            }
            (helper, None) => Operand::varying(self.helper(helper, arguments)),
        }
    }

    pub(super) fn strict(&mut self, arguments: &[Expression<'_>]) -> Vec<Expr> {
        let each = arguments
            .iter()
            .map(|argument| self.part(argument).strict());
        each.collect()
    }

    /// `if(c1, a, c2, b, otherwise)`.
    fn branches(&mut self, arguments: &[Expression<'_>]) -> Operand {
        let (pairs, last) = arguments.as_chunks::<2>();
        let pairs: Vec<(Expr, Expr)> = pairs
            .iter()
            .map(|[condition, own]| (self.condition(condition), self.part(own).strict()))
            .collect();
        let mut value = self.value(&last[0]);
        for (condition, own) in pairs.into_iter().rev() {
            let otherwise = self.calculation.within_limits(value).strict();
            value = Operand::varying(condition.then(own, otherwise));
        }
        value
    }

    /// What is true, false or an error.
    pub(super) fn condition(&mut self, expression: &Expression<'_>) -> Expr {
        let condition = match &expression.kind {
            _ if !is_condition(expression) => return self.part(expression).expr.equals(1.0),
            Kind::Call(name, arguments) => self.helper(name, arguments),
            Kind::Chain(first, rest) => match comparison(rest[0].0) {
                Some(sign) => self
                    .part(first)
                    .strict()
                    .binary(sign, self.part(&rest[0].1).strict()),
                None => self.connected(first, rest),
            },
            _ => unreachable!("a condition is a call or a chain"),
        };
        self.short(condition)
    }

    /// In a fluid file one side decides `and` or `or` even if the other has no value. `AND` and `OR` need both.
    fn connected(&mut self, first: &Expression<'_>, rest: &[(&str, Expression<'_>)]) -> Expr {
        let mut whole = self.condition(first);
        for (sign, next) in rest {
            let sides = [self.short(whole), self.condition(next)];
            let where_unknown = |taken: f64| sides.clone().map(|side| side.or_on_error(taken));
            whole = match *sign {
                "and" => Function::And
                    .of(where_unknown(1.0))
                    .then(Function::And.of(sides), 0.0),
                _ => Function::Or
                    .of(where_unknown(0.0))
                    .then(1.0, Function::Or.of(sides)),
            };
        }
        whole
    }

    /// A condition takes a column sooner than a number does, since `connected` repeats it.
    fn short(&mut self, condition: Expr) -> Expr {
        if condition.greatest_length() <= LONGEST_PART / 2 && condition.depth() <= DEEPEST_PART {
            return condition;
        }
        let flag = Operand::varying(condition.then(1.0, 0.0));
        let column = self
            .calculation
            .column(String::new(), "…", flag, String::new());
        column.strict().equals(1.0)
    }
}
