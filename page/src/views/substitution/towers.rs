//! The orbit of each small piece until it returns: a tower whose floors spell the letter's image.

use detwalk::unstable::letter;

use super::ShownSubstitution;
use super::pieces::Pieces;
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, SMALL_FONT, THICK, Tint, WASH, ZERO_LINE};
use crate::text::markup;
use crate::text::numbers::{count_label, signed_label};

/// A taller tower shows this many floors, and says so.
pub(super) const MOST_FLOORS: usize = 2_000;

/// Above a tower, for its title, and below it, for the pieces and their labels.
const HEADROOM: f64 = 24.0;
const FOOTROOM: f64 = 44.0;
const BASE_HEIGHT: f64 = 19.0;
const GAP: f64 = 5.0;
/// Across a tower come the letters of its word, the interval, and from this fraction on the running sum.
const LETTERS_WIDTH: f64 = 24.0;
const SUMS_START: f64 = 0.8;
/// Towers that would be narrower than this stand above each other, if they then keep as much height.
const ROOMY: f64 = 130.0;

/// A floor is lit by the pointer, or from the keyboard by its number among all floors.
pub(super) fn draw(
    picture: &mut Picture,
    ShownSubstitution { substitution, words, pieces, .. }: &ShownSubstitution,

    mut lit: Option<usize>,
) {
    let pointer = picture.pointer_in(picture.frame());
    pieces.legend(picture);
    let tallest = words.rules.iter().map(Vec::len).fold(1, usize::max).min(MOST_FLOORS);
    let sums = substitution.running_sums();
    let shown = sums.iter().flat_map(|sums| sums.iter().take(MOST_FLOORS));
    let range = shown.fold((-1, 1), |(low, high), &sum| (sum.min(low), sum.max(high)));
    for ((index, word), sums) in pieces.letters().zip(&words.rules).zip(&sums) {
        let mut area = cell(picture.body, index, words.rules.len());
        let title = area.take_top(HEADROOM);
        area.take_bottom(FOOTROOM);
        let floor = area.height() / tallest as f64;
        let tower = ReturnTower { pieces, index, word: &word[..word.len().min(MOST_FLOORS)], area, floor };
        let pointed = pointer.filter(|&point| area.holds(point)).map(|(_, y)| ((area.bottom - y) / floor) as usize);
        tower.draw_title(picture, title, word.len());
        tower.draw_sums(picture, sums, range);
        tower.draw(picture, if pointer.is_some() { pointed } else { lit });
        lit = lit.and_then(|floor| floor.checked_sub(tower.word.len()));
    }
}

/// The room for one of `count` towers.
fn cell(body: Rect, index: u8, count: usize) -> Rect {
    let index = f64::from(index);
    let count = count as f64;
    if body.width() / count < ROOMY && body.height() / count >= ROOMY {
        let height = body.height() / count;
        return Rect { top: body.top + index * height, bottom: body.top + (index + 1.0) * height, ..body };
    }
    let column = body.slice(index / count, (index + 1.0) / count);
    Rect { right: column.right - (column.width() / 16.0).max(GAP), ..column }
}

struct ReturnTower<'a> {
    pieces: &'a Pieces,
    index: u8,
    word: &'a [u8],
    area: Rect,
    /// The height of one floor.
    floor: f64,
}

