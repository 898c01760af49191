//! A real number, kept as a rational combination of irrational atoms.
//!
//! Keeping the combination, rather than a tree of operations, makes two things exact that bounds
//! alone cannot decide: whether a number is rational or quadratic, and whether jξ + γ is an integer.

use std::ops::{Add, Neg, Sub};
use std::sync::Arc;

use dashu_base::{BitTest, SquareRootRem};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Surd;
use super::certify::KnownBounds;

/// A real number: rational, quadratic, or known to any precision through certified bounds.
///
/// `==` holds when the difference cancels exactly. That decides equality for sums of square roots,
/// and for logarithms of simple fractions. Other numbers can be equal without showing it, like sin 2 and 2·sin 1·cos 1.
///
/// ```
/// use detwalk::Real;
///
/// let silver: Real = "1/(1 + √2)".parse()?;
/// assert_eq!(silver, "[0; (2)]".parse()?);
/// assert_eq!(silver.to_string(), "sqrt(2)-1");
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Real {
    pub(super) constant: RBig,
    /// No coefficient is zero, and no atom is a rational multiple of another.
    pub(super) terms: Vec<Term>,
}

#[derive(Clone, Debug)]
pub(super) struct Term {
    pub atom: Arc<Atom>,
    pub coefficient: RBig,
    /// On the atom alone, and shared wherever the atom is.
    pub known: Arc<KnownBounds>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Atom {
    /// Of an integer that is not a square.
    Sqrt(UBig),
    Pi,
    Exp(Real),
    /// Of a positive number.
    Ln(Real),
    /// Of an angle of a few turns at most.
    Cos(Real),
    Arctan(Real),
    /// Of a positive number.
    Root(Real, usize),
    /// A negative exponent has a base that is not 0.
    Power(Real, isize),
    Product(Real, Real),
}

fn is_permutation(one: Vec<&Real>, mut other: Vec<&Real>) -> bool {
    one.len() == other.len()
        && one
            .into_iter()
            .all(|factor| other.iter().position(|own| *own == factor).map(|at| other.swap_remove(at)).is_some())
}

impl Atom {
    pub fn operands(&self) -> impl Iterator<Item = &Real> {
        let (first, second) = match self {
            Self::Sqrt(_) | Self::Pi => (None, None),
            Self::Exp(x) | Self::Ln(x) | Self::Cos(x) | Self::Arctan(x) => (Some(x), None),
            Self::Root(x, _) | Self::Power(x, _) => (Some(x), None),
            Self::Product(x, y) => (Some(x), Some(y)),
        };
        first.into_iter().chain(second)
    }

    /// The rational r with `self = r·other`, if the forms show one.
    fn ratio_to(&self, other: &Self) -> Option<RBig> {
        match (self, other) {
            _ if self == other => Some(RBig::ONE),
            (Self::Sqrt(d), Self::Sqrt(e)) => {
                let (root, rest) = (d * e).sqrt_rem();
                rest.is_zero().then(|| RBig::from_parts(root.into(), e.clone()))
            }
            (Self::Product(..), Self::Product(..)) => {
                is_permutation(self.factors(), other.factors()).then_some(RBig::ONE)
            }
            _ => None,
        }
    }

    /// Of a product, however it is bracketed.
    pub fn factors(&self) -> Vec<&Real> {
        self.operands().flat_map(Real::factors).collect()
    }
}

impl Real {
    pub(crate) fn integer(n: impl Into<IBig>) -> Self {
        Self::rational(n.into().into())
    }

    pub(crate) fn rational(constant: RBig) -> Self {
        Self { constant, terms: Vec::new() }
    }

    pub(super) fn atom(atom: Atom) -> Self {
        let term = Term { atom: Arc::new(atom), coefficient: RBig::ONE, known: Arc::default() };
        Self { constant: RBig::ZERO, terms: vec![term] }
    }

    /// √n, with the squares of small primes taken out.
    pub(super) fn sqrt_of_integer(mut n: UBig) -> Self {
        let mut outside = UBig::ONE;
        for factor in 2..1000u32 {
            let square = UBig::from(factor * factor);
            if square > n {
                break;
            }
            // Taking a remainder is far cheaper than finding that there is nothing to remove.
            if &n % (factor * factor) == 0
                && let Some(times) = n.remove(&square)
            {
                outside *= UBig::from(factor).pow(times);
            }
        }
        match n.sqrt_rem() {
            (root, rest) if rest.is_zero() => Self::integer(root * outside),
            _ => Self::atom(Atom::Sqrt(n)).scaled(&outside.into()),
        }
    }

    pub(crate) fn from_surd(surd: &Surd) -> Self {
        let root = Self::sqrt_of_integer(surd.radicand().clone());
        &root.scaled(&surd.root_coefficient()) + &Self::rational(surd.rational_part())
    }

    pub(crate) fn as_rational(&self) -> Option<&RBig> {
        self.terms.is_empty().then_some(&self.constant)
    }

    /// The numerator and the denominator in lowest terms, if this [is recognised](Self::is_rational) as a fraction.
    ///
    /// ```
    /// let half: detwalk::Real = "sqrt8/sqrt32".parse()?;
    /// assert_eq!(half.as_fraction(), Some((&1.into(), &2u8.into())));
    /// assert_eq!(half.multiple(6).as_integer(), Some(&3.into()));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn as_fraction(&self) -> Option<(&IBig, &UBig)> {
        self.as_rational().map(|fraction| (fraction.numerator(), fraction.denominator()))
    }

    /// The whole number that this is recognised as.
    pub fn as_integer(&self) -> Option<&IBig> {
        self.as_rational().filter(|r| r.is_int()).map(RBig::numerator)
    }

