//! A regular expression for records, as a union of patterns x·y*·z. Their loops share no state, so this needs no search.

use super::export::word;
use super::{State, StateId};
use crate::limits::PATTERN_LENGTH;

/// `None` past the limit on its length. The `states` accept no leading zeros.
pub(super) fn union_of_paths(states: &[State]) -> Option<String> {
    let mut patterns = Vec::new();
    let mut length = 0;
    let mut pending = vec![(StateId::START, String::new())];
    while let Some((entry, mut pattern)) = pending.pop() {
        let round = loop_through(states, entry);
        if !round.is_empty() {
            let digits: Vec<usize> = round.iter().map(|&(_, digit)| digit).collect();
            pattern += &if digits.len() == 1 { word(&digits) + "*" } else { format!("({})*", word(&digits)) };
        }
        // A word may leave the loop at any of its states.
        let stops =
            round.iter().map(|&(state, digit)| (state, Some(digit))).chain(round.is_empty().then_some((entry, None)));
        for (state, onward) in stops {
            length += pattern.len() + 1;
            if length > PATTERN_LENGTH {
                return None;
            }
            patterns.extend(states[state.index()].is_accepting.then(|| pattern.clone()));
            let exits = moves(states, state).filter(|&(digit, _)| Some(digit) != onward);
            pending.extend(exits.map(|(digit, next)| (next, pattern.clone() + &word(&[digit]))));
            pattern += &word(onward.as_slice());
        }
    }
    patterns.sort_by_key(|pattern| (pattern.len(), pattern.clone()));
    Some(patterns.join("|")).filter(|union| !union.is_empty())
}

fn moves(states: &[State], state: StateId) -> impl Iterator<Item = (usize, StateId)> {
    states[state.index()].next.iter().enumerate().filter_map(|(digit, next)| Some((digit, (*next)?)))
}

/// The states of the loop through `start`, each with the digit that leaves it. Empty if there is no such loop.
fn loop_through(states: &[State], start: StateId) -> Vec<(StateId, usize)> {
    let mut came_from = vec![None; states.len()];
    let mut pending = vec![start];
    while let Some(state) = pending.pop() {
        for (digit, next) in moves(states, state) {
            if came_from[next.index()].is_none() {
                came_from[next.index()] = Some((state, digit));
                pending.push(next);
            }
        }
    }
    let before = |&(state, _): &(StateId, usize)| came_from[state.index()].filter(|_| state != start);
    let mut round: Vec<_> = std::iter::successors(came_from[start.index()], before).collect();
    round.reverse();
    round
}
