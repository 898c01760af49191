//! Some steps in a row, as the blocks that cover them.

use dashu_int::{IBig, UBig};

use super::speller::Speller;
use super::tower::Summary;
use super::{Block, Direction, Extremes, Run};
use crate::Result;
use crate::limits::check_answer;
use crate::number::Int;

/// Some steps in a row, as the blocks that cover them. See [`Blocks`](crate::Blocks).
///
/// It does not know where it lies, so stretches that are made of the same blocks are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Stretch<'a>(pub(super) Vec<(Block<'a>, Int)>);

impl<'a> Stretch<'a> {
    /// In the order of the walk.
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = Run<'a>> {
        self.pairs().map(Run::new)
    }

    /// How many steps it has.
    pub fn length(&self) -> UBig {
        self.pairs().map(|(block, count)| count.times(block.length())).sum()
    }

    /// What its steps add to the height.
    pub fn sum(&self) -> IBig {
        self.pairs().fold(Int::ZERO, |height, (block, count)| block.height_after(&height, count)).big()
    }

    /// Of the heights after each of its steps, if it is entered at height 0. `None` if it has no steps.
    pub fn extremes(&self) -> Option<Extremes> {
        (!self.0.is_empty()).then(|| Summary::of_runs(self.pairs()).extent.into())
    }

    /// Its steps one by one.
    ///
    /// ```
    /// use detwalk::Direction::{Backward, Forward};
    ///
    /// let (mut walk, three) = (detwalk::Walk::parse("sqrt2", "0")?, detwalk::index(3)?);
    /// assert_eq!(walk.blocks(&three)?.cursor().advance(&three)?.directions()?, [Backward, Forward, Forward]);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limit on the size of an answer.
    pub fn directions(&self) -> Result<Vec<Direction>> {
        check_answer(self.length().try_into().unwrap_or(usize::MAX), &UBig::ZERO)?;
        let Some((first, _)) = self.0.first() else { return Ok(Vec::new()) };
        let by_kind: Vec<Direction> = first.tower.blocks(0).map(|step| Direction::of(step.gain())).collect();
        let mut speller = Speller::new(0);
        self.pairs().for_each(|(block, count)| speller.spell(block, count));
        Ok(speller.letters.into_iter().map(|kind| by_kind[usize::from(kind)]).collect())
    }

    fn pairs(&self) -> impl DoubleEndedIterator<Item = (Block<'a>, &Int)> {
        self.0.iter().map(|(block, count)| (*block, count))
    }
}
