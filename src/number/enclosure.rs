//! Interval arithmetic in binary fixed point. Every result holds the true value.

use dashu_base::{BitTest, DivEuclid, SquareRoot};
use dashu_float::round::mode::Down;
use dashu_float::{Context, FBig, Repr};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// A number lies in `low/2^bits ..= high/2^bits`, for the `bits` that were asked for.
#[derive(Clone, Debug)]
pub struct Enclosure {
    pub low: IBig,
    pub high: IBig,
}

fn float(fixed: IBig, bits: usize) -> Repr<2> {
    Repr::new(fixed, -bits.cast_signed())
}

/// For a float that is to be turned into fixed point with `bits`.
fn context(bits: usize) -> Context<Down> {
    const SPARE_BITS: usize = 16;
    Context::new(bits + SPARE_BITS)
}

/// How often to halve an argument before a series is summed. Each halving costs about one term and shortens the
/// series, and the two costs balance near √bits.
fn halvings(bits: usize) -> usize {
    bits.isqrt() / 2
}

impl Enclosure {
    pub fn width(&self) -> IBig {
        &self.high - &self.low
    }

    pub(super) fn exactly(value: IBig) -> Self {
        Self { high: value.clone(), low: value }
    }

    /// Allows `value` to be off by a few of its own last bits, and by the rounding to `bits`.
    fn around(value: FBig<Down, 2>, bits: usize) -> Self {
        const DOUBTFUL_BITS: usize = 4;
        if value.repr().significand().is_zero() {
            return Self::exactly(IBig::ZERO).widened(&IBig::ONE);
        }
        let precision = value.precision();
        let (significand, exponent) = value.into_repr().into_parts();
        let shift = exponent + bits.cast_signed();
        let fixed = if shift < 0 { significand >> shift.unsigned_abs() } else { significand << shift.unsigned_abs() };
        let slack = IBig::ONE << (fixed.bit_len() + DOUBTFUL_BITS).saturating_sub(precision);
        Self { low: &fixed - &slack, high: fixed + slack + IBig::ONE }
    }

    fn widened(self, error: &IBig) -> Self {
        Self { low: self.low - error, high: self.high + error }
    }

    pub(super) fn holds_zero(&self) -> bool {
        self.low <= IBig::ZERO && IBig::ZERO <= self.high
    }

    /// The same bounds, rounded outwards to `bits` fewer.
    pub(super) fn shifted_down(self, bits: usize) -> Self {
        Self { low: self.low >> bits, high: -(-self.high >> bits) }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { low: self.low + other.low, high: self.high + other.high }
    }

    pub(super) fn scaled(self, factor: &RBig) -> Self {
        let a = self.low * factor.numerator();
        let b = self.high * factor.numerator();
        let (low, high) = if a <= b { (a, b) } else { (b, a) };
        let denominator = factor.denominator().as_ibig();
        Self { low: low.div_euclid(denominator), high: -(-high).div_euclid(denominator) }
    }

    pub(super) fn times(&self, other: &Self, bits: usize) -> Self {
        let mut corners =
            [&self.low * &other.low, &self.low * &other.high, &self.high * &other.low, &self.high * &other.high];
        corners.sort();
        let [low, _, _, high] = corners;
        Self { low, high }.shifted_down(bits)
    }

    /// `None` for a negative exponent if the bounds hold 0.
    pub(super) fn power(&self, exponent: isize, bits: usize) -> Option<Self> {
        let power = (1..exponent.unsigned_abs()).fold(self.clone(), |power, _| power.times(self, bits));
        if exponent > 0 {
            return Some(power);
        }
        let one = IBig::ONE << (2 * bits);
        (!power.holds_zero()).then(|| Self { low: &one / &power.high, high: &one / &power.low }.widened(&IBig::ONE))
    }

    pub(super) fn sqrt_of_integer(n: &UBig, bits: usize) -> Self {
        let low = IBig::from((n << (2 * bits)).sqrt());
        Self { high: &low + IBig::ONE, low }
    }

    /// Of a positive number.
    pub(super) fn root(self, degree: usize, bits: usize) -> Self {
        let root = |end: IBig| (end.max(IBig::ZERO) << ((degree - 1) * bits)).nth_root(degree);
        Self { low: root(self.low), high: root(self.high) + IBig::ONE }
    }

    pub(super) fn pi(bits: usize) -> Self {
        Self::around(context(bits).pi(None).value(), bits)
    }

