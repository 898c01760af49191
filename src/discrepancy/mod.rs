//! How far the visits of a rotation to an interval are from their fair share.

mod backward;
mod indices;
mod visit_times;

pub use backward::index_back_from;
pub use visit_times::VisitTimes;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::limits::{INDEX_EXPONENT, check_index};
use crate::number::{Convergents, Int};
use crate::walk::Rotation;
use crate::{Blocks, Direction, Expansion, Real, Result, Walk};

/// The discrepancy D_N = #{1 ≤ n ≤ N : {nθ + x} < ℓ} − ℓN of an orbit that starts at x.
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
    length: Real,
    /// It steps +1 at each visit, and −1 otherwise.
    signs: Walk,
    /// Once it has been needed.
    weighted: Option<WeightedWalk>,
}

/// The walk whose heights are D_N times the denominator of `share`.
#[derive(Clone, Debug)]
struct WeightedWalk {
    /// ℓ, or for an irrational ℓ one of its convergents. Only the sizes of the steps use it; which step is taken is
    /// decided by ℓ itself.
    share: RBig,
    walk: Walk,
}

impl Discrepancy {
    /// For the rotation by `theta` from 0, and the interval [0, `length`), with 0 < `length` < 1.
    ///
    /// # Errors
    /// If `length` does not lie strictly between 0 and 1.
    pub fn new(theta: &Real, length: &Real) -> Result<Self> {
        Self::starting_at(theta, &Real::default(), length)
    }

    /// The same, for the orbit that is at `start` when n = 0. That of the walk for ξ and γ has θ = ξ/2 and starts at γ/2.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn starting_at(theta: &Real, start: &Real, length: &Real) -> Result<Self> {
        let signs = Walk::of_rotation(Rotation::of_arc(theta, start, length)?);
        Ok(Self { length: length.clone(), signs, weighted: None })
    }

    /// How many of the points n = 1, …, `last` lie in the interval, exactly.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn visits(&mut self, last: &UBig) -> Result<UBig> {
        check_index(last, INDEX_EXPONENT)?;
        Ok((self.signs.height(last)? + last).unsigned_abs() >> 1)
    }

    /// The n ≥ 1 of `count` points in the interval (forward) or outside it (backward), from the `from`-th such point.
    ///
    /// ```
    /// use detwalk::{Direction, Discrepancy, UBig};
    ///
    /// // The powers of 2 that start with the digit 1.
    /// let mut ones = Discrepancy::new(&"log10(2)".parse()?, &"log10(2)".parse()?)?;
    /// assert_eq!(ones.steps(Direction::Forward, &UBig::ONE, 4)?, [4u8, 7, 10, 14].map(UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Walk::steps`].
    pub fn steps(&mut self, direction: Direction, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        self.signs.steps(direction, from, count)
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
        let (whole, multiple) = self.length.as_affine_in(&self.rotation().angle)?;
        (whole.is_int() && multiple.is_int()).then(|| multiple.into_parts().0)
    }

    /// The blocks of a walk whose heights, over the denominator that comes with them, are D_N for N ≤ `last`.
    ///
    /// That is exact for a rational ℓ, and within 2^−38 for an irrational one.
    ///
    /// # Errors
    /// Past the limit on values.
    pub fn blocks(&mut self, last: &UBig) -> Result<(Blocks<'_>, UBig)> {
        const SPARE_BITS: usize = 20;
        let weighted = self.weighted(&(UBig::ONE << (last.bit_len().next_power_of_two() + SPARE_BITS)))?;
        Ok((weighted.walk.blocks(last)?, weighted.share.denominator().clone()))
    }

    /// The rotation that takes the step +1 at each visit.
    pub(crate) fn rotation(&self) -> &Rotation {
        self.signs.rotation()
    }

    /// No fraction with a denominator up to `reach` lies between ℓ and the share of this walk. So up to there its
    /// heights have the sign of D_N.
    fn weighted(&mut self, reach: &UBig) -> Result<&mut WeightedWalk> {
        let is_fine = |kept: &WeightedWalk| self.length.is_rational() || kept.share.denominator() > reach;
        if let Some(kept) = self.weighted.take().filter(is_fine) {
            return Ok(self.weighted.insert(kept));
        }
        let share = match self.length.as_rational() {
            Some(exact) => exact.clone(),
            None => convergent_beyond(&self.length, reach)?,
        };
        let rise = Int::from(share.denominator() - share.numerator());
        let fall = Int::from(-share.numerator());
        let walk = Walk::of_rotation(Rotation { rise, fall, ..self.rotation().clone() });
        Ok(self.weighted.insert(WeightedWalk { share, walk }))
    }
}

/// The first convergent of an irrational `x` in (0, 1) whose denominator is above `reach`.
fn convergent_beyond(x: &Real, reach: &UBig) -> Result<RBig> {
    let mut convergents = Convergents::IDENTITY.then(&IBig::ZERO);
    for quotient in Expansion::of(x, reach)?.iter() {
        convergents = convergents.then(quotient.as_ibig());
        if convergents.q > *reach.as_ibig() {
            break;
        }
    }
    Ok(RBig::from_parts_signed(convergents.p, convergents.q))
}

/// Roughly how much memory a discrepancy takes with the levels that it has built so far.
pub fn bytes_of_discrepancy(Discrepancy { signs, weighted, .. }: &Discrepancy) -> usize {
    let walks = std::iter::once(signs).chain(weighted.as_ref().map(|weighted| &weighted.walk));
    walks.map(crate::walk::bytes_of_walk).sum()
}
