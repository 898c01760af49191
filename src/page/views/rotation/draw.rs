//! The rotation, on its circle or unrolled, beside the walk that it drives.

use std::f64::consts::TAU;

use serde::Serialize;
use ts_rs::TS;

use super::Outline;
use super::data::Orbit;
use crate::page::picture::{Align, FONT, Ink, Mark, Picture, Point, Rect, Swatch, Tint, between, distance};
use crate::page::plot::{Chart, LabelRow, PlotArea, VerticalAxis};

/// The places that react to the pointer.
#[derive(Default, Serialize, TS)]
pub(crate) struct Handles {
    /// The circle's bounding box, or the unrolled interval.
    pub track: Rect,
    pub start: Rect,
    pub plot: PlotArea,
}

/// `phase` is how much of the next step has been taken.
pub(super) fn draw(picture: &mut Picture, orbit: &Orbit, outline: Outline, phase: f64) -> Handles {
    let entries = [
        (Swatch::Mark(Mark::Forward), "forward"),
        (Swatch::Mark(Mark::Backward), "backward"),
        (Swatch::Line(Ink::Muted), "closest return $q$_{$k$}"),
    ];
    picture.legend(entries.map(|(swatch, text)| (swatch, text.to_owned())));
    let body = picture.body;
    let (space, plot) = if body.width() > 1.3 * body.height() {
        let split = body.left + (body.height() * 1.2).min(body.width() * 0.46);
        (Rect { right: split, ..body }, Rect { left: split + 16.0, ..body })
    } else {
        let split = body.top + body.height() * 0.6;
        (Rect { bottom: split, ..body }, Rect { top: split, ..body })
    };
    let phase = if orbit.current + 1 < orbit.positions.len() { phase } else { 0.0 };
    let (track, start) = match outline {
        Outline::Circle => circle(picture, space, orbit, phase),
        Outline::Line => exchange(picture, space, orbit, phase),
    };
    picture.disc(Ink::Paper, start, 7.0);
    picture.ring(Ink::Text, 2.0, start, 7.0);
    picture.disc(Ink::Text, start, 2.5);
    Handles { track, start: Rect::around(start, 14.0), plot: walk(picture, plot, orbit, phase) }
}

/// The points so far as triangles, the newest largest, and those to come as faint dots.
fn points(picture: &mut Picture, orbit: &Orbit, place: impl Fn(f64) -> Point) {
    for (at, (&x, &forward)) in orbit.positions.iter().zip(&orbit.forward).enumerate().rev() {
        let mark = if forward { Mark::Forward } else { Mark::Backward };
        match orbit.current.checked_sub(at) {
            None => picture.disc(Tint(Ink::of_step(forward), 0.3), place(x), 2.0),
            Some(age) => picture.mark(mark, place(x), if age == 0 { 7.0 } else { 4.2 }),
        }
    }
}

fn returns(orbit: &Orbit) -> impl Iterator<Item = (String, f64)> {
    let position = |q| orbit.positions[usize::try_from(q - &orbit.window.from).expect("the window is short")];
    orbit.returns.iter().map(move |(k, q)| (format!("$q$_{{{k}}}"), position(q)))
}

/// Counterclockwise from the right, so that the forward half is the upper one.
fn circle(picture: &mut Picture, space: Rect, orbit: &Orbit, phase: f64) -> (Rect, Point) {
    let (centre, radius) = (space.centre(), ((space.width() / 2.0 - 50.0).min(space.height() / 2.0 - 38.0)).max(30.0));
    let at = |x: f64, radius: f64| (centre.0 + radius * (x * TAU).cos(), centre.1 - radius * (x * TAU).sin());
    let arc =
        |from: f64, turn: f64, radius: f64| (0..=90).map(move |step| at(from + turn * f64::from(step) / 90.0, radius));
    for (from, forward) in [(0.0, true), (0.5, false)] {
        picture.line(Tint(Ink::of_step(forward), 0.16), 18.0, arc(from, 0.5, radius));
        picture.line(Ink::Text, 1.2, [at(from, radius - 12.0), at(from, radius + 12.0)]);
        picture.text(Ink::Text, FONT, at(from, radius - 25.0), Align::Centre, if forward { "0" } else { "1/2" });
    }

    let handle = at(orbit.start, radius + 24.0);
    let mut taken = vec![handle, at(orbit.start, radius + 46.0)];
    picture.line(Ink::Text, 1.2, [at(orbit.start, radius), handle]);
    let above = if handle.1 < space.top + 24.0 || handle.1 > space.bottom - 24.0 {
        (handle.0 + 22.0, handle.1)
    } else {
        at(orbit.start, radius + 45.0)
    };
    picture.text(Ink::Text, FONT, above, Align::Centre, "γ/2");
    taken.push(above);
    for (name, x) in returns(orbit) {
        picture.line(Ink::Muted, 1.2, [at(x, radius + 9.0), at(x, radius + 15.0)]);
        let spot = at(x, radius + 27.0);
        if taken.iter().all(|&other| distance(other, spot) > 19.0) {
            picture.label(spot, Align::Centre, name);
            taken.push(spot);
        }
    }

    let here = orbit.positions[orbit.current];
    let inner = (radius * 0.42).min(radius - 44.0).max(12.0);
    picture.line(Tint(Ink::Text, 0.25), 1.0, [centre, at(here + orbit.theta, radius - 10.0)]);
    picture.line(Ink::Text, 1.5, [centre, at(here + phase * orbit.theta, radius - 10.0)]);
    picture.arrow(Ink::Text, 1.2, 8.0, arc(here, orbit.theta, inner).collect());
    picture.text(Ink::Text, FONT + 2.0, at(here + orbit.theta / 2.0, inner + 12.0), Align::Centre, "θ");
    picture.disc(Ink::Text, centre, 2.5);
    points(picture, orbit, |x| at(x, radius));
    picture.ring(Ink::Text, 1.6, at(here + phase * orbit.theta, radius), 11.0);
    (Rect::around(centre, radius), handle)
}

