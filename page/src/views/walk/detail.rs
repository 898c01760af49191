//! What lies inside the envelope of a walk from far away: the mean of each column, and the window's histogram.
//!
//! Both come from the profiles that shade the columns, which are floats.

use detwalk::limits::ZERO_COUNT_HEIGHTS;
use detwalk::{Extremes, IBig, UBig};
use rustc_hash::FxHashMap;

use crate::picture::{Align, Band, Bands, FONT, GRID, Ink, Picture, Rect, SMALL_FONT, THIN, Tint};
use crate::plot::{Chart, ColumnSteps, Trace};
use crate::text::numbers::signed_label;

/// The mean height in each column, above `base`.
pub(super) struct Means {
    base: IBig,
    heights: Vec<f64>,
}

impl Means {
    /// `None` if the columns are not shaded.
    pub fn of(trace: &Trace) -> Option<Self> {
        let of_word = |word: &ColumnSteps| {
            let profile = word.profile.as_ref()?;
            let weighted = profile.shares.iter().zip(0..).map(|(&share, at)| f64::from(share) * f64::from(at));
            Some(profile.lowest as f64 + weighted.sum::<f64>() / f64::from(profile.shares.iter().sum::<f32>()))
        };
        let of_words = trace.words.iter().map(of_word).collect::<Option<Vec<f64>>>()?;
        let base = trace.columns.first()?.entry.clone();
        let heights = trace
            .columns
            .iter()
            .map(|column| Some(f64::from(i32::try_from(&column.entry - &base).ok()?) + of_words[column.word]));
        Some(Self { heights: heights.collect::<Option<_>>()?, base })
    }

    pub fn overall(&self) -> IBig {
        &self.base + &IBig::from((self.heights.iter().sum::<f64>() / self.heights.len() as f64).round() as i32)
    }

    /// In `area`, which is as wide as the columns.
    pub fn draw(&self, picture: &mut Picture, mut area: Rect) {
        const LABEL_GAP: f64 = 7.0;
        let title = area.take_top(FONT + 8.0);
        picture.spare_text(
            Ink::Text,
            FONT,
            (area.left, title.top + FONT / 2.0),
            Align::Left,
            "the mean of each pixel column",
        );
        let (lowest, highest) =
            self.heights.iter().fold((f64::MAX, f64::MIN), |(low, high), &mean| (mean.min(low), mean.max(high)));
        let lowest = lowest.floor();
        let highest = highest.ceil().max(lowest + 1.0);
        let y = |mean: f64| area.bottom - (mean - lowest) / (highest - lowest) * area.height();
        for end in [lowest, highest] {
            picture.rule(GRID, (area.left, y(end)), (area.right, y(end)));
            let height = &self.base + &IBig::from(end as i32);
            picture.spare_label((area.left - LABEL_GAP, y(end)), Align::Right, &signed_label(&height));
        }
        // Each column reaches back to the mean before it, so that together they are a line.
        let before = self.heights.iter().take(1).chain(&self.heights);
        let band = |(&before, &mean): (&f64, &f64)| {
            let top = y(mean.max(before)) - THIN / 2.0;
            let bottom = y(mean.min(before)) + THIN / 2.0;
            Band { top, bottom, opacity: u8::MAX, shading: None }
        };
        let first_column = (area.left * picture.viewport.ratio).round() as usize;
        let bands = before.zip(&self.heights).map(band).collect();
        picture.bands.push(Bands { ink: Ink::Walk(0), first_column, bands, shadings: Vec::new(), cell: 1.0 });
    }
}

/// The part of `extent` that is `factor` times smaller, around the window's mean.
pub(super) fn magnified(extent: Extremes, trace: &Trace, factor: usize) -> Extremes {
    let half = IBig::from((extent.span() / (2 * factor)).max(UBig::from(2u8)));
    let middle = Means::of(trace).map_or_else(|| (&extent.min + &extent.max) / 2u8, |means| means.overall());
    Extremes { min: (&middle - &half).max(extent.min), max: (&middle + &half).min(extent.max) }
}

/// For each height in `range`, from the lowest. `None` if they are too many.
fn time_at_heights(trace: &Trace, range: &Extremes) -> Option<Vec<f32>> {
    // Many columns hold the same steps at the same height.
    let mut uses = FxHashMap::<(usize, &IBig), f32>::default();
    trace.columns.iter().for_each(|column| *uses.entry((column.word, &column.entry)).or_default() += 1.0);
    let mut times = vec![0.0; usize::try_from(range.span()).ok().filter(|&span| span <= ZERO_COUNT_HEIGHTS)? + 1];
    for ((word, entry), uses) in uses {
        let profile = trace.words[word].profile.as_ref()?;
        let lowest = i64::from(i32::try_from(entry - &range.min).ok()?) + profile.lowest;
        let shares = profile.shares.get((-lowest).max(0) as usize..).unwrap_or_default();
        let times = times.get_mut(lowest.max(0) as usize..).unwrap_or_default();
        for at in 0..shares.len().min(times.len()) {
            times[at] += shares[at] * uses;
        }
    }
    Some(times)
}

/// The time at each height in the whole window, sideways in `area`, on the chart's own axis.
pub(super) fn draw_histogram(picture: &mut Picture, chart: &Chart, area: Rect, trace: &Trace) {
    let Some(times) = time_at_heights(trace, &chart.range) else { return };
    // One bar for each height, or for as many as share a pixel.
    let per_bar = (1.0 / chart.unit).ceil() as usize;
    let bars: Vec<f32> = times.chunks(per_bar).map(|times| times.iter().sum()).collect();
    let longest = bars.iter().copied().fold(0.0, f32::max);
    let floor = chart.y(&chart.range.min) + chart.unit / 2.0;
    let edge = |bar: usize| area.nearest_y(floor - (bar * per_bar) as f64 * chart.unit);
    let gap = if chart.unit > 5.0 { 0.5 } else { 0.0 };
    for (at, bar) in bars.into_iter().enumerate().filter(|&(at, bar)| bar > longest / 500.0 && edge(at) > area.top) {
        let rect =
            Rect { top: edge(at + 1) + gap, bottom: edge(at) - gap, ..area.slice(0.0, f64::from(bar / longest)) };
        picture.rect(Tint(Ink::Walk(0), 0.6), rect);
    }
    picture.rule(Ink::Muted, (area.left, area.top), (area.left, area.bottom));
    picture.spare_text(Ink::Muted, SMALL_FONT, (area.left, area.top - FONT * 0.7), Align::Left, "time");
}
