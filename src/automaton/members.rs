//! The search for the members of a [`Set`]: one path down the tower.

use super::Set;
use super::dfa::Work;
use super::levels::{Child, Levels, children};
use super::search::Search;
use crate::Result;
use crate::number::Int;
use crate::walk::Block;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Remembered {
    /// Only zeros were read, so the block starts the walk.
    Origin,
    /// For steps, nothing else matters.
    Moved,
    /// How far the block's start lies under the highest earlier height.
    UnderHigh(Int),
    /// How far it lies over the lowest.
    OverLow(Int),
    /// The height at the block's start.
    Height(Int),
}

pub(super) struct Members<'a> {
    pub levels: &'a Levels,
    pub set: Set,
}

impl Search for Members<'_> {
    /// The kind of block, and the memory.
    type Place = (usize, Remembered);

    fn start(&self, origin: Block<'_>) -> Self::Place {
        let height = || Remembered::Height(self.levels.tower.starting_height());
        (origin.kind, if self.set == Set::Zeros { height() } else { Remembered::Origin })
    }

    fn moves(&self, level: usize, (kind, memory): &Self::Place, work: &mut Work) -> Result<Vec<(usize, Self::Place)>> {
        let mut moves = Vec::new();
        for (digit, child) in children(self.levels.tower.block(level, *kind)).iter().enumerate() {
            work.spend(Work::SEARCH_STEP)?;
            let memories = self.remember(memory, child).into_iter().flatten();
            let hopeful = memories.filter(|memory| self.is_hopeful(child.block, memory));
            moves.extend(hopeful.map(|memory| (digit, (child.block.kind, memory))));
        }
        Ok(moves)
    }

    fn lifted(&self, (kind, memory): &Self::Place) -> Self::Place {
        let drift = &self.levels.cycle.drift;
        let memory = match memory {
            Remembered::UnderHigh(gap) => Remembered::UnderHigh(gap + &drift.max),
            Remembered::OverLow(gap) => Remembered::OverLow(gap - &drift.min),
            other => other.clone(),
        };
        (*kind, memory)
    }

    fn accepts(&self, (kind, memory): &Self::Place) -> bool {
        let step = self.levels.tower.block(self.levels.bottom, *kind);
        match (memory, self.set) {
            (Remembered::Origin, set) => !matches!(set, Set::Forward | Set::Backward),
            (Remembered::Moved, set) => step.gain().is_positive() == (set == Set::Forward),
            (Remembered::UnderHigh(_) | Remembered::OverLow(_), _) => self.is_hopeful(step, memory),
            (Remembered::Height(height), _) => (height + step.gain()).is_zero(),
        }
    }
}

impl Members<'_> {
    /// The memory on entering `child`. Records follow both sides, as two separate guesses.
    fn remember(&self, memory: &Remembered, child: &Child<'_>) -> [Option<Remembered>; 2] {
        let (Some(passed), sum) = (&child.extent_before, &child.sum_before) else {
            return [Some(memory.clone()), None];
        };
        let next = match (memory, self.set) {
            (Remembered::Origin, Set::Forward | Set::Backward) | (Remembered::Moved, _) => Remembered::Moved,
            (Remembered::Origin, set) => {
                return [
                    (set != Set::Lows).then(|| Remembered::UnderHigh(&passed.max - sum)),
                    (set != Set::Highs).then(|| Remembered::OverLow(sum - &passed.min)),
                ];
            }
            (Remembered::UnderHigh(gap), _) => Remembered::UnderHigh(gap.max(&passed.max) - sum),
            (Remembered::OverLow(gap), _) => Remembered::OverLow(sum + gap.max(&-&passed.min)),
            (Remembered::Height(height), _) => Remembered::Height(height + sum),
        };
        [Some(next), None]
    }

    /// Whether the block may still hold a member of the set. Dropping the rest keeps the memory bounded.
    fn is_hopeful(&self, block: Block<'_>, memory: &Remembered) -> bool {
        let reach = block.extent();
        let drift = &self.levels.cycle.drift;
        match memory {
            Remembered::Origin | Remembered::Moved => true,
            Remembered::UnderHigh(gap) => reach.max > *gap,
            Remembered::OverLow(gap) => -&reach.min > *gap,
            // Only the side without drift is the same at every level that this one stands for.
            Remembered::Height(height) if drift.min.is_zero() => height + &reach.min <= Int::ZERO,
            Remembered::Height(height) => height + &reach.max >= Int::ZERO,
        }
    }
}
