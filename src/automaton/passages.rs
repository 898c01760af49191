//! First passages, as an automaton on pairs of digits: two paths down the tower at once.
//!
//! rise(i, j) says that j is the first index after i with S_j = S_i + 1. That height is the *target*. A fall is a rise
//! of the mirrored walk.

use super::State;
use super::dfa::{self, Work};
use super::levels::{Levels, children};
use super::search::{self, Search};
use crate::number::Int;
use crate::walk::Block;
use crate::{Direction, Result};

/// It reads the digits a of i and b of j as the one digit a·`levels.digits()` + b.
pub(super) fn automaton(levels: &Levels, direction: Direction) -> Result<Vec<State>> {
    dfa::minimal(&search::explore(levels, &Passages { levels, direction, digits: levels.digits() })?.0)
}

struct Passages<'a> {
    levels: &'a Levels,
    direction: Direction,
    digits: usize,
}

/// How the blocks of i and j lie.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Gap {
    /// They are one block.
    Same,
    /// That of j follows directly. The target is not guessed yet.
    Adjacent,
    /// The target lies so far above the exit of i's block, and above the entry of j's.
    Apart { over_exit: Int, over_entry: Int },
}

/// Whole blocks in a row, entered at height 0.
#[derive(Clone)]
struct Passed {
    sum: Int,
    /// `None` if there are no blocks.
    peak: Option<Int>,
}

impl Passed {
    const NOTHING: Self = Self { sum: Int::ZERO, peak: None };

    fn then(&self, later: &Self) -> Self {
        let later_peak = later.peak.as_ref().map(|peak| peak + &self.sum);
        Self { sum: &self.sum + &later.sum, peak: self.peak.clone().max(later_peak) }
    }

    fn stays_below(&self, height: &Int) -> bool {
        self.peak.as_ref().is_none_or(|peak| peak < height)
    }
}

impl Passages<'_> {
    /// The sum and the highest height of `block`, in the direction of the passage.
    fn shape(&self, block: Block<'_>) -> (Int, Int) {
        match self.direction {
            Direction::Forward => (block.gain().clone(), block.extent().max.clone()),
            Direction::Backward => (-block.gain(), -&block.extent().min),
        }
    }

    fn passed(&self, blocks: &[Block<'_>]) -> Passed {
        let one = |&block| {
            let (sum, peak) = self.shape(block);
            Passed { sum, peak: Some(peak) }
        };
        blocks.iter().map(one).fold(Passed::NOTHING, |passed, next| passed.then(&next))
    }

    /// The gaps between the children `first` and `second`, where `after` follows the one inside its parent, and
    /// `before` precedes the other.
    fn gaps(&self, gap: &Gap, [first, second]: [Block<'_>; 2], after: &Passed, before: &Passed) -> Vec<Gap> {
        let (first_sum, first_peak) = self.shape(first);
        let (_, second_peak) = self.shape(second);
        let between = after.then(before);
        // S_i is one below the target, and S_j is on it.
        let highest = (&(&first_peak - &first_sum) + &Int::ONE).min(&between.sum + &second_peak);
        let apart = |over_exit: Int| Gap::Apart { over_entry: &over_exit - &between.sum, over_exit };
        match (gap, &between.peak) {
            (Gap::Apart { over_exit, over_entry }, _) => {
                let over_exit = over_exit + &after.sum;
                let next_entry = over_entry - &before.sum;
                let is_first = after.stays_below(&over_exit) && before.stays_below(over_entry);
                let is_reached = &over_exit - &Int::ONE <= &first_peak - &first_sum && next_entry <= second_peak;
                (is_first && is_reached)
                    .then_some(Gap::Apart { over_exit, over_entry: next_entry })
                    .into_iter()
                    .collect()
            }
            (_, None) => vec![Gap::Adjacent],
            (_, Some(peak)) => {
                let above = std::iter::successors(Some(peak + &Int::ONE), |height| Some(height + &Int::ONE));
                above.take_while(|height| *height <= highest).map(apart).collect()
            }
        }
    }
}

impl Search for Passages<'_> {
    /// The kinds that hold i and j, and how they lie.
    type Place = ([usize; 2], Gap);

    fn start(&self, origin: Block<'_>) -> Self::Place {
        ([origin.kind; 2], Gap::Same)
    }

    fn moves(&self, level: usize, (kinds, gap): &Self::Place, work: &mut Work) -> Result<Vec<(usize, Self::Place)>> {
        let blocks = |kind| children(self.levels.tower.block(level, kind)).iter().map(|child| child.block).collect();
        let [firsts, seconds]: [Vec<Block<'_>>; 2] = kinds.map(blocks);
        let mut moves = Vec::new();
        for (a, &first) in firsts.iter().enumerate() {
            for (b, &second) in seconds.iter().enumerate() {
                work.spend(Work::SEARCH_STEP + firsts.len() + b)?;
                let pair = [first, second];
                let gaps = match gap {
                    Gap::Same if b < a => Vec::new(),
                    Gap::Same if b == a => vec![Gap::Same],
                    Gap::Same => self.gaps(gap, pair, &self.passed(&firsts[a + 1..b]), &Passed::NOTHING),
                    _ => self.gaps(gap, pair, &self.passed(&firsts[a + 1..]), &self.passed(&seconds[..b])),
                };
                moves.extend(gaps.into_iter().map(|gap| (a * self.digits + b, ([first.kind, second.kind], gap))));
            }
        }
        Ok(moves)
    }

    fn lifted(&self, (kinds, gap): &Self::Place) -> Self::Place {
        let Gap::Apart { over_exit, over_entry } = gap else { return (*kinds, gap.clone()) };
        let drift = &self.levels.cycle.drift;
        let drift = if self.direction == Direction::Forward { drift.max.clone() } else { -&drift.min };
        (*kinds, Gap::Apart { over_exit: over_exit + &drift, over_entry: over_entry + &drift })
    }

    fn accepts(&self, ([_, last], gap): &Self::Place) -> bool {
        let (step, _) = self.shape(self.levels.tower.block(self.levels.bottom, *last));
        step.is_one() && [Gap::Adjacent, Gap::Apart { over_exit: Int::ONE, over_entry: Int::ONE }].contains(gap)
    }
}
