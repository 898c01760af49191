//! Slow work in slices, so that a picture fills in and the visitor is never kept waiting for all of it.

use detwalk::Result;

/// How much of its slow work a request may do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pace {
    /// The visitor has just acted, and waits for the picture.
    Interactive,
    /// The last reply was unfinished, and nothing has happened since. A file is asked for until it is whole.
    Idle,
}

/// Results that arrive a few at a time.
pub(crate) struct Incremental<T> {
    pub done: Vec<T>,
    total: usize,
    first_slice: usize,
    slice: usize,
}

impl<T> Incremental<T> {
    pub fn new(total: usize, slice: usize) -> Self {
        Self { done: Vec::new(), total, first_slice: slice, slice }
    }

    /// With a smaller first slice, for a picture that must keep up with a drag.
    pub fn starting_with(self, first_slice: usize) -> Self {
        Self { first_slice, ..self }
    }

    /// Computes the results that `pace` allows, each from its number. The first slice is always due.
    pub fn advance(&mut self, pace: Pace, mut compute: impl FnMut(usize) -> Result<T>) -> Result<()> {
        let goal = match pace {
            Pace::Interactive => self.first_slice,
            Pace::Idle => self.done.len() + self.slice,
        };
        for at in self.done.len()..goal.min(self.total) {
            self.done.push(compute(at)?);
        }
        Ok(())
    }

    /// The share that is done, unless that is all.
    pub fn progress(&self) -> Option<f64> {
        (self.done.len() < self.total).then(|| self.done.len() as f64 / self.total as f64)
    }
}
