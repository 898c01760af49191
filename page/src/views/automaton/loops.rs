//! The two loops that stand in for an automaton that does not exist.

use std::f64::consts::TAU;

use detwalk::unstable::word;
use detwalk::{DigitLoop, Error, IBig, NoAutomaton, Numeration, Reason, Result};

use super::AutomatonReadout;
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, THICK};
use crate::text::numbers::{change_label, digit_string, signed_label};
use crate::text::{Html, Table, markup};
use crate::view::{Context, Purpose, Report};

/// The heights after up to this many turns are listed.
const TURNS: usize = 5;

pub(super) fn show(context: &mut Context<'_>, proof: &NoAutomaton) -> Result<Report<AutomatonReadout>> {
    if context.purpose == Purpose::Text {
        return Err(Error::new(Reason::DoesNotExist, proof.to_string()));
    }
    context.title("The zeros have no automaton");
    let numeration = Numeration::new(proof.rising.base().of(&context.scene.xi.value))?;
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
    let caption = "These zeros have no automaton: one loop of digits raises the height, another lowers it, and finitely \
                   many states cannot count the turns.";
    Ok(Report {
        caption: caption.to_owned(),
        description: proof.to_string(),
        notes: Html::section("Why there is none", [Html::paragraph(&proof.to_string()), Html::paragraph(why)]),
        table: context.table(|| Table::new(&["loop", "turns", "digits", "$n$", "$S$_{$n$}"], rows)),
        ..Report::default()
    })
}

const NAME_FONT: f64 = 15.0;
const ROW: f64 = 24.0;
const STATE: f64 = 12.0;
const ARROWHEAD: f64 = 11.0;
const ARC_POINTS: u8 = 60;

/// The rising and the falling loop, each with the heights after one, two and more turns.
fn draw(picture: &mut Picture, loops: [(&DigitLoop, Vec<IBig>); 2]) {
    let body = picture.body;
    let sides = [("rising", Ink::Forward, body.slice(0.0, 0.5)), ("falling", Ink::Backward, body.slice(0.5, 1.0))];
    for ((digit_loop, heights), (name, ink, mut area)) in loops.into_iter().zip(sides) {
        picture.text(ink, NAME_FONT, area.take_top(ROW).centre(), Align::Centre, format!("The {name} loop"));
        let digits = word(&digit_loop.digits);
        let fits = markup::width(&digits, NAME_FONT) < area.width() - ROW;
        let digits = if fits { digits } else { format!("{} digits", digit_loop.digits.len()) };
        picture.text(Ink::Text, NAME_FONT, area.take_top(ROW).centre(), Align::Centre, digits);

        // The list gets up to half of what is left, and as many turns as fit there.
        let rows = heights.len().min((area.height() / 2.0 / ROW) as usize);
        let diameter = (area.height() - rows as f64 * ROW - 2.0 * STATE).min(area.width() - ROW).max(2.0 * ROW);
        draw_loop(picture, area.take_top(diameter + 2.0 * STATE), ink, &digit_loop.gain);
        for (turns, height) in (1..).zip(&heights[..rows]) {
            let (x, y) = area.take_top(ROW).centre();
            picture.label(
                (x - STATE / 2.0, y),
                Align::Right,
                if turns == 1 { "1 turn".to_owned() } else { format!("{turns} turns") },
            );
            picture.text(
                Ink::Text,
                FONT,
                (x + STATE / 2.0, y),
                Align::Left,
                format!("$S$_{{$n$}} = {}", signed_label(height)),
            );
        }
    }
}

/// An arrow from a state at the bottom of `area` round to itself, with its gain inside.
fn draw_loop(picture: &mut Picture, area: Rect, ink: Ink, gain: &IBig) {
    let radius = area.height() / 2.0 - STATE;
    let centre = (area.centre().0, area.top + radius + THICK);
    let on_loop = |turn: f64| (centre.0 - radius * (turn * TAU).sin(), centre.1 + radius * (turn * TAU).cos());
    let gap = (STATE + 1.0) / radius / TAU;
    let arc = (0..=ARC_POINTS).map(|at| on_loop(gap + (1.0 - 2.0 * gap) * f64::from(at) / f64::from(ARC_POINTS)));
    picture.arrow(ink, THICK, ARROWHEAD, arc.collect());
    picture.ring(Ink::Text, MEDIUM, on_loop(0.0), STATE);
    picture.text(ink, (radius / 2.0).clamp(NAME_FONT, 2.0 * NAME_FONT), centre, Align::Centre, change_label(gain));
}
