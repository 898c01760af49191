//! The wasm module: the library, linked on its own.
//!
//! Cargo skips link-time optimisation for a target that is both an rlib and a cdylib.

extern crate detwalk;
