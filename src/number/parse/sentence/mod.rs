//! A line as the OEIS writes it, in its parts. Every character belongs to one of them.
//!
//! ```text
//! line = ( [ heading ] [ lead-in | name "=" ] formula [ ( "where" | "," ) definitions ] | entry ) [ "." ]
//! heading = title ":" | "%N" [ A-number ]
//! ```
//!
//! This is no reader of English: the phrases below are all that it knows.

mod definitions;
mod sign_of_sum;
mod text;

use std::cmp::Ordering;

pub(super) use definitions::{Definitions, variable};
pub(super) use text::Text;

use super::characters::Character;
use super::names::{self, Spelling, Symbol};
use crate::oeis::Listed;
use crate::{Error, Reason, Result};

/// Programs end a statement with a semicolon or a colon. The OEIS writes sentences.
const ENDS: &str = ";:.?";
const BEFORE_ENTRY: [&str; 2] = ["https://|http://? www.? oeis.org/", "oeis? sequence? :?"];
/// What the name of an entry starts with in the internal format of the OEIS.
const NAME_TAG: &str = "%n";
/// None of these can change what the formula after a title means.
const TITLE_WORDS: &str = "a|an|the|sturmian|beatty|fibonacci|pell|rabbit|binary|infinite|characteristic|\
                           deterministic|random|word|sequence|walk";
const INDICES: &str = "the? n-th|nth? positive|nonnegative|non-negative? numbers|integers|number|integer";
const SUCH_THAT: [&str; 3] = ["such that", "satisfying|with", "for which"];
const PARITY: &str = "the? parity of";
const PARTIAL_SUMS: &str = "the? partial sums of";
const RECORDS: [(&str, Listed); 4] = [
    ("indices of records in", Listed::Records),
    ("indices of record high or low values in", Listed::Records),
    ("indices of record high values in", Listed::Highs),
    ("indices of record low values in", Listed::Lows),
];
const COUNT: &str = "the? number of";
/// Words for an arc that are not read, each with the formula to type in their place.
const SAID_IN_WORDS: [(&str, &str); 2] = [
    (
        "first|leading|initial digit",
        "First digits are read as a formula. That of 2^k is 7 when log10(7) <= frac(k*log10(2)) < log10(8).",
    ),
    ("within", "A distance to the nearest integer is read as a formula, such as |k*pi - round(k*pi)| < 0.1."),
];

/// What a line says about its formula.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LeadIn {
    None,
    /// `a(n) =`.
    Name,
    /// "Numbers k such that".
    Indices {
        letter: char,
        starts_at_zero: bool,
    },
    /// "Numbers m such that" a sum up to m compares with 0 in this way. The formula is that sum.
    SignOfSum {
        sign: Ordering,
        starts_at_zero: bool,
    },
    Parity,
    PartialSums,
    /// "Indices of records in the partial sums of".
    Records(Listed),
}

pub(super) struct Sentence<'a> {
    pub lead_in: LeadIn,
    pub formula: Text<'a>,
    pub definitions: Definitions,
}

pub(super) enum Line<'a> {
    /// Such as `A123737`.
    Entry(String),
    Sentence(Sentence<'a>),
}

pub(super) fn read<'a>(typed: &str, characters: &'a [Character]) -> Result<Line<'a>> {
    let line = without_end(Text::new(characters));
    if let Some(id) = BEFORE_ENTRY.iter().find_map(|phrase| line.after(phrase)?.a_number()) {
        return Ok(Line::Entry(id));
    }
    let (lead_in, rest) = lead_in(after_title(after_name_tag(line))?)?;
    let (formula, definitions) = definitions::split_off(rest);
    let definitions = definitions.map(|list| Definitions::read(typed, list)).transpose()?.unwrap_or_default();
    if formula.is_empty() {
        return Err(Error::syntax("The formula is missing here."));
    }
    refuse_what_is_said_in_words(formula)?;
    let (lead_in, formula) = sign_of_sum::split_off(lead_in, formula)?;
    Ok(Line::Sentence(Sentence { lead_in, formula, definitions }))
}

/// `error`, at `text` unless that is empty.
fn pointing_at(text: Text<'_>, error: Error) -> Error {
    text.span().into_iter().fold(error, Error::at)
}

