//! Counting the visits to some heights without making them.
//!
//! Going down the tower, keep for each kind of block how many copies are entered at each height.
//! Entries from which a block cannot reach a wanted height are dropped, so what is left at level 0 are the visits.

use dashu_int::{IBig, UBig};

use super::cursor::Cursor;
use super::{Block, Extent, Walk};
use crate::limits::{self, check_index, check_range};
use crate::number::Int;
use crate::{Error, Reason, Result};

/// How often a walk is at each height.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heights {
    /// The lowest height.
    pub min: IBig,
    /// `counts[i]` of the indices have the height `min + i`.
    pub counts: Vec<UBig>,
}

impl Walk {
    /// How many n in 1..=`to` have S_n = 0.
    ///
    /// ```
    /// # use detwalk::{UBig, Walk};
    /// // 2, 4, 12, 14, 16, 24, 26, 28
    /// assert_eq!(Walk::parse("2sqrt2", "0")?.count_zeros(&UBig::from(69u8))?, UBig::from(8u8));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limits on counting zeros.
    pub fn count_zeros(&mut self, to: &UBig) -> Result<UBig> {
        check_index(to, limits::ZERO_COUNT_EXPONENT)?;
        Ok(self.count_zeros_in(&UBig::ZERO, to)? - UBig::ONE)
    }

    /// How many n in `from`..=`to` have S_n = 0. The work depends on the length of that range, not on its place.
    ///
    /// # Errors
    /// If `from` lies after `to`, or past the limits on counting zeros.
    pub fn count_zeros_in(&mut self, from: &UBig, to: &UBig) -> Result<UBig> {
        check_range(from, to)?;
        check_index(&(to - from), limits::ZERO_COUNT_EXPONENT)?;
        let cursor = self.cursor(from, to)?;
        let starts_on_one = cursor.height().is_zero();
        Ok(visits(cursor, to, Extent::ZERO)?.remove(0) + u8::from(starts_on_one))
    }

    /// The histogram of S_from, …, S_to.
    ///
    /// ```
    /// # use detwalk::{UBig, Walk, index};
    /// let heights = Walk::parse("2sqrt2", "0")?.heights(&index(0)?, &index(69)?)?;
    /// assert_eq!((heights.min, heights.counts), (0.into(), [9u8, 26, 26, 9].map(UBig::from).to_vec()));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `from` lies after `to`, or past the limits on counting zeros.
    pub fn heights(&mut self, from: &UBig, to: &UBig) -> Result<Heights> {
        check_range(from, to)?;
        check_index(&(to - from), limits::ZERO_COUNT_EXPONENT)?;
        let wanted = self.extent(from, to)?;
        if wanted.span() > UBig::from(limits::ZERO_COUNT_HEIGHTS) {
            return Err(too_many_heights());
        }
        let cursor = self.cursor(from, to)?;
        let first = cell(cursor.height(), &wanted);
        let mut counts = visits(cursor, to, wanted.clone())?;
        counts[first] += UBig::ONE;
        Ok(Heights { min: wanted.min.big(), counts })
    }
}

fn too_many_heights() -> Error {
    let limit = limits::ZERO_COUNT_HEIGHTS;
    Error::new(
        Reason::HeightLimit,
        format!("This walk spans more than the limit of {limit} heights for counting zeros or other visits."),
    )
}

/// The place of `height` among the `wanted` ones.
fn cell(height: &Int, wanted: &Extent) -> usize {
    usize::try_from((height - &wanted.min).big()).expect("the wanted heights are within their limit")
}

/// `counts[i]` copies of a block are entered at height `lowest + i`.
struct Entries {
    lowest: IBig,
    counts: Vec<UBig>,
}

struct Counter {
    wanted: Extent,
    /// By level and kind.
    pending: Vec<Vec<Option<Entries>>>,
    cells_left: usize,
}

/// The visits to each of the `wanted` heights after the cursor, up to `to`.
fn visits(mut cursor: Cursor<'_>, to: &UBig, wanted: Extent) -> Result<Vec<UBig>> {
    let mut visits = vec![UBig::ZERO; cell(&wanted.max, &wanted) + 1];
    let is_narrow = cursor.clone().extent_to(to).span() <= UBig::from(limits::ZERO_COUNT_HEIGHTS);
    let tower = cursor.tower;
    let pending = (0..=tower.top().level).map(|level| tower.blocks(level).map(|_| None).collect()).collect();
    let mut counter =
        Counter { wanted, pending, cells_left: if is_narrow { usize::MAX } else { limits::WIDE_COUNT_CELLS } };
    let mut runs = Vec::new();
    cursor.pass_to(to, &mut |height, block, count| runs.push((height.clone(), block, count.clone())));
    for (lowest, block, count) in runs {
        counter.enter(block, &count, &[UBig::ONE], &lowest)?;
    }
    while let Some(kinds) = counter.pending.pop() {
        for (block, entries) in tower.blocks(counter.pending.len()).zip(kinds) {
            let Some(Entries { lowest, counts }) = entries else { continue };
            if block.level == 0 {
                let first = cell(&(&Int::from(lowest.clone()) + block.gain()), &counter.wanted);
                visits[first..].iter_mut().zip(&counts).for_each(|(visits, count)| *visits += count);
            }
            for (lowest, child, count) in block.runs_from(lowest.into()) {
                counter.enter(child, count, &counts, &lowest)?;
            }
        }
    }
    Ok(visits)
}

