//! Certified bounds on a [`Real`], by interval arithmetic in binary fixed point.

use std::cmp::Ordering;

use dashu_base::{BitTest, DivEuclid, SquareRoot, UnsignedAbs};
use dashu_float::round::mode::Down;
use dashu_float::{Context, FBig, Repr};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::real::{Atom, Real};
use super::scale;
use crate::{Error, Result, limits};

/// A number lies in `low/2^bits ..= high/2^bits`, for the `bits` that were asked for.
#[derive(Clone, Debug)]
pub(crate) struct Enclosure {
    pub low: IBig,
    pub high: IBig,
}

/// The extra bits to try, in turn, before giving up on a decision about these numbers.
pub(crate) fn guard_ladder(numbers: &[&Real]) -> [usize; 3] {
    // Long numbers can come closer to a tie. Only square roots are cheap enough to follow them all the way.
    let size = |x: &&Real| if x.is_sum_of_square_roots() { x.size() } else { x.size().min(limits::GUARD_BITS / 2) };
    let size: usize = numbers.iter().map(size).sum();
    [64, 1024, limits::GUARD_BITS + 2 * size]
}

fn uncertain(what: &str) -> Error {
    Error::limit(format!(
        "Cannot certify {what} within the limit of 2,400 extra digits. The number may be rational in disguise; if so, type it as a fraction."
    ))
}

impl Real {
    /// Bounds that are at most two units apart, in units of 2^−bits.
    pub(crate) fn bounds(&self, bits: usize) -> Result<Enclosure> {
        let mut guard = 32;
        let most = if self.is_sum_of_square_roots() { 2 * limits::NUMBER_BITS } else { 3 * limits::INEXACT_BITS };
        while guard <= most {
            let needed = match self.enclose(bits + guard) {
                Some(found) if found.width().bit_len() <= guard => return Ok(found.shifted_down(guard)),
                Some(found) => found.width().bit_len() + 32,
                None => 2 * guard,
            };
            guard = needed.max(guard + guard / 2);
        }
        Err(uncertain("the digits of this number"))
    }

    pub(crate) fn sign(&self) -> Result<Ordering> {
        if let Some(surd) = self.as_surd() {
            return Ok(surd.cmp(&super::Surd::integer(0)));
        }
        let decide = |bits| self.enclose(bits).filter(|found| !found.holds_zero());
        let found = guard_ladder(&[self]).into_iter().find_map(decide);
        Ok(found.ok_or_else(|| uncertain("the sign of this number"))?.low.cmp(&IBig::ZERO))
    }

    pub(crate) fn floor(&self) -> Result<IBig> {
        if let Some(surd) = self.as_surd() {
            return Ok(surd.floor());
        }
        for bits in guard_ladder(&[self]) {
            let Enclosure { low, high } = self.bounds(bits)?;
            if &low >> bits == high >> bits {
                return Ok(low >> bits);
            }
        }
        Err(uncertain("the whole part of this number"))
    }

    pub(crate) fn fract(&self) -> Result<Self> {
        Ok(self - &Self::integer(self.floor()?))
    }

    /// An integer that is not below the absolute value, and close to it.
    pub(super) fn magnitude(&self) -> Result<UBig> {
        // A few leading bits are enough, where all the digits of a huge number would be slow.
        const BITS: usize = 64;
        let rough = self.enclose(BITS).filter(|found| found.width().bit_len() + 16 < found.high.bit_len());
        let Enclosure { low, high } = rough.map_or_else(|| self.bounds(0), |found| Ok(found.shifted_down(BITS)))?;
        Ok(low.unsigned_abs().max(high.unsigned_abs()))
    }

    /// For placing things in pictures only.
    pub(crate) fn to_f64(&self) -> Result<f64> {
        Ok(RBig::from_parts(self.bounds(96)?.low, UBig::ONE << 96).to_f64_fast())
    }

