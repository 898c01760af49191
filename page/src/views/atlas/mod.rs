//! The atlas: the walks of all ξ at once, with ξ across, n upwards and the height as colour.

mod columns;
mod draw;
mod family;
mod interval;
mod labels;

use detwalk::{Real, Result, Walk};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::Rect;
use crate::scale::repeat_growth;
use crate::scene::{Scene, Typed, WindowRole, parameters, simplest_between};
use crate::text::numbers::{label, rough_label};
use crate::text::{Html, Table};
use crate::view::{Context, Purpose, Report, View};
use columns::{Column, Columns};
use draw::Places;
use family::{FamilyTable, Sorting, TypedFamily, Values, Varied};
use interval::{Interval, Span};

parameters! {
    AtlasSettings {
        /// The middle of the interval of ξ on show.
        centre: Option<Typed> = "",
        span: Span = "2",
        /// With one, a table of its walks takes the place of the atlas.
        family: Option<TypedFamily> = "",
        over: Values = "2..30",
        vary: Varied = "xi",
    }
}

/// Places and distances are fractions of the atlas's width.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum AtlasCommand {
    /// Scales the span by exp(`growth`), about `at` or else about ξ, which then goes to the middle.
    Zoom {
        at: Option<f64>,
        growth: f64,
    },
    Pan(f64),
    /// Each takes the simplest ξ near a place.
    XiAt(f64),
    MoveXi(f64),
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct AtlasTransient {
    /// During a zoom about ξ, the logarithm of how much wider than the scene's the interval on show is.
    growth: f64,
    sorting: Sorting,
}

#[derive(Default, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct AtlasReadout {
    plot: Rect,
    handle: Option<Rect>,
    /// The logarithm of the factor in ξ at which the atlas repeats itself around the scene's, if it is known to.
    repeat: Option<f64>,
    is_narrowest: bool,
}

#[derive(Default)]
pub(crate) struct AtlasView {
    /// By the interval, γ and the numbers of columns and rows.
    columns: Memo<(Interval, Real, usize, usize), Columns>,
    repeat: Memo<(Real, Real), Option<f64>>,
    family: FamilyTable,
}

/// The least width and height of a cell, in pixels.
const CELL: (f64, f64) = (1.25, 2.0);
/// The columns of a CSV, whatever the screen.
const LISTED: usize = 1000;
/// A pointer this close to ξ means ξ, and a dragged ξ is the simplest number this close to the pointer.
const ON_XI: f64 = 0.015;
const SNAP: f64 = 0.003;

impl View for AtlasView {
    type Settings = AtlasSettings;
    type Command = AtlasCommand;
    type Transient = AtlasTransient;
    type Readout = AtlasReadout;
    const WINDOW_ROLE: WindowRole = WindowRole::Carried;
    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] =
        &[("", "ξ,lowest up to N,highest up to N\n"), ("span=1/10^6", "ξ,lowest up to N,highest up to N\n")];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &AtlasSettings,
        transient: &AtlasTransient,
    ) -> Result<Report<AtlasReadout>> {
        if let Some(family) = &settings.family {
            return self.family.show(context, (family, settings.over, settings.vary), transient.sorting);
        }
        context.title("The atlas of all walks, and the walk");
        let scene = context.scene;
        let (xi, gamma) = context.scene.main().key();
        let interval = settings.interval(scene, transient.growth)?;
        let places = Places::new(&context.picture);
        let [across, up] =
            [places.field.width() / CELL.0, places.field.height() / CELL.1].map(|cells| (cells as usize).max(1));
        let across = if context.purpose == Purpose::Csv { LISTED } else { across };
        let columns = self
            .columns
            .get((interval.clone(), gamma.clone(), across, up), || Columns::new(&interval, &gamma, across, up))?;
        columns.advance(context.pace)?;

        let picture = &mut context.picture;
        draw::field(picture, &places, columns, context.shows_facts);
        draw::own_walk(picture, &places, context.walk, columns)?;
        let handle = draw::handle(picture, &places, interval.place_of(&interval.nearly(&xi)?), &context.name);
        labels::draw(picture, draw::band_under(places.field), &interval, &xi)?;
        draw::indices(picture, &places, scene, context.walk, &columns.last)?;
        draw::point(picture, &places, (&interval, &gamma), columns)?;

        // Two walks part after about 1/√δ steps if their ξ differ by δ, so ξ scales by the square of what n does.
        let repeat =
            self.repeat.get(scene.main().key(), || Ok(repeat_growth(context.walk).map(|growth| 2.0 * growth)))?;
        let row =
            |column: &Column| vec![column.xi.to_string(), column.extent.min.to_string(), column.extent.max.to_string()];
        let mut sampled = columns.in_place();
        sampled.dedup_by(|a, b| std::ptr::eq(*a, *b));
        Ok(Report {
            caption: "Each column is the exact walk of one sampled ξ, going upwards, with its height as colour. Drag the handle, or zoom in on it.".to_owned(),
            description: format!("The walks of {} values of ξ = {}, up to n = {}, beside that for {}.", sampled.len(), labels::centre_and_reach(&interval), rough_label(&columns.last), context.name),
            notes: notes(columns),
            table: context.table(|| Table::new(&["ξ", "lowest up to $N$", "highest up to $N$"], sampled.into_iter().map(row))),
            progress: columns.progress(),
            readout: AtlasReadout { plot: places.field, handle, repeat: *repeat, is_narrowest: interval.is_narrowest() },
            ..Report::default()
        })
    }

    fn apply(command: &AtlasCommand, scene: &mut Scene, settings: &mut AtlasSettings, _: &mut Walk) -> Result<()> {
        let interval = settings.interval(scene, 0.0)?;
        let own_place = interval.place_of(&interval.nearly(&scene.xi.value)?);
        let moved = match *command {
            AtlasCommand::Zoom { at: None, growth } => {
                (settings.centre, settings.span) = (None, interval.zoomed(&interval.centre, growth).written()?.1);
                return Ok(());
            }
            AtlasCommand::Zoom { at: Some(at), growth } if (at - own_place).abs() < ON_XI => {
                // ξ must be known to the digits of the new interval, which may be many more.
                let anchor = interval.zoomed(&interval.centre, growth.min(0.0)).nearly(&scene.xi.value)?;
                interval.zoomed(&anchor, growth)
            }
            AtlasCommand::Zoom { at: Some(at), growth } => interval.zoomed(&interval.at(at), growth),
            AtlasCommand::Pan(by) => Interval { centre: interval.at(0.5 + by), ..interval },
            AtlasCommand::XiAt(at) => take_xi(scene, interval, at)?,
            AtlasCommand::MoveXi(by) => take_xi(scene, interval, own_place + by)?,
        };
        let (centre, span) = moved.written()?;
        settings.centre = Some(centre);
        settings.span = span;
        Ok(())
    }
}

