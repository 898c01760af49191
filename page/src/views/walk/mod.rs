//! The walk view: up to four walks in a window, with the records, zeros and symmetries of the first.

mod arithmetic;
mod blocks;
mod coin;
mod detail;
mod draw;
mod motion;
mod statistics;
mod symmetry;
mod table;
#[cfg(test)]
mod tests;

use dashu_base::BitTest;
use detwalk::unstable::{Rule, Symmetry};
use detwalk::{Error, Expansion, Real, Reason, Result, Side, UBig, Walk};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::Rect;
use crate::plot::{COLOURED_STEP, Chart, Flag, Flags, Overview, Profiles, Trace};
use crate::scale::repeat_growth;
use crate::scene::{Axis, Bounded, MOST_WALKS, Scene, Window, WindowRole, parameters};
use crate::text::numbers::{label, signed_label};
use crate::text::{Html, walk_name};
use crate::view::{Context, Report, View};
use draw::{Drawing, NamedWalk};
use motion::WalkTransient;
use statistics::Statistics;
use symmetry::RuleChoice;

parameters! {
    WalkSettings {
        grid: bool = "0",
        records: bool = "1",
        zeros: bool = "1",
        rule: RuleChoice = "none",
        /// The k of the q_k at which `rule` is shown.
        level: Bounded<1, 6_000> = "5",
        coin: bool = "0",
        /// The column means and the histogram of a wide window.
        means: bool = "1",
        /// How many times the heights of a shaded window are magnified.
        magnify: Bounded<1, 1_000_000> = "1",
    }
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum WalkCommand {
    Record {
        forward: bool,
    },
    Zero {
        forward: bool,
    },
    /// Makes the window show the chosen rule.
    FitRule,
}

#[derive(Default, Serialize, TS)]
pub(crate) struct WalkReadout {
    plot: Rect,
    overview: Option<Rect>,
    /// The logarithm of the factor at which the walk repeats itself, if it is known to.
    repeat: Option<f64>,
}

#[derive(Default)]
pub(crate) struct WalkView {
    overview: Overview,
    profiles: [Profiles; MOST_WALKS],
    /// By θ and the bits that they cover.
    denominators: Memo<(Real, usize), Vec<UBig>>,
    symmetry: Memo<((Real, Real), Rule, usize), Symmetry>,
    blocks: Memo<((Real, Real), UBig), Html>,
    repeat: Memo<(Real, Real), Option<f64>>,
    statistics: Statistics,
}

/// Rule A rings this many of the largest denominators, which are the ones that stand apart.
const RINGED: usize = 12;

impl View for WalkView {
    type Settings = WalkSettings;
    type Command = WalkCommand;
    type Transient = WalkTransient;
    type Readout = WalkReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Plotted;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("grid=1", "n,S_n\n0,0\n1,1\n2,0\n"),
        ("axis=log&rule=A", "n,S_n\n1,1\n2,0\n"),
        ("coin=1", "walk,n,S_n\n1,0,0\n"),
        ("to=10^30&magnify=4", "first n,last n,lowest,highest\n0,0,0,0\n"),
        ("rule=B&xi2=1/3", "walk,n,S_n\n1,0,0\n1,1,1\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &WalkSettings,
        transient: &WalkTransient,
    ) -> Result<Report<WalkReadout>> {
        let scene = context.scene;
        let window = transient.window(context.scene);
        context.title("The walk $S$_{$n$}");
        let mut report = Report::<WalkReadout>::default();
        if !context.is_export() {
            let blocks = context.walk.blocks(&window.surroundings().to)?;
            report.readout.overview = self.overview.draw(&mut context.picture, &window, scene.question(), &blocks)?;
        }

        let has_grid = settings.grid || settings.rule == RuleChoice::A;
        let denominators = if has_grid { self.denominators_in(scene.xi.value.halved(), &window)? } else { Vec::new() };
        let symmetry = settings.rule.chosen().map(|rule| self.symmetry(scene, rule, settings.level.0));
        let shown = symmetry.as_ref().and_then(|symmetry| symmetry.as_ref().ok());
        let walks = scene.walks().map(|input| NamedWalk { name: walk_name(input), slot: input.slot as u8 }).collect();
        let mut flags = Flags::of_walk(scene, &window, context.walk)?;
        if let Some(n) = transient.drawn.map(|drawn| &window.from + drawn).filter(|n| window.shows(n)) {
            flags.selected = Some(Flag::at(&n, context.walk.height(&n)?));
        }
        let drawing =
            Drawing { window: &window, walks, settings, symmetry: shown, flags: &flags, drawn: transient.drawn };
        let (chart, traces, bounds) = self.draw_walks(context, &drawing)?;
        transient.draw_outline(&mut context.picture, &chart, scene, context.walk);
        report.readout.plot = chart.area;
        report.readout.repeat = *self.repeat.get(scene.main().key(), || Ok(repeat_growth(context.walk)))?;

        let ringed = if shown.is_some_and(|symmetry| symmetry.rule == Rule::A) { RINGED } else { 0 };
        for (_, q) in denominators.iter().rev().take(ringed) {
            chart.draw_ring(&mut context.picture, q, &context.walk.height(q)?);
        }
        if let Some(flag) = flags.selected.as_mut().filter(|_| chart.step_width(&traces[0]) >= COLOURED_STEP) {
            arithmetic::explain(flag, scene.main());
        }
        flags.draw(&mut context.picture, &chart, bounds);
        chart.draw_denominators(&mut context.picture, &denominators);
        chart.point_at_walk(&mut context.picture, &traces[0]);

        if context.purpose.is_screen() {
            (report.notes, report.progress) = self.notes(context, &window, &traces[0])?;
        }
        report.caption = match symmetry {
            Some(Ok(symmetry)) => symmetry::statement(&symmetry, context.walk)?,
            Some(Err(refusal)) => refusal.to_string(),
            None => caption(scene, &traces[0]).to_owned(),
        };
        report.description = description(scene, &window, &traces[0]);
        report.table = context.table(|| table::table(&traces, settings.coin.then(|| coin::heights(&window)).flatten()));
        report.window = Some(window);
        Ok(report)
    }

    fn apply(command: &WalkCommand, scene: &mut Scene, settings: &mut WalkSettings, walk: &mut Walk) -> Result<()> {
        match *command {
            WalkCommand::Record { forward } => jump(scene, "record", forward, |here| match forward {
                true => Ok(walk.records_from(Side::Both, &(here + UBig::ONE), 1)?.pop().map(|record| record.n)),
                false => walk.record_before(Side::Both, here),
            }),
            WalkCommand::Zero { forward } => jump(scene, "zero", forward, |here| match forward {
                true => Ok(walk.zeros(&(here + UBig::ONE), 1)?.pop()),
                false => walk.zero_before(here),
            }),
            WalkCommand::FitRule => {
                fit_rule(scene, settings);
                Ok(())
            }
        }
    }
}

impl WalkView {
    fn draw_walks(&mut self, context: &mut Context<'_>, drawing: &Drawing<'_>) -> Result<(Chart, Vec<Trace>, Rect)> {
        let Context { walk, compared, picture, .. } = context;
        let mut tracer = |window: &Window, columns| {
            let walks = std::iter::once(&mut **walk).chain(compared.iter_mut().map(|walk| &mut **walk));
            walks
                .zip(&mut self.profiles)
                .map(|(walk, profiles)| Trace::of_walk(walk, window, columns, Some(profiles)))
                .collect()
        };
        drawing.draw(picture, &mut tracer)
    }

    /// With the progress of their slow part.
    fn notes(&mut self, context: &mut Context<'_>, window: &Window, trace: &Trace) -> Result<(Html, Option<f64>)> {
        let (mut notes, is_complete) = self.statistics.notes(context, window, &trace.extent)?;
        if let Some(n) = &context.scene.n {
            let blocks = || blocks::notes(&context.scene.xi.value, context.walk, n);
            notes = self.blocks.get((context.scene.main().key(), n.clone()), blocks)?.clone() + notes;
        }
        Ok((notes, (!is_complete).then_some(0.0)))
    }

    fn denominators_in(&mut self, theta: Real, window: &Window) -> Result<Vec<(String, UBig)>> {
        let bits = window.to.bit_len().next_power_of_two();
        let compute = || Expansion::denominators_up_to(&theta, &(UBig::ONE << bits));
        let all = self.denominators.get((theta.clone(), bits), compute)?;
        Ok(all
            .iter()
            .enumerate()
            .filter(|(_, q)| window.holds(q))
            .map(|(k, q)| (format!("$q$_{{{k}}}"), q.clone()))
            .collect())
    }

    fn symmetry(&mut self, scene: &Scene, rule: Rule, level: usize) -> Result<Symmetry> {
        let (xi, gamma) = scene.main().key();
        self.symmetry.get((scene.main().key(), rule, level), || Symmetry::of(&xi, &gamma, rule, level)).cloned()
    }
}

/// A walk that has no rules keeps its window, and its caption says why.
fn fit_rule(scene: &mut Scene, settings: &WalkSettings) {
    let (xi, gamma) = scene.main().key();
    if let Some(rule) = settings.rule.chosen()
        && let Ok(symmetry) = Symmetry::of(&xi, &gamma, rule, settings.level.0)
    {
        scene.axis = Axis::Linear;
        scene.set_window(Window::fitted(0.into(), symmetry.q, Axis::Linear));
    }
}

/// Selects what `find` finds from the selected index, or else from the near end of the window.
fn jump(scene: &mut Scene, name: &str, forward: bool, find: impl FnOnce(&UBig) -> Result<Option<UBig>>) -> Result<()> {
    let window = scene.window();
    let selected = scene.n.clone().filter(|n| window.holds(n));
    let (end, side) = if forward { (window.from, "later") } else { (window.to, "earlier") };
    let found = find(&selected.unwrap_or(end))?
        .ok_or_else(|| Error::new(Reason::DoesNotExist, format!("This walk has no {side} {name}.")))?;
    scene.select(found, WalkView::WINDOW_ROLE);
    Ok(())
}

fn caption(scene: &Scene, trace: &Trace) -> &'static str {
    match (trace.columns.is_empty(), scene.main().gamma) {
        (true, None) => {
            "Step $j$ goes up when the whole part of $j$ξ is even and down when it is odd; a record is a height reached for the first time."
        }
        (true, Some(_)) => {
            "Step $j$ goes up when the whole part of $j$ξ + γ is even and down when it is odd; a record is a height reached for the first time."
        }
        (false, _) => {
            "Each pixel column shows the true lowest and highest height of all its steps; nothing is sampled."
        }
    }
}

fn description(scene: &Scene, window: &Window, Trace { extent, .. }: &Trace) -> String {
    format!(
        "The walk for {} from n = {} to {}. Its lowest height there is {} and its highest {}.",
        walk_name(scene.main()),
        label(&window.from),
        label(&window.to),
        signed_label(&extent.min),
        signed_label(&extent.max),
    )
}
