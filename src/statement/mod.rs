//! A result in words and formulas, to paste into a paper or into the OEIS.

mod draft;
mod formulas;
mod program;
mod proposition;
mod prose;
mod standing;

pub use draft::draft_entry;
pub use proposition::Proposition;
pub use prose::{Piece, Prose};

use crate::notation::{Fence, Math, Sign};
use crate::{Automaton, Base, Construction, Direction, Error, Question, Real, Reason, Result, Set};

/// Where a statement is to be pasted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StatementFormat {
    /// One `proposition`, which needs only amsmath and amsthm.
    Latex,
    /// The draft of an entry, or the A-number of the one that is known.
    Oeis,
}

impl Question {
    /// The automaton of `set` in the numeration of `base`, which is ξ/2 if it is `None`.
    ///
    /// # Errors
    /// As for [`Automaton::construct_in`]. An arc that is not half the circle has automata for its steps alone.
    pub fn automaton(&self, set: Set, base: Option<&Real>) -> Result<Construction> {
        let Self { xi, gamma, .. } = self;
        if self.is_walk() {
            return match base {
                Some(base) => Automaton::construct_in(xi, gamma, set, base),
                None => Automaton::construct(xi, gamma, set, Base::Half),
            };
        }
        let discrepancy = self.discrepancy()?;
        let direction = match set {
            Set::Forward => Direction::Forward,
            Set::Backward => Direction::Backward,
            _ => {
                let message = "For an arc that is not half the circle, automata are constructed for the steps alone.";
                return Err(Error::new(Reason::NotApplicable, message));
            }
        };
        Automaton::of_arc(&discrepancy, direction, base.unwrap_or(&xi.halved())).map(Construction::Automaton)
    }

    /// What is known of `set`, and how that stands. `base` is as for [`Self::automaton`].
    ///
    /// ```
    /// use detwalk::{Question, Set, StatementFormat};
    ///
    /// let draft = "sqrt7".parse::<Question>()?.statement(Set::Records, None, StatementFormat::Oeis)?;
    /// assert!(draft.contains("values in the partial sums of (-1)^floor(k*sqrt(7))."));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// A proposition needs an automaton. A draft needs only terms, within the limits on those.
    pub fn statement(&self, set: Set, base: Option<&Real>, format: StatementFormat) -> Result<String> {
        match format {
            StatementFormat::Latex => Ok(Proposition::new(self, set, &self.automaton(set, base)?)?.latex()),
            StatementFormat::Oeis => draft_entry(self, set.into()),
        }
    }

    /// `letter`·ξ + γ.
    fn line_in(&self, letter: char) -> Math {
        let xi = Math::from(&self.xi);
        let text = self.xi.to_string();
        let is_plain = !text.contains(['+', '-']) && !text.starts_with(|first: char| first.is_ascii_digit());
        let product = Math::Letter(letter).times(if is_plain { xi } else { xi.fenced(Fence::Round) });
        let gamma = self.gamma.to_string();
        match gamma.strip_prefix('-') {
            _ if self.gamma.is_zero() => product,
            None => Math::row([product, Sign::Plus.into(), Math::from(&self.gamma)]),
            Some(size) if size.contains(['+', '-']) => {
                Math::row([product, Sign::Plus.into(), Math::from(&self.gamma).fenced(Fence::Round)])
            }
            Some(_) => Math::row([product, Sign::Minus.into(), Math::from(&self.gamma.multiple(-1))]),
        }
    }

    /// (−1)^⌊`letter`·ξ + γ⌋.
    fn step_at(&self, letter: char) -> Math {
        Math::integer(-1).fenced(Fence::Round).to_the(self.line_in(letter).fenced(Fence::Floor))
    }

    /// {(`letter`·ξ + γ)/2}, with its relation to ℓ.
    fn place_at(&self, letter: char, relation: &'static str) -> Math {
        let halved = Self::new(self.xi.halved(), self.gamma.halved(), self.length.clone());
        halved.line_in(letter).fenced(Fence::Fract).related(relation, Math::from(&self.length))
    }
}

/// R(n) = ….
pub fn recurrence_formula(recurrence: &crate::Recurrence) -> Math {
    formulas::Terms('R').recurrence_formula(recurrence)
}
