//! The functions that the program's own steps have beyond those of a fluid file.

use super::arithmetic::Operand;
use super::translate::Translator;
use crate::formula::syntax::Expression;
use crate::workbook::{Expr, Function};

/// Those that are true or false. A step is itself a condition, which holds where it is 1.
pub(super) const CONDITIONS: [&str; 6] = ["all", "any", "not", "is", "known", "blank"];

impl Translator<'_> {
    pub(super) fn helper(&mut self, name: &str, arguments: &[Expression<'_>]) -> Expr {
        match name {
            "all" => Function::And.of(self.conditions(arguments)),
            "any" => Function::Or.of(self.conditions(arguments)),
            "not" => Function::Not.of(self.conditions(arguments)),
            // Unlike a comparison, it is false where a side has no value.
            "is" => self
                .part(&arguments[0])
                .expr
                .equals(self.part(&arguments[1]).expr),
            "known" => self.part(&arguments[0]).expr.holds_number(),
            "blank" => self.part(&arguments[0]).expr.equals(""),
            // The first argument that has a value.
            "first" => self.first(arguments),
            // `at(list, place)` and `at(table, row, column)` count from 1.
            "at" => Function::Index.of(self.plain(arguments)),
            // `find(x, list)` is the place of the last item that is not above x.
            "find" => Function::Match.of(self.strict(arguments)),
            "round" => Function::Round.of(self.plain(arguments)),
            // The greatest of those that have a value, or zero.
            "greatest" => Function::Max.of(self.plain(arguments)),
            _ => unreachable!("no function is called {name}"),
        }
    }

    fn conditions(&mut self, arguments: &[Expression<'_>]) -> Vec<Expr> {
        arguments.iter().map(|own| self.condition(own)).collect()
    }

    fn plain(&mut self, arguments: &[Expression<'_>]) -> Vec<Expr> {
        arguments.iter().map(|own| self.part(own).expr).collect()
    }

    fn first(&mut self, arguments: &[Expression<'_>]) -> Expr {
        let from_last = self.strict(arguments).into_iter().rev();
        let chosen = from_last.reduce(|later, own| {
            let later = self.calculation.within_limits(Operand::varying(later));
            own.or_on_error(later.strict())
        });
        chosen.expect("a call has an argument")
    }
}
