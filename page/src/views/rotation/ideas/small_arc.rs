//! Watched only while it is in a small arc, the point makes a rotation again.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use detwalk::unstable::InducedRotation;
use detwalk::{IBig, Result, UBig, Walk};

use super::super::track::{Circle, TRACK};
use super::place_of;
use crate::picture::{Align, FONT, Ink, MEDIUM, Mark, Picture, Rect, Swatch, Tint};
use crate::text::markup;
use crate::text::numbers::{label, rough_label};
use crate::view::Context;

/// So many points are named on each circle, from the start.
const NAMED: usize = 5;
/// So are this many of the newest in the arc and, while the start is on show, the point after each.
const NEWEST_NAMED: usize = 10;
/// Each circle shows its newest points, up to so many.
const MOST_DOTS: usize = 60;
const MARK: f64 = 5.5;
const ARC: Tint = Tint(Ink::Marked, 0.25);

/// A point of either circle.
struct OrbitPoint {
    step: UBig,
    /// From the start, in turns.
    place: f64,
    /// What the walk gains from this visit up to the next.
    gain: IBig,
    is_in_arc: bool,
}

/// The newest points of the whole circle, up to step `now`.
fn newest_steps(induced: &InducedRotation, now: &UBig) -> Result<Vec<OrbitPoint>> {
    let first = now - now.min(&MOST_DOTS.into());
    let point = |step: UBig| {
        let place = induced.place(&step)?.to_f64()?;
        Ok(OrbitPoint { place, gain: induced.step(&step)?, is_in_arc: induced.is_visit(&step)?, step })
    };
    (0..=MOST_DOTS).map(|at| &first + at).filter(|step| step <= now).map(point).collect()
}

/// The newest points of the magnified arc, up to step `now`.
fn newest_visits(induced: &mut InducedRotation, walk: &mut Walk, now: &UBig) -> Result<Vec<OrbitPoint>> {
    let last = induced.visits.last_up_to(now)?;
    let earlier = usize::try_from(&last).unwrap_or(MOST_DOTS).min(MOST_DOTS);
    // The gain of the last visit runs up to the one after it.
    let times = induced.visits.list(&(last - earlier), earlier + 2)?;
    let point = |(step, next): (&UBig, &UBig)| {
        let place = place_in_arc(induced, step)?;
        Ok(OrbitPoint { step: step.clone(), place, gain: induced.gain(walk, step, next)?, is_in_arc: true })
    };
    times.iter().zip(&times[1..]).map(point).collect()
}

/// With the arc as a full turn.
fn place_in_arc(induced: &InducedRotation, step: &UBig) -> Result<f64> {
    Ok(induced.place(step)?.to_f64()? / induced.length.to_f64()?.max(f64::MIN_POSITIVE))
}

pub(crate) fn draw(context: &mut Context<'_>) -> Result<String> {
    let (xi, gamma) = context.scene.main().key();
    let picture = &mut context.picture;
    let Some(mut induced) = InducedRotation::of_walk(&xi, &gamma)? else {
        Circle::within(picture.body).draw_halves(picture, TRACK);
        return Ok(
            "This point is exactly at its start after one round, so there is no smaller arc to watch.".to_owned()
        );
    };

    let named = induced.visits.list(&UBig::ZERO, NAMED)?;
    // With no index selected, the picture shows the moment of the last named visit.
    let now = context.scene.n.as_ref().unwrap_or(&named[NAMED - 1]);
    let visits = newest_visits(&mut induced, context.walk, now)?;
    let (start, _) = place_of(&gamma.halved())?;
    let new_angle = place_in_arc(&induced, &named[1])?;

    let entry = |mark, text: &str| (Swatch::Mark(mark), text.to_owned());
    let mut legend = vec![entry(Mark::Forward, "up (magnified: by the next visit)"), entry(Mark::Backward, "down")];
    if visits.iter().any(|visit| visit.gain.is_zero()) {
        legend.push((Swatch::Disc(Ink::Muted), "neither".to_owned()));
    }
    legend.push((Swatch::Halves(ARC.1), "the arc, one step later".to_owned()));
    picture.legend(legend);
    let [whole, small] = circles(picture, ["the whole circle", "the arc, closed up and magnified"]);
    picture.line(Tint(Ink::Text, 0.06), TRACK, whole.arc(0.0, 1.0));
    let old_angle = induced.theta.to_f64()?;
    let length = induced.length.to_f64()?;
    picture.line(ARC, TRACK, whole.arc(start, length));
    draw_arc_one_step_later(picture, whole, start + old_angle, length);
    picture.line(ARC, TRACK, small.arc(0.0, 1.0));
    for (circle, visits, angle) in [(whole, newest_steps(&induced, now)?, old_angle), (small, visits, new_angle)] {
        // The angle is the subject, so its name gets its room first.
        circle.draw_angle(picture, (start, angle), &format!("{angle:.3}"));
        draw_visits(picture, circle, start, &visits, now);
    }

    let steps: Vec<String> = named[1..].iter().map(label).collect();
    let angle = match induced.has_same_angle()? {
        true => "by the very same angle".to_owned(),
        false => format!("by {new_angle:.3} of a turn"),
    };
    Ok(format!(
        "The point is in the arc at the steps {}, … From each of these to the next it moves round the arc {angle}.",
        steps.join(", ")
    ))
}

