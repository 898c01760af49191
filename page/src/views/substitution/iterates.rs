//! The iterates of a substitution, aligned so that each letter lies over its image.
//!
//! Only lengths are iterated. A word is written out just while its letters are wide enough to see.

use detwalk::limits::{INDEX_EXPONENT, check_index};
use detwalk::{Result, UBig};

use super::ShownSubstitution;
use crate::scale::ratio;
use crate::scene::Window;

/// Fewer rows than this always suffice to get down to single pixels.
const MOST_ROWS: usize = 9;

pub(super) struct Iterates {
    /// The steps that the last iterate spells, from j = 0.
    pub steps: UBig,
    /// σʳ of the start for r = 0, 1, …: each letter with its share of the whole length.
    pub rows: Vec<Vec<(u8, f64)>>,
    pub iterate: usize,
}

impl Iterates {
    /// The part of the walk that they spell.
    pub fn window(&self) -> Window {
        Window::linear(UBig::ZERO, (&self.steps - UBig::ONE).max(UBig::ONE))
    }

    pub fn of(
        ShownSubstitution { substitution, words, .. }: &ShownSubstitution,
        iterate: usize,
        columns: usize,
    ) -> Result<Self> {
        let matrix = substitution.matrix();
        let letters = 0..matrix.len();
        let coded = |letter: usize| words.coding.as_ref().map_or(1, |coding| coding[letter].len());
        let mut lengths: Vec<Vec<UBig>> = vec![letters.clone().map(|letter| coded(letter).into()).collect()];
        let start = usize::from(words.start);
        for r in 0..iterate {
            let image =
                |letter: usize| matrix.iter().zip(&lengths[r]).map(|(counts, length)| length * counts[letter]).sum();
            lengths.push(letters.clone().map(image).collect());
            check_index(&lengths[r + 1][start], INDEX_EXPONENT)?;
        }

        let steps = lengths[iterate][start].clone();
        let mut word = vec![words.start];
        let mut rows = Vec::new();
        for lengths in lengths.iter().rev().take(MOST_ROWS) {
            let shares: Vec<f64> = lengths.iter().map(|length| ratio(length.as_ibig(), &steps)).collect();
            rows.push(word.iter().map(|&letter| (letter, shares[usize::from(letter)])).collect());
            let image = word.iter().flat_map(|&letter| &words.rules[usize::from(letter)]);
            word = image.copied().take(columns + 1).collect();
            if word.len() > columns {
                break;
            }
        }
        Ok(Self { steps, rows, iterate })
    }
}
