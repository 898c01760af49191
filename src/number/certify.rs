//! Certified bounds on a [`Real`], and the decisions that follow from them: its sign and its floor.

use std::cmp::Ordering;
use std::sync::{Mutex, MutexGuard, PoisonError};

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Surd;
use super::calculator::{Calculator, affordable_bits, check_precision};
use super::enclosure::Enclosure;
use super::real::{Atom, Real, Term};
use crate::{Error, Reason, Result, limits};

/// The extra bits to try, in turn, before giving up on a decision about these numbers.
pub(crate) fn guard_ladder(numbers: &[&Real]) -> [usize; 3] {
    // Long numbers can come closer to a tie. Only square roots are cheap enough to follow them all the way.
    let size = |x: &&Real| if x.is_sum_of_square_roots() { x.size() } else { x.size().min(limits::GUARD_BITS / 2) };
    let size: usize = numbers.iter().map(size).sum();
    let most = (limits::GUARD_BITS + 2 * size).min(affordable_bits(numbers));
    [64, 1024, most].map(|bits| bits.min(most).max(64))
}

/// The refusal at the top of the [`guard_ladder`].
pub(crate) fn uncertain(what: &str) -> Error {
    Error::new(
        Reason::PrecisionLimit,
        format!(
            "Cannot certify {what} within the limit of 2,400 extra digits, or fewer for a long formula. If a number here is \
         a fraction in disguise, type it as a fraction."
        ),
    )
}

impl Real {
    /// Bounds that are at most two units apart, in units of 2^−bits.
    pub(crate) fn bounds(&self, bits: usize) -> Result<Enclosure> {
        check_precision(self, bits)?;
        Calculator::unmetered().bounds(self, bits)
    }

    /// This number in units of 2^−`bits`, rounded down by at most two of them.
    ///
    /// ```
    /// let units = "pi".parse::<detwalk::Real>()?.to_fixed_point(10)?;
    /// assert!((3215.into()..=3216.into()).contains(&units));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the formula is too delicate for so many digits to be found within the limits.
    pub fn to_fixed_point(&self, bits: usize) -> Result<IBig> {
        Ok(self.bounds(bits)?.low)
    }

    /// How this number compares with 0.
    ///
    /// # Errors
    /// If it is 0 in disguise, or too close to 0 to tell.
    pub fn sign(&self) -> Result<Ordering> {
        Calculator::unmetered().sign(self)
    }

    /// The greatest integer that is not above this number.
    ///
    /// ```
    /// assert_eq!("-pi".parse::<detwalk::Real>()?.floor()?, (-4).into());
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is an integer in disguise, or too close to one to tell.
    pub fn floor(&self) -> Result<IBig> {
        Calculator::unmetered().floor(self)
    }

    /// This number less its floor.
    ///
    /// # Errors
    /// As for [`floor`](Self::floor).
    pub fn fract(&self) -> Result<Self> {
        Ok(self - &Self::integer(self.floor()?))
    }

    /// The nearest `f64`, or its neighbour. A number past the range of `f64` is infinite.
    ///
    /// ```
    /// // The discrepancy of [0, 1/3), ready to plot.
    /// use detwalk::{Discrepancy, Real, index};
    ///
    /// let mut third = Discrepancy::new(&"sqrt2".parse()?, &Real::fraction(1, 3)?)?;
    /// let points = (0..100).map(|n| third.at(&index(n)?)?.to_f64()).collect::<Result<Vec<f64>, _>>()?;
    /// assert!((points[3] - 0.0).abs() < 1e-12 && (points[5] - 1.0 / 3.0).abs() < 1e-12);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the formula is too delicate for its digits to be found within the limits.
    pub fn to_f64(&self) -> Result<f64> {
        const USUAL_BITS: usize = 96;
        /// The least `f64` is 2^−1074.
        const MOST_BITS: usize = 1_074 + 64;
        let mut bits = USUAL_BITS;
        let mut low = self.bounds(USUAL_BITS)?.low;
        if low.bit_len() < 64 && !self.is_zero() {
            bits = MOST_BITS;
            low = self.bounds(MOST_BITS)?.low;
        }
        Ok(RBig::from_parts(low, UBig::ONE << bits).to_f64().value())
    }
}

/// The finest bounds that have been found on one atom, with their precision. A nested formula asks for the same
/// ones at every level.
#[derive(Debug, Default)]
pub(super) struct KnownBounds(Mutex<Option<(usize, Enclosure)>>);

impl KnownBounds {
    fn lock(&self) -> MutexGuard<'_, Option<(usize, Enclosure)>> {
        // The value is replaced whole, so it is sound even after a panic.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn at(&self, bits: usize) -> Option<Enclosure> {
        let (known_bits, bounds) = self.lock().clone()?;
        Some(bounds.shifted_down(known_bits.checked_sub(bits)?))
    }
}

impl Calculator {
    pub fn bounds(&mut self, x: &Real, bits: usize) -> Result<Enclosure> {
        const FIRST_GUARD: usize = 32;
        let most = if x.is_sum_of_square_roots() { 2 * limits::NUMBER_BITS } else { 3 * limits::INEXACT_BITS };
        let mut guard = FIRST_GUARD;
        while guard <= most {
            let needed = match self.enclose(x, bits + guard)? {
                Some(found) if found.width().bit_len() <= guard => return Ok(found.shifted_down(guard)),
                Some(found) => found.width().bit_len() + FIRST_GUARD,
                None => 2 * guard,
            };
            guard = needed.max(guard + guard / 2);
        }
        Err(uncertain("the digits of this number"))
    }

