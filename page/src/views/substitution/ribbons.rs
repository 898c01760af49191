//! The iterates as ribbons, under the walk that they spell.

use detwalk::{IBig, Result};

use super::iterates::Iterates;
use super::pieces::Pieces;
use crate::picture::{Align, FONT, Ink, Picture, Rect, WASH};
use crate::plot::{Chart, Flags, Trace, Tracer, VerticalAxis};
use crate::scale::ratio;

/// Room for the names of the rows.
const NAMES: f64 = 50.0;
/// Of that room, what the plot leaves for its own labels anyway.
const AXIS_ROOM: f64 = 28.0;
const NAME_GAP: f64 = 6.0;
/// The part of the height that the ribbons may take.
const RIBBON_SHARE: f64 = 0.42;
const TALLEST_RIBBON: f64 = 40.0;

pub(super) fn draw(
    picture: &mut Picture,
    pieces: &Pieces,
    ribbons: &Iterates,
    start: char,
    flags: &Flags,
    tracer: Tracer<'_>,
) -> Result<Chart> {
    pieces.legend(picture);
    let body = picture.body;
    let is_cut = ribbons.rows.len() <= ribbons.iterate;
    let rows = ribbons.rows.len() + usize::from(is_cut);
    let row = (body.height() * RIBBON_SHARE / rows as f64).min(TALLEST_RIBBON);
    let top = body.bottom - row * rows as f64;

    // The first letter is the step j = 0, which lies before the walk starts.
    let step = ratio(&IBig::ONE, &ribbons.steps);
    let window = ribbons.window();
    let bounds = Rect { left: body.left + NAMES - AXIS_ROOM + step * (body.width() - NAMES), bottom: top, ..body };
    let heights = |traces: &[Trace]| VerticalAxis::of_walk(Trace::joint_extent(traces));
    let (chart, traces) = Chart::traced(picture, flags.room_below(bounds), ("$n$", &window), &heights, tracer)?;
    let trace = &traces[0];
    chart.draw_walk(picture, trace);
    flags.draw(picture, &chart, bounds);
    chart.point_at_walk(picture, trace);

    let whole = Rect { left: chart.area.right - chart.area.width() / (1.0 - step.min(0.5)), ..chart.area };
    let ribbon = |r: usize| Rect { top: top + r as f64 * row + 1.0, bottom: top + (r + 1) as f64 * row - 1.0, ..whole };
    for (r, letters) in ribbons.rows.iter().enumerate() {
        let name = match r {
            0 => format!("${start}$"),
            1 => format!("σ(${start}$)"),
            _ => format!("σ^{{{r}}}(${start}$)"),
        };
        picture.spare_text(Ink::Text, FONT, (whole.left - NAME_GAP, ribbon(r).centre().1), Align::Right, &name);
        let mut from = 0.0;
        for &(letter, share) in letters {
            pieces.tile(picture, letter, ribbon(r).slice(from, from + share));
            from += share;
        }
    }
    if is_cut {
        let last = ribbon(ribbons.rows.len());
        picture.rect(WASH, last);
        picture.spare_label(
            last.centre(),
            Align::Centre,
            &format!("… σ^{{{}}}(${start}$): too fine to draw", ribbons.iterate),
        );
    }
    Ok(chart)
}
