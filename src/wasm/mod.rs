//! What JavaScript sees. These modules convert values and do nothing else.

mod canvas;
mod functions;
mod options;
mod page;
mod values;
