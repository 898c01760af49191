//! The word that an automaton is reading.

use dashu_int::UBig;

use super::path::Progress;
use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::page::text::numbers::label;

const HEIGHT: f64 = 104.0;

/// What the tape leaves of the body.
pub(super) fn room_above(picture: &Picture) -> Rect {
    Rect { bottom: picture.body.bottom - HEIGHT, ..picture.body }
}

/// The digits under the graph, with their place values, the sum so far and the verdict.
pub(super) fn draw(picture: &mut Picture, Progress { path, read }: Progress<'_>, ink: Ink) {
    const CELL: f64 = 50.0;
    let area = Rect { top: room_above(picture).bottom + 8.0, ..picture.body };
    picture.rect(
        Ink::Paper,
        Rect { left: 0.0, top: area.top - 6.0, right: picture.viewport.width, bottom: picture.viewport.height },
    );
    let shown = path.digits.len().min(((area.width() - 36.0) / CELL) as usize);
    let first = read.saturating_sub(shown / 2).min(path.digits.len() - shown);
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
            path.digits[at].to_string(),
        );
        let place = if path.places[at] < UBig::from(100_000u32) {
            format!("×{}", path.places[at])
        } else {
            power_below(&path.places[at])
        };
        picture.text(Ink::Muted, FONT - 1.0, (x, cell.bottom + 10.0), Align::Centre, place);
        if at < read {
            let reached = path.states.get(at + 1).map_or("✕".to_owned(), |state| state.index().to_string());
            picture.text(Ink::Muted, FONT - 1.0, (x, area.top + 7.0), Align::Centre, format!("→{reached}"));
        }
    }
    for (is_cut, x) in [(first > 0, left - 9.0), (first + shown < path.digits.len(), left + shown as f64 * CELL + 9.0)]
    {
        if is_cut {
            picture.label((x, area.top + 33.0), Align::Centre, "…");
        }
    }
    let (tint, text) = match (read >= path.length(), path.is_accepted) {
        (false, _) => (Ink::Text, format!("Sum so far: {}", label(&path.partial_sum(read)))),
        (true, true) => (ink, format!("{} is accepted", label(&path.n))),
        (true, false) => (Ink::Text, format!("{} is rejected", label(&path.n))),
    };
    picture.text(tint, 15.0, (area.centre().0, area.bottom - 12.0), Align::Centre, text);
}

/// A place value too long for its cell, by its order of magnitude.
fn power_below(n: &UBig) -> String {
    format!("~10^{{{}}}", n.ilog(&10u8.into()))
}
