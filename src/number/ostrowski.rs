//! Ostrowski numeration: the place values are the denominators of an irrational's convergents.

use dashu_base::DivRem;
use dashu_int::UBig;

use super::{Expansion, Real, Tail};
use crate::{Error, Reason, Result, limits};

/// The numeration whose place values are the convergent denominators q₀, q₁, … of a base.
///
/// Digits come most significant first. When a₁ = 1 the digit of q₀ is always 0 and is left out.
///
/// ```
/// use detwalk::{Numeration, UBig};
///
/// let pell = Numeration::new("sqrt2".parse()?)?;
/// let digits = pell.digits(&UBig::from(69u8))?;
/// assert_eq!(digits, [2u8, 0, 2, 0, 1].map(UBig::from));
/// assert_eq!(pell.value(&digits)?, UBig::from(69u8));
/// assert_eq!(pell.name(), "Pell");
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Numeration {
    base: Real,
    /// The whole expansion if it repeats, and otherwise its first terms.
    start: Expansion,
}

/// A place value, and the partial quotient that bounds its digit.
struct Place {
    value: UBig,
    quotient: UBig,
}

impl Numeration {
    /// The numeration of an irrational `base`. Only its fractional part matters.
    ///
    /// # Errors
    /// If `base` is rational.
    pub fn new(base: Real) -> Result<Self> {
        if base.is_rational() {
            return Err(Error::new(
                Reason::Rational,
                "Ostrowski numeration needs an irrational base, and this one is rational.",
            ));
        }
        Ok(Self { start: Expansion::of(&base, &UBig::from(2u8))?, base })
    }

    pub(crate) fn base(&self) -> &Real {
        &self.base
    }

    /// `Pell` for the places 1, 2, 5, 12, …, `Zeckendorf` for 1, 2, 3, 5, …, and otherwise `Ostrowski`.
    pub fn name(&self) -> &'static str {
        // x and 1 − x have the same places, and this many terms pass every preperiod and period.
        let places = || self.written(&self.start).skip(1).take(self.start.quotients.len() + 2);
        let second_is_two = places().next().is_some_and(|place| place.value == UBig::from(2u8));
        let all = |a: u8| places().all(|place| place.quotient == UBig::from(a));
        match self.start.tail {
            Tail::Repeats { .. } if second_is_two && all(2) => "Pell",
            Tail::Repeats { .. } if second_is_two && all(1) => "Zeckendorf",
            _ => "Ostrowski",
        }
    }

    /// The first `count` place values, least first.
    ///
    /// ```
    /// let zeckendorf = detwalk::Numeration::new("phi".parse()?)?;
    /// assert_eq!(zeckendorf.places(5)?, [1u8, 2, 3, 5, 8].map(detwalk::UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If they reach past the limit on indices.
    pub fn places(&self, count: usize) -> Result<Vec<UBig>> {
        Ok(self.first_places(count)?.into_iter().map(|place| place.value).collect())
    }

    /// The digits of `n`; none for 0.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn digits(&self, n: &UBig) -> Result<Vec<UBig>> {
        limits::check_index(n, limits::INDEX_EXPONENT)?;
        let mut rest = n.clone();
        let digit = |place: &Place| {
            let digit;
            (digit, rest) = (&rest).div_rem(&place.value);
            digit
        };
        Ok(self.places_up_to(n)?.iter().rev().map(digit).collect())
    }

    /// The number that `digits` spell. For an invalid word the error names the rule that it breaks.
    ///
    /// # Errors
    /// For an invalid word, and past the limit on indices.
    pub fn value(&self, digits: &[UBig]) -> Result<UBig> {
        let places = self.first_places(digits.len())?;
        let mut after_largest = None;
        let mut sum = UBig::ZERO;
        for (digit, Place { value, quotient }) in digits.iter().zip(places.iter().rev()) {
            // The last digit stays below a₁, except where that digit is left out.
            let largest =
                if value.is_one() && !self.skips_first_place() { quotient - UBig::ONE } else { quotient.clone() };
            if *digit > largest {
                return Err(Error::new(
                    Reason::InvalidDigits,
                    format!("The digit at place value {value} is at most {largest}, not {digit}."),
                ));
            }
            if let Some((above, place)) = after_largest.filter(|_| !digit.is_zero()) {
                return Err(Error::new(
                    Reason::InvalidDigits,
                    format!(
                        "{above} is the largest digit at place value {place}, so the next digit must be 0, not {digit}."
                    ),
                ));
            }
            after_largest = (digit == quotient).then_some((digit, value));
            sum += digit * value;
        }
        Ok(sum)
    }

    pub(crate) fn skips_first_place(&self) -> bool {
        self.start.quotients.first().is_some_and(UBig::is_one)
    }

    /// The preperiod and period of the base's partial quotients, if they repeat.
    pub(crate) fn periodic_quotients(&self) -> Option<(&[UBig], &[UBig])> {
        match self.start.tail {
            Tail::Repeats { from } => Some(self.start.quotients.split_at(from)),
            Tail::Ends | Tail::Continues => None,
        }
    }

    /// The place values without end, for a base whose expansion is known to repeat.
    pub(crate) fn periodic_places(&self) -> impl Iterator<Item = UBig> {
        self.written(&self.start).map(|place| place.value)
    }

    fn written<'a>(&self, expansion: &'a Expansion) -> impl Iterator<Item = Place> + use<'a> {
        let places = expansion.denominators().zip(expansion.iter());
        places.map(|(value, a)| Place { value, quotient: a.clone() }).skip(self.skips_first_place().into())
    }

    fn places_up_to(&self, reach: &UBig) -> Result<Vec<Place>> {
        let collect = |expansion| self.written(expansion).take_while(|place| place.value <= *reach).collect();
        Ok(match self.start.tail {
            Tail::Repeats { .. } => collect(&self.start),
            Tail::Ends | Tail::Continues => collect(&Expansion::of(&self.base, reach)?),
        })
    }

    fn first_places(&self, count: usize) -> Result<Vec<Place>> {
        let limit = limits::power_of_ten(limits::INDEX_EXPONENT);
        let mut reach = UBig::from(u64::MAX);
        loop {
            let mut places = self.places_up_to(&reach)?;
            if places.len() >= count {
                places.truncate(count);
                return Ok(places);
            }
            if reach == limit {
                let exponent = limits::INDEX_EXPONENT;
                return Err(Error::new(
                    Reason::IndexLimit,
                    format!("So many digits reach past the limit of 10^{exponent}."),
                ));
            }
            reach = reach.sqr().min(limit.clone());
        }
    }
}
