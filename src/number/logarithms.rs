//! Logarithms of fractions, written in those of primes so that they are exact relative to each other.
//!
//! The logarithms of different primes are independent over the rationals. So ln 4 − 2·ln 2 cancels, and so does
//! log₁₀ 2 + log₁₀ 5 − 1, once each numerator is reduced by its denominator.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::calculator::Calculator;
use super::real::{Atom, Real};
use crate::Result;
use crate::limits::{FACTORED_BITS, LARGEST_TRIAL_FACTOR, MOST_FACTORS};

/// Factors with their exponents, the least first. Only the last may be composite, and it is then no power.
fn factors(mut n: UBig) -> Vec<(UBig, usize)> {
    let mut found = Vec::new();
    for factor in 2..LARGEST_TRIAL_FACTOR {
        if &n % factor == 0 {
            let factor = UBig::from(factor);
            found.push((factor.clone(), n.remove(&factor).expect("the factor is above 1")));
        }
    }
    if !n.is_one() {
        let degrees =
            if n.bit_len() <= FACTORED_BITS { n.bit_len() / LARGEST_TRIAL_FACTOR.ilog2() as usize } else { 1 };
        let mut roots = (2..=degrees).rev().map(|degree| (n.nth_root(degree), degree));
        found.push(roots.find(|(root, degree)| root.pow(*degree) == n).unwrap_or((n.clone(), 1)));
    }
    found
}

impl Real {
    /// The whole numbers whose logarithms this is a combination of, with their coefficients.
    fn as_logarithms(&self) -> Option<Vec<(&IBig, &RBig)>> {
        let logarithms = self.terms.iter().map(|term| match &*term.atom {
            Atom::Ln(x) => Some((x.as_integer()?, &term.coefficient)),
            _ => None,
        });
        logarithms.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty() && self.constant.is_zero())
    }

    /// The fraction of which this is the logarithm, as factors with their exponents.
    pub(super) fn as_logarithm_of_powers(&self) -> Option<Vec<(&IBig, &IBig)>> {
        let logarithms = self.as_logarithms()?.into_iter();
        logarithms.map(|(base, exponent)| exponent.is_int().then(|| (base, exponent.numerator()))).collect()
    }
}

impl Calculator {
    /// Of a positive fraction. One with many factors stays one logarithm, since each costs a series.
    pub(super) fn ln_of_fraction(&mut self, x: &RBig) -> Result<Real> {
        let above = factors(x.numerator().unsigned_abs()).into_iter().map(|(base, times)| (base, IBig::from(times)));
        let below = factors(x.denominator().clone()).into_iter().map(|(base, times)| (base, -IBig::from(times)));
        let mut powers: Vec<(UBig, IBig)> = above.chain(below).collect();
        if powers.len() > MOST_FACTORS {
            return self.inexact(Atom::Ln(Real::rational(x.clone())));
        }
        powers.sort();
        powers.into_iter().try_fold(Real::default(), |sum, (base, exponent)| {
            Ok(&sum + &self.inexact(Atom::Ln(Real::integer(base)))?.multiple(exponent))
        })
    }

    /// `top`·`inverse`, if `top` is a combination of logarithms and `inverse` is one over such a combination.
    pub(super) fn ratio_of_logarithms(&mut self, top: &Real, inverse: &Real) -> Result<Option<Real>> {
        let Some((factor, Atom::Power(bottom, -1))) = inverse.as_monomial() else { return Ok(None) };
        let (Some(above), Some(below)) = (top.as_logarithms(), bottom.as_logarithms()) else { return Ok(None) };
        // A multiple of the denominator takes its largest factor out of the numerator.
        let (largest, weight) = below.into_iter().max().expect("there is a logarithm");
        let whole = above.iter().find(|(base, _)| *base == largest).map_or(RBig::ZERO, |(_, own)| *own / weight);
        let unit_inverse = inverse.scaled(&(RBig::ONE / factor));
        let mut ratio = Real::rational(whole.clone());
        for term in (top - &bottom.scaled(&whole)).terms {
            let coefficient = term.coefficient.clone();
            let logarithm = Real { constant: RBig::ZERO, terms: vec![term] }.scaled(&(RBig::ONE / &coefficient));
            ratio = &ratio + &self.inexact(Atom::Product(logarithm, unit_inverse.clone()))?.scaled(&coefficient);
        }
        Ok(Some(ratio.scaled(factor)))
    }
}
