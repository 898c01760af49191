//! The substitution view: why a quadratic walk repeats itself at every scale.

mod iterates;
mod nesting;
mod orbit;
mod pieces;
mod powers;
mod ribbons;
mod towers;
mod words;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::page::memo::Memo;
use crate::page::picture::{Align, FONT, Ink, Picture, Point};
use crate::page::plot::{PlotArea, Profiles, Trace};
use crate::page::scene::{Bounded, Scene, Window, WindowRole, choices, parameters};
use crate::page::text::numbers::{approximation, label};
use crate::page::text::{Html, markup, walk_name};
use crate::page::view::{Context, Report, Suggestion, View};
use crate::substitution::noble_index;
use crate::{Error, Real, Result, Substitution, Walk};
use iterates::Iterates;
use orbit::ShownOrbit;
use pieces::Pieces;
use words::Rules;

choices! {
    SubstitutionPanel { Orbit = "orbit", Nesting = "nesting", Towers = "towers", Ribbons = "ribbons" }
}

parameters! {
    SubstitutionSettings {
        panel: SubstitutionPanel = "nesting",
        /// How many levels the nested intervals have been zoomed down.
        depth: Bounded<0, 1_000_000_000> = "0",
        iterate: Bounded<1, 10_000> = "3",
    }
}

/// Each moves the orbit's point so many times on, or back.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum SubstitutionCommand {
    Hop(i32),
    Return(i32),
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct SubstitutionTransient {
    /// How far the nested intervals are on their way to the next level, or the point to its next hop, from 0 to 1.
    phase: f64,
    /// The floor of a tower that the keyboard lights, counted through all towers.
    floor: Option<usize>,
    pointer: Option<Point>,
}

#[derive(Default, Serialize, TS)]
pub(crate) struct SubstitutionReadout {
    /// The m of a walk that is a noble mean's.
    m: Option<usize>,
    /// How many floors the towers show.
    floors: usize,
    plot: Option<PlotArea>,
}

struct ShownSubstitution {
    substitution: Substitution,
    pieces: Pieces,
    rules: Rules,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct SubstitutionView {
    shown: Memo<(Real, Real), ShownSubstitution>,
    orbit: Memo<(Real, Real), ShownOrbit>,
    profiles: Profiles,
}

type SubstitutionReport = Report<SubstitutionReadout>;

impl View for SubstitutionView {
    type Settings = SubstitutionSettings;
    type Command = SubstitutionCommand;
    type Transient = SubstitutionTransient;
    type Readout = SubstitutionReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Carried;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "image of,place,letter,running sum\na,1,a,1\na,2,a,2\na,3,c,1\n"),
        ("panel=orbit", "hop,letter,height after it\n"),
        ("panel=towers", "image of,place,letter,running sum\n"),
        ("panel=ribbons", "image of,place,letter,running sum\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &SubstitutionSettings,
        transient: &SubstitutionTransient,
    ) -> Result<SubstitutionReport> {
        const EXAMPLE: Suggestion<'_> = ("the silver mean, $m$ = 2", &[("m", "2"), ("gamma", ""), ("iterate", "")]);
        let (xi, gamma) = context.scene.main().key();
        let m = noble_index(&xi, &gamma);
        let mut report = self.draw(context, settings, transient, m).or_else(|error| context.explain(error, EXAMPLE))?;
        if report.refusal.is_some() && xi.is_quadratic() && !gamma.is_zero() {
            let hint = Html::text("The words grow fast with the denominator of γ. ");
            report.notes = (hint + Html::action("Try γ = 0", &[("gamma", "")])).within("p") + report.notes;
        }
        report.readout.m = m;
        Ok(report)
    }

    fn apply(
        command: &SubstitutionCommand,
        scene: &mut Scene,
        _: &mut SubstitutionSettings,
        _: &mut Walk,
    ) -> Result<()> {
        let n = match *command {
            SubstitutionCommand::Hop(by) => orbit::go(scene, by, false)?,
            SubstitutionCommand::Return(by) => orbit::go(scene, by, true)?,
        };
        scene.select(n, Self::WINDOW_ROLE);
        Ok(())
    }
}