impl Counter {
    /// Notes a run of `copies` blocks that is entered `counts[i]` times at height `lowest + i`.
    fn enter(&mut self, block: Block<'_>, copies: &Int, counts: &[UBig], lowest: &Int) -> Result<()> {
        // The order of the copies does not matter, so a falling run is read backwards.
        let copies = &copies.magnitude();
        let mut lowest = lowest.big();
        let stride = block.gain().magnitude();
        let climb = &stride * (copies - UBig::ONE);
        if block.gain().is_negative() {
            lowest -= &climb;
        }
        let first = (&self.wanted.min - &block.extent().max).big().max(lowest.clone());
        let last = (&self.wanted.max - &block.extent().min).big().min(&lowest + &climb + counts.len() - 1u8);
        if first > last {
            return Ok(());
        }
        let skipped = &first - lowest;
        let cells = self.cells(block, first, last)?;
        if climb.is_zero() {
            let counts = counts.iter().skip(usize::try_from(skipped).unwrap_or(usize::MAX));
            for (cell, count) in cells.iter_mut().zip(counts) {
                if copies.is_one() { *cell += count } else { *cell += count * copies }
            }
        } else {
            let sums = StridedSums::new(counts, &stride);
            let length = climb + stride.as_ibig();
            let added = sums.up_to_each_from(&skipped);
            let dropped = sums.up_to_each_from(&(skipped - length));
            for (cell, (added, dropped)) in cells.iter_mut().zip(added.zip(dropped)) {
                *cell += added;
                *cell -= dropped;
            }
        }
        Ok(())
    }

    /// The counts of `block` for the heights `first..=last`, added as zeros where they are new.
    fn cells(&mut self, block: Block<'_>, first: IBig, last: IBig) -> Result<&mut [UBig]> {
        let fresh = || Entries { lowest: first.clone(), counts: Vec::new() };
        let Entries { lowest, counts } = self.pending[block.level][block.kind].get_or_insert_with(fresh);
        let new_lowest = first.clone().min(lowest.clone());
        let affordable =
            |height: &IBig| usize::try_from(height - &new_lowest).ok().filter(|&cells| cells < self.cells_left);
        let (Some(shift), Some(first), Some(last)) = (affordable(lowest), affordable(&first), affordable(&last)) else {
            return Err(too_many_heights());
        };
        counts.resize((counts.len() + shift).max(last + 1), UBig::ZERO);
        counts.rotate_right(shift);
        *lowest = new_lowest;
        self.cells_left = self.cells_left.saturating_sub(counts.len());
        Ok(&mut counts[first..=last])
    }
}

/// Sums of every `stride`-th count.
struct StridedSums<'a> {
    sums: Vec<UBig>,
    stride: &'a UBig,
}

impl<'a> StridedSums<'a> {
    fn new(counts: &[UBig], stride: &'a UBig) -> Self {
        let mut sums = counts.to_vec();
        let step = usize::try_from(stride).unwrap_or(usize::MAX);
        for at in step..sums.len() {
            let (before, rest) = sums.split_at_mut(at);
            rest[0] += &before[at - step];
        }
        Self { sums, stride }
    }

    /// `counts[end] + counts[end − stride] + …` for `end` = `first`, `first` + 1, …, with 0 for counts outside the list.
    fn up_to_each_from(&self, first: &IBig) -> impl Iterator<Item = &UBig> + use<'_> {
        static NONE: UBig = UBig::ZERO;
        /// Further back than any list of heights is long.
        const FAR: i64 = 1 << 40;
        // Past the list, each sum is that of one stride before.
        let excess = first - self.sums.len();
        let inside =
            if excess < IBig::ZERO { first.clone() } else { first - (excess / self.stride + 1u8) * self.stride };
        let length = self.sums.len() as i64;
        let stride = i64::try_from(self.stride).unwrap_or(FAR);
        let next = move |end: &i64| Some(if end + 1 < length { end + 1 } else { length - stride });
        let ends = std::iter::successors(Some(i64::try_from(inside).unwrap_or(-FAR)), next);
        ends.map(|end| usize::try_from(end).map_or(&NONE, |at| &self.sums[at]))
    }
}
