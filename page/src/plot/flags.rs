//! The labels of the selected index and of the marks. They stand above a plot, where they hide nothing.

use detwalk::{IBig, Result, UBig, Walk};

use super::Chart;
use super::chart::HEADROOM;
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, SELECTION, THIN, Tint};
use crate::scene::{MarkedIndex, Scene, Window};
use crate::text::markup;
use crate::text::numbers::{elided, label, rough_label, signed_label};

const ROW: f64 = FONT + 5.0;
const GAP: f64 = 10.0;
/// Under the lowest row, for the slant of a label that had to move aside.
const SLANT: f64 = 5.0;
/// The part of a plot's height that its marks may take.
const MOST_HEIGHT: f64 = 0.45;

pub(crate) struct Flag {
    pub n: UBig,
    /// Where it meets the curve, if there is one.
    pub height: Option<IBig>,
    /// Ever shorter ways to say it, in markup.
    pub wordings: Vec<String>,
    pub ink: Ink,
}

impl Flag {
    /// For an index of the walk.
    pub fn at(n: &UBig, height: IBig) -> Self {
        let value = format!("$S$_{{$n$}} = {}", signed_label(&height));
        let wordings =
            vec![format!("$n$ = {}, {value}", label(n)), format!("$n$ ≈ {}, {value}", rough_label(n)), value];
        Self { n: n.clone(), height: Some(height), wordings, ink: Ink::Text }
    }

    pub fn of_mark(MarkedIndex { n, label: text }: &MarkedIndex, height: Option<IBig>) -> Self {
        const SHORTENED: [usize; 4] = [usize::MAX, 44, 24, 10];
        let wordings = match text {
            Some(text) => SHORTENED.map(|most| markup::literal(&elided(text, most))).to_vec(),
            None => vec![label(n), format!("≈ {}", rough_label(n))],
        };
        Self { n: n.clone(), height, wordings, ink: Ink::Marked }
    }

    /// The fullest that is no wider than `room`, or else the shortest.
    pub fn wording(&self, size: f64, room: f64) -> &str {
        let fitting = self.wordings.iter().find(|text| markup::width(text, size) <= room);
        fitting.or(self.wordings.last()).map_or("", String::as_str)
    }
}

#[derive(Default)]
pub(crate) struct Flags {
    pub selected: Option<Flag>,
    /// From left to right, each with its place on the axis.
    marks: Vec<(f64, Flag)>,
}

type Row<'a> = Vec<&'a (f64, Flag)>;

impl Flags {
    /// The scene's marks in `window`, each at the height that the plot has there.
    pub fn of_marks(
        scene: &Scene,
        window: &Window,
        mut height: impl FnMut(&UBig) -> Result<Option<IBig>>,
    ) -> Result<Self> {
        let mut flags = Self::default();
        for mark in scene.marks.iter().filter(|mark| window.shows(&mark.n)) {
            flags.add(window, Flag::of_mark(mark, height(&mark.n)?));
        }
        Ok(flags)
    }

    /// The same with the selected index, for a plot of the walk.
    pub fn of_walk(scene: &Scene, window: &Window, walk: &mut Walk) -> Result<Self> {
        let mut flags = Self::of_marks(scene, window, |n| walk.height(n).map(Some))?;
        if let Some(n) = &scene.n {
            flags.selected = Some(Flag::at(n, walk.height(n)?));
        }
        Ok(flags)
    }

    pub fn add(&mut self, window: &Window, mark: Flag) {
        let at = self.marks.partition_point(|(_, earlier)| earlier.n <= mark.n);
        self.marks.insert(at, (window.fraction(&mark.n), mark));
    }

    /// What the marks leave of `bounds` for the plot.
    pub fn room_below(&self, mut bounds: Rect) -> Rect {
        let rows = self.rows(bounds).0.len();
        bounds.top += if rows > 0 { rows as f64 * ROW + SLANT } else { 0.0 };
        bounds
    }

