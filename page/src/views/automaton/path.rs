//! One number on its way through an automaton.

use detwalk::unstable::syntax::check_length;
use detwalk::{Automaton, Error, Reason, Result, StateId, UBig};

pub(super) struct DigitPath {
    pub n: UBig,
    pub digits: Vec<UBig>,
    /// In the order of the digits.
    pub places: Vec<UBig>,
    /// One more than the digits, unless a digit leads nowhere.
    pub states: Vec<StateId>,
    pub is_accepted: bool,
}

impl DigitPath {
    pub fn of(automaton: &Automaton, n: &UBig) -> Result<Self> {
        let digits = automaton.numeration().digits(n)?;
        let mut places = automaton.numeration().places(digits.len())?;
        places.reverse();
        let states = automaton.run(&digits);
        let is_accepted = states.get(digits.len()).is_some_and(|&last| automaton.is_accepting(last));
        Ok(Self { n: n.clone(), digits, places, states, is_accepted })
    }

    /// The digits that are read before the verdict: all, or up to the one that leads nowhere.
    pub fn length(&self) -> usize {
        self.digits.len().min(self.states.len())
    }

    /// The value of the first `read` digits in their places.
    pub fn partial_sum(&self, read: usize) -> UBig {
        self.digits.iter().zip(&self.places).take(read).map(|(digit, place)| digit * place).sum()
    }
}

/// A path, and how many of its digits have been read.
#[derive(Clone, Copy)]
pub(super) struct Progress<'a> {
    pub path: &'a DigitPath,
    pub read: usize,
}

impl<'a> Progress<'a> {
    /// At the end of the path, unless fewer digits have been `read`.
    pub fn new(path: &'a DigitPath, read: Option<usize>) -> Self {
        Self { path, read: read.map_or(path.length(), |read| read.min(path.length())) }
    }

    pub fn visited(&self) -> &[StateId] {
        &self.path.states[..self.path.states.len().min(self.read + 1)]
    }

    /// `None` once a digit has found no arrow.
    pub fn current(&self) -> Option<StateId> {
        self.path.states.get(self.read).copied()
    }

    /// The state in which a digit has found no arrow.
    pub fn dead_end(&self) -> Option<StateId> {
        self.path.states.last().copied().filter(|_| self.current().is_none())
    }
}

/// Reads Ostrowski digits: one figure each, unless spaces or other marks set them apart.
pub(super) fn parse_digits(text: &str) -> Result<Vec<UBig>> {
    let is_mark = |c: char| c.is_whitespace() || ",;.·⟨⟩<>[]()".contains(c);
    if let Some((at, other)) = text.char_indices().find(|&(_, c)| !c.is_ascii_digit() && !is_mark(c)) {
        return Err(Error::new(Reason::Unreadable, format!("“{other}” is not a digit.")).at(at..at + other.len_utf8()));
    }
    check_length(text)?;
    let digits: Vec<&str> =
        if text.trim().contains(is_mark) { text.split(is_mark).collect() } else { text.split("").collect() };
    Ok(digits.into_iter().filter_map(|digit| digit.parse().ok()).collect())
}
