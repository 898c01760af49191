//! The number of zeros against the offset, with its histogram turned sideways onto the same axis.

use detwalk::{Extremes, IBig, UBig, ZerosByOffset};

use super::sample::{estimate, mean_and_variance};
use crate::picture::{Align, FONT, Ink, MEDIUM, Mark, Picture, Rect, SELECTION, Swatch, Tint};
use crate::plot::{Chart, VerticalAxis};
use crate::scale::ratio;
use crate::scene::Window;
use crate::text::numbers::counted;

const MOST_BINS: usize = 48;
/// The part of the width that the histogram leaves to the plot.
const PLOT_SHARE: f64 = 0.8;
const GAP: f64 = 14.0;
const MARK: f64 = 3.0;
const HAIRLINE: f64 = 0.5;

/// `selected` is the scene's own offset, modulo 1, and `own` its count. Returns the area of the plot.
pub(super) fn draw(picture: &mut Picture, offsets: &ZerosByOffset, (selected, own): (f64, &UBig)) -> Rect {
    let series = match offsets.is_sample {
        true => (Swatch::Mark(Mark::Zero), format!("a sample of {} random offsets", offsets.counts.len())),
        false => (Swatch::Line(Ink::Zero), "every offset".to_owned()),
    };
    let estimate = offsets.is_sample.then(|| estimate(offsets)).flatten();
    let mean = estimate.map_or("mean".to_owned(), |estimate| format!("mean {estimate}"));
    picture.legend([series, (Swatch::Line(Ink::Text), mean), (Swatch::DoubleCircle(Ink::Text), "your γ".to_owned())]);
    let body = picture.body;
    let max = offsets.counts.iter().map(|piece| piece.zeros.clone()).fold(own.clone(), UBig::max);
    let heights = VerticalAxis::whole("zeros up to $N$", Extremes { min: IBig::ZERO, max: max.into() });
    let bounds = Rect { right: body.x(PLOT_SHARE), ..body };
    let chart = Chart::without_ticks(picture, bounds, Window::linear(UBig::ZERO, offsets.denominator.clone()), heights);
    let area = chart.area;
    let ticks = ["0", "1/4", "1/2", "3/4", "1"]
        .into_iter()
        .zip(0..)
        .map(|(name, at)| (area.x(f64::from(at) / 4.0), name.to_owned()));
    chart.label_ticks(picture, bounds, ticks, "γ");

    let point = |start: &UBig, zeros: &UBig| (chart.x(start), chart.y(&zeros.clone().into()));
    if offsets.is_sample {
        offsets.counts.iter().for_each(|piece| picture.mark(Mark::Zero, point(&piece.offset, &piece.zeros), MARK));
    } else {
        let steps = offsets.weighted().flat_map(|(piece, width)| {
            [point(&piece.offset, &piece.zeros), point(&(&piece.offset + width), &piece.zeros)]
        });
        picture.line(Ink::Zero, (area.width() / offsets.counts.len() as f64).clamp(HAIRLINE, MEDIUM), steps);
    }
    picture.rule(SELECTION, (area.x(selected), area.top), (area.x(selected), area.bottom));

    let side = Rect { left: area.right + GAP, right: body.right, ..area };
    histogram(picture, &chart, side, offsets);
    let (mean, _) = mean_and_variance(offsets);
    let y = chart.y_of_fraction(mean.numerator(), mean.denominator());
    picture.line(Ink::Text, MEDIUM, [(area.left, y), (side.right, y)]);
    let place = (area.x(selected), chart.y(&own.clone().into()));
    picture.disc(Ink::Paper, place, 2.5 * MARK);
    picture.double_circle(Ink::Text, place);
    // An offset's count holds up to the next one, so its piece is found by its middle.
    let pieces = offsets.weighted().map(|(piece, width)| {
        let middle = if offsets.is_sample { piece.offset.clone() } else { &piece.offset + width / 2u8 };
        (point(&middle, &piece.zeros), (ratio(middle.as_ibig(), &offsets.denominator), &piece.zeros))
    });
    chart.point_at_nearest(picture, pieces, |(gamma, zeros)| {
        vec![format!("γ ≈ {gamma:.5}"), counted(zeros.clone(), "zero")]
    });
    area
}

fn histogram(picture: &mut Picture, chart: &Chart, area: Rect, offsets: &ZerosByOffset) {
    let per_bin = chart.range.span() / MOST_BINS + UBig::ONE;
    let mut shares = [0.0; MOST_BINS];
    for (piece, width) in offsets.weighted() {
        shares[usize::try_from(&piece.zeros / &per_bin).expect("the bins cover the range")] +=
            ratio(width.as_ibig(), &offsets.total_weight());
    }
    let largest = shares.into_iter().fold(0.0, f64::max);
    for (bin, share) in shares.into_iter().enumerate().filter(|(_, share)| *share > 0.0) {
        let edge = |bin: usize| area.nearest_y(chart.y(&(&per_bin * bin).into()) + chart.unit / 2.0);
        picture.rect(
            Tint(Ink::Zero, 0.55),
            Rect { top: edge(bin + 1) + 0.5, bottom: edge(bin) - 0.5, ..area.slice(0.0, share / largest) },
        );
    }
    picture.rule(Ink::Muted, (area.left, area.bottom), (area.right, area.bottom));
    picture.label((area.right, area.bottom + FONT), Align::Right, format!("{:.0}%", 100.0 * largest));
    picture.label((area.right, area.bottom + 2.0 * FONT + 5.0), Align::Right, "share");
}
