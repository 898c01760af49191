//! The picture of up to four walks, with the records and zeros of the first.

use dashu_base::BitTest;
use detwalk::unstable::Symmetry;
use detwalk::{Extremes, IBig, Result, UBig};

use super::detail::{self, Means};
use super::{WalkSettings, coin, symmetry};
use crate::picture::{Align, Ink, MEDIUM, Mark, Picture, Point, Rect, Swatch, Tint};
use crate::plot::{COLOURED_STEP, Chart, Flags, Trace, Tracer, VerticalAxis};
use crate::scale::ratio;
use crate::scene::Window;

/// About what the vertical axis will take of the width.
const AXIS_ROOM: f64 = 40.0;
/// Steps narrower than this many device pixels are shaded.
const SHADED_STEP: f64 = 0.25;
/// The opacity of each of several walks.
const SEE_THROUGH: f32 = 0.72;
/// From a window of this many bits on, the envelope hides the walk's shape, and the means bring it back.
const DEEP_BITS: usize = 28;
const MEANS_SHARE: f64 = 0.42;
const HISTOGRAM_SHARE: f64 = 0.09;
const GAP: f64 = 10.0;

const SHADED: &str = "time spent at a height";
const UNSHADED: &str = "too many heights to shade";

/// A walk's name in the legend, and the number of its ink.
pub(super) struct NamedWalk {
    pub name: String,
    pub slot: u8,
}

pub(super) struct Drawing<'a> {
    pub window: &'a Window,
    pub walks: Vec<NamedWalk>,
    pub settings: &'a WalkSettings,
    pub symmetry: Option<&'a Symmetry>,
    pub flags: &'a Flags,
    /// While the walk draws itself, how many of the window's steps it has taken.
    pub drawn: Option<usize>,
}

/// What the scale of the picture decides.
struct LevelOfDetail {
    /// Steps are wide enough for a colour each.
    is_close: bool,
    is_shaded: bool,
    /// The means and the histogram are shown.
    is_deep: bool,
}

