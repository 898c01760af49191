//! ⌊(n + 1)θ⌋ modulo a number, from the digits of n.
//!
//! With n = Σ b_i q_i that floor is Σ b_i p_i, for the convergents p_i/q_i of θ. Nothing rests on this: a proof has
//! Walnut check the result.

use super::dfa::{self, Work};
use super::levels::{Levels, children};
use super::search::{self, Search};
use super::{State, StateId};
use crate::Result;
use crate::walk::Block;

/// Each state with its output.
pub(super) fn automaton(levels: &Levels, modulus: usize) -> Result<Vec<(usize, State)>> {
    let (mut nfa, places) = search::explore(levels, &Residues { levels, modulus })?;
    // The output is read as one more digit, past the others. So an automaton without output is all that is minimised.
    let digits = levels.digits();
    let end = places.len();
    for (state, (_, [own, below])) in places.into_iter().enumerate() {
        if std::mem::take(&mut nfa.accepting[state]) {
            // p₀ = 0, and p₋₁ = 1 = p₁.
            nfa.moves[state].push((digits + if levels.bottom == 0 { below } else { own }, end as u32));
        }
    }
    nfa.accepting.push(true);
    nfa.moves.push(Vec::new());

    let mut states = dfa::minimal(&nfa)?;
    let end = states.iter().position(|state| state.is_accepting).expect("0 has a residue");
    states.remove(end);
    let renumbered = |next: &Option<StateId>| next.map(|next| StateId(next.0 - u32::from(next.index() > end)));
    let with_output = |State { next, .. }: &State| {
        let output = next.len().saturating_sub(digits + 1);
        (output, State { is_accepting: false, next: next.iter().take(digits).map(renumbered).collect() })
    };
    Ok(states.iter().map(with_output).collect())
}

struct Residues<'a> {
    levels: &'a Levels,
    modulus: usize,
}

impl Search for Residues<'_> {
    /// The kind of block, and x and y such that the digits so far are worth x·p_k + y·p_{k−1} at level k.
    type Place = (usize, [usize; 2]);

    fn start(&self, origin: Block<'_>) -> Self::Place {
        (origin.kind, [0, 0])
    }

    fn moves(&self, level: usize, &(kind, [x, y]): &Self::Place, work: &mut Work) -> Result<Vec<(usize, Self::Place)>> {
        let tower = &self.levels.tower;
        let quotient = tower.shape(level).quotient.small().expect("digits are within their limit") as usize;
        let children = children(tower.block(level, kind));
        work.spend(children.len() * Work::SEARCH_STEP)?;
        let kinds = children.iter().map(|child| child.block.kind).enumerate();
        Ok(kinds.map(|(digit, kind)| (digit, (kind, [(quotient * x + y + digit) % self.modulus, x]))).collect())
    }

    fn lifted(&self, place: &Self::Place) -> Self::Place {
        *place
    }

    fn accepts(&self, _: &Self::Place) -> bool {
        true
    }
}
