//! Deterministic random walks, exact at any index.
//!
//! The walk S_n(ξ, γ) = Σ_{j=1..n} (−1)^⌊jξ+γ⌋ looks random and is not. This crate computes its
//! values, extremes, records and zeros in time polynomial in the digits of n, and no float ever
//! decides a step.
//!
//! ```
//! use detwalk::{Side, Walk};
//!
//! let mut walk = Walk::parse("√2", "0")?;
//! let records = walk.records(Side::Both, 6)?;
//! let indices: Vec<String> = records.iter().map(|record| record.n.to_string()).collect();
//! assert_eq!(indices, ["0", "1", "3", "8", "20", "49"]);
//! # Ok::<(), detwalk::Error>(())
//! ```
//!
//! | start from | for |
//! |---|---|
//! | [`Walk`] | values, extremes, records, zeros and steps; histograms, moments, growth and Σ ±1/n |
//! | [`Blocks`] | the blocks that a walk is made of, for questions and pictures of your own |
//! | [`PositiveOffset`], [`PositiveArc`], [`ZerosByOffset`] | what the offset γ does to the zeros |
//! | [`Automaton`], [`Numeration`] | the digits that decide those, for a quadratic ξ |
//! | [`Proof`] | the files with which Walnut checks such an automaton |
//! | [`Substitution`] | the self-similarity of a quadratic walk |
//! | [`Discrepancy`] | the visits of a rotation to any interval |
//! | [`Real`], [`index`], [`Question`] | the numbers and sums that go in |
//!
//! # Errors
//! Whatever can be refused returns an [`Error`] with its [`Reason`], and nothing is cut short to fit the [`limits`].
//! Any query on a walk can also fail if ξ or γ is a fraction in disguise, such as sin² 1 + cos² 1, so that a step cannot
//! be certified.
//!
//! # Big integers
//! [`UBig`] and [`IBig`] are those of `dashu-int` 0.6, and are part of this crate's interface: a new major version of
//! that crate would be a new one of this. They are re-exported, so you need not depend on it.
//!
//! All types here are [`Send`] and [`Sync`].

mod arc;
mod automaton;
mod discrepancy;
mod error;
mod induced;
mod kimberling;
mod laws;
pub mod limits;
#[expect(missing_docs, reason = "only the page sees it")]
mod notation;
mod number;
#[expect(missing_docs, reason = "only the page sees it")]
mod oeis;
#[expect(missing_docs, reason = "only the page sees what has none")]
mod statement;
#[expect(missing_docs, reason = "only the page sees it")]
mod strides;
mod substitution;
mod symmetry;
mod walk;

pub use automaton::{
    Automaton, Base, ClosedForm, Construction, Description, DigitLoop, Edge, Format, GeneratingFunction, NoAutomaton,
    Proof, Recurrence, Set, StateId, Strand,
};
pub use dashu_int::{IBig, UBig};
pub use discrepancy::Discrepancy;
pub use error::{Error, ErrorKind, Reason, Result};
pub use kimberling::{Witness, kimberling_witnesses};
pub use laws::{
    Constant, Growth, Moments, OffsetSample, OffsetZeros, PositiveArc, PositiveOffset, Prefix, ZerosByOffset,
};
pub use number::{Expansion, IntoIndex, Numeration, Question, Real, Tail, index, parse_index};
pub use statement::StatementFormat;
pub use substitution::{Exchange, Substitution, noble_index};
pub use walk::{
    Block, Blocks, BlocksId, Columns, Cursor, Direction, Extremes, Heights, ProvedBounds, Record, Run, Side, Stretch,
    Walk,
};

/// What the project's own page needs beyond the interface above. Any release may change it.
#[doc(hidden)]
pub mod unstable {
    pub use crate::automaton::{layout, readable_recurrence, word};
    pub use crate::discrepancy::{VisitTimes, bytes_of_discrepancy, index_back_from};
    pub use crate::error::offered_texts;
    pub use crate::induced::InducedRotation;
    pub use crate::laws::{OffsetLimit, partial_sums};
    pub use crate::notation::Math;
    pub use crate::number::{Family, Interpretation, ReadFormula, Subject, syntax};
    pub use crate::oeis::{ENTRIES, Entry, First, Listed};
    pub use crate::statement::{Piece, Proposition, Prose, draft_entry, recurrence_formula};
    pub use crate::strides::{Footprint, Strides};
    pub use crate::substitution::{Orbit, letter};
    pub use crate::symmetry::{Rule, Symmetry};
    pub use crate::walk::bytes_of_walk;
}

const _: () = {
    const fn is_thread_safe<T: Send + Sync>() {}
    is_thread_safe::<(Walk, Record, Extremes, Real, Numeration, Error)>();
    is_thread_safe::<(Construction, Recurrence, Substitution, Discrepancy, Witness)>();
    is_thread_safe::<(Heights, Moments, Growth, PositiveOffset, Question)>();
    is_thread_safe::<(Blocks<'_>, Cursor<'_>, Columns<'_>, BlocksId, Exchange, OffsetSample, Expansion)>();
};
