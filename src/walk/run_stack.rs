//! The rest of a walk, as a stack of runs of blocks.
//!
//! Every query is a loop of two moves: skip whole copies of the next block, or open one copy into
//! its children. Neither depends on how many steps the block has.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{Block, Tower};
use crate::number::Int;

#[derive(Clone, Debug)]
pub(crate) struct RunStack<'a> {
    /// The nearest last.
    runs: Vec<(Block<'a>, Int)>,
    height: Int,
}

impl<'a> RunStack<'a> {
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

    /// Passes `copies` of the next run's blocks without looking into them.
    pub fn skip(&mut self, copies: &Int) {
        let (block, count) = self.runs.last_mut().expect("a run lies ahead");
        self.height = block.height_after(&self.height, copies);
        if count == copies {
            self.runs.pop();
        } else {
            *count = &*count - copies;
        }
    }

    /// Replaces the next block by its children.
    pub fn open(&mut self) {
        let (block, count) = self.runs.pop().expect("a run lies ahead");
        if !count.is_one() {
            self.runs.push((block, &count - &Int::ONE));
        }
        for (child, count) in block.runs().rev() {
            self.runs.push((child, count.clone()));
        }
    }

    /// Takes `steps` steps. `visit` sees each run that is passed, with the height before it.
    pub fn pass(&mut self, steps: UBig, visit: Visitor<'_, 'a>) {
        self.pass_about(steps, &UBig::ZERO, Block::length, visit);
    }

    /// The same, or up to `slack` fewer steps, and returns how many it left. All three are in the unit of `length_of`.
    ///
    /// This is the greedy choice of Ostrowski digits: skip as many copies of the next block as fit into what is left,
    /// and open it when not even one does. Its children are shorter, so each level is met about once.
    pub fn pass_about<'l>(
        &mut self,
        steps: UBig,
        slack: &UBig,
        length_of: impl Fn(Block<'a>) -> &'l UBig,
        visit: Visitor<'_, 'a>,
    ) -> UBig {
        let mut left = steps;
        while left > *slack {
            let (block, count) = self.next_run().expect("the tower covers the steps that are asked for");
            let length = length_of(block);
            if left < *length {
                self.open();
                continue;
            }
            let copies = copies_that_fit(length, &left, count);
            copies.take_off(length, &mut left);
            visit(&self.height, block, &copies);
            self.skip(&copies);
        }
        left
    }
}

/// Is called with a height, a block that is entered there, and how many copies of it follow each other.
pub(crate) type Visitor<'v, 'a> = &'v mut dyn FnMut(&Int, Block<'a>, &Int);

/// Some of `count` copies that fit into `room`, given that one does. The caller comes back for the rest.
///
/// Comparing the numbers of bits is far cheaper than dividing long numbers: if `room` has s bits more than `length`,
/// then 2^(s−1) copies fit.
pub(super) fn copies_that_fit(length: &UBig, room: &UBig, count: &Int) -> Int {
    /// From this many spare bits on, one division beats coming back for each bit.
    const WORTH_DIVIDING: usize = 8;
    if count.is_one() {
        return Int::ONE;
    }
    match room.bit_len() - length.bit_len() {
        spare if spare > count.bit_len() => count.clone(),
        0 | 1 => Int::ONE,
        spare @ 2..WORTH_DIVIDING => Int::from(1 << (spare - 1)).min(count.clone()),
        _ => Int::from(room / length).min(count.clone()),
    }
}
