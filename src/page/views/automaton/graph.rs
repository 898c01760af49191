//! An automaton as states and arrows.

use super::layout::{LABEL, Layout, RADIUS};
use super::path::Progress;
use crate::page::picture::{Align, Ink, Picture, Point, Rect, Swatch, Tint};
use crate::page::text::markup;
use crate::{Automaton, StateId};

pub(super) fn legend(picture: &mut Picture, ink: Ink, has_path: bool) {
    let path = has_path.then(|| (Swatch::Line(Ink::Text), "the path of $n$".to_owned()));
    picture.legend(std::iter::once((Swatch::DoubleCircle(ink), "accepts".to_owned())).chain(path));
}

/// `camera` is a magnification, and a shift in pixels.
pub(super) fn draw(
    picture: &mut Picture,
    area: Rect,
    automaton: &Automaton,
    layout: &Layout,
    ink: Ink,
    progress: Option<Progress<'_>>,
    camera: (f64, Point),
) {
    let scale =
        camera.0 * (area.width() / layout.bounds.width()).min(area.height() / layout.bounds.height()).clamp(0.05, 2.0);
    let (middle, centre) = (layout.bounds.centre(), area.centre());
    let place = |(x, y): Point| {
        (centre.0 + camera.1.0 + (x - middle.0) * scale, centre.1 + camera.1.1 + (y - middle.1) * scale)
    };
    let visited = progress.as_ref().map_or(&[][..], Progress::visited);
    let current = progress.and_then(|progress| progress.current());

    for curve in &layout.curves {
        let taken = |pair: &[StateId]| Some(pair[0]) == curve.from && pair[1] == curve.to;
        let (tint, width) = match visited.windows(2).rposition(taken) {
            Some(at) if at + 2 == visited.len() && current.is_some() => (Ink::Text.into(), 2.6),
            Some(_) => (Ink::Text.into(), 1.5),
            None => (Tint(Ink::Muted, if visited.is_empty() { 1.0 } else { 0.6 }), 1.0),
        };
        picture.arrow(tint, width * scale, (7.0 + width) * scale, curve.points.iter().copied().map(place).collect());
    }
    for curve in layout.curves.iter().filter(|curve| curve.from.is_some()) {
        let ((x, y), half) = (place(curve.label_at), (markup::width(&curve.label, LABEL) / 2.0 + 2.0) * scale);
        picture.fill(
            Ink::Paper,
            Rect { left: x - half, right: x + half, top: y - 7.0 * scale, bottom: y + 7.0 * scale }.corners(),
        );
        picture.text(Ink::Text, LABEL * scale, (x, y), Align::Centre, &curve.label);
    }
    for (state, &centre) in automaton.states().zip(&layout.centres) {
        let (centre, radius) = (place(centre), RADIUS * scale);
        let own = if automaton.is_accepting(state) { ink } else { Ink::Text };
        let is_current = current == Some(state);
        picture.disc(Tint(own, if is_current { 1.0 } else { 0.07 }), centre, radius);
        picture.ring(own, 1.2 * scale, centre, radius);
        if automaton.is_accepting(state) {
            picture.ring(if is_current { Ink::Paper } else { own }, 1.2 * scale, centre, radius - 3.5 * scale);
        }
        picture.text(
            if is_current { Ink::Paper } else { Ink::Text },
            LABEL * scale,
            centre,
            Align::Centre,
            state.index().to_string(),
        );
    }
}
