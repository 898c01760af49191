//! A short regular expression for a small automaton, by eliminating its states one at a time.

use std::collections::BTreeMap;
use std::fmt;

use super::dfa::{self, Nfa};
use super::export::{digit_set, word};
use super::paths::union_of_paths;
use super::{Automaton, State, StateId};
use crate::limits;

const LONGEST: usize = 60;
/// Partial eliminations that are kept at each stage.
const BEAM: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Regex {
    Digits(Vec<usize>),
    /// The empty sequence is the empty word.
    Sequence(Vec<Regex>),
    Either(Vec<Regex>),
    Star(Box<Regex>),
}

use Regex::{Digits, Either, Sequence, Star};

const EMPTY: Regex = Sequence(Vec::new());

impl Regex {
    fn factors(self) -> Vec<Self> {
        if let Sequence(factors) = self { factors } else { vec![self] }
    }

    fn sequence(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut factors: Vec<Self> = parts.into_iter().flat_map(Self::factors).collect();
        if factors.len() == 1 { factors.remove(0) } else { Sequence(factors) }
    }

    /// Takes out what the two have in common at either end.
    fn or(self, other: Self) -> Self {
        let mut a = self.factors();
        let mut b = other.factors();
        let front = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let head: Vec<Self> = a.drain(..front).collect();
        b.drain(..front);
        let back = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
        let tail = a.split_off(a.len() - back);
        b.truncate(b.len() - back);
        let middle = match (Self::sequence(a), Self::sequence(b)) {
            (Digits(mut a), Digits(b)) => {
                a.extend(b);
                a.sort_unstable();
                Digits(a)
            }
            (a, b) => Either(
                [a, b]
                    .into_iter()
                    .flat_map(|side| if let Either(options) = side { options } else { vec![side] })
                    .collect(),
            ),
        };
        Self::sequence(head.into_iter().chain([middle]).chain(tail))
    }

    fn fmt_tight(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if matches!(self, Digits(_)) { write!(f, "{self}") } else { write!(f, "({self})") }
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Digits(digits) if digits.len() == 1 => f.write_str(&word(digits)),
            Digits(digits) => write!(f, "[{}]", digit_set(digits, "", "-", |digit| word(&[digit]))),
            Sequence(factors) => factors.iter().try_for_each(|factor| match factor {
                Either(options) if !options.contains(&EMPTY) => factor.fmt_tight(f),
                _ => write!(f, "{factor}"),
            }),
            Either(options) if options.contains(&EMPTY) => {
                let mut rest: Vec<Self> = options.iter().filter(|option| **option != EMPTY).cloned().collect();
                if rest.len() == 1 { rest.remove(0) } else { Either(rest) }.fmt_tight(f)?;
                f.write_str("?")
            }
            Either(options) => f.write_str(&options.iter().map(Self::to_string).collect::<Vec<_>>().join("|")),
            Star(inner) => inner.fmt_tight(f).and_then(|()| f.write_str("*")),
        }
    }
}

/// Edges labelled with expressions, between the states, an entry and an exit.
#[derive(Clone)]
struct RegexGraph {
    edges: BTreeMap<(usize, usize), Regex>,
    left: Vec<usize>,
}

const ENTRY: usize = usize::MAX - 1;
const EXIT: usize = usize::MAX;

impl RegexGraph {
    fn new(states: &[State]) -> Self {
        let mut graph = Self { edges: BTreeMap::from([((ENTRY, 0), EMPTY)]), left: (0..states.len()).collect() };
        for (from, state) in states.iter().enumerate() {
            for (digit, next) in state.next.iter().enumerate() {
                next.iter().for_each(|next| graph.add(from, next.index(), Digits(vec![digit])));
            }
            if state.is_accepting {
                graph.add(from, EXIT, EMPTY);
            }
        }
        graph
    }

    fn add(&mut self, from: usize, to: usize, label: Regex) {
        let label = if let Some(old) = self.edges.remove(&(from, to)) { old.or(label) } else { label };
        self.edges.insert((from, to), label);
    }

    fn without(&self, state: usize) -> Self {
        let mut graph = self.clone();
        graph.left.retain(|&other| other != state);
        graph.edges.retain(|&(from, to), _| from != state && to != state);
        let turns = self.edges.get(&(state, state)).map_or(EMPTY, |label| Star(Box::new(label.clone())));
        for (&(from, _), inward) in self.edges.iter().filter(|((from, to), _)| *from != state && *to == state) {
            for (&(_, to), outward) in self.edges.iter().filter(|((from, to), _)| *from == state && *to != state) {
                graph.add(from, to, Regex::sequence([inward.clone(), turns.clone(), outward.clone()]));
            }
        }
        graph
    }

    fn text(&self) -> String {
        self.edges.values().map(Regex::to_string).collect()
    }

    /// The order of elimination decides the length, so the most promising orders are tried side by side.
    fn shortest(self) -> Option<String> {
        let mut beam = vec![self];
        while !beam.first()?.left.is_empty() {
            let mut ranked = BTreeMap::new();
            for graph in beam.iter().flat_map(|graph| graph.left.iter().map(|&state| graph.without(state))) {
                let text = graph.text();
                ranked.insert((text.chars().count(), text), graph);
            }
            beam = ranked
                .into_iter()
                .take_while(|((length, _), _)| *length <= 3 * LONGEST)
                .take(BEAM)
                .map(|(_, graph)| graph)
                .collect();
        }
        Some(beam[0].text()).filter(|text| !text.is_empty() && text.chars().count() <= LONGEST)
    }
}

impl Automaton {
    /// A regular expression for the digits of the members above 0, if there is a short one. Records have one of
    /// any length, up to a limit. It matches the empty word, for the member 0, where that makes it shorter. A digit above
    /// 9 is written `⟨12⟩`.
    pub fn pattern(&self) -> Option<String> {
        let of_records = || union_of_paths(&self.set.is_of_records().then(|| self.without_leading_zeros(false))??);
        self.short_pattern().or_else(of_records)
    }

    fn short_pattern(&self) -> Option<String> {
        if self.states.len() > limits::PATTERN_STATES {
            return None;
        }
        let variants = [false, true].into_iter().filter(|&empty| !empty || self.is_accepting(StateId::START));
        let patterns = variants.filter_map(|empty| RegexGraph::new(&self.without_leading_zeros(empty)?).shortest());
        patterns.min_by_key(String::len)
    }

    fn without_leading_zeros(&self, accepts_empty: bool) -> Option<Vec<State>> {
        let moves = |state, least| {
            self.moves(state).filter(|&(digit, _)| digit >= least).map(|(digit, next)| (digit, next.0)).collect()
        };
        let nfa = Nfa {
            starts: vec![self.states.len() as u32],
            accepting: self.states.iter().map(|state| state.is_accepting).chain([accepts_empty]).collect(),
            moves: self.states().map(|state| moves(state, 0)).chain([moves(StateId::START, 1)]).collect(),
        };
        dfa::minimal(&nfa).ok()
    }
}
