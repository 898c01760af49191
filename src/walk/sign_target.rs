//! Looking for the heights of one sign, in a walk whose steps need not be ±1.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::targets::{SearchTarget, indices_where};
use super::{Cursor, ProvedBounds};
use crate::limits::{CROSSINGS_A_ZERO, FRUITLESS_CROSSINGS};
use crate::number::Int;
use crate::{Error, Reason, Result};

pub(crate) struct SignTarget {
    sign: Ordering,
    /// Only a multiple of this can be a zero.
    period: UBig,
    /// In the whole search, less [`CROSSINGS_A_ZERO`] for each zero that was found.
    crossings: usize,
}

impl SignTarget {
    pub fn new(sign: Ordering, period: UBig) -> Self {
        Self { sign, period, crossings: 0 }
    }

    /// A step may pass over 0. So this goes in turn to the next index that can be a zero, and to the next crossing.
    fn find_zero(&mut self, cursor: &mut Cursor<'_>) -> bool {
        while self.crossings < FRUITLESS_CROSSINGS {
            let candidate = (cursor.index() / &self.period + UBig::ONE) * &self.period;
            if candidate > *cursor.reach() {
                return false;
            }
            cursor.move_to(&candidate);
            if !cursor.height().is_zero() && !cursor.next_zero() {
                return false;
            }
            let weight = weight_at(cursor.index());
            if cursor.height().is_zero() {
                self.crossings = self.crossings.saturating_sub(CROSSINGS_A_ZERO * weight);
                return true;
            }
            self.crossings += weight;
        }
        false
    }
}

/// Far out a crossing takes longer to find, and so counts as several.
fn weight_at(index: &UBig) -> usize {
    const BITS_AT_NO_COST: usize = 32;
    1 + index.bit_len().saturating_sub(BITS_AT_NO_COST) / 4
}

impl SearchTarget for SignTarget {
    type Term = UBig;
    const NAME: &str = "such index";

    fn term(cursor: &Cursor<'_>) -> UBig {
        cursor.index().clone()
    }

    fn index(term: &UBig) -> &UBig {
        term
    }

    fn find(&mut self, cursor: &mut Cursor<'_>) -> bool {
        match self.sign {
            Ordering::Greater => cursor.leave(None, Some(&Int::ZERO)),
            Ordering::Less => cursor.leave(Some(&Int::ZERO), None),
            Ordering::Equal => self.find_zero(cursor),
        }
    }

    fn read_off(&self, cursor: &mut Cursor<'_>, steps: usize) -> Vec<UBig> {
        let start = cursor.index().clone();
        let mut height = cursor.height().clone();
        let steps = cursor.take_steps(steps);
        let has_sign = steps.iter().map(|step| {
            height += step;
            height.cmp(&Int::ZERO) == self.sign
        });
        indices_where(&start, has_sign)
    }

    fn check_work(&self) -> Result<()> {
        if self.crossings < FRUITLESS_CROSSINGS {
            return Ok(());
        }
        Err(Error::new(
            Reason::WorkLimit,
            "The next zero, if there is one, lies past the limit of a million changes of sign, or of fewer far out.",
        ))
    }

    fn is_exhausted(&self, ProvedBounds { tail, .. }: &ProvedBounds, reach: &UBig) -> bool {
        let compared = |bound: &Option<IBig>| bound.as_ref().map(|bound| bound.cmp(&IBig::ZERO));
        let floor = compared(&tail.floor);
        let ceiling = compared(&tail.ceiling);
        let is_ruled_out =
            floor.is_some_and(|floor| floor > self.sign) || ceiling.is_some_and(|ceiling| ceiling < self.sign);
        tail.from <= *reach && is_ruled_out
    }
}
