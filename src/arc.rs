//! What the forward arc of a [`Question`] makes of it: a walk if it is half the circle, and a discrepancy in any case.

use crate::{Discrepancy, Question, Real, Result};

impl Question {
    /// Adding 2 to ξ or to γ changes no step.
    pub(crate) fn takes_the_steps_of(&self, other: &Self) -> bool {
        let is_same = |one: &Real, other: &Real| (one - other).halved().as_integer().is_some();
        is_same(&self.xi, &other.xi) && is_same(&self.gamma, &other.gamma) && self.length == other.length
    }

    /// Step n is forward when {(nξ + γ)/2} < `length`.
    pub fn new(xi: Real, gamma: Real, length: Real) -> Self {
        Self { xi, gamma, length }
    }

    /// The walk S_n(ξ, γ), whose forward arc is half the circle.
    pub fn of_walk(xi: Real, gamma: Real) -> Self {
        Self::new(xi, gamma, half())
    }

    /// Whether the arc is half the circle, so that a [`Walk`](crate::Walk) answers the question.
    ///
    /// ```
    /// # use detwalk::Question;
    /// assert!("sin(n) > 0".parse::<Question>()?.is_walk());
    /// assert!(!"sin(n) > 1/2".parse::<Question>()?.is_walk());
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn is_walk(&self) -> bool {
        self.length == half()
    }

    /// The visits to the arc, whatever its length.
    ///
    /// ```
    /// # use detwalk::{Direction, Question, UBig};
    /// let mut visits = "sin(n) > 1/2".parse::<Question>()?.discrepancy()?;
    /// assert_eq!(visits.steps(Direction::Forward, &UBig::ONE, 4)?, [1u8, 2, 7, 8].map(UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `length` does not lie strictly between 0 and 1.
    pub fn discrepancy(&self) -> Result<Discrepancy> {
        Discrepancy::starting_at(&self.xi.halved(), &self.gamma.halved(), &self.length)
            .map_err(|error| error.in_field("length"))
    }
}

fn half() -> Real {
    Real::from(1).halved()
}
