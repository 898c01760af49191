//! The statistics of the offsets in words, and as a table.

use dashu_int::UBig;

use super::sample::estimate;
use super::sweep::{EXACT_UP_TO, OffsetRange, Offsets};
use crate::Real;
use crate::page::scale::ratio;
use crate::page::text::numbers::{approximation, count_label, label};
use crate::page::text::{Html, Table};

/// The notes, and their gist for a screen reader. `own` counts the zeros of the scene's own offset.
pub(super) fn notes(offsets: &Offsets, own: &UBig) -> (Html, String) {
    let pieces = count_label(offsets.pieces.len());
    let (title, moments, method) = if offsets.is_sample {
        let mean = estimate(offsets).map(|mean| format!("Mean ≈ {mean}, with its standard error."));
        let method = format!(
            "The counts are exact at {pieces} seeded random offsets, each with more digits than $N$ has. Up to $N$ = {} \
             every offset is covered.",
            count_label(EXACT_UP_TO)
        );
        ("A sample of offsets", mean.unwrap_or_else(|| "One offset gives no estimate yet.".to_owned()), method)
    } else {
        let (mean, variance) = offsets.mean_and_variance();
        let [mean, variance] = [mean, variance].map(|moment| approximation(&Real::rational(moment)));
        let method = format!(
            "The count changes only where γ = {{−$j$ξ}}, and it is exact in each of the intervals between: {pieces} in all."
        );
        ("Over all offsets", format!("Mean ≈ {mean}, variance ≈ {variance}."), method)
    };
    let statistics = [
        format!("{moments} Your own γ has {} zeros.", label(own)),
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

pub(super) fn table(offsets: &Offsets) -> Table {
    let row = |OffsetRange { start, zeros }: &OffsetRange| {
        vec![format!("{:.12}", ratio(start.as_ibig(), &offsets.denominator)), zeros.to_string()]
    };
    Table::new(&[if offsets.is_sample { "at γ" } else { "from γ" }, "zeros"], offsets.pieces.iter().map(row))
}
