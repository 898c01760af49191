//! The substitution view: why a walk repeats itself at every scale.

mod blocks;
mod iterates;
mod nesting;
mod numbered;
mod orbit;
mod pieces;
mod powers;
mod ribbons;
mod towers;
mod words;

use detwalk::{Error, Real, Result, Substitution, Walk, noble_index};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::{Align, FONT, Ink, Picture};
use crate::plot::{Flags, PlotArea, Profiles, Trace};
use crate::scene::{Axis, Bounded, Param, Scene, Window, WindowRole, choices, parameters};
use crate::text::numbers::{approximation, label};
use crate::text::{Html, markup, walk_name};
use crate::view::{Alternative, Context, Report, View};
use blocks::{BlocksPanel, BlocksReadout};
use iterates::Iterates;
use numbered::NumberedWords;
use orbit::ShownOrbit;
use pieces::Pieces;
use words::Rules;

choices! {
    SubstitutionPanel { Blocks = "blocks", Orbit = "orbit", Nesting = "nesting", Towers = "towers", Ribbons = "ribbons" }
}

parameters! {
    SubstitutionSettings {
        panel: SubstitutionPanel = "nesting",
        /// How many levels the nested intervals have been zoomed down.
        depth: Bounded<0, 1_000_000_000> = "0",
        iterate: Bounded<1, 10_000> = "3",
        /// The level whose blocks are drawn as single steps.
        collapse: Bounded<0, 6_000> = "0",
    }
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum SubstitutionCommand {
    /// Each moves the orbit's point so many times on, or back.
    Hop(i32),
    Return(i32),
    /// Goes from one level of blocks to another, and scales the window so that it holds as many of them.
    Collapse {
        from: usize,
        to: usize,
    },
    /// Turns to the blocks, if the panel has little or nothing to show of this walk.
    ChoosePanel,
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct SubstitutionTransient {
    /// How far the blocks or the nested intervals are on their way to the next level, or the point to its next hop, from 0 to 1.
    phase: f64,
    /// What the keyboard lights: a floor, counted through all towers, or a kind of block.
    floor: Option<usize>,
}

#[derive(Default, Serialize, TS)]
pub(crate) struct SubstitutionReadout {
    /// The m of a walk that is a noble mean's.
    m: Option<usize>,
    /// How many things the keyboard can light.
    floors: usize,
    plot: Option<PlotArea>,
    blocks: Option<BlocksReadout>,
}

struct ShownSubstitution {
    substitution: Substitution,
    words: NumberedWords,
    pieces: Pieces,
    rules: Rules,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct SubstitutionView {
    shown: Memo<(Real, Real), ShownSubstitution>,
    orbit: Memo<(Real, Real), ShownOrbit>,
    profiles: Profiles,
    blocks: BlocksPanel,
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
        ("panel=blocks&to=69&n=69", "level,first step,steps,sum\n0,0,1,1\n0,1,1,1\n0,2,1,-1\n"),
        ("panel=blocks&collapse=2", "level,first step,steps,sum\n2,0,5,1\n2,5,5,1\n2,10,2,0\n"),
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
        let (xi, gamma) = context.scene.main().key();
        let m = noble_index(&xi, &gamma);
        let mut report = match settings.panel {
            SubstitutionPanel::Blocks => self.blocks.show(context, settings.collapse.0, transient)?,
            _ => self.draw(context, settings, transient, m).or_else(|error| context.explain(error))?,
        };
        report.readout.m = m;
        Ok(report)
    }

    fn apply(
        command: &SubstitutionCommand,
        scene: &mut Scene,
        settings: &mut SubstitutionSettings,
        _: &mut Walk,
    ) -> Result<()> {
        match *command {
            SubstitutionCommand::Hop(by) => scene.select(orbit::index_after(scene, by, false)?, Self::WINDOW_ROLE),
            SubstitutionCommand::Return(by) => scene.select(orbit::index_after(scene, by, true)?, Self::WINDOW_ROLE),
            SubstitutionCommand::Collapse { from, to } => {
                scene.set_window(blocks::window_of_level(scene, from, to)?);
                settings.collapse = Param::read(&to.to_string())?;
            }
            SubstitutionCommand::ChoosePanel => {
                let is_suited = orbit::shows_a_return(scene)
                    .is_ok_and(|returns| returns || settings.panel != SubstitutionPanel::Orbit);
                if !is_suited {
                    settings.panel = SubstitutionPanel::Blocks;
                    scene.axis = Axis::Linear;
                }
            }
        }
        Ok(())
    }

    fn alternatives(settings: &SubstitutionSettings) -> Vec<Alternative<SubstitutionSettings>> {
        let third_iterate = SubstitutionSettings { iterate: Bounded(3), ..settings.clone() };
        vec![
            Alternative::Blocks,
            Alternative::Settings(vec![("Take the third iterate", third_iterate)]),
            Alternative::NoOffset,
            Alternative::NearbyRoot,
        ]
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
            let words = NumberedWords::of(&substitution);
            let rules = Rules::of(&words.rules);
            Ok(ShownSubstitution {
                pieces: Pieces::of(substitution.exchange())?,
                notes: words::notes(&substitution, &rules, words.coding.as_deref(), m)?,
                words,
                rules,
                substitution,
            })
        });
        context.title("The substitution σ");
        let (mut report, notes) = match (settings.panel, shown) {
            // These two draw no words, so they go on where those are past their limit.
            (panel @ (SubstitutionPanel::Orbit | SubstitutionPanel::Nesting), shown) => {
                let orbit = self.orbit.get(input.key(), || ShownOrbit::new(&input.key()))?;
                let shown = shown.map(|shown| &*shown);
                let report = match panel {
                    SubstitutionPanel::Orbit => orbit.show(context, transient.phase)?,
                    _ => nesting(context, orbit, shown.as_ref().ok().copied(), settings.depth.0, transient.phase),
                };
                let unspelled = |limit: Error| Html::section("The rules", [Html::text(&limit.to_string()).within("p")]);
                let notes = match shown {
                    Ok(shown) if shown.substitution.coding().is_some() => orbit.notes(),
                    Ok(shown) => shown.notes.clone(),
                    Err(limit) => unspelled(limit),
                };
                (report, notes)
            }
            (_, Err(error)) => return Err(error),
            (panel, Ok(shown)) => {
                if context.is_export() {
                    shown.draw_rules(&mut context.picture);
                }
                let report = match panel {
                    SubstitutionPanel::Towers => shown.towers(context, transient),
                    _ => shown.ribbons(context, settings.iterate.0, &mut self.profiles)?,
                };
                (Report { table: context.table(|| words::table(&shown.substitution)), ..report }, shown.notes.clone())
            }
        };
        report.notes = notes;
        report.description = format!("The substitution for {}. {}", walk_name(input), report.caption);
        Ok(report)
    }
}

