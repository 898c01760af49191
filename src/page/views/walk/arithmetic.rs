//! Why one step goes up or down, spelled out beside it.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::page::scene::WalkInput;
use crate::page::text::markup;
use crate::page::text::numbers::{label, signed_label};
use crate::{Real, Result};

/// Past this index the numbers are too long to read.
const LAST: u32 = 100_000;

/// Two decimal places, with dots if more follow.
fn cut_off(x: &Real) -> Result<String> {
    let is_negative = x.sign()?.is_lt();
    let scaled = x.scaled(&RBig::from(if is_negative { -100 } else { 100 }));
    let hundredths = scaled.floor()?.unsigned_abs();
    let (sign, dots) = (if is_negative { "−" } else { "" }, if scaled.as_integer().is_some() { "" } else { "…" });
    Ok(format!("{sign}{}.{:02}{dots}", label(&(&hundredths / 100u8)), &hundredths % 100u8))
}

/// Such as `2 × 2.82… = 5.65…, and 5 is odd, so down`, and whether the step goes up.
fn sentence(walk: WalkInput<'_>, step: &UBig) -> Result<(String, bool)> {
    let value = &walk.xi.value.scaled(&step.clone().into()) + &walk.offset();
    let offset = walk.gamma.map(|gamma| cut_off(&gamma.value)).transpose()?;
    let offset = offset.map(|offset| format!(" + {offset}").replace("+ −", "− ")).unwrap_or_default();
    let whole = value.floor()?;
    let is_up = !whole.bit(0);
    let floor = if whole < IBig::ZERO { "its floor " } else { "" };
    let verdict = if is_up { "even, so up" } else { "odd, so down" };
    let sum = format!("{} × {}{offset} = {}", label(step), cut_off(&walk.xi.value)?, cut_off(&value)?);
    Ok((format!("{sum}, and {floor}{} is {verdict}", signed_label(&whole)), is_up))
}

/// Writes it along the top of `area`, over the abscissa `x`. A number too delicate to write is left out.
pub(super) fn draw(picture: &mut Picture, area: Rect, x: f64, walk: WalkInput<'_>, step: &UBig) {
    const SIZES: [f64; 3] = [FONT + 5.0, FONT + 2.0, FONT];
    const PADDING: f64 = 5.0;
    let Some((text, is_up)) = (!step.is_zero() && *step <= LAST.into()).then(|| sentence(walk, step).ok()).flatten()
    else {
        return;
    };
    let Some(size) = SIZES.into_iter().find(|&size| markup::width(&text, size) + 2.0 * PADDING < area.width()) else {
        return;
    };
    let half = markup::width(&text, size) / 2.0 + PADDING;
    let place = (x.clamp(area.left + half, area.right - half), area.top + size);
    picture.rect(Tint(Ink::Paper, 0.9), Align::Centre.bounds(&text, size, place).grown(PADDING));
    picture.spare_text(Ink::of_step(is_up), size, place, Align::Centre, &text);
}

#[test]
fn the_sentence_follows_the_definition() {
    use crate::page::scene::Typed;
    let (xi, gamma) = (Typed::known("2sqrt2"), Typed::known("-13/2"));
    let of = |gamma| sentence(WalkInput { slot: 0, xi: &xi, gamma }, &2u8.into()).unwrap().0;
    assert_eq!(of(None), "2 × 2.82… = 5.65…, and 5 is odd, so down");
    assert_eq!(of(Some(&gamma)), "2 × 2.82… − 6.50 = −0.84…, and its floor −1 is odd, so down");
}
