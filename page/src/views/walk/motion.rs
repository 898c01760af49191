//! The walk view's two animations: the walk drawing itself, and the zoom through its scales.

use detwalk::{Result, UBig, Walk, parse_index};
use serde::Deserialize;
use ts_rs::TS;

use crate::picture::{Ink, MEDIUM, Picture, Rect};
use crate::plot::Chart;
use crate::scene::{Scene, Window};

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct WalkTransient {
    /// While the walk draws itself, how many of the window's steps it has taken.
    pub drawn: Option<usize>,
    /// During a zoom, the logarithm of how much wider than the scene's the window on show is.
    growth: f64,
    outline: Option<OutlinedWindow>,
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum OutlinedWindow {
    /// The scene's window, zoomed by this growth.
    Zoomed(f64),
    /// One that has been left. Zooming back would not find it, since a zoom that meets 0 is pushed aside.
    Earlier { from: String, to: String },
}

impl OutlinedWindow {
    fn ends(&self, scene: &Scene) -> Result<(UBig, UBig)> {
        match self {
            Self::Zoomed(growth) => {
                let Window { from, to, .. } = scene.zoomed(None, *growth);
                Ok((from, to))
            }
            Self::Earlier { from, to } => Ok((parse_index(from)?, parse_index(to)?)),
        }
    }
}

impl WalkTransient {
    pub fn window(&self, scene: &Scene) -> Window {
        /// A walk that draws itself starts in a window this wide, which then keeps ahead of it.
        const FIRST_STEPS: usize = 12;
        let window = scene.window();
        match self.drawn {
            Some(drawn) => Window { to: (&window.from + FIRST_STEPS.max(drawn + drawn / 5)).min(window.to), ..window },
            None if self.growth == 0.0 => window,
            None => scene.zoomed(None, self.growth),
        }
    }

    /// Frames the smaller window of a zoom, as high as the walk is in it.
    pub fn draw_outline(&self, picture: &mut Picture, chart: &Chart, scene: &Scene, walk: &mut Walk) {
        const MARGIN: f64 = 4.0;
        let Some(Ok((from, to))) = self.outline.as_ref().map(|outline| outline.ends(scene)) else { return };
        let Ok(extent) = walk.extremes(&from, &to) else { return };
        let x = |n: &UBig| chart.area.nearest_x(chart.x(n.max(&chart.window.first())));
        let y = |y: f64| chart.area.nearest_y(y);
        let top = y(chart.y(&extent.max) - MARGIN);
        let bottom = y(chart.y(&extent.min) + MARGIN);
        picture.outline(Ink::Backward, MEDIUM, Rect { left: x(&from), right: x(&to), top, bottom });
    }
}
