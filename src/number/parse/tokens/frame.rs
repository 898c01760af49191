//! What stands around a number and is no part of it: the name that it is given, and the end of its statement.

use super::spelled;
use crate::number::parse::Formula;
use crate::number::parse::characters::{Character, starts_with};

pub(super) fn without(text: &[Character]) -> &[Character] {
    // PARI and Mathematica end a statement with a semicolon, and Maple with a colon too.
    let ends = ";:";
    let named = without_assignment(text);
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
