//! Finite automata for the steps, records and zeros of a quadratic walk, constructed from its tower.
//!
//! The path from the top of the tower down to step n is the Ostrowski representation of n, so a
//! digit is a move from a block to one of its children. [`levels`] folds the repeating tower into a
//! finite graph, a [`search`] adds the little memory that the [`members`] of a set need, and [`dfa`]
//! determinises and minimises. [`convert`] changes the numeration, and [`proof`] writes what Walnut
//! needs to check the result. `docs/automata.md` gives the argument.

mod carries;
mod construct;
mod convert;
mod dfa;
mod export;
mod formulas;
#[expect(missing_docs, reason = "only the page sees it")]
pub mod layout;
mod levels;
mod loops;
mod members;
mod passages;
mod paths;
mod pattern;
mod proof;
mod recurrence;
mod residues;
mod search;
mod tikz;
mod words;

use dashu_int::UBig;

pub use export::Format;
pub use export::word;
pub use formulas::{ClosedForm, Description, GeneratingFunction, Strand, readable_recurrence};
pub use loops::{DigitLoop, NoAutomaton};
pub use proof::Proof;
pub use recurrence::Recurrence;

use crate::{Numeration, Real, Result};

/// A set of indices of a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Set {
    /// The n ≥ 1 whose step is +1.
    Forward,
    /// The n ≥ 1 whose step is −1.
    Backward,
    /// The first visits to each height, 0 included.
    Records,
    /// 0 and the records above 0.
    Highs,
    /// 0 and the records below 0.
    Lows,
    /// The n ≥ 0 with S_n = 0.
    Zeros,
}

/// The number whose Ostrowski numeration an automaton reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Base {
    /// ξ/2, the angle of the rotation.
    #[default]
    Half,
    /// ξ itself.
    Xi,
}

impl Base {
    /// That number, for the walk of `xi`.
    pub fn of(self, xi: &Real) -> Real {
        if self == Self::Half { xi.halved() } else { xi.clone() }
    }
}

/// A state of an [`Automaton`], numbered breadth first from the start.
///
/// ```
/// # use detwalk::{Automaton, Base, Construction, Format, Real, Set, StateId, index};
/// # let Construction::Automaton(records) = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)? else { unreachable!() };
/// // `records` is the automaton of the records of 2√2.
/// assert_eq!((records.states().len(), records.digit_count()), (3, 3));
/// let after_one = records.next(StateId::START, 1).unwrap();
/// assert!(after_one.index() == 1 && records.is_accepting(after_one));
/// // 6 is 101 in Pell numeration.
/// let path = records.run(&records.numeration().digits(&index(6)?)?);
/// assert_eq!(path.into_iter().map(StateId::index).collect::<Vec<_>>(), [0, 1, 2, 1]);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(u32);

impl StateId {
    /// The state before the first digit.
    pub const START: Self = Self(0);

    /// The state's number.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A row stops at the last digit that leads anywhere.
#[derive(Clone, Debug)]
struct State {
    is_accepting: bool,
    next: Vec<Option<StateId>>,
}

/// What the construction found.
#[derive(Clone, Debug)]
pub enum Construction {
    /// The minimal automaton.
    Automaton(Automaton),
    /// A proof that there is none.
    Impossible(NoAutomaton),
}

/// A minimal automaton that reads Ostrowski digits, most significant first, leading zeros allowed.
///
/// It has no dead state: a digit that leads nowhere rejects the word.
///
/// ```
/// use detwalk::{Automaton, Base, Construction, Real, Set, UBig};
///
/// let built = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)?;
/// let Construction::Automaton(records) = built else { unreachable!() };
/// assert_eq!(records.pattern().as_deref(), Some("(10)*1"));
/// assert!(records.accepts(&UBig::from(204u8))?);
/// assert_eq!(records.recurrence()?.unwrap().to_string(), "R(n+1) = 6 R(n) - R(n-1)");
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Automaton {
    states: Vec<State>,
    digits: usize,
    set: Set,
    numeration: Numeration,
}

impl Automaton {
    /// All states, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.states.len() as u32).map(StateId)
    }

    /// How many digits the numeration has: they are `0..digit_count()`.
    pub fn digit_count(&self) -> usize {
        self.digits
    }

    /// Whether a word that ends in `state` is in the set.
    ///
    /// # Panics
    /// If `state` is another automaton's, and this one has no such state.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.states[state.index()].is_accepting
    }

    /// Where `digit` leads from `state`; `None` rejects.
    ///
    /// # Panics
    /// As [`is_accepting`](Self::is_accepting) does.
    pub fn next(&self, state: StateId, digit: usize) -> Option<StateId> {
        self.states[state.index()].next.get(digit).copied().flatten()
    }

    /// The numeration that the automaton reads.
    pub fn numeration(&self) -> &Numeration {
        &self.numeration
    }

    /// The states that `digits` pass through, from the start. The list ends early at a digit that rejects.
    pub fn run(&self, digits: &[UBig]) -> Vec<StateId> {
        let later = digits.iter().scan(StateId::START, |state, digit| {
            *state = self.next(*state, digit.try_into().ok()?)?;
            Some(*state)
        });
        std::iter::once(StateId::START).chain(later).collect()
    }

    /// Whether `n` is in the set.
    ///
    /// # Errors
    /// Past the limit on indices.
    pub fn accepts(&self, n: &UBig) -> Result<bool> {
        let digits = self.numeration.digits(n)?;
        Ok(self.run(&digits).get(digits.len()).is_some_and(|&last| self.is_accepting(last)))
    }

    /// The preperiod and the period of the numeration's partial quotients.
    pub(crate) fn quotients(&self) -> (&[UBig], &[UBig]) {
        self.numeration.periodic_quotients().expect("the construction has checked that they repeat")
    }

    /// The transitions out of `state`, by digit.
    pub(crate) fn moves(&self, state: StateId) -> impl DoubleEndedIterator<Item = (usize, StateId)> {
        self.states[state.index()].next.iter().enumerate().filter_map(|(digit, next)| Some((digit, (*next)?)))
    }

    /// One edge for each state that `from` leads to, with all the digits that take it.
    ///
    /// # Panics
    /// As [`is_accepting`](Self::is_accepting) does.
    pub fn edges_from(&self, from: StateId) -> Vec<Edge> {
        let mut edges: Vec<Edge> = Vec::new();
        for (digit, to) in self.moves(from) {
            match edges.iter_mut().find(|edge| edge.to == to) {
                Some(edge) => edge.digits.push(digit),
                None => edges.push(Edge { from, to, digits: vec![digit] }),
            }
        }
        edges
    }

    pub(crate) fn edges(&self) -> Vec<Edge> {
        self.states().flat_map(|state| self.edges_from(state)).collect()
    }
}

/// All transitions from one state to another.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Edge {
    /// The state before the digit.
    pub from: StateId,
    /// The state after it.
    pub to: StateId,
    /// In increasing order.
    pub digits: Vec<usize>,
}
