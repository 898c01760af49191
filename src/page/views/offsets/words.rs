//! The statistics of the offsets in words, and as a table.

use dashu_ratio::RBig;

use super::data::{EXACT_UP_TO, OffsetRange, Offsets};
use crate::Real;
use crate::page::scale::ratio;
use crate::page::text::numbers::{approximation, count_label};
use crate::page::text::{Html, Table};

/// The notes, and their gist for a screen reader.
pub(super) fn notes(offsets: &Offsets) -> (Html, String) {
    let (mean, variance) = offsets.mean_and_variance();
    let [mean, variance] = [mean, variance].map(|moment: RBig| approximation(&Real::rational(moment)));
    let pieces = count_label(offsets.pieces.len());
    let (title, method) = match offsets.is_sample {
        true => (
            "A sample of offsets",
            format!(
                "The counts are exact at the {pieces} offsets γ = $i$/{pieces}, and say nothing of those between. Up to $N$ = {} every offset is covered.",
                count_label(EXACT_UP_TO)
            ),
        ),
        false => (
            "Over all offsets",
            format!(
                "The count changes only where γ = {{−$j$ξ}}, and it is exact in each of the intervals between: {pieces} in all."
            ),
        ),
    };
    let moments = format!("Mean ≈ {mean}, variance ≈ {variance}.");
    let never = Html::action(
        "ξ = 2√2, γ = −2√2",
        &[("view", "walk"), ("xi", "2sqrt2"), ("gamma", "-2sqrt2"), ("from", ""), ("to", ""), ("n", "")],
    );
    let notes = Html::section(
        title,
        [
            Html::paragraph(&moments),
            Html::paragraph(&format!("{method} Adding 1 to γ only turns the walk upside down.")),
        ],
    ) + Html::section(
        "A walk that never returns",
        [
            Html::paragraph("With the right offset, the walk of 2√2 has no zero after $n$ = 0 at all:"),
            never.within("p"),
        ],
    );
    (notes, format!("{title}: {moments}"))
}

pub(super) fn table(offsets: &Offsets) -> Table {
    let row = |OffsetRange { start, zeros }: &OffsetRange| {
        vec![format!("{:.12}", ratio(start.as_ibig(), &offsets.denominator)), zeros.to_string()]
    };
    Table::new(&[if offsets.is_sample { "at γ" } else { "from γ" }, "zeros"], offsets.pieces.iter().map(row))
}
