//! The values of a formula, and the signs between them, where a spreadsheet's rules differ from ours.

use crate::workbook::{Expr, Function, Sign};

/// Up to this exponent, a power of the reduced density does not underflow even in the thinnest gas.
pub(super) const STEEPEST_PLAIN: f64 = 15.0;

#[derive(Clone)]
pub(crate) struct Operand {
    pub expr: Expr,
    pub(super) kind: Kind,
}

/// What is known of a value before any state is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Constant(f64),
    Varying,
    /// A value for each term of a sum.
    List {
        may_be_zero: bool,
        /// Whether an item may exceed `STEEPEST_PLAIN`.
        may_be_steep: bool,
    },
}

impl Kind {
    /// Of what is computed from both.
    pub(super) fn with(self, other: Self) -> Self {
        match (self, other) {
            (Self::List { .. }, _) | (_, Self::List { .. }) => Self::List {
                may_be_zero: true,
                may_be_steep: true,
            },
            _ => Self::Varying,
        }
    }
}

impl Operand {
    pub(super) fn varying(expr: Expr) -> Self {
        Self {
            expr,
            kind: Kind::Varying,
        }
    }

    pub(crate) fn number(number: f64) -> Self {
        Self {
            expr: number.into(),
            kind: Kind::Constant(number),
        }
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self.kind, Kind::List { .. })
    }

    fn is_literally(&self, number: f64) -> bool {
        self.expr == Expr::Number(number)
    }

    /// An empty cell would compare as greater than any number, and `MAX` would pass over it. This makes it an error.
    pub(super) fn strict(self) -> Expr {
        match self.expr {
            cell @ Expr::Cell(_) => cell + 0.0,
            other => other,
        }
    }

    pub(super) fn negated(self) -> Self {
        match (self.expr, self.kind) {
            (Expr::Number(number), _) => Self::number(0.0 - number),
            (expr, kind) => Self {
                expr: Expr::Negation(Box::new(expr)),
                kind: match kind {
                    Kind::Constant(number) => Kind::Constant(-number),
                    other => other,
                },
            },
        }
    }

    pub(super) fn function(self, function: Function) -> Self {
        if function == Function::Exp && self.is_literally(0.0) {
            return Self::number(1.0);
        }
        Self {
            kind: self.kind.with(Kind::Varying),
            expr: function.of([self.expr]),
        }
    }

    /// The terms of an equation that lack an exponential have zeros and ones in its place, which are left out.
    pub(super) fn combined(self, sign: &str, right: Self) -> Self {
        let (sign, fold): (Sign, fn(f64, f64) -> f64) = match sign {
            "+" | "-" if right.is_literally(0.0) => return self,
            "*" | "/" if right.is_literally(1.0) => return self,
            "+" if self.is_literally(0.0) => return right,
            "-" if self.is_literally(0.0) => return right.negated(),
            "*" if self.is_literally(1.0) => return right,
            "+" => (Sign::Add, |a, b| a + b),
            "-" => (Sign::Subtract, |a, b| a - b),
            "*" => (Sign::Multiply, |a, b| a * b),
            "/" => (Sign::Divide, |a, b| a / b),
            _ => (Sign::Power, libm::pow),
        };
        let kind = match (self.kind, right.kind) {
            (Kind::Constant(a), Kind::Constant(b)) => Kind::Constant(fold(a, b)),
            (left, right) => left.with(right),
        };
        let left = match sign {
            Sign::Power if matches!(self.kind, Kind::Constant(_)) => base(self.expr, &right),
            Sign::Power => base(zero_if_vanishing(self.expr, &right), &right),
            _ => self.expr,
        };
        Self {
            expr: left.binary(sign, right.expr),
            kind,
        }
    }
}

/// LibreOffice gives an error for a power that underflows, so the base of one that would is made zero.
fn zero_if_vanishing(base: Expr, exponent: &Operand) -> Expr {
    /// e to this power is 10⁻³⁰⁴.
    const LEAST_LOGARITHM: f64 = -700.0;
    let may_be_steep = match exponent.kind {
        Kind::Constant(power) => power > STEEPEST_PLAIN,
        Kind::Varying => true,
        Kind::List { may_be_steep, .. } => may_be_steep,
    };
    if !may_be_steep {
        return base;
    }
    let logarithm = Function::Ln.of([Function::Abs.of([base.clone()]) + 1e-300]);
    base * (exponent.expr.clone() * logarithm).exceeds(LEAST_LOGARITHM)
}

/// The base of a power, such that 0⁰ is 1 and a negative number has no cube root, as in a fluid file.
fn base(base: Expr, exponent: &Operand) -> Expr {
    let is_odd_root =
        |power: f64| power.abs() < 1.0 && (power.recip().abs() % 2.0 - 1.0).abs() < 1e-9;
    match exponent.kind {
        Kind::Constant(0.0)
        | Kind::List {
            may_be_zero: true, ..
        } => {
            let power = || exponent.expr.clone();
            base * power().binary(Sign::Unequal, 0.0) + power().equals(0.0)
        }
        Kind::Constant(power) if is_odd_root(power) => {
            Function::Sqrt.of([base]).binary(Sign::Power, 2.0)
        }
        _ => base,
    }
}
