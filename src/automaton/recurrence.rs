//! The linear recurrence of the records, derived from their automaton.
//!
//! Boundedly many records have any one length, so their words are finitely many patterns x yⁱ z.
//! Let Π be a common multiple of the loops' lengths and the continued fraction's period, and c the
//! number of words in Π successive lengths. For long words, the record c places further on is the
//! same word with Π more digits in its middle. Place values Π apart obey q″ = t·q′ − d·q, so the
//! records are annihilated by (Eᶜ − 1)(E²ᶜ − tEᶜ + d). With its order bounded like that, the shortest
//! recurrence follows from 6c terms.

use std::fmt;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::words::ByLength;
use super::{Automaton, StateId};
use crate::number::Convergents;
use crate::{Error, Reason, Result, limits};

/// With more records in a period than this, the recurrence is left at its full order.
pub(super) const SHORTENED: usize = 16;

/// R(n+1) = `coefficients[0]`·R(n) + `coefficients[1]`·R(n−1) + … + `constant`, for all terms after `initial`.
///
/// ```
/// # use detwalk::{Automaton, Base, Construction, Format, Real, Set, StateId, index};
/// # let Construction::Automaton(records) = Automaton::construct(&"2sqrt2".parse()?, &Real::from(0), Set::Records, Base::Half)? else { unreachable!() };
/// // `records` is the automaton of the records of 2√2.
/// let recurrence = records.recurrence()?.unwrap();
/// assert_eq!((recurrence.coefficients, recurrence.constant), (vec![6.into(), (-1).into()], 0.into()));
/// assert_eq!(recurrence.initial, [index(0)?, index(1)?]);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recurrence {
    /// Of R(n), R(n−1), ….
    pub coefficients: Vec<IBig>,
    /// The constant term.
    pub constant: IBig,
    /// R(0), R(1), …: the terms that the recurrence does not give.
    pub initial: Vec<UBig>,
}

impl Automaton {
    /// The recurrence of the records, highs or lows, from R(0) = 0. `None` if they are finitely many.
    ///
    /// # Errors
    /// For any other set, and past the limit on the records that it is derived from.
    pub fn recurrence(&self) -> Result<Option<Recurrence>> {
        let too_long = || {
            Error::new(
                Reason::WorkLimit,
                "The recurrence is past the limit of 4,000,000 digits in the records that it is derived from.",
            )
        };
        if !self.set.is_of_records() {
            return Err(Error::new(Reason::NotApplicable, "A recurrence is derived for records, highs and lows only."));
        }
        let (preperiod, period) = self.quotients();
        let Some(loops) = self.loop_length() else { return Ok(None) };
        let stride = lcm(loops, period.len());
        // From this length on, words differ only near their ends, and the places between are periodic.
        let settled = (2 * self.states.len() + preperiod.len()).saturating_add(stride);

        let mut terms = vec![UBig::ZERO];
        let mut lengths = ByLength::new(self);
        let mut listed = 0;
        let mut counts = Vec::new();
        for length in 1..settled.saturating_add(stride.saturating_mul(6)) {
            counts.push(terms.len());
            let words = lengths.next(limits::RECURRENCE_DIGITS);
            listed += words.len() * length + self.states.len();
            if listed > limits::RECURRENCE_DIGITS {
                return Err(too_long());
            }
            terms.extend(words);
        }
        let first = counts[settled - 1];
        let per_stride = counts[settled - 1 + stride] - counts[settled - 1];
        let polynomial = match per_stride {
            ..=SHORTENED => shortest_annihilator(&terms[first..]),
            _ => annihilator(period.iter().cycle().take(stride), per_stride),
        };
        Ok(Some(Recurrence::new(polynomial, terms)))
    }

    /// A common multiple of the lengths of all loops after the first digit; `None` if there is no loop.
    fn loop_length(&self) -> Option<usize> {
        // Loops share no state here, so a depth-first search closes each with one edge back into its path.
        let mut depths = vec![None; self.states.len()];
        let mut path = Vec::new();
        let mut common = None;
        let mut pending: Vec<_> =
            self.moves(StateId::START).filter(|&(digit, _)| digit > 0).map(|(_, next)| (next, 0)).collect();
        while let Some((state, depth)) = pending.pop() {
            path.truncate(depth);
            match depths[state.index()] {
                Some(earlier) if path.get(earlier) == Some(&state) => {
                    common = Some(lcm(common.unwrap_or(1), depth - earlier))
                }
                Some(_) => {}
                None => {
                    depths[state.index()] = Some(depth);
                    path.push(state);
                    pending.extend(self.moves(state).map(|(_, next)| (next, depth + 1)));
                }
            }
        }
        common
    }
}

