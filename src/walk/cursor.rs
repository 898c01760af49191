//! A position in the walk, holding everything after it as a stack of runs of blocks.
//!
//! Every query is a loop of two moves: skip whole copies of the next block, or open one copy into
//! its children. Neither depends on how many steps the block has.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::extent::Extent;
use super::speller::{Speller, Steps};
use super::tower::{Block, Tower};
use crate::number::Int;

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub tower: &'a Tower,
    /// The runs ahead, the nearest last.
    ahead: Vec<(Block<'a>, Int)>,
    index: UBig,
    height: Int,
    /// The last index that the tower vouches for.
    reach: UBig,
}

impl<'a> Cursor<'a> {
    /// At `n`, in a tower that covers the steps up to `reach`.
    pub fn new(tower: &'a Tower, n: &UBig, reach: UBig) -> Self {
        Self::arriving(tower, n, reach, |_, _, _| {})
    }

    /// The same, with the extremes of S_0, …, S_n.
    pub fn with_past(tower: &'a Tower, n: &UBig, reach: UBig) -> (Self, Extent) {
        let mut past = Extent::ZERO;
        (Self::arriving(tower, n, reach, |height, block, count| past.include(&block.extent_from(height, count))), past)
    }

    fn arriving(tower: &'a Tower, n: &UBig, reach: UBig, visit: impl FnMut(&Int, Block<'a>, &Int)) -> Self {
        let ahead = vec![(tower.origin_longer_than(&reach), Int::ONE)];
        let mut cursor = Self { tower, ahead, index: UBig::ZERO, height: tower.starting_height(), reach };
        // The tower begins with the step j = 0, which ends at n = 0.
        cursor.advance(n + UBig::ONE, &UBig::ZERO, visit);
        cursor.index -= UBig::ONE;
        cursor
    }

    pub fn index(&self) -> &UBig {
        &self.index
    }

    pub fn height(&self) -> &Int {
        &self.height
    }

    fn skip(&mut self, copies: &Int) {
        let Some((block, count)) = self.ahead.last_mut() else { return };
        self.height = block.height_after(&self.height, copies);
        if count == copies { drop(self.ahead.pop()) } else { *count = &*count - copies }
    }

    fn open(&mut self) {
        let Some((block, count)) = self.ahead.pop() else { return };
        if !count.is_one() {
            self.ahead.push((block, &count - &Int::ONE));
        }
        for (child, count) in block.runs().rev() {
            self.ahead.push((child, count.clone()));
        }
    }

    /// Takes `steps` steps, or up to `slack` fewer, and returns how many it left. `visit` sees each
    /// run that is passed, with the height before it.
    pub fn advance(&mut self, steps: UBig, slack: &UBig, mut visit: impl FnMut(&Int, Block<'a>, &Int)) -> UBig {
        self.index += &steps;
        let mut left = steps;
        while left > *slack {
            let (block, count) = self.ahead.last().expect("the tower covers the cursor's reach");
            let length = block.length();
            if left < *length {
                self.open();
                continue;
            }
            let copies = copies_that_fit(length, &left, count);
            if copies.is_one() {
                left -= length
            } else {
                left -= copies.times(length)
            }
            visit(&self.height, *block, &copies);
            self.skip(&copies);
        }
        self.index -= &left;
        left
    }

    pub fn move_to(&mut self, n: &UBig) {
        self.advance(n - &self.index, &UBig::ZERO, |_, _, _| {});
    }

    /// Moves to `n`, and returns the extremes from here to there, both included.
    pub fn extent_to(&mut self, n: &UBig) -> Extent {
        let mut extent = Extent::at(&self.height);
        self.advance(n - &self.index, &UBig::ZERO, |height, block, count| {
            extent.include(&block.extent_from(height, count))
        });
        extent
    }

    /// Takes `count` steps and returns them.
    pub fn take_steps(&mut self, count: usize) -> Steps<'a> {
        let mut speller = Speller::new(0);
        self.advance(count.into(), &UBig::ZERO, |_, block, copies| speller.spell(block, copies));
        Steps { sizes: self.tower.blocks(0).map(Block::sum).collect(), kinds: speller.letters }
    }

    /// Moves onto the first step that `passable` does not let by; `false` if there is none within reach.
    /// Of each run, `passable` says how many copies hold nothing of interest.
    fn seek(&mut self, mut passable: impl FnMut(&Int, Block<'a>, &Int) -> Int) -> bool {
        while let Some((block, count)) = self.ahead.last() {
            let (block, copies) = (*block, passable(&self.height, *block, count));
            let is_blocked = copies < *count;
            if !copies.is_zero() {
                self.index += copies.times(block.length());
                self.skip(&copies);
            }
            if is_blocked && block.level == 0 {
                self.index += UBig::ONE;
                self.skip(&Int::ONE);
                return self.index <= self.reach;
            }
            if is_blocked {
                self.open();
            }
        }
        false
    }

    /// Moves to the first later index with a height below `floor` or above `ceiling`.
    pub fn leave(&mut self, floor: Option<&Int>, ceiling: Option<&Int>) -> bool {
        self.seek(|height, block, count| {
            let Extent { min, max } = block.extent().raised(height);
            let above = ceiling.map(|ceiling| copies_within(&(ceiling - &max), block.sum(), count));
            let below = floor.map(|floor| copies_within(&(&min - floor), &-block.sum(), count));
            above.into_iter().chain(below).min().unwrap_or_else(|| count.clone())
        })
    }

    pub fn next_zero(&mut self) -> bool {
        if self.height.is_zero() && !self.seek(|_, _, _| Int::ZERO) {
            return false;
        }
        if self.height.is_positive() {
            self.leave(Some(&Int::ONE), None)
        } else {
            self.leave(None, Some(&Int::NEG_ONE))
        }
    }

    /// Moves onto a step of size `sign` (±1), after passing `skipped` others of that size.
    pub fn next_step(&mut self, sign: &Int, mut skipped: UBig) -> bool {
        self.seek(|_, block, count| {
            let each = (block.length() + (block.sum() * sign).big()).into_parts().1 >> 1;
            if each.is_zero() {
                return count.clone();
            }
            let copies = Int::from(&skipped / &each).min(count.clone());
            skipped -= copies.times(&each);
            copies
        })
    }

    /// The last zero after here and up to `n`.
    pub fn last_zero_to(mut self, n: &UBig) -> Option<UBig> {
        let mut last = None;
        let mut index = self.index.clone();
        self.advance(n - &self.index, &UBig::ZERO, |height, block, count| {
            note_zero(&mut last, &mut index, height, block, count);
        });
        loop {
            let (mut index, height, block) = last.take()?;
            if block.level == 0 {
                return Some(index + UBig::ONE);
            }
            for (height, child, count) in block.runs_from(height) {
                note_zero(&mut last, &mut index, &height, child, count);
            }
        }
    }
}

