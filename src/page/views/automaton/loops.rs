//! The two loops that stand in for an automaton that does not exist.

use dashu_int::IBig;

use super::AutomatonReadout;
use crate::automaton::word;
use crate::page::picture::{Align, FONT, Ink, Picture};
use crate::page::text::numbers::{change_label, digit_string, signed_label};
use crate::page::text::{Html, Table, markup};
use crate::page::view::{Context, Purpose, Report};
use crate::{Base, DigitLoop, Error, NoAutomaton, Numeration, Result};

/// The heights after up to this many turns are listed.
const TURNS: usize = 5;

pub(super) fn show(context: &mut Context<'_>, base: Base, proof: &NoAutomaton) -> Result<Report<AutomatonReadout>> {
    if context.purpose == Purpose::Text {
        return Err(Error::domain(proof.to_string()));
    }
    context.title("The zeros have no automaton");
    let numeration = Numeration::new(base.of(&context.scene.xi.value))?;
    let mut rows = Vec::new();
    let loops = [("rising", &proof.rising), ("falling", &proof.falling)].map(|(name, digit_loop)| {
        // A long loop soon passes the limit on indices, and then has fewer rows.
        let turn = |turns: usize| {
            let word = digit_loop.word(turns);
            let n = numeration.value(&word).ok()?;
            let height = context.walk.height(&n).ok()?;
            rows.push(vec![name.to_owned(), turns.to_string(), digit_string(&word), n.to_string(), height.to_string()]);
            Some(height)
        };
        (digit_loop, (1..=TURNS).map_while(turn).collect())
    });
    draw(&mut context.picture, loops);
    let why = "A word can climb to any height, and the digits that bring it back to 0 must then be ever more. Finitely many \
               states cannot remember how many. This argument is the project's own, and has not been refereed.";
    Ok(Report {
        caption: "These zeros have no automaton: one loop of digits raises the height and another lowers it."
            .to_owned(),
        description: proof.to_string(),
        notes: Html::section("Why there is none", [Html::paragraph(&proof.to_string()), Html::paragraph(why)]),
        table: context.table(|| Table::new(&["loop", "turns", "digits", "$n$", "$S$_{$n$}"], rows)),
        ..Report::default()
    })
}

/// The rising and the falling loop, each with the heights after one, two and more turns.
fn draw(picture: &mut Picture, loops: [(&DigitLoop, Vec<IBig>); 2]) {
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
