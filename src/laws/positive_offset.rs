//! Ralston's offset: the one γ modulo 2 whose walk is positive for all n ≥ 1.
//!
//! Step 1 lands at ξ + γ on a circle of length 2, and the walk rises while it is on the first half. Every start that
//! stays positive lies in a shorter arc, and the returns to that arc are a walk of the same sort. So the search
//! shrinks the circle, again and again, as Euclid's algorithm does.

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::{PositiveArc, decimal};
use crate::limits::{self, OFFSET_DIGITS, PERIOD_LEVELS, power_of_ten};
use crate::number::{Enclosure, Int, Surd, guard_ladder, uncertain};
use crate::walk::Coordinate;
use crate::{Error, Real, Reason, Result};

/// The γ in [0, 2) with S_n(ξ, γ) > 0 for all n ≥ 1.
///
/// ```
/// let offset = detwalk::PositiveOffset::of(&"sqrt3".parse()?, 8)?;
/// assert_eq!((offset.decimal.as_str(), offset.exact), ("1.13397459", Some("2 - sqrt3/2".parse()?)));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PositiveOffset {
    /// Certified digits, of which the last is within one unit.
    pub decimal: String,
    /// For a quadratic ξ, unless its period is past the limit.
    pub exact: Option<Real>,
}

impl PositiveOffset {
    /// For an irrational `xi`, to `digits` decimal places.
    ///
    /// # Errors
    /// For a rational ξ, and past the limits. Also for those quadratic ξ, such as −2√2 and −√5, where the only candidate
    /// makes some jξ + γ an odd integer: the floor takes that step backward, and no offset is positive. That
    /// is decided only where [`exact`](Self::exact) would be found. Otherwise these are the digits of the only
    /// candidate, which is positive exactly if the walk without offset is unbounded above.
    pub fn of(xi: &Real, digits: usize) -> Result<Self> {
        let bits = decimal::bits_for(digits, OFFSET_DIGITS)?;
        let limit = OffsetLimit::of(xi, bits)?;
        limit.check_reached()?;
        Ok(Self { decimal: limit.decimal(digits), exact: limit.exact })
    }
}

pub(super) fn check_irrational(xi: &Real) -> Result<()> {
    if xi.is_rational() {
        return Err(Error::new(
            Reason::Rational,
            "This ξ is rational, so its steps repeat. A whole arc of offsets shares each walk, and either such \
                 an arc stays positive or no offset does. A single positive offset belongs to an irrational ξ.",
        ));
    }
    Ok(())
}

/// Where the offsets that are positive up to N close in, as N grows.
pub struct OffsetLimit {
    /// In units of 2^−`bits`. The upper bound lies in [0, 2), unless there is an exact value.
    pub bounds: Enclosure,
    /// The precision of those.
    pub bits: usize,
    /// For a quadratic ξ, unless its period is past the limit.
    pub exact: Option<Real>,
    /// Whether it is known to be the open end of those offsets, and so not one of them.
    is_missed: bool,
}

impl OffsetLimit {
    /// To within about 2^−`bits`.
    ///
    /// # Errors
    /// For a rational ξ, and past the limits.
    pub fn of(xi: &Real, bits: usize) -> Result<Self> {
        check_irrational(xi)?;
        let Some((gamma, is_missed)) = xi.as_surd().and_then(|xi| periodic(&xi)) else {
            return enclosed(xi, bits);
        };
        let exact = Real::from_surd(&gamma);
        Ok(Self { bounds: exact.bounds(bits)?, bits, exact: Some(exact), is_missed })
    }

    /// How far `arc` reaches below and above this limit, in units of 2^−`bits`.
    ///
    /// # Errors
    /// If the ends of the arc cannot be bounded so closely.
    pub fn reach(&self, arc: &PositiveArc) -> Result<[UBig; 2]> {
        let start = arc.start.bounds(self.bits)?.low;
        let length = arc.length.bounds(self.bits)?.low;
        let below = (&self.bounds.high - start).rem_euclid(IBig::from(2u8) << self.bits);
        let above = UBig::try_from(length - &below).unwrap_or_default();
        // What is no wider than the bounds themselves is an end that the limit lies on.
        let blur = (&self.bounds.high - &self.bounds.low + 8u8).unsigned_abs();
        Ok([below, above].map(|side| if side <= blur { UBig::ZERO } else { side }))
    }

    /// So many places of it, cut off.
    pub fn decimal(&self, digits: usize) -> String {
        // An exact number just below 2 has an upper bound of 2, but its own floor does not.
        match self.exact.as_ref().and_then(Real::as_surd) {
            Some(exact) => decimal::with_point((&exact * &Surd::integer(power_of_ten(digits))).floor(), digits),
            None => decimal::written(&self.bounds, self.bits, digits),
        }
    }