fn nesting(
    context: &mut Context<'_>,
    orbit: &ShownOrbit,
    spelled: Option<&ShownSubstitution>,
    depth: usize,
    phase: f64,
) -> SubstitutionReport {
    if let Some(spelled) = spelled.filter(|_| context.is_export()) {
        spelled.draw_rules(&mut context.picture);
    }
    nesting::draw(&mut context.picture, &orbit.pieces, depth, phase);
    let w = approximation(orbit.inner_length());
    let caption = format!(
        "The return interval, $w$ ≈ {w} of the whole, is cut just as the whole is, so every level is the same picture."
    );
    let table =
        context.table(|| spelled.map_or_else(|| orbit.pieces.table(), |spelled| words::table(&spelled.substitution)));
    Report { caption, table, ..Report::default() }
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

    fn towers(&self, context: &mut Context<'_>, transient: &SubstitutionTransient) -> SubstitutionReport {
        towers::draw(&mut context.picture, self, transient.floor);
        let floors = self.words.rules.iter().map(|word| word.len().min(towers::MOST_FLOORS)).sum();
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
        let iterates = Iterates::of(self, iterate, columns)?;
        let start = self.substitution.start();
        let flags = Flags::of_walk(scene, &iterates.window(), walk)?;
        let mut tracer = |window: &Window, columns| Ok(vec![Trace::of_walk(walk, window, columns, Some(profiles))?]);
        let chart = ribbons::draw(picture, &self.pieces, &iterates, start, &flags, &mut tracer)?;
        let caption = format!(
            "Each letter lies over its image, and σ^{{{iterate}}}(${start}$) spells the first {} steps, counted from $j$ = 0.",
            label(&iterates.steps)
        );
        let readout = SubstitutionReadout { plot: Some(chart.plot_area()), ..Default::default() };
        Ok(Report { caption, readout, ..Report::default() })
    }
}
