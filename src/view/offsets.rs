//! The offsets view.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::formula::one_line;
use super::memo::Memo;
use super::{Easel, Html, Report, Table};
use crate::draw;
use crate::figure::offsets::{EXACT_UP_TO, Offsets, Piece, sample_size};
use crate::number::notation::{approximation, count_label, label, link_text};
use crate::number::scale::{of_turn, ratio};
use crate::scene::{Scene, Typed, View};
use crate::{Real, Result};

#[derive(Default)]
pub(super) struct Memory(Memo<(Real, UBig), Offsets>);

/// N: the end of the window, if the scene gives one that starts at 0.
fn last(scene: &Scene) -> UBig {
    scene.to.clone().filter(|_| scene.window().from.is_zero()).unwrap_or_else(|| 1000u16.into())
}

pub(super) fn open_walk_at(scene: &mut Scene, at: f64) {
    let (last, at) = (last(scene), at.clamp(0.0, 0.9995));
    scene.gamma = Some(match sample_size(&last).map(|size| size as f64) {
        Some(size) => Typed::simplest_near((at * size).round() % size / size, 1e-9),
        None => Typed::simplest_near(at, 0.0004),
    });
    (scene.view, scene.from, scene.to) = (View::Walk, None, Some(last));
}

pub(super) fn show(easel: &mut Easel<'_>, memory: &mut Memory) -> Result<Report> {
    let scene = easel.scene;
    let (xi, last) = (&scene.xi.value, last(scene));
    let given = vec![("to", link_text(&last))];
    let offsets = match memory.0.get((xi.clone(), last.clone()), || Offsets::of(xi, &last)) {
        Ok(offsets) => offsets,
        Err(error) => {
            return Ok(Report {
                values: given,
                ..easel.explain(
                    error,
                    ("2√2 up to $N$ = 1000", &[("xi", ""), ("m", ""), ("from", ""), ("to", ""), ("n", "")]),
                )?
            });
        }
    };
    let subject =
        format!("The zeros up to $N$ = {} against the offset γ, for ξ = {}", label(&last), one_line(&scene.xi));
    if easel.is_export() {
        easel.picture.title(&subject);
    }
    let plot = draw::offsets::draw(&mut easel.picture, offsets, of_turn(scene.main().offset().turns()?));

    let (mean, variance) = offsets.mean_and_variance();
    let [mean, variance] = [mean, variance].map(|moment: RBig| approximation(&Real::rational(moment)));
    let pieces = count_label(offsets.pieces.len());
    let (title, method) = match offsets.is_sample {
        true => (
            "A sample of offsets",
            format!(
                "The counts are exact at the {pieces} offsets γ = $i$/{pieces}, and say nothing of those between. Up to $N$ = {} every offset is covered.",
                count_label(EXACT_UP_TO)
            ),
        ),
        false => (
            "Over all offsets",
            format!(
                "The count changes only where γ = {{−$j$ξ}}, and it is exact in each of the intervals between: {pieces} in all."
            ),
        ),
    };
    let moments = format!("Mean ≈ {mean}, variance ≈ {variance}.");
    let never = Html::action(
        "ξ = 2√2, γ = −2√2",
        &[("view", "walk"), ("xi", "2sqrt2"), ("gamma", "-2sqrt2"), ("from", ""), ("to", ""), ("n", "")],
    );
    let notes = Html::section(
        title,
        [
            Html::paragraph(&moments),
            Html::paragraph(&format!("{method} Adding 1 to γ only turns the walk upside down.")),
        ],
    ) + Html::section(
        "A walk that never returns",
        [
            Html::paragraph("With the right offset, the walk of 2√2 has no zero after $n$ = 0 at all:"),
            never.within("p"),
        ],
    );
    Ok(Report {
        caption: "How often the walk returns to 0 depends wildly on where it starts; click an offset to open its walk."
            .to_owned(),
        description: format!("{subject}. {title}: {moments}"),
        notes,
        regions: vec![("plot", plot)],
        values: given,
        table: easel.table(|| table(offsets)),
        ..Report::default()
    })
}

fn table(offsets: &Offsets) -> Table {
    let row = |Piece { start, zeros }: &Piece| {
        vec![format!("{:.12}", ratio(start.as_ibig(), &offsets.denominator)), zeros.to_string()]
    };
    Table::new(&[if offsets.is_sample { "at γ" } else { "from γ" }, "zeros"], offsets.pieces.iter().map(row))
}
