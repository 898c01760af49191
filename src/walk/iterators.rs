//! Records, zeros and steps one at a time, for a caller who does not know how many there are.

use std::iter::FusedIterator;

use dashu_int::UBig;

use super::search_state::SearchState;
use super::targets::SearchTarget;
use super::{Direction, Record, Side, Walk};
use crate::limits::{INDEX_EXPONENT, check_index};
use crate::{Error, IntoIndex, Result};

/// Each batch of terms costs one descent of the tower. Batches double up to this size, so that a caller who wants
/// one term does not wait for many.
const LARGEST_BATCH: usize = 1024;

impl Walk {
    /// The records at or after the index `from`. The iterator ends where the walk provably has no more.
    ///
    /// ```
    /// use detwalk::{ErrorKind, Side, Walk};
    ///
    /// let mut walk = Walk::parse("2sqrt2", "0")?;
    /// let tenth = walk.iter_records(Side::High, 0).nth(10).unwrap()?;
    /// assert_eq!(tenth.n, detwalk::index(7_997_214)?);
    ///
    /// // Everything below the limit on indices comes before the error.
    /// let (found, refused): (Vec<_>, Vec<_>) = walk.iter_records(Side::High, "10^1198").partition(Result::is_ok);
    /// assert_eq!((found.len(), refused[0].as_ref().unwrap_err().kind()), (3, ErrorKind::Limit));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// The last item is an error if the search meets the limit on indices, or a step that it cannot certify.
    pub fn iter_records(
        &mut self,
        side: Side,
        from: impl IntoIndex,
    ) -> impl FusedIterator<Item = Result<Record>> + Send {
        let search = start(from).and_then(|from| self.record_search(side, &from));
        Terms::new(self, search)
    }

    /// The zeros at or after the index `from`. The iterator ends where the walk provably has no more.
    ///
    /// ```
    /// // With this offset the walk never returns.
    /// let mut walk = detwalk::Walk::parse("2sqrt2", "-2sqrt2")?;
    /// assert_eq!(walk.iter_zeros(1).count(), 0);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`iter_records`](Self::iter_records).
    pub fn iter_zeros(&mut self, from: impl IntoIndex) -> impl FusedIterator<Item = Result<UBig>> + Send {
        let search = start(from).and_then(|from| self.zero_search(&from));
        Terms::new(self, search)
    }

    /// The indices of the steps in one direction, starting with the `from`-th such step.
    ///
    /// ```
    /// use detwalk::{Direction, Walk, index};
    ///
    /// let mut walk = Walk::parse("2sqrt2", "0")?;
    /// assert_eq!(walk.iter_steps(Direction::Backward, 3).next(), Some(index(7)));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`iter_records`](Self::iter_records), and if `from` is 0.
    pub fn iter_steps(
        &mut self,
        direction: Direction,
        from: impl IntoIndex,
    ) -> impl FusedIterator<Item = Result<UBig>> + Send {
        let search = start(from).and_then(|from| self.step_search(direction, &from));
        Terms::new(self, search)
    }
}

fn start(from: impl IntoIndex) -> Result<UBig> {
    let from = from.into_index()?;
    check_index(&from, INDEX_EXPONENT)?;
    Ok(from)
}

struct Terms<'a, T: SearchTarget> {
    walk: &'a mut Walk,
    /// `None` once it has ended.
    search: Option<SearchState<T>>,
    batch_size: usize,
    found: std::vec::IntoIter<T::Term>,
    /// Comes after all that was found.
    error: Option<Error>,
}

impl<'a, T: SearchTarget> Terms<'a, T> {
    fn new(walk: &'a mut Walk, search: Result<SearchState<T>>) -> Self {
        let error = search.as_ref().err().cloned();
        Self { walk, search: search.ok(), batch_size: 1, found: Vec::new().into_iter(), error }
    }

    fn find_batch(&mut self) {
        let Some(search) = &mut self.search else { return };
        let mut batch = Vec::new();
        self.error = search.fill(self.walk, &mut batch, self.batch_size).err();
        if self.error.is_some() || batch.len() < self.batch_size {
            self.search = None;
        }
        self.found = batch.into_iter();
        self.batch_size = (2 * self.batch_size).min(LARGEST_BATCH);
    }
}

impl<T: SearchTarget> Iterator for Terms<'_, T> {
    type Item = Result<T::Term>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.found.len() == 0 {
            self.find_batch();
        }
        self.found.next().map(Ok).or_else(|| self.error.take().map(Err))
    }
}

impl<T: SearchTarget> FusedIterator for Terms<'_, T> {}