    /// The fractional part in units of 2^−128, for placing points on a circle. It may wrap at an integer.
    pub(crate) fn turns(&self) -> Result<u128> {
        let fraction = self.bounds(128)?.low & IBig::from(u128::MAX);
        Ok(fraction.try_into().unwrap_or_default())
    }

    /// `None` when `bits` is too coarse to keep a divisor or a logarithm's argument away from 0.
    fn enclose(&self, bits: usize) -> Option<Enclosure> {
        let constant = Enclosure::exactly(IBig::ONE << bits).scaled(&self.constant);
        self.terms.iter().try_fold(constant, |sum, term| {
            let part = term.atom.enclose(bits)?.scaled(&term.coefficient);
            Some(Enclosure { low: sum.low + part.low, high: sum.high + part.high })
        })
    }
}

impl Atom {
    fn enclose(&self, bits: usize) -> Option<Enclosure> {
        let float = |fixed: IBig| Repr::<2>::new(fixed, -bits.cast_signed());
        let context = Context::<Down>::new(bits + 16);
        Some(match self {
            Self::Sqrt(d) => Enclosure::from_floor((d << (2 * bits)).sqrt().into()),
            Self::Pi => Enclosure::around(context.pi(None).value(), bits),
            Self::Exp(x) => {
                let x = x.enclose(bits).filter(|x| x.width().bit_len() < bits)?;
                let mut value = if x.width().is_zero() && x.low == IBig::ONE << bits {
                    Enclosure::around(context.e().value(), bits)
                } else {
                    Enclosure::around(context.exp(&float(x.low.clone()), None).ok()?.value(), bits)
                };
                // exp(x + w) ≤ exp(x)·(1 + 2w) for 0 ≤ w ≤ 1.
                value.high += ((&value.high * x.width()) >> (bits - 1)) + IBig::ONE;
                value
            }
            Self::Ln(x) => {
                let x = x.enclose(bits).filter(|x| x.low > IBig::ZERO)?;
                let mut value = Enclosure::ln(&float(x.low.clone()), bits)?;
                // ln(x + w) ≤ ln(x) + w/x.
                value.high += (x.width() << bits) / &x.low + IBig::ONE;
                value
            }
            // An integer root would need `degree` times the bits.
            Self::Root(x, degree @ 7..) => {
                let logarithm = Real::atom(Self::Ln(x.clone()));
                Self::Exp(logarithm.scaled(&RBig::from_parts(IBig::ONE, (*degree).into()))).enclose(bits)?
            }
            Self::Root(x, degree) => {
                let x = x.enclose(bits)?;
                let root = |end: IBig| (end.max(IBig::ZERO) << ((degree - 1) * bits)).nth_root(*degree);
                Enclosure { low: root(x.low), high: root(x.high) + IBig::ONE }
            }
            Self::Power(x, exponent) => {
                let x = x.enclose(bits)?;
                let power = (1..exponent.unsigned_abs()).fold(x.clone(), |power, _| power.times(&x, bits));
                if *exponent < 0 { power.recip(bits)? } else { power }
            }
            Self::Product(x, y) => x.enclose(bits)?.times(&y.enclose(bits)?, bits),
        })
    }
}

impl Enclosure {
    fn exactly(value: IBig) -> Self {
        Self { high: value.clone(), low: value }
    }

    fn from_floor(low: IBig) -> Self {
        Self { high: &low + IBig::ONE, low }
    }

    /// Allows `value` to be off by a few of its own last bits, and by the rounding to `bits`.
    fn around(value: FBig<Down, 2>, bits: usize) -> Self {
        let precision = value.precision();
        let (significand, exponent) = value.into_repr().into_parts();
        let shift = exponent + bits.cast_signed();
        let fixed = if shift < 0 { significand >> shift.unsigned_abs() } else { significand << shift.unsigned_abs() };
        let slack = IBig::ONE << (fixed.bit_len() + 4).saturating_sub(precision);
        Self { low: &fixed - &slack, high: fixed + slack + IBig::ONE }
    }

