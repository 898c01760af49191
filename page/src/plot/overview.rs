//! The strip under a plot that shows where its window lies in the walk.

use detwalk::{Blocks, Extremes, Question, Result};

use super::chart::Chart;
use super::trace::Trace;
use crate::memo::Memo;
use crate::picture::{Align, Ink, Picture, Rect, SMALL_FONT, Tint, WASH};
use crate::scene::Window;

const HEIGHT: f64 = 30.0;
const GAP: f64 = 6.0;
/// For the labels of its ends.
const LEFT_ROOM: f64 = 28.0;
const RIGHT_ROOM: f64 = 46.0;
/// A picture needs this height to have room for the strip.
const NEEDED_HEIGHT: f64 = 320.0;

/// The strip's trace is kept while the window moves about inside it.
#[derive(Default)]
pub(crate) struct Overview(Memo<(Question, Window, usize), Trace>);

impl Overview {
    /// Takes the strip off the bottom of the picture's body, and returns its area, if there is room.
    /// The `blocks` reach the end of the window's surroundings, and `key` tells one walk from another.
    pub fn draw(
        &mut self,
        picture: &mut Picture,
        window: &Window,
        key: Question,
        blocks: &Blocks<'_>,
    ) -> Result<Option<Rect>> {
        if picture.viewport.height < NEEDED_HEIGHT {
            return Ok(None);
        }
        let body = picture.body;
        let all = window.surroundings();
        let end = format!("10^{{{}}}", all.to.ilog(&10u8.into()));
        let area = Rect {
            left: body.left + LEFT_ROOM,
            right: body.right - RIGHT_ROOM,
            top: body.bottom - HEIGHT,
            bottom: body.bottom,
        };
        picture.body.bottom -= HEIGHT + GAP;

        let mut chart = Chart::bare(picture, area, all.clone(), Extremes::at(0));
        let columns = chart.columns(picture);
        let trace = self.0.get((key, all.clone(), columns), || Trace::of(blocks, &all, columns, None))?;
        chart = Chart::bare(picture, area, all, trace.extent.clone());
        picture.rect(WASH, chart.area);
        chart.draw_trace(picture, trace, Tint(Ink::Muted, 0.55));

        let left = chart.x(&window.from);
        let right = chart.x(&window.to);
        picture.rect(Tint(Ink::Forward, 0.16), Rect { left, right, ..area });
        for x in [left, right] {
            picture.rect(Ink::Forward, Rect { left: x - 1.0, right: x + 1.0, ..area });
        }
        picture.text(Ink::Muted, SMALL_FONT, (area.left - GAP, area.centre().1), Align::Right, "0");
        picture.text(Ink::Muted, SMALL_FONT, (area.right + GAP, area.centre().1), Align::Left, end);
        Ok(Some(chart.area))
    }
}
