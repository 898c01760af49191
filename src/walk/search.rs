//! Open-ended questions: the next records, zeros or steps, wherever they are.
//!
//! A search squares its reach until it has enough terms, the walk's [`Fate`] proves that there are
//! no more, or it meets the limit on indices.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::{Cursor, Extent, Fate, Walk};
use crate::limits::{self, INDEX_EXPONENT, check_answer, check_index};
use crate::number::Int;
use crate::{Error, Result};

/// Which records are wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// New highs and new lows.
    #[default]
    Both,
    /// New highs.
    High,
    /// New lows.
    Low,
}

/// The direction of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// +1: ⌊jξ+γ⌋ is even.
    Forward,
    /// −1: ⌊jξ+γ⌋ is odd.
    Backward,
}

/// An index at which the walk reaches a height for the first time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    /// The index.
    pub n: UBig,
    /// S_n.
    pub height: IBig,
}

/// Something to look for, with what it must remember between terms.
trait Quarry {
    const NAME: &str;
    /// Moves to the next term; `false` if there is none within the cursor's reach.
    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool;
    /// Whether nothing is left to find after `reach`.
    fn is_exhausted(&self, fate: &Fate, reach: &UBig) -> bool;
}

struct Records {
    side: Side,
    so_far: Extent,
}

impl Records {
    fn floor(&self) -> Option<&Int> {
        (self.side != Side::High).then_some(&self.so_far.min)
    }

    fn ceiling(&self) -> Option<&Int> {
        (self.side != Side::Low).then_some(&self.so_far.max)
    }
}

impl Quarry for Records {
    const NAME: &str = "record";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.leave(self.floor(), self.ceiling());
        if found {
            self.so_far.include(&Extent::at(cursor.height()));
        }
        found
    }

    fn is_exhausted(&self, fate: &Fate, _: &UBig) -> bool {
        let reached = |best: Option<&Int>, bound: &Option<Int>| best.is_none() || best == bound.as_ref();
        reached(self.floor(), &fate.floor) && reached(self.ceiling(), &fate.ceiling)
    }
}

struct Zeros;

impl Quarry for Zeros {
    const NAME: &str = "zero";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        cursor.next_zero()
    }

    fn is_exhausted(&self, fate: &Fate, reach: &UBig) -> bool {
        fate.zeros_end.as_ref().is_some_and(|end| end <= reach)
    }
}

struct Steps {
    sign: Int,
    to_skip: UBig,
    /// The walk never goes this way.
    are_absent: bool,
}

impl Quarry for Steps {
    const NAME: &str = "such step";

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let found = cursor.next_step(&self.sign, self.to_skip.clone());
        if found {
            self.to_skip = UBig::ZERO;
        }
        found
    }

    fn is_exhausted(&self, _: &Fate, _: &UBig) -> bool {
        self.are_absent
    }
}

fn out_of_reach(name: &str) -> Error {
    Error::limit(format!("The next {name}, if there is one, lies past the limit of 10^{INDEX_EXPONENT}."))
}

fn indices(terms: Vec<Record>) -> Vec<UBig> {
    terms.into_iter().map(|term| term.n).collect()
}