    /// `None` if the bounds are 1 or more apart.
    pub(super) fn exp(&self, bits: usize) -> Option<Self> {
        if self.width().bit_len() >= bits {
            return None;
        }
        if self.width().is_zero() && self.low == IBig::ONE << bits {
            return Some(Self::around(context(bits).e().value(), bits));
        }
        let mut value = Self::around(context(bits).exp(&float(self.low.clone(), bits), None).ok()?.value(), bits);
        // exp(x + w) ≤ exp(x)·(1 + 2w) for 0 ≤ w ≤ 1.
        value.high += ((&value.high * self.width()) >> (bits - 1)) + IBig::ONE;
        Some(value)
    }

    /// `None` unless the bounds are positive.
    pub(super) fn ln(&self, bits: usize) -> Option<Self> {
        if self.low <= IBig::ZERO {
            return None;
        }
        let mut value = Self::ln_of_float(&float(self.low.clone(), bits), bits)?;
        // ln(x + w) ≤ ln(x) + w/x.
        value.high += (self.width() << bits) / &self.low + IBig::ONE;
        Some(value)
    }

    /// By Newton's method on exp, since dashu's own ln takes half a minute at 20,000 digits. For any y,
    /// u = x·exp(−y) − 1 gives u − u² ≤ ln x − y ≤ u, so a float only supplies the first guess.
    fn ln_of_float(x: &Repr<2>, bits: usize) -> Option<Self> {
        /// The guess is good to this many bits, for any x within the limits.
        const GUESSED: usize = 24;
        let (y, coarse) = if bits <= 2 * GUESSED {
            let coarse = GUESSED.min(bits);
            let dropped = x.significand().bit_len().saturating_sub(f64::MANTISSA_DIGITS as usize);
            let leading = (x.significand() >> dropped).to_f64().value();
            let guess = leading.ln() + (x.exponent() + dropped.cast_signed()) as f64 * std::f64::consts::LN_2;
            (IBig::from((guess * f64::from(1 << coarse)).round() as i64), coarse)
        } else {
            let coarse = bits / 2 + 8;
            (Self::ln_of_float(x, coarse)?.low, coarse)
        };
        let inverse = context(bits).exp(&float(-&y, coarse), None).ok()?.value();
        let near_one = Self::around(context(bits).mul(x, inverse.repr()).ok()?.value(), bits);
        let u = near_one.plus(Self::exactly(IBig::NEG_ONE << bits));
        // The lower bound holds for u ≥ −1/2.
        let y = (u.low.bit_len() < bits).then(|| y << (bits - coarse))?;
        Some(Self { low: &y + &u.low - (u.low.sqr() >> bits) - IBig::ONE, high: y + u.high })
    }

    /// For an angle of a few turns at most: the cosine of a small part of it, doubled back by cos 2x = 2cos²x − 1.
    pub(super) fn cos(&self, bits: usize) -> Option<Self> {
        let halvings = halvings(bits);
        // Each doubling makes the error about four times as large.
        let spare = 2 * halvings + 8;
        let fine = bits + spare;
        let small = float(self.low.clone(), bits + halvings);
        let mut cosine = Self::around(context(fine).cos(&small, None).ok()?.value(), fine);
        for _ in 0..halvings {
            cosine = cosine.times(&cosine, fine - 1).plus(Self::exactly(IBig::NEG_ONE << fine));
        }
        // The slope of cos is at most 1.
        Some(cosine.shifted_down(spare).widened(&self.width()))
    }

    /// The angle is halved first, by arctan x = 2·arctan(x/(1 + √(1 + x²))).
    pub(super) fn arctan(&self, bits: usize) -> Option<Self> {
        /// Each halving rounds by two units, and halves the error before it.
        const ROUNDING: IBig = IBig::from_parts_const(dashu_base::Sign::Positive, 4);
        const SPARE_BITS: usize = 8;
        let halvings = halvings(bits);
        let fine = bits + halvings + SPARE_BITS;
        let one = UBig::ONE << fine;
        let mut tangent = &self.low << (fine - bits);
        for _ in 0..halvings {
            let secant = (one.sqr() + tangent.sqr()).sqrt();
            tangent = (tangent << fine) / (&one + secant);
        }
        let small = Self::around(context(fine).atan(&float(tangent, fine), None).ok()?.value(), fine);
        // Reading the small angle with `halvings` fewer bits doubles it back. The slope of arctan is at most 1.
        Some(small.widened(&ROUNDING).shifted_down(SPARE_BITS).widened(&self.width()))
    }
}
