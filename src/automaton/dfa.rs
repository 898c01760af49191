//! From a nondeterministic automaton to the minimal deterministic one.

use std::collections::VecDeque;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{State, StateId};
use crate::limits::{self, STATES};
use crate::{Error, Reason, Result};

pub(super) struct Nfa {
    pub starts: Vec<u32>,
    pub accepting: Vec<bool>,
    /// For each state its (digit, target) pairs.
    pub moves: Vec<Vec<(usize, u32)>>,
}

impl Nfa {
    fn reversed(&self) -> Self {
        let mut accepting = vec![false; self.moves.len()];
        let mut moves = vec![Vec::new(); self.moves.len()];
        self.starts.iter().for_each(|&start| accepting[start as usize] = true);
        for (from, own) in (0..).zip(&self.moves) {
            own.iter().for_each(|&(digit, to)| moves[to as usize].push((digit, from)));
        }
        let starts = (0..).zip(&self.accepting).filter_map(|(state, &accepts)| accepts.then_some(state)).collect();
        Self { starts, accepting, moves }
    }

    /// Removes the moves after which no word is accepted.
    pub fn drop_dead_ends(&mut self) {
        let live = live_states(self);
        self.moves.iter_mut().for_each(|moves| moves.retain(|&(_, next)| live[next as usize]));
    }

    /// Starts also wherever leading zeros lead, so that they may be left out.
    pub fn allow_fewer_leading_zeros(&mut self) {
        let mut reached = Numbering::default();
        for start in std::mem::take(&mut self.starts) {
            reached.id(start);
        }
        while let Some(state) = reached.next_pending() {
            self.starts.push(state);
            for &(_, next) in self.moves[state as usize].iter().filter(|(digit, _)| *digit == 0) {
                reached.id(next);
            }
        }
        self.starts.sort_unstable();
    }
}

/// A budget, which turns a construction that would take long into a prompt refusal. Its unit is the time that it
/// takes to look at one cell of a transition table; the other costs were measured against that.
#[derive(Default)]
pub(super) struct Work(usize);

impl Work {
    /// One child of a block in the search.
    pub const SEARCH_STEP: usize = 60;
    /// One member of a subset, which is sorted and hashed.
    const SUBSET_MEMBER: usize = 6;
    /// The subset itself, which is allocated.
    const SUBSET: usize = 24;
    /// One state in one round of refinement, beside its cells.
    const REFINED_STATE: usize = 3;

    pub fn spend(&mut self, cost: usize) -> Result<()> {
        self.0 += cost;
        if self.0 > limits::AUTOMATON_WORK { Err(too_large()) } else { Ok(()) }
    }
}

fn too_large() -> Error {
    Error::new(
        Reason::AutomatonLimit,
        format!("This automaton is too large: the limit is {STATES} states, or fewer if it has very many digits."),
    )
}

pub(super) fn minimal(nfa: &Nfa) -> Result<Vec<State>> {
    let mut work = Work::default();
    let states = determinised(nfa, &mut work)?;
    let classes = equivalence_classes(&states, &mut work)?;
    Ok(numbered_breadth_first(&states, &classes))
}

/// The same, for an automaton that is nearly deterministic when it is read backwards, and far from it forwards.
///
/// By Brzozowski's theorem, the subsets of a reversed deterministic automaton are no more than the result needs.
pub(super) fn minimal_from_the_end(nfa: &Nfa) -> Result<Vec<State>> {
    let backwards = minimal(&nfa.reversed())?;
    let moves =
        |state: &State| state.next.iter().enumerate().filter_map(|(digit, &next)| Some((digit, next?.0))).collect();
    let accepting = backwards.iter().map(|state| state.is_accepting).collect();
    minimal(&Nfa { starts: vec![StateId::START.0], accepting, moves: backwards.iter().map(moves).collect() }.reversed())
}

/// The states from which some word is accepted, found by walking backwards from the accepting ones.
fn live_states(nfa: &Nfa) -> Vec<bool> {
    let mut sources = vec![Vec::new(); nfa.moves.len()];
    for (from, moves) in nfa.moves.iter().enumerate() {
        for &(_, to) in moves {
            sources[to as usize].push(from);
        }
    }
    let mut live = nfa.accepting.clone();
    let mut pending: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
    while let Some(state) = pending.pop() {
        for &source in &sources[state] {
            if !live[source] {
                live[source] = true;
                pending.push(source);
            }
        }
    }
    live
}