impl Walk {
    /// The first `count` records, from n = 0. There are fewer only if the walk has no more.
    ///
    /// ```
    /// # use detwalk::{Side, UBig, Walk};
    /// let mut walk = Walk::parse("2sqrt2", "0")?;
    /// let highs: Vec<UBig> = walk.records(Side::High, 5)?.into_iter().map(|record| record.n).collect();
    /// assert_eq!(highs, [0u8, 1, 6, 35, 204].map(UBig::from));
    /// assert_eq!(walk.records(Side::Low, 5)?.len(), 1);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn records(&mut self, side: Side, count: usize) -> Result<Vec<Record>> {
        self.records_from(side, &UBig::ZERO, count)
    }

    /// The first `count` records at or after the index `from`.
    pub fn records_from(&mut self, side: Side, from: &UBig, count: usize) -> Result<Vec<Record>> {
        /// Finding more records than this only to refuse them would take a while.
        const MANY: usize = 500;
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        let start = if from.is_zero() { UBig::ZERO } else { from - UBig::ONE };
        let so_far = self.extent(&UBig::ZERO, &start)?;
        if count > MANY {
            self.check_supply(side, &so_far, count - usize::from(from.is_zero()))?;
        }
        self.search(Records { side, so_far }, start, from.is_zero(), count)
    }

    fn check_supply(&mut self, side: Side, so_far: &Extent, count: usize) -> Result<()> {
        let limit = limits::power_of_ten(INDEX_EXPONENT);
        let at_limit = Records { side, so_far: self.extent(&UBig::ZERO, &limit)? };
        let highs = at_limit.ceiling().map_or(Int::ZERO, |ceiling| ceiling - &so_far.max);
        let supply = (&highs + &at_limit.floor().map_or(Int::ZERO, |floor| &so_far.min - floor)).magnitude();
        if supply >= count.into() || self.fate(true).is_some_and(|fate| at_limit.is_exhausted(fate, &limit)) {
            return Ok(());
        }
        Err(Error::limit(format!("Only {supply} more records lie below the limit of 10^{INDEX_EXPONENT}.")))
    }

    /// The last record before the index `n`.
    pub fn record_before(&mut self, side: Side, n: &UBig) -> Result<Option<UBig>> {
        if n.is_zero() {
            return Ok(None);
        }
        let last = n - UBig::ONE;
        let Extent { min, max } = self.extent(&UBig::ZERO, &last)?;
        let mut cursor = self.cursor(&UBig::ZERO, &last)?;
        let mut other = cursor.clone();
        if max.is_positive() && side != Side::Low {
            cursor.leave(None, Some(&(&max - &Int::ONE)));
        }
        if min.is_negative() && side != Side::High {
            other.leave(Some(&(&min + &Int::ONE)), None);
        }
        Ok(Some(cursor.index().max(other.index()).clone()))
    }

    /// The first `count` zeros at or after the index `from`. There are fewer only if the walk has no more.
    ///
    /// ```
    /// # use detwalk::{UBig, Walk};
    /// let zeros = Walk::parse("2sqrt2", "0")?.zeros(&UBig::ZERO, 5)?;
    /// assert_eq!(zeros, [0u8, 2, 4, 12, 14].map(UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn zeros(&mut self, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        let starts_on_one = self.height(from)?.is_zero();
        self.search(Zeros, from.clone(), starts_on_one, count).map(indices)
    }

    /// The last zero before the index `n`.
    pub fn zero_before(&mut self, n: &UBig) -> Result<Option<UBig>> {
        check_index(n, INDEX_EXPONENT)?;
        if n.is_zero() {
            return Ok(None);
        }
        Ok(Some(self.cursor(&UBig::ZERO, n)?.last_zero_to(&(n - UBig::ONE)).unwrap_or_default()))
    }

    /// The indices of `count` steps in one direction, starting with the `from`-th such step.
    ///
    /// ```
    /// # use detwalk::{Direction, UBig, Walk};
    /// // A120749
    /// let b = Walk::parse("2sqrt2", "0")?.steps(Direction::Backward, &UBig::ONE, 5)?;
    /// assert_eq!(b, [2u8, 4, 7, 9, 11].map(UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn steps(&mut self, direction: Direction, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        if from.is_zero() {
            return Err(Error::domain("Steps are numbered from 1."));
        }
        let sign = if direction == Direction::Forward { Int::ONE } else { Int::NEG_ONE };
        // Any angle but a whole turn takes the orbit through both halves of the circle.
        let are_absent = self.rotation.angle.as_integer().is_some() && self.height(&UBig::ONE)? != sign.big();
        self.search(Steps { sign, to_skip: from - UBig::ONE, are_absent }, UBig::ZERO, false, count).map(indices)
    }

    /// Up to `count` terms after the index `start`, which is the first of them if `include_start`.
    fn search<Q: Quarry>(
        &mut self,
        mut quarry: Q,
        mut start: UBig,
        include_start: bool,
        count: usize,
    ) -> Result<Vec<Record>> {
        let limit = limits::power_of_ten(INDEX_EXPONENT);
        let mut terms = Vec::new();
        if include_start && count > 0 {
            terms.push(Record { n: start.clone(), height: self.height(&start)? });
        }
        let mut reach = (&start + UBig::ONE) << 12;
        loop {
            reach = reach.min(limit.clone());
            let mut cursor = self.cursor(&start, &reach)?;
            while terms.len() < count && quarry.find(&mut cursor) {
                check_answer(terms.len(), cursor.index())?;
                terms.push(Record { n: cursor.index().clone(), height: cursor.height().big() });
            }
            if terms.len() == count || self.fate(reach == limit).is_some_and(|fate| quarry.is_exhausted(fate, &reach)) {
                return Ok(terms);
            }
            if reach == limit {
                return Err(out_of_reach(Q::NAME));
            }
            if let Some(last) = terms.last() {
                start.clone_from(&last.n);
            }
            reach <<= reach.bit_len();
        }
    }
}
