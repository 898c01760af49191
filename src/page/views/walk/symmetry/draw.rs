//! A symmetry laid over the walk: a stretch and its image, each with an arrow that says how to read it.

use super::Symmetry;
use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::page::plot::{Chart, Trace};
use crate::page::text::markup;
use crate::page::views::walk::Rule;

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
            picture.rect(Tint(ink, 0.12), area);
            let inside = points.iter().copied().filter(|(x, _)| (area.left - 0.01..=area.right + 0.01).contains(x));
            picture.line(Tint(ink, 0.5), (chart.step_width(trace) * 0.6).clamp(2.0, 7.0), inside);

            let y = area.top - 2.0;
            let (left, right) = ((area.left + 2.0, y), (area.right - 2.0, y));
            picture.arrow(ink, 2.0, 9.0, if is_reversed { vec![right, left] } else { vec![left, right] });
            if markup::width(name, FONT) < area.width() {
                picture.text(Ink::Text, FONT, (area.centre().0, y - 11.0), Align::Centre, name);
            }
        }
    }
}