    /// The marks in as few rows as hold each near its index, from the lowest, and how many are left without room.
    fn rows(&self, bounds: Rect) -> (Vec<Row<'_>>, usize) {
        const NEAR: f64 = 14.0;
        let most_rows = ((bounds.height() * MOST_HEIGHT / ROW) as usize).max(1);
        let fits =
            |row: &Row<'_>| row.iter().map(|(_, flag)| room_of(flag, bounds)).sum::<f64>() <= bounds.width() + GAP;
        let is_near = |row: &Row<'_>| {
            let mut placed = row.iter().zip(spread(row, bounds, bounds));
            placed.all(|((place, flag), x)| (x - bounds.x(*place)).abs() <= room_of(flag, bounds) / 2.0 + NEAR)
        };
        // Neighbours go to different rows.
        let dealt = |rows: usize| -> Vec<Row<'_>> {
            (0..rows).map(|row| self.marks.iter().skip(row).step_by(rows).collect()).collect()
        };
        let counts = usize::from(!self.marks.is_empty())..=most_rows.min(self.marks.len());
        let mut fitting = counts.map(dealt).filter(|rows| rows.iter().all(fits));
        if let Some(rows) = fitting.clone().find(|rows| rows.iter().all(is_near)).or_else(|| fitting.next()) {
            return (rows, 0);
        }
        // The top row is kept for saying so.
        let mut rows = dealt(most_rows - 1);
        for row in &mut rows {
            while !fits(row) && row.pop().is_some() {}
        }
        let unnamed = self.marks.len() - rows.iter().map(Vec::len).sum::<usize>();
        rows.push(Vec::new());
        (rows, unnamed)
    }

    /// `bounds` are those that [`room_below`](Self::room_below) was given.
    pub fn draw(&self, picture: &mut Picture, chart: &Chart, bounds: Rect) {
        const DOT: f64 = 3.5;
        let foot = self.room_below(bounds).top;
        for (_, mark) in &self.marks {
            let x = chart.x(&mark.n);
            let y = mark.height.as_ref().map(|height| chart.y(height));
            let y = y.filter(|y| (chart.area.top..=chart.area.bottom).contains(y));
            picture.line(Tint(mark.ink, 0.6), THIN, [(x, foot), (x, y.unwrap_or(chart.area.bottom))]);
            if let Some(y) = y {
                picture.disc(Ink::Paper, (x, y), DOT + MEDIUM);
                picture.disc(mark.ink, (x, y), DOT);
            }
        }
        self.draw_labels(picture, chart, bounds, foot);
        if let Some(flag) = &self.selected {
            draw_selected(picture, chart, flag, Rect { top: foot, bottom: foot + HEADROOM, ..bounds });
        }
    }

    fn draw_labels(&self, picture: &mut Picture, chart: &Chart, bounds: Rect, foot: f64) {
        let (rows, unnamed) = self.rows(bounds);
        let mut placed = Vec::new();
        for (row, number) in rows.iter().zip(0..) {
            let y = foot - SLANT - (f64::from(number) + 0.5) * ROW;
            for ((_, flag), x) in row.iter().zip(spread(row, chart.area, bounds)) {
                // The line meets its label as nearly upright as it can.
                let own = chart.x(&flag.n);
                let reach = (room_of(flag, bounds) / 2.0 - GAP).max(0.0);
                picture.line(
                    Tint(flag.ink, 0.6),
                    THIN,
                    [(own, foot), (own.clamp(x - reach, x + reach), y + FONT / 2.0)],
                );
                placed.push((flag, (x, y)));
            }
        }
        for (flag, at) in placed {
            picture.text_on_paper(flag.ink, FONT, at, flag.wording(FONT, bounds.width()));
        }
        if unnamed > 0 {
            let words = format!("no room to name {unnamed} of the marks");
            picture.spare_label((bounds.centre().0, bounds.top + ROW / 2.0), Align::Centre, &words);
        }
    }
}

fn room_of(flag: &Flag, bounds: Rect) -> f64 {
    markup::width(flag.wording(FONT, bounds.width()), FONT) + GAP
}

/// The middles of a row's labels: each over its index, or as near as the others allow.
fn spread(row: &Row<'_>, axis: Rect, bounds: Rect) -> Vec<f64> {
    let mut free = bounds.left - GAP / 2.0;
    let mut middles = Vec::new();
    for (place, flag) in row {
        let half = room_of(flag, bounds) / 2.0;
        middles.push(axis.x(*place).max(free + half));
        free = middles[middles.len() - 1] + half;
    }
    let mut free = bounds.right + GAP / 2.0;
    for ((_, flag), middle) in row.iter().zip(&mut middles).rev() {
        let half = room_of(flag, bounds) / 2.0;
        *middle = middle.min(free - half);
        free = *middle - half;
    }
    middles
}

/// Its label shares the `row` over the plot with the name of the axis, so that selecting moves nothing. Where
/// the index lies outside the window, the label points to it.
fn draw_selected(picture: &mut Picture, chart: &Chart, flag: &Flag, row: Rect) {
    const SIZE: f64 = FONT + 1.0;
    let x = chart.x((&flag.n).clamp(&chart.window.first(), &chart.window.to));
    let y = row.top + SIZE * 0.6;
    let line = Rect { top: y - SIZE / 2.0, bottom: y + SIZE / 2.0, ..row };
    let left = picture
        .texts()
        .filter(|(_, other)| other.overlaps(line))
        .fold(row.left, |left, (_, other)| left.max(other.right + GAP));
    let wording = flag.wording(SIZE, row.right - left - 2.0 * SIZE);
    let text = if chart.window.shows(&flag.n) {
        picture.rule(SELECTION, (x, line.bottom + 2.0), (x, chart.area.bottom));
        flag.height.iter().for_each(|height| chart.draw_ring(picture, &flag.n, height));
        wording.to_owned()
    } else if flag.n > chart.window.to {
        format!("{wording} →")
    } else {
        format!("← {wording}")
    };
    let half = markup::width(&text, SIZE) / 2.0;
    if left + 2.0 * half <= row.right {
        picture.text_on_paper(flag.ink, SIZE, (x.max(left + half).min(row.right - half), y), &text);
    }
}
