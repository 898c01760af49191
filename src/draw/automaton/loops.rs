//! The two loops that stand in for an automaton that does not exist.

use crate::automaton::word;
use crate::draw::markup;
use crate::draw::palette::Ink;
use crate::draw::picture::{Align, FONT, Picture};
use crate::number::notation::{change_label, signed_label};
use crate::{DigitLoop, IBig};

/// The rising and the falling loop, each with the heights after one, two and more turns.
pub(crate) fn loops(picture: &mut Picture, loops: [(&DigitLoop, Vec<IBig>); 2]) {
    let body = picture.body;
    for (side, (digit_loop, heights)) in loops.into_iter().enumerate() {
        let (name, ink) = [("rising", Ink::Forward), ("falling", Ink::Backward)][side];
        let area = body.slice(side as f64 / 2.0, (side + 1) as f64 / 2.0);
        let (x, radius) = (area.centre().0, (area.width() * 0.3).min(area.height() * 0.17));
        picture.text(ink, 16.0, (x, area.top + 14.0), Align::Centre, format!("The {name} loop"));

        let centre = (x, area.top + 62.0 + radius);
        let on_loop = |turn: f64| {
            (
                x - radius * (turn * std::f64::consts::TAU).sin(),
                centre.1 + radius * (turn * std::f64::consts::TAU).cos(),
            )
        };
        let gap = 15.0 / radius / std::f64::consts::TAU;
        picture.arrow(
            ink,
            2.0,
            11.0,
            (0..=60).map(|at| on_loop(gap + (1.0 - 2.0 * gap) * f64::from(at) / 60.0)).collect(),
        );
        picture.ring(Ink::Text, 1.4, on_loop(0.0), 14.0);
        let digits = word(&digit_loop.digits);
        let fits = markup::width(&digits, 17.0) < area.width();
        picture.text(
            Ink::Text,
            17.0,
            (x, area.top + 46.0),
            Align::Centre,
            if fits { digits } else { format!("{} digits", digit_loop.digits.len()) },
        );
        picture.text(ink, 20.0, centre, Align::Centre, change_label(&digit_loop.gain));

        let top = centre.1 + radius + 40.0;
        let row = ((area.bottom - top) / heights.len() as f64).min(26.0);
        for (at, height) in heights.iter().enumerate() {
            let turns = if at == 0 { "1 turn".to_owned() } else { format!("{} turns", at + 1) };
            picture.label((x - 8.0, top + at as f64 * row), Align::Right, turns);
            picture.text(
                Ink::Text,
                FONT + 1.0,
                (x + 8.0, top + at as f64 * row),
                Align::Left,
                format!("$S$_{{$n$}} = {}", signed_label(height)),
            );
        }
    }
}