fn lcm(a: usize, b: usize) -> usize {
    (a / a.gcd(b)).saturating_mul(b)
}

/// (Eᶜ − 1)(E²ᶜ − tEᶜ + d), highest power first, where t and d are the trace and determinant over `quotients`.
fn annihilator<'a>(quotients: impl Iterator<Item = &'a UBig>, c: usize) -> Vec<IBig> {
    let Convergents { p, p_before, q, q_before } =
        quotients.fold(Convergents::IDENTITY, |matrix, a| matrix.then(a.as_ibig()));
    let trace = &p + &q_before;
    let determinant = p * q_before - p_before * q;
    let mut polynomial = vec![IBig::ZERO; 3 * c + 1];
    for (at, coefficient) in [IBig::ONE, -&trace - 1, trace + &determinant, -determinant].into_iter().enumerate() {
        polynomial[at * c] = coefficient;
    }
    polynomial
}

/// Berlekamp and Massey's algorithm. The result divides a monic integer polynomial, so it is one too.
fn shortest_annihilator(terms: &[UBig]) -> Vec<IBig> {
    let mut current = vec![RBig::ONE];
    let mut previous = vec![RBig::ONE];
    let mut order = 0;
    let mut shift = 1;
    let mut previous_miss = RBig::ONE;
    for n in 0..terms.len() {
        let miss = current
            .iter()
            .zip(terms[..=n].iter().rev())
            .fold(RBig::ZERO, |sum, (coefficient, term)| sum + coefficient * term);
        if !miss.is_zero() {
            let before = current.clone();
            let factor = &miss / &previous_miss;
            current.resize(current.len().max(previous.len() + shift), RBig::ZERO);
            current[shift..].iter_mut().zip(&previous).for_each(|(own, other)| *own -= &factor * other);
            if 2 * order <= n {
                order = n + 1 - order;
                previous = before;
                previous_miss = miss;
                shift = 0;
            }
        }
        shift += 1;
    }
    current.resize(order + 1, RBig::ZERO);
    current.into_iter().map(|coefficient| coefficient.into_parts().0).collect()
}

impl Recurrence {
    /// `polynomial` annihilates the tail of `terms`. A factor E − 1 in it becomes a constant term.
    fn new(mut polynomial: Vec<IBig>, mut terms: Vec<UBig>) -> Self {
        if polynomial.iter().sum::<IBig>().is_zero() {
            polynomial.pop();
            for at in 1..polynomial.len() {
                polynomial[at] = &polynomial[at] + &polynomial[at - 1];
            }
        }
        let used: Vec<_> = polynomial.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero()).collect();
        let residue = |n: usize| used.iter().map(|&(back, coefficient)| coefficient * &terms[n - back]).sum::<IBig>();
        let order = polynomial.len() - 1;
        let constant = residue(terms.len() - 1);
        let known = (order..terms.len()).rfind(|&n| residue(n) != constant).map_or(order, |last_miss| last_miss + 1);
        terms.truncate(known);
        Self {
            coefficients: polynomial[1..].iter().map(|coefficient| -coefficient).collect(),
            constant,
            initial: terms,
        }
    }
}

/// The right-hand side, with `term(i)` for the term i places before R(n).
fn right_side(recurrence: &Recurrence, term: impl Fn(usize) -> String) -> String {
    let parts = recurrence.coefficients.iter().enumerate().map(|(back, coefficient)| (coefficient, Some(back)));
    let mut text = String::new();
    for (coefficient, back) in
        parts.chain([(&recurrence.constant, None)]).filter(|(coefficient, _)| !coefficient.is_zero())
    {
        text += &match (*coefficient < IBig::ZERO, text.is_empty()) {
            (true, true) => "-".to_owned(),
            (true, false) => " - ".to_owned(),
            (false, true) => String::new(),
            (false, false) => " + ".to_owned(),
        };
        text += &match (coefficient.unsigned_abs(), back) {
            (size, None) => size.to_string(),
            (size, Some(back)) if size.is_one() => term(back),
            (size, Some(back)) => format!("{size} {}", term(back)),
        };
    }
    text
}

impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "R(n+1) = {}",
            right_side(self, |back| if back == 0 { "R(n)".to_owned() } else { format!("R(n-{back})") })
        )
    }
}
