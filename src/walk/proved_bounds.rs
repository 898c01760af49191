//! What a walk does for ever, where that can be proved: the reason that a search may stop.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::rotation::{GrowingTower, Source};
use super::{Cursor, Cycle, Tower, Walk};
use crate::limits::{INDEX_EXPONENT, PERIOD_LEVELS, SHORT_PERIOD, power_of_ten};
use crate::number::Int;
use crate::{Real, Result};

/// What is proved about all the heights of a walk, to infinity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProvedBounds {
    /// The lowest height of the whole walk; `None` if it falls without bound.
    pub floor: Option<IBig>,
    /// The highest; `None` if it rises without bound.
    pub ceiling: Option<IBig>,
    /// No zero lies past this index; `None` if there are infinitely many.
    pub zeros_end: Option<UBig>,
    pub(super) tail: TailBounds,
}

/// Bounds on the heights after an index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TailBounds {
    pub from: UBig,
    pub floor: Option<IBig>,
    pub ceiling: Option<IBig>,
}

impl Walk {
    /// The bounds of a rational or quadratic walk. `None` for any other, and if its period is past the limits.
    ///
    /// ```
    /// let bounds = detwalk::Walk::parse("2sqrt2", "0")?.proved_bounds()?.unwrap();
    /// assert_eq!((bounds.floor, bounds.ceiling, bounds.zeros_end), (Some(0.into()), None, None));
    /// assert_eq!(detwalk::Walk::parse("pi", "0")?.proved_bounds()?, None);
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a step cannot be certified.
    pub fn proved_bounds(&mut self) -> Result<Option<ProvedBounds>> {
        let period = self.rotation.angle.as_rational().map_or(UBig::ONE, |angle| angle.denominator().clone());
        self.tower(&period.min(power_of_ten(INDEX_EXPONENT)))?;
        Ok(self.known_bounds(true).cloned())
    }

    /// What a walk with a rational ξ gains in a step, on average. `None` for any other ξ.
    ///
    /// ```
    /// assert_eq!(detwalk::Walk::parse("2/3", "0")?.drift()?, Some("1/3".parse()?));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a step cannot be certified.
    pub fn drift(&mut self) -> Result<Option<Real>> {
        let Some(period) = self.rotation.angle.as_rational().map(|angle| angle.denominator().clone()) else {
            return Ok(None);
        };
        let gain = self.cursor(&period, &period)?.height().big();
        Ok(Some(Real::rational(RBig::from_parts(gain, period))))
    }

    /// Levels of the [blocks](Self::blocks) that repeat for ever: all later ones have the same children and the same
    /// sums as these, in turn. It is `None` where the [factor](Self::repeat_factor) is.
    ///
    /// ```
    /// assert_eq!(detwalk::Walk::parse("2sqrt2", "0")?.repeating_levels().map(|levels| levels.len()), Some(2));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn repeating_levels(&self) -> Option<std::ops::Range<usize>> {
        self.cycle_within(SHORT_PERIOD).map(|(_, cycle)| cycle.start..cycle.end())
    }

    /// The factor by which n grows until a quadratic walk shows the same picture again.
    ///
    /// This is quick: it is `None` unless that happens within a few dozen levels.
    ///
    /// ```
    /// assert_eq!(detwalk::Walk::parse("2sqrt2", "0")?.repeat_factor(), Some("3+2sqrt2".parse()?));
    /// # Ok::<(), detwalk::Error>(())
    /// ```
    pub fn repeat_factor(&self) -> Option<Real> {
        let angle = self.rotation.angle.as_surd()?;
        let factor = match &self.growing {
            Some(GrowingTower { tower, source: Source::Repeating(_, cycle) }) => cycle.as_ref()?.factor(tower, &angle),
            _ => {
                let (tower, cycle) = self.cycle_within(SHORT_PERIOD)?;
                cycle.factor(&tower, &angle)
            }
        };
        Some(Real::from_surd(&factor))
    }

    fn cycle_within(&self, levels: usize) -> Option<(Tower, Cycle)> {
        let (mut tower, shapes) = self.rotation.repeating(levels)?;
        let cycle = Cycle::find(&mut tower, &shapes)?;
        Some((tower, cycle))
    }

    /// The bounds that the levels built so far show. With `thorough`, a long quadratic period is searched for as well.
    pub(crate) fn known_bounds(&mut self, thorough: bool) -> Option<&ProvedBounds> {
        if self.proved.is_none() {
            let GrowingTower { tower, source } = self.growing.as_ref()?;
            self.proved = match source {
                Source::Rational(lattice) => lattice.period_level.map(|level| ProvedBounds::of_period(tower, level)),
                Source::Repeating(_, cycle) => cycle.as_ref().map(|cycle| ProvedBounds::of_cycle(tower, cycle)),
                Source::StandIn { .. } if thorough => {
                    self.cycle_within(PERIOD_LEVELS).map(|(tower, cycle)| ProvedBounds::of_cycle(&tower, &cycle))
                }
                Source::StandIn { .. } => None,
            };
        }
        self.proved.as_ref()
    }
}

impl ProvedBounds {
    /// For steps that repeat the origin block of `level`.
    fn of_period(tower: &Tower, level: usize) -> Self {
        let period = tower.origin(level);
        let first = period.extent_from(&tower.starting_height(), &Int::ONE);
        let gain = period.gain();
        let floor = (!gain.is_negative()).then(|| first.min.big());
        let ceiling = (!gain.is_positive()).then(|| first.max.big());
        if gain.is_zero() {
            let tail = TailBounds { from: UBig::ZERO, floor: floor.clone(), ceiling: ceiling.clone() };
            return Self { floor, ceiling, zeros_end: None, tail };
        }
        // By then a whole period has lain on the side of the drift.
        let from = period.length() * (first.span() / gain.magnitude() + 2u8);
        let side = |bound: &Option<IBig>, height: IBig| bound.as_ref().map(|_| height);
        let tail =
            TailBounds { from: from.clone(), floor: side(&floor, IBig::ONE), ceiling: side(&ceiling, IBig::NEG_ONE) };
        Self { floor, ceiling, zeros_end: Some(from), tail }
    }

    /// A side without drift is bounded, and its extreme between q_k and q_{k+1} is periodic in k. The
    /// other side is unbounded, by Kesten's theorem, so the zeros go on exactly if one period reaches 0 on the bounded side.
    fn of_cycle(tower: &Tower, cycle: &Cycle) -> Self {
        let first = tower.origin(cycle.start).length();
        let last = tower.origin(cycle.end()).length() - UBig::ONE;
        let (mut cursor, before) = Cursor::with_past(tower, &(first - UBig::ONE), last.clone());
        cursor.move_to(first);
        let period = cursor.extent_to(&last);
        let floor = cycle.drift.min.is_zero().then(|| before.min.big());
        let ceiling = cycle.drift.max.is_zero().then(|| before.max.big());
        let stays_away = floor.is_some() && period.min.is_positive() || ceiling.is_some() && period.max.is_negative();
        let tail = TailBounds {
            from: first.clone(),
            floor: floor.as_ref().map(|_| period.min.big()),
            ceiling: ceiling.as_ref().map(|_| period.max.big()),
        };
        Self { floor, ceiling, zeros_end: stays_away.then(|| first.clone()), tail }
    }
}