    /// The number itself, unless it is a product.
    pub(super) fn factors(&self) -> Vec<&Self> {
        match self.as_monomial() {
            Some((coefficient, product @ Atom::Product(..))) if coefficient.is_one() => product.factors(),
            _ => vec![self],
        }
    }

    /// The number as `coefficient·atom`, if it is that simple.
    pub(super) fn as_monomial(&self) -> Option<(&RBig, &Atom)> {
        match &self.terms[..] {
            [term] if self.constant.is_zero() => Some((&term.coefficient, &term.atom)),
            _ => None,
        }
    }

    pub(crate) fn as_surd(&self) -> Option<Surd> {
        match &self.terms[..] {
            [] => Some(Surd::rational(&self.constant)),
            [Term { atom, coefficient, .. }] => match &**atom {
                Atom::Sqrt(d) => Some(Surd::new(&self.constant, coefficient, d)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The number written over the same root as the quadratic irrational `other`, if it is in that field.
    pub(crate) fn as_surd_beside(&self, other: &Self) -> Option<Surd> {
        let (constant, slope) = self.as_affine_in(other)?;
        Some(&Surd::rational(&constant) + &(&Surd::rational(&slope) * &other.as_surd()?))
    }

    /// The rationals r and s with `self = r + s·other`, for an irrational `other`.
    pub(crate) fn as_affine_in(&self, other: &Self) -> Option<(RBig, RBig)> {
        let theirs = other.terms.first()?;
        let shared = self.terms.iter().find_map(|mine| Some(mine.atom.ratio_to(&theirs.atom)? * &mine.coefficient));
        let slope = shared.unwrap_or_default() / &theirs.coefficient;
        let rest = self - &other.scaled(&slope);
        rest.terms.is_empty().then_some((rest.constant, slope))
    }

    /// Whether this is recognised as (a + b√d)/c and irrational. A number in disguise, like ∛(2√2), is not.
    ///
    /// ```
    /// let [root, half] = ["sqrt8", "sqrt8/sqrt32"].map(|text| text.parse::<detwalk::Real>());
    /// assert!(root?.is_quadratic() && half?.is_rational());
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn is_quadratic(&self) -> bool {
        self.terms.len() == 1 && self.is_sum_of_square_roots()
    }

    /// Whether this is recognised as a fraction. One in disguise, like sin² 1 + cos² 1, is not.
    pub fn is_rational(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether this is recognised as 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.constant.is_zero()
    }

    pub(super) fn is_sum_of_square_roots(&self) -> bool {
        self.terms.iter().all(|term| matches!(*term.atom, Atom::Sqrt(_)))
    }

    pub(crate) fn scaled(&self, factor: &RBig) -> Self {
        if factor.is_zero() {
            return Self::default();
        }
        let scale = |term: &Term| Term {
            atom: term.atom.clone(),
            known: term.known.clone(),
            coefficient: &term.coefficient * factor,
        };
        Self { constant: &self.constant * factor, terms: self.terms.iter().map(scale).collect() }
    }

    /// This number times a whole one.
    #[must_use]
    pub fn multiple(&self, factor: impl Into<IBig>) -> Self {
        self.scaled(&factor.into().into())
    }

    /// Half of this number.
    #[must_use]
    pub fn halved(&self) -> Self {
        self.scaled(&RBig::from_parts(IBig::ONE, UBig::from(2u8)))
    }

    /// Bits in all the integers that the number is written with.
    pub(crate) fn size(&self) -> usize {
        let bits = |r: &RBig| r.numerator().bit_len() + r.denominator().bit_len();
        let term_bits = |term: &Term| match &*term.atom {
            Atom::Sqrt(d) => bits(&term.coefficient) + d.bit_len(),
            atom => bits(&term.coefficient) + atom.operands().map(Self::size).sum::<usize>(),
        };
        bits(&self.constant) + self.terms.iter().map(term_bits).sum::<usize>()
    }

    /// Bits in the longest of the denominators that the number is written with.
    pub(crate) fn longest_denominator(&self) -> usize {
        let of_term = |term: &Term| {
            let own = term.coefficient.denominator().bit_len();
            term.atom.operands().map(Self::longest_denominator).fold(own, usize::max)
        };
        self.terms.iter().map(of_term).fold(self.constant.denominator().bit_len(), usize::max)
    }

    pub(super) fn atom_count(&self) -> usize {
        self.terms.iter().map(|term| 1 + term.atom.operands().map(Self::atom_count).sum::<usize>()).sum()
    }

    fn add_term(&mut self, new: &Term) {
        let alike = self.terms.iter().enumerate().find_map(|(at, old)| Some((at, new.atom.ratio_to(&old.atom)?)));
        let Some((at, ratio)) = alike else {
            return self.terms.push(new.clone());
        };
        self.terms[at].coefficient += ratio * &new.coefficient;
        if self.terms[at].coefficient.is_zero() {
            self.terms.remove(at);
        }
    }
}

impl PartialEq for Real {
    fn eq(&self, other: &Self) -> bool {
        self.constant == other.constant && self.terms.len() == other.terms.len() && (self - other).is_zero()
    }
}

impl Eq for Real {}

impl From<i64> for Real {
    fn from(n: i64) -> Self {
        Self::integer(n)
    }
}

impl Add for &Real {
    type Output = Real;
    fn add(self, other: Self) -> Real {
        let mut sum = Real { constant: &self.constant + &other.constant, terms: self.terms.clone() };
        other.terms.iter().for_each(|term| sum.add_term(term));
        sum
    }
}

impl Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        self.scaled(&RBig::NEG_ONE)
    }
}

impl Sub for &Real {
    type Output = Real;
    fn sub(self, other: Self) -> Real {
        self.add(&other.neg())
    }
}
