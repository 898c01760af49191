//! An exact integer that is nearly always small: a height, or how often a block repeats.
//!
//! The tower adds these by the hundred thousand. `IBig` takes several calls to find that its operands
//! are small.

use std::cmp::Ordering;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Int(Size);

/// Each value has one form, so that the derived `Eq` and `Hash` are right.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Size {
    Small(i32),
    Large(IBig),
}

use Size::{Large, Small};

impl Int {
    pub const ZERO: Self = Self(Small(0));
    pub const ONE: Self = Self(Small(1));
    pub const NEG_ONE: Self = Self(Small(-1));

    #[inline(always)]
    pub fn small(&self) -> Option<i32> {
        if let Small(n) = self.0 { Some(n) } else { None }
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline(always)]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    pub fn is_positive(&self) -> bool {
        *self > Self::ZERO
    }

    pub fn is_negative(&self) -> bool {
        *self < Self::ZERO
    }

    pub fn big(&self) -> IBig {
        match &self.0 {
            Small(n) => IBig::from(*n),
            Large(n) => n.clone(),
        }
    }

    pub fn of_u64(n: u64) -> Self {
        i32::try_from(n).map_or_else(|_| IBig::from(n).into(), Self::from)
    }

    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(n) => u64::try_from(*n).ok(),
            Large(n) => u64::try_from(n).ok(),
        }
    }

    pub fn magnitude(&self) -> UBig {
        self.big().unsigned_abs()
    }

    /// Bits in the magnitude.
    pub fn bit_len(&self) -> usize {
        match &self.0 {
            Small(n) => (i32::BITS - n.unsigned_abs().leading_zeros()) as usize,
            Large(n) => n.unsigned_abs().bit_len(),
        }
    }

    /// The length of this many copies.
    pub fn times(&self, length: &UBig) -> UBig {
        if self.is_one() { length.clone() } else { length * self.magnitude() }
    }

    /// Takes the length of this many copies off `steps`.
    pub fn take_off(&self, length: &UBig, steps: &mut UBig) {
        // One copy is the usual case, and needs no product.
        if self.is_one() { *steps -= length } else { *steps -= length * self.magnitude() }
    }

    #[inline(always)]
    fn combine(&self, other: &Self, small: fn(i32, i32) -> Option<i32>, large: fn(IBig, IBig) -> IBig) -> Self {
        if let (Small(a), Small(b)) = (&self.0, &other.0)
            && let Some(result) = small(*a, *b)
        {
            return Self(Small(result));
        }
        self.combine_large(other, large)
    }

    #[cold]
    fn combine_large(&self, other: &Self, large: fn(IBig, IBig) -> IBig) -> Self {
        large(self.big(), other.big()).into()
    }
}

impl From<i32> for Int {
    fn from(n: i32) -> Self {
        Self(Small(n))
    }
}

impl From<IBig> for Int {
    fn from(n: IBig) -> Self {
        Self(i32::try_from(&n).map_or(Large(n), Small))
    }
}

impl From<UBig> for Int {
    fn from(n: UBig) -> Self {
        IBig::from(n).into()
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Small(_), Large(b)) => IBig::ZERO.cmp(b),
            (Large(a), Small(_)) => a.cmp(&IBig::ZERO),
            (Large(a), Large(b)) => a.cmp(b),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for &Int {
    type Output = Int;
    fn add(self, other: Self) -> Int {
        self.combine(other, i32::checked_add, IBig::add)
    }
}

impl Sub for &Int {
    type Output = Int;
    fn sub(self, other: Self) -> Int {
        self.combine(other, i32::checked_sub, IBig::sub)
    }
}

impl Mul for &Int {
    type Output = Int;
    fn mul(self, other: Self) -> Int {
        self.combine(other, i32::checked_mul, IBig::mul)
    }
}

impl Neg for &Int {
    type Output = Int;
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl AddAssign<&Int> for Int {
    fn add_assign(&mut self, other: &Self) {
        *self = &*self + other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_i128_on_both_sides_of_the_border() {
        let borders = [0, 46_341, 1 << 31, -(1 << 31), 1 << 32, -(1 << 62)];
        let values: Vec<i128> = borders.into_iter().flat_map(|border| [border - 1, border, border + 1]).collect();
        let int = |n: i128| Int::from(IBig::from(n));
        for &a in &values {
            assert_eq!(-&int(a), int(-a));
            assert_eq!(int(a).bit_len() as u32, i128::BITS - a.abs().leading_zeros());
            for &b in &values {
                let x = &int(a);
                let y = &int(b);
                assert_eq!([x + y, x - y, x * y], [a + b, a - b, a * b].map(int), "{a}, {b}");
                assert_eq!(x.cmp(y), a.cmp(&b), "{a}, {b}");
            }
        }
    }
}