    pub fn sign(&mut self, x: &Real) -> Result<Ordering> {
        if let Some(surd) = x.as_surd() {
            return Ok(surd.cmp(&Surd::integer(0)));
        }
        for bits in guard_ladder(&[x]) {
            if let Some(found) = self.enclose(x, bits)?.filter(|found| !found.holds_zero()) {
                return Ok(found.low.cmp(&IBig::ZERO));
            }
        }
        Err(uncertain("the sign of this number"))
    }

    pub fn floor(&mut self, x: &Real) -> Result<IBig> {
        if let Some(surd) = x.as_surd() {
            return Ok(surd.floor());
        }
        for bits in guard_ladder(&[x]) {
            let Enclosure { low, high } = self.bounds(x, bits)?;
            if &low >> bits == high >> bits {
                return Ok(low >> bits);
            }
        }
        Err(uncertain("the whole part of this number"))
    }

    /// An integer that is not below the absolute value, and close to it.
    pub fn magnitude(&mut self, x: &Real) -> Result<UBig> {
        // A few leading bits are enough, where all the digits of a huge number would be slow.
        const BITS: usize = 64;
        const LEADING_BITS: usize = 16;
        let Enclosure { low, high } = match self.enclose(x, BITS)? {
            Some(rough) if rough.width().bit_len() + LEADING_BITS < rough.high.bit_len() => rough.shifted_down(BITS),
            _ => self.bounds(x, 0)?,
        };
        Ok(low.unsigned_abs().max(high.unsigned_abs()))
    }

    /// Bounds of any width. `None` when `bits` is too coarse to keep a divisor or a logarithm's argument away from 0.
    fn enclose(&mut self, x: &Real, bits: usize) -> Result<Option<Enclosure>> {
        let mut sum = Enclosure::exactly(IBig::ONE << bits).scaled(&x.constant);
        for term in &x.terms {
            let Some(atom) = self.enclose_atom(term, bits)? else { return Ok(None) };
            sum = sum.plus(atom.scaled(&term.coefficient));
        }
        Ok(Some(sum))
    }

    fn enclose_atom(&mut self, Term { atom, known, .. }: &Term, bits: usize) -> Result<Option<Enclosure>> {
        if let Some(bounds) = known.at(bits) {
            return Ok(Some(bounds));
        }
        let operands: Option<Vec<Enclosure>> = atom.operands().map(|x| self.enclose(x, bits)).collect::<Result<_>>()?;
        let Some(operands) = operands else { return Ok(None) };
        self.charge_bounds(atom, bits)?;
        let found = atom.enclose(&operands, bits);
        if let Some(bounds) = &found {
            *known.lock() = Some((bits, bounds.clone()));
        }
        Ok(found)
    }
}

impl Atom {
    /// An integer root needs `degree` times the bits, so a higher root goes through exp and ln.
    pub const DIRECT_DEGREE: usize = 6;

    /// From bounds on its [operands](Self::operands).
    fn enclose(&self, operands: &[Enclosure], bits: usize) -> Option<Enclosure> {
        match *self {
            Self::Sqrt(ref n) => Some(Enclosure::sqrt_of_integer(n, bits)),
            Self::Pi => Some(Enclosure::pi(bits)),
            Self::Exp(_) => operands[0].exp(bits),
            Self::Ln(_) => operands[0].ln(bits),
            Self::Cos(_) => operands[0].cos(bits),
            Self::Arctan(_) => operands[0].arctan(bits),
            Self::Root(_, degree) if degree <= Self::DIRECT_DEGREE => Some(operands[0].clone().root(degree, bits)),
            Self::Root(_, degree) => {
                operands[0].ln(bits)?.scaled(&RBig::from_parts(IBig::ONE, degree.into())).exp(bits)
            }
            Self::Power(_, exponent) => operands[0].power(exponent, bits),
            Self::Product(..) => Some(operands[0].times(&operands[1], bits)),
        }
    }
}

#[test]
fn bounds_hold_their_number_at_every_precision() {
    // floor(2^160 * x) in PARI/GP.
    for (x, floor) in [
        ("ln(2)", "1013035739299659071135698605846798551586536899366"),
        ("ln(1/3)", "-1605623658680292875964422218442907053547872076506"),
        ("ln(1+10^-30)", "1461501637330902918"),
        ("ln(1-10^-9)", "-1461501638061653737356303504627135151707"),
        ("ln(7/10^3000)", "-10092851699644638213641492020273444877865761861693816"),
        ("ln(3^80000)", "128449892694423430077153777475432564283829766120457461"),
        ("ln(pi)", "1673024602470515949761241688271402564211144776691"),
        ("sin(1)", "1229811222063188079455875033478504257159032017171"),
        ("cos(pi/7)", "1316767475623555536853753909731447723876240567313"),
        ("cos(10^100)", "-1356393223843792402393264378246740395263022277636"),
        ("sin(-10^-20)", "-14615016373309029182036848328"),
        ("tan(355/226)", "-10957255113345859555547565642943958262249422005352243282"),
        ("tan(sqrt(2))", "9257325533681217920945790424001241113728568800657"),
        ("atan(1/3)", "470238962062818310342925781031633740273632691012"),
        ("atan(-10^30)", "-2295721403524109460692402599870194062589746609291"),
        ("atan(10^-20)", "14615016373309029182036848327"),
        ("atan(pi)", "1845331801513354015239964492016976095146248874620"),
        ("tanh(3/2)", "1322875654729179714675541665784054831323991719585"),
        ("tanh(-40)", "-1461501637330902918203684832716282966900067373476"),
    ] {
        let number: Real = x.parse().unwrap();
        let floor: IBig = floor.parse().unwrap();
        for bits in 0..=160 {
            let found = number.bounds(bits).unwrap();
            let floor = &floor >> (160 - bits);
            assert!(found.low <= floor && floor < found.high && found.width() <= 2.into(), "{x} to {bits} bits");
        }
    }
}
