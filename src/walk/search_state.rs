//! A search that can be taken up again.
//!
//! It squares its reach until it has enough terms, the walk's [`ProvedBounds`] show that there
//! are no more, or it meets the limit on indices.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::targets::SearchTarget;
use super::{ProvedBounds, Walk};
use crate::limits::{INDEX_EXPONENT, check_answer, power_of_ten};
use crate::{Error, Reason, Result};

/// The first attempt looks 2^this times as far as where it starts.
const FIRST_REACH_BITS: usize = 12;

/// Where this many terms in a row lie less than `DENSE_GAP` apart on average, spelling the steps out beats searching.
const DENSE_TERMS: usize = 64;
const DENSE_GAP: usize = 128;
const SPELLED_STEPS: usize = 1 << 14;

/// What a search runs on.
pub(crate) trait Searchable {
    /// A walk that is right up to `reach`.
    fn walk_up_to(&mut self, reach: &UBig) -> Result<&mut Walk>;
    /// See [`Walk::known_bounds`].
    fn bounds(&mut self, thorough: bool) -> Option<&ProvedBounds>;
}

impl Searchable for Walk {
    fn walk_up_to(&mut self, _: &UBig) -> Result<&mut Walk> {
        Ok(self)
    }

    fn bounds(&mut self, thorough: bool) -> Option<&ProvedBounds> {
        self.known_bounds(thorough)
    }
}

pub(crate) struct SearchState<T> {
    target: T,
    /// The last index that has been dealt with, unless `is_start_wanted`.
    start: UBig,
    is_start_wanted: bool,
}

impl<T: SearchTarget> SearchState<T> {
    /// For the terms after the index `start`, which is the first of them if `is_start_wanted`.
    pub fn new(target: T, start: UBig, is_start_wanted: bool) -> Self {
        Self { target, start, is_start_wanted }
    }

    /// The next `count` terms, or all that are left.
    pub fn take(&mut self, searched: &mut dyn Searchable, count: usize) -> Result<Vec<T::Term>> {
        let mut terms = Vec::new();
        self.fill(searched, &mut terms, count)?;
        Ok(terms)
    }

    /// Adds terms until there are `count`, or the walk has no more. After an error `terms` holds what was found.
    pub fn fill(&mut self, searched: &mut dyn Searchable, terms: &mut Vec<T::Term>, count: usize) -> Result<()> {
        if self.is_start_wanted && count > 0 {
            self.is_start_wanted = false;
            terms.push(T::term(&searched.walk_up_to(&self.start)?.cursor(&self.start, &self.start)?));
        }
        let limit = power_of_ten(INDEX_EXPONENT);
        let mut reach = (&self.start + UBig::ONE) << FIRST_REACH_BITS;
        loop {
            reach = reach.min(limit.clone());
            let mut cursor = searched.walk_up_to(&reach)?.cursor(&self.start, &reach)?;
            while terms.len() < count && self.target.find(&mut cursor) {
                // Where more terms are sure to come, none of them is shorter than this one.
                check_answer(if T::IS_ENDLESS { count } else { terms.len() }, cursor.index())?;
                terms.push(T::term(&cursor));
                if Self::is_dense(terms) {
                    let steps =
                        usize::try_from(&reach - cursor.index()).map_or(SPELLED_STEPS, |left| left.min(SPELLED_STEPS));
                    terms.append(&mut self.target.read_off(&mut cursor, steps));
                    terms.truncate(count);
                }
            }
            self.target.check_work()?;
            if let Some(last) = terms.last() {
                self.start.clone_from(T::index(last));
            }
            check_answer(terms.len().saturating_sub(1), &self.start)?;
            let is_at_limit = reach == limit;
            if terms.len() == count
                || searched.bounds(is_at_limit).is_some_and(|proved| self.target.is_exhausted(proved, &reach))
            {
                return Ok(());
            }
            if is_at_limit {
                let name = T::NAME;
                return Err(Error::new(
                    Reason::IndexLimit,
                    format!("The next {name}, if there is one, lies past the limit of 10^{INDEX_EXPONENT}."),
                ));
            }
            reach <<= reach.bit_len();
        }
    }

    fn is_dense(terms: &[T::Term]) -> bool {
        let span = |[first, .., last]: &[T::Term; DENSE_TERMS]| T::index(last) - T::index(first);
        terms.last_chunk().is_some_and(|recent| span(recent) < UBig::from(DENSE_TERMS * DENSE_GAP))
    }
}
