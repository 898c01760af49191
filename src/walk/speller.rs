//! Writing blocks out letter by letter, for the few answers that list every step.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::tower::Block;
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

/// Heights in a row, as short stretches of which each different one is given once.
#[cfg(feature = "page")]
pub(crate) struct Stretches {
    /// Each height above the one before the first step.
    pub distinct: Vec<Vec<i32>>,
    /// Their places in `distinct`, in the order of the walk.
    pub order: Vec<usize>,
}

#[cfg(feature = "page")]
impl SpelledSteps<'_> {
    /// The [rises](Self::rises), `length` at a time. A walk keeps taking the same few stretches from the same heights.
    pub fn stretches(&self, length: usize) -> Stretches {
        let (mut known, mut distinct, mut order) = (FxHashMap::default(), Vec::<Vec<i32>>::new(), Vec::new());
        let mut height = 0;
        for kinds in self.kinds.chunks(length) {
            let at = *known.entry((height, kinds)).or_insert_with(|| {
                let part = SpelledSteps { kinds: kinds.to_vec(), sizes: self.sizes.clone() };
                distinct.push(part.rises().map(|rise| height + rise).collect());
                distinct.len() - 1
            });
            height = distinct[at][kinds.len() - 1];
            order.push(at);
        }
        Stretches { distinct, order }
    }
}
