//! What each function of a formula gives.

use super::evaluate::Evaluator;
use super::{Expr, Function, Value};
use crate::quantity::decimal;

impl Evaluator<'_> {
    pub(super) fn call(&self, function: Function, arguments: &[Expr]) -> Value {
        use Function::*;
        let value = |index: usize| self.value(&arguments[index]);
        let of_number = |own: fn(f64) -> f64| value(0).each(|x| Value::finite(own(x.operand())));
        match function {
            If => match value(0).operand() {
                unknown if unknown.is_nan() => Value::Error,
                condition => value(if condition == 0.0 { 2 } else { 1 }),
            },
            IfError => match value(0) {
                Value::Error => value(1),
                own => own,
            },
            And => self.logical(arguments, |all| all.iter().all(|own| *own != 0.0)),
            Or => self.logical(arguments, |all| all.iter().any(|own| *own != 0.0)),
            Not => self.logical(arguments, |all| all == [0.0]),
            Na => Value::Error,
            // It is used only with no offset.
            Offset => value(0),
            IsNumber => Value::Logical(matches!(value(0), Value::Number(_))),
            IsLogical => Value::Logical(matches!(value(0), Value::Logical(_))),
            Sum | SumProduct => self.gathered(arguments, |a, b| a + b),
            Max => self.gathered(arguments, f64::max),
            Min => self.gathered(arguments, f64::min),
            Index => self.index(arguments).unwrap_or(Value::Error),
            Match => last_not_above(value(0).operand(), &value(1)),
            Row => self.each_cell(&arguments[0], |cell| {
                Value::Number(f64::from(cell.fixed_row() + 1))
            }),
            Column => self.each_cell(&arguments[0], |cell| {
                Value::Number(f64::from(cell.column + 1))
            }),
            Round => match [0, 1].map(|index| value(index).operand()) {
                [x, decimals] if (x + decimals).is_nan() => Value::Error,
                [x, decimals] => Value::finite(decimal::round(x, decimals as i32)),
            },
            Exact => value(0).pairwise(&value(1), |a, b| match (a.words(), b.words()) {
                (Some(a), Some(b)) => Value::Logical(a == b),
                _ => Value::Error,
            }),
            Trim => value(0)
                .words()
                .map_or(Value::Error, |text| Value::text(text.trim_matches(' '))),
            Sign => of_number(|x| if x == 0.0 { 0.0 } else { x.signum() }),
            Abs => of_number(f64::abs),
            Int => of_number(f64::floor),
            Sqrt => of_number(f64::sqrt),
            Exp => of_number(libm::exp),
            Ln => of_number(libm::log),
            Log10 => of_number(libm::log10),
            Acos => of_number(libm::acos),
            Atan => of_number(libm::atan),
            Cos => of_number(libm::cos),
            Sin => of_number(libm::sin),
            Tan => of_number(libm::tan),
            Cosh => of_number(libm::cosh),
            Sinh => of_number(libm::sinh),
            Tanh => of_number(libm::tanh),
        }
    }

    /// The numbers among the arguments and in their lists, passing over text. None if any is an error.
    fn numbers(&self, arguments: &[Expr]) -> Option<Vec<f64>> {
        let mut numbers = Vec::new();
        for argument in arguments {
            let value = self.value(argument);
            let items = match &value {
                Value::List(items) => items,
                single => std::slice::from_ref(single),
            };
            for item in items {
                match item {
                    Value::Error => return None,
                    Value::Number(_) | Value::Logical(_) => numbers.push(item.operand()),
                    _ => {}
                }
            }
        }
        Some(numbers)
    }

    fn logical(&self, arguments: &[Expr], holds: fn(&[f64]) -> bool) -> Value {
        let numbers = self.numbers(arguments).filter(|all| !all.is_empty());
        numbers.map_or(Value::Error, |all| Value::Logical(holds(&all)))
    }

    fn gathered(&self, arguments: &[Expr], combine: fn(f64, f64) -> f64) -> Value {
        self.numbers(arguments).map_or(Value::Error, |all| {
            Value::finite(all.into_iter().reduce(combine).unwrap_or(0.0))
        })
    }

    /// A single place counts along a row or a column. Excel's place 0, the whole of one, is an error here.
    fn index(&self, arguments: &[Expr]) -> Option<Value> {
        let area = self.area(&arguments[0])?;
        let place = |argument: &Expr| (self.value(argument).operand() as u32).checked_sub(1);
        let (down, right) = match &arguments[1..] {
            [down, right] => (place(down)?, place(right)?),
            [along] if area.rows == 1 => (0, place(along)?),
            [along] => (place(along)?, 0),
            _ => return None,
        };
        let is_inside = down < area.rows && right < u32::from(area.columns);
        is_inside.then(|| self.workbook.value(area.cell(down, right as u16)))
    }
}

/// `MATCH` in a rising list.
fn last_not_above(wanted: f64, list: &Value) -> Value {
    let Value::List(items) = list else {
        return Value::Error;
    };
    match items.partition_point(|item| item.operand() <= wanted) {
        0 => Value::Error,
        count => Value::Number(count as f64),
    }
}
