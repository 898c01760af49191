//! The tower: for every level and kind of block, its length, its sum and its extremes.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::block::Block;
use super::extent::Extent;
use super::shape::{LevelShape, PeriodicShapes};
use crate::number::Int;

/// What some steps do to a walk that enters them at height 0. The extent leaves that first height out.
#[derive(Clone, Debug)]
pub(crate) struct Summary {
    pub sum: Int,
    pub extent: Extent,
}

impl Summary {
    /// Of runs that follow each other. There must be at least one.
    pub fn of_runs<'a>(mut runs: impl Iterator<Item = (Block<'a>, &'a Int)>) -> Self {
        let (first, count) = runs.next().expect("there is a run");
        let mut all = match count.is_one() {
            true => first.summary.clone(),
            false => Self { sum: first.gain() * count, extent: first.extent_from(&Int::ZERO, count) },
        };
        for (block, count) in runs {
            all.extent.include(&block.extent_from(&all.sum, count));
            all.sum = block.height_after(&all.sum, count);
        }
        all
    }
}

#[derive(Clone, Debug)]
struct Level {
    shape: Arc<LevelShape>,
    /// q_k.
    length: UBig,
    /// The same, if it fits.
    small_length: Option<u64>,
    /// Where the summaries of its kinds start.
    first: usize,
}

/// The levels built so far. The walk, from its step j = 0, begins with the origin block of each.
#[derive(Clone, Debug)]
pub(crate) struct Tower {
    levels: Vec<Level>,
    summaries: Vec<Summary>,
}

/// Tells the [blocks](crate::Blocks) of a walk from others, for a program that keeps something about each.
///
/// It stays the same while a walk adds levels, and changes when the walk has to build them anew.
#[derive(Clone, Debug)]
pub struct BlocksId(Arc<LevelShape>);

impl PartialEq for BlocksId {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for BlocksId {}

impl Tower {
    /// A tower of one level, whose kinds are single steps of the given sizes.
    pub fn new(ground: Arc<LevelShape>, steps: impl IntoIterator<Item = Int>) -> Self {
        let summaries = steps.into_iter().map(|sum| Summary { extent: Extent::at(&sum), sum }).collect();
        Self { levels: vec![Level { shape: ground, length: UBig::ONE, small_length: Some(1), first: 0 }], summaries }
    }

    pub fn push(&mut self, shape: Arc<LevelShape>) {
        let below = self.levels.len() - 1;
        for kind in &shape.kinds {
            let summary = Summary::of_runs(kind.runs.iter().map(|run| (self.block(below, run.kind), &run.count)));
            self.summaries.push(summary);
        }
        self.close_level(shape);
    }

    /// Adds a level that is like the one `period` lower, but whose extremes are further out by `drift`.
    pub fn push_repeat(&mut self, period: usize, drift: &Extent) {
        let model = &self.levels[self.levels.len() - period];
        let shape = model.shape.clone();
        let first = model.first;
        for at in first..first + shape.kinds.len() {
            let Summary { sum, extent } = &self.summaries[at];
            let extent = Extent { min: &extent.min + &drift.min, max: &extent.max + &drift.max };
            self.summaries.push(Summary { sum: sum.clone(), extent });
        }
        self.close_level(shape);
    }

    /// Makes a level of the newest summaries.
    fn close_level(&mut self, shape: Arc<LevelShape>) {
        let below = self.levels.len() - 1;
        let tail = shape.kinds[shape.origin].runs.last().map(|run| self.block(below, run.kind));
        let length = match (&self.levels[below].length, tail.filter(|tail| !tail.is_long())) {
            (long, Some(short)) if shape.quotient.is_one() => long + short.length(),
            (long, Some(short)) => shape.quotient.times(long) + short.length(),
            (long, None) => shape.quotient.times(long),
        };
        let small_length = u64::try_from(&length).ok();
        self.levels.push(Level { first: self.summaries.len() - shape.kinds.len(), shape, length, small_length });
    }

    /// Adds levels from `table` until `level` is there.
    pub fn extend_to(&mut self, level: usize, shapes: &PeriodicShapes) {
        for next in self.levels.len()..=level {
            self.push(shapes.shape(next).clone());
        }
    }

    /// Roughly how much memory it takes. Its numbers grow steadily, so the last ones tell of all.
    pub fn bytes(&self) -> usize {
        const SHAPE_BYTES: usize = 300;
        let length_bytes = self.levels.last().map_or(0, |level| level.length.bit_len() / 8);
        let height_bytes = self
            .summaries
            .last()
            .map_or(0, |Summary { sum, extent }| (sum.bit_len() + extent.min.bit_len() + extent.max.bit_len()) / 8);
        self.levels.len() * (size_of::<Level>() + SHAPE_BYTES + length_bytes / 2)
            + self.summaries.len() * (size_of::<Summary>() + height_bytes / 2)
    }

    pub fn id(&self) -> BlocksId {
        BlocksId(self.levels[0].shape.clone())
    }

    /// q_`level`.
    pub fn long_length(&self, level: usize) -> &UBig {
        &self.levels[level].length
    }

    pub fn small_long_length(&self, level: usize) -> Option<u64> {
        self.levels[level].small_length
    }

    pub fn shape(&self, level: usize) -> &LevelShape {
        &self.levels[level].shape
    }

    #[inline(always)]
    pub fn block(&self, level: usize, kind: usize) -> Block<'_> {
        Block { tower: self, summary: &self.summaries[self.levels[level].first + kind], level, kind }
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
        -self.origin(0).gain()
    }
}
