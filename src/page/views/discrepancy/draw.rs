//! The discrepancy of an interval, under a handle that sets the interval's length.

use dashu_int::UBig;

use crate::Result;
use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Swatch, Tint};
use crate::page::plot::{Chart, LabelRow, Trace, Tracer, VerticalAxis};
use crate::page::scene::Window;
use crate::page::text::numbers::signed_label;

/// Takes the unit interval off the top of the body, with a tick at each (m, {mθ}). Returns the interval's place.
pub(super) fn interval(picture: &mut Picture, length: f64, multiples: &[(i64, f64)]) -> Rect {
    let body = picture.body;
    let bar = Rect { left: body.left + 46.0, right: body.right - 20.0, top: body.top + 20.0, bottom: body.top + 32.0 };
    picture.body.top = bar.bottom + 32.0;
    picture.rect(Tint(Ink::Forward, 0.8), bar.slice(0.0, length));
    picture.rect(Tint(Ink::Backward, 0.3), bar.slice(length, 1.0));
    picture.label((bar.left - 8.0, bar.centre().1), Align::Right, "0");
    picture.label((bar.right + 8.0, bar.centre().1), Align::Left, "1");

    let mut labels = LabelRow::new(Rect { left: bar.left, ..body });
    let mut sorted = multiples.to_vec();
    sorted.sort_by(|a, b| a.1.total_cmp(&b.1));
    for (m, at) in sorted {
        picture.rule(Ink::Text, (bar.x(at), bar.bottom), (bar.x(at), bar.bottom + 5.0));
        labels.place(picture, (bar.x(at), bar.bottom + 15.0), signed_label(&m.into()));
    }
    if !multiples.is_empty() {
        picture.label((body.left, bar.bottom + 15.0), Align::Left, "{$m$θ}");
    }
    let handle = (bar.x(length), bar.centre().1);
    picture.disc(Ink::Paper, handle, 8.0);
    picture.ring(Ink::Text, 2.0, handle, 8.0);
    picture.text(Ink::Text, FONT + 2.0, (handle.0, bar.top - 12.0), Align::Centre, "ℓ");
    bar
}

/// The traced heights are the discrepancy times `denominator`.
pub(super) fn plot(
    picture: &mut Picture,
    window: &Window,
    denominator: &UBig,
    tracer: Tracer<'_>,
) -> Result<(Chart, Trace)> {
    picture.legend([(Swatch::Line(Ink::Walk(0)), "visits to [0, ℓ) up to $N$, less ℓ$N$".to_owned())]);
    let heights = |range| VerticalAxis { name: "$D$_{$N$}", range, denominator: denominator.clone() };
    let (chart, mut traces) = Chart::traced(picture, picture.body, ("$N$", window), &heights, tracer)?;
    let trace = traces.remove(0);
    chart.draw_trace(picture, &trace, Ink::Walk(0).into());
    Ok((chart, trace))
}
