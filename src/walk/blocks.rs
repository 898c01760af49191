//! The blocks of a walk, as other programs see them.

use dashu_int::UBig;

use super::tower::{BlocksId, Tower};
use super::{Block, Cursor, Walk};
use crate::Result;
use crate::limits::{COUNT, VALUE_EXPONENT, check_index};

/// The blocks that a walk is made of, level by level.
///
/// Level 0 has the single steps. Each later level has at most four kinds of block, made of those of the level below,
/// and follows one term of the continued fraction of ξ/2. So a few blocks of each level cover any range, and whatever
/// is known of the blocks is known of the range.
///
/// ```
/// use detwalk::{UBig, Walk, index};
///
/// let mut walk = Walk::parse("2sqrt2", "0")?;
/// let blocks = walk.blocks(&index("10^30")?)?;
///
/// // The blocks of level 3 have 5 or 12 steps, and each is made of those of level 2.
/// for block in blocks.of_level(3) {
///     assert!([index(5)?, index(12)?].contains(block.length()));
///     let length: UBig = block.children().map(|run| run.block.length() * run.copies).sum();
///     assert_eq!(length, *block.length());
/// }
///
/// // A few hundred runs of blocks cover 10^18 steps.
/// let stretch = blocks.cursor().advance(&index("10^18")?)?;
/// assert!(stretch.runs().count() < 300);
/// assert_eq!(stretch.sum(), 12.into());
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Blocks<'a> {
    tower: &'a Tower,
    reach: UBig,
}

impl Walk {
    /// The blocks that cover the steps up to `to`.
    ///
    /// Those of the highest levels may go on past `to`, and there they need not follow the walk.
    ///
    /// # Errors
    /// Past the limit on values.
    pub fn blocks(&mut self, to: &UBig) -> Result<Blocks<'_>> {
        // A list of values may start at the limit.
        check_index(&(to - to.min(&COUNT.into())), VALUE_EXPONENT)?;
        self.start_quickly(to);
        Ok(Blocks { tower: self.tower(to)?, reach: to.clone() })
    }
}

impl<'a> Blocks<'a> {
    /// How many levels there are. That depends on what else the walk was asked.
    pub fn levels(&self) -> usize {
        self.tower.top().level + 1
    }

    /// One block of each kind, in the order of [`Block::kind`]. There are none past the highest level.
    pub fn of_level(&self, level: usize) -> impl Iterator<Item = Block<'a>> + use<'a> {
        (level < self.levels()).then(|| self.tower.blocks(level)).into_iter().flatten()
    }

    /// The block of `level` that the walk begins with, counted from a step j = 0. It has q_`level` steps, and that
    /// of the highest level covers them all.
    pub fn origin(&self, level: usize) -> Option<Block<'a>> {
        (level < self.levels()).then(|| self.tower.origin(level))
    }

    /// A cursor at the index 0.
    pub fn cursor(&self) -> Cursor<'a> {
        Cursor::new(self.tower, &UBig::ZERO, self.reach.clone())
    }

    /// While this stays the same, a level and a kind name the same block.
    pub fn id(&self) -> BlocksId {
        self.tower.id()
    }
}
