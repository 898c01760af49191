//! The tower: for every level and kind of block, its length, its sum and its extremes.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use dashu_int::UBig;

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
            false => Self { sum: first.sum() * count, extent: first.extent_from(&Int::ZERO, count) },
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
    /// Where the summaries of its kinds start.
    first: usize,
}

/// The levels built so far. The walk, from its step j = 0, begins with the origin block of each.
#[derive(Clone, Debug)]
pub(crate) struct Tower {
    levels: Vec<Level>,
    summaries: Vec<Summary>,
}

/// Tells a tower from one that was built anew, and stays the same while levels are added.
#[cfg(feature = "page")]
#[derive(Clone, Debug)]
pub(crate) struct TowerId(Arc<LevelShape>);

#[cfg(feature = "page")]
impl PartialEq for TowerId {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// One kind of block at one level.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    tower: &'a Tower,
    summary: &'a Summary,
    pub level: usize,
    pub kind: usize,
}

impl Tower {
    /// A tower of one level, whose kinds are single steps of the given sizes.
    pub fn new(ground: Arc<LevelShape>, steps: impl IntoIterator<Item = Int>) -> Self {
        let summaries = steps.into_iter().map(|sum| Summary { extent: Extent::at(&sum), sum }).collect();
        Self { levels: vec![Level { shape: ground, length: UBig::ONE, first: 0 }], summaries }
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
        let (shape, first) = (model.shape.clone(), model.first);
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
        self.levels.push(Level { first: self.summaries.len() - shape.kinds.len(), shape, length });
    }

    /// Adds levels from `table` until `level` is there.
    pub fn extend_to(&mut self, level: usize, shapes: &PeriodicShapes) {
        for next in self.levels.len()..=level {
            self.push(shapes.shape(next).clone());
        }
    }

    #[cfg(feature = "page")]
    pub fn id(&self) -> TowerId {
        TowerId(self.levels[0].shape.clone())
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
        -self.origin(0).sum()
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

impl<'a> Block<'a> {
    pub fn is_long(self) -> bool {
        self.rank() == self.level
    }

    /// The k of its length q_k.
    pub fn rank(self) -> usize {
        self.level - usize::from(!self.tower.shape(self.level).kinds[self.kind].is_long)
    }

    pub fn length(self) -> &'a UBig {
        &self.tower.levels[self.rank()].length
    }

    pub fn sum(self) -> &'a Int {
        &self.summary.sum
    }

    pub fn extent(self) -> &'a Extent {
        &self.summary.extent
    }

    /// The height after `count` copies in a row, entered at `height`.
    pub fn height_after(self, height: &Int, count: &Int) -> Int {
        if count.is_one() { height + self.sum() } else { height + &(self.sum() * count) }
    }

    /// The extent of `count` copies in a row, entered at `height`.
    pub fn extent_from(self, height: &Int, count: &Int) -> Extent {
        let Summary { sum, extent } = self.summary;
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
            let end = child.height_after(height, count);
            Some((std::mem::replace(height, end), child, count))
        })
    }
}
