//! After q steps the point is almost at its start, so the next q steps are almost the first q again.

use detwalk::{Expansion, Result, UBig};

use super::super::track::{Circle, TRACK, split};
use super::place_of;
use crate::picture::{Align, FONT, Ink, MEDIUM, Mark, Picture, Rect, SMALL_FONT, Swatch, THICK, THIN, Tint, WASH};
use crate::view::Context;

/// The return is the last one up to the selected index, within these bounds.
const USUAL_STEPS: usize = 25;
const MOST_STEPS: usize = 100;
/// From the track to the points of the first round, which lie inside it, and of the second, outside.
const APART: f64 = 8.0;

/// Each point's place, and whether its step is forward.
type Round<'a> = &'a [(f64, bool)];

pub(crate) fn draw(context: &mut Context<'_>) -> Result<String> {
    let (xi, gamma) = context.scene.main().key();
    let last = context.scene.n.clone().unwrap_or(USUAL_STEPS.into()).clamp(UBig::ONE, MOST_STEPS.into());
    let returns = Expansion::denominators_up_to(&xi.halved(), &last)?;
    let q = returns.last().and_then(|q| usize::try_from(q).ok()).unwrap_or(1);
    let points = (0..=2 * q).map(|j| place_of(&(&xi.multiple(j) + &gamma).halved())).collect::<Result<Vec<_>>>()?;
    let rounds = [&points[1..=q], &points[q + 1..]];

    let is_exact = xi.halved().multiple(q).as_integer().is_some();
    let gap = if is_exact { format!("no gap after step {q}") } else { format!("the gap after step {q}") };

    let picture = &mut context.picture;
    picture.legend([
        (Swatch::Line(Ink::Marked), gap),
        (Swatch::Mark(Mark::Forward), "up".to_owned()),
        (Swatch::Mark(Mark::Backward), "down".to_owned()),
    ]);
    let (space, plots) = split(picture.body);
    draw_stretches(picture, plots, rounds);
    draw_circle(picture, Circle::within(space), points[0].0, rounds);

    if is_exact {
        return Ok(format!("After step {q} the point is back exactly at its start, so the steps repeat for ever."));
    }
    let agreeing = rounds[0].iter().zip(rounds[1]).filter(|(first, second)| first.1 == second.1).count();
    let verdict = if agreeing == q { format!("all {q}") } else { format!("{agreeing} of the {q}") };
    Ok(format!(
        "After step {q} the point misses its start by a gap, and so does each later point its twin: {verdict} steps agree. The return is the last one up to $n$, and to {MOST_STEPS}."
    ))
}

fn draw_circle(picture: &mut Picture, circle: Circle, start: f64, rounds: [Round<'_>; 2]) {
    let q = rounds[0].len();
    let size = (circle.radius / q as f64).clamp(2.5, 5.0);
    let [inner, outer] = [-APART, APART].map(|by| circle.widened(by.min(circle.radius / 4.0)));
    circle.draw_halves(picture, 2.0 * TRACK);
    let gap = (rounds[0][q - 1].0 - start + 0.5).rem_euclid(1.0) - 0.5;
    picture.fill(Tint(Ink::Marked, 0.45), circle.widened(TRACK).arc(start, gap).chain([circle.centre]));
    picture.line(Ink::Marked, MEDIUM, [circle.centre, circle.widened(TRACK).at(start)]);
    for (&(first, _), &(second, _)) in rounds[0].iter().zip(rounds[1]) {
        picture.line(Ink::Marked, THIN, [inner.at(first), outer.at(second)]);
    }
    for (round, (track, labels)) in [(inner, -TRACK - 10.0), (outer, TRACK + 10.0)].into_iter().enumerate() {
        for (&(place, is_forward), j) in rounds[round].iter().zip(round * q + 1..) {
            picture.mark(if is_forward { Mark::Forward } else { Mark::Backward }, track.at(place), size);
            picture.spare_text(Ink::Muted, SMALL_FONT, circle.widened(labels).at(place), Align::Centre, &j.to_string());
        }
    }
}

/// The two stretches of the walk, the one above the other. A step in which they differ is shaded.
fn draw_stretches(picture: &mut Picture, mut space: Rect, rounds: [Round<'_>; 2]) {
    let q = rounds[0].len();
    let height = space.height() / 2.0;
    let heights = rounds.map(|round| {
        let later = round.iter().scan(0, |height, &(_, is_forward)| {
            *height += if is_forward { 1 } else { -1 };
            Some(*height)
        });
        std::iter::once(0).chain(later).collect::<Vec<i32>>()
    });
    let (low, high) = heights.iter().flatten().fold((0, 1), |(low, high), &height| (height.min(low), height.max(high)));
    for (round, heights) in heights.iter().enumerate() {
        let mut area = space.take_top(height);
        let title = if q == 1 {
            format!("step {}", round + 1)
        } else {
            format!("steps {} to {}", round * q + 1, (round + 1) * q)
        };
        picture.spare_text(Ink::Text, FONT, (area.left, area.take_top(FONT + 6.0).centre().1), Align::Left, &title);
        picture.rect(WASH, area);
        let plot = area.grown(-(area.height() / 8.0).clamp(0.0, FONT));
        let point = |j: usize| {
            (
                plot.x(j as f64 / q as f64),
                plot.bottom - plot.height() * f64::from(heights[j] - low) / f64::from(high - low),
            )
        };
        for (j, (first, second)) in rounds[0].iter().zip(rounds[1]).enumerate() {
            if first.1 != second.1 {
                picture.rect(Tint(Ink::Marked, 0.25), Rect { left: point(j).0, right: point(j + 1).0, ..area });
            }
            picture.line(Ink::of_step(heights[j + 1] > heights[j]), THICK, [point(j), point(j + 1)]);
        }
    }
}