impl SubstitutionView {
    fn draw(
        &mut self,
        context: &mut Context<'_>,
        settings: &SubstitutionSettings,
        transient: &SubstitutionTransient,
        m: Option<usize>,
    ) -> Result<SubstitutionReport> {
        let input = context.scene.main();
        let shown = self.shown.get(input.key(), || {
            let substitution = Substitution::of_walk(&input.xi.value, &input.offset())?;
            let rules = Rules::of(&substitution.rules);
            Ok(ShownSubstitution {
                pieces: Pieces::of(&substitution.exchange, substitution.sums())?,
                notes: words::notes(&substitution, &rules, m)?,
                rules,
                substitution,
            })
        });
        context.title("The substitution σ");
        let (mut report, notes) = match (settings.panel, shown) {
            // The orbit needs no words, so it goes on where they are past their limit.
            (SubstitutionPanel::Orbit, shown) => {
                let orbit = self.orbit.get(input.key(), || ShownOrbit::new(&input.key()))?;
                let unspelled = |limit: Error| Html::section("The rules", [Html::text(&limit.to_string()).within("p")]);
                (orbit.show(context, transient.phase)?, shown.map_or_else(unspelled, |shown| shown.notes.clone()))
            }
            (_, Err(error)) => return Err(error),
            (panel, Ok(shown)) => {
                if context.is_export() {
                    shown.draw_rules(&mut context.picture);
                }
                let report = match panel {
                    SubstitutionPanel::Towers => shown.towers(context, transient),
                    SubstitutionPanel::Ribbons => shown.ribbons(context, settings.iterate.0, &mut self.profiles)?,
                    _ => shown.nesting(context, settings.depth.0, transient.phase),
                };
                (Report { table: context.table(|| words::table(&shown.substitution)), ..report }, shown.notes.clone())
            }
        };
        report.notes = notes;
        report.description = format!("The substitution for {}. {}", walk_name(input), report.caption);
        Ok(report)
    }
}

impl ShownSubstitution {
    /// Takes lines off the top of the body: one for all rules if they fit, and otherwise one for each.
    fn draw_rules(&self, picture: &mut Picture) {
        const SIZE: f64 = FONT + 2.0;
        let mut lines = self.rules.lines(SIZE, picture.body.width());
        let together = lines.join(",    ");
        if markup::width(&together, SIZE) <= picture.body.width() {
            lines = vec![together];
        }
        for line in lines {
            let row = picture.body.take_top(2.0 * FONT);
            picture.text(Ink::Text, SIZE, (row.left, row.top + SIZE / 2.0), Align::Left, line);
        }
    }

    fn nesting(&self, context: &mut Context<'_>, depth: usize, phase: f64) -> SubstitutionReport {
        nesting::draw(&mut context.picture, &self.pieces, depth, phase);
        let w = approximation(&Real::from_surd(&self.substitution.exchange.inner_length));
        let caption = format!(
            "The return interval, $w$ ≈ {w} of the whole, is cut just as the whole is, so every level down is the same picture."
        );
        Report { caption, ..Report::default() }
    }

    fn towers(&self, context: &mut Context<'_>, transient: &SubstitutionTransient) -> SubstitutionReport {
        towers::draw(&mut context.picture, &self.substitution, &self.pieces, transient.pointer, transient.floor);
        let floors = self.substitution.rules.iter().map(|word| word.len().min(towers::MOST_FLOORS)).sum();
        let caption = "Each small piece climbs one floor a step until it returns, and the pieces that it visits spell its \
                       image; the line is the running sum.";
        Report {
            caption: caption.to_owned(),
            readout: SubstitutionReadout { floors, ..Default::default() },
            ..Report::default()
        }
    }

    fn ribbons(
        &self,
        context: &mut Context<'_>,
        iterate: usize,
        profiles: &mut Profiles,
    ) -> Result<SubstitutionReport> {
        let Context { scene, walk, picture, .. } = context;
        let columns = (picture.body.width() * picture.viewport.ratio) as usize;
        let (iterates, start) = (Iterates::of(&self.substitution, iterate, columns)?, self.substitution.start());
        let mut tracer = |window: &Window, columns| Ok(vec![Trace::of(walk, window, columns, Some(profiles))?]);
        let chart = ribbons::draw(picture, &self.pieces, &iterates, start, &mut tracer)?;
        if let Some(n) = &scene.n {
            chart.draw_selection(picture, n, walk.height(n)?);
        }
        let caption = format!(
            "Each letter lies over its image, and σ^{{{iterate}}}(${start}$) spells the first {} steps, counted from $j$ = 0.",
            label(&iterates.steps)
        );
        let readout = SubstitutionReadout { plot: Some(chart.plot_area()), ..Default::default() };
        Ok(Report { caption, readout, ..Report::default() })
    }
}