/// Numbers things in the order in which they are first seen, and hands each out once to be worked on.
pub(super) struct Numbering<T> {
    ids: FxHashMap<T, StateId>,
    pending: VecDeque<T>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { ids: FxHashMap::default(), pending: VecDeque::new() }
    }
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    fn starting_with(first: T) -> Self {
        let mut numbering = Self::default();
        numbering.id(first);
        numbering
    }

    pub fn next_pending(&mut self) -> Option<T> {
        self.pending.pop_front()
    }

    pub fn id(&mut self, thing: T) -> StateId {
        let fresh = StateId(self.ids.len() as u32);
        *self.ids.entry(thing).or_insert_with_key(|thing| {
            self.pending.push_back(thing.clone());
            fresh
        })
    }
}

/// The subset construction: a state of the result is the set of all states that the digits so far can lead to.
///
/// Dead states are left out of every set. The empty set is then the only hopeless one, and it becomes a missing arrow.
fn determinised(nfa: &Nfa, work: &mut Work) -> Result<Vec<State>> {
    let live = live_states(nfa);
    let start: Vec<u32> = nfa.starts.iter().copied().filter(|&state| live[state as usize]).collect();
    let mut subsets = Numbering::starting_with(start);
    let mut states = Vec::new();
    while let Some(subset) = subsets.next_pending() {
        let mut next = Vec::new();
        for mut targets in targets_by_digit(nfa, &subset, &live) {
            work.spend(Work::SUBSET + Work::SUBSET_MEMBER * targets.len())?;
            // Equal sets must be equal lists.
            targets.sort_unstable();
            targets.dedup();
            next.push((!targets.is_empty()).then(|| subsets.id(targets)));
        }
        let is_accepting = subset.iter().any(|&state| nfa.accepting[state as usize]);
        states.push(State { is_accepting, next });
    }
    Ok(states)
}

/// The live states that each digit leads to from `subset`, up to the last digit that leads to any.
fn targets_by_digit(nfa: &Nfa, subset: &[u32], live: &[bool]) -> Vec<Vec<u32>> {
    let mut targets: Vec<Vec<u32>> = Vec::new();
    let moves = subset.iter().flat_map(|&state| &nfa.moves[state as usize]);
    for &(digit, to) in moves.filter(|(_, to)| live[*to as usize]) {
        if targets.len() <= digit {
            targets.resize(digit + 1, Vec::new());
        }
        targets[digit].push(to);
    }
    targets
}

/// For each state, the class of those that accept the same words, by Moore's refinement.
///
/// At first only acceptance tells states apart. In each round a state gets a *signature*: its class, and the class
/// that each digit leads to. Equal signatures form the new classes, so after r rounds two states share a class
/// exactly when no word of up to r digits tells them apart. A round that splits no class is the last.
fn equivalence_classes(states: &[State], work: &mut Work) -> Result<Vec<u32>> {
    const NO_ARROW: u32 = u32::MAX;
    let mut classes: Vec<u32> = states.iter().map(|state| state.is_accepting.into()).collect();
    let mut class_count = 0;
    loop {
        // All signatures in one list, which spares each state an allocation in each round.
        let mut signatures = Vec::new();
        for (state, &class) in states.iter().zip(&classes) {
            signatures.push(class);
            signatures.extend(state.next.iter().map(|next| next.map_or(NO_ARROW, |next| classes[next.index()])));
        }
        work.spend(signatures.len() / 2 + Work::REFINED_STATE * states.len())?;

        let mut class_of_signature = FxHashMap::default();
        let mut start = 0;
        for (state, class) in states.iter().zip(&mut classes) {
            let end = start + 1 + state.next.len();
            let fresh = class_of_signature.len() as u32;
            *class = *class_of_signature.entry(&signatures[start..end]).or_insert(fresh);
            start = end;
        }
        if class_of_signature.len() > STATES {
            return Err(too_large());
        }
        if class_of_signature.len() == class_count {
            return Ok(classes);
        }
        class_count = class_of_signature.len();
    }
}

/// One state for each class. Numbering them breadth first makes equal languages give equal tables.
fn numbered_breadth_first(states: &[State], classes: &[u32]) -> Vec<State> {
    // Any member stands for its class.
    let members: FxHashMap<u32, &State> = classes.iter().copied().zip(states).collect();
    let mut numbering = Numbering::starting_with(classes[StateId::START.index()]);
    let mut merged = Vec::new();
    while let Some(class) = numbering.next_pending() {
        let State { is_accepting, next } = members[&class];
        let next = next.iter().map(|next| next.map(|next| numbering.id(classes[next.index()]))).collect();
        merged.push(State { is_accepting: *is_accepting, next });
    }
    merged
}
