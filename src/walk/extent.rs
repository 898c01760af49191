//! The lowest and the highest of some heights.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::number::Int;

/// The lowest and the highest of some heights.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Extremes {
    /// The lowest height.
    pub min: IBig,
    /// The highest height.
    pub max: IBig,
}

impl Extremes {
    /// Of one height alone.
    ///
    /// ```
    /// let mut extremes = detwalk::Extremes::at(3);
    /// extremes.include(&extremes.raised(&(-5).into()));
    /// assert!(extremes.holds(&0.into()) && extremes.span() == 5u8.into());
    /// ```
    pub fn at(height: impl Into<IBig>) -> Self {
        let min: IBig = height.into();
        Self { max: min.clone(), min }
    }

    /// Of the same heights, each with `rise` added.
    #[must_use]
    pub fn raised(&self, rise: &IBig) -> Self {
        Self { min: &self.min + rise, max: &self.max + rise }
    }

    /// Widens these extremes to hold the `other` ones.
    pub fn include(&mut self, other: &Self) {
        if other.min < self.min {
            self.min.clone_from(&other.min);
        }
        if other.max > self.max {
            self.max.clone_from(&other.max);
        }
    }

    /// Whether `height` lies between them, or is one of them.
    pub fn holds(&self, height: &IBig) -> bool {
        (&self.min..=&self.max).contains(&height)
    }

    /// Their distance.
    pub fn span(&self) -> UBig {
        (&self.max - &self.min).unsigned_abs()
    }
}

/// [`Extremes`] in the integers that the tower computes with.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Extent {
    pub min: Int,
    pub max: Int,
}

impl Extent {
    pub const ZERO: Self = Self { min: Int::ZERO, max: Int::ZERO };

    pub fn at(height: &Int) -> Self {
        Self { min: height.clone(), max: height.clone() }
    }

    pub fn raised(&self, height: &Int) -> Self {
        Self { min: height + &self.min, max: height + &self.max }
    }

    pub fn include(&mut self, other: &Self) {
        if other.min < self.min {
            self.min = other.min.clone();
        }
        if other.max > self.max {
            self.max = other.max.clone();
        }
    }

    /// Includes `other` in an extent that may be of no heights yet.
    pub fn widen(extent: &mut Option<Self>, other: Self) {
        match extent {
            Some(extent) => extent.include(&other),
            None => *extent = Some(other),
        }
    }

    /// A walk with steps ±1 visits every height between its extremes.
    pub fn holds(&self, height: &Int) -> bool {
        self.min <= *height && *height <= self.max
    }

    pub fn span(&self) -> UBig {
        (&self.max - &self.min).magnitude()
    }
}

impl From<Extent> for Extremes {
    fn from(extent: Extent) -> Self {
        Self { min: extent.min.big(), max: extent.max.big() }
    }
}
