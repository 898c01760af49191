//! From an automaton in one Ostrowski numeration to one in another of the same quadratic field.
//!
//! The new automaton reads the target's digits, guesses the source's, and runs the old one on the guesses. Which
//! guesses spell the same number is the business of [`carries`](super::carries).

use super::carries::{Carries, Turn};
use super::dfa::{Nfa, Numbering, Work};
use super::{Automaton, StateId};
use crate::limits::DIGIT;
use crate::walk::PeriodicShapes;
use crate::{Error, Numeration, Reason, Result};

/// A state of the carries, and one of the old automaton.
type Pair = (u32, StateId);

pub(super) fn converted(automaton: &Automaton, target: &Numeration) -> Result<Nfa> {
    let mut work = Work::default();
    let carries = Carries::between(automaton.numeration(), target, &mut work)?;
    let mut pairs = Numbering::default();
    let first = after_guesses(&carries, automaton, (0, StateId::START), &mut work)?;
    let starts = first.into_iter().map(|pair| pairs.id(pair).0).collect();
    let mut nfa = Nfa { starts, accepting: Vec::new(), moves: Vec::new() };
    while let Some((carry, state)) = pairs.next_pending() {
        let mut moves = Vec::new();
        for &(digit, next) in &carries.machine.moves[carry as usize] {
            let due = after_guesses(&carries, automaton, (next, state), &mut work)?;
            moves.extend(due.into_iter().map(|pair| (digit, pairs.id(pair).0)));
        }
        nfa.moves.push(moves);
        nfa.accepting.push(carries.machine.accepting[carry as usize] && automaton.is_accepting(state));
    }
    nfa.allow_fewer_leading_zeros();
    Ok(nfa)
}

/// Goes on from `start` in every way, until a digit is to be read or both words have ended.
fn after_guesses(carries: &Carries, automaton: &Automaton, start: Pair, work: &mut Work) -> Result<Vec<Pair>> {
    let mut pending = vec![start];
    let mut due = Vec::new();
    while let Some((carry, state)) = pending.pop() {
        work.spend(Work::SEARCH_STEP / 2)?;
        let moves = carries.machine.moves[carry as usize].iter();
        match carries.turns[carry as usize] {
            Turn::Read => due.push((carry, state)),
            Turn::Guess => {
                pending.extend(moves.filter_map(|&(digit, next)| Some((next, automaton.next(state, digit)?))))
            }
            Turn::EndOfGroup => pending.extend(moves.map(|&(_, next)| (next, state))),
        }
    }
    Ok(due)
}

/// The largest digit of `numeration`, if that is within the limit.
pub(super) fn largest_digit(numeration: &Numeration) -> Result<usize> {
    let (preperiod, period) = numeration.periodic_quotients().ok_or_else(PeriodicShapes::too_long)?;
    let all = preperiod.iter().chain(period).chain(period).enumerate();
    // The last digit stays below a₁.
    let largest = all.map(|(at, quotient)| quotient - u8::from(at == 0)).max().expect("a period has a term");
    let largest = usize::try_from(largest).ok().filter(|&digit| digit <= DIGIT);
    largest.ok_or_else(|| {
        Error::new(Reason::AutomatonLimit, format!("This numeration has digits past the limit of {DIGIT}."))
    })
}
