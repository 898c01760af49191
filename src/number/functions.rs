//! Products, powers, roots, `exp` and `ln`: exact where the result is a sum of square roots, and a
//! new atom otherwise.

use dashu_base::{Abs, BitTest, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::real::{Atom, Real, Term};
use crate::{Error, Result, limits};

/// Larger inexact powers and roots go through `exp` and `ln`.
const DIRECT_EXPONENT: usize = 64;
/// exp(5,000) still fits [`limits::INEXACT_BITS`].
const EXP_ARGUMENT: u32 = 5_000;
/// Products of longer sums of square roots are not multiplied out.
const EXPANDED_TERMS: usize = 64;

fn too_large() -> Error {
    Error::limit("This number is too large: the limit is about 78,000 digits, or 2,400 with π, e, ln or a higher root.")
}

impl Real {
    pub(super) fn pi() -> Self {
        Self::atom(Atom::Pi)
    }

    pub(super) fn golden_ratio() -> Self {
        (&Self::sqrt_of_integer(5u8.into()) + &Self::from(1)).halved()
    }

    pub(super) fn within_limits(self) -> Result<Self> {
        if self.atom_count() > limits::IRRATIONAL_PARTS {
            let limit = limits::IRRATIONAL_PARTS;
            return Err(Error::limit(format!("This number is past the limit of {limit} irrational parts.")));
        }
        let is_huge = |term: &Term| {
            let whole_bits =
                term.coefficient.numerator().bit_len().saturating_sub(term.coefficient.denominator().bit_len());
            whole_bits > limits::INEXACT_BITS && !matches!(*term.atom, Atom::Sqrt(_))
        };
        if self.size() > limits::NUMBER_BITS || self.terms.iter().any(is_huge) { Err(too_large()) } else { Ok(self) }
    }

    fn inexact(atom: Atom) -> Result<Self> {
        let value = Self::atom(atom).within_limits()?;
        if value.magnitude()?.bit_len() > limits::INEXACT_BITS { Err(too_large()) } else { Ok(value) }
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        if let Some(factor) = other.as_rational() {
            return self.scaled(factor).within_limits();
        }
        if self.is_rational() {
            return other.times(self);
        }
        let expandable = self.is_sum_of_square_roots() && other.is_sum_of_square_roots();
        if expandable && self.terms.len() * other.terms.len() <= EXPANDED_TERMS {
            return self.expanded_product(other).within_limits();
        }
        let ((a, x), (b, y)) = (self.split_coefficient(), other.split_coefficient());
        Self::inexact(Atom::Product(x, y))?.scaled(&(a * b)).within_limits()
    }

    fn expanded_product(&self, other: &Self) -> Self {
        let other_roots = other - &Self::rational(other.constant.clone());
        let mut product = &self.scaled(&other.constant) + &other_roots.scaled(&self.constant);
        for (mine, theirs) in self.terms.iter().flat_map(|mine| other.terms.iter().map(move |theirs| (mine, theirs))) {
            if let (Atom::Sqrt(d), Atom::Sqrt(e)) = (&*mine.atom, &*theirs.atom) {
                let root = if d == e { Self::integer(d.clone()) } else { Self::sqrt_of_integer(d * e) };
                product = &product + &root.scaled(&(&mine.coefficient * &theirs.coefficient));
            }
        }
        product
    }

    /// Takes a rational factor out of an irrational number, so that 2/π and 1/π share their atom.
    fn split_coefficient(&self) -> (RBig, Self) {
        let factor = self.terms.first().map_or(RBig::ONE, |term| term.coefficient.clone());
        let rest = self.scaled(&(RBig::ONE / &factor));
        (factor, rest)
    }

    pub(super) fn recip(&self) -> Result<Self> {
        if self.sign()?.is_eq() {
            return Err(Error::domain("This divides by zero."));
        }
        if let Some(surd) = self.as_surd() {
            return Self::from_surd(&surd.recip()).within_limits();
        }
        let (factor, rest) = self.split_coefficient();
        Ok(Self::inexact(Atom::Power(rest, -1))?.scaled(&(RBig::ONE / factor)))
    }

    pub(super) fn exp(&self) -> Result<Self> {
        match self.as_monomial() {
            _ if self.is_zero() => Ok(Self::from(1)),
            Some((factor, Atom::Ln(x))) if factor.is_one() => Ok(x.clone()),
            _ if self.magnitude()? > UBig::from(EXP_ARGUMENT) => Err(too_large()),
            _ => Self::inexact(Atom::Exp(self.clone())),
        }
    }

    pub(super) fn ln(&self) -> Result<Self> {
        match self.as_monomial() {
            Some((factor, Atom::Exp(x))) if factor.is_one() => Ok(x.clone()),
            _ if self.sign()?.is_le() => Err(Error::domain("The logarithm needs a positive number.")),
            _ if *self == Self::from(1) => Ok(Self::default()),
            _ => Self::inexact(Atom::Ln(self.clone())),
        }
    }

    pub(super) fn pow(&self, exponent: &Self) -> Result<Self> {
        if let Some((factor, Atom::Exp(x))) = self.as_monomial()
            && factor.is_one()
        {
            return x.times(exponent)?.exp();
        }
        if let Some(fraction) = exponent.as_rational() {
            return self.root(fraction.denominator())?.integer_power(fraction.numerator());
        }
        if self.sign()?.is_le() {
            return Err(Error::domain("An irrational power needs a positive base."));
        }
        self.ln()?.times(exponent)?.exp()
    }

    fn integer_power(&self, exponent: &IBig) -> Result<Self> {
        if *exponent < IBig::ZERO {
            return self.integer_power(&-exponent)?.recip();
        }
        let exponent = exponent.unsigned_abs();
        if exponent.is_zero() {
            return Ok(Self::from(1));
        }
        if exponent.is_one() || self.is_zero() {
            return Ok(self.clone());
        }
        if let Some((factor, Atom::Root(x, degree))) = self.as_monomial()
            && &exponent % *degree == 0
        {
            let outside = Self::rational(factor.clone()).exact_power(&exponent)?;
            return x.integer_power(&(exponent / *degree).into())?.times(&outside);
        }
        if self.is_sum_of_square_roots() && self.terms.len() <= 3 {
            return self.exact_power(&exponent);
        }
        match isize::try_from(&exponent) {
            Ok(small) if small.unsigned_abs() <= DIRECT_EXPONENT => Self::inexact(Atom::Power(self.clone(), small)),
            _ if self.sign()?.is_gt() => self.ln()?.times(&Self::integer(exponent))?.exp(),
            _ => {
                let power = (-self).integer_power(exponent.as_ibig())?;
                Ok(if exponent.bit(0) { -&power } else { power })
            }
        }
    }

    /// Square and multiply. The size check in each product ends a power that grows too large.
    fn exact_power(&self, exponent: &UBig) -> Result<Self> {
        (0..exponent.bit_len()).rev().try_fold(Self::from(1), |power, bit| {
            let squared = power.times(&power)?;
            if exponent.bit(bit) { squared.times(self) } else { Ok(squared) }
        })
    }

    pub(super) fn root(&self, degree: &UBig) -> Result<Self> {
        if degree.is_one() || self.is_zero() {
            return Ok(self.clone());
        }
        if self.sign()?.is_lt() {
            if !degree.bit(0) {
                return Err(Error::domain("The square root, or any even root, of a negative number is not real."));
            }
            return Ok(-&(-self).root(degree)?);
        }
        let Some(degree) = usize::try_from(degree).ok().filter(|&degree| degree <= DIRECT_EXPONENT) else {
            return self.ln()?.scaled(&RBig::from_parts(IBig::ONE, degree.clone())).exp();
        };
        // The root of 4 of degree 4 is the square root of its exact square root.
        for part in (2..=degree).filter(|part| degree % part == 0) {
            if let Some(root) = self.as_rational().and_then(|r| rational_root(r, part)) {
                return Self::rational(root).root(&(degree / part).into());
            }
        }
        match self.exact_square_root().filter(|_| degree == 2) {
            Some(root) => Ok(root),
            None => Self::inexact(Atom::Root(self.clone(), degree)),
        }
    }

    /// For a rational, or for a surd that denests like √(3 + 2√2) = 1 + √2.
    fn exact_square_root(&self) -> Option<Self> {
        let of_rational = |r: RBig| {
            let (numerator, denominator) = r.into_parts();
            let root = Self::sqrt_of_integer(numerator.unsigned_abs() * &denominator);
            root.scaled(&RBig::from_parts(IBig::ONE, denominator))
        };
        let surd = self.as_surd()?;
        let (a, b) = (surd.rational_part(), surd.root_coefficient());
        if b.is_zero() {
            return Some(of_rational(a));
        }
        let norm_root = rational_root(&(a.sqr() - b.sqr() * surd.radicand()), 2)?;
        let half = |r: RBig| of_rational(r / RBig::from(2));
        Some(&half(&a + &norm_root) + &half(a - norm_root).scaled(&(b.clone().abs() / b)))
    }
}

fn rational_root(r: &RBig, degree: usize) -> Option<RBig> {
    let exact = |n: &UBig| match degree {
        2 => Some(n.sqrt_rem()).filter(|(_, rest)| rest.is_zero()).map(|(root, _)| root),
        _ => Some(n.nth_root(degree)).filter(|root| root.pow(degree) == *n),
    };
    Some(RBig::from_parts(exact(r.numerator().as_ubig()?)?.into(), exact(r.denominator())?))
}
