//! A substitution's words with their letters as numbers, which is how pictures index their pieces.

use detwalk::Substitution;

pub(super) struct NumberedWords {
    pub rules: Vec<Vec<u8>>,
    pub coding: Option<Vec<Vec<u8>>>,
    pub start: u8,
}

impl NumberedWords {
    pub fn of(substitution: &Substitution) -> Self {
        let number = |letter: char| letter as u8 - b'a';
        let numbers = |(_, word): (char, String)| word.chars().map(number).collect();
        Self {
            rules: substitution.rules().map(numbers).collect(),
            coding: substitution.coding().map(|coding| coding.map(numbers).collect()),
            start: number(substitution.start()),
        }
    }
}