impl ReturnTower<'_> {
    fn floor(&self, at: usize, across: Rect) -> Rect {
        let bottom = self.area.bottom - at as f64 * self.floor;
        Rect { top: bottom - self.floor, bottom, ..across }
    }

    /// The fullest wording that fits. That a tower is cut short is never left out.
    fn draw_title(&self, picture: &mut Picture, room: Rect, length: usize) {
        let name = format!("σ(${}$)", letter(self.index));
        let count = count_label(length);
        let wordings = if length > MOST_FLOORS {
            let first = count_label(MOST_FLOORS);
            [
                format!("{name}: first {first} of {count} letters"),
                format!("{name}: first {first}"),
                format!("{name}, start"),
            ]
        } else {
            [format!("{name}: {count} letters"), format!("{name}: {count}"), name]
        };
        let fitting = wordings.iter().find(|title| markup::width(title, FONT) <= room.width());
        picture.text(Ink::Text, FONT, (room.left, room.centre().1), Align::Left, fitting.unwrap_or(&wordings[2]));
    }

    fn draw(&self, picture: &mut Picture, lit: Option<usize>) {
        let pieces = self.pieces;
        let letters = Rect { right: self.area.left + LETTERS_WIDTH.min(self.area.width() / 6.0), ..self.area };
        let interval = Rect { left: letters.right + GAP, right: self.area.x(SUMS_START) - GAP, ..self.area };
        self.draw_base(picture, interval, lit.and_then(|at| self.word.get(at)).copied());

        let (from, to) = pieces.ends(self.index);
        let mut left = pieces.inner_start + from * pieces.inner_length;
        let width = (to - from) * pieces.inner_length;
        for (at, &letter) in self.word.iter().enumerate() {
            pieces.tile(picture, letter, self.floor(at, letters));
            let piece = self.visible(self.floor(at, interval.slice(left, left + width)));
            picture.rect(pieces.ink(letter), piece);
            if lit == Some(at) {
                picture.rect(Tint(Ink::Text, 0.12), self.floor(at, self.area));
                picture.outline(Ink::Text, THICK, piece.grown(THICK));
            }
            left += pieces.shifts[usize::from(letter)];
        }
    }

    /// A piece wide enough to see, and apart from the floors above and below where there is room.
    fn visible(&self, piece: Rect) -> Rect {
        let margin = if self.floor > GAP { self.floor / 8.0 } else { 0.0 };
        Rect {
            right: piece.right.max(piece.left + THICK),
            top: piece.top + margin,
            bottom: piece.bottom - margin,
            ..piece
        }
    }

    /// The pieces of the whole interval, under the tower and faintly behind it.
    fn draw_base(&self, picture: &mut Picture, interval: Rect, lit: Option<u8>) {
        let top = self.floor(self.word.len() - 1, interval).top;
        let base = Rect { top: interval.bottom + GAP, bottom: interval.bottom + GAP + BASE_HEIGHT, ..interval };
        for letter in self.pieces.letters() {
            let (from, to) = self.pieces.ends(letter);
            let opacity = if lit == Some(letter) { 0.3 } else { 0.09 };
            picture.rect(Tint(self.pieces.ink(letter), opacity), Rect { top, ..interval.slice(from, to) });
            self.pieces.tile(picture, letter, base.slice(from, to));
        }
        let y = base.bottom + FONT;
        picture.spare_label((base.left, y), Align::Left, "0");
        picture.spare_label((base.right, y), Align::Right, "1");
    }

    /// The running sum, sideways, with its minimum.
    fn draw_sums(&self, picture: &mut Picture, sums: &[i64], (low, high): (i64, i64)) {
        const HAIRLINE: f64 = 0.6;
        const DOT: f64 = 3.2;
        let area = self.area.slice(SUMS_START, 1.0);
        let point = |at: usize, sum: i64| {
            (area.x((sum - low) as f64 / (high - low) as f64), area.bottom - at as f64 * self.floor)
        };
        let floors = self.word.len();
        picture.rect(WASH, Rect { top: point(floors, 0).1, right: point(0, 0).0, ..area });
        picture.rule(ZERO_LINE, point(0, 0), point(floors, 0));
        let path = std::iter::once(point(0, 0)).chain(sums.iter().zip(1..=floors).map(|(&sum, at)| point(at, sum)));
        picture.line(Ink::Walk(0), if self.floor > DOT { MEDIUM } else { HAIRLINE }, path);

        let (at, &least) = sums.iter().enumerate().min_by_key(|(_, sum)| **sum).expect("a word has letters");
        if at < floors {
            picture.disc(Ink::Text, point(at + 1, least), DOT);
        }
        let x = area.centre().0;
        let y = area.bottom + GAP + BASE_HEIGHT / 2.0;
        if markup::width("min", SMALL_FONT) < area.width() + 2.0 * GAP {
            picture.text(Ink::Muted, SMALL_FONT, (x, y), Align::Centre, "min");
            picture.text(
                Ink::Text,
                FONT,
                (x, y + BASE_HEIGHT / 2.0 + FONT),
                Align::Centre,
                signed_label(&least.into()),
            );
        }
    }
}
