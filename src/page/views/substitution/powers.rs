//! Writing a long word with exponents: `aacacacac` as a(ac)⁴.

use rustc_hash::FxHashMap;

use crate::page::text::Html;
use crate::page::text::numbers::count_label;
use crate::substitution::letter;

/// A word up to this length is written out.
const PLAIN: usize = 24;
/// Repeats are looked for up to this many factors long.
const LONGEST_REPEAT: usize = 48;
/// A word that needs more factors than this is left to the table.
const MOST_FACTORS: usize = 600;

/// Each distinct factor once, with the number of letters that it is written with.
#[derive(Default)]
struct Factors {
    written: Vec<(Html, usize)>,
    powers: FxHashMap<(Vec<usize>, usize), usize>,
}

impl Factors {
    fn join(&self, word: &[usize]) -> (Html, usize) {
        let factors = word.iter().map(|&factor| &self.written[factor]);
        (factors.clone().map(|(html, _)| html.clone()).collect(), factors.map(|(_, size)| size).sum())
    }

    fn power(&mut self, base: &[usize], exponent: usize) -> usize {
        if let Some(&known) = self.powers.get(&(base.to_vec(), exponent)) {
            return known;
        }
        let (inner, size) = self.join(base);
        let inner = if size == 1 { inner } else { Html::text("(") + inner + Html::text(")") };
        self.written.push((inner + Html::text(&exponent.to_string()).within("sup"), size + 1));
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

pub(super) fn written(word: &[u8]) -> Html {
    let mut factors = Factors {
        written: (0..26).map(|index| (Html::text(&letter(index).to_string()), 1)).collect(),
        ..Factors::default()
    };
    let mut folded: Vec<usize> = word.iter().copied().map(usize::from).collect();
    // After a fold, shorter repeats of the new factors may have appeared.
    let mut period = 1;
    while word.len() > PLAIN && period <= LONGEST_REPEAT {
        let shorter = factors.fold(&folded, period);
        period = if shorter.len() < folded.len() { 1 } else { period + 1 };
        folded = shorter;
    }
    match factors.join(&folded) {
        (html, ..=MOST_FACTORS) => html.classed("span", "word"),
        _ => Html::text(&format!(
            "a word of {} letters, which the table and the CSV export list",
            count_label(word.len())
        )),
    }
}

#[test]
fn repeats_become_exponents() {
    let word = |letters: String| written(&letters.bytes().map(|byte| byte - b'a').collect::<Vec<_>>()).into_string();
    assert_eq!(word("aacac".into()), r#"<span class="word">aacac</span>"#);
    let expected = r#"<span class="word">a<sup>4</sup>(b<sup>2</sup>ca<sup>3</sup>)<sup>5</sup>b<sup>2</sup>c</span>"#;
    assert_eq!(word(format!("aaaabbc{}", "aaabbc".repeat(5))), expected);
}
