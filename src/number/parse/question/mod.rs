//! A walk in the words that people ask about it: a sum, its term, an inequality or an A-number.
//!
//! The [sentence](super::sentence) is split into its parts, and the [grammar](super::grammar) puts every token of its
//! formula into a tree, which may have several [`readings`]. [`terms`] turns one into a [`combination`] of floors of
//! [`line`]s, with the help of [`comparisons`] and [`waves`]. That is a function on a [`circle`], and its [`arc`] is
//! the walk. Last, the tree is evaluated as it stands, and must take the same steps.

mod arc;
mod circle;
mod combination;
mod comparisons;
#[expect(missing_docs, reason = "only the page sees it")]
mod interpretation;
mod line;
mod readings;
mod terms;
mod walk_of_term;
mod waves;

use std::str::FromStr;

pub use interpretation::{Interpretation, ReadFormula, Subject};

use crate::{Error, Real, Result};

/// A walk that was asked for in other words. A plain number is ξ itself.
///
/// Step n is forward when {(nξ + γ)/2} < `length`. That is where a statement is true, or where a term takes the
/// larger of its two values.
///
/// ```
/// use detwalk::Question;
///
/// let question: Question = "sum(k=1, n, sign(cos(k)))".parse()?;
/// assert_eq!((question.xi.to_string(), question.gamma.to_string()), ("1/pi".into(), "1/2".into()));
/// assert_eq!("sin(n) > 1/2".parse::<Question>()?.length, "1/3".parse()?);
/// assert!("(-1)^floor(n^2*sqrt2)".parse::<Question>().is_err());
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    /// ξ.
    pub xi: Real,
    /// γ. The first term of a sum is step 1, wherever the sum starts.
    pub gamma: Real,
    /// 1/2 for a [`Walk`](crate::Walk). Any other arc is that of a [`Discrepancy`](crate::Discrepancy).
    pub length: Real,
}

impl FromStr for Question {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Interpretation::of(text).map(|interpretation| interpretation.question)
    }
}
