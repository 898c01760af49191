//! The spare steps closed up, and the zigzags that add up to the walk.

use detwalk::Result;
use detwalk::unstable::{Footprint, Strides};

use super::rows::{Levels, MARGIN, heights_of};
use super::{step_strokes, strides_name};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, THIN};

/// Takes a line for `title` from the top of `area`.
fn titled(picture: &mut Picture, mut area: Rect, title: &str) -> Rect {
    let line = area.take_top(1.5 * FONT);
    picture.spare_text(Ink::Text, FONT, (line.left, line.centre().1), Align::Left, title);
    area
}

/// The walk, and under it its spare steps, which close up as far as `share`. Beside them stands the walk that they are.
pub(super) fn draw_copy(picture: &mut Picture, mut area: Rect, strides: &Strides, share: f64) -> Result<()> {
    const SPARE_STEPS: f64 = 12.0;
    const MOST_STEPS: f64 = 400.0;
    let count = ((SPARE_STEPS + 0.5) * strides.spacing.to_f64()? / strides.length.to_f64()?).min(MOST_STEPS) as usize;
    let steps = strides.footprints(count)?;
    let heights = heights_of(&steps);
    let spare: Vec<(usize, Footprint)> = steps.iter().copied().enumerate().filter(|(_, step)| step.is_spare).collect();
    let spare_heights = heights_of(&spare.iter().map(|&(_, step)| step).collect::<Vec<_>>());

    let top = area.take_top(0.5 * area.height());
    let top = titled(picture, top, &format!("{count} steps"));
    let left = titled(picture, area.slice(0.0, 0.46), "its spare steps");
    let next = strides.of_spare_steps()?;
    let title = if next == *strides { format!("its first {} steps", spare.len()) } else { strides_name(&next)? };
    let right = titled(picture, area.slice(0.54, 1.0), &title);
    let first = heights_of(&next.footprints(spare.len())?);
    let small = Levels::new(left, &first);
    let large = Levels::new(top, &heights);
    for levels in [large, small, Levels::new(right, &first)] {
        levels.draw_zero(picture);
    }

    let in_walk = |j: usize| (top.x(j as f64 / count as f64), large.y(heights[j].into()));
    for (at, step) in steps.iter().enumerate() {
        for (tint, width) in step_strokes(step.is_up, f64::from(u8::from(step.is_spare))) {
            picture.line(tint, width, [in_walk(at), in_walk(at + 1)]);
        }
    }
    let along = |at: usize| at as f64 / spare.len().max(1) as f64;
    for (at, &(j, step)) in spare.iter().enumerate() {
        let moved = [0, 1].map(|end| {
            let (x, y) = in_walk(j + end);
            (x + share * (left.x(along(at + end)) - x), y + share * (small.y(spare_heights[at + end].into()) - y))
        });
        picture.line(Ink::of_step(step.is_up), 2.0 * MEDIUM, moved);
    }
    let start = first.iter().enumerate().map(|(at, &height)| (right.x(along(at)), small.y(height.into())));
    picture.line(Ink::Walk(0), 2.0 * MEDIUM, start);
    Ok(())
}

/// The walk, and under it the zigzags. As `share` grows they are added in, the slowest first.
pub(super) fn draw_sum(picture: &mut Picture, mut area: Rect, strides: &Strides, share: f64) -> Result<()> {
    const STEP_WIDTH: f64 = 2.6;
    let count = (area.width() / STEP_WIDTH).clamp(40.0, 420.0) as usize;
    let zigzags = strides.zigzags(count)?;
    let walk = heights_of(&strides.footprints(count)?);
    area.left += MARGIN;
    let top = area.take_top(0.46 * area.height());
    let x = |n: usize| top.x(n as f64 / count as f64);

    let weight = |at: usize| ((share * zigzags.len() as f64) - (zigzags.len() - 1 - at) as f64).clamp(0.0, 1.0);
    let sum = |n: usize| zigzags.iter().enumerate().map(|(at, zigzag)| weight(at) * f64::from(zigzag[n])).sum::<f64>();
    let levels = Levels::new(top, &walk);
    levels.draw_axis(picture, "");
    picture.line(Ink::Walk(0), THIN, (0..=count).map(|n| (x(n), levels.y(sum(n)))));

    let height = area.height() / zigzags.len() as f64;
    for (at, zigzag) in zigzags.iter().enumerate() {
        let row = area.take_top(height);
        let levels = Levels::new(Rect { top: row.top + 0.1 * height, ..row }, zigzag);
        levels.draw_axis(picture, if at == 0 { "=" } else { "+" });
        let ink = if weight(at) > 0.0 { Ink::Marked } else { Ink::Muted };
        picture.line(ink, THIN, zigzag.iter().enumerate().map(|(n, &level)| (x(n), levels.y(level.into()))));
    }
    Ok(())
}
