//! The point that spells a substitution's fixed point, at any hop, without writing the words out.
//!
//! The exchange is a rotation, and so is its return map. So the point one level up makes the very same hops, one for
//! each return. Counting and finding returns are questions about a walk, which the tower answers.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use super::Exchange;
use super::noble::{noble_exchange, noble_index};
use super::periodic::{Windows, visits};
use crate::number::Surd;
use crate::walk::{Block, Rotation};
use crate::{Direction, Real, Result, Walk};

pub(crate) struct Orbit {
    pub exchange: Exchange,
    /// What each letter adds to the height.
    pub sums: Vec<i64>,
    /// Where the point starts.
    origin: Surd,
    /// The hops after which it is in the return interval.
    pub returns: Times,
    /// The steps of the walk at which a letter starts, unless each letter is one step.
    pub letters: Option<Times>,
}

/// 0, and the forward steps of a walk.
pub(crate) struct Times(Walk);

impl Times {
    /// The number of the last time up to `n`, counted from 0.
    pub fn last_up_to(&mut self, n: &UBig) -> Result<UBig> {
        Ok((self.0.height(n)? + n).unsigned_abs() >> 1)
    }

    /// `count` times, from the one with the number `first`.
    pub fn list(&mut self, first: &UBig, count: usize) -> Result<Vec<UBig>> {
        if first.is_zero() {
            return Ok([vec![UBig::ZERO], self.0.steps(Direction::Forward, &UBig::ONE, count - 1)?].concat());
        }
        self.0.steps(Direction::Forward, first, count)
    }

    pub fn at(&mut self, number: &UBig) -> Result<UBig> {
        Ok(self.list(number, 1)?.remove(0))
    }
}

impl Orbit {
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Self> {
        if let Some(m) = noble_index(xi, gamma) {
            let (exchange, signs) = noble_exchange(m)?;
            let sums = signs.iter().map(|&sign| if sign == Direction::Forward { 1 } else { -1 }).collect();
            return Ok(Self::new(exchange, sums, Surd::integer(0), None));
        }
        let rotation = Rotation::of_walk(xi, gamma);
        let (mut tower, shapes) = rotation.periodic("Substitutions")?;
        tower.extend_to(shapes.start, &shapes);
        let sum = |block: Block<'_>| block.sum().small().expect("a block adds at most 4").into();
        let windows = Windows::of(&rotation, &shapes);
        let (left, length) = windows.outer_interval();
        let (angle, _) = rotation.quadratic("Substitutions")?;
        let letters = Times(visits(&angle, &-&left, &length));
        Ok(Self::new(
            windows.exchange(),
            tower.blocks(shapes.start).map(sum).collect(),
            &-&left / &length,
            Some(letters),
        ))
    }

    fn new(exchange: Exchange, sums: Vec<i64>, origin: Surd, letters: Option<Times>) -> Self {
        let returns = Times(visits(&exchange.shifts[0], &(&origin - &exchange.inner_start), &exchange.inner_length));
        Self { exchange, sums, origin, returns, letters }
    }

    /// The point after `hops` hops, and after each that follows, with the letter of its piece.
    pub fn points_after(&self, hops: &UBig) -> impl Iterator<Item = (Surd, u8)> {
        self.exchange.orbit((&self.origin + &(&self.exchange.shifts[0] * &Surd::integer(hops.clone()))).fract())
    }

    /// The length of a letter's image, and its letters without end.
    pub fn image(&self, letter: u8) -> Result<(UBig, impl Iterator<Item = u8>)> {
        let Exchange { edges, shifts, inner_start, inner_length } = &self.exchange;
        let inside = &edges[usize::from(letter)] * inner_length;
        let length = Times(visits(&shifts[0], &inside, inner_length)).at(&UBig::ONE)?;
        Ok((length, self.exchange.orbit(inner_start + &inside).map(|(_, letter)| letter)))
    }

    /// The hop whose letter holds the step `n`.
    pub fn hop_of(&mut self, n: &UBig) -> Result<UBig> {
        self.letters.as_mut().map_or(Ok(n.clone()), |letters| letters.last_up_to(n))
    }

    /// The first step of a hop's letter.
    pub fn step_of(&mut self, hop: &UBig) -> Result<UBig> {
        self.letters.as_mut().map_or(Ok(hop.clone()), |letters| letters.at(hop))
    }
}

impl Exchange {
    fn orbit(&self, start: Surd) -> impl Iterator<Item = (Surd, u8)> {
        let with_letter = |x: Surd| {
            let letter = self.edges.partition_point(|edge| *edge <= x) - 1;
            (x, letter as u8)
        };
        std::iter::successors(Some(with_letter(start)), move |(x, letter)| {
            Some(with_letter(x + &self.shifts[usize::from(*letter)]))
        })
    }
}

#[test]
fn the_orbit_spells_the_fixed_point_and_returns_between_its_words() {
    for (xi, gamma) in
        [("2sqrt2", "0"), ("2phi", "0"), ("2*[0;(3)]", "0"), ("sqrt2", "0"), ("sqrt3", "1/2"), ("-sqrt7", "0")]
    {
        let (xi, gamma) = (xi.parse().unwrap(), gamma.parse().unwrap());
        let (mut orbit, substitution) =
            (Orbit::of_walk(&xi, &gamma).unwrap(), super::Substitution::of_walk(&xi, &gamma).unwrap());
        let letters: Vec<u8> = orbit.points_after(&UBig::ZERO).map(|(_, letter)| letter).take(12).collect();
        let (mut hop, mut step) = (0, 0);
        for (at, &letter) in letters.iter().enumerate() {
            assert_eq!(
                (orbit.returns.at(&at.into()).unwrap(), orbit.step_of(&at.into()).unwrap()),
                (hop.into(), step.into())
            );
            let word = &substitution.rules[usize::from(letter)];
            assert!(
                orbit.points_after(&hop.into()).map(|(_, letter)| letter).take(word.len()).eq(word.iter().copied())
            );
            assert_eq!(orbit.image(letter).unwrap().0, word.len().into());
            hop += word.len();
            step += substitution.coding.as_ref().map_or(1, |coding| coding[usize::from(letter)].len());
        }
        assert_eq!((letters[0], orbit.sums), (substitution.start, substitution.sums()));
    }
}
