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

// Some helpers serve the page alone. The wasm build, which holds everything, reports unused code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod automaton;
mod discrepancy;
mod error;
mod kimberling;
pub mod limits;
mod number;
mod substitution;
mod walk;

#[cfg(any(target_arch = "wasm32", test))]
mod draw;
#[cfg(any(target_arch = "wasm32", test))]
mod figure;
#[cfg(any(target_arch = "wasm32", test, fuzzing))]
mod scene;
#[cfg(any(target_arch = "wasm32", test))]
mod view;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(fuzzing)]
#[doc(hidden)]
pub use scene::fuzz_link;

pub use automaton::{Automaton, Base, Construction, DigitLoop, Format, NoAutomaton, Recurrence, Set, StateId};
pub use dashu_int::{IBig, UBig};
pub use discrepancy::Discrepancy;
pub use error::{Error, ErrorKind, Result};
pub use kimberling::{Witness, kimberling_witnesses};
pub use number::{Numeration, Real, parse_index};
pub use substitution::Substitution;
pub use walk::{Direction, Extremes, Record, Side, Walk};
