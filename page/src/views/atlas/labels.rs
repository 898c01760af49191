//! The numbers that are named along the axis of ξ.

use dashu_ratio::RBig;
use detwalk::{Expansion, Real, Result};

use super::interval::{Interval, decimal};
use crate::picture::{Align, FONT, Ink, Picture, Rect};
use crate::scene::{PRESETS, Typed};
use crate::text::numbers::elided;

const TICK: f64 = 5.0;
/// A fraction with more characters is not written out.
const LONGEST: usize = 15;
/// The interval is split at its simplest fraction, and each part again, this many times over.
const SPLITS: u8 = 5;
/// Under the axis: for these labels, and for the name of the axis.
pub(super) const FOOTROOM: f64 = TICK + 2.0 * FONT + 10.0;

/// The presets, the convergents of `xi` and the simplest fractions, in that order of precedence.
pub(super) fn draw(picture: &mut Picture, axis: Rect, interval: &Interval, xi: &Real) -> Result<()> {
    let mut named: Vec<(RBig, String, Ink)> = Vec::new();
    for (name, text) in PRESETS {
        named.push((interval.nearly(&Typed::known(text).value)?, name.to_owned(), Ink::Text));
    }
    // Later convergents lie within a pixel of ξ.
    for (k, q) in Expansion::denominators_up_to(xi, &interval.last())?.into_iter().enumerate() {
        let convergent = RBig::from_parts((interval.nearly(xi)? * &q).round(), q);
        let name = written(&convergent).unwrap_or_else(|| format!("$p$_{{{k}}}/$q$_{{{k}}}"));
        named.push((convergent, name, Ink::Marked));
    }
    let mut fractions = vec![interval.at(0.0), interval.at(1.0)];
    add_simplest(&mut fractions, interval.at(0.0), interval.at(1.0), SPLITS);
    fractions.sort_by(|a, b| a.denominator().cmp(b.denominator()));
    named.extend(
        fractions.into_iter().filter_map(|fraction| written(&fraction).map(|name| (fraction, name, Ink::Muted))),
    );

    for (number, name, ink) in named {
        let place = interval.place_of(&number);
        let x = axis.x(place);
        if (0.0..=1.0).contains(&place)
            && picture.spare_text(ink, FONT, (x, axis.bottom + TICK + FONT * 0.7), Align::Centre, &name)
        {
            picture.rule(ink, (x, axis.bottom), (x, axis.bottom + TICK));
        }
    }
    let at = (axis.right, axis.bottom + FOOTROOM - FONT / 2.0);
    if !picture.spare_text(Ink::Text, FONT, at, Align::Right, &format!("ξ = {}", centre_and_reach(interval))) {
        picture.spare_text(Ink::Text, FONT, at, Align::Right, "ξ");
    }
    Ok(())
}

fn written(fraction: &RBig) -> Option<String> {
    Some(fraction.to_string()).filter(|text| text.len() <= LONGEST).map(|text| text.replace('-', "−"))
}

fn add_simplest(fractions: &mut Vec<RBig>, low: RBig, high: RBig, splits: u8) {
    let simplest = RBig::simplest_in(low.clone(), high.clone());
    if splits > 0 && written(&simplest).is_some() {
        add_simplest(fractions, low, simplest.clone(), splits - 1);
        add_simplest(fractions, simplest.clone(), high, splits - 1);
        fractions.push(simplest);
    }
}

/// A number of the interval, with enough digits to place it there.
pub(super) fn placed(x: &RBig, interval: &Interval) -> String {
    const MOST_DIGITS: usize = 20;
    elided(&decimal(x, interval.decimals() + 3), MOST_DIGITS).replace('-', "−")
}

/// Such as `2.8284 ± 0.005`.
pub(super) fn centre_and_reach(interval: &Interval) -> String {
    const PLAIN_DECIMALS: usize = 4;
    let half = Interval { span: &interval.span / RBig::from(2), ..interval.clone() };
    let reach = match half.decimals() {
        decimals @ ..=PLAIN_DECIMALS => decimal(&half.span, decimals + 2),
        decimals => match decimal(&(&half.span * detwalk::limits::power_of_ten(decimals)), 1).as_str() {
            "10" => format!("10^{{−{}}}", decimals - 1),
            digits => format!("{digits}×10^{{−{decimals}}}"),
        },
    };
    format!("{} ± {reach}", placed(&interval.centre, interval))
}
