//! Prints the TypeScript types of what passes between the page's scripts and the wasm module.

fn main() {
    print!("{}", detwalk_page::typescript());
}
