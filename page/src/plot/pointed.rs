//! Reading values off a plot with the pointer.

use detwalk::{IBig, UBig};

use super::{Chart, Trace};
use crate::picture::{Ink, Picture, Point, Rect, SELECTION};
use crate::text::numbers::{label, rough_label, signed_label};

const DOT: f64 = 3.5;
/// The first and the last index of a column are written out up to this one.
const LAST_IN_FULL: u64 = 1_000_000_000_000_000;

impl Chart {
    /// Notes the one of `things` that is nearest to the pointer from left to right.
    pub fn point_at_nearest<T>(
        &self,
        picture: &mut Picture,
        things: impl IntoIterator<Item = (Point, T)>,
        words: impl FnOnce(T) -> Vec<String>,
    ) {
        let Some((x, _)) = picture.pointer_in(self.area) else { return };
        let away = |((own, _), _): &(Point, T)| (own - x).abs();
        if let Some((place, thing)) = things.into_iter().min_by(|a, b| away(a).total_cmp(&away(b))) {
            self.point_at(picture, place, place.1, &words(thing));
        }
    }

    pub fn point_at_walk(&self, picture: &mut Picture, trace: &Trace) {
        self.point_at_trace(picture, trace, ("$n$", "$S$_{$n$}"), &signed_label);
    }

    /// Notes the value under the pointer, or the exact extremes of the column there.
    pub fn point_at_trace(
        &self,
        picture: &mut Picture,
        trace: &Trace,
        (index, value): (&str, &str),
        written: &dyn Fn(&IBig) -> String,
    ) {
        let Some((x, _)) = picture.pointer_in(self.area) else { return };
        let n = self.window.index_at(((x - self.area.left) / self.area.width()).clamp(0.0, 1.0));
        let rows = trace.rows();
        let (first, last, extent) = &rows[rows.partition_point(|(_, last, _)| *last < n).min(rows.len() - 1)];
        let heights = match extent.span().is_zero() {
            true => format!("{value} = {}", written(&extent.min)),
            false => format!("{value} from {} to {}", written(&extent.min), written(&extent.max)),
        };
        let lines = [range_words(index, first, last), heights];
        self.point_at(picture, (self.x(last), self.y(&extent.max)), self.y(&extent.min), &lines);
    }

    fn point_at(&self, picture: &mut Picture, (x, top): Point, bottom: f64, lines: &[String]) {
        let [top, bottom] = [top, bottom].map(|y| self.area.nearest_y(y));
        picture.rule(SELECTION, (x, self.area.top), (x, self.area.bottom));
        picture.rect(Ink::Text, Rect { left: x - 1.0, right: x + 1.0, top, bottom });
        picture.disc(Ink::Text, (x, top), DOT);
        picture.disc(Ink::Text, (x, bottom), DOT);
        picture.note(self.area, (x, top.midpoint(bottom)), lines);
    }
}

/// The indices `first..=last` of the variable `name`.
pub(crate) fn range_words(name: &str, first: &UBig, last: &UBig) -> String {
    if first == last {
        format!("{name} = {}", label(first))
    } else if *last <= LAST_IN_FULL.into() {
        format!("{name} from {} to {}", label(first), label(last))
    } else {
        format!("about {} steps at {name} ≈ {}", rough_label(&(last - first + UBig::ONE)), rough_label(first))
    }
}
