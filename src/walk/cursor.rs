//! A position in the walk, holding everything after it as a stack of runs of blocks.
//!
//! Every query is a loop of two moves: skip whole copies of the next block, or open one copy into
//! its children. Neither depends on how many steps the block has.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::speller::Speller;
use super::tower::{Block, Extremes, Tower};

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub tower: &'a Tower,
    /// The runs ahead, the nearest last.
    ahead: Vec<(Block<'a>, UBig)>,
    index: UBig,
    height: IBig,
    /// The last index that the tower vouches for.
    reach: UBig,
}

impl<'a> Cursor<'a> {
    /// At `n`, in a tower that covers the steps up to `reach`.
    pub fn new(tower: &'a Tower, n: &UBig, reach: UBig) -> Self {
        Self::arriving(tower, n, reach, |_, _, _| {})
    }

    /// The same, with the extremes of S_0, …, S_n.
    pub fn with_past(tower: &'a Tower, n: &UBig, reach: UBig) -> (Self, Extremes) {
        let mut past = Extremes::at(&IBig::ZERO);
        (Self::arriving(tower, n, reach, |height, block, count| past.include(block.extremes_from(height, count))), past)
    }

    fn arriving(tower: &'a Tower, n: &UBig, reach: UBig, visit: impl FnMut(&IBig, Block<'a>, &UBig)) -> Self {
        let ahead = vec![(tower.origin_longer_than(&reach), UBig::ONE)];
        let mut cursor = Self { tower, ahead, index: UBig::ZERO, height: tower.starting_height(), reach };
        // The tower begins with the step j = 0, which ends at n = 0.
        cursor.advance(n + UBig::ONE, &UBig::ZERO, visit);
        cursor.index -= UBig::ONE;
        cursor
    }

    pub fn index(&self) -> &UBig {
        &self.index
    }

    pub fn height(&self) -> &IBig {
        &self.height
    }

    fn skip(&mut self, copies: &UBig) {
        let Some((block, count)) = self.ahead.last_mut() else { return };
        if copies.is_one() {
            self.height += block.sum()
        } else {
            self.height += block.sum() * copies
        }
        if count == copies { self.ahead.truncate(self.ahead.len() - 1) } else { *count -= copies }
    }

    fn open(&mut self) {
        let Some((block, count)) = self.ahead.pop() else { return };
        if !count.is_one() {
            self.ahead.push((block, count - UBig::ONE));
        }
        self.ahead.extend(block.runs().rev().map(|(child, count)| (child, count.clone())));
    }

    /// Takes `steps` steps, or up to `slack` fewer, and returns how many it left. `visit` sees each
    /// run that is passed, with the height before it.
    pub fn advance(&mut self, steps: UBig, slack: &UBig, mut visit: impl FnMut(&IBig, Block<'a>, &UBig)) -> UBig {
        self.index += &steps;
        let mut left = steps;
        while left > *slack {
            let (block, count) = self.ahead.last().expect("the tower covers the cursor's reach");
            let length = block.length();
            if left < *length {
                self.open();
                continue;
            }
            // Long division is for huge partial quotients. Otherwise the lengths of the numbers decide.
            let copies = match left.bit_len() - length.bit_len() {
                spare if spare > count.bit_len() || count.is_one() => count.clone(),
                0 | 1 => UBig::ONE,
                _ => (&left / length).min(count.clone()),
            };
            if copies.is_one() {
                left -= length
            } else {
                left -= length * &copies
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
    pub fn extremes_to(&mut self, n: &UBig) -> Extremes {
        let mut extremes = Extremes::at(&self.height);
        self.advance(n - &self.index, &UBig::ZERO, |height, block, count| {
            extremes.include(block.extremes_from(height, count))
        });
        extremes
    }

    /// Takes `count` steps and returns the size of each.
    pub fn take_steps(&mut self, count: usize) -> impl Iterator<Item = &'a IBig> + use<'a> {
        let mut speller = Speller::new(0);
        self.advance(count.into(), &UBig::ZERO, |_, block, copies| speller.spell(block, copies));
        let sizes: Vec<_> = self.tower.blocks(0).map(Block::sum).collect();
        speller.letters.into_iter().map(move |kind| sizes[usize::from(kind)])
    }

    /// Moves onto the first step that `passable` does not let by; `false` if there is none within reach.
    /// Of each run, `passable` says how many copies hold nothing of interest.
    fn seek(&mut self, mut passable: impl FnMut(&IBig, Block<'a>, &UBig) -> UBig) -> bool {
        while let Some((block, count)) = self.ahead.last() {
            let (block, copies) = (*block, passable(&self.height, *block, count));
            let is_blocked = copies < *count;
            if !copies.is_zero() {
                self.index += block.length() * &copies;
                self.skip(&copies);
            }
            if is_blocked && block.level == 0 {
                self.index += UBig::ONE;
                self.skip(&UBig::ONE);
                return self.index <= self.reach;
            }
            if is_blocked {
                self.open();
            }
        }
        false
    }

    /// Moves to the first later index with a height below `floor` or above `ceiling`.
    pub fn leave(&mut self, floor: Option<&IBig>, ceiling: Option<&IBig>) -> bool {
        self.seek(|height, block, count| {
            let Extremes { min, max } = block.extremes();
            let above = ceiling.map(|ceiling| copies_within(ceiling - height - max, block.sum().clone(), count));
            let below = floor.map(|floor| copies_within(height + min - floor, -block.sum(), count));
            above.into_iter().chain(below).min().unwrap_or_else(|| count.clone())
        })
    }

    pub fn next_zero(&mut self) -> bool {
        if self.height.is_zero() && !self.seek(|_, _, _| UBig::ZERO) {
            return false;
        }
        if self.height > IBig::ZERO {
            self.leave(Some(&IBig::ONE), None)
        } else {
            self.leave(None, Some(&IBig::NEG_ONE))
        }
    }

    /// Moves onto a step of size `sign` (±1), after passing `skipped` others of that size.
    pub fn next_step(&mut self, sign: &IBig, mut skipped: UBig) -> bool {
        self.seek(|_, block, count| {
            let each = (block.length() + block.sum() * sign).unsigned_abs() >> 1;
            if each.is_zero() {
                return count.clone();
            }
            let copies = (&skipped / &each).min(count.clone());
            skipped -= each * &copies;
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

/// How many of `count` copies fit under a bound, if the first has `room` to spare and each gains `gain`.
fn copies_within(room: IBig, gain: IBig, count: &UBig) -> UBig {
    if room < IBig::ZERO {
        UBig::ZERO
    } else if gain <= IBig::ZERO {
        count.clone()
    } else {
        ((room / gain).unsigned_abs() + UBig::ONE).min(count.clone())
    }
}

/// Moves `index` past a run. If the run holds a zero, `last` becomes the start of the last copy that does.
fn note_zero<'a>(
    last: &mut Option<(UBig, IBig, Block<'a>)>,
    index: &mut UBig,
    height: &IBig,
    block: Block<'a>,
    count: &UBig,
) {
    if block.extremes_from(height, count).holds(&IBig::ZERO) {
        let (sum, Extremes { min, max }) = (block.sum(), block.extremes());
        let room = if *sum > IBig::ZERO { -(height + min) } else { height + max };
        let copy = copies_within(room, sum.unsigned_abs().into(), count) - UBig::ONE;
        *last = Some((&*index + block.length() * &copy, height + sum * copy, block));
    }
    *index += block.length() * count;
}
