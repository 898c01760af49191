//! The rest of a walk, as a stack of runs of blocks.
//!
//! Every query is a loop of two moves: skip whole copies of the next block, or open one copy into
//! its children. Neither depends on how many steps the block has.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::tower::{Block, Tower};
use crate::number::Int;

#[derive(Clone)]
pub(crate) struct Ahead<'a> {
    /// The nearest last.
    runs: Vec<(Block<'a>, Int)>,
    height: Int,
}

impl<'a> Ahead<'a> {
    /// Before the step j = 0, with enough ahead to cover the step `reach`.
    pub fn of(tower: &'a Tower, reach: &UBig) -> Self {
        Self { runs: vec![(tower.origin_longer_than(reach), Int::ONE)], height: tower.starting_height() }
    }

    pub fn height(&self) -> &Int {
        &self.height
    }

    pub fn next_run(&self) -> Option<(Block<'a>, &Int)> {
        self.runs.last().map(|(block, count)| (*block, count))
    }

    pub fn skip(&mut self, copies: &Int) {
        let Some((block, count)) = self.runs.last_mut() else { return };
        self.height = block.height_after(&self.height, copies);
        if count == copies { drop(self.runs.pop()) } else { *count = &*count - copies }
    }

    pub fn open(&mut self) {
        let Some((block, count)) = self.runs.pop() else { return };
        if !count.is_one() {
            self.runs.push((block, &count - &Int::ONE));
        }
        for (child, count) in block.runs().rev() {
            self.runs.push((child, count.clone()));
        }
    }

    /// Takes `steps` steps. `visit` sees each run that is passed, with the height before it.
    pub fn pass(&mut self, steps: UBig, visit: Visitor<'_, 'a>) {
        self.pass_about(steps, &UBig::ZERO, None, visit);
    }

    /// The same, or up to `slack` fewer steps, and returns how many it left. With a `ruler`, all three are in its units.
    pub fn pass_about(&mut self, steps: UBig, slack: &UBig, ruler: Option<&Ruler>, visit: Visitor<'_, 'a>) -> UBig {
        let mut left = steps;
        while left > *slack {
            let (block, count) = self.runs.last().expect("the tower covers the steps that are asked for");
            let length = match ruler {
                Some(ruler) => &ruler.lengths[block.rank() - ruler.lowest],
                None => block.length(),
            };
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
        left
    }
}

/// The lengths of the longer blocks by their leading bits, for choosing a place roughly.
pub(crate) struct Ruler {
    /// Its unit is 2^shift steps.
    pub shift: usize,
    /// q_lowest, q_{lowest+1}, … in that unit.
    lengths: Vec<UBig>,
    lowest: usize,
}

impl Ruler {
    /// For the blocks that are longer than `length`, and their children.
    pub fn new(tower: &Tower, length: &UBig) -> Self {
        let lowest = tower.origin_longer_than(length).level.saturating_sub(2);
        let shift = tower.origin(lowest).length().bit_len().saturating_sub(32);
        let lengths = (lowest..=tower.top().level).map(|level| tower.origin(level).length() >> shift).collect();
        Self { shift, lengths, lowest }
    }
}

pub(crate) type Visitor<'v, 'a> = &'v mut dyn FnMut(&Int, Block<'a>, &Int);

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
