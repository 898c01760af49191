//! Why the walk repeats itself: stride along a ruler, and the spare steps are a walk again.

mod rows;
mod ruler;
mod sums;

use detwalk::unstable::Strides;
use detwalk::{Error, Real, Reason, Result};

use crate::picture::{FONT, Ink, MEDIUM, Swatch, Tint};
use crate::scene::choices;
use crate::view::Context;
use ruler::Ruler;

choices! {
    /// The stages of the argument.
    Stage { All = "all", Ruler = "ruler", Spare = "spare", Gaps = "gaps", Copy = "copy", Sum = "sum" }
}

/// The steps that are not spare.
const USUAL: Tint = Tint(Ink::Muted, 0.55);

/// Three decimals, and dots for the others.
fn decimals(x: &Real) -> Result<String> {
    let thousandths = x.multiple(1000).floor()?;
    Ok(format!("{}.{:03}…", &thousandths / 1000, u16::try_from(thousandths % 1000).unwrap_or_default()))
}

/// `told` is how far an animation has got, from 0 to 1. Returns the caption.
pub(in crate::views::rotation) fn draw(context: &mut Context<'_>, stage: Stage, told: Option<f64>) -> Result<String> {
    if context.scene.main().gamma.is_some() {
        let message = "The strides are drawn for a walk without offset. Take γ = 0, or choose another picture.";
        return Err(Error::new(Reason::NotApplicable, message));
    }
    let strides = Strides::of(&context.scene.xi.value)?;
    let (stage, share) = match (stage, told) {
        (Stage::All, Some(told)) => {
            const IN_TURN: [Stage; 4] = [Stage::Ruler, Stage::Spare, Stage::Copy, Stage::Sum];
            let reached = told.clamp(0.0, 0.999) * IN_TURN.len() as f64;
            (IN_TURN[reached as usize], reached.fract())
        }
        _ => (stage, told.unwrap_or(1.0)),
    };
    // Each stage rests on its end.
    const MOVING: f64 = 0.75;
    let share = (share / MOVING).min(1.0);

    let picture = &mut context.picture;
    let ruler = Ruler::new(&strides, picture.body.width())?;
    picture.legend(legend(stage).iter().map(|&(ink, name)| (Swatch::Line(ink), name.to_owned())));
    let mut body = picture.body;
    match stage {
        Stage::Ruler => ruler.draw_footprints(picture, body, share)?,
        Stage::Spare => {
            ruler.draw_spare_steps(picture, body.take_top(0.58 * body.height()), share);
            ruler.draw_terms(picture, body, share);
        }
        Stage::Gaps => ruler.draw_gaps(picture, body, share),
        Stage::Copy => sums::draw_copy(picture, body, &strides, share)?,
        Stage::Sum => sums::draw_sum(picture, body, &strides, share)?,
        Stage::All => {
            let top = body.take_top(0.45 * body.height());
            ruler.draw_spare_steps(picture, top, 1.0);
            body.take_top(FONT);
            sums::draw_sum(picture, body, &strides, 1.0)?;
        }
    }
    caption(stage, &strides)
}

fn legend(stage: Stage) -> &'static [(Ink, &'static str)] {
    const UP: (Ink, &str) = (Ink::Forward, "spare, up");
    const DOWN: (Ink, &str) = (Ink::Backward, "spare, down");
    const ZIGZAGS: (Ink, &str) = (Ink::Marked, "zigzag");
    match stage {
        Stage::Ruler | Stage::Gaps => &[(Ink::Forward, "up"), (Ink::Backward, "down")],
        Stage::Spare | Stage::All => &[UP, DOWN, ZIGZAGS],
        Stage::Copy => &[UP, DOWN],
        Stage::Sum => &[(Ink::Walk(0), "the walk"), ZIGZAGS],
    }
}

fn strides_name(strides: &Strides) -> Result<String> {
    let turned = if strides.starts_up { "" } else { ", upside down" };
    Ok(format!("strides of {}{turned}", decimals(&strides.length)?))
}

/// A step is grey, with its colour over that as far as `is_coloured`, from 0 to 1.
fn step_strokes(is_up: bool, is_coloured: f64) -> [(Tint, f64); 2] {
    [(USUAL, MEDIUM), (Tint(Ink::of_step(is_up), is_coloured as f32), 2.0 * MEDIUM)]
}

fn caption(stage: Stage, strides: &Strides) -> Result<String> {
    let length = decimals(&strides.length)?;
    let spacing = decimals(&strides.spacing)?;
    let next = strides.of_spare_steps()?;
    let usual = &strides.usual_count;
    let copy = match (next.length == strides.length, next.starts_up == strides.starts_up) {
        (true, true) => "the same walk again".to_owned(),
        (true, false) => "the same walk, upside down".to_owned(),
        (false, _) => format!("a walk again ({})", strides_name(&next)?),
    };
    Ok(match stage {
        Stage::Ruler => {
            let steps = if strides.starts_up {
                "the steps of ξ"
            } else {
                "the steps of ξ upside down, so here cell 0 says down"
            };
            format!("Strides of {length} give {steps}. Each footprint is a step, up or down as its cell says.")
        }
        Stage::Spare => format!(
            "With {usual} in every cell, the footprints would make a zigzag that goes nowhere. The spare steps lift or lower that zigzag."
        ),
        Stage::Gaps => format!(
            "The extra strides add up to a whole one every {spacing} cells. The cell where they do gets a spare footprint."
        ),
        Stage::Copy => format!("Pushed together, the spare steps are {copy}."),
        Stage::Sum => "Ever slower zigzags add up to the walk.".to_owned(),
        Stage::All => format!(
            "The walk is a zigzag plus its spare steps, and those are {copy}. So ever slower zigzags add up to it."
        ),
    })
}
