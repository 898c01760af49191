//! The arc on which a term with two values takes the larger one.

use super::Question;
use super::circle::{Circle, Jump, no_change};
use super::combination::{Bounded, no_walk};
use super::line::Line;
use crate::number::calculator::Calculator;
use crate::{Error, Real, Reason, Result};

/// A walk, and the values of the term that it was read from.
pub(super) struct TwoValues {
    pub question: Question,
    pub backward: Real,
    pub forward: Real,
}

pub(super) fn read(term: &Bounded, calculator: &mut Calculator) -> Result<TwoValues> {
    let mut circle = Circle::of(term, calculator)?;
    let jumps = circle.steps(term)?.ok_or_else(no_walk)?;
    let point = circle.point;
    let [backward, forward] = two_values(&jumps, calculator)?;
    let ends = Ends::among(&jumps, &forward)?;

    // A pattern that is repeated round the circle is one arc of a faster rotation.
    let repeats = ends.places.len() / 2;
    let spacing = Real::fraction(1, repeats)?;
    if !ends.places.windows(3).all(|places| &places[2] - &places[0] == spacing) {
        let message = "The steps up of this term lie in several arcs of the circle, and a walk here has one.";
        return Err(Error::new(Reason::NoRotation, message));
    }
    let [start, end] = [0, 1].map(|at| ends.places[at].multiple(repeats));
    let point = point.scaled(&repeats.into());
    let from_start = match ends.is_closed_at_start {
        true => point.plus(&(-&start).fract()?),
        false => Line::constant(end.fract()?).added(&point.scaled(&(-1).into())),
    };
    let xi = from_start.slope.multiple(2);
    let gamma = from_start.offset.multiple(2);
    Ok(TwoValues { question: Question { xi, gamma, length: &end - &start }, backward, forward })
}

/// The smaller and the larger.
fn two_values(jumps: &[Jump], calculator: &mut Calculator) -> Result<[Real; 2]> {
    let one = &jumps.first().ok_or_else(no_change)?.value_after;
    let other = jumps.iter().map(|jump| &jump.value_after).find(|value| *value != one).ok_or_else(no_change)?;
    let mut values = jumps.iter().flat_map(|jump| jump.value_at.iter().chain([&jump.value_after]));
    if let Some(third) = values.find(|value| *value != one && *value != other) {
        let message = format!("This takes three values or more, such as {one}, {other} and {third}. A step takes two.");
        return Err(Error::new(Reason::NoRotation, message));
    }
    Ok(if calculator.sign(&(one - other))?.is_lt() { [one, other] } else { [other, one] }.map(Real::clone))
}

/// The ends of the forward arcs.
struct Ends {
    /// In order, from a start.
    places: Vec<Real>,
    /// Otherwise a step that lands on an end is forward, and one that lands on a start is not.
    is_closed_at_start: bool,
}

impl Ends {
    fn among(jumps: &[Jump], forward: &Real) -> Result<Self> {
        let before = |at: usize| &jumps[(at + jumps.len() - 1) % jumps.len()].value_after;
        let differs = |at: usize, side: &Real| jumps[at].value_at.as_ref().is_some_and(|value| value != side);
        let unlike_after = (0..jumps.len()).rfind(|&at| differs(at, &jumps[at].value_after));
        if let Some(at) = unlike_after.filter(|_| (0..jumps.len()).any(|at| differs(at, before(at)))) {
            let message = format!(
                "At some n the fractional part that decides this is exactly {}. An arc here holds just one of its \
                 ends: use < and ≥, as the floor does.",
                jumps[at].place
            );
            return Err(Error::new(Reason::NoRotation, message));
        }
        let ends: Vec<&Jump> =
            (0..jumps.len()).filter(|&at| jumps[at].value_after != *before(at)).map(|at| &jumps[at]).collect();
        let mut places: Vec<Real> = ends.iter().map(|end| end.place.clone()).collect();
        if ends[0].value_after != *forward {
            let first = places.remove(0);
            places.push(&first + &Real::from(1));
        }
        Ok(Self { places, is_closed_at_start: unlike_after.is_none() })
    }
}
