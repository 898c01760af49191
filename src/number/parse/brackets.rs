//! Looking ahead into a bracket, to tell a list from a decimal comma.

use super::characters::{Character, starts_with};

fn is_opening(c: &Character) -> bool {
    matches!(c.plain, '(' | '[' | '{')
}

/// What stands in the bracket that `text` starts with. One that is not closed holds the rest of the text.
pub(super) fn inside(text: &[Character]) -> &[Character] {
    let mut depth = 0;
    let closes = |c: &Character| {
        depth += i32::from(is_opening(c)) - i32::from(matches!(c.plain, ')' | ']' | '}'));
        depth == 0
    };
    &text[1..text.iter().position(closes).unwrap_or(text.len())]
}

/// How the commas and semicolons at the top level of some text can be read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Commas {
    None,
    /// The one comma, at this place, may separate two numbers or be a decimal comma.
    Either(usize),
    Separate,
}

pub(super) fn commas(text: &[Character]) -> Commas {
    let mut places = Vec::new();
    let mut at = 0;
    while let Some(c) = text.get(at) {
        // LaTeX's `{,}` is always a decimal comma.
        if matches!(c.plain, ',' | ';') && c.typed != '{' {
            places.push(at);
        }
        at += if is_opening(c) { inside(&text[at..]).len() + 2 } else { 1 };
    }
    match places[..] {
        [] => Commas::None,
        [at] if text[at].plain == ',' && is_whole(text[..at].iter().rev()) && is_whole(&text[at + 1..]) => {
            Commas::Either(at)
        }
        _ => Commas::Separate,
    }
}

/// Whether these characters start with digits that belong to no decimal.
fn is_whole<'a>(text: impl IntoIterator<Item = &'a Character>) -> bool {
    let numeral: String = text.into_iter().map(|c| c.plain).take_while(|&c| c.is_ascii_digit() || c == '.').collect();
    !numeral.is_empty() && !numeral.contains('.')
}

/// Whether the inside of a bracket lists partial quotients: it has separators, or is a period and nothing else.
pub(super) fn is_continued_fraction(text: &[Character]) -> bool {
    let text = &text[text.iter().take_while(|c| c.plain == ' ').count()..];
    let is_period = || {
        let terms = inside(text);
        let is_alone = text.iter().skip(terms.len() + 2).all(|c| c.plain == ' ');
        let is_one_term = text[0].plain != '{' && terms.iter().all(|c| c.plain.is_ascii_digit());
        is_alone && (is_one_term || commas(terms) != Commas::None)
    };
    commas(text) != Commas::None
        || starts_with(text, "\\overline")
        || text.iter().any(|c| c.plain == '\u{305}')
        || text.first().is_some_and(is_opening) && is_period()
}
