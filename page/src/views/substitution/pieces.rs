//! The letters of a substitution as coloured pieces of an interval, which all panels draw.

use detwalk::unstable::letter;
use detwalk::{Exchange, Real, Result};

use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, Swatch, Tint};
use crate::text::Table;
use crate::text::numbers::change_label;

/// A substitution's intervals as floats, and an ink for each letter.
pub(super) struct Pieces {
    pub edges: Vec<f64>,
    pub shifts: Vec<f64>,
    pub inner_start: f64,
    pub inner_length: f64,
    inks: Vec<Ink>,
    sums: Vec<i64>,
}

impl Pieces {
    pub fn of(exchange: &Exchange) -> Result<Self> {
        let sums = exchange.sums.clone();
        let floats = |list: &[Real]| list.iter().map(Real::to_f64).collect::<Result<Vec<f64>>>();
        let ink = |(at, sum): (usize, &i64)| {
            let shade = sums[..at].iter().filter(|other| other.signum() == sum.signum()).count() as u8;
            Ink::Letter { sign: sum.signum() as i8, shade }
        };
        Ok(Self {
            edges: floats(&exchange.edges)?,
            shifts: floats(&exchange.shifts)?,
            inner_start: exchange.inner_start.to_f64()?,
            inner_length: exchange.inner_length.to_f64()?,
            inks: sums.iter().enumerate().map(ink).collect(),
            sums,
        })
    }

    pub fn letters(&self) -> impl Iterator<Item = u8> + use<> {
        0..self.inks.len() as u8
    }

    pub fn ink(&self, letter: u8) -> Ink {
        self.inks[usize::from(letter)]
    }

    /// The ink of a step that goes the way that the letter does.
    pub fn step_ink(&self, letter: u8) -> Ink {
        Ink::Letter { sign: self.sums[usize::from(letter)].signum() as i8, shade: 0 }
    }

    pub fn ends(&self, letter: u8) -> (f64, f64) {
        (self.edges[usize::from(letter)], self.edges[usize::from(letter) + 1])
    }

    pub fn table(&self) -> Table {
        let row = |index: u8| {
            let (from, to) = self.ends(index);
            vec![
                letter(index).to_string(),
                format!("{from:.9}"),
                format!("{to:.9}"),
                self.sums[usize::from(index)].to_string(),
            ]
        };
        Table::new(&["letter", "from", "to", "sum"], self.letters().map(row))
    }

    pub fn legend(&self, picture: &mut Picture) {
        let entry = |index: u8| {
            let sum = change_label(&self.sums[usize::from(index)].into());
            (Swatch::Box(self.ink(index).into()), format!("${}$ adds {sum}", letter(index)))
        };
        picture.legend(self.letters().map(entry));
    }

    /// A box in a letter's ink, with the letter on it if there is room.
    pub fn tile(&self, picture: &mut Picture, index: u8, area: Rect) {
        self.paint(picture, index, area, 1.0);
        self.name(picture, index, area, 1.0);
    }

    pub fn paint(&self, picture: &mut Picture, index: u8, area: Rect, opacity: f32) {
        /// Boxes larger than this keep a pixel apart.
        const SEPARATED: f64 = 5.0;
        let gap = |room: f64| if room > SEPARATED { 0.5 } else { 0.0 };
        let across = gap(area.width());
        let down = gap(area.height());
        let inner = Rect {
            left: area.left + across,
            right: area.right - across,
            top: area.top + down,
            bottom: area.bottom - down,
        };
        picture.rect(Tint(self.ink(index), opacity), inner);
    }

    pub fn name(&self, picture: &mut Picture, index: u8, area: Rect, opacity: f32) {
        const LARGEST: f64 = FONT + 5.0;
        let size = (area.height() - 1.0).min(area.width()).min(LARGEST);
        if size >= SMALL_FONT {
            let ink = self.ink(index).lettering();
            picture.text(Tint(ink, opacity), size, area.centre(), Align::Centre, format!("${}$", letter(index)));
        }
    }
}
