//! A window of indices on a linear or logarithmic axis, and the ways that a visitor moves it.
//!
//! Floats choose where a window goes, as a pointer does. Its ends are exact integers.

use dashu_base::{BitTest, DivRem};
use detwalk::limits::{INDEX_EXPONENT, power_of_ten};
use detwalk::{IBig, UBig};

use crate::scale::{ln, part_of_way, portion, ratio, scaled_by_exp};
use crate::scene::choices;

choices! {
    Axis { Linear = "linear", Log = "log" }
}

/// The indices `from..=to`, with `from < to`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Window {
    pub from: UBig,
    pub to: UBig,
    pub axis: Axis,
}

const NARROWEST: u8 = 4;
/// A logarithmic axis whose ends differ by a smaller factor, as a logarithm, is linear to a fraction of a pixel.
const LEAST_LOG_SPAN: f64 = 1e-4;
/// Rounding keeps this many leading digits of a window's width, which is finer than any screen.
const VISIBLE_DIGITS: usize = 5;
/// A faster zoom would take a logarithmic axis to its limits at once, so it scales the width instead.
const FASTEST_LOG_ZOOM: f64 = 5.0;

/// 0 for a negative number.
fn clamped(n: IBig) -> UBig {
    n.try_into().unwrap_or_default()
}

impl Window {
    /// A window of `width` steps, as close to starting at `from` as 0 and the limit allow.
    pub fn fitted(from: IBig, width: UBig, axis: Axis) -> Self {
        let limit = power_of_ten(INDEX_EXPONENT);
        let width = width.clamp(NARROWEST.into(), limit.clone());
        let from = clamped(from).min(limit - &width);
        Self { to: &from + width, from, axis }
    }

    pub fn linear(from: UBig, to: UBig) -> Self {
        Self { from, to, axis: Axis::Linear }
    }

    pub fn width(&self) -> UBig {
        &self.to - &self.from
    }

    pub fn holds(&self, n: &UBig) -> bool {
        self.from <= *n && *n <= self.to
    }

    /// Whether `n` has a place on the axis.
    pub fn shows(&self, n: &UBig) -> bool {
        self.first() <= *n && *n <= self.to
    }

    /// The first index on the axis. A logarithmic one has no place for 0.
    pub fn first(&self) -> UBig {
        if self.from.is_zero() && self.log_span().is_some() { UBig::ONE } else { self.from.clone() }
    }

    /// ln(to/from) on a logarithmic axis. `None` where the axis is linear, or as good as.
    pub fn log_span(&self) -> Option<f64> {
        let span = || ln(&self.to) - if self.from.is_zero() { 0.0 } else { ln(&self.from) };
        (self.axis == Axis::Log).then(span).filter(|&span| span > LEAST_LOG_SPAN)
    }

    /// Where `n` lies: 0 at the left end and 1 at the right.
    pub fn fraction(&self, n: &UBig) -> f64 {
        match self.log_span() {
            Some(span) => 1.0 - (ln(&self.to) - ln(n)) / span,
            None => ratio(&(n.as_ibig() - &self.from), &self.width()),
        }
    }

    pub fn index_at(&self, fraction: f64) -> UBig {
        match self.log_span() {
            Some(span) => scaled_by_exp(&self.first(), fraction * span),
            None => clamped(portion(&self.width(), fraction) + &self.from),
        }
    }

    /// The index at `fraction` that has the fewest digits worth typing, within a fraction of a pixel.
    pub fn round_index_at(&self, fraction: f64) -> UBig {
        let n = self.index_at(fraction.clamp(0.0, 1.0));
        let unit = self.unit_near(&n);
        rounded(&n, &unit).clamp(self.from.clone(), self.to.clone())
    }

    /// A power of ten that is too small to see at `n`.
    fn unit_near(&self, n: &UBig) -> UBig {
        let scale = if self.log_span().is_some() { self.width().min(n.clone()) } else { self.width() };
        let digits = scale.bit_len() * 3 / 10;
        power_of_ten(digits.saturating_sub(VISIBLE_DIGITS))
    }

    /// Rounds the ends by less than can be seen, which keeps links short.
    fn tidied(self) -> Self {
        let [from, to] = [&self.from, &self.to].map(|end| rounded(end, &self.unit_near(end)));
        Self { from, to, ..self }
    }

