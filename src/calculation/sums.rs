//! `sum` and `poly`: one `SUMPRODUCT` over a table of coefficients, or else term by term.

use super::arithmetic::Operand;
use super::spelling::walk;
use super::translate::{OF_ONE, Translator, is_too_large};
use super::{Calculation, Names, Topic};
use crate::formula::Constant;
use crate::formula::syntax::{Expression, Kind};
use crate::workbook::Function;

/// Whether a spreadsheet can evaluate it for all the items of a list at once. `IF` and `MAX` cannot.
pub(super) fn takes_lists(expression: &Expression<'_>) -> bool {
    let mut takes = true;
    walk(expression, &mut |part| {
        if let Kind::Call(name, _) = part.kind {
            takes &= OF_ONE.iter().any(|(own, _)| *own == name);
        }
    });
    takes
}

/// The sum of a value over so many terms.
pub(super) fn total(term: Operand, count: usize) -> Operand {
    if term.is_list() {
        Operand::varying(Function::SumProduct.of([term.expr]))
    } else {
        term.combined("*", Operand::number(count as f64))
    }
}

impl Calculation {
    pub(super) fn add_up(&mut self, parts: Vec<Operand>) -> Operand {
        parts.into_iter().fold(Operand::number(0.0), |sum, part| {
            self.within_limits(sum)
                .combined("+", self.within_limits(part))
        })
    }
}

impl Translator<'_> {
    pub(super) fn sum(&mut self, list: &Expression<'_>, body: &Expression<'_>) -> Operand {
        let (name, Constant::Terms(terms)) = self.list(list) else {
            return Operand::number(0.0);
        };
        let Some(first) = terms.first() else {
            return Operand::number(0.0);
        };
        let column = |key: &String| (key.clone(), terms.iter().map(|term| term[key]).collect());
        let topic = Topic::of_formula(self.formula.name, &name);
        let table = self
            .calculation
            .columns_of(topic, first.keys().map(column).collect());
        if takes_lists(body) {
            let all = self.with_terms(self.calculation.whole_columns(table), body);
            let is_whole = !std::mem::take(&mut self.has_dropped_list);
            if is_whole && !(all.is_list() && is_too_large(&all.expr)) {
                return total(all, terms.len());
            }
        }
        let each =
            (0..terms.len()).map(|row| self.with_terms(self.calculation.row_of(table, row), body));
        let each = each.collect();
        self.calculation.add_up(each)
    }

    fn with_terms(&mut self, keys: Names, body: &Expression<'_>) -> Operand {
        self.terms.push(keys);
        let value = self.part(body);
        self.terms.pop();
        value
    }

    pub(super) fn polynomial(&mut self, list: &Expression<'_>, x: &Expression<'_>) -> Operand {
        let (name, Constant::Numbers(coefficients)) = self.list(list) else {
            return Operand::number(0.0);
        };
        let count = coefficients.len();
        if count == 0 {
            return Operand::number(0.0);
        }
        let powers = (0..count).map(|power| power as f64).collect();
        let columns = vec![("i".to_owned(), powers), ("n".to_owned(), coefficients)];
        let topic = Topic::of_formula(self.formula.name, &name);
        let table = self.calculation.columns_of(topic, columns);
        let keys = self.calculation.whole_columns(table);
        let power = self.part(x).combined("^", keys["i"].clone());
        total(keys["n"].clone().combined("*", power), count)
    }

    fn list(&self, argument: &Expression<'_>) -> (String, Constant) {
        let Kind::Name(name) = argument.kind else {
            unreachable!("the compiler has seen that a list is named");
        };
        (name.to_owned(), self.formula.constants[name].clone())
    }
}
