//! Moving the window and the selection, as every view that plots against n does.

use detwalk::limits::{INDEX_EXPONENT, check_index, power_of_ten};
use detwalk::{Error, Reason, Result, UBig, parse_index};
use serde::Deserialize;
use ts_rs::TS;

use super::navigation::WindowRole;
use super::window::Window;
use super::{ArcEnd, Scene};
use crate::scale::scaled_by_exp;

/// `at` is a fraction of the plot's width, or of the overview's.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum SceneCommand {
    /// Scales the window by exp(`growth`), about `at` or else about what is selected.
    Zoom {
        at: Option<f64>,
        growth: f64,
    },
    /// Scales the window about the index that stood at `at` in an earlier one, and puts that index there again.
    ZoomAbout {
        from: String,
        to: String,
        at: f64,
        growth: f64,
    },
    Pan(f64),
    /// Makes the window 10^x steps wide.
    Depth(f64),
    CentreAt(f64),
    SelectAt(f64),
    /// Selects in a plot whose window is not the scene's.
    SelectBetween {
        from: String,
        to: String,
        at: f64,
    },
    /// Brings the selected index into view.
    Reveal,
    Step(i32),
    /// Moves ξ to a simple number about so far away.
    #[serde(rename_all = "camelCase")]
    MoveXi {
        by: f64,
        is_root_needed: bool,
    },
    /// Marks the selected index with this label.
    Mark(String),
    /// Drags an end of the arc to this place of the circle.
    MoveArc {
        end: ArcEnd,
        at: f64,
    },
}

/// A pointer this close to the selected index, as a fraction of the plot, means that index.
const SNAP: f64 = 0.012;
/// From this many digits on, the slider for the width stops at powers of ten.
const ROUND_DECADES: f64 = 6.0;

impl SceneCommand {
    pub fn apply(&self, scene: &mut Scene, role: WindowRole) -> Result<()> {
        let window = scene.window();
        let selected = scene.n.clone().filter(|n| window.holds(n));
        match *self {
            Self::Zoom { at, growth } => scene.set_window(scene.zoomed(at, growth)),
            Self::ZoomAbout { ref from, ref to, at, growth } => {
                let earlier = Window { from: parse_index(from)?, to: parse_index(to)?, ..window.clone() };
                scene.set_window(scene.zoomed_about(&earlier, at, growth));
            }
            Self::Pan(fraction) => scene.set_window(window.panned(fraction)),
            Self::Depth(decades) => {
                scene.set_window(window.resized(&anchor(&window, selected, None), width_of(decades)))
            }
            Self::CentreAt(at) => scene.set_window(centred_in_overview(window, at)),
            Self::SelectAt(at) => scene.select(window.round_index_at(at), role),
            Self::SelectBetween { ref from, ref to, at } => {
                let plotted = Window::linear(parse_index(from)?, parse_index(to)?);
                scene.select(plotted.round_index_at(at), role);
            }
            Self::MoveArc { end, at } => scene.move_arc(end, at)?,
            Self::MoveXi { by, is_root_needed } => scene.set_xi(scene.xi.moved(by, is_root_needed)?),
            Self::Mark(ref label) => {
                let unselected =
                    || Error::new(Reason::Invalid, "Select an index to mark first: click the plot, or type n.");
                scene.marks.set(scene.n.clone().ok_or_else(unselected)?, label)?;
            }
            Self::Reveal => scene.reveal(role),
            Self::Step(by) => {
                let here = scene.n.clone().unwrap_or(window.from);
                // A step back from 0 stays there.
                let n = UBig::try_from(here.as_ibig() + by).unwrap_or(UBig::ZERO);
                check_index(&n, INDEX_EXPONENT)?;
                scene.select(n, role);
            }
        }
        Ok(())
    }
}

impl Scene {
    /// The window after a [zoom](SceneCommand::Zoom).
    pub fn zoomed(&self, at: Option<f64>, growth: f64) -> Window {
        let window = self.window();
        window.zoomed(&anchor(&window, self.n.clone().filter(|n| window.holds(n)), at), growth)
    }

    fn zoomed_about(&self, earlier: &Window, at: f64, growth: f64) -> Window {
        let zoomed = self.zoomed(Some(at), growth);
        if earlier.to <= earlier.from || earlier.log_span().is_some() {
            return zoomed;
        }
        let pointed = anchor(earlier, self.n.clone().filter(|n| earlier.holds(n)), Some(at));
        earlier.resized(&pointed, zoomed.width())
    }
}

fn width_of(decades: f64) -> UBig {
    if decades < ROUND_DECADES {
        scaled_by_exp(&UBig::ONE, decades * std::f64::consts::LN_10)
    } else {
        power_of_ten((decades.round() as usize).min(INDEX_EXPONENT))
    }
}

/// The window stops at the end of the overview, which would otherwise change its scale under the pointer.
fn centred_in_overview(window: Window, at: f64) -> Window {
    let all = window.surroundings();
    let centred = window.centred_on(&all.round_index_at(at));
    if centred.to <= all.to || window.log_span().is_some() {
        return centred;
    }
    Window { from: &all.to - window.width(), to: all.to, ..window }
}

/// The index that stays in its place during a zoom.
fn anchor(window: &Window, selected: Option<UBig>, at: Option<f64>) -> UBig {
    let near_pointer = selected.filter(|n| at.is_none_or(|at| (window.fraction(n) - at).abs() < SNAP));
    near_pointer.unwrap_or_else(|| match at {
        None if window.from <= UBig::ONE => window.from.clone(),
        _ => window.round_index_at(at.unwrap_or(0.5)),
    })
}
