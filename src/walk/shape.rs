//! How the blocks of one level are made of the blocks of the level below.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::limits::PERIOD_LEVELS;
use crate::number::Int;
use crate::{Error, Reason};

/// `count` copies in a row of one kind of block from the level below.
#[derive(Clone, Debug)]
pub(crate) struct Copies {
    pub kind: usize,
    pub count: Int,
}

/// Most blocks have one or two, and a tower has thousands of blocks.
pub(crate) type Runs = SmallVec<[Copies; 2]>;

/// One kind of block. At level k a long block has q_k steps and a short one q_{k−1}.
#[derive(Clone, Debug)]
pub(crate) struct Kind {
    pub is_long: bool,
    pub runs: Runs,
}

/// The kinds of block at one level. At level 0 they are single steps, with no runs.
#[derive(Clone, Debug)]
pub(crate) struct LevelShape {
    /// a_k: how many long blocks of the level below a long block holds.
    pub quotient: Int,
    pub kinds: Vec<Kind>,
    /// The kind that the walk starts with.
    pub origin: usize,
}

/// Every shape of a tower whose levels repeat.
#[derive(Clone, Debug)]
pub(crate) struct PeriodicShapes {
    /// Levels 0 to `start + period`.
    pub shapes: Vec<Arc<LevelShape>>,
    /// The kinds of this level come back, in the same order, every period.
    pub start: usize,
}

impl PeriodicShapes {
    pub fn too_long() -> Error {
        Error::new(
            Reason::PeriodLimit,
            format!("The blocks of this walk do not repeat within the limit of {PERIOD_LEVELS} levels."),
        )
    }

    pub fn period(&self) -> usize {
        self.shapes.len() - 1 - self.start
    }

    pub fn shape(&self, level: usize) -> &Arc<LevelShape> {
        match level.checked_sub(self.start + 1) {
            Some(past) => &self.shapes[self.start + 1 + past % self.period()],
            None => &self.shapes[level],
        }
    }
}
