//! What stands around a formula and is no part of it: the name that it is given, and the end of its statement.

use super::spelled;
use crate::number::parse::brackets::inside;
use crate::number::parse::characters::{Character, starts_with};
use crate::number::parse::names::{self, Spelling, Symbol};
use crate::number::parse::{Expected, Formula};

pub(super) fn without(text: &[Character], expected: Expected) -> &[Character] {
    // PARI and Mathematica end a statement with a semicolon, and Maple with a colon too. The OEIS writes sentences.
    let (named, ends) = match expected {
        Expected::Question => (without_definition(text), ";:.?"),
        Expected::Real | Expected::Index => (without_assignment(text), ";:"),
    };
    match named.iter().rposition(|c| c.plain != ' ') {
        Some(last) if ends.contains(named[last].plain) => &named[..last],
        _ => named,
    }
}

/// Drops a leading `r =`, `\alpha_1 :=`, `x:` or `x <-`.
fn without_assignment(text: &[Character]) -> &[Character] {
    let Some(at) = text.iter().position(|c| matches!(c.plain, '=' | ':' | '<')) else { return text };
    let subject = spelled(&text[..at]);
    let name = subject.trim().trim_start_matches('\\');
    let is_name =
        name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || "_{}'".contains(c));
    // To many `pi:2` and `sqrt2 : 2` are divisions.
    let is_division = name.parse::<Formula>().is_ok() && (subject.ends_with(' ') || !starts_with(&text[at..], ": "));
    let mut signs = [":=", "<-", "="].into_iter().chain((!is_division).then_some(":"));
    match signs.find(|sign| starts_with(&text[at..], sign)) {
        Some(sign) if is_name => &text[at + sign.len()..],
        _ => text,
    }
}

/// Drops a leading `a(n) =`, `S_n(ξ) :=` or `a[n_] :=`.
fn without_definition(text: &[Character]) -> &[Character] {
    let start = skip(text, |c| c == ' ');
    let mut rest = skip(start, |c| c.is_alphanumeric() || c == '\\');
    let is_operator = |symbol| !matches!(symbol, Symbol::Variable(_) | Symbol::Constant(_));
    let is_known = matches!(names::longest_in_question(start), Some((_, Spelling::Symbol(s))) if is_operator(s));
    if is_known || !start.first().is_some_and(|c| c.plain.is_alphabetic() || c.plain == '\\') {
        return text;
    }
    if starts_with(rest, "_") {
        rest = after_letters_in_brackets(skip(&rest[1..], char::is_alphanumeric));
    }
    rest = skip(after_letters_in_brackets(rest), |c| c == ' ');
    match [":=", "="].into_iter().find(|sign| starts_with(rest, sign) && !starts_with(rest, "==")) {
        Some(sign) => &rest[sign.len()..],
        None => text,
    }
}

fn skip(text: &[Character], is_skipped: impl Fn(char) -> bool) -> &[Character] {
    &text[text.iter().take_while(|c| is_skipped(c.plain)).count()..]
}

fn after_letters_in_brackets(text: &[Character]) -> &[Character] {
    if !text.first().is_some_and(|c| "([{".contains(c.plain)) {
        return text;
    }
    let is_plain = inside(text).iter().all(|c| c.plain.is_alphanumeric() || " _,;√\\".contains(c.plain));
    text.get(inside(text).len() + 2..).filter(|_| is_plain).unwrap_or(text)
}
