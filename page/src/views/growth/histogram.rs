//! The exact histogram of the heights, under the normal curve with the same mean and variance.

use std::f64::consts::TAU;

use detwalk::{Extremes, Heights, Result, UBig, Walk};

use super::{GrowthRange, GrowthReport, WalkAndTotal};
use crate::memo::Memo;
use crate::picture::{Align, FONT, Ink, Picture, Rect, Swatch, THICK, Tint};
use crate::plot::{Chart, Ticks, VerticalAxis};
use crate::scale::ratio;
use crate::scene::Window;
use crate::text::numbers::{counted, label, rough_label, signed_label};
use crate::text::{Html, Table, markup};
use crate::view::Context;

const BARS: Tint = Tint(Ink::Walk(2), 0.75);
/// The axis ends this many standard deviations from the mean, if the heights go further.
const DEVIATIONS: f64 = 6.0;
/// The vertical axis counts in units of 1/this of a percent.
const FINENESS: f64 = 1000.0;

struct Histogram {
    heights: Heights,
    /// Of the time, for each height.
    shares: Vec<f64>,
    /// Both in heights above the lowest.
    mean: f64,
    deviation: f64,
}

impl Histogram {
    fn of(walk: &mut Walk, last: &UBig) -> Result<Self> {
        let heights = walk.heights(&UBig::ONE, last)?;
        let shares: Vec<f64> = heights.counts.iter().map(|count| ratio(count.as_ibig(), last)).collect();
        let average =
            |of: &dyn Fn(f64) -> f64| shares.iter().zip(0..).map(|(share, at)| share * of(f64::from(at))).sum();
        let mean: f64 = average(&|height| height);
        let deviation = f64::sqrt(average(&|height| (height - mean).powi(2)));
        Ok(Self { heights, shares, mean, deviation })
    }

    fn lowest(&self) -> i64 {
        i64::try_from(&self.heights.min).expect("the heights are within their limit, and start next to 0")
    }

    /// The heights that are drawn.
    fn shown(&self) -> (i64, i64) {
        const ALL_FIT: usize = 60;
        let reach = if self.shares.len() > ALL_FIT { DEVIATIONS * self.deviation } else { ALL_FIT as f64 };
        let [from, to] = [-reach, reach].map(|side| (self.mean + side).clamp(0.0, self.shares.len() as f64 - 1.0));
        (self.lowest() + from.floor() as i64, self.lowest() + to.ceil() as i64)
    }

    fn normal(&self, height: f64) -> f64 {
        let distance = (height - self.lowest() as f64 - self.mean) / self.deviation;
        (-distance * distance / 2.0).exp() / (self.deviation * TAU.sqrt())
    }
}

/// For the N of the scene, and for the one on show.
#[derive(Default)]
pub(super) struct Histograms([Memo<WalkAndTotal, Histogram>; 2]);

impl Histograms {
    pub fn show(&mut self, context: &mut Context<'_>, reach: &GrowthRange) -> Result<GrowthReport> {
        let walk = context.scene.main().key();
        let [whole, growing] = &mut self.0;
        let whole = &*whole.get((walk.clone(), reach.last.clone()), || Histogram::of(context.walk, &reach.last))?;
        let now = match reach.now == reach.last {
            true => whole,
            false => growing.get((walk, reach.now.clone()), || Histogram::of(context.walk, &reach.now))?,
        };
        // While N grows the axis holds still, and takes in the start at 0.
        let (from, to) = whole.shown();
        let axis = if reach.now == reach.last { (from, to) } else { (from.min(0), to.max(0)) };
        draw(&mut context.picture, now, axis, &reach.now);

        let Heights { min, counts, .. } = &whole.heights;
        let max = min + counts.len() - 1u8;
        let summary = format!("The heights run from {} to {}.", signed_label(min), signed_label(&max));
        let cut = (((to - from) as usize) < counts.len() - 1).then(|| {
            Html::paragraph(&format!(
                "The axis stops {DEVIATIONS} standard deviations from the mean. The table has every height."
            ))
        });
        let law = if context.scene.xi.value.is_quadratic() && context.scene.main().gamma.is_none() {
            "For a quadratic ξ without offset the heights tend to a normal law, as Beck proved."
        } else {
            "The normal curve is for comparison. For this walk no limit law is claimed."
        };
        let row = |(count, at): (&UBig, usize)| vec![(min + at).to_string(), count.to_string()];
        Ok(GrowthReport {
            caption: format!("Every one of the {} steps is counted, none sampled. {law}", label(&reach.now)),
            notes: Html::section("The histogram", [Html::paragraph(&summary)].into_iter().chain(cut)),
            description: summary,
            table: context.table(|| Table::new(&["height", "indices up to $N$"], counts.iter().zip(0..).map(row))),
            ..GrowthReport::default()
        })
    }
}

