//! A short array of doubles with arithmetic that the compiler turns into vector instructions.
//!
//! Only correctly rounded operations are used, and no fused multiply-add, so every lane gives the
//! same bits on every processor and at every vector width.

mod width;

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, LOG2_E, SQRT_2};
use std::ops::{Add, AddAssign, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

pub(crate) use width::{Registers, Width};

/// States evaluated together: two AVX-512 registers, so that one works while the other waits.
pub(crate) const LANES: usize = 16;
pub(crate) type Vector = Lanes<LANES>;

#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub(crate) struct Lanes<const N: usize>(pub [f64; N]);

/// All bits set in the lanes where a condition holds.
#[derive(Clone, Copy)]
pub(crate) struct Mask<const N: usize>([u64; N]);

/// An array from an expression in `$i`. A plain loop vectorises where `array::from_fn` may not.
macro_rules! each {
    ($zero:expr, $i:ident => $value:expr) => {{
        let mut out = [$zero; N];
        let mut $i = 0;
        while $i < N {
            out[$i] = $value;
            $i += 1;
        }
        out
    }};
}

macro_rules! arithmetic {
    ($($name:ident $method:ident $sign:tt),*) => {$(
        impl<const N: usize> $name for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(each!(0.0, i => self.0[i] $sign other.0[i]))
            }
        }
        impl<const N: usize> $name<f64> for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self $sign Self::splat(other)
            }
        }
        impl<const N: usize> $name<Lanes<N>> for f64 {
            type Output = Lanes<N>;
            #[inline(always)]
            fn $method(self, other: Lanes<N>) -> Lanes<N> {
                Lanes::splat(self) $sign other
            }
        }
    )*};
}
arithmetic!(Add add +, Sub sub -, Mul mul *, Div div /);

impl<const N: usize> From<f64> for Lanes<N> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::splat(value)
    }
}

impl<const N: usize> AddAssign for Lanes<N> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<const N: usize> Neg for Lanes<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(each!(0.0, i => -self.0[i]))
    }
}

impl<const N: usize> BitAnd for Mask<N> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(each!(0, i => self.0[i] & other.0[i]))
    }
}

impl<const N: usize> BitOr for Mask<N> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(each!(0, i => self.0[i] | other.0[i]))
    }
}

impl<const N: usize> Not for Mask<N> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(each!(0, i => !self.0[i]))
    }
}

impl<const N: usize> Mask<N> {
    pub(crate) const ALL: Self = Self([u64::MAX; N]);

    /// Up to `N` conditions; the last fills the lanes that are left.
    #[inline(always)]
    pub(crate) fn gather<T>(items: &[T], holds: impl Fn(&T) -> bool) -> Self {
        Lanes::ZERO.lt(Lanes::gather(items, |item| f64::from(holds(item))))
    }

    #[inline(always)]
    pub(crate) fn has(&self, lane: usize) -> bool {
        self.0[lane] != 0
    }

    #[inline(always)]
    pub(crate) fn any(self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) != 0
    }

    #[inline(always)]
    pub(crate) fn all(self) -> bool {
        !(!self).any()
    }

    #[inline(always)]
    pub(crate) fn select(self, yes: Lanes<N>, no: Lanes<N>) -> Lanes<N> {
        Lanes(
            each!(0.0, i => f64::from_bits(yes.0[i].to_bits() & self.0[i] | no.0[i].to_bits() & !self.0[i])),
        )
    }
}

/// ln 2 in two parts, the first short enough to multiply by an exponent exactly.
const LN_2_HIGH: f64 = f64::from_bits(std::f64::consts::LN_2.to_bits() & !0xFFFF_FFFF);
const LN_2_LOW: f64 = (std::f64::consts::LN_2 - LN_2_HIGH) + 2.319_046_813_846_299_6e-17;
/// Adding this rounds to a whole number and leaves it in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

impl<const N: usize> Lanes<N> {
    pub(crate) const ZERO: Self = Self([0.0; N]);

    #[inline(always)]
    pub(crate) fn splat(value: f64) -> Self {
        Self([value; N])
    }

    /// Up to `N` values; the last fills the lanes that are left.
    #[inline(always)]
    pub(crate) fn gather<T>(items: &[T], value: impl Fn(&T) -> f64) -> Self {
        match items.first_chunk::<N>() {
            Some(full) => Self(each!(0.0, i => value(&full[i]))),
            None => Self(each!(0.0, i => value(&items[i.min(items.len() - 1)]))),
        }
    }

    /// The `index`th run of `S` lanes.
    #[inline(always)]
    pub(crate) fn strip<const S: usize>(&self, index: usize) -> Lanes<S> {
        Lanes(self.0.as_chunks().0[index])
    }

    #[inline(always)]
    pub(crate) fn set_strip<const S: usize>(&mut self, index: usize, strip: Lanes<S>) {
        self.0.as_chunks_mut().0[index] = strip.0;
    }

    #[inline(always)]
    pub(crate) fn lt(self, other: Self) -> Mask<N> {
        Mask(each!(0, i => u64::from(self.0[i] < other.0[i]).wrapping_neg()))
    }

    #[inline(always)]
    pub(crate) fn le(self, other: Self) -> Mask<N> {
        Mask(each!(0, i => u64::from(self.0[i] <= other.0[i]).wrapping_neg()))
    }

    #[inline(always)]
    pub(crate) fn is_number(self) -> Mask<N> {
        self.le(self)
    }

