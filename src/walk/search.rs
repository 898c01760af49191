//! Open-ended questions: the next records, zeros or steps, wherever they are.

use dashu_int::{IBig, UBig};

use super::search_state::SearchState;
use super::targets::{RecordTarget, SearchTarget, StepTarget, ZeroTarget};
use super::{Extent, Walk};
use crate::limits::{self, INDEX_EXPONENT, check_answer, check_index};
use crate::number::Int;
use crate::{Error, Reason, Result};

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// +1: ⌊jξ+γ⌋ is even.
    Forward,
    /// −1: ⌊jξ+γ⌋ is odd.
    Backward,
}

impl Direction {
    pub(crate) fn of(step: &Int) -> Self {
        if step.is_positive() { Self::Forward } else { Self::Backward }
    }
}

/// An index at which the walk reaches a height for the first time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    /// The index.
    pub n: UBig,
    /// S_n.
    pub height: IBig,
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
    ///
    /// # Errors
    /// If the list would pass the limit on indices, or on the size of an answer. See [`iter_records`](Self::iter_records).
    pub fn records(&mut self, side: Side, count: usize) -> Result<Vec<Record>> {
        self.records_from(side, &UBig::ZERO, count)
    }

    /// The first `count` records at or after the index `from`.
    ///
    /// ```
    /// # use detwalk::{Side, Walk, index};
    /// // The records of 2√2 on either side of 100.
    /// let (mut walk, n) = (Walk::parse("2sqrt2", "0")?, index(100)?);
    /// assert_eq!(walk.records_from(Side::Both, &n, 1)?[0].n, index(204)?);
    /// assert_eq!(walk.record_before(Side::Both, &n)?, Some(index(35)?));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the list would pass the limit on indices, or on the size of an answer.
    pub fn records_from(&mut self, side: Side, from: &UBig, count: usize) -> Result<Vec<Record>> {
        /// Finding more records than this only to refuse them would take a while.
        const MANY: usize = 500;
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        if count > MANY {
            self.check_supply(side, from, count - usize::from(from.is_zero()))?;
        }
        self.record_search(side, from)?.take(self, count)
    }

    /// Refuses a list of records that would meet the limit on indices. The extremes up to there say how many there are.
    fn check_supply(&mut self, side: Side, from: &UBig, count: usize) -> Result<()> {
        let so_far = self.extent(&UBig::ZERO, &(from.max(&UBig::ONE) - UBig::ONE))?;
        let limit = limits::power_of_ten(INDEX_EXPONENT);
        let at_limit = RecordTarget { side, so_far: self.extent(&UBig::ZERO, &limit)? };
        let highs = at_limit.ceiling().map_or(Int::ZERO, |ceiling| ceiling - &so_far.max);
        let lows = at_limit.floor().map_or(Int::ZERO, |floor| &so_far.min - floor);
        let supply = (&highs + &lows).magnitude();
        if supply >= count.into() || self.known_bounds(true).is_some_and(|proved| at_limit.is_exhausted(proved, &limit))
        {
            return Ok(());
        }
        Err(Error::new(
            Reason::IndexLimit,
            format!("Only {supply} more records lie below the limit of 10^{INDEX_EXPONENT}."),
        ))
    }

    /// The last record before the index `n`.
    ///
    /// # Errors
    /// Past the limit on indices.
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
    ///
    /// # Errors
    /// If the list would pass the limit on indices, or on the size of an answer.
    pub fn zeros(&mut self, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        self.zero_search(from)?.take(self, count)
    }

    /// The last zero before the index `n`.
    ///
    /// ```
    /// # use detwalk::{Walk, index};
    /// assert_eq!(Walk::parse("2sqrt2", "0")?.zero_before(&index(69)?)?, Some(index(28)?));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn zero_before(&mut self, n: &UBig) -> Result<Option<UBig>> {
        check_index(n, INDEX_EXPONENT)?;
        if n.is_zero() {
            return Ok(None);
        }
        Ok(Some(self.cursor(&UBig::ZERO, n)?.last_zero_to(&(n - UBig::ONE)).unwrap_or(UBig::ZERO)))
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
    ///
    /// # Errors
    /// If `from` is 0, or the list would pass the limit on indices or on the size of an answer.
    pub fn steps(&mut self, direction: Direction, from: &UBig, count: usize) -> Result<Vec<UBig>> {
        check_index(from, INDEX_EXPONENT)?;
        check_answer(count, from)?;
        self.step_search(direction, from)?.take(self, count)
    }

    pub(super) fn record_search(&mut self, side: Side, from: &UBig) -> Result<SearchState<RecordTarget>> {
        let start = if from.is_zero() { UBig::ZERO } else { from - UBig::ONE };
        let so_far = self.extent(&UBig::ZERO, &start)?;
        Ok(SearchState::new(RecordTarget { side, so_far }, start, from.is_zero()))
    }

    pub(super) fn zero_search(&mut self, from: &UBig) -> Result<SearchState<ZeroTarget>> {
        let starts_on_one = self.height(from)?.is_zero();
        Ok(SearchState::new(ZeroTarget, from.clone(), starts_on_one))
    }

    pub(super) fn step_search(&mut self, direction: Direction, from: &UBig) -> Result<SearchState<StepTarget>> {
        if from.is_zero() {
            return Err(Error::new(Reason::Invalid, "Steps are numbered from 1."));
        }
        let sign = if direction == Direction::Forward { Int::ONE } else { Int::NEG_ONE };
        // An irrational orbit meets every arc. A rational one shows in its first period which it meets.
        let period = self.rotation.angle.as_rational().map(|angle| angle.denominator().clone());
        let are_absent = match period.filter(|period| period.is_one() || !self.rotation.has_equal_halves()) {
            Some(period) if check_index(&period, INDEX_EXPONENT).is_ok() => {
                self.height(&period)? == -sign.big() * period
            }
            _ => false,
        };
        Ok(SearchState::new(StepTarget { sign, to_skip: from - UBig::ONE, are_absent }, UBig::ZERO, false))
    }
}
