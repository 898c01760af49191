//! The nondeterministic automaton: a block of the tower, and what must be remembered of the way there.
//!
//! It guesses the length of the word, by starting in the origin block of every level at once.

use rustc_hash::FxHashMap;

use super::Set;
use super::dfa::{Nfa, Work};
use super::levels::{Child, Levels, children};
use crate::Result;
use crate::number::Int;
use crate::walk::Block;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Remembered {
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

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Position {
    level: usize,
    kind: usize,
    memory: Remembered,
}

pub(super) fn explore(levels: &Levels, set: Set) -> Result<Nfa> {
    let mut search = Search { levels, set, positions: Vec::new(), ids: FxHashMap::default() };
    let first = if set == Set::Zeros { Remembered::Height(levels.tower.starting_height()) } else { Remembered::Origin };
    let origin = |level| Position { level, kind: levels.tower.origin(level).kind, memory: first.clone() };
    let starts = (levels.bottom..=levels.cycle.end()).map(|level| search.id(origin(level))).collect();

    let mut nfa = Nfa { starts, accepting: Vec::new(), moves: Vec::new() };
    let mut work = Work::default();
    while let Some(Position { level, kind, memory }) = search.positions.get(nfa.moves.len()).cloned() {
        let block = levels.tower.block(level, kind);
        nfa.accepting.push(level == levels.bottom && search.accepts(block, &memory));
        let mut moves = Vec::new();
        for (digit, child) in if level == levels.bottom { Vec::new() } else { children(block) }.iter().enumerate() {
            work.spend(Work::SEARCH_STEP)?;
            for memory in search.remember(&memory, child).into_iter().flatten() {
                moves.extend(search.enter(child.block, memory).map(|next| (digit, next)));
            }
        }
        nfa.moves.push(moves);
    }
    Ok(nfa)
}

struct Search<'a> {
    levels: &'a Levels,
    set: Set,
    positions: Vec<Position>,
    ids: FxHashMap<Position, u32>,
}

impl Search<'_> {
    fn id(&mut self, position: Position) -> u32 {
        *self.ids.entry(position).or_insert_with_key(|position| {
            self.positions.push(position.clone());
            self.positions.len() as u32 - 1
        })
    }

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
        let (reach, drift) = (block.extent(), &self.levels.cycle.drift);
        match memory {
            Remembered::Origin | Remembered::Moved => true,
            Remembered::UnderHigh(gap) => reach.max > *gap,
            Remembered::OverLow(gap) => -&reach.min > *gap,
            // Only the side without drift is the same at every level that this one stands for.
            Remembered::Height(height) if drift.min.is_zero() => height + &reach.min <= Int::ZERO,
            Remembered::Height(height) => height + &reach.max >= Int::ZERO,
        }
    }

    /// A block at the start of the cycle may also be one a whole period higher.
    fn enter(&mut self, block: Block<'_>, memory: Remembered) -> impl Iterator<Item = u32> + use<> {
        let cycle = &self.levels.cycle;
        let is_hopeful = self.is_hopeful(block, &memory);
        let higher = (is_hopeful && block.level == cycle.start).then(|| {
            let memory = match &memory {
                Remembered::UnderHigh(gap) => Remembered::UnderHigh(gap + &cycle.drift.max),
                Remembered::OverLow(gap) => Remembered::OverLow(gap - &cycle.drift.min),
                other => other.clone(),
            };
            Position { level: cycle.end(), kind: block.kind, memory }
        });
        let here = is_hopeful.then_some(Position { level: block.level, kind: block.kind, memory });
        [here, higher].map(|position| position.map(|position| self.id(position))).into_iter().flatten()
    }

    fn accepts(&self, step: Block<'_>, memory: &Remembered) -> bool {
        match (memory, self.set) {
            (Remembered::Origin, set) => !matches!(set, Set::Forward | Set::Backward),
            (Remembered::Moved, set) => step.sum().is_positive() == (set == Set::Forward),
            (Remembered::UnderHigh(_) | Remembered::OverLow(_), _) => self.is_hopeful(step, memory),
            (Remembered::Height(height), _) => (height + step.sum()).is_zero(),
        }
    }
}
