//! A walk seen as a rotation of the circle, and the three ways to get a tower from it.
//!
//! A rational angle is renormalised in integers until its orbit closes. A quadratic one with a short
//! period is renormalised in surds until its levels repeat. Any other is replaced by a rational
//! stand-in, whose own tower certifies that it takes the same steps.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use smallvec::smallvec;

use super::coordinate::{Coordinate, WholeCoordinate};
use super::cycle::Cycle;
use super::geometry::Geometry;
use super::shape::{Copies, Kind, LevelShape, PeriodicShapes};
use super::{Block, Tower};
use crate::limits::{self, PERIOD_LEVELS};
use crate::number::{Int, Real, Surd, guard_ladder, uncertain};
use crate::{Error, Reason, Result};

/// Step j is `rise` if j·`angle` lies in the arc `arc[0]..arc[1]` modulo 1, and `fall` otherwise.
#[derive(Clone, Debug)]
pub(crate) struct Rotation {
    pub angle: Real,
    pub arc: [Real; 2],
    pub rise: Int,
    pub fall: Int,
}

/// The integers m and j > 0 with which an end of the arc is m + j·angle.
type Tie = (IBig, UBig);

/// A tower, and where its next levels come from.
#[derive(Clone, Debug)]
pub(crate) struct GrowingTower {
    pub tower: Tower,
    pub source: Source,
}

#[derive(Clone, Debug)]
pub(crate) enum Source {
    /// There is no cycle if the sums of the blocks grow.
    Repeating(PeriodicShapes, Option<Cycle>),
    Rational(Lattice),
    /// The tower is that of a stand-in, and holds for the steps j ≤ `horizon` only.
    StandIn {
        horizon: UBig,
    },
}

/// A rotation of the integers modulo some number.
#[derive(Clone, Debug)]
pub(crate) struct Lattice<T = IBig> {
    geometry: Geometry<T>,
    /// The level whose origin block is one period of the steps, once it is built.
    pub period_level: Option<usize>,
}

impl<T: Coordinate> Lattice<T> {
    fn grow(&mut self, tower: &mut Tower, reach: &UBig) {
        loop {
            if self.geometry.is_closed() {
                self.period_level.get_or_insert(tower.top().level);
            }
            if tower.top().length() > reach {
                return;
            }
            tower.push(Arc::new(if self.geometry.is_closed() {
                repetition(tower.top(), reach)
            } else {
                self.geometry.ascend()
            }));
        }
    }
}

/// Above a closed orbit one level of copies of the block below gets past `reach`. There are more if that takes few, so
/// that a growing reach adds few levels.
fn repetition(block: Block<'_>, reach: &UBig) -> LevelShape {
    let kind = block.kind;
    let count = Int::from((reach / block.length() + UBig::ONE).max(u16::MAX.into()));
    LevelShape {
        quotient: count.clone(),
        kinds: vec![Kind { is_long: true, runs: smallvec![Copies { kind, count }] }],
        origin: 0,
    }
}

impl GrowingTower {
    /// Adds levels until the step j = `reach` is covered. A stand-in cannot grow; it returns `false`.
    pub fn extend(&mut self, reach: &UBig) -> bool {
        match &mut self.source {
            Source::Repeating(table, cycle) => {
                while self.tower.top().length() <= reach {
                    match cycle {
                        Some(cycle) => self.tower.push_repeat(cycle.period, &cycle.drift),
                        None => self.tower.extend_to(self.tower.top().level + 1, table),
                    }
                }
            }
            Source::Rational(lattice) => lattice.grow(&mut self.tower, reach),
            Source::StandIn { horizon } => return reach <= horizon,
        }
        true
    }
}

/// A stand-in cannot grow, so it is built to reach this many bits further than asked. A zoom then seldom needs a new
/// one, at the price of about 3% more levels.
fn spare_bits(reach: &UBig) -> usize {
    const LEAST: usize = 16;
    const MOST_EXTRA: usize = 128;
    LEAST + (reach.bit_len() / 32).min(MOST_EXTRA)
}

impl Rotation {
    /// The rotation behind S_n(ξ, γ): step j is forward when {jξ/2 + γ/2} < 1/2.
    pub fn of_walk(xi: &Real, gamma: &Real) -> Self {
        let start = -&gamma.halved();
        let end = &start + &Real::from(1).halved();
        Self { angle: xi.halved(), arc: [start, end], rise: Int::ONE, fall: Int::NEG_ONE }
    }

