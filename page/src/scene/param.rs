//! The types of a scene's parameters, and how each is read from text and written back.

use std::cell::OnceCell;
use std::cmp::Ordering;

use detwalk::limits::{INDEX_EXPONENT, check_index};
use detwalk::unstable::syntax::Formula;
use detwalk::{Base, Direction, Error, Format, Real, Reason, Result, Set, Side, UBig, parse_index};

use super::index_text::link_text;

pub(crate) trait Param: Sized {
    fn read(text: &str) -> Result<Self>;
    fn write(&self) -> String;
}

/// A number together with the way that it was typed.
#[derive(Clone, Debug)]
pub(crate) struct Typed {
    /// As it was typed. The spans of `formula` lie in it.
    pub text: String,
    pub formula: Formula,
    pub value: Real,
    /// For a ξ: the width of the window that its walk opens on.
    pub(super) first_width: OnceCell<UBig>,
}

impl Typed {
    /// For text that this crate wrote itself.
    pub fn known(text: &str) -> Self {
        Self::read(text).expect("the crate's own formulas parse")
    }

    /// The fraction with the least denominator within `tolerance` of `x` ≥ 0: what a dragged value is written as.
    pub fn simplest_near(x: f64, tolerance: f64) -> Self {
        let numerator = |denominator: u32| (x * f64::from(denominator)).round();
        let is_near = |&denominator: &u32| (numerator(denominator) / f64::from(denominator) - x).abs() <= tolerance;
        match (1..10_000).find(is_near) {
            Some(denominator @ 2..) => Self::known(&format!("{}/{denominator}", numerator(denominator) as u32)),
            _ => Self::known(&(x.round() as u32).to_string()),
        }
    }
}

impl Param for Typed {
    fn read(text: &str) -> Result<Self> {
        let formula: Formula = text.parse()?;
        Ok(Self { text: text.to_owned(), value: formula.expression.evaluate()?, formula, first_width: OnceCell::new() })
    }

    /// Links get re-encoded, so Maxima's `%` is left out, and so are spaces where that keeps the value: one may come
    /// back as `+`.
    fn write(&self) -> String {
        let plain = self.text.replace('%', " ");
        let keeps_value =
            |text: &String| *text == self.text || text.parse::<Real>().is_ok_and(|value| value == self.value);
        [plain.split_whitespace().collect(), plain.trim().to_owned()].into_iter().find(keeps_value).unwrap_or(plain)
    }
}

impl Param for UBig {
    fn read(text: &str) -> Result<Self> {
        let n = parse_index(text)?;
        check_index(&n, INDEX_EXPONENT).map_err(|error| error.at(0..text.len()))?;
        Ok(n)
    }

    fn write(&self) -> String {
        link_text(self)
    }
}

/// A small whole number in `LEAST..=MOST`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounded<const LEAST: usize, const MOST: usize>(pub usize);

impl<const LEAST: usize, const MOST: usize> Param for Bounded<LEAST, MOST> {
    fn read(text: &str) -> Result<Self> {
        match usize::try_from(parse_index(text)?) {
            Ok(n) if n < LEAST => {
                Err(Error::new(Reason::Invalid, format!("This must be at least {LEAST}.")).at(0..text.len()))
            }
            Ok(n) if n <= MOST => Ok(Self(n)),
            _ => Err(Error::new(Reason::NumberLimit, format!("This is past the limit of {MOST}.")).at(0..text.len())),
        }
    }

    fn write(&self) -> String {
        self.0.to_string()
    }
}

impl Param for bool {
    /// An attribute without a value counts as set.
    fn read(text: &str) -> Result<Self> {
        match text.trim().to_ascii_lowercase().as_str() {
            "" | "1" | "true" | "yes" | "on" => Ok(true),
            "0" | "false" | "no" | "off" => Ok(false),
            _ => Err(Error::new(Reason::Unreadable, "This must be 1 or 0.").at(0..text.len())),
        }
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl<T: Param> Param for Option<T> {
    fn read(text: &str) -> Result<Self> {
        (!text.trim().is_empty()).then(|| T::read(text)).transpose()
    }

    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }
}

/// The value that `text` names, in any letter case.
pub(crate) fn keyword<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(text.trim()));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
        Error::new(Reason::Invalid, format!("This must be one of: {}.", names.join(", "))).at(0..text.len())
    })
}

/// Makes an enum a [`Param`] with one word for each variant.
macro_rules! keywords {
    ($type:ty { $($variant:ident = $word:literal),+ $(,)? }) => {
        impl $crate::scene::Param for $type {
            fn read(text: &str) -> detwalk::Result<Self> {
                $crate::scene::keyword(text, &[$(($word, Self::$variant)),+])
            }

            fn write(&self) -> String {
                let words = [$((Self::$variant, $word)),+];
                words.into_iter().filter(|(value, _)| value == self).map(|(_, word)| word).collect()
            }
        }
    };
}
pub(crate) use keywords;

/// Declares enums together with their words.
macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident = $word:literal),+ $(,)? })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($variant),+ }
        $crate::scene::keywords!($name { $($variant = $word),+ });
    )+};
}
pub(crate) use choices;

keywords!(Set { Forward = "forward", Backward = "backward", Records = "records", Highs = "highs", Lows = "lows", Zeros = "zeros" });
keywords!(Base { Half = "half", Xi = "xi" });
keywords!(Format { Walnut = "walnut", Ost = "ost", Dot = "dot", Tikz = "tikz" });
keywords!(Side { Both = "both", High = "high", Low = "low" });
keywords!(Direction { Forward = "forward", Backward = "backward" });
keywords!(Ordering { Greater = "positive", Equal = "zero", Less = "negative" });
