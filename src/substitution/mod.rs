//! Substitutions whose fixed points spell the steps of a quadratic walk.
//!
//! An interval is cut into pieces, and an exchange of intervals moves points among them. Inside it
//! lies a smaller interval on which the first-return map is the same exchange, scaled down. The image
//! of a letter is the itinerary of its small piece until it returns.

mod noble;
#[cfg(feature = "page")]
mod orbit;
mod periodic;

#[cfg(feature = "page")]
pub(crate) use {noble::noble_index, orbit::Orbit};

use crate::limits::LETTERS;
use crate::number::Surd;
use crate::{Direction, Error, Real, Result, UBig};

/// A substitution on the letters a, b, c, …. Its fixed point, coded, spells the steps j = 0, 1, 2, ….
///
/// ```
/// use detwalk::Substitution;
///
/// let silver = Substitution::noble(2)?;
/// let rules: Vec<(char, String)> = silver.rules().collect();
/// assert_eq!(rules, [('a', "aacac".into()), ('b', "abcac".into()), ('c', "abcacac".into())]);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Substitution {
    /// Letters are numbers from 0 here.
    pub(crate) rules: Vec<Vec<u8>>,
    pub(crate) coding: Option<Vec<Vec<u8>>>,
    /// For the letters after coding.
    pub(crate) signs: Vec<Direction>,
    pub(crate) start: u8,
    pub(crate) exchange: Exchange,
}

/// The exchange of intervals behind a substitution, scaled to [0, 1).
#[derive(Clone, Debug)]
#[cfg_attr(not(any(feature = "page", test)), expect(dead_code, reason = "the page draws it"))]
pub(crate) struct Exchange {
    /// The ends of the letters' pieces, from 0 to 1.
    pub edges: Vec<Surd>,
    /// What the map adds on each piece.
    pub shifts: Vec<Surd>,
    /// The left end and the length of the return interval.
    pub inner_start: Surd,
    pub inner_length: Surd,
}

pub(crate) fn letter(index: u8) -> char {
    char::from(b'a' + index)
}

fn spelled(words: &[Vec<u8>]) -> impl Iterator<Item = (char, String)> {
    (0..).zip(words).map(|(index, word)| (letter(index), word.iter().copied().map(letter).collect()))
}

fn check_letters(count: &UBig) -> Result<()> {
    if *count <= UBig::from(LETTERS) {
        return Ok(());
    }
    Err(Error::limit("The words of this substitution are past the limit of 2,000,000 letters in all."))
}

impl Substitution {
    /// Each letter with its image.
    pub fn rules(&self) -> impl Iterator<Item = (char, String)> {
        spelled(&self.rules)
    }

    /// The map that is applied once to the fixed point, before [`signs`](Self::signs), if the tower has a preperiod.
    pub fn coding(&self) -> Option<impl Iterator<Item = (char, String)>> {
        self.coding.as_deref().map(spelled)
    }

    /// The step that each letter stands for, after the coding.
    pub fn signs(&self) -> impl Iterator<Item = (char, Direction)> {
        (0..).map(letter).zip(self.signs.iter().copied())
    }

    /// The first letter of the fixed point.
    pub fn start(&self) -> char {
        letter(self.start)
    }

    /// The factor by which lengths grow with each iteration: the largest eigenvalue of the matrix.
    pub fn growth(&self) -> Real {
        Real::from_surd(&self.exchange.inner_length.recip())
    }

    /// `matrix()[i][j]` counts the letter i in the image of the letter j.
    ///
    /// ```
    /// let silver = detwalk::Substitution::noble(2)?;
    /// // a → aacac
    /// assert_eq!(silver.matrix().iter().map(|row| row[0]).collect::<Vec<_>>(), [3, 0, 2]);
    /// assert_eq!(silver.running_sums()[0], [1, 2, 1, 2, 1]);
    /// assert_eq!(silver.growth(), "3+2sqrt2".parse()?);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn matrix(&self) -> Vec<Vec<usize>> {
        let count =
            |wanted: usize, word: &Vec<u8>| word.iter().filter(|&&letter| usize::from(letter) == wanted).count();
        (0..self.rules.len()).map(|wanted| self.rules.iter().map(|word| count(wanted, word)).collect()).collect()
    }

    /// What each letter of the fixed point adds to the height.
    pub(crate) fn sums(&self) -> Vec<i64> {
        let sign = |letter: &u8| if self.signs[usize::from(*letter)] == Direction::Forward { 1 } else { -1 };
        match &self.coding {
            Some(coding) => coding.iter().map(|word| word.iter().map(sign).sum()).collect(),
            None => (0..self.signs.len() as u8).map(|letter| sign(&letter)).collect(),
        }
    }

    /// For each letter, the running sum along its image, after each letter of the image.
    pub fn running_sums(&self) -> Vec<Vec<i64>> {
        let sums = self.sums();
        let add = |total: &mut i64, letter: &u8| {
            *total += sums[usize::from(*letter)];
            Some(*total)
        };
        self.rules.iter().map(|word| word.iter().scan(0, add).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Follows both ends of every small piece, point by point in exact arithmetic.
    fn assert_returns_rescaled(substitution: &Substitution) {
        let Exchange { edges, shifts, inner_start, inner_length } = &substitution.exchange;
        let inward = |x: &Surd| inner_start + &(x * inner_length);
        for (piece, word) in substitution.rules.iter().enumerate() {
            let (mut left, mut right) = (inward(&edges[piece]), inward(&edges[piece + 1]));
            for (time, &letter) in word.iter().enumerate() {
                let letter = usize::from(letter);
                assert!(edges[letter] <= left && right <= edges[letter + 1], "the piece is not cut on its way");
                assert!(
                    time == 0 || right <= *inner_start || left >= inner_start + inner_length,
                    "it does not return early"
                );
                (left, right) = (&left + &shifts[letter], &right + &shifts[letter]);
            }
            assert_eq!(left, inward(&(&edges[piece] + &shifts[piece])));
        }
    }

    #[test]
    fn the_return_map_is_the_rescaled_rotation() {
        for m in [1, 2, 3, 4, 5, 6, 10] {
            let noble = Substitution::noble(m).unwrap();
            let theta = format!("(sqrt({m}^2+4)-{m})/2").parse::<Real>().unwrap().as_surd().unwrap();
            assert!(noble.exchange.shifts.iter().all(|shift| shift.fract() == theta));
            assert_returns_rescaled(&noble);
        }
        for (xi, gamma) in [("sqrt3", "0"), ("sqrt7", "0"), ("2sqrt2", "1/3")] {
            assert_returns_rescaled(&Substitution::of_walk(&xi.parse().unwrap(), &gamma.parse().unwrap()).unwrap());
        }
    }
}
