//! The discrepancy view: how far the visits to an interval are from their fair share.

mod draw;
mod words;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::number::Int;
use crate::page::memo::Memo;
use crate::page::picture::Rect;
use crate::page::plot::{Overview, Trace};
use crate::page::scene::{Param, Scene, Typed, Window, WindowRole, parameters};
use crate::page::text::numbers::{approximation, label};
use crate::page::text::{Html, bare_brackets, one_line};
use crate::page::view::{Context, Report, View};
use crate::{Discrepancy, Real, Result, Walk};

parameters! {
    DiscrepancySettings {
        /// ℓ.
        length: Typed = "1/2",
    }
}

/// Both set ℓ, which snaps to a nearby {mθ}.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum DiscrepancyCommand {
    LengthAt(f64),
    MoveLength(f64),
}

#[derive(Default, Serialize, TS)]
pub(crate) struct DiscrepancyReadout {
    interval: Rect,
    plot: Rect,
    overview: Option<Rect>,
}

/// The handle snaps to {mθ} for these m, from this far away.
const MULTIPLES: [i64; 8] = [1, -1, 2, -2, 3, -3, 4, -4];
const SNAP: f64 = 0.009;
/// Elsewhere it is written as the simplest fraction that is this close, and keeps clear of 0 and 1.
const DRAG_TOLERANCE: f64 = 0.003;
const SHORTEST: f64 = 0.01;

struct ShownDiscrepancy {
    discrepancy: Discrepancy,
    multiples: Vec<(i64, f64)>,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct DiscrepancyView {
    shown: Memo<(Real, Real), ShownDiscrepancy>,
    overview: Overview,
}

impl View for DiscrepancyView {
    type Settings = DiscrepancySettings;
    type Command = DiscrepancyCommand;
    type Transient = ();
    type Readout = DiscrepancyReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Plotted;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        (
            "",
            "first N,last N,visits up to the last,lowest,highest\n0,0,0,0.000000000,0.000000000\n1,1,1,0.500000000,0.500000000\n",
        ),
        ("length=1/pi", "first N,last N,visits up to the last,lowest,highest\n"),
        ("length=1/3", "first N,last N,visits up to the last,lowest,highest\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &DiscrepancySettings,
        (): &(),
    ) -> Result<Report<DiscrepancyReadout>> {
        let (scene, window) = (context.scene, context.scene.window());
        let (theta, length) = (scene.xi.value.halved(), &settings.length.value);
        let key = (theta.clone(), length.clone());
        let ShownDiscrepancy { discrepancy, multiples, notes } =
            self.shown.get(key.clone(), || ShownDiscrepancy::new(&theta, length))?;
        let (length_name, xi_name) = (one_line(&settings.length), one_line(&scene.xi));
        let subject = format!("The discrepancy of [0, ℓ) with ℓ = {length_name}, for θ = {{ξ/2}} and ξ = {xi_name}");
        let brackets = bare_brackets("length", &settings.length).map(|note| note.within("p"));
        let mut report =
            Report::<DiscrepancyReadout> { notes: brackets.unwrap_or_default() + notes.clone(), ..Report::default() };

        context.leave_offset_unnamed();
        let (walk, denominator) = discrepancy.scaled_walk(&window.surroundings().to)?;
        if context.is_export() {
            context.picture.title(&subject);
        } else {
            report.readout.overview = self.overview.draw(&mut context.picture, &window, key, walk)?;
        }
        let picture = &mut context.picture;
        report.readout.interval = draw::interval(picture, length.to_f64()?, multiples);
        let mut tracer = |window: &Window, columns| Ok(vec![Trace::of(walk, window, columns, None)?]);
        let (chart, trace) = draw::plot(picture, &window, &denominator, &mut tracer)?;
        report.readout.plot = chart.area;
        if let Some(n) = &scene.n {
            chart.draw_selection(picture, n, walk.height(n)?);
        }

        let in_units =
            |height: &Int| approximation(&Real::rational(RBig::from_parts(height.big(), denominator.clone())));
        let (low, high) = (in_units(&chart.range.min), in_units(&chart.range.max));
        let (from, to) = (label(&window.from), label(&window.to));
        report.description = format!("{subject}. For N from {from} to {to} it lies between {low} and {high}.");
        report.caption = caption(scene, discrepancy)?;
        if context.purpose.wants_table() {
            report.table = Some(words::table(&trace, discrepancy, &denominator)?);
        }
        Ok(report)
    }

    fn apply(
        command: &DiscrepancyCommand,
        scene: &mut Scene,
        settings: &mut DiscrepancySettings,
        _: &mut Walk,
    ) -> Result<()> {
        let at = match *command {
            DiscrepancyCommand::LengthAt(at) => at,
            DiscrepancyCommand::MoveLength(by) => settings.length.value.to_f64()? + by,
        };
        settings.length = snapped(&scene.xi.value.halved(), at)?;
        Ok(())
    }
}

impl ShownDiscrepancy {
    fn new(theta: &Real, length: &Real) -> Result<Self> {
        let discrepancy = Discrepancy::new(theta, length).map_err(|error| error.in_field("length"))?;
        let exact = multiples(theta)?;
        let notes = words::notes(&discrepancy, theta, length, &exact)?;
        let multiples = exact.iter().map(|(m, length)| Ok((*m, length.to_f64()?))).collect::<Result<_>>()?;
        Ok(Self { discrepancy, multiples, notes })
    }
}

/// (m, {mθ}) for an irrational θ.
fn multiples(theta: &Real) -> Result<Vec<(i64, Real)>> {
    let wanted = if theta.is_rational() { &[][..] } else { &MULTIPLES };
    wanted.iter().map(|&m| Ok((m, theta.scaled(&m.into()).fract()?))).collect()
}

fn snapped(theta: &Real, at: f64) -> Result<Typed> {
    for (_, length) in multiples(theta)? {
        if (length.to_f64()? - at).abs() < SNAP {
            return Typed::read(&length.to_string());
        }
    }
    Ok(Typed::simplest_near(at.clamp(SHORTEST, 1.0 - SHORTEST), DRAG_TOLERANCE))
}

fn caption(scene: &Scene, discrepancy: &mut Discrepancy) -> Result<String> {
    let mut caption = match &scene.n {
        None if scene.xi.value.is_rational() => {
            "Drag ℓ: a periodic orbit keeps the discrepancy bounded only when the interval holds the share ℓ of its points."
                .to_owned()
        }
        None => "Drag ℓ: the discrepancy stays bounded when ℓ is some {$m$θ}, as on the ticks, and at no other length."
            .to_owned(),
        Some(n) => {
            let (visits, value) = (label(&discrepancy.visits(n)?), approximation(&discrepancy.at(n)?));
            format!(
                "Of the first {} points {{$n$θ}}, exactly {visits} lie in [0, ℓ), so $D$_{{$N$}} ≈ {value}.",
                label(n)
            )
        }
    };
    if scene.main().gamma.is_some() {
        caption += " This orbit starts at 0: the offset γ moves the walk, not the discrepancy.";
    }
    Ok(caption)
}