fn without_end(line: Text<'_>) -> Text<'_> {
    match line.characters().split_last() {
        Some((last, before)) if ENDS.contains(last.plain) => Text::new(before),
        _ => line,
    }
}

/// What follows `%N` or `%N A120243`.
fn after_name_tag(line: Text<'_>) -> Text<'_> {
    let Some(tagged) = line.after(NAME_TAG) else { return line };
    let (word, name) = tagged.split_run(|c| c != ' ');
    if word.a_number().is_some() { name } else { tagged }
}

fn after_title(line: Text<'_>) -> Result<Text<'_>> {
    let is_colon = |&at: &usize| line.from(at).after(":").is_some() && line.from(at).after(":=").is_none();
    let Some(colon) = line.outer_starts().into_iter().find(is_colon) else { return Ok(line) };
    let title = line.before(colon);
    let mut unread = title;
    while let Some(rest) = unread.after(TITLE_WORDS) {
        unread = rest;
    }
    if unread.is_empty() && !title.is_empty() || title.a_number().is_some() {
        return after_title_once_more(title, line.from(colon + 1));
    }
    let (word, _) = unread.split_run(|c| c != ' ');
    let message = "This title may change what the formula means. Leave it out, up to its colon, if it does not.";
    Err(pointing_at(word, Error::syntax(message)))
}

/// An entry's number may stand before its own title.
fn after_title_once_more<'a>(title: Text<'_>, rest: Text<'a>) -> Result<Text<'a>> {
    let (next_word, _) = rest.split_run(char::is_alphanumeric);
    if title.a_number().is_some() && next_word.a_number().is_none() { after_title(rest) } else { Ok(rest) }
}

fn lead_in(text: Text<'_>) -> Result<(LeadIn, Text<'_>)> {
    if let Some(rest) = text.after(COUNT) {
        let message = "This counts over a second index. A walk has one, as in “Numbers k such that …”.";
        return Err(pointing_at(text.up_to(rest), Error::new(Reason::NoRotation, message)));
    }
    // As in "a(n) = n-th positive integer k such that".
    let unnamed = after_name(text).filter(|rest| rest.after("the? n-th|nth").is_some()).unwrap_or(text);
    if let Some(rest) = unnamed.after(INDICES) {
        return indices(unnamed.up_to(rest), rest);
    }
    let of_records = |&(phrase, listed)| Some((LeadIn::Records(listed), text.after(phrase)?.after(PARTIAL_SUMS)?));
    let found = [(LeadIn::Parity, text.after(PARITY)), (LeadIn::PartialSums, text.after(PARTIAL_SUMS))]
        .into_iter()
        .find_map(|(lead_in, rest)| Some((lead_in, rest?)))
        .or_else(|| RECORDS.iter().find_map(of_records))
        .or_else(|| Some((LeadIn::Name, after_name(text)?)));
    match found {
        Some(found) => Ok(found),
        None => refuse_other_indices(text).map(|()| (LeadIn::None, text)),
    }
}

/// `kind` is such as "Positive integers", and `rest` goes on with the letter.
fn indices<'a>(kind: Text<'_>, rest: Text<'a>) -> Result<(LeadIn, Text<'a>)> {
    let (word, after_letter) = rest.split_run(char::is_alphabetic);
    let (starts_at_zero, after_bound) = match definitions::index_range(rest) {
        Some((_, starts_at_zero, after_bound)) => (starts_at_zero, after_bound),
        None => (kind.spelled().contains("negative"), after_letter),
    };
    let (Some(letter), Some(statement)) = (variable(word), after_bound.after_any(&SUCH_THAT)) else {
        let (culprit, message) = match variable(word) {
            Some(_) => (after_bound, "Here “such that” must follow. Only >= 0 or >= 1 may stand before it."),
            None => (rest, "Here a letter must follow, as in “Numbers k such that …”."),
        };
        return Err(pointing_at(culprit.split_run(|c| c != ' ').0, Error::syntax(message)));
    };
    Ok((LeadIn::Indices { letter, starts_at_zero }, statement))
}

/// "Primes p such that" and "Odd numbers k such that" are at fault in their first word.
fn refuse_other_indices(text: Text<'_>) -> Result<()> {
    let (word, _) = text.split_run(char::is_alphanumeric);
    let has_such_that = text.outer_starts().into_iter().any(|at| text.from(at).after(SUCH_THAT[0]).is_some());
    if !has_such_that || word.characters().len() < 2 || word.a_number().is_some() {
        return Ok(());
    }
    let message = "A list here is taken from all whole numbers, as in “Numbers k such that …”. This word is not read.";
    Err(pointing_at(word, Error::syntax(message)))
}

/// Otherwise the first small word, such as "the", would be blamed.
fn refuse_what_is_said_in_words(formula: Text<'_>) -> Result<()> {
    for rest in formula.starts().map(|at| formula.from(at)) {
        for (phrase, message) in SAID_IN_WORDS {
            if let Some(after) = rest.after(phrase) {
                return Err(pointing_at(rest.up_to(after), Error::syntax(message)));
            }
        }
    }
    Ok(())
}

/// What follows `a(n) =`, `S_n(ξ) :=` or `a[n_] :=`.
fn after_name(text: Text<'_>) -> Option<Text<'_>> {
    let (head, after_head) = text.split_run(|c| c.is_alphanumeric() || c == '\\');
    let first = head.characters().first()?.plain;
    let is_operator = |symbol| !matches!(symbol, Symbol::Variable(_) | Symbol::Constant(_));
    let known = names::longest_in_question(text.characters(), &[]);
    if matches!(known, Some((_, Spelling::Symbol(symbol))) if is_operator(symbol)) || first.is_numeric() {
        return None;
    }
    let after_subscript = after_head
        .after("_")
        .map_or(after_head, |rest| after_letters_in_brackets(rest.split_run(char::is_alphanumeric).1));
    let sign = after_letters_in_brackets(after_subscript);
    let formula = sign.after(":=|=").filter(|_| sign.after("==").is_none())?;
    // In `k = floor(k*r) (mod 2)` the k is no name, but one side of an equation.
    let is_bare = sign.characters().len() == after_head.characters().len();
    let recurs = variable(head).is_some_and(|letter| definitions::mentions(formula, letter));
    (!(is_bare && recurs)).then_some(formula)
}

fn after_letters_in_brackets(text: Text<'_>) -> Text<'_> {
    let is_plain = |inside: Text<'_>| inside.spelled().chars().all(|c| c.is_alphanumeric() || " _,;√\\".contains(c));
    let bracket = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(|(open, close)| text.bracket(open, close));
    bracket.filter(|(inside, _)| is_plain(*inside)).map_or(text, |(_, rest)| rest)
}