    /// By Newton's method on exp, since dashu's own ln takes half a minute at 20,000 digits. For any y,
    /// u = x·exp(−y) − 1 gives u − u² ≤ ln x − y ≤ u, so a float only supplies the first guess.
    fn ln(x: &Repr<2>, bits: usize) -> Option<Self> {
        /// The guess is good to this many bits, for any x within the limits.
        const GUESSED: usize = 24;
        let (y, coarse) = if bits <= 2 * GUESSED {
            let coarse = GUESSED.min(bits);
            let guess = scale::ln(x.significand().as_ubig()?) + x.exponent() as f64 * std::f64::consts::LN_2;
            (scale::portion(&(UBig::ONE << coarse), guess), coarse)
        } else {
            let coarse = bits / 2 + 8;
            (Self::ln(x, coarse)?.low, coarse)
        };
        let context = Context::<Down>::new(bits + 16);
        let inverse = context.exp(&Repr::<2>::new(-&y, -coarse.cast_signed()), None).ok()?.value();
        let near_one = Self::around(context.mul(x, inverse.repr()).ok()?.value(), bits);
        let (low, high) = (near_one.low - (IBig::ONE << bits), near_one.high - (IBig::ONE << bits));
        // The lower bound holds for u ≥ −1/2.
        let y = (low.bit_len() < bits).then(|| y << (bits - coarse))?;
        Some(Self { low: &y + &low - (low.sqr() >> bits) - IBig::ONE, high: y + high })
    }

    pub fn width(&self) -> IBig {
        &self.high - &self.low
    }

    fn holds_zero(&self) -> bool {
        self.low <= IBig::ZERO && IBig::ZERO <= self.high
    }

    fn shifted_down(self, bits: usize) -> Self {
        Self { low: self.low >> bits, high: -(-self.high >> bits) }
    }

    fn scaled(self, factor: &RBig) -> Self {
        let (a, b) = (self.low * factor.numerator(), self.high * factor.numerator());
        let (low, high) = if a <= b { (a, b) } else { (b, a) };
        let denominator = factor.denominator().as_ibig();
        Self { low: low.div_euclid(denominator), high: -(-high).div_euclid(denominator) }
    }

    fn times(&self, other: &Self, bits: usize) -> Self {
        let (a, b) = (self.clone().scaled(&other.low.clone().into()), self.clone().scaled(&other.high.clone().into()));
        Self { low: a.low.min(b.low), high: a.high.max(b.high) }.shifted_down(bits)
    }

    fn recip(&self, bits: usize) -> Option<Self> {
        let one = IBig::ONE << (2 * bits);
        (!self.holds_zero()).then(|| Self { low: &one / &self.high - IBig::ONE, high: &one / &self.low + IBig::ONE })
    }
}

#[test]
fn bounds_on_a_logarithm_hold_it_at_every_precision() {
    // floor(2^160 * log(x)) in PARI/GP.
    for (x, floor) in [
        ("2", "1013035739299659071135698605846798551586536899366"),
        ("1/3", "-1605623658680292875964422218442907053547872076506"),
        ("1+10^-30", "1461501637330902918"),
        ("1-10^-9", "-1461501638061653737356303504627135151707"),
        ("7/10^3000", "-10092851699644638213641492020273444877865761861693816"),
        ("3^80000", "128449892694423430077153777475432564283829766120457461"),
        ("pi", "1673024602470515949761241688271402564211144776691"),
    ] {
        let (logarithm, floor): (Real, IBig) = (format!("ln({x})").parse().unwrap(), floor.parse().unwrap());
        for bits in 0..=160 {
            let (found, floor) = (logarithm.bounds(bits).unwrap(), &floor >> (160 - bits));
            assert!(found.low <= floor && floor < found.high && found.width() <= 2.into(), "ln({x}) to {bits} bits");
        }
    }
}
