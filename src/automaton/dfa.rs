//! From a nondeterministic automaton to the minimal deterministic one.

use rustc_hash::FxHashMap;

use super::{State, StateId};
use crate::limits::STATES;
use crate::{Error, Result};

pub(super) struct Nfa {
    pub starts: Vec<u32>,
    pub accepting: Vec<bool>,
    /// For each state its (digit, target) pairs.
    pub moves: Vec<Vec<(usize, u32)>>,
}

/// A budget in table cells, which turns a construction that would take long into a prompt refusal.
#[derive(Default)]
pub(super) struct Work(usize);

impl Work {
    const CELLS: usize = 60_000_000;
    pub const SEARCH_STEP: usize = 60;
    const SUBSET_STEP: usize = 6;

    pub fn spend(&mut self, cells: usize) -> Result<()> {
        self.0 += cells;
        if self.0 > Self::CELLS { Err(too_large()) } else { Ok(()) }
    }
}

fn too_large() -> Error {
    Error::limit(format!(
        "This automaton is too large: the limit is {STATES} states, or fewer if it has very many digits."
    ))
}

pub(super) fn minimal(nfa: &Nfa) -> Result<Vec<State>> {
    let mut work = Work::default();
    let states = determinised(nfa, &mut work)?;
    let classes = equivalence_classes(&states, &mut work)?;
    Ok(numbered_breadth_first(&states, &classes))
}

/// The states from which some word is accepted.
fn live_states(nfa: &Nfa) -> Vec<bool> {
    let mut sources = vec![Vec::new(); nfa.moves.len()];
    for (from, moves) in nfa.moves.iter().enumerate() {
        moves.iter().for_each(|&(_, to)| sources[to as usize].push(from));
    }
    let mut live = nfa.accepting.clone();
    let mut pending: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
    while let Some(state) = pending.pop() {
        pending.extend(sources[state].iter().filter(|&&source| !std::mem::replace(&mut live[source], true)));
    }
    live
}

/// The subset construction over the live states, so that the result has no dead one.
fn determinised(nfa: &Nfa, work: &mut Work) -> Result<Vec<State>> {
    let live = live_states(nfa);
    let start: Vec<u32> = nfa.starts.iter().copied().filter(|&state| live[state as usize]).collect();
    let mut ids = FxHashMap::from_iter([(start.clone(), StateId::START)]);
    let mut pending = std::collections::VecDeque::from([start]);
    let mut states = Vec::new();
    while let Some(subset) = pending.pop_front() {
        let mut targets: Vec<Vec<u32>> = Vec::new();
        for &(digit, to) in
            subset.iter().flat_map(|&state| &nfa.moves[state as usize]).filter(|(_, to)| live[*to as usize])
        {
            targets.resize(targets.len().max(digit + 1), Vec::new());
            targets[digit].push(to);
        }
        work.spend(Work::SUBSET_STEP * targets.iter().map(|subset| subset.len() + 4).sum::<usize>())?;
        let id = |mut subset: Vec<u32>| {
            subset.sort_unstable();
            subset.dedup();
            let fresh = StateId(ids.len() as u32);
            let enqueue = |subset: &Vec<u32>| {
                pending.push_back(subset.clone());
                fresh
            };
            (!subset.is_empty()).then(|| *ids.entry(subset).or_insert_with_key(enqueue))
        };
        let is_accepting = subset.iter().any(|&state| nfa.accepting[state as usize]);
        states.push(State { is_accepting, next: targets.into_iter().map(id).collect() });
    }
    Ok(states)
}

/// Moore's refinement: split classes until states of one class lead to the same classes.
fn equivalence_classes(states: &[State], work: &mut Work) -> Result<Vec<u32>> {
    let mut classes: Vec<u32> = states.iter().map(|state| state.is_accepting.into()).collect();
    let mut count = 0;
    loop {
        let mut signatures = Vec::new();
        for (state, class) in states.iter().zip(&classes) {
            signatures.push(*class);
            signatures.extend(state.next.iter().map(|next| next.map_or(u32::MAX, |next| classes[next.index()])));
        }
        work.spend(signatures.len() / 2 + 3 * states.len())?;
        let (mut ids, mut rest) = (FxHashMap::default(), &signatures[..]);
        for (state, class) in states.iter().zip(&mut classes) {
            let signature = rest.split_off(..=state.next.len());
            let fresh = ids.len() as u32;
            *class = *ids.entry(signature).or_insert(fresh);
        }
        if ids.len() > STATES {
            return Err(too_large());
        }
        if std::mem::replace(&mut count, ids.len()) == ids.len() {
            return Ok(classes);
        }
    }
}

fn numbered_breadth_first(states: &[State], classes: &[u32]) -> Vec<State> {
    let mut ids = FxHashMap::from_iter([(classes[0], StateId::START)]);
    let mut members = vec![StateId::START];
    let mut merged = Vec::new();
    while let Some(state) = members.get(merged.len()).map(|member| &states[member.index()]) {
        let mut id = |member: StateId| {
            *ids.entry(classes[member.index()]).or_insert_with(|| {
                members.push(member);
                StateId(members.len() as u32 - 1)
            })
        };
        merged.push(State {
            is_accepting: state.is_accepting,
            next: state.next.iter().map(|next| next.map(&mut id)).collect(),
        });
    }
    merged
}
