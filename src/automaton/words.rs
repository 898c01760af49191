//! Listing the numbers that an automaton accepts, in increasing order.

use dashu_int::UBig;

use super::{Automaton, StateId};
use crate::Result;
use crate::limits::{INDEX_EXPONENT, check_answer, check_index};

/// The accepted numbers with one digit, with two digits, and so on.
pub(super) struct ByLength<'a> {
    automaton: &'a Automaton,
    /// `finishes[i][s]`: some word of exactly i digits is accepted from state s.
    finishes: Vec<Vec<bool>>,
    places: Vec<UBig>,
    more_places: Box<dyn Iterator<Item = UBig> + 'a>,
}

impl<'a> ByLength<'a> {
    pub fn new(automaton: &'a Automaton) -> Self {
        let finishes = vec![automaton.states().map(|state| automaton.is_accepting(state)).collect()];
        Self { automaton, finishes, places: Vec::new(), more_places: Box::new(automaton.numeration.periodic_places()) }
    }

    /// The smallest `most` numbers of the next length.
    pub fn next(&mut self, most: usize) -> Vec<UBig> {
        self.places.extend(self.more_places.next());
        let automaton = self.automaton;
        let length = self.finishes.len();
        let mut found = Vec::new();
        let mut pending = vec![(StateId::START, length, UBig::ZERO)];
        while let Some((state, left, value)) = pending.pop().filter(|_| found.len() < most) {
            if left == 0 {
                found.push(value);
                continue;
            }
            let is_useful = |&(digit, next): &(usize, StateId)| {
                self.finishes[left - 1][next.index()] && (digit > 0 || left < length)
            };
            let moves = automaton.moves(state).rev().filter(is_useful);
            pending.extend(moves.map(|(digit, next)| (next, left - 1, &self.places[left - 1] * digit + &value)));
        }
        let finishes = |state| automaton.moves(state).any(|(_, next)| self.finishes[length - 1][next.index()]);
        self.finishes.push(automaton.states().map(finishes).collect());
        found
    }
}

impl Automaton {
    /// The smallest `count` members of the set. There are fewer only if it has no more.
    ///
    /// ```
    /// # use detwalk::{Automaton, Base, Construction, Format, Real, Set, StateId, index};
    /// # let Construction::Automaton(records) = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)? else { unreachable!() };
    /// // `records` is the automaton of the records of 2√2.
    /// assert_eq!(records.first_accepted(4)?, [0u8, 1, 6, 35].map(detwalk::UBig::from));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the list would pass the limit on indices, or on the size of an answer.
    pub fn first_accepted(&self, count: usize) -> Result<Vec<UBig>> {
        check_answer(count, &UBig::ZERO)?;
        let mut found: Vec<UBig> =
            self.is_accepting(StateId::START).then_some(UBig::ZERO).into_iter().take(count).collect();
        let mut lengths = ByLength::new(self);
        let mut empty_lengths = 0;
        // In an infinite language no gap between lengths is longer than the number of states.
        while found.len() < count && empty_lengths <= self.states.len() {
            let words = lengths.next(count - found.len());
            empty_lengths = if words.is_empty() { empty_lengths + 1 } else { 0 };
            if let Some(largest) = words.last() {
                check_index(largest, INDEX_EXPONENT)?;
            }
            found.extend(words);
        }
        Ok(found)
    }
}
