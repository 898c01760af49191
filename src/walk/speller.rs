//! Writing blocks out letter by letter, for the few answers that list every step.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Block;
use crate::number::Int;

/// Writes blocks out as the kinds of a lower level. The caller makes sure that they fit in memory.
pub(crate) struct Speller {
    level: usize,
    pub letters: Vec<u8>,
    /// Where each block was first written, to be copied from there.
    written: FxHashMap<(usize, usize), Range<usize>>,
}

impl Speller {
    pub fn new(level: usize) -> Self {
        Self { level, letters: Vec::new(), written: FxHashMap::default() }
    }

    pub fn spell(&mut self, block: Block<'_>, copies: &Int) {
        let start = self.letters.len();
        if block.level == self.level {
            self.letters.push(block.kind as u8);
        } else if let Some(earlier) = self.written.get(&(block.level, block.kind)) {
            self.letters.extend_from_within(earlier.clone());
        } else {
            block.runs().for_each(|(child, count)| self.spell(child, count));
            self.written.insert((block.level, block.kind), start..self.letters.len());
        }
        let first = start..self.letters.len();
        for _ in 1..copies.small().expect("the word fits in memory") {
            self.letters.extend_from_within(first.clone());
        }
    }
}

/// Single steps in a row.
pub(crate) struct SpelledSteps<'a> {
    pub kinds: Vec<u8>,
    /// By kind.
    pub sizes: Vec<&'a Int>,
}

impl<'a> SpelledSteps<'a> {
    pub fn iter(&self) -> impl Iterator<Item = &'a Int> + Clone {
        self.kinds.iter().map(|&kind| self.sizes[usize::from(kind)])
    }

    /// For steps ±1, the height after each above the height before the first.
    pub fn rises(&self) -> impl Iterator<Item = i32> + Clone {
        self.iter().scan(0, |rise, step| {
            *rise += if step.is_one() { 1 } else { -1 };
            Some(*rise)
        })
    }
}
