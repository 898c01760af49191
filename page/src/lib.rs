//! The views of detwalk and its JavaScript functions. The mathematics is the crate `detwalk`.
//! `docs/architecture.md` has the map.
//!
//! The page's scripts send a request, and the responder answers it with a picture and its words. Each module uses
//! only those before it in this order: `scale`, `memo`, `scene`, `text`, `picture`, `plot`, `view`, `views`,
//! `figure`, `attention`, `protocol`, `draft`, `ways_on`, `responder`, `wasm`.

mod attention;
mod draft;
mod figure;
mod filling;
mod memo;
mod picture;
mod plot;
mod protocol;
mod responder;
mod scale;
mod scene;
#[cfg(test)]
mod snapshots;
#[cfg(test)]
mod tests;
mod text;
mod view;
mod views;
mod wasm;
mod ways_on;

#[cfg(fuzzing)]
pub use figure::fuzz_link;
pub use protocol::typescript;
