//! The substitution of any quadratic walk, read off one period of its tower.

use dashu_int::UBig;

use super::noble::noble_index;
use super::{Exchange, Substitution, check_letters};
use crate::limits::LETTERS;
use crate::number::Int;
use crate::walk::{Block, Rotation, Speller, Tower};
use crate::{Direction, Real, Result};

impl Substitution {
    /// The substitution for a quadratic `xi`, with `gamma` rational or in its field.
    ///
    /// A noble mean without offset gets its [three-letter one](Self::noble). For any other walk the
    /// letters are the kinds of block at the level where the tower starts to repeat. The rules spell
    /// the blocks one period higher, and the coding spells the letters in single steps.
    ///
    /// ```
    /// use detwalk::{Direction, Real, Substitution};
    ///
    /// let root = Substitution::of_walk(&"sqrt3".parse()?, &Real::from(0))?;
    /// let (_, first_steps) = root.coding().unwrap().find(|(letter, _)| *letter == root.start()).unwrap();
    /// // The step j = 0 is forward.
    /// assert!(root.signs().any(|(letter, sign)| first_steps.starts_with(letter) && sign == Direction::Forward));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// For any other walk, and past the limits on levels and letters.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Self> {
        if let Some(m) = noble_index(xi, gamma) {
            return Self::noble(m);
        }
        let rotation = Rotation::of_walk(xi, gamma);
        let (mut tower, shapes) = rotation.periodic("Substitutions")?;
        let start = shapes.start;
        let end = shapes.start + shapes.period();
        tower.extend_to(end, &shapes);
        check_letters(&(letter_count(&tower, end, start) + letter_count(&tower, start, 0)))?;

        Ok(Self {
            rules: words(&tower, end, start),
            coding: Some(words(&tower, start, 0)),
            signs: tower.blocks(0).map(|step| Direction::of(step.gain())).collect(),
            start: tower.origin(start).kind as u8,
            exchange: Exchange::periodic(&rotation, &tower, &shapes),
        })
    }
}

/// How many blocks of level `low` all kinds of level `high` hold together, or some number past the limit.
fn letter_count(tower: &Tower, high: usize, low: usize) -> UBig {
    let mut counts: Vec<UBig> = tower.blocks(low).map(|_| UBig::ONE).collect();
    for level in low + 1..=high {
        let count =
            |block: Block<'_>| block.runs().map(|(child, copies)| copies.times(&counts[child.kind])).sum::<UBig>();
        counts = tower.blocks(level).map(|block| count(block).min(UBig::from(LETTERS + 1))).collect();
    }
    counts.into_iter().sum()
}

fn words(tower: &Tower, high: usize, low: usize) -> Vec<Vec<u8>> {
    let word = |block| {
        let mut speller = Speller::new(low);
        speller.spell(block, &Int::ONE);
        speller.letters
    };
    tower.blocks(high).map(word).collect()
}
