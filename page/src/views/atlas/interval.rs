//! The interval of ξ on show. Floats choose where it goes, as a pointer does; its ends are exact.

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_ratio::RBig;
use detwalk::limits::power_of_ten;
use detwalk::{Error, IBig, Real, Reason, Result, UBig};

use crate::scale::{ratio, scaled_by_exp};
use crate::scene::{Param, Typed, as_ratio};

const NARROWEST_EXPONENT: usize = 1_000;
/// The walk depends on ξ modulo 2, so a wider interval would only repeat itself.
const WIDEST: u8 = 2;
/// Positions are this many bits finer than the interval is wide.
const FINE_BITS: usize = 32;
/// N is this over the square root of the span. Much higher, and neighbouring columns would have nothing in common.
const STEPS_AT_SPAN_ONE: u32 = 300;

/// The value of the parameter `span`.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    typed: Typed,
    value: RBig,
}

impl Param for Span {
    fn read(text: &str) -> Result<Self> {
        let typed = Typed::read(text)?;
        let value = as_ratio(&typed.value, 4 * NARROWEST_EXPONENT)?;
        if value < narrowest() || value > WIDEST.into() {
            let message = format!("This must lie between the limits of 10^-{NARROWEST_EXPONENT} and {WIDEST}.");
            return Err(Error::new(Reason::NumberLimit, message).at(0..text.len()));
        }
        Ok(Self { typed, value })
    }

    fn write(&self) -> String {
        self.typed.write()
    }
}

fn narrowest() -> RBig {
    RBig::from_parts(IBig::ONE, power_of_ten(NARROWEST_EXPONENT))
}

#[derive(Clone, PartialEq)]
pub(super) struct Interval {
    pub centre: RBig,
    pub span: RBig,
}

impl Interval {
    /// Without a `centre` it lies around ξ, and at its widest between the even numbers on either side of ξ.
    pub fn new(centre: Option<&Typed>, Span { value: span, .. }: &Span, xi: &Real) -> Result<Self> {
        let mut interval = Self { centre: RBig::ZERO, span: span.clone() };
        interval.centre = match centre {
            Some(centre) => interval.nearly(&centre.value)?,
            None if interval.is_widest() => (xi.halved().floor()? * 2u8 + 1u8).into(),
            None => interval.nearly(xi)?,
        };
        Ok(interval)
    }

    pub fn is_widest(&self) -> bool {
        self.span == WIDEST.into()
    }

    pub fn is_narrowest(&self) -> bool {
        self.span == narrowest()
    }

    fn bits(&self) -> usize {
        (self.span.denominator() / self.span.numerator().unsigned_abs()).bit_len() + FINE_BITS
    }

    /// `x`, as closely as matters here.
    pub fn nearly(&self, x: &Real) -> Result<RBig> {
        as_ratio(x, self.bits())
    }

    /// The number at `place`, which is 0 at the left end and 1 at the right.
    pub fn at(&self, place: f64) -> RBig {
        let exact = &self.centre + &self.span * RBig::try_from(place - 0.5).unwrap_or_default();
        let unit = UBig::ONE << self.bits();
        RBig::from_parts((exact * &unit).round(), unit)
    }

    pub fn place_of(&self, x: &RBig) -> f64 {
        let (top, bottom) = ((x - &self.centre) / &self.span).into_parts();
        ratio(&top, &bottom) + 0.5
    }

    /// The N up to which the walks are shown.
    pub fn last(&self) -> UBig {
        (self.span.denominator() * STEPS_AT_SPAN_ONE.pow(2) / self.span.numerator().unsigned_abs()).sqrt()
    }

    /// Scales the span by exp(`growth`), as far as the limits allow, and keeps `anchor` in its place.
    pub fn zoomed(&self, anchor: &RBig, growth: f64) -> Self {
        let unit = UBig::ONE << FINE_BITS;
        let factor = RBig::from_parts(scaled_by_exp(&unit, growth.abs()).into(), unit);
        let span = if growth > 0.0 { &self.span * factor } else { &self.span / factor };
        let span = span.clamp(narrowest(), WIDEST.into());
        Self { centre: anchor + (&self.centre - anchor) * &span / &self.span, span }
    }

    /// How many zeros follow the decimal point of the span, at most.
    pub fn decimals(&self) -> usize {
        (self.span.denominator() * 10u8 / self.span.numerator().unsigned_abs()).ilog(&10u8.into())
    }

    /// The centre and the span as parameters, rounded by less than can be seen.
    pub fn written(&self) -> Result<(Typed, Span)> {
        const VISIBLE_DIGITS: usize = 4;
        let places = self.decimals() + VISIBLE_DIGITS;
        let mut span = (&self.span * power_of_ten(places)).round().unsigned_abs();
        let zeros = span.remove(&10u8.into()).unwrap_or(0);
        let span = match places - zeros {
            ..=6 => decimal(&self.span, places),
            exponent => format!("{span}/10^{exponent}"),
        };
        Ok((Typed::read(&decimal(&self.centre, places))?, Span::read(&span)?))
    }
}

/// `x` rounded to so many places, without trailing zeros.
pub(super) fn decimal(x: &RBig, places: usize) -> String {
    let scaled = (x * power_of_ten(places)).round();
    let sign = if scaled < IBig::ZERO { "-" } else { "" };
    let digits = scaled.unsigned_abs().to_string();
    let digits = format!("{digits:0>width$}", width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    format!("{sign}{whole}.{}", fraction.trim_end_matches('0')).trim_end_matches('.').to_owned()
}