    /// Not-a-number becomes `low`.
    #[inline(always)]
    pub(crate) fn clamp(self, low: f64, high: f64) -> Self {
        let raised = each!(0.0, i => if self.0[i] > low { self.0[i] } else { low });
        Self(each!(0.0, i => if raised[i] < high { raised[i] } else { high }))
    }

    /// Not-a-number in `self` stays.
    #[inline(always)]
    pub(crate) fn max(self, other: Self) -> Self {
        self.lt(other).select(other, self)
    }

    /// Not-a-number in `self` stays.
    #[inline(always)]
    pub(crate) fn min(self, other: Self) -> Self {
        other.lt(self).select(other, self)
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        Self(each!(0.0, i => self.0[i].abs()))
    }

    #[inline(always)]
    pub(crate) fn sqrt(self) -> Self {
        Self(each!(0.0, i => self.0[i].sqrt()))
    }

    /// Σ cᵢ·xⁱ.
    #[inline(always)]
    pub(crate) fn polynomial<C: Copy>(self, coefficients: &[C]) -> Self
    where
        Self: Add<C, Output = Self>,
    {
        let mut sum = Self::ZERO;
        for &coefficient in coefficients.iter().rev() {
            sum = sum * self + coefficient;
        }
        sum
    }

    #[inline(always)]
    pub(crate) fn exp(self) -> Self {
        // The lower bound keeps products of the result clear of slow subnormal numbers.
        let x = self.clamp(-500.0, 700.0);
        let shifted = x * LOG2_E + ROUNDER;
        let twos = shifted - ROUNDER;
        let r = x - twos * LN_2_HIGH - twos * LN_2_LOW;
        // Taylor's series to r¹², grouped so that its products do not wait for one another.
        let r2 = r * r;
        let r4 = r2 * r2;
        let low = (0.5 + r * (1.0 / 6.0)) + r2 * (1.0 / 24.0 + r * (1.0 / 120.0));
        let middle =
            (1.0 / 720.0 + r * (1.0 / 5040.0)) + r2 * (1.0 / 40320.0 + r * (1.0 / 362_880.0));
        let high = (1.0 / 3_628_800.0 + r * (1.0 / 39_916_800.0)) + r2 * (1.0 / 479_001_600.0);
        let series = 1.0 + (r + r2 * (low + r4 * (middle + r4 * high)));
        Self(
            each!(0.0, i => f64::from_bits(series.0[i].to_bits().wrapping_add(shifted.0[i].to_bits() << 52))),
        )
    }

    /// For positive normal numbers.
    #[inline(always)]
    pub(crate) fn ln(self) -> Self {
        const FRACTION: u64 = (1 << 52) - 1;
        const ROOT_HALF: u64 = (SQRT_2 / 2.0).to_bits();
        // x = m·2ᵏ with √½ ≤ m < √2.
        let bits = each!(0, i => self.0[i].to_bits().wrapping_add(1f64.to_bits() - ROOT_HALF));
        let m = Self(each!(0.0, i => f64::from_bits((bits[i] & FRACTION) + ROOT_HALF)));
        let k = Self(each!(0.0, i => f64::from_bits(bits[i] >> 52 | ROUNDER.to_bits())))
            - (ROUNDER + 1023.0);
        // ln m = 2·artanh z.
        let z = (m - 1.0) / (m + 1.0);
        let series = (z * z).polynomial(&const { odd_reciprocals::<11>(1.0) });
        k * LN_2_HIGH + (2.0 * z * series + k * LN_2_LOW)
    }

    /// For numbers that are not negative.
    #[inline(always)]
    pub(crate) fn atan(self) -> Self {
        let one = Self::splat(1.0);
        let is_small = self.lt(one * (SQRT_2 - 1.0));
        let is_large = (one * (SQRT_2 + 1.0)).lt(self);
        let z = is_small.select(self, is_large.select(-one, self - 1.0))
            / is_small.select(one, is_large.select(self, self + 1.0));
        let turn = is_small.select(
            Self::ZERO,
            is_large.select(one * FRAC_PI_2, one * FRAC_PI_4),
        );
        turn + z * (z * z).polynomial(&const { odd_reciprocals::<20>(-1.0) })
    }
}

/// The length after which the temperatures start again, as they do on each isobar of a grid.
pub(crate) fn period<T>(points: &[T], t: impl Fn(&T) -> f64) -> Option<usize> {
    /// As many temperatures as a `TermCache` holds: 512 vectors of them.
    const LONGEST: usize = 8192;
    let first = t(points.first()?);
    let restart = points
        .windows(2)
        .take(LONGEST)
        .position(|pair| t(&pair[0]) != first && t(&pair[1]) == first)?;
    Some(restart + 1).filter(|&length| length >= 2 * LANES)
}

/// 1, ±1/3, 1/5, ±1/7 …
const fn odd_reciprocals<const N: usize>(sign: f64) -> [f64; N] {
    each!(0.0, i => if i % 2 == 0 { 1.0 } else { sign } / (2 * i + 1) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn elementary_functions_agree_with_the_standard_library() {
        let close =
            |ours: Lanes<1>, theirs: f64| (ours.0[0] - theirs).abs() <= 7e-16 * theirs.abs();
        for step in -20_000..20_000 {
            let x = f64::from(step) * 0.012_345;
            assert!(close(Lanes([x]).exp(), x.exp()), "exp {x}");
            for y in [x.exp(), (x / 100.0).exp()] {
                assert!(close(Lanes([y]).ln(), y.ln()), "ln {y}");
                assert!(close(Lanes([y]).atan(), y.atan()), "atan {y}");
            }
        }
    }
}