/// Some of `count` copies that fit into `room`, given that one does. Long division is for huge partial quotients.
fn copies_that_fit(length: &UBig, room: &UBig, count: &Int) -> Int {
    if count.is_one() {
        return Int::ONE;
    }
    match room.bit_len() - length.bit_len() {
        spare if spare > count.bit_len() => count.clone(),
        0 | 1 => Int::ONE,
        spare @ 2..8 => Int::from(1 << (spare - 1)).min(count.clone()),
        _ => Int::from(room / length).min(count.clone()),
    }
}

/// How many of `count` copies fit under a bound, if the first has `room` to spare and each gains `gain`.
fn copies_within(room: &Int, gain: &Int, count: &Int) -> Int {
    if room.is_negative() {
        Int::ZERO
    } else if gain.is_positive() {
        Int::from(room.magnitude() / gain.magnitude() + UBig::ONE).min(count.clone())
    } else {
        count.clone()
    }
}

/// Moves `index` past a run. If the run holds a zero, `last` becomes the start of the last copy that does.
fn note_zero<'a>(
    last: &mut Option<(UBig, Int, Block<'a>)>,
    index: &mut UBig,
    height: &Int,
    block: Block<'a>,
    count: &Int,
) {
    if block.extent_from(height, count).holds(&Int::ZERO) {
        let (sum, Extent { min, max }) = (block.sum(), block.extent().raised(height));
        let (room, gain) = if sum.is_positive() { (-&min, sum.clone()) } else { (max, -sum) };
        let copy = &copies_within(&room, &gain, count) - &Int::ONE;
        *last = Some((&*index + copy.times(block.length()), block.height_after(height, &copy), block));
    }
    *index += count.times(block.length());
}
