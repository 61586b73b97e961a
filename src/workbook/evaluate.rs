//! The result of a formula, by Excel's rules. It is stored for viewers that do not calculate.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Address, Area, Expr, Sign, Workbook};
use crate::quantity::decimal;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Value {
    #[default]
    Empty,
    Number(f64),
    Text(Rc<String>),
    Logical(bool),
    /// Any of #NUM!, #VALUE!, #N/A and the rest.
    Error,
    /// An area, row by row. No cell holds one.
    List(Rc<Vec<Value>>),
}

impl Value {
    pub(crate) fn text(text: &str) -> Self {
        Self::Text(Rc::new(text.to_owned()))
    }

    /// A number that is not finite is an error.
    pub(super) fn finite(number: f64) -> Self {
        if number.is_finite() {
            Self::Number(number)
        } else {
            Self::Error
        }
    }

    /// As arithmetic takes it: not-a-number for text and for an error.
    pub(super) fn operand(&self) -> f64 {
        match self {
            Self::Empty => 0.0,
            Self::Number(number) => *number,
            Self::Logical(holds) => f64::from(*holds),
            _ => f64::NAN,
        }
    }

    /// As text takes it; none for an error.
    pub(super) fn words(&self) -> Option<String> {
        match self {
            Self::Empty => Some(String::new()),
            Self::Text(text) => Some(text.to_string()),
            Self::Number(number) => Some(decimal::plain(*number)),
            Self::Logical(holds) => Some(holds.to_string().to_uppercase()),
            _ => None,
        }
    }

    /// Applies `operation` to a value, or to each of a list.
    pub(super) fn each(&self, operation: impl Fn(&Self) -> Self) -> Self {
        match self {
            Self::List(items) => Self::List(Rc::new(items.iter().map(operation).collect())),
            single => operation(single),
        }
    }

    /// The same for two, of which lists are taken item by item.
    pub(super) fn pairwise(&self, other: &Self, operation: impl Fn(&Self, &Self) -> Self) -> Self {
        match (self, other) {
            (Self::List(left), Self::List(right)) => {
                let pairs = left.iter().zip(right.iter());
                Self::List(Rc::new(pairs.map(|(a, b)| operation(a, b)).collect()))
            }
            (_, Self::List(_)) => other.each(|item| operation(self, item)),
            _ => self.each(|item| operation(item, other)),
        }
    }
}

/// Reads the cells of a workbook for a formula in one row.
pub(super) struct Evaluator<'w> {
    pub workbook: &'w Workbook,
    pub row: u32,
}

pub(super) fn result(workbook: &Workbook, formula: &Expr, row: u32) -> Value {
    match (Evaluator { workbook, row }).value(formula) {
        Value::Empty => Value::Number(0.0),
        Value::List(_) => Value::Error,
        value => value,
    }
}

impl Evaluator<'_> {
    pub(super) fn value(&self, expression: &Expr) -> Value {
        match expression {
            Expr::Number(number) => Value::Number(*number),
            Expr::Text(text) => Value::text(text),
            Expr::Cell(address) => {
                let row = address.row.unwrap_or(self.row);
                self.workbook.value(address.in_row(row))
            }
            Expr::Area(_) | Expr::Name(_) => {
                self.each_cell(expression, |cell| self.workbook.value(cell))
            }
            Expr::Negation(inner) => self.value(inner).each(|x| Value::finite(-x.operand())),
            Expr::Binary(sign, left, right) => self
                .value(left)
                .pairwise(&self.value(right), |a, b| apply(*sign, a, b)),
            Expr::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    /// None unless the expression is an area, or the name of one.
    pub(super) fn area(&self, expression: &Expr) -> Option<Area> {
        match expression {
            Expr::Area(area) => Some(*area),
            Expr::Name(name) => self.workbook.names.get(name).copied(),
            _ => None,
        }
    }

    pub(super) fn each_cell(&self, area: &Expr, value: impl Fn(Address) -> Value) -> Value {
        match self.area(area) {
            None => Value::Error,
            Some(area) if (area.rows, area.columns) == (1, 1) => value(area.first),
            Some(area) => Value::List(Rc::new(area.cells().map(value).collect())),
        }
    }
}

fn apply(sign: Sign, left: &Value, right: &Value) -> Value {
    let (a, b) = (left.operand(), right.operand());
    let compared = |holds: fn(Ordering) -> bool| {
        order(left, right).map_or(Value::Error, |order| Value::Logical(holds(order)))
    };
    match sign {
        Sign::Equal => compared(Ordering::is_eq),
        Sign::Unequal => compared(Ordering::is_ne),
        Sign::Less => compared(Ordering::is_lt),
        Sign::LessOrEqual => compared(Ordering::is_le),
        Sign::Greater => compared(Ordering::is_gt),
        Sign::GreaterOrEqual => compared(Ordering::is_ge),
        Sign::Join => match (left.words(), right.words()) {
            (Some(first), Some(second)) => Value::text(&(first + &second)),
            _ => Value::Error,
        },
        Sign::Add => Value::finite(a + b),
        Sign::Subtract => Value::finite(a - b),
        Sign::Multiply => Value::finite(a * b),
        Sign::Divide => Value::finite(a / b),
        Sign::Power => power(a, b),
    }
}

/// Excel has no 0⁰, and LibreOffice no power so small that it underflows.
fn power(base: f64, exponent: f64) -> Value {
    let result = libm::pow(base, exponent);
    let underflows = base != 0.0 && result.abs() < f64::MIN_POSITIVE;
    if base.is_nan() || exponent.is_nan() || (base, exponent) == (0.0, 0.0) || underflows {
        return Value::Error;
    }
    Value::finite(result)
}

/// Any text is greater than any number, and an empty cell is like what it is compared with.
fn order(left: &Value, right: &Value) -> Option<Ordering> {
    use Value::*;
    match (left, right) {
        (Error, _) | (_, Error) => None,
        (Text(_), Text(_) | Empty) | (Empty, Text(_)) => Some(
            left.words()?
                .to_lowercase()
                .cmp(&right.words()?.to_lowercase()),
        ),
        (Text(_), _) => Some(Ordering::Greater),
        (_, Text(_)) => Some(Ordering::Less),
        _ => left.operand().partial_cmp(&right.operand()),
    }
}
