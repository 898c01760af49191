//! The blocks that cover a window, level by level.

use std::ops::RangeInclusive;

use detwalk::{Block, Blocks, IBig, UBig};

use crate::picture::Ink;
use crate::scene::Window;

/// One copy of a block, at its place in the walk.
#[derive(Clone)]
pub(super) struct Tile<'a> {
    pub block: Block<'a>,
    /// Its first step. The blocks begin with a step 0, which ends at height 0.
    pub start: UBig,
    /// The height before that step.
    pub entry: IBig,
    /// How many blocks come before it in the one that it is part of.
    pub passed: UBig,
}

impl<'a> Tile<'a> {
    /// The lowest that holds all steps up to `last`, from the level `least` on.
    fn first(blocks: &Blocks<'a>, last: &UBig, least: usize) -> Self {
        let origins = || (0..blocks.levels()).filter_map(|level| blocks.origin(level));
        let block = origins().skip(least).find(|block| block.length() > last).or(origins().next_back());
        let entry = origins().take(1).map(|step| -step.sum()).sum();
        Self { block: block.expect("there is a level"), start: UBig::ZERO, entry, passed: UBig::ZERO }
    }

    pub fn last(&self) -> UBig {
        &self.start + self.block.length() - UBig::ONE
    }

    pub fn exit(&self) -> IBig {
        &self.entry + self.block.sum()
    }

    /// Those of its children that hold one of `steps`. A run may be far too long to go through.
    fn children_in(&self, steps: &RangeInclusive<UBig>) -> Vec<Self> {
        let mut start = self.start.clone();
        let mut entry = self.entry.clone();
        let mut passed = UBig::ZERO;
        let mut children = Vec::new();
        for run in self.block.children() {
            let block = run.block;
            let length = run.block.length();
            let sum = run.block.sum();
            let mut copy = (steps.start().max(&start) - &start) / length;
            while copy < run.copies && &start + &copy * length <= *steps.end() {
                children.push(Self {
                    block,
                    start: &start + &copy * length,
                    entry: &entry + &copy * &sum,
                    passed: &passed + &copy,
                });
                copy += 1u8;
            }
            start += length * &run.copies;
            entry += sum * &run.copies;
            passed += run.copies;
        }
        children
    }

    /// Whether the two take the same steps.
    pub fn equals(&self, other: &Self) -> bool {
        let own = core(self.block);
        let other = core(other.block);
        own == other || own.level() == 0 && other.level() == 0 && own.sum() == other.sum()
    }

    /// The hue tells whether it rises or falls, and the shade tells it from the others of its level that do so.
    pub fn ink(&self, blocks: &Blocks<'_>) -> Ink {
        let block = core(self.block);
        let sign = |block: Block<'_>| block.sum().cmp(&IBig::ZERO) as i8;
        let is_alike = |other: &Block<'_>| other.level() > 0 && core(*other) == *other && sign(*other) == sign(block);
        Ink::Letter {
            sign: sign(block),
            shade: blocks.of_level(block.level()).take(block.kind()).filter(is_alike).count() as u8,
        }
    }
}

/// The level of the single steps. Where the first term of θ is 1, level 1 only repeats level 0, whose digit is left out.
pub(super) fn step_level(blocks: &Blocks<'_>) -> usize {
    usize::from(blocks.origin(1).is_some_and(|block| block.length().is_one()))
}

/// A block with a single child is that child.
fn core(block: Block<'_>) -> Block<'_> {
    block.children().next().filter(|run| run.block.length() == block.length()).map_or(block, |run| core(run.block))
}

/// For each of `levels`, from the lowest, the tiles that hold one of `steps`.
fn covering<'a>(
    blocks: &Blocks<'a>,
    steps: &RangeInclusive<UBig>,
    levels: &RangeInclusive<usize>,
) -> Vec<Vec<Tile<'a>>> {
    let mut row = vec![Tile::first(blocks, steps.end(), *levels.end())];
    let mut rows = Vec::new();
    for level in (*levels.start()..=row[0].block.level()).rev() {
        let below = if level > *levels.start() {
            row.iter().flat_map(|tile| tile.children_in(steps)).collect()
        } else {
            Vec::new()
        };
        let row = std::mem::replace(&mut row, below);
        rows.extend(levels.contains(&level).then_some(row));
    }
    rows.reverse();
    rows
}

pub(super) fn rows<'a>(blocks: &Blocks<'a>, window: &Window, levels: &RangeInclusive<usize>) -> Vec<Vec<Tile<'a>>> {
    // A step leads up to its index, so the one at the left end lies outside. Step 0 is drawn all the same.
    let first = if window.from.is_zero() { UBig::ZERO } else { &window.from + UBig::ONE };
    covering(blocks, &(first..=window.to.clone()), levels)
}

/// The tile of each level that holds step `n`, from the ground up to at least `top`. What they have passed are the
/// Ostrowski digits of `n`.
pub(super) fn path<'a>(blocks: &Blocks<'a>, n: &UBig, top: usize) -> Vec<Tile<'a>> {
    let highest = Tile::first(blocks, n, top.max(step_level(blocks))).block.level();
    covering(blocks, &(n.clone()..=n.clone()), &(step_level(blocks)..=highest)).into_iter().flatten().collect()
}
