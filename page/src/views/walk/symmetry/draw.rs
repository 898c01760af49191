//! A symmetry laid over the walk: a stretch and its image, each with an arrow that says how to read it.

use super::Symmetry;
use crate::picture::{Align, FONT, Ink, Picture, Rect, THICK, Tint};
use crate::plot::{Chart, Trace};
use crate::text::markup;
use crate::views::walk::Rule;

const SHADE: f32 = 0.12;
const HIGHLIGHT: f32 = 0.5;
const WIDEST_HIGHLIGHT: f64 = 7.0;
const ARROWHEAD: f64 = 9.0;
/// Between an arrow and the edges of its stretch.
const INSET: f64 = 2.0;

impl Symmetry {
    pub fn draw(&self, picture: &mut Picture, chart: &Chart, trace: &Trace) {
        let image = match self.rule {
            Rule::B => "mirror image",
            Rule::C => "shifted copy",
            _ => "upside down",
        };
        let points = chart.points(trace);
        let styles = [("source", Ink::Walk(2), false), (image, Ink::Walk(1), self.rule == Rule::B)];
        for ((from, to), (name, ink, is_reversed)) in self.stretches.iter().flatten().zip(styles) {
            let (first, last) = (from.clone().max(chart.window.first()), to.min(&chart.window.to));
            if first > *last {
                continue;
            }
            let area = Rect { left: chart.x(&first), right: chart.x(last), ..chart.area };
            picture.rect(Tint(ink, SHADE), area);
            let inside = points.iter().copied().filter(|(x, _)| (area.left - 0.01..=area.right + 0.01).contains(x));
            picture.line(Tint(ink, HIGHLIGHT), (chart.step_width(trace) / 2.0).clamp(THICK, WIDEST_HIGHLIGHT), inside);

            let y = area.top - INSET;
            let (left, right) = ((area.left + INSET, y), (area.right - INSET, y));
            picture.arrow(ink, THICK, ARROWHEAD, if is_reversed { vec![right, left] } else { vec![left, right] });
            if markup::width(name, FONT) < area.width() {
                picture.spare_text(Ink::Text, FONT, (area.centre().0, y - FONT + INSET), Align::Centre, name);
            }
        }
    }
}
