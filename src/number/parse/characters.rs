//! One spelling for each character: lower case, ASCII signs, plain spaces.

use crate::error::Span;

/// A character in its plain spelling, and where it stood.
#[derive(Clone)]
pub(super) struct Character {
    pub plain: char,
    /// As it was typed; of a sequence, the first.
    pub typed: char,
    pub span: Span,
}

/// Sequences that count as one character. LaTeX's spacing and maths delimiters become spaces.
const SEQUENCES: &[(&str, char)] = &[
    ("{,}", ','),
    ("**", '^'),
    ("...", '…'),
    ("\\,", ' '),
    ("\\;", ' '),
    ("\\:", ' '),
    ("\\!", ' '),
    ("\\ ", ' '),
    ("\\(", ' '),
    ("\\)", ' '),
    ("\\[", ' '),
    ("\\]", ' '),
];

pub(super) fn normalise(text: &str) -> Vec<Character> {
    let mut characters = Vec::new();
    let mut at = 0;
    while let Some(typed) = text[at..].chars().next() {
        // An index may have thousands of digits, and no sequence starts with one.
        let candidates = if typed.is_ascii_digit() { &[] } else { SEQUENCES };
        let sequence = candidates.iter().find(|(sequence, _)| text[at..].starts_with(sequence));
        let (length, plain) =
            sequence.map_or((typed.len_utf8(), plain(typed)), |&(sequence, plain)| (sequence.len(), Some(plain)));
        characters.extend(plain.map(|plain| Character { plain, typed, span: at..at + length }));
        at += length;
    }
    characters
}

/// `None` for a character that has no width and no meaning.
fn plain(typed: char) -> Option<char> {
    let shifted = |first: char, to: char| char::from_u32(u32::from(typed) - u32::from(first) + u32::from(to));
    Some(match typed {
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2061}' | '\u{feff}' | '\u{ad}' => {
            return None;
        }
        '$' | '~' | '`' => ' ',
        _ if typed.is_whitespace() => ' ',
        '−' | '‐'..='―' | '﹣' => '-',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '\u{2062}' => '*',
        '÷' | '⁄' | '∕' => '/',
        'ˆ' => '^',
        '’' => '\'',
        '⋯' => '…',
        '\u{304}' => '\u{305}',
        'Π' | '𝜋' | '𝛑' | '𝝅' => 'π',
        'ϕ' | 'Φ' | '𝜑' | '𝜙' | '𝛗' => 'φ',
        'ℯ' | 'ⅇ' => 'e',
        '≔' => '=',
        '𝜉' => 'ξ',
        'ℎ' => 'h',
        '𝛾' => 'γ',
        '𝑎'..='𝑧' => shifted('𝑎', 'a')?,
        '！'..='～' => return plain(shifted('！', '!')?),
        _ => typed.to_ascii_lowercase(),
    })
}

pub(super) fn starts_with(text: &[Character], prefix: &str) -> bool {
    text.iter().map(|c| c.plain).take(prefix.chars().count()).eq(prefix.chars())
}
