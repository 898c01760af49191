//! The lines that the curves of a quadratic walk follow, with their exact constants.

use detwalk::{Constant, Growth, Result};

use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, Swatch, THIN};
use crate::plot::Chart;
use crate::scale::ln;
use crate::text::law::constant_label;
use crate::text::markup;

/// A picture has the labels beside the lines if they take at most this share of its width.
const LABEL_SHARE: f64 = 0.27;
/// For the two rows of a label, and a gap that sets it off from the next.
const LABEL_HEIGHT: f64 = 2.0 * FONT + 14.0;
const GAP: f64 = 4.0;

/// The height `slope`·ln N + √(`variance`·ln N).
struct Law {
    name: &'static str,
    formula: String,
    slope: f64,
    variance: f64,
}

impl Law {
    fn at(&self, logarithm: f64) -> f64 {
        self.slope * logarithm + (self.variance * logarithm).sqrt()
    }
}

pub(super) struct Laws(Vec<Law>);

impl Laws {
    pub fn of(growth: &Growth) -> Result<Self> {
        let law = |name, constant: &Constant| -> Result<Law> {
            let formula = format!("{} · ln $N$", constant_label(constant));
            Ok(Law { name, formula, slope: constant.value().to_f64()?, variance: 0.0 })
        };
        let mean = law("mean", &growth.mean)?;
        let variance = law("mean + σ, with σ² =", &growth.variance)?;
        let spread = Law { slope: mean.slope, variance: variance.slope, ..variance };
        let all = [law("highest", &growth.max)?, spread, mean, law("lowest", &growth.min)?];
        // A law of 0 is the axis itself.
        Ok(Self(all.into_iter().filter(|law| law.at(1.0) != 0.0).collect()))
    }

    /// Returns the bounds that are left for the chart. Where there is no room at its side, the labels form a legend.
    pub fn make_room(&self, picture: &mut Picture) -> Rect {
        let width_of = |law: &Law| markup::width(&law.formula, FONT).max(markup::width(law.name, SMALL_FONT));
        let width = self.0.iter().map(width_of).fold(0.0, f64::max) + 2.0 * GAP;
        if width <= LABEL_SHARE * picture.body.width() {
            return Rect { right: picture.body.right - width, ..picture.body };
        }
        picture.legend(self.0.iter().map(|law| (Swatch::Dashes, format!("{} {}", law.name, law.formula))));
        picture.body
    }

    /// Each law goes through 0 at N = 1.
    pub fn draw(&self, picture: &mut Picture, chart: &Chart) {
        const POINTS: u8 = 64;
        let area = chart.area;
        let span = ln(&chart.window.to);
        let mut free = area.top - FONT;
        for (law, later) in self.0.iter().zip((0..self.0.len()).rev()) {
            let point = |share: f64| (area.x(share), chart.y(&0.into()) - law.at(share * span) * chart.unit);
            let points = (0..=POINTS).map(|at| point(f64::from(at) / f64::from(POINTS)));
            picture.dashes(Ink::Text, THIN, points.take_while(|(_, y)| (area.top..=area.bottom).contains(y)));

            // The labels keep the order of their lines, and push each other apart.
            let lowest = area.bottom - (later + 1) as f64 * LABEL_HEIGHT;
            let x = area.right + 2.0 * GAP;
            let top = (point(1.0).1 - LABEL_HEIGHT / 2.0).min(lowest).max(free);
            if picture.spare_text(Ink::Text, FONT, (x, top + 1.5 * FONT + GAP), Align::Left, &law.formula) {
                picture.spare_text(Ink::Muted, SMALL_FONT, (x, top + FONT / 2.0), Align::Left, law.name);
            }
            free = top + LABEL_HEIGHT;
        }
    }
}