/// The interval, and under it the same with its two parts exchanged.
fn exchange(picture: &mut Picture, space: Rect, orbit: &Orbit, phase: f64) -> (Rect, Point) {
    let half = (space.height() / 2.0 - 56.0).clamp(20.0, 110.0);
    let middle = space.centre().1 + 14.0;
    let track = Rect { left: space.left + 16.0, right: space.right - 16.0, top: middle - half, bottom: middle + half };
    let cut = 1.0 - orbit.theta;
    for (from, to, shift, ink) in [(0.0, cut, orbit.theta, Ink::Walk(3)), (cut, 1.0, -cut, Ink::Muted)] {
        let (top, bottom) = (track.top + 11.0, track.bottom - 11.0);
        picture.fill(
            Tint(ink, 0.17),
            [(track.x(from), top), (track.x(to), top), (track.x(to + shift), bottom), (track.x(from + shift), bottom)],
        );
        let name = if shift >= 0.0 { "+θ" } else { "+θ − 1" };
        picture.label(
            between((track.x((from + to) / 2.0), top), (track.x((from + to) / 2.0 + shift), bottom), 0.14),
            Align::Centre,
            name,
        );
    }
    for (y, from) in [track.top, track.bottom].into_iter().flat_map(|y| [(y, 0.0), (y, 0.5)]) {
        picture.rect(
            Tint(Ink::of_step(from == 0.0), 0.16),
            Rect { top: y - 9.0, bottom: y + 9.0, ..track.slice(from, from + 0.5) },
        );
    }
    let mut ticks = [(0.0, "0"), (orbit.theta, "θ"), (0.5, "1/2"), (1.0, "1")];
    ticks.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut row = LabelRow::new(space);
    ticks.into_iter().for_each(|(x, name)| row.place(picture, (track.x(x), track.bottom + 22.0), name.to_owned()));

    let handle = (track.x(orbit.start), track.top - 36.0);
    picture.line(Ink::Text, 1.2, [(handle.0, track.top), handle]);
    picture.text(Ink::Text, FONT, (handle.0, handle.1 - 17.0), Align::Centre, "γ/2");
    let mut marked: Vec<_> = returns(orbit).collect();
    marked.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut row = LabelRow::new(space);
    for (name, x) in marked {
        picture.rule(Ink::Muted, (track.x(x), track.top - 13.0), (track.x(x), track.top - 9.0));
        if (track.x(x) - handle.0).abs() > 14.0 {
            row.place(picture, (track.x(x), track.top - 23.0), name);
        }
    }

    let next = orbit
        .positions
        .get(orbit.current + 1)
        .copied()
        .unwrap_or_else(|| (orbit.positions[orbit.current] + orbit.theta).fract());
    let (from, to) = ((track.x(orbit.positions[orbit.current]), track.top), (track.x(next), track.bottom));
    picture.arrow(Ink::Text, 1.4, 9.0, vec![from, to]);
    points(picture, orbit, |x| (track.x(x), track.top));
    picture.ring(Ink::Text, 1.6, between(from, to, phase), 11.0);
    (track, handle)
}

fn walk(picture: &mut Picture, bounds: Rect, orbit: &Orbit, phase: f64) -> PlotArea {
    let heights = VerticalAxis::of_walk(orbit.trace.extent.clone());
    let chart = Chart::new(picture, bounds, ("$n$", orbit.window.clone()), heights);
    chart.draw_denominators(picture, &orbit.returns);
    let points = chart.points(&orbit.trace);
    picture.line(Tint(Ink::Text, 0.14), 1.2, points[orbit.current..].iter().copied());
    let tip = points
        .get(orbit.current + 1)
        .map_or(points[orbit.current], |&next| between(points[orbit.current], next, phase));
    let taken = [&points[..=orbit.current], &[tip]].concat();
    for (pair, &forward) in taken.windows(2).zip(&orbit.forward[1..]) {
        picture.line(Ink::of_step(forward), 2.2, [pair[0], pair[1]]);
    }
    picture.ring(Ink::Text, 1.6, tip, 6.0);
    chart.plot_area()
}
