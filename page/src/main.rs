//! The wasm module. This runs as it starts; all that JavaScript calls is in the library beside it.

extern crate detwalk_page;

fn main() {
    // Without this, wasm would report a panic only as `unreachable`.
    console_error_panic_hook::set_once();
}
