//! The rotation view: the point that turns by θ, beside the walk that it drives.

mod circle;
mod data;
mod draw;
mod exchange;
mod ideas;
mod track;

use detwalk::{Result, Walk};
use serde::Deserialize;
use ts_rs::TS;

use crate::plot::{Flag, Flags, Value};
use crate::scale::{of_turn, turns};
use crate::scene::{Bounded, Scene, Typed, WindowRole, choices, parameters};
use crate::text::numbers::label;
use crate::text::{Table, walk_name};
use crate::view::{Alternative, Context, Report, View};
use data::OrbitStretch;
use draw::{Handles, TrackShape};
use ideas::strides::Stage;

choices! {
    /// The steps of the argument that the walk repeats itself.
    Idea { None = "none", Wrap = "wrap", Return = "return", Arc = "arc", Strides = "strides" }
}

parameters! {
    RotationSettings {
        shape: TrackShape = "circle",
        idea: Idea = "none",
        /// Of the strides.
        stage: Stage = "all",
        /// Steps a second.
        speed: Bounded<1, 60> = "2",
    }
}

/// Both put the starting point γ/2 somewhere on the circle, in turns.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum RotationCommand {
    StartAt(f64),
    MoveStart(f64),
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct RotationTransient {
    /// How much of the next step has been taken, from 0 to 1.
    phase: f64,
    /// While the line wraps round the circle, or the strides are told, how far that has got.
    told: Option<f64>,
}

#[derive(Default)]
pub(crate) struct RotationView;

/// A dragged γ is written as the simplest fraction that is this close.
const DRAG_TOLERANCE: f64 = 0.004;

impl View for RotationView {
    type Settings = RotationSettings;
    type Command = RotationCommand;
    type Transient = RotationTransient;
    type Readout = Handles;

    const WINDOW_ROLE: WindowRole = WindowRole::Carried;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "n,position,half,S_n\n0,0.000000000,upper,0\n1,0.414213562,upper,1\n"),
        ("shape=line", "n,position,half,S_n\n"),
        ("idea=wrap", "n,position,half,S_n\n"),
        ("idea=return", "n,position,half,S_n\n"),
        ("idea=arc", "n,position,half,S_n\n"),
        ("idea=strides", "n,position,half,S_n\n"),
        ("idea=strides&stage=ruler", "n,position,half,S_n\n"),
        ("idea=strides&stage=gaps", "n,position,half,S_n\n"),
        ("idea=strides&stage=copy", "n,position,half,S_n\n"),
    ];

    fn alternatives(_: &RotationSettings) -> Vec<Alternative<RotationSettings>> {
        vec![Alternative::NoOffset, Alternative::NearbyRoot]
    }

    fn apply(command: &RotationCommand, scene: &mut Scene, _: &mut RotationSettings, _: &mut Walk) -> Result<()> {
        let start = match *command {
            RotationCommand::StartAt(at) => at,
            RotationCommand::MoveStart(by) => of_turn(turns(&scene.main().offset().halved())?) + by,
        };
        scene.gamma = Some(Typed::simplest_near(2.0 * start.rem_euclid(1.0), DRAG_TOLERANCE));
        Ok(())
    }

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &RotationSettings,
        transient: &RotationTransient,
    ) -> Result<Report<Handles>> {
        let scene = context.scene;
        let n = scene.n.clone().unwrap_or_default();
        let orbit = OrbitStretch::around(&n, &scene.xi.value, &scene.main().offset(), context.walk)?;
        context.title(if settings.idea == Idea::Strides { "The strides" } else { "The rotation by θ = {ξ/2}" });
        let (caption, handles) = match settings.idea {
            Idea::None => show_orbit(context, &orbit, settings.shape, transient.phase)?,
            Idea::Wrap => (ideas::wrap::draw(context, transient.told)?, Handles::default()),
            Idea::Return => (ideas::close_return::draw(context)?, Handles::default()),
            Idea::Strides => {
                return match ideas::strides::draw(context, settings.stage, transient.told) {
                    Ok(caption) => {
                        let description = format!("The strides for {}. {caption}", walk_name(scene.main()));
                        Ok(Report { caption, description, table: context.table(|| table(&orbit)), ..Report::default() })
                    }
                    Err(error) => context.explain(error),
                };
            }
            Idea::Arc => match ideas::small_arc::draw(context) {
                Ok(caption) => (caption, Handles::default()),
                Err(error) => return context.explain(error),
            },
        };
        let half = if orbit.forward[orbit.current] { "upper" } else { "lower" };
        let description = format!(
            "The rotation for {}. After {} steps the point is at {:.6}, in the {half} half.",
            walk_name(scene.main()),
            label(&n),
            orbit.positions[orbit.current],
        );
        Ok(Report {
            caption,
            description,
            readout: handles,
            table: context.table(|| table(&orbit)),
            ..Report::default()
        })
    }
}

/// Returns the caption too.
fn show_orbit(
    context: &mut Context<'_>,
    orbit: &OrbitStretch,
    shape: TrackShape,
    phase: f64,
) -> Result<(String, Handles)> {
    let mut flags = Flags::of_walk(context.scene, &orbit.window, context.walk)?;
    // The ring moves with the point, and is the view's own.
    flags.selected = flags.selected.take().map(|flag| Flag { height: None, ..flag });
    let caption = match shape {
        TrackShape::Circle => {
            "The point starts at γ/2 and turns by θ. In the upper half the walk steps up. Drag the start to change γ."
        }
        TrackShape::Line => {
            "Cut open, the rotation exchanges two intervals; the walk steps up when the point lands left of 1/2."
        }
    };
    Ok((caption.to_owned(), draw::draw(&mut context.picture, orbit, &flags, shape, phase)))
}

fn table(orbit: &OrbitStretch) -> Table {
    let row = |(at, value): (usize, &Value)| {
        let half = if orbit.forward[at] { "upper" } else { "lower" };
        vec![
            (&orbit.window.from + at).to_string(),
            format!("{:.9}", orbit.positions[at]),
            half.to_owned(),
            value.height.to_string(),
        ]
    };
    Table::new(&["$n$", "position", "half", "$S$_{$n$}"], orbit.trace.values.iter().enumerate().map(row))
}
