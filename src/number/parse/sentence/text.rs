//! A stretch of a line, and the phrases that it starts with.

use crate::error::Span;
use crate::number::parse::characters::{Character, starts_with};
use crate::number::parse::tokens::spelled;

/// It has no spaces at its ends.
#[derive(Clone, Copy)]
pub(in crate::number::parse) struct Text<'a>(&'a [Character]);

impl<'a> Text<'a> {
    pub fn new(characters: &'a [Character]) -> Self {
        let start = characters.iter().take_while(|c| c.plain == ' ').count();
        let end = characters.iter().rposition(|c| c.plain != ' ').map_or(start, |last| last + 1);
        Self(&characters[start..end])
    }

    pub fn characters(self) -> &'a [Character] {
        self.0
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn spelled(self) -> String {
        spelled(self.0)
    }

    /// `None` if it is empty.
    pub fn span(self) -> Option<Span> {
        Some(self.0.first()?.span.start..self.0.last()?.span.end)
    }

    pub fn before(self, at: usize) -> Self {
        Self::new(&self.0[..at])
    }

    pub fn from(self, at: usize) -> Self {
        Self::new(&self.0[at..])
    }

    /// All that comes before `rest`, which is an end of this text.
    pub fn up_to(self, rest: Self) -> Self {
        self.before(self.0.len() - rest.0.len())
    }

    /// The characters at the start that are `such`, and the rest.
    pub fn split_run(self, such: impl Fn(char) -> bool) -> (Self, Self) {
        let length = self.0.iter().take_while(|c| such(c.plain)).count();
        (self.before(length), self.from(length))
    }

    /// What follows `phrase`, if the text starts with it. In a phrase `a|b` is either word, and `a?` may be left out.
    pub fn after(self, phrase: &str) -> Option<Self> {
        phrase.split(' ').try_fold(self, |rest, slot| {
            let words = slot.strip_suffix('?').unwrap_or(slot);
            let found = words.split('|').find_map(|word| rest.after_word(word));
            found.or(slot.ends_with('?').then_some(rest))
        })
    }

    pub fn after_any(self, phrases: &[&str]) -> Option<Self> {
        phrases.iter().find_map(|phrase| self.after(phrase))
    }

    /// Whether the text is `phrase` and nothing more.
    pub fn is(self, phrase: &str) -> bool {
        self.after(phrase).is_some_and(Self::is_empty)
    }

    fn after_word(self, word: &str) -> Option<Self> {
        let length = word.chars().count();
        let goes_on = self.0.get(length).is_some_and(|next| next.plain.is_alphanumeric());
        let is_cut = goes_on && word.ends_with(char::is_alphanumeric);
        (starts_with(self.0, word) && !is_cut).then(|| self.from(length))
    }

    /// The places where a word or a sign starts.
    pub fn starts(self) -> impl Iterator<Item = usize> {
        let is_in_word =
            move |at: usize| at > 0 && self.0[at - 1].plain.is_alphanumeric() && self.0[at].plain.is_alphanumeric();
        (0..self.0.len()).filter(move |&at| self.0[at].plain != ' ' && !is_in_word(at))
    }

    /// Those of [`Self::starts`] that lie in no bracket.
    pub fn outer_starts(self) -> Vec<usize> {
        let mut depth = 0;
        let mut is_outer = Vec::new();
        for Character { plain, .. } in self.0 {
            is_outer.push(depth <= 0);
            depth += i32::from("([{".contains(*plain)) - i32::from(")]}".contains(*plain));
        }
        self.starts().filter(|&at| is_outer[at]).collect()
    }

    /// The pieces between the `separators` that lie in no bracket.
    pub fn split(self, separators: &[&str]) -> Vec<Self> {
        let mut pieces = Vec::new();
        let mut start = 0;
        for at in self.outer_starts() {
            if let Some(rest) = self.from(at).after_any(separators).filter(|_| at >= start) {
                pieces.push(Self::new(&self.0[start..at]));
                start = self.0.len() - rest.0.len();
            }
        }
        pieces.push(self.from(start));
        pieces
    }

    /// The inside of the bracket that the text starts with, and what follows that.
    pub fn bracket(self, opening: char, closing: char) -> Option<(Self, Self)> {
        self.0.first().filter(|first| first.plain == opening)?;
        let inside = crate::number::parse::brackets::inside(self.0);
        self.0.get(inside.len() + 1).filter(|last| last.plain == closing)?;
        Some((Self::new(inside), self.from(inside.len() + 2)))
    }

    /// Such as `A001622`, if the text is an A-number and nothing more.
    pub fn a_number(self) -> Option<String> {
        let (first, digits) = self.0.split_first()?;
        let is_one = first.plain == 'a' && digits.len() >= 4 && digits.iter().all(|c| c.plain.is_ascii_digit());
        let number: u32 = is_one.then(|| spelled(digits).parse().ok())??;
        Some(format!("A{number:06}"))
    }
}
