//! The statistics of the offsets in words, and as a table.

use detwalk::limits::SWEPT_STEPS;
use detwalk::{OffsetZeros, UBig, ZerosByOffset};

use super::sample::estimate;
use crate::scale::ratio;
use crate::text::numbers::{approximation, count_label, counted};
use crate::text::{Html, Table};

/// The notes, and their gist for a screen reader. `own` counts the zeros of the scene's own offset.
pub(super) fn notes(offsets: &ZerosByOffset, own: &UBig) -> (Html, String) {
    let pieces = count_label(offsets.counts.len());
    let (title, moments, method) = if offsets.is_sample {
        let mean = estimate(offsets).map(|mean| format!("Mean ≈ {mean}, with its standard error."));
        let method = format!(
            "The counts are exact at {pieces} seeded random offsets, each with more digits than $N$ has. Up to $N$ = {} \
             every offset is covered.",
            count_label(SWEPT_STEPS)
        );
        ("A sample of offsets", mean.unwrap_or_else(|| "One offset gives no estimate yet.".to_owned()), method)
    } else {
        let (mean, variance) = offsets.mean_and_variance().expect("the offsets have a width");
        let [mean, variance] = [mean, variance].map(|moment| approximation(&moment));
        let method = format!(
            "The count changes only where γ = {{−$j$ξ}}, and it is exact in each of the intervals between: {pieces} in all."
        );
        ("Over all offsets", format!("Mean ≈ {mean}, variance ≈ {variance}."), method)
    };
    let statistics = [
        format!("{moments} Your own γ has {}.", counted(own.clone(), "zero")),
        format!("{method} Adding 1 to γ only turns the walk upside down."),
    ];
    let never = [
        Html::paragraph("With the right offset, a walk has no zero after $n$ = 0 at all."),
        Html::action("Find that offset", &[("about", "positive")]).within("p"),
    ];
    let notes = Html::section(title, statistics.map(|text| Html::paragraph(&text)))
        + Html::section("A walk that never returns", never);
    (notes, format!("{title}: {moments}"))
}

pub(super) fn table(offsets: &ZerosByOffset) -> Table {
    let row = |OffsetZeros { offset, zeros, .. }: &OffsetZeros| {
        vec![format!("{:.12}", ratio(offset.as_ibig(), &offsets.denominator)), zeros.to_string()]
    };
    Table::new(&[if offsets.is_sample { "at γ" } else { "from γ" }, "zeros"], offsets.counts.iter().map(row))
}
