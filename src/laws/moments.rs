//! The sum of the heights in a range, and of their squares.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::limits::check_range;
use crate::walk::{Block, Extent, Foldable, Folded, RunStack, Tower};
use crate::{Error, Extremes, Reason, Result, Walk};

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

/// The heights S_1, …, S_N of a walk, where N is the count of its moments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prefix {
    /// The lowest and the highest of them.
    pub extremes: Extremes,
    /// What their mean and their variance follow from.
    pub moments: Moments,
}

/// The moments of the heights in a stretch that is entered at 0, and where it ends.
#[derive(Clone, Default)]
pub(super) struct HeightSums {
    pub rise: IBig,
    pub count: IBig,
    pub sum: IBig,
    pub squares: IBig,
}

impl HeightSums {
    /// Of one step, or of any way to one height.
    pub fn of_height(height: IBig) -> Self {
        Self { count: IBig::ONE, sum: height.clone(), squares: height.sqr().into(), rise: height }
    }

    /// Of the blocks that a cursor meets up to the step `reach`.
    pub fn of_blocks(tower: &Tower, reach: &UBig) -> Folded<Self> {
        Folded::new(tower, 0, tower.origin_longer_than(reach).level, |step| Self::of_height(step.gain().big()))
    }
}

impl From<HeightSums> for Moments {
    fn from(sums: HeightSums) -> Self {
        Self { count: sums.count.unsigned_abs(), sum: sums.sum, sum_of_squares: sums.squares.unsigned_abs() }
    }
}

impl Foldable for HeightSums {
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
        let mut sums = HeightSums::of_height(cursor.height().big());
        HeightSums::of_blocks(cursor.tower, to).pass_to(&mut cursor, to, &mut sums);
        Ok(sums.into())
    }

    /// The extremes and the moments up to each of many N, far sooner than one by one.
    ///
    /// Each is exact for its own N. But for the last, that N may fall short of its aim by a 64th of the way from the
    /// N before it, which spares it all levels below that size.
    ///
    /// ```
    /// # use detwalk::{Walk, index};
    /// let prefixes = Walk::parse("2sqrt2", "0")?.prefixes(&[index(6)?, index(204)?])?;
    /// assert_eq!((&prefixes[0].moments.sum, &prefixes[1].extremes.max), (&5.into(), &4.into()));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless the `aims` are positive and increase, and past the limit on indices.
    pub fn prefixes(&mut self, aims: &[UBig]) -> Result<Vec<Prefix>> {
        const SLACK_BITS: usize = 6;
        let (Some(first), Some(last)) = (aims.first(), aims.last()) else { return Ok(Vec::new()) };
        if first.is_zero() || !aims.is_sorted_by(|earlier, later| earlier < later) {
            return Err(Error::new(Reason::Invalid, "The indices must be positive, and increase."));
        }
        check_range(first, last)?;
        let tower = self.tower(last)?;
        let blocks = HeightSums::of_blocks(tower, last);
        let mut ahead = RunStack::of(tower, last);
        ahead.pass(UBig::ONE, &mut |_, _, _| {});
        let mut sums = HeightSums::default();
        let mut extent = None;
        let mut prefixes = Vec::new();
        for aim in aims {
            let steps = aim - (&sums.count).unsigned_abs();
            let slack = if aim == last { UBig::ZERO } else { &steps >> SLACK_BITS };
            ahead.pass_about(steps, &slack, Block::length, &mut |height, block, count| {
                Extent::widen(&mut extent, block.extent_from(height, count));
                sums = sums.then(&blocks.of(block).repeated(count));
            });
            let extremes = extent.clone().expect("a step has been taken").into();
            prefixes.push(Prefix { extremes, moments: sums.clone().into() });
        }
        Ok(prefixes)
    }
}
