//! The offsets view: how the number of zeros depends on γ.

mod data;
mod draw;
mod words;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::page::memo::Memo;
use crate::page::picture::Rect;
use crate::page::scale::{of_turn, turns};
use crate::page::scene::{Scene, Typed, WindowRole, link_text};
use crate::page::text::numbers::label;
use crate::page::text::one_line;
use crate::page::view::{Context, Report, Suggestion, View};
use crate::{Real, Result, Walk};
use data::{Offsets, sample_size};

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum OffsetsCommand {
    /// Takes the offset at this fraction of the plot, and a window up to N.
    Choose(f64),
}

#[derive(Default, Serialize, TS)]
pub(crate) struct OffsetsReadout {
    /// N.
    last: String,
    plot: Option<Rect>,
}

#[derive(Default)]
pub(crate) struct OffsetsView(Memo<(Real, UBig), Offsets>);

const DEFAULT_LAST: u16 = 1000;
/// A chosen offset is written as the simplest fraction that is this close: about half a pixel.
const CLICK_TOLERANCE: f64 = 0.0004;

/// N: the end of the window, if the scene gives one that starts at 0.
fn last(scene: &Scene) -> UBig {
    scene.to.clone().filter(|_| scene.window().from.is_zero()).unwrap_or_else(|| DEFAULT_LAST.into())
}

impl View for OffsetsView {
    type Settings = ();
    type Command = OffsetsCommand;
    type Transient = ();
    type Readout = OffsetsReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Total;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[("", "from γ,zeros\n0.000000000000,")];

    fn show(&mut self, context: &mut Context<'_>, (): &(), (): &()) -> Result<Report<OffsetsReadout>> {
        const EXAMPLE: Suggestion<'_> =
            ("2√2 up to $N$ = 1000", &[("xi", ""), ("m", ""), ("from", ""), ("to", ""), ("n", "")]);
        let (xi, last) = (&context.scene.xi.value, last(context.scene));
        let mut report = match self.0.get((xi.clone(), last.clone()), || Offsets::of(xi, &last)) {
            Ok(offsets) => show_counts(context, offsets, &last)?,
            Err(error) => context.explain(error, EXAMPLE)?,
        };
        report.readout.last = link_text(&last);
        Ok(report)
    }

    fn apply(&OffsetsCommand::Choose(at): &OffsetsCommand, scene: &mut Scene, (): &mut (), _: &mut Walk) -> Result<()> {
        let (last, at) = (last(scene), at.clamp(0.0, 0.9995));
        scene.gamma = Some(match sample_size(&last).map(|size| size as f64) {
            Some(size) => Typed::simplest_near((at * size).round() % size / size, 1e-9),
            None => Typed::simplest_near(at, CLICK_TOLERANCE),
        });
        (scene.from, scene.to) = (None, Some(last));
        Ok(())
    }
}

fn show_counts(context: &mut Context<'_>, offsets: &Offsets, last: &UBig) -> Result<Report<OffsetsReadout>> {
    let scene = context.scene;
    let subject =
        format!("The zeros up to $N$ = {} against the offset γ, for ξ = {}", label(last), one_line(&scene.xi));
    if context.is_export() {
        context.picture.title(&subject);
    }
    let plot = draw::draw(&mut context.picture, offsets, of_turn(turns(&scene.main().offset())?));
    let (notes, gist) = words::notes(offsets);
    let caption =
        "How often the walk returns to 0 depends wildly on where it starts; click an offset to open its walk.";
    Ok(Report {
        caption: caption.to_owned(),
        description: format!("{subject}. {gist}"),
        notes,
        table: context.table(|| words::table(offsets)),
        readout: OffsetsReadout { plot: Some(plot), ..Default::default() },
        ..Report::default()
    })
}
