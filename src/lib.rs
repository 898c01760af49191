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
//! | [`PositiveOffset`] | the one offset that keeps a walk positive |
//! | [`Automaton`], [`Numeration`] | the digits that decide those, for a quadratic ξ |
//! | [`Substitution`] | the self-similarity of a quadratic walk |
//! | [`Discrepancy`] | the visits of a rotation to any interval |
//! | [`Real`], [`index`], [`Question`] | the numbers and sums that go in |
//!
//! # Errors
//! Whatever can be refused returns an [`Error`] that names its cause, and nothing is cut short to fit the [`limits`].
//! Any query on a walk can also fail if ξ or γ is a fraction in disguise, such as ln 4 / ln 2, so that a step cannot
//! be certified.
//!
//! # Big integers
//! [`UBig`] and [`IBig`] are those of `dashu-int` 0.6, and are part of this crate's interface: a new major version of
//! that crate would be a new one of this. They are re-exported, so you need not depend on it.
//!
//! All types here are [`Send`] and [`Sync`]. The feature `page` builds the browser's half of the project, and adds
//! nothing to this interface.

mod automaton;
mod discrepancy;
mod error;
mod kimberling;
mod laws;
pub mod limits;
mod number;
mod oeis;
mod substitution;
mod walk;

#[cfg(feature = "page")]
#[doc(hidden)]
pub mod page;
#[cfg(feature = "page")]
mod wasm;

pub use automaton::{Automaton, Base, Construction, DigitLoop, Format, NoAutomaton, Recurrence, Set, StateId};
pub use dashu_int::{IBig, UBig};
pub use discrepancy::Discrepancy;
pub use error::{Error, ErrorKind, Result};
pub use kimberling::{Witness, kimberling_witnesses};
pub use laws::{Constant, Growth, Moments, PositiveOffset};
pub use number::{IntoIndex, Numeration, Question, Real, index, parse_index};
pub use substitution::Substitution;
pub use walk::{Direction, Extremes, Heights, Record, Side, Walk};

const _: () = {
    const fn is_thread_safe<T: Send + Sync>() {}
    is_thread_safe::<(Walk, Record, Extremes, Real, Numeration, Error)>();
    is_thread_safe::<(Construction, Recurrence, Substitution, Discrepancy, Witness)>();
    is_thread_safe::<(Heights, Moments, Growth, PositiveOffset, Question)>();
};
