//! The tower: for every level and kind of block, its length, its sum and its extremes.

use std::sync::Arc;

use dashu_int::UBig;

use super::extent::Extent;
use super::shape::{Shape, Table};
use crate::number::Int;

/// What a block does to a walk that enters it at height 0. The extremes leave that first height out.
#[derive(Clone, Debug)]
struct Summary {
    is_long: bool,
    sum: Int,
    extent: Extent,
}

#[derive(Clone, Debug)]
struct Level {
    shape: Arc<Shape>,
    /// q_k.
    length: UBig,
    summaries: Vec<Summary>,
}

/// The levels built so far. The walk, from its step j = 0, begins with the origin block of each.
#[derive(Clone, Debug)]
pub(crate) struct Tower {
    levels: Vec<Level>,
}

/// One kind of block at one level.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    tower: &'a Tower,
    summary: &'a Summary,
    pub level: usize,
    pub kind: usize,
}

/// The sum and the extent of runs that follow each other. There must be at least one.
pub(crate) fn summarise<'a>(runs: impl Iterator<Item = (Block<'a>, &'a Int)>) -> (Int, Extent) {
    let (mut sum, mut extent) = (Int::ZERO, None);
    for (block, count) in runs {
        Extent::widen(&mut extent, block.extent_from(&sum, count));
        sum += &(block.sum() * count);
    }
    (sum, extent.expect("there is a run"))
}

impl Tower {
    /// A tower of one level, whose kinds are single steps of the given sizes.
    pub fn new(ground: Arc<Shape>, steps: impl IntoIterator<Item = Int>) -> Self {
        let summaries = steps.into_iter().map(|sum| Summary { is_long: true, extent: Extent::at(&sum), sum }).collect();
        Self { levels: vec![Level { shape: ground, length: UBig::ONE, summaries }] }
    }

    pub fn push(&mut self, shape: Arc<Shape>) {
        let below = self.top().level;
        let summaries = shape.kinds.iter().map(|kind| {
            let (sum, extent) = summarise(kind.runs.iter().map(|run| (self.block(below, run.kind), &run.count)));
            Summary { is_long: kind.is_long, sum, extent }
        });
        let summaries = summaries.collect();
        let mut length = shape.quotient.times(&self.levels[below].length);
        let tail = shape.kinds[shape.origin].runs.last().map(|run| self.block(below, run.kind));
        if let Some(short) = tail.filter(|tail| !tail.is_long()) {
            length += short.length();
        }
        self.levels.push(Level { shape, length, summaries });
    }

    /// Adds levels from `table` until `level` is there.
    pub fn extend_to(&mut self, level: usize, table: &Table) {
        for next in self.levels.len()..=level {
            self.push(table.shape(next).clone());
        }
    }

    pub fn shape(&self, level: usize) -> &Shape {
        &self.levels[level].shape
    }

    pub fn block(&self, level: usize, kind: usize) -> Block<'_> {
        Block { tower: self, summary: &self.levels[level].summaries[kind], level, kind }
    }

    pub fn blocks(&self, level: usize) -> impl Iterator<Item = Block<'_>> {
        (0..self.shape(level).kinds.len()).map(move |kind| self.block(level, kind))
    }

    pub fn origin(&self, level: usize) -> Block<'_> {
        self.block(level, self.shape(level).origin)
    }

    pub fn top(&self) -> Block<'_> {
        self.origin(self.levels.len() - 1)
    }

    /// The smallest origin block with more than `length` steps, or else the top one.
    pub fn origin_longer_than(&self, length: &UBig) -> Block<'_> {
        self.origin(self.levels.partition_point(|level| level.length <= *length).min(self.levels.len() - 1))
    }

    /// The height before the step j = 0, which makes S_0 = 0.
    pub fn starting_height(&self) -> Int {
        -self.origin(0).sum()
    }
}

impl<'a> Block<'a> {
    pub fn is_long(self) -> bool {
        self.summary.is_long
    }

    pub fn length(self) -> &'a UBig {
        &self.tower.levels[self.level - usize::from(!self.is_long())].length
    }

    pub fn sum(self) -> &'a Int {
        &self.summary.sum
    }

    pub fn extent(self) -> &'a Extent {
        &self.summary.extent
    }

    /// The extremes of `count` copies in a row, entered at `height`.
    pub fn extent_from(self, height: &Int, count: &Int) -> Extent {
        let Summary { sum, extent, .. } = self.summary;
        let mut reached = extent.raised(height);
        if !count.is_one() && !sum.is_zero() {
            let end = if sum.is_positive() { &mut reached.max } else { &mut reached.min };
            *end += &(sum * &(count - &Int::ONE));
        }
        reached
    }

    /// The children, each with how often it repeats.
    pub fn runs(self) -> impl DoubleEndedIterator<Item = (Block<'a>, &'a Int)> {
        let runs = &self.tower.shape(self.level).kinds[self.kind].runs;
        runs.iter().map(move |run| (self.tower.block(self.level - 1, run.kind), &run.count))
    }

    /// The children, each with the height at which its run starts when the block is entered at `height`.
    pub fn runs_from(self, height: Int) -> impl Iterator<Item = (Int, Block<'a>, &'a Int)> {
        self.runs().scan(height, |height, (child, count)| {
            let end = &*height + &(child.sum() * count);
            Some((std::mem::replace(height, end), child, count))
        })
    }
}
