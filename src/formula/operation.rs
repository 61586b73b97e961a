//! What a formula can do to numbers. Constants are folded by the very code that runs.

use crate::lanes::{Lanes, Mask};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    Add,
    Multiply,
    /// a·b + c, rounded twice.
    MultiplyAdd,
    Divide,
    /// exp(a·b), where b is a logarithm; zero where that is of zero.
    Power,
    Least,
    Greatest,
    /// A condition is 1 where it holds, 0 where it fails, and not-a-number where a side of it is.
    Less,
    LessOrEqual,
    /// One condition that fails decides, even if the other has no value.
    And,
    /// One condition that holds decides, even if the other has no value.
    Or,
    /// b where a holds, c where it fails, and not-a-number where it has no value.
    Choose,
    Exp,
    Ln,
    Sqrt,
    Abs,
    Atan,
    Sin,
    Cos,
}

impl Operation {
    /// Operands that it does not take may be anything.
    #[inline(always)]
    pub(super) fn apply<const N: usize>(
        self,
        a: &Lanes<N>,
        b: &Lanes<N>,
        c: &Lanes<N>,
    ) -> Lanes<N> {
        let (a, one) = (*a, Lanes::splat(1.0));
        match self {
            Self::Add => a + *b,
            Self::Multiply => a * *b,
            Self::MultiplyAdd => a * *b + *c,
            Self::Divide => a / *b,
            Self::Power => exp(a * *b),
            Self::Least => of_both(a, *b, a.min(*b)),
            Self::Greatest => of_both(a, *b, a.max(*b)),
            Self::Less => of_both(a, *b, a.lt(*b).select(one, Lanes::ZERO)),
            Self::LessOrEqual => of_both(a, *b, a.le(*b).select(one, Lanes::ZERO)),
            Self::And => (a.lt(one) | b.lt(one)).select(Lanes::ZERO, a * *b),
            Self::Or => (holds(a) | holds(*b)).select(one, a + *b),
            Self::Choose => of_both(a, a, holds(a).select(*b, *c)),
            Self::Exp => exp(a),
            Self::Ln => ln(a),
            Self::Sqrt => a.sqrt(),
            Self::Abs => a.abs(),
            Self::Atan => {
                let angle = a.abs().atan();
                a.lt(Lanes::ZERO).select(-angle, angle)
            }
            Self::Sin => Lanes(a.0.map(libm::sin)),
            Self::Cos => Lanes(a.0.map(libm::cos)),
        }
    }
}

/// `value` where both operands are numbers. A comparison alone would turn not-a-number into a value.
#[inline(always)]
fn of_both<const N: usize>(a: Lanes<N>, b: Lanes<N>, value: Lanes<N>) -> Lanes<N> {
    (a.is_number() & b.is_number()).select(value, Lanes::splat(f64::NAN))
}

#[inline(always)]
pub(super) fn holds<const N: usize>(condition: Lanes<N>) -> Mask<N> {
    Lanes::ZERO.lt(condition)
}

/// The engine's own, made to overflow, vanish and pass on not-a-number, so that no slip looks like a value.
#[inline(always)]
fn exp<const N: usize>(x: Lanes<N>) -> Lanes<N> {
    let (is_vanishing, is_ordinary) = (x.lt(Lanes::splat(-500.0)), x.le(Lanes::splat(700.0)));
    is_vanishing.select(Lanes::ZERO, is_ordinary.select(x.exp(), x * f64::INFINITY))
}

#[inline(always)]
fn ln<const N: usize>(x: Lanes<N>) -> Lanes<N> {
    let is_ordinary = Lanes::splat(f64::MIN_POSITIVE).le(x) & x.le(Lanes::splat(f64::MAX));
    let at_the_ends = x
        .lt(Lanes::splat(1.0))
        .select(Lanes::splat(f64::NEG_INFINITY), x);
    is_ordinary.select(
        x.ln(),
        Lanes::ZERO
            .le(x)
            .select(at_the_ends, Lanes::splat(f64::NAN)),
    )
}
