//! What a visitor can do to a scene besides setting its parameters.

use dashu_int::UBig;
use serde::Deserialize;

use crate::limits::{INDEX_EXPONENT, check_index, power_of_ten};
use crate::number::scale::{of_turn, scaled_by_exp};
use crate::scene::{Scene, Typed, Window};
use crate::{Error, Result, Side, Walk, parse_index};

/// `at` is a fraction of the plot's width, or of the overview's.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Command {
    /// Scales the window by exp(`growth`), about `at` or else about what is selected.
    Zoom {
        at: Option<f64>,
        growth: f64,
    },
    Pan(f64),
    /// Makes the window 10^x steps wide.
    Depth(f64),
    CentreAt(f64),
    SelectAt(f64),
    /// Moves the window to the selected index.
    Reveal,
    Step(i32),
    Record {
        forward: bool,
    },
    Zero {
        forward: bool,
    },
    /// Selects in a plot whose window is not the scene's.
    SelectBetween {
        from: String,
        to: String,
        at: f64,
    },
    /// Makes the window show the chosen rule.
    FitRule,
    /// Selects the number that these Ostrowski digits spell.
    Digits(String),
    /// Puts the rotation's starting point γ/2 here on the circle.
    StartAt(f64),
    MoveStart(f64),
    /// Sets the discrepancy's ℓ.
    LengthAt(f64),
    MoveLength(f64),
    /// Opens the walk with this offset.
    OpenOffset(f64),
    TurnPage {
        forward: bool,
    },
}

/// A pointer this close to the selected index, as a fraction of the plot, means that index.
const SNAP: f64 = 0.012;

impl Command {
    pub fn apply(&self, scene: &mut Scene, walk: &mut Walk) -> Result<()> {
        let window = scene.window();
        let selected = scene.n.clone().filter(|n| window.holds(n));
        match *self {
            Self::Zoom { at, growth } => scene.set_window(window.zoomed(&anchor(&window, selected, at), growth)),
            Self::Pan(fraction) => scene.set_window(window.panned(fraction)),
            Self::Depth(decades) => {
                let width = match decades {
                    ..6.0 => scaled_by_exp(&UBig::ONE, decades * std::f64::consts::LN_10),
                    _ => power_of_ten((decades.round() as usize).min(INDEX_EXPONENT)),
                };
                scene.set_window(window.resized(&anchor(&window, selected, None), width));
            }
            Self::CentreAt(at) => {
                let all = window.surroundings();
                let centred = window.centred_on(&all.round_index_at(at));
                let is_outside = centred.to > all.to && window.log_span().is_none();
                scene.set_window(if is_outside {
                    Window { from: &all.to - window.width(), to: all.to, ..window }
                } else {
                    centred
                });
            }
            Self::SelectAt(at) => scene.select(window.round_index_at(at)),
            Self::SelectBetween { ref from, ref to, at } => {
                scene.select(Window::linear(parse_index(from)?, parse_index(to)?).round_index_at(at))
            }
            Self::FitRule => super::walk::fit_rule(scene),
            Self::Digits(ref text) => {
                super::automaton::select_digits(scene, text).map_err(|error| error.in_field("digits"))?
            }
            Self::StartAt(at) => scene.gamma = Some(Typed::simplest_near(2.0 * at.rem_euclid(1.0), 0.004)),
            Self::MoveStart(by) => {
                Self::StartAt(of_turn(scene.main().offset().halved().turns()?) + by).apply(scene, walk)?
            }
            Self::MoveLength(by) => Self::LengthAt(scene.length.value.to_f64()? + by).apply(scene, walk)?,
            Self::LengthAt(at) => scene.length = super::discrepancy::length_at(scene, at)?,
            Self::OpenOffset(at) => super::offsets::open_walk_at(scene, at),
            Self::TurnPage { forward } => super::sequences::turn_page(scene, walk, forward)?,
            Self::Reveal => scene.reveal(),
            Self::Step(by) => {
                let n = (scene.n.clone().unwrap_or(window.from).as_ibig() + by).try_into().unwrap_or_default();
                check_index(&n, INDEX_EXPONENT)?;
                scene.select(n);
            }
            Self::Record { forward } | Self::Zero { forward } => {
                let here = selected.unwrap_or(if forward { window.from } else { window.to });
                let after = &here + UBig::ONE;
                let (name, found) = match (self, forward) {
                    (Self::Record { .. }, true) => {
                        ("record", walk.records_from(Side::Both, &after, 1)?.pop().map(|record| record.n))
                    }
                    (Self::Record { .. }, false) => ("record", walk.record_before(Side::Both, &here)?),
                    (_, true) => ("zero", walk.zeros(&after, 1)?.pop()),
                    (_, false) => ("zero", walk.zero_before(&here)?),
                };
                let side = if forward { "later" } else { "earlier" };
                scene.select(found.ok_or_else(|| Error::domain(format!("This walk has no {side} {name}.")))?);
            }
        }
        Ok(())
    }
}

/// The index that stays in its place during a zoom.
fn anchor(window: &Window, selected: Option<UBig>, at: Option<f64>) -> UBig {
    let near_pointer = selected.filter(|n| at.is_none_or(|at| (window.fraction(n) - at).abs() < SNAP));
    near_pointer.unwrap_or_else(|| match at {
        None if window.from <= UBig::ONE => window.from.clone(),
        _ => window.round_index_at(at.unwrap_or(0.5)),
    })
}
