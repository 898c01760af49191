//! The ways from a walk or an arc to its automaton.

use super::levels::{self, Levels};
use super::members::Members;
use super::{Automaton, Base, Construction, NoAutomaton, Set, convert, dfa, search};
use crate::walk::{PeriodicShapes, Rotation};
use crate::{Direction, Discrepancy, Error, Numeration, Real, Reason, Result};

impl Automaton {
    /// Constructs the automaton of `set` for a quadratic `xi`, with `gamma` rational or in its field.
    ///
    /// Other walks are [`Unsupported`](crate::ErrorKind::Unsupported), which does not say that they have none.
    ///
    /// # Errors
    /// For such a walk, and past the limits on digits, levels and states.
    pub fn construct(xi: &Real, gamma: &Real, set: Set, base: Base) -> Result<Construction> {
        let tower = match base {
            Base::Half => Rotation::of_walk(xi, gamma).periodic("Automata")?,
            Base::Xi => levels::with_parity(xi, gamma)?,
        };
        let Some(levels) = Levels::new(tower, !matches!(set, Set::Forward | Set::Backward))? else {
            return if base == Base::Xi {
                Self::converted(xi, gamma, set, xi)
            } else {
                Err(PeriodicShapes::too_long())
            };
        };
        if set == Set::Zeros
            && let Some(proof) = NoAutomaton::for_zeros(&levels, base)
        {
            return Ok(Construction::Impossible(proof));
        }
        Self::searched(&levels, set, base.of(xi)).map(Construction::Automaton)
    }

    fn searched(levels: &Levels, set: Set, base: Real) -> Result<Self> {
        let states = dfa::minimal(&search::explore(levels, &Members { levels, set })?.0)?;
        let numeration = Numeration::new(base)?;
        numeration.periodic_quotients().ok_or_else(PeriodicShapes::too_long)?;
        Ok(Self { states, digits: levels.digits(), set, numeration })
    }

    /// The automaton of the n ≥ 1 whose point lies in an arc (forward) or outside it (backward).
    ///
    /// It reads the numeration of `base`, which may be the arc's own angle θ or any other irrational in its field.
    ///
    /// ```
    /// use detwalk::{Automaton, Direction, Discrepancy, Format, Question};
    ///
    /// // The Fibonacci word.
    /// let word: Question = "floor((n+1)*phi) - floor(n*phi)".parse()?;
    /// let arc = Discrepancy::starting_at(&word.xi.halved(), &word.gamma.halved(), &word.length)?;
    /// let wythoff = Automaton::of_arc(&arc, Direction::Forward, &"phi".parse()?)?;
    /// assert_eq!(wythoff.first_accepted(5)?, [1u8, 3, 4, 6, 8].map(Into::into));
    /// assert!(wythoff.to_text(Format::Walnut).starts_with("msd_fib\n"));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless θ is quadratic, and the start, the length and `base` lie in its field. Also past the limits.
    pub fn of_arc(arc: &Discrepancy, direction: Direction, base: &Real) -> Result<Self> {
        let rotation = arc.rotation();
        let levels = Levels::new(rotation.periodic("Automata")?, false)?.expect("steps need no heights");
        check_base(base, &rotation.angle)?;
        let set = if direction == Direction::Forward { Set::Forward } else { Set::Backward };
        let own = Self::searched(&levels, set, rotation.angle.clone())?;
        if have_same_places(base, &rotation.angle) { Ok(own) } else { own.in_numeration_of(base) }
    }

    /// The same, in the Ostrowski numeration of any irrational `base` in the field of `xi`.
    ///
    /// ```
    /// use detwalk::{Automaton, Construction, Format, Real, Set};
    ///
    /// let built = Automaton::construct_in(&"2sqrt5".parse()?, &Real::from(0), Set::Zeros, &"phi".parse()?)?;
    /// let Construction::Automaton(zeros) = built else { unreachable!() };
    /// assert!(zeros.to_text(Format::Walnut).starts_with("msd_fib\n"));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`construct`](Self::construct), and for any other base.
    pub fn construct_in(xi: &Real, gamma: &Real, set: Set, base: &Real) -> Result<Construction> {
        Rotation::of_walk(xi, gamma).quadratic("Automata")?;
        check_base(base, xi)?;
        if have_same_places(base, &xi.halved()) {
            return Self::construct(xi, gamma, set, Base::Half);
        }
        Self::converted(xi, gamma, set, base)
    }

    /// Conversion works both ways, so a set that has no automaton in the numeration of ξ/2 has none in any.
    fn converted(xi: &Real, gamma: &Real, set: Set, base: &Real) -> Result<Construction> {
        Ok(match Self::construct(xi, gamma, set, Base::Half)? {
            Construction::Automaton(source) => Construction::Automaton(source.in_numeration_of(base)?),
            Construction::Impossible(proof) => Construction::Impossible(proof.for_other_numerations()),
        })
    }

    fn in_numeration_of(&self, base: &Real) -> Result<Self> {
        let numeration = Numeration::new(base.clone())?;
        let digits = convert::largest_digit(&numeration)? + 1;
        // From the last digit, the place of each is known. From the first, the length of the word must be guessed.
        let states = dfa::minimal_from_the_end(&convert::converted(self, &numeration)?)?;
        Ok(Self { states, digits, set: self.set, numeration })
    }
}

fn check_base(base: &Real, xi: &Real) -> Result<()> {
    if base.is_rational() || base.as_surd_beside(xi).is_none() {
        let message =
            "The base must be irrational and have the same square root as ξ. This one is not recognised as such.";
        return Err(Error::new(Reason::Invalid, message).in_field("base"));
    }
    Ok(())
}

/// x and −x have the same place values, and so has what differs from either by a whole number.
fn have_same_places(x: &Real, y: &Real) -> bool {
    [x - y, x + y].iter().any(|whole| whole.as_integer().is_some())
}