    /// # Errors
    /// If this offset is not itself positive.
    pub fn check_reached(&self) -> Result<()> {
        let Some(exact) = self.exact.as_ref().filter(|_| self.is_missed) else { return Ok(()) };
        Err(Error::new(
            Reason::DoesNotExist,
            format!(
                "No offset keeps this walk positive. Those that do up to N close in on γ = {exact}, but there some \
             jξ + γ is an odd integer, and the floor takes that step down. Counted as up, as Ralston counts it, \
             it would leave the walk positive."
            ),
        ))
    }
}

/// A circle of length 2·`half` that turns by `angle`. Its point y stands for the start `origin` ± y.
#[derive(Clone)]
struct Circle<T> {
    half: T,
    angle: T,
    origin: T,
    is_mirrored: bool,
}

/// What one round of the search has decided.
#[derive(PartialEq)]
enum Round {
    Mirrored,
    Shrunk { turns: Int, wraps: Int },
}

impl<T: Coordinate> Circle<T> {
    /// `one` is the number 1, in the units of `xi`.
    fn new(xi: &T, one: T) -> Self {
        let angle = xi.wrapped(&T::zero(), &one.clone().moved(&one, &Int::ONE));
        Self { half: one, angle, origin: T::zero(), is_mirrored: false }
    }

    fn direction(&self) -> Int {
        if self.is_mirrored { Int::NEG_ONE } else { Int::ONE }
    }

    fn length(&self) -> T {
        self.half.clone().moved(&self.half, &Int::ONE)
    }

    /// `None` once a rational angle has closed its orbit.
    fn advance(&mut self) -> Option<Round> {
        if self.angle > self.half {
            // The mirror image in the middle of the rising half turns the other way, by less than half a turn.
            self.origin = self.origin.clone().moved(&self.half, &self.direction());
            self.angle = self.length().moved(&self.angle, &Int::NEG_ONE);
            self.is_mirrored = !self.is_mirrored;
            return Some(Round::Mirrored);
        }
        // Each half holds `turns` points of a lap at least. Only what is left over can get ahead.
        if self.angle == T::zero() {
            return None;
        }
        let turns = self.half.units_past(&T::zero(), &self.angle);
        self.half = self.half.clone().moved(&self.angle, &-&turns);
        if self.half == T::zero() {
            return None;
        }
        let wraps = self.angle.units_past(&T::zero(), &self.length());
        self.angle = self.angle.clone().moved(&self.length(), &-&wraps);
        Some(Round::Shrunk { turns, wraps })
    }
}

/// Once a circle is a scaled copy of an earlier one, the start is the point that has the same place in both.
/// Also returns whether that is the end of the rising half that a mirror has made open.
fn periodic(xi: &Surd) -> Option<(Surd, bool)> {
    let mut circle = Circle::new(xi, Surd::integer(1));
    let mut seen = FxHashMap::default();
    let mut work = 0;
    let earlier: Circle<Surd> = loop {
        if let Some(earlier) = seen.insert(&circle.angle / &circle.half, circle.clone()) {
            break earlier;
        }
        work += circle.half.size();
        if seen.len() > 2 * PERIOD_LEVELS || work > limits::OFFSET_WORK {
            return None;
        }
        circle.advance()?;
    };
    let scale = |circle: &Circle<Surd>| &circle.half * &Surd::integer(circle.direction().big());
    let place = &(&circle.origin - &earlier.origin) / &(&scale(&earlier) - &scale(&circle));
    let start = &circle.origin + &(&place * &scale(&circle));
    let gamma = (&start - xi).wrapped(&Surd::zero(), &Surd::integer(2));
    Some((gamma, circle.is_mirrored && place == Surd::zero()))
}

/// Follows the bounds on ξ together. While they decide alike, so does every number between them.
fn enclosed(xi: &Real, wanted: usize) -> Result<OffsetLimit> {
    for guard in guard_ladder(&[xi]) {
        let bits = 2 * wanted + guard;
        let Enclosure { low, high } = xi.bounds(bits)?;
        let ends = [low, high];
        let [mut one, mut other] = ends.each_ref().map(|end| Circle::new(end, IBig::ONE << bits));
        let is_same_turn = &one.angle - &ends[0] == &other.angle - &ends[1];
        let is_wide = |circle: &Circle<IBig>| circle.half.bit_len() > bits - wanted;
        while is_wide(&one) || is_wide(&other) {
            if one.advance().is_none_or(|round| other.advance() != Some(round)) {
                break;
            }
            // The offsets that are left, for either end. They depend linearly on ξ.
            let offsets = [&one, &other].into_iter().zip(&ends).flat_map(|(circle, end)| {
                [&circle.origin - end, circle.origin.clone().moved(&circle.half, &circle.direction()) - end]
            });
            let low = offsets.clone().min().expect("there are four");
            let high = offsets.max().expect("there are four");
            if is_same_turn && (&high - &low).bit_len() <= bits - wanted + 1 {
                let wrapped = IBig::from((&high).rem_euclid(IBig::from(UBig::from(2u8) << bits)));
                let bounds = Enclosure { low: &wrapped - (high - low), high: wrapped };
                return Ok(OffsetLimit { bounds, bits, exact: None, is_missed: false });
            }
        }
    }
    Err(uncertain("the positive offset"))
}
