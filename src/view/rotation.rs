//! The rotation view.

use super::formula::name;
use super::{Easel, Report, Table};
use crate::draw::rotation;
use crate::figure::orbit::Orbit;
use crate::figure::trace::Value;
use crate::number::notation::{label, link_text};
use crate::scene::Outline;
use crate::{Result, Walk};

pub(super) fn show(easel: &mut Easel<'_>, walk: &mut Walk) -> Result<Report> {
    let scene = easel.scene;
    let n = scene.n.clone().unwrap_or_default();
    let orbit = Orbit::around(&n, &scene.xi.value, &scene.main().offset(), walk)?;
    easel.title("The rotation by θ = {ξ/2}");
    let handles = rotation::draw(&mut easel.picture, &orbit, scene.shape, easel.pose.phase);

    let caption = match scene.shape {
        Outline::Circle => {
            "The point turns by θ from γ/2, and the walk steps up when it lands in the upper half; drag γ/2 to move the start."
        }
        Outline::Line => {
            "Cut open, the rotation exchanges two intervals; the walk steps up when the point lands left of 1/2."
        }
    };
    let half = if orbit.forward[orbit.current] { "forward" } else { "backward" };
    let description = format!(
        "The rotation for {}. After {} steps the point is at {:.6}, in the {half} half.",
        name(scene.main()),
        label(&n),
        orbit.positions[orbit.current],
    );
    Ok(Report {
        caption: caption.to_owned(),
        description,
        regions: vec![("track", handles.track), ("start", handles.start), ("plot", handles.plot)],
        values: vec![("plotFrom", link_text(&orbit.window.from)), ("plotTo", link_text(&orbit.window.to))],
        table: easel.table(|| table(&orbit)),
        ..Report::default()
    })
}

fn table(orbit: &Orbit) -> Table {
    let row = |(at, value): (usize, &Value)| {
        let half = if orbit.forward[at] { "forward" } else { "backward" };
        vec![
            (&orbit.window.from + at).to_string(),
            format!("{:.9}", orbit.positions[at]),
            half.to_owned(),
            value.height.big().to_string(),
        ]
    };
    Table::new(&["$n$", "position", "half", "$S$_{$n$}"], orbit.trace.values.iter().enumerate().map(row))
}
