//! Continued fractions: exact for rationals and short quadratic periods, certified otherwise.

use dashu_base::{BitTest, DivRem, UnsignedAbs};
use dashu_int::UBig;
use rustc_hash::FxHashMap;

use super::{Real, Surd, guard_ladder, uncertain};
use crate::{Result, limits};

/// The partial quotients a₁, a₂, … of a number's fractional part.
///
/// ```
/// use detwalk::{Expansion, Tail, index};
///
/// let root = Expansion::of(&"sqrt3".parse()?, &index(1000)?)?;
/// assert_eq!(root.tail, Tail::Repeats { from: 0 });
/// assert_eq!(root.denominators().take(5).collect::<Vec<_>>(), [1u8, 1, 3, 4, 11].map(Into::into));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expansion {
    /// The first of them, each certified.
    pub quotients: Vec<UBig>,
    /// What follows those.
    pub tail: Tail,
}

/// What follows the listed quotients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tail {
    /// Nothing: the number is rational.
    Ends,
    /// A period, for ever.
    Repeats {
        /// The period is `quotients[from..]`.
        from: usize,
    },
    /// Quotients that were not asked for.
    Continues,
}

impl Expansion {
    /// Expands `x` until it ends, repeats, or has a convergent with denominator above `reach`.
    ///
    /// # Errors
    /// If `x` is a fraction in disguise.
    pub fn of(x: &Real, reach: &UBig) -> Result<Self> {
        let x = x.fract()?;
        if let Some(r) = x.as_rational() {
            let fraction = (r.numerator().unsigned_abs(), r.denominator().clone());
            return Ok(Self::shared_by(fraction.clone(), fraction, reach).0);
        }
        if let Some(periodic) = x.as_surd().and_then(Self::periodic) {
            return Ok(periodic);
        }
        for guard in guard_ladder(&[&x]) {
            let bits = 2 * reach.bit_len() + guard;
            let bounds = x.bounds(bits)?;
            let (Ok(low), Ok(high)) = (bounds.low.try_into(), bounds.high.try_into()) else { continue };
            let (found, denominator) = Self::shared_by((low, UBig::ONE << bits), (high, UBig::ONE << bits), reach);
            if denominator > *reach {
                return Ok(Self { tail: Tail::Continues, ..found });
            }
        }
        Err(uncertain("the continued fraction"))
    }

    /// Euclid's algorithm on two fractions at once, while they agree. Also returns the last denominator.
    fn shared_by(mut x: (UBig, UBig), mut y: (UBig, UBig), reach: &UBig) -> (Self, UBig) {
        let mut quotients = Vec::new();
        let mut previous = UBig::ZERO;
        let mut current = UBig::ONE;
        while !x.0.is_zero() && !y.0.is_zero() && current <= *reach {
            let (a, x_rest) = (&x.1).div_rem(&x.0);
            let (b, y_rest) = (&y.1).div_rem(&y.0);
            if a != b {
                break;
            }
            x = (x_rest, x.0);
            y = (y_rest, y.0);
            let next = &a * &current + previous;
            previous = std::mem::replace(&mut current, next);
            quotients.push(a);
        }
        (Self { quotients, tail: if x.0.is_zero() { Tail::Ends } else { Tail::Continues } }, current)
    }

    fn periodic(mut x: Surd) -> Option<Self> {
        let mut seen = FxHashMap::default();
        let mut quotients = Vec::new();
        for index in 0..limits::PERIOD_LEVELS.min(limits::PERIOD_WORK / x.size()) {
            let inverse = x.recip();
            if let Some(from) = seen.insert(x, index) {
                return Some(Self { quotients, tail: Tail::Repeats { from } });
            }
            let whole = inverse.floor();
            x = &inverse - &Surd::integer(whole.clone());
            quotients.push(whole.unsigned_abs());
        }
        None
    }

    /// All quotients that are known: endless for a periodic expansion.
    pub fn iter(&self) -> impl Iterator<Item = &UBig> {
        let period = match self.tail {
            Tail::Repeats { from } => &self.quotients[from..],
            Tail::Ends | Tail::Continues => &[],
        };
        self.quotients.iter().chain(period.iter().cycle())
    }

    /// The denominators q₀, q₁, … of `x` that do not exceed `reach`.
    ///
    /// # Errors
    /// As for [`of`](Self::of).
    pub fn denominators_up_to(x: &Real, reach: &UBig) -> Result<Vec<UBig>> {
        Ok(Self::of(x, reach)?.denominators().take_while(|q| q <= reach).collect())
    }

    /// The denominators q₀ = 1, q₁ = a₁, … of the convergents.
    pub fn denominators(&self) -> impl Iterator<Item = UBig> {
        let later = self.iter().scan((UBig::ZERO, UBig::ONE), |(previous, current), a| {
            *previous += a * &*current;
            std::mem::swap(previous, current);
            Some(current.clone())
        });
        std::iter::once(UBig::ONE).chain(later)
    }
}
