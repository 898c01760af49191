//! Exact arithmetic in one quadratic field.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_base::{BitTest, DivEuclid, Gcd, Sign, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// (a + b√d)/c in lowest terms. `d` is not a square, or 0 when `b` is.
///
/// The operands of one operation must share `d`, unless one is rational.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Surd {
    a: IBig,
    b: IBig,
    c: UBig,
    d: UBig,
}

impl Surd {
    fn reduced(a: IBig, b: IBig, c: UBig, d: &UBig) -> Self {
        let common = (&c).gcd(&a).gcd(&b);
        let d = if b.is_zero() { UBig::ZERO } else { d.clone() };
        Self { a: a / &common, b: b / &common, c: c / common, d }
    }

    /// `rational + coefficient·√radicand`.
    pub fn new(rational: &RBig, coefficient: &RBig, radicand: &UBig) -> Self {
        Self::reduced(
            rational.numerator() * coefficient.denominator(),
            coefficient.numerator() * rational.denominator(),
            rational.denominator() * coefficient.denominator(),
            radicand,
        )
    }

    pub fn integer(n: impl Into<IBig>) -> Self {
        Self { a: n.into(), b: IBig::ZERO, c: UBig::ONE, d: UBig::ZERO }
    }

    pub fn rational(r: &RBig) -> Self {
        Self::new(r, &RBig::ZERO, &UBig::ZERO)
    }

    pub fn rational_part(&self) -> RBig {
        RBig::from_parts(self.a.clone(), self.c.clone())
    }

    pub fn root_coefficient(&self) -> RBig {
        RBig::from_parts(self.b.clone(), self.c.clone())
    }

    pub fn radicand(&self) -> &UBig {
        &self.d
    }

    /// Bits in its four integers: a measure of what arithmetic on it costs.
    pub fn size(&self) -> usize {
        self.a.bit_len() + self.b.bit_len() + self.c.bit_len() + self.d.bit_len()
    }

    pub fn floor(&self) -> IBig {
        let root = IBig::from((self.b.sqr() * &self.d).sqrt());
        // b√d is no integer unless b = 0, so a negative one rounds down to −root − 1.
        let whole = if self.b < IBig::ZERO { -root - IBig::ONE } else { root };
        (&self.a + whole).div_euclid(self.c.as_ibig())
    }

    pub fn abs(&self) -> Self {
        if sign_of(&self.a, &self.b, &self.d).is_lt() { -self } else { self.clone() }
    }

    /// 1/self, for a number that is not 0.
    pub fn recip(&self) -> Self {
        let (sign, norm) = (self.a.sqr().as_ibig() - (self.b.sqr() * &self.d)).into_parts();
        Self::reduced(&self.a * &self.c * sign, -&self.b * &self.c * sign, norm, &self.d)
    }

    fn field<'a>(&'a self, other: &'a Self) -> &'a UBig {
        debug_assert!(self.d.is_zero() || other.d.is_zero() || self.d == other.d);
        if self.d.is_zero() { &other.d } else { &self.d }
    }
}

/// The sign of a + b√d.
fn sign_of(a: &IBig, b: &IBig, d: &UBig) -> Ordering {
    if b.is_zero() {
        return a.cmp(&IBig::ZERO);
    }
    let rational_wins = a.sign() != b.sign() && a.sqr() > b.unsigned_abs().sqr() * d;
    match if rational_wins { a.sign() } else { b.sign() } {
        Sign::Positive => Ordering::Greater,
        Sign::Negative => Ordering::Less,
    }
}

impl Ord for Surd {
    fn cmp(&self, other: &Self) -> Ordering {
        let a = &self.a * &other.c - &other.a * &self.c;
        let b = &self.b * &other.c - &other.b * &self.c;
        sign_of(&a, &b, self.field(other))
    }
}

impl PartialOrd for Surd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for &Surd {
    type Output = Surd;
    fn neg(self) -> Surd {
        Surd { a: -&self.a, b: -&self.b, c: self.c.clone(), d: self.d.clone() }
    }
}

impl Add for &Surd {
    type Output = Surd;
    fn add(self, other: Self) -> Surd {
        Surd::reduced(
            &self.a * &other.c + &other.a * &self.c,
            &self.b * &other.c + &other.b * &self.c,
            &self.c * &other.c,
            self.field(other),
        )
    }
}

impl Sub for &Surd {
    type Output = Surd;
    fn sub(self, other: Self) -> Surd {
        self.add(&other.neg())
    }
}

impl Mul for &Surd {
    type Output = Surd;
    fn mul(self, other: Self) -> Surd {
        let d = self.field(other);
        Surd::reduced(
            &self.a * &other.a + &self.b * &other.b * d,
            &self.a * &other.b + &self.b * &other.a,
            &self.c * &other.c,
            d,
        )
    }
}

impl Div for &Surd {
    type Output = Surd;
    fn div(self, other: Self) -> Surd {
        self.mul(&other.recip())
    }
}
