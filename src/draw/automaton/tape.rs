//! The word that an automaton is reading.

use super::{Progress, room};
use crate::UBig;
use crate::draw::palette::{Ink, Tint};
use crate::draw::picture::{Align, FONT, Picture};
use crate::draw::plane::Rect;
use crate::number::notation::label;

/// The digits under the graph, with their place values, the sum so far and the verdict.
pub(crate) fn tape(picture: &mut Picture, Progress { run, read }: Progress<'_>, ink: Ink) {
    const CELL: f64 = 50.0;
    let area = Rect { top: room(picture, true).bottom + 8.0, ..picture.body };
    picture.rect(
        Ink::Paper,
        Rect { left: 0.0, top: area.top - 6.0, right: picture.viewport.width, bottom: picture.viewport.height },
    );
    let shown = run.digits.len().min(((area.width() - 36.0) / CELL) as usize);
    let first = read.saturating_sub(shown / 2).min(run.digits.len() - shown);
    let left = area.centre().0 - shown as f64 * CELL / 2.0;
    for at in first..first + shown {
        let left = left + (at - first) as f64 * CELL;
        let cell = Rect { left: left + 2.0, right: left + CELL - 2.0, top: area.top + 18.0, bottom: area.top + 48.0 };
        let (x, is_current) = (cell.centre().0, at + 1 == read);
        picture.rect(
            Tint(
                Ink::Text,
                if is_current {
                    1.0
                } else if at < read {
                    0.16
                } else {
                    0.05
                },
            ),
            cell,
        );
        picture.text(
            if is_current { Ink::Paper } else { Ink::Text },
            17.0,
            cell.centre(),
            Align::Centre,
            run.digits[at].to_string(),
        );
        let place = if run.places[at] < UBig::from(100_000u32) {
            format!("×{}", run.places[at])
        } else {
            power_below(&run.places[at])
        };
        picture.text(Ink::Muted, FONT - 1.0, (x, cell.bottom + 10.0), Align::Centre, place);
        if at < read {
            let reached = run.states.get(at + 1).map_or("✕".to_owned(), |state| state.index().to_string());
            picture.text(Ink::Muted, FONT - 1.0, (x, area.top + 7.0), Align::Centre, format!("→{reached}"));
        }
    }
    for (is_cut, x) in [(first > 0, left - 9.0), (first + shown < run.digits.len(), left + shown as f64 * CELL + 9.0)] {
        if is_cut {
            picture.label((x, area.top + 33.0), Align::Centre, "…");
        }
    }
    let (tint, text) = match (read >= run.length(), run.is_accepted) {
        (false, _) => (Ink::Text, format!("Sum so far: {}", label(&run.partial_sum(read)))),
        (true, true) => (ink, format!("{} is accepted", label(&run.n))),
        (true, false) => (Ink::Text, format!("{} is rejected", label(&run.n))),
    };
    picture.text(tint, 15.0, (area.centre().0, area.bottom - 12.0), Align::Centre, text);
}

/// A place value too long for its cell, by its order of magnitude.
fn power_below(n: &UBig) -> String {
    format!("~10^{{{}}}", n.ilog(&10u8.into()))
}
