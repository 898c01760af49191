//! One number on its way through an automaton.

use dashu_int::UBig;

use crate::{Automaton, Result, StateId};

pub(crate) struct Run {
    pub n: UBig,
    pub digits: Vec<UBig>,
    /// In the order of the digits.
    pub places: Vec<UBig>,
    /// One more than the digits, unless a digit leads nowhere.
    pub states: Vec<StateId>,
    pub is_accepted: bool,
}

impl Run {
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
