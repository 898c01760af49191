//! The circle cut open, with the forward arc on it and a handle at each end.

use detwalk::{Question, Real, Result};
use serde::Serialize;
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::{Align, FONT, Ink, Picture, Rect, THICK, Tint};
use crate::scene::arc;
use crate::text::numbers::signed_label;

const BAR_HEIGHT: f64 = 12.0;
/// Above the bar, for the name of the handle.
const HEADROOM: f64 = 18.0;
/// Below it, for the ticks and their labels.
const FOOTROOM: f64 = 28.0;
const LEFT_ROOM: f64 = 46.0;
const RIGHT_ROOM: f64 = 20.0;
const TICK: f64 = 5.0;
const HANDLE: f64 = 8.0;

/// For the page to drag: the bar, and the ends of the arc as fractions of it.
#[derive(Clone, Copy, Default, Serialize, TS)]
pub(crate) struct ArcHandles {
    bar: Rect,
    start: f64,
    end: f64,
}

/// An arc as floats.
struct ArcPlaces {
    start: f64,
    /// Above 1 if the arc goes on at 0.
    end: f64,
    /// Each m, with where the arc would end if its length were {mθ}.
    ticks: Vec<(i64, f64)>,
}

#[derive(Default)]
pub(crate) struct ArcBar(Memo<Question, ArcPlaces>);

impl ArcBar {
    /// Takes the bar off the top of the body.
    pub fn draw(&mut self, picture: &mut Picture, question: &Question) -> Result<ArcHandles> {
        let places = self.0.get(question.clone(), || {
            let start = arc::start(question)?;
            let tick = |(m, length): (i64, Real)| Ok((m, (start + length.to_f64()?).fract()));
            let ticks = arc::bounded_lengths(&question.xi)?.into_iter().map(tick).collect::<Result<_>>()?;
            Ok(ArcPlaces { start, end: start + question.length.to_f64()?, ticks })
        })?;
        Ok(places.draw(picture))
    }
}

impl ArcPlaces {
    fn draw(&self, picture: &mut Picture) -> ArcHandles {
        let headroom = picture.body.take_top(if picture.is_low() { 0.0 } else { HEADROOM });
        let row = picture.body.take_top(BAR_HEIGHT);
        let footroom = picture.body.take_top(if picture.is_low() { 2.0 * TICK } else { FOOTROOM });
        let bar = Rect { left: row.left + LEFT_ROOM, right: row.right - RIGHT_ROOM, ..row };
        let start = self.start;
        let end = if self.end > 1.0 { self.end - 1.0 } else { self.end };
        let inside = Tint(Ink::Forward, 0.8);
        let outside = Tint(Ink::Backward, 0.3);
        let (middle, sides) = if start < end { (inside, outside) } else { (outside, inside) };
        let left = start.min(end);
        let right = start.max(end);
        for (tint, from, to) in [(sides, 0.0, left), (middle, left, right), (sides, right, 1.0)] {
            picture.rect(tint, bar.slice(from, to));
        }
        picture.label((bar.left - HANDLE - TICK, bar.centre().1), Align::Right, "0");
        picture.label((bar.right + HANDLE + TICK / 2.0, bar.centre().1), Align::Left, "1");
        for &(_, at) in &self.ticks {
            picture.rule(Ink::Text, (bar.x(at), bar.bottom), (bar.x(at), bar.bottom + TICK));
        }
        for at in [start, end] {
            picture.disc(Ink::Paper, (bar.x(at), bar.centre().1), HANDLE);
            picture.ring(Ink::Text, THICK, (bar.x(at), bar.centre().1), HANDLE);
        }

        if !picture.is_low() {
            // The name stands over the longer part of an arc that goes on at 0.
            let (from, to) = if start < end {
                (start, end)
            } else if end > 1.0 - start {
                (0.0, end)
            } else {
                (start, 1.0)
            };
            picture.text(Ink::Text, FONT + 2.0, (bar.x((from + to) / 2.0), headroom.top + TICK), Align::Centre, "ℓ");
            let y = footroom.centre().1 + 1.0;
            if !self.ticks.is_empty() {
                picture.label((row.left, y), Align::Left, "{$m$θ}");
            }
            for &(m, at) in &self.ticks {
                picture.spare_label((bar.x(at), y), Align::Centre, &signed_label(&m.into()));
            }
        }
        ArcHandles { bar, start, end }
    }
}
