//! What a search can look for, and how it knows that nothing is left.

use dashu_int::{IBig, UBig};

use super::{Cursor, Extent, ProvedBounds, Record, Side};
use crate::Result;
use crate::number::Int;

/// Something to look for, with what it must remember between terms.
pub(crate) trait SearchTarget {
    type Term: Send;
    const NAME: &str;
    /// Whether there are infinitely many terms as soon as there is one.
    const IS_ENDLESS: bool = false;
    /// Moves to the next term; `false` if there is none within the cursor's reach.
    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool;
    /// The term that the cursor is on.
    fn term(cursor: &Cursor<'_>) -> Self::Term;
    fn index(term: &Self::Term) -> &UBig;
    /// From a term, takes `steps` steps and returns the terms among them. One whose terms are never dense stays put.
    fn read_off(&self, _cursor: &mut Cursor<'_>, _steps: usize) -> Vec<Self::Term> {
        Vec::new()
    }
    /// Refuses a search that `find` has given up.
    fn check_work(&self) -> Result<()> {
        Ok(())
    }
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
    type Term = Record;
    const NAME: &str = "record";

    fn term(cursor: &Cursor<'_>) -> Record {
        Record { n: cursor.index().clone(), height: cursor.height().big() }
    }

    fn index(term: &Record) -> &UBig {
        &term.n
    }

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.leave(self.floor(), self.ceiling());
        if found {
            self.so_far.include(&Extent::at(cursor.height()));
        }
        found
    }

    fn is_exhausted(&self, proved: &ProvedBounds, _: &UBig) -> bool {
        let reached = |best: Option<&Int>, bound: &Option<IBig>| best.is_none() || best.map(Int::big) == *bound;
        reached(self.floor(), &proved.floor) && reached(self.ceiling(), &proved.ceiling)
    }
}

pub(super) struct ZeroTarget;

impl SearchTarget for ZeroTarget {
    type Term = UBig;
    const NAME: &str = "zero";

    fn term(cursor: &Cursor<'_>) -> UBig {
        cursor.index().clone()
    }

    fn index(term: &UBig) -> &UBig {
        term
    }

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        cursor.next_zero()
    }

    fn read_off(&self, cursor: &mut Cursor<'_>, steps: usize) -> Vec<UBig> {
        let start = cursor.index().clone();
        indices_where(&start, cursor.take_steps(steps).rises().map(|rise| rise == 0))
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
    type Term = UBig;
    const NAME: &str = "such step";
    const IS_ENDLESS: bool = true;

    fn term(cursor: &Cursor<'_>) -> UBig {
        cursor.index().clone()
    }

    fn index(term: &UBig) -> &UBig {
        term
    }

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.next_step(&self.sign, self.to_skip.clone());
        if found {
            self.to_skip = UBig::ZERO;
        }
        found
    }

    fn read_off(&self, cursor: &mut Cursor<'_>, steps: usize) -> Vec<UBig> {
        let start = cursor.index().clone();
        indices_where(&start, cursor.take_steps(steps).iter().map(|step| step.is_one() == self.sign.is_one()))
    }

    fn is_exhausted(&self, _: &ProvedBounds, _: &UBig) -> bool {
        self.are_absent
    }
}

/// The indices after `start` that are wanted.
pub(super) fn indices_where(start: &UBig, wanted: impl Iterator<Item = bool>) -> Vec<UBig> {
    let mut indices = Vec::new();
    let small_start = u32::try_from(start).map(u64::from);
    for (_, offset) in wanted.zip(1u64..).filter(|(is_wanted, _)| *is_wanted) {
        indices.push(small_start.map_or_else(|_| start + offset, |start| (start + offset).into()));
    }
    indices
}