impl AtlasSettings {
    fn interval(&self, scene: &Scene, growth: f64) -> Result<Interval> {
        let interval = Interval::new(self.centre.as_ref(), &self.span, &scene.xi.value)?;
        if growth == 0.0 {
            return Ok(interval);
        }
        Interval::new(None, &interval.zoomed(&interval.centre, growth).written()?.1, &scene.xi.value)
    }
}

/// Returns the interval, which stays where it is.
fn take_xi(scene: &mut Scene, interval: Interval, at: f64) -> Result<Interval> {
    let at = at.clamp(0.0, 1.0);
    scene.set_xi(simplest_between(interval.at(at - SNAP), interval.at(at + SNAP), false)?.0);
    Ok(interval)
}

fn notes(columns: &Columns) -> Html {
    let cells = match columns.last == columns.rows.into() {
        true => "A cell is one step.".to_owned(),
        false => format!(
            "A cell holds about {} steps, and its colour is midway between their exact lowest and highest height.",
            rough_label(&(&columns.last / columns.rows))
        ),
    };
    let sampling = format!(
        "The columns run up to $N$ = {}, which follows the zoom. {cells} What lies between two columns is not shown. The picture has the period 2 in ξ.",
        label(&columns.last)
    );
    let flames = "A flame stands over each fraction with an even numerator, whose walk drifts. The convergents of your ξ are the fractions that its continued fraction gives when it is cut short.";
    let band = "The band marks the columns whose walk has not gone below 0 up to $N$. As $N$ grows it closes in on the walks that never do. For an irrational ξ without offset these are the ones where ξ/2 is one of the paper's BR-numbers.";
    Html::section("How to read it", [&sampling, flames].map(Html::paragraph))
        + Html::section("One-sided walks", [Html::paragraph(band)])
}

#[test]
fn a_column_is_the_walk_of_its_own_xi() {
    let interval = AtlasSettings::default().interval(&Scene::default(), 0.0).unwrap();
    let mut columns = Columns::new(&interval, &Real::default(), 41, 300).unwrap();
    columns.advance(crate::incremental::Pace::Idle).unwrap();
    assert_eq!((columns.rows, columns.progress()), (212, None));
    for (column, at) in columns.in_place().into_iter().zip(0..) {
        assert!((column.xi.to_f64().unwrap() - 2.0 - (f64::from(at) + 0.5) / 20.5).abs() < 1e-6);
        let mut height = 0;
        for (j, &doubled) in (1..).zip(&column.doubled_middles) {
            height += if column.xi.multiple(j).floor().unwrap() % 2i8 == 0 { 1 } else { -1 };
            assert_eq!(doubled, 2 * height);
        }
    }
}
