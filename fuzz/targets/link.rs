//! Any query opens as a scene, whose own link is sound.
#![no_main]

libfuzzer_sys::fuzz_target!(|link: &str| detwalk_page::fuzz_link(link));
