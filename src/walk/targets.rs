//! What a search can look for, and how it knows that nothing is left.

use dashu_int::UBig;

use super::{Cursor, Extent, ProvedBounds, Side};
use crate::number::Int;

/// Something to look for, with what it must remember between terms.
pub(super) trait SearchTarget {
    const NAME: &str;
    /// Moves to the next term; `false` if there is none within the cursor's reach.
    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool;
    /// Whether nothing is left to find after `reach`.
    fn is_exhausted(&self, proved: &ProvedBounds, reach: &UBig) -> bool;
}

pub(super) struct RecordTarget {
    pub side: Side,
    pub so_far: Extent,
}

impl RecordTarget {
    pub fn floor(&self) -> Option<&Int> {
        (self.side != Side::High).then_some(&self.so_far.min)
    }

    pub fn ceiling(&self) -> Option<&Int> {
        (self.side != Side::Low).then_some(&self.so_far.max)
    }
}

impl SearchTarget for RecordTarget {
    const NAME: &str = "record";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.leave(self.floor(), self.ceiling());
        if found {
            self.so_far.include(&Extent::at(cursor.height()));
        }
        found
    }

    fn is_exhausted(&self, proved: &ProvedBounds, _: &UBig) -> bool {
        let reached = |best: Option<&Int>, bound: &Option<Int>| best.is_none() || best == bound.as_ref();
        reached(self.floor(), &proved.floor) && reached(self.ceiling(), &proved.ceiling)
    }
}

pub(super) struct ZeroTarget;

impl SearchTarget for ZeroTarget {
    const NAME: &str = "zero";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        cursor.next_zero()
    }

    fn is_exhausted(&self, proved: &ProvedBounds, reach: &UBig) -> bool {
        proved.zeros_end.as_ref().is_some_and(|end| end <= reach)
    }
}

pub(super) struct StepTarget {
    pub sign: Int,
    pub to_skip: UBig,
    /// The walk never goes this way.
    pub are_absent: bool,
}

impl SearchTarget for StepTarget {
    const NAME: &str = "such step";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.next_step(&self.sign, self.to_skip.clone());
        if found {
            self.to_skip = UBig::ZERO;
        }
        found
    }

    fn is_exhausted(&self, _: &ProvedBounds, _: &UBig) -> bool {
        self.are_absent
    }
}
