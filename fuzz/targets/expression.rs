//! Any text is read or refused, with a span that lies in it. What is read gives a walk, or a refusal.
#![no_main]

use detwalk::{Real, UBig, Walk, parse_index};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let number = text.parse::<Real>();
    for error in [number.as_ref().err(), parse_index(text).as_ref().err()].into_iter().flatten() {
        assert!(error.span().and_then(|span| text.get(span)).is_some(), "{error}");
    }
    if let Ok(Ok(heights)) = number.map(|xi| Walk::new(&xi, &Real::from(0)).values(&UBig::ZERO, 3)) {
        assert_eq!(heights.len(), 3);
    }
});
