//! Whatever can be combined for two stretches that follow each other is known for every block, and so for any range.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::cursor::Cursor;
use super::{Block, Tower};
use crate::number::Int;

/// Something that is measured on a stretch of steps, entered at height 0.
pub(crate) trait Foldable: Clone {
    /// Of this stretch, and then `next`.
    fn then(&self, next: &Self) -> Self;

    /// Of `count` copies in a row, by doubling. There must be at least one.
    fn repeated(&self, count: &Int) -> Self {
        let count = count.magnitude();
        let mut all = self.clone();
        for bit in (0..count.bit_len() - 1).rev() {
            all = all.then(&all);
            if count.bit(bit) {
                all = all.then(self);
            }
        }
        all
    }
}

/// A measure of the blocks of a tower, from one level upwards.
pub(crate) struct Folded<T> {
    ground: usize,
    /// By level and kind.
    levels: Vec<Vec<T>>,
}

impl<T: Foldable> Folded<T> {
    /// `measure` gives the blocks of level `ground`, from which those up to level `top` follow.
    pub fn new(tower: &Tower, ground: usize, top: usize, measure: impl Fn(Block<'_>) -> T) -> Self {
        let mut folded = Self { ground, levels: vec![tower.blocks(ground).map(measure).collect()] };
        for level in ground + 1..=top {
            let of_block = |block: Block<'_>| {
                let runs = block.runs().map(|(child, count)| folded.of(child).repeated(count));
                runs.reduce(|all, run| all.then(&run)).expect("a block has children")
            };
            let measures = tower.blocks(level).map(of_block).collect();
            folded.levels.push(measures);
        }
        folded
    }

    pub fn of(&self, block: Block<'_>) -> &T {
        &self.levels[block.level - self.ground][block.kind]
    }

    /// Moves the cursor on to `n`, and adds the steps that it takes to `so_far`.
    pub fn pass_to(&self, cursor: &mut Cursor<'_>, n: &UBig, so_far: &mut T) {
        cursor.pass_to(n, &mut |_, block, count| *so_far = so_far.then(&self.of(block).repeated(count)));
    }
}
