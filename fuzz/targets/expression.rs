//! Any text is read or refused, as a number, an index and a question, with a span that lies in it. What is read gives a walk, or a refusal.
#![no_main]

use detwalk::{Discrepancy, Question, Real, UBig, Walk, parse_index};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let number = text.parse::<Real>();
    let question = text.parse::<Question>();
    let index = parse_index(text);
    for error in [number.as_ref().err(), question.as_ref().err(), index.as_ref().err()].into_iter().flatten() {
        assert!(error.span().and_then(|span| text.get(span)).is_some(), "{error}");
    }
    let Ok(Question { xi, gamma, length, .. }) = question else { return };
    if let Ok(heights) = Walk::new(&xi, &gamma).values(&UBig::ZERO, 3) {
        assert_eq!(heights.len(), 3);
    }
    let visits =
        Discrepancy::starting_at(&xi.halved(), &gamma.halved(), &length).and_then(|mut arc| arc.visits(&UBig::ONE));
    assert!(visits.unwrap_or_default() <= UBig::ONE);
});
