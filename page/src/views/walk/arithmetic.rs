//! Why one step goes up or down, spelled out above it.

use dashu_base::{BitTest, UnsignedAbs};
use detwalk::{IBig, Real, Result, UBig};

use crate::picture::Ink;
use crate::plot::Flag;
use crate::scene::WalkInput;
use crate::text::numbers::{label, signed_label};

/// Past this index the numbers are too long to read.
const LAST: u32 = 100_000;

/// Two decimal places, with dots if more follow.
fn cut_off(x: &Real) -> Result<String> {
    let is_negative = x.sign()?.is_lt();
    let scaled = x.multiple(if is_negative { -100 } else { 100 });
    let hundredths = scaled.floor()?.unsigned_abs();
    let sign = if is_negative { "−" } else { "" };
    let dots = if scaled.as_integer().is_some() { "" } else { "…" };
    Ok(format!("{sign}{}.{:02}{dots}", label(&(&hundredths / 100u8)), &hundredths % 100u8))
}

struct Explanation {
    /// Such as `2 × 2.82… = 5.65…, and 5 is odd, so down`.
    in_numbers: String,
    /// Such as `2ξ = 5.65…; 5 is odd, so down`, which fits a phone.
    in_symbols: String,
    is_up: bool,
}

fn reason(walk: WalkInput<'_>, step: &UBig) -> Result<Explanation> {
    let value = &walk.xi.value.multiple(step.clone()) + &walk.offset();
    let offset = walk.gamma.map(|gamma| cut_off(&gamma.value)).transpose()?;
    let offset = offset.map(|offset| format!(" + {offset}").replace("+ −", "− ")).unwrap_or_default();
    let whole = value.floor()?;
    let is_up = !whole.bit(0);
    let floor = if whole < IBig::ZERO { "its floor " } else { "" };
    let verdict = if is_up { "even, so up" } else { "odd, so down" };
    let value = cut_off(&value)?;
    let whole = signed_label(&whole);
    let plus_gamma = if walk.gamma.is_some() { " + γ" } else { "" };
    Ok(Explanation {
        in_numbers: format!(
            "{} × {}{offset} = {value}, and {floor}{whole} is {verdict}",
            label(step),
            cut_off(&walk.xi.value)?
        ),
        in_symbols: format!("{}ξ{plus_gamma} = {value}; {floor}{whole} is {verdict}", label(step)),
        is_up,
    })
}

/// Puts the reason before a flag's other wordings. A number too delicate to write is left out.
pub(super) fn explain(flag: &mut Flag, walk: WalkInput<'_>) {
    let is_readable = !flag.n.is_zero() && flag.n <= LAST.into();
    if let Some((Explanation { in_numbers, in_symbols, is_up }, height)) =
        is_readable.then(|| reason(walk, &flag.n).ok()).flatten().zip(flag.height.as_ref())
    {
        let full = format!("{in_numbers}: $S$_{{{}}} = {}", label(&flag.n), signed_label(height));
        flag.wordings.splice(..0, [full, in_numbers, in_symbols]);
        flag.ink = Ink::of_step(is_up);
    }
}

#[test]
fn the_reason_follows_the_definition() {
    use crate::scene::Typed;
    let xi = Typed::known("2sqrt2");
    let gamma = Typed::known("-13/2");
    let of = |gamma| reason(WalkInput { slot: 0, xi: &xi, gamma }, &2u8.into()).unwrap();
    assert_eq!(of(None).in_numbers, "2 × 2.82… = 5.65…, and 5 is odd, so down");
    assert_eq!(of(Some(&gamma)).in_numbers, "2 × 2.82… − 6.50 = −0.84…, and its floor −1 is odd, so down");
    assert_eq!(of(None).in_symbols, "2ξ = 5.65…; 5 is odd, so down");
    assert_eq!(of(Some(&gamma)).in_symbols, "2ξ + γ = −0.84…; its floor −1 is odd, so down");
}
