//! The point that spells a substitution's fixed point, at any hop, without writing the words out.
//!
//! The exchange is a rotation, and so is its return map. So the point one level up makes the very same hops, one for
//! each return. Counting and finding returns are questions about a walk, which the tower answers.

use crate::discrepancy::VisitTimes;
use crate::{Exchange, Real, Result, UBig};

/// The orbit of an exchange's origin. A hop is one application of the exchange, and writes one letter.
pub struct Orbit {
    /// The exchange of intervals.
    pub exchange: Exchange,
    /// The hops after which the point is in the return interval.
    pub returns: VisitTimes,
    /// The steps of the walk at which a letter starts, unless each letter is one step.
    pub letters: Option<VisitTimes>,
}

#[expect(clippy::missing_errors_doc, reason = "all fail as `Exchange::of_walk` does, or past the limit on indices")]
impl Orbit {
    /// For a quadratic walk.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Result<Self> {
        let exchange = Exchange::of_walk(xi, gamma)?;
        let Exchange { shifts, origin, scale, inner_start, inner_length, .. } = &exchange;
        let returns = VisitTimes::new(&shifts[0], &(origin - inner_start), inner_length)?;
        let letters = (*scale != Real::from(1)).then(|| VisitTimes::new(&xi.halved(), &scale.times(origin)?, scale));
        Ok(Self { returns, letters: letters.transpose()?, exchange })
    }

    /// The point after `hops` hops, and `count` − 1 that follow, each with the letter of its piece.
    pub fn points_after(&self, hops: &UBig, count: usize) -> Result<Vec<(Real, u8)>> {
        let Exchange { origin, shifts, .. } = &self.exchange;
        let point = origin + &shifts[0].multiple(hops.clone());
        self.points_from(point.fract()?, count)
    }

    /// The letters alone.
    pub fn letters_after(&self, hops: &UBig, count: usize) -> Result<Vec<u8>> {
        Ok(self.points_after(hops, count)?.into_iter().map(|(_, letter)| letter).collect())
    }

    /// The length of a letter's image, and at most `most` of its first letters.
    pub fn image(&self, letter: u8, most: usize) -> Result<(UBig, Vec<u8>)> {
        let Exchange { edges, shifts, inner_start, inner_length, .. } = &self.exchange;
        let inside = edges[usize::from(letter)].times(inner_length)?;
        let length = VisitTimes::new(&shifts[0], &inside, inner_length)?.at(&UBig::ONE)?;
        let points = self.points_from(inner_start + &inside, usize::try_from(&length).unwrap_or(most).min(most))?;
        Ok((length, points.into_iter().map(|(_, letter)| letter).collect()))
    }

    /// The hop whose letter holds the step `n`.
    pub fn hop_of(&mut self, n: &UBig) -> Result<UBig> {
        self.letters.as_mut().map_or(Ok(n.clone()), |letters| letters.last_up_to(n))
    }

    /// The first step of a hop's letter.
    pub fn step_of(&mut self, hop: &UBig) -> Result<UBig> {
        self.letters.as_mut().map_or(Ok(hop.clone()), |letters| letters.at(hop))
    }

    fn points_from(&self, mut point: Real, count: usize) -> Result<Vec<(Real, u8)>> {
        let mut points = Vec::new();
        for _ in 0..count {
            let mut letter = 0;
            while (&point - &self.exchange.edges[letter + 1]).sign()?.is_ge() {
                letter += 1;
            }
            let next = &point + &self.exchange.shifts[letter];
            points.push((std::mem::replace(&mut point, next), letter as u8));
        }
        Ok(points)
    }
}

#[test]
fn the_orbit_spells_the_fixed_point_and_returns_between_its_words() {
    for (xi, gamma) in
        [("2sqrt2", "0"), ("2phi", "0"), ("2*[0;(3)]", "0"), ("sqrt2", "0"), ("sqrt3", "1/2"), ("-sqrt7", "0")]
    {
        let xi = xi.parse().unwrap();
        let gamma = gamma.parse().unwrap();
        let mut orbit = Orbit::of_walk(&xi, &gamma).unwrap();
        let substitution = crate::Substitution::of_walk(&xi, &gamma).unwrap();
        let letters = orbit.letters_after(&UBig::ZERO, 12).unwrap();
        let mut hop = 0;
        let mut step = 0;
        for (at, &letter) in letters.iter().enumerate() {
            assert_eq!(orbit.returns.at(&at.into()).unwrap(), hop.into());
            assert_eq!(orbit.step_of(&at.into()).unwrap(), step.into());
            let word = &substitution.rules[usize::from(letter)];
            assert_eq!(orbit.letters_after(&hop.into(), word.len()).unwrap(), *word);
            assert_eq!(orbit.image(letter, usize::MAX).unwrap(), (word.len().into(), word.clone()));
            hop += word.len();
            step += substitution.coding.as_ref().map_or(1, |coding| coding[usize::from(letter)].len());
        }
        assert_eq!(letters[0], substitution.start);
    }
}