    /// Step j is +1 when {j·`angle` + `start`} < `length`, and −1 otherwise.
    pub fn of_arc(angle: &Real, start: &Real, length: &Real) -> Result<Self> {
        if length.sign()?.is_le() || !length.floor()?.is_zero() {
            return Err(Error::new(Reason::Invalid, "The length ℓ must lie strictly between 0 and 1."));
        }
        Ok(Self { angle: angle.clone(), arc: [-start, length - start], rise: Int::ONE, fall: Int::NEG_ONE })
    }

    /// Whether the arc is half the circle. Any angle but a whole turn then takes the orbit in and out of it.
    pub fn has_equal_halves(&self) -> bool {
        &self.arc[1] - &self.arc[0] == Real::from(1).halved()
    }

    /// A tower that covers the steps j ≤ `reach`.
    pub fn tower(&self, reach: &UBig) -> Result<GrowingTower> {
        let mut growing = match self.angle.as_rational() {
            Some(angle) => self.rational(angle)?,
            None => match self.repeating(limits::SHORT_PERIOD) {
                Some((mut tower, table)) => {
                    let cycle = Cycle::find(&mut tower, &table);
                    GrowingTower { tower, source: Source::Repeating(table, cycle) }
                }
                None => {
                    self.try_first_steps(reach)?;
                    return self.stand_in(&((reach + UBig::ONE) << spare_bits(reach)));
                }
            },
        };
        growing.extend(reach);
        Ok(growing)
    }

    /// For one question about the first steps, a stand-in in machine integers, where that is precise enough. It costs
    /// far less than the search for a period, which pays off only over many questions.
    pub fn quick_tower(&self, reach: &UBig) -> Option<GrowingTower> {
        /// Leaves room for the sums of a few coordinates.
        const BITS: usize = 120;
        const MOST_REACH_BITS: usize = 48;
        if !self.angle.is_quadratic() || reach.bit_len() > MOST_REACH_BITS {
            return None;
        }
        let (tower, is_certified) = self.rounded::<i128>(reach, BITS, [None, None]).ok()?;
        is_certified.then(|| GrowingTower { tower, source: Source::StandIn { horizon: reach.clone() } })
    }

    /// The angle and the arc as surds of one field. If they are not, the error says why `wanted` are not offered.
    pub fn quadratic(&self, wanted: &str) -> Result<(Surd, [Surd; 2])> {
        let refuse = |reason: &str| {
            Error::new(
                Reason::NotQuadratic,
                format!("{wanted} are constructed for quadratic ξ, whose continued fraction repeats. {reason}"),
            )
        };
        if self.angle.is_rational() {
            return Err(refuse("This ξ is rational: its continued fraction ends, and its steps are simply periodic."));
        }
        let angle = self.angle.as_surd().ok_or_else(|| {
            refuse("This ξ is not recognised as being of the form (a + b√d)/c, so no level of its walk is known to come back.")
        })?;
        match self.arc.each_ref().map(|end| end.as_surd_beside(&self.angle)) {
            [Some(start), Some(end)] => Ok((angle, [start, end])),
            _ => Err(refuse(
                "γ must be rational or have the same square root as ξ, and so must the length of an arc. This one is not recognised as such.",
            )),
        }
    }

    /// The ground level and the table of a quadratic rotation.
    pub fn periodic(&self, wanted: &str) -> Result<(Tower, PeriodicShapes)> {
        self.quadratic(wanted)?;
        self.repeating(PERIOD_LEVELS).ok_or_else(PeriodicShapes::too_long)
    }

    /// The same, if the rotation is quadratic and repeats within `levels` levels.
    pub fn repeating(&self, levels: usize) -> Option<(Tower, PeriodicShapes)> {
        let (tower, geometry) = self.quadratic_ground()?;
        Some((tower, geometry.table(levels)?))
    }

    pub fn quadratic_ground(&self) -> Option<(Tower, Geometry<Surd>)> {
        let (angle, arc) = self.quadratic("").ok()?;
        Some(self.ground(&angle, &Surd::integer(1), &arc))
    }

    fn ground<T: Coordinate>(&self, angle: &T, circle: &T, arc: &[T; 2]) -> (Tower, Geometry<T>) {
        let geometry = Geometry::ground(angle, circle, arc);
        let step = |x: &T| if x.wrapped(&arc[0], circle) < arc[1] { self.rise.clone() } else { self.fall.clone() };
        (Tower::new(Arc::new(geometry.ground_shape()), geometry.starts().iter().map(step)), geometry)
    }

