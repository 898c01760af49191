//! The views of detwalk and its JavaScript functions. The mathematics is the crate `detwalk`.
//! `docs/architecture.md` has the map.
//!
//! The page's scripts send a request, and the responder answers it with a picture and its words. Each module uses
//! only those before it in this order: `scale`, `memo`, `scene`, `text`, `picture`, `plot`, `view`, `views`,
//! `figure`, `hover`, `protocol`, `draft`, `suggestions`, `responder`, `wasm`.

mod edited;
mod figure;
mod glide;
mod hover;
mod incremental;
mod memo;
mod picture;
mod plot;
mod protocol;
mod responder;
mod scale;
mod scene;
#[cfg(test)]
mod snapshots;
mod suggestions;
#[cfg(test)]
mod tests;
mod text;
mod view;
mod views;
mod wasm;

#[cfg(fuzzing)]
pub use figure::fuzz_link;
pub use protocol::typescript;
