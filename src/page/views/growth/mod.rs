//! The growth view: how far the walk gets in N steps, where it spends its time, and what Σ step_n/n comes to.

mod curves;
mod histogram;
mod laws;
mod samples;
mod series;
mod zeros;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::page::memo::Memo;
use crate::page::scale::{ln, scaled_by_exp};
use crate::page::scene::{Axis, Window, WindowRole, choices, link_text, parameters};
use crate::page::text::numbers::label;
use crate::page::text::walk_name;
use crate::page::view::{Context, NoCommand, Report, Suggestion, View};
use crate::{Growth, Real, Result};

choices! {
    Measure { Extremes = "extremes", Histogram = "histogram", Zeros = "zeros", Series = "series" }
}

parameters! {
    GrowthSettings {
        measure: Measure = "extremes",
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
    /// The panel's exact result, to copy.
    exact: String,
}

type GrowthReport = Report<GrowthReadout>;
/// The walk and N.
type Key = ((Real, Real), UBig);

#[derive(Default)]
pub(crate) struct GrowthView {
    constants: Memo<(Real, Real), Growth>,
    curves: Memo<Key, Vec<samples::Sample>>,
    histograms: histogram::Histograms,
    zeros: Memo<Key, zeros::Counts>,
    series: Memo<Key, series::Sums>,
}

/// The N of the scene, and the one on show, which is smaller while it grows.
struct Reach {
    last: UBig,
    now: UBig,
}

impl Reach {
    fn window(&self) -> Window {
        Window { from: UBig::ZERO, to: self.last.clone(), axis: Axis::Log }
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

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &GrowthSettings,
        transient: &GrowthTransient,
    ) -> Result<GrowthReport> {
        const EXAMPLE: Suggestion<'_> = ("2√2 up to 10^{12}", &[("xi", ""), ("m", ""), ("from", ""), ("to", "")]);
        let last = context.scene.total(DEFAULT_LAST);
        let growing = transient.reached.map(|share| scaled_by_exp(&UBig::ONE, share.clamp(0.0, 1.0) * ln(&last)));
        let reach = Reach { now: growing.unwrap_or_else(|| last.clone()).min(last.clone()), last };
        let subject = match settings.measure {
            Measure::Extremes => "The extremes, mean and spread of the heights",
            Measure::Histogram => "The time at each height",
            Measure::Zeros => "The number of zeros",
            Measure::Series => "The sum of step_{$n$}/$n$",
        };
        let subject = format!("{subject} up to $N$ = {}", label(&reach.last));
        context.title(&subject);
        let mut report =
            self.draw(context, settings.measure, &reach).or_else(|error| context.explain(error, EXAMPLE))?;
        if report.refusal.is_none() {
            report.description = format!("{subject} for {}. {}", walk_name(context.scene.main()), report.description);
        }
        report.readout.last = link_text(&reach.last);
        Ok(report)
    }
}

impl GrowthView {
    fn draw(&mut self, context: &mut Context<'_>, measure: Measure, reach: &Reach) -> Result<GrowthReport> {
        let key = (context.scene.main().key(), reach.last.clone());
        match measure {
            Measure::Extremes => {
                let constants = self.constants.get(key.0.clone(), || context.walk.growth());
                let samples = self.curves.get(key, || samples::up_to(context.walk, &reach.last))?;
                curves::show(context, samples, constants.as_deref(), reach)
            }
            Measure::Histogram => self.histograms.show(context, reach),
            Measure::Zeros => self.zeros.get(key, || Ok(zeros::Counts::new(&reach.last)))?.show(context, reach),
            Measure::Series => {
                self.series.get(key, || series::Sums::of(context.walk, &reach.last))?.show(context, reach)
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
