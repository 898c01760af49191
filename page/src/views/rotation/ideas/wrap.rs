//! The number line, wound up so that its even intervals lie over each other.

use detwalk::{IBig, Real, Result};

use super::super::track::Circle;
use super::place_of;
use crate::picture::{Align, FONT, Ink, Mark, Picture, Point, Rect, SMALL_FONT, Swatch, Tint, between};
use crate::view::Context;

/// The line runs from 0 to this even number.
const LENGTH: u8 = 12;
const MOST_POINTS: u8 = 7;
/// A larger ξ would have too few multiples on the line, so it is lessened by an even number.
const LARGEST_XI: f64 = 4.0;
const LINE_ROOM: f64 = 58.0;
const LINE_WIDTH: f64 = 7.0;
const BAND_OPACITY: f32 = 0.4;
/// The innermost turn, by the outermost.
const INNER_SHARE: f64 = 0.3;
const MARK: f64 = 6.0;

/// A number on the line.
struct Multiple {
    x: f64,
    is_forward: bool,
    name: String,
}

/// `wrapped` is how far an animation has got, from 0 to 1.
pub(crate) fn draw(context: &mut Context<'_>, wrapped: Option<f64>) -> Result<String> {
    let (xi, gamma) = context.scene.main().key();
    let is_lessened = xi.sign()?.is_lt() || xi.to_f64()? > LARGEST_XI;
    let multiples = multiples(&if is_lessened { remainder(&xi)? } else { xi.clone() }, &remainder(&gamma)?)?;

    let picture = &mut context.picture;
    let entry = |is_forward, text: &str| (Swatch::Box(Tint(Ink::of_step(is_forward), BAND_OPACITY)), text.to_owned());
    let is_moved = is_lessened || remainder(&gamma)? != gamma;
    let even = if is_moved { "even: up (ξ and γ modulo 2)" } else { "even: up" };
    picture.legend([entry(true, even), entry(false, "odd: down")]);
    let row = picture.body.take_top(LINE_ROOM.min(picture.body.height() / 3.0));
    let line = Rect { left: row.left + FONT, right: row.right - FONT, ..row };
    let straight = |x: f64| (line.x(x / f64::from(LENGTH)), line.centre().1);
    let outer = Circle::within(picture.body).widened(FONT);
    let wound = |x: f64| outer.widened(-outer.radius * (1.0 - INNER_SHARE) * x / f64::from(LENGTH)).at(x / 2.0);
    let moving = |x: f64| between(straight(x), wound(x), wrapped.map_or(1.0, |wrapped| share_moved(wrapped, x)));

    draw_line(picture, &straight, LINE_WIDTH, &multiples);
    draw_line(picture, &moving, (outer.radius / 14.0).clamp(2.0, 2.0 * LINE_WIDTH), &multiples);
    for whole in 0..=LENGTH {
        let (x, y) = straight(whole.into());
        picture.spare_text(Ink::Muted, SMALL_FONT, (x, y + FONT + 2.0), Align::Centre, &whole.to_string());
    }
    if wrapped.is_none() {
        Circle { radius: outer.radius * INNER_SHARE, ..outer }.draw_angle(
            picture,
            (0.0, place_of(&xi.halved())?.0),
            "θ",
        );
    }
    for Multiple { x, name, is_forward } in &multiples {
        for (x, y) in [straight(*x), moving(*x)] {
            let at = (x, y - FONT - 3.0);
            let bounds = Align::Centre.bounds(name, FONT + 1.0, at);
            if picture.frame().contains(bounds) && picture.texts().all(|(_, other)| !other.overlaps(bounds)) {
                picture.text_on_paper(Ink::of_step(*is_forward), FONT + 1.0, at, name);
            }
        }
    }

    let lessened = if is_moved { " Here ξ and γ are taken modulo 2, which changes no step." } else { "" };
    Ok(format!(
        "Wound up with one turn for every 2, the even intervals all lie on top, and each multiple of ξ is the same angle θ further round.{lessened}"
    ))
}

/// After dividing by 2.
fn remainder(x: &Real) -> Result<Real> {
    Ok(x.halved().fract()?.multiple(2))
}

fn multiples(xi: &Real, gamma: &Real) -> Result<Vec<Multiple>> {
    let mut multiples = Vec::new();
    for j in 1..=MOST_POINTS {
        let x = &xi.multiple(j) + gamma;
        if x.floor()? < IBig::from(LENGTH) {
            let factor = if j == 1 { String::new() } else { j.to_string() };
            let offset = if gamma.is_zero() { "" } else { "+γ" };
            multiples.push(Multiple {
                x: x.to_f64()?,
                is_forward: place_of(&x.halved())?.1,
                name: format!("{factor}ξ{offset}"),
            });
        }
    }
    Ok(multiples)
}

/// The line is wound from its start, so a point further along it sets out later.
fn share_moved(wrapped: f64, x: f64) -> f64 {
    const LAG: f64 = 3.0;
    let share = (wrapped * (1.0 + LAG) - LAG * x / f64::from(LENGTH)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

fn draw_line(picture: &mut Picture, place: &dyn Fn(f64) -> Point, width: f64, multiples: &[Multiple]) {
    const POINTS: u8 = 32;
    for whole in 0..LENGTH {
        let points = (0..=POINTS).map(|point| place(f64::from(whole) + f64::from(point) / f64::from(POINTS)));
        picture.line(Tint(Ink::of_step(whole % 2 == 0), BAND_OPACITY), width, points);
    }
    for multiple in multiples {
        picture.mark(if multiple.is_forward { Mark::Forward } else { Mark::Backward }, place(multiple.x), MARK);
    }
}
