//! Everything that the page needs beside the mathematics. `docs/architecture.md` has the map.
//!
//! The page's scripts send a request, and the responder answers it with a picture and its words. Each module uses
//! only those before it in this order: `scale`, `memo`, `scene`, `text`, `picture`, `plot`, `view`, `views`,
//! `figure`, `protocol`, `responder`.

pub(crate) mod figure;
mod filling;
mod memo;
pub(crate) mod picture;
mod plot;
pub(crate) mod protocol;
pub(crate) mod responder;
mod scale;
pub(crate) mod scene;
#[cfg(test)]
mod tests;
mod text;
mod view;
pub(crate) mod views;

#[cfg(fuzzing)]
pub use figure::fuzz_link;
pub use protocol::typescript;
