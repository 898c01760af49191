//! Taking the sum sign off a term, in the notations of LaTeX, the OEIS and the usual programs.

use crate::number::parse::brackets::inside;
use crate::number::parse::characters::{Character, starts_with};
use crate::number::parse::tokens::spelled;
use crate::{Error, Result};

const SUM_SIGNS: [&str; 5] = ["\\sum", "sum", "add", "∑", "Σ"];
/// They change how a sum looks, and not what it means.
const DECORATIONS: [&str; 4] = ["\\displaystyle", "\\limits", "\\operatorname", "\\text"];

pub(super) struct Sum {
    pub term: Vec<Character>,
    /// Where its index starts.
    pub first: i64,
}

pub(super) fn unwrapped(text: &[Character]) -> Result<Sum> {
    let text = undecorated(text);
    let text = trimmed(without_name(&text));
    let Some(sign) = SUM_SIGNS.iter().find(|sign| starts_with(text, sign)) else {
        return Ok(Sum { term: text.to_vec(), first: 1 });
    };
    let rest = trimmed(&text[sign.chars().count()..]);
    let is_call = starts_with(rest, "(") || starts_with(rest, "[");
    if is_call && inside(rest).len() + 2 >= rest.len() { of_call(inside(rest)) } else { with_limits(rest) }
}

/// Also makes `\operatorname{sgn}` a plain name.
fn undecorated(mut text: &[Character]) -> Vec<Character> {
    let mut kept = Vec::new();
    while let Some(first) = text.first() {
        let Some(word) = DECORATIONS.iter().chain(&["\\mathrm"]).find(|word| starts_with(text, word)) else {
            kept.push(first.clone());
            text = &text[1..];
            continue;
        };
        text = &text[word.len()..];
        if starts_with(text, "{") {
            kept.extend_from_slice(inside(text));
            text = text.get(inside(text).len() + 2..).unwrap_or_default();
        }
    }
    kept
}

/// Without the spaces around it, and the sign that ends a sentence or a statement.
fn trimmed(text: &[Character]) -> &[Character] {
    let start = text.iter().take_while(|c| c.plain == ' ').count();
    let end = text.iter().rposition(|c| !" ;.".contains(c.plain)).map_or(start, |last| last + 1);
    &text[start..end]
}

/// Drops a leading `a(n) =`, `S_n :=` or `a[n_] :=`.
fn without_name(text: &[Character]) -> &[Character] {
    let Some(at) = text.iter().position(|c| c.plain == '=') else { return text };
    let name = spelled(&text[..at]);
    let is_name = name.chars().all(|c| c.is_alphanumeric() || " _()[]{}:\\".contains(c));
    if is_name && !SUM_SIGNS.iter().any(|sign| name.contains(sign)) { &text[at + 1..] } else { text }
}

/// The parts of `text` between the commas that stand in no bracket.
fn arguments(text: &[Character]) -> Vec<&[Character]> {
    let mut depth = 0;
    let separates = |c: &Character| {
        depth += i32::from("([{".contains(c.plain)) - i32::from(")]}".contains(c.plain));
        depth == 0 && c.plain == ','
    };
    text.split(separates).map(trimmed).collect()
}

fn unknown_range() -> Error {
    Error::syntax(
        "The range of this sum cannot be read. It must start at a whole number and go up by 1. Or type its term alone.",
    )
}

fn whole(text: &str) -> Result<i64> {
    text.trim().parse().map_err(|_| unknown_range())
}

/// Where a range such as `j=1`, `k=1..n`, `1≤j≤n` or `j≤n` starts.
fn start_of(range: &[Character]) -> Result<i64> {
    let range = spelled(range).replace("\\leq", "≤").replace("\\le", "≤").replace("<=", "≤").replace("\\geq", "=");
    let range = range.replace("\\ge", "=").replace(">=", "=").replace('≥', "=");
    match (range.split_once('='), range.split(['≤', '<']).collect::<Vec<_>>().as_slice()) {
        (Some((_, rest)), _) => whole(rest.split(['.', '…']).next().unwrap_or_default()),
        (None, [start, _, _]) => Ok(whole(start)?.saturating_add(range[start.len()..].starts_with('<').into())),
        (None, [_] | [_, _]) => Ok(1),
        _ => Err(unknown_range()),
    }
}

/// `_{j=1}^n term`, where either limit may be missing.
fn with_limits(mut rest: &[Character]) -> Result<Sum> {
    let mut first = 1;
    while let [Character { plain: mark @ ('_' | '^'), .. }, script @ ..] = rest {
        let (limit, length) = match script.first().map(|c| c.plain) {
            Some('{' | '(') => (inside(script), inside(script).len() + 2),
            Some('\\') => (&script[..0], 1 + script[1..].iter().take_while(|c| c.plain.is_ascii_alphabetic()).count()),
            _ => (&script[..0], 1),
        };
        if *mark == '_' {
            first = start_of(limit)?;
        }
        rest = trimmed(script.get(length..).unwrap_or_default());
    }
    Ok(Sum { term: rest.to_vec(), first })
}

/// The arguments of a program's function for sums.
fn of_call(text: &[Character]) -> Result<Sum> {
    let python_loop = (0..text.len()).find(|&at| starts_with(&text[at..], " for "));
    let (term, first) = match (python_loop, &arguments(text)[..]) {
        (Some(at), _) => (&text[..at], start_of_python_loop(&text[at..])?),
        // PARI: j = 1, n, term.
        (_, [start, _, term]) if start.iter().any(|c| c.plain == '=') => (*term, start_of(start)?),
        // Mathematica: term, {j, 1, n}.
        (_, [term, range]) if starts_with(range, "{") || starts_with(range, "(") => {
            match arguments(inside(range))[..] {
                [_, _] => (*term, 1),
                [_, start, _] => (*term, whole(&spelled(start))?),
                _ => return Err(unknown_range()),
            }
        }
        // Maple: term, j = 1..n.
        (_, [term, range]) => (*term, start_of(range)?),
        // Sage and Maxima: term, j, 1, n.
        (_, [term, _, start, _]) => (*term, whole(&spelled(start))?),
        (_, [term]) => (*term, 1),
        _ => return Err(unknown_range()),
    };
    Ok(Sum { term: term.to_vec(), first })
}

fn start_of_python_loop(text: &[Character]) -> Result<i64> {
    let at = (0..text.len()).find(|&at| starts_with(&text[at..], "range(")).ok_or_else(unknown_range)?;
    match arguments(inside(&text[at + "range".len()..]))[..] {
        [_] => Ok(0),
        [start, _] => whole(&spelled(start)),
        _ => Err(unknown_range()),
    }
}
