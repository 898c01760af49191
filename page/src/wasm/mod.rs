//! What JavaScript sees. These modules convert values and do nothing else.

mod canvas;
mod functions;
mod kept;
mod lists;
mod options;
mod page;
mod queries;
mod results;
mod values;
