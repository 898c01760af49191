//! Products, powers, roots, `exp` and `ln`: exact where the result is a sum of square roots, and a
//! new atom otherwise.

use dashu_base::{Abs, BitTest, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::calculator::Calculator;
use super::real::{Atom, Real, Term};
use crate::{Error, Reason, Result, limits};

/// Larger inexact powers and roots go through `exp` and `ln`.
const DIRECT_EXPONENT: usize = 64;
/// Products of longer sums of square roots are not multiplied out.
const EXPANDED_TERMS: usize = 64;
/// Nor are powers of a sum with more square roots than this.
const EXPANDED_ROOTS: usize = 3;

pub(super) fn too_large() -> Error {
    Error::new(
        Reason::NumberLimit,
        "This number is too large: the limit is about 78,000 digits, or 2,400 with π, e, ln or a higher root.",
    )
}

impl Real {
    /// The fraction `top`/`bottom`.
    ///
    /// ```
    /// use detwalk::Real;
    ///
    /// let half_root = Real::fraction(1, 2)?.times(&"sqrt2".parse()?)?;
    /// assert_eq!(half_root.times(&half_root)?, Real::fraction(-3, -6)?);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `bottom` is 0, or the fraction is past the limit on exact numbers.
    pub fn fraction(top: impl Into<IBig>, bottom: impl Into<IBig>) -> Result<Self> {
        Calculator::new().quotient(&Self::integer(top), &Self::integer(bottom))
    }

    /// The product, which is exact for sums of square roots. See [`fraction`](Self::fraction) for an example.
    ///
    /// # Errors
    /// If it is past the [limits](crate::limits) on numbers, which is why this is a method and not `*`.
    pub fn times(&self, other: &Self) -> Result<Self> {
        Calculator::new().product(self, other)
    }

    pub(crate) fn ln(&self) -> Result<Self> {
        Calculator::new().ln(self)
    }

    pub(crate) fn recip(&self) -> Result<Self> {
        Calculator::new().recip(self)
    }

    pub(super) fn pi() -> Self {
        Self::atom(Atom::Pi)
    }

    pub(super) fn golden_ratio() -> Self {
        (&Self::sqrt_of_integer(5u8.into()) + &Self::from(1)).halved()
    }

    pub(super) fn within_limits(self) -> Result<Self> {
        if self.atom_count() > limits::IRRATIONAL_PARTS {
            let limit = limits::IRRATIONAL_PARTS;
            return Err(Error::new(
                Reason::NumberLimit,
                format!("This number is past the limit of {limit} irrational parts."),
            ));
        }
        let is_huge = |term: &Term| {
            let whole_bits =
                term.coefficient.numerator().bit_len().saturating_sub(term.coefficient.denominator().bit_len());
            whole_bits > limits::INEXACT_BITS && !matches!(*term.atom, Atom::Sqrt(_))
        };
        if self.size() > limits::NUMBER_BITS || self.terms.iter().any(is_huge) { Err(too_large()) } else { Ok(self) }
    }

    fn is_expandable_with(&self, other: &Self) -> bool {
        self.is_sum_of_square_roots()
            && other.is_sum_of_square_roots()
            && self.terms.len() * other.terms.len() <= EXPANDED_TERMS
    }

    fn is_reciprocal_of(&self, other: &Self) -> bool {
        let inverts =
            |one: &Self, other: &Self| matches!(one.as_monomial(), Some((_, Atom::Power(base, -1))) if base == other);
        inverts(self, other) || inverts(other, self)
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

    /// For a rational, or for a surd that denests like √(3 + 2√2) = 1 + √2.
    fn exact_square_root(&self) -> Option<Self> {
        let of_rational = |r: RBig| {
            let (numerator, denominator) = r.into_parts();
            let root = Self::sqrt_of_integer(numerator.unsigned_abs() * &denominator);
            root.scaled(&RBig::from_parts(IBig::ONE, denominator))
        };
        let surd = self.as_surd()?;
        let a = surd.rational_part();
        let b = surd.root_coefficient();
        if b.is_zero() {
            return Some(of_rational(a));
        }
        let norm_root = rational_root(&(a.sqr() - b.sqr() * surd.radicand()), 2)?;
        let half = |r: RBig| of_rational(r / RBig::from(2));
        Some(&half(&a + &norm_root) + &half(a - norm_root).scaled(&(b.clone().abs() / b)))
    }
}

impl Calculator {
    /// `value`, if it is within the limits and the budget pays for the operation that gave it.
    pub fn checked(&mut self, value: Real) -> Result<Real> {
        let value = value.within_limits()?;
        self.charge_exact(&value)?;
        Ok(value)
    }

    pub fn inexact(&mut self, atom: Atom) -> Result<Real> {
        let value = Real::atom(atom).within_limits()?;
        if self.magnitude(&value)?.bit_len() > limits::INEXACT_BITS { Err(too_large()) } else { Ok(value) }
    }

    pub fn product(&mut self, x: &Real, y: &Real) -> Result<Real> {
        let product = match (x.as_rational(), y.as_rational()) {
            (_, Some(factor)) => x.scaled(factor),
            (Some(factor), _) => y.scaled(factor),
            _ if x.is_expandable_with(y) => x.expanded_product(y),
            _ => match (self.ratio_of_logarithms(x, y)?, self.ratio_of_logarithms(y, x)?) {
                (Some(ratio), _) | (_, Some(ratio)) => ratio,
                _ => {
                    let (a, x) = x.split_coefficient();
                    let (b, y) = y.split_coefficient();
                    self.product_of_factors(x, y)?.scaled(&(a * b))
                }
            },
        };
        product.within_limits()
    }

    /// Square roots among the factors are multiplied out, and a factor cancels its reciprocal, wherever they stand.
    fn product_of_factors(&mut self, x: Real, y: Real) -> Result<Real> {
        let mut own = x.factors();
        let mut others = y.factors();
        let meets = |one: &Real, other: &Real| one.is_expandable_with(other) || one.is_reciprocal_of(other);
        let mut pairs = own.iter().enumerate();
        let found = pairs.find_map(|(at, one)| Some((at, others.iter().position(|other| meets(one, other))?)));
        let Some((at, other_at)) = found else { return self.inexact(Atom::Product(x, y)) };
        let one = own.remove(at);
        let other = others.remove(other_at);
        let merged = if one.is_expandable_with(other) { one.expanded_product(other) } else { Real::from(1) };
        own.into_iter().chain(others).try_fold(merged, |product, factor| self.product(&product, factor))
    }

    /// The product of all the other conjugates, divided by the norm.
    fn recip_of_roots(&mut self, x: &Real) -> Result<Option<Real>> {
        let mut others = Real::from(1);
        for flipped in 1..1u32 << x.terms.len() {
            let mut conjugate = x.clone();
            for (_, term) in conjugate.terms.iter_mut().enumerate().filter(|(at, _)| flipped >> at & 1 == 1) {
                term.coefficient = -&term.coefficient;
            }
            others = self.checked(others.expanded_product(&conjugate).within_limits()?)?;
        }
        Ok(others.expanded_product(x).as_rational().map(|norm| others.scaled(&(RBig::ONE / norm))))
    }

    pub fn quotient(&mut self, x: &Real, y: &Real) -> Result<Real> {
        let inverse = self.recip(y)?;
        self.product(x, &inverse)
    }

    pub fn recip(&mut self, x: &Real) -> Result<Real> {
        if self.sign(x)?.is_eq() {
            return Err(Error::new(Reason::Undefined, "This divides by zero."));
        }
        if let Some(surd) = x.as_surd() {
            return Real::from_surd(&surd.recip()).within_limits();
        }
        // The conjugates of long numbers would pass the limits, where bounds on the reciprocal do not.
        const LONGEST_BITS: usize = 2_000;
        let is_short_sum =
            x.is_sum_of_square_roots() && x.terms.len() <= limits::INVERTED_ROOTS && x.size() <= LONGEST_BITS;
        if is_short_sum && let Some(exact) = self.recip_of_roots(x)? {
            return Ok(exact);
        }
        let (factor, rest) = x.split_coefficient();
        // Factor by factor, so that 1/(a·b) and 1/a/b have one form.
        let mut inverse = Real::rational(RBig::ONE / factor);
        match (rest.as_monomial(), &rest.factors()[..]) {
            (Some((_, Atom::Power(base, -1))), _) => self.product(&inverse, base),
            (_, [_]) => self.inexact(Atom::Power(rest.clone(), -1)).and_then(|whole| self.product(&inverse, &whole)),
            (_, factors) => {
                for factor in factors {
                    inverse = self.quotient(&inverse, factor)?;
                }
                Ok(inverse)
            }
        }
    }

    pub fn exp(&mut self, x: &Real) -> Result<Real> {
        if let Some(powers) = x.as_logarithm_of_powers() {
            return powers.into_iter().try_fold(Real::from(1), |product, (base, exponent)| {
                let power = self.integer_power(&Real::integer(base.clone()), exponent)?;
                self.product(&product, &power)
            });
        }
        match x.as_monomial() {
            _ if x.is_zero() => Ok(Real::from(1)),
            Some((factor, Atom::Ln(inner))) if factor.is_one() => Ok(inner.clone()),
            _ if self.magnitude(x)? > UBig::from(limits::EXP_ARGUMENT) => Err(too_large()),
            _ => self.inexact(Atom::Exp(x.clone())),
        }
    }

    pub fn ln(&mut self, x: &Real) -> Result<Real> {
        match x.as_monomial() {
            Some((factor, Atom::Exp(inner))) if factor.is_one() => Ok(inner.clone()),
            _ if self.sign(x)?.is_le() => Err(Error::new(Reason::Undefined, "The logarithm needs a positive number.")),
            _ => match x.as_rational() {
                Some(fraction) => self.ln_of_fraction(fraction),
                None => self.inexact(Atom::Ln(x.clone())),
            },
        }
    }

    pub fn logarithm(&mut self, x: &Real, base: &Real) -> Result<Real> {
        if self.sign(base)?.is_le() || *base == Real::from(1) {
            return Err(Error::new(Reason::Undefined, "The base of a logarithm must be positive, and not 1."));
        }
        if let Some(exact) = x.as_rational().zip(base.as_rational()).and_then(|(x, base)| whole_logarithm(x, base)) {
            return Ok(Real::integer(exact));
        }
        let top = self.ln(x)?;
        let bottom = self.ln(base)?;
        self.quotient(&top, &bottom)
    }

    pub fn power(&mut self, base: &Real, exponent: &Real) -> Result<Real> {
        let is_exp = matches!(base.as_monomial(), Some((factor, Atom::Exp(_))) if factor.is_one());
        match exponent.as_rational() {
            Some(fraction) if !is_exp => {
                let root = self.root(base, fraction.denominator())?;
                self.integer_power(&root, fraction.numerator())
            }
            _ if !is_exp && self.sign(base)?.is_le() => {
                Err(Error::new(Reason::Undefined, "An irrational power needs a positive base."))
            }
            _ => self.power_through_ln(base, exponent),
        }
    }

    fn power_through_ln(&mut self, base: &Real, exponent: &Real) -> Result<Real> {
        let logarithm = self.ln(base)?;
        let product = self.product(&logarithm, exponent)?;
        self.exp(&product)
    }

    fn integer_power(&mut self, base: &Real, exponent: &IBig) -> Result<Real> {
        if *exponent < IBig::ZERO {
            let power = self.integer_power(base, &-exponent)?;
            return self.recip(&power);
        }
        let exponent = exponent.unsigned_abs();
        if exponent.is_zero() {
            return Ok(Real::from(1));
        }
        if exponent.is_one() || base.is_zero() {
            return Ok(base.clone());
        }
        if let Some((factor, Atom::Root(radicand, degree))) = base.as_monomial()
            && &exponent % *degree == 0
        {
            let outside = self.exact_power(&Real::rational(factor.clone()), &exponent)?;
            let inside = self.integer_power(radicand, &(exponent / *degree).into())?;
            return self.product(&inside, &outside);
        }
        if base.is_sum_of_square_roots() && base.terms.len() <= EXPANDED_ROOTS {
            return self.exact_power(base, &exponent);
        }
        match isize::try_from(&exponent) {
            Ok(small) if small.unsigned_abs() <= DIRECT_EXPONENT => self.inexact(Atom::Power(base.clone(), small)),
            _ if self.sign(base)?.is_gt() => self.power_through_ln(base, &Real::integer(exponent)),
            _ => {
                let power = self.integer_power(&-base, exponent.as_ibig())?;
                Ok(if exponent.bit(0) { -&power } else { power })
            }
        }
    }

    /// Square and multiply. The size check in each product ends a power that grows too large.
    fn exact_power(&mut self, base: &Real, exponent: &UBig) -> Result<Real> {
        (0..exponent.bit_len()).rev().try_fold(Real::from(1), |power, bit| {
            let squared = self.product(&power, &power)?;
            if exponent.bit(bit) { self.product(&squared, base) } else { Ok(squared) }
        })
    }

    pub fn root(&mut self, x: &Real, degree: &UBig) -> Result<Real> {
        if degree.is_one() || x.is_zero() {
            return Ok(x.clone());
        }
        if self.sign(x)?.is_lt() {
            if !degree.bit(0) {
                return Err(Error::new(
                    Reason::Undefined,
                    "The square root, or any even root, of a negative number is not real.",
                ));
            }
            return Ok(-&self.root(&-x, degree)?);
        }
        let Some(degree) = usize::try_from(degree).ok().filter(|&degree| degree <= DIRECT_EXPONENT) else {
            return self.power_through_ln(x, &Real::rational(RBig::from_parts(IBig::ONE, degree.clone())));
        };
        // The root of 4 of degree 4 is the square root of its exact square root.
        for part in (2..=degree).filter(|part| degree % part == 0) {
            self.charge_exact(x)?;
            if let Some(root) = x.as_rational().and_then(|r| rational_root(r, part)) {
                return self.root(&Real::rational(root), &(degree / part).into());
            }
        }
        match (degree == 2).then(|| x.exact_square_root()).flatten() {
            Some(root) => Ok(root),
            None => self.inexact(Atom::Root(x.clone(), degree)),
        }
    }
}

/// The integer k with `x` = `base`^k, for a whole `base` above 1.
fn whole_logarithm(x: &RBig, base: &RBig) -> Option<IBig> {
    let base = base.numerator().as_ubig().filter(|_| base.is_int())?;
    let exponent = |n: &UBig| {
        let mut rest = n.clone();
        rest.remove(base).filter(|_| rest.is_one())
    };
    Some(IBig::from(exponent(x.numerator().as_ubig()?)?) - exponent(x.denominator())?)
}

fn rational_root(r: &RBig, degree: usize) -> Option<RBig> {
    let exact = |n: &UBig| match degree {
        2 => Some(n.sqrt_rem()).filter(|(_, rest)| rest.is_zero()).map(|(root, _)| root),
        _ => Some(n.nth_root(degree)).filter(|root| root.pow(degree) == *n),
    };
    Some(RBig::from_parts(exact(r.numerator().as_ubig()?)?.into(), exact(r.denominator())?))
}
