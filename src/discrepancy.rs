//! How far the visits of a rotation to an interval are from their fair share.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::limits::{INDEX_EXPONENT, check_index};
use crate::number::Int;
use crate::walk::Rotation;
use crate::{Error, Real, Result, Walk};

/// The discrepancy D_N = #{1 ≤ n ≤ N : {nθ} < ℓ} − ℓN.
///
/// For ℓ = h/k, k·D_N is a walk on the same tower as S_n, with another cut and the steps k − h and −h.
///
/// ```
/// use detwalk::{Discrepancy, UBig};
///
/// let mut half = Discrepancy::new(&"sqrt2".parse()?, &"1/2".parse()?)?;
/// // 1, 3, 5, 6, 8, 10
/// assert_eq!(half.visits(&UBig::from(10u8))?, UBig::from(6u8));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Discrepancy {
    theta: Real,
    length: Real,
    /// ℓ, or for an irrational ℓ a fraction that is too close for a picture to tell. Only the sizes of
    /// the steps use it; which step is taken is decided by ℓ itself.
    share: RBig,
    /// For an irrational ℓ, the bits of N up to which `share` is that close.
    #[cfg_attr(not(feature = "page"), expect(dead_code, reason = "only a plot needs it close"))]
    bits: usize,
    walk: Walk,
}

impl Discrepancy {
    /// For the rotation by `theta` and the interval [0, `length`), with 0 < `length` < 1.
    ///
    /// # Errors
    /// If `length` does not lie strictly between 0 and 1.
    pub fn new(theta: &Real, length: &Real) -> Result<Self> {
        if length.sign()?.is_le() || !length.floor()?.is_zero() {
            return Err(Error::domain("The length ℓ must lie strictly between 0 and 1."));
        }
        Self::with_precision(theta.clone(), length.clone(), 64)
    }

    fn with_precision(theta: Real, length: Real, bits: usize) -> Result<Self> {
        const SPARE: usize = 40;
        let share = match length.as_rational() {
            Some(exact) => exact.clone(),
            None => RBig::from_parts(length.bounds(bits + SPARE)?.low, UBig::ONE << (bits + SPARE)),
        };
        let (rise, fall) = (Int::from(share.denominator() - share.numerator()), Int::from(-share.numerator()));
        let walk =
            Walk::of_rotation(Rotation { angle: theta.clone(), arc: [Real::default(), length.clone()], rise, fall });
        Ok(Self { theta, length, share, bits, walk })
    }

    /// #{1 ≤ n ≤ `last` : {nθ} < ℓ}, exactly.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn visits(&mut self, last: &UBig) -> Result<UBig> {
        check_index(last, INDEX_EXPONENT)?;
        let visits: IBig = (self.walk.height(last)? + self.share.numerator() * last) / self.share.denominator();
        Ok(visits.into_parts().1)
    }

    /// D_N, exactly.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn at(&mut self, last: &UBig) -> Result<Real> {
        Ok(&Real::integer(self.visits(last)?) - &self.length.scaled(&last.clone().into()))
    }

    /// The integer m with ℓ = {mθ}, if their forms show one. For irrational θ, Kesten's theorem says
    /// that the discrepancy is bounded exactly when there is such an m.
    ///
    /// ```
    /// let bounded = detwalk::Discrepancy::new(&"sqrt2".parse()?, &"3sqrt2-4".parse()?)?;
    /// assert_eq!(bounded.kesten_multiple(), Some(3.into()));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn kesten_multiple(&self) -> Option<IBig> {
        let (whole, multiple) = self.length.as_affine_in(&self.theta)?;
        (whole.is_int() && multiple.is_int()).then(|| multiple.into_parts().0)
    }

    /// A walk whose heights, over the denominator, are D_N to within 2^−38 for all N up to `reach`.
    #[cfg(feature = "page")]
    pub(crate) fn scaled_walk(&mut self, reach: &UBig) -> Result<(&mut Walk, UBig)> {
        use dashu_base::BitTest;
        if !self.length.is_rational() && reach.bit_len() > self.bits {
            *self = Self::with_precision(self.theta.clone(), self.length.clone(), reach.bit_len().next_power_of_two())?;
        }
        Ok((&mut self.walk, self.share.denominator().clone()))
    }
}