    /// Scales the width by exp(`growth`), keeping `anchor` in its place.
    pub fn zoomed(&self, anchor: &UBig, growth: f64) -> Self {
        let place = self.fraction(anchor).clamp(0.0, 1.0);
        if self.log_span().is_some() && growth.abs() < FASTEST_LOG_ZOOM {
            let zoomed = self.log_part(place * (1.0 - growth.exp()), growth.exp());
            if zoomed != *self {
                return zoomed;
            }
        }
        let old = self.width();
        let mut width = scaled_by_exp(&self.width(), growth);
        if width == old && growth != 0.0 {
            width = if growth > 0.0 { old + 1u8 } else { old - 1u8 };
        }
        self.resized(anchor, width)
    }

    /// A window of `width` steps with `anchor` in the same place as in this one.
    pub fn resized(&self, anchor: &UBig, width: UBig) -> Self {
        let place = ratio(&(anchor.as_ibig() - &self.from), &self.width()).clamp(0.0, 1.0);
        let width = width.max(NARROWEST.into());
        Self::fitted(anchor - portion(&width, place), width, self.axis).tidied()
    }

    /// Moves right by `fraction` of the window.
    pub fn panned(&self, fraction: f64) -> Self {
        if self.log_span().is_some() {
            return self.log_part(fraction, 1.0);
        }
        Self::fitted(portion(&self.width(), fraction) + &self.from, self.width(), self.axis).tidied()
    }

    /// The part `start..start + length` of a logarithmic axis, which may stick out of this window.
    fn log_part(&self, start: f64, length: f64) -> Self {
        let span = self.log_span().expect("the axis is logarithmic");
        let limit = power_of_ten(INDEX_EXPONENT);
        let lowest = -ln(&self.first()) / span;
        let highest = (ln(&limit) - ln(&self.first())) / span;
        let length = length.min(highest - lowest);
        let start = start.min(highest - length).max(lowest);
        let from = self.index_at(start);
        let to = self.index_at(start + length).min(limit);
        Self::fitted(from.clone().into(), clamped(to.as_ibig() - from), self.axis).tidied()
    }

    pub fn centred_on(&self, n: &UBig) -> Self {
        if self.log_span().is_some() && !n.is_zero() {
            return self.log_part(self.fraction(n) - 0.5, 1.0);
        }
        Self::fitted(n.as_ibig() - (self.width() >> 1), self.width(), self.axis).tidied()
    }

    /// The window at this `share` of a zoom and a pan from this one to `goal`.
    pub fn towards(&self, goal: &Self, share: f64) -> Self {
        let old = self.width();
        let new = goal.width();
        let width = scaled_by_exp(&old, share * (ln(&new) - ln(&old)))
            .clamp((&old).min(&new).clone(), (&old).max(&new).clone());
        let way = goal.from.as_ibig() - &self.from;
        // The start moves as the width does, so that one index keeps its place throughout.
        let moved = match old == new {
            true => part_of_way(&way, share),
            false => way * (width.as_ibig() - &old) / (new.as_ibig() - &old),
        };
        let from = clamped(moved + &self.from);
        Self { to: &from + width, from, axis: goal.axis }
    }

    /// The overview's window: from 0 to the next power of ten.
    pub fn surroundings(&self) -> Self {
        let digits = (&self.to - UBig::ONE).max(999u16.into()).ilog(&10u8.into()) + 1;
        Self::linear(UBig::ZERO, power_of_ten(digits))
    }

    /// How many steps each of `columns` pixel columns holds.
    pub fn column_widths(&self, columns: usize) -> Vec<UBig> {
        if self.log_span().is_none() {
            let (each, spare) = self.width().div_rem(columns);
            let spare_before = |column: usize| spare as u64 * column as u64 / columns as u64;
            return (0..columns).map(|column| &each + (spare_before(column + 1) - spare_before(column))).collect();
        }
        let mut edge = self.first();
        let width = |column: usize| {
            let next = if column == columns { self.to.clone() } else { self.index_at(column as f64 / columns as f64) };
            let next = next.clamp(edge.clone(), self.to.clone());
            &next - std::mem::replace(&mut edge, next.clone())
        };
        (1..=columns).map(width).collect()
    }
}

fn rounded(n: &UBig, unit: &UBig) -> UBig {
    (n + (unit >> 1)) / unit * unit
}