    fn rational(&self, angle: &RBig) -> Result<GrowingTower> {
        // The orbit stays on multiples of 1/q, so rounding the arc's ends up to those changes nothing.
        let circle = angle.denominator().as_ibig();
        let round_up = |end: &Real| end.scaled(&(-circle).into()).floor().map(|floor| -floor);
        let (tower, geometry) =
            self.ground(angle.numerator(), circle, &[round_up(&self.arc[0])?, round_up(&self.arc[1])?]);
        Ok(GrowingTower { tower, source: Source::Rational(Lattice { geometry, period_level: None }) })
    }

    /// A fraction in disguise fails on its first steps already, where finding that out is far cheaper than at `reach`.
    fn try_first_steps(&self, reach: &UBig) -> Result<()> {
        const TRIAL_BITS: [usize; 2] = [64, 1024];
        const COSTLY_BITS: usize = 8192;
        // A number like 1 + π/10^6000 would fail the trial too, though the precision for a far index resolves it.
        let is_plain = |x: &Real| x.longest_denominator() < TRIAL_BITS[1];
        let is_costly = reach.bit_len() > COSTLY_BITS && !self.angle.is_quadratic();
        if is_costly && is_plain(&self.angle) && self.arc.iter().all(is_plain) {
            for bits in TRIAL_BITS {
                self.stand_in(&(UBig::ONE << bits))?;
            }
        }
        Ok(())
    }

    /// A tower of the rounded rotation, at the least precision that certifies it.
    fn stand_in(&self, reach: &UBig) -> Result<GrowingTower> {
        let all_ties = self.arc.each_ref().map(|end| self.tie_with(end));
        let ties = all_ties.each_ref().map(|tie| tie.as_ref().filter(|(_, j)| j <= reach));
        for guard in guard_ladder(&[&self.angle, &self.arc[0], &self.arc[1]]) {
            let (tower, is_certified) = self.rounded::<IBig>(reach, 2 * reach.bit_len() + guard, ties)?;
            if is_certified {
                return Ok(GrowingTower { tower, source: Source::StandIn { horizon: reach.clone() } });
            }
            // A tie anywhere in the top block leaves no margin at any precision, so the reach must take it in.
            if let Some((_, j)) = all_ties.iter().flatten().find(|(_, j)| reach < j && j < tower.top().length()) {
                return self.stand_in(j);
            }
        }
        Err(uncertain("the sign of a step, where jξ + γ is an integer or very near one,"))
    }

    /// The tower of this rotation rounded to `bits`, and whether it takes the same steps up to `reach`.
    ///
    /// The angle is rounded down and the arc's ends up, so every true position lies a little to the
    /// right of its stand-in. While that error is below the top block's margin, no step differs.
    fn rounded<T: WholeCoordinate>(&self, reach: &UBig, bits: usize, ties: [Option<&Tie>; 2]) -> Result<(Tower, bool)> {
        let angle = self.angle.bounds(bits)?;
        let mut error = angle.width() * reach;
        let mut round_up = |end: usize| -> Result<IBig> {
            // An end that the orbit hits exactly moves with the angle, so the stand-in hits it too.
            // Other steps then miss it by at least |θ_{k−1}|, which is no less than the margin.
            if let Some((whole, j)) = ties[end] {
                return Ok((whole << bits) + &angle.low * j);
            }
            let bounds = self.arc[end].bounds(bits)?;
            error += bounds.width();
            Ok(bounds.high)
        };
        let arc = [round_up(0)?, round_up(1)?];
        // Whole turns change nothing, and would not fit a machine integer.
        let [angle_turns, arc_turns] = [&angle.low, &arc[0]].map(|x| (x >> bits) << bits);
        let angle = T::from_big(angle.low - angle_turns);
        let arc = arc.map(|end| T::from_big(end - &arc_turns));
        let (mut tower, geometry) = self.ground(&angle, &T::from_big(IBig::ONE << bits), &arc);
        let mut lattice = Lattice { geometry, period_level: None };
        lattice.grow(&mut tower, reach);
        let ties_hold = lattice.period_level.is_none() || ties.iter().all(Option::is_none);
        Ok((tower, T::from_big(error) < *lattice.geometry.margin() && ties_hold))
    }

    fn tie_with(&self, end: &Real) -> Option<Tie> {
        let (whole, j) =
            end.as_affine_in(&self.angle).filter(|(whole, j)| whole.is_int() && j.is_int() && !j.is_zero())?;
        Some((whole.into_parts().0, j.into_parts().0.try_into().ok()?))
    }
}
