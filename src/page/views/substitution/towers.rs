//! The orbit of each small piece until it returns: a tower whose floors spell the letter's image.

use super::pieces::Pieces;
use crate::Substitution;
use crate::page::picture::{Align, FONT, GRID, Ink, Picture, Point, Rect, Tint};
use crate::page::text::markup;
use crate::page::text::numbers::{count_label, signed_label};
use crate::substitution::letter;

/// A taller tower shows this many floors, and says so.
pub(super) const MOST_FLOORS: usize = 2_000;

/// A floor is lit by the pointer, or from the keyboard by its number among all floors.
pub(super) fn draw(
    picture: &mut Picture,
    substitution: &Substitution,
    pieces: &Pieces,
    pointer: Option<Point>,
    mut lit: Option<usize>,
) {
    pieces.legend(picture);
    let body = picture.body;
    let tallest = substitution.rules.iter().map(Vec::len).max().unwrap_or(1).min(MOST_FLOORS);
    let sums = substitution.running_sums();
    let shown = sums.iter().flat_map(|sums| sums.iter().take(MOST_FLOORS));
    let range = shown.fold((-1, 1), |(low, high), &sum| (sum.min(low), sum.max(high)));
    let share = 1.0 / substitution.rules.len() as f64;
    for ((index, word), sums) in pieces.letters().zip(&substitution.rules).zip(&sums) {
        let column = body.slice(f64::from(index) * share, f64::from(index + 1) * share);
        let area = Rect {
            top: column.top + 26.0,
            bottom: column.bottom - 46.0,
            right: column.right - column.width() * 0.06,
            ..column
        };
        let tower = ReturnTower {
            pieces,
            index,
            word: &word[..word.len().min(MOST_FLOORS)],
            area,
            floor: area.height() / tallest as f64,
        };
        let pointed =
            pointer.filter(|&point| area.holds(point)).map(|(_, y)| ((area.bottom - y) / tower.floor) as usize);
        tower.draw(picture, if pointer.is_some() { pointed } else { lit });
        tower.draw_sums(picture, sums, range);
        lit = lit.and_then(|floor| floor.checked_sub(tower.word.len()));

        let cut =
            if word.len() > MOST_FLOORS { format!("first {} of ", count_label(MOST_FLOORS)) } else { String::new() };
        let letters = if area.width() > 200.0 { " letters" } else { "" };
        let title = format!("σ(${}$): {cut}{}{letters}", letter(index), count_label(word.len()));
        let size = (FONT + 1.0).min((FONT + 1.0) * area.width() / markup::width(&title, FONT + 1.0));
        picture.text(Ink::Text, size, (area.left, column.top + 12.0), Align::Left, title);
    }
}

struct ReturnTower<'a> {
    pieces: &'a Pieces,
    index: u8,
    word: &'a [u8],
    area: Rect,
    floor: f64,
}

impl ReturnTower<'_> {
    fn floor(&self, at: usize, across: Rect) -> Rect {
        let bottom = self.area.bottom - at as f64 * self.floor;
        Rect { top: bottom - self.floor, bottom, ..across }
    }

    fn draw(&self, picture: &mut Picture, lit: Option<usize>) {
        let pieces = self.pieces;
        let letters = Rect { right: self.area.left + (self.area.width() * 0.12).clamp(14.0, 26.0), ..self.area };
        let circle = Rect { left: letters.right + 5.0, right: self.area.x(0.76), ..self.area };
        let top = self.floor(self.word.len() - 1, circle).top;
        let lit_letter = lit.and_then(|at| self.word.get(at)).copied();
        for letter in pieces.letters() {
            let (from, to) = pieces.ends(letter);
            let part = circle.slice(from, to);
            picture.rect(
                Tint(pieces.ink(letter), if lit_letter == Some(letter) { 0.3 } else { 0.09 }),
                Rect { top, ..part },
            );
            pieces.tile(picture, letter, Rect { top: circle.bottom + 5.0, bottom: circle.bottom + 24.0, ..part });
        }
        picture.label((circle.left, circle.bottom + 36.0), Align::Centre, "0");
        picture.label((circle.right - 4.0, circle.bottom + 36.0), Align::Centre, "1");

        let (from, to) = pieces.ends(self.index);
        let (mut left, width) = (pieces.inner_start + from * pieces.inner_length, (to - from) * pieces.inner_length);
        for (at, &letter) in self.word.iter().enumerate() {
            pieces.tile(picture, letter, self.floor(at, letters));
            let interval = self.floor(at, circle.slice(left, left + width));
            let margin = if self.floor > 4.0 { self.floor * 0.12 } else { 0.0 };
            let visible = Rect {
                right: interval.right.max(interval.left + 2.0),
                top: interval.top + margin,
                bottom: interval.bottom - margin,
                ..interval
            };
            picture.rect(pieces.ink(letter), visible);
            if lit == Some(at) {
                picture.rect(Tint(Ink::Text, 0.12), self.floor(at, self.area));
                let frame = Rect {
                    left: visible.left - 3.0,
                    right: visible.right + 3.0,
                    top: visible.top - 3.0,
                    bottom: visible.bottom + 3.0,
                }
                .corners();
                picture.line(Ink::Text, 2.0, frame.into_iter().cycle().take(6));
            }
            left += pieces.shifts[usize::from(letter)];
        }
    }

    /// The running sum, sideways, with its minimum.
    fn draw_sums(&self, picture: &mut Picture, sums: &[i64], (low, high): (i64, i64)) {
        let area = self.area.slice(0.8, 1.0);
        let point = |at: usize, sum: i64| {
            (area.x((sum - low) as f64 / (high - low) as f64), area.bottom - at as f64 * self.floor)
        };
        let floors = self.word.len();
        picture.rect(Tint(Ink::Text, GRID.1 / 2.0), Rect { top: point(floors, 0).1, right: point(0, 0).0, ..area });
        picture.rule(Tint(Ink::Text, 0.35), point(0, 0), point(floors, 0));
        let path = std::iter::once(point(0, 0)).chain(sums.iter().zip(1..=floors).map(|(&sum, at)| point(at, sum)));
        picture.line(Ink::Walk(0), if self.floor > 3.0 { 1.8 } else { 0.6 }, path);
        if let Some((at, &least)) = sums.iter().enumerate().min_by_key(|(_, sum)| **sum) {
            if at < floors {
                picture.disc(Ink::Text, point(at + 1, least), 3.2);
            }
            picture.text(Ink::Muted, FONT - 1.0, (area.centre().0, area.bottom + 14.0), Align::Centre, "min");
            picture.text(
                Ink::Text,
                FONT,
                (area.centre().0, area.bottom + 31.0),
                Align::Centre,
                signed_label(&least.into()),
            );
        }
    }
}
