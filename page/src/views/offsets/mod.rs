//! The offsets view: how the number of zeros depends on γ, and which γ has none.

mod draw;
mod positive;
mod sample;
mod words;

use detwalk::limits::SWEPT_STEPS;
use detwalk::{Error, Real, Reason, Result, UBig, Walk, ZerosByOffset};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::Rect;
use crate::scale::{of_turn, turns};
use crate::scene::{Scene, Typed, WindowRole, choices, link_text, parameters};
use crate::text::numbers::label;
use crate::view::{Alternative, Context, Report, View};
use sample::IncrementalSample;

choices! {
    OffsetsPanel { Zeros = "zeros", Positive = "positive" }
}

parameters! {
    OffsetsSettings {
        about: OffsetsPanel = "zeros",
    }
}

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
    /// Ralston's offset, as a parameter.
    positive: Option<String>,
}

type OffsetsReport = Report<OffsetsReadout>;

/// Each by ξ and N.
#[derive(Default)]
pub(crate) struct OffsetsView {
    sweep: Memo<(Real, UBig), ZerosByOffset>,
    sample: Memo<(Real, UBig), IncrementalSample>,
    search: Memo<(Real, UBig), positive::ShownArcs>,
    /// The zeros of the scene's own walk.
    own: Memo<((Real, Real), UBig), UBig>,
}

const DEFAULT_LAST: u64 = 1000;
/// A chosen offset is written as the simplest fraction that is this close: about half a pixel.
const CLICK_TOLERANCE: f64 = 0.0004;

impl View for OffsetsView {
    type Settings = OffsetsSettings;
    type Command = OffsetsCommand;
    type Transient = ();
    type Readout = OffsetsReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Total;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] =
        &[("", "from γ,zeros\n0.000000000000,"), ("about=positive", "N,reach below γ*,reach above γ*\n3,0e0,")];

    fn alternatives(_: &OffsetsSettings) -> Vec<Alternative<OffsetsSettings>> {
        vec![Alternative::LowerTotal, Alternative::NearbyRoot]
    }

    fn show(&mut self, context: &mut Context<'_>, settings: &OffsetsSettings, (): &()) -> Result<OffsetsReport> {
        let last = context.scene.total(DEFAULT_LAST);
        let subject = match settings.about {
            OffsetsPanel::Zeros => format!("The zeros up to $N$ = {} against the offset γ", label(&last)),
            OffsetsPanel::Positive => "The offsets that keep the walk positive up to $N$".to_owned(),
        };
        context.leave_offset_unnamed();
        let subject = format!("{subject}, for {}", context.name);
        if context.is_titled {
            context.picture.title(&subject);
        }
        let shown = match settings.about {
            OffsetsPanel::Zeros => self.show_counts(context, &last),
            OffsetsPanel::Positive => self.show_positive(context, &last),
        };
        let mut report = match shown {
            Ok(report) => Report { description: format!("{subject}. {}", report.description), ..report },
            Err(error) => context.explain(error)?,
        };
        report.readout.last = link_text(&last);
        Ok(report)
    }

    fn apply(
        &OffsetsCommand::Choose(at): &OffsetsCommand,
        scene: &mut Scene,
        _: &mut OffsetsSettings,
        _: &mut Walk,
    ) -> Result<()> {
        let last = scene.total(DEFAULT_LAST);
        let at = at.clamp(0.0, 0.9995);
        scene.gamma = Some(match last > SWEPT_STEPS.into() {
            true => Typed::known(&sample::nearest(&scene.xi.value, &last, at)),
            false => Typed::simplest_near(at, CLICK_TOLERANCE),
        });
        scene.from = None;
        scene.to = Some(last);
        Ok(())
    }
}

impl OffsetsView {
    fn show_counts(&mut self, context: &mut Context<'_>, last: &UBig) -> Result<OffsetsReport> {
        let input = context.scene.main();
        let xi = &context.scene.xi.value;
        let own = &*self.own.get((input.key(), last.clone()), || context.walk.count_zeros(last))?;
        let key = (xi.clone(), last.clone());
        let (offsets, progress) = match usize::try_from(last) {
            Ok(last @ ..=SWEPT_STEPS) => (&*self.sweep.get(key, || ZerosByOffset::of_every_offset(xi, last))?, None),
            _ => {
                let sample = self.sample.get(key, || Ok(IncrementalSample::new(xi, last)))?;
                sample.advance(context.pace)?;
                (sample.counted(), sample.counting.progress())
            }
        };
        let plot = draw::draw(&mut context.picture, offsets, (of_turn(turns(&input.offset())?), own));
        let (notes, description) = words::notes(offsets, own);
        let caption =
            "How often the walk returns to 0 depends wildly on where it starts; click an offset to open its walk.";
        Ok(Report {
            caption: caption.to_owned(),
            description,
            notes,
            table: context.table(|| words::table(offsets)),
            progress,
            readout: OffsetsReadout { plot: Some(plot), ..Default::default() },
            ..Report::default()
        })
    }

    fn show_positive(&mut self, context: &mut Context<'_>, last: &UBig) -> Result<OffsetsReport> {
        let xi = &context.scene.xi.value;
        match self.search.get((xi.clone(), last.clone()), || positive::ShownArcs::new(xi, last)) {
            Ok(search) => search.show(context),
            // Here that is an answer, and no fault in the input.
            Err(error) if xi.is_rational() => Err(Error::new(Reason::NotApplicable, error.to_string())),
            Err(error) => Err(error),
        }
    }
}
