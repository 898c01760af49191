//! The discrepancy view: how far the visits to an interval are from their fair share.

mod draw;
mod words;

use detwalk::{Discrepancy, Question, Real, Result, UBig, Walk};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::Rect;
use crate::plot::{ArcBar, ArcHandles, Flag, Flags, Overview, Trace};
use crate::scene::{ArcEnd, ArcLength, Param, Parameters, Scene, Typed, Window, WindowRole, arc, parameters};
use crate::text::numbers::{approximation, label};
use crate::text::{Html, bare_brackets, one_line};
use crate::view::{Context, Report, View};

parameters! {
    DiscrepancySettings {
        /// ℓ, unless the scene has an arc. Links may have it; the page's own controls write `arc`.
        length: Typed = "1/2",
    }
}

impl DiscrepancySettings {
    /// The walk's own arc if the scene has one, and otherwise [0, `length`) for the orbit of 0.
    fn arc<'a>(&'a self, scene: &'a Scene) -> (Question, &'a Typed) {
        match &scene.arc {
            Some(ArcLength(length)) => (scene.question(), length),
            None => {
                let xi = scene.xi.value.clone();
                let length = self.length.value.clone();
                (Question::new(xi, Real::default(), length), &self.length)
            }
        }
    }

    /// Whether the arc on show is one that a link has given as `length`, and that no other view knows of.
    pub fn has_own_length(&self, scene: &Scene) -> bool {
        scene.arc.is_none() && self.written() != Self::default().written()
    }

    /// Makes the arc on show the scene's own.
    pub fn convert(&mut self, scene: &mut Scene) {
        let Self { length } = std::mem::take(self);
        if scene.arc.is_none() {
            scene.arc = ArcLength::read(&length.write()).ok();
            scene.gamma = None;
        }
    }
}

/// Each moves an end of the arc, whose length snaps to a nearby {mθ}.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum DiscrepancyCommand {
    StartAt(f64),
    LengthAt(f64),
    MoveLength(f64),
}

#[derive(Default, Serialize, TS)]
pub(crate) struct DiscrepancyReadout {
    arc: ArcHandles,
    plot: Rect,
    overview: Option<Rect>,
}

struct ShownDiscrepancy {
    discrepancy: Discrepancy,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct DiscrepancyView {
    shown: Memo<Question, ShownDiscrepancy>,
    bar: ArcBar,
    overview: Overview,
}

impl View for DiscrepancyView {
    type Settings = DiscrepancySettings;
    type Command = DiscrepancyCommand;
    type Transient = ();
    type Readout = DiscrepancyReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Plotted;
    const TAKES_ARC: bool = true;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        (
            "",
            "first N,last N,visits up to the last,lowest,highest\n0,0,0,0.000000000,0.000000000\n1,1,1,0.500000000,0.500000000\n",
        ),
        ("length=1/pi", "first N,last N,visits up to the last,lowest,highest\n"),
        ("arc=2/5&gamma=1/2", "first N,last N,visits up to the last,lowest,highest\n"),
        ("length=1/3", "first N,last N,visits up to the last,lowest,highest\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &DiscrepancySettings,
        (): &(),
    ) -> Result<Report<DiscrepancyReadout>> {
        let scene = context.scene;
        let window = context.scene.window();
        let (arc, length) = settings.arc(scene);
        let ShownDiscrepancy { discrepancy, notes } = self.shown.get(arc.clone(), || ShownDiscrepancy::new(&arc))?;
        let field = if scene.arc.is_some() { "arc" } else { "length" };
        let brackets = bare_brackets(field, length).map(|note| note.within("p"));
        let notes = brackets.unwrap_or_default() + notes.clone() + words::offers(&arc, length, field)?;
        let mut report = Report::<DiscrepancyReadout> { notes, ..Report::default() };

        let length_name = one_line(length);
        let xi_name = one_line(&scene.xi);
        let mut subject =
            format!("The discrepancy of [0, ℓ) with ℓ = {length_name}, for θ = {{ξ/2}} and ξ = {xi_name}");
        match scene.main().gamma.filter(|_| scene.arc.is_some()) {
            Some(gamma) => subject += &format!(", from γ/2 with γ = {}", one_line(gamma)),
            None => context.leave_offset_unnamed(),
        }
        let (blocks, denominator) = discrepancy.blocks(&window.surroundings().to)?;
        if context.is_titled {
            context.picture.title(&subject);
        }
        if !context.is_export() {
            report.readout.overview = self.overview.draw(&mut context.picture, &window, arc.clone(), &blocks)?;
        }
        let picture = &mut context.picture;
        report.readout.arc = self.bar.draw(picture, &arc)?;
        let mut tracer = |window: &Window, columns| Ok(vec![Trace::of(&blocks, window, columns, None)?]);
        let height = |n: &UBig| blocks.cursor().advance(n).map(|stretch| stretch.sum());
        let mut flags = Flags::of_marks(scene, &window, |n| height(n).map(Some))?;
        if let Some(n) = scene.n.as_ref().filter(|n| window.shows(n)) {
            let value = format!("$D$_{{$N$}} ≈ {}", draw::in_units(&height(n)?, &denominator));
            let wordings = vec![format!("$N$ = {}, {value}", label(n)), value];
            flags.selected = Some(Flag { wordings, ..Flag::at(n, height(n)?) });
        }
        let (chart, trace) = draw::plot(picture, &window, &denominator, &flags, &mut tracer)?;
        report.readout.plot = chart.area;

        let [low, high] = [&chart.range.min, &chart.range.max].map(|height| draw::in_units(height, &denominator));
        let from = label(&window.from);
        let to = label(&window.to);
        let range = if low == high { format!("is {low}") } else { format!("lies between {low} and {high}") };
        report.description = format!("{subject}. For N from {from} to {to} it {range}.");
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
        settings.convert(scene);
        match *command {
            DiscrepancyCommand::StartAt(at) => scene.move_arc(ArcEnd::Start, at)?,
            DiscrepancyCommand::LengthAt(at) => scene.move_arc(ArcEnd::End, at)?,
            DiscrepancyCommand::MoveLength(by) => {
                let Question { xi, length, .. } = scene.question();
                scene.arc = Some(ArcLength(arc::snapped_length(&xi, length.to_f64()? + by)?));
            }
        }
        Ok(())
    }
}

impl ShownDiscrepancy {
    fn new(arc: &Question) -> Result<Self> {
        let discrepancy = arc.discrepancy()?;
        Ok(Self { notes: words::theorems(&discrepancy, arc)?, discrepancy })
    }
}

fn caption(scene: &Scene, discrepancy: &mut Discrepancy) -> Result<String> {
    let mut caption = match &scene.n {
        None if scene.xi.value.is_rational() => {
            "Drag ℓ: a periodic orbit keeps the discrepancy bounded only when the interval holds the share ℓ of its points."
                .to_owned()
        }
        None => "Drag ℓ: the discrepancy stays bounded when ℓ is {$m$θ}, the fractional part of a multiple of θ, as on the ticks, and at no other length."
            .to_owned(),
        Some(n) => {
            let visits = label(&discrepancy.visits(n)?);
            let value = approximation(&discrepancy.at(n)?);
            format!(
                "Of the first {} points {{$n$θ}}, exactly {visits} lie in the arc, so $D$_{{$N$}} ≈ {value}.",
                label(n)
            )
        }
    };
    if scene.main().gamma.is_some() && scene.arc.is_none() {
        caption += " This orbit starts at 0: the offset γ moves the walk, not the discrepancy.";
    }
    Ok(caption)
}
