//! The extremes, the mean and the spread against ln N, with the laws that they follow.

use detwalk::{Constant, Error, Expansion, Extremes, Growth, IBig, Real, Result, UBig};

use super::laws::Laws;
use super::samples::{CurvePoint, FINENESS};
use super::{GrowthRange, GrowthReport, up_to};
use crate::picture::{Align, FONT, Ink, Picture, Point, SELECTION, Swatch, THICK, Tint};
use crate::plot::{Chart, VerticalAxis};
use crate::text::law::{growth_law, hundredths, sidedness};
use crate::text::numbers::{approximation, label, signed_label};
use crate::text::{Html, Table, formula, grid};
use crate::view::Context;

const SPREAD: Tint = Tint(Ink::Walk(2), 0.22);
/// So many of the largest partial quotients are marked, if they are at least `LARGE`.
const MARKED: usize = 7;
const LARGE: u8 = 5;

pub(super) fn show(
    context: &mut Context<'_>,
    samples: &[CurvePoint],
    constants: Result<&Growth, &Error>,
    reach: &GrowthRange,
) -> Result<GrowthReport> {
    let xi = &context.scene.xi.value;
    let picture = &mut context.picture;
    let entries = [
        (Swatch::Line(Ink::Record), "highest and lowest"),
        (Swatch::Line(Ink::Walk(0)), "mean"),
        (Swatch::Box(SPREAD), "± standard deviation σ"),
    ];
    picture.legend(entries.map(|(swatch, text)| (swatch, text.to_owned())));
    let lines = constants.ok().filter(|_| context.shows_facts).map(Laws::of).transpose()?;
    let bounds = lines.as_ref().map_or(picture.body, |lines| lines.make_room(picture));

    let all = samples.last().expect("N is sampled");
    let mut range = all.extent.clone();
    range.include(&Extremes::at(0));
    let heights = VerticalAxis::whole("$S$_{1}, …, $S$_{$N$}", range);
    let flags = reach.flags(context.scene)?;
    let chart = Chart::new(picture, flags.room_below(bounds), ("$N$", reach.window()), heights);
    let is_erratic = !xi.is_rational() && !xi.is_quadratic();
    let has_marks = is_erratic && mark_quotients(picture, &chart, &xi.halved())?;
    draw_samples(picture, &chart, &samples[..samples.partition_point(|sample| sample.last <= reach.now).max(1)]);
    if let Some(lines) = lines {
        lines.draw(picture, &chart);
    }

    flags.draw(picture, &chart, bounds);
    let places = samples.iter().map(|sample| ((chart.x(&sample.last), chart.y(&sample.extent.max)), sample));
    chart.point_at_nearest(picture, places, |CurvePoint { last, extent, .. }| {
        vec![up_to(last), format!("$S$_{{$n$}} from {} to {}", signed_label(&extent.min), signed_label(&extent.max))]
    });

    let caption = match context.walk.drift()? {
        Some(drift) if drift.is_zero() => {
            "A rational ξ repeats its steps. Those of one period add up to 0 here, so the walk stays bounded."
        }
        Some(_) => {
            "A rational ξ repeats its steps, so this walk drifts in proportion to $N$. The logarithmic axis bends that \
             steady drift into a curve."
        }
        None if constants.is_ok() => {
            "On a logarithmic axis the extremes and the mean follow straight lines: the walk grows like ln $N$, where \
             coin tosses grow like √$N$."
        }
        None if xi.is_quadratic() => {
            "A quadratic ξ has bounded partial quotients, so the walk grows at most like ln $N$. No constants are \
             derived for this one."
        }
        None if has_marks => {
            "A large partial quotient of θ can make the walk run one way for long; no limit is claimed."
        }
        None => "The partial quotients of θ set the pace of the walk; no limit is claimed.",
    };
    let measured = measured(all);
    let law = match constants {
        Ok(growth) => laws(growth),
        Err(_) if xi.is_rational() => {
            Html::paragraph(&format!("{}. {}.", growth_law(xi, context.walk)?, sidedness(xi, context.walk)?))
        }
        Err(refusal) => Html::text(&refusal.to_string()).within("p"),
    };
    let method = format!("The curves join {} values of $N$, and are exact at each.", samples.len());
    Ok(GrowthReport {
        caption: caption.to_owned(),
        notes: Html::section(
            &format!("Up to $N$ = {}", label(&all.last)),
            [&measured, &method].map(|text| Html::paragraph(text)),
        ) + Html::section("As $N$ → ∞", [law]),
        description: measured,
        table: context.table(|| table(samples)),
        ..GrowthReport::default()
    })
}

