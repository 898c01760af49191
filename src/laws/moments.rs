//! The sum of the heights in a range, and of their squares.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::limits::check_range;
use crate::walk::{Folded, Measure, Tower};
use crate::{Result, Walk};

/// What the mean and the variance of some heights follow from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Moments {
    /// How many heights there are.
    pub count: UBig,
    /// Their sum.
    pub sum: IBig,
    /// The sum of their squares.
    pub sum_of_squares: UBig,
}

/// The moments of the heights in a stretch that is entered at 0, and where it ends.
#[derive(Clone, Default)]
pub(crate) struct Sums {
    pub rise: IBig,
    pub count: IBig,
    pub sum: IBig,
    pub squares: IBig,
}

impl Sums {
    /// Of one step, or of any way to one height.
    pub fn of_height(height: IBig) -> Self {
        Self { count: IBig::ONE, sum: height.clone(), squares: height.sqr().into(), rise: height }
    }

    /// Of the blocks that a cursor meets up to the step `reach`.
    pub fn of_blocks(tower: &Tower, reach: &UBig) -> Folded<Self> {
        Folded::new(tower, 0, tower.origin_longer_than(reach).level, |step| Self::of_height(step.sum().big()))
    }
}

impl Measure for Sums {
    /// Each height h of `next` becomes h + rise, and (h + rise)² = h² + rise·(h + (h + rise)).
    fn then(&self, next: &Self) -> Self {
        let raised_sum = &next.sum + &next.count * &self.rise;
        let raised_squares = &next.squares + &self.rise * (&next.sum + &raised_sum);
        Self {
            rise: &self.rise + &next.rise,
            count: &self.count + &next.count,
            sum: &self.sum + raised_sum,
            squares: &self.squares + raised_squares,
        }
    }
}

impl Walk {
    /// The moments of S_from, …, S_to.
    ///
    /// ```
    /// # use detwalk::{Walk, index};
    /// // 0, 1, 0, 1, 0, 1, 2
    /// let moments = Walk::parse("2sqrt2", "0")?.moments(&index(0)?, &index(6)?)?;
    /// assert_eq!((moments.count, moments.sum, moments.sum_of_squares), (7u8.into(), 5.into(), 7u8.into()));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `from` lies after `to`, or past the limit on indices.
    pub fn moments(&mut self, from: &UBig, to: &UBig) -> Result<Moments> {
        check_range(from, to)?;
        let mut cursor = self.cursor(from, to)?;
        let mut sums = Sums::of_height(cursor.height().big());
        Sums::of_blocks(cursor.tower, to).pass_to(&mut cursor, to, &mut sums);
        Ok(Moments { count: sums.count.unsigned_abs(), sum: sums.sum, sum_of_squares: sums.squares.unsigned_abs() })
    }
}