impl Drawing<'_> {
    /// Draws the walks, and returns the chart with what was plotted on it and the bounds of its flags.
    pub fn draw(&self, picture: &mut Picture, tracer: Tracer<'_>) -> Result<(Chart, Vec<Trace>, Rect)> {
        let detail_level = self.detail_level(picture);
        let tosses = self.settings.coin.then(|| coin::heights(self.window));
        let magnify =
            if detail_level.is_shaded && self.window.log_span().is_none() { self.settings.magnify.0 } else { 1 };
        let shading_entry = self.legend(picture, &detail_level, tosses.as_ref().map(Option::is_some), magnify);
        let tosses = tosses.flatten().unwrap_or_default();

        let mut bounds = picture.body;
        let above = detail_level.is_deep.then(|| bounds.take_top(bounds.height() * MEANS_SHARE));
        bounds.right -= if detail_level.is_deep { bounds.width() * HISTOGRAM_SHARE } else { 0.0 };
        let heights = |traces: &[Trace]| {
            let mut range = Trace::joint_extent(traces);
            tosses.iter().for_each(|(_, height)| range.include(&Extremes::at(height.clone())));
            VerticalAxis::of_walk(if magnify > 1 { detail::magnified(range, &traces[0], magnify) } else { range })
        };
        let (chart, mut traces) =
            Chart::traced(picture, self.flags.room_below(bounds), ("$n$", self.window), &heights, tracer)?;
        if let Some(place) = shading_entry {
            picture.label(place, Align::Left, if traces.iter().all(Trace::is_shaded) { SHADED } else { UNSHADED });
        }
        if let Some(drawn) = self.drawn {
            traces[0].values.truncate(drawn + 1);
        }

        self.draw_walks(picture, &chart, &traces, &detail_level);
        self.draw_tosses(picture, &chart, &tosses);
        if let Some((above, means)) = above.and_then(|above| Some((above, Means::of(&traces[0])?))) {
            means.draw(
                picture,
                Rect { left: chart.area.left, right: chart.area.right, bottom: above.bottom - GAP, ..above },
            );
            let side = Rect { left: chart.area.right + GAP, right: picture.body.right, ..chart.area };
            detail::draw_histogram(picture, &chart, side, &traces[0]);
        }
        Ok((chart, traces, bounds))
    }

    fn detail_level(&self, picture: &Picture) -> LevelOfDetail {
        let pixels_per_step = ratio(&((picture.body.width() - AXIS_ROOM) as i64).into(), &self.window.width());
        let is_plain = self.walks.len() == 1 && self.window.log_span().is_none();
        LevelOfDetail {
            is_close: is_plain && pixels_per_step >= COLOURED_STEP,
            is_shaded: pixels_per_step * picture.viewport.ratio < SHADED_STEP,
            is_deep: is_plain && self.settings.means && self.window.width().bit_len() >= DEEP_BITS && !picture.is_low(),
        }
    }

    /// `has_tosses` is `None` if none are wanted. Returns the place for the words on shading, which only the columns decide.
    fn legend(
        &self,
        picture: &mut Picture,
        detail_level: &LevelOfDetail,
        has_tosses: Option<bool>,
        magnify: usize,
    ) -> Option<Point> {
        let named = |swatch, text: &str| (swatch, text.to_owned());
        let walks = self.walks.iter().filter(|_| !detail_level.is_close);
        let tosses = has_tosses.map(|has_tosses| match has_tosses {
            true => named(Swatch::Line(Ink::Coin), "coin tosses, seeded"),
            false => (Swatch::Line(Ink::Coin), format!("coin tosses end at 10^{{{}}}", coin::LAST_EXPONENT)),
        });
        let others = [
            (magnify > 1).then(|| (Swatch::Dashes, format!("heights ×{magnify}: extremes cut off"))),
            tosses,
            detail_level.is_close.then(|| named(Swatch::Line(Ink::Forward), "up")),
            detail_level.is_close.then(|| named(Swatch::Line(Ink::Backward), "down")),
            self.settings.records.then(|| named(Swatch::Mark(Mark::Record), "record")),
            self.settings.zeros.then(|| named(Swatch::Mark(Mark::Zero), "zero")),
        ];
        let walks = walks.map(|walk| named(Swatch::Line(Ink::Walk(walk.slot)), &walk.name));
        let shading = detail_level.is_shaded.then_some((Swatch::Shade(Ink::Walk(0)), UNSHADED));
        picture.legend_with_blank(walks.chain(others.into_iter().flatten()), shading)
    }

    fn draw_walks(&self, picture: &mut Picture, chart: &Chart, traces: &[Trace], detail_level: &LevelOfDetail) {
        if let Some(symmetry) = self.symmetry {
            symmetry::draw(picture, symmetry, chart, &traces[0]);
        }
        if detail_level.is_close {
            chart.draw_steps(picture, &traces[0]);
        } else {
            let opacity = if traces.len() == 1 { 1.0 } else { SEE_THROUGH };
            for (walk, trace) in self.walks.iter().zip(traces).rev() {
                chart.draw_trace(picture, trace, Tint(Ink::Walk(walk.slot), opacity));
            }
        }
        if self.settings.zeros && chart.range.holds(&IBig::ZERO) {
            chart.draw_zeros(picture, &traces[0]);
        }
        if self.settings.records {
            chart.draw_records(picture, &traces[0]);
        }
        chart.mark_cut_ends(picture, &Trace::joint_extent(traces));
    }

    fn draw_tosses(&self, picture: &mut Picture, chart: &Chart, tosses: &[(UBig, IBig)]) {
        let shown = tosses.iter().take(self.drawn.map_or(usize::MAX, |drawn| drawn + 1));
        picture.clipped_line(Ink::Coin, MEDIUM, shown.map(|(n, height)| (chart.x(n), chart.y(height))), chart.area);
    }
}
