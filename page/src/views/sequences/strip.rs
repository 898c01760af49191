//! Where a term of the sequence lies on the walk.

use detwalk::{Direction, Result, UBig};

use super::Sequence;
use super::data::SequenceTerm;
use crate::picture::Ink;
use crate::plot::{Flag, Flags, draw_strip};
use crate::scene::{Axis, Window};
use crate::text::numbers::label;
use crate::view::Context;

const NEEDED_HEIGHT: f64 = 280.0;
const PIXELS_A_STEP: f64 = 12.0;

/// Takes a strip of the walk around `term` off the bottom of the body, if there is room and the arc is the walk's.
pub(super) fn draw(
    context: &mut Context<'_>,
    sequence: Sequence,
    term: &SequenceTerm,
    is_selected: bool,
) -> Result<()> {
    let Context { scene, walk, picture, .. } = context;
    if picture.viewport.height < NEEDED_HEIGHT || scene.other_arc().is_some() {
        return Ok(());
    }
    let mut steps = Vec::new();
    for &direction in directions(sequence) {
        steps.extend(walk.steps(direction, &term.n, 1)?.into_iter().map(|step| (direction, step)));
    }
    let indices = || steps.iter().map(|(_, step)| step);
    let first = indices().min().unwrap_or(&term.n);
    let last = indices().max().unwrap_or(&term.n);
    let width = UBig::from((picture.body.width() / PIXELS_A_STEP) as usize).max((last - first) * 2u8);
    let window = Window::fitted(((first + last) / 2u8).as_ibig() - &width / 2u8, width, Axis::Linear);

    let mut flags = Flags::of_marks(scene, &window, |n| walk.height(n).map(Some))?;
    if is_selected && steps.is_empty() && window.shows(&term.n) {
        flags.selected = Some(Flag::at(&term.n, walk.height(&term.n)?));
    }
    for (direction, step) in steps.iter().filter(|(_, step)| is_selected && window.shows(step)) {
        let is_forward = *direction == Direction::Forward;
        let name = if is_forward { "$a$" } else { "$b$" };
        let is_short = u32::try_from(step).is_ok();
        let wording =
            if is_short { format!("{name}({}) = {}", label(&term.n), label(step)) } else { format!("{name}($n$)") };
        flags.add(
            &window,
            Flag { wordings: vec![wording], ink: Ink::of_step(is_forward), ..Flag::at(step, walk.height(step)?) },
        );
    }
    draw_strip(picture, walk, &window, &flags).map(drop)
}

/// The steps that a term is made of. The terms of the other sequences are at their own index.
fn directions(sequence: Sequence) -> &'static [Direction] {
    match sequence {
        Sequence::Forward | Sequence::ForwardExcess => &[Direction::Forward],
        Sequence::Backward | Sequence::BackwardExcess => &[Direction::Backward],
        Sequence::Difference => &[Direction::Forward, Direction::Backward],
        _ => &[],
    }
}
