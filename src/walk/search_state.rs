//! A search that can be taken up again.
//!
//! It squares its reach until it has enough terms, the walk's [`ProvedBounds`](super::ProvedBounds) show that there
//! are no more, or it meets the limit on indices.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::targets::SearchTarget;
use super::{Record, Walk};
use crate::limits::{INDEX_EXPONENT, check_answer, power_of_ten};
use crate::{Error, Result};

/// The first attempt looks 2^this times as far as where it starts.
const FIRST_REACH_BITS: usize = 12;

pub(super) struct SearchState<T> {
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
    pub fn take(&mut self, walk: &mut Walk, count: usize) -> Result<Vec<Record>> {
        let mut terms = Vec::new();
        self.fill(walk, &mut terms, count)?;
        Ok(terms)
    }

    /// Adds terms until there are `count`, or the walk has no more. After an error `terms` holds what was found.
    pub fn fill(&mut self, walk: &mut Walk, terms: &mut Vec<Record>, count: usize) -> Result<()> {
        if self.is_start_wanted && count > 0 {
            self.is_start_wanted = false;
            terms.push(Record { n: self.start.clone(), height: walk.height(&self.start)? });
        }
        let limit = power_of_ten(INDEX_EXPONENT);
        let mut reach = (&self.start + UBig::ONE) << FIRST_REACH_BITS;
        loop {
            reach = reach.min(limit.clone());
            let mut cursor = walk.cursor(&self.start, &reach)?;
            while terms.len() < count && self.target.find(&mut cursor) {
                check_answer(terms.len(), cursor.index())?;
                terms.push(Record { n: cursor.index().clone(), height: cursor.height().big() });
            }
            if let Some(last) = terms.last() {
                self.start.clone_from(&last.n);
            }
            let is_at_limit = reach == limit;
            if terms.len() == count
                || walk.proved_bounds(is_at_limit).is_some_and(|proved| self.target.is_exhausted(proved, &reach))
            {
                return Ok(());
            }
            if is_at_limit {
                let name = T::NAME;
                return Err(Error::limit(format!(
                    "The next {name}, if there is one, lies past the limit of 10^{INDEX_EXPONENT}."
                )));
            }
            reach <<= reach.bit_len();
        }
    }
}
