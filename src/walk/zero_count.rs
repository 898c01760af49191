//! Counting zeros without visiting them.
//!
//! Going down the tower, keep for each kind of block how many copies are entered at each height.
//! Heights from which a block cannot reach 0 are dropped, so what is left at level 0 are the zeros.

use dashu_int::{IBig, UBig};

use super::cursor::Cursor;
use super::tower::Block;
use crate::number::Int;
use crate::{Error, Result, limits};

/// The work allowed on a walk that spans more than the limit. Many such walks need very little.
const CELLS_PAST_THE_LIMIT: usize = 1_000_000;

/// `counts[i]` copies of a block are entered at height `lowest + i`.
struct Entries {
    lowest: IBig,
    counts: Vec<UBig>,
}

struct Counter {
    /// By level and kind.
    pending: Vec<Vec<Option<Entries>>>,
    cells_left: usize,
}

/// The zeros after the cursor, up to `to`.
pub(super) fn count_zeros(mut cursor: Cursor<'_>, to: &UBig) -> Result<UBig> {
    let is_narrow = cursor.clone().extent_to(to).span() <= UBig::from(limits::ZERO_COUNT_HEIGHTS);
    let tower = cursor.tower;
    let pending = (0..=tower.top().level).map(|level| tower.blocks(level).map(|_| None).collect()).collect();
    let mut counter = Counter { pending, cells_left: if is_narrow { usize::MAX } else { CELLS_PAST_THE_LIMIT } };
    let mut runs = Vec::new();
    cursor.pass_to(to, &mut |height, block, count| runs.push((height.clone(), block, count.clone())));
    for (lowest, block, count) in runs {
        counter.enter(block, &count, &[UBig::ONE], &lowest)?;
    }
    let mut zeros = UBig::ZERO;
    while let Some(kinds) = counter.pending.pop() {
        for (block, entries) in tower.blocks(counter.pending.len()).zip(kinds) {
            let Some(Entries { lowest, counts }) = entries else { continue };
            if block.level == 0 {
                zeros += counts.iter().sum::<UBig>();
            }
            for (lowest, child, count) in block.runs_from(lowest.into()) {
                counter.enter(child, count, &counts, &lowest)?;
            }
        }
    }
    Ok(zeros)
}

impl Counter {
    /// Notes a run of `copies` blocks that is entered `counts[i]` times at height `lowest + i`.
    fn enter(&mut self, block: Block<'_>, copies: &Int, counts: &[UBig], lowest: &Int) -> Result<()> {
        // The order of the copies does not matter, so a falling run is read backwards.
        let (copies, mut lowest, stride) = (&copies.magnitude(), lowest.big(), block.sum().magnitude());
        let climb = &stride * (copies - UBig::ONE);
        if block.sum().is_negative() {
            lowest -= &climb;
        }
        let first = (-block.extent().max.big()).max(lowest.clone());
        let last = (-block.extent().min.big()).min(&lowest + &climb + counts.len() - 1u8);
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
            for (offset, cell) in cells.iter_mut().enumerate() {
                let end = &skipped + offset;
                *cell += sums.up_to(&end);
                *cell -= sums.up_to(&(end - &length));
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
            let limit = limits::ZERO_COUNT_HEIGHTS;
            return Err(Error::limit(format!(
                "This walk spans more than the limit of {limit} heights for counting zeros."
            )));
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

    /// `counts[end] + counts[end − stride] + …`, where counts outside the list are 0.
    fn up_to(&self, end: &IBig) -> &UBig {
        static NONE: UBig = UBig::ZERO;
        let excess = end - self.sums.len();
        let inside = if excess < IBig::ZERO { end.clone() } else { end - (excess / self.stride + 1u8) * self.stride };
        usize::try_from(inside).map_or(&NONE, |at| &self.sums[at])
    }
}
