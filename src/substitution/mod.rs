//! Substitutions whose fixed points spell the steps of a quadratic walk.
//!
//! An interval is cut into pieces, and an exchange of intervals moves points among them. Inside it
//! lies a smaller interval on which the first-return map is the same exchange, scaled down. The image
//! of a letter is the itinerary of its small piece until it returns.

mod exchange;
mod noble;
mod orbit;
mod periodic;

pub use exchange::Exchange;
pub use noble::noble_index;
pub use orbit::Orbit;

use crate::limits::LETTERS;
use crate::{Direction, Error, Real, Reason, Result, UBig};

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
    rules: Vec<Vec<u8>>,
    coding: Option<Vec<Vec<u8>>>,
    /// For the letters after coding.
    signs: Vec<Direction>,
    start: u8,
    exchange: Exchange,
}

/// The name of the letter with this number.
pub fn letter(index: u8) -> char {
    char::from(b'a' + index)
}

fn spelled(words: &[Vec<u8>]) -> impl Iterator<Item = (char, String)> {
    (0..).zip(words).map(|(index, word)| (letter(index), word.iter().copied().map(letter).collect()))
}

fn check_letters(count: &UBig) -> Result<()> {
    if *count <= UBig::from(LETTERS) {
        return Ok(());
    }
    Err(Error::new(
        Reason::AnswerLimit,
        "The words of this substitution are past the limit of 2,000,000 letters in all.",
    ))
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
        Real::from_surd(&self.exchange.inner_length.as_surd().expect("it lies in the field").recip())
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

    /// The exchange of intervals that it comes from.
    pub fn exchange(&self) -> &Exchange {
        &self.exchange
    }

    /// For each letter, the running sum along its image, after each letter of the image.
    pub fn running_sums(&self) -> Vec<Vec<i64>> {
        let sums = &self.exchange.sums;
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
    use crate::number::Surd;

    fn surds(numbers: &[Real]) -> Vec<Surd> {
        numbers.iter().map(|number| number.as_surd().unwrap()).collect()
    }

    /// Follows both ends of every small piece, point by point in exact arithmetic.
    fn assert_returns_rescaled(substitution: &Substitution) {
        let Exchange { edges, shifts, inner_start, inner_length, .. } = &substitution.exchange;
        let edges = surds(edges);
        let shifts = surds(shifts);
        let inner_start = &inner_start.as_surd().unwrap();
        let inner_length = &inner_length.as_surd().unwrap();
        let inward = |x: &Surd| inner_start + &(x * inner_length);
        for (piece, word) in substitution.rules.iter().enumerate() {
            let mut left = inward(&edges[piece]);
            let mut right = inward(&edges[piece + 1]);
            for (time, &letter) in word.iter().enumerate() {
                let letter = usize::from(letter);
                assert!(edges[letter] <= left && right <= edges[letter + 1], "the piece is not cut on its way");
                assert!(
                    time == 0 || right <= *inner_start || left >= inner_start + inner_length,
                    "it does not return early"
                );
                left = &left + &shifts[letter];
                right = &right + &shifts[letter];
            }
            assert_eq!(left, inward(&(&edges[piece] + &shifts[piece])));
        }
    }

    #[test]
    fn the_return_map_is_the_rescaled_rotation() {
        for m in [1, 2, 3, 4, 5, 6, 10] {
            let noble = Substitution::noble(m).unwrap();
            let theta = format!("(sqrt({m}^2+4)-{m})/2").parse::<Real>().unwrap();
            assert!(noble.exchange.shifts.iter().all(|shift| shift.fract().unwrap() == theta));
            assert_returns_rescaled(&noble);
        }
        for (xi, gamma) in [("sqrt3", "0"), ("sqrt7", "0"), ("2sqrt2", "1/3")] {
            assert_returns_rescaled(&Substitution::of_walk(&xi.parse().unwrap(), &gamma.parse().unwrap()).unwrap());
        }
    }
}
