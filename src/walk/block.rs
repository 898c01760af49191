//! A handle on one block of a tower.

use std::fmt;
use std::hash::{Hash, Hasher};

use dashu_int::{IBig, UBig};

use super::extent::{Extent, Extremes};
use super::tower::{Summary, Tower};
use crate::number::Int;

/// Some steps that a walk takes again and again. See [`Blocks`](crate::Blocks).
///
/// Two blocks are equal if they are of one walk, one level and one kind.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    pub(super) tower: &'a Tower,
    pub(super) summary: &'a Summary,
    pub(crate) level: usize,
    pub(crate) kind: usize,
}

/// Copies of one block in a row.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Run<'a> {
    /// The block.
    pub block: Block<'a>,
    /// How often it is taken: at least once.
    pub copies: UBig,
}

impl<'a> Run<'a> {
    pub(super) fn new((block, copies): (Block<'a>, &Int)) -> Self {
        Self { block, copies: copies.magnitude() }
    }
}

impl PartialEq for Block<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.summary, other.summary)
    }
}

impl Eq for Block<'_> {}

impl Hash for Block<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.summary, state);
    }
}

impl fmt::Debug for Block<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Block").field("level", &self.level).field("kind", &self.kind).finish_non_exhaustive()
    }
}

impl<'a> Block<'a> {
    /// 0 for a single step. Its children are one level lower.
    pub fn level(self) -> usize {
        self.level
    }

    /// Its place among the blocks of its level.
    pub fn kind(self) -> usize {
        self.kind
    }

    /// What its steps add to the height.
    pub fn sum(self) -> IBig {
        self.gain().big()
    }

    /// Of the heights after each of its steps, if it is entered at height 0.
    pub fn extremes(self) -> Extremes {
        self.extent().clone().into()
    }

    /// The blocks that it is made of, in the order of the walk. A single step has none.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Run<'a>> {
        self.runs().map(Run::new)
    }

    pub(crate) fn is_long(self) -> bool {
        self.rank() == self.level
    }

    /// The k of its length q_k.
    pub(crate) fn rank(self) -> usize {
        self.level - usize::from(!self.tower.shape(self.level).kinds[self.kind].is_long)
    }

    /// How many steps it has: q_k or q_{k−1}, where k is its level.
    pub fn length(self) -> &'a UBig {
        self.tower.long_length(self.rank())
    }

    pub(super) fn small_length(self) -> Option<u64> {
        self.tower.small_long_length(self.rank())
    }

    pub(crate) fn gain(self) -> &'a Int {
        &self.summary.sum
    }

    pub(crate) fn extent(self) -> &'a Extent {
        &self.summary.extent
    }

    /// The height after `count` copies in a row, entered at `height`.
    pub(crate) fn height_after(self, height: &Int, count: &Int) -> Int {
        if count.is_one() { height + self.gain() } else { height + &(self.gain() * count) }
    }

    /// The extent of `count` copies in a row, entered at `height`.
    pub(crate) fn extent_from(self, height: &Int, count: &Int) -> Extent {
        let Summary { sum, extent } = self.summary;
        let mut reached = extent.raised(height);
        if !count.is_one() && !sum.is_zero() {
            let end = if sum.is_positive() { &mut reached.max } else { &mut reached.min };
            *end += &(sum * &(count - &Int::ONE));
        }
        reached
    }

    /// The children, each with how often it repeats.
    pub(crate) fn runs(self) -> impl DoubleEndedIterator<Item = (Block<'a>, &'a Int)> {
        let runs = &self.tower.shape(self.level).kinds[self.kind].runs;
        runs.iter().map(move |run| (self.tower.block(self.level - 1, run.kind), &run.count))
    }

    /// The children, each with the height at which its run starts when the block is entered at `height`.
    pub(crate) fn runs_from(self, height: Int) -> impl Iterator<Item = (Int, Block<'a>, &'a Int)> {
        self.runs().scan(height, |height, (child, count)| {
            let end = child.height_after(height, count);
            Some((std::mem::replace(height, end), child, count))
        })
    }
}