/// In the colours of the halves that it lies in. It is shorter than a half, so it crosses at most one border.
fn draw_arc_one_step_later(picture: &mut Picture, circle: Circle, from: f64, length: f64) {
    let halves_passed = (2.0 * from).floor();
    let before_border = length.min((halves_passed + 1.0) / 2.0 - from);
    let starts_forward = halves_passed % 2.0 == 0.0;
    let tint = |is_forward| Tint(Ink::of_step(is_forward), ARC.1);
    picture.line(tint(starts_forward), TRACK, circle.arc(from, before_border));
    if before_border < length {
        picture.line(tint(!starts_forward), TRACK, circle.arc(from + before_border, length - before_border));
    }
}

fn draw_visits(picture: &mut Picture, circle: Circle, start: f64, visits: &[OrbitPoint], now: &UBig) {
    let is_new_in_arc =
        |at: usize| visits[at].is_in_arc && visits[at..].iter().filter(|later| later.is_in_arc).count() <= NEWEST_NAMED;
    let shows_start = visits.first().is_some_and(|first| first.step.is_zero());
    let mut named = Vec::new();
    for (at, visit) in visits.iter().enumerate() {
        let is_named = at < NAMED || is_new_in_arc(at) || shows_start && is_new_in_arc(at - 1) || visit.step == *now;
        let spot = circle.at(start + visit.place);
        let size = if is_named { MARK } else { MARK / 2.0 };
        match visit.gain.cmp(&IBig::ZERO) {
            Ordering::Greater => picture.mark(Mark::Forward, spot, size),
            Ordering::Less => picture.mark(Mark::Backward, spot, size),
            Ordering::Equal => picture.disc(Ink::Muted, spot, size),
        }
        if visit.step == *now {
            picture.ring(Ink::Text, MEDIUM, spot, 2.0 * MARK);
        }
        named.extend(is_named.then_some(visit));
    }
    // The selected point gets its room first.
    named.sort_by_key(|visit| visit.step != *now);
    for visit in named {
        let ink = if visit.is_in_arc { Ink::Marked } else { Ink::Muted };
        draw_name(picture, circle, start + visit.place, ink, &name_of(&visit.step, now));
    }
}

/// Clear of the track: outside the circle, or else inside.
fn draw_name(picture: &mut Picture, circle: Circle, place: f64, ink: Ink, name: &str) {
    let half_width = markup::width(name, FONT) / 2.0;
    let reach = half_width * (place * TAU).cos().abs() + FONT / 2.0 * (place * TAU).sin().abs();
    let distance = 2.0 * MARK + MEDIUM + reach;
    let mut spots = [distance, -distance].into_iter().map(|by| circle.widened(by).at(place));
    spots.any(|at| picture.spare_text(ink, FONT, at, Align::Centre, name));
}

/// Two circles of one size, side by side, each under its title.
fn circles(picture: &mut Picture, titles: [&str; 2]) -> [Circle; 2] {
    let body = picture.body;
    let halves = match body.width() > 0.8 * body.height() {
        true => [body.slice(0.0, 0.5), body.slice(0.5, 1.0)],
        false => [Rect { bottom: body.centre().1, ..body }, Rect { top: body.centre().1, ..body }],
    };
    [0, 1].map(|at| {
        let mut space = halves[at];
        space.take_top(2.0 * FONT);
        let circle = Circle::within(space);
        let above = (circle.centre.0, circle.centre.1 - circle.radius - 3.0 * FONT);
        let short = titles[at].split(',').next().unwrap_or_default();
        if !picture.spare_text(Ink::Text, FONT, above, Align::Centre, titles[at]) {
            picture.spare_text(Ink::Text, FONT, above, Align::Centre, short);
        }
        circle
    })
}

/// A long number is given by how far it lies before the selected one.
fn name_of(step: &UBig, now: &UBig) -> String {
    const LONG: u32 = 100_000;
    match now - step {
        _ if *step < LONG.into() => label(step),
        before if before.is_zero() => "$n$".to_owned(),
        before => format!("$n$ − {}", rough_label(&before)),
    }
}
