//! "Numbers m such that Sum_{k=1..m} … = 0": the list of where a sum is zero, positive or negative.

use std::cmp::Ordering;

use super::{LeadIn, Text, pointing_at, variable};
use crate::{Error, Reason, Result};

const SIGNS: [(&str, Ordering); 3] = [("<", Ordering::Less), ("=", Ordering::Equal), (">", Ordering::Greater)];

/// Moves the comparison at the end of such a line into its lead-in, which leaves the sum as the formula. Any other
/// line stays as it is.
pub(super) fn split_off(lead_in: LeadIn, formula: Text<'_>) -> Result<(LeadIn, Text<'_>)> {
    let (LeadIn::Indices { letter, starts_at_zero }, Some(after_sum)) = (lead_in, formula.after("sum _")) else {
        return Ok((lead_in, formula));
    };
    let refuse = |culprit, message: String| pointing_at(culprit, Error::new(Reason::NotApplicable, message));
    let range = after_sum.bracket('{', '}').map_or(after_sum, |(inside, _)| inside);
    if last_index(range) != Some(letter) {
        return Err(refuse(range, format!("This sum must run from 1 to {letter}, as in Sum_{{k=1..{letter}}}.")));
    }
    let Some((sum, sign)) = comparison_with_zero(formula) else {
        return Err(refuse(formula, "A sum here must be followed by = 0, < 0 or > 0.".to_owned()));
    };
    Ok((LeadIn::SignOfSum { sign, starts_at_zero }, sum))
}

/// The m of `k=1..m`.
fn last_index(range: Text<'_>) -> Option<char> {
    let (_, bounds) = range.split_run(char::is_alphabetic);
    variable(bounds.after("= 1 ..|…")?)
}

/// What stands before the `= 0`, `< 0` or `> 0` at the end, and which of them it is.
fn comparison_with_zero(formula: Text<'_>) -> Option<(Text<'_>, Ordering)> {
    let (at, sign) = formula.outer_starts().into_iter().find_map(|at| {
        let ends_here = |(relation, _): &(&str, _)| formula.from(at).after(relation).is_some_and(|rest| rest.is("0"));
        SIGNS.into_iter().find(ends_here).map(|(_, sign)| (at, sign))
    })?;
    // This is the second half of `<=`, `>=` or `!=`.
    let is_cut = formula.characters()[..at].last().is_some_and(|before| "<>!".contains(before.plain));
    (!is_cut).then(|| (formula.before(at), sign))
}
