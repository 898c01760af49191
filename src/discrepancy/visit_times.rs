//! The times at which an orbit that starts in an interval is in it.

use crate::{Direction, Discrepancy, Real, Result, UBig};

/// Visit number 0 is the start, at time 0.
pub struct VisitTimes(Discrepancy);

impl VisitTimes {
    /// The rotation by `angle` is at `start` at time 0, and the interval is [0, `length`).
    pub(crate) fn new(angle: &Real, start: &Real, length: &Real) -> Result<Self> {
        Discrepancy::starting_at(angle, start, length).map(Self)
    }

    /// The number of the last visit up to the time `n`.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn last_up_to(&mut self, n: &UBig) -> Result<UBig> {
        self.0.visits(n)
    }

    /// The times of `count` visits, from the one with the number `first`.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn list(&mut self, first: &UBig, count: usize) -> Result<Vec<UBig>> {
        if !first.is_zero() || count == 0 {
            return self.0.steps(Direction::Forward, first.max(&UBig::ONE), count);
        }
        let later = self.0.steps(Direction::Forward, &UBig::ONE, count - 1)?;
        Ok([vec![UBig::ZERO], later].concat())
    }

    /// The time of the visit with this number.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn at(&mut self, number: &UBig) -> Result<UBig> {
        Ok(self.list(number, 1)?.remove(0))
    }
}
