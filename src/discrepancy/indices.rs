//! The indices at which a discrepancy is positive, zero or negative.

use std::cmp::Ordering;

use dashu_int::{IBig, UBig};

use super::Discrepancy;
use crate::limits::{INDEX_EXPONENT, KESTEN_MULTIPLE, check_answer, check_index, power_of_ten};
use crate::walk::{ProvedBounds, SearchState, Searchable, SignTarget};
use crate::{Error, Expansion, Real, Result, Walk};

impl Discrepancy {
    /// The first `count` indices N ≥ `from` at which D_N compares with 0 as `sign` says. For ℓ = 1/2 that is the sign
    /// of S_N. There are fewer only if there are no more.
    ///
    /// This is exact for an irrational ℓ too. D_N is then never 0 after N = 0.
    ///
    /// ```
    /// use std::cmp::Ordering;
    /// use detwalk::{Discrepancy, UBig};
    ///
    /// let mut third = Discrepancy::new(&"sqrt2".parse()?, &"1/3".parse()?)?;
    /// // The visits are at 3, 5, 8 and 10.
    /// assert_eq!(third.indices(Ordering::Equal, &UBig::ONE, 3)?, [3u8, 6, 9].map(UBig::from));
    /// assert_eq!(third.indices(Ordering::Greater, &UBig::ONE, 3)?, [5u8, 8, 10].map(UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the list would pass the limit on indices, or on the size of an answer.
    pub fn indices(&mut self, sign: Ordering, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        let starts_at_zero = from.is_zero() && sign.is_eq();
        if self.never_has(sign)? {
            return Ok(starts_at_zero.then_some(UBig::ZERO).into_iter().take(count).collect());
        }
        let period = self.length.as_fraction().map_or(UBig::ONE, |(_, denominator)| denominator.clone());
        let start = from.max(&UBig::ONE) - UBig::ONE;
        SearchState::new(SignTarget::new(sign, period), start, starts_at_zero).take(self, count)
    }

    /// Whether an irrational ℓ is known to keep D_N from this sign for all N ≥ 1.
    fn never_has(&self, sign: Ordering) -> Result<bool> {
        if self.length.is_rational() {
            return Ok(false);
        }
        if sign.is_eq() {
            // This fails for a fraction in disguise, if its denominator is any index within the limit.
            return Expansion::of(&self.length, &power_of_ten(INDEX_EXPONENT)).map(|_| true);
        }
        let multiple = self.kesten_multiple().filter(|multiple| (*multiple > IBig::ZERO) == sign.is_gt());
        match multiple.and_then(|multiple| i64::try_from(multiple).ok()) {
            Some(multiple) if multiple.abs() <= KESTEN_MULTIPLE => self.starts_at_extreme(multiple),
            _ => Ok(false),
        }
    }

    /// For ℓ = {mθ} the visits telescope. With G(x) = Σ {x − iθ} over 0 ≤ i < m, D_N is G(x₀) − G(x_N); for m < 0 the
    /// sum is over m ≤ i < 0, and the sign changes. So D_N keeps one sign if G is least at x₀. G rises between its
    /// jumps, which are at the points iθ.
    fn starts_at_extreme(&self, multiple: i64) -> Result<bool> {
        let rotation = self.rotation();
        let jumps: Vec<Real> = (multiple.min(0)..multiple.max(0)).map(|i| rotation.angle.multiple(i)).collect();
        let sum_at =
            |x: &Real| jumps.iter().try_fold(Real::default(), |sum, jump| Ok::<_, Error>(&sum + &(x - jump).fract()?));
        let at_start: Real = sum_at(&-&rotation.arc[0])?;
        for jump in &jumps {
            if (&sum_at(jump)? - &at_start).sign()?.is_lt() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Searchable for Discrepancy {
    fn walk_up_to(&mut self, reach: &UBig) -> Result<&mut Walk> {
        Ok(&mut self.weighted(reach)?.walk)
    }

    /// A convergent in the place of ℓ has other bounds. But if θ is rational, both drift the same way from period to
    /// period, so what its bounds rule out within the reach stays ruled out.
    fn bounds(&mut self, thorough: bool) -> Option<&ProvedBounds> {
        let is_sound = self.length.is_rational() || self.rotation().angle.is_rational();
        self.weighted.as_mut().filter(|_| is_sound)?.walk.known_bounds(thorough)
    }
}
