//! The extremes, the mean and the spread against ln N, with the laws that they follow.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::laws::Laws;
use super::samples::{FINENESS, Sample};
use super::{GrowthReport, Reach};
use crate::number::Expansion;
use crate::page::picture::{Align, FONT, Ink, Picture, Point, SELECTION, Swatch, THICK, Tint};
use crate::page::plot::{Chart, VerticalAxis};
use crate::page::text::law::{growth_law, hundredths, sidedness};
use crate::page::text::numbers::{approximation, label, signed_label};
use crate::page::text::{Html, Table, formula, grid};
use crate::page::view::Context;
use crate::walk::Extent;
use crate::{Constant, Error, Growth, Real, Result};

const SPREAD: Tint = Tint(Ink::Walk(2), 0.22);
/// So many of the largest partial quotients are marked, if they are at least `LARGE`.
const MARKED: usize = 7;
const LARGE: u8 = 5;

pub(super) fn show(
    context: &mut Context<'_>,
    samples: &[Sample],
    constants: Result<&Growth, &Error>,
    reach: &Reach,
) -> Result<GrowthReport> {
    let xi = &context.scene.xi.value;
    let picture = &mut context.picture;
    let is_erratic = constants.is_err() && !xi.is_rational();
    let entries = [
        (Swatch::Line(Ink::Record), "highest and lowest"),
        (Swatch::Line(Ink::Walk(0)), "mean"),
        (Swatch::Box(SPREAD), "± standard deviation σ"),
    ];
    picture.legend(entries.map(|(swatch, text)| (swatch, text.to_owned())));
    let lines = constants.ok().map(Laws::of).transpose()?;
    let bounds = lines.as_ref().map_or(picture.body, |lines| lines.make_room(picture));

    let all = samples.last().expect("N is sampled");
    let mut range = all.extent.clone();
    range.include(&Extent::ZERO);
    let heights = VerticalAxis::whole("$S$_{1}, …, $S$_{$N$}", range);
    let chart = Chart::new(picture, bounds, ("$N$", reach.window()), heights);
    if is_erratic {
        mark_quotients(picture, &chart, &xi.halved())?;
    }
    draw_samples(picture, &chart, &samples[..samples.partition_point(|sample| sample.last <= reach.now).max(1)]);
    if let Some(lines) = lines {
        lines.draw(picture, &chart);
    }

    let caption = match constants {
        Ok(_) => {
            "On a logarithmic axis the extremes and the mean follow straight lines: the walk grows like ln $N$, \
                  where coin tosses grow like √$N$."
        }
        Err(_) if is_erratic => {
            "A large partial quotient of θ makes the walk run one way for long; no limit is claimed."
        }
        Err(_) => "A rational ξ repeats its steps, so the walk either stays bounded or drifts along a straight line.",
    };
    let measured = measured(all);
    let law = match constants {
        Ok(growth) => laws(growth),
        Err(_) if xi.is_rational() => {
            Html::paragraph(&format!("{}. {}.", growth_law(xi, context.walk)?, sidedness(context.walk)?))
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

fn draw_samples(picture: &mut Picture, chart: &Chart, samples: &[Sample]) {
    let curve = |height: &dyn Fn(&Sample) -> IBig| -> Vec<Point> {
        let point = |sample: &Sample| (chart.x(&sample.last), chart.y_of_fraction(&height(sample), &FINENESS.into()));
        samples.iter().map(point).collect()
    };
    let (upper, lower) =
        (curve(&|sample| &sample.mean + &sample.spread), curve(&|sample| &sample.mean - &sample.spread));
    picture.fill(SPREAD, upper.into_iter().chain(lower.into_iter().rev()));
    picture.line(Ink::Record, THICK, curve(&|sample| sample.extent.max.big() * FINENESS));
    picture.line(Ink::Record, THICK, curve(&|sample| sample.extent.min.big() * FINENESS));
    picture.line(Ink::Walk(0), THICK, curve(&|sample| sample.mean.clone()));
}

/// a_{k+1} repeats the first q_k steps, so its effect starts at q_k.
fn mark_quotients(picture: &mut Picture, chart: &Chart, theta: &Real) -> Result<()> {
    let expansion = Expansion::of(theta, &chart.window.to)?;
    let all = expansion.denominators().zip(expansion.iter().zip(1..)).take_while(|(q, _)| *q <= chart.window.to);
    let mut large: Vec<(UBig, (&UBig, usize))> = all.filter(|(_, (quotient, _))| **quotient >= LARGE.into()).collect();
    large.sort_by_key(|(_, (quotient, _))| std::cmp::Reverse(*quotient));
    for (q, (quotient, k)) in large.into_iter().take(MARKED) {
        let (x, text) = (chart.x(&q), format!("$a$_{{{k}}} = {}", label(quotient)));
        let mut rows = (0..3).map(|row| chart.area.top + FONT * (0.5 + 1.4 * f64::from(row)));
        if let Some(y) = rows.find(|&y| picture.spare_label((x + 3.0, y), Align::Left, &text)) {
            picture.rule(SELECTION, (x, y - FONT / 2.0), (x, chart.area.bottom));
        }
    }
    Ok(())
}

fn measured(Sample { extent, sums, spread, .. }: &Sample) -> String {
    format!(
        "The lowest height is {} and the highest {}. The mean is about {} and the standard deviation about {}.",
        signed_label(&extent.min.big()),
        signed_label(&extent.max.big()),
        hundredths(&sums.sum, &(&sums.count).unsigned_abs()),
        hundredths(spread, &FINENESS.into()),
    )
}

fn laws(Growth { max, min, mean, variance }: &Growth) -> Html {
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

fn table(samples: &[Sample]) -> Table {
    let row = |Sample { last, extent, sums, .. }: &Sample| {
        [last.as_ibig(), &extent.min.big(), &extent.max.big(), &sums.sum, &sums.squares].map(IBig::to_string).to_vec()
    };
    Table::new(&["$N$", "lowest", "highest", "sum", "sum of squares"], samples.iter().map(row))
}