fn draw_samples(picture: &mut Picture, chart: &Chart, samples: &[CurvePoint]) {
    let curve = |height: &dyn Fn(&CurvePoint) -> IBig| -> Vec<Point> {
        let point =
            |sample: &CurvePoint| (chart.x(&sample.last), chart.y_of_fraction(&height(sample), &FINENESS.into()));
        samples.iter().map(point).collect()
    };
    let upper = curve(&|sample| &sample.mean + &sample.spread);
    let lower = curve(&|sample| &sample.mean - &sample.spread);
    picture.fill(SPREAD, upper.into_iter().chain(lower.into_iter().rev()));
    picture.line(Ink::Record, THICK, curve(&|sample| &sample.extent.max * FINENESS));
    picture.line(Ink::Record, THICK, curve(&|sample| &sample.extent.min * FINENESS));
    picture.line(Ink::Walk(0), THICK, curve(&|sample| sample.mean.clone()));
}

/// a_{k+1} repeats the first q_k steps, so its effect starts at q_k. Says whether any is large.
fn mark_quotients(picture: &mut Picture, chart: &Chart, theta: &Real) -> Result<bool> {
    let expansion = Expansion::of(theta, &chart.window.to)?;
    let all = expansion.denominators().zip(expansion.iter().zip(1..)).take_while(|(q, _)| *q <= chart.window.to);
    let mut large: Vec<(UBig, (&UBig, usize))> = all.filter(|(_, (quotient, _))| **quotient >= LARGE.into()).collect();
    large.sort_by_key(|(_, (quotient, _))| std::cmp::Reverse(*quotient));
    for (q, (quotient, k)) in large.iter().take(MARKED) {
        let x = chart.x(q);
        let text = format!("$a$_{{{k}}} = {}", label(quotient));
        let mut rows = (0..3).map(|row| chart.area.top + FONT * (0.5 + 1.4 * f64::from(row)));
        if let Some(y) = rows.find(|&y| picture.spare_label((x + 3.0, y), Align::Left, &text)) {
            picture.rule(SELECTION, (x, y - FONT / 2.0), (x, chart.area.bottom));
        }
    }
    Ok(!large.is_empty())
}

fn measured(CurvePoint { extent, moments, spread, .. }: &CurvePoint) -> String {
    format!(
        "The lowest height is {} and the highest {}. The mean is about {} and the standard deviation about {}.",
        signed_label(&extent.min),
        signed_label(&extent.max),
        hundredths(&moments.sum, &moments.count),
        hundredths(spread, &FINENESS.into()),
    )
}

fn laws(Growth { max, min, mean, variance, .. }: &Growth) -> Html {
    let row = |(name, constant): (&str, &Constant)| {
        let exact = formula::mathml_of_text(&constant.to_string()).unwrap_or_else(|| Html::text("a long formula"));
        vec![Html::text(name), exact, Html::rich(&approximation(constant.value()))]
    };
    let rows = [("highest", max), ("lowest", min), ("mean", mean), ("variance", variance)].map(row);
    grid("The growth constants", ["over ln $N$", "tends to", "about"].map(Html::rich), rows)
        + Html::paragraph(
            "These are derived from one period of the continued fraction, not fitted. The argument is not refereed.",
        )
}

fn table(samples: &[CurvePoint]) -> Table {
    let row = |CurvePoint { last, extent, moments, .. }: &CurvePoint| {
        [last.as_ibig(), &extent.min, &extent.max, &moments.sum, moments.sum_of_squares.as_ibig()]
            .map(IBig::to_string)
            .to_vec()
    };
    Table::new(&["$N$", "lowest", "highest", "sum", "sum of squares"], samples.iter().map(row))
}
