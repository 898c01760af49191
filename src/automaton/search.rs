//! A search down the tower, as a nondeterministic automaton: a level, and what must be remembered of the way there.
//!
//! It guesses the length of the word, by starting in the origin block of every level at once.

use std::hash::Hash;

use super::dfa::{Nfa, Numbering, Work};
use super::levels::Levels;
use crate::Result;
use crate::walk::Block;

/// What is looked for. A place is a kind of block, or a pair of them, with a memory. Only finitely many may occur.
pub(super) trait Search {
    type Place: Clone + Eq + Hash;

    fn start(&self, origin: Block<'_>) -> Self::Place;

    /// The places one level down, each with the digit that leads there.
    fn moves(&self, level: usize, place: &Self::Place, work: &mut Work) -> Result<Vec<(usize, Self::Place)>>;

    /// The same place, if its blocks are taken to be a whole period higher.
    fn lifted(&self, place: &Self::Place) -> Self::Place;

    /// At the level of single steps.
    fn accepts(&self, place: &Self::Place) -> bool;
}

/// The automaton, and the place of each of its states.
pub(super) fn explore<S: Search>(levels: &Levels, search: &S) -> Result<(Nfa, Vec<S::Place>)> {
    let Levels { tower, bottom, cycle } = levels;
    let mut states = Numbering::default();
    let starts = (*bottom..=cycle.end()).map(|level| states.id((level, search.start(tower.origin(level)))).0).collect();
    let mut nfa = Nfa { starts, accepting: Vec::new(), moves: Vec::new() };
    let mut places = Vec::new();
    let mut work = Work::default();
    while let Some((level, place)) = states.next_pending() {
        let mut moves = Vec::new();
        for (digit, next) in if level == *bottom { Vec::new() } else { search.moves(level, &place, &mut work)? } {
            // A block at the start of the cycle may also be one a whole period higher.
            if level - 1 == cycle.start {
                moves.push((digit, states.id((cycle.end(), search.lifted(&next))).0));
            }
            moves.push((digit, states.id((level - 1, next)).0));
        }
        nfa.accepting.push(level == *bottom && search.accepts(&place));
        nfa.moves.push(moves);
        places.push(place);
    }
    Ok((nfa, places))
}
