//! What JavaScript sees. These modules convert values and do nothing else.

mod canvas;
mod functions;
mod laws;
mod options;
mod page;
mod values;

/// Sends the message of a panic to the console, where wasm would report only `unreachable`.
#[wasm_bindgen::prelude::wasm_bindgen(start, private, js_name = _reportPanics)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
