//! A position in the walk, and the searches that move it on.

use dashu_int::UBig;

use super::extent::Extent;
use super::run_stack::{RunStack, Visitor};
use super::speller::{SpelledSteps, Speller};
use super::{Block, Stretch, Tower};
use crate::number::Int;
use crate::{Error, Reason, Result};

/// A place in a walk, which moves on by whole blocks. See [`Blocks`](crate::Blocks).
#[derive(Clone, Debug)]
pub struct Cursor<'a> {
    pub(crate) tower: &'a Tower,
    pub(super) ahead: RunStack<'a>,
    index: UBig,
    /// The last index that the tower vouches for.
    reach: UBig,
}

impl<'a> Cursor<'a> {
    /// At `n`, in a tower that covers the steps up to `reach`.
    pub(crate) fn new(tower: &'a Tower, n: &UBig, reach: UBig) -> Self {
        Self::arriving(tower, n, reach, &mut |_, _, _| {})
    }

    /// The same, with the extremes of S_0, …, S_n.
    pub(crate) fn with_past(tower: &'a Tower, n: &UBig, reach: UBig) -> (Self, Extent) {
        let mut past = Extent::ZERO;
        let mut visit = |height: &Int, block: Block<'_>, count: &Int| past.include(&block.extent_from(height, count));
        (Self::arriving(tower, n, reach, &mut visit), past)
    }

    fn arriving(tower: &'a Tower, n: &UBig, reach: UBig, visit: Visitor<'_, 'a>) -> Self {
        let mut ahead = RunStack::of(tower, &reach);
        // The tower begins with the step j = 0, which ends at n = 0.
        ahead.pass(n + UBig::ONE, visit);
        Self { tower, ahead, index: n.clone(), reach }
    }