fn draw(picture: &mut Picture, histogram: &Histogram, (from, to): (i64, i64), last: &UBig) {
    const CURVE_POINTS: u16 = 240;
    picture.legend([
        (Swatch::Box(BARS), format!("exact, up to $N$ ≈ {}", rough_label(last))),
        (Swatch::Line(Ink::Text), "normal, with the same mean and variance".to_owned()),
    ]);
    let has_curve = histogram.deviation > 0.4;
    let peak = if has_curve { histogram.normal(histogram.lowest() as f64 + histogram.mean) } else { 0.0 };
    let top = histogram.shares.iter().copied().fold(peak, f64::max);
    let in_units = |share: f64| (share * 100.0 * FINENESS).ceil() as i32;
    let range = Extremes { min: 0.into(), max: in_units(top).into() };
    let shares = VerticalAxis { name: "% of the time", indent: 0.0, range, denominator: (FINENESS as u32).into() };
    let body = picture.body;
    let cells = (to - from + 1) as f64;
    let chart = Chart::without_ticks(picture, body, Window::linear(UBig::ZERO, UBig::ONE), shares);
    let x = |height: f64| chart.area.x((height - from as f64 + 0.5) / cells);
    let y = |share: f64| chart.y(&0.into()) - share * 100.0 * FINENESS * chart.unit;

    let ticks =
        Ticks::linear(&from.into(), &to.into(), 0, chart.area.width(), |text| markup::width(text, FONT) + 2.0 * FONT);
    let places =
        ticks.marks.iter().filter_map(|(tick, text)| Some((x(i64::try_from(tick).ok()? as f64), text.clone())));
    chart.label_ticks(picture, body, places, &ticks.title("$S$_{$n$}"));

    // Heights that share a pixel share a bar, as high as the highest of them.
    let per_bar = (cells / chart.area.width()).ceil() as usize;
    let gap = if chart.area.width() / cells > 6.0 { 1.0 } else { 0.0 };
    for (shares, first) in histogram.shares.chunks(per_bar).zip((histogram.lowest()..).step_by(per_bar)) {
        if (from..=to).contains(&first) {
            let left = x(first as f64 - 0.5) + gap;
            let right = x(first as f64 + shares.len() as f64 - 0.5) - gap;
            picture
                .rect(BARS, Rect { left, right, top: y(shares.iter().copied().fold(0.0, f64::max)), bottom: y(0.0) });
        }
    }
    if has_curve {
        let heights = (0..=CURVE_POINTS).map(|at| from as f64 - 0.5 + cells * f64::from(at) / f64::from(CURVE_POINTS));
        picture.line(Ink::Text, THICK, heights.map(|height| (x(height), y(histogram.normal(height)))));
    }
    if histogram.lowest() < from || histogram.lowest() + histogram.shares.len() as i64 - 1 > to {
        let lowest = histogram.heights.min.clone();
        let highest = &histogram.heights.min + histogram.shares.len() - 1u8;
        let tails = format!("tails reach {} and {}", signed_label(&lowest), signed_label(&highest));
        picture.spare_label((chart.area.right, chart.area.top + FONT), Align::Right, &tails);
    }
    let bars = histogram.shares.iter().zip(&histogram.heights.counts).zip(histogram.lowest()..);
    let bars = bars
        .filter(|(_, height)| (from..=to).contains(height))
        .map(|((&share, count), height)| ((x(height as f64), y(share)), (height, count)));
    chart.point_at_nearest(picture, bars, |(height, count)| {
        vec![format!("$S$_{{$n$}} = {}", signed_label(&height.into())), counted(count.clone(), "time")]
    });
}
