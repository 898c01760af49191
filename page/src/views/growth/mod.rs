//! The growth view: how far the walk gets in N steps, where it spends its time, and what Σ step_n/n comes to.

mod curves;
mod histogram;
mod laws;
mod samples;
mod series;
mod zeros;

use detwalk::limits::ZERO_COUNT_HEIGHTS;
use detwalk::{Growth, Real, Result, UBig};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::plot::Flags;
use crate::scale::{ln, scaled_by_exp};
use crate::scene::{Axis, Scene, Window, WindowRole, choices, link_text, parameters};
use crate::text::numbers::{label, rough_label};
use crate::text::walk_name;
use crate::view::{Alternative, Context, NoCommand, Report, View};

choices! {
    GrowthPanel { Extremes = "extremes", Histogram = "histogram", Zeros = "zeros", Series = "series" }
}

parameters! {
    GrowthSettings {
        measure: GrowthPanel = "extremes",
    }
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct GrowthTransient {
    /// While N grows, the share of ln N that it has reached.
    reached: Option<f64>,
}

#[derive(Default, Serialize, TS)]
pub(crate) struct GrowthReadout {
    /// N.
    last: String,
    /// How far N has grown, while it does.
    reached: String,
    /// The panel's exact result, to copy.
    exact: String,
}

/// `last` to the power `share`, to two digits, since Pause makes it the N of a link.
fn on_the_way_to(last: &UBig, share: f64) -> UBig {
    let reached = scaled_by_exp(&UBig::ONE, share.clamp(0.0, 1.0) * ln(last));
    let unit = detwalk::limits::power_of_ten(reached.to_string().len().saturating_sub(2));
    reached / &unit * unit
}

type GrowthReport = Report<GrowthReadout>;
/// The walk and N.
type WalkAndTotal = ((Real, Real), UBig);

#[derive(Default)]
pub(crate) struct GrowthView {
    /// For a histogram whose N is left open.
    default_last: Memo<(Real, Real), u64>,
    constants: Memo<(Real, Real), Growth>,
    curves: Memo<WalkAndTotal, Vec<samples::CurvePoint>>,
    histograms: histogram::Histograms,
    zeros: Memo<WalkAndTotal, zeros::Counts>,
    series: Memo<WalkAndTotal, series::PartialSums>,
}

/// The N of the scene, and the one on show, which is smaller while it grows.
struct GrowthRange {
    last: UBig,
    now: UBig,
}

impl GrowthRange {
    fn window(&self) -> Window {
        Window { from: UBig::ZERO, to: self.last.clone(), axis: Axis::Log }
    }

    /// The marks stand at their N, and on no one curve.
    fn flags(&self, scene: &Scene) -> Result<Flags> {
        Flags::of_marks(scene, &self.window(), |_| Ok(None))
    }
}

const DEFAULT_LAST: u64 = 1_000_000_000_000;

impl View for GrowthView {
    type Settings = GrowthSettings;
    type Command = NoCommand;
    type Transient = GrowthTransient;
    type Readout = GrowthReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Total;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "N,lowest,highest,sum,sum of squares\n1,1,1,1,1\n2,0,1,1,1\n"),
        ("measure=histogram", "height,indices up to N\n0,"),
        ("measure=zeros", "N,zeros\n1,0\n"),
        ("measure=series", "N,sum\n1,1.000000\n2,0.500000\n"),
    ];

    fn alternatives(_: &GrowthSettings) -> Vec<Alternative<GrowthSettings>> {
        vec![Alternative::LowerTotal, Alternative::NearbyRoot]
    }

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &GrowthSettings,
        transient: &GrowthTransient,
    ) -> Result<GrowthReport> {
        let last = self.last(context, settings.measure)?;
        let growing = transient.reached.map(|share| on_the_way_to(&last, share));
        let reach = GrowthRange { now: growing.unwrap_or_else(|| last.clone()).min(last.clone()), last };
        let subject = match settings.measure {
            GrowthPanel::Extremes => "The extremes, mean and spread of the heights",
            GrowthPanel::Histogram => "The time at each height",
            GrowthPanel::Zeros => "The number of zeros",
            GrowthPanel::Series => "The sum of step_{$n$}/$n$",
        };
        let subject = format!("{subject} up to $N$ = {}", label(&reach.now));
        context.title(&subject);
        let mut report = self.draw(context, settings.measure, &reach).or_else(|error| context.explain(error))?;
        if report.refusal.is_none() {
            report.description = format!("{subject} for {}. {}", walk_name(context.scene.main()), report.description);
        }
        report.readout.last = link_text(&reach.last);
        report.readout.reached = link_text(&reach.now);
        Ok(report)
    }
}

impl GrowthView {
    /// The scene's N. If that is left open, a histogram takes a lower one where the usual one has too many heights.
    fn last(&mut self, context: &mut Context<'_>, measure: GrowthPanel) -> Result<UBig> {
        /// Of a walk that is too tall for the usual N, this many heights are quick to count.
        const QUICK_HEIGHTS: usize = 2_000;
        if measure != GrowthPanel::Histogram {
            return Ok(context.scene.total(DEFAULT_LAST));
        }
        let default = self.default_last.get(context.scene.main().key(), || {
            let mut heights =
                |last: u64| context.walk.extremes(&UBig::ZERO, &last.into()).map(|extremes| extremes.span());
            let mut last = DEFAULT_LAST;
            if heights(last)? >= ZERO_COUNT_HEIGHTS.into() {
                while heights(last)? > QUICK_HEIGHTS.into() {
                    last /= 10;
                }
            }
            Ok(last)
        })?;
        Ok(context.scene.total(*default))
    }

    fn draw(&mut self, context: &mut Context<'_>, measure: GrowthPanel, reach: &GrowthRange) -> Result<GrowthReport> {
        let key = (context.scene.main().key(), reach.last.clone());
        match measure {
            GrowthPanel::Extremes => {
                let constants = self.constants.get(key.0.clone(), || context.walk.growth());
                let samples = self.curves.get(key, || samples::up_to(context.walk, &reach.last))?;
                curves::show(context, samples, constants.as_deref(), reach)
            }
            GrowthPanel::Histogram => self.histograms.show(context, reach),
            GrowthPanel::Zeros => self.zeros.get(key, || Ok(zeros::Counts::new(&reach.last)))?.show(context, reach),
            GrowthPanel::Series => {
                self.series.get(key, || series::PartialSums::of(context.walk, &reach.last))?.show(context, reach)
            }
        }
    }
}

/// About `count` indices from 1 to `last`, evenly spaced on a logarithmic axis.
fn spaced(last: &UBig, count: usize) -> Vec<UBig> {
    let earlier = (0..count).map(|at| scaled_by_exp(&UBig::ONE, ln(last) * at as f64 / count as f64));
    let mut indices: Vec<UBig> = earlier.filter(|n| n < last).chain([last.clone()]).collect();
    indices.dedup();
    indices
}

/// For a note on one point of a curve.
fn up_to(last: &UBig) -> String {
    if u64::try_from(last).is_ok() {
        format!("up to $N$ = {}", label(last))
    } else {
        format!("up to $N$ ≈ {}", rough_label(last))
    }
}
