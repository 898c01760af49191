//! Writing a long word with exponents: `aacacacac` as a(ac)⁴.

use detwalk::unstable::letter;
use rustc_hash::FxHashMap;

/// A word up to this length is written out.
const PLAIN: usize = 24;
/// Repeats are looked for up to this many factors long.
const LONGEST_REPEAT: usize = 48;
const MOST_FACTORS: usize = 600;

/// Each distinct factor once, in markup, with the number of letters and exponents that it is written with.
#[derive(Default)]
struct Factors {
    written: Vec<(String, usize)>,
    powers: FxHashMap<(Vec<usize>, usize), usize>,
}

impl Factors {
    fn join(&self, word: &[usize]) -> (String, usize) {
        let factors = word.iter().map(|&factor| &self.written[factor]);
        (factors.clone().map(|(text, _)| text.as_str()).collect(), factors.map(|(_, size)| size).sum())
    }

    fn power(&mut self, base: &[usize], exponent: usize) -> usize {
        if let Some(&known) = self.powers.get(&(base.to_vec(), exponent)) {
            return known;
        }
        let (inner, size) = self.join(base);
        let text = if size == 1 { format!("{inner}^{{{exponent}}}") } else { format!("({inner})^{{{exponent}}}") };
        self.written.push((text, size + 1));
        self.powers.insert((base.to_vec(), exponent), self.written.len() - 1);
        self.written.len() - 1
    }

    /// Folds every repeat of exactly `period` factors.
    fn fold(&mut self, mut word: &[usize], period: usize) -> Vec<usize> {
        let mut folded = Vec::new();
        while let Some(&first) = word.first() {
            let copies = word.chunks_exact(period).take_while(|chunk| *chunk == &word[..period]).count();
            folded.push(if copies > 1 { self.power(&word[..period], copies) } else { first });
            word = &word[if copies > 1 { copies * period } else { 1 }..];
        }
        folded
    }
}

/// In markup; `None` if even that is too long.
pub(super) fn written(word: &[u8]) -> Option<String> {
    let mut factors =
        Factors { written: (0..26).map(|index| (letter(index).to_string(), 1)).collect(), ..Factors::default() };
    let mut folded: Vec<usize> = word.iter().copied().map(usize::from).collect();
    // After a fold, shorter repeats of the new factors may have appeared.
    let mut period = 1;
    while word.len() > PLAIN && period <= LONGEST_REPEAT {
        let shorter = factors.fold(&folded, period);
        period = if shorter.len() < folded.len() { 1 } else { period + 1 };
        folded = shorter;
    }
    let (text, size) = factors.join(&folded);
    (size <= MOST_FACTORS).then_some(text)
}

#[test]
fn repeats_become_exponents() {
    let word = |letters: String| written(&letters.bytes().map(|byte| byte - b'a').collect::<Vec<_>>()).unwrap();
    assert_eq!(word("aacac".into()), "aacac");
    assert_eq!(word(format!("aaaabbc{}", "aaabbc".repeat(5))), "a^{4}(b^{2}ca^{3})^{5}b^{2}c");
}