    /// Takes so many `steps`, and returns them.
    ///
    /// # Errors
    /// If they go past the index that the blocks were made for.
    pub fn advance(&mut self, steps: &UBig) -> Result<Stretch<'a>> {
        self.check_room(steps)?;
        let mut runs = Vec::new();
        self.pass_to(&(&self.index + steps), &mut |_, block, count| runs.push((block, count.clone())));
        Ok(Stretch(runs))
    }

    pub(super) fn check_room(&self, steps: &UBig) -> Result<()> {
        if &self.index + steps > self.reach {
            return Err(Error::new(Reason::Invalid, "These steps go past the index that the blocks were made for."));
        }
        Ok(())
    }

    /// How many steps lie behind it.
    pub fn index(&self) -> &UBig {
        &self.index
    }

    pub(super) fn reach(&self) -> &UBig {
        &self.reach
    }

    pub(crate) fn height(&self) -> &Int {
        self.ahead.height()
    }

    /// Moves on to `n`. `visit` sees each run that is passed, with the height before it.
    pub(crate) fn pass_to(&mut self, n: &UBig, visit: Visitor<'_, 'a>) {
        self.ahead.pass(n - &self.index, visit);
        self.index.clone_from(n);
    }

    pub(crate) fn move_to(&mut self, n: &UBig) {
        self.pass_to(n, &mut |_, _, _| {});
    }

    /// Moves to `n`, and returns the extremes from here to there, both included.
    pub(crate) fn extent_to(&mut self, n: &UBig) -> Extent {
        let mut extent = Extent::at(self.height());
        self.pass_to(n, &mut |height, block, count| extent.include(&block.extent_from(height, count)));
        extent
    }

    /// Takes `count` steps and returns them.
    pub(crate) fn take_steps(&mut self, count: usize) -> SpelledSteps<'a> {
        let mut speller = Speller::new(0);
        self.pass_to(&(&self.index + count), &mut |_, block, copies| speller.spell(block, copies));
        SpelledSteps { sizes: self.tower.blocks(0).map(Block::gain).collect(), kinds: speller.letters }
    }

    /// Moves onto the first step that `passable` does not let by; `false` if there is none within reach.
    /// Of each run, `passable` says how many copies hold nothing of interest.
    fn seek(&mut self, passable: &mut dyn FnMut(&Int, Block<'a>, &Int) -> Int) -> bool {
        while let Some((block, count)) = self.ahead.next_run() {
            let copies = passable(self.height(), block, count);
            let is_blocked = copies < *count;
            if !copies.is_zero() {
                self.index += copies.times(block.length());
                self.ahead.skip(&copies);
            }
            if is_blocked && block.level == 0 {
                self.index += UBig::ONE;
                self.ahead.skip(&Int::ONE);
                return self.index <= self.reach;
            }
            if is_blocked {
                self.ahead.open();
            }
        }
        false
    }

    /// Moves to the first later index with a height below `floor` or above `ceiling`.
    pub(crate) fn leave(&mut self, floor: Option<&Int>, ceiling: Option<&Int>) -> bool {
        self.seek(&mut |height, block, count| {
            let Extent { min, max } = block.extent().raised(height);
            let above = ceiling.map(|ceiling| copies_within(&(ceiling - &max), block.gain(), count));
            let below = floor.map(|floor| copies_within(&(&min - floor), &-block.gain(), count));
            above.into_iter().chain(below).min().unwrap_or_else(|| count.clone())
        })
    }

    /// With steps other than ±1, this may stop just past 0.
    pub(crate) fn next_zero(&mut self) -> bool {
        if self.height().is_zero() && !self.seek(&mut |_, _, _| Int::ZERO) {
            return false;
        }
        if self.height().is_positive() {
            self.leave(Some(&Int::ONE), None)
        } else {
            self.leave(None, Some(&Int::NEG_ONE))
        }
    }

    /// Moves onto a step of size `sign` (±1), after passing `skipped` others of that size.
    pub(crate) fn next_step(&mut self, sign: &Int, mut skipped: UBig) -> bool {
        self.seek(&mut |_, block, count| {
            let against = -&(block.gain() * sign);
            if against.is_positive() && against.magnitude() == *block.length() {
                return count.clone();
            }
            if skipped.is_zero() {
                return Int::ZERO;
            }
            let each = (block.length() - against.big()).into_parts().1 >> 1;
            // Most runs are one copy, and a comparison is far cheaper than a long division.
            let copies = match count.is_one() || skipped < each {
                true => Int::from(i32::from(skipped >= each)),
                false => Int::from(&skipped / &each).min(count.clone()),
            };
            skipped -= copies.times(&each);
            copies
        })
    }

    /// The last zero after here and up to `n`.
    pub(crate) fn last_zero_to(mut self, n: &UBig) -> Option<UBig> {
        let mut last = None;
        let mut index = self.index.clone();
        self.pass_to(n, &mut |height, block, count| {
            note_zero(&mut last, &mut index, height, block, count);
        });
        loop {
            let (mut index, height, block) = last.take()?;
            if block.level == 0 {
                return Some(index + UBig::ONE);
            }
            for (height, child, count) in block.runs_from(height) {
                note_zero(&mut last, &mut index, &height, child, count);
            }
        }
    }
}

/// How many of `count` copies fit under a bound, if the first has `room` to spare and each gains `gain`.
fn copies_within(room: &Int, gain: &Int, count: &Int) -> Int {
    if room.is_negative() {
        Int::ZERO
    } else if gain.is_positive() {
        Int::from(room.magnitude() / gain.magnitude() + UBig::ONE).min(count.clone())
    } else {
        count.clone()
    }
}

/// Moves `index` past a run. If the run holds a zero, `last` becomes the start of the last copy that does.
fn note_zero<'a>(
    last: &mut Option<(UBig, Int, Block<'a>)>,
    index: &mut UBig,
    height: &Int,
    block: Block<'a>,
    count: &Int,
) {
    if block.extent_from(height, count).holds(&Int::ZERO) {
        let sum = block.gain();
        let Extent { min, max } = block.extent().raised(height);
        let (room, gain) = if sum.is_positive() { (-&min, sum.clone()) } else { (max, -sum) };
        let copy = &copies_within(&room, &gain, count) - &Int::ONE;
        *last = Some((&*index + copy.times(block.length()), block.height_after(height, &copy), block));
    }
    *index += count.times(block.length());
}
